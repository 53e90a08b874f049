package org.pifactor.engine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What each rule asked and did in one round, on the last part of its kind that went through that round. */
final class Round {
    /** By rule, the questions that its condition and action asked. */
    final long[] asked;

    /** By rule; null if it did not fire. */
    final Effect[] @Nullable [] effects;

    /** The answers that all of this rests on; null until a part has been through. */
    @Nullable
    Object @Nullable [] answers;

    Round(int rules) {
        asked = new long[rules];
        effects = new Effect[rules][];
    }

    /** Whether any rule asked one of these. */
    boolean turnsOn(long questions) {
        for (long each : asked) {
            if ((each & questions) != 0) {
                return true;
            }
        }
        return false;
    }

    /** With only these rules. */
    Round keeping(int[] rules) {
        Round kept = new Round(rules.length);
        Arrays.setAll(kept.asked, i -> asked[rules[i]]);
        Arrays.setAll(kept.effects, i -> effects[rules[i]]);
        kept.answers = answers;
        return kept;
    }
}
