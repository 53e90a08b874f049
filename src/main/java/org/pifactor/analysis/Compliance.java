package org.pifactor.analysis;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.pifactor.Predictor;
import org.pifactor.analysis.Check.Verdict;
import org.pifactor.analysis.compliance.PackChecks;
import org.pifactor.analysis.compliance.PolicyChecks;
import org.pifactor.analysis.compliance.RequirementChecks;
import org.pifactor.analysis.compliance.Waivers;
import org.pifactor.design.InputException;
import org.pifactor.design.Item;
import org.pifactor.design.Options;
import org.pifactor.design.Requirements;
import org.pifactor.result.Finding;
import org.pifactor.result.Prediction;

/** A design held against its requirements, its budgets, and the limits and warnings of the packs' check rules. */
public final class Compliance {
    private final SystemAnalysis analysis;
    private final Requirements requirements;
    private final List<Check> checks = new ArrayList<>();
    private final Map<Verdict, Long> counts = new EnumMap<>(Verdict.class);

    private Compliance(SystemAnalysis analysis, Requirements requirements) {
        this.analysis = analysis;
        this.requirements = requirements;
        List<Check> waivable = new ArrayList<>(RequirementChecks.of(analysis, requirements));
        List<Check> policy = new PolicyChecks(analysis, requirements.derated()).checks();
        waivable.addAll(PackChecks.ofDeratingSets(analysis.predictor.rulebook(), requirements, policy));
        waivable.addAll(policy);
        checks.add(RequirementChecks.completeness(analysis));
        checks.addAll(PackChecks.ofFaults(analysis.prediction()));
        checks.addAll(Waivers.apply(requirements.waivers(), waivable));
        checks.forEach(check -> counts.merge(check.verdict(), 1L, Long::sum));
    }

    /** By the part stress method. */
    public static Compliance of(Predictor predictor, Item design, Requirements requirements) {
        return of(
                SystemAnalysis.of(predictor, design)
                        .options(Options.STRESS.withChecks(true))
                        .run(),
                requirements);
    }

    /** For another method, hours or a mission. The analysis must be made with {@link Options#withChecks}. */
    public static Compliance of(SystemAnalysis analysis, Requirements requirements) {
        if (!analysis.prediction().options().checked()) {
            throw new InputException("the check rules have not run; analyse with Options.withChecks(true)");
        }
        return new Compliance(analysis, requirements);
    }

    public Prediction prediction() {
        return analysis.prediction();
    }

    /** What the prediction warns of in the design, such as an input that no limit saw. None fails the check. */
    public List<Finding> inputWarnings() {
        return prediction().findings().stream()
                .filter(finding -> finding.severity() == Finding.Severity.WARNING)
                .filter(finding -> finding.kind() == Finding.Kind.INPUT
                        || finding.kind() == Finding.Kind.LIMIT
                        || finding.kind() == Finding.Kind.REMARK)
                .toList();
    }

    /** Everything that was looked at, passed or not. */
    public List<Check> checks() {
        return List.copyOf(checks);
    }

    /** Whether no check {@link #fails}. Limits may still be {@link Verdict#NOT_ASSESSED}, unless that is made to fail. */
    public boolean passed() {
        return counts.keySet().stream().noneMatch(this::isFailure);
    }

    /** Whether this check is a reason that the whole does not pass. */
    public boolean fails(Check check) {
        return isFailure(check.verdict());
    }

    private boolean isFailure(Verdict verdict) {
        return switch (verdict) {
            case FAILED -> true;
            case WARNING -> requirements.failOnWarning();
            case NOT_ASSESSED -> requirements.failOnWarning() || requirements.failOnUnassessed();
            case WAIVED, PASSED -> false;
        };
    }

    public long count(Verdict verdict) {
        return counts.getOrDefault(verdict, 0L);
    }
}
