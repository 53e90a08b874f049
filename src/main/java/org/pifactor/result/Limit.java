package org.pifactor.result;

import java.util.Locale;

/**
 * A stress compared with a policy's limit by a {@code check} rule.
 *
 * @param actual the stress and the audit of all that the rule read; its number is NaN if it is unknown
 * @param maximum true if the limit is an upper one
 * @param reason why it was not assessed, or which default or nets a violated limit rests on; otherwise empty
 */
public record Limit(Value actual, double limit, boolean maximum, Verdict verdict, String reason) {
    /** A stress that is missing, or only a default, is not assessed. */
    public enum Verdict {
        PASSED,
        VIOLATED,
        NOT_ASSESSED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public String name() {
        return actual.name();
    }

    public Rule rule() {
        return actual.rule().orElseThrow();
    }

    /** How far inside the limit the stress is; negative in a violation. */
    public double margin() {
        return maximum ? limit - actual.number() : actual.number() - limit;
    }
}
