package org.pifactor.workbench.view;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import org.pifactor.analysis.Check;
import org.pifactor.report.content.SignOff;
import org.pifactor.text.Numbers;

/** The checks of the project's requirements and derating limits, the worst first. */
final class Margins {
    private static final int MOST_LISTED = 200;

    private static final Comparator<Check> WORST_FIRST =
            Comparator.comparingInt(Margins::rank).thenComparingDouble(Margins::relative);

    /** {@code margin} is empty where there is no figure. */
    record CheckShown(String path, String verdict, String margin, double relative, String message) {
        static CheckShown of(Check check) {
            return new CheckShown(
                    check.ref(),
                    check.verdict().toString(),
                    check.margin().isEmpty()
                            ? ""
                            : (check.margin().getAsDouble() > 0 ? "+" : "")
                                    + Numbers.show(check.margin().getAsDouble(), 3),
                    Margins.relative(check),
                    check.message() + (check.waiver().isEmpty() ? "" : "; waived because: " + check.waiver()));
        }
    }

    private final List<Check> checks;
    private final Map<String, Check> worstLimits = new HashMap<>();
    private final Map<String, Check> unassessed = new HashMap<>();

    Margins(SignOff signOff) {
        checks = signOff.distinctChecks();
        for (Check check : checks) {
            if (check.kind() == Check.Kind.LIMIT) {
                worstLimits.merge(check.ref(), check, BinaryOperator.minBy(WORST_FIRST));
                if (check.verdict() == Check.Verdict.NOT_ASSESSED) {
                    unassessed.putIfAbsent(check.ref(), check);
                }
            }
        }
    }

    /** As a share of the limit, so that degrees and ratios can be ranked together. */
    private static double relative(Check check) {
        double limit = Math.abs(check.limit().orElse(0));
        return check.margin().orElse(0) / (limit == 0 ? 1 : limit);
    }

    /** A margin that is known says more than one that is not. */
    private static int rank(Check check) {
        return switch (check.verdict()) {
            case FAILED -> 0;
            case WARNING -> 1;
            case WAIVED -> 2;
            case PASSED -> 3;
            case NOT_ASSESSED -> 4;
        };
    }

    /** A line has not passed while one of its limits is not assessed. */
    @Nullable
    CheckShown worstOf(String path) {
        Check worst = worstLimits.get(path);
        Check open = unassessed.get(path);
        if (worst == null) {
            return null;
        }
        CheckShown shown = CheckShown.of(worst);
        return open == null || worst.verdict() != Check.Verdict.PASSED
                ? shown
                : new CheckShown(
                        path,
                        open.verdict().toString(),
                        shown.margin + " ?",
                        shown.relative,
                        open.message() + ". " + shown.message);
    }

    List<CheckShown> listed() {
        return checks.stream()
                .sorted(WORST_FIRST)
                .limit(MOST_LISTED)
                .map(CheckShown::of)
                .toList();
    }

    int count() {
        return checks.size();
    }
}
