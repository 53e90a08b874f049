package org.pifactor.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pifactor.design.Item;
import org.pifactor.design.Options;
import org.pifactor.pack.TableData;
import org.pifactor.pack.TableData.RowData;
import org.pifactor.result.Finding;
import org.pifactor.result.Finding.Kind;
import org.pifactor.result.Finding.Severity;
import org.pifactor.result.Origin;
import org.pifactor.result.PartResult;
import org.pifactor.result.Value;
import org.pifactor.text.Names;
import org.pifactor.text.Numbers;

/** Warns of each line that makes over a tenth of the total on something that its wording left to a guess. */
final class DecidingGuesses {
    private static final String TABLE = "R deciding guesses";
    private static final double DECIDING_SHARE = 0.1;

    /** A guess that can move the total by less than this share decides nothing. */
    private static final double NEGLIGIBLE = 0.02;

    private static final int REFS_NAMED = 3;

    /** The lines that the engine found identical, as a list with one piece to a row has many. */
    private static final class Alike {
        final PartResult part;
        final Surroundings surroundings;
        final List<String> refs = new ArrayList<>();
        double pieces;

        Alike(PartResult part, Surroundings surroundings) {
            this.part = part;
            this.surroundings = surroundings;
        }

        double rate() {
            return pieces * part.failureRate().orElse(0);
        }
    }

    private final Engine engine;
    private final Options options;
    private final double total;
    private final Map<List<Value>, Alike> lines = new LinkedHashMap<>();

    private DecidingGuesses(Engine engine, Options options, double total) {
        this.engine = engine;
        this.options = options;
        this.total = total;
    }

    static List<Finding> among(List<PartResult> parts, Surroundings surroundings, Engine engine, Options options) {
        DecidingGuesses guesses = new DecidingGuesses(engine, options, PartResult.sum(parts));
        guesses.gather(parts, surroundings, "", 1);
        TableData table = engine.book().tables().get(TABLE);
        List<Finding> findings = new ArrayList<>();
        for (Alike line : guesses.lines.values()) {
            if (table != null && line.rate() > DECIDING_SHARE * guesses.total) {
                table.rows().forEach(row -> guesses.warning(line, row).ifPresent(findings::add));
            }
        }
        return findings;
    }

    private void gather(List<PartResult> parts, Surroundings surroundings, String path, double count) {
        for (PartResult part : parts) {
            if (part.isAssembly() && part.status().counts()) {
                Surroundings inside = surroundings.inside(part.item(), engine.book());
                gather(part.parts(), inside, path + part.ref() + "/", count * part.quantity());
            } else if (part.status().counts() && !part.factors().isEmpty() && Recognition.isNeeded(part.item())) {
                Alike line = lines.computeIfAbsent(part.inputs(), inputs -> new Alike(part, surroundings));
                for (String ref : part.ref().split(", ", -1)) {
                    line.refs.add(path + ref);
                }
                line.pieces += count * part.quantity();
            }
        }
    }

    private Optional<Finding> warning(Alike line, RowData row) {
        String input = row.keys().get(1).label();
        Optional<Value> guess = guess(line.part, row, input);
        if (guess.isEmpty()) {
            return Optional.empty();
        }
        List<String> tried = Arrays.stream(row.cells().get(0).value().toString().split(",", -1))
                .map(String::strip)
                .toList();
        List<Item> changed = new ArrayList<>();
        for (String value : tried) {
            Item.Builder item = line.part.item().toBuilder();
            changed.add((input.equals(Sheet.TYPE) ? item.type(value) : item.with(input, value)).build());
        }
        DoubleSummaryStatistics totals = new DoubleSummaryStatistics();
        totals.accept(total);
        for (PartResult trial : engine.tryOut(changed, options, line.surroundings)) {
            trial.failureRate().ifPresent(rate -> totals.accept(total - line.rate() + line.pieces * rate));
        }
        if (totals.getMax() - totals.getMin() < NEGLIGIBLE * total) {
            return Optional.empty();
        }
        return Optional.of(Finding.of(
                Severity.WARNING,
                Kind.REMARK,
                named(line.refs) + " is " + Numbers.percent(line.rate() / total)
                        + " of the total, and rests on an assumed " + guess.get() + "; tried as "
                        + String.join(" and ", tried) + ", the total ranges from " + Numbers.show(totals.getMin())
                        + " to " + Numbers.show(totals.getMax()) + " per 10^6 h; give its `" + input + "`"));
    }

    /** A row for a type is about a default; one for a class is about anything that the user did not give. */
    private static Optional<Value> guess(PartResult part, RowData row, String input) {
        if (row.keys().get(0).takes(Names.fold(part.type()))) {
            return part.assumptions().stream()
                    .filter(value -> value.name().equals(input))
                    .findFirst();
        }
        return part.input("class")
                .filter(kind -> row.keys().get(0).takes(Names.fold(kind.text())))
                .flatMap(kind -> part.input(input))
                .filter(value -> value.origin() == Origin.RECOGNISED);
    }

    private static String named(List<String> refs) {
        int more = refs.size() - REFS_NAMED;
        return "the line of " + String.join(", ", more > 0 ? refs.subList(0, REFS_NAMED) : refs)
                + (more > 0 ? " and " + more + " more" : "");
    }
}
