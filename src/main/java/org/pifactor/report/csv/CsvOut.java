package org.pifactor.report.csv;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.pifactor.text.TextOut;

/** Rows of CSV in UTF-8, with unrounded numbers, and no text that a spreadsheet would run. */
public final class CsvOut {
    private static final CSVFormat FORMAT = CSVFormat.RFC4180;

    private final Writer out;

    CsvOut(OutputStream stream) {
        out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    }

    /** Whether a spreadsheet would take the text for a formula. */
    public static boolean looksLikeFormula(String text) {
        String start = text.stripLeading();
        return !start.isEmpty() && "=+-@＝＋－＠".indexOf(start.charAt(0)) >= 0;
    }

    void row(List<?> cells) throws IOException {
        rowOf(joined(cells));
    }

    /** Each piece is some cells that are {@link #joined}. */
    void rowOf(String... pieces) throws IOException {
        for (int i = 0; i < pieces.length; i++) {
            out.write(pieces[i]);
            out.write(i + 1 < pieces.length ? ',' : '\n');
        }
    }

    static String joined(List<?> cells) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < cells.size(); i++) {
            Object cell = cells.get(i);
            line.append(i == 0 ? "" : ",");
            if (cell instanceof Double number) {
                line.append(number(number));
            } else if (cell instanceof Number || cell.toString().isEmpty()) {
                line.append(cell);
            } else {
                String text = TextOut.printable(cell.toString());
                print(looksLikeFormula(text) ? "'" + text : text, line);
            }
        }
        return line.toString();
    }

    private static void print(String text, StringBuilder line) {
        try {
            FORMAT.print(text, line, true);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void flush() throws IOException {
        out.flush();
    }

    /** Jackson's writer gives the same digits on every Java. */
    private static String number(double number) {
        if (!Double.isFinite(number)) {
            return "";
        }
        boolean whole = number == Math.rint(number) && Math.abs(number) < 1e15;
        return whole ? Long.toString((long) number) : NumberOutput.toString(number, true);
    }
}
