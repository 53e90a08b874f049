package org.pifactor.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pifactor.design.InputException;
import org.pifactor.pack.RuleText;
import org.pifactor.result.Cell;
import org.pifactor.result.Origin;
import org.pifactor.result.Rule;
import org.pifactor.result.Value;

/** What the rule that is firing has read so far. This is where the audit comes from. One thread uses it. */
final class Firing {
    private static final int MAX_READS = 1_000_000;

    /** That of a sheet which is in no stage. No rule starts on it, so it never changes. */
    static final Firing NONE = new Firing();

    /** The rules of the file in hand that Drools is to try, by their places in it. */
    final BitSet called = new BitSet();

    private @Nullable Questions questions;
    private long asked;
    private long askedByAction;
    private final List<Effect> effects = new ArrayList<>();
    private @Nullable RuleText blamed;
    private @Nullable RuleText rule;
    private final List<Value> reads = new ArrayList<>();
    private final List<Cell> cells = new ArrayList<>();
    private final List<String> missing = new ArrayList<>();
    private @Nullable Problem problem;
    private int readCount;
    private @Nullable Runnable condition;
    private boolean testing;

    /** {@code nextCondition} runs again those of the rule's tests whose reads its text does not show. */
    void start(@Nullable RuleText next, @Nullable Runnable nextCondition) {
        rule = next;
        condition = nextCondition;
        testing = false;
        reads.clear();
        cells.clear();
        missing.clear();
        problem = null;
        readCount = 0;
        askedByAction = 0;
        effects.clear();
    }

    void noteQuestionsIn(Questions ofKind) {
        questions = ofKind;
    }

    /** Notes the question, and returns the slot that answers it, if there is one. */
    @Nullable
    Slot ask(Questions.Topic topic, String name, Slots of) {
        Slot slot = of.find(name);
        if (questions != null) {
            ask(questions.ask(topic, name, of.areFactors, slot));
        }
        return slot;
    }

    void ask(long question) {
        if (questions != null) {
            asked |= question;
            askedByAction |= question;
        }
    }

    boolean hasQuestions() {
        return asked != 0;
    }

    /** All that was asked since this was last called. */
    long takeQuestions() {
        long taken = asked;
        asked = 0;
        return taken;
    }

    long actionsQuestions() {
        return askedByAction;
    }

    /** An action changes no sheet itself, so that what it did can be done again without it. */
    void cause(Effect effect) {
        effects.add(effect);
    }

    Effect[] effects() {
        return effects.size() == 1 ? new Effect[] {effects.get(0)} : effects.toArray(new Effect[effects.size()]);
    }

    /** Names the rule whose test or effect is in hand, outside Drools. */
    void blame(@Nullable RuleText next) {
        blamed = next;
    }

    /** The rule to name if something throws now. */
    Optional<String> culprit() {
        return Optional.ofNullable(blamed == null ? rule : blamed).map(RuleText::toString);
    }

    /** False while Drools tests conditions, whose reads cannot be told apart by rule. */
    boolean active() {
        return rule != null;
    }

    /** Notes what the condition read. What it missed spoils nothing, as it held all the same. */
    void readCondition() {
        Runnable tests = condition;
        if (tests != null) {
            condition = null;
            testing = true;
            tests.run();
            testing = false;
        }
    }

    boolean testing() {
        return testing;
    }

    RuleText text() {
        return Objects.requireNonNull(rule, "an action can only follow `then`");
    }

    Rule rule() {
        return text().rule();
    }

    void read(Value value) {
        if (counted() && !reads.contains(value)) {
            reads.add(value);
            if (problem == null && value.value() instanceof Problem inherited) {
                problem = inherited;
            }
        }
    }

    void read(Cell cell) {
        if (counted() && !hasRead(cell)) {
            cells.add(cell);
        }
    }

    private boolean hasRead(Cell cell) {
        for (int i = 0; i < cells.size(); i++) {
            // A record's own test is slow to link and to run.
            Cell other = cells.get(i);
            if (other.line() == cell.line()
                    && other.column().equals(cell.column())
                    && other.row().equals(cell.row())
                    && other.table().equals(cell.table())
                    && other.value().equals(cell.value())) {
                return true;
            }
        }
        return false;
    }

    void miss(String input) {
        if (counted() && !testing && !missing.contains(input)) {
            missing.add(input);
        }
    }

    void spoil(Problem cause) {
        if (active() && !testing && problem == null) {
            problem = cause;
        }
    }

    private boolean counted() {
        if (active() && ++readCount > MAX_READS) {
            throw new InputException("it reads without end");
        }
        return active();
    }

    boolean spoilt() {
        return problem != null || !missing.isEmpty();
    }

    List<String> missing() {
        return missing;
    }

    List<Value> reads() {
        return reads;
    }

    /** The value with its audit, or the problem that spoils it. */
    Value offer(String name, Object value, String unit, Origin origin, String note) {
        Object offered = value;
        if (!missing.isEmpty()) {
            offered = Problem.missing(List.copyOf(missing));
        } else if (problem != null) {
            offered = problem;
        } else if (value instanceof Double number && !Double.isFinite(number)) {
            offered = Problem.limit(rule() + " cannot work out " + name + " from " + reads + "; check those inputs");
        }
        return Values.of(name, offered, unit, origin, rule(), reads, cells, note);
    }
}
