package org.pifactor.report.content;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pifactor.result.Finding;
import org.pifactor.result.Origin;
import org.pifactor.result.PartResult;
import org.pifactor.result.Prediction;
import org.pifactor.result.Value;

/** The parts table of the CSV and XLSX reports, with a column for each factor. A cell is a number or a text. */
public final class PartsTable {
    private static final List<String> LEADING = List.of(
            "ref",
            "assembly",
            "type",
            "status",
            "section",
            "quantity",
            "pieces",
            "failure_rate",
            "total_failure_rate",
            "share");
    private static final List<String> INPUTS = List.of("part_number", "value", "description", "environment", "quality");
    private static final int MOST_CACHED = 50_000;

    private final double total;
    private final List<String> factors;
    private final boolean wired;
    private final Map<String, Integer> columnOf = new HashMap<>();

    private final Function<PartRow, List<Object>> details = detailsAs(Function.identity());
    private final UnaryOperator<String> wording;

    public PartsTable(Prediction prediction, UnaryOperator<String> wording) {
        this.wording = wording;
        total = prediction.failureRate();
        Set<String> symbols = new LinkedHashSet<>();
        prediction.system().walk(part -> part.factors().forEach(factor -> symbols.add(factor.name())));
        wired = hasCircuit(prediction.system());
        factors = symbols.stream().sorted(String.CASE_INSENSITIVE_ORDER).toList();
        factors.forEach(symbol -> columnOf.put(symbol, columnOf.size()));
    }

    private static boolean hasCircuit(PartResult part) {
        return part.item().annex() != null || part.parts().stream().anyMatch(PartsTable::hasCircuit);
    }

    public List<String> headings() {
        return Stream.of(
                        LEADING,
                        INPUTS,
                        List.of("equation"),
                        factors,
                        List.of("defaults", "findings"),
                        wired ? List.of("circuit") : List.<String>of())
                .flatMap(List::stream)
                .toList();
    }

    public List<Object> cells(PartRow row) {
        List<Object> cells = leading(row);
        cells.addAll(details.apply(row));
        return cells;
    }

    /** The first cells of the row, which are its own. */
    public List<Object> leading(PartRow row) {
        PartResult part = row.part();
        List<Object> cells = new ArrayList<>(LEADING.size() + INPUTS.size() + factors.size() + 4);
        Collections.addAll(
                cells,
                part.ref(),
                row.line().assembly(),
                part.type(),
                part.status().toString(),
                part.section(),
                part.quantity(),
                row.line().pieces(),
                part.failureRate().isPresent() ? (Object) part.failureRate().getAsDouble() : "",
                row.adds() ? (Object) row.line().failureRate() : "",
                row.adds() && total > 0 ? (Object) (row.line().failureRate() / total) : "");
        return cells;
    }

    /** Gives the rest of a row's cells in some form, made once for identical parts, which share a list of inputs. */
    public <T> Function<PartRow, T> detailsAs(Function<List<Object>, T> form) {
        IdentityHashMap<List<Value>, T> cache = new IdentityHashMap<>();
        return row -> {
            PartResult part = row.part();
            if (cache.size() > MOST_CACHED) {
                cache.clear();
            }
            return part.inputs().isEmpty() || !part.item().warnings().isEmpty()
                    ? form.apply(details(row))
                    : cache.computeIfAbsent(part.inputs(), key -> form.apply(details(row)));
        };
    }

    private List<Object> details(PartRow row) {
        PartResult part = row.part();
        List<Object> cells = new ArrayList<>();
        List<Value> shown = row.inputsToShow();
        INPUTS.forEach(input -> cells.add(part.input(input).map(shown::contains).orElse(true) ? row.text(input) : ""));
        cells.add(part.equation());
        int first = cells.size();
        cells.addAll(Collections.nCopies(factors.size(), ""));
        part.factors().forEach(factor -> cells.set(first + columnOf.getOrDefault(factor.name(), 0), factor.number()));
        cells.add(part.assumptions().stream().map(Value::toString).collect(Collectors.joining("; ")));
        cells.add(part.findings().stream()
                .filter(finding -> finding.kind() != Finding.Kind.ASSUMPTION)
                .map(finding -> finding.severity() + ": " + wording.apply(finding.message()))
                .collect(Collectors.joining(" | ")));
        if (wired) {
            cells.add(part.inputs().stream()
                    .filter(input -> input.origin() == Origin.CIRCUIT)
                    .map(Value::note)
                    .collect(Collectors.joining(" | ")));
        }
        return cells;
    }
}
