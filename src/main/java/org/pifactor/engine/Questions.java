package org.pifactor.engine;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pifactor.result.Value;

/**
 * All that one stage's rules have asked of parts of one kind, with the answers of the part in hand. A set of questions
 * is a mask of bits. Past 64 they share bits, which at worst has a rule tried again. One thread uses it.
 */
final class Questions {
    /** What can be asked of an input or factor. Whatever else a rule reads must be the same for all parts of a kind. */
    enum Topic {
        VALUE,
        /** Only whether it has a value. */
        PRESENCE,
        /** Whether it had an offer before this stage. */
        STANDING
    }

    /** The question of what the assemblies around a part add to its defaults. */
    static final long RISES = 1L;

    /** The question of anything else, to which no two parts are taken to give one answer. */
    static final long OWN = 1L << 1;

    private static final int UNASKED = -1;
    private static final Object YES = new Object();

    /** The number of each topic's question about one name. */
    static final class Asked extends Named {
        private int value = UNASKED;
        private int presence = UNASKED;
        private int standing = UNASKED;

        Asked(String name) {
            super(name);
        }
    }

    private final NameTable<Asked> inputs = new NameTable<>(128);
    private final NameTable<Asked> factors = new NameTable<>(32);

    /** A slot that does not exist answers null to all. */
    private @Nullable Object[] answers = new Object[2];

    /** The bit of a question, which is added if it is new. {@code slot} is that of the name, if the part has one. */
    long ask(Topic topic, String name, boolean ofFactor, @Nullable Slot slot) {
        Asked asked = slot == null ? null : slot.asked;
        if (asked == null) {
            NameTable<Asked> table = ofFactor ? factors : inputs;
            asked = table.find(name);
            asked = asked == null ? table.add(new Asked(name)) : asked;
        }
        int number = topic == Topic.VALUE ? asked.value : topic == Topic.PRESENCE ? asked.presence : asked.standing;
        return 1L << (number == UNASKED ? add(topic, asked, slot) : number);
    }

    private int add(Topic topic, Asked asked, @Nullable Slot slot) {
        int number = answers.length;
        answers = Arrays.copyOf(answers, number + 1);
        switch (topic) {
            case VALUE -> asked.value = number;
            case PRESENCE -> asked.presence = number;
            case STANDING -> asked.standing = number;
        }
        if (slot != null) {
            answer(asked, slot);
        }
        return number;
    }

    void answerAll(Sheet sheet) {
        Arrays.fill(answers, null);
        answers[0] = sheet.rises;
        answers[1] = new Object();
        answerAgain(sheet.inputs.all(), false);
        answerAgain(sheet.factors.all(), true);
    }

    /** Answers the questions about these slots, and returns those whose answers have changed. */
    long answerAgain(List<Slot> slots, boolean areFactors) {
        NameTable<Asked> table = areFactors ? factors : inputs;
        long changed = 0;
        for (int i = 0; i < slots.size(); i++) {
            Slot slot = slots.get(i);
            Asked asked = table.find(slot.name);
            slot.asked = asked;
            if (asked != null) {
                changed |= answer(asked, slot);
            }
        }
        return changed;
    }

    private long answer(Asked asked, Slot slot) {
        Value value = slot.peek();
        return answer(asked.value, value)
                | answer(asked.presence, value == null ? null : YES)
                | answer(asked.standing, slot.hasStanding() ? YES : null);
    }

    private long answer(int number, @Nullable Object answer) {
        if (number == UNASKED || identical(answers[number], answer)) {
            return 0;
        }
        answers[number] = answer;
        return 1L << number;
    }

    /** The questions that have another answer now. */
    long changedSince(@Nullable Object[] earlier) {
        long changed = 0;
        for (int i = 0; i < earlier.length; i++) {
            changed |= identical(answers[i], earlier[i]) ? 0 : 1L << i;
        }
        return changed;
    }

    @Nullable
    Object[] answers() {
        // Under Java's quick compiler, a clone costs several times as much.
        @Nullable Object[] copy = new Object[answers.length];
        System.arraycopy(answers, 0, copy, 0, answers.length);
        return copy;
    }

    /** An equal value with another audit is another answer. */
    private static boolean identical(@Nullable Object one, @Nullable Object other) {
        return one == other;
    }
}
