package org.pifactor.circuit;

import java.util.List;
import java.util.stream.Stream;
import org.pifactor.circuit.Schematic.Element;

/** The parts along a path. Only the first few are kept, so that a long ladder's audit grows no faster than it does. */
record Trail(List<Element> named, int length) {
    static final Trail NONE = new Trail(List.of(), 0);

    private static final int MOST_NAMED = 8;

    static Trail of(List<Element> parts) {
        return new Trail(List.copyOf(parts.subList(0, Math.min(MOST_NAMED, parts.size()))), parts.size());
    }

    Trail then(Trail next) {
        if (length == 0 || next.length == 0) {
            return length == 0 ? next : this;
        }
        return new Trail(
                Stream.concat(named.stream(), next.named.stream())
                        .limit(MOST_NAMED)
                        .toList(),
                length + next.length);
    }

    /** As it stands in a path: empty, or ", through FB2". */
    String text() {
        return length == 0
                ? ""
                : ", through "
                        + String.join(", ", named.stream().map(Element::ref).toList())
                        + (length > named.size() ? " and " + (length - named.size()) + " more" : "");
    }
}
