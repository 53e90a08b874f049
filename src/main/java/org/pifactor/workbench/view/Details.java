package org.pifactor.workbench.view;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pifactor.analysis.Advice;
import org.pifactor.analysis.Difference;
import org.pifactor.bom.parts.Cells;
import org.pifactor.design.InputException;
import org.pifactor.design.Item;
import org.pifactor.pack.InputSpec;
import org.pifactor.pack.Lazy;
import org.pifactor.pack.PartType;
import org.pifactor.pack.TypeCatalogue;
import org.pifactor.report.Format;
import org.pifactor.report.content.Figures;
import org.pifactor.report.html.AuditData;
import org.pifactor.report.reference.RuleUses;
import org.pifactor.result.Rule;
import org.pifactor.text.Flags;
import org.pifactor.text.Names;
import org.pifactor.text.Numbers;
import org.pifactor.workbench.model.GridLine;
import org.pifactor.workbench.model.Worked;

/** What the page asks for only when it needs it, as it is too slow or too large to go with every edit. */
public final class Details {
    private static final int MOST_GAINS = 5;
    private static final int MOST_CHANGES = 100;

    private final Worked worked;
    private final Lazy<Advice> advice;
    private final Lazy<Map<Rule, Set<String>>> uses;

    public Details(Worked worked) {
        this.worked = worked;
        advice = new Lazy<>(() -> Advice.of(
                worked.signOff().report().predictor(), worked.prediction(), new WorkQueue(worked)::isAccepted));
        uses = new Lazy<>(() -> new RuleUses(worked.analysis().predictions(), null).parts());
    }

    /** Each type with the inputs that can be entered; the empty name stands for a line of no known type. */
    public Object types() {
        TypeCatalogue catalogue = worked.book().types();
        Map<String, Object> types = new TreeMap<>();
        Stream.concat(Stream.of(catalogue.common()), catalogue.all().stream())
                .filter(type -> !type.name().equals(Item.ASSEMBLY))
                .forEach(type -> types.put(type.name(), Map.of("title", type.title(), "inputs", inputs(type))));
        return types;
    }

    private static Map<String, Object> inputs(PartType type) {
        Map<String, Object> inputs = new TreeMap<>();
        for (InputSpec spec : type.inputs().values()) {
            if (!spec.derived() && !Cells.WORDING.contains(spec.name())) {
                inputs.put(
                        spec.name(),
                        Map.of(
                                "about", spec.about(),
                                "allowed", spec.allowed(),
                                "values", spec.kind() == InputSpec.Kind.FLAG ? List.of("yes", "no") : spec.values()));
            }
        }
        return inputs;
    }

    /** As JSON. */
    public String audit(String line) {
        return AuditData.of(worked.book(), worked.line(line).row());
    }

    /** How far each question could move the total, by its key, and what would lower the total most. */
    public Object advice() {
        Advice found = advice.get();
        Map<String, Object> swings = new HashMap<>();
        for (Advice.Unknown unknown : found.unknowns()) {
            swings.put(
                    WorkQueue.key(
                            worked, unknown.parts().largest().get(0).part().family(), unknown.input()),
                    Map.of(
                            "width", (unknown.high() - unknown.low()) / found.total(),
                            "low", Figures.change(unknown.low(), found.total()),
                            "high", Figures.change(unknown.high(), found.total()),
                            "pieces", unknown.parts().pieces(),
                            "range", unknown.range()));
        }
        return Map.of(
                "swings",
                swings,
                "approximation",
                found.approximation(),
                "gains",
                found.gains().stream()
                        .limit(MOST_GAINS)
                        .map(gain -> Map.of(
                                "change", gain.change(),
                                "parts",
                                        (gain.parts().pieces() + " "
                                                        + gain.parts().name())
                                                .strip(),
                                "saving", Figures.change(found.total() - gain.saving(), found.total())))
                        .toList());
    }

    /** The rules behind the results, each with the number of lines that it touched. */
    public Object rules() {
        return uses.get().entrySet().stream()
                .map(use -> Map.of(
                        "name", use.getKey().name(),
                        "pack", use.getKey().pack(),
                        "count", use.getValue().size()))
                .toList();
    }

    public Object rule(String name) {
        Map.Entry<Rule, Set<String>> use = uses.get().entrySet().stream()
                .filter(one -> one.getKey().name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException("no result here rests on the rule " + Names.quote(name)));
        return Map.of(
                "name", name,
                "place", use.getKey().place(),
                "source", use.getKey().source(),
                "text", use.getKey().text(),
                "lines",
                        worked.lines().stream()
                                .filter(line -> use.getValue()
                                        .contains(line.row().line().path()))
                                .map(GridLine::id)
                                .toList());
    }

    public void report(Format format, OutputStream out) throws IOException {
        format.write(worked.signOff().report(), worked.reportOptions(), new Flags.CommandStream(out));
    }

    /** What a change of packs or files did, the largest move first. */
    public static Map<String, Object> moved(Worked before, Worked after, long revision) {
        Difference difference = Difference.between(before.prediction(), after.prediction());
        return Map.of(
                "revision", revision,
                "sources", difference.changedSources(),
                "before", Figures.hours(before.prediction().failureRate()),
                "after", Figures.hours(after.prediction().failureRate()),
                "count", difference.changes().size(),
                "changes",
                        difference.changes().stream()
                                .limit(MOST_CHANGES)
                                .map(change -> Map.of(
                                        "ref", change.ref(),
                                        "kind", change.kind().toString(),
                                        "before", Numbers.show(change.rateBefore()),
                                        "after", Numbers.show(change.rateAfter()),
                                        "moves", change.moves()))
                                .toList());
    }
}
