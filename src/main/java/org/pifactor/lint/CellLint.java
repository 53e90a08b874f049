package org.pifactor.lint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pifactor.pack.InputSpec;
import org.pifactor.pack.Key;
import org.pifactor.pack.Pack;
import org.pifactor.pack.Rulebook;
import org.pifactor.pack.TableData;
import org.pifactor.pack.TableData.RowData;
import org.pifactor.result.Cell;
import org.pifactor.text.Names;
import org.pifactor.text.Node;

/** Finds cells and keys that are valid JSON, but not what their author meant. */
final class CellLint {
    private static final Pattern NUMBER = Pattern.compile("\\s*-?[.,]?\\d[\\d.,]*(?:[eE][-+]?\\d+)?\\s*");
    private static final Pattern RANGE = Pattern.compile("[\\s=≤≥]*\\d[\\d.,]*\\s*(?:(?:-|–|to)\\s*\\d[\\d.,]*|\\+)?");

    private final Rulebook book;
    private final Inspection inspection;
    private final Set<String> symbols = new TreeSet<>();
    private final List<String> faults = new ArrayList<>();

    CellLint(Inspection inspection) {
        this.inspection = inspection;
        book = inspection.book;
        book.models().values().forEach(model -> symbols.addAll(model.equation().symbols()));
    }

    List<String> faults() {
        for (TableData table : inspection.tables()) {
            for (RowData row : table.rows()) {
                for (int column = 0; column < row.cells().size(); column++) {
                    checkCell(table, row.cells().get(column), column);
                }
                for (int column = 0;
                        inspection.isOwn(row.place()) && column < row.keys().size();
                        column++) {
                    if (row.keys().get(column) instanceof Key.Words words) {
                        checkKey(table, row, column, words);
                    }
                }
            }
        }
        inspection.book.usersPacks().forEach(this::checkAmendedOnce);
        return faults;
    }

    /** Of two changes to one cell or row, the later would win with nothing said. */
    private void checkAmendedOnce(Pack pack) {
        Map<List<String>, String> places = new HashMap<>();
        for (Node amendment : pack.amendments()) {
            TableData table = book.tables().get(amendment.get("table").text());
            if (table == null || table.hasPatterns() || amendment.find("layout").isPresent()) {
                continue;
            }
            for (Node change : Stream.concat(amendment.items("rows").stream(), amendment.items("cells").stream())
                    .toList()) {
                String target = change.isList()
                        ? spelling(change.items().subList(0, table.keyColumns().size()))
                        : spelling(List.of(change.get("row"), change.get("column")));
                String first = places.putIfAbsent(List.of(table.name(), change.isList() + target), change.place());
                if (first != null) {
                    fault(table, change.place(), "this is amended already, at " + first + "; keep one");
                }
            }
        }
    }

    private static String spelling(List<Node> nodes) {
        return nodes.stream()
                .map(node -> node.isList() ? spelling(node.items()) : Names.fold(node.text()))
                .toList()
                .toString();
    }

    private void checkCell(TableData table, Cell cell, int column) {
        boolean factor = symbols.contains(cell.column());
        String place = cell.file() + ", line " + cell.line();
        if (cell.value() instanceof Number number) {
            if (factor && number.doubleValue() < 0 && inspection.isOwn(place)) {
                fault(table, place, cell.column() + " is negative; a factor must be 0 or more");
            }
        } else if (cell.value() instanceof String text
                && NUMBER.matcher(text).matches()
                && inspection.isOwn(place)
                && (factor
                        || table.rows().stream()
                                .anyMatch(row -> row.cells().get(column).value() instanceof Number))) {
            fault(table, place, Names.quote(text) + " is a text; write a number with a decimal point and no quotes");
        }
    }

    private void checkKey(TableData table, RowData row, int column, Key.Words key) {
        String input = table.keyColumns().get(column);
        List<InputSpec> specs = book.types().all().stream()
                .map(type -> type.inputs().get(input))
                .filter(Objects::nonNull)
                .toList();
        boolean numeric = (!specs.isEmpty() && specs.stream().allMatch(spec -> spec.kind() == InputSpec.Kind.NUMBER))
                || table.rows().stream().anyMatch(other -> other.keys().get(column) instanceof Key.Band);
        boolean patterns = List.of("words", "code").contains(table.keyColumns().get(0));
        if (numeric && !patterns && RANGE.matcher(key.label()).matches()) {
            fault(
                    table,
                    row.place(),
                    Names.quote(key.label())
                            + " is not a band; write it like \"<= 100\" or \"> 100 <= 1000\", or a number with no quotes");
        }
        // A user's table for a keyword should use its declared values; an alias would never be looked up.
        Set<String> keywords = new TreeSet<>();
        specs.forEach(spec -> keywords.addAll(spec.values()));
        List<String> folded = keywords.stream().map(Names::fold).toList();
        boolean keyword = !specs.isEmpty() && specs.stream().allMatch(spec -> spec.kind() == InputSpec.Kind.KEYWORD);
        if (!inspection.builtIn()
                && keyword
                && !patterns
                && key.folded().stream().noneMatch(folded::contains)) {
            fault(
                    table,
                    row.place(),
                    Names.quote(key.label()) + " is no declared value of " + input + "; "
                            + Names.suggest(key.label(), keywords, "`pifactor models TYPE` lists them"));
        }
    }

    private void fault(TableData table, String place, String message) {
        faults.add(place + ", table " + Names.quote(table.name()) + ": " + message);
    }
}
