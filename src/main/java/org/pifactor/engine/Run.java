package org.pifactor.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pifactor.design.Item;
import org.pifactor.design.Method;
import org.pifactor.design.Options;
import org.pifactor.pack.Rulebook;
import org.pifactor.pack.Stage;
import org.pifactor.result.Finding;
import org.pifactor.result.Finding.Kind;
import org.pifactor.result.Finding.Severity;
import org.pifactor.result.PartResult;
import org.pifactor.result.Rating;
import org.pifactor.result.Status;
import org.pifactor.result.Value;

/** Rates a list of items: plans one job for each distinct part, takes the jobs through the stages, and rolls up. */
final class Run {
    /** Larger batches fall out of the processor's cache. */
    private static final int BATCH = 16;

    private static final int WORTH_SHARING = BATCH;

    private static final class Job {
        final Item item;
        final Surroundings surroundings;
        final boolean fitted;
        final boolean worded;

        @Nullable
        Rating rating;

        List<PartResult> parts = List.of();
        List<Value> estimates = List.of();
        /** Its own, if its rating is to be remembered. */
        @Nullable
        InputAccount account;

        Job(Item item, Surroundings surroundings, boolean fitted) {
            this.item = item;
            this.surroundings = surroundings;
            this.fitted = fitted;
            worded = Recognition.isNeeded(item);
        }

        PartResult resultFor(Item line) {
            return new PartResult(line, Objects.requireNonNull(rating), parts);
        }
    }

    private final Engine engine;
    private final Rulebook book;
    private final Options options;
    private final @Nullable Sheet holder;
    private final InputAccount account;
    private final List<Job> jobs = new ArrayList<>();
    private final Map<List<Object>, Job> alike = new HashMap<>();

    /** {@code holder} is the part that holds the items, if it is not an assembly. */
    Run(Engine engine, Options options, @Nullable Sheet holder, InputAccount account) {
        this.engine = engine;
        this.book = engine.book();
        this.options = options;
        this.holder = holder;
        this.account = account;
    }

    List<PartResult> rate(List<Item> items, Surroundings surroundings, boolean fitted) {
        List<Supplier<PartResult>> planned = plan(items, surroundings, fitted, "");
        RatingMemory memory = holder == null ? engine.memory : null;
        List<Runnable> toKeep = memory == null ? List.of() : recall(memory);
        alike.clear();
        // A part costs least after one that is like it.
        jobs.sort(Comparator.comparing(job -> job.item.type()));
        IntStream batches = IntStream.range(0, (jobs.size() + BATCH - 1) / BATCH);
        (engine.parallel() && jobs.size() > WORTH_SHARING ? batches.parallel() : batches)
                .forEach(i -> work(jobs.subList(i * BATCH, Math.min(jobs.size(), (i + 1) * BATCH))));
        toKeep.forEach(Runnable::run);
        return planned.stream().map(Supplier::get).toList();
    }

    /** Takes out the jobs that an earlier prediction did, and returns what keeps the others once they are done. */
    private List<Runnable> recall(RatingMemory memory) {
        List<Runnable> toKeep = new ArrayList<>();
        alike.forEach((likeness, job) -> {
            RatingMemory.Kept kept = memory.recall(options, likeness);
            if (kept != null) {
                job.rating = kept.rating();
                account.include(kept.account());
                return;
            }
            InputAccount own = account.blank();
            job.account = own;
            toKeep.add(() -> {
                memory.keep(options, likeness, new RatingMemory.Kept(Objects.requireNonNull(job.rating), own));
                account.include(own);
            });
        });
        jobs.removeIf(job -> job.rating != null);
        return toKeep;
    }

    /** Rates a part that an equipment rule adds. */
    PartResult rate(EquipmentFact.Addition addition, Surroundings surroundings) {
        Job job = new Job(addition.item(), surroundings, addition.item().quantity() > 0);
        job.estimates = addition.estimates();
        work(List.of(job));
        return job.resultFor(addition.item());
    }

    /** A sound assembly around parts that are rated already. */
    PartResult around(Item assembly, Surroundings surroundings, List<PartResult> parts) {
        Sheet sheet = assemblySheet(book, assembly, surroundings);
        Rating rating = Rating.bare(
                Status.PREDICTED, Item.ASSEMBLY, List.copyOf(sheet.inputs.outcomes()), List.copyOf(sheet.findings));
        return new PartResult(assembly, account.ofAssembly(assembly, rating, parts, false), parts);
    }

    /** {@code badAssembly} names an assembly around the items whose own inputs are bad, if there is one. */
    private List<Supplier<PartResult>> plan(
            List<Item> items, Surroundings surroundings, boolean fitted, String badAssembly) {
        List<Supplier<PartResult>> planned = new ArrayList<>(items.size());
        for (Item item : items) {
            boolean here = fitted && item.quantity() > 0;
            if (item.isAssembly()) {
                planned.add(planAssembly(item, surroundings, here, badAssembly));
            } else if (!badAssembly.isEmpty() && here) {
                Finding why = Finding.of(Severity.ERROR, Kind.INPUT, "its assembly has an error; mend " + badAssembly);
                planned.add(() -> new PartResult(
                        item, Rating.bare(Status.UNPREDICTED, item.type(), List.of(), List.of(why)), List.of()));
            } else {
                Job job = item.parts().isEmpty() && item.settings().isEmpty()
                        ? alike.computeIfAbsent(
                                likeness(item, surroundings, here), key -> newJob(item, surroundings, here))
                        : newJob(item, surroundings, here);
                planned.add(() -> job.resultFor(item));
            }
        }
        return planned;
    }

    private Job newJob(Item item, Surroundings surroundings, boolean fitted) {
        Job job = new Job(item, surroundings, fitted);
        jobs.add(job);
        return job;
    }

    /** All that can change a part's rating. Parts that agree in it are evaluated once. */
    private static List<Object> likeness(Item item, Surroundings surroundings, boolean fitted) {
        return List.of(
                item.type(),
                Recognition.isNeeded(item) ? Recognition.designator(item) : "",
                item.inputs(),
                item.libraryInputs(),
                item.inputPlaces(),
                item.overrides(),
                item.errors(),
                Optional.ofNullable(item.annex()),
                item.tolerant(),
                fitted,
                surroundings);
    }

    private Supplier<PartResult> planAssembly(
            Item item, Surroundings surroundings, boolean fitted, String badAssembly) {
        Sheet sheet = assemblySheet(book, item, surroundings);
        boolean here = fitted && isFitted(sheet);
        if (item.parts().isEmpty() && here) {
            sheet.reject(Kind.INPUT, "the assembly has no parts; list them under `parts`");
        }
        Status status = !here ? Status.NOT_FITTED : sheet.broken() ? Status.UNPREDICTED : Status.PREDICTED;
        Rating rating =
                Rating.bare(status, Item.ASSEMBLY, List.copyOf(sheet.inputs.outcomes()), List.copyOf(sheet.findings));
        List<Supplier<PartResult>> parts =
                plan(item.parts(), surroundings.inside(item, book), here, sheet.broken() ? item.where() : badAssembly);
        return () -> {
            List<PartResult> rated = parts.stream().map(Supplier::get).toList();
            return new PartResult(item, account.ofAssembly(item, rating, rated, false), rated);
        };
    }

    /** An assembly's inputs, checked. No rule runs on it. */
    static Sheet assemblySheet(Rulebook book, Item item, Surroundings surroundings) {
        Sheet sheet = new PartFact(book, Objects.requireNonNull(book.types().find(Item.ASSEMBLY)), null);
        GivenInputs.write(sheet, item, surroundings);
        if (!item.overrides().isEmpty()) {
            sheet.reject(Kind.INPUT, "an assembly has no factors to override; put the override on its parts");
        }
        sheet.inputs.settle();
        return sheet;
    }

    private static boolean isFitted(Sheet sheet) {
        Value fitted = sheet.peek("fitted");
        return fitted == null || Boolean.TRUE.equals(fitted.value());
    }

    private void work(List<Job> batch) {
        List<PartFact> raw = new ArrayList<>(batch.size());
        List<PartFact> worded = new ArrayList<>(0);
        for (Job job : batch) {
            raw.add(Recognition.rawSheet(book, job.item, job.worded, holder));
            if (job.worded) {
                worded.add(raw.get(raw.size() - 1));
            }
        }
        engine.fire(Stage.RECOGNISE, worded);
        List<Job> counted = new ArrayList<>();
        List<Sheet> sheets = new ArrayList<>();
        for (int i = 0; i < batch.size(); i++) {
            Job job = batch.get(i);
            Sheet sheet = Recognition.typedSheet(raw.get(i), job.item, job.surroundings);
            GivenInputs.writeEstimates(sheet, job.estimates);
            CircuitShare.of(job.item).writeOn(sheet);
            if (job.fitted && isFitted(sheet) && !sheet.type.name().equals(Item.NOT_A_PART)) {
                counted.add(job);
                sheets.add(sheet);
            } else {
                setAside(job, sheet);
            }
        }
        fireOnSound(Stage.DESCRIBE, sheets);
        for (int i = 0; i < sheets.size(); i++) {
            sheets.get(i).parts = rateInside(counted.get(i), sheets.get(i), true);
        }
        int[] foundEarlier = new int[sheets.size()];
        Arrays.setAll(foundEarlier, i -> sheets.get(i).findings.size());
        fireOnSound(Stage.of(options.method()), sheets);
        Map<Job, StandIn> standIns = new HashMap<>();
        for (int i = 0; i < sheets.size(); i++) {
            Sheet sheet = sheets.get(i);
            if (sheet.ratedAs != null && !sheet.broken()) {
                List<Finding> earlier = List.copyOf(sheet.findings.subList(0, foundEarlier[i]));
                standIns.put(counted.get(i), new StandIn(sheet, sheet.ratedAs, counted.get(i).item, earlier));
            }
        }
        engine.fire(
                Stage.of(options.method()),
                standIns.values().stream().map(standIn -> standIn.sheet).toList());
        if (options.checked()) {
            fireOnSound(Stage.CHECK, sheets);
            sheets.stream().filter(sheet -> !sheet.broken()).forEach(engine.openLimits::addTo);
        }
        for (int i = 0; i < sheets.size(); i++) {
            Job job = counted.get(i);
            CircuitShare share = CircuitShare.of(job.item);
            share.reviewLimits(sheets.get(i), job.item, engine, options, job.surroundings);
            job.rating = share.explained(rating(job, sheets.get(i), standIns.get(job)));
        }
    }

    /** The inputs of a rate from outside are accounted for on the stand-in's sheet, and the rest on the part's own. */
    private Rating rating(Job job, Sheet sheet, @Nullable StandIn standIn) {
        InputAccount account = job.account == null ? this.account : job.account;
        Map<String, String> unfit = job.surroundings.passedTo(sheet.type).unfit();
        Rating own = Evaluator.rate(sheet, options, unfit);
        Method method = options.method();
        Set<String> outside = Alternatives.inPlay(sheet);
        if (standIn == null || sheet.broken() || Alternatives.areReadBy(own.factors(), book.types())) {
            return account.withRest(
                    account.ofPart(job.item, sheet, method, own, input -> !outside.contains(input)), outside::contains);
        }
        Rating other = Evaluator.rate(standIn.sheet, options, unfit);
        Set<String> settled = new HashSet<>(outside);
        other.factors().forEach(factor -> factor.walk(value -> settled.add(value.name())));
        Rating merged = standIn.merge(
                account.ofPart(job.item, sheet, method, own, input -> !settled.contains(input)),
                account.ofPart(job.item, standIn.sheet, method, other, outside::contains));
        return account.withRest(merged, input -> true);
    }

    private void fireOnSound(Stage stage, List<Sheet> sheets) {
        engine.fire(stage, sheets.stream().filter(sheet -> !sheet.broken()).toList());
    }

    /** A line that adds nothing to the total has no errors, and one that is not fitted no remarks on its rating. */
    private void setAside(Job job, Sheet sheet) {
        Status status = job.fitted && isFitted(sheet) ? Status.NOT_A_PART : Status.NOT_FITTED;
        List<Finding> findings = sheet.findings.stream()
                .filter(finding -> finding.severity() != Severity.ERROR)
                .filter(finding -> status == Status.NOT_A_PART || finding.kind() != Kind.REMARK)
                .toList();
        job.rating = Rating.bare(status, sheet.type.name(), List.copyOf(sheet.inputs.outcomes()), findings);
        rateInside(job, sheet, false);
    }

    private List<PartResult> rateInside(Job job, Sheet sheet, boolean fitted) {
        if (!job.item.parts().isEmpty()) {
            // A generic rate is that of a part on its own, so the parts inside another are rated by their stresses.
            Options inner = options.method() == Method.COUNT ? options.withMethod(Method.STRESS) : options;
            job.parts = new Run(engine, inner, sheet, account)
                    .rate(job.item.parts(), job.surroundings.inside(job.item, book), fitted);
        }
        return job.parts;
    }
}
