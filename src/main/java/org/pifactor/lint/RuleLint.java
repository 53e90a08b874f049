package org.pifactor.lint;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.pifactor.pack.Model;
import org.pifactor.pack.RuleText;
import org.pifactor.pack.Rulebook;
import org.pifactor.pack.Stage;
import org.pifactor.pack.TableData;
import org.pifactor.text.Names;

/** Checks the names that rules spell out. One that a rule builds at run time is checked when it fires. */
final class RuleLint {
    private static final String NAME = "\\s*\"([^\"]*)\"\\s*(?=[,)])";
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"");
    private static final Pattern INPUT = Pattern.compile(
            "(?:(?<![\\w.])|\\$\\w+\\.|this\\.|parent\\(\\)\\.)(?:has|stated|is|flag|list|says|derive|byDefault|recognise)\\("
                    + NAME);
    private static final Pattern INPUT_VALUE =
            Pattern.compile("(?:(?<![\\w.])|\\$part\\.|this\\.|parent\\(\\)\\.)(?:number|text)\\(" + NAME);
    private static final Pattern INPUT_KEYS = Pattern.compile("\\b(?:rowFor|numberFor)\\(([^()+]*)\\)");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([a-z]\\w*)}");
    private static final Pattern TABLE =
            Pattern.compile("\\b(?:table|listed|lookUp|recogniseFrom|recogniseFromFirst)\\(" + NAME);
    private static final Pattern COLUMN =
            Pattern.compile("\\btable\\(" + NAME + "\\)\\s*\\.row\\w*\\([^()]*\\)\\s*\\.(?:number|text)\\(" + NAME);
    private static final Pattern ROW = Pattern.compile("\\btable\\(" + NAME + "\\)\\s*\\.row\\(" + NAME + "\\)");
    private static final Pattern UNQUOTED = Pattern.compile("\\b(?:model|section)\\s*[=!]=\\s*(\\d[\\d.]*)");
    private static final Pattern MODEL = Pattern.compile("\\buseModel\\(" + NAME);
    private static final Pattern CHOICE = Pattern.compile("\\b(?:choose|assume)\\(" + NAME);
    private static final Pattern FACTOR_READ = Pattern.compile("\\b(?:factor|chosen)\\(" + NAME);
    private static final Map<String, Set<Stage>> ACTIONS = Map.of(
            "recognise", Set.of(Stage.RECOGNISE),
            "derive", Set.of(Stage.DESCRIBE, Stage.CIRCUIT),
            "byDefault", Set.of(Stage.DESCRIBE, Stage.CIRCUIT),
            "choose", Set.of(Stage.STRESS, Stage.COUNT, Stage.NONOPERATING),
            "assume", Set.of(Stage.STRESS, Stage.COUNT, Stage.NONOPERATING),
            "atMost", Set.of(Stage.CHECK),
            "atLeast", Set.of(Stage.CHECK));

    private final Inspection inspection;
    private final Rulebook book;
    private final Set<String> inputs;
    private final Set<String> symbols = new TreeSet<>();
    private final Set<String> chosen = new TreeSet<>();
    private final Set<String> owners = new TreeSet<>();
    private final Set<String> faults = new LinkedHashSet<>();

    RuleLint(Inspection inspection) {
        this.inspection = inspection;
        book = inspection.book;
        inputs = new TreeSet<>(book.types().inputNames());
        inputs.addAll(List.of("type", "model"));
        book.types().all().forEach(type -> owners.addAll(List.of(type.name(), type.family())));
        book.modelsInForce()
                .values()
                .forEach(model -> symbols.addAll(model.equation().symbols()));
        boolean namesFactors = inspection.ownRules().stream()
                .map(rule -> rule.condition() + rule.action())
                .anyMatch(code ->
                        CHOICE.matcher(code).find() || FACTOR_READ.matcher(code).find());
        for (RuleText rule : namesFactors ? book.rules().values() : List.<RuleText>of()) {
            symbols.addAll(names(FACTOR_READ, rule.condition() + rule.action()));
            chosen.addAll(names(CHOICE, rule.action()));
        }
    }

    List<String> faults() {
        inspection.rules().forEach(rule -> rule.stages().forEach(stage -> check(rule, stage)));
        book.modelsInForce().values().forEach(this::check);
        return List.copyOf(faults);
    }

    private void check(RuleText rule, Stage stage) {
        String code = rule.condition() + "\n" + rule.action();
        known(rule, "input", names(INPUT, code), inputs);
        known(rule, "input", names(INPUT_VALUE, code), inputs);
        names(INPUT_KEYS, code).forEach(keys -> known(rule, "input", names(WORD, keys), inputs));
        known(rule, "input", names(PLACEHOLDER, rule.action()), inputs);
        names(TABLE, code)
                .forEach(joined -> known(
                        rule,
                        "table",
                        List.of(joined.split(" \\+ ", -1)),
                        book.tables().keySet()));
        if (!inspection.isOwn(rule)) {
            // A rule beneath may outlive the model that an overlay withdraws; it then never matters.
            return;
        }
        known(rule, "input", rule.conditionInputs(), inputs);
        known(rule, "model", names(MODEL, code), book.models().keySet());
        known(rule, "factor", names(CHOICE, code), symbols);
        known(rule, "factor", names(FACTOR_READ, code), chosen);
        COLUMN.matcher(code).results().forEach(read -> checkColumn(rule, read));
        ROW.matcher(code).results().forEach(read -> checkRow(rule, read));
        UNQUOTED.matcher(rule.condition())
                .results()
                .forEach(test -> fault(
                        rule,
                        test.group(),
                        test.group(1) + " is a name, not a number; write " + Names.quote(test.group(1))));
        ACTIONS.forEach((action, stages) -> {
            if (!stages.contains(stage) && rule.action().contains("." + action + "(")) {
                fault(
                        rule,
                        "." + action + "(",
                        action + " is not an action of the " + stage + " stage; move the rule to a file of stage "
                                + String.join(
                                        " or ",
                                        stages.stream()
                                                .sorted()
                                                .map(Stage::toString)
                                                .toList()));
            }
        });
    }

    private void checkColumn(RuleText rule, MatchResult read) {
        TableData table = book.tables().get(read.group(1));
        if (table != null && table.column(read.group(2)) < 0) {
            known(rule, "column of " + Names.quote(table.name()), List.of(read.group(2)), table.valueColumns());
        }
    }

    private void checkRow(RuleText rule, MatchResult read) {
        TableData table = book.tables().get(read.group(1));
        String key = read.group(2);
        if (table != null && table.keyColumns().size() == 1 && table.find(key).isEmpty()) {
            String remedy = inputs.contains(key)
                    ? "write rowFor to look up an input's value"
                    : Names.suggest(
                            key,
                            table.rows().stream().map(TableData.RowData::label).toList());
            fault(
                    rule,
                    read.group(),
                    "table " + Names.quote(table.name()) + " has no row " + Names.quote(key) + "; " + remedy);
        }
    }

    private void check(Model model) {
        for (String owner : model.owners()) {
            if (!owner.equals("*") && !owners.contains(owner)) {
                faults.add(model.place() + ": there is no type or family " + Names.quote(owner) + "; "
                        + Names.suggest(owner, owners));
            }
        }
    }

    private void known(RuleText rule, String kind, List<String> names, Collection<String> known) {
        for (String name : names) {
            if (!known.contains(name)) {
                fault(
                        rule,
                        rule.rule().text().contains(Names.quote(name)) ? Names.quote(name) : name,
                        "unknown " + kind + " " + Names.quote(name) + "; " + Names.suggest(name, known));
            }
        }
    }

    private void fault(RuleText rule, String text, String message) {
        faults.add(Inspection.at(rule, text) + message);
    }

    private static List<String> names(Pattern pattern, String code) {
        return pattern.matcher(code).results().map(match -> match.group(1)).toList();
    }
}
