package org.pifactor.bom.columns;

import org.pifactor.bom.rows.GridRow;
import org.pifactor.bom.words.Role;
import org.pifactor.bom.words.Words;
import org.pifactor.text.Names;

/**
 * A column and what it is taken for.
 *
 * @param input the input's name, or {@code set.NAME}, {@code accepted.NAME} or {@code override.FACTOR}; empty for other roles
 * @param unit the unit in the heading, which its bare numbers are in
 * @param doubt what to tell the user if the column is filled; empty if there is nothing
 */
public record Column(int index, String heading, Role role, String input, String unit, Holds holds, String doubt) {
    /** What a heading says of its cells. */
    public enum Holds {
        /** Just what its role or its input's own name says. */
        NAMED,
        /** What the part meets in use, which is never wording. */
        STRESS,
        /** A rating or a value of the part itself, which is wording where the input cannot take it. */
        PROPERTY,
        /** A rating or a stress, as under a plain "Voltage". */
        EITHER
    }

    /** Starts the name of an input that is chosen once the line's type is known; the heading follows. */
    public static final String BY_TYPE = "?";

    public static final String SET = "set.";
    public static final String ACCEPTED = "accepted.";
    public static final String OVERRIDE = "override.";
    public static final String REASON = ".reason";

    /** KiBoM and KiBot add this to a quantity or a status; it says nothing of fitting. */
    private static final String DO_NOT_CHANGE = "(DNC)";

    Column(int index, String heading, Role role) {
        this(index, heading, role, "", "", Holds.NAMED, "");
    }

    Column giving(String name, String itsUnit, Holds what) {
        return new Column(index, heading, Role.INPUT, name, itsUnit, what, "");
    }

    /** Gives no input, and says why. */
    Column doubted(Role other, Holds what, String why) {
        return new Column(index, heading, other, "", "", what, why);
    }

    public Column as(Role other) {
        return new Column(index, heading, other);
    }

    /** The cell's text; a placeholder such as "?" counts as empty, and so does a formula that no input will refuse. */
    public String text(GridRow row) {
        if (row.isUnworked(index) && role != Role.INPUT) {
            return "";
        }
        String cell = row.cell(index);
        if (cell.endsWith(DO_NOT_CHANGE)) {
            cell = cell.substring(0, cell.length() - DO_NOT_CHANGE.length()).strip();
        }
        return cell.length() < 6 && Words.PLACEHOLDERS.contains(Words.lower(cell)) ? "" : cell;
    }

    public String label() {
        return heading.isEmpty() ? "column " + (index + 1) : Names.quote(heading);
    }
}
