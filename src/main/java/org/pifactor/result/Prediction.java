package org.pifactor.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.pifactor.design.InputException;
import org.pifactor.design.Item;
import org.pifactor.design.Options;
import org.pifactor.result.Finding.Kind;
import org.pifactor.result.Finding.Severity;
import org.pifactor.text.Names;
import org.pifactor.text.Numbers;

/** The failure rate of a design, with the result of each line and the packs that gave it. Immutable. */
public final class Prediction {
    private final Item design;
    private final Options options;
    private final String edition;
    private final List<PackInfo> packs;
    private final String fingerprint;
    private final PartResult system;
    private final List<UndeclaredNet> undeclaredNets;

    /** For the engine; not part of the API. */
    public Prediction(
            Item design, Options options, String edition, List<PackInfo> packs, String fingerprint, PartResult system) {
        this(design, options, edition, packs, fingerprint, system, List.of());
    }

    /** For the engine; not part of the API. */
    public Prediction(
            Item design,
            Options options,
            String edition,
            List<PackInfo> packs,
            String fingerprint,
            PartResult system,
            List<UndeclaredNet> undeclaredNets) {
        this.undeclaredNets = List.copyOf(undeclaredNets);
        this.design = design;
        this.options = options;
        this.edition = edition;
        this.packs = List.copyOf(packs);
        this.fingerprint = fingerprint;
        this.system = system;
    }

    /** The design as it was given. */
    public Item design() {
        return design;
    }

    public Options options() {
        return options;
    }

    public String edition() {
        return edition;
    }

    /** From the base pack to the topmost overlay. */
    public List<PackInfo> packs() {
        return packs;
    }

    /** The SHA-256 of all the packs, as {@code sha256:...}. */
    public String fingerprint() {
        return fingerprint;
    }

    /** The top assembly. */
    public PartResult system() {
        return system;
    }

    public String name() {
        return system.input("name").map(Value::text).orElse(system.ref());
    }

    /** The environment of the top assembly; empty if each part has its own. */
    public String environment() {
        return system.input("environment").map(Value::text).orElse("");
    }

    public List<PartResult> parts() {
        return system.parts();
    }

    /** Failures per 10^6 hours, all parts in series. Only a lower bound unless {@link #complete}. */
    public double failureRate() {
        return system.failureRate().orElse(0);
    }

    /** Failures per 10^9 hours. */
    public double fit() {
        return failureRate() * 1e3;
    }

    /** Infinite if the rate is zero. */
    public double mtbfHours() {
        return 1e6 / failureRate();
    }

    /** Whether every fitted part has a rate. */
    public boolean complete() {
        return system.complete();
    }

    /** The pieces that are predicted or unpredicted. */
    public long partCount() {
        return system.partCount();
    }

    /** Every line that is not an assembly, in the design's order. A hybrid is one line. */
    public List<Line> lines() {
        List<Line> lines = new ArrayList<>();
        addLines(system, "", 1, lines);
        return Collections.unmodifiableList(lines);
    }

    private static void addLines(PartResult assembly, String path, long count, List<Line> lines) {
        for (PartResult part : assembly.parts()) {
            Line line = new Line(path, count * part.quantity(), part);
            if (part.isAssembly() && !part.parts().isEmpty()) {
                addLines(part, line.path(), line.pieces(), lines);
            } else {
                lines.add(line);
            }
        }
    }

    /**
     * The result for a ref, one designator of a line, or a path such as {@code A1/R1}.
     *
     * @throws InputException if there is none, or more than one
     */
    public PartResult part(String ref) {
        List<Line> all = new ArrayList<>();
        addPaths(system, "", all);
        List<Line> found =
                all.stream().filter(line -> line.path().equalsIgnoreCase(ref)).toList();
        if (found.isEmpty()) {
            found = all.stream().filter(line -> answersTo(line, ref)).toList();
        }
        if (found.size() == 1) {
            return found.get(0).part();
        }
        if (found.isEmpty()) {
            List<String> refs =
                    all.stream().flatMap(line -> designators(line).stream()).toList();
            throw new InputException("no part has the ref " + Names.quote(ref) + "; " + Names.suggest(ref, refs));
        }
        throw new InputException("several parts have the ref " + Names.quote(ref) + "; name one by its path: "
                + String.join("; ", found.stream().limit(10).map(Line::path).toList()));
    }

    private static void addPaths(PartResult holder, String path, List<Line> lines) {
        for (PartResult part : holder.parts()) {
            Line line = new Line(path, part.quantity(), part);
            lines.add(line);
            addPaths(part, line.path(), lines);
        }
    }

    private static boolean answersTo(Line line, String ref) {
        return line.part().ref().equalsIgnoreCase(ref)
                || designators(line).stream()
                        .anyMatch(one ->
                                one.equalsIgnoreCase(ref) || (line.assembly() + "/" + one).equalsIgnoreCase(ref));
    }

    private static List<String> designators(Line line) {
        return Arrays.asList(line.part().ref().split("[,\\s]+", -1));
    }

    /** The nets that would settle the most parts' stresses if they were declared, the best first. */
    public List<UndeclaredNet> undeclaredNets() {
        return undeclaredNets;
    }

    /** A warning for each fault of the users' packs. They are among the {@link #findings} too, and fail a check. */
    public List<Finding> packFaults() {
        return system.findings().stream()
                .filter(finding -> finding.kind() == Kind.RULES && finding.severity() == Severity.WARNING)
                .toList();
    }

    /** The findings about the whole design, then those of each line. */
    public List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        forEachFinding(findings::add);
        return Collections.unmodifiableList(findings);
    }

    /** The same as {@link #findings}, without holding them all at once. */
    public void forEachFinding(Consumer<Finding> action) {
        forEachFinding(true, action);
    }

    /** With or without each part's list of assumptions, which is slow to word. For the reports; not part of the API. */
    public void forEachFinding(boolean assumptions, Consumer<Finding> action) {
        if (!complete()) {
            action.accept(Finding.of(
                    Severity.WARNING,
                    Kind.MISSING,
                    "the total is a lower bound: " + Numbers.grouped(system.unpredictedCount()) + " of "
                            + Numbers.grouped(partCount()) + " parts have no rate"));
        }
        doubtfulSources()
                .forEach((basis, sources) -> action.accept(
                        Finding.of(Severity.WARNING, Kind.BASIS, caution(basis) + ": " + String.join("; ", sources))));
        system.walk(part -> part.findings(assumptions).forEach(action));
    }

    private static String caution(Basis basis) {
        return switch (basis) {
            case EXTRAPOLATED -> "some factors are an extrapolation and not the handbook's";
            case RECALLED -> "some figures are recalled and unconfirmed; check these pages";
            default -> "some figures rest on a single transcription; check these pages";
        };
    }

    private Map<Basis, SortedSet<String>> doubtfulSources() {
        Map<Basis, SortedSet<String>> sources = new EnumMap<>(Basis.class);
        Consumer<Value> note = value -> {
            if (value.rule().isPresent()) {
                addDoubt(sources, value.rule().get().basis(), value.rule().get().source());
            }
            for (int i = 0; i < value.cells().size(); i++) {
                addDoubt(
                        sources,
                        value.cells().get(i).basis(),
                        value.cells().get(i).source());
            }
        };
        system.walk(part -> part.walkDoubts(note));
        return sources;
    }

    private static void addDoubt(Map<Basis, SortedSet<String>> sources, Basis basis, String source) {
        if (basis.needsCaution()) {
            sources.computeIfAbsent(basis, key -> new TreeSet<>()).add(source);
        }
    }
}
