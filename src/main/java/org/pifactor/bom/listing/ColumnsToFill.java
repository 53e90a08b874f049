package org.pifactor.bom.listing;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.pifactor.design.Method;
import org.pifactor.pack.InputSpec;
import org.pifactor.pack.TypeCatalogue;

/** Picks the empty columns that an imported list offers, and puts first those that bear on most of the total. */
public final class ColumnsToFill {
    /** What an engineer knows of a part in use. Each comes with its rating, which makes a stress of it. */
    private static final List<String> IN_USE = List.of("voltage", "current", "power", "theta_ja");

    private static final List<String> MAKERS_RATE = List.of("fit", "source");
    private static final String RATED = "rated_";
    private static final int MOST_OTHERS = 3;

    private final TypeCatalogue types;
    private final Set<String> needed = new TreeSet<>();
    private final Map<String, Double> weights = new TreeMap<>();
    private final Set<String> taken = new HashSet<>();

    ColumnsToFill(TypeCatalogue types) {
        this.types = types;
    }

    /** Whether giving this input would close a default that is worked out from it. */
    private static boolean closes(String input, String assumed) {
        boolean heat = input.equals("power") || input.equals("theta_ja");
        return assumed.equals(input + "_stress") || (heat && assumed.matches("(junction|case)_temp"));
    }

    /** Those of the inputs in use that would close one of a line's defaults. */
    static List<String> closing(Set<String> assumed, Set<String> inputs) {
        return IN_USE.stream()
                .filter(input -> inputs.contains(input) && assumed.stream().anyMatch(name -> closes(input, name)))
                .toList();
    }

    /** The inputs from which this one can be worked out, each with its rating, of those that a type has. */
    public static List<String> sourcesOf(String input, Set<String> inputs) {
        return closing(Set.of(input), inputs).stream()
                .flatMap(own -> input.equals(own + "_stress") ? Stream.of(own, RATED + own) : Stream.of(own))
                .filter(inputs::contains)
                .toList();
    }

    void add(ListedLine line) {
        needed.addAll(line.needed);
        taken.addAll(line.takes);
        line.assumed.forEach(input -> weights.merge(input, line.failureRate, Double::sum));
    }

    List<String> headings(Method method) {
        Comparator<String> heaviest = Comparator.comparingDouble(input -> -weights.getOrDefault(input, 0.0));
        Stream<String> others = weights.keySet().stream()
                .filter(input -> !needed.contains(input) && !isOffered(input) && !isInherited(input))
                .sorted(heaviest)
                .limit(MOST_OTHERS);
        Stream<String> inUse = IN_USE.stream()
                .filter(input -> method == Method.STRESS && types.inputNames().contains(input))
                .sorted(heaviest)
                .flatMap(input -> taken.contains(RATED + input) ? Stream.of(input, RATED + input) : Stream.of(input));
        return Stream.of(needed.stream(), inUse, MAKERS_RATE.stream().filter(types.inputNames()::contains), others)
                .flatMap(stream -> stream)
                .toList();
    }

    /** Such an input is given once, for the whole design. */
    private boolean isInherited(String input) {
        InputSpec spec = types.common().inputs().get(input);
        return spec != null && spec.inherited();
    }

    private static boolean isOffered(String input) {
        return IN_USE.stream().anyMatch(own -> input.equals(own) || input.equals(RATED + own) || closes(own, input));
    }
}
