package org.pifactor.report.reference;

import static org.pifactor.text.JsonOut.field;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pifactor.design.InputException;
import org.pifactor.pack.Rulebook;
import org.pifactor.result.Finding;
import org.pifactor.result.PartResult;
import org.pifactor.result.Prediction;
import org.pifactor.result.Rule;
import org.pifactor.result.Value;
import org.pifactor.text.JsonOut;
import org.pifactor.text.Names;
import org.pifactor.text.TextOut;

/** The rules behind a design's results, each with the parts that it touched. */
public final class RuleUses {
    /** What a rule did: {@code gives}, {@code overruled}, {@code limit} or a severity, and the value or limit. */
    private record Effect(String kind, String name) {
        @Override
        public String toString() {
            return switch (kind) {
                case "overruled" -> "offers " + name + ", but is overruled";
                case "limit" -> "limits " + name;
                case "gives" -> "gives " + name;
                default ->
                    "raises " + (kind.equals("warning") ? "a warning" : kind.equals("error") ? "an error" : "a note");
            };
        }
    }

    private final Map<Rule, Map<Effect, Set<String>>> uses = new TreeMap<>(
            Comparator.comparing(Rule::file).thenComparingInt(Rule::line).thenComparing(Rule::name));
    private final Set<String> warnings = new LinkedHashSet<>();
    private int idle;

    /** {@code predictions} are those of one design, as in the phases of a mission. {@code text} picks some rules. */
    public RuleUses(Rulebook book, List<Prediction> predictions, @Nullable String text) {
        predictions.forEach(this::add);
        if (text != null) {
            List<Rule> wanted = RuleListing.mentioning(book, text);
            if (wanted.isEmpty()) {
                throw new InputException(
                        "no rule of " + book.edition() + " mentions " + Names.quote(text) + "; try a section's number");
            }
            uses.keySet().retainAll(wanted);
            idle = wanted.size() - uses.size();
        }
    }

    /** Of stored results, where only the rules that they cite are known. */
    public RuleUses(List<Prediction> predictions, @Nullable String text) {
        predictions.forEach(this::add);
        if (text != null) {
            uses.keySet().removeIf(rule -> !RuleListing.wanted(text, rule.name(), rule.text() + "\n" + rule.source()));
        }
    }

    private void add(Prediction prediction) {
        add(prediction.system(), "");
        prediction.packFaults().forEach(fault -> warnings.add(fault.message()));
    }

    private void add(PartResult part, String path) {
        // A part with no rate has no factors to walk from, so all that it has is shown.
        Stream<Value> values = part.failureRate().isPresent()
                ? Stream.concat(part.valuesUsed().stream(), part.input("type").stream())
                : part.inputs().stream();
        List<Value> behind = new ArrayList<>(values.toList());
        part.limits().forEach(limit -> {
            add(Optional.of(limit.rule()), new Effect("limit", limit.name()), path);
            limit.actual().reads().forEach(read -> read.walk(behind::add));
        });
        behind.forEach(value -> add(value.rule(), new Effect("gives", value.name()), path));
        Stream.concat(part.factors().stream(), part.inputs().stream())
                .flatMap(value -> value.overruled().stream())
                .forEach(loser -> add(loser.rule(), new Effect("overruled", loser.name()), path));
        for (Finding finding : part.findings()) {
            add(finding.rule(), new Effect(finding.severity().toString(), ""), path);
        }
        part.parts().forEach(inner -> add(inner, path.isEmpty() ? inner.ref() : path + "/" + inner.ref()));
    }

    private void add(Optional<Rule> rule, Effect effect, String path) {
        rule.ifPresent(by -> uses.computeIfAbsent(by, key -> new LinkedHashMap<>())
                .computeIfAbsent(effect, key -> new LinkedHashSet<>())
                .add(path));
    }

    /** The paths of the parts that each rule touched; the empty one stands for the whole design. */
    public Map<Rule, Set<String>> parts() {
        Map<Rule, Set<String>> parts = new LinkedHashMap<>();
        uses.forEach((rule, effects) -> effects.values()
                .forEach(paths -> parts.computeIfAbsent(rule, key -> new LinkedHashSet<>())
                        .addAll(paths)));
        return parts;
    }

    public void text(OutputStream stream) throws IOException {
        TextOut out = new TextOut(stream);
        for (Map.Entry<Rule, Map<Effect, Set<String>>> use : uses.entrySet()) {
            out.line(use.getKey().toString());
            for (Map.Entry<Effect, Set<String>> effect : use.getValue().entrySet()) {
                String parts = String.join("; ", effect.getValue());
                out.wrapped("  ", effect.getKey() + ": " + (parts.isEmpty() ? "the whole design" : parts));
            }
        }
        out.line(uses.size() + (uses.size() == 1 ? " rule" : " rules") + " touched this design"
                + (idle == 0 ? "" : "; " + idle + " more with that text did not"));
        for (String warning : warnings) {
            out.wrapped("", "Warning: " + warning);
        }
    }

    public void json(OutputStream out) throws IOException {
        JsonOut.object(out, json -> {
            field(json, "format", 1);
            json.writeArrayFieldStart("rules");
            for (Map.Entry<Rule, Map<Effect, Set<String>>> use : uses.entrySet()) {
                rule(json, use.getKey(), use.getValue());
            }
            json.writeEndArray();
            field(json, "warnings", List.copyOf(warnings));
        });
    }

    private static void rule(JsonGenerator json, Rule rule, Map<Effect, Set<String>> effects) throws IOException {
        json.writeStartObject();
        field(json, "name", rule.name());
        field(json, "pack", rule.pack());
        field(json, "file", rule.file());
        field(json, "line", rule.line());
        field(json, "source", rule.source());
        field(
                json,
                "parts",
                effects.values().stream().flatMap(Set::stream).distinct().toList());
        json.writeArrayFieldStart("effects");
        for (Map.Entry<Effect, Set<String>> effect : effects.entrySet()) {
            json.writeStartObject();
            field(json, "kind", effect.getKey().kind);
            field(json, "name", effect.getKey().name);
            field(json, "parts", List.copyOf(effect.getValue()));
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }
}
