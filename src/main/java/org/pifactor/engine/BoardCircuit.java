package org.pifactor.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.pifactor.bom.words.Designators;
import org.pifactor.circuit.Circuit;
import org.pifactor.circuit.Schematic;
import org.pifactor.circuit.Schematic.Element;
import org.pifactor.circuit.Schematic.Role;
import org.pifactor.circuit.Suggestion;
import org.pifactor.design.Item;
import org.pifactor.design.Netlist;
import org.pifactor.design.Netlist.Component;
import org.pifactor.design.Netlist.Fitted;
import org.pifactor.design.Options;
import org.pifactor.engine.CircuitRules.Cast;
import org.pifactor.engine.CircuitRules.Placed;
import org.pifactor.engine.CircuitStresses.Use;
import org.pifactor.result.PartResult;
import org.pifactor.result.Status;
import org.pifactor.result.UndeclaredNet;
import org.pifactor.result.Value;

/** One netlist with its parts list. The lines are rated once without it, to learn what each part is. */
final class BoardCircuit {
    /** What the circuit has for one designator. */
    private record Outcome(CircuitShare share, List<String> warnings) {
        static final Outcome NONE = new Outcome(CircuitShare.NONE, List.of());
    }

    private final Engine engine;
    private final Options options;
    private final Netlist netlist;
    private final List<PartResult> rated;
    private final List<String> warnings = new ArrayList<>();
    private final List<Suggestion> suggestions = new ArrayList<>();
    private final NetNames names;
    private final Map<PartResult, Integer> counts = new HashMap<>();

    // By designator.
    private final Map<String, PartResult> lines = new HashMap<>();
    private final Set<String> repeated = new HashSet<>();
    private final Map<String, Outcome> outcomes = new HashMap<>();

    BoardCircuit(Engine engine, Options options, Item assembly, Surroundings inside, DeclaredNets declared) {
        this.engine = engine;
        this.options = options.withChecks(false);
        netlist = assembly.netlist().orElseThrow();
        names = new NetNames(netlist);
        rated = engine.tryOut(assembly.parts(), this.options, inside);
        rated.forEach(this::index);
        Set<String> seen = new HashSet<>();
        for (Component component : netlist.components()) {
            if (!seen.add(key(component)) || component.ambiguous()) {
                repeated.add(key(component));
            }
        }
        CircuitRules rules = new CircuitRules(engine);
        int count = netlist.nets().size();
        List<Cast> casts = rules.parts(placed(inside));
        Circuit circuit = new Circuit(new Schematic(
                rules.nets(names, count, declared.on(names, count)),
                casts.stream().map(Cast::element).toList()));
        warnings.addAll(rules.warnings);
        warnings.addAll(circuit.conflicts());
        suggestions.addAll(Suggestion.of(circuit, share(circuit, casts)));
    }

    private static String key(Component component) {
        return Designators.key(component.ref());
    }

    private static List<String> designators(PartResult line) {
        return Designators.parse(line.ref(), line.quantity()).names();
    }

    /** An assembly inside is on this board unless it has a netlist of its own. */
    private static boolean isSection(PartResult line) {
        return line.isAssembly() && line.item().netlist().isEmpty();
    }

    private void index(PartResult line) {
        if (isSection(line)) {
            line.parts().forEach(this::index);
        } else if (!line.isAssembly()) {
            for (String name : designators(line)) {
                if (lines.putIfAbsent(Designators.key(name), line) != null) {
                    repeated.add(Designators.key(name));
                }
            }
        }
    }

    /** A component with no line of its own is recognised from what the netlist says of it. */
    private List<Placed> placed(Surroundings inside) {
        List<Item> unlisted = new ArrayList<>();
        for (Component component : netlist.components()) {
            if (!isListed(component)) {
                Item.Builder item = Item.part(component.ref()).tolerant(true);
                if (!component.value().isEmpty()) {
                    item.with("value", component.value());
                }
                if (!component.footprint().isEmpty()) {
                    item.with("footprint", component.footprint());
                }
                unlisted.add(item.build());
            }
        }
        Iterator<PartResult> recognised =
                engine.tryOut(unlisted, options, inside).iterator();
        List<Placed> placed = new ArrayList<>();
        for (Component component : netlist.components()) {
            PartResult line =
                    isListed(component) ? Objects.requireNonNull(lines.get(key(component))) : recognised.next();
            placed.add(new Placed(component, line, presence(component, line)));
        }
        return placed;
    }

    private boolean isListed(Component component) {
        return lines.containsKey(key(component)) && !repeated.contains(key(component));
    }

    /** The list's word that a part is left off is taken. Where only the netlist says so, they disagree. */
    private String presence(Component component, PartResult line) {
        boolean listed = isListed(component);
        if (line.status() == Status.NOT_FITTED || (!listed && component.fitted() == Fitted.NO)) {
            return "unfitted";
        }
        boolean sure = listed
                ? component.fitted() != Fitted.NO && line.quantity() >= designatorCount(line)
                : component.fitted() == Fitted.YES
                        && !(repeated.contains(key(component)) && lines.containsKey(key(component)));
        return sure ? "fitted" : "unknown";
    }

    private int designatorCount(PartResult line) {
        return counts.computeIfAbsent(line, key -> designators(line).size());
    }

    /** Returns the parts that take a stress and have none from the user. */
    private List<Element> share(Circuit circuit, List<Cast> casts) {
        List<Element> wanting = new ArrayList<>();
        Map<String, List<Use>> uses = new HashMap<>();
        Set<Value> evidence = new HashSet<>();
        for (int i = 0; i < netlist.components().size(); i++) {
            Component component = netlist.components().get(i);
            PartResult line = lines.get(key(component));
            Element element = casts.get(i).element();
            if (line == null || !isListed(component) || !element.fitted()) {
                continue;
            }
            CircuitStresses stresses = new CircuitStresses(
                    casts.get(i),
                    line,
                    uses.computeIfAbsent(line.type(), type -> CircuitStresses.usesOf(engine.book(), type)));
            if (stresses.isWanted()) {
                wanting.add(element);
            }
            CircuitShare share = stresses.share(circuit);
            share.values.values().forEach(value -> evidence.addAll(value.reads()));
            outcomes.put(key(component), new Outcome(share, stresses.warnings));
        }
        Outcome lit =
                new Outcome(new CircuitShare(Map.of(), Map.of(), Set.of(CircuitRules.FORWARD_VOLTAGE)), List.of());
        casts.stream()
                .map(Cast::element)
                .filter(led -> led.role() == Role.LED
                        && evidence.contains(led.why())
                        && !led.why().restsOnDefault())
                .forEach(led -> outcomes.put(Designators.key(led.ref()), lit));
        return wanting;
    }

    List<String> warnings() {
        return warnings;
    }

    List<UndeclaredNet> undeclared(String assembly) {
        return suggestions.stream()
                .map(one -> new UndeclaredNet(assembly, names.shown(one.net()), one.refs()))
                .toList();
    }

    /** The assembly's lines, each with its share, and split where its designators differ. */
    List<Item> lines() {
        return split(rated);
    }

    private List<Item> split(List<PartResult> results) {
        return results.stream().flatMap(this::split).toList();
    }

    private Stream<Item> split(PartResult line) {
        Item item = line.item();
        if (line.isAssembly()) {
            return Stream.of(
                    isSection(line)
                            ? item.toBuilder().parts(split(line.parts())).build()
                            : item);
        }
        List<String> all = designators(line);
        Map<Outcome, List<String>> groups = new LinkedHashMap<>();
        for (String name : all) {
            groups.computeIfAbsent(outcomes.getOrDefault(Designators.key(name), Outcome.NONE), key -> new ArrayList<>())
                    .add(name);
        }
        if (groups.size() < 2) {
            return Stream.of(with(item, groups.keySet().stream().findFirst().orElse(Outcome.NONE)));
        }
        if (item.quantity() % all.size() != 0 || item.input("required").isPresent()) {
            return Stream.of(item.toBuilder()
                    .warn("the circuit's stresses differ among these designators and are not used, as the line cannot"
                            + " be split; make its quantity agree with them, and give spares a line of their own")
                    .build());
        }
        long each = item.quantity() / all.size();
        return groups.entrySet().stream()
                .map(group -> with(
                        item.at(
                                String.join(", ", group.getValue()),
                                each * group.getValue().size(),
                                item.place()),
                        group.getKey()));
    }

    private static Item with(Item item, Outcome outcome) {
        if (outcome.equals(Outcome.NONE) && item.annex() == null) {
            return item;
        }
        Item.Builder shared = item.toBuilder().annex(outcome.share());
        outcome.warnings().forEach(shared::warn);
        return shared.build();
    }
}
