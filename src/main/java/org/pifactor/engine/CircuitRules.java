package org.pifactor.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pifactor.circuit.Schematic.Effect;
import org.pifactor.circuit.Schematic.Element;
import org.pifactor.circuit.Schematic.Kind;
import org.pifactor.circuit.Schematic.Node;
import org.pifactor.circuit.Schematic.Role;
import org.pifactor.circuit.Schematic.Terminal;
import org.pifactor.design.Netlist;
import org.pifactor.design.Netlist.Component;
import org.pifactor.pack.PartType;
import org.pifactor.pack.Rulebook;
import org.pifactor.pack.Stage;
import org.pifactor.pack.TableData;
import org.pifactor.result.Finding;
import org.pifactor.result.Origin;
import org.pifactor.result.PartResult;
import org.pifactor.result.Value;

/** Puts a netlist's nets and components before the rules of the circuit stage, and notes what they make of each. */
final class CircuitRules {
    static final String FORWARD_VOLTAGE = "forward_voltage";

    private static final String ROLE = "acts_as";
    private static final int BATCH = 16;

    /** A component, with its own line's result or that of its wording, and the value of the input {@code presence}. */
    record Placed(Component component, PartResult rated, String presence) {}

    /** A part, with its value of {@code acts_as}, which cites the rule. */
    record Cast(Element element, Value role) {}

    /** What the rules raised, or how they failed. */
    final Set<String> warnings = new LinkedHashSet<>();

    private final Engine engine;
    private final Rulebook book;
    private final Map<List<String>, String> pinWords = new HashMap<>();

    CircuitRules(Engine engine) {
        this.engine = engine;
        book = engine.book();
    }

    List<Node> nets(NetNames names, int count, Map<Integer, Value> declared) {
        List<Node> nodes = new ArrayList<>(count);
        for (int start = 0; start < count; start += BATCH) {
            List<Sheet> sheets = new ArrayList<>();
            for (int net = start; net < Math.min(count, start + BATCH); net++) {
                sheets.add(sheet(book.types().common(), List.of(), Map.of("net_name", names.own(net))));
            }
            engine.fire(Stage.CIRCUIT, sheets);
            sheets.forEach(sheet -> nodes.add(node(sheet, names, nodes.size(), declared.get(nodes.size()))));
        }
        return nodes;
    }

    private Node node(Sheet sheet, NetNames names, int net, @Nullable Value declared) {
        String name = names.shown(net);
        Kind kind = keyword(Kind.class, outcome(sheet, "net_kind", "net " + name), Kind.PLAIN);
        if (names.isCut(net) && kind != Kind.AUTOMATIC) {
            return new Node(name, Kind.CUT, declared, declared != null);
        }
        Value named = outcome(sheet, "net_volts", "net " + name);
        return declared != null || named == null
                ? new Node(name, kind, declared, declared != null)
                : new Node(name, kind, cited(name + ".volts", named.number() + 0.0, "V", named, "by its name"), false);
    }

    /** One for each component, in their order. The further links of a footprint with several ties come after them. */
    List<Cast> parts(List<Placed> components) {
        // Values are compared by identity, so the lines that the engine found identical share a sheet.
        Map<List<Object>, Sheet> alike = new LinkedHashMap<>();
        List<Sheet> sheets = new ArrayList<>();
        for (Placed placed : components) {
            Map<String, Object> facts = factsOf(placed);
            PartResult rated = placed.rated();
            sheets.add(alike.computeIfAbsent(
                    List.of(rated.inputs(), facts),
                    key -> sheet(
                            Objects.requireNonNullElse(
                                    book.types().find(rated.type()),
                                    book.types().common()),
                            rated.inputs(),
                            facts)));
        }
        List<Sheet> distinct = List.copyOf(alike.values());
        for (int start = 0; start < distinct.size(); start += BATCH) {
            engine.fire(Stage.CIRCUIT, distinct.subList(start, Math.min(distinct.size(), start + BATCH)));
        }
        List<Cast> casts = new ArrayList<>();
        List<Cast> further = new ArrayList<>();
        for (int i = 0; i < sheets.size(); i++) {
            casts.add(cast(components.get(i), sheets.get(i), further));
        }
        casts.addAll(further);
        return casts;
    }

    private static Map<String, Object> factsOf(Placed placed) {
        Component component = placed.component();
        Map<String, Object> facts = new HashMap<>(Map.of(
                "presence", placed.presence(),
                "pins_wired", (double) wired(component).size(),
                "nets_met", (double) netsOf(component),
                "copper_tie", !component.ties().isEmpty(),
                "value", component.value(),
                "footprint", component.footprint(),
                "designator", Recognition.designator(placed.rated().item())));
        facts.values().removeIf(""::equals);
        return facts;
    }

    private static List<Netlist.Pin> wired(Component component) {
        return component.pins().stream()
                .filter(pin -> pin.net() != Netlist.NO_NET)
                .toList();
    }

    private static long netsOf(Component component) {
        return wired(component).stream().mapToInt(Netlist.Pin::net).distinct().count();
    }

    /** The line's own inputs go before the netlist's. */
    private Sheet sheet(PartType type, List<Value> inputs, Map<String, Object> facts) {
        Sheet sheet = new PartFact(book, type, null);
        inputs.forEach(input -> sheet.inputs.get(input.name()).stand(input));
        facts.forEach((name, value) -> {
            if (!sheet.inputs.get(name).hasStanding()) {
                sheet.inputs.get(name).stand(GivenInputs.plain(name, value, Origin.GIVEN, ""));
            }
        });
        sheet.inputs.settle();
        return sheet;
    }

    private Cast cast(Placed placed, Sheet sheet, List<Cast> further) {
        Component component = placed.component();
        String ref = component.ref();
        Value said = outcome(sheet, ROLE, ref);
        Role role = keyword(Role.class, said, Role.UNKNOWN);
        Value why = said == null
                ? GivenInputs.plain(ref + "." + ROLE, "unknown", Origin.DERIVED, "")
                : cited(ref + "." + ROLE, said.value(), "", said, "");
        List<Terminal> pins = wired(component).stream().map(this::terminal).toList();
        if (role == Role.LINK && !component.ties().isEmpty()) {
            for (List<String> tie : component.ties()) {
                List<Terminal> tied = wired(component).stream()
                        .filter(pin -> tie.contains(pin.number()))
                        .map(this::terminal)
                        .toList();
                for (int i = 1; i < tied.size(); i++) {
                    further.add(new Cast(
                            new Element(ref, Role.LINK, why, true, false, List.of(tied.get(0), tied.get(i))), why));
                }
            }
            boolean whole = component.ties().stream()
                    .anyMatch(tie -> wired(component).stream().allMatch(pin -> tie.contains(pin.number())));
            return new Cast(new Element(ref, whole ? Role.NOTHING : Role.UNKNOWN, why, true, false, pins), why);
        }
        Value figure = figure(role, sheet, ref, why);
        boolean twoEnded = Set.of(Role.LINK, Role.INDUCTOR, Role.CAPACITOR, Role.RESISTOR, Role.LED)
                .contains(role);
        if (figure == null || (twoEnded && netsOf(component) != 2)) {
            role = netsOf(component) < 2 ? Role.NOTHING : Role.UNKNOWN;
        }
        return new Cast(
                new Element(
                        ref,
                        role,
                        figure == null ? why : figure,
                        placed.presence().equals("fitted"),
                        sheet.flag("smooths"),
                        pins),
                why);
    }

    /** Null if the role needs a number that the part lacks. A default keeps its name, by which it is accepted. */
    private @Nullable Value figure(Role role, Sheet sheet, String ref, Value why) {
        if (role != Role.RESISTOR && role != Role.LED) {
            return why;
        }
        Value value = outcome(sheet, role == Role.LED ? FORWARD_VOLTAGE : "resistance", ref);
        if (value == null || !(value.value() instanceof Double number) || number <= 0) {
            return null;
        }
        if (role == Role.RESISTOR) {
            return cited(ref + ".resistance", number, value.unit(), why, "");
        }
        boolean assumed = value.restsOnDefault();
        return new Value(
                (assumed ? "" : ref + ".") + FORWARD_VOLTAGE,
                number,
                value.unit(),
                assumed ? Origin.DEFAULT : value.origin(),
                value.rule().orElse(null),
                List.of(),
                value.cells(),
                assumed ? "of the LED " + ref : value.note(),
                List.of());
    }

    private Terminal terminal(Netlist.Pin pin) {
        String effect = wordFor("C pin directions", pin.direction());
        String end = wordFor("C LED pins", pin.function().isEmpty() ? pin.number() : pin.function());
        return new Terminal(
                pin.net(), keyword(Effect.class, effect, Effect.UNSTATED), end.equals("anode"), end.equals("cathode"));
    }

    private String wordFor(String table, String key) {
        return pinWords.computeIfAbsent(List.of(table, key), absent -> {
            TableData words = book.tables().get(table);
            return words == null || key.isEmpty()
                    ? ""
                    : words.find(key).stream()
                            .flatMap(row -> row.cells().stream())
                            .map(cell -> cell.value().toString())
                            .findFirst()
                            .orElse("");
        });
    }

    /** Null if there is none, or the rules are at fault. */
    private @Nullable Value outcome(Sheet sheet, String input, String subject) {
        sheet.findings.stream().map(Finding::message).forEach(message -> warnings.add(subject + ": " + message));
        Value value = sheet.peek(input);
        if (value != null && value.value() instanceof Problem problem) {
            warnings.add(subject + " is left out of the circuit: " + problem.message());
            return null;
        }
        return sheet.broken() ? null : value;
    }

    /** Another item's value, as it stands in a part's audit: with its rule and cells, but not all that it read. */
    private static Value cited(String name, Object value, String unit, Value from, String note) {
        return new Value(
                name, value, unit, Origin.DERIVED, from.rule().orElse(null), List.of(), from.cells(), note, List.of());
    }

    private static <E extends Enum<E>> E keyword(Class<E> type, @Nullable Value value, E otherwise) {
        return value == null ? otherwise : keyword(type, value.text(), otherwise);
    }

    private static <E extends Enum<E>> E keyword(Class<E> type, String written, E otherwise) {
        String name = written.toUpperCase(Locale.ROOT).replace(' ', '_');
        for (E constant : type.getEnumConstants()) {
            if (constant.name().equals(name)) {
                return constant;
            }
        }
        return otherwise;
    }
}
