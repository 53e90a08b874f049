package org.pifactor.text;

import java.util.Collection;
import java.util.Locale;

/** Compares names as users type them, and suggests the one that was meant. */
public final class Names {
    private static final int LONGEST_QUOTE = 80;
    private static final int LONGEST_LIST = 40;
    private static final int NAMED = 20;

    private Names() {}

    /** Drops letter case, spaces, hyphens and underscores. */
    public static String fold(String name) {
        StringBuilder folded = new StringBuilder(name.length());
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            // Chinese and Japanese keyboards type full-width forms of ASCII.
            c = (c >= 0xFF01 && c <= 0xFF5E) ? (char) (c - 0xFEE0) : c;
            if (c != '-' && c != '_' && !Character.isWhitespace(c) && !Character.isSpaceChar(c)) {
                folded.append(c);
            }
        }
        return folded.toString().toLowerCase(Locale.ROOT);
    }

    /** A user's value in quotes, cut short if it would swamp the message. */
    public static String quote(Object value) {
        String text = String.valueOf(value);
        return "\"" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "\"";
    }

    /** A list for a message, cut short if it would swamp it. */
    public static String some(Collection<String> names) {
        return some(names, NAMED);
    }

    public static String some(Collection<String> names, int most) {
        return String.join(", ", names.stream().limit(most).toList())
                + (names.size() > most ? " and " + (names.size() - most) + " more" : "");
    }

    /** The remedy for an unknown name: the nearest known one, or else all of them. */
    public static String suggest(String wrong, Collection<String> known) {
        return suggest(
                wrong,
                known,
                known.isEmpty() || known.size() > LONGEST_LIST
                        ? "check the spelling"
                        : "use one of: " + String.join(", ", known));
    }

    /** The remedy for an unknown name: the nearest known one, or else the advice. */
    public static String suggest(String wrong, Collection<String> known, String advice) {
        String folded = fold(wrong);
        String nearest = null;
        int least = Math.min(6, (folded.length() + 1) / 3) + 1;
        for (String candidate : known) {
            String other = fold(candidate);
            if (Math.abs(other.length() - folded.length()) < least) {
                int distance = distance(folded, other);
                if (distance < least) {
                    least = distance;
                    nearest = candidate;
                }
            }
        }
        return nearest == null ? advice : "did you mean " + quote(nearest) + "?";
    }

    private static int distance(String a, String b) {
        int[] row = new int[b.length() + 1];
        for (int j = 0; j < row.length; j++) {
            row[j] = j;
        }
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
