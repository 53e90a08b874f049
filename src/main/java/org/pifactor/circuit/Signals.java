package org.pifactor.circuit;

import org.pifactor.circuit.Schematic.Effect;
import org.pifactor.circuit.Schematic.Element;
import org.pifactor.circuit.Schematic.Kind;
import org.pifactor.circuit.Schematic.Node;
import org.pifactor.circuit.Schematic.Terminal;

/** Finds the nets that are wired as signals, whatever rail they are named after. */
final class Signals {
    private Signals() {}

    /** By group: a large resistor leads to it, and nothing but an IC that is not known to do so could supply it. */
    static boolean[] among(Schematic board, Partition groups, boolean[] groundLike) {
        int size = board.nets().size();
        boolean[] sureSupply = new boolean[size];
        for (int net = 0; net < size; net++) {
            Node node = board.nets().get(net);
            sureSupply[groups.of(net)] |=
                    node.declared() ? !node.isAtZero() : node.kind() == Kind.RAIL || node.kind() == Kind.SUPPLY;
        }
        boolean[] weak = new boolean[size];
        boolean[] pulledUp = new boolean[size];
        boolean[] inputs = new boolean[size];
        boolean[] otherPins = new boolean[size];
        boolean[] supplied = new boolean[size];
        for (Element part : board.parts()) {
            for (Terminal pin : part.pins()) {
                int group = groups.of(pin.net());
                switch (part.role()) {
                    case NOTHING, CAPACITOR, LINK -> {}
                    case IC -> (pin.effect() == Effect.SENSES ? inputs : otherPins)[group] = true;
                    case RESISTOR -> {
                        int far = groups.of(part.other(pin.net()));
                        boolean feeds = part.isWeak() && far != group && !groundLike[far];
                        weak[group] |= feeds;
                        pulledUp[group] |= feeds && sureSupply[far];
                    }
                    default -> supplied[group] = true;
                }
            }
        }
        boolean[] signal = new boolean[size];
        for (int group = 0; group < size; group++) {
            signal[group] =
                    !supplied[group] && (pulledUp[group] || (weak[group] && inputs[group] && !otherPins[group]));
        }
        return signal;
    }
}
