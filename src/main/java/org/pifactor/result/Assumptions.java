package org.pifactor.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pifactor.design.Item;
import org.pifactor.text.Names;

/** The defaults behind a design's results, set against what the design has {@linkplain Item#accepted accepted}. */
public final class Assumptions {
    private static final String OF_HOLDER = "parent.";

    /** One line of an item's {@code accepted}. */
    private record Acceptance(Item holder, String key, String reason) {}

    private record Subject(String type, String input, String reason) {
        // Written out, as a record's own are slow to link and to run.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Subject that
                    && type.equals(that.type)
                    && input.equals(that.input)
                    && reason.equals(that.reason);
        }

        @Override
        public int hashCode() {
            return type.hashCode() ^ input.hashCode() ^ reason.hashCode();
        }
    }

    /** Its lines are those of the first prediction that needs the default. */
    private static final class Tally {
        final int prediction;
        final Map<Object, Value> values = new LinkedHashMap<>();
        final List<Line> lines = new ArrayList<>();
        double rate;

        Tally(int prediction) {
            this.prediction = prediction;
        }
    }

    private final Map<Subject, Tally> tallies = new LinkedHashMap<>();
    private final IdentityHashMap<List<Value>, List<Value>> defaults = new IdentityHashMap<>();

    /** By place, ref and key, as each phase of a mission has items of its own. */
    private final Map<List<String>, Acceptance> written = new LinkedHashMap<>();

    private final Set<List<String>> used = new HashSet<>();
    private final List<Assumption> all;
    private final double openShare;

    private Assumptions(Prediction series, List<Prediction> others) {
        double open = addTop(series, 0);
        for (int i = 0; i < others.size(); i++) {
            if (!others.get(i).equals(series)) {
                addTop(others.get(i), i + 1);
            }
        }
        openShare = open > 0 ? Math.min(1, open / series.failureRate()) : 0;
        all = tallies.entrySet().stream()
                .map(entry -> new Assumption(
                        entry.getKey().type,
                        entry.getKey().input,
                        List.copyOf(entry.getValue().values.values()),
                        entry.getKey().reason,
                        entry.getValue().lines,
                        entry.getValue().rate))
                .sorted(Comparator.comparingDouble((Assumption one) -> -(float) one.failureRate())
                        .thenComparing(Assumption::name))
                .toList();
        defaults.clear();
    }

    public static Assumptions of(Prediction prediction) {
        return new Assumptions(prediction, List.of());
    }

    /** With the defaults of the same design's other predictions, as in the phases of a mission. */
    public static Assumptions of(Prediction series, List<Prediction> others) {
        return new Assumptions(series, others);
    }

    /** If not, there can be no {@link #findings}, and a walk of every audit is spared. Not part of the API. */
    public static boolean anyAccepted(Item design) {
        return !design.accepted().isEmpty() || design.parts().stream().anyMatch(Assumptions::anyAccepted);
    }

    /** The series prediction has the number 0. */
    private double addTop(Prediction prediction, int number) {
        return add(new Line("", 1, prediction.system()), prediction.system(), "", List.of(), number);
    }

    /** Returns the rate that rests on open defaults. {@code around} are the items that accept some, nearest first. */
    private double add(Line line, PartResult outer, String path, List<Item> around, int number) {
        PartResult part = line.part();
        List<Item> holders = around;
        if (!part.item().accepted().isEmpty()) {
            holders = Stream.concat(Stream.of(part.item()), around.stream()).toList();
            part.item()
                    .accepted()
                    .forEach((key, reason) ->
                            written.putIfAbsent(id(part.item(), key), new Acceptance(part.item(), key, reason)));
        }
        boolean open = false;
        for (Value value : defaults.computeIfAbsent(part.factors(), key -> part.assumptions())) {
            boolean own = !value.name().startsWith(OF_HOLDER);
            PartResult owner = own ? part : outer;
            String input = own ? value.name() : value.name().substring(OF_HOLDER.length());
            String reason = reason(holders, owner, input);
            open |= reason.isEmpty();
            Tally tally = tallies.computeIfAbsent(new Subject(owner.type(), input, reason), key -> new Tally(number));
            tally.values.putIfAbsent(value.value(), value);
            if (tally.prediction == number) {
                tally.lines.add(line);
                tally.rate += number == 0 ? line.failureRate() : 0;
            }
        }
        double[] inside = new double[part.parts().size()];
        for (int i = 0; i < inside.length; i++) {
            PartResult inner = part.parts().get(i);
            Line next = new Line(path, line.pieces() * inner.quantity(), inner);
            inside[i] = add(next, part, inner.parts().isEmpty() ? "" : next.path(), holders, number);
        }
        // Sorted, so that the order of the lines changes no digit.
        Arrays.sort(inside);
        double within = 0;
        for (double rate : inside) {
            within += rate;
        }
        return part.isAssembly() ? within : open || within > 0 ? line.failureRate() : 0;
    }

    private String reason(List<Item> holders, PartResult part, String input) {
        String nearest = "";
        for (Item holder : holders) {
            for (String key : List.of(part.type() + "." + input, part.family() + "." + input, input)) {
                String reason = holder.accepted().get(key);
                if (reason != null && nearest.isEmpty()) {
                    nearest = reason;
                    used.add(id(holder, key));
                }
            }
        }
        return nearest;
    }

    private static List<String> id(Item holder, String key) {
        return List.of(holder.place(), holder.ref(), key);
    }

    /** The largest first. */
    public List<Assumption> all() {
        return all;
    }

    public List<Assumption> open() {
        return all.stream().filter(Assumption::open).toList();
    }

    /** Whether any default is still open. */
    public boolean draft() {
        return all.stream().anyMatch(Assumption::open);
    }

    /** The share of the series total, from 0 to 1, from the parts whose rate rests on an open default. */
    public double openShare() {
        return openShare;
    }

    /** A warning for each acceptance that meets no default. */
    public List<Finding> findings() {
        List<String> names = open().stream()
                .flatMap(open ->
                        Stream.of(open.name(), open.lines().get(0).part().family() + "." + open.input(), open.input()))
                .toList();
        return written.entrySet().stream()
                .filter(entry -> !used.contains(entry.getKey()))
                .map(Map.Entry::getValue)
                .map(idle -> Finding.of(
                                Finding.Severity.WARNING,
                                Finding.Kind.INPUT,
                                "accepted " + Names.quote(idle.key) + " is not used, as it meets no open default; "
                                        + Names.suggest(
                                                idle.key,
                                                names.stream()
                                                        .filter(name -> !name.equals(idle.key))
                                                        .toList(),
                                                "check its spelling, or delete it"))
                        .about(idle.holder.ref(), idle.holder.place()))
                .toList();
    }
}
