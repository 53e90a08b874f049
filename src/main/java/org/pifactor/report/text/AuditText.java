package org.pifactor.report.text;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.pifactor.pack.Formula;
import org.pifactor.pack.Rulebook;
import org.pifactor.pack.Stage;
import org.pifactor.report.content.MakersRates;
import org.pifactor.result.Basis;
import org.pifactor.result.Cell;
import org.pifactor.result.Finding;
import org.pifactor.result.Origin;
import org.pifactor.result.PartResult;
import org.pifactor.result.Rule;
import org.pifactor.result.Value;
import org.pifactor.text.Names;
import org.pifactor.text.Numbers;
import org.pifactor.text.TextOut;

/** The audit of a part, or of one of its values, as an indented tree. */
public final class AuditText {
    private static final String STEP = "    ";
    private static final Pattern SYMBOL = Pattern.compile("\\b[A-Za-z_]\\w*");

    private final PartResult part;
    private final Optional<Rulebook> book;
    private final TextOut out;
    private final Set<String> shown = new HashSet<>();

    private AuditText(PartResult part, Optional<Rulebook> book, OutputStream out) {
        this.part = part;
        this.book = book;
        this.out = new TextOut(out);
    }

    public static void write(PartResult part, Optional<Value> only, Optional<Rulebook> book, OutputStream out)
            throws IOException {
        AuditText audit = new AuditText(part, book, out);
        if (only.isEmpty()) {
            audit.wholePart();
        } else {
            audit.heading();
            audit.value(only.get(), "");
            for (Finding finding : part.findings()) {
                if (finding.kind() == Finding.Kind.RULES) {
                    audit.out.wrapped("  ", finding.severity() + ": " + finding.message());
                }
            }
        }
    }

    /** The part's equation with its factors' values in place of their symbols. */
    static String filledIn(PartResult part) {
        return SYMBOL.matcher(part.equation())
                .replaceAll(symbol -> part.factor(symbol.group()).text());
    }

    /** A method's own stage may work another model than the one that the describe stage picked. */
    private boolean isWhatPatternsSee(Value model) {
        return book.flatMap(rules -> model.rule().map(rule -> rules.rules().get(rule.name())))
                .filter(picker -> picker.stages().contains(Stage.DESCRIBE))
                .isPresent();
    }

    private void heading() throws IOException {
        String model = part.section().isEmpty() ? "" : ", " + part.section() + " " + part.modelTitle();
        out.line(part.ref() + ": " + (part.type().isEmpty() ? "type unknown" : part.type()) + model + " ("
                + part.status() + ")");
        Optional<Value> picked = part.input("model").filter(this::isWhatPatternsSee);
        if (picked.isPresent()) {
            out.line("  rules know its model as " + Names.quote(picked.get().text()));
        }
        if (part.failureRate().isPresent()) {
            String rate = Numbers.show(part.failureRate().getAsDouble()) + " per 10^6 h"
                    + (part.complete() ? "" : ", a lower bound");
            out.line("  failure rate = " + (part.equation().isEmpty() ? rate : part.equation()));
            if (!part.equation().isEmpty()) {
                out.line("               = " + filledIn(part) + " = " + rate);
            }
            if (part.handbookRate().isPresent()) {
                out.line("  the handbook gives " + MakersRates.handbookRate(part) + " per 10^6 h, which is not used");
            }
        }
        out.line();
    }

    private void wholePart() throws IOException {
        heading();
        for (Value value : part.factors()) {
            value(value, "");
        }
        for (Value value : part.inputs()) {
            boolean picksTheModel = value.name().equals("type") || value.name().equals("model");
            boolean telling = part.factors().isEmpty() || value.origin() == Origin.CIRCUIT;
            if (picksTheModel || (telling && !shown.contains(value.name()))) {
                value(value, "");
            }
        }
        if (!part.parts().isEmpty()) {
            out.line();
            out.line("Parts inside");
            out.table("  ", "llrl", part.parts().stream().map(AuditText::row).toList());
        }
        if (!part.findings().isEmpty()) {
            out.line();
        }
        for (Finding finding : part.findings()) {
            out.wrapped("", finding.severity() + ": " + finding.message());
        }
    }

    private static List<String> row(PartResult inner) {
        String rate = inner.failureRate().isPresent()
                ? Numbers.show(inner.failureRate().getAsDouble())
                : inner.status().toString();
        return List.of(inner.ref(), inner.type(), inner.quantity() + " x", rate);
    }

    private void value(Value read, String indent) throws IOException {
        Value value = withLosers(read);
        boolean again = !shown.add(value.name()) && value.rule().isPresent();
        out.line(indent + value + "  [" + origin(value) + (again ? ", as above" : "") + "]");
        if (again) {
            return;
        }
        String inner = indent + STEP;
        List<Cell> cells = new ArrayList<>(value.cells());
        if (value.rule().isPresent()) {
            Rule rule = value.rule().get();
            out.line(inner + "rule \"" + rule.name() + "\"");
            out.line(inner + "  " + rule.place() + "; " + cited(rule.source(), rule.basis()));
            for (Formula formula : book.map(rules -> rules.formulasOf(rule)).orElse(List.of())) {
                out.line(inner + formula);
                out.line(inner + "  " + formula.place() + "; " + cited(formula.source(), formula.basis()));
                cells.remove(formula.cell());
            }
        }
        cells(cells, inner);
        for (Value loser : value.overruled()) {
            String verb = loser.value().equals(value.value()) ? "agrees with " : "overrules ";
            out.line(inner + verb + loser.text() + " [" + origin(loser) + "]"
                    + loser.rule().map(rule -> " of " + rule).orElse(""));
        }
        for (Value next : value.reads()) {
            value(next, inner);
        }
    }

    /** The cells of one row share a line. */
    private void cells(List<Cell> cells, String indent) throws IOException {
        Map<List<String>, List<String>> byRow = new LinkedHashMap<>();
        for (Cell cell : cells) {
            String row = "table \"" + cell.table() + "\", row " + cell.row() + ": ";
            String citation = cell.file() + ":" + cell.line() + "; " + cited(cell.source(), cell.basis());
            byRow.computeIfAbsent(List.of(row, citation), key -> new ArrayList<>())
                    .add(cell.column() + " = " + Numbers.show(cell.value(), ""));
        }
        for (Map.Entry<List<String>, List<String>> row : byRow.entrySet()) {
            out.line(indent + row.getKey().get(0) + String.join(", ", row.getValue()));
            out.line(indent + "  " + row.getKey().get(1));
        }
    }

    private Value withLosers(Value read) {
        return (read.origin().isFactor() ? part.factors() : part.inputs())
                .stream()
                        .filter(value -> value.name().equals(read.name()))
                        .findFirst()
                        .orElse(read);
    }

    private static String origin(Value value) {
        return value.origin() + (value.note().isEmpty() ? "" : ": " + value.note());
    }

    private static String cited(String source, Basis basis) {
        return basis == Basis.NONE ? source : source + "; basis: " + basis;
    }
}
