package org.pifactor.analysis.advice;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.pifactor.analysis.advice.Trials.Holder;
import org.pifactor.design.Item;
import org.pifactor.result.Line;
import org.pifactor.result.PartResult;

/**
 * A part that the rules are run on again, standing for itself and any others like it.
 *
 * @param item gives the part's rate when it is rated inside the holder
 * @param weight what all that it stands for add to the total
 * @param largest the lines among them that add most
 * @param lines all of them
 */
public record Subject(
        PartResult part, Holder holder, Item item, double weight, long pieces, List<Line> largest, List<Line> lines) {
    /** How the total moves if the part's rate becomes this one. A lost rate moves nothing. */
    public double change(OptionalDouble rate) {
        double before = part.failureRate().orElseThrow();
        double ratio = rate.orElse(before) / before;
        return Math.abs(ratio - 1) < 1e-9 ? 0 : weight * (ratio - 1);
    }

    Subject withItem(Item other) {
        return new Subject(part, holder, other, weight, pieces, largest, lines);
    }

    /** Standing for fewer lines, or for none. */
    Subject without(Predicate<Line> unwanted) {
        if (lines.stream().noneMatch(unwanted)) {
            return this;
        }
        List<Line> kept = lines.stream().filter(unwanted.negate()).toList();
        return new Subject(
                part,
                holder,
                item,
                kept.stream().mapToDouble(Line::failureRate).sum(),
                kept.stream().mapToLong(Line::pieces).sum(),
                PartGroups.largestOf(kept.stream()),
                kept);
    }
}
