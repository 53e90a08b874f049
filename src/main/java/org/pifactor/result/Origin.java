package org.pifactor.result;

import java.util.Locale;

/** Where a value came from. Override, assumed and chosen are the origins of factors, and the rest those of inputs. */
public enum Origin {
    GIVEN,
    LIBRARY,
    RECOGNISED,
    DERIVED,
    INHERITED,
    SET,
    DEFAULT,
    OVERRIDE,
    ASSUMED,
    CHOSEN,
    /** Worked out from a netlist. The note has the path. */
    CIRCUIT;

    public boolean isFactor() {
        return this == OVERRIDE || this == ASSUMED || this == CHOSEN;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
