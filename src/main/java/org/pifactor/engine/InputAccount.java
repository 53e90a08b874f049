package org.pifactor.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.pifactor.design.Item;
import org.pifactor.design.Method;
import org.pifactor.pack.InputSpec;
import org.pifactor.result.Finding;
import org.pifactor.result.Finding.Kind;
import org.pifactor.result.Finding.Severity;
import org.pifactor.result.Origin;
import org.pifactor.result.PartResult;
import org.pifactor.result.Rating;
import org.pifactor.result.Status;
import org.pifactor.result.Value;

/** Sees to it that each input given in one prediction is used, or named. Safe across threads. */
final class InputAccount {
    /** A setting, as the parts of one type got it. */
    record Setting(String type, String input, Object value, String from) {
        Setting(String type, Value value) {
            this(type, value.name(), value.value(), value.note());
        }
    }

    private final InputReaders readers;
    private final boolean idle;
    private final Set<Setting> settingsRead = ConcurrentHashMap.newKeySet();

    InputAccount(InputReaders readers) {
        this(readers, false);
    }

    private InputAccount(InputReaders readers, boolean idle) {
        this.readers = readers;
        this.idle = idle;
    }

    /** One that names nothing, for results whose findings nobody sees. */
    static InputAccount idle(InputReaders readers) {
        return new InputAccount(readers, true);
    }

    /** An account of its own for one part, which any prediction can then {@link #include}. */
    InputAccount blank() {
        return new InputAccount(readers);
    }

    void include(InputAccount other) {
        settingsRead.addAll(other.settingsRead);
    }

    /** A part with no rate has said why, and is left as it is. Only the inputs concerned are looked for. */
    Rating ofPart(Item item, Sheet sheet, Method method, Rating rating, Predicate<String> concerned) {
        if (idle || rating.status() != Status.PREDICTED) {
            return rating;
        }
        List<Value> left = new ArrayList<>();
        boolean contested = false;
        for (int i = 0; i < rating.inputs().size(); i++) {
            Value input = rating.inputs().get(i);
            if (isGiven(input) || input.origin() == Origin.SET) {
                contested |= !input.overruled().isEmpty();
                if (!readers.needsNoRule(input.name())
                        && concerned.test(input.name())
                        && !CircuitShare.of(item).read.contains(input.name())) {
                    left.add(input);
                }
            }
        }
        for (int i = 0; i < rating.factors().size() && !left.isEmpty(); i++) {
            strike(rating.factors().get(i), left);
        }
        Contradictions contradictions = contested ? Contradictions.among(rating.inputs()) : Contradictions.NONE;
        List<Finding> findings = new ArrayList<>(contradictions.findings());
        if (!left.isEmpty()) {
            Leftovers leftovers = new Leftovers(readers, item, sheet, method, rating);
            left.removeIf(input -> input.origin() == Origin.SET
                    && (settingsRead.contains(new Setting(rating.type(), input)) || leftovers.isRead(input)));
            findings.addAll(leftovers.findings(left.stream()
                    .filter(input -> isGiven(input) && !contradictions.names(input.name()))
                    .toList()));
        }
        for (int i = 0; i < rating.inputs().size(); i++) {
            Value input = rating.inputs().get(i);
            if (input.origin() == Origin.SET && !left.contains(input)) {
                settingsRead.add(new Setting(rating.type(), input));
            }
        }
        return rating.with(findings);
    }

    /**
     * Names what {@link #ofPart} could not judge, if the audit and the findings lack it: a rise, which no rule reads,
     * and the inputs that are for a rate other than the one that stands.
     */
    Rating withRest(Rating rating, Predicate<String> forAnotherRate) {
        if (idle || rating.status() != Status.PREDICTED) {
            return rating;
        }
        List<Value> rest = new ArrayList<>(0);
        for (int i = 0; i < rating.inputs().size(); i++) {
            Value input = rating.inputs().get(i);
            if (isGiven(input)
                    && (isRise(input.name())
                            || (forAnotherRate.test(input.name()) && !readers.needsNoRule(input.name())))) {
                rest.add(input);
            }
        }
        if (rest.isEmpty()) {
            return rating;
        }
        rating.factors()
                .forEach(factor ->
                        factor.walk(used -> rest.removeIf(input -> input.name().equals(used.name()))));
        rest.removeIf(input ->
                rating.findings().stream().anyMatch(said -> said.message().contains(input.toString())));
        String names = String.join(", ", rest.stream().map(Value::toString).toList());
        return rest.isEmpty()
                ? rating
                : rating.with(List.of(Finding.of(Severity.INFO, Kind.INPUT, "no factor here rests on " + names)));
    }

    private boolean isRise(String input) {
        for (InputSpec rise : readers.book.types().rises()) {
            if (rise.name().equals(input)) {
                return true;
            }
        }
        return false;
    }

    /** To be asked once its parts are rated. */
    Rating ofAssembly(Item item, Rating rating, List<PartResult> parts, boolean top) {
        return idle || rating.status() != Status.PREDICTED
                ? rating
                : rating.with(new AssemblyInputs(readers, settingsRead, item, parts).findings(rating.inputs(), top));
    }

    /** Not recognised from wording, inherited or set. */
    static boolean isGiven(Value input) {
        return input.origin() == Origin.GIVEN || input.origin() == Origin.LIBRARY;
    }

    static String shown(Value input) {
        return input + (input.origin() == Origin.LIBRARY ? " (from the library)" : "");
    }

    static Finding warning(String message) {
        return Finding.of(Severity.WARNING, Kind.INPUT, message);
    }

    /** Takes out all that this value rests on. Every part comes this way, so it allocates nothing. */
    private static void strike(Value value, List<Value> left) {
        List<Value> reads = value.reads();
        for (int i = 0; i < reads.size() && !left.isEmpty(); i++) {
            Value read = reads.get(i);
            if (read.rule().isPresent()) {
                strike(read, left);
                continue;
            }
            for (int at = 0; at < left.size(); at++) {
                if (left.get(at).name().equals(read.name())) {
                    left.remove(at);
                    break;
                }
            }
        }
    }
}
