package org.pifactor.analysis.compliance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.pifactor.analysis.Check;
import org.pifactor.analysis.Check.Kind;
import org.pifactor.analysis.Check.Verdict;
import org.pifactor.analysis.MissionResult;
import org.pifactor.analysis.PhaseResult;
import org.pifactor.analysis.SystemAnalysis;
import org.pifactor.result.Finding;
import org.pifactor.result.Limit;
import org.pifactor.result.PartResult;
import org.pifactor.text.Numbers;

/** Gathers the limits and warnings that the packs' check rules left on a prediction. */
public final class PolicyChecks {
    private static final Map<Limit.Verdict, Verdict> VERDICTS = Map.of(
            Limit.Verdict.PASSED,
            Verdict.PASSED,
            Limit.Verdict.VIOLATED,
            Verdict.FAILED,
            Limit.Verdict.NOT_ASSESSED,
            Verdict.NOT_ASSESSED);

    /** How rules word a part past its rating, as against one that is only beyond a table. */
    private static final Pattern OVERSTRESS = Pattern.compile("overstressed|(higher|the part's) rating");

    private final SystemAnalysis analysis;
    private final boolean derated;

    public PolicyChecks(SystemAnalysis analysis, boolean derated) {
        this.analysis = analysis;
        this.derated = derated;
    }

    public List<Check> checks() {
        List<Check> checks = new ArrayList<>();
        add(analysis.prediction().system(), "", "", checks);
        // A powered phase may be hotter than the design's own conditions.
        for (PhaseResult phase : analysis.mission().map(MissionResult::phases).orElse(List.of())) {
            phase.operating()
                    .filter(made -> !made.equals(analysis.prediction()))
                    .ifPresent(made -> {
                        List<Check> inPhase = new ArrayList<>();
                        add(made.system(), "", " in phase " + phase.phase().name(), inPhase);
                        inPhase.stream()
                                .filter(check -> check.verdict() == Verdict.FAILED)
                                .forEach(checks::add);
                    });
        }
        return checks;
    }

    private void add(PartResult part, String path, String when, List<Check> checks) {
        part.limits().stream()
                .sorted(Comparator.comparing(Limit::name)
                        .thenComparing(limit -> limit.rule().name()))
                .forEach(limit -> checks.add(check(limit, path, when)));
        if (derated && part.limits().isEmpty() && part.parts().isEmpty()) {
            String message =
                    "the derating rules have no limit for this " + (part.type().isEmpty() ? "part" : part.type());
            checks.add(Checks.plain(Kind.LIMIT, "derating", path, Verdict.NOT_ASSESSED, message, Optional.empty()));
        }
        for (Finding finding : part.findings(false)) {
            if (finding.kind() == Finding.Kind.POLICY && finding.severity() == Finding.Severity.WARNING) {
                checks.add(Checks.plain(
                        Kind.POLICY, finding.ruleName(), path, Verdict.WARNING, finding.message(), finding.rule()));
            } else if (part.hasMakersRate() && isOverstress(finding)) {
                checks.add(Checks.plain(
                        Kind.LIMIT, "overstress", path, Verdict.FAILED, finding.message() + when, finding.rule()));
            } else if (finding.kind() == Finding.Kind.OVERRIDE) {
                checks.add(Checks.plain(
                        Kind.POLICY, "override", path, Verdict.WARNING, finding.message(), Optional.empty()));
            }
        }
        for (PartResult inner : part.parts()) {
            if (inner.status().counts()) {
                add(inner, path.isEmpty() ? inner.ref() : path + "/" + inner.ref(), when, checks);
            }
        }
    }

    /** Any other part loses its rate to an overstress, and so fails already. */
    private static boolean isOverstress(Finding finding) {
        return finding.severity() == Finding.Severity.WARNING
                && finding.rule().isPresent()
                && OVERSTRESS.matcher(finding.message()).find();
    }

    private static Check check(Limit limit, String path, String when) {
        Verdict verdict = VERDICTS.getOrDefault(limit.verdict(), Verdict.FAILED);
        if (verdict == Verdict.NOT_ASSESSED) {
            return Checks.plain(
                    Kind.LIMIT,
                    limit.name(),
                    path,
                    verdict,
                    limit.name() + " is not assessed: " + limit.reason(),
                    Optional.of(limit.rule()));
        }
        double actual = limit.actual().number();
        return new Check(
                Kind.LIMIT,
                limit.name(),
                path,
                verdict,
                comparison(limit.name() + when, actual, limit.limit(), limit.maximum(), limit.margin())
                        + (limit.reason().isEmpty() ? "" : "; " + limit.reason()),
                OptionalDouble.of(limit.limit()),
                OptionalDouble.of(actual),
                OptionalDouble.of(limit.margin()),
                Optional.of(limit.rule()),
                "");
    }

    static String comparison(String what, double actual, double limit, boolean maximum, double margin) {
        // A reliability needs its digits; rounded to four, it could print as equal to the limit that it misses.
        int digits = Math.abs(margin) < 1e-3 * Math.abs(limit) ? 10 : 4;
        return what + " is " + Numbers.show(actual, digits) + "; the limit is " + (maximum ? "at most " : "at least ")
                + Numbers.show(limit, 10) + "; margin " + Numbers.show(margin);
    }
}
