package org.pifactor.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.pifactor.report.content.Figures;
import org.pifactor.report.content.Summary;
import org.pifactor.report.content.Summary.Share;
import org.pifactor.report.html.HtmlPage.Panel;
import org.pifactor.report.html.HtmlTable.HtmlCell;
import org.pifactor.report.svg.BarChart;
import org.pifactor.report.svg.BarChart.Look;
import org.pifactor.report.svg.ParetoChart;
import org.pifactor.result.Line;
import org.pifactor.result.PartResult;
import org.pifactor.result.Prediction;
import org.pifactor.result.Value;
import org.pifactor.text.Numbers;

/** Where the total comes from: by line, by family and by assembly. */
final class HtmlShares {
    private static final int MOST_BARS = 12;
    private static final int MOST_ASSEMBLIES = 2000;
    private static final int DEEPEST_INDENT = 6;

    private HtmlShares() {}

    static List<Panel> blocks(Prediction prediction, List<Line> lines) {
        double total = prediction.failureRate();
        if (total == 0) {
            return List.of();
        }
        List<Panel> blocks = new ArrayList<>();
        blocks.add(pareto(lines, total));
        blocks.add(shares("By family", Summary.byFamily(lines), total));
        List<Share> assemblies = byAssembly(prediction);
        if (assemblies.size() > 1) {
            blocks.add(shares("By assembly", assemblies, total));
        }
        return blocks;
    }

    private static Panel pareto(List<Line> lines, double total) {
        List<Line> ranked = lines.stream()
                .filter(line -> line.failureRate() > 0)
                .sorted(Comparator.comparingDouble(Line::failureRate).reversed())
                .toList();
        List<Line> top = ranked.subList(0, Math.min(MOST_BARS, ranked.size()));
        String note = top.size() == ranked.size()
                ? ""
                : "These " + top.size() + " of " + Numbers.grouped(ranked.size()) + " lines make up "
                        + Numbers.percent(
                                top.stream().mapToDouble(Line::failureRate).sum() / total) + " of the total.";
        return Panel.chart("Largest lines", ParetoChart.svg(top, total), note);
    }

    private static Panel shares(String title, List<Share> shares, double total) {
        BarChart chart = new BarChart(Figures.RATE_AXIS, "Parts", "Share");
        int shown = shares.size() <= MOST_BARS + 1 ? shares.size() : MOST_BARS;
        shares.subList(0, shown).forEach(share -> add(chart, share, Look.PLAIN, total));
        if (shown < shares.size()) {
            Share none = new Share((shares.size() - shown) + " others", 0, 0);
            add(chart, shares.stream().skip(shown).reduce(none, Share::plus), Look.REST, total);
        }
        return Panel.chart(title, chart.svg(title), "");
    }

    private static void add(BarChart chart, Share share, Look look, double total) {
        chart.add(
                share.name(),
                share.rate(),
                look,
                Numbers.grouped(share.pieces()),
                Numbers.percent(share.rate() / total));
    }

    /** At the first level where the design divides. */
    private static List<Share> byAssembly(Prediction prediction) {
        PartResult holder = prediction.system();
        long count = 1;
        while (holder.parts().size() == 1 && holder.parts().get(0).isAssembly()) {
            holder = holder.parts().get(0);
            count *= holder.quantity();
        }
        List<Share> shares = new ArrayList<>();
        Share loose = new Share("Other parts", 0, 0);
        for (PartResult part : holder.parts()) {
            Line line = new Line("", count * part.quantity(), part);
            Share share = new Share(
                    (part.ref() + " " + name(part)).strip(), line.pieces() * part.partCount(), line.failureRate());
            if (part.isAssembly()) {
                shares.add(share);
            } else {
                loose = loose.plus(share);
            }
        }
        shares.add(loose);
        shares.removeIf(share -> share.pieces() == 0);
        shares.sort(Comparator.comparingDouble(Share::rate).reversed());
        return shares;
    }

    private static String name(PartResult assembly) {
        return assembly.input("name").map(Value::text).orElse("");
    }

    /** Empty for a flat parts list. */
    static List<Panel> tree(Prediction prediction) {
        List<Line> assemblies = Summary.assemblies(prediction);
        if (assemblies.isEmpty()) {
            return List.of();
        }
        HtmlTable table = HtmlTable.of(
                "Assembly",
                "Conditions|wide",
                "Units|number",
                "Parts in each|number wide",
                "Rate of each|number",
                "Total|number",
                "Share|number");
        addAssembly(
                table, new Line("", 1, prediction.system()), Summary.title(prediction), 0, prediction.failureRate());
        String note = assemblies.size() < MOST_ASSEMBLIES
                ? ""
                : "Only the first " + Numbers.grouped(MOST_ASSEMBLIES) + " are shown; the XLSX report lists all.";
        return List.of(
                Panel.table("", "Rates are in " + Figures.RATE_UNIT + ", with all units in series.", table, note));
    }

    private static void addAssembly(HtmlTable table, Line line, String label, int depth, double total) {
        PartResult assembly = line.part();
        String bound = assembly.complete() ? "" : "≥ ";
        boolean rated = assembly.failureRate().isPresent();
        table.row(
                HtmlCell.of(label, "").with("depth-" + Math.min(depth, DEEPEST_INDENT)),
                String.join(
                        ", ",
                        assembly.inputs().stream()
                                .filter(input -> List.of("environment", "ambient_temp", "ambient_rise")
                                        .contains(input.name()))
                                .map(input -> (input.name().equals("ambient_rise") ? "a rise of " : "") + input.text())
                                .toList()),
                HtmlCell.of(
                        Numbers.grouped(line.pieces()),
                        assembly.input("required")
                                .map(needed -> needed.text() + " of " + assembly.quantity() + " needed")
                                .orElse("")),
                Numbers.grouped(assembly.partCount()),
                rated ? bound + Numbers.show(assembly.failureRate().orElseThrow()) : HtmlParts.words(assembly.status()),
                rated ? bound + Numbers.show(line.failureRate()) : "",
                rated && total > 0 ? Numbers.percent(line.failureRate() / total) : "");
        for (PartResult part : assembly.parts()) {
            if (part.isAssembly() && table.rows().size() < MOST_ASSEMBLIES) {
                Line inner = new Line("", line.pieces() * part.quantity(), part);
                addAssembly(table, inner, (part.ref() + " " + name(part)).strip(), depth + 1, total);
            }
        }
    }
}
