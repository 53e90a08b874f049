package org.pifactor.workbench.view;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pifactor.bom.listing.ColumnsToFill;
import org.pifactor.pack.InputSpec;
import org.pifactor.pack.PartType;
import org.pifactor.result.Assumption;
import org.pifactor.result.Line;
import org.pifactor.result.PartResult;
import org.pifactor.result.Status;
import org.pifactor.workbench.model.GridLine;
import org.pifactor.workbench.model.Worked;

/** What is left to find out: the lines with no rate, then the open defaults, each by input and family. */
final class WorkQueue {
    private static final int VALUES_SHOWN = 3;

    /**
     * @param family empty if it is about parts of any
     * @param sources other inputs from which this one can be worked out
     * @param share of the total; 0 for lines with no rate
     */
    record Question(
            String key,
            boolean unrated,
            String input,
            String family,
            List<String> sources,
            long pieces,
            double share,
            String values) {}

    /** A line's open defaults, each with the key of its question, and its accepted ones with their reasons. */
    record Defaults(Map<String, String> open, Map<String, String> accepted) {
        static final Defaults NONE = new Defaults(Map.of(), Map.of());
    }

    private final Worked worked;
    private final Map<String, Question> questions = new LinkedHashMap<>();
    private final Map<String, Set<String>> values = new HashMap<>();
    /** By assembly, ref and place, as a mission's phases have lines of their own. */
    private final Map<List<String>, Defaults> byLine = new HashMap<>();

    WorkQueue(Worked worked) {
        this.worked = worked;
        worked.lines().forEach(this::addIfUnrated);
        worked.signOff().defaults().all().forEach(this::add);
    }

    /** The key that accepts the default for the whole design. One line at the top gives an inherited input to all. */
    static String key(Worked worked, String family, String input) {
        InputSpec common = worked.book().types().common().inputs().get(input);
        return common != null && common.inherited() ? input : family + "." + input;
    }

    /** Empty for a line that has a rate or needs none. */
    static String keyIfUnrated(PartResult part) {
        return part.status() == Status.UNPREDICTED ? "no rate: " + wanted(part) : "";
    }

    /** A part that lacks no input is past its rating or beyond the tables, where only a maker's rate will do. */
    private static String wanted(PartResult part) {
        return part.type().isEmpty()
                ? "type"
                : part.needs().stream().findFirst().orElse("fit");
    }

    private void addIfUnrated(GridLine line) {
        String key = keyIfUnrated(line.part());
        if (!key.isEmpty()) {
            merge(new Question(
                    key,
                    true,
                    wanted(line.part()),
                    "",
                    List.of(),
                    line.row().line().pieces(),
                    0,
                    ""));
        }
    }

    private void add(Assumption assumption) {
        PartType type = worked.type(assumption.type());
        String input = assumption.input();
        String key = key(worked, type.family(), input);
        for (Line line : assumption.lines()) {
            Defaults own = byLine.computeIfAbsent(id(line), id -> new Defaults(new HashMap<>(8), new HashMap<>(2)));
            (assumption.open() ? own.open : own.accepted).put(input, assumption.open() ? key : assumption.reason());
        }
        if (assumption.open()) {
            Set<String> taken = values.computeIfAbsent(key, absent -> new LinkedHashSet<>());
            assumption.values().stream().limit(VALUES_SHOWN + 1).forEach(value -> taken.add(value.text()));
            double total = worked.prediction().failureRate();
            merge(new Question(
                    key,
                    false,
                    input,
                    key.equals(input) ? "" : type.family(),
                    ColumnsToFill.sourcesOf(input, type.inputs().keySet()),
                    assumption.pieces(),
                    total > 0 ? assumption.failureRate() / total : 0,
                    taken.stream().limit(VALUES_SHOWN).collect(Collectors.joining(", "))
                            + (taken.size() > VALUES_SHOWN ? ", …" : "")));
        }
    }

    private void merge(Question question) {
        questions.merge(
                question.key,
                question,
                (one, more) -> new Question(
                        one.key,
                        one.unrated,
                        one.input,
                        one.family,
                        Stream.concat(one.sources.stream(), more.sources.stream())
                                .distinct()
                                .toList(),
                        one.pieces + more.pieces,
                        one.share + more.share,
                        more.values));
    }

    private static List<String> id(Line line) {
        return List.of(line.assembly(), line.part().ref(), line.part().item().place());
    }

    Defaults of(GridLine line) {
        return byLine.getOrDefault(id(line.row().line()), Defaults.NONE);
    }

    boolean isAccepted(Line line, String input) {
        return byLine.getOrDefault(id(line), Defaults.NONE).accepted.containsKey(input);
    }

    List<Question> questions() {
        return questions.values().stream()
                .sorted(Comparator.comparing((Question one) -> !one.unrated).thenComparingDouble(one -> -one.share))
                .toList();
    }
}
