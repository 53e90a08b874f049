package org.pifactor.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pifactor.design.Item;
import org.pifactor.design.Options;
import org.pifactor.result.Finding;
import org.pifactor.result.Finding.Severity;
import org.pifactor.result.Limit;
import org.pifactor.result.Limit.Verdict;
import org.pifactor.result.Origin;
import org.pifactor.result.PartResult;
import org.pifactor.result.Rating;
import org.pifactor.result.Rule;
import org.pifactor.result.Status;
import org.pifactor.result.Value;

/** What the circuit gives one line. It goes with the item, so that a trial of the part on its own keeps its stresses. */
final class CircuitShare implements Item.Annex {
    static final CircuitShare NONE = new CircuitShare(Map.of(), Map.of(), Set.of());

    static final String MAY_MISLEAD = "a net's name may mislead, so check those nets, and declare their true voltages";

    /** By the input that each is offered for. */
    final Map<String, Value> values;

    /** The line's own inputs that the stresses of other parts rest on. */
    final Set<String> read;

    /** By the input that each limits. */
    private final Map<String, Value> bounds;

    /** A value is equal only to itself, but shares with the same audit must be alike, also in another prediction. */
    private final List<Object> content = new ArrayList<>();

    private final int hash;

    /** Whether the line has a rate without these, and no warning yet names their nets. */
    private final boolean answerable;

    CircuitShare(Map<String, Value> values, Map<String, Value> bounds, Set<String> read) {
        this(values, bounds, read, false);
    }

    CircuitShare(Map<String, Value> values, Map<String, Value> bounds, Set<String> read, boolean answerable) {
        this.answerable = answerable;
        this.values = values;
        this.bounds = bounds;
        this.read = read;
        Collections.addAll(content, values.keySet(), bounds.keySet(), read, answerable);
        values.values()
                .forEach(root -> root.walk(value -> Collections.addAll(
                        content,
                        value.name(),
                        value.value(),
                        value.origin(),
                        value.note(),
                        value.rule().map(Rule::name),
                        value.cells())));
        hash = content.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof CircuitShare that && hash == that.hash && content.equals(that.content));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    static CircuitShare of(Item item) {
        return item.annex() instanceof CircuitShare share ? share : NONE;
    }

    void writeOn(Sheet sheet) {
        if (!values.isEmpty()) {
            values.forEach((input, value) -> sheet.inputs.get(input).stand(value));
            sheet.inputs.settle();
            sheet.bounded = values.values().stream().anyMatch(Value::isBound);
        }
    }

    /** The note on a number that a rule has worked out from these. */
    static String noteOn(List<Value> reads) {
        return reads.stream().anyMatch(Value::isBound) ? Value.BOUND + ", as it follows from one" : "";
    }

    /** Names the nets where the circuit's stress has cost the line its rate, as a derating curve does below the rating. */
    Rating explained(Rating rating) {
        if (!answerable || rating.status() != Status.UNPREDICTED) {
            return rating;
        }
        List<Finding> findings = new ArrayList<>(rating.findings());
        caution(values.values())
                .ifPresent(caution -> findings.add(Finding.of(Severity.WARNING, Finding.Kind.INPUT, caution)));
        return new Rating(
                rating.status(),
                rating.type(),
                rating.family(),
                rating.section(),
                rating.title(),
                rating.equation(),
                rating.failureRate(),
                rating.factors(),
                rating.inputs(),
                rating.needs(),
                List.copyOf(findings),
                rating.limits(),
                rating.handbookRate());
    }

    private static Optional<String> caution(Collection<Value> among) {
        return among.stream()
                .filter(value -> value.origin() == Origin.CIRCUIT && !value.isBound())
                .findFirst()
                .map(stress -> "the circuit gives " + stress.note() + "; " + MAY_MISLEAD);
    }

    private static Limit explained(Limit limit) {
        if (limit.verdict() != Verdict.VIOLATED) {
            return limit;
        }
        List<Value> behind = new ArrayList<>();
        limit.actual().walk(behind::add);
        String reason = Stream.concat(Stream.of(limit.reason()), caution(behind).stream())
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("; "));
        return new Limit(limit.actual(), limit.limit(), limit.maximum(), limit.verdict(), reason);
    }

    /**
     * Names the nets behind each violated limit. Passes each upper limit that is open, and that would hold both with no
     * stress and with the stress at its bound.
     */
    void reviewLimits(Sheet sheet, Item item, Engine engine, Options options, Surroundings surroundings) {
        if (!values.isEmpty() && !sheet.limits.isEmpty()) {
            sheet.limits.replaceAll(CircuitShare::explained);
        }
        if (bounds.isEmpty() || sheet.limits.stream().noneMatch(CircuitShare::isOpen)) {
            return;
        }
        List<PartResult> ends = engine.tryOut(List.of(at(0, item), at(1, item)), options, surroundings);
        sheet.limits.replaceAll(
                limit -> isOpen(limit) && passed(limit, ends.get(0)).isPresent()
                        ? passed(limit, ends.get(1)).map(this::labelled).orElse(limit)
                        : limit);
    }

    private static boolean isOpen(Limit limit) {
        return limit.maximum() && limit.verdict() == Verdict.NOT_ASSESSED;
    }

    /** The part with this share of each bound in the place of the stress. The audit still calls it a bound. */
    private Item at(double share, Item item) {
        Map<String, Value> stresses = new HashMap<>();
        bounds.forEach((input, bound) -> stresses.put(
                input, share == 1 ? bound : Values.of(bound.name(), 0.0, bound.unit(), bound.origin(), "")));
        return item.toBuilder()
                .annex(new CircuitShare(stresses, Map.of(), read))
                .build();
    }

    private static Optional<Limit> passed(Limit open, PartResult tried) {
        return tried.limits().stream()
                .filter(limit ->
                        limit.name().equals(open.name()) && limit.rule().equals(open.rule()))
                .filter(limit -> limit.maximum() && limit.verdict() == Verdict.PASSED)
                .findFirst();
    }

    private Limit labelled(Limit limit) {
        Value actual = limit.actual();
        List<Value> behind = new ArrayList<>();
        actual.walk(behind::add);
        String note = behind.stream()
                .filter(value -> value.origin() == Origin.CIRCUIT && value.isBound())
                .findFirst()
                .orElseGet(() -> bounds.values().iterator().next())
                .note();
        return new Limit(
                new Value(
                        actual.name(),
                        actual.value(),
                        actual.unit(),
                        actual.origin(),
                        limit.rule(),
                        actual.reads(),
                        actual.cells(),
                        note,
                        List.of()),
                limit.limit(),
                true,
                Verdict.PASSED,
                "this is " + note);
    }
}
