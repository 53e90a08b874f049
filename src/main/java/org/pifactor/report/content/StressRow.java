package org.pifactor.report.content;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pifactor.analysis.Check;
import org.pifactor.result.Origin;
import org.pifactor.result.Rule;
import org.pifactor.result.Value;

/**
 * A row of the stress and derating table.
 *
 * @param actual NaN if it is unknown, as are {@code limit} and {@code margin} where there is no limit
 * @param verdict empty for a stress that no limit was set against
 */
public record StressRow(
        String path,
        String name,
        double actual,
        double limit,
        boolean minimum,
        double margin,
        Optional<Check.Verdict> verdict,
        String remark,
        String source) {

    /** Each limit that was checked; for a part with none, those of its stresses that rest on no default. */
    public static List<StressRow> of(SignOff signOff) {
        Map<String, List<Check>> limits = new LinkedHashMap<>();
        signOff.distinctChecks().stream()
                .filter(check -> check.kind() == Check.Kind.LIMIT)
                .forEach(check -> limits.computeIfAbsent(check.ref(), ref -> new ArrayList<>())
                        .add(check));
        List<StressRow> rows = new ArrayList<>();
        Set<String> listed = new HashSet<>();
        PartRow.of(signOff.report().prediction())
                .filter(row -> row.part().status().counts())
                .forEach(row -> {
                    String path = row.line().path();
                    List<Check> own = limits.getOrDefault(path, List.of());
                    if (listed.add(path)) {
                        own.forEach(check -> rows.add(of(check, signOff)));
                    }
                    if (own.stream().allMatch(check -> check.actual().isEmpty())) {
                        row.part().inputs().stream()
                                .filter(StressRow::isKnownStress)
                                .forEach(stress -> rows.add(new StressRow(
                                        path,
                                        stress.name(),
                                        stress.number(),
                                        Double.NaN,
                                        false,
                                        Double.NaN,
                                        Optional.empty(),
                                        pathBehind(stress),
                                        "")));
                    }
                });
        limits.keySet().removeAll(listed);
        limits.values().forEach(others -> others.forEach(check -> rows.add(of(check, signOff))));
        return rows;
    }

    private static boolean isKnownStress(Value input) {
        return (input.name().endsWith("_stress") || input.name().equals("junction_temp"))
                && input.value() instanceof Double
                && !input.restsOnDefault();
    }

    /** Empty unless the circuit gives the stress. */
    private static String pathBehind(Value stress) {
        return stress.reads().stream()
                .filter(read -> read.origin() == Origin.CIRCUIT)
                .map(Value::note)
                .findFirst()
                .orElse("");
    }

    private static StressRow of(Check check, SignOff signOff) {
        String message = signOff.worded(check.message()).replace(check.name() + " is not assessed: ", "");
        int bound = message.indexOf(Value.BOUND);
        return new StressRow(
                check.ref(),
                check.name(),
                check.actual().orElse(Double.NaN),
                check.limit().orElse(Double.NaN),
                check.message().contains("the limit is at least"),
                check.margin().orElse(Double.NaN),
                Optional.of(check.verdict()),
                check.verdict() == Check.Verdict.PASSED
                        ? message.substring(bound < 0 ? message.length() : bound)
                        : message + (check.waiver().isEmpty() ? "" : "; waived because: " + check.waiver()),
                check.rule().map(Rule::source).orElse(""));
    }

    public boolean isUnassessed() {
        return verdict.equals(Optional.of(Check.Verdict.NOT_ASSESSED));
    }

    public String result() {
        return verdict.map(SignOff::words).orElse("not checked");
    }
}
