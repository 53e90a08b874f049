package org.pifactor.analysis.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.pifactor.analysis.Advice.Unknown;
import org.pifactor.analysis.advice.Trials.Trial;
import org.pifactor.pack.InputSpec;
import org.pifactor.pack.PartType;
import org.pifactor.pack.Rulebook;
import org.pifactor.result.Line;
import org.pifactor.result.Value;
import org.pifactor.text.Numbers;

/** Tries each defaulted input over its plausible range, one input at a time. */
final class Unknowns {
    private static final int MOST_KEYWORDS = 12;

    /** An end of a range that gives no rate is tried again at these shares of the way from the default. */
    private static final List<Double> RETREATS = List.of(0.75, 0.5, 0.25);

    private record Probe(Subject subject, InputSpec spec, Value assumed, List<Object> values, List<Trial> trials) {
        double extreme(int sign) {
            return sign
                    * trials.stream()
                            .mapToDouble(trial -> sign * subject.change(trial.rate()))
                            .reduce(0, Math::max);
        }
    }

    private final Sample sample;
    private final Map<List<String>, List<Probe>> groups = new LinkedHashMap<>();

    /** Adds its trials to the batch, which must run before {@link #ranked}. */
    Unknowns(Rulebook book, Sample sample, Trials batch, BiPredicate<Line, String> settled) {
        this.sample = sample;
        List<Lever> levers = Lever.all(book);
        for (Subject subject : sample.editableSubjects()) {
            PartType type = book.types().find(subject.part().type());
            for (Value assumed : worthAsking(subject.part().assumptions(), levers, book)) {
                InputSpec spec = type == null ? null : type.inputs().get(assumed.name());
                Subject asked = subject.without(line -> settled.test(line, assumed.name()));
                if (spec != null && !spec.derived() && !asked.lines().isEmpty()) {
                    Probe probe = new Probe(asked, spec, assumed, plausible(spec, assumed, book), new ArrayList<>());
                    probe.values().forEach(value -> attempt(probe, value, batch));
                    // One line at the top of the design gives an inherited input to every family.
                    String family = spec.inherited() ? "" : subject.part().family();
                    groups.computeIfAbsent(List.of(spec.name(), family), key -> new ArrayList<>())
                            .add(probe);
                }
            }
        }
    }

    /**
     * The inputs of an adding lever, such as the temperatures, stand in for one another, so one is kept: that which
     * one line gives to the whole design, or else that nearest the rate, which settles those behind it.
     */
    private static List<Value> worthAsking(List<Value> assumptions, List<Lever> levers, Rulebook book) {
        List<Value> kept = new ArrayList<>(assumptions);
        for (Lever lever : levers) {
            List<Value> alike = assumptions.stream()
                    .filter(value ->
                            lever.action() == Lever.Action.ADD && lever.inputs().contains(value.name()))
                    .toList();
            alike.stream()
                    .max(Comparator.comparing((Value value) -> isInherited(value, book))
                            .thenComparingInt(value -> depth(value, lever)))
                    .ifPresent(one -> kept.removeIf(value -> alike.contains(value) && !value.equals(one)));
        }
        return kept;
    }

    private static boolean isInherited(Value value, Rulebook book) {
        InputSpec spec = book.types().common().inputs().get(value.name());
        return spec != null && spec.inherited();
    }

    /** How many of the lever's inputs lie in a row behind the value, itself included. */
    private static int depth(Value value, Lever lever) {
        return (lever.inputs().contains(value.name()) ? 1 : 0)
                + value.reads().stream()
                        .mapToInt(read -> depth(read, lever))
                        .max()
                        .orElse(0);
    }

    /** A trial gives the part its own value, to which no rise is added, so the range takes them here. */
    private static double rises(Value assumed, Rulebook book) {
        return assumed.reads().stream()
                .filter(read -> book.types().rises().stream()
                        .anyMatch(rise -> rise.addsTo().equals(assumed.name())
                                && ("." + read.name()).endsWith("." + rise.name())))
                .mapToDouble(Value::number)
                .sum();
    }

    private static List<Object> plausible(InputSpec spec, Value assumed, Rulebook book) {
        return switch (spec.kind()) {
            case NUMBER ->
                spec.typical().stream()
                        .<Object>map(end -> end + rises(assumed, book))
                        .toList();
            case FLAG -> List.of(!Boolean.TRUE.equals(assumed.value()));
            case KEYWORD ->
                spread(spec.values().stream()
                        .filter(keyword -> !keyword.equals(assumed.value()))
                        .toList());
            case TEXT, LIST -> List.of();
        };
    }

    private static List<Object> spread(List<String> keywords) {
        if (keywords.size() <= MOST_KEYWORDS) {
            return List.copyOf(keywords);
        }
        return IntStream.range(0, MOST_KEYWORDS)
                .<Object>mapToObj(i -> keywords.get(i * (keywords.size() - 1) / (MOST_KEYWORDS - 1)))
                .toList();
    }

    private static void attempt(Probe probe, Object value, Trials batch) {
        Subject subject = probe.subject();
        probe.trials()
                .add(batch.add(
                        subject.holder(),
                        subject.item().toBuilder()
                                .with(probe.spec().name(), value)
                                .build()));
    }

    List<Unknown> ranked(double total) {
        Trials retreats = sample.newTrials();
        groups.values().forEach(group -> group.forEach(probe -> retreat(probe, retreats)));
        retreats.run();
        return groups.values().stream()
                .map(group -> summary(group, total))
                .sorted(Comparator.comparingDouble(unknown -> unknown.low() - unknown.high()))
                .toList();
    }

    private static void retreat(Probe probe, Trials batch) {
        for (int i = 0; i < probe.values().size(); i++) {
            if (probe.trials().get(i).rate().isEmpty() && probe.values().get(i) instanceof Double end) {
                double from = probe.assumed().number();
                for (double share : RETREATS) {
                    double value = from + share * (end - from);
                    attempt(probe, probe.spec().whole() ? Math.rint(value) : value, batch);
                }
            }
        }
    }

    private static Unknown summary(List<Probe> group, double total) {
        Probe widest = group.stream()
                .max(Comparator.comparingDouble(probe -> probe.extreme(1) - probe.extreme(-1)))
                .orElseThrow();
        return new Unknown(
                widest.spec().name(),
                PartGroups.of(group.stream().map(Probe::subject).toList()),
                range(widest),
                total + group.stream().mapToDouble(probe -> probe.extreme(-1)).sum(),
                total + group.stream().mapToDouble(probe -> probe.extreme(1)).sum(),
                group.stream()
                        .flatMap(probe -> probe.trials().stream())
                        .anyMatch(trial -> trial.rate().isEmpty()));
    }

    private static String range(Probe probe) {
        InputSpec spec = probe.spec();
        List<Object> values = probe.values();
        if (spec.kind() == InputSpec.Kind.NUMBER && !values.isEmpty()) {
            return Numbers.show(spec.typical().get(0), spec.unit()) + " to "
                    + Numbers.show(spec.typical().get(values.size() - 1), spec.unit());
        }
        if (spec.kind() != InputSpec.Kind.KEYWORD) {
            return spec.allowed();
        }
        int all = spec.values().size();
        return all <= 3
                ? spec.allowed()
                : (values.size() + 1 < all ? values.size() + 1 + " of " : "all ") + all + " choices";
    }
}
