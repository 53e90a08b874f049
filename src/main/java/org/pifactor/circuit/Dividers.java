package org.pifactor.circuit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pifactor.circuit.Junctions.Contact;
import org.pifactor.circuit.Schematic.Effect;
import org.pifactor.circuit.Schematic.Element;
import org.pifactor.circuit.Schematic.Kind;
import org.pifactor.circuit.Schematic.Role;

/** The voltages inside each network of resistors that lies between rails, and that nothing else may drive or load. */
final class Dividers {
    /** A pin that is held this near to a rail, as a share of the span, is pulled up or fed, and is not a tap. */
    private static final double NEAR_A_RAIL = 0.1;

    /** How far beyond its IC's supplies a pin can go, in volts, before its protection conducts. */
    private static final double CLAMP = 0.5;

    /** What the pins of ICs on a node allow, from the most to the least. */
    private enum Load {
        NONE,
        /** Known to draw no current. */
        INPUT,
        /** Taken as an input only on the tap of a plain chain. */
        UNSURE,
        BARRED
    }

    private final Rails rails;
    private final Junctions junctions;
    private final @Nullable Potential[] byGroup;

    private final IdentityHashMap<Element, Span> supplies = new IdentityHashMap<>();

    /** Each group's place in its network; -1 until it is met. */
    private final int[] place;

    Dividers(Rails rails, Junctions junctions) {
        this.rails = rails;
        this.junctions = junctions;
        int size = rails.board.nets().size();
        byGroup = new Potential[size];
        place = new int[size];
        Arrays.fill(place, -1);
        for (int group = 0; group < size; group++) {
            if (place[group] < 0 && !resistors(group).isEmpty()) {
                List<Integer> nodes = networkOf(group);
                if (!solveLed(nodes)) {
                    solve(nodes);
                }
            }
        }
    }

    @Nullable
    Potential at(int net) {
        return byGroup[rails.group(net)];
    }

    private List<Contact> resistors(int group) {
        List<Contact> all = junctions.at(group);
        return all.isEmpty()
                ? all
                : all.stream()
                        .filter(contact -> contact.role() == Role.RESISTOR)
                        .toList();
    }

    private List<Integer> networkOf(int start) {
        List<Integer> nodes = new ArrayList<>(List.of(start));
        place[start] = 0;
        for (int i = 0; i < nodes.size(); i++) {
            for (Contact resistor : resistors(nodes.get(i))) {
                int far = rails.group(resistor.farNet());
                if (rails.at(resistor.farNet()) == null && place[far] < 0) {
                    place[far] = nodes.size();
                    nodes.add(far);
                }
            }
        }
        return nodes;
    }

    /** One resistor and one LED in series between rails. An LED whose pins are not named is taken to be lit. */
    private boolean solveLed(List<Integer> nodes) {
        List<Contact> contacts = junctions.at(nodes.get(0));
        Contact led = contacts.stream()
                .filter(contact -> contact.role() == Role.LED)
                .findFirst()
                .orElse(null);
        if (nodes.size() > 1
                || contacts.size() != 2
                || led == null
                || rails.isAstray(led.pin().net())) {
            return false;
        }
        Contact resistor = resistors(nodes.get(0)).get(0);
        Potential byLed = rails.at(led.farNet());
        Potential byResistor = rails.at(resistor.farNet());
        if (byLed == null || byResistor == null) {
            return false;
        }
        double span = byResistor.volts() - byLed.volts();
        double drop = led.part().why().number();
        if (Math.abs(span) > drop
                && !(span > 0 ? led.pin().cathode() : led.pin().anode())) {
            byGroup[nodes.get(0)] = span > 0
                    ? new Potential(
                            byLed.volts() + drop,
                            byResistor.top(),
                            byLed.bottom(),
                            Trail.of(List.of(resistor.part(), led.part())))
                    : new Potential(
                            byLed.volts() - drop,
                            byLed.top(),
                            byResistor.bottom(),
                            Trail.of(List.of(led.part(), resistor.part())));
        }
        return true;
    }

    private void solve(List<Integer> nodes) {
        List<Load> loads = nodes.stream().map(this::loadOn).toList();
        if (loads.contains(Load.BARRED) || nodes.stream().anyMatch(junctions::isLooseEnd)) {
            return;
        }
        ResistorNetwork network = new ResistorNetwork(nodes.size());
        List<Potential> feeds = new ArrayList<>();
        List<Contact> resistors = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            for (Contact resistor : resistors(nodes.get(i))) {
                Potential rail = rails.at(resistor.farNet());
                if (rail != null) {
                    network.feed(i, rail.volts(), resistor.part().why().number());
                    feeds.add(rail);
                    resistors.add(resistor);
                } else if (placeOf(resistor.farNet()) > i) {
                    network.connect(
                            i, placeOf(resistor.farNet()), resistor.part().why().number());
                    resistors.add(resistor);
                }
            }
        }
        feeds.sort(Comparator.comparingDouble(Potential::volts));
        // With one voltage only no current is seen to flow, so the resistors are there for something that is not seen.
        if (feeds.isEmpty()
                || feeds.get(0).volts() == feeds.get(feeds.size() - 1).volts()) {
            return;
        }
        Potential bottom = feeds.get(0);
        Potential top = feeds.get(feeds.size() - 1);
        double[] volts = network.solve().orElse(null);
        if (volts == null
                || !pinsOnlySense(nodes, loads, volts, top.volts(), bottom.volts())
                || IntStream.range(0, volts.length).anyMatch(i -> mayBeClamped(nodes.get(i), volts[i]))) {
            return;
        }
        List<Element> downwards = resistors.stream()
                .filter(resistor -> Math.abs(voltsAt(resistor.pin().net(), volts) - voltsAt(resistor.farNet(), volts))
                        > Circuit.NONE)
                .sorted(Comparator.comparingDouble(
                        resistor -> -voltsAt(resistor.pin().net(), volts) - voltsAt(resistor.farNet(), volts)))
                .map(Contact::part)
                .toList();
        Trail trail = Trail.of(downwards);
        for (int i = 0; i < volts.length; i++) {
            byGroup[nodes.get(i)] = new Potential(volts[i], top.top(), bottom.bottom(), trail);
        }
    }

    private boolean mayBeClamped(int group, double volts) {
        return junctions.at(group).stream()
                .filter(contact -> contact.role() == Role.IC)
                .map(contact -> supplies.computeIfAbsent(contact.part(), rails::spanOf))
                .anyMatch(supply -> supply.isWide() && supply.distanceTo(volts) > CLAMP);
    }

    private int placeOf(int net) {
        return place[rails.group(net)];
    }

    private double voltsAt(int net, double[] volts) {
        Potential rail = rails.at(net);
        return rail != null ? rail.volts() : volts[placeOf(net)];
    }

    private Load loadOn(int group) {
        List<Contact> contacts = junctions.at(group);
        boolean measured = contacts.stream()
                .anyMatch(contact -> rails.board.kind(contact.pin().net()) == Kind.TAP
                        || (contact.role() == Role.CAPACITOR && contact.part().fitted()));
        return contacts.stream()
                .map(contact -> loadOf(contact, measured))
                .max(Comparator.naturalOrder())
                .orElse(Load.NONE);
    }

    /** A pin that can be an input or an output is an input where the name or a filter shows a measurement. */
    private Load loadOf(Contact contact, boolean measured) {
        int net = contact.pin().net();
        Kind kind = rails.board.kind(net);
        if (rails.isAstray(net) || kind == Kind.SUPPLY || kind == Kind.RAIL) {
            return Load.BARRED;
        }
        Effect effect = contact.pin().effect();
        return switch (contact.role()) {
            case RESISTOR -> Load.NONE;
            case CAPACITOR -> rails.board.kind(contact.farNet()).isBarred() ? Load.BARRED : Load.NONE;
            case IC ->
                effect == Effect.SENSES
                        ? Load.INPUT
                        : (effect == Effect.UNSTATED || (effect == Effect.EITHER && measured))
                                        && kind != Kind.LIKELY_RAIL
                                ? Load.UNSURE
                                : Load.BARRED;
            default -> Load.BARRED;
        };
    }

    /** Feedback from an output, as of a comparator, shows as a branch in the chain or as a pin on a dead end. */
    private boolean pinsOnlySense(List<Integer> nodes, List<Load> loads, double[] volts, double top, double bottom) {
        if (!loads.contains(Load.UNSURE)) {
            return true;
        }
        int[] arms = armsOfLiveNodes(nodes);
        double near = NEAR_A_RAIL * (top - bottom);
        for (int i = 0; i < arms.length; i++) {
            boolean held = (top != 0 && top - volts[i] < near) || (bottom < 0 && volts[i] - bottom < near);
            if (arms[i] > 2 || (loads.get(i) == Load.UNSURE && (arms[i] < 2 || held))) {
                return false;
            }
        }
        return true;
    }

    /** The neighbours of each node once the dead ends are cut off. Parallel resistors count as one. */
    private int[] armsOfLiveNodes(List<Integer> nodes) {
        int[] arms = new int[nodes.size()];
        Map<Integer, Set<Integer>> neighbours = new HashMap<>();
        Deque<Integer> dead = new ArrayDeque<>();
        for (int i = 0; i < arms.length; i++) {
            Set<Integer> free = new HashSet<>();
            Set<Double> fixed = new HashSet<>();
            for (Contact resistor : resistors(nodes.get(i))) {
                Potential rail = rails.at(resistor.farNet());
                if (rail != null) {
                    fixed.add(rail.volts());
                } else if (placeOf(resistor.farNet()) != i) {
                    free.add(placeOf(resistor.farNet()));
                }
            }
            neighbours.put(i, free);
            arms[i] = free.size() + fixed.size();
            if (arms[i] == 1) {
                dead.add(i);
            }
        }
        while (!dead.isEmpty()) {
            for (int next : neighbours.getOrDefault(dead.remove(), Set.of())) {
                if (--arms[next] == 1) {
                    dead.add(next);
                }
            }
        }
        return arms;
    }
}
