package org.pifactor.wording;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.pifactor.design.InputException;
import org.pifactor.text.Names;

/** A pattern that is tried where a word starts. It is compiled when first needed. Safe across threads. */
public final class Phrase {
    private static final int ASCII = 128;
    private static final int MAX_STEPS = 2_000_000;
    private static final int MAX_REMEMBERED = 2000;
    private static final Pattern GROUP_NAME = Pattern.compile("(?<=\\(\\?<)[a-zA-Z]\\w*(?=>)");
    private static final Map<String, Phrase> OF_RULES = new ConcurrentHashMap<>();

    final String source;
    private volatile @Nullable Pattern compiled;
    private volatile @Nullable List<String> groupNames;

    /** Null until it is first asked for. A race only repeats the work. */
    private @Nullable NeededText needed;

    /** For each ASCII character, whether a match can start with it; null until tried. A race only repeats the work. */
    private @Nullable Boolean @Nullable [] starters;

    Phrase(String source) {
        this.source = source;
    }

    /** A pattern that a rule or a key spells out. */
    public static Phrase of(String source) {
        return OF_RULES.size() < MAX_REMEMBERED ? OF_RULES.computeIfAbsent(source, Phrase::new) : new Phrase(source);
    }

    /** The names of the pattern's named groups, as it writes them. */
    List<String> groupNames() {
        List<String> names = groupNames;
        if (names == null) {
            names = source.contains("(?<")
                    ? GROUP_NAME
                            .matcher(source)
                            .results()
                            .map(MatchResult::group)
                            .toList()
                    : List.of();
            groupNames = names;
        }
        return names;
    }

    /** Java allows no underscore in a group's name, and inputs have them. */
    static String javaName(String group) {
        return group.replace("_", "");
    }

    /** Tries the character on its own. That says nothing of a pattern which needs certain text before it. */
    private boolean canStartWith(char c) {
        if (c >= ASCII) {
            return true;
        }
        @Nullable Boolean[] known = starters;
        if (known == null) {
            known = new Boolean[ASCII];
            starters = known;
        }
        Boolean can = known[c];
        if (can == null) {
            Matcher alone = pattern().matcher(String.valueOf(c));
            can = alone.lookingAt() || alone.hitEnd() || needsTextBefore();
            known[c] = can;
        }
        return can;
    }

    private boolean needsTextBefore() {
        return source.contains("(?<=") || source.contains("!^");
    }

    /** False only if it matches no wording that starts like this. One that is faulty says so when it is tried. */
    boolean mayFollow(String start) {
        try {
            if (source.contains("(?<!") || source.contains("\\B") || needsTextBefore()) {
                return canStartWith(start.charAt(0));
            }
            Matcher alone = matcher(start);
            return alone.lookingAt() || alone.hitEnd();
        } catch (InputException e) {
            return true;
        }
    }

    /** Only for a pattern that has no alternatives at its top level. */
    NeededText needed() {
        NeededText known = needed;
        if (known == null) {
            known = new NeededText(source);
            needed = known;
        }
        return known;
    }

    /** The first match in plain wording. */
    public @Nullable MatchResult find(String text) {
        for (int at = 0; at < Math.max(1, text.length()); at++) {
            MatchResult match = at == 0 || PlainText.startsWord(text, at) ? at(text, at) : null;
            if (match != null) {
                return match;
            }
        }
        return null;
    }

    /** The match that starts exactly here. */
    @Nullable
    Matcher at(String text, int at) {
        if (at < text.length() && !canStartWith(text.charAt(at))) {
            return null;
        }
        Matcher matcher = matcher(text).region(at, text.length());
        return matcher.lookingAt() ? matcher : null;
    }

    /** The match, if it takes the whole text. */
    @Nullable
    Matcher whole(String text) {
        Matcher matcher = matcher(text);
        return matcher.matches() ? matcher : null;
    }

    private Matcher matcher(String text) {
        return pattern().matcher(new Metered(text)).useTransparentBounds(true).useAnchoringBounds(false);
    }

    Pattern pattern() {
        Pattern pattern = compiled;
        if (pattern == null) {
            try {
                String named = source.indexOf('_') < 0
                        ? source
                        : GROUP_NAME.matcher(source).replaceAll(name -> javaName(name.group()));
                pattern = Pattern.compile(PlainText.spelt(named), Pattern.CASE_INSENSITIVE);
            } catch (PatternSyntaxException e) {
                throw new InputException(
                        "the pattern " + Names.quote(source) + " is not a regular expression (" + e.getDescription()
                                + "); mend it",
                        e);
            }
            compiled = pattern;
        }
        return pattern;
    }

    /** Text that stops a pattern which backtracks without end. */
    private final class Metered implements CharSequence {
        private final String text;
        private int steps;

        Metered(String text) {
            this.text = text;
        }

        @Override
        public char charAt(int index) {
            if (++steps > MAX_STEPS) {
                throw new InputException("the pattern " + Names.quote(source) + " takes too long on "
                        + Names.quote(text) + "; do not put one repetition inside another");
            }
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.subSequence(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
