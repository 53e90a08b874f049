package org.pifactor.bom.words;

import java.util.Comparator;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the marks that say "not fitted" in a text. Short ones have false friends, so their place matters. */
public final class Marks {
    private static final Set<String> LONG = Words.notFitted("anywhere");
    private static final Set<String> SHORT = Words.notFitted("short");
    private static final Set<String> UNITS = Words.notFitted("units");
    private static final Set<String> NEVER_LAST = Words.notFitted("never_last");
    private static final Set<String> NOT_IN_PROSE = Words.notFitted("not_in_prose");
    private static final Set<String> FOLDED = LONG.stream().map(Words::fold).collect(Collectors.toUnmodifiableSet());
    private static final int LONGEST_START = 3;
    private static final Set<String> STARTS = Stream.concat(LONG.stream(), SHORT.stream())
            .map(mark -> mark.split(" ", -1)[0])
            .map(word -> word.substring(0, Math.min(word.length(), LONGEST_START)))
            .collect(Collectors.toSet());

    private static final String BEFORE = "(?<![a-z\\d])";
    private static final String AFTER = "(?![a-z\\d])";
    private static final Pattern LONG_MARK = pattern(BEFORE + anyOf(LONG) + AFTER);
    private static final Pattern ANY_MARK = pattern(BEFORE + "(?:" + anyOf(LONG) + "|" + anyOf(SHORT) + ")" + AFTER);
    private static final Pattern FIRST = pattern("[(\\[*]?(" + anyOf(SHORT) + ")(?:[)\\]*]?$| ?[(\\[/,:)\\]]|[ _]\\d)");
    private static final Pattern LAST = pattern("([(\\[/,] ?|[ _-])(" + anyOf(SHORT) + ")[)\\]]?$");
    private static final Pattern CONDITION = pattern(BEFORE + anyOf(Words.notFitted("conditions")) + AFTER);
    private static final int LONGEST_WORD = 30;

    private Marks() {}

    private static Pattern pattern(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }

    private static String anyOf(Set<String> words) {
        return words.stream()
                .sorted(Comparator.comparing(String::length).reversed().thenComparing(Comparator.naturalOrder()))
                .map(word -> Pattern.quote(word).replace(" ", "\\E[ _-]?\\Q"))
                .collect(Collectors.joining("|", "(?:", ")"));
    }

    /** Whether the text is a plain mark, such as DNP, and nothing else. */
    public static boolean isLong(String text) {
        return text.length() > 1
                && text.length() < LONGEST_WORD
                && !Character.isDigit(text.charAt(text.length() - 1))
                && FOLDED.contains(Words.fold(text));
    }

    /** Whether the text is a mark of either length, and nothing else. */
    public static boolean isMark(String text) {
        return SHORT.contains(Words.lower(text)) || isLong(text);
    }

    public static boolean holdsLong(String text) {
        Matcher mark = LONG_MARK.matcher(text);
        while (mark.find()) {
            if (!NOT_IN_PROSE.contains(Words.lower(mark.group()).replace('-', ' ')) || isLong(text)) {
                return true;
            }
        }
        return false;
    }

    public static boolean holdsAny(String text) {
        return mayHoldOne(text) && ANY_MARK.matcher(text).find();
    }

    /** False if the text is ASCII and no word of it starts as a mark does, which spares most the search. */
    private static boolean mayHoldOne(String text) {
        String lower = Words.lower(text);
        for (int at = 0; at < lower.length(); at++) {
            if (lower.charAt(at) > 127) {
                return true;
            }
            boolean starts = at == 0 || !Character.isLetterOrDigit(lower.charAt(at - 1));
            for (int end = at + 1; starts && end <= Math.min(lower.length(), at + LONGEST_START); end++) {
                if (STARTS.contains(lower.substring(at, end))) {
                    return true;
                }
            }
        }
        return false;
    }

    public static String without(String text) {
        return ANY_MARK.matcher(text).replaceAll(" ");
    }

    /** Whether the words around a mark limit it, as in "DNP if U3 is fitted". */
    public static boolean isConditional(String text) {
        return CONDITION.matcher(without(text)).find();
    }

    /** The short mark that starts or ends a value, as in NA(10k) or 10k/NC, but not 100 NF; empty if none does. */
    public static String shortIn(String value) {
        Matcher first = FIRST.matcher(value);
        if (first.lookingAt()) {
            return Words.lower(first.group(1));
        }
        Matcher last = LAST.matcher(value);
        if (!last.find() || last.start() == 0) {
            return "";
        }
        String mark = Words.lower(last.group(2));
        boolean loose = " _-".contains(last.group(1));
        boolean unit = loose
                && UNITS.contains(mark)
                && value.substring(0, last.start()).matches("(.*[ /,])?[\\d.,]{1,20}");
        return unit || NEVER_LAST.contains(mark) || (loose && !Character.isDigit(value.charAt(0))) ? "" : mark;
    }

    /** Whether a cell answers the question of a Fitted column. */
    public static boolean isAnswer(String text) {
        String word = Words.lower(text);
        return Words.YES.contains(word) || Words.NO.contains(word) || Words.MOUNTED.contains(word) || isMark(text);
    }
}
