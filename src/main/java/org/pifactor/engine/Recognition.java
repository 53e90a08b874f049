package org.pifactor.engine;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pifactor.design.InputException;
import org.pifactor.design.Item;
import org.pifactor.pack.InputSpec;
import org.pifactor.pack.OtherEditions;
import org.pifactor.pack.PartType;
import org.pifactor.pack.Rulebook;
import org.pifactor.result.Finding;
import org.pifactor.result.Finding.Kind;
import org.pifactor.result.Finding.Severity;
import org.pifactor.result.Origin;
import org.pifactor.result.Value;
import org.pifactor.text.Names;
import org.pifactor.text.Numbers;

/** The two ends of the recognise stage: a sheet of raw wording goes in, and a sheet of a known type comes out. */
final class Recognition {
    static final String DESIGNATOR = "designator";

    /** Lets 1/16 W agree with 0.06 W. */
    private static final double ROUNDING = 0.05;

    private Recognition() {}

    static boolean isNeeded(Item item) {
        if (hasEvidence(item.inputs()) || hasEvidence(item.libraryInputs())) {
            return true;
        }
        // A system file that gives neither a type nor wording has a slip, which a guess from the ref would hide.
        return (item.type().isEmpty() && item.tolerant()) || item.inputs().containsKey(Rank.BOARD_PINS);
    }

    private static boolean hasEvidence(Map<String, Object> inputs) {
        for (int i = 0; !inputs.isEmpty() && i < Rank.EVIDENCE.size(); i++) {
            if (inputs.containsKey(Rank.EVIDENCE.get(i))) {
                return true;
            }
        }
        return false;
    }

    /** The letters that the ref starts with: all that rules see of it, so that R1 and R2 are one part. */
    static String designator(Item item) {
        String ref = item.ref();
        int end = 0;
        while (end < ref.length() && Character.isLetter(ref.charAt(end))) {
            end++;
        }
        // Eagle numbers a part that has no prefix U$1, which must not pass for U1.
        return ref.substring(0, ref.startsWith("$", end) ? end + 1 : end).toUpperCase(Locale.ROOT);
    }

    /** The type is not known yet, so inputs stay as they were written. */
    static PartFact rawSheet(Rulebook book, Item item, boolean needed, @Nullable Sheet holder) {
        PartFact sheet = new PartFact(book, book.types().common(), holder);
        if (!item.type().isEmpty()) {
            standType(sheet, item.type(), Origin.GIVEN);
        }
        Object libraryType = item.libraryInputs().get(Sheet.TYPE);
        if (libraryType != null) {
            standType(sheet, libraryType.toString(), Origin.LIBRARY);
        }
        if (needed) {
            standRaw(sheet, item.inputs(), Origin.GIVEN);
            standRaw(sheet, item.libraryInputs(), Origin.LIBRARY);
            if (!designator(item).isEmpty()) {
                sheet.inputs.get(DESIGNATOR).stand(GivenInputs.plain(DESIGNATOR, designator(item), Origin.GIVEN, ""));
            }
        }
        sheet.inputs.settle();
        return sheet;
    }

    private static void standType(Sheet sheet, String written, Origin origin) {
        PartType known = sheet.book.types().find(written);
        sheet.inputs
                .get(Sheet.TYPE)
                .stand(GivenInputs.plain(Sheet.TYPE, known == null ? written : known.name(), origin, ""));
    }

    private static void standRaw(Sheet sheet, Map<String, Object> given, Origin origin) {
        given.forEach((name, value) -> {
            if (!name.equals(Sheet.TYPE)) {
                boolean number = value instanceof Number && !Rank.EVIDENCE.contains(name);
                Object raw = number
                        ? (Object) ((Number) value).doubleValue()
                        : value instanceof Number ? value.toString() : value;
                sheet.inputs.get(name).stand(GivenInputs.plain(name, raw, origin, ""));
            }
        });
    }

    /** The sheet that the later stages work on. It is broken if the type is unknown or an input is bad. */
    static PartFact typedSheet(Sheet raw, Item item, Surroundings surroundings) {
        Value typeValue = raw.inputs.get(Sheet.TYPE).outcome();
        PartType type = typeValue != null && typeValue.value() instanceof String name
                ? raw.book.types().find(name)
                : null;
        PartType implied = givesNoRate(typeValue, type) ? Alternatives.impliedType(raw.book.types(), item) : null;
        type = implied == null ? type : implied;
        PartFact sheet = new PartFact(raw.book, type == null ? raw.type : type, raw.holder);
        sheet.adopt(raw);
        if (type == null) {
            item.errors().forEach(error -> sheet.reject(Kind.INPUT, error));
            if (sheet.findings.stream().map(Finding::severity).noneMatch(Severity.ERROR::equals)) {
                rejectType(sheet, typeValue);
            }
            standWording(sheet, item);
        } else {
            GivenInputs.write(sheet, item, surroundings);
            GivenInputs.writeOverrides(
                    sheet, item, surroundings.passedTo(type).overrides().values());
        }
        for (Slot slot : raw.inputs.all()) {
            if (slot.name.equals(Sheet.TYPE) && type != null && implied == null) {
                slot.offers().forEach(sheet.inputs.get(Sheet.TYPE)::stand);
            } else if (slot.name.equals(DESIGNATOR)) {
                slot.offers().forEach(sheet.inputs.get(DESIGNATOR)::stand);
            } else {
                standRecognised(sheet, slot);
            }
        }
        if (implied != null) {
            sheet.inputs
                    .get(Sheet.TYPE)
                    .stand(GivenInputs.plain(Sheet.TYPE, implied.name(), Origin.DERIVED, "from its inputs"));
        }
        sheet.inputs.settle();
        return sheet;
    }

    /** Whether the wording leaves the line with no type that has a rate, and the user has named none. */
    private static boolean givesNoRate(@Nullable Value written, @Nullable PartType type) {
        return written == null
                || (written.origin() != Origin.GIVEN
                        && written.origin() != Origin.LIBRARY
                        && (type == null || type.name().equals(Item.NOT_A_PART)));
    }

    /** A line of no known type still shows its wording, and can still be marked as not fitted. */
    private static void standWording(Sheet sheet, Item item) {
        item.inputs().forEach((name, written) -> {
            InputSpec spec = sheet.type.inputs().get(name);
            try {
                if (spec != null && !spec.derived()) {
                    sheet.inputs.get(name).stand(GivenInputs.value(spec, written, Origin.GIVEN, ""));
                }
            } catch (InputException e) {
                sheet.reject(Kind.INPUT, String.valueOf(e.getMessage()));
            }
        });
    }

    private static void rejectType(Sheet sheet, @Nullable Value type) {
        if (type == null) {
            sheet.reject(Kind.MISSING, "the part was not recognised; give its `type` on the line or in a library file");
        } else if (type.value() instanceof Problem problem) {
            sheet.reject(Kind.MISSING, "the wording is ambiguous: " + problem.message());
        } else {
            String remedy = OtherEditions.packWithType(type.text())
                    .map(pack -> "only the pack " + pack + " has it, so use that as the edition or as an overlay")
                    .orElseGet(() -> Names.suggest(
                            type.text(), sheet.book.types().names(), "`pifactor models` lists the types"));
            sheet.reject(Kind.INPUT, "unknown type " + Names.quote(type.text()) + "; " + remedy);
        }
    }

    /** Offers are ranked only once they are read by the type's declaration, as "4k7" and "4700" then agree. */
    private static void standRecognised(Sheet sheet, Slot raw) {
        InputSpec spec = sheet.type.inputs().get(raw.name);
        if (spec == null) {
            return;
        }
        Slot read = new Slot(raw.name, sheet.book.exceptions());
        for (Value offer : raw.offers()) {
            try {
                if (offer.rule().isPresent() && !(offer.value() instanceof Problem)) {
                    read.stand(new Value(
                            raw.name,
                            spec.parse(offer.value()),
                            spec.unit(),
                            offer.origin(),
                            offer.rule().orElse(null),
                            offer.reads(),
                            offer.cells(),
                            offer.note(),
                            List.of()));
                }
            } catch (InputException e) {
                sheet.report(Severity.WARNING, Kind.INPUT, "not used from the " + offer.note() + ": " + e.getMessage());
            }
        }
        read.settle();
        Value winner = read.peek();
        if (winner != null && winner.value() instanceof Problem problem) {
            sheet.report(Severity.WARNING, Kind.INPUT, raw.name + " is ambiguous and not used: " + problem.message());
        } else {
            read.offers().forEach(sheet.inputs.get(raw.name)::stand);
            if (winner != null && Numbers.SI_UNITS.contains(spec.unit())) {
                read.offers().forEach(other -> compare(sheet, winner, other));
            }
        }
    }

    /** Notes are left out, as they often speak of alternatives. */
    private static void compare(Sheet sheet, Value used, Value other) {
        boolean stated = Rank.EVIDENCE.contains(other.note()) && !other.note().equals("notes");
        if (stated && Math.abs(used.number() - other.number()) > ROUNDING * used.number()) {
            sheet.report(
                    Severity.WARNING,
                    Kind.INPUT,
                    "the " + used.note() + " gives " + used + ", but the " + other.note() + " gives " + other.text()
                            + "; check the line");
        }
    }
}
