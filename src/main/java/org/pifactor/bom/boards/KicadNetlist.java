package org.pifactor.bom.boards;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pifactor.design.Netlist;
import org.pifactor.text.Names;

/** KiCad's netlist, which is one tree in XML and as an S-expression. */
final class KicadNetlist {
    static final Map<String, Set<String>> WANTED = Map.ofEntries(
            Map.entry("export", Set.of("components", "comp", "nets")),
            Map.entry("components", Set.of("comp")),
            Map.entry(
                    "comp",
                    Set.of("ref", "value", "footprint", "description", "fields", "libsource", "property", "sheetpath")),
            Map.entry("fields", Set.of("field")),
            Map.entry("field", Set.of("name")),
            Map.entry("libsource", Set.of("lib", "part", "description")),
            Map.entry("property", Set.of("name", "value")),
            Map.entry("sheetpath", Set.of("names")),
            Map.entry("nets", Set.of("net")),
            Map.entry("net", Set.of("code", "name", "node")),
            Map.entry("node", Set.of("ref", "pin", "pinfunction", "pintype")));

    private KicadNetlist() {}

    static BoardFile read(String name, Element root) {
        BoardFile file = new BoardFile(name, "KiCad netlist");
        Map<String, Placement> byRef = new HashMap<>();
        for (List<Element> components : List.of(root.all("components", "comp"), root.all("comp"))) {
            for (Element comp : components) {
                Placement part = file.add(comp.text("ref"), comp.line);
                comp.children.forEach(child -> readField(part, child));
                byRef.putIfAbsent(comp.text("ref"), part);
            }
        }
        Set<String> strangers = new LinkedHashSet<>();
        for (Element net : root.all("nets", "net")) {
            // Names may be empty, and so tell no net from another.
            String identity = net.text("code").isEmpty() ? "#" + file.nets.size() : net.text("code");
            int position = file.net(identity, new Netlist.Net(net.text("name")));
            for (Element node : net.all("node")) {
                Placement part = byRef.get(node.text("ref"));
                if (part == null) {
                    strangers.add(node.text("ref"));
                } else {
                    part.add(
                            new Netlist.Pin(node.text("pin"), position, node.text("pinfunction"), direction(node)),
                            Placement.Pad.UNSOLDERED);
                }
            }
        }
        if (!strangers.isEmpty()) {
            file.warnings.add("its nets lead to " + Names.some(strangers)
                    + ", which are not among its components; export the netlist again");
        }
        return file.finished();
    }

    /** KiCad adds to the direction of a pin that is marked as not connected. */
    static String direction(Element pin) {
        return pin.text("pintype").replace("+no_connect", "");
    }

    private static void readField(Placement part, Element child) {
        switch (child.name) {
            case "value" -> part.put(Placement.VALUE, child.word(0));
            case "footprint" -> part.put(Placement.FOOTPRINT, child.word(0));
            case "description" -> part.put(Placement.DESCRIPTION, child.word(0));
            case "fields" -> child.all("field").forEach(field -> part.put(field.text("name"), field.word(0)));
            case "sheetpath" -> part.putSheet(child.text("names"));
            case "libsource" -> {
                part.put(Placement.DESCRIPTION, child.text("description"));
                part.put("Symbol", child.text("lib") + ":" + child.text("part"));
            }
            case "property" -> {
                // A flag, such as dnp, is a property with no value.
                if (child.first("value").isPresent()) {
                    part.put(child.text("name"), child.text("value"));
                } else {
                    KicadBoard.readFlag(part, child.text("name"));
                }
            }
            default -> {}
        }
    }
}
