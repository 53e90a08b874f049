package org.pifactor.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pifactor.design.InputException;
import org.pifactor.design.Item;
import org.pifactor.pack.InputSpec;
import org.pifactor.pack.OtherEditions;
import org.pifactor.pack.PartType;
import org.pifactor.result.Finding.Kind;
import org.pifactor.result.Finding.Severity;
import org.pifactor.result.Origin;
import org.pifactor.result.Value;
import org.pifactor.text.Names;

/** Checks what the user gave against the type's declarations, and writes it on a part's sheet. */
final class GivenInputs {
    private static final List<String> ITEM_KEYS = List.of("ref", "type", "quantity", "parts", "override", "set");
    private static final List<String> ASSEMBLY_KEYS =
            List.of("bom", "stresses", "library", "columns", "sheet", "accepted", "netlist", "nets");

    private static final Pattern ALTERNATING = Pattern.compile("(?i)v\\s*(ac|rms)");

    private GivenInputs() {}

    static Value value(InputSpec spec, Object given, Origin origin, String note) {
        return Values.of(spec.name(), spec.parse(given), spec.unit(), origin, note);
    }

    static Value plain(String name, Object value, Origin origin, String note) {
        return Values.of(name, value, "", origin, note);
    }

    /** The inputs that a user may give. */
    static List<String> names(PartType type) {
        return type.inputs().values().stream()
                .filter(spec -> !spec.derived())
                .map(InputSpec::name)
                .toList();
    }

    static void write(Sheet sheet, Item item, Surroundings surroundings) {
        for (String error : item.errors()) {
            sheet.reject(Kind.INPUT, error);
        }
        write(sheet, item, item.inputs(), Origin.GIVEN);
        nameSignedBases(sheet, item);
        Set<String> own = item.inputs().keySet();
        write(sheet, item, Alternatives.undisplaced(sheet, own, item.libraryInputs(), "the library's"), Origin.LIBRARY);
        if (!item.libraryInputs().isEmpty()) {
            own = new HashSet<>(own);
            own.addAll(item.libraryInputs().keySet());
        }
        Surroundings.Passed passed = surroundings.passedTo(sheet.type);
        sheet.rises = surroundings.powered() ? withOwnRises(sheet, passed) : Rises.NONE;
        Alternatives.undisplaced(sheet, own, passed.values(), "the setting's")
                .forEach((name, value) -> sheet.inputs.get(name).stand(sheet.rises.addedTo(value)));
        if (!item.settings().isEmpty() && item.parts().isEmpty()) {
            sheet.reject(Kind.INPUT, "`set` is for the parts inside an assembly; give these inputs on the part itself");
        }
    }

    /** Inside a design, "+15" may be meant as a rise above what is around it. */
    private static void nameSignedBases(Sheet sheet, Item item) {
        for (InputSpec rise : sheet.book.types().rises()) {
            if (!item.ref().isEmpty()
                    && item.inputs().get(rise.addsTo()) instanceof String written
                    && written.strip().startsWith("+")) {
                sheet.report(
                        Severity.WARNING,
                        Kind.INPUT,
                        rise.addsTo() + " " + Names.quote(written) + " is used as it stands, and is not added; give a"
                                + " rise as `" + rise.name() + "`, or else drop the sign");
            }
        }
    }

    /** An assembly shows the value around it, as its own rise is for the parts inside. */
    private static Rises withOwnRises(Sheet sheet, Surroundings.Passed passed) {
        Rises rises = passed.rises();
        for (InputSpec spec : sheet.book.types().rises()) {
            Value own = standing(sheet, spec.name());
            Value step = own == null ? passed.values().get(spec.name()) : own;
            if (step != null && !sheet.type.name().equals(Item.ASSEMBLY)) {
                rises = rises.with(spec.addsTo(), step);
                if (own != null && standing(sheet, spec.addsTo()) != null) {
                    sheet.report(
                            Severity.WARNING,
                            Kind.INPUT,
                            own + " is not used, as the part has its own `" + spec.addsTo() + "`; keep one of them");
                }
            }
        }
        return rises;
    }

    private static @Nullable Value standing(Sheet sheet, String input) {
        Slot slot = sheet.inputs.get(input);
        slot.settle();
        return slot.peek();
    }

    private static void write(Sheet sheet, Item item, Map<String, Object> given, Origin origin) {
        if (!given.isEmpty()) {
            given.forEach((name, written) -> write(sheet, item, name, written, origin));
        }
    }

    private static void write(Sheet sheet, Item item, String name, Object written, Origin origin) {
        boolean library = origin == Origin.LIBRARY;
        String place = item.inputPlaces().getOrDefault(library ? Item.LIBRARY + name : name, "");
        InputSpec spec = sheet.type.inputs().get(name);
        if (spec != null && !spec.derived()) {
            try {
                spec.split(written).forEach((input, part) -> stand(sheet, input, part, origin, place));
            } catch (InputException e) {
                sheet.reject(Kind.INPUT, from(library, place) + e.getMessage());
            }
        } else if (spec != null || !(name.equals(Sheet.TYPE) || OtherEditions.hasInput(sheet.type, name))) {
            unknown(sheet, from(library, place), name, written, library || item.tolerant());
        } else if (name.equals(Sheet.TYPE) && origin == Origin.GIVEN) {
            sheet.reject(Kind.INPUT, "type is not an input; give it as the part's type");
        }
    }

    private static String from(boolean library, String place) {
        return (library ? "in the library, " : "") + (place.isEmpty() ? "" : place + ": ");
    }

    private static void stand(Sheet sheet, String input, Object written, Origin origin, String place) {
        InputSpec spec = sheet.type.inputs().get(input);
        if (spec == null) {
            throw new InputException(
                    "the pack names the suffix " + Names.quote(input) + ", which is no input of this type");
        }
        sheet.inputs.get(spec.name()).stand(value(spec, written, origin, place.isEmpty() ? "" : "from " + place));
        if (input.equals("voltage") && ALTERNATING.matcher(written.toString()).find()) {
            boolean hasOwn = sheet.type.inputs().containsKey("ac_voltage");
            sheet.report(
                    Severity.WARNING,
                    Kind.INPUT,
                    "voltage " + Names.quote(written) + " is used as it stands, with no allowance for its peak; "
                            + (hasOwn ? "give it as `ac_voltage`" : "if the rating is for the peak, give that, in V"));
        }
    }

    private static void unknown(Sheet sheet, String from, String name, Object written, boolean tolerant) {
        String type = sheet.type.name();
        List<String> known = new ArrayList<>(names(sheet.type));
        known.addAll(ITEM_KEYS);
        if (type.equals(Item.ASSEMBLY)) {
            known.addAll(ASSEMBLY_KEYS);
        }
        String complaint = from + "type " + type + " has no input " + Names.quote(name);
        String remedy = Names.suggest(name, known, "`pifactor models " + type + "` lists its inputs");
        if (tolerant) {
            sheet.report(
                    Severity.WARNING,
                    Kind.INPUT,
                    complaint + ", so " + Names.quote(written) + " is not used; " + remedy);
        } else {
            sheet.reject(Kind.INPUT, complaint + "; " + remedy);
        }
    }

    /** An estimate counts as an assumption in the report, yet must outrank the type's own defaults. A count yields to a setting. */
    static void writeEstimates(Sheet sheet, List<Value> estimates) {
        for (Value estimate : estimates) {
            InputSpec spec = sheet.type.inputs().get(estimate.name());
            if (spec == null) {
                unknown(sheet, "", estimate.name(), estimate.value(), false);
            } else if (estimate.origin() == Origin.DEFAULT || standing(sheet, spec.name()) == null) {
                sheet.inputs
                        .get(spec.name())
                        .stand(Values.of(
                                spec.name(),
                                spec.parse(estimate.value()),
                                spec.unit(),
                                estimate.origin(),
                                estimate.rule().orElse(null),
                                List.of(),
                                List.of(),
                                estimate.note()));
                sheet.inputs.settle();
            }
        }
    }

    static void writeOverrides(Sheet sheet, Item item, Collection<OverrideSetting> settings) {
        if (settings.isEmpty() && item.overrides().isEmpty()) {
            return;
        }
        for (OverrideSetting setting : settings) {
            String symbol = symbolOf(sheet, setting.factor());
            sheet.factors.get(symbol).stand(setting.as(symbol));
        }
        item.overrides().forEach((written, override) -> {
            String symbol = symbolOf(sheet, written);
            sheet.factors.get(symbol).stand(plain(symbol, override.value(), Origin.OVERRIDE, override.reason()));
        });
        sheet.factors.settle();
    }

    /** The factor as this type's equations spell it. */
    private static String symbolOf(Sheet sheet, String written) {
        List<String> symbols = sheet.book.models().values().stream()
                .filter(model -> model.isFor(sheet.type))
                .flatMap(model -> model.equation().symbols().stream())
                .toList();
        return symbols.contains(written)
                ? written
                : symbols.stream()
                        .filter(symbol -> Names.fold(symbol).equals(Names.fold(written)))
                        .findFirst()
                        .orElse(written);
    }
}
