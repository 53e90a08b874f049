package org.pifactor.analysis;

import java.util.List;
import java.util.function.BiPredicate;
import org.pifactor.Predictor;
import org.pifactor.analysis.advice.Adviser;
import org.pifactor.result.Line;
import org.pifactor.result.Prediction;

/**
 * What to find out next, and what would help most, found by running the rules again on changed parts. Rates are in
 * failures per 10^6 hours.
 *
 * @param onDefaults the part of the total whose rates rest on at least one default
 * @param onRecognised the part whose rates rest on no default, but on inputs recognised from a line's wording
 * @param unknowns the widest first
 * @param gains the largest first
 * @param approximation how the figures were estimated; empty if every part was run again
 */
public record Advice(
        double total,
        double onDefaults,
        double onRecognised,
        List<Unknown> unknowns,
        List<Gain> gains,
        String approximation) {
    private static final int SAMPLE_SIZE = 75;

    /**
     * An input that some parts take by default.
     *
     * @param range the values that were tried, in words
     * @param low the total if each of the parts had the value that is best for it
     * @param high the total if each had the worst value that still gives a rate
     * @param losesRates whether some of the values leave a part with no rate
     */
    public record Unknown(String input, PartGroup parts, String range, double low, double high, boolean losesRates) {}

    /**
     * A change to a group of parts.
     *
     * @param example what it does to the part that gains most, in words
     * @param saving what it takes off the total
     */
    public record Gain(String change, PartGroup parts, String example, double saving) {}

    /** The predictor must be the one that made the prediction. The work is bounded, whatever the design's size. */
    public static Advice of(Predictor predictor, Prediction prediction) {
        return Adviser.advise(predictor, prediction, SAMPLE_SIZE);
    }

    /** The unknowns leave out a line's input where {@code settled} holds for the two, as for an accepted default. */
    public static Advice of(Predictor predictor, Prediction prediction, BiPredicate<Line, String> settled) {
        return Adviser.advise(predictor, prediction, SAMPLE_SIZE, settled);
    }
}
