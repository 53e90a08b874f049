package org.pifactor.wording;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.pifactor.design.InputException;
import org.pifactor.pack.InputSpec;
import org.pifactor.pack.Key;
import org.pifactor.pack.PartType;
import org.pifactor.pack.Rulebook;
import org.pifactor.pack.TableData;
import org.pifactor.pack.TableData.RowData;
import org.pifactor.text.Names;

/** Runs each row's example, and finds rows of patterns that can never win or that name something unknown. */
public final class PatternLint {
    private static final String CLASSES = "R classes";
    private static final String DESIGNATOR = "designator";
    private static final Pattern LITERAL = Pattern.compile("[\\p{L}\\d _-]+");
    private static final Pattern NUMBERED = Pattern.compile("\\^?[a-zA-Z]+(?:\\d+|\\\\d\\+?)\\$?");
    private static final Pattern GROUP_NUMBER = Pattern.compile("\\$(\\d)");

    private final Rulebook book;
    private final Lexicon lexicon;
    private final TableData table;
    private final RowData row;

    private PatternLint(Rulebook book, TableData table, RowData row) {
        this.book = book;
        this.table = table;
        this.row = row;
        lexicon = Lexicon.of(book);
    }

    /** The first fault of each row whose place {@code checked} takes. */
    public static List<String> faults(Rulebook book, Collection<TableData> tables, Predicate<String> checked) {
        List<String> faults = new ArrayList<>();
        for (TableData table : tables) {
            boolean searched = table.hasPatterns() || table.name().equals(Evidence.TABLE);
            for (RowData row : searched || table.name().equals(CLASSES) ? table.rows() : List.<RowData>of()) {
                try {
                    if (checked.test(row.place())) {
                        new PatternLint(book, table, row).check();
                    }
                } catch (InputException e) {
                    faults.add(row.place() + ", table " + Names.quote(table.name()) + ": " + e.getMessage());
                }
            }
        }
        return faults;
    }

    private void check() {
        if (table.name().equals(Evidence.TABLE)) {
            lexicon.evidence().checkNames(row);
        } else if (table.name().equals(CLASSES)) {
            checkInputs(lexicon.pairs(cell("inputs") + ";" + cell("typical")), allTypes());
        } else {
            checkPatterns();
            List<PartType> types = types();
            checkClass(types);
            checkInputs(lexicon.pairs(cell(Lexicon.SEVERAL)), types);
            if (!row.example().isEmpty()) {
                checkExample(row.example(), types);
            } else if (LITERAL.matcher(row.keys().get(0).label()).matches()) {
                checkExample(row.keys().get(0).label(), types);
            }
        }
    }

    private String cell(String column) {
        int index = table.column(column);
        return index < 0 ? "" : row.cells().get(index).value().toString();
    }

    private List<PartType> allTypes() {
        return List.copyOf(book.types().all());
    }

    private void checkPatterns() {
        int groups = 0;
        for (String written : PatternTable.alternatives(row)) {
            Phrase phrase = new Phrase(lexicon.expanded(written));
            groups = Math.max(groups, phrase.pattern().matcher("").groupCount());
            phrase.groupNames().forEach(this::checkGroup);
        }
        for (int used : GROUP_NUMBER
                .matcher(row.cells().stream().map(cell -> cell.value() + " ").reduce("", String::concat))
                .results()
                .mapToInt(group -> Integer.parseInt(group.group(1)))
                .toArray()) {
            if (used > groups) {
                throw new InputException("the pattern has no group for $" + used + "; put that part in brackets");
            }
        }
        for (int key = 0; key < row.keys().size(); key++) {
            String label = row.keys().get(key).label();
            lexicon.index(table).takes(row, key, "");
            boolean designator = table.keyColumns().get(key).equals(DESIGNATOR)
                    || (key == 0 && table.name().equals("R designators"));
            if (designator && NUMBERED.matcher(label).matches()) {
                throw new InputException(Names.quote(label)
                        + " can never match, as a designator is only the letters of a ref; leave out the digits");
            }
        }
    }

    private void checkGroup(String group) {
        TableData codes = lexicon.tables.get(Lexicon.CODES);
        List<RowData> rows = lexicon.rows(Lexicon.CODES);
        boolean decoded = codes != null
                && rows.stream().anyMatch(code -> lexicon.index(codes).takes(code, 1, PlainText.of(group)));
        if (!decoded && !book.types().inputNames().contains(group) && !isNumberedInACell()) {
            List<String> known = new ArrayList<>(book.types().inputNames());
            rows.forEach(code -> known.add(code.keys().get(1).label()));
            throw new InputException("the group " + Names.quote(group) + " is no input and no group of table "
                    + Names.quote(Lexicon.CODES) + "; " + Names.suggest(group, known));
        }
    }

    /** A row without an example may name a group only for its reader, and use it as $1. */
    private boolean isNumberedInACell() {
        return row.example().isEmpty()
                && row.cells().stream().anyMatch(cell -> cell.value().toString().contains("$"));
    }

    /** The types that the row can apply to. */
    private List<PartType> types() {
        String named = cell(Lexicon.TYPE);
        int key = table.keyColumns().indexOf(Lexicon.TYPE);
        List<PartType> types = allTypes().stream()
                .filter(type -> named.isEmpty() || named.contains("$") || named.equals(type.name()))
                .filter(type -> key < 0 || lexicon.index(table).takes(row, key, type.name()))
                .toList();
        if (types.isEmpty()) {
            String wrong = key < 0 ? named : row.keys().get(key).label();
            throw new InputException("there is no type " + Names.quote(wrong) + "; "
                    + Names.suggest(wrong, book.types().names(), "`pifactor models` lists the types"));
        }
        return types;
    }

    /** A class that no table lists and no rule names gives nothing. In a row without an example it may be a label. */
    private void checkClass(List<PartType> types) {
        String name = cell("class");
        TableData classes = lexicon.tables.get(CLASSES);
        if (name.isEmpty() || name.contains("$") || classes == null) {
            return;
        }
        for (RowData listed : classes.find(name)) {
            PatternLint ofClass = new PatternLint(book, classes, listed);
            checkInputs(lexicon.pairs(ofClass.cell("inputs") + ";" + ofClass.cell("typical")), types);
        }
        if (classes.find(name).isEmpty()
                && book.rules().values().stream()
                        .noneMatch(rule -> rule.condition().contains(name))) {
            String nearest = Names.suggest(
                    name, classes.rows().stream().map(RowData::label).toList(), "");
            if (!nearest.isEmpty() || !row.example().isEmpty()) {
                throw new InputException("table " + Names.quote(CLASSES) + " has no class " + Names.quote(name) + "; "
                        + (nearest.isEmpty() ? "add it there, or leave the cell empty" : nearest));
            }
        }
    }

    /** A fault only if none of the types takes the value. */
    private static void checkInputs(Map<String, String> inputs, List<PartType> types) {
        inputs.forEach((input, text) -> {
            InputException fault = new InputException("type " + types.get(0).name() + " has no input "
                    + Names.quote(input) + "; `pifactor models " + types.get(0).name() + "` lists its inputs");
            for (InputSpec spec : types.stream()
                    .map(type -> type.inputs().get(input))
                    .filter(Objects::nonNull)
                    .toList()) {
                try {
                    if (!text.contains("$")) {
                        spec.parse(text);
                    }
                    return;
                } catch (InputException e) {
                    fault = e;
                }
            }
            if (!input.equals(Lexicon.TYPE)) {
                throw fault;
            }
        });
    }

    private void checkExample(String example, List<PartType> types) {
        String text = PlainText.of(example);
        Found own = lexicon.index(table).best(text, entry -> entry.row().equals(row));
        if (own == null) {
            throw new InputException(
                    "the pattern is not found in its example " + Names.quote(example) + "; mend one of them");
        }
        Found winner =
                Objects.requireNonNull(lexicon.index(table).best(text, entry -> appliesWhereverThisDoes(entry.row())));
        if (!winner.row().equals(row)) {
            throw new InputException("the row at " + winner.row().place() + " takes " + Names.quote(example)
                    + " first; start this pattern as early and match as much, or remove one of the rows");
        }
        for (String group : own.entry.phrase().groupNames()) {
            String captured = own.match.group(Phrase.javaName(group));
            if (captured != null && lexicon.decoded(own, group).isEmpty()) {
                throw new InputException("table " + Names.quote(Lexicon.CODES) + " cannot read " + Names.quote(captured)
                        + " as " + group + "; use another group, or add a row there");
            }
        }
        if (table.column("meaning") < 0 && table.column("typical") < 0) {
            lexicon.readings(own).forEach(read -> checkInputs(Map.of(read.input(), read.text()), types));
        }
    }

    private boolean appliesWhereverThisDoes(RowData other) {
        for (int key = 1; key < row.keys().size(); key++) {
            Key theirs = other.keys().get(key);
            if (!(theirs instanceof Key.Any) && !theirs.equals(row.keys().get(key))) {
                return false;
            }
        }
        return true;
    }
}
