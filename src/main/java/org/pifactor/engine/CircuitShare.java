package org.pifactor.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pifactor.design.Item;
import org.pifactor.design.Options;
import org.pifactor.result.Limit;
import org.pifactor.result.Limit.Verdict;
import org.pifactor.result.PartResult;
import org.pifactor.result.Value;

/**
 * What the circuit gives one line. It goes with the item, so that a trial of the part on its own keeps its stresses.
 *
 * @param values by the input that each is offered for
 * @param bounds by the input that each limits
 * @param read the line's own inputs that the stresses of other parts rest on
 */
record CircuitShare(Map<String, Value> values, Map<String, Value> bounds, Set<String> read) implements Item.Annex {
    static final CircuitShare NONE = new CircuitShare(Map.of(), Map.of(), Set.of());

    static CircuitShare of(Item item) {
        return item.annex() instanceof CircuitShare share ? share : NONE;
    }

    void writeOn(Sheet sheet) {
        if (!values.isEmpty()) {
            values.forEach((input, value) -> sheet.inputs.get(input).stand(value));
            sheet.inputs.settle();
        }
    }

    /** Passes each upper limit that is open, and that would hold both with no stress and with the stress at its bound. */
    void passLimits(Sheet sheet, Item item, Engine engine, Options options, Surroundings surroundings) {
        if (bounds.isEmpty() || sheet.limits.stream().noneMatch(CircuitShare::isOpen)) {
            return;
        }
        List<PartResult> ends = engine.rate(List.of(at(0, item), at(1, item)), options, surroundings);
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
                .filter(bounds::containsValue)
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
