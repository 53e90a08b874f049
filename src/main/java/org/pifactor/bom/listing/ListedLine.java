package org.pifactor.bom.listing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pifactor.bom.columns.Column;
import org.pifactor.bom.columns.Vocabulary;
import org.pifactor.bom.parts.Cells;
import org.pifactor.bom.words.CellText;
import org.pifactor.bom.words.Role;
import org.pifactor.design.Item;
import org.pifactor.pack.InputSpec;
import org.pifactor.pack.PartType;
import org.pifactor.result.Finding;
import org.pifactor.result.Origin;
import org.pifactor.result.PartResult;
import org.pifactor.result.Status;
import org.pifactor.result.Value;
import org.pifactor.text.Numbers;

/** One row of an imported list: its cells by heading, and which of them are guesses or wait to be filled. */
final class ListedLine {
    static final String TYPE = "type";
    static final String STATUS = "status";
    static final String NEEDS = "needs";
    static final String ASSUMED = "assumed";

    private static final String FITTED = "fitted";
    private static final List<String> PREFIXES = List.of("p", "n", "u", "m", "", "k");

    final Map<String, String> cells = new LinkedHashMap<>();
    final Set<String> recognised = new LinkedHashSet<>();
    final Set<String> needed = new LinkedHashSet<>();
    final Set<String> assumed = new LinkedHashSet<>();

    /** The inputs that its type takes. */
    final Set<String> takes = new HashSet<>();

    /** What all its pieces add. */
    double failureRate;

    /** What the user or the library gave. */
    ListedLine(Item item, String type) {
        cells.put(Role.REF.toString(), item.ref());
        cells.put(TYPE, type);
        item.libraryInputs().forEach((name, value) -> {
            if (type.isEmpty() || !name.equals(TYPE)) {
                cells.put(name, text(value));
            }
        });
        item.inputs().forEach((name, value) -> cells.put(name, text(value)));
        item.settings().forEach((name, value) -> cells.put(Column.SET + name, text(value)));
        item.accepted().forEach((name, reason) -> cells.put(Column.ACCEPTED + name, reason));
        item.overrides().forEach((factor, override) -> {
            cells.put(Column.OVERRIDE + factor, text(override.value()));
            cells.put(Column.OVERRIDE + factor + Column.REASON, override.reason());
        });
    }

    /** With no environment given, a default that depends on it is named without its value. */
    static ListedLine of(PartResult part, int level, Vocabulary vocabulary, boolean environmentKnown) {
        Item item = part.item();
        ListedLine line = new ListedLine(item, item.type());
        line.cells.put(Role.LEVEL.toString(), String.valueOf(level));
        line.cells.put(Role.QUANTITY.toString(), String.valueOf(item.quantity()));
        line.cells.put(STATUS, part.status().toString());
        if (!item.tolerant()) {
            // In a system file the wording never meant "not fitted", and must not come to.
            line.cells.putIfAbsent(FITTED, item.quantity() > 0 ? "yes" : "no");
        }
        PartType type = vocabulary.types().find(part.type());
        Set<String> open = line.takes;
        line.failureRate = part.quantity() * part.failureRate().orElse(0);
        if (type != null) {
            type.inputs().values().stream()
                    .filter(spec -> !spec.derived())
                    .map(InputSpec::name)
                    .forEach(open::add);
        }
        if (part.status() == Status.PREDICTED) {
            // Written beside the part's own rate, a library's that gave way to it would contradict it.
            item.libraryInputs().keySet().stream()
                    .filter(name -> open.contains(name) && part.input(name).isEmpty())
                    .forEach(line.cells::remove);
        }
        line.addRecognised(part, open);
        line.addMissing(part, open, environmentKnown);
        line.addErrors(part, type);
        return line;
    }

    private void addRecognised(PartResult part, Set<String> open) {
        for (Value value : part.inputs()) {
            if (value.origin() == Origin.RECOGNISED
                    && (open.contains(value.name()) || value.name().equals(TYPE))
                    && cells.getOrDefault(value.name(), "").isEmpty()) {
                cells.put(value.name(), withUnit(value));
                recognised.add(value.name());
            }
        }
        cells.put(
                Role.RECOGNISED.toString(),
                recognised.stream()
                        .map(name -> name + "=" + cells.get(name))
                        .collect(Collectors.joining(Cells.BETWEEN_NOTES)));
    }

    private void addMissing(PartResult part, Set<String> open, boolean environmentKnown) {
        part.needs().stream().filter(open::contains).forEach(needed::add);
        if (part.status() == Status.UNPREDICTED && part.type().isEmpty()) {
            needed.add(TYPE);
        }
        List<String> defaults = new ArrayList<>();
        for (Value value : part.assumptions()) {
            if (open.contains(value.name())) {
                assumed.add(value.name());
                defaults.add(!environmentKnown && restsOnEnvironment(value) ? value.name() : value.toString());
            }
        }
        ColumnsToFill.closing(assumed, open).stream()
                .filter(input -> !cells.containsKey(input))
                .forEach(assumed::add);
        cells.put(ASSUMED, String.join(Cells.BETWEEN_NOTES, defaults));
        cells.put(NEEDS, needed.isEmpty() ? errorsOf(part) : String.join(", ", needed));
    }

    private static boolean restsOnEnvironment(Value value) {
        return value.name().equals(Listing.ENVIRONMENT)
                || value.reads().stream().anyMatch(ListedLine::restsOnEnvironment);
    }

    /** A fault that no cell shows must still stop the line when it is read again. */
    private void addErrors(PartResult part, @Nullable PartType type) {
        Item item = part.item();
        List<String> errors = new ArrayList<>(item.errors());
        boolean strayKey = !item.tolerant()
                && type != null
                && !type.inputs().keySet().containsAll(item.inputs().keySet());
        if (strayKey && errors.isEmpty() && part.status() == Status.UNPREDICTED) {
            errors.add(errorsOf(part));
        }
        cells.put(Role.ERROR.toString(), String.join(Cells.BETWEEN_NOTES, errors));
    }

    private static String errorsOf(PartResult part) {
        return part.status() != Status.UNPREDICTED
                ? ""
                : part.findings().stream()
                        .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                        .map(Finding::message)
                        .collect(Collectors.joining(Cells.BETWEEN_NOTES));
    }

    /** Every digit is kept, so that the cell gives the same rate if it comes to be read. */
    private static String withUnit(Value value) {
        if (!(value.value() instanceof Double number) || number == 0 || !Numbers.SI_UNITS.contains(value.unit())) {
            return text(value.value());
        }
        BigDecimal exact = BigDecimal.valueOf(number);
        int step = Math.max(-4, Math.min(1, Math.floorDiv(exact.precision() - exact.scale() - 1, 3)));
        return exact.scaleByPowerOfTen(-3 * step).stripTrailingZeros().toPlainString() + " " + PREFIXES.get(step + 4)
                + value.unit();
    }

    private static String text(Object value) {
        if (value instanceof Double number && Double.isFinite(number)) {
            BigDecimal exact = BigDecimal.valueOf(number).stripTrailingZeros();
            return Math.abs(exact.scale()) > 20 ? exact.toString() : exact.toPlainString();
        }
        return value instanceof Number ? value.toString() : CellText.tidy(Numbers.show(value, ""));
    }
}
