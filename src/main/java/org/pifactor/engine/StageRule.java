package org.pifactor.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.pifactor.drools.Conditions;
import org.pifactor.drools.RuleBase;
import org.pifactor.facts.Part;
import org.pifactor.pack.Lazy;
import org.pifactor.pack.RuleText;

/** A rule in force, with the tests that can be made without loading its file. Safe across threads. */
final class StageRule {
    private static final String CELL_READER = "lookUp";

    final RuleText text;
    final Lazy<RuleBase<StageRule>> file;

    /** Its place in its file. */
    final int position;

    final boolean readsCells;

    private final List<Lazy<Optional<Predicate<Part>>>> tests;
    private final Lazy<Optional<String>> soleDefault;
    private final Lazy<Boolean> testedAhead;

    StageRule(RuleText text, int position, Lazy<RuleBase<StageRule>> file) {
        this.text = text;
        this.position = position;
        this.file = file;
        tests = text.constraints().stream()
                .map(constraint -> new Lazy<>(() -> Conditions.of(constraint)))
                .toList();
        readsCells = text.constraints().stream().anyMatch(constraint -> constraint.contains(CELL_READER));
        soleDefault = new Lazy<>(text::soleDefault);
        testedAhead = new Lazy<>(() ->
                text.matchesPart() && tests.stream().allMatch(test -> test.get().isPresent()));
    }

    /** False if the part fails one of the leading tests that are of a usual form. */
    boolean mayFire(Sheet sheet) {
        for (int i = 0; i < tests.size(); i++) {
            Optional<Predicate<Part>> test = tests.get(i).get();
            if (test.isEmpty()) {
                break;
            }
            if (!test.get().test((Part) sheet)) {
                return false;
            }
        }
        // A default could only lose to what the part has already, so it is not tried.
        Optional<String> defaulted = soleDefault.get();
        return defaulted.isEmpty() || !sheet.hasStanding(defaulted.get());
    }

    /** Runs again the tests that read a cell, as the rule's text does not show which. */
    void rereadCells(Sheet sheet) {
        for (int i = 0; i < tests.size(); i++) {
            if (text.constraints().get(i).contains(CELL_READER)) {
                var unused = tests.get(i).get().map(test -> test.test((Part) sheet));
            }
        }
    }

    /** Whether {@link #mayFire} makes all of its tests. */
    boolean isTestedAhead() {
        return testedAhead.get();
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
