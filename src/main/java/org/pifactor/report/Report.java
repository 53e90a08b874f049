package org.pifactor.report;

import java.util.Optional;
import java.util.function.Consumer;
import org.pifactor.Predictor;
import org.pifactor.analysis.SystemAnalysis;
import org.pifactor.design.Item;
import org.pifactor.result.Assumptions;
import org.pifactor.result.Finding;
import org.pifactor.result.Prediction;

/**
 * What a report is written from.
 *
 * @param predictor the one that made the prediction, for the analyses that run the rules again
 * @param analysis reliability over a time or a mission, if the call or the design asks for that
 */
public record Report(Predictor predictor, Prediction prediction, Optional<SystemAnalysis> analysis) {
    public Report(Predictor predictor, Prediction prediction) {
        this(predictor, prediction, Optional.empty());
    }

    public Report(Predictor predictor, SystemAnalysis analysis) {
        this(predictor, analysis.prediction(), analysis.trivial() ? Optional.empty() : Optional.of(analysis));
    }

    /** As it was given. The prediction's design may have taken its environment from the mission. */
    public Item design() {
        return analysis.map(SystemAnalysis::design).orElse(prediction.design());
    }

    /** Whether every fitted part has every rate that the report needs. */
    public boolean complete() {
        return analysis.map(SystemAnalysis::complete).orElse(prediction.complete());
    }

    /** The defaults behind every figure, open or accepted. It is worked out at each call. */
    public Assumptions defaults() {
        return analysis.map(SystemAnalysis::defaults).orElseGet(() -> Assumptions.of(prediction));
    }

    /** The prediction's findings, then those that the analysis adds, then the acceptances that meet no default. */
    public void forEachFinding(Consumer<Finding> action) {
        forEachFinding(true, action);
    }

    /** As {@link Prediction#forEachFinding(boolean, Consumer)}; not part of the API. */
    public void forEachFinding(boolean assumptions, Consumer<Finding> action) {
        prediction.forEachFinding(assumptions, action);
        analysis.ifPresent(system -> system.findings().forEach(action));
        if (Assumptions.anyAccepted(design())) {
            defaults().findings().forEach(action);
        }
    }
}
