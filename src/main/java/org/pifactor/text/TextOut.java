package org.pifactor.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Lines for a terminal: UTF-8, line feeds, and no control character from a user's text. */
public final class TextOut {
    private static final int WIDTH = 110;

    private final OutputStream out;

    public TextOut(OutputStream out) {
        this.out = out;
    }

    /** Spaces for line breaks and tabs; U+FFFD for whatever else could move the cursor or reorder the line. */
    public static String printable(String text) {
        if (isPlain(text)) {
            return text;
        }
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            char c = chars[i];
            if (c == '\n' || c == '\r' || c == '\t' || c == 0x2028 || c == 0x2029) {
                chars[i] = ' ';
            } else if (unsafe(c)) {
                chars[i] = 0xFFFD;
            }
        }
        return new String(chars);
    }

    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    /** Control characters, those that reorder a line, and the two that are no characters. */
    static boolean unsafe(int c) {
        return Character.isISOControl(c)
                || (c >= 0x202A && c <= 0x202E)
                || (c >= 0x2066 && c <= 0x2069)
                || c == 0xFFFE
                || c == 0xFFFF;
    }

    public static String shorten(String text, int width) {
        return text.length() <= width ? text : text.substring(0, width - 3) + "...";
    }

    /** Writes some lines. */
    public interface Lines {
        void writeTo(TextOut out) throws IOException;
    }

    /** How many lines these would take here. Nothing is written. */
    public int linesOf(Lines lines) throws IOException {
        ByteArrayOutputStream trial = new ByteArrayOutputStream();
        lines.writeTo(new TextOut(out instanceof Flags.CommandStream ? new Flags.CommandStream(trial) : trial));
        return (int) trial.toString(StandardCharsets.UTF_8).lines().count();
    }

    public void line() throws IOException {
        out.write('\n');
    }

    public void line(String text) throws IOException {
        out.write(printable(text).stripTrailing().getBytes(StandardCharsets.UTF_8));
        line();
    }

    /** A message on one line, in its reader's {@linkplain Flags words}. */
    public void message(String text) throws IOException {
        line(Flags.namedIfFor(out, text));
    }

    /** Breaks a long message at spaces, indenting the lines that follow a little further. */
    public void wrapped(String indent, String text) throws IOException {
        String rest = indent + Flags.namedIfFor(out, text);
        int least = indent.length() + 20;
        for (int cut = rest.lastIndexOf(' ', WIDTH);
                rest.length() > WIDTH && cut > least;
                cut = rest.lastIndexOf(' ', WIDTH)) {
            line(rest.substring(0, cut));
            rest = indent + "  " + rest.substring(cut + 1);
        }
        line(rest);
    }

    /** Aligned columns. {@code alignment} has an l or an r for each. An empty column takes no room. */
    public void table(String indent, String alignment, List<List<String>> rows) throws IOException {
        int[] widths = new int[alignment.length()];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder(indent);
            for (int i = 0; i < row.size(); i++) {
                if (widths[i] == 0) {
                    continue;
                }
                String pad = " ".repeat(widths[i] - row.get(i).length());
                line.append(alignment.charAt(i) == 'r' ? pad + row.get(i) : row.get(i) + pad)
                        .append("  ");
            }
            line(line.toString());
        }
    }
}
