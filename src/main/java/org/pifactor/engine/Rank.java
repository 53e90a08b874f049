package org.pifactor.engine;

import java.util.List;
import org.pifactor.result.Origin;
import org.pifactor.result.Value;

/** Which offer wins. The lower number does; docs/rule-reference.md has the table. */
final class Rank {
    /** The evidence for a recognised input, strongest first. */
    static final List<String> EVIDENCE =
            List.of("part_number", "description", "value", "notes", "footprint", "designator");

    /** Evidence that outranks all wording, as it was counted. */
    static final String BOARD_PINS = "board_pins";

    /** The note on a default that an equipment rule worked out from the other parts. */
    static final String ESTIMATE = "estimated from the parts list";

    /** That of an offer which another rule is an exception to. */
    static final int EXCEPTED = 100;

    private Rank() {}

    static int of(Value value) {
        return switch (value.origin()) {
            case GIVEN -> 10;
            case OVERRIDE -> value.reads().isEmpty() ? 10 : 25; // One for a whole type reads its setting.
            case LIBRARY, ASSUMED -> 20;
            case RECOGNISED -> recognised(value.note());
            case CIRCUIT -> 39;
            case DERIVED, CHOSEN -> worked(value);
            case INHERITED, SET -> 50;
            case DEFAULT -> value.note().isEmpty() ? 70 : 55; // One with a note was estimated for this very part.
        };
    }

    private static int recognised(String evidence) {
        if (evidence.equals(BOARD_PINS)) {
            return 29;
        }
        int place = EVIDENCE.indexOf(evidence);
        return 30 + (place < 0 ? EVIDENCE.size() : place);
    }

    private static int worked(Value value) {
        int rank = value.restsOnDefault() ? 60 : restsOnSetting(value) ? 52 : 40;
        // What the holding part dictates, even by default, is nearer than what the assembly passes down.
        return value.origin() == Origin.DERIVED && readsParent(value) ? Math.min(rank, 48) : rank;
    }

    private static boolean readsParent(Value value) {
        for (int i = 0; i < value.reads().size(); i++) {
            if (value.reads().get(i).name().startsWith(ParentView.PREFIX)) {
                return true;
            }
        }
        return false;
    }

    private static boolean restsOnSetting(Value value) {
        for (Value read : value.reads()) {
            if (read.origin() == Origin.SET || restsOnSetting(read)) {
                return true;
            }
        }
        return false;
    }
}
