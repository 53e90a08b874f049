package org.pifactor.report.svg;

import java.util.List;
import org.pifactor.report.content.Figures;
import org.pifactor.report.svg.BarChart.Look;
import org.pifactor.result.Line;
import org.pifactor.text.Numbers;

/** The largest lines of a design as bars, with their cumulative share. */
public final class ParetoChart {
    private ParetoChart() {}

    /** {@code top} has the largest first. */
    public static String svg(List<Line> top, double total) {
        BarChart chart = new BarChart(Figures.RATE_AXIS, "Rate", "Share");
        chart.accumulate(total);
        for (Line line : top) {
            chart.add(
                    label(line),
                    line.failureRate(),
                    Look.PLAIN,
                    Numbers.show(line.failureRate(), 3),
                    Numbers.percent(line.failureRate() / total));
        }
        return chart.svg("Pareto chart of the largest lines");
    }

    /** A line of many designators is named by its first. */
    private static String label(Line line) {
        String ref = line.part().ref();
        int comma = ref.indexOf(',');
        String first = comma > 0 ? ref.substring(0, comma) + "…" : ref;
        String pieces = line.pieces() > 1 ? " ×" + Numbers.grouped(line.pieces()) : "";
        if (line.assembly().isEmpty()) {
            return first + pieces + " " + line.part().type();
        }
        // The end of a long path tells lines apart better than its start.
        String path = line.assembly() + "/" + first + pieces;
        int over = path.length() - BarChart.LONGEST_LABEL;
        return over <= 0
                ? path
                : "…" + path.substring(Math.min(over + 1, line.assembly().length()));
    }
}
