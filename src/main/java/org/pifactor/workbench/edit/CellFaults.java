package org.pifactor.workbench.edit;

import java.util.List;

/** An edit that was not made, with what is wrong at each cell. */
public final class CellFaults extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** {@code line} is a line's id. */
    public record AtCell(String line, String input, String message) {}

    private final transient List<AtCell> cells;

    CellFaults(List<AtCell> cells) {
        super(cells.get(0).message + (cells.size() > 1 ? " (and " + (cells.size() - 1) + " more)" : ""));
        this.cells = List.copyOf(cells);
    }

    public List<AtCell> cells() {
        return cells;
    }
}
