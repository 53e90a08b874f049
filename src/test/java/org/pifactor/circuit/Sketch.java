package org.pifactor.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pifactor.Predictors;
import org.pifactor.design.Item;
import org.pifactor.design.Netlist;
import org.pifactor.design.Netlist.Component;
import org.pifactor.design.Netlist.Fitted;
import org.pifactor.design.Netlist.Pin;
import org.pifactor.result.Finding;
import org.pifactor.result.Origin;
import org.pifactor.result.PartResult;
import org.pifactor.result.Prediction;
import org.pifactor.result.Value;

/** A board for a test. A pin is written as its net, or as NET:direction, or as NET:direction:name. */
final class Sketch {
    final Item.Builder board = Item.system("board").with("environment", "GF");

    private final Map<String, Integer> nets = new LinkedHashMap<>();
    private final List<Component> components = new ArrayList<>();

    /** A component of the netlist alone. */
    Sketch wire(String ref, String... pins) {
        List<Pin> wired = new ArrayList<>();
        for (String pin : pins) {
            List<String> words = Arrays.asList((pin + "::").split(":", -1));
            int net = nets.computeIfAbsent(words.get(0), name -> nets.size());
            wired.add(new Pin(Integer.toString(wired.size() + 1), net, words.get(2), words.get(1)));
        }
        components.add(new Component(ref, "", "", Fitted.UNKNOWN, false, List.of(), wired));
        return this;
    }

    /** A line of the list alone. */
    Sketch list(Item.Builder line) {
        board.add(line);
        return this;
    }

    Sketch add(Item.Builder part, String... pins) {
        return list(part).wire(part.build().ref(), pins);
    }

    Sketch c(String ref, String one, String other) {
        return add(capacitor(ref), one, other);
    }

    Sketch r(String ref, double ohms, String one, String other) {
        return add(resistor(ref, ohms), one, other);
    }

    Sketch bead(String ref, String one, String other) {
        return add(Item.part(ref).with("description", "ferrite bead"), one, other);
    }

    Sketch ic(String ref, String... pins) {
        return add(Item.part(ref, "linear-ic"), pins);
    }

    Sketch net(String name, double volts) {
        board.net(name, volts);
        return this;
    }

    static Item.Builder capacitor(String ref) {
        return Item.part(ref, "capacitor").with("style", "CDR").with("rated_voltage", 50);
    }

    static Item.Builder resistor(String ref, double ohms) {
        return Item.part(ref, "resistor").with("resistance", ohms).with("rated_power", 0.1);
    }

    Item build() {
        return board.netlist(new Netlist(
                        "", nets.keySet().stream().map(Netlist.Net::new).toList(), components))
                .build();
    }

    Prediction predict() {
        return Predictors.of("217f-n2").predict(build());
    }

    /** Null unless the circuit gives it. */
    Double volts(String ref) {
        return fromCircuit(predict().part(ref), "voltage");
    }

    static Double fromCircuit(PartResult part, String input) {
        return part.input(input)
                .filter(value -> value.origin() == Origin.CIRCUIT)
                .map(Value::number)
                .orElse(null);
    }

    static List<String> warnings(Prediction prediction) {
        return prediction.findings().stream()
                .filter(finding -> finding.severity() == Finding.Severity.WARNING)
                .map(Finding::message)
                .toList();
    }
}
