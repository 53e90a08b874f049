package org.pifactor.report.json;

import static org.pifactor.text.JsonOut.field;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pifactor.Predictor;
import org.pifactor.report.Report;
import org.pifactor.report.content.PartRow;
import org.pifactor.result.Assumptions;
import org.pifactor.result.Basis;
import org.pifactor.result.Cell;
import org.pifactor.result.Finding;
import org.pifactor.result.Limit;
import org.pifactor.result.PackInfo;
import org.pifactor.result.PartResult;
import org.pifactor.result.Prediction;
import org.pifactor.result.Rule;
import org.pifactor.result.UndeclaredNet;
import org.pifactor.result.Value;
import org.pifactor.text.JsonOut;

/** The report for programs, with the whole audit. */
public final class JsonReport {
    public static final int FORMAT = 1;

    private final JsonGenerator json;
    private final Map<String, Rule> cited = new TreeMap<>();

    /** The factors and inputs of the part that is being written, by the name under which others read them. */
    private final Map<String, Value> listed = new HashMap<>();

    private JsonReport(JsonGenerator json) {
        this.json = json;
    }

    public static void write(Report report, OutputStream out) throws IOException {
        JsonOut.object(out, json -> new JsonReport(json).top(report));
    }

    /** Writes one part's keys, and its {@code findings}. */
    public static void partWithFindings(JsonGenerator json, PartResult part) throws IOException {
        JsonReport report = new JsonReport(json);
        report.part(part);
        json.writeArrayFieldStart("findings");
        part.findings().forEach(report::finding);
        json.writeEndArray();
    }

    /** Writes the keys that say which prediction an analysis rests on. */
    static void basis(JsonGenerator json, Prediction prediction) throws IOException {
        field(json, "format", FORMAT);
        field(json, "version", Predictor.version());
        field(json, "name", prediction.name());
        field(json, "edition", prediction.edition());
        field(json, "method", prediction.options().method());
        field(json, "packs", prediction.packs().stream().map(PackInfo::name).toList());
        field(json, "fingerprint", prediction.fingerprint());
        field(json, "failure_rate", prediction.failureRate());
    }

    /** Writes one value with its audit, under a key. */
    static void audit(JsonGenerator json, String key, Value value) throws IOException {
        json.writeObjectFieldStart(key);
        new JsonReport(json).value(value);
        json.writeEndObject();
    }

    /** Writes the key {@code cells}. */
    static void cells(JsonGenerator json, List<Cell> cells) throws IOException {
        new JsonReport(json).cells(cells);
    }

    /** Writes the key {@code findings}. */
    static void findings(JsonGenerator json, List<Finding> findings) throws IOException {
        json.writeArrayFieldStart("findings");
        try {
            findings.forEach(new JsonReport(json)::finding);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        json.writeEndArray();
    }

    private void top(Report report) throws IOException {
        Prediction prediction = report.prediction();
        DesignJson design = new DesignJson(report.design());
        field(json, "format", FORMAT);
        field(json, "version", Predictor.version());
        field(json, "name", prediction.name());
        DossierJson.write(json, report.design().dossier());
        field(json, "edition", prediction.edition());
        field(json, "method", prediction.options().method());
        field(json, "strict", prediction.options().strict());
        field(json, "checked", prediction.options().checked());
        field(json, "environment", prediction.environment());
        field(json, "fingerprint", prediction.fingerprint());
        packs(prediction.packs());
        field(json, "complete", report.complete());
        Assumptions defaults = report.defaults();
        field(json, "draft", defaults.draft());
        field(json, "assumed_share", defaults.openShare());
        field(json, "part_count", prediction.partCount());
        field(json, "unpredicted_count", prediction.system().unpredictedCount());
        field(json, "failure_rate", prediction.failureRate());
        field(json, "fit", prediction.fit());
        field(json, "mtbf_hours", prediction.mtbfHours());
        field(json, "makers_share", prediction.system().makersShare());
        values("inputs", prediction.system().inputs());
        AnalysisJson.write(report, json, this);
        DossierJson.defaults(json, defaults);
        DossierJson.subtotals(json, report);
        undeclared(prediction.undeclaredNets());
        parts(prediction.parts());
        json.writeArrayFieldStart("findings");
        try {
            report.forEachFinding(finding -> finding(finding.about(finding.ref(), design.place(finding.place()))));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        json.writeEndArray();
        rules();
        field(json, "design_fingerprint", DesignJson.fingerprint(report.design()));
        json.writeFieldName("design");
        design.write(json, report.design());
    }

    private void undeclared(List<UndeclaredNet> nets) throws IOException {
        if (nets.isEmpty()) {
            return;
        }
        json.writeArrayFieldStart("undeclared_nets");
        for (UndeclaredNet net : nets) {
            json.writeStartObject();
            field(json, "assembly", net.assembly());
            field(json, "name", net.name());
            field(json, "parts", net.parts());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** With their text, by which a later reader tells that one was rewritten. */
    private void rules() throws IOException {
        json.writeArrayFieldStart("rules");
        for (Rule rule : cited.values()) {
            json.writeStartObject();
            field(json, "name", rule.name());
            field(json, "pack", rule.pack());
            citation(rule.file(), rule.line(), rule.source(), rule.basis());
            field(json, "text", rule.text());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void limits(List<Limit> limits) throws IOException {
        json.writeArrayFieldStart("limits");
        for (Limit limit : limits.stream()
                .sorted(Comparator.comparing(Limit::name)
                        .thenComparing(one -> one.rule().name()))
                .toList()) {
            json.writeStartObject();
            field(json, "name", limit.name());
            field(json, "limit", limit.limit());
            field(json, "maximum", limit.maximum());
            field(json, "verdict", limit.verdict());
            unlessEmpty("note", limit.reason());
            json.writeObjectFieldStart("actual");
            value(limit.actual());
            json.writeEndObject();
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private boolean isListed(Value read) {
        Value same = listed.get(read.name());
        return same != null && same.origin() == read.origin() && same.value().equals(read.value());
    }

    private void packs(List<PackInfo> packs) throws IOException {
        json.writeArrayFieldStart("packs");
        for (PackInfo pack : packs) {
            json.writeStartObject();
            field(json, "name", pack.name());
            field(json, "built_in", pack.builtIn());
            field(json, "fingerprint", pack.fingerprint());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** Writes the key {@code parts}, with the audit of each. */
    void parts(List<PartResult> parts) throws IOException {
        json.writeArrayFieldStart("parts");
        for (PartResult part : parts) {
            json.writeStartObject();
            part(part);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void part(PartResult part) throws IOException {
        field(json, "ref", part.ref());
        field(json, "type", part.type());
        field(json, "quantity", part.quantity());
        field(json, "status", part.status());
        unlessEmpty("family", part.family().equals(part.type()) ? "" : part.family());
        unlessEmpty("section", part.section());
        unlessEmpty("model_title", part.modelTitle());
        field(json, "failure_rate", part.failureRate().orElse(Double.NaN));
        if (part.handbookRate().isPresent()) {
            field(json, "handbook_rate", part.handbookRate().getAsDouble());
        }
        if (part.isAssembly()) {
            field(json, "complete", part.complete());
        }
        unlessEmpty("equation", part.equation());
        List<Value> inputs = PartRow.withoutUnreadDefaults(part);
        listed.clear();
        Stream.of(inputs, part.factors()).flatMap(List::stream).forEach(value -> listed.put(value.name(), value));
        values("factors", part.factors());
        values("inputs", inputs);
        if (!part.limits().isEmpty()) {
            limits(part.limits());
        }
        if (!part.needs().isEmpty()) {
            field(json, "needs", part.needs());
        }
        if (!part.parts().isEmpty()) {
            parts(part.parts());
        }
    }

    private void values(String key, List<Value> values) throws IOException {
        json.writeObjectFieldStart(key);
        for (Value value : values) {
            json.writeObjectFieldStart(value.name());
            value(value);
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void value(Value value) throws IOException {
        field(json, "value", value.value());
        unlessEmpty("unit", value.unit());
        field(json, "origin", value.origin());
        if (value.rule().isPresent()) {
            Rule rule = value.rule().get();
            cited.putIfAbsent(rule.name(), rule);
            field(json, "rule", rule.name());
            field(json, "pack", rule.pack());
            citation(rule.file(), rule.line(), rule.source(), rule.basis());
        }
        unlessEmpty("note", value.note());
        if (!value.reads().isEmpty()) {
            field(json, "reads", value.reads().stream().map(Value::name).toList());
            Map<String, Value> unlisted = new LinkedHashMap<>();
            value.reads().stream()
                    .filter(read -> !isListed(read))
                    .forEach(read -> unlisted.putIfAbsent(read.name(), read));
            if (!unlisted.isEmpty()) {
                values("unlisted", List.copyOf(unlisted.values()));
            }
        }
        if (!value.cells().isEmpty()) {
            cells(value.cells());
        }
        if (!value.overruled().isEmpty()) {
            json.writeArrayFieldStart("overruled");
            for (Value loser : value.overruled()) {
                json.writeStartObject();
                value(loser);
                json.writeEndObject();
            }
            json.writeEndArray();
        }
    }

    private void cells(List<Cell> cells) throws IOException {
        json.writeArrayFieldStart("cells");
        for (Cell cell : cells) {
            json.writeStartObject();
            field(json, "table", cell.table());
            field(json, "row", cell.row());
            field(json, "column", cell.column());
            field(json, "value", cell.value());
            citation(cell.file(), cell.line(), cell.source(), cell.basis());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void citation(String file, int line, String source, Basis basis) throws IOException {
        field(json, "file", file);
        field(json, "line", line);
        field(json, "source", source);
        unlessEmpty("basis", basis == Basis.NONE ? "" : basis.toString());
    }

    private void finding(Finding finding) {
        try {
            json.writeStartObject();
            field(json, "severity", finding.severity());
            field(json, "kind", finding.kind());
            field(json, "ref", finding.ref());
            unlessEmpty("place", finding.place());
            JsonOut.message(json, "message", finding.message());
            unlessEmpty("rule", finding.ruleName());
            finding.rule().ifPresent(rule -> cited.putIfAbsent(rule.name(), rule));
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void unlessEmpty(String key, String text) throws IOException {
        if (!text.isEmpty()) {
            json.writeStringField(key, text);
        }
    }
}
