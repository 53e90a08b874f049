package org.pifactor.authoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.pifactor.design.Netlist;
import org.pifactor.design.Netlist.Component;
import org.pifactor.design.Netlist.Fitted;
import org.pifactor.design.Netlist.Pin;
import org.pifactor.text.Node;

/** A case's {@code netlist}: for each designator, the nets of its pins. */
final class CaseNetlist {
    private final List<String> nets = new ArrayList<>();

    private CaseNetlist() {}

    static Netlist read(Map<String, Node> written) {
        CaseNetlist reader = new CaseNetlist();
        List<Component> components = new ArrayList<>();
        written.forEach((ref, node) -> components.add(reader.component(ref, node)));
        return new Netlist("", reader.nets.stream().map(Netlist.Net::new).toList(), components);
    }

    /** As in IPC-D-356, the parts list says whether it is fitted. */
    private Component component(String ref, Node written) {
        Node node = written.isObject() ? written : written.holding(Map.of("nets", written));
        node.only("nets", "directions", "value", "footprint", "tied");
        List<String> directions = node.texts("directions");
        List<Pin> pins = new ArrayList<>();
        for (String net : node.get("nets").texts()) {
            if (!nets.contains(net)) {
                nets.add(net);
            }
            int i = pins.size();
            pins.add(new Pin(
                    Integer.toString(i + 1), nets.indexOf(net), "", i < directions.size() ? directions.get(i) : ""));
        }
        return new Component(
                ref,
                node.text("value", ""),
                node.text("footprint", ""),
                Fitted.UNKNOWN,
                false,
                node.flag("tied") ? List.of(pins.stream().map(Pin::number).toList()) : List.of(),
                pins);
    }
}
