package org.pifactor.bom.boards;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.pifactor.bom.boards.Placement.Pad;
import org.pifactor.bom.rows.Limits;
import org.pifactor.bom.words.Words;
import org.pifactor.design.InputException;
import org.pifactor.design.Netlist;
import org.pifactor.text.Names;

/** A .brd file of Eagle 6 or later. */
final class EagleBoard {
    static final String VARIANTS = "it has assembly variants, and is read as it was saved, with none of them applied;"
            + " for a variant, export its BOM, and give this file as its netlist";

    static final Map<String, Set<String>> WANTED = Map.ofEntries(
            Map.entry("eagle", Set.of("drawing")),
            Map.entry("drawing", Set.of("board")),
            Map.entry("board", Set.of("libraries", "designrules", "elements", "signals")),
            Map.entry("libraries", Set.of("library")),
            Map.entry("library", Set.of("name", "urn", "packages")),
            Map.entry("packages", Set.of("package")),
            Map.entry("package", Set.of("name", "pad", "smd")),
            Map.entry("pad", Set.of("name")),
            Map.entry("smd", Set.of("name")),
            Map.entry("designrules", Set.of("param")),
            Map.entry("param", Set.of("name", "value")),
            Map.entry("elements", Set.of("element")),
            Map.entry(
                    "element",
                    Set.of("name", "value", "library", "library_urn", "package", "populate", "attribute", "variant")),
            Map.entry("attribute", Set.of("name", "value")),
            Map.entry("signals", Set.of("signal")),
            Map.entry("signal", Set.of("name", "contactref", "via")),
            Map.entry("contactref", Set.of("element", "pad")));

    /** The depth of a blind via repeats a layer's number. */
    private static final Pattern LAYER = Pattern.compile("\\d++");

    private static final Set<String> LEFT_OUT = Set.of("no", "exclude", "excluded");

    private final BoardFile file;
    private final Map<List<String>, Element> packages = new HashMap<>();

    /** By element and pad. */
    private final Map<List<String>, Integer> nets = new HashMap<>();

    private final Set<String> withoutPackage = new LinkedHashSet<>();
    private long pads;

    private EagleBoard(String name) {
        file = new BoardFile(name, "Eagle board");
        file.hasCopper = true;
    }

    static BoardFile read(String name, Element root) {
        List<Element> boards = root.all("drawing", "board");
        if (boards.isEmpty()) {
            throw new InputException(name + ": an Eagle schematic or library is not read; name the board's .brd file");
        }
        return new EagleBoard(name).read(boards.get(0));
    }

    private BoardFile read(Element board) {
        for (Element library : board.all("libraries", "library")) {
            for (Element shape : library.all("packages", "package")) {
                packages.putIfAbsent(List.of(library.text("name"), library.text("urn"), shape.text("name")), shape);
            }
        }
        for (Element signal : board.all("signals", "signal")) {
            int net = file.net("#" + file.nets.size(), new Netlist.Net(signal.text("name")));
            signal.all("contactref").forEach(pad -> nets.put(List.of(pad.text("element"), pad.text("pad")), net));
            file.vias += signal.all("via").size();
        }
        board.all("designrules", "param").stream()
                .filter(rule -> rule.text("name").equals("layerSetup"))
                .forEach(rule -> readLayers(rule.text("value")));
        board.all("elements", "element").forEach(this::readPart);
        if (!withoutPackage.isEmpty()) {
            file.warnings.add("its libraries lack the packages of " + Names.some(withoutPackage)
                    + ", so their pins are not known; save the board again");
        }
        if (!board.all("elements", "element", "variant").isEmpty()) {
            file.warnings.add(VARIANTS);
        }
        return file.finished();
    }

    private void readLayers(String setup) {
        long layers = LAYER.matcher(setup)
                .results()
                .map(MatchResult::group)
                .distinct()
                .count();
        file.layers = layers == 0 ? OptionalInt.empty() : OptionalInt.of((int) layers);
    }

    private void readPart(Element element) {
        String ref = element.text("name");
        Placement part = file.add(ref, element.line);
        part.put(Placement.VALUE, element.text("value"));
        part.put(Placement.FOOTPRINT, element.text("package"));
        for (Element attribute : element.all("attribute")) {
            if (attribute.text("name").equalsIgnoreCase("BOM")) {
                part.excluded = LEFT_OUT.contains(Words.lower(attribute.text("value")));
            }
            part.put(attribute.text("name"), attribute.text("value"));
        }
        if (element.text("populate").equals("no")) {
            part.markUnfitted();
        }
        Element shape =
                packages.get(List.of(element.text("library"), element.text("library_urn"), element.text("package")));
        if (shape == null) {
            withoutPackage.add(ref);
            return;
        }
        // A small file can place a large package without end.
        pads += shape.children.size();
        if (pads > Limits.BOARD_ENTRIES) {
            throw Limits.exceeded(file.name(), Limits.BOARD_ENTRIES, "pads", "export a BOM instead");
        }
        // No two pads may share a name, so a thermal via is known by the net that it shares with a surface pad.
        Map<Integer, String> onSurface = new HashMap<>();
        for (Element pad : shape.all("smd")) {
            Netlist.Pin pin = pin(ref, pad);
            part.add(pin, Pad.SURFACE);
            onSurface.put(pin.net(), pin.number());
        }
        onSurface.remove(Netlist.NO_NET);
        for (Element pad : shape.all("pad")) {
            Netlist.Pin pin = pin(ref, pad);
            part.add(pin, Pad.PLATED_HOLE, onSurface.getOrDefault(pin.net(), pin.number()));
        }
    }

    private Netlist.Pin pin(String ref, Element pad) {
        return new Netlist.Pin(pad.text("name"), nets.getOrDefault(List.of(ref, pad.text("name")), Netlist.NO_NET));
    }
}
