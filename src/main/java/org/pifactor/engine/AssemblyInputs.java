package org.pifactor.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.pifactor.design.InputException;
import org.pifactor.design.Item;
import org.pifactor.engine.InputAccount.Setting;
import org.pifactor.pack.InputSpec;
import org.pifactor.pack.PartType;
import org.pifactor.pack.RuleText;
import org.pifactor.result.Finding;
import org.pifactor.result.Origin;
import org.pifactor.result.PartResult;
import org.pifactor.result.Status;
import org.pifactor.result.Value;
import org.pifactor.text.Numbers;

/** Finds the inputs and settings of an assembly that did nothing for any part inside it. */
final class AssemblyInputs {
    private final InputReaders readers;
    private final Set<Setting> settingsRead;
    private final Item assembly;
    private final List<PartResult> parts;

    AssemblyInputs(InputReaders readers, Set<Setting> settingsRead, Item assembly, List<PartResult> parts) {
        this.readers = readers;
        this.settingsRead = settingsRead;
        this.assembly = assembly;
        this.parts = parts;
    }

    List<Finding> findings(List<Value> inputs, boolean top) {
        List<Finding> findings = new ArrayList<>();
        if (!any(parts, part -> true)) {
            return findings;
        }
        for (Value input : inputs) {
            if (InputAccount.isGiven(input)) {
                whyIdle(input.name(), top)
                        .ifPresent(why ->
                                findings.add(InputAccount.warning(InputAccount.shown(input) + " is not used: " + why)));
            }
        }
        assembly.settings()
                .forEach((key, value) -> whyIdle(key, value)
                        .ifPresent(why -> findings.add(InputAccount.warning(
                                "the setting " + key + " = " + Numbers.show(value, "") + " is not used: " + why))));
        return findings;
    }

    private Optional<String> whyIdle(String input, boolean top) {
        InputSpec common = readers.book.types().common().inputs().get(input);
        if (common != null && (common.inherited() || !common.addsTo().isEmpty())) {
            return reaches(parts, common.inherited() ? input : common.addsTo())
                    ? Optional.empty()
                    : Optional.of("every part inside has its own" + (common.inherited() ? "" : " " + common.addsTo())
                            + ", or takes that of a nearer assembly");
        }
        if (readers.needsNoRule(input)) {
            return Optional.empty();
        }
        if (common != null) {
            return Optional.of("the parts inside an assembly do not inherit it; put it under `set`, or on the parts");
        }
        if (readers.inForce(input).stream().allMatch(RuleText::matchesPart)) {
            return Optional.of("no rule reads it on an assembly; remove it");
        }
        return top ? Optional.empty() : Optional.of("it is read only on the top assembly; move it there");
    }

    private static boolean reaches(List<PartResult> parts, String input) {
        return parts.stream()
                .anyMatch(part -> part.status().counts()
                        && part.item().input(input).isEmpty()
                        && !part.item().libraryInputs().containsKey(input)
                        && (!part.isAssembly() || reaches(part.parts(), input)));
    }

    private Optional<String> whyIdle(String key, Object written) {
        if (OverrideSetting.isOne(key)) {
            return OverrideSetting.isReason(key) || any(parts, part -> OverrideSetting.covers(key, part))
                    ? Optional.empty()
                    : Optional.of("no part inside is of that type");
        }
        String owner = key.substring(0, Math.max(0, key.indexOf('.')));
        String input = key.substring(key.indexOf('.') + 1);
        List<PartType> takers = readers.book.types().all().stream()
                .filter(type -> owner.isEmpty() || owner.equals(type.name()) || owner.equals(type.family()))
                .filter(type -> type.inputs().containsKey(input))
                .toList();
        // With no taker it is another edition's, or it would have been refused.
        if (takers.isEmpty()) {
            return Optional.empty();
        }
        List<Setting> forms = takers.stream()
                .flatMap(type -> asTaken(type, input, written).stream())
                .toList();
        Predicate<PartResult> got = part -> part.input(input)
                .filter(value -> value.origin() == Origin.SET && forms.contains(new Setting(part.type(), value)))
                .isPresent();
        // What a part with no rate would have read is not known.
        if (forms.stream().anyMatch(settingsRead::contains)
                || readers.needsNoRule(input)
                || any(
                        parts,
                        part -> part.input(input)
                                .filter(AssemblyInputs::isRisenSetting)
                                .isPresent())
                || any(parts, got.and(part -> part.status() != Status.PREDICTED))) {
            return Optional.empty();
        }
        if (any(parts, got)) {
            return Optional.of("no edition, method or check reads it for the parts that it reaches");
        }
        return Optional.of(
                any(parts, part -> forms.stream().anyMatch(form -> form.type().equals(part.type())))
                        ? "every part that could take it has its own, or a nearer setting"
                        : "no part inside is of a type that takes it");
    }

    /** Rises have changed its value, so it is no longer known by that. */
    private static boolean isRisenSetting(Value value) {
        return value.origin() == Origin.SET && !value.reads().isEmpty();
    }

    private Optional<Setting> asTaken(PartType type, String input, Object written) {
        try {
            Object value = Objects.requireNonNull(type.inputs().get(input)).parse(written);
            return Optional.of(new Setting(type.name(), input, value, Surroundings.noteFrom(assembly)));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** Among the parts that count, at any depth. */
    private static boolean any(List<PartResult> parts, Predicate<PartResult> test) {
        return parts.stream()
                .anyMatch(part ->
                        part.status().counts() && ((!part.isAssembly() && test.test(part)) || any(part.parts(), test)));
    }
}
