package org.pifactor.pack;

import java.util.Locale;
import org.pifactor.design.Method;

/** When a file's rules run. A file names its stages in its {@code agenda-group} line. */
public enum Stage {
    RECOGNISE,
    DESCRIBE,
    CIRCUIT,
    STRESS,
    COUNT,
    NONOPERATING,
    EQUIPMENT,
    CHECK;

    public static Stage of(Method method) {
        return valueOf(method.name());
    }

    public boolean derivesInputs() {
        return this == DESCRIBE || this == CIRCUIT;
    }

    public boolean choosesFactors() {
        return this == STRESS || this == COUNT || this == NONOPERATING;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
