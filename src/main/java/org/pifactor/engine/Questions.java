package org.pifactor.engine;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that one stage's rules have asked of parts of one kind, with the answers of the part in hand. A set of questions
 * is a mask of bits. Past 64 they share bits, which at worst has a rule tried again. One thread uses it.
 */
final class Questions {
    /** What can be asked of a sheet. Whatever else a rule reads must be the same for all parts of a kind. */
    enum Topic {
        INPUT,
        FACTOR,
        /** Only whether an input has a value. */
        PRESENCE,
        /** Whether an input had an offer before this stage. */
        STANDING,
        RISES,
        /** Anything else, which no two parts are taken to share. */
        OWN;

        @Nullable
        Object answer(Sheet sheet, String name) {
            return switch (this) {
                case INPUT -> sheet.inputs.peek(name);
                case FACTOR -> sheet.factors.peek(name);
                case PRESENCE -> sheet.inputs.peek(name) != null;
                case STANDING -> sheet.inputs.hasStanding(name);
                case RISES -> sheet.rises;
                case OWN -> sheet.identity();
            };
        }
    }

    private record Question(Topic topic, String name, int number) {}

    private final Map<Topic, Map<String, Question>> byName = new EnumMap<>(Topic.class);
    private Question[] all = {};
    private @Nullable Object[] answers = {};

    Questions() {
        for (Topic topic : Topic.values()) {
            byName.put(topic, new HashMap<>());
        }
    }

    /** The bit of a question, which is added if it is new. */
    long ask(Topic topic, String name, Sheet sheet) {
        Question question = about(topic).get(name);
        if (question == null) {
            question = new Question(topic, name, all.length);
            about(topic).put(name, question);
            all = Arrays.copyOf(all, all.length + 1);
            answers = Arrays.copyOf(answers, all.length);
            all[question.number] = question;
            answers[question.number] = topic.answer(sheet, name);
        }
        return 1L << question.number;
    }

    private Map<String, Question> about(Topic topic) {
        return byName.getOrDefault(topic, Map.of());
    }

    void answerAll(Sheet sheet) {
        for (Question question : all) {
            answers[question.number] = question.topic.answer(sheet, question.name);
        }
    }

    /** Answers one question again, if it was ever asked. Returns its bit if the answer has changed, or else 0. */
    long answerAgain(Topic topic, String name, Sheet sheet) {
        Question question = about(topic).get(name);
        Object answer = question == null ? null : topic.answer(sheet, name);
        if (question == null || identical(answer, answers[question.number])) {
            return 0;
        }
        answers[question.number] = answer;
        return 1L << question.number;
    }

    /** The questions that have another answer now. */
    long changedSince(@Nullable Object[] earlier) {
        long changed = 0;
        for (int i = 0; i < earlier.length; i++) {
            changed |= identical(answers[i], earlier[i]) ? 0 : 1L << i;
        }
        return changed;
    }

    /** The answers as they are now, written over the old ones if those have room. */
    @Nullable
    Object[] copyOver(@Nullable Object[] old) {
        if (old.length != answers.length) {
            return answers.clone();
        }
        System.arraycopy(answers, 0, old, 0, old.length);
        return old;
    }

    /** An equal value with another audit is another answer. */
    private static boolean identical(@Nullable Object one, @Nullable Object other) {
        return one == other;
    }
}
