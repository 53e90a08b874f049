package org.pifactor.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pifactor.analysis.Check;
import org.pifactor.analysis.SystemAnalysis;
import org.pifactor.report.content.Figures;
import org.pifactor.report.content.SignOff;
import org.pifactor.report.content.StressRow;
import org.pifactor.report.content.Subtotals;
import org.pifactor.report.html.HtmlPage.Panel;
import org.pifactor.report.html.HtmlTable.HtmlCell;
import org.pifactor.result.Assumption;
import org.pifactor.result.Rule;
import org.pifactor.text.Numbers;
import org.pifactor.text.TextOut;

/** The sections that a signer and an auditor read: ground rules, defaults, checks, subtotals and files. */
final class HtmlSignOff {
    private static final int MOST_ROWS = 2000;
    private static final int VALUES_SHOWN = 4;
    private static final int REFS_SHOWN = 12;

    private final SignOff signOff;
    private final double total;

    HtmlSignOff(SignOff signOff) {
        this.signOff = signOff;
        total = signOff.report().prediction().failureRate();
    }

    List<Panel> groundRules() {
        HtmlTable table = HtmlTable.of("No.|count", "Rule");
        signOff.groundRules().forEach(rule -> table.row(table.rows().size() + 1, rule));
        return List.of(limited("", "", table));
    }

    List<Panel> defaults() {
        List<Assumption> all = signOff.defaults().all();
        if (all.isEmpty()) {
            return List.of(Panel.table("", "No rate rests on a default.", HtmlTable.of(), ""));
        }
        List<Panel> blocks = new ArrayList<>();
        for (boolean open : List.of(true, false)) {
            HtmlTable table = HtmlTable.of(
                    "Input",
                    "Taken as",
                    (open ? "The default" : "Why it is accepted") + "|long",
                    "Parts|number",
                    "Their share|number wide");
            all.stream()
                    .filter(one -> one.open() == open)
                    .forEach(one -> table.row(
                            HtmlCell.of(one.input(), one.type()).with("code"),
                            SignOff.values(one, VALUES_SHOWN),
                            open ? origin(one) : HtmlCell.of(HtmlFindings.sentence(one.reason()), source(one)),
                            Numbers.grouped(one.pieces()),
                            share(one.failureRate())));
            if (!table.rows().isEmpty()) {
                blocks.add(limited(
                        open ? "Open defaults" : "Accepted defaults",
                        open
                                ? "Inputs that were not given, and whose defaults have not been accepted. A part counts under each of its defaults."
                                : "Inputs that were not given, and whose defaults were looked at and chosen.",
                        table));
            }
        }
        return blocks;
    }

    private static HtmlCell origin(Assumption assumption) {
        return HtmlCell.of(HtmlFindings.sentence(rules(assumption, Rule::name)), source(assumption));
    }

    private static String source(Assumption assumption) {
        return rules(assumption, Rule::source);
    }

    private static String rules(Assumption assumption, Function<Rule, String> text) {
        return assumption.values().stream()
                .flatMap(value -> value.rule().stream())
                .map(text)
                .distinct()
                .limit(VALUES_SHOWN)
                .collect(Collectors.joining("; "));
    }

    List<Panel> checks() {
        Map<List<Object>, List<Check>> alike = new LinkedHashMap<>();
        signOff.checks()
                .forEach(check -> alike.computeIfAbsent(
                                List.of(check.name(), check.verdict(), check.message(), check.waiver()),
                                key -> new ArrayList<>())
                        .add(check));
        HtmlTable table = HtmlTable.of("Check|wide", "Of|refs", "Result", "Detail|long");
        for (List<Check> checks : alike.values()) {
            Check check = checks.get(0);
            table.row(
                    check.name(),
                    refs(checks.stream()
                            .map(one -> one.ref().isEmpty() ? "The design" : one.ref())
                            .toList()),
                    result(SignOff.words(check.verdict()), check.verdict() == Check.Verdict.PASSED),
                    HtmlCell.of(
                            HtmlFindings.sentence(signOff.worded(check.message()))
                                    .replace("10^6", "10⁶"),
                            check.waiver().isEmpty() ? "" : "Waived because: " + check.waiver()));
        }
        return table.rows().isEmpty() ? List.of() : List.of(limited("", "", table));
    }

    List<Panel> stresses() {
        HtmlTable table =
                HtmlTable.of("Part|refs", "Stress", "Actual|number", "Limit|number", "Margin|number", "Result");
        Map<List<String>, List<String>> unassessed = new LinkedHashMap<>();
        Set<String> sources = new TreeSet<>();
        List<StressRow> rows = new ArrayList<>(StressRow.of(signOff));
        if (rows.size() > MOST_ROWS) {
            rows.sort(Comparator.comparing(row -> row.verdict().orElse(Check.Verdict.PASSED)));
        }
        for (StressRow row : rows) {
            if (row.isUnassessed()) {
                unassessed
                        .computeIfAbsent(List.of(row.name(), row.remark()), key -> new ArrayList<>())
                        .add(row.path());
            } else {
                sources.add(row.source());
                table.row(
                        TextOut.shorten(row.path(), 60),
                        HtmlCell.of(row.name(), row.remark()),
                        number(row.actual()),
                        (row.minimum() ? "≥ " : "") + number(row.limit()),
                        number(row.margin()),
                        result(
                                row.result(),
                                row.verdict().map(Check.Verdict.PASSED::equals).orElse(true)));
            }
        }
        sources.remove("");
        List<Panel> blocks = new ArrayList<>();
        if (!table.rows().isEmpty()) {
            blocks.add(limited("", lead(sources), table));
        }
        HtmlTable open = HtmlTable.of("Parts", "Limit", "Why it is not assessed|long");
        unassessed.forEach((what, paths) -> open.row(refs(paths), what.get(0), HtmlFindings.sentence(what.get(1))));
        if (!unassessed.isEmpty()) {
            blocks.add(limited("Not assessed", "", open));
        }
        return blocks;
    }

    private String lead(Set<String> sources) {
        boolean mission =
                signOff.report().analysis().flatMap(SystemAnalysis::mission).isPresent();
        return "A stress is a ratio to its rating; other figures are in °C, V and so on. "
                + (sources.isEmpty()
                        ? "No limit was set against them, and those that rest on a default are left out."
                        : "The margin is how far inside its limit each lies. The limits are from: "
                                + String.join("; ", sources) + "."
                                + (mission ? " A phase of the mission is listed only where it breaks one." : ""));
    }

    List<Panel> subtotals() {
        List<Panel> blocks = new ArrayList<>();
        for (Subtotals subtotals : Subtotals.of(signOff.report())) {
            HtmlTable table = HtmlTable.of(subtotals.by() + "|", "Parts|number", "Rate|number", "Share|number");
            subtotals
                    .shares()
                    .forEach(share -> table.row(
                            share.name(),
                            Numbers.grouped(share.pieces()),
                            Numbers.show(share.rate()),
                            share(share.rate())));
            blocks.add(limited(
                    "By " + subtotals.by(),
                    "Rates are in " + Figures.RATE_UNIT + ", with all parts in series.",
                    table));
        }
        return blocks;
    }

    List<Panel> files() {
        HtmlTable files = HtmlTable.of("File", "SHA-256|hash");
        signOff.dossier().sources().forEach(source -> files.row(source.path(), source.sha256()));
        HtmlTable packs = HtmlTable.of("Pack of rules", "SHA-256|hash");
        signOff.report()
                .prediction()
                .packs()
                .forEach(pack -> packs.row(
                        HtmlCell.of(pack.name(), pack.title()),
                        pack.fingerprint().replace("sha256:", "")));
        return Stream.of(files, packs)
                .filter(table -> !table.rows().isEmpty())
                .map(table -> limited("", "", table))
                .toList();
    }

    /** A line of many designators is named by its first. */
    private static String refs(List<String> paths) {
        return paths.stream()
                        .limit(REFS_SHOWN)
                        .map(path -> TextOut.shorten(path.replaceFirst(",.*", "…"), 40))
                        .collect(Collectors.joining(", "))
                + (paths.size() > REFS_SHOWN
                        ? " and " + Numbers.grouped(paths.size() - REFS_SHOWN) + " more lines"
                        : "");
    }

    private static HtmlCell result(String words, boolean good) {
        return HtmlCell.of(words, "").with(good ? "result" : "result flagged");
    }

    private static String number(double number) {
        return Double.isNaN(number) ? "" : Numbers.show(number, 3).replace('-', '−');
    }

    private String share(double rate) {
        return rate > 0 && total > 0 ? Numbers.percent(rate / total) : "";
    }

    private static Panel limited(String title, String lead, HtmlTable table) {
        int more = table.rows().size() - MOST_ROWS;
        return more <= 0
                ? Panel.table(title, lead, table, "")
                : Panel.table(
                        title,
                        lead,
                        new HtmlTable(table.headings(), table.rows().subList(0, MOST_ROWS)),
                        Numbers.grouped(more) + " more rows are only in the XLSX report.");
    }
}
