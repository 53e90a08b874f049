package org.pifactor.report.html;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.pifactor.analysis.Advice;
import org.pifactor.analysis.SystemAnalysis;
import org.pifactor.report.Report;
import org.pifactor.report.ReportOptions;
import org.pifactor.report.content.Figures;
import org.pifactor.report.content.NetWords;
import org.pifactor.report.content.SignOff;
import org.pifactor.report.content.Summary;
import org.pifactor.result.Line;
import org.pifactor.result.Prediction;
import org.pifactor.result.Status;
import org.pifactor.text.Numbers;

/** The report as a document: one file that works offline, and prints. */
public final class HtmlReport {
    private static final double HOURS_A_YEAR = 8760;

    private HtmlReport() {}

    public static void write(Report report, ReportOptions options, OutputStream out) throws IOException {
        Prediction prediction = report.prediction();
        List<Line> lines = prediction.lines();
        SignOff signOff = new SignOff(report, options);
        HtmlSignOff signed = new HtmlSignOff(signOff);
        HtmlParts parts = new HtmlParts(signOff, HtmlParts.MOST_ROWS);
        HtmlPage page = new HtmlPage("Reliability prediction", Summary.title(prediction), signOff.standings());
        page.titleBlock(signOff);
        tiles(report, lines, page);
        Summary.basis(prediction).forEach(fact -> page.fact(fact.get(0), fact.get(1)));
        page.section("rules", "Ground rules", signed.groundRules());
        page.section("contributors", "Contributors", HtmlShares.blocks(prediction, lines));
        page.section("subtotals", "Subtotals", signed.subtotals());
        page.section("makers", "Makers' rates", HtmlMakers.blocks(prediction));
        page.section("conditions", "Temperature and environment", HtmlCurves.conditions(report, signOff::worded));
        page.section("time", "Reliability over time", HtmlCurves.overTime(report));
        page.section("checks", "Requirements", signed.checks());
        page.section("stresses", "Stress and derating", signed.stresses());
        if (!options.customer()) {
            page.section("nets", NetWords.TITLE, HtmlNets.blocks(prediction));
            page.section("advice", "Next steps", HtmlAdvice.blocks(Advice.of(report.predictor(), prediction), parts));
        }
        page.section("defaults", "Assumptions", signed.defaults());
        page.section("findings", "Findings", HtmlFindings.blocks(signOff, parts));
        page.section("assemblies", "Assemblies", HtmlShares.tree(prediction));
        page.section("files", "Files", signed.files());
        page.parts(parts);
        page.write(out);
    }

    private static void tiles(Report report, List<Line> lines, HtmlPage page) {
        Prediction prediction = report.prediction();
        String atLeast = prediction.complete() ? "" : "at least";
        boolean partTime = report.analysis().map(SystemAnalysis::calendarFailureRate).stream()
                .anyMatch(rate -> rate.isPresent());
        boolean spares = report.analysis().stream()
                .anyMatch(system -> !system.redundancies().isEmpty());
        String hours = partTime ? "operating h" : "h";
        page.tile(
                spares ? "Failure rate, in series" : "Failure rate",
                atLeast,
                Figures.hours(prediction.failureRate()),
                "failures per 10⁶ " + hours);
        page.tile("FIT", atLeast, Figures.hours(prediction.fit()), "failures per 10⁹ " + hours);
        double mtbf = prediction.mtbfHours();
        if (Double.isInfinite(mtbf)) {
            page.tile("MTBF", "", "none", "no part adds a rate");
        } else {
            page.tile(
                    spares ? "MTBF, in series" : "MTBF",
                    prediction.complete() ? "" : "at most",
                    Figures.hours(mtbf),
                    (partTime ? "operating " : "") + "hours, or " + Numbers.show(mtbf / HOURS_A_YEAR, 3) + " years");
        }
        page.tile("Parts", "", Numbers.grouped(prediction.partCount()), setAside(lines));
        report.analysis()
                .flatMap(SystemAnalysis::mission)
                .ifPresent(mission -> page.fact(
                        "Mission",
                        "Reliability " + (mission.complete() ? "" : "at most ")
                                + Figures.probability(mission.reliability(), mission.unreliability()) + " over "
                                + Figures.hours(mission.mission().hours()) + " h"));
        report.analysis().stream()
                .flatMap(system -> Figures.ofSystem(system).stream())
                .filter(row -> row.get(0).equals("Reliability"))
                .forEach(row -> page.fact(row.get(0), row.get(1)));
    }

    private static String setAside(List<Line> lines) {
        List<String> counts = new ArrayList<>();
        for (Status status : List.of(Status.NOT_FITTED, Status.NOT_A_PART)) {
            long pieces = lines.stream()
                    .filter(line -> line.part().status() == status)
                    .mapToLong(line -> Math.max(1, line.pieces()))
                    .sum();
            if (pieces > 0) {
                counts.add(Numbers.grouped(pieces) + (status == Status.NOT_FITTED ? " not fitted" : " non-parts"));
            }
        }
        return counts.isEmpty() ? "fitted pieces" : "fitted, plus " + String.join(", ", counts);
    }
}
