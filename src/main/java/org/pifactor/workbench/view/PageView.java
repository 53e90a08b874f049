package org.pifactor.workbench.view;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pifactor.analysis.Check;
import org.pifactor.report.content.Figures;
import org.pifactor.report.content.Summary;
import org.pifactor.report.svg.ParetoChart;
import org.pifactor.result.Assumptions;
import org.pifactor.result.Finding;
import org.pifactor.result.Line;
import org.pifactor.result.PartResult;
import org.pifactor.result.Prediction;
import org.pifactor.result.Status;
import org.pifactor.result.Value;
import org.pifactor.text.Numbers;
import org.pifactor.workbench.model.GridLine;
import org.pifactor.workbench.model.Worked;

/** One prediction as the page shows it: the grid's rows, and the figures and lists around them. */
public final class PageView {
    private static final int BARS = 5;
    private static final int MOST_FINDINGS = 200;

    /**
     * @param from the file and row, which the lines of a split share
     * @param names how many designators it has
     * @param designators those that its ref hides in a range, to be found by
     * @param rate what it adds to the total
     * @param own the defaults that are accepted on the line itself
     * @param unrated the key of its question, if it has no rate
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record RowShown(
            String id,
            String assembly,
            String ref,
            String from,
            int names,
            String designators,
            String type,
            String status,
            long pieces,
            double rate,
            String total,
            @JsonUnwrapped LineFacts facts,
            @JsonUnwrapped WorkQueue.Defaults defaults,
            Map<String, String> own,
            List<String> doubts,
            String unrated,
            Margins.@Nullable CheckShown limit) {}

    private final Worked worked;
    private final WorkQueue queue;
    private final Margins margins;
    private final Map<String, RowShown> rows = new LinkedHashMap<>();
    /** By a rating's own list of inputs. */
    private final IdentityHashMap<List<Value>, LineFacts> facts = new IdentityHashMap<>();

    /** What has not changed is taken over from {@code earlier}. */
    public PageView(Worked worked, @Nullable PageView earlier) {
        this.worked = worked;
        queue = new WorkQueue(worked);
        margins = new Margins(worked.signOff());
        for (GridLine line : worked.lines()) {
            PartResult part = line.part();
            List<String> names = line.designators();
            Line placed = line.row().line();
            rows.put(
                    line.id(),
                    new RowShown(
                            line.id(),
                            placed.assembly(),
                            part.ref(),
                            Summary.withoutFolders(part.item().place()),
                            names.size(),
                            names.size() > part.ref().split(",", -1).length ? String.join(" ", names) : "",
                            part.type(),
                            line.row().inner() && part.status() == Status.PREDICTED
                                    ? "inner"
                                    : part.status().toString(),
                            placed.pieces(),
                            line.row().adds() ? placed.failureRate() : 0,
                            Numbers.show(placed.failureRate()),
                            facts(line, earlier),
                            queue.of(line),
                            part.item().accepted(),
                            part.item().warnings(),
                            WorkQueue.keyIfUnrated(part),
                            margins.worstOf(placed.path())));
        }
    }

    private LineFacts facts(GridLine line, @Nullable PageView earlier) {
        if (line.part().factors().isEmpty()) {
            return LineFacts.of(line.row());
        }
        return facts.computeIfAbsent(line.part().inputs(), inputs -> {
            LineFacts known = earlier == null ? null : earlier.facts.get(inputs);
            return known == null ? LineFacts.of(line.row()) : known;
        });
    }

    public Worked worked() {
        return worked;
    }

    /** For a page that holds {@code shown}, only the rows that differ from it. */
    public void addTo(Map<String, Object> state, @Nullable PageView shown) {
        Map<String, RowShown> old = shown == null ? Map.of() : shown.rows;
        state.put(
                "rows",
                rows.values().stream()
                        .filter(row -> !row.equals(old.get(row.id)))
                        .toList());
        if (!List.copyOf(old.keySet()).equals(List.copyOf(rows.keySet()))) {
            state.put("order", List.copyOf(rows.keySet()));
        }
        Prediction prediction = worked.prediction();
        state.put("title", Summary.title(prediction));
        state.put("fingerprint", prediction.fingerprint());
        state.put("head", head(prediction));
        state.put("pareto", pareto(prediction.failureRate()));
        state.put("questions", queue.questions());
        state.put("accepted", worked.signOff().report().design().accepted());
        state.put("checks", margins.listed());
        state.put("checkCount", margins.count());
        state.put("findings", findings());
        state.put("nets", NetsShown.of(worked));
    }

    private Map<String, Object> head(Prediction prediction) {
        Assumptions defaults = worked.signOff().defaults();
        return Map.of(
                "total", prediction.failureRate(),
                "rate", Figures.hours(prediction.failureRate()),
                "mtbf", prediction.failureRate() == 0 ? "none" : Figures.hours(prediction.mtbfHours()),
                "complete", prediction.complete(),
                "draft", defaults.draft(),
                "assumed", defaults.openShare(),
                "unassessed",
                        worked.signOff()
                                .compliance()
                                .map(made -> made.count(Check.Verdict.NOT_ASSESSED))
                                .orElse(0L),
                "standings", worked.signOff().standings(),
                "mission",
                        worked.analysis().reliability().stream()
                                .mapToObj(Figures::probability)
                                .collect(Collectors.joining()));
    }

    private Map<String, Object> pareto(double total) {
        List<GridLine> top = worked.lines().stream()
                .filter(line -> line.row().adds() && line.row().line().failureRate() > 0)
                .sorted(Comparator.comparingDouble(line -> -line.row().line().failureRate()))
                .limit(BARS)
                .toList();
        // The name of a project's only board would crowd out the designators.
        boolean oneBoard =
                rows.values().stream().map(RowShown::assembly).distinct().count() == 1;
        List<Line> bars = top.stream()
                .map(line -> oneBoard
                        ? new Line("", line.row().line().pieces(), line.part())
                        : line.row().line())
                .toList();
        return Map.of(
                "lines",
                top.stream().map(GridLine::id).toList(),
                "svg",
                top.isEmpty() ? "" : ParetoChart.svg(bars, total));
    }

    private List<LineFacts.Remark> findings() {
        return worked.designFindings()
                .filter(finding -> !worked.signOff().isChecked(finding))
                .sorted(Comparator.comparing(Finding::severity))
                .limit(MOST_FINDINGS)
                .map(finding -> new LineFacts.Remark(
                        finding.severity().toString(),
                        (finding.ref().isEmpty() ? "" : finding.ref() + ": ") + finding.message()))
                .toList();
    }
}
