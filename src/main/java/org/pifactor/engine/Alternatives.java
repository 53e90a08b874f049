package org.pifactor.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pifactor.design.Item;
import org.pifactor.pack.InputSpec;
import org.pifactor.pack.PartType;
import org.pifactor.pack.TypeCatalogue;
import org.pifactor.result.Finding.Kind;
import org.pifactor.result.Finding.Severity;
import org.pifactor.result.Value;

/** Inputs that may be given in several terms, such as a rate or its reciprocal, and so must be ranked as one. */
final class Alternatives {
    private Alternatives() {}

    /** Those of the input's names that are among these. */
    private static List<String> given(InputSpec spec, Set<String> names) {
        List<String> given = new ArrayList<>(0);
        if (names.contains(spec.name())) {
            given.add(spec.name());
        }
        for (String name : spec.alternatives()) {
            if (names.contains(name)) {
                given.add(name);
            }
        }
        return given;
    }

    /**
     * {@code lower} less what the {@code higher} inputs displace: where both give an input, in any terms, the lower
     * one goes with its qualifiers. A text changes no number, so it stays, with a warning if nothing outranks it.
     *
     * @param whose where the lower inputs come from, as in "the library's"
     */
    static <T> Map<String, T> undisplaced(Sheet sheet, Set<String> higher, Map<String, T> lower, String whose) {
        Map<String, T> kept = lower;
        for (InputSpec spec :
                lower.isEmpty() ? List.<InputSpec>of() : sheet.book.types().withAlternatives()) {
            List<String> losers = given(spec, lower.keySet());
            List<String> winners = losers.isEmpty() ? List.of() : given(spec, higher);
            if (winners.isEmpty()) {
                continue;
            }
            for (String name :
                    spec.qualifiers().stream().filter(lower::containsKey).toList()) {
                InputSpec qualifier = sheet.book.types().common().inputs().get(name);
                if (qualifier == null || qualifier.kind() != InputSpec.Kind.TEXT) {
                    losers.add(name);
                } else if (!higher.contains(name)) {
                    sheet.report(
                            Severity.WARNING,
                            Kind.INPUT,
                            "`" + name + "` is " + whose + ", but `" + winners.get(0) + "` is not; give `" + name
                                    + "` beside it");
                }
            }
            kept = new LinkedHashMap<>(kept);
            kept.keySet().removeAll(losers);
            sheet.report(
                    Severity.INFO,
                    Kind.INPUT,
                    "the part's `" + winners.get(0) + "` outranks " + whose + " " + String.join(", ", losers));
        }
        return kept;
    }

    /** The names, with their qualifiers, of those that the part has for a type other than its own. */
    static Set<String> inPlay(Sheet sheet) {
        Set<String> names = Set.of();
        for (InputSpec spec : sheet.book.types().withAlternatives()) {
            boolean given = sheet.peek(spec.name()) != null;
            for (int i = 0; i < spec.alternatives().size(); i++) {
                given |= sheet.peek(spec.alternatives().get(i)) != null;
            }
            if (given && !sheet.type.name().equals(spec.impliedType())) {
                names = new HashSet<>(names);
                names.add(spec.name());
                names.addAll(spec.alternatives());
                names.addAll(spec.qualifiers());
            }
        }
        return names;
    }

    /** Whether any of the values rests on one of these inputs, as when a pack's own model has a use for it. */
    static boolean areReadBy(List<Value> values, TypeCatalogue types) {
        Set<String> read = new HashSet<>();
        values.forEach(value -> value.walk(behind -> read.add(behind.name())));
        return types.withAlternatives().stream()
                .anyMatch(spec -> !given(spec, read).isEmpty());
    }

    /** The type that the line's inputs imply, for one that nothing else gives a type. */
    static @Nullable PartType impliedType(TypeCatalogue types, Item item) {
        for (InputSpec spec : types.withAlternatives()) {
            if (!given(spec, item.inputs().keySet()).isEmpty()
                    || !given(spec, item.libraryInputs().keySet()).isEmpty()) {
                return types.find(spec.impliedType());
            }
        }
        return null;
    }
}
