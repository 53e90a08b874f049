package org.pifactor.report.csv;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pifactor.report.Report;
import org.pifactor.report.content.PartRow;
import org.pifactor.report.content.PartsTable;
import org.pifactor.result.Assumption;
import org.pifactor.result.PartResult;

/** The parts table alone, streamed: one row for each line. */
public final class CsvReport {
    private CsvReport() {}

    public static void write(Report report, OutputStream stream) throws IOException {
        PartsTable table = new PartsTable(report.prediction(), UnaryOperator.identity());
        CsvOut out = new CsvOut(stream);
        String faults = report.prediction().packFaults().stream()
                .map(fault -> fault.severity() + ": " + fault.message())
                .collect(Collectors.joining(" | "));
        IdentityHashMap<PartResult, String> open = openDefaults(report);
        int findingsFromEnd = table.headings().size() - table.headings().lastIndexOf("findings");
        Function<PartRow, String> details = table.detailsAs(cells -> {
            // The file has no place for what concerns the whole design, and any row may be copied on its own.
            int findings = cells.size() - findingsFromEnd;
            if (!faults.isEmpty()) {
                cells.set(findings, faults + (cells.get(findings).equals("") ? "" : " | " + cells.get(findings)));
            }
            return CsvOut.joined(cells);
        });
        out.row(Stream.concat(table.headings().stream(), Stream.of("open_defaults"))
                .toList());
        for (Iterator<PartRow> rows = PartRow.of(report.prediction()).iterator(); rows.hasNext(); ) {
            PartRow row = rows.next();
            out.rowOf(
                    CsvOut.joined(table.leading(row)),
                    details.apply(row),
                    CsvOut.joined(List.of(open.getOrDefault(row.part(), ""))));
        }
        out.flush();
    }

    /** Lines with the same open defaults share one text, or a long list would need a much larger heap. */
    private static IdentityHashMap<PartResult, String> openDefaults(Report report) {
        IdentityHashMap<PartResult, String> open = new IdentityHashMap<>();
        for (Assumption assumption : report.defaults().open()) {
            Map<String, String> longer = new HashMap<>();
            BinaryOperator<String> extended =
                    (earlier, input) -> longer.computeIfAbsent(earlier, text -> text + "; " + input);
            assumption.lines().forEach(line -> open.merge(line.part(), assumption.input(), extended));
        }
        return open;
    }
}
