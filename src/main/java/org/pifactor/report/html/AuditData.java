package org.pifactor.report.html;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.pifactor.pack.Rulebook;
import org.pifactor.report.content.PartRow;
import org.pifactor.report.content.Summary;
import org.pifactor.result.Basis;
import org.pifactor.result.Cell;
import org.pifactor.result.Finding;
import org.pifactor.result.PartResult;
import org.pifactor.result.Rule;
import org.pifactor.result.Value;
import org.pifactor.text.Flags;
import org.pifactor.text.Numbers;
import org.pifactor.text.TextOut;

/**
 * The audit of a page's parts, as JSON: one array of things, each stored once. A thing is a text, or an array of the
 * indexes of other things. audit.js reads the arrays in the order that they are written here.
 */
public final class AuditData {
    private final Map<String, Integer> things = new LinkedHashMap<>();
    private final Map<Rule, Integer> rules = new HashMap<>();
    private final Rulebook book;

    private final UnaryOperator<String> wording;

    AuditData(Rulebook book, UnaryOperator<String> wording) {
        this.book = book;
        this.wording = wording;
    }

    /** Of one part alone, whose audit is the last thing. */
    public static String of(Rulebook book, PartRow row) {
        AuditData data = new AuditData(book, Flags::named);
        data.add(row, row.part().findings());
        return data.json();
    }

    /** Returns the index of the part's audit. */
    int add(PartRow row, List<Finding> findings) {
        PartResult part = row.part();
        return array(
                text((part.section() + " " + part.modelTitle()).strip()),
                text(part.equation()),
                list(part.factors(), this::value),
                list(row.inputsToShow(), this::value),
                list(
                        findings.stream()
                                .filter(finding -> finding.kind() != Finding.Kind.ASSUMPTION)
                                .toList(),
                        finding -> array(text(finding.severity().toString()), text(wording.apply(finding.message())))),
                text(Summary.withoutFolders(part.item().place())));
    }

    private int value(Value value) {
        return array(
                text(value.name()),
                text(value.text()),
                text(value.origin().toString()),
                text(value.note()),
                value.rule()
                        .map(rule -> rules.computeIfAbsent(rule, this::rule))
                        .orElseGet(() -> text("")),
                list(value.reads(), this::value),
                list(value.cells(), this::cell),
                list(value.overruled(), this::value));
    }

    private int rule(Rule rule) {
        String code = rule.text()
                + book.formulasOf(rule).stream()
                        .map(formula -> "\n// " + formula + "\n//   " + formula.place() + "; " + formula.source())
                        .collect(Collectors.joining());
        return array(text(rule.name()), text(rule.place()), text(rule.source()), basis(rule.basis()), lines(code));
    }

    private int cell(Cell cell) {
        return array(
                text(cell.table()),
                text(cell.row()),
                text(cell.column()),
                text(Numbers.show(cell.value(), "")),
                text(cell.file() + ":" + cell.line()),
                text(cell.source()),
                basis(cell.basis()));
    }

    private int basis(Basis basis) {
        return text(basis == Basis.NONE ? "" : basis.toString());
    }

    private int lines(String text) {
        return quoted(text.lines().map(TextOut::printable).collect(Collectors.joining("\n")));
    }

    private int text(String text) {
        return quoted(TextOut.printable(text));
    }

    /** With no "<" in it, nothing can close the script element or open a comment. */
    private int quoted(String text) {
        String json = new String(JsonStringEncoder.getInstance().quoteAsString(text));
        return intern("\"" + json.replace("<", "\\u003c") + "\"");
    }

    private <T> int list(List<T> items, ToIntFunction<T> index) {
        return array(items.stream().mapToInt(index).toArray());
    }

    private int array(int... indexes) {
        List<String> written = new ArrayList<>(indexes.length);
        for (int index : indexes) {
            written.add(Integer.toString(index));
        }
        return intern("[" + String.join(",", written) + "]");
    }

    private int intern(String json) {
        return things.computeIfAbsent(json, key -> things.size());
    }

    String json() {
        return "[" + String.join(",", things.keySet()) + "]";
    }
}
