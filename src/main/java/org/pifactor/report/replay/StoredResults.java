package org.pifactor.report.replay;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pifactor.design.Item;
import org.pifactor.design.Method;
import org.pifactor.design.Options;
import org.pifactor.result.Basis;
import org.pifactor.result.Cell;
import org.pifactor.result.Finding;
import org.pifactor.result.Limit;
import org.pifactor.result.Origin;
import org.pifactor.result.PackInfo;
import org.pifactor.result.PartResult;
import org.pifactor.result.Prediction;
import org.pifactor.result.Rating;
import org.pifactor.result.Rule;
import org.pifactor.result.Status;
import org.pifactor.result.UndeclaredNet;
import org.pifactor.result.Value;
import org.pifactor.text.Flags;
import org.pifactor.text.Node;

/** The results in a stored JSON report, as it has them. No rule runs, so they hold whatever has changed since. */
public final class StoredResults {
    private final Map<String, Rule> rules = new HashMap<>();
    private final Deque<Node> findings = new ArrayDeque<>();

    private StoredResults(Node report) {
        for (Node rule : report.items("rules")) {
            rules.put(rule.get("name").text(), rule(rule, rule.get("name").text()));
        }
        findings.addAll(report.items("findings"));
    }

    /** The series prediction, then those of a mission's phases and of unpowered time. */
    public static List<Prediction> of(Node report, Item design, Options options) {
        StoredResults stored = new StoredResults(report);
        List<Prediction> all = new ArrayList<>(List.of(stored.prediction(report, report, design, options)));
        stored.findings.clear();
        for (Node other : report.items("predictions")) {
            if (other.find("parts").isPresent()) {
                Method method = keyword(Method.class, other.get("method"));
                all.add(stored.prediction(report, other, design, options.withMethod(method)));
            }
        }
        return all;
    }

    private Prediction prediction(Node report, Node results, Item design, Options options) {
        List<Value> inputs = new ArrayList<>(new Audit(results, List.of()).all("inputs"));
        if (inputs.isEmpty()) {
            for (String name : List.of("environment", "name")) {
                results.find(name)
                        .filter(value -> !value.text().isEmpty())
                        .ifPresent(value -> inputs.add(plain(name, value.text())));
            }
        }
        Rating rating = Rating.bare(Status.PREDICTED, Item.ASSEMBLY, inputs, findingsOf(design));
        List<PackInfo> packs = report.items("packs").stream()
                .map(pack -> new PackInfo(
                        pack.get("name").text(),
                        pack.get("name").text(),
                        pack.flag("built_in"),
                        pack.text("fingerprint", "")))
                .toList();
        return new Prediction(
                design,
                options,
                report.get("edition").text(),
                packs,
                report.get("fingerprint").text(),
                new PartResult(design, rating, parts(results, design, inputs)),
                results.items("undeclared_nets").stream()
                        .map(net ->
                                new UndeclaredNet(net.text("assembly", ""), net.text("name", ""), net.texts("parts")))
                        .toList());
    }

    /** The results follow the design's order; what the rules added, such as a board, comes last. */
    private List<PartResult> parts(Node holder, Item given, List<Value> around) {
        List<PartResult> parts = new ArrayList<>();
        int next = 0;
        long pieces = 0;
        for (Node part : holder.items("parts")) {
            Item line = next < given.parts().size()
                    ? given.parts().get(next)
                    : Item.part("", part.text("type", "")).build();
            Item item =
                    line.at(part.get("ref").text(), (long) part.get("quantity").number(), line.place());
            // A netlist may have split the line, which then serves until its pieces are all met.
            pieces += item.quantity();
            if (item.ref().equals(line.ref()) || pieces >= line.quantity()) {
                next++;
                pieces = 0;
            }
            Audit audit = new Audit(part, around);
            Rating rating = new Rating(
                    keyword(Status.class, part.get("status")),
                    part.text("type", ""),
                    part.text("family", part.text("type", "")),
                    part.text("section", ""),
                    part.text("model_title", ""),
                    part.text("equation", ""),
                    part.number("failure_rate", Double.NaN),
                    audit.all("factors"),
                    audit.all("inputs"),
                    part.texts("needs"),
                    findingsOf(item),
                    part.items("limits").stream().map(audit::limit).toList(),
                    part.number("handbook_rate", Double.NaN));
            parts.add(new PartResult(item, rating, parts(part, item, rating.inputs())));
        }
        return parts;
    }

    /** The report lists findings in the order of the parts. Those that a result words again by itself are left out. */
    private List<Finding> findingsOf(Item item) {
        List<Finding> own = new ArrayList<>();
        List<String> repeated = Stream.concat(item.warnings().stream(), item.notes().stream())
                .map(Flags::named)
                .toList();
        while (!findings.isEmpty() && findings.getFirst().text("ref", "").equals(item.ref())) {
            String place = findings.getFirst().text("place", "");
            if (!place.equals(item.place()) && !item.ref().isEmpty()) {
                break;
            }
            Node node = findings.removeFirst();
            Finding.Kind kind = keyword(Finding.Kind.class, node.get("kind"));
            String message = node.get("message").text();
            if (kind != Finding.Kind.ASSUMPTION
                    && place.equals(item.place())
                    && !repeated.contains(Flags.named(message))) {
                own.add(new Finding(
                        keyword(Finding.Severity.class, node.get("severity")),
                        kind,
                        "",
                        "",
                        message,
                        node.find("rule").map(name -> rules.computeIfAbsent(name.text(), key -> rule(node, key)))));
            }
        }
        return own;
    }

    /** The first format kept no rule's text, and cited a finding's rule by name alone. */
    private static Rule rule(Node citation, String name) {
        return new Rule(
                name,
                citation.text("pack", ""),
                citation.text("file", ""),
                (int) citation.number("line", 0),
                citation.text("source", ""),
                basis(citation),
                citation.text("text", ""));
    }

    private static Basis basis(Node citation) {
        return citation.find("basis").map(basis -> keyword(Basis.class, basis)).orElse(Basis.NONE);
    }

    private static <E extends Enum<E>> E keyword(Class<E> type, Node written) {
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> constant.toString().equals(written.text()))
                .findFirst()
                .orElseThrow(() ->
                        written.error(written + " is unknown here; the report was altered, or needs a newer pifactor"));
    }

    private static Object content(Node holder) {
        return holder.find("value")
                .map(value ->
                        value.isList() ? value.texts() : value.isNumber() ? (Object) value.number() : value.scalar())
                .orElse(Double.NaN);
    }

    private static Value plain(String name, Object value) {
        return new Value(name, value, "", Origin.GIVEN, null, List.of(), List.of(), "", List.of());
    }

    /** One part's values, which name what they read. */
    private final class Audit {
        private final Node part;
        private final List<Value> around;
        private final IdentityHashMap<Node, Value> built = new IdentityHashMap<>();
        private final Set<Node> building = Collections.newSetFromMap(new IdentityHashMap<>());

        Audit(Node part, List<Value> around) {
            this.part = part;
            this.around = around;
        }

        List<Value> all(String key) {
            List<Value> values = new ArrayList<>();
            part.find(key)
                    .ifPresent(all -> all.fields()
                            .forEach((name, node) -> values.add(value(
                                    name,
                                    node,
                                    node.items("overruled").stream()
                                            .map(loser -> value(name, loser, List.of()))
                                            .toList()))));
            return List.copyOf(values);
        }

        Limit limit(Node limit) {
            return new Limit(
                    value(limit.get("name").text(), limit.get("actual"), List.of()),
                    limit.number("limit", Double.NaN),
                    limit.flag("maximum"),
                    keyword(Limit.Verdict.class, limit.get("verdict")),
                    limit.text("note", ""));
        }

        private Value value(String name, Node node, List<Value> overruled) {
            building.add(node);
            List<Value> reads = node.texts("reads").stream()
                    .flatMap(read -> read(node, read).stream())
                    .toList();
            building.remove(node);
            List<Cell> cells = node.items("cells").stream()
                    .map(cell -> new Cell(
                            cell.text("table", ""),
                            cell.text("row", ""),
                            cell.text("column", ""),
                            content(cell),
                            cell.text("file", ""),
                            (int) cell.number("line", 0),
                            cell.text("source", ""),
                            basis(cell)))
                    .toList();
            return new Value(
                    name,
                    content(node),
                    node.text("unit", ""),
                    keyword(Origin.class, node.get("origin")),
                    node.find("rule")
                            .map(rule -> rules.computeIfAbsent(rule.text(), key -> rule(node, key)))
                            .orElse(null),
                    reads,
                    cells,
                    node.text("note", ""),
                    overruled);
        }

        private Optional<Value> read(Node reader, String name) {
            Optional<Node> found = Stream.of(reader.find("unlisted"), part.find("factors"), part.find("inputs"))
                    .flatMap(Optional::stream)
                    .flatMap(values -> values.find(name).stream())
                    .filter(node -> !building.contains(node))
                    .findFirst();
            if (found.isEmpty()) {
                return around.stream()
                        .filter(value -> name.equals("parent." + value.name()))
                        .findFirst()
                        .map(value -> new Value(
                                name,
                                value.value(),
                                value.unit(),
                                value.origin(),
                                value.rule().orElse(null),
                                List.of(),
                                value.cells(),
                                value.note(),
                                List.of()));
            }
            Value value = built.get(found.get());
            if (value == null) {
                value = value(name, found.get(), List.of());
                built.put(found.get(), value);
            }
            return Optional.of(value);
        }
    }
}
