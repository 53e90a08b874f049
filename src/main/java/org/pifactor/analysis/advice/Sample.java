package org.pifactor.analysis.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.pifactor.Predictor;
import org.pifactor.analysis.advice.Trials.Holder;
import org.pifactor.analysis.advice.Trials.Trial;
import org.pifactor.design.Item;
import org.pifactor.pack.InputSpec;
import org.pifactor.pack.PartType;
import org.pifactor.pack.TypeCatalogue;
import org.pifactor.result.Line;
import org.pifactor.result.Origin;
import org.pifactor.result.PartResult;
import org.pifactor.result.Prediction;
import org.pifactor.result.Value;
import org.pifactor.text.Numbers;

/**
 * A bounded number of parts that stand for a whole design. In a small design every distinct part stands for itself.
 * In a large one the big contributors do, and each of the rest is represented by a part of its own kind.
 */
public final class Sample {
    /** The lines that the engine found identical. */
    static final class Alike {
        final Holder holder;
        final List<Line> lines = new ArrayList<>(1);
        Line largest;
        double weight;
        long pieces;
        boolean assumes;

        private Alike(Holder holder, Line first) {
            this.holder = holder;
            largest = first;
        }

        PartResult part() {
            return largest.part();
        }

        private void add(Line line) {
            largest = line.failureRate() > largest.failureRate() ? line : largest;
            lines.add(line);
            weight += line.failureRate();
            pieces += line.pieces();
        }
    }

    private final Predictor predictor;
    private final Prediction prediction;
    private final List<Alike> distinct = new ArrayList<>();
    private final List<Subject> subjects;

    /** With up to {@code size} distinct parts it is exact, and it never holds more than three times as many. */
    public Sample(Predictor predictor, Prediction prediction, int size) {
        this.predictor = predictor;
        this.prediction = prediction;
        gather(prediction.system(), new Holder(prediction.design(), null), "", 1, new IdentityHashMap<>());
        double step = distinct.size() <= size ? 0 : prediction.failureRate() / size;
        List<Subject> chosen = new ArrayList<>();
        kinds().forEach(kind -> divide(kind, step, chosen));
        chosen.sort(Comparator.comparingDouble(Subject::weight).reversed());
        subjects = reproducing(chosen.subList(0, Math.min(chosen.size(), 3 * size)));
    }

    public List<Subject> subjects() {
        return subjects;
    }

    /** Less the parts that rules added after the design's own, as a user can give those no inputs. */
    List<Subject> editableSubjects() {
        List<PartResult> top = prediction.parts();
        List<PartResult> added = top.subList(prediction.system().item().parts().size(), top.size());
        return subjects.stream()
                .filter(subject -> !added.contains(subject.part()))
                .toList();
    }

    List<Alike> distinct() {
        return distinct;
    }

    public Trials newTrials() {
        return new Trials(predictor, prediction.options());
    }

    /** In words, how far this is from running every part again; empty if it is exact. */
    public String approximation() {
        if (subjects.size() == distinct.size()) {
            return "";
        }
        double covered = subjects.stream().mapToDouble(Subject::weight).sum() / prediction.failureRate();
        return "Estimated from " + subjects.size() + " of the " + Numbers.grouped(distinct.size())
                + " distinct parts, which stand for the others of their kind"
                + (covered < 0.9995 ? "; " + Numbers.percent(1 - covered) + " of the total is left as it is." : ".");
    }

    private void gather(PartResult assembly, Holder holder, String path, long count, Map<List<Value>, Alike> seen) {
        for (PartResult part : assembly.parts()) {
            Line line = new Line(path, count * part.quantity(), part);
            if (line.failureRate() > 0 && part.isAssembly()) {
                gather(part, new Holder(part.item(), holder), line.path(), line.pieces(), seen);
            } else if (line.failureRate() > 0) {
                Alike alike = seen.get(part.factors());
                if (alike == null) {
                    alike = new Alike(holder, line);
                    seen.put(part.factors(), alike);
                    distinct.add(alike);
                }
                alike.add(line);
            }
        }
    }

    /** Parts of one kind lack the same inputs and have the same grade, so the same changes apply to them. */
    private List<List<Alike>> kinds() {
        List<String> grades = Lever.all(predictor.rulebook()).stream()
                .filter(Lever::isUpgrade)
                .flatMap(lever -> lever.inputs().stream())
                .toList();
        Map<List<String>, List<Alike>> kinds = new LinkedHashMap<>();
        for (Alike alike : distinct) {
            PartResult part = alike.part();
            List<String> kind = new ArrayList<>(List.of(part.type(), part.section()));
            for (Value assumed : part.assumptions()) {
                kind.add(assumed.name());
                alike.assumes = true;
            }
            for (String grade : grades) {
                kind.add(part.input(grade).map(Value::text).orElse(""));
            }
            kinds.computeIfAbsent(kind, key -> new ArrayList<>()).add(alike);
        }
        return List.copyOf(kinds.values());
    }

    /** Cuts a kind into runs of neighbouring rates that each add at most a step, unless one part alone adds more. */
    private static void divide(List<Alike> kind, double step, List<Subject> subjects) {
        kind.sort(Comparator.comparingDouble(alike -> alike.weight / alike.pieces));
        int start = 0;
        double weight = 0;
        for (int i = 0; i < kind.size(); i++) {
            if (i > start && weight + kind.get(i).weight > step) {
                subjects.add(represent(kind.subList(start, i), weight));
                start = i;
                weight = 0;
            }
            weight += kind.get(i).weight;
        }
        subjects.add(represent(kind.subList(start, kind.size()), weight));
    }

    private static Subject represent(List<Alike> run, double weight) {
        int middle = 0;
        for (double below = run.get(0).weight; below < weight / 2; below += run.get(middle).weight) {
            middle++;
        }
        Alike chosen = run.get(middle);
        return new Subject(
                chosen.part(),
                chosen.holder,
                chosen.part().item(),
                weight,
                run.stream().mapToLong(alike -> alike.pieces).sum(),
                PartGroups.largestOf(run.stream().map(alike -> alike.largest)),
                run.stream().flatMap(alike -> alike.lines.stream()).toList());
    }

    /** Gives each subject an item that is seen to reproduce its rate, so that any change is the trial's doing. */
    private List<Subject> reproducing(List<Subject> chosen) {
        List<Subject> kept = new ArrayList<>();
        List<Subject> others = keep(chosen, subject -> settled(subject.part()), kept);
        keep(others, Subject::item, kept);
        return List.copyOf(kept);
    }

    private List<Subject> keep(List<Subject> candidates, Function<Subject, Item> itemOf, List<Subject> kept) {
        Trials trials = newTrials();
        List<Subject> changed = candidates.stream()
                .map(subject -> subject.withItem(itemOf.apply(subject)))
                .toList();
        List<Trial> results = changed.stream()
                .map(subject -> trials.add(subject.holder(), subject.item()))
                .toList();
        trials.run();
        List<Subject> others = new ArrayList<>();
        for (int i = 0; i < changed.size(); i++) {
            if (results.get(i).rate().isPresent()
                    && changed.get(i).change(results.get(i).rate()) == 0) {
                kept.add(changed.get(i));
            } else {
                others.add(candidates.get(i));
            }
        }
        return others;
    }

    /** The part with what was recognised or estimated as given, and no wording, which is slow to read again. */
    private Item settled(PartResult part) {
        TypeCatalogue types = predictor.rulebook().types();
        PartType type = types.find(part.type());
        if (type == null || !part.parts().isEmpty()) {
            return part.item();
        }
        Item.Builder item = Item.part(part.ref(), part.type());
        for (Value input : part.inputs()) {
            InputSpec spec = type.inputs().get(input.name());
            boolean own = input.origin().compareTo(Origin.RECOGNISED) <= 0
                    || input.origin() == Origin.CIRCUIT
                    || (input.origin() == Origin.DEFAULT && !input.note().isEmpty());
            if (own && spec != null && !spec.derived() && !isWording(spec, types)) {
                item.with(input.name(), input.value());
            }
        }
        part.item().overrides().forEach((factor, set) -> item.override(factor, set.value(), set.reason()));
        return item.build();
    }

    private static boolean isWording(InputSpec spec, TypeCatalogue types) {
        return spec.kind() == InputSpec.Kind.TEXT && types.common().inputs().containsKey(spec.name());
    }
}
