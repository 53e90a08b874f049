package org.pifactor.workbench.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.pifactor.bom.columns.InputColumns;
import org.pifactor.bom.columns.Vocabulary;
import org.pifactor.bom.parts.Cells;
import org.pifactor.bom.rows.DelimitedText;
import org.pifactor.bom.words.CellText;
import org.pifactor.bom.words.Designators;
import org.pifactor.bom.words.Role;
import org.pifactor.bom.words.Words;
import org.pifactor.design.Item;

/** A CSV file of stresses, changed cell by cell. A row that no change touches keeps its very characters. */
public final class StressSheet {
    private static final String REF = "ref";
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    /** A rate under this heading is told from a mark of fitting by the source beside it. */
    private static final List<String> MAKERS_RATE = List.of("fit", "source");
    /** With one of these, a row means more than its own cells say. */
    private static final Set<Role> STRUCTURAL = Set.of(Role.LEVEL, Role.RECOGNISED, Role.ERROR, Role.QUANTITY);

    private static final class SheetLine {
        final List<String> cells;
        /** As it was read, without its line end; null once it has changed. */
        @Nullable
        String written;

        int width;
        /** Each designator with its path as written, under the form in which they are compared. */
        final Map<String, String> keys = new LinkedHashMap<>();

        SheetLine(List<String> cells, @Nullable String written) {
            this.cells = new ArrayList<>(cells);
            this.written = written;
            width = cells.size();
        }

        String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column).strip() : "";
        }

        void set(int column, String value) {
            while (cells.size() <= column) {
                cells.add("");
            }
            cells.set(column, value);
            written = null;
        }
    }

    private final String mark;
    private final String lineEnd;
    private final CSVFormat format;
    private final List<SheetLine> lines;
    private final SheetLine header;
    private final int refColumn;
    private final Map<String, List<SheetLine>> byKey = new HashMap<>();

    private StressSheet(String text, CSVFormat format, List<SheetLine> lines, SheetLine header) {
        mark = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
        lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
        this.format = format;
        this.lines = lines;
        this.header = header;
        refColumn = refColumn(header);
        for (SheetLine line : lines.subList(lines.indexOf(header) + 1, lines.size())) {
            String refs = line.cell(refColumn);
            for (String piece : refs.split("[,;]", -1)) {
                int slash = piece.lastIndexOf('/') + 1;
                Designators.parse(CellText.tidy(piece.substring(slash)))
                        .names()
                        .forEach(name -> index(line, piece.substring(0, slash).strip() + name));
            }
        }
    }

    public static StressSheet blank() {
        SheetLine header = new SheetLine(List.of(REF), null);
        return new StressSheet("", CSVFormat.DEFAULT, new ArrayList<>(List.of(header)), header);
    }

    /** Empty unless it is a plain table whose inputs go by their own names, as only then is a change sure to hold. */
    public static Optional<StressSheet> read(String text, Vocabulary vocabulary) {
        String bare = text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
        for (char separator : ",;\t".toCharArray()) {
            CSVFormat format = CSVFormat.DEFAULT
                    .builder()
                    .setDelimiter(separator)
                    .setIgnoreEmptyLines(false)
                    .get();
            List<SheetLine> lines = lines(bare, format);
            Optional<SheetLine> header = lines.stream()
                    .filter(line -> !line.cell(0).matches("(?s)#.*|sep=.?")
                            && !String.join("", line.cells).isBlank())
                    .findFirst()
                    .filter(line -> refColumn(line) >= 0
                            && line.cells.stream().allMatch(heading -> isPlain(heading.strip(), vocabulary)));
            if (header.isPresent()) {
                return Optional.of(new StressSheet(text, format, lines, header.get()));
            }
        }
        return Optional.empty();
    }

    private static List<SheetLine> lines(String text, CSVFormat format) {
        List<SheetLine> lines = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            List<CSVRecord> records = parser.getRecords();
            for (int i = 0; i < records.size(); i++) {
                int start = (int) records.get(i).getCharacterPosition();
                int end = i + 1 < records.size() ? (int) records.get(i + 1).getCharacterPosition() : text.length();
                while (end > start && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
                    end--;
                }
                lines.add(new SheetLine(records.get(i).toList(), text.substring(start, end)));
            }
            return lines;
        } catch (IOException | UncheckedIOException splitAtTheWrongSeparator) {
            return List.of();
        }
    }

    private static int refColumn(SheetLine header) {
        return IntStream.range(0, header.cells.size())
                .filter(i -> Words.role(header.cell(i)).equals(Optional.of(Role.REF)))
                .findFirst()
                .orElse(-1);
    }

    private static boolean isPlain(String heading, Vocabulary vocabulary) {
        return vocabulary.isInput(Item.inputName(heading))
                || !(heading.equals(Role.RECOGNISED.toString())
                        || Words.role(heading).filter(STRUCTURAL::contains).isPresent()
                        || !InputColumns.unit(heading).isEmpty()
                        || vocabulary.headings().knows(heading));
    }

    private void index(SheetLine line, String key) {
        if (line.keys.put(Designators.key(key), key) == null) {
            byKey.computeIfAbsent(Designators.key(key), absent -> new ArrayList<>())
                    .add(line);
        }
    }

    private List<SheetLine> linesOf(String key) {
        return byKey.getOrDefault(Designators.key(key), List.of());
    }

    private int column(String input) {
        return IntStream.range(0, header.cells.size())
                .filter(i -> Item.inputName(header.cell(i)).equals(input))
                .findFirst()
                .orElse(-1);
    }

    private int madeColumn(String input) {
        for (String needed : input.equals(MAKERS_RATE.get(0)) ? MAKERS_RATE : List.of(input)) {
            if (column(needed) < 0) {
                header.cells.add(needed);
            }
        }
        return column(input);
    }

    /** Whether some row gives the input to this designator, which may have a path before it. */
    public boolean gives(String key, String input) {
        int column = column(input);
        return linesOf(key).stream().anyMatch(line -> !line.cell(column).isEmpty());
    }

    /** Gives these designators a value, or with an empty one takes theirs away. All others keep what they had. */
    public void set(List<String> keys, String input, String value) {
        if (value.isEmpty() && keys.stream().noneMatch(key -> gives(key, input))) {
            return;
        }
        int column = madeColumn(input);
        Map<String, String> wanted = new LinkedHashMap<>();
        keys.forEach(key -> wanted.put(Designators.key(key), key));
        Set<String> done = new HashSet<>();
        for (SheetLine line :
                keys.stream().flatMap(key -> linesOf(key).stream()).distinct().toList()) {
            boolean whole = wanted.keySet().containsAll(line.keys.keySet());
            if (line.cell(column).isEmpty() && (value.isEmpty() || !whole || done.containsAll(line.keys.keySet()))) {
                continue;
            }
            SheetLine own = whole ? line : divided(line, wanted.keySet());
            if (!own.cell(column).equals(DelimitedText.escape(value))) {
                own.set(column, DelimitedText.escape(value));
            }
            done.addAll(own.keys.keySet());
        }
        wanted.keySet().removeAll(done);
        if (!value.isEmpty() && !wanted.isEmpty()) {
            added(List.of(), wanted.values()).set(column, DelimitedText.escape(value));
        }
    }

    /** Makes these designators a line of their own. */
    public void setApart(List<String> keys) {
        added(List.of(), keys).set(madeColumn(Cells.NOTES), Cells.OWN_LINE);
    }

    /** Moves some of a row's designators to a copy of it. */
    private SheetLine divided(SheetLine line, Set<String> leaving) {
        List<String> moved = line.keys.values().stream()
                .filter(key -> leaving.contains(Designators.key(key)))
                .toList();
        moved.forEach(key -> linesOf(key).remove(line));
        line.keys.keySet().removeAll(leaving);
        line.set(refColumn, refs(line.keys.values()));
        return added(line.cells, moved);
    }

    /** At the end, so that the rows which the audit cites keep their numbers. */
    private SheetLine added(List<String> cells, Collection<String> keys) {
        SheetLine line = new SheetLine(cells, null);
        line.set(refColumn, refs(keys));
        keys.forEach(key -> index(line, key));
        lines.add(line);
        return line;
    }

    private static String refs(Collection<String> keys) {
        return DelimitedText.escape(String.join(", ", keys));
    }

    public String text() {
        List<SheetLine> kept = lines.stream().filter(line -> !isEmptied(line)).toList();
        // A file with no rows could not be read.
        boolean anyLeft = kept.stream().anyMatch(line -> !line.keys.isEmpty() && line.cells.size() > 1);
        StringBuilder text = new StringBuilder(mark);
        int width = header.cells.size();
        for (SheetLine line : anyLeft ? kept : lines) {
            if (line.written == null) {
                text.append(IntStream.range(0, Math.max(width, line.cells.size()))
                        .mapToObj(i -> quoted(i < line.cells.size() ? line.cells.get(i) : ""))
                        .collect(Collectors.joining(format.getDelimiterString())));
            } else if (line.equals(header)) {
                text.append(line.written);
                header.cells
                        .subList(line.width, width)
                        .forEach(heading ->
                                text.append(format.getDelimiterString()).append(heading));
            } else {
                boolean data = line.width == header.width && !line.keys.isEmpty();
                text.append(line.written).append(format.getDelimiterString().repeat(data ? width - line.width : 0));
            }
            text.append(lineEnd);
        }
        return text.toString();
    }

    private boolean isEmptied(SheetLine line) {
        return line.written == null
                && !line.equals(header)
                && IntStream.range(0, line.cells.size())
                        .allMatch(i -> i == refColumn || line.cell(i).isEmpty());
    }

    /** Any separator is quoted, as the reader tells the file's own by trying each. */
    private static String quoted(String cell) {
        return cell.chars().anyMatch(c -> ",;\t|\"\r\n".indexOf(c) >= 0)
                ? '"' + cell.replace("\"", "\"\"") + '"'
                : cell;
    }
}
