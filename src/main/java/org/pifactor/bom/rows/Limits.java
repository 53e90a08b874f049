package org.pifactor.bom.rows;

import org.pifactor.design.InputException;
import org.pifactor.text.Numbers;

/** The sizes past which a file is refused. docs/boms.md lists them. */
public final class Limits {
    public static final long MB = 1 << 20;
    public static final long FILE_BYTES = 512 * MB;

    /** For what is held in memory whole: JSON, YAML, a page, and an .xls or .ods workbook. */
    public static final long WHOLE_FILE_BYTES = 128 * MB;

    static final long PIPE_BYTES = 64 * MB;
    public static final long UNZIPPED_BYTES = 1024 * MB;
    public static final int ROWS = 2_000_000;
    public static final int COLUMNS = 1_000;
    public static final int CELL_CHARACTERS = 100_000;
    public static final int ROW_CHARACTERS = 1_000_000;
    public static final int DESIGNATORS_FROM_RANGES = 1_000_000;
    public static final int XML_DEPTH = 100;
    public static final int MERGED_CELLS = 1_000_000;

    /** The words and elements that are held of a design file, which are those of its parts, pads and nets. */
    public static final int BOARD_ENTRIES = 10_000_000;

    /** For an .ods workbook, in which a few bytes can repeat a cell without end. */
    public static final long REPEATED_CELLS = 20_000_000;

    private Limits() {}

    public static InputException exceeded(String place, long limit, String what, String remedy) {
        return new InputException(place + ": over the limit of " + Numbers.grouped(limit) + " " + what + "; " + remedy);
    }
}
