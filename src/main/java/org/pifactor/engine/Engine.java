package org.pifactor.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pifactor.design.InputException;
import org.pifactor.design.Item;
import org.pifactor.design.Options;
import org.pifactor.pack.Rulebook;
import org.pifactor.pack.Stage;
import org.pifactor.result.Finding;
import org.pifactor.result.PartResult;
import org.pifactor.result.Prediction;
import org.pifactor.result.Rating;
import org.pifactor.result.Rule;
import org.pifactor.result.Status;

/** Predicts designs with one rulebook. A file's rules are loaded when first needed. Safe across threads. */
public final class Engine {
    private static final String ENVIRONMENT = "environment";

    private final Rulebook book;
    private final InputReaders readers;
    private final StageRules rules;
    private final boolean parallel;
    private final Consumer<Rule> onFire;
    private final List<Finding> faults;
    final OpenLimits openLimits;
    private final Map<Stage, Deque<StageRunner>> idle = new ConcurrentHashMap<>();
    volatile @Nullable RatingMemory memory;

    /** {@code onFire} hears of each rule that fires, at least once. With no cache folder, no file is written. */
    public Engine(Rulebook book, @Nullable Path cacheFolder, boolean parallel, Consumer<Rule> onFire) {
        this.book = book;
        this.readers = new InputReaders(book);
        RuleCache cache = new RuleCache(cacheFolder);
        this.rules = new StageRules(book, cache);
        this.parallel = parallel;
        this.onFire = onFire;
        // A user's pack that does not compile is refused at once, whichever stages this run would need.
        book.uncompiledFiles().forEach(cache::compiled);
        openLimits = new OpenLimits(book);
        faults = PackFaults.of(book, cache);
        if (parallel) {
            // A failure must not print a trace from that thread; the one that needs the file meets it again.
            var unused = ForkJoinPool.commonPool().submit(this::loadAhead);
        }
    }

    /** Loads, while the design is being read, the rules that nearly every design meets. */
    private void loadAhead() {
        Stream.of(Stage.RECOGNISE, Stage.EQUIPMENT)
                .flatMap(stage -> rules.of(stage).stream())
                .forEach(rule -> rule.file.get());
    }

    /** From now on, a part that an earlier prediction rated is not rated again. The results are the same. */
    public void remember() {
        if (memory == null) {
            memory = new RatingMemory();
        }
    }

    /** Starts the work on another core, if this engine may use several; else it is done when it is needed. */
    public <T> Supplier<T> meanwhile(Supplier<T> work) {
        return parallel ? ForkJoinTask.adapt(work::get).fork()::join : work;
    }

    public Rulebook book() {
        return book;
    }

    public List<Finding> packFaults() {
        return faults;
    }

    boolean parallel() {
        return parallel;
    }

    void fire(Stage stage, List<? extends Fact> facts) {
        if (!facts.isEmpty()) {
            Deque<StageRunner> runners = idle.computeIfAbsent(stage, key -> new ConcurrentLinkedDeque<>());
            StageRunner kept = runners.pollFirst();
            StageRunner runner = kept == null ? new StageRunner(stage, rules.of(stage), onFire) : kept;
            facts.forEach(runner::run);
            runners.addFirst(runner);
        }
    }

    /** Rates parts each on its own, with no system around them and no equipment rules. */
    public List<PartResult> rate(List<Item> parts, Options options) {
        List<PartResult> results = new Run(this, options, null, new InputAccount(readers))
                .rate(new Circuits(this, options).applyTo(parts), Surroundings.none(options), true);
        return faults.isEmpty()
                ? results
                : results.stream().map(result -> result.with(faults)).toList();
    }

    /** For a what-if. The rates are those of {@link #rate}, but the findings may not name the unused inputs. */
    public PartResult tryOut(Item item, Options options) {
        return tryOut(List.of(new Circuits(this, options).applyTo(item)), options, Surroundings.none(options))
                .get(0);
    }

    List<PartResult> tryOut(List<Item> parts, Options options, Surroundings surroundings) {
        return new Run(this, options, null, InputAccount.idle(readers)).rate(parts, surroundings, true);
    }

    public Prediction predict(Item design, Options options) {
        if (!design.isAssembly()) {
            throw new InputException(
                    design.where() + ": a design must be an assembly; add the part to Item.system(name)");
        }
        Sheet top = Run.assemblySheet(book, design, Surroundings.none(options));
        if (top.broken()) {
            throw new InputException(top.findings.stream()
                    .map(finding -> design.where() + ": " + finding.message())
                    .collect(Collectors.joining("\n")));
        }
        if (design.parts().isEmpty()) {
            throw new InputException(design.where() + ": there are no parts to predict; list some under `parts`");
        }
        try {
            Circuits circuits = new Circuits(this, options);
            PartResult system = rateSystem(circuits.applyTo(design), top, options);
            requireEnvironment(system);
            return new Prediction(
                    design,
                    options,
                    book.edition(),
                    book.packInfos(),
                    book.fingerprint(),
                    system,
                    circuits.undeclared());
        } catch (ArithmeticException e) {
            throw new InputException(design.where() + ": the quantities multiply to too many parts; check them", e);
        }
    }

    private PartResult rateSystem(Item design, Sheet top, Options options) {
        InputAccount account = new InputAccount(readers);
        Surroundings inside = Surroundings.none(options).inside(design, book);
        List<PartResult> parts =
                new ArrayList<>(new Run(this, options, null, account).rate(design.parts(), inside, true));
        EquipmentFact equipment = new EquipmentFact(top, parts, options.method());
        new EquipmentStage(this, options, account, top, equipment).run(design, parts, inside);
        if (options.checked()) {
            fire(Stage.CHECK, List.of(equipment));
        }
        List<Finding> findings = new ArrayList<>(faults);
        findings.addAll(top.findings);
        findings.addAll(equipment.findings);
        findings.addAll(DecidingGuesses.among(parts, inside, this, options));
        Rating rating =
                Rating.bare(Status.PREDICTED, Item.ASSEMBLY, List.copyOf(top.inputs.outcomes()), List.copyOf(findings));
        return new PartResult(design, account.ofAssembly(design, rating, parts, true), parts);
    }

    /** With no environment anywhere, one message serves better than one for every part. */
    private void requireEnvironment(PartResult system) {
        if (system.input(ENVIRONMENT).isPresent()) {
            return;
        }
        List<PartResult> all = new ArrayList<>();
        system.walk(all::add);
        if (all.stream().noneMatch(part -> part.input(ENVIRONMENT).isPresent())
                && all.stream().anyMatch(part -> part.needs().contains(ENVIRONMENT))) {
            throw new InputException(system.item().where() + ": no environment is given, and there is no default;"
                    + " give the design an `environment`, with one of: "
                    + Objects.requireNonNull(book.types().common().inputs().get(ENVIRONMENT))
                            .allowed());
        }
    }
}
