package org.pifactor.analysis.compliance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pifactor.analysis.Check;
import org.pifactor.analysis.Check.Kind;
import org.pifactor.analysis.Check.Verdict;
import org.pifactor.analysis.SystemAnalysis;
import org.pifactor.analysis.system.Reliability;
import org.pifactor.design.InputException;
import org.pifactor.design.Requirements;
import org.pifactor.result.Assumptions;
import org.pifactor.result.Finding;
import org.pifactor.result.PartResult;
import org.pifactor.result.Prediction;

/** Checks the MTBF, the reliability, the budgets, and that every part has a rate. */
public final class RequirementChecks {
    private RequirementChecks() {}

    /** Those that a waiver may reach. */
    public static List<Check> of(SystemAnalysis analysis, Requirements requirements) {
        Prediction prediction = analysis.prediction();
        List<Check> checks = new ArrayList<>();
        requirements
                .minMtbf()
                .ifPresent(least -> checks.add(requirement(
                        "mtbf", "", "MTBF in hours", prediction.mtbfHours(), least, false, prediction.complete())));
        requirements
                .minReliability()
                .ifPresent(least -> checks.add(requirement(
                        "reliability", "", "reliability", reliability(analysis), least, false, analysis.complete())));
        addBudgets(prediction.system(), "", checks);
        if (requirements.maxAssumed().isEmpty() && !Assumptions.anyAccepted(prediction.design())) {
            return checks;
        }
        Assumptions defaults = analysis.defaults();
        requirements
                .maxAssumed()
                .ifPresent(most -> checks.add(requirement(
                        "assumed",
                        "",
                        "the share that rests on open defaults",
                        defaults.openShare(),
                        most,
                        true,
                        prediction.complete())));
        defaults.findings()
                .forEach(idle -> checks.add(Checks.plain(
                        Kind.POLICY, "accepted", idle.ref(), Verdict.WARNING, idle.message(), Optional.empty())));
        return checks;
    }

    /** No waiver reaches this one: a total that is only a lower bound never passes. */
    public static Check completeness(SystemAnalysis analysis) {
        if (analysis.complete()) {
            return Checks.plain(
                    Kind.REQUIREMENT, "complete", "", Verdict.PASSED, "every part has a rate", Optional.empty());
        }
        List<Finding> findings = new ArrayList<>(analysis.prediction().findings());
        findings.addAll(analysis.findings());
        List<String> errors = findings.stream()
                .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                .map(finding -> finding.ref() + ": " + finding.message())
                .toList();
        String message = "the total is only a lower bound, as some parts have no rate. "
                + String.join(". ", errors.subList(0, Math.min(3, errors.size())))
                + (errors.size() > 3 ? ". `pifactor predict` lists all " + errors.size() : "");
        return Checks.plain(Kind.REQUIREMENT, "complete", "", Verdict.FAILED, message, Optional.empty());
    }

    private static double reliability(SystemAnalysis analysis) {
        return Reliability.of(analysis)
                .orElseThrow(() -> new InputException("a least reliability needs a time; add hours or a mission"));
    }

    private static void addBudgets(PartResult holder, String path, List<Check> checks) {
        holder.input("budget")
                .ifPresent(budget -> checks.add(requirement(
                        "budget",
                        path,
                        "failure rate per 10^6 h",
                        holder.failureRate().orElse(0),
                        budget.number(),
                        true,
                        holder.complete())));
        for (PartResult part : holder.parts()) {
            if (part.status().counts()) {
                addBudgets(part, path.isEmpty() ? part.ref() : path + "/" + part.ref(), checks);
            }
        }
    }

    private static Check requirement(
            String name, String ref, String what, double actual, double limit, boolean maximum, boolean complete) {
        double margin = maximum ? limit - actual : actual - limit;
        String message = PolicyChecks.comparison(what, actual, limit, maximum, margin)
                + (complete ? "" : "; but some parts have no rate, so the total is only a lower bound");
        Verdict verdict = complete && margin >= 0 ? Verdict.PASSED : Verdict.FAILED;
        return new Check(
                Kind.REQUIREMENT,
                name,
                ref,
                verdict,
                message,
                OptionalDouble.of(limit),
                OptionalDouble.of(actual),
                OptionalDouble.of(margin),
                Optional.empty(),
                "");
    }
}
