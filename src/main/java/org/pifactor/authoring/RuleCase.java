package org.pifactor.authoring;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pifactor.bom.SystemFile;
import org.pifactor.design.Item;
import org.pifactor.design.Method;
import org.pifactor.design.Netlist;
import org.pifactor.pack.Pack;
import org.pifactor.pack.PackFile;
import org.pifactor.text.Names;
import org.pifactor.text.Node;

/**
 * One case of a pack: a part, and what the rules should make of it.
 *
 * @param system a system that holds the part, and then any that are beside it
 * @param editions the built-in packs to run it on; empty for its own pack
 */
public record RuleCase(
        String name,
        String place,
        Item system,
        Method method,
        List<String> editions,
        Map<String, Node> expect,
        double tolerance) {
    private static final double TOLERANCE = 0.001;
    private static final List<String> KEYS = List.of(
            "name",
            "part",
            "system",
            "beside",
            "netlist",
            "nets",
            "expect",
            "method",
            "editions",
            "tolerance",
            "board_file");

    /** The cases of the pack's files whose path contains a text. */
    public static List<RuleCase> of(Pack pack, String pathContains) {
        List<RuleCase> cases = new ArrayList<>();
        for (PackFile file : pack.caseFiles().stream()
                .filter(each -> each.path().contains(pathContains))
                .toList()) {
            for (Node node : Node.yaml(file.path(), file.text()).items()) {
                List<String> keys = new ArrayList<>(KEYS);
                keys.add("each");
                List<Node> variations = node.only(keys).items("each");
                if (variations.isEmpty()) {
                    cases.add(read(node, node));
                }
                variations.forEach(variation -> cases.add(read(node, variation.only(KEYS))));
            }
        }
        return cases;
    }

    private static RuleCase read(Node base, Node variation) {
        Node merged = base.with(variation.fields());
        Map<String, Node> expect = laidOver(base, variation, "expect");
        if (expect.isEmpty()) {
            throw variation.error("the case expects nothing; add `expect`");
        }
        Map<String, Node> part = laidOver(base, variation, "part");
        if (part.isEmpty()) {
            throw variation.error("the case has no part; add `part`");
        }
        if (merged.number("tolerance", TOLERANCE) >= 1) {
            throw merged.get("tolerance")
                    .error("a tolerance is a ratio, and this one passes anything; write 5% as 0.05");
        }
        Map<String, Node> top = laidOver(base, variation, "system");
        top.put("parts", variation.holding(part).inList());
        Item system = SystemFile.read(variation.holding(top));
        for (Node other : merged.items("beside")) {
            Item inList = SystemFile.read(other.holding(Map.of("parts", other.inList())));
            system = system.toBuilder().add(inList.parts().get(0)).build();
        }
        Map<String, Node> netlist = laidOver(base, variation, "netlist");
        if (!netlist.isEmpty()) {
            Item.Builder wired = system.toBuilder().netlist(CaseNetlist.read(netlist));
            laidOver(base, variation, "nets").forEach((net, volts) -> wired.net(net, volts.number()));
            system = wired.build();
        }
        if (system.input("environment").isEmpty()) {
            system = system.toBuilder().with("environment", "GB").build();
        }
        if (merged.find("board_file").isPresent()) {
            Map<String, Integer> counts = new LinkedHashMap<>();
            merged.get("board_file").fields().forEach((name, count) -> counts.put(name, (int) count.number()));
            system = system.toBuilder()
                    .netlist(new Netlist("", List.of(), List.of(), counts))
                    .build();
        }
        return new RuleCase(
                merged.get("name").text(),
                variation.place(),
                system,
                method(merged),
                merged.texts("editions"),
                expect,
                merged.number("tolerance", TOLERANCE));
    }

    private static Map<String, Node> laidOver(Node base, Node variation, String key) {
        Map<String, Node> fields = new LinkedHashMap<>();
        base.find(key).ifPresent(node -> fields.putAll(node.fields()));
        variation.find(key).ifPresent(node -> fields.putAll(node.fields()));
        return fields;
    }

    private static Method method(Node node) {
        String written = node.text("method", "stress");
        for (Method method : Method.values()) {
            if (method.toString().equalsIgnoreCase(written)) {
                return method;
            }
        }
        throw node.get("method")
                .error("unknown method " + Names.quote(written) + "; use stress, count or nonoperating");
    }
}
