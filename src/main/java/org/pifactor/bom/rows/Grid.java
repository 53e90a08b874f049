package org.pifactor.bom.rows;

import java.io.IOException;
import java.util.function.Predicate;

/** Rows of cells: a sheet of a workbook, or a text file split in one way. */
public interface Grid {
    /** How many rows the layout is told from. */
    int HEAD_ROWS = 300;

    /** The file, and the sheet if there are several, to start a place with. */
    String name();

    /** The sheet's name; empty for text. */
    default String sheet() {
        return "";
    }

    default boolean hidden() {
        return false;
    }

    /** How the file was read, for the user to check. */
    String form();

    /** Whether a separator that lacks its quotes can push cells into the wrong columns. */
    default boolean isDelimited() {
        return false;
    }

    /** Whether no row under the header can be a title, a total, or a list of designators. */
    default boolean hasOnePartInEachRow() {
        return false;
    }

    /** Hands over each row that is not empty, until the reader answers false. */
    void scan(Predicate<GridRow> reader) throws IOException;
}
