package org.pifactor.bom.columns;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.pifactor.bom.boards.BoardFile;
import org.pifactor.bom.boards.BoardFormats;
import org.pifactor.bom.rows.AlignedText;
import org.pifactor.bom.rows.DelimitedText;
import org.pifactor.bom.rows.EagleText;
import org.pifactor.bom.rows.Grid;
import org.pifactor.bom.rows.InteractiveBom;
import org.pifactor.bom.rows.Source;
import org.pifactor.bom.rows.Text;
import org.pifactor.bom.words.Words;
import org.pifactor.bom.workbooks.Book;
import org.pifactor.design.InputException;
import org.pifactor.text.Node;

/** Tells a file's format from its bytes, and hands it over as a tree or as a table. */
public final class Document {
    /** Makes something of a table. */
    public interface TableUse<T> {
        T read(HeadedTable table, Request request) throws IOException;
    }

    private static final Pattern JSON = Pattern.compile("\\s*+(?:\\{|\\[\\s*+[\\[{\\]])");
    private static final Pattern YAML_KEY =
            Pattern.compile("(?:- ++)?[\"']?[^\\s,;\"{][^\t,;:]{0,200}:(?: .*)?|-|- ++\\{.*");
    private static final Pattern YAML_PARTS =
            Pattern.compile("(?im)^ *+(?:[\"']?parts[\"']? *+:[ \t]*+(?:$|[\\[#&*])|- ++\\{? *+[\"']?\\w++[\"']?: )");

    private static final String PDF = "25504446";
    private static final char NO_BREAK_SPACE = 0xA0;
    private static final Pattern FENCE_OR_COMMENT = Pattern.compile("(?m)^(?:```\\w*+|//[^\r\n]*+)$");
    private static final Pattern SPACES_AROUND_KEY = Pattern.compile("(?m)^[- \\xA0]*+(?:\\w++:\\xA0)?");

    private Document() {}

    public static <T> T read(Path file, Supplier<Request> request, Function<Node, T> fromTree, TableUse<T> fromTable) {
        return read(Source.opened(file), request, fromTree, fromTable);
    }

    public static <T> T read(
            Source source, Supplier<Request> request, Function<Node, T> fromTree, TableUse<T> fromTable) {
        Path file = source.path();
        try {
            BoardFormats.refuseBinary(source);
            Optional<Book> workbook = Book.open(source);
            if (workbook.isPresent()) {
                try (Book book = workbook.get()) {
                    return fromGrids(source, book.sheets(), request.get(), fromTable);
                }
            }
            if (HexFormat.of().formatHex(source.start(4)).equals(PDF)) {
                throw new InputException(file + ": a PDF cannot be read; export the list as CSV or .xlsx");
            }
            Text text = Text.of(source);
            String start = unpasted(text.start());
            boolean keyed = startsWithKey(start);
            if (isSystem(text)) {
                return fromTree.apply(tree(text));
            }
            Optional<Grid> page =
                    text.start().stripLeading().startsWith("<") ? InteractiveBom.reading(text) : Optional.empty();
            Optional<Grid> only =
                    page.isPresent() ? page : BoardFormats.read(text).map(BoardFile::asList);
            if (only.isPresent()) {
                return fromGrids(source, List.of(only.get()), request.get(), fromTable);
            }
            text.requireRowsWithinLimit();
            List<Grid> readings = new ArrayList<>(
                    EagleText.reading(text).map(List::of).orElseGet(() -> DelimitedText.readings(text)));
            AlignedText.reading(text).ifPresent(readings::add);
            Request asked = request.get();
            Optional<HeadedTable> table =
                    keyed && isAllKeys(start) ? Optional.empty() : HeadedTable.find(readings, asked);
            if (table.isEmpty() && (keyed || Words.lower(source.name()).matches("(?s).*\\.(json|ya?ml)"))) {
                return fromTree.apply(tree(text));
            }
            return fromTable.read(table.orElseThrow(() -> noTable(source, asked)), asked);
        } catch (IOException e) {
            throw Source.unreadable(file, e);
        } catch (UncheckedIOException e) {
            throw Source.unreadable(file, Objects.requireNonNull(e.getCause()));
        }
    }

    /** The keys of a system file; empty for anything else. It needs no packs, so those keys can choose them. */
    public static Optional<Node> systemTree(Source source) {
        try {
            BoardFormats.refuseBinary(source);
            if (HexFormat.of().formatHex(source.start(4)).matches("d0cf11e0|504b0304|" + PDF)) {
                return Optional.empty();
            }
            Text text = Text.of(source);
            return isSystem(text) ? Optional.of(tree(text)) : Optional.empty();
        } catch (IOException e) {
            throw Source.unreadable(source.path(), e);
        }
    }

    private static boolean isSystem(Text text) {
        String start = unpasted(text.start());
        return JSON.matcher(text.start()).lookingAt()
                || (startsWithKey(start) && YAML_PARTS.matcher(start).find());
    }

    public static Node tree(Path file) {
        return tree(Source.opened(file));
    }

    public static Node tree(Source source) {
        try {
            return tree(Text.of(source));
        } catch (IOException e) {
            throw Source.unreadable(source.path(), e);
        }
    }

    /** YAML can start with a bracket too. Only its name tells it from JSON with a fault, which must be reported. */
    private static Node tree(Text text) throws IOException {
        String name = text.source().name();
        String whole = unpasted(text.whole("JSON or YAML"));
        if (!JSON.matcher(whole).lookingAt()) {
            return Node.yaml(name, whole);
        }
        try {
            return Node.json(name, whole);
        } catch (InputException e) {
            if (Words.lower(name).matches("(?s).*\\.ya?ml")) {
                return Node.yaml(name, whole);
            }
            throw e;
        }
    }

    /** Blanks what comes with text copied from a page: code fences, comment lines, and no-break spaces around keys. */
    private static String unpasted(String text) {
        boolean pasted = text.contains("```") || text.contains("//") || text.indexOf(NO_BREAK_SPACE) >= 0;
        if (!pasted) {
            return text;
        }
        String unfenced = FENCE_OR_COMMENT.matcher(text).replaceAll("");
        return SPACES_AROUND_KEY
                .matcher(unfenced)
                .replaceAll(spaces -> spaces.group().replace(NO_BREAK_SPACE, ' '));
    }

    private static List<String> firstLines(String start) {
        return start.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.matches("(?s)#.*|%.*|---.*"))
                .limit(Grid.HEAD_ROWS)
                .toList();
    }

    private static boolean startsWithKey(String start) {
        List<String> lines = firstLines(start);
        return !lines.isEmpty()
                && (YAML_KEY.matcher(lines.get(0)).matches() || lines.get(0).matches("(?s)\\{.*|\"[^\"]*\":( .*)?"));
    }

    private static boolean isAllKeys(String start) {
        return firstLines(start).stream().allMatch(line -> line.contains(": ") || line.endsWith(":"));
    }

    private static <T> T fromGrids(Source source, List<Grid> grids, Request request, TableUse<T> reader)
            throws IOException {
        return reader.read(HeadedTable.find(grids, request).orElseThrow(() -> noTable(source, request)), request);
    }

    private static InputException noTable(Source source, Request request) {
        return new InputException(source.name() + ": "
                + switch (request.purpose()) {
                    case DESIGN ->
                        "no parts list was found; it needs a row of headings such as Designator, Quantity, Value and"
                                + " Description, or a column mapping NAME=HEADING to name them, as in the column mapping ref=Position";
                    case LIBRARY ->
                        "no library was found; it needs the heading part_number, and inputs such as type or rated_power";
                    case STRESSES ->
                        "no stresses were found; they need the heading ref, and inputs such as power or voltage";
                });
    }
}
