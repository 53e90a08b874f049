package org.pifactor.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pifactor.drools.Conditions;
import org.pifactor.drools.RuleBase;
import org.pifactor.facts.Part;
import org.pifactor.pack.Lazy;
import org.pifactor.pack.RuleText;

/** A rule in force, with the tests that can be made without loading its file. Safe across threads. */
final class StageRule {
    private static final String CELL_READER = "lookUp";

    /**
     * What is read only once a part has passed the first test, which rules out most.
     *
     * @param tests the leading ones that are of a usual form
     */
    private record Rest(List<Predicate<Part>> tests, String soleDefault, List<Predicate<Part>> readingCells) {}

    final RuleText text;
    final Lazy<RuleBase<StageRule>> file;

    /** Its place in its file. */
    final int position;

    private final @Nullable Predicate<Part> first;
    private final Lazy<Rest> rest = new Lazy<>(this::readRest);

    /** {@code firstTests} holds those that are read already, as many rules start alike. */
    StageRule(
            RuleText text,
            int position,
            Lazy<RuleBase<StageRule>> file,
            Map<String, Optional<Predicate<Part>>> firstTests) {
        this.text = text;
        this.position = position;
        this.file = file;
        first = text.constraints().isEmpty()
                ? null
                : firstTests
                        .computeIfAbsent(text.constraints().get(0), Conditions::of)
                        .orElse(null);
    }

    private Rest readRest() {
        List<Predicate<Part>> tests = new ArrayList<>();
        List<Predicate<Part>> readingCells = new ArrayList<>();
        for (String constraint : text.constraints()) {
            Optional<Predicate<Part>> test = Conditions.of(constraint);
            if (test.isEmpty()) {
                return new Rest(tests, text.soleDefault().orElse(""), List.of());
            }
            tests.add(test.get());
            if (constraint.contains(CELL_READER)) {
                readingCells.add(test.get());
            }
        }
        return new Rest(tests, text.soleDefault().orElse(""), readingCells);
    }

    boolean passesFirst(Part part) {
        return first == null || first.test(part);
    }

    /** The leading tests that are of a usual form. */
    List<Predicate<Part>> testsAhead() {
        return rest.get().tests;
    }

    /** Whether Drools has no test left to make. */
    boolean isTestedAhead() {
        return rest.get().tests.size() == text.constraints().size();
    }

    /** The input, if all that the action does is to offer one default; otherwise empty. */
    String soleDefault() {
        return rest.get().soleDefault;
    }

    /** Of a rule that is tested ahead, the tests to run again for the audit, as its text does not show their cells. */
    List<Predicate<Part>> readingCells() {
        return rest.get().readingCells;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
