package org.pifactor.circuit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pifactor.circuit.Potential.Feed;
import org.pifactor.circuit.Schematic.Effect;
import org.pifactor.circuit.Schematic.Element;
import org.pifactor.circuit.Schematic.Kind;
import org.pifactor.circuit.Schematic.Node;
import org.pifactor.circuit.Schematic.Role;
import org.pifactor.circuit.Schematic.Terminal;

/** The voltages that names and declarations give, carried over the parts that join nets. Joined nets are a group. */
final class Rails {
    private static final int MOST_NAMED = 6;

    final Schematic board;
    final List<String> conflicts = new ArrayList<>();

    private final int size;
    private final Partition groups;
    private final Map<Integer, List<Element>> links = new HashMap<>();
    private final @Nullable Potential[] potentials;

    /** By net: the grounds that are taken as 0 V by their names. */
    private final boolean[] reference;

    // The rest are by group.
    private final boolean[] groundLike;
    private final boolean[] supplyLike;
    private final boolean[] atGround;
    private final boolean[] smoothed;
    private final boolean[] doubtful;
    private final int[] toGround;
    private final int[] toOtherGround;
    private final int[] toSeparateGround;
    private final boolean[] separate;

    Rails(Schematic board) {
        this.board = board;
        size = board.nets().size();
        groups = new Partition(size);
        potentials = new Potential[size];
        reference = new boolean[size];
        groundLike = new boolean[size];
        supplyLike = new boolean[size];
        atGround = new boolean[size];
        smoothed = new boolean[size];
        doubtful = new boolean[size];
        toGround = new int[size];
        toOtherGround = new int[size];
        toSeparateGround = new int[size];
        separate = new boolean[size];
        for (Element part : board.parts()) {
            if (part.role() == Role.LINK
                    || (part.role() == Role.INDUCTOR
                            && board.kind(part.first()).isGround()
                            && board.kind(part.second()).isGround())) {
                join(part);
            }
        }
        findGround();
        survey();
        boolean[] switched = switchedToGround();
        board.parts().stream()
                .filter(part -> part.role() == Role.INDUCTOR
                        && isSteady(part.first(), switched)
                        && isSteady(part.second(), switched))
                .toList()
                .forEach(this::join);
        survey();
        sources().forEach(this::spread);
    }

    int group(int net) {
        return groups.of(net);
    }

    @Nullable
    Potential at(int net) {
        return potentials[net];
    }

    /** That of the rails on a part's pins. */
    Span spanOf(Element part) {
        Span span = Span.EMPTY;
        for (Terminal pin : part.pins()) {
            Potential rail = potentials[pin.net()];
            span = rail == null ? span : span.with(Span.of(rail));
        }
        return span;
    }

    boolean isGround(int net) {
        Potential known = potentials[net];
        return known != null && known.volts() == 0;
    }

    /** Whether the net has a capacitor to ground that could hold a supply steady. */
    boolean isSmoothed(int net) {
        return smoothed[group(net)];
    }

    boolean isNamedSupply(int net) {
        return supplyLike[group(net)];
    }

    /** Whether the net is tied to a voltage that cannot be told: another ground, a rail above one, or a conflict. */
    boolean isAstray(int net) {
        return potentials[net] == null
                && (doubtful[group(net)]
                        || groundLike[group(net)]
                        || board.kind(net).isBarred());
    }

    private void join(Element part) {
        int one = part.first();
        int other = part.second();
        if (!board.kind(one).isBarred() && !board.kind(other).isBarred()) {
            groups.join(one, other);
            links.computeIfAbsent(one, net -> new ArrayList<>()).add(part);
            links.computeIfAbsent(other, net -> new ArrayList<>()).add(part);
        }
    }

    /** An inductor with any other end may be that of a converter. */
    private boolean isSteady(int net, boolean[] switched) {
        int group = group(net);
        return !groundLike[group] && !atGround[group] && (supplyLike[group] || (smoothed[group] && !switched[group]));
    }

    /** By group. A capacitor across a transistor to ground may be that of a resonant stage. */
    private boolean[] switchedToGround() {
        boolean[] switched = new boolean[size];
        for (Element part : board.parts()) {
            if (part.maySwitch() && part.pins().stream().anyMatch(pin -> atGround[group(pin.net())])) {
                part.pins().forEach(pin -> switched[group(pin.net())] = true);
            }
        }
        return switched;
    }

    /** The ground is the net with the likeliest name, and of those the one with the most pins. */
    private void findGround() {
        int[] pins = new int[size];
        board.parts().forEach(part -> part.pins().forEach(pin -> pins[pin.net()]++));
        List<Integer> named = IntStream.range(0, size)
                .filter(net -> board.kind(net).compareTo(Kind.LOCAL_GROUND) <= 0 && pins[net] > 0)
                .filter(net -> board.nets().get(net).isAtZero())
                .boxed()
                .sorted(Comparator.comparing(board::kind).thenComparing(net -> -pins[net]))
                .toList();
        if (named.isEmpty()) {
            return;
        }
        reference[named.get(0)] = true;
        survey();
        // A rail that is smoothed against two grounds shows that they meet, if only off the board or inside an IC.
        boolean[] sharesRail = new boolean[size];
        forEachCapacitor((part, net, far) -> sharesRail[far] |= part.smooths() && supplyLike[net] && smoothed[net]);
        boolean[] raised = heldOffGround();
        for (int net : named) {
            int group = group(net);
            if (board.kind(net) != Kind.LOCAL_GROUND && sharesRail[group] && !atGround[group] && !raised[group]) {
                reference[net] = true;
                atGround[group] = true;
            }
        }
    }

    /** By group. A divider or an amplifier may hold a signal ground between the rails. */
    private boolean[] heldOffGround() {
        boolean[] raised = new boolean[size];
        for (Element part : board.parts()) {
            for (Terminal pin : part.pins()) {
                raised[group(pin.net())] |= (part.role() == Role.IC && pin.effect() == Effect.DRIVES)
                        || (part.isWeak() && atGround[group(part.other(pin.net()))]);
            }
        }
        return raised;
    }

    private interface End {
        void accept(Element part, int group, int farGroup);
    }

    /** From each of its ends. */
    private void forEachCapacitor(End visitor) {
        for (Element part : board.parts()) {
            if (part.role() == Role.CAPACITOR && part.fitted()) {
                visitor.accept(part, group(part.first()), group(part.second()));
                visitor.accept(part, group(part.second()), group(part.first()));
            }
        }
    }

    /** Notes what each group holds, as the groups stand. */
    private void survey() {
        for (int net = 0; net < size; net++) {
            Node node = board.nets().get(net);
            boolean zero = node.declared() && node.isAtZero();
            atGround[group(net)] |= reference[net] || zero;
            groundLike[group(net)] |= node.kind().isGround();
            separate[group(net)] |= node.kind() == Kind.SEPARATE_GROUND;
            supplyLike[group(net)] |= node.kind().isSupply() || (node.declared() && !zero);
            toGround[net] = 0;
            toOtherGround[net] = 0;
            toSeparateGround[net] = 0;
        }
        forEachCapacitor((part, net, far) -> {
            toGround[net] += atGround[far] ? 1 : 0;
            toOtherGround[net] += groundLike[far] && !atGround[far] ? 1 : 0;
            toSeparateGround[net] += separate[far] && !atGround[far] ? 1 : 0;
            smoothed[net] |= atGround[far] && part.smooths();
        });
    }

    /** By group, the nets whose own voltage is believed. */
    private Map<Integer, List<Integer>> sources() {
        boolean[] credible = credibleRails();
        Map<Integer, List<Integer>> sources = new TreeMap<>();
        for (int net = 0; net < size; net++) {
            Node node = board.nets().get(net);
            int group = group(net);
            boolean rail = node.voltage() != null
                    && (node.kind() == Kind.RAIL || (node.kind() == Kind.LIKELY_RAIL && credible[group]));
            boolean floats = node.kind().isSupply() && floats(group);
            doubtful[group] |= floats;
            if (node.declared() || reference[net] || (rail && !floats)) {
                sources.computeIfAbsent(group, key -> new ArrayList<>()).add(net);
            }
        }
        return sources;
    }

    /** A rail's name gives its voltage above the ground that it is decoupled to, which may not be this one. */
    private boolean floats(int group) {
        return toSeparateGround[group] > toGround[group] || (toOtherGround[group] > 0 && !smoothed[group]);
    }

    /** A name with more in it than a voltage is believed only of a net that is wired as a rail, not as a tap or a signal. */
    private boolean[] credibleRails() {
        boolean[] credible = new boolean[size];
        boolean[] pulledDown = new boolean[size];
        boolean[] pulledUp = new boolean[size];
        boolean[] powers = new boolean[size];
        for (Element part : board.parts()) {
            for (Terminal pin : part.pins()) {
                int group = group(pin.net());
                powers[group] |= pin.effect() == Effect.POWER && part.role() == Role.IC;
                if (part.role() == Role.RESISTOR && group(part.other(pin.net())) != group) {
                    pulledDown[group] |= atGround[group(part.other(pin.net()))];
                    pulledUp[group] |= supplyLike[group(part.other(pin.net()))];
                }
            }
        }
        boolean[] signal = Signals.among(board, groups, groundLike);
        for (int group = 0; group < size; group++) {
            credible[group] =
                    powers[group] || (toGround[group] > 0 && !(pulledUp[group] && pulledDown[group]) && !signal[group]);
        }
        return credible;
    }

    private void spread(int group, List<Integer> sources) {
        for (int net : sources) {
            Node node = board.nets().get(net);
            potentials[net] = Potential.of(new Feed(node.name(), Objects.requireNonNull(node.voltage()), Trail.NONE));
        }
        if (sources.stream().map(net -> known(net).volts() + 0.0).distinct().count() > 1) {
            conflict(group, sources);
            return;
        }
        Deque<Integer> queue = new ArrayDeque<>(sources);
        while (!queue.isEmpty()) {
            int net = queue.remove();
            Feed feed = known(net).top();
            for (Element link : links.getOrDefault(net, List.of())) {
                int next = link.other(net);
                if (potentials[next] == null) {
                    potentials[next] = Potential.of(
                            new Feed(feed.name(), feed.voltage(), feed.links().then(Trail.of(List.of(link)))));
                    queue.add(next);
                }
            }
        }
    }

    private Potential known(int net) {
        return Objects.requireNonNull(potentials[net]);
    }

    /** Only the ground, and what the user declared, keep their voltages. */
    private void conflict(int group, List<Integer> sources) {
        List<String> nets = sources.stream()
                .limit(MOST_NAMED)
                .map(net -> known(net).top().name() + " ("
                        + known(net).top().voltage().text() + ")")
                .toList();
        List<String> refs = sources.stream()
                .flatMap(net -> links.getOrDefault(net, List.of()).stream())
                .map(Element::ref)
                .distinct()
                .limit(MOST_NAMED)
                .toList();
        conflicts.add("the nets " + String.join(" and ", nets) + " are joined, by way of " + String.join(", ", refs)
                + ", but differ in voltage, so only a ground or a declared one among them gives a stress;"
                + " declare their true voltages, or mark the joining part as not fitted");
        doubtful[group] = true;
        for (int net : sources) {
            if (!board.nets().get(net).declared() && !reference[net]) {
                potentials[net] = null;
            }
        }
    }
}
