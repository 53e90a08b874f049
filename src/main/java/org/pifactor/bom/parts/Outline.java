package org.pifactor.bom.parts;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pifactor.bom.columns.Column;
import org.pifactor.bom.columns.Layout;
import org.pifactor.bom.columns.NamedRows;
import org.pifactor.bom.rows.GridRow;
import org.pifactor.bom.rows.Limits;
import org.pifactor.bom.words.Designators;
import org.pifactor.bom.words.Levels;
import org.pifactor.bom.words.Role;
import org.pifactor.bom.words.Words;
import org.pifactor.design.Item;
import org.pifactor.text.Names;

/** Nests the lines of a list by their levels: a line that deeper ones follow holds them. */
final class Outline {
    private static final int DOUBLES_NAMED = 5;

    /** An assembly that is being filled. */
    private static final class Open {
        final List<Item> holder;
        final int level;
        final List<Item> parts = new ArrayList<>();
        final Map<String, Integer> rowByDesignator = new HashMap<>();

        final @Nullable GridRow indented;
        final int step;

        /** {@code indented} is its first row, if nothing but an indent of {@code step} spaces put it there. */
        Open(List<Item> holder, int level, @Nullable GridRow indented, int step) {
            this.holder = holder;
            this.level = level;
            this.indented = indented;
            this.step = step;
        }
    }

    private final Deque<Open> open = new ArrayDeque<>(List.of(new Open(List.of(), Integer.MIN_VALUE, null, 0)));

    /** The first row inside each assembly that only an indent made. */
    final NamedRows indented = new NamedRows();

    private boolean sawAssembly;

    private List<Item> last = List.of();
    private int lastLevel;
    private int lastRow;

    /** Whether the last line could hold others without losing a part of its own. */
    private boolean lastMayHold() {
        return last.size() == 1
                && (last.get(0).isAssembly()
                        || (last.get(0).type().isEmpty()
                                && !Designators.isList(last.get(0).ref())));
    }

    boolean isEmpty() {
        return last.isEmpty();
    }

    void add(List<Item> items, GridRow row, LineReader reader) {
        Layout layout = reader.layout();
        boolean stated = layout.has(Role.LEVEL);
        int level = stated ? statedLevel(row, reader) : indentedLevel(row, reader);
        List<Item> line = items;
        if (level < 0) {
            String warning = "the level " + Names.quote(layout.text(Role.LEVEL, row))
                    + " is no number, so the line is put beside the one above it";
            line = items.stream()
                    .map(item -> item.toBuilder().warn(warning).build())
                    .toList();
            level = lastLevel;
        }
        if (!last.isEmpty() && level > lastLevel) {
            // "Level" may be a grade. One line that is called an assembly shows that it is not.
            sawAssembly |= isCalledAssembly(last.get(0));
            if (!sawAssembly) {
                layout.all(Role.LEVEL).forEach(column -> reader.account().recounted(column, row));
            }
            if (open.size() >= Item.MAX_DEPTH - 1) {
                throw Limits.exceeded(line.get(0).place(), Item.MAX_DEPTH, "levels", "flatten the list");
            }
            open.push(new Open(last, lastLevel, stated ? null : row, level - lastLevel));
        } else {
            placeLast();
            while (open.element().level >= level) {
                close();
            }
        }
        last = line;
        lastLevel = level;
        lastRow = row.number();
    }

    private static int statedLevel(GridRow row, LineReader reader) {
        String cell = reader.layout().text(Role.LEVEL, row);
        // Where lines are numbered 1, 1.1, 2, a plain number is a line of the top level.
        return reader.table().layout().outlineNumbers() && cell.matches("\\d+") ? 1 : Levels.depth(cell);
    }

    /** Only a line without designators can hold others, and a space after a separator is no indent. */
    private int indentedLevel(GridRow row, LineReader reader) {
        int indent = 0;
        for (Column column : reader.layout().columns()) {
            if (Titles.IDENTITY.contains(column.role()) || column.role() == Role.REF) {
                indent = Math.max(indent, row.indent(column.index()));
            }
        }
        if (indent <= lastLevel || last.isEmpty()) {
            return indent;
        }
        return !lastMayHold()
                        || (indent == lastLevel + 1 && reader.table().grid().isDelimited())
                ? lastLevel
                : indent;
    }

    private static boolean isCalledAssembly(Item item) {
        return item.isAssembly()
                || item.ref().matches("A\\d+")
                || Stream.of("description", "value", "part_number")
                        .anyMatch(name ->
                                Words.namesAssembly(item.input(name).orElse("").toString()));
    }

    /** A stray space must make no assembly, so an indent needs two of three signs. */
    private static boolean isStray(Open closed) {
        return Stream.of(closed.step > 1, closed.parts.size() > 1, isCalledAssembly(closed.holder.get(0)))
                        .filter(sign -> sign)
                        .count()
                < 2;
    }

    List<Item> finish() {
        placeLast();
        last = List.of();
        while (open.size() > 1) {
            close();
        }
        return open.element().parts;
    }

    private void placeLast() {
        Open into = open.element();
        for (Item item : last) {
            List<String> doubles = new ArrayList<>();
            for (String name : Designators.ofRef(item.ref())) {
                Integer earlier = Designators.isShaped(name) && !name.endsWith("?")
                        ? into.rowByDesignator.putIfAbsent(Designators.key(name), lastRow)
                        : null;
                if (earlier != null && doubles.size() < DOUBLES_NAMED) {
                    doubles.add(
                            name + (earlier == lastRow ? " appears twice on this row" : " is also on row " + earlier));
                }
            }
            into.parts.add(
                    doubles.isEmpty()
                            ? item
                            : item.toBuilder()
                                    .warn(String.join(", ", doubles)
                                            + "; a designator that appears twice counts twice, so"
                                            + " delete one if they are the same part")
                                    .build());
        }
    }

    private void close() {
        Open closed = open.pop();
        if (closed.indented != null) {
            if (isStray(closed)) {
                open.element().parts.addAll(closed.holder);
                open.element().parts.addAll(closed.parts);
                return;
            }
            indented.add(closed.indented);
        }
        for (Item holder : closed.holder) {
            Item.Builder assembly = holder.toBuilder().parts(closed.parts);
            if (holder.type().isEmpty()) {
                holder.input("description").ifPresent(description -> assembly.with("name", description));
                if (holder.ref().startsWith("#")) {
                    Cells.partNumbers(holder).stream().findFirst().ifPresent(assembly::ref);
                } else if (Designators.isList(holder.ref())
                        && !Designators.letters(holder.ref()).equals("A")) {
                    assembly.warn(Names.quote(holder.ref()) + " is read as an assembly of the deeper lines under it,"
                            + " and has no rate of its own; if it is a part, mend the levels");
                }
            }
            open.element().parts.add(assembly.build());
        }
    }
}
