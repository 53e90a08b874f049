package org.pifactor.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pifactor.design.InputException;
import org.pifactor.drools.RuleBase;
import org.pifactor.facts.Part;
import org.pifactor.pack.Lazy;
import org.pifactor.result.Rule;

/** Has Drools fire the rules that a fact calls for, one file at a time, and notes what each did. One thread uses it. */
final class Caller {
    /** {@code index} is the rule's place in the round. */
    private record Call(StageRule rule, int index) {}

    private final Firing firing;
    private final Consumer<Rule> onFire;
    private final Map<Lazy<RuleBase<StageRule>>, RuleBase<StageRule>.Session> sessions = new HashMap<>();
    private final List<Call> waiting = new ArrayList<>();
    private final List<Call> calls = new ArrayList<>();
    private @Nullable Sheet tested;
    private @Nullable Round round;
    private @Nullable Call running;
    private @Nullable Lazy<RuleBase<StageRule>> file;

    Caller(Firing firing, Consumer<Rule> onFire) {
        this.firing = firing;
        this.onFire = onFire;
    }

    /** Makes the tests that need no rule base, and keeps the rule for {@link #fire} if the part passes them. */
    void test(Sieve sieve, int index, Sheet sheet, Round into) {
        StageRule rule = sieve.rule;
        firing.blame(rule.text);
        if (sieve.passes(sheet)) {
            waiting.add(new Call(rule, index));
        }
        firing.blame(null);
        into.asked[index] = firing.takeQuestions();
        into.effects[index] = null;
    }

    void fire(Sheet sheet, Round into) {
        tested = sheet;
        round = into;
        while (!waiting.isEmpty()) {
            Lazy<RuleBase<StageRule>> next = waiting.get(0).rule.file;
            takeCallsOf(next);
            fireFile(next, sheet);
            shareDroolsOwnQuestions(into);
        }
        tested = null;
        round = null;
    }

    private void takeCallsOf(Lazy<RuleBase<StageRule>> next) {
        calls.clear();
        firing.called.clear();
        int left = 0;
        for (int i = 0; i < waiting.size(); i++) {
            Call call = waiting.get(i);
            if (call.rule.file.equals(next)) {
                calls.add(call);
                firing.called.set(call.rule.position);
            } else {
                waiting.set(left++, call);
            }
        }
        while (waiting.size() > left) {
            waiting.remove(waiting.size() - 1);
        }
    }

    /** What Drools' own tests ask cannot be told apart by rule, so each rule that has such tests gets all of it. */
    private void shareDroolsOwnQuestions(Round into) {
        long all = firing.takeQuestions();
        for (int i = 0; i < calls.size(); i++) {
            all |= into.asked[calls.get(i).index];
        }
        for (int i = 0; i < calls.size(); i++) {
            Call call = calls.get(i);
            into.asked[call.index] |= call.rule.isTestedAhead() ? 0 : all;
        }
    }

    /** Puts a fact before the rules of one file: a part before those that it has called, any other before all. */
    void fireFile(Lazy<RuleBase<StageRule>> next, Fact fact) {
        RuleBase<StageRule>.Session session = sessions.get(next);
        if (session == null) {
            session = open(next);
            sessions.put(next, session);
        }
        file = next;
        session.fire(fact);
        file = null;
        finishAction();
        firing.start(null, null);
    }

    private RuleBase<StageRule>.Session open(Lazy<RuleBase<StageRule>> rules) {
        try {
            return rules.get().open(this::starting);
        } catch (InputException e) {
            throw new Unloadable(e);
        }
    }

    private void starting(StageRule rule, @Nullable Runnable condition) {
        finishAction();
        for (int i = 0; round != null && i < calls.size(); i++) {
            running = calls.get(i).rule.equals(rule) ? calls.get(i) : running;
        }
        Sheet part = tested;
        boolean reread = part != null && !rule.readingCells().isEmpty();
        firing.start(
                rule.text,
                reread
                        ? () -> rule.readingCells().forEach(test -> {
                            var unused = test.test((Part) part);
                        })
                        : condition);
        onFire.accept(rule.text.rule());
    }

    private void finishAction() {
        if (round != null && running != null) {
            round.asked[running.index] |= firing.actionsQuestions();
            round.effects[running.index] = firing.effects();
        }
        running = null;
    }

    /** Forgets the work that a fault cut short, and returns the rule that is to blame. */
    String recover(Throwable thrown) {
        Lazy<RuleBase<StageRule>> broken = file;
        String culprit = thrown instanceof RuleBase.ConditionFault
                ? String.valueOf(thrown.getMessage())
                : firing.culprit()
                        .orElseGet(() -> broken == null ? "" : broken.get().rulesWithEval());
        RuleBase<StageRule>.Session session = broken == null ? null : sessions.remove(broken);
        if (session != null) {
            session.dispose();
        }
        waiting.clear();
        tested = null;
        round = null;
        running = null;
        file = null;
        firing.blame(null);
        firing.start(null, null);
        firing.takeQuestions();
        return culprit;
    }

    /** A file's rules could not be loaded, which is no fault of the part. */
    static final class Unloadable extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final InputException reason;

        Unloadable(InputException reason) {
            this.reason = reason;
        }
    }
}
