package org.pifactor.drools;

/** Blanks what is not code, so that a search of DRL finds nothing in a comment or a message. Lines stay in place. */
public final class DrlText {
    private DrlText() {}

    public static String withoutComments(String text) {
        return blanked(text, false);
    }

    /** Without comments, and with only the quotes of each string. */
    public static String skeleton(String text) {
        return blanked(text, true);
    }

    public static int lineAt(String text, int offset) {
        return 1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
    }

    /** Where the bracket that opens here is closed, in a skeleton that Drools has parsed. */
    static int closing(String skeleton, int open) {
        int at = open;
        for (int depth = 1; depth > 0; ) {
            char c = skeleton.charAt(++at);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
        }
        return at;
    }

    private static String blanked(String text, boolean strings) {
        char[] chars = text.toCharArray();
        int at = 0;
        while (at < chars.length) {
            int end = at + 1;
            if (chars[at] == '"' || chars[at] == '\'') {
                while (end < chars.length && chars[end] != chars[at] && chars[end] != '\n') {
                    end += chars[end] == '\\' ? 2 : 1;
                }
                blank(chars, at + 1, strings ? end : at);
                end++;
            } else if (chars[at] == '/' && (text.startsWith("//", at) || text.startsWith("/*", at))) {
                String close = chars[at + 1] == '/' ? "\n" : "*/";
                int found = text.indexOf(close, at + 2);
                end = found < 0 ? chars.length : found + close.length();
                blank(chars, at, end);
            }
            at = end;
        }
        return new String(chars);
    }

    static void blank(char[] chars, int from, int to) {
        for (int i = from; i < Math.min(to, chars.length); i++) {
            chars[i] = chars[i] == '\n' ? '\n' : ' ';
        }
    }
}
