package org.pifactor.circuit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pifactor.circuit.Schematic.Element;
import org.pifactor.circuit.Schematic.Kind;
import org.pifactor.circuit.Schematic.Role;
import org.pifactor.result.Origin;
import org.pifactor.result.Value;

/** A net of unknown voltage, and the parts that would get a stress if it alone were declared. */
public record Suggestion(int net, List<String> refs) {
    /** Each costs one more solution of the board. */
    private static final int MOST_TRIED = 24;

    /** Any voltage serves that no rail has. */
    private static final double PROBE = 97.531;

    /** The best first. {@code wanting} are the parts that take a stress and have none from the user. */
    public static List<Suggestion> of(Circuit circuit, List<Element> wanting) {
        List<Element> open =
                wanting.stream().filter(part -> !circuit.settles(part)).toList();
        Schematic board = circuit.rails.board;
        List<Suggestion> found = new ArrayList<>();
        Set<List<String>> seen = new HashSet<>();
        for (int net : candidates(circuit, open)) {
            double volts = board.kind(net).isGround() ? 0 : PROBE;
            Circuit tried = new Circuit(board.declaring(
                    net, new Value("", volts, "V", Origin.GIVEN, null, List.of(), List.of(), "", List.of())));
            List<String> refs =
                    open.stream().filter(tried::settles).map(Element::ref).toList();
            if (!refs.isEmpty() && seen.add(refs)) {
                found.add(new Suggestion(net, refs));
            }
        }
        found.sort(Comparator.comparingInt(one -> -one.refs.size()));
        return found;
    }

    /** The best-named net of each group that may have one steady voltage, those with the most open parts first. */
    private static List<Integer> candidates(Circuit circuit, List<Element> open) {
        Rails rails = circuit.rails;
        int size = rails.board.nets().size();
        int[] parts = new int[size];
        for (Element part : open) {
            int weight = part.role() == Role.CAPACITOR ? 2 : 1;
            parts[rails.group(part.first())] += weight;
            parts[rails.group(part.second())] += weight;
        }
        int[] pins = new int[size];
        rails.board.parts().forEach(part -> part.pins().forEach(pin -> pins[pin.net()]++));
        Comparator<Integer> better = Comparator.comparing((Integer net) -> rails.board.kind(net) == Kind.AUTOMATIC)
                .thenComparing(net -> !isNamed(rails.board.kind(net)))
                .thenComparing(net -> -pins[net]);
        boolean[] worthTrying = new boolean[size];
        Map<Integer, Integer> byGroup = new HashMap<>();
        for (int net = 0; net < size; net++) {
            Kind kind = rails.board.kind(net);
            boolean steady = isNamed(kind)
                    || (rails.isSmoothed(net) && (kind == Kind.PLAIN || kind == Kind.AUTOMATIC || kind == Kind.CUT));
            worthTrying[rails.group(net)] |= steady;
            if (circuit.at(net) == null && !rails.board.nets().get(net).name().isEmpty()) {
                byGroup.merge(rails.group(net), net, (one, other) -> better.compare(one, other) <= 0 ? one : other);
            }
        }
        return byGroup.values().stream()
                .filter(net -> worthTrying[rails.group(net)])
                .sorted(Comparator.comparing((Integer net) -> -parts[rails.group(net)])
                        .thenComparing(better)
                        .thenComparing(net -> net))
                .limit(MOST_TRIED)
                .toList();
    }

    private static boolean isNamed(Kind kind) {
        return kind.isGround() || kind.isSupply();
    }
}
