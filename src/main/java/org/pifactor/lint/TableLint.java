package org.pifactor.lint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.pifactor.pack.InputSpec;
import org.pifactor.pack.Key;
import org.pifactor.pack.Key.Band;
import org.pifactor.pack.Rulebook;
import org.pifactor.pack.TableData;
import org.pifactor.pack.TableData.RowData;
import org.pifactor.text.Names;

/** Finds gaps and overlaps among a table's keys, and missing environments. */
final class TableLint {
    private static final Pattern CODE = Pattern.compile("[A-Z]{2,3}");
    private static final int CODES_OF_ANOTHER_SET = 4;

    private final Inspection inspection;
    private final Rulebook book;
    private final List<String> environments;
    private final List<String> faults = new ArrayList<>();

    TableLint(Inspection inspection) {
        this.inspection = inspection;
        book = inspection.book;
        InputSpec environment = book.types().common().inputs().get("environment");
        environments = environment == null
                ? List.of()
                : environment.values().stream()
                        .filter(code -> environment.likeOf(code) == null)
                        .toList();
    }

    List<String> faults() {
        for (TableData table : inspection.tables()) {
            checkEnvironments(table, table.valueColumns());
            for (int column = 0;
                    !table.hasPatterns() && column < table.keyColumns().size();
                    column++) {
                for (List<RowData> rows : groups(table, column)) {
                    checkBands(table, rows, column);
                    checkWords(table, rows, column);
                }
            }
        }
        return faults.stream().distinct().toList();
    }

    /** The sets of rows that differ only in this key column. */
    private static List<List<RowData>> groups(TableData table, int column) {
        Map<List<String>, List<RowData>> groups = new LinkedHashMap<>();
        for (RowData row : table.rows()) {
            List<String> others =
                    new ArrayList<>(row.keys().stream().map(Key::label).toList());
            others.remove(column);
            groups.computeIfAbsent(others, key -> new ArrayList<>()).add(row);
        }
        return List.copyOf(groups.values());
    }

    private void checkBands(TableData table, List<RowData> rows, int column) {
        boolean catchAll = rows.stream().anyMatch(row -> row.keys().get(column) instanceof Key.Any);
        List<RowData> banded = rows.stream()
                .filter(row -> row.keys().get(column) instanceof Band)
                .sorted(Comparator.comparingDouble(
                                (RowData row) -> band(row, column).low())
                        .thenComparingDouble(row -> band(row, column).high()))
                .toList();
        for (int i = 1; i < banded.size(); i++) {
            Band lower = band(banded.get(i - 1), column);
            Band upper = band(banded.get(i), column);
            boolean touch = lower.high() == upper.low();
            boolean ranges = lower.low() < lower.high() && upper.low() < upper.high();
            String both = "the bands " + Names.quote(lower.label()) + " and " + Names.quote(upper.label());
            if (lower.high() > upper.low() || (touch && lower.highIncluded() && upper.lowIncluded())) {
                fault(table, banded.get(i).place(), both + " overlap; give each value to one row");
            } else if (ranges && !catchAll && (!touch || !(lower.highIncluded() || upper.lowIncluded()))) {
                fault(
                        table,
                        banded.get(i).place(),
                        both + " leave a gap; start one where the other ends, or add a row of \"N/A\"");
            }
        }
    }

    private static Band band(RowData row, int column) {
        return (Band) row.keys().get(column);
    }

    private void checkWords(TableData table, List<RowData> rows, int column) {
        Map<String, RowData> seen = new HashMap<>();
        List<String> all = new ArrayList<>();
        for (RowData row : rows) {
            if (row.keys().get(column) instanceof Key.Words words) {
                for (String word : words.words()) {
                    all.add(word);
                    RowData first = seen.putIfAbsent(Names.fold(word), row);
                    if (first != null && !first.equals(row)) {
                        fault(
                                table,
                                row.place(),
                                Names.quote(word) + " has a row already, at " + first.place() + "; keep one");
                    }
                }
            }
        }
        if (rows.stream().noneMatch(row -> row.keys().get(column) instanceof Key.Any)) {
            checkEnvironments(table, all);
        }
    }

    private void checkEnvironments(TableData table, List<String> names) {
        List<String> missing =
                environments.stream().filter(code -> !names.contains(code)).toList();
        long foreign = names.stream()
                .filter(name -> CODE.matcher(name).matches() && !environments.contains(name))
                .count();
        if (inspection.isOwn(table.place())
                && !missing.isEmpty()
                && 2 * missing.size() < environments.size()
                && foreign < CODES_OF_ANOTHER_SET) {
            fault(
                    table,
                    table.place(),
                    "it lacks the environment " + String.join(", ", missing)
                            + "; add it, as \"N/A\" if there is no rate");
        }
    }

    private void fault(TableData table, String place, String message) {
        faults.add(place + ", table " + Names.quote(table.name()) + ": " + message);
    }
}
