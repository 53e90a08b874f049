package org.pifactor.wording;

import java.util.List;

/** Runs of letters of which wording must hold one for a pattern to match. Testing them costs far less. Immutable. */
final class NeededText {
    private final String[] runs;
    private final long[] letters;

    NeededText(String alternative) {
        List<String> needed = PatternSyntax.needed(alternative);
        runs = needed.toArray(new String[0]);
        letters = new long[runs.length];
        for (int i = 0; i < runs.length; i++) {
            letters[i] = lettersOf(runs[i]);
        }
    }

    /** A bit for each character of the text; some characters share one. */
    static long lettersOf(String lower) {
        long letters = 0;
        for (int i = 0; i < lower.length(); i++) {
            char c = lower.charAt(i);
            letters |= 1L << (c >= 'a' ? c - 'a' : c);
        }
        return letters;
    }

    boolean isIn(String lower, long itsLetters) {
        for (int i = 0; i < runs.length; i++) {
            if ((letters[i] & ~itsLetters) == 0 && lower.contains(runs[i])) {
                return true;
            }
        }
        return runs.length == 0;
    }
}
