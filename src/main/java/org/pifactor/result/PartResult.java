package org.pifactor.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pifactor.design.Item;
import org.pifactor.result.Finding.Kind;
import org.pifactor.result.Finding.Severity;

/** The prediction for one line of a design: a part, or an assembly with the results of its parts. Immutable. */
public final class PartResult {
    private static final String MAKERS_SECTION = "specified";

    private final Item item;
    private final Rating rating;
    private final List<PartResult> parts;
    private final Status status;
    private final double failureRate;
    private final long partCount;
    private final long unpredictedCount;

    /** For the engine; not part of the API. */
    public PartResult(Item item, Rating rating, List<PartResult> parts) {
        this.item = item;
        this.rating = rating;
        this.parts = List.copyOf(parts);
        if (!item.isAssembly() || !rating.status().counts() || parts.isEmpty()) {
            status = rating.status();
            failureRate = rating.failureRate();
            partCount = status.counts() ? 1 : 0;
            unpredictedCount = status == Status.UNPREDICTED ? 1 : 0;
            return;
        }
        long pieces = 0;
        long unpredicted = 0;
        for (PartResult part : parts) {
            pieces = Math.addExact(pieces, Math.multiplyExact(part.quantity(), part.partCount));
            unpredicted += part.quantity() * part.unpredictedCount;
        }
        partCount = pieces;
        unpredictedCount = unpredicted;
        status = pieces > 0 && unpredicted == pieces ? Status.UNPREDICTED : Status.PREDICTED;
        failureRate = status == Status.PREDICTED ? sum(parts) : Double.NaN;
    }

    /** Quantity times rate, over the parts that have a rate. Sorted first, so that their order changes no digit. */
    public static double sum(List<PartResult> parts) {
        double[] rates = new double[parts.size()];
        Arrays.setAll(
                rates, i -> parts.get(i).quantity() * parts.get(i).failureRate().orElse(0));
        Arrays.sort(rates);
        double sum = 0;
        for (double rate : rates) {
            sum += rate;
        }
        return sum;
    }

    /** The same result with further findings. For the engine; not part of the API. */
    public PartResult with(List<Finding> more) {
        return new PartResult(item, rating.with(more), parts);
    }

    /** The line as it was given; where a netlist has split it, this part of it. */
    public Item item() {
        return item;
    }

    public String ref() {
        return item.ref();
    }

    public long quantity() {
        return item.quantity();
    }

    /** As given or recognised; empty if it is unknown. */
    public String type() {
        return rating.type();
    }

    public String family() {
        return rating.family();
    }

    public boolean isAssembly() {
        return item.isAssembly();
    }

    public Status status() {
        return status;
    }

    /** Failures per 10^6 hours, for one piece. An assembly's is a lower bound unless it is {@link #complete}. */
    public OptionalDouble failureRate() {
        return status == Status.PREDICTED ? OptionalDouble.of(failureRate) : OptionalDouble.empty();
    }

    /** Whether the rate is from outside the handbook: a maker's figure, or a life test. */
    public boolean hasMakersRate() {
        return status == Status.PREDICTED && section().equals(MAKERS_SECTION);
    }

    /** For a part with a maker's rate, what the handbook gives for one piece; empty if it gives nothing. */
    public OptionalDouble handbookRate() {
        return Double.isNaN(rating.handbookRate()) ? OptionalDouble.empty() : OptionalDouble.of(rating.handbookRate());
    }

    /** The share of this rate, from 0 to 1, that comes from makers. A hybrid has the share of the parts inside it. */
    public double makersShare() {
        if (hasMakersRate() || parts.isEmpty()) {
            return hasMakersRate() ? 1 : 0;
        }
        double[] rates = parts.stream()
                .mapToDouble(part -> part.quantity() * part.failureRate().orElse(0) * part.makersShare())
                .sorted()
                .toArray();
        double fromMakers = Arrays.stream(rates).reduce(0, Double::sum);
        return fromMakers == 0 || status != Status.PREDICTED ? 0 : Math.min(1, fromMakers / sum(parts));
    }

    public boolean complete() {
        return unpredictedCount == 0;
    }

    /** The pieces in one of these that are predicted or unpredicted. A hybrid is one piece. */
    public long partCount() {
        return partCount;
    }

    public long unpredictedCount() {
        return unpredictedCount;
    }

    /** The handbook section of the model; empty if none was picked. */
    public String section() {
        return rating.section();
    }

    public String modelTitle() {
        return rating.title();
    }

    public String equation() {
        return rating.equation();
    }

    /** The equation's factors in its order, then those that they were worked from. */
    public List<Value> factors() {
        return rating.factors();
    }

    /** The factor with this symbol, such as {@code piQ}. */
    public Value factor(String symbol) {
        return named(factors(), symbol)
                .orElseThrow(() -> new NoSuchElementException(ref() + " has no factor " + symbol + "; it has "
                        + factors().stream().map(Value::name).toList()));
    }

    /** Every input that has a value, used or not, in order of name. {@code type} and {@code model} are among them. */
    public List<Value> inputs() {
        return rating.inputs();
    }

    public Optional<Value> input(String name) {
        return named(inputs(), Item.inputName(name));
    }

    /** Every value that the model and the factors rest on, once each, these included. */
    public List<Value> valuesUsed() {
        List<Value> used = new ArrayList<>();
        roots().forEach(root -> addOnce(root, used));
        return Collections.unmodifiableList(used);
    }

    /** Visits those of the same values that may have a doubtful basis, some of them several times. */
    void walkDoubts(Consumer<Value> visitor) {
        for (Value root : roots()) {
            if (root.needsCaution()) {
                root.walk(visitor);
            }
        }
    }

    /** The model, then the factors. */
    private List<Value> roots() {
        List<Value> roots = new ArrayList<>(factors().size() + 1);
        if (status == Status.PREDICTED) {
            Value model = exactly(inputs(), "model");
            if (model != null) {
                roots.add(model);
            }
            roots.addAll(factors());
        }
        return roots;
    }

    private static void addOnce(Value value, List<Value> used) {
        boolean known = false;
        for (int i = 0; i < used.size() && !known; i++) {
            Value other = used.get(i);
            if (other.equals(value)) {
                return;
            }
            known = other.name().equals(value.name())
                    && other.origin().isFactor() == value.origin().isFactor();
        }
        if (!known) {
            used.add(value);
        }
        for (int i = 0; i < value.reads().size(); i++) {
            addOnce(value.reads().get(i), used);
        }
    }

    /** The defaults that the rate rests on. */
    public List<Value> assumptions() {
        List<Value> defaults = new ArrayList<>();
        for (Value root : roots()) {
            addDefaults(root, defaults);
        }
        return List.copyOf(defaults);
    }

    private static void addDefaults(Value value, List<Value> defaults) {
        if (value.origin() == Origin.DEFAULT && exactly(defaults, value.name()) == null) {
            defaults.add(value);
        }
        for (int i = 0; value.restsOnDefault() && i < value.reads().size(); i++) {
            addDefaults(value.reads().get(i), defaults);
        }
    }

    /** The missing inputs that leave the part without a rate. */
    public List<String> needs() {
        return rating.needs();
    }

    /** What the {@code check} rules assessed, if they ran. */
    public List<Limit> limits() {
        return rating.limits();
    }

    /** This line's own findings, not those of its parts. */
    public List<Finding> findings() {
        return findings(true);
    }

    /** With or without the list of assumptions, which is slow to word. Not part of the API. */
    public List<Finding> findings(boolean withAssumptions) {
        List<Finding> findings = new ArrayList<>();
        for (String message : item.warnings()) {
            findings.add(Finding.of(Severity.WARNING, Kind.INPUT, message));
        }
        for (String message : item.notes()) {
            findings.add(Finding.of(Severity.INFO, Kind.INPUT, message));
        }
        findings.addAll(rating.findings());
        List<Value> assumptions = withAssumptions ? assumptions() : List.of();
        if (!assumptions.isEmpty()) {
            String assumed = assumptions.stream().map(Value::toString).collect(Collectors.joining(", "));
            findings.add(Finding.of(Severity.INFO, Kind.ASSUMPTION, "assumed by default: " + assumed));
        }
        findings.replaceAll(finding -> finding.about(ref(), item.place()));
        return List.copyOf(findings);
    }

    /** The parts of an assembly or a hybrid. */
    public List<PartResult> parts() {
        return parts;
    }

    /** Visits this result, then all those inside it. */
    public void walk(Consumer<PartResult> visitor) {
        visitor.accept(this);
        for (int i = 0; i < parts.size(); i++) {
            parts.get(i).walk(visitor);
        }
    }

    @Override
    public String toString() {
        return ref() + " " + type() + " " + (status == Status.PREDICTED ? failureRate : status);
    }

    private static @Nullable Value exactly(List<Value> values, String name) {
        for (int i = 0; i < values.size(); i++) {
            if (values.get(i).name().equals(name)) {
                return values.get(i);
            }
        }
        return null;
    }

    private static Optional<Value> named(List<Value> values, String name) {
        Value exact = exactly(values, name);
        if (exact != null) {
            return Optional.of(exact);
        }
        for (Value value : values) {
            if (value.name().equalsIgnoreCase(name)) {
                return Optional.of(value);
            }
        }
        return Optional.empty();
    }
}
