package org.pifactor.circuit;

import java.util.ArrayList;
import java.util.List;
import org.pifactor.circuit.Schematic.Element;
import org.pifactor.circuit.Schematic.Kind;
import org.pifactor.circuit.Schematic.Role;
import org.pifactor.circuit.Schematic.Terminal;

/** The pins on each group of joined nets whose voltage no rail gives. The parts that join them are left out. */
final class Junctions {
    record Contact(Element part, Terminal pin) {
        Role role() {
            return part.role();
        }

        /** For a part on two nets. */
        int farNet() {
            return part.other(pin.net());
        }
    }

    private final List<List<Contact>> byGroup = new ArrayList<>();
    private final Schematic board;

    Junctions(Rails rails) {
        board = rails.board;
        rails.board.nets().forEach(net -> byGroup.add(new ArrayList<>(0)));
        for (Element part : rails.board.parts()) {
            boolean inside = (part.role() == Role.LINK || part.role() == Role.INDUCTOR)
                    && rails.group(part.first()) == rails.group(part.second());
            if (!inside && part.role() != Role.NOTHING) {
                for (Terminal pin : part.pins()) {
                    if (rails.at(pin.net()) == null) {
                        byGroup.get(rails.group(pin.net())).add(new Contact(part, pin));
                    }
                }
            }
        }
    }

    /** Empty for a number that no group goes by. */
    List<Contact> at(int group) {
        return byGroup.get(group);
    }

    /**
     * Whether one resistor ends here and leads nowhere, so that a wire or another sheet may bring any voltage. On a net
     * that nobody named, a capacitor is reason enough for it.
     */
    boolean isLooseEnd(int group) {
        List<Contact> contacts = at(group);
        List<Contact> conducting = contacts.stream()
                .filter(contact -> contact.role() != Role.CAPACITOR)
                .limit(2)
                .toList();
        return conducting.size() == 1
                && conducting.get(0).role() == Role.RESISTOR
                && (contacts.size() == 1 || board.kind(conducting.get(0).pin().net()) != Kind.AUTOMATIC);
    }
}
