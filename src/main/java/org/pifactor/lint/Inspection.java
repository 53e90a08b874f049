package org.pifactor.lint;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pifactor.design.Method;
import org.pifactor.pack.Lazy;
import org.pifactor.pack.Model;
import org.pifactor.pack.Pack;
import org.pifactor.pack.PartType;
import org.pifactor.pack.RuleText;
import org.pifactor.pack.Rulebook;
import org.pifactor.pack.Stage;
import org.pifactor.pack.TableData;
import org.pifactor.result.Cell;
import org.pifactor.text.Names;

/** A rulebook, and which of its packs are under inspection. */
final class Inspection {
    private static final Pattern TEXT = Pattern.compile("(\\+\\s*)?\"([^\"\\n]*)\"(?=(\\s*\\+)?)");

    final Rulebook book;
    final List<PartType> types;
    final Disturbance disturbance;
    private final List<Pack> own;
    private final Set<String> ownFiles;
    private final Lazy<Optional<Rulebook>> without;
    private final Lazy<Set<Object>> cellValues;
    private final Map<String, List<Model>> described = new HashMap<>();
    private final Map<Stage, List<RuleText>> pickers = new EnumMap<>(Stage.class);
    private final Map<RuleText, Set<String>> picked = new HashMap<>();

    Inspection(Rulebook book, List<Pack> own) {
        this(book, own, Set.of());
    }

    /** {@code ownFiles} are the paths of further files of rules. */
    Inspection(Rulebook book, List<Pack> own, Set<String> ownFiles) {
        this.book = book;
        this.ownFiles = ownFiles;
        this.own = own;
        types = book.types().all();
        List<Pack> others =
                book.packs().stream().filter(pack -> !isOwnPack(pack.name())).toList();
        without = new Lazy<>(() -> others.isEmpty() ? Optional.empty() : Optional.of(new Rulebook(others)));
        disturbance = Disturbance.by(own);
        cellValues = new Lazy<>(() -> book.tables().values().stream()
                .flatMap(table -> table.rows().stream())
                .flatMap(row -> row.cells().stream())
                .map(Cell::value)
                .collect(Collectors.toSet()));
    }

    /** The rules that could be at fault. */
    Collection<RuleText> rules() {
        return disturbance.removes() ? book.rules().values() : ownRules();
    }

    /** The tables that could be at fault. */
    List<TableData> tables() {
        return book.tables().values().stream()
                .filter(table -> disturbance.removes() || disturbance.declaresInputs() || hasOwnRows(table))
                .toList();
    }

    boolean hasOwnRows(TableData table) {
        return builtIn() || isOwn(table.place()) || disturbance.amended().contains(table.name());
    }

    /** The book as it would be without the packs under inspection; empty if they are its base. */
    Optional<Rulebook> without() {
        return without.get();
    }

    boolean builtIn() {
        return own.stream().allMatch(Pack::builtIn);
    }

    private boolean isOwnPack(String name) {
        return own.stream().anyMatch(pack -> pack.name().equals(name));
    }

    boolean isOwn(RuleText rule) {
        return isOwnPack(rule.rule().pack()) || ownFiles.contains(rule.rule().file());
    }

    /** For a place such as "file, line 3". */
    boolean isOwn(String place) {
        return own.stream()
                .flatMap(pack -> pack.files().stream())
                .anyMatch(file -> place.startsWith(file.path() + ","));
    }

    List<RuleText> ownRules() {
        return book.rules().values().stream().filter(this::isOwn).toList();
    }

    /** For a fault that stands on no line, as that of a withdrawal. */
    String manifest() {
        return own.get(own.size() - 1).manifestPath();
    }

    /** Whether some table gives this text, as one does that picks a model or another table. */
    boolean isCell(String text) {
        return cellValues.get().contains(text);
    }

    /** The models that a pattern can see on a part of this type: those that the describe stage picks. */
    List<Model> describedModels(PartType type) {
        return described.computeIfAbsent(
                type.name(),
                name -> book.models().values().stream()
                        .filter(model -> model.isFor(type) && isDescribed(model))
                        .toList());
    }

    /** One that no rule is seen to pick gets the benefit of the doubt, unless it is withdrawn. */
    boolean isDescribed(Model model) {
        return model.method() == Method.STRESS
                && (pickers(Stage.DESCRIBE).stream().anyMatch(rule -> picks(rule, model))
                        || (book.modelsInForce().containsKey(model.name())
                                && pickers(Stage.STRESS).stream().noneMatch(rule -> picks(rule, model))));
    }

    List<RuleText> pickers(Stage stage) {
        return pickers.computeIfAbsent(
                stage,
                key -> book.rules(stage).stream()
                        .filter(rule -> rule.mayChoose(RuleText.MODEL))
                        .toList());
    }

    /** Whether the rule spells the model's name, or part of it, or reads a table that does. */
    boolean picks(RuleText rule, Model model) {
        return picked.computeIfAbsent(rule, this::modelsNamedBy).contains(model.name());
    }

    private Set<String> modelsNamedBy(RuleText rule) {
        Set<String> names = new HashSet<>();
        Predicate<String> spelt = spelt(rule.action());
        book.models().keySet().stream().filter(spelt).forEach(names::add);
        book.tables().values().stream()
                .filter(table -> spelt.test(table.name()))
                .flatMap(table -> table.rows().stream())
                .flatMap(row -> row.cells().stream())
                .forEach(cell -> names.add(cell.value().toString()));
        return names;
    }

    /** The names that some code spells out, whole or as a text that it joins to another. */
    static Predicate<String> spelt(String code) {
        List<Predicate<String>> forms = new ArrayList<>();
        TEXT.matcher(code).results().forEach(text -> {
            String written = text.group(2);
            forms.add(List.of(written.split(" \\+ ", -1))::contains);
            if (!written.isBlank() && (text.group(1) != null || text.group(3) != null)) {
                forms.add(name -> text.group(1) == null
                        ? name.startsWith(written)
                        : text.group(3) == null ? name.endsWith(written) : name.contains(written));
            }
        });
        return name -> forms.stream().anyMatch(form -> form.test(name));
    }

    boolean mayMatch(RuleText rule, PartType type) {
        Stage stage = rule.stages().iterator().next();
        return !SupposedPart.search(this, stage, List.of(rule), part -> part.isA(type) && part.matches(rule))
                .impossible();
    }

    /** The start of a message about this text of the rule. */
    static String at(RuleText rule, String text) {
        return rule.rule().file() + ", line " + rule.lineOf(text) + ", rule "
                + Names.quote(rule.rule().name()) + ": ";
    }
}
