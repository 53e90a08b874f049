package org.pifactor.engine;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pifactor.facts.Part;

/** The tests of one rule that parts of one kind must pass before Drools sees them. One thread uses it. */
final class Sieve {
    final StageRule rule;

    /** Those before it asked nothing and held, as a test of the type does, and so hold for all of the kind. */
    private int first;

    private @Nullable List<Predicate<Part>> ahead;
    private String defaulted = "";

    Sieve(StageRule rule) {
        this.rule = rule;
    }

    /** False if the part fails one of the leading tests that are of a usual form. No question may be pending. */
    boolean passes(Sheet sheet) {
        PartFact part = (PartFact) sheet;
        if (ahead == null) {
            if (!rule.passesFirst(part)) {
                return false;
            }
            ahead = rule.testsAhead();
            defaulted = rule.soleDefault();
        }
        for (int at = first; at < ahead.size(); at++) {
            if (!ahead.get(at).test(part)) {
                return false;
            }
            if (!sheet.firing().hasQuestions()) {
                first = at + 1;
            }
        }
        // A default could only lose to what the part has already, so it is not tried.
        return defaulted.isEmpty() || !sheet.hasStanding(defaulted);
    }
}
