package org.pifactor.report.content;

import java.util.List;
import org.pifactor.result.UndeclaredNet;

/** What the reports say of the nets that are worth declaring. */
public final class NetWords {
    public static final String TITLE = "Nets to declare";

    private NetWords() {}

    public static String name(UndeclaredNet net) {
        return net.name() + (net.assembly().isEmpty() ? "" : " in " + net.assembly());
    }

    public static String parts(UndeclaredNet net, int most) {
        List<String> parts = net.parts();
        return String.join(", ", parts.subList(0, Math.min(most, parts.size())))
                + (parts.size() > most ? " and " + (parts.size() - most) + " more" : "");
    }
}
