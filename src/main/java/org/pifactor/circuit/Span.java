package org.pifactor.circuit;

import org.jspecify.annotations.Nullable;

/** The rails that a net's voltage stays between, or none yet. An open span has no limits. */
record Span(@Nullable Potential lowest, @Nullable Potential highest, boolean open) {
    static final Span EMPTY = new Span(null, null, false);
    static final Span OPEN = new Span(null, null, true);

    static Span of(Potential known) {
        return new Span(known, known, false);
    }

    Span with(Span other) {
        if (open || other.open) {
            return OPEN;
        }
        if (lowest == null || highest == null || other.lowest == null || other.highest == null) {
            return lowest == null ? other : this;
        }
        return new Span(
                other.lowest.volts() < lowest.volts() ? other.lowest : lowest,
                other.highest.volts() > highest.volts() ? other.highest : highest,
                false);
    }

    /** Whether it has two rails that differ, as the supply of an IC must. */
    boolean isWide() {
        return lowest != null && highest != null && lowest.volts() < highest.volts();
    }

    /** How far the voltage lies outside it; 0 if it has no limits. */
    double distanceTo(double volts) {
        return lowest == null || highest == null
                ? 0
                : Math.max(0, Math.max(lowest.volts() - volts, volts - highest.volts()));
    }
}
