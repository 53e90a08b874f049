package org.pifactor.report.json;

import static org.pifactor.text.JsonOut.field;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pifactor.design.InputException;
import org.pifactor.design.Item;
import org.pifactor.design.Netlist;
import org.pifactor.design.Netlist.Component;
import org.pifactor.design.Netlist.Fitted;
import org.pifactor.design.Netlist.Pin;
import org.pifactor.text.Node;

/** An item's connections and declared nets inside a JSON report. A component has a list for each property of its pins. */
final class NetlistJson {
    private NetlistJson() {}

    static void write(JsonGenerator json, Item item) throws IOException {
        if (!item.nets().isEmpty()) {
            numbers(json, "nets", item.nets());
        }
        if (item.netlist().isEmpty()) {
            return;
        }
        Netlist netlist = item.netlist().get();
        List<Netlist.Net> nets = netlist.nets();
        json.writeObjectFieldStart("netlist");
        field(json, "source", netlist.source());
        numbers(json, "counts", new TreeMap<>(netlist.counts()));
        field(json, "nets", nets.stream().map(Netlist.Net::name).toList());
        positions(
                json,
                "cut",
                IntStream.range(0, nets.size()).filter(net -> nets.get(net).cut()));
        json.writeArrayFieldStart("components");
        for (Component component : netlist.components()) {
            write(json, component);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void write(JsonGenerator json, Component component) throws IOException {
        json.writeStartObject();
        field(json, "ref", component.ref());
        if (!component.value().isEmpty()) {
            field(json, "value", component.value());
        }
        if (!component.footprint().isEmpty()) {
            field(json, "footprint", component.footprint());
        }
        if (component.fitted() != Fitted.YES) {
            field(json, "fitted", component.fitted() == Fitted.NO ? "no" : "unknown");
        }
        if (component.ambiguous()) {
            field(json, "ambiguous", true);
        }
        if (!component.ties().isEmpty()) {
            json.writeArrayFieldStart("ties");
            for (List<String> tie : component.ties()) {
                json.writeArray(tie.toArray(String[]::new), 0, tie.size());
            }
            json.writeEndArray();
        }
        ofPins(json, "pins", component, Pin::number);
        positions(json, "nets", component.pins().stream().mapToInt(Pin::net));
        ofPins(json, "functions", component, Pin::function);
        ofPins(json, "directions", component, Pin::direction);
        json.writeEndObject();
    }

    private static void numbers(JsonGenerator json, String key, Map<String, ? extends Number> values)
            throws IOException {
        json.writeObjectFieldStart(key);
        for (Map.Entry<String, ? extends Number> entry : values.entrySet()) {
            field(json, entry.getKey(), entry.getValue());
        }
        json.writeEndObject();
    }

    private static void positions(JsonGenerator json, String key, IntStream nets) throws IOException {
        int[] all = nets.toArray();
        if (all.length > 0) {
            json.writeFieldName(key);
            json.writeArray(all, 0, all.length);
        }
    }

    private static void ofPins(JsonGenerator json, String key, Component component, Function<Pin, String> property)
            throws IOException {
        List<String> texts = component.pins().stream().map(property).toList();
        if (!texts.stream().allMatch(String::isEmpty)) {
            field(json, key, texts);
        }
    }

    static void read(Node node, Item.Builder item) {
        node.find("nets").ifPresent(all -> all.fields().forEach((name, volts) -> item.net(name, volts.number())));
        node.find("netlist").ifPresent(netlist -> item.netlist(netlist(netlist)));
    }

    private static Netlist netlist(Node node) {
        Set<Integer> cut = new HashSet<>();
        node.items("cut").forEach(net -> cut.add((int) net.number()));
        List<Netlist.Net> nets = new ArrayList<>();
        node.texts("nets").forEach(name -> nets.add(new Netlist.Net(name, cut.contains(nets.size()))));
        Map<String, Integer> counts = new HashMap<>();
        node.find("counts").ifPresent(all -> all.fields().forEach((name, n) -> counts.put(name, (int) n.number())));
        List<Component> components =
                node.items("components").stream().map(NetlistJson::component).toList();
        try {
            return new Netlist(node.text("source", ""), nets, components, counts);
        } catch (InputException e) {
            throw node.error(String.valueOf(e.getMessage()));
        }
    }

    private static Component component(Node node) {
        List<String> numbers = node.texts("pins");
        List<String> functions = node.texts("functions");
        List<String> directions = node.texts("directions");
        List<Pin> pins = new ArrayList<>();
        for (Node net : node.items("nets")) {
            int at = pins.size();
            pins.add(new Pin(at(numbers, at), (int) net.number(), at(functions, at), at(directions, at)));
        }
        Fitted fitted = switch (node.text("fitted", "yes")) {
            case "yes" -> Fitted.YES;
            case "no" -> Fitted.NO;
            default -> Fitted.UNKNOWN;
        };
        return new Component(
                node.text("ref", ""),
                node.text("value", ""),
                node.text("footprint", ""),
                fitted,
                node.flag("ambiguous"),
                node.items("ties").stream().map(Node::texts).toList(),
                pins);
    }

    private static String at(List<String> texts, int index) {
        return index < texts.size() ? texts.get(index) : "";
    }

    /** Adds them to the text that is hashed for a design's fingerprint; nothing if the item has neither. */
    static void describe(Item item, StringBuilder text) {
        new TreeMap<>(item.nets()).forEach((name, volts) -> add(text, name, new BigDecimal(volts)));
        item.netlist().ifPresent(netlist -> {
            new TreeMap<>(netlist.counts()).forEach((name, count) -> add(text, name, count));
            netlist.nets().forEach(net -> add(text, net.name(), net.cut()));
            for (Component part : netlist.components()) {
                add(text, part.ref(), part.value(), part.footprint(), part.fitted(), part.ambiguous(), part.ties());
                part.pins().forEach(pin -> add(text, pin.number(), pin.net(), pin.function(), pin.direction()));
            }
        });
    }

    private static void add(StringBuilder text, Object... values) {
        text.append('\n');
        for (Object value : values) {
            text.append('\0').append(value);
        }
    }
}
