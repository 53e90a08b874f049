package org.pifactor.report.text;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.pifactor.analysis.Advice;
import org.pifactor.analysis.Check;
import org.pifactor.report.Report;
import org.pifactor.report.ReportOptions;
import org.pifactor.report.content.MakersRates;
import org.pifactor.report.content.NetWords;
import org.pifactor.report.content.PartRow;
import org.pifactor.report.content.SignOff;
import org.pifactor.report.content.Subtotals;
import org.pifactor.report.content.Summary;
import org.pifactor.report.text.Screen.Block;
import org.pifactor.result.Assumption;
import org.pifactor.result.Finding.Severity;
import org.pifactor.result.Line;
import org.pifactor.result.Prediction;
import org.pifactor.result.Status;
import org.pifactor.result.UndeclaredNet;
import org.pifactor.text.Numbers;
import org.pifactor.text.TextOut;

/** The report for a terminal: the totals, the top contributors, the advice, the defaults, then the findings. */
public final class TextReport {
    private static final int VALUES_SHOWN = 2;
    private static final int PARTS_NAMED = 6;
    private static final double HOURS_A_YEAR = 8760;

    private TextReport() {}

    public static void write(Report report, ReportOptions options, OutputStream stream) throws IOException {
        // Each of these two goes through every part.
        Supplier<SignOff> signing = report.predictor().engine().meanwhile(() -> new SignOff(report, options));
        Prediction prediction = report.prediction();
        List<Line> lines = prediction.lines();
        Advice advice = Advice.of(report.predictor(), prediction);
        SignOff signOff = signing.get();
        FindingsText findings = new FindingsText(signOff);

        Block head = new Block(0, (out, count) -> head(signOff, lines, out));
        Block system = AnalysisText.block(report);
        Block contributors = contributors(prediction, lines);
        Block subtotals = subtotals(report);
        Block makers = makersRates(prediction);
        Block nets = nets(prediction);
        Block unknowns = AdviceText.unknowns(advice);
        Block gains = AdviceText.gains(advice);
        Block open = defaults(signOff, true);
        Block accepted = defaults(signOff, false);
        Block failed = failedChecks(signOff);
        Block errors = findings.block(Severity.ERROR);
        Block warnings = findings.block(Severity.WARNING);
        Block notes = findings.block(Severity.INFO);
        Screen screen = new Screen(
                new TextOut(stream),
                List.of(
                        head,
                        system,
                        contributors,
                        subtotals,
                        makers,
                        nets,
                        unknowns,
                        gains,
                        open,
                        accepted,
                        failed,
                        errors,
                        warnings,
                        notes));
        if (options.full()) {
            screen.showAll();
        }
        // What makes the figures wrong or doubtful comes before what explains them.
        screen.require(errors, 1);
        screen.require(warnings, 1);
        screen.offer(errors, 3);
        screen.offer(warnings, 4);
        screen.offer(failed, 2);
        screen.offer(contributors, 3);
        screen.offer(system, 6);
        screen.offer(nets, 3);
        screen.offer(open, 3);
        screen.offer(subtotals, 6);
        screen.offer(makers, 3);
        screen.offer(errors, 12);
        screen.offer(unknowns, signOff.defaults().draft() ? 3 : 0);
        screen.offer(warnings, 8);
        screen.offer(contributors, 5);
        screen.offer(notes, 4);
        screen.offer(gains, 3);
        for (Block block : List.of(warnings, errors, failed, system, open, subtotals, makers, nets, accepted, notes)) {
            screen.offer(block, Screen.LINES);
        }
        screen.write();
    }

    private static void head(SignOff signOff, List<Line> lines, TextOut out) throws IOException {
        Prediction prediction = signOff.report().prediction();
        out.line((prediction.name().isEmpty() ? prediction.design().place() : prediction.name())
                + (signOff.identity().isEmpty() ? "" : " (" + signOff.identity() + ")"));
        List<List<String>> rows = new ArrayList<>();
        signOff.standings().forEach(standing -> rows.add(List.of(standing.word(), standing.text())));
        rows.addAll(summary(prediction, lines));
        if (prediction.system().makersShare() > 0) {
            rows.add(List.of(MakersRates.SHARE, MakersRates.share(prediction)));
        }
        out.table("  ", "ll", rows);
    }

    private static List<List<String>> summary(Prediction prediction, List<Line> lines) {
        boolean complete = prediction.complete();
        String rate =
                Numbers.show(prediction.failureRate()) + " per 10^6 h (" + Numbers.show(prediction.fit()) + " FIT)";
        double mtbf = prediction.mtbfHours();
        String life = (mtbf < 100 ? Numbers.show(mtbf) : Numbers.grouped(mtbf)) + " h ("
                + Numbers.show(mtbf / HOURS_A_YEAR, 3) + " years)";

        return List.of(
                List.of("Failure rate", complete ? rate : "at least " + rate + ": a lower bound"),
                List.of(
                        "MTBF",
                        Double.isInfinite(mtbf) ? "none, as no part adds a rate" : complete ? life : "at most " + life),
                List.of(
                        "Edition",
                        Summary.packs(prediction) + ", " + prediction.options().method() + " method, "
                                + (prediction.options().strict() ? "no defaults, " : "")
                                + prediction.fingerprint().substring(0, 19)),
                List.of("Environment", Summary.conditions(prediction, "as given on the parts")),
                List.of("Parts", counts(lines)));
    }

    private static String counts(List<Line> lines) {
        List<String> counts = new ArrayList<>();
        for (Status status : Status.values()) {
            long pieces = lines.stream()
                    .filter(line -> line.part().status() == status)
                    .mapToLong(line -> Math.max(1, line.pieces()))
                    .sum();
            if (pieces > 0 || status == Status.PREDICTED) {
                counts.add(Numbers.grouped(pieces) + " " + status);
            }
        }
        return String.join(", ", counts);
    }

    private static Block makersRates(Prediction prediction) {
        List<PartRow> rows = MakersRates.rows(prediction);
        return Block.table(
                "llrrrl", List.of("Makers' rates", "type", "pieces", "each", "handbook", "source"), rows.size(), i -> {
                    PartRow row = rows.get(i);
                    return List.of(
                            "  " + TextOut.shorten(row.line().path(), 30),
                            row.part().type(),
                            Long.toString(row.line().pieces()),
                            Numbers.show(row.part().failureRate().orElse(0)),
                            MakersRates.handbookRate(row.part()),
                            TextOut.shorten(MakersRates.source(row.part()), 36));
                });
    }

    private static Block nets(Prediction prediction) {
        List<UndeclaredNet> nets = prediction.undeclaredNets();
        return Block.table(
                "lrl",
                List.of(NetWords.TITLE, "would settle", "parts"),
                nets.size(),
                i -> List.of(
                        "  " + NetWords.name(nets.get(i)),
                        Integer.toString(nets.get(i).parts().size()),
                        NetWords.parts(nets.get(i), PARTS_NAMED)));
    }

    private static Block contributors(Prediction prediction, List<Line> lines) {
        List<Line> ranked = lines.stream()
                .filter(line -> line.failureRate() > 0)
                .sorted(Comparator.comparingDouble(Line::failureRate).reversed())
                .toList();
        return Block.table(
                "lllrrrr",
                List.of("Top contributors", "type", "section", "pieces", "each", "total", "share"),
                ranked.size(),
                i -> {
                    Line line = ranked.get(i);
                    return List.of(
                            "  " + TextOut.shorten(line.path(), 30),
                            line.part().type(),
                            line.part().section(),
                            Long.toString(line.pieces()),
                            Numbers.show(line.part().failureRate().orElse(0)),
                            Numbers.show(line.failureRate()),
                            Numbers.percent(line.failureRate() / prediction.failureRate()));
                });
    }

    private static Block subtotals(Report report) {
        List<List<String>> rows = Subtotals.of(report).stream()
                .flatMap(subtotals -> subtotals.shares().stream()
                        .map(share -> List.of(
                                "  " + TextOut.shorten(share.name(), 40),
                                subtotals.by(),
                                Long.toString(share.pieces()),
                                Numbers.show(share.rate()),
                                share(share.rate(), report))))
                .toList();
        return Block.table("llrrr", List.of("Subtotals", "by", "pieces", "total", "share"), rows.size(), rows::get);
    }

    /** Each goes by the key that accepts it. */
    private static Block defaults(SignOff signOff, boolean open) {
        List<Assumption> all = signOff.defaults().all().stream()
                .filter(one -> one.open() == open)
                .toList();
        List<String> heading = List.of(
                open ? "Assumed by default" : "Accepted defaults",
                "taken as",
                "pieces",
                "share",
                open ? "" : "because");
        return Block.table("llrrl", heading, all.size(), i -> {
            Assumption one = all.get(i);
            return List.of(
                    "  " + one.name(),
                    SignOff.values(one, VALUES_SHOWN),
                    Long.toString(one.pieces()),
                    share(one.failureRate(), signOff.report()),
                    one.reason());
        });
    }

    private static Block failedChecks(SignOff signOff) {
        List<Check> failed = signOff.compliance().stream()
                .flatMap(compliance -> signOff.distinctChecks().stream().filter(compliance::fails))
                .toList();
        return new Block(failed.size(), (out, count) -> {
            if (count > 0) {
                out.line();
                out.line("Checks that fail");
            }
            for (Check check : failed.subList(0, count)) {
                out.wrapped("  ", (check.ref().isEmpty() ? "" : check.ref() + ": ") + check.message());
            }
        });
    }

    private static String share(double rate, Report report) {
        return rate > 0 ? Numbers.percent(rate / report.prediction().failureRate()) : "";
    }
}
