package org.pifactor.bom.columns;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pifactor.bom.words.Phrases;
import org.pifactor.bom.words.Units;
import org.pifactor.bom.words.Words;
import org.pifactor.design.InputException;
import org.pifactor.pack.Key;
import org.pifactor.pack.PartType;
import org.pifactor.pack.Rulebook;
import org.pifactor.pack.TableData;
import org.pifactor.pack.TypeCatalogue;
import org.pifactor.text.Names;

/** What the packs' tables say that a heading means. */
public final class InputHeadings {
    private static final String HEADINGS = "R input headings";
    private static final String WORDS = "R heading words";
    private static final String ANY_TYPE = "*";
    private static final int LONGEST = 80;
    private static final int SHORT_WORD = 5;
    private static final Pattern BRACKETED = Pattern.compile("(.+?) ?[(\\[](?:in |en )?([^()\\[\\]]{1,20})[)\\]]");
    private static final Pattern BEFORE_UNIT = Pattern.compile(" in | en | ?[,/] ?|[ _]|(?=[%°])");

    /**
     * One row's word on a heading.
     *
     * @param owners the types and families that it holds for
     * @param beside inputs of which another column must give one; empty if it needs none
     * @param needsUnit whether the heading is too short to count without its unit
     */
    record Sense(
            List<String> owners, String input, Column.Holds holds, List<String> beside, boolean needsUnit, int order) {}

    /** A heading that the tables know, as its words and its unit. */
    record Known(String name, String unit, List<Sense> senses) {
        /** The one that the pack lists first, unless a later one holds for all types. */
        Sense main() {
            return senses.stream()
                    .filter(sense -> sense.owners.contains(ANY_TYPE))
                    .reduce((first, later) -> later)
                    .orElse(senses.get(0));
        }

        boolean dependsOnType() {
            return senses.stream().anyMatch(sense -> !sense.owners.contains(ANY_TYPE));
        }
    }

    private final Phrases<Sense> phrases = new Phrases<>();
    private final Map<String, String> unitByWord = new LinkedHashMap<>();
    private final Set<String> inputs = new LinkedHashSet<>();
    private int rows;

    InputHeadings(Rulebook book) {
        Set<String> groups = new TreeSet<>();
        forEachRow(book, WORDS, (row, cells) -> {
            groups.add(cells.get(0));
            for (String word : words(row.keys().get(0))) {
                phrases.addWord(cells.get(0), word);
                if (!cells.get(1).isEmpty()) {
                    unitByWord.putIfAbsent(Words.fold(word), cells.get(1));
                }
            }
        });
        forEachRow(book, HEADINGS, (row, cells) -> {
            if (!isBuiltIn(row, book)) {
                check(row, cells, groups, book.types());
            }
            // A built-in row may be for an input of a pack that is not loaded.
            if (book.types().inputNames().contains(cells.get(0))) {
                add(row, cells);
            }
        });
    }

    private void add(TableData.RowData row, List<String> cells) {
        List<String> owners = words(row.keys().get(1));
        List<String> beside =
                cells.get(2).isBlank() ? List.of() : List.of(cells.get(2).split(" *, *", -1));
        Column.Holds holds = Column.Holds.valueOf(cells.get(1).toUpperCase(Locale.ROOT));
        inputs.add(cells.get(0));
        rows++;
        for (String heading : words(row.keys().get(0))) {
            boolean needsUnit = heading.endsWith(")") && !unit(heading).isEmpty();
            phrases.add(
                    needsUnit ? withoutUnit(heading) : heading,
                    new Sense(owners, cells.get(0), holds, beside, needsUnit, rows));
        }
    }

    private static boolean isBuiltIn(TableData.RowData row, Rulebook book) {
        return book.packs().stream()
                .filter(pack -> !pack.builtIn())
                .flatMap(pack -> pack.files().stream())
                .noneMatch(file -> row.place().startsWith(file.path()));
    }

    private static void check(TableData.RowData row, List<String> cells, Set<String> groups, TypeCatalogue types) {
        Set<String> owners = new TreeSet<>(Set.of(ANY_TYPE));
        types.all().forEach(type -> owners.addAll(List.of(type.name(), type.family())));
        check(row, "type or family", words(row.keys().get(1)), owners);
        check(row, "input", List.of(cells.get(0)), types.inputNames());
        check(row, "kind", List.of(cells.get(1)), List.of("stress", "property", "either"));
        check(
                row,
                "input",
                cells.get(2).isBlank() ? List.of() : List.of(cells.get(2).split(" *, *", -1)),
                types.inputNames());
        words(row.keys().get(0)).forEach(heading -> check(row, "group", Phrases.groupsIn(heading), groups));
    }

    private static void forEachRow(Rulebook book, String name, BiConsumer<TableData.RowData, List<String>> reader) {
        TableData table = book.tables().get(name);
        for (TableData.RowData row : table == null ? List.<TableData.RowData>of() : table.rows()) {
            reader.accept(
                    row,
                    row.cells().stream().map(cell -> cell.value().toString()).toList());
        }
    }

    private static List<String> words(Key key) {
        return key instanceof Key.Words words ? words.words() : List.of(key.label());
    }

    private static void check(TableData.RowData row, String what, List<String> names, Collection<String> known) {
        for (String name : names) {
            if (!known.contains(name)) {
                throw new InputException(row.place() + ": there is no " + what + " " + Names.quote(name) + "; "
                        + Names.suggest(name, known));
            }
        }
    }

    /** {@code unitInCells} is whether the column's cells show a unit of their own. */
    Optional<Known> find(String heading, boolean unitInCells) {
        if (heading.isEmpty() || heading.length() > LONGEST) {
            return Optional.empty();
        }
        String unit = unit(heading);
        if (!unit.isEmpty()) {
            // A unit that is set apart is never part of the name: "T (C)" is not Tc.
            Optional<Known> split = known(withoutUnit(heading), unit, true);
            if (split.isPresent() || !heading.matches(".*[ _]\\p{L}+")) {
                return split;
            }
        }
        return known(heading, "", unitInCells);
    }

    private Optional<Known> known(String name, String unit, boolean unitShown) {
        List<Sense> senses = phrases.find(name).stream()
                .filter(sense -> unitShown || !sense.needsUnit)
                .sorted(Comparator.comparingInt(Sense::order))
                .toList();
        return senses.isEmpty() ? Optional.empty() : Optional.of(new Known(name, unit, senses));
    }

    /** The known unit that ends a heading, as in "Power (mW)", "Power, mW" or "power_mW"; empty if none does. */
    static String unit(String heading) {
        return Units.latin(split(heading).get(1));
    }

    private static String withoutUnit(String heading) {
        return split(heading).get(0);
    }

    private static List<String> split(String heading) {
        String plain = Normalizer.normalize(heading, Normalizer.Form.NFKC);
        Matcher bracketed = BRACKETED.matcher(plain);
        if (plain.length() <= LONGEST
                && bracketed.matches()
                && !Units.named(bracketed.group(2).strip()).isEmpty()) {
            return List.of(bracketed.group(1), bracketed.group(2).strip());
        }
        for (Matcher gap = BEFORE_UNIT.matcher(plain); plain.length() <= LONGEST && gap.find(); ) {
            if (gap.start() > 0 && !Units.named(plain.substring(gap.end())).isEmpty()) {
                return List.of(plain.substring(0, gap.start()), plain.substring(gap.end()));
            }
        }
        return List.of(plain, "");
    }

    /** Whether the heading stands for some input. */
    public boolean knows(String heading) {
        return find(heading, true).isPresent();
    }

    /** The input that a heading gives for a type; the row for the type outranks its family's, and that one all's. */
    public Optional<String> inputFor(String name, @Nullable PartType type) {
        List<Sense> senses = known(name, "", true).map(Known::senses).orElse(List.of());
        return (type == null ? Stream.of(ANY_TYPE) : Stream.of(type.name(), type.family(), ANY_TYPE))
                .flatMap(
                        owner -> senses.stream()
                                .filter(sense -> sense.owners.contains(owner))
                                .reduce((first, later) -> later)
                                .stream())
                .map(Sense::input)
                .findFirst();
    }

    /** The unit that some word of a heading speaks of, as "Power" does in "Peak Power Draw"; empty if none does. */
    String unitSpokenOf(String heading) {
        if (heading.length() > LONGEST || Words.isUseless(heading)) {
            return "";
        }
        List<String> words = Words.split(heading);
        String whole = String.join("", words);
        // A short word would be found inside others, as "ratio" is in "operation".
        return unitByWord.keySet().stream()
                .filter(word -> word.getBytes(StandardCharsets.UTF_8).length > SHORT_WORD
                        ? whole.contains(word)
                        : words.contains(word))
                .map(word -> unitByWord.getOrDefault(word, ""))
                .findFirst()
                .orElse("");
    }

    /** In the order of their rows, so the likeliest come first. */
    Set<String> inputs() {
        return inputs;
    }
}
