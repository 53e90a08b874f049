package org.pifactor.bom.boards;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.pifactor.bom.rows.Grid;
import org.pifactor.bom.rows.GridRow;
import org.pifactor.bom.rows.Limits;
import org.pifactor.bom.words.Words;
import org.pifactor.design.InputException;
import org.pifactor.design.Netlist;

/** What a design file holds. As a table, it has a row for each component, numbered by its line, and a column for each field. */
public final class BoardFile implements Grid {
    private static final long MOST_CELLS = 100_000_000;

    private final String name;
    private final String format;
    private final Map<String, Integer> netsByIdentity = new HashMap<>();
    private final List<String> headings = new ArrayList<>();
    private final Map<String, Integer> columnsByHeading = new HashMap<>();

    final List<Placement> components = new ArrayList<>();
    final List<Netlist.Net> nets = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();

    /** Whether it is a board, and no schematic's netlist. */
    boolean hasCopper;

    /** Whether it has the parts' values, and so can be the parts list. */
    boolean hasValues = true;

    /** The length to which the format cuts designators. */
    int longestRef = Integer.MAX_VALUE;

    OptionalInt layers = OptionalInt.empty();
    int vias;

    BoardFile(String name, String format) {
        this.name = name;
        this.format = format;
        List.of(Placement.REF, Placement.VALUE, Placement.FOOTPRINT, Placement.DESCRIPTION)
                .forEach(this::column);
    }

    /** A component to fill in. Each has a row of its own, even where several start on one line. */
    Placement add(String ref, int line) {
        if (components.size() == Limits.ROWS) {
            throw Limits.exceeded(name, Limits.ROWS, "components", "split the design");
        }
        int last = components.isEmpty() ? 0 : components.get(components.size() - 1).line;
        Placement component = new Placement(ref, Math.max(line, last + 1));
        components.add(component);
        return component;
    }

    /** The position of the net that the file knows by this identity. */
    int net(String identity, Netlist.Net net) {
        return netsByIdentity.computeIfAbsent(identity, key -> {
            nets.add(net);
            return nets.size() - 1;
        });
    }

    /** To be called once all is read. */
    BoardFile finished() {
        if (components.isEmpty()) {
            throw new InputException(name + ": this " + format + " has no components; place them, and save it again");
        }
        for (Placement component : components) {
            component.fields.keySet().forEach(this::column);
            if (headings.size() > Limits.COLUMNS) {
                throw Limits.exceeded(name, Limits.COLUMNS, "different fields", "delete those not needed");
            }
        }
        if ((long) headings.size() * components.size() > MOST_CELLS) {
            throw Limits.exceeded(name, MOST_CELLS, "components times fields", "delete the fields not needed");
        }
        return this;
    }

    /** Libraries spell one field in several cases. */
    private int column(String field) {
        return columnsByHeading.computeIfAbsent(Words.lower(field), key -> {
            headings.add(field);
            return headings.size() - 1;
        });
    }

    /** What rules may ask of the board, by name. */
    Map<String, Integer> counts() {
        Map<String, Integer> counts = new HashMap<>();
        if (hasCopper) {
            layers.ifPresent(count -> counts.put("layers", count));
            counts.put("plated_holes", holes(false));
            counts.put("vias", vias + holes(true));
        }
        return counts;
    }

    private int holes(boolean thermal) {
        return components.stream().mapToInt(part -> part.holes(thermal)).sum();
    }

    /** This file as a parts list. */
    public Grid asList() {
        if (!hasValues) {
            throw new InputException(name + ": an " + format + " has connections but no values, so it is no parts list;"
                    + " name the BOM, and give this file as its netlist");
        }
        return this;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String form() {
        return (format.matches("[EI].*") ? "an " : "a ") + format + ", whose rows are its lines";
    }

    @Override
    public boolean hasOnePartInEachRow() {
        return true;
    }

    @Override
    public void scan(Predicate<GridRow> reader) {
        boolean more = reader.test(new GridRow(name, 0, headings));
        for (int i = 0; more && i < components.size(); i++) {
            Placement component = components.get(i);
            List<String> cells = new ArrayList<>(headings.size());
            headings.forEach(heading -> cells.add(""));
            component.fields.forEach((field, text) -> {
                int column = column(field);
                cells.set(column, cells.get(column).isEmpty() ? text : cells.get(column));
            });
            more = reader.test(new GridRow(name, component.line, cells));
        }
    }
}
