package org.pifactor.report.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.pifactor.design.Item;
import org.pifactor.report.content.SignOff;
import org.pifactor.report.content.Summary;
import org.pifactor.report.text.Screen.Block;
import org.pifactor.result.Assumptions;
import org.pifactor.result.Finding;
import org.pifactor.result.Finding.Kind;
import org.pifactor.result.Finding.Severity;
import org.pifactor.result.Line;
import org.pifactor.result.Prediction;
import org.pifactor.text.TextOut;

/** The findings of the text report: by severity, with the parts that share a message on one line. */
final class FindingsText {
    private static final int REFS_SHOWN = 3;
    private static final int OF_AN_ANALYSIS = 20;

    private static final Map<Severity, String> HEADINGS =
            Map.of(Severity.ERROR, "Parts with no rate", Severity.WARNING, "Warnings", Severity.INFO, "Notes");

    /** What a signer must see, so these come first. */
    private static final Set<Kind> FIRST = Set.of(Kind.OVERRIDE, Kind.BASIS);

    private static final class Group {
        final List<Finding> first = new ArrayList<>();
        int count;

        void add(Finding finding) {
            if (count++ < REFS_SHOWN) {
                first.add(finding);
            }
        }

        boolean comesFirst() {
            return FIRST.contains(first.get(0).kind());
        }

        /** A place in the design's own file is given without the file's name. */
        String subject(Item design, Function<Finding, String> names) {
            String file = design.place();
            Finding one = first.get(0);
            if (one.ref().isEmpty()) {
                return "";
            }
            if (count == 1) {
                boolean located =
                        !one.place().isEmpty() && (one.severity() == Severity.ERROR || one.kind() == Kind.INPUT);
                String place = one.place().startsWith(file + ", ")
                        ? one.place().substring(file.length() + 2)
                        : Summary.place(design, one.place());
                return TextOut.shorten(names.apply(one), 30) + (located ? " (" + place + ")" : "") + ": ";
            }
            String refs = first.stream()
                    .map(finding -> TextOut.shorten(names.apply(finding), 20))
                    .collect(Collectors.joining("; "));
            return refs + (count > REFS_SHOWN ? " and " + (count - REFS_SHOWN) + " more lines" : "") + ": ";
        }
    }

    private final Map<Severity, Map<String, Group>> groups = new EnumMap<>(Severity.class);
    private final Item design;
    private final Map<String, List<Line>> byRef;

    private final Map<Severity, String> headings = new EnumMap<>(HEADINGS);

    FindingsText(SignOff signOff) {
        this(
                action -> signOff.report().forEachFinding(false, action),
                signOff.report().prediction(),
                signOff::isWaived);
    }

    /** Those of an analysis, whose errors need not be about a rate; then whether its prediction is a draft. */
    static void write(List<Finding> findings, Prediction prediction, TextOut out) throws IOException {
        FindingsText text = new FindingsText(findings::forEach, prediction, finding -> false);
        text.headings.put(Severity.ERROR, "Errors");
        for (Severity severity : Severity.values()) {
            text.block(severity).write(out, OF_AN_ANALYSIS);
        }
        Assumptions defaults = Assumptions.of(prediction);
        if (defaults.draft()) {
            out.line();
            out.line("Draft: " + SignOff.draft(defaults));
        }
    }

    private FindingsText(Consumer<Consumer<Finding>> findings, Prediction prediction, Predicate<Finding> waived) {
        design = prediction.design();
        byRef = prediction.lines().stream()
                .filter(line -> !line.assembly().isEmpty())
                .collect(Collectors.groupingBy(line -> line.part().ref()));
        findings.accept(finding -> {
            if (finding.kind() != Kind.ASSUMPTION && !waived.test(finding)) {
                groups.computeIfAbsent(finding.severity(), key -> new LinkedHashMap<>())
                        .computeIfAbsent(finding.message(), key -> new Group())
                        .add(finding);
            }
        });
    }

    /** By its path, where several boards use the ref. */
    private String name(Finding finding) {
        List<Line> namesakes = byRef.getOrDefault(finding.ref(), List.of());
        List<Line> meant = namesakes.stream()
                .filter(line -> line.part().item().place().equals(finding.place()))
                .toList();
        return namesakes.size() > 1 && meant.size() == 1 ? meant.get(0).path() : finding.ref();
    }

    Block block(Severity severity) {
        List<Group> all = groups.getOrDefault(severity, Map.of()).values().stream()
                .sorted(Comparator.comparing(group -> !group.comesFirst()))
                .toList();
        return new Block(all.size(), (out, count) -> {
            if (count > 0) {
                out.line();
                out.line(headings.getOrDefault(severity, "")
                        + (count < all.size() ? " (" + count + " of " + all.size() + ")" : ""));
            }
            for (Group group : all.subList(0, count)) {
                out.wrapped(
                        "  ",
                        group.subject(design, this::name) + group.first.get(0).message());
            }
        });
    }
}
