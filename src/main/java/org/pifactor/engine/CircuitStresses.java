package org.pifactor.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pifactor.circuit.Circuit;
import org.pifactor.circuit.Drop;
import org.pifactor.circuit.Schematic.Element;
import org.pifactor.circuit.Schematic.Role;
import org.pifactor.design.InputException;
import org.pifactor.engine.CircuitRules.Cast;
import org.pifactor.pack.PartType;
import org.pifactor.pack.Rulebook;
import org.pifactor.pack.TableData;
import org.pifactor.result.Cell;
import org.pifactor.result.Origin;
import org.pifactor.result.PartResult;
import org.pifactor.result.Status;
import org.pifactor.result.Value;
import org.pifactor.text.Names;
import org.pifactor.text.Numbers;

/** Turns the voltage across one component into its line's inputs, as the table of stresses says. */
final class CircuitStresses {
    private static final String TABLE = "C stresses";
    private static final double ROUNDING = 1e-9;

    /**
     * A row of the table.
     *
     * @param cell names the input
     * @param others the further inputs by which a user may give the same stress
     */
    record Use(boolean power, Cell cell, String ratio, String rating, List<String> others) {
        String input() {
            return cell.value().toString();
        }

        String unit() {
            return power ? "W" : "V";
        }
    }

    final List<String> warnings = new ArrayList<>(0);

    private final Map<String, Value> values = new LinkedHashMap<>();
    private final Map<String, Value> bounds = new LinkedHashMap<>();
    private final Cast cast;
    private final PartResult line;
    private final List<Use> uses;

    /** {@code line} is the result without the circuit, and {@code uses} are those of its type. */
    CircuitStresses(Cast cast, PartResult line, List<Use> uses) {
        this.cast = cast;
        this.line = line;
        Role role = cast.element().role();
        this.uses = uses.stream()
                .filter(use -> role == Role.RESISTOR || (role == Role.CAPACITOR && !use.power()))
                .toList();
    }

    /** Those of the type, or else of its family. */
    static List<Use> usesOf(Rulebook book, String typeName) {
        TableData table = book.tables().get(TABLE);
        PartType type = book.types().find(typeName);
        List<Use> uses = new ArrayList<>();
        if (table == null || type == null) {
            return uses;
        }
        for (String quantity : List.of("voltage", "power")) {
            Stream.of(type.name(), type.family())
                    .flatMap(owner -> table.find(owner, quantity).stream())
                    .findFirst()
                    .ifPresent(row -> uses.add(use(row, type, quantity.equals("power"))));
        }
        return uses;
    }

    private static Use use(TableData.RowData row, PartType type, boolean power) {
        List<String> cells =
                row.cells().stream().map(cell -> cell.value().toString()).toList();
        if (cells.size() < 4 || !type.inputs().containsKey(cells.get(0))) {
            throw new InputException(row.place() + ": a row of table " + Names.quote(TABLE) + " needs an input of type "
                    + type.name() + ", its ratio, its rating and its other forms; `pifactor models " + type.name()
                    + "` lists the inputs");
        }
        return new Use(
                power,
                row.cells().get(0),
                cells.get(1),
                cells.get(2),
                Arrays.asList(cells.get(3).split(", *", -1)));
    }

    /** Whether the part takes a stress, and has none from the user. */
    boolean isWanted() {
        return !uses.isEmpty() && !isGiven();
    }

    private boolean isGiven() {
        return uses.stream()
                .flatMap(use -> Stream.concat(Stream.of(use.input(), use.ratio()), use.others().stream()))
                .anyMatch(input -> given(input).isPresent());
    }

    private Optional<Value> given(String input) {
        return line.input(input).filter(InputAccount::isGiven);
    }

    private Optional<Value> stated(String input) {
        return line.input(input).filter(value -> !value.restsOnDefault() && value.value() instanceof Double);
    }

    CircuitShare share(Circuit circuit) {
        Element part = cast.element();
        Drop drop = uses.isEmpty() ? null : circuit.across(part).orElse(null);
        boolean given = isGiven();
        for (Use use : uses) {
            if (drop != null) {
                Value stress = stress(use, drop, use.input(), "");
                if (given) {
                    compare(use, stress, drop);
                } else {
                    values.put(use.input(), stress);
                    warnOfOverstress(use, stress, drop);
                }
            }
        }
        if (isWanted() && (drop == null || values.values().stream().anyMatch(Value::restsOnDefault))) {
            circuit.bound(part).ifPresent(bound -> uses.forEach(use -> limit(use, bound, drop == null)));
        }
        boolean answerable = drop != null && !given && warnings.isEmpty() && line.status() == Status.PREDICTED;
        return new CircuitShare(values, bounds, Set.of(), answerable);
    }

    private Value stress(Use use, Drop drop, String name, String label) {
        List<Value> reads = new ArrayList<>(drop.evidence());
        double number = drop.volts();
        if (use.power()) {
            number = number * number / cast.element().why().number();
            if (!reads.contains(cast.element().why())) {
                line.input("resistance").ifPresent(reads::add);
            }
        }
        return new Value(
                name,
                number,
                use.unit(),
                Origin.CIRCUIT,
                cast.role().rule().orElse(null),
                reads,
                List.of(use.cell()),
                label + Numbers.show(number, use.unit()) + (label.isEmpty() ? ": " : ", as ") + drop.path(),
                List.of());
    }

    /** Where the user gave the stress in another form, the circuit's is not offered at all, as rules would read it. */
    private void compare(Use use, Value stress, Drop drop) {
        given(use.input()).ifPresent(own -> values.put(use.input(), stress));
        Value own = given(use.input()).or(() -> given(use.ratio())).orElse(null);
        if (own == null && use.others().stream().anyMatch(other -> given(other).isPresent())) {
            own = stated(use.input())
                    .filter(value -> value.origin() == Origin.DERIVED)
                    .orElse(null);
        }
        if (own == null || stress.restsOnDefault() || !warnings.isEmpty()) {
            return;
        }
        Value worked = own.name().equals(use.input()) ? stress : ratio(use, stress, Origin.DERIVED);
        if (worked != null && !Contradictions.agree(own, worked)) {
            warnings.add(InputAccount.shown(own) + " disagrees with the circuit, which gives " + stress.text()
                    + (worked.equals(stress) ? "" : ", or " + worked.text() + " of the rating") + " (" + drop.path()
                    + "); what was given stands, so mend it, or declare the net's true voltage");
        }
    }

    private @Nullable Value ratio(Use use, Value stress, Origin origin) {
        return stated(use.rating())
                .map(rating -> new Value(
                        use.ratio(),
                        stress.number() / rating.number(),
                        "ratio",
                        origin,
                        stress.rule().orElse(null),
                        List.of(stress, rating),
                        List.of(),
                        Value.BOUND + ", which is below the usual default",
                        List.of()))
                .orElse(null);
    }

    private void warnOfOverstress(Use use, Value stress, Drop drop) {
        stated(use.rating())
                .filter(rating -> stress.number() > rating.number() * (1 + ROUNDING))
                .ifPresent(rating -> warnings.add("the circuit gives " + stress + " (" + drop.path() + "), above its "
                        + rating + "; " + CircuitShare.MAY_MISLEAD));
    }

    /** A bound above the rating says nothing. One below the default takes its place, and is still an assumption. */
    private void limit(Use use, Drop drop, boolean lowers) {
        Value bound = stress(use, drop, use.input() + "_bound", Value.BOUND + ", not a stress: at most ");
        Value ratio = ratio(use, bound, Origin.DEFAULT);
        if (ratio != null && ratio.number() > 1) {
            return;
        }
        bounds.put(use.input(), bound);
        values.put(bound.name(), bound);
        if (lowers && ratio != null) {
            line.input(use.ratio())
                    .filter(usual -> usual.origin() == Origin.DEFAULT && usual.number() > ratio.number())
                    .ifPresent(usual -> values.put(use.ratio(), ratio));
        }
    }
}
