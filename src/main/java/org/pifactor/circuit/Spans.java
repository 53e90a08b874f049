package org.pifactor.circuit;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pifactor.circuit.Junctions.Contact;
import org.pifactor.circuit.Schematic.Effect;
import org.pifactor.circuit.Schematic.Element;
import org.pifactor.circuit.Schematic.Kind;
import org.pifactor.circuit.Schematic.Role;
import org.pifactor.circuit.Schematic.Terminal;

/**
 * Limits for the nets whose voltage is not known. Nets that conduct to one another are a region, which cannot leave the
 * span of the rails that it touches and of the supplies of its ICs. Anything that could take it further leaves it open.
 */
final class Spans {
    private static final int FEW = 20;

    private final Rails rails;
    private final Junctions junctions;
    private final Partition regions;
    private final Span[] byRegion;

    // By group.
    private final boolean[] fed;
    private final boolean[] mayBeSupply;
    private final boolean[] ofOneIc;
    private final boolean[] switched;

    Spans(Rails rails, Junctions junctions) {
        this.rails = rails;
        this.junctions = junctions;
        int size = rails.board.nets().size();
        regions = new Partition(size);
        byRegion = new Span[size];
        Arrays.fill(byRegion, Span.EMPTY);
        fed = new boolean[size];
        mayBeSupply = new boolean[size];
        ofOneIc = new boolean[size];
        switched = new boolean[size];
        List<Element> conductors =
                rails.board.parts().stream().filter(Spans::conducts).toList();
        for (Element part : conductors) {
            List<Integer> free = freeGroups(part);
            free.forEach(group -> regions.join(group, free.get(0)));
        }
        conductors.forEach(part -> widen(part, rails.spanOf(part)));
        for (int group = 0; group < size; group++) {
            if (isBetweenTwoCapacitors(group)) {
                junctions.at(group).forEach(contact -> widen(contact.part(), rails.spanOf(contact.part())));
            } else if (!junctions.at(group).isEmpty()) {
                survey(group);
            }
        }
        List<Element> ics = rails.board.parts().stream()
                .filter(part -> part.role() == Role.IC)
                .toList();
        openHighSideGates(ics);
        List<Span> supplies = ics.stream().map(this::supplyOf).toList();
        for (int i = 0; i < ics.size(); i++) {
            widen(ics.get(i), supplies.get(i));
        }
    }

    Span at(int net) {
        return byRegion[regions.of(rails.group(net))];
    }

    private static boolean conducts(Element part) {
        return part.role() == Role.RESISTOR
                || part.role() == Role.LED
                || part.role() == Role.PASSIVE
                || part.role() == Role.FET
                || part.role() == Role.LINK;
    }

    private List<Integer> freeGroups(Element part) {
        return part.pins().stream()
                .filter(pin -> rails.at(pin.net()) == null)
                .map(pin -> rails.group(pin.net()))
                .toList();
    }

    private void widen(Element part, Span span) {
        for (int group : freeGroups(part)) {
            byRegion[regions.of(group)] = byRegion[regions.of(group)].with(span);
        }
    }

    /** Two capacitors in series between rails share the voltage as they leak, so either may take it all. */
    private boolean isBetweenTwoCapacitors(int group) {
        List<Contact> contacts = junctions.at(group);
        return contacts.size() == 2
                && contacts.stream()
                        .allMatch(contact -> contact.role() == Role.CAPACITOR
                                && rails.board.kind(contact.pin().net()) == Kind.AUTOMATIC
                                && rails.at(contact.farNet()) != null)
                && rails.spanOf(contacts.get(0).part())
                        .with(rails.spanOf(contacts.get(1).part()))
                        .isWide();
    }

    /** An IC that drives a FET with no pin on ground may lift its gate above every rail, by a pump inside. */
    private void openHighSideGates(List<Element> ics) {
        boolean[] driven = new boolean[byRegion.length];
        ics.forEach(ic -> freeGroups(ic).forEach(group -> driven[regions.of(group)] = true));
        for (Element part : rails.board.parts()) {
            if (part.role() == Role.FET
                    && part.pins().stream().noneMatch(pin -> rails.isGround(pin.net()))
                    && freeGroups(part).stream().anyMatch(group -> driven[regions.of(group)])) {
                widen(part, Span.OPEN);
            }
        }
    }

    private void survey(int group) {
        int icPins = 0;
        int others = 0;
        boolean open = false;
        boolean powers = false;
        boolean signal = false;
        for (Contact contact : junctions.at(group)) {
            int net = contact.pin().net();
            boolean toRail = rails.at(contact.farNet()) != null && !rails.isGround(contact.farNet());
            icPins += contact.role() == Role.IC ? 1 : 0;
            others += contact.role() == Role.IC || contact.role() == Role.CAPACITOR ? 0 : 1;
            fed[group] |= contact.role() == Role.RESISTOR && toRail;
            switched[group] |= contact.role() == Role.INDUCTOR
                    || (rails.isAstray(net) && !rails.board.kind(net).isBarred());
            powers |= contact.role() == Role.IC && contact.pin().effect() == Effect.POWER;
            signal |= rails.board.kind(net) == Kind.SIGNAL || rails.board.kind(net) == Kind.TAP;
            // A capacitor to anything but ground may couple a swing in, or pump the net beyond the rails.
            open |= contact.role() == Role.UNKNOWN
                    || rails.isAstray(net)
                    || (contact.role() == Role.CAPACITOR && !rails.isGround(contact.farNet()));
        }
        boolean named = rails.isNamedSupply(group);
        mayBeSupply[group] = named || powers || (rails.isSmoothed(group) && !signal);
        ofOneIc[group] = icPins == 1 && others == 0 && !named && !open;
        // A supply that no resistor feeds from a rail is made by something, and may be of any voltage.
        boolean made = !fed[group] && (named || powers || (mayBeSupply[group] && (icPins > 1 || others == 0)));
        if (open || switched[group] || made || junctions.isLooseEnd(group)) {
            byRegion[regions.of(group)] = Span.OPEN;
        }
    }

    /** Open if the IC may have a supply that is not known, or may make a higher one by an inductor or a charge pump. */
    private Span supplyOf(Element ic) {
        boolean typed = ic.pins().stream().anyMatch(pin -> pin.effect() == Effect.POWER);
        Set<Integer> own = new HashSet<>();
        ic.pins().forEach(pin -> own.add(rails.group(pin.net())));
        Span span = rails.spanOf(ic);
        for (Terminal pin : ic.pins()) {
            int group = rails.group(pin.net());
            if (rails.at(pin.net()) != null) {
                continue;
            }
            if (switched[group] || hasFlyingCapacitor(group, own)) {
                return Span.OPEN;
            }
            boolean supply = typed ? pin.effect() == Effect.POWER || rails.isNamedSupply(group) : mayBeSupply[group];
            span = supply && !ofOneIc[group] ? span.with(at(pin.net())) : span;
        }
        return span.isWide() ? span : Span.OPEN;
    }

    /** A pump's capacitor has little else on its nets, so a bus with many pins need not be searched. */
    private boolean hasFlyingCapacitor(int group, Set<Integer> groupsOfIc) {
        List<Contact> contacts = junctions.at(group);
        return contacts.size() <= FEW
                && contacts.stream()
                        .anyMatch(contact -> contact.role() == Role.CAPACITOR
                                && contact.part().smooths()
                                && !rails.isGround(contact.farNet())
                                && groupsOfIc.contains(rails.group(contact.farNet())));
    }
}
