package org.pifactor.design;

import java.util.List;
import java.util.Map;

/**
 * The connections of one board, as a design file gives them. It holds every component of the file, also those that are
 * in no parts list, such as net ties and solder jumpers. Immutable.
 *
 * @param source the file's name, for the audit; empty if it came from none
 * @param nets a net is known by its position here, as its name may be empty, cut or shared
 * @param counts what the file tells of the board itself, such as {@code layers}; empty for a schematic's netlist
 */
public record Netlist(String source, List<Net> nets, List<Component> components, Map<String, Integer> counts) {
    /** The {@link Pin#net} of a pin that is joined to nothing. */
    public static final int NO_NET = -1;

    public Netlist {
        nets = List.copyOf(nets);
        components = List.copyOf(components);
        counts = Map.copyOf(counts);
        for (Component component : components) {
            for (Pin pin : component.pins()) {
                if (pin.net() < NO_NET || pin.net() >= nets.size()) {
                    throw new InputException("pin " + pin.number() + " of " + component.ref() + " is on net "
                            + pin.net() + ", but the netlist has " + nets.size() + "; number them from 0");
                }
            }
        }
    }

    public Netlist(String source, List<Net> nets, List<Component> components) {
        this(source, nets, components, Map.of());
    }

    /**
     * One net.
     *
     * @param name as the file has it, with its sheet path; a slash in the name itself is {@code {slash}}
     * @param cut whether the format may have cut the name, so that it may mislead, or stand for several nets
     */
    public record Net(String name, boolean cut) {
        public Net(String name) {
            this(name, false);
        }
    }

    /** Whether a component is on the board. */
    public enum Fitted {
        YES,
        NO,
        /** The netlist's format does not say, and the parts list has no line for it. */
        UNKNOWN
    }

    /**
     * One footprint of a board, or one symbol of a schematic.
     *
     * @param ref the designator, spelt as in the parts list if that has it
     * @param value empty where the file has none, as is the footprint
     * @param ambiguous whether the designator stands for more than one part, so that it leads to no one line of the list
     * @param ties the groups of pin numbers that the footprint's own copper joins
     * @param pins one for each number and net: a number is repeated only if its pads are on different nets
     */
    public record Component(
            String ref,
            String value,
            String footprint,
            Fitted fitted,
            boolean ambiguous,
            List<List<String>> ties,
            List<Pin> pins) {
        public Component {
            ties = ties.stream().<List<String>>map(List::copyOf).toList();
            pins = List.copyOf(pins);
        }

        /** A fitted part of which only the connections are known. */
        public Component(String ref, List<Pin> pins) {
            this(ref, "", "", Fitted.YES, false, List.of(), pins);
        }
    }

    /**
     * One pin of a component.
     *
     * @param net a position among the {@link Netlist#nets}, or {@link #NO_NET}
     * @param function the pin's name in its symbol, such as {@code VDD} or {@code K}; empty if unknown
     * @param direction in KiCad's words, such as {@code power_in}, {@code output} or {@code passive}; empty if unknown
     */
    public record Pin(String number, int net, String function, String direction) {
        public Pin(String number, int net) {
            this(number, net, "", "");
        }
    }
}
