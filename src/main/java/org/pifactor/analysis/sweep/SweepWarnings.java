package org.pifactor.analysis.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.pifactor.analysis.Sweep;
import org.pifactor.analysis.SweepAxis;
import org.pifactor.analysis.advice.Lever;
import org.pifactor.analysis.system.Risen;
import org.pifactor.pack.InputSpec;
import org.pifactor.pack.PartType;
import org.pifactor.pack.Rulebook;
import org.pifactor.result.Line;
import org.pifactor.result.Origin;
import org.pifactor.result.PartResult;
import org.pifactor.result.Prediction;
import org.pifactor.result.Value;
import org.pifactor.text.Numbers;

/** Finds the parts that do not follow a sweep, from what their rates really rest on. */
final class SweepWarnings {
    private static final int REFS_SHOWN = 3;

    private final Rulebook book;
    private final SweepAxis axis;

    /** The levers that name the swept input: their other inputs, such as other temperatures, can stand in for it. */
    private final List<Lever> levers;

    /** The lines that do not follow, by the reason. */
    private final Map<String, Set<String>> held = new LinkedHashMap<>();

    SweepWarnings(Rulebook book, SweepAxis axis) {
        this.book = book;
        this.axis = axis;
        levers = Lever.all(book).stream()
                .filter(lever ->
                        lever.action() == Lever.Action.ADD && lever.inputs().contains(axis.input()))
                .toList();
    }

    /** The two ends of the sweep are enough to show a value that stays. */
    void inspect(Prediction prediction, Object value) {
        if (axis.values().get(0).equals(value)
                || axis.values().lastIndexOf(value) == axis.values().size() - 1) {
            IdentityHashMap<List<Value>, Set<String>> reasons = new IdentityHashMap<>();
            for (Line line : prediction.lines()) {
                line.part()
                        .walk(part -> reasons.computeIfAbsent(part.factors(), key -> reasons(part, value))
                                .forEach(reason -> held.computeIfAbsent(reason, key -> new LinkedHashSet<>())
                                        .add(line.path())));
            }
        }
    }

    private Set<String> reasons(PartResult part, Object value) {
        PartType type = book.types().find(part.type());
        InputSpec spec = type == null ? null : type.inputs().get(axis.input());
        if (spec == null || !Axes.covers(axis, part.type(), part.family())) {
            return Set.of();
        }
        Object swept = spec.kind() == InputSpec.Kind.KEYWORD ? spec.keywordOf(value.toString()) : value;
        for (Value used : part.valuesUsed()) {
            if (!used.origin().isFactor() && used.name().equals(axis.input())) {
                return swept != null && Risen.follows(used, swept) ? Set.of() : Set.of(whyNot(used, swept != null));
            }
        }
        Set<String> reasons = new LinkedHashSet<>();
        levers.stream()
                .flatMap(lever -> lever.handles(part).stream())
                .filter(fixed -> !fixed.name().equals(axis.input()) && fixed.origin() != Origin.DERIVED)
                .forEach(fixed -> reasons.add(fixed.name() + " is fixed; remove it, or sweep over it"));
        return Collections.unmodifiableSet(reasons);
    }

    private String whyNot(Value used, boolean typeTakesIt) {
        if (!typeTakesIt || used.origin() == Origin.DEFAULT) {
            return "their type cannot take some of the values; name a type, as in TYPE." + axis.input();
        }
        return axis.input()
                + (used.origin() == Origin.DERIVED
                        ? " follows from other inputs"
                        : used.origin() == Origin.CIRCUIT ? " follows from the circuit" : " is fixed")
                + "; the option to force sweeps it there too";
    }

    List<String> all(List<Sweep.Point> points) {
        List<String> warnings = new ArrayList<>();
        held.forEach((reason, lines) -> warnings.add(Numbers.grouped(lines.size())
                + (lines.size() == 1 ? " line (" : " lines (")
                + lines.stream().limit(REFS_SHOWN).collect(Collectors.joining("; "))
                + (lines.size() > REFS_SHOWN ? "; ..." : "") + (lines.size() == 1 ? ") does" : ") do")
                + " not follow the sweep, as " + reason));
        if (held.isEmpty()
                && points.size() > 1
                && points.stream().map(Sweep.Point::failureRate).distinct().count() == 1) {
            warnings.add("the total is the same at every point: no rate in this design depends on these values of "
                    + axis.name());
        }
        return List.copyOf(warnings);
    }
}
