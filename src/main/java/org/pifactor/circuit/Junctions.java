package org.pifactor.circuit;

import java.util.ArrayList;
import java.util.List;
import org.pifactor.circuit.Schematic.Element;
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

    Junctions(Rails rails) {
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
}
