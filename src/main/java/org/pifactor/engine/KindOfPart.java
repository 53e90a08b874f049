package org.pifactor.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pifactor.engine.Questions.Topic;

/**
 * Takes parts of one kind through a stage, round after round, until no value that a rule read has moved.
 *
 * <p>A rule that gets the same answers does the same. So it is tested and fired only if its answers differ from those
 * that it had in this round of the last part, and in the last round of this one; otherwise its effects are applied
 * again. One thread uses it, and must drop it if anything throws.
 */
final class KindOfPart {
    private static final int MAX_ROUNDS = 50;

    private final Firing firing;
    private final Caller caller;
    private final Questions questions = new Questions();
    private final List<Round> rounds = new ArrayList<>();
    private final List<Slot> moved = new ArrayList<>();
    private Sieve[] rules;

    KindOfPart(List<StageRule> rules, Firing firing, Caller caller) {
        this.rules = rules.stream()
                .filter(rule -> rule.text.matchesPart())
                .map(Sieve::new)
                .toArray(Sieve[]::new);
        this.firing = firing;
        this.caller = caller;
    }

    void run(Sheet sheet) {
        firing.noteQuestionsIn(questions);
        questions.answerAll(sheet);
        Round last = null;
        long changed = 0;
        for (int number = 0; last == null || last.turnsOn(changed); number++) {
            if (last != null && number == MAX_ROUNDS) {
                sheet.fail(restless(last, sheet));
                return;
            }
            Round next = bringUpToDate(number, last, changed, sheet);
            if (last != null && Arrays.equals(next.effects, last.effects)) {
                return;
            }
            last = next;
            apply(last, sheet);
            changed = settle(sheet);
        }
    }

    private Round bringUpToDate(int number, @Nullable Round last, long changedSinceLast, Sheet sheet) {
        if (number == rounds.size()) {
            rounds.add(new Round(rules.length));
        }
        Round round = rounds.get(number);
        @Nullable Object[] earlier = round.answers;
        long changed = earlier == null ? 0 : questions.changedSince(earlier);
        if (earlier != null && changed == 0) {
            return round;
        }
        for (int i = 0; i < rules.length; i++) {
            if (earlier != null && (round.asked[i] & changed) == 0) {
                continue;
            }
            if (last != null && (last.asked[i] & changedSinceLast) == 0) {
                round.asked[i] = last.asked[i];
                round.effects[i] = last.effects[i];
            } else {
                caller.test(rules[i], i, sheet, round);
            }
        }
        caller.fire(sheet, round);
        round.answers = questions.answers();
        return earlier == null && number == 0 ? withoutOtherKindsRules(round) : round;
    }

    /** A rule that fails without asking anything is for another type or model, and is never tried again. */
    private Round withoutOtherKindsRules(Round first) {
        int[] kept = IntStream.range(0, rules.length)
                .filter(i -> first.asked[i] != 0 || first.effects[i] != null)
                .toArray();
        Sieve[] all = rules;
        rules = Arrays.stream(kept).mapToObj(i -> all[i]).toArray(Sieve[]::new);
        rounds.set(0, first.keeping(kept));
        return rounds.get(0);
    }

    private void apply(Round round, Sheet sheet) {
        sheet.startRound();
        for (int i = 0; i < rules.length; i++) {
            Effect[] effects = round.effects[i];
            if (effects != null) {
                firing.blame(rules[i].rule.text);
                for (Effect effect : effects) {
                    effect.applyTo(sheet);
                }
            }
        }
        firing.blame(null);
    }

    /** Ranks the offers, and returns the questions whose answers have changed. */
    private long settle(Sheet sheet) {
        moved.clear();
        sheet.settle(moved);
        return questions.answerAgain(moved, !sheet.describing());
    }

    private String restless(Round last, Sheet sheet) {
        boolean factor = !sheet.describing();
        Slot culprit = moved.get(moved.size() - 1);
        for (Slot slot : moved) {
            long about = questions.ask(Topic.VALUE, slot.name, factor, slot)
                    | questions.ask(Topic.PRESENCE, slot.name, factor, slot);
            culprit = last.turnsOn(about) ? slot : culprit;
        }
        return culprit.restlessness();
    }
}
