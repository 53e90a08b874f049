package org.pifactor.bom.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pifactor.Predictor;
import org.pifactor.bom.boards.BoardFile;
import org.pifactor.bom.boards.BoardFormats;
import org.pifactor.bom.boards.Connections;
import org.pifactor.bom.columns.Document;
import org.pifactor.bom.columns.HeadedTable;
import org.pifactor.bom.columns.Purpose;
import org.pifactor.bom.columns.Request;
import org.pifactor.bom.columns.Vocabulary;
import org.pifactor.bom.parts.ListReader;
import org.pifactor.bom.rows.Source;
import org.pifactor.design.InputException;
import org.pifactor.design.Item;
import org.pifactor.text.Names;
import org.pifactor.text.Node;
import org.pifactor.text.Numbers;

/** Puts one design together from its file and those that it names: boards, stresses and libraries. */
public final class DesignAssembler {
    private static final int DEEPEST = 8;
    private static final int MOST_BOARDS = 5_000;
    private static final long MOST_LINES = 2_000_000;

    private final Vocabulary vocabulary;
    private final FilesRead files;
    private final ReadOptions options;
    private final ProjectKeys keys;
    private final List<String> subtotals;
    private final ColumnLabels labels;

    /** The files that are being read, from the outermost. */
    private final List<Path> open = new ArrayList<>();

    private int boards;
    private long lines;

    private DesignAssembler(Vocabulary vocabulary, FilesRead files, ReadOptions options, ProjectKeys keys) {
        this.vocabulary = vocabulary;
        this.files = files;
        this.options = options;
        this.keys = keys;
        subtotals = (options.subtotals().isEmpty()
                        ? keys.all(ProjectKeys.SUBTOTALS).stream().map(Node::text)
                        : options.subtotals().stream())
                .map(String::strip)
                .distinct()
                .toList();
        labels = new ColumnLabels(subtotals);
    }

    /**
     * The design in a file, without its {@linkplain ProjectKeys#SETTINGS settings}, which are for the caller.
     *
     * @param tree the file's keys, if {@link Document#systemTree} found it to have some
     * @param predictor asked for only if a column's meaning depends on each line's type
     */
    public static Item read(
            Source source,
            Optional<Node> tree,
            ReadOptions options,
            FilesRead files,
            Vocabulary vocabulary,
            Supplier<Predictor> predictor) {
        DesignAssembler assembler = new DesignAssembler(vocabulary, files, options, new ProjectKeys(tree));
        Item design = TypedColumns.settle(assembler.top(source, tree), vocabulary, predictor);
        assembler.labels.requireFound(vocabulary, source.name());
        return design.toBuilder()
                .dossier(assembler.keys.dossier(assembler.subtotals, files.sources()))
                .build();
    }

    private Item top(Source source, Optional<Node> tree) {
        open.add(source.path());
        Item design = tree.isPresent()
                ? system(tree.get(), options.columns(), options.sheet())
                : file(source, options.columns(), options.sheet());
        List<Path> stresses = options.stresses().isEmpty() ? named(keys.all("stresses")) : options.stresses();
        List<Path> libraries = options.libraries().isEmpty() ? named(keys.all("library")) : options.libraries();
        Item.Builder connected = connected(
                design,
                options.netlist().or(() -> netlist(keys.find(ProjectKeys.NETLIST))),
                keys.find(ProjectKeys.NETS))
                .toBuilder();
        options.nets().forEach(connected::net);
        return withSideFiles(connected.build(), stresses, libraries);
    }

    private Item file(Source source, List<Map.Entry<String, String>> columns, String sheet) {
        FileContent content = files.read(
                source,
                FileContent.class,
                List.of(columns, sheet, subtotals),
                () -> Document.read(
                        source,
                        () -> new Request(Purpose.DESIGN, vocabulary, columns, sheet),
                        root -> new FileContent(included(root, system(root, columns, sheet)), null),
                        (table, request) -> list(source, table, request)),
                read -> read.labels != null);
        if (content.labels != null) {
            labels.include(content.labels);
        }
        return content.design;
    }

    /** {@code labels} has the headings of a list, and is null for a system file. */
    private record FileContent(Item design, @Nullable ColumnLabels labels) {}

    private FileContent list(Source source, HeadedTable table, Request request) throws IOException {
        ColumnLabels own = new ColumnLabels(subtotals);
        Item list = own.addTo(ListReader.read(table, request), table);
        return new FileContent(
                table.grid() instanceof BoardFile board
                        ? Connections.ofOwnList(list, board, files.folder().name(source.path()))
                        : list,
                own);
    }

    private Optional<Path> netlist(Optional<Node> written) {
        return written.map(path -> files.folder().file(current(), path));
    }

    private Item connected(Item design, Optional<Path> netlist, Optional<Node> nets) {
        Item whole = design;
        if (netlist.isPresent()) {
            Source source = files.open(netlist.get());
            BoardFile board =
                    files.read(source, BoardFile.class, List.of(), () -> BoardFormats.netlist(source), read -> true);
            String sheets = Connections.hasSheets(board) ? labels.askedAs(Connections.SHEET) : "";
            whole = Connections.beside(design, board, files.folder().name(netlist.get()), sheets);
        }
        Item.Builder declared = whole.toBuilder();
        nets.map(NetVoltages::read).ifPresent(volts -> volts.forEach(declared::net));
        return declared.build();
    }

    private Item system(Node root, List<Map.Entry<String, String>> columns, String sheet) {
        if (!columns.isEmpty() || !sheet.isEmpty()) {
            throw new InputException(root.file()
                    + ": a system file has no columns or sheets; drop the column mapping and the choice of sheet,"
                    + " or write `columns` and `sheet` beside the `bom` that needs them");
        }
        return SystemTree.read(root, this::withFiles, vocabulary::isInput);
    }

    /** A board may have a project of its own, of which only the design and its side files count here. */
    private Item included(Node root, Item design) {
        ProjectKeys own = new ProjectKeys(Optional.of(root));
        List<String> unused = Stream.concat(
                        ProjectKeys.SETTINGS.stream(), Stream.of(ProjectKeys.DOCUMENT, ProjectKeys.SUBTOTALS))
                .filter(key -> own.find(key).isPresent())
                .toList();
        Item connected = connected(design, netlist(own.find(ProjectKeys.NETLIST)), own.find(ProjectKeys.NETS));
        Item whole = withSideFiles(connected, named(own.all("stresses")), named(own.all("library")));
        return unused.isEmpty()
                ? whole
                : whole.toBuilder()
                        .warn("not used, as only the outermost project sets them: " + String.join(", ", unused))
                        .build();
    }

    /** An item with what its {@linkplain SystemTree#FILE_KEYS file keys} name. */
    private Item withFiles(Item item, Map<String, Node> named) {
        Node bom = named.get("bom");
        Item whole = item;
        if (bom != null) {
            whole = holding(item, board(bom, named), bom);
        } else {
            named.forEach((key, value) -> {
                if (key.equals("columns") || key.equals("sheet")) {
                    throw value.error(Names.quote(key) + " says how a list is read; put it beside a `bom`");
                }
            });
        }
        whole = connected(
                whole,
                netlist(Optional.ofNullable(named.get(ProjectKeys.NETLIST))),
                Optional.ofNullable(named.get(ProjectKeys.NETS)));
        return withSideFiles(whole, named(named.get("stresses")), named(named.get("library")));
    }

    private Item board(Node bom, Map<String, Node> named) {
        Path file = files.folder().file(current(), bom);
        if (open.stream().map(ProjectFolder::real).anyMatch(ProjectFolder.real(file)::equals)) {
            throw bom.error(bom + " includes itself, by way of "
                    + open.stream().map(files.folder()::name).collect(Collectors.joining(", then "))
                    + "; name a parts list, or another system file");
        }
        if (open.size() > DEEPEST) {
            throw bom.error("files include one another more than " + DEEPEST + " deep; flatten them");
        }
        List<Map.Entry<String, String>> columns = new ArrayList<>();
        Optional.ofNullable(named.get("columns"))
                .ifPresent(all -> all.fields()
                        .forEach((name, heading) -> columns.add(
                                Map.entry(name.strip(), heading.text().strip()))));
        String sheet = Optional.ofNullable(named.get("sheet")).map(Node::text).orElse("");
        open.add(file);
        Item board = file(files.open(file), columns, sheet.strip());
        open.remove(open.size() - 1);
        lines += board.parts().size();
        if (++boards > MOST_BOARDS || lines > MOST_LINES) {
            throw bom.error("the project has more than " + Numbers.grouped(MOST_BOARDS) + " boards or "
                    + Numbers.grouped(MOST_LINES) + " lines; give equal boards a `quantity` instead");
        }
        return board;
    }

    /** The holder's own values replace those at the top of the board's file, and its own parts follow the board's. */
    private Item holding(Item holder, Item board, Node bom) {
        String name = files.folder().name(ProjectFolder.beside(current(), bom));
        Item.Builder whole = holder.toBuilder()
                .parts(Stream.concat(board.parts().stream(), holder.parts().stream())
                        .toList());
        board.inputs().forEach((input, value) -> {
            Object own = holder.inputs().get(input);
            if (own == null) {
                whole.with(input, value, name);
            } else if (!own.equals(value)) {
                whole.note(input + " " + Names.quote(value) + " of " + name + " is replaced by " + Names.quote(own));
            }
        });
        board.netlist().ifPresent(whole::netlist);
        board.nets().forEach(whole::net);
        board.settings().forEach(whole::set);
        holder.settings().forEach(whole::set);
        board.accepted().forEach(whole::accept);
        holder.accepted().forEach(whole::accept);
        board.overrides().forEach((factor, override) -> whole.override(factor, override.value(), override.reason()));
        board.notes().forEach(note -> whole.note(name + ": " + note));
        board.warnings().forEach(warning -> whole.warn(name + ": " + warning));
        board.errors().forEach(error -> whole.error(name + ": " + error));
        return whole.build();
    }

    private Item withSideFiles(Item design, List<Path> stresses, List<Path> libraries) {
        Item whole = design;
        for (Path path : stresses) {
            whole = Stresses.apply(sideFile(path, Purpose.STRESSES), whole);
        }
        return libraries.isEmpty()
                ? whole
                : Library.apply(
                        libraries.stream()
                                .map(path -> sideFile(path, Purpose.LIBRARY))
                                .toList(),
                        whole);
    }

    private SideFile sideFile(Path path, Purpose purpose) {
        return SideFile.read(files.open(path), files.folder().name(path), purpose, vocabulary);
    }

    private List<Path> named(@Nullable Node paths) {
        return paths == null ? List.of() : named(ProjectKeys.each(paths));
    }

    private List<Path> named(List<Node> paths) {
        return paths.stream().map(path -> files.folder().file(current(), path)).toList();
    }

    private Path current() {
        return open.get(open.size() - 1);
    }
}
