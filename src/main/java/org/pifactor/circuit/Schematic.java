package org.pifactor.circuit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pifactor.result.Value;

/** A board's nets and parts, with what the rules and the user have said of each. A pin names its net by position. */
public record Schematic(List<Node> nets, List<Element> parts) {
    /** What a net's name says; the values of the input {@code net_kind}. Of the grounds, the likelier come first. */
    public enum Kind {
        GROUND,
        SIGNAL_GROUND,
        LOCAL_GROUND,
        SEPARATE_GROUND,
        RAIL,
        LIKELY_RAIL,
        SUPPLY,
        TAP,
        SIGNAL,
        SWITCH_NODE,
        ALTERNATING,
        AUTOMATIC,
        /** The file kept only part of the name, which may stand for several nets. */
        CUT,
        PLAIN;

        boolean isGround() {
            return compareTo(SEPARATE_GROUND) <= 0;
        }

        boolean isSupply() {
            return this == RAIL || this == LIKELY_RAIL || this == SUPPLY;
        }

        /** Whether no voltage may be carried to it from another net. */
        boolean isBarred() {
            return this == SWITCH_NODE || this == ALTERNATING || this == CUT;
        }
    }

    /** How a part acts; the values of the input {@code acts_as}. */
    public enum Role {
        NOTHING,
        LINK,
        INDUCTOR,
        CAPACITOR,
        RESISTOR,
        LED,
        PASSIVE,
        FET,
        IC,
        UNKNOWN
    }

    /** What a pin may do to its net. */
    public enum Effect {
        SENSES,
        EITHER,
        DRIVES,
        POWER,
        UNSTATED
    }

    /** A net. Its voltage is as declared or, if it is not, as the name has it. */
    public record Node(String name, Kind kind, @Nullable Value voltage, boolean declared) {
        boolean isAtZero() {
            return voltage != null && voltage.number() == 0;
        }
    }

    public record Terminal(int net, Effect effect, boolean anode, boolean cathode) {
        public Terminal(int net) {
            this(net, Effect.UNSTATED, false, false);
        }
    }

    /**
     * A part.
     *
     * @param why what the audit shows of it: its resistance, its forward voltage, or else its role
     * @param fitted false if that is in doubt
     * @param smooths whether it is a capacitor large enough to hold a supply steady
     */
    public record Element(String ref, Role role, Value why, boolean fitted, boolean smooths, List<Terminal> pins) {
        int first() {
            return pins.get(0).net();
        }

        /** For a part on two nets. */
        int other(int net) {
            for (Terminal pin : pins) {
                if (pin.net() != net) {
                    return pin.net();
                }
            }
            return net;
        }

        int second() {
            return other(first());
        }

        /** Whether it is a resistor too large to feed a supply or to return a ground. */
        boolean isWeak() {
            return role == Role.RESISTOR && why.number() >= 1000;
        }

        /** Whether it conducts among three nets, as a single transistor does. */
        boolean maySwitch() {
            return (role == Role.PASSIVE || role == Role.FET)
                    && pins.stream().mapToInt(Terminal::net).distinct().count() == 3;
        }
    }

    Kind kind(int net) {
        return nets.get(net).kind();
    }

    Schematic declaring(int net, Value voltage) {
        List<Node> changed = new ArrayList<>(nets);
        changed.set(net, new Node(nets.get(net).name(), kind(net), voltage, true));
        return new Schematic(changed, parts);
    }
}
