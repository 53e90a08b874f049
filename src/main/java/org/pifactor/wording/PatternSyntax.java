package org.pifactor.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What can be told from a regular expression's text, without compiling it. */
final class PatternSyntax {
    private PatternSyntax() {}

    /** The alternatives at the top level. */
    static List<String> alternatives(String pattern) {
        if (pattern.indexOf('|') < 0) {
            return List.of(pattern);
        }
        List<String> alternatives = new ArrayList<>();
        int from = 0;
        for (int at = 0; at < pattern.length(); at = endOfAtom(pattern, at)) {
            if (pattern.charAt(at) == '|') {
                alternatives.add(pattern.substring(from, at));
                from = at + 1;
            }
        }
        alternatives.add(pattern.substring(from));
        return alternatives;
    }

    /** The letters and digits that every match starts with, in lower case; may be empty. */
    static String start(String alternative) {
        int from = alternative.startsWith("^") ? 1 : 0;
        return lower(alternative, from, endOfLiteral(alternative, from));
    }

    /** Runs of letters and digits, in lower case, of which every match holds one; none if that cannot be told. */
    static List<String> needed(String alternative) {
        List<String> best = List.of();
        int at = 0;
        while (at < alternative.length()) {
            if (alternative.charAt(at) == '\\' && !isShortEscape(alternative, at + 1)) {
                // The letters after \p, \x or \Q are not text.
                break;
            }
            int literal = endOfLiteral(alternative, at);
            int end = literal > at ? literal : Math.min(alternative.length(), endOfAtom(alternative, at));
            List<String> here = literal > at
                    ? List.of(lower(alternative, at, end))
                    : isOptional(alternative, end) ? List.of() : neededByGroup(alternative.substring(at, end));
            best = shortest(here) > shortest(best) ? here : best;
            at = end;
        }
        return best;
    }

    private static List<String> neededByGroup(String atom) {
        int from = atom.startsWith("(?:") ? 3 : atom.startsWith("(?") ? startAfterName(atom) : 1;
        if (!atom.startsWith("(") || !atom.endsWith(")") || from == 0 || atom.contains("\\Q")) {
            return List.of();
        }
        List<String> any = new ArrayList<>();
        for (String inner : alternatives(atom.substring(from, atom.length() - 1))) {
            List<String> own = needed(inner);
            if (own.isEmpty()) {
                return own;
            }
            any.addAll(own);
        }
        return any;
    }

    /** 0 for a group that has no name, but looks around or sets flags. */
    private static int startAfterName(String group) {
        boolean named = group.startsWith("(?<") && group.length() > 3 && Character.isLetter(group.charAt(3));
        return named ? group.indexOf('>') + 1 : 0;
    }

    private static int shortest(List<String> runs) {
        int shortest = runs.isEmpty() ? 0 : Integer.MAX_VALUE;
        for (String run : runs) {
            shortest = Math.min(shortest, run.length());
        }
        return shortest;
    }

    private static boolean isOptional(String pattern, int end) {
        return end < pattern.length() && "?*{".indexOf(pattern.charAt(end)) >= 0;
    }

    private static boolean isShortEscape(String pattern, int at) {
        return at < pattern.length() && "pPxuQckN0123456789".indexOf(pattern.charAt(at)) < 0;
    }

    private static String lower(String pattern, int from, int end) {
        return PlainText.spelt(pattern.substring(from, end)).toLowerCase(Locale.ROOT);
    }

    private static int endOfLiteral(String pattern, int from) {
        int end = from;
        while (end < pattern.length() && Character.isLetterOrDigit(pattern.charAt(end))) {
            end++;
        }
        return end > from && isOptional(pattern, end) ? end - 1 : end;
    }

    /** Steps over one character, escape, set, group or count. */
    private static int endOfAtom(String pattern, int from) {
        if (pattern.charAt(from) == '{') {
            return Math.max(from, pattern.indexOf('}', from)) + 1;
        }
        int groups = 0;
        int sets = 0;
        int at = from;
        do {
            char c = pattern.charAt(at);
            if (c == '[' || (c == ']' && sets > 0)) {
                sets += c == '[' ? 1 : -1;
            } else if (sets == 0 && (c == '(' || c == ')')) {
                groups += c == '(' ? 1 : -1;
            }
            at += c == '\\' ? 2 : 1;
        } while (at < pattern.length() && (groups > 0 || sets > 0));
        return at;
    }
}
