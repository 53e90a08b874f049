package org.pifactor.bom.parts;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pifactor.bom.columns.ColumnFinder;
import org.pifactor.bom.columns.ColumnSample;
import org.pifactor.bom.columns.HeadedTable;
import org.pifactor.bom.columns.Layout;
import org.pifactor.bom.columns.NamedRows;
import org.pifactor.bom.columns.Request;
import org.pifactor.bom.rows.GridRow;
import org.pifactor.bom.words.Designators;
import org.pifactor.bom.words.Levels;
import org.pifactor.bom.words.Role;
import org.pifactor.bom.words.Words;
import org.pifactor.design.InputException;
import org.pifactor.design.Item;
import org.pifactor.text.Names;

/** Reads a table as a design: gives each row to a line, or names it as skipped. */
public final class ListReader {
    /** The type of the row that holds the inputs of the whole design. */
    public static final String SYSTEM = "system";

    private final Request request;
    private final Item.Builder system;
    private final Outline outline = new Outline();
    private final List<Runnable> findings = new ArrayList<>();

    private Skipped skipped = new Skipped();
    private HeadedTable table;
    private GridRow header;
    private Layout layout;
    private LineReader lines;
    private boolean underUnfittedTitle;
    private boolean inRepeatedListing;

    /** The line that the next row may continue. */
    private @Nullable WrappedLine pending;

    /** The rows of one sheet that became no line of their own. */
    private static final class Skipped {
        final NamedRows titles = new NamedRows();
        final NamedRows doubtful = new NamedRows();
        final NamedRows repeated = new NamedRows();
        final NamedRows wrapped = new NamedRows();
        final NamedRows alternatives = new NamedRows();

        void tell(Consumer<String> note, Consumer<String> warn) {
            titles.tell(note, "skipped as titles or footers: ", "");
            repeated.tell(note, "skipped as a second listing of the same parts: ", "");
            wrapped.tell(note, "read as going on with the line above: ", "");
            doubtful.tell(warn, "not read as parts: ", "; a part needs a designator or a quantity, under the header");
            alternatives.tell(
                    warn,
                    "not counted, as they share merged designators with the line above: ",
                    "; give each a quantity if it is another part");
        }
    }

    private ListReader(HeadedTable first, Request request) {
        this.request = request;
        system = Item.assembly("").place(first.grid().name());
        table = first;
        header = first.header();
        layout = first.layout();
        lines = new LineReader(first, layout, request);
    }

    public static Item read(HeadedTable table, Request request) throws IOException {
        ListReader reader = new ListReader(table, request);
        reader.readSheet("");
        for (HeadedTable next : table.further()) {
            reader.table = next;
            reader.skipped = new Skipped();
            reader.underUnfittedTitle = false;
            reader.inRepeatedListing = false;
            reader.start(next.header(), next.layout());
            reader.readSheet("sheet " + Names.quote(next.grid().sheet()) + ": ");
        }
        return reader.finish(table);
    }

    private void start(GridRow newHeader, Layout newLayout) {
        if (!newLayout.columns().equals(layout.columns())) {
            flush();
        }
        header = newHeader;
        layout = newLayout;
        lines = new LineReader(table, layout, request);
    }

    private void readSheet(String sheet) throws IOException {
        system.note(sheet + "read as " + table.grid().form() + "; " + layout);
        table.warnings().forEach(warning -> system.warn(sheet + warning));
        for (GridRow title : table.titles()) {
            boolean likePart = Designators.isList(layout.refs(title))
                    && layout.count(title).stated();
            (likePart ? skipped.doubtful : skipped.titles).add(title);
        }
        Set<LineReader> readers = new LinkedHashSet<>();
        table.scan(row -> {
            readers.add(lines);
            take(row);
        });
        // The sheet's last line may go on, so these wait until all is read.
        Skipped rows = skipped;
        Consumer<String> warn = warning -> system.warn(sheet + warning);
        findings.add(() -> {
            readers.forEach(reader -> reader.tell(warn));
            rows.tell(note -> system.note(sheet + note), warn);
        });
    }

    private Item finish(HeadedTable first) {
        flush();
        List<Item> parts = outline.finish();
        if (parts.isEmpty()) {
            throw new InputException(
                    first.place(first.header()) + ": no parts follow the headings; export the list again");
        }
        findings.forEach(Runnable::run);
        outline.indented.tell(
                system::warn,
                "the line above each of these indented rows is read as an assembly, with no rate of its own: ",
                "; if it is a part, take the indents out");
        return system.parts(parts).build();
    }

    private void take(GridRow row) {
        String refs = layout.refs(row);
        boolean designated = Designators.isList(refs);
        boolean typed = request.vocabulary().isType(layout.text(Role.TYPE, row));
        WrappedLine line = pending;
        if (table.grid().hasOnePartInEachRow()) {
            flush();
            pending = new WrappedLine(lines, row, false);
        } else if (inRepeatedListing) {
            skipped.repeated.add(row);
        } else if (layout.text(Role.TYPE, row).equalsIgnoreCase(SYSTEM)) {
            readSystem(row);
        } else if (!designated && !layout.count(row).stated() && isHeader(row)) {
            skipped.titles.add(row);
        } else if (!typed && Titles.isLabelled(layout, row, designated)) {
            boolean unreadable =
                    layout.hasQuantity(row) && !layout.count(row).stated() && Titles.isWordedBesideLabel(layout, row);
            skip(row, unreadable ? skipped.doubtful : skipped.titles);
        } else if (line != null
                && !layout.hasQuantity(row)
                && layout.all(Role.REF).stream().anyMatch(column -> row.isCarried(column.index()))) {
            skipped.alternatives.add(row);
        } else if (line == null || !line.take(row, table.place(row), skipped.wrapped)) {
            flush();
            if (designated || typed || isPart(row, refs)) {
                pending = new WrappedLine(lines, row, underUnfittedTitle);
            } else {
                boolean worded =
                        said(row) > 0 || IntStream.range(0, row.width()).anyMatch(row::isUnworked);
                skip(row, worded ? skipped.doubtful : skipped.titles);
            }
        }
    }

    /** A header that comes again, on a new page or over another table, which may have other columns. */
    private boolean isHeader(GridRow row) {
        if (row.texts().equals(header.texts()) && row.cell(0).equals(header.cell(0))) {
            return true;
        }
        boolean headed = row.texts().size() > 2
                && row.texts().stream()
                        .anyMatch(text -> Words.role(text)
                                .filter(role -> role == Role.REF || role == Role.QUANTITY)
                                .isPresent());
        if (!headed || HeadedTable.score(row, request) < 3) {
            return false;
        }
        start(row, ColumnFinder.layout(request, table.grid().name(), row, new ColumnSample(List.of())));
        system.warn("row " + row.number() + " starts another table, whose parts count too; " + layout);
        return true;
    }

    private long said(GridRow row) {
        return Titles.IDENTITY.stream()
                .filter(role -> !layout.text(role, row).isEmpty())
                .count();
    }

    private boolean isPart(GridRow row, String refs) {
        if (layout.count(row).stated()) {
            // Beside a quantity any name will do, under whatever heading.
            return said(row) > 0
                    || !refs.isEmpty()
                    || layout.columns().stream()
                            .anyMatch(column -> column.role() != Role.QUANTITY && Titles.hasLetter(column.text(row)));
        }
        if (table.header().isEmpty() && outline.isEmpty()) {
            return false; // Without known headings, the first row is likely to hold unknown ones.
        }
        long said = said(row) + (refs.isEmpty() ? 0 : 1);
        boolean enough = layout.hasQuantity(row)
                || Levels.depth(layout.text(Role.LEVEL, row)) >= 0
                || (!layout.has(Role.REF) && !layout.has(Role.QUANTITY));
        return said > (enough ? 0 : 1);
    }

    private void skip(GridRow row, NamedRows named) {
        if (row.texts().size() == 1) {
            String title = row.toString();
            inRepeatedListing =
                    (pending != null || !outline.isEmpty()) && Words.REPEATED_LISTINGS.contains(Words.fold(title));
            underUnfittedTitle = Titles.headsUnfitted(title);
        }
        named.add(row);
    }

    private void readSystem(GridRow row) {
        lines.account().see(row).forEach(system::warn);
        Item top = Cells.read(layout, row, Set.of()).build();
        top.inputs().forEach(system::with);
        top.settings().forEach(system::set);
        top.accepted().forEach(system::accept);
        top.errors().forEach(system::error);
    }

    private void flush() {
        WrappedLine line = pending;
        if (line != null) {
            pending = null;
            outline.add(line.reader.read(line.row(), line.refs(), line.underUnfittedTitle), line.row(), line.reader);
        }
    }
}
