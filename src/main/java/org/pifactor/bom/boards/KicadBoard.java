package org.pifactor.bom.boards;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.pifactor.bom.boards.Placement.Pad;
import org.pifactor.bom.words.Words;
import org.pifactor.design.Netlist;

/** A .kicad_pcb file of KiCad 4 or later. */
final class KicadBoard {
    private static final Set<String> OF_A_PART =
            Set.of("fp_text", "property", "attr", "pad", "net_tie_pad_groups", "sheetname", "path", "variant");
    static final Map<String, Set<String>> WANTED = Map.of(
            "kicad_pcb", Set.of("layers", "module", "footprint", "via"),
            "layers", Set.of(Element.Wanted.ANY),
            "module", OF_A_PART,
            "footprint", OF_A_PART,
            "pad", Set.of("layers", "net", "pinfunction", "pintype"));

    /** Neither a layer's name nor its number tells whether it is of copper. */
    private static final Set<String> COPPER = Set.of("signal", "power", "mixed", "jumper");

    private final BoardFile file;
    private final Set<String> copper = new HashSet<>();
    private final SheetNames sheets = new SheetNames();

    private KicadBoard(String name) {
        file = new BoardFile(name, "KiCad board");
        file.hasCopper = true;
    }

    static BoardFile read(String name, Element root) {
        return new KicadBoard(name).read(root);
    }

    private BoardFile read(Element root) {
        root.all("layers").stream()
                .flatMap(layers -> layers.children.stream())
                .filter(layer -> COPPER.contains(layer.word(1)))
                .forEach(layer -> copper.add(layer.word(0)));
        file.layers = copper.isEmpty() ? OptionalInt.empty() : OptionalInt.of(copper.size());
        file.vias = root.all("via").size();
        for (Element child : root.children) {
            if (child.name.equals("footprint") || child.name.equals("module")) {
                readPart(child);
            }
        }
        sheets.name(file.nets);
        if (!root.all("footprint", "variant").isEmpty()) {
            file.warnings.add(EagleBoard.VARIANTS);
        }
        return file.finished();
    }

    private void readPart(Element footprint) {
        List<Element> texts = Stream.concat(footprint.all("property").stream(), footprint.all("fp_text").stream())
                .toList();
        Placement part = file.add(text(texts, "reference"), footprint.line);
        part.put(Placement.VALUE, text(texts, "value"));
        part.put(Placement.FOOTPRINT, footprint.word(0));
        footprint
                .all("attr")
                .forEach(attr -> attr.words.stream()
                        .filter(flag -> flag.equals("dnp") || flag.equals("exclude_from_bom"))
                        .forEach(flag -> readFlag(part, flag)));
        footprint.all("property").forEach(property -> readProperty(part, property.word(0), property.word(1)));
        part.put(Placement.DESCRIPTION, text(texts, "ki_description"));
        footprint.first("sheetname").ifPresent(sheet -> part.putSheet(sheet.word(0)));
        footprint.all("net_tie_pad_groups").forEach(groups -> groups.words.forEach(group -> part.ties.add(tie(group))));
        footprint.all("pad").forEach(pad -> readPad(part, pad));
        sheets.add(part, footprint.text("path"));
    }

    private static String text(List<Element> texts, String name) {
        return texts.stream()
                .filter(text -> Words.lower(text.word(0)).equals(name))
                .map(text -> text.word(1))
                .findFirst()
                .orElse("");
    }

    private static void readProperty(Placement part, String name, String value) {
        switch (name) {
            case "Sheetname", "Sheet name" -> part.putSheet(value);
            case "ki_description", "ki_keywords", "ki_fp_filters", "Sheetfile", "Sheet file" -> {}
            // KiCad 6 and 7 copy a symbol's flags to the board as empty properties.
            case "dnp", "exclude_from_bom" -> {
                if (value.isEmpty()) {
                    readFlag(part, name);
                } else {
                    part.put(name, value);
                }
            }
            default -> part.put(name, value);
        }
    }

    static void readFlag(Placement part, String flag) {
        switch (flag) {
            case "exclude_from_bom" -> part.excluded = true;
            case "dnp" -> part.markUnfitted();
            default -> part.put(flag, "yes");
        }
    }

    private static List<String> tie(String group) {
        List<String> numbers = new ArrayList<>();
        for (String number : group.split(",", -1)) {
            if (!number.isBlank()) {
                numbers.add(number.strip());
            }
        }
        return numbers;
    }

    private void readPad(Placement part, Element pad) {
        boolean onCopper = pad.first("layers")
                .map(layers -> layers.words.stream().anyMatch(layer -> layer.endsWith(".Cu") || copper.contains(layer)))
                .orElse(true);
        if (!onCopper || pad.word(1).equals("np_thru_hole")) {
            return;
        }
        Pad kind = switch (pad.word(1)) {
            case "smd" -> Pad.SURFACE;
            case "thru_hole" -> Pad.PLATED_HOLE;
            default -> Pad.UNSOLDERED;
        };
        int net = pad.first("net").map(this::net).orElse(Netlist.NO_NET);
        part.add(new Netlist.Pin(pad.word(0), net, pad.text("pinfunction"), KicadNetlist.direction(pad)), kind);
    }

    /** The name is the last word, as later formats write no code before it. Code 0 is no net. */
    private int net(Element net) {
        boolean coded = net.words.size() > 1;
        String name = net.word(coded ? 1 : 0);
        return (coded ? net.word(0).equals("0") : name.isEmpty())
                ? Netlist.NO_NET
                : file.net(name.isEmpty() ? "\0" + net.word(0) : name, new Netlist.Net(name));
    }
}
