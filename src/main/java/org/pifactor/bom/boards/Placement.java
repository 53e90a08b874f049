package org.pifactor.bom.boards;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pifactor.bom.words.CellText;
import org.pifactor.design.Netlist;
import org.pifactor.design.Netlist.Fitted;
import org.pifactor.design.Netlist.Pin;

/** One component of a design file: its fields, and its pads. */
final class Placement {
    static final String REF = "Reference";
    static final String VALUE = "Value";
    static final String FOOTPRINT = "Footprint";
    static final String DESCRIPTION = "Description";
    static final String SHEET = "Sheet";
    private static final String DNP = "DNP";

    /** What a pad is to the board. */
    enum Pad {
        SURFACE,
        PLATED_HOLE,
        /** An edge contact, or the pin of a schematic's symbol. */
        UNSOLDERED
    }

    final String ref;
    final int line;
    final Map<String, String> fields = new LinkedHashMap<>();
    final List<List<String>> ties = new ArrayList<>(0);

    /** Whether the tool leaves it out of the BOM that it exports. */
    boolean excluded;

    /** Whether the pads of several parts may be among its own. */
    boolean merged;

    private final Map<List<Object>, Pin> pins = new LinkedHashMap<>();
    private final Set<String> numbers = new HashSet<>();
    private final Set<String> onSurface = new HashSet<>();
    private final Map<String, Integer> holes = new HashMap<>();

    Placement(String ref, int line) {
        this.ref = CellText.tidy(ref);
        this.line = line;
        put(REF, ref);
    }

    /** The first text that a field is given stands. */
    void put(String field, String text) {
        if (!text.isBlank() && !field.isBlank()) {
            fields.putIfAbsent(field, text);
        }
    }

    /** The tool's own flag stands over a field of the same name. */
    void markUnfitted() {
        fields.keySet().removeIf(DNP::equalsIgnoreCase);
        put(DNP, "yes");
    }

    boolean isMarkedUnfitted() {
        return field(DNP).equals("yes");
    }

    String field(String name) {
        return CellText.tidy(fields.getOrDefault(name, ""));
    }

    /** KiCad writes the top sheet as nothing, as a slash or as Root, and the others with or without slashes. */
    void putSheet(String path) {
        String name = path.replaceAll("^/|/$", "");
        put(SHEET, name.isBlank() ? "Root" : name);
    }

    void add(Pin pin, Pad pad) {
        add(pin, pad, pin.number());
    }

    /** Pads with one {@code identity} are one pin. A pad with none is no pin. */
    void add(Pin pin, Pad pad, String identity) {
        if (pad == Pad.PLATED_HOLE) {
            holes.merge(identity, 1, Integer::sum);
        }
        if (!identity.isEmpty()) {
            numbers.add(identity);
            if (pad == Pad.SURFACE) {
                onSurface.add(identity);
            }
            pins.putIfAbsent(List.of(pin.number(), pin.net()), pin);
        }
    }

    /** Whether no BOM would list it: the tool is told so, or it was never given a designator. */
    boolean isLeftOut() {
        return excluded || ref.isEmpty() || ref.endsWith("**");
    }

    /** Whether it is only copper or ink. Eagle numbers what has no letters of its own as U$1. */
    boolean isDrawing() {
        return numbers.isEmpty() ? isLeftOut() || ref.contains("$") : isLeftOut() && !ties.isEmpty();
    }

    int pinCount() {
        return numbers.size();
    }

    int surfaceJoints() {
        return onSurface.size();
    }

    /** Whether some pin is soldered into a hole. */
    boolean hasLeads() {
        return holes.keySet().stream().anyMatch(number -> !number.isEmpty() && !onSurface.contains(number));
    }

    /** A hole that shares its number with a surface pad only carries heat away, and counts among the vias. */
    int holes(boolean thermal) {
        return holes.entrySet().stream()
                .filter(hole -> onSurface.contains(hole.getKey()) == thermal)
                .mapToInt(Map.Entry::getValue)
                .sum();
    }

    /** A pad on no net says nothing of a pin that has another pad on one. */
    List<Pin> pins() {
        Set<String> joined = new HashSet<>();
        pins.values().stream().filter(pin -> pin.net() != Netlist.NO_NET).forEach(pin -> joined.add(pin.number()));
        return pins.values().stream()
                .filter(pin -> pin.net() != Netlist.NO_NET || !joined.contains(pin.number()))
                .toList();
    }

    Netlist.Component component(String spelling, Fitted fitted, boolean ambiguous) {
        return new Netlist.Component(spelling, field(VALUE), field(FOOTPRINT), fitted, ambiguous, ties, pins());
    }
}
