package org.pifactor.pack;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pifactor.result.Cell;
import org.pifactor.text.Names;

/** A table as the overlays leave it. Immutable. */
public final class TableData {
    public static final String NOT_APPLICABLE = "N/A";
    public static final String NOT_FOUND = "not found";

    private static final int LOOKUPS_REMEMBERED = 1000;

    /**
     * One row.
     *
     * @param cells one for each of the table's value columns
     * @param place its file and line
     * @param series the maker and series that a row of patterns stands for; may be empty
     * @param example wording that a row of patterns must take; may be empty
     */
    public record RowData(List<Key> keys, List<Cell> cells, String place, String series, String example) {
        RowData(List<Key> keys, List<Cell> cells, String place) {
            this(keys, cells, place, "", "");
        }

        public String label() {
            return label(keys);
        }

        static String label(List<Key> keys) {
            return keys.stream().map(Key::label).collect(Collectors.joining(" / "));
        }
    }

    /** A column that an amendment added, with the cell that it gives a row which has none of its own. */
    record AddedColumn(String name, Function<RowData, Cell> cell) {}

    private final String name;
    private final String source;
    private final String place;
    private final String beyond;
    private final List<String> headings;
    private final List<String> keyColumns;
    private final List<String> valueColumns;
    private final List<AddedColumn> added;
    private final Supplier<List<RowData>> rows;
    private final Map<Object, List<RowData>> foundByWords = new ConcurrentHashMap<>();
    private final Lazy<Map<String, Integer>> columnIndex = new Lazy<>(this::indexColumns);

    TableData(
            String name,
            String source,
            String place,
            String beyond,
            List<String> headings,
            int keys,
            List<AddedColumn> added,
            Supplier<List<RowData>> rows) {
        this.name = name;
        this.source = source;
        this.place = place;
        this.beyond = beyond;
        this.headings = headings;
        this.added = added;
        this.rows = new Lazy<>(rows);
        keyColumns = headings.subList(0, keys);
        List<String> values = new ArrayList<>(headings.subList(keys, headings.size()));
        values.removeAll(TableReader.ROW_NOTES);
        valueColumns = List.copyOf(values);
    }

    private Map<String, Integer> indexColumns() {
        Map<String, Integer> index = new HashMap<>();
        for (int i = 0; i < valueColumns.size(); i++) {
            index.putIfAbsent(Names.fold(valueColumns.get(i)), i);
            index.put(valueColumns.get(i).intern(), i);
        }
        return index;
    }

    TableData with(Supplier<List<RowData>> newRows, String newBeyond) {
        return new TableData(name, source, place, newBeyond, headings, keyColumns.size(), added, newRows);
    }

    TableData with(AddedColumn column) {
        return new TableData(
                name,
                source,
                place,
                beyond,
                appended(headings, column.name),
                keyColumns.size(),
                appended(added, column),
                () -> rows().stream().map(row -> withCell(row, column)).toList());
    }

    /** The headings of a row of so many cells, which may leave out the columns that amendments added. */
    List<String> headingsFor(int cells) {
        return headings.subList(0, Math.max(headings.size() - added.size(), Math.min(cells, headings.size())));
    }

    /** The row with a cell in each added column that it left out. */
    RowData filled(RowData row) {
        int lacking = valueColumns.size() - row.cells().size();
        return lacking == 0 ? row : filled(withCell(row, added.get(added.size() - lacking)));
    }

    private static RowData withCell(RowData row, AddedColumn column) {
        return new RowData(
                row.keys(), appended(row.cells(), column.cell.apply(row)), row.place(), row.series(), row.example());
    }

    private static <T> List<T> appended(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }

    /** Whether it had one value column before any amendment, so that a rule need not name it. */
    public boolean hasSoleValue() {
        return valueColumns.size() - added.size() == 1;
    }

    public String name() {
        return name;
    }

    public String source() {
        return source;
    }

    public String place() {
        return place;
    }

    /** The advice for a value that has no row; may be empty. */
    public String beyond() {
        return beyond;
    }

    List<String> headings() {
        return headings;
    }

    public List<String> keyColumns() {
        return keyColumns;
    }

    /** Whether the keys are patterns, which are searched for in a line's wording. */
    public boolean hasPatterns() {
        return isPatternHeading(keyColumns.get(0));
    }

    static boolean isPatternHeading(String heading) {
        return heading.equals("words") || heading.equals("code");
    }

    public List<String> valueColumns() {
        return valueColumns;
    }

    /** Read from the JSON when first needed, as a run uses few of the tables. */
    public List<RowData> rows() {
        return rows.get();
    }

    /** The index among the value columns, or -1. */
    public int column(String heading) {
        Integer index = columnIndex.get().get(heading);
        return index != null ? index : columnIndex.get().getOrDefault(Names.fold(heading), -1);
    }

    /** The rows that take these keys with the fewest wildcards. More than one is a fault of the table. */
    public List<RowData> find(Object... keys) {
        for (Object key : keys) {
            if (key instanceof Number) {
                return search(keys);
            }
        }
        Object words = keys.length == 1 ? keys[0] : List.of(keys);
        List<RowData> found = foundByWords.get(words);
        if (found == null) {
            found = search(keys);
            if (foundByWords.size() < LOOKUPS_REMEMBERED) {
                foundByWords.put(words, found);
            }
        }
        return found;
    }

    private List<RowData> search(Object... keys) {
        Object[] folded = new Object[keys.length];
        for (int i = 0; i < keys.length; i++) {
            folded[i] =
                    keys[i] instanceof Number number ? (Object) number.doubleValue() : Names.fold(keys[i].toString());
        }
        List<RowData> found = new ArrayList<>(1);
        int fewest = keys.length;
        for (RowData row : rows()) {
            int wildcards = wildcardsUsed(row, folded);
            if (wildcards < fewest) {
                found.clear();
                fewest = wildcards;
            }
            if (wildcards == fewest) {
                found.add(row);
            }
        }
        return found;
    }

    private static int wildcardsUsed(RowData row, Object[] keys) {
        int wildcards = 0;
        for (int i = 0; i < keys.length; i++) {
            Key key = row.keys().get(i);
            if (!key.takes(keys[i])) {
                return Integer.MAX_VALUE;
            }
            wildcards += key instanceof Key.Any ? 1 : 0;
        }
        return wildcards;
    }
}
