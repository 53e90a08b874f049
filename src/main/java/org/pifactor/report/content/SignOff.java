package org.pifactor.report.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pifactor.analysis.Check;
import org.pifactor.analysis.Compliance;
import org.pifactor.design.Dossier;
import org.pifactor.design.InputException;
import org.pifactor.design.Item;
import org.pifactor.design.Method;
import org.pifactor.report.Report;
import org.pifactor.report.ReportOptions;
import org.pifactor.result.Assumption;
import org.pifactor.result.Assumptions;
import org.pifactor.result.Finding;
import org.pifactor.result.Value;
import org.pifactor.text.Flags;
import org.pifactor.text.Numbers;

/** What the reports for people say to whoever signs them. */
public final class SignOff {
    /** A line of the report's head. */
    public record Standing(String word, String text, boolean good) {}

    /** The roles in the approval block, each with the title block's field for its name. */
    public static final List<List<String>> APPROVALS = List.of(
            List.of("Prepared by", "author"), List.of("Checked by", "checker"), List.of("Approved by", "approver"));

    private final Report report;
    private final ReportOptions options;
    private final Assumptions defaults;
    private final Map<String, Boolean> allWaived = new HashMap<>();

    public SignOff(Report report, ReportOptions options) {
        options.compliance()
                .filter(made -> !made.prediction().equals(report.prediction()))
                .ifPresent(other -> {
                    throw new InputException(
                            "the compliance check is of another prediction; make both from one analysis");
                });
        this.report = report;
        this.options = options;
        defaults = report.defaults();
        options.compliance().stream()
                .flatMap(made -> made.checks().stream())
                .filter(check -> check.kind() == Check.Kind.POLICY)
                .forEach(check ->
                        allWaived.merge(check.message(), check.verdict() == Check.Verdict.WAIVED, Boolean::logicalAnd));
    }

    /** Whether it is a policy's warning that is among the {@link #checks}. */
    public boolean isChecked(Finding finding) {
        return finding.kind() == Finding.Kind.POLICY && allWaived.containsKey(finding.message());
    }

    /** Whether it is a policy's warning that is waived for every part that has it. */
    public boolean isWaived(Finding finding) {
        return finding.kind() == Finding.Kind.POLICY && allWaived.getOrDefault(finding.message(), false);
    }

    public Report report() {
        return report;
    }

    public Optional<Compliance> compliance() {
        return options.compliance();
    }

    public Assumptions defaults() {
        return defaults;
    }

    public Dossier dossier() {
        return report.design().dossier();
    }

    /** A message as this report's reader gets it. */
    public String worded(String message) {
        return options.customer() ? Flags.withoutHints(message) : message;
    }

    /** Empty if the title block lacks it. */
    public String field(String name) {
        return dossier().document().getOrDefault(name, "");
    }

    /** The title block's labels and values, but for those of the approval block. */
    public List<List<String>> titleBlock() {
        return dossier().document().entrySet().stream()
                .filter(entry ->
                        APPROVALS.stream().noneMatch(role -> role.get(1).equals(entry.getKey())))
                .map(entry -> List.of(
                        entry.getKey().equals("number")
                                ? "Document"
                                : Character.toUpperCase(entry.getKey().charAt(0))
                                        + entry.getKey().substring(1),
                        entry.getValue()))
                .toList();
    }

    /** Such as "REL-017, revision B, 2026-11-30"; empty if there is none of these. */
    public String identity() {
        return Stream.of(
                        field("number"),
                        field("revision").isEmpty() ? "" : "revision " + field("revision"),
                        field("date"))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    /** For the head of each printed page. */
    public String mark() {
        return defaults.draft() ? "DRAFT" : report.complete() ? "" : "INCOMPLETE";
    }

    /** Whether it is complete, whether it is a draft, and whether it meets its requirements. */
    public List<Standing> standings() {
        List<Standing> all = new ArrayList<>();
        if (defaults.draft()) {
            all.add(new Standing("Draft", draft(defaults), false));
        }
        if (!report.complete()) {
            all.add(new Standing("Incomplete", Summary.completeness(report), false));
        }
        if (all.isEmpty()) {
            all.add(new Standing(
                    "Complete",
                    "Every fitted part has a rate, and "
                            + (defaults.all().isEmpty() ? "none rests on a default." : "every default is accepted."),
                    true));
        }
        compliance().map(SignOff::requirements).ifPresent(all::add);
        return all;
    }

    /** Of an analysis that works on from a prediction with these defaults. */
    public static List<Standing> standings(boolean complete, String status, Assumptions defaults) {
        Standing own = new Standing(complete ? "Complete" : "Incomplete", status, complete);
        if (!defaults.draft()) {
            return List.of(own);
        }
        Standing draft = new Standing("Draft", draft(defaults), false);
        return complete ? List.of(draft) : List.of(draft, own);
    }

    public static String draft(Assumptions defaults) {
        int open = defaults.open().size();
        String count = open + (open == 1 ? " default" : " defaults");
        return Numbers.percent(defaults.openShare()) + " of the total rests on open defaults; " + count
                + (open == 1 ? " is" : " are") + " not yet accepted.";
    }

    private static Standing requirements(Compliance compliance) {
        String counts = Arrays.stream(Check.Verdict.values())
                .filter(verdict -> compliance.count(verdict) > 0)
                .map(verdict -> compliance.count(verdict) + " "
                        + (verdict == Check.Verdict.WARNING ? "with a warning" : words(verdict)))
                .collect(Collectors.joining(", "));
        return new Standing(
                compliance.passed() ? "No check fails" : "Checks fail",
                "Of the checks, " + counts + ".",
                compliance.passed());
    }

    public static String words(Check.Verdict verdict) {
        return verdict.toString().replace('-', ' ');
    }

    /** Without those that a mission's phase repeats with the very same figures. */
    public List<Check> distinctChecks() {
        Set<List<Object>> seen = new HashSet<>();
        return compliance().stream()
                .flatMap(made -> made.checks().stream())
                .filter(check -> check.kind() != Check.Kind.LIMIT
                        || check.actual().isEmpty()
                        || seen.add(List.of(check.ref(), check.name(), check.actual(), check.limit(), check.rule())))
                .toList();
    }

    /** Those of the requirements and policies, and the limits that were waived; the rest are in the stress table. */
    public List<Check> checks() {
        return distinctChecks().stream()
                .filter(check -> check.kind() != Check.Kind.LIMIT || check.verdict() == Check.Verdict.WAIVED)
                .sorted(Comparator.comparing(Check::kind)
                        .thenComparing(check -> check.kind() == Check.Kind.POLICY ? check.name() : ""))
                .toList();
    }

    /** The author's own, then what the calculation takes for granted, then what the design sets for its parts. */
    public List<String> groundRules() {
        List<String> rules = new ArrayList<>(dossier().groundRules());
        boolean unpowered = report.prediction().options().method() == Method.NONOPERATING;
        rules.add("The failure rate and the MTBF count every fitted part in series, while "
                + (unpowered ? "unpowered." : "operating."));
        rules.add("The figures assume "
                + report.analysis()
                        .map(analysis -> String.join("; ", analysis.assumptions()))
                        .orElse("constant failure rates, and independent failures with no common cause")
                + ".");
        addSettings(report.design(), "", rules);
        return rules;
    }

    private static void addSettings(Item item, String path, List<String> rules) {
        if (!item.settings().isEmpty()) {
            rules.add("Parts " + (path.isEmpty() ? "" : "of " + path + " ") + "that lack a value of their own take: "
                    + item.settings().entrySet().stream()
                            .map(setting -> setting.getKey() + " = " + setting.getValue())
                            .collect(Collectors.joining("; "))
                    + ".");
        }
        item.parts().stream()
                .filter(part -> !part.parts().isEmpty())
                .forEach(part -> addSettings(part, path.isEmpty() ? part.ref() : path + "/" + part.ref(), rules));
    }

    /** The first few values that the parts took. */
    public static String values(Assumption assumption, int most) {
        return assumption.values().stream()
                        .limit(most)
                        .map(value -> value.text() + (value.isBound() ? " (" + Value.BOUND + ")" : ""))
                        .distinct()
                        .collect(Collectors.joining(", "))
                + (assumption.values().size() > most ? " and others" : "");
    }
}
