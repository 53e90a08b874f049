package org.pifactor.analysis.advice;

import java.util.function.BiPredicate;
import org.pifactor.Predictor;
import org.pifactor.analysis.Advice;
import org.pifactor.result.Line;
import org.pifactor.result.Origin;
import org.pifactor.result.PartResult;
import org.pifactor.result.Prediction;
import org.pifactor.result.Value;

/** Runs the trials of unknowns and gains on a sample of a design, and keeps what is worth saying. */
public final class Adviser {
    /** A move of less than this share of the total is not worth a reader's time. */
    private static final double NEGLIGIBLE = 0.0005;

    private Adviser() {}

    public static Advice advise(Predictor predictor, Prediction prediction, int sampleSize) {
        return advise(predictor, prediction, sampleSize, (line, input) -> false);
    }

    /** The unknowns leave out each line's inputs that are {@code settled}, as an accepted default is. */
    public static Advice advise(
            Predictor predictor, Prediction prediction, int sampleSize, BiPredicate<Line, String> settled) {
        Sample sample = new Sample(predictor, prediction, sampleSize);
        Trials trials = sample.newTrials();
        Unknowns unknowns = new Unknowns(predictor.rulebook(), sample, trials, settled);
        Gains gains = new Gains(predictor.rulebook(), sample, trials);
        trials.run();
        double onDefaults = 0;
        double onRecognised = 0;
        for (Sample.Alike alike : sample.distinct()) {
            if (alike.assumes || restsOn(alike.part(), Origin.DEFAULT)) {
                onDefaults += alike.weight;
            } else if (restsOn(alike.part(), Origin.RECOGNISED)) {
                onRecognised += alike.weight;
            }
        }
        double total = prediction.failureRate();
        return new Advice(
                total,
                onDefaults,
                onRecognised,
                unknowns.ranked(total).stream()
                        .filter(unknown -> unknown.high() - unknown.low() > NEGLIGIBLE * total)
                        .toList(),
                gains.ranked().stream()
                        .filter(gain -> gain.saving() > NEGLIGIBLE * total)
                        .toList(),
                sample.approximation());
    }

    private static boolean restsOn(PartResult part, Origin origin) {
        return part.valuesUsed().stream().map(Value::origin).anyMatch(origin::equals)
                || part.input("type").map(Value::origin).filter(origin::equals).isPresent()
                || part.parts().stream().anyMatch(inner -> restsOn(inner, origin));
    }
}
