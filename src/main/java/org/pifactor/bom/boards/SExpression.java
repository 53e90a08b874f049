package org.pifactor.bom.boards;

import java.io.IOException;
import java.io.Reader;
import java.util.Map;
import java.util.Set;
import org.pifactor.bom.rows.Limits;
import org.pifactor.bom.rows.Text;
import org.pifactor.design.InputException;

/** Streams one of KiCad's S-expressions, and holds only the lists that are wanted. */
final class SExpression {
    private static final int END = -1;

    private final String file;
    private final Reader in;
    private final Element.Wanted wanted;
    private final char[] buffer = new char[1 << 16];
    private final StringBuilder word = new StringBuilder();
    private int at;
    private int filled;
    private int line = 1;

    /** The character that is looked at. */
    private int current;

    private SExpression(String file, Reader in, Map<String, Set<String>> children) {
        this.file = file;
        this.in = in;
        wanted = new Element.Wanted(file, children);
    }

    /** The text must start with a bracket. */
    static Element read(Text text, Map<String, Set<String>> children) throws IOException {
        try (Reader in = text.open()) {
            return new SExpression(text.source().name(), in, children).whole();
        }
    }

    private Element whole() throws IOException {
        advance();
        skipSpace();
        Element root = new Element(open(), line);
        fill(root, true, 1);
        skipSpace();
        if (current != END) {
            // Otherwise one stray bracket would drop every part after it.
            throw broken("more follows the bracket that closes the file");
        }
        return root;
    }

    /** Passes an opening bracket, and gives the list's name. */
    private String open() throws IOException {
        advance();
        skipSpace();
        readWord(true);
        return word.toString();
    }

    /** Reads to the end of a list. If it is not kept, {@code list} is one around it. */
    private void fill(Element list, boolean kept, int depth) throws IOException {
        if (depth > Limits.XML_DEPTH) {
            throw Limits.exceeded(place(), Limits.XML_DEPTH, "brackets inside one another", "save the file again");
        }
        for (skipSpace(); current != ')'; skipSpace()) {
            if (current == END) {
                throw broken("it ends before its brackets are closed, so it was cut short");
            }
            if (current != '(') {
                readWord(kept);
                if (kept) {
                    wanted.count();
                    list.words.add(word.toString());
                }
                continue;
            }
            String name = open();
            if (kept && wanted.keeps(list, name)) {
                wanted.count();
                Element child = new Element(name, line);
                list.children.add(child);
                fill(child, true, depth + 1);
            } else {
                fill(list, false, depth + 1);
            }
        }
        advance();
    }

    private void readWord(boolean kept) throws IOException {
        word.setLength(0);
        if (current != '"') {
            while (current > ' ' && current != '(' && current != ')') {
                take(kept);
            }
            return;
        }
        int start = line;
        advance();
        while (current != '"') {
            if (current == '\\') {
                advance();
                current = current == 'n' || current == 'r' || current == 't' ? ' ' : current;
            }
            if (current == END) {
                line = start;
                throw broken("a quotation mark is never closed, so the file may have been cut short");
            }
            take(kept);
        }
        advance();
    }

    private void take(boolean kept) throws IOException {
        if (kept && word.append((char) current).length() > Limits.CELL_CHARACTERS) {
            throw Limits.exceeded(place(), Limits.CELL_CHARACTERS, "characters in a field", "shorten it");
        }
        advance();
    }

    private void skipSpace() throws IOException {
        while (current != END && current <= ' ') {
            advance();
        }
    }

    private void advance() throws IOException {
        int last = current;
        if (at == filled) {
            filled = Math.max(0, in.read(buffer));
            at = 0;
        }
        current = at < filled ? buffer[at++] : END;
        line += last == '\n' || (last == '\r' && current != '\n') ? 1 : 0;
    }

    private String place() {
        return file + ", line " + line;
    }

    private InputException broken(String reason) {
        return new InputException(place() + ": not a whole KiCad file (" + reason + "); save or export it again");
    }
}
