package org.pifactor.workbench.view;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pifactor.bom.parts.Cells;
import org.pifactor.design.Item;
import org.pifactor.report.content.PartRow;
import org.pifactor.result.Finding;
import org.pifactor.result.PartResult;
import org.pifactor.result.Value;
import org.pifactor.text.Numbers;
import org.pifactor.text.TextOut;

/**
 * What the grid shows of a line's rating. Lines that share a rating share these, and keep them from edit to edit.
 *
 * @param cells by input, with {@code type}
 * @param faults the errors and warnings, but for those of the checks
 */
record LineFacts(String words, String each, Map<String, CellShown> cells, List<Remark> faults) {
    private static final int LONGEST_WORDING = 160;
    private static final List<String> DESCRIBING = List.of("name", "value", "description", "part_number");

    /**
     * @param origin as in the audit; or {@code needed}, or {@code refused} for a value that the part cannot take
     * @param written as the user gave it, to be edited
     * @param remark what a finding says of the given value, such as that it is not used
     */
    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    record CellShown(
            String text,
            String origin,
            String note,
            String written,
            @Nullable Remark remark) {}

    record Remark(String severity, String message) {
        static Remark of(Finding finding) {
            return new Remark(finding.severity().toString(), finding.message());
        }
    }

    /** Without the reader's own findings, which differ between lines of one rating. */
    static LineFacts of(PartRow row) {
        PartResult part = row.part();
        Item item = part.item();
        List<Finding> findings = part.findings().stream()
                .skip((long) item.warnings().size() + item.notes().size())
                .filter(finding -> finding.kind() != Finding.Kind.ASSUMPTION)
                .toList();
        Map<String, CellShown> cells = new HashMap<>();
        part.needs().forEach(input -> cells.put(input, new CellShown("", "needed", "", "", null)));
        item.inputs()
                .forEach((input, value) -> cells.put(
                        input,
                        new CellShown(
                                Numbers.show(value, ""),
                                "refused",
                                "",
                                Numbers.show(value, ""),
                                about(input, findings))));
        for (Value value : row.inputsToShow()) {
            Object given = value.name().equals("type") && !item.type().isEmpty()
                    ? item.type()
                    : item.inputs().get(value.name());
            cells.put(
                    value.name(),
                    new CellShown(
                            value.text(),
                            value.origin().toString(),
                            note(value),
                            given == null ? "" : Numbers.show(given, ""),
                            given == null || value.name().equals("type") ? null : about(value.name(), findings)));
        }
        cells.keySet().removeAll(Cells.WORDING);
        cells.values().removeIf(cell -> cell.origin.equals("refused") && cell.remark == null);
        return new LineFacts(
                TextOut.shorten(
                        DESCRIBING.stream()
                                .map(row::text)
                                .filter(text -> !text.isEmpty())
                                .distinct()
                                .collect(Collectors.joining(" · ")),
                        LONGEST_WORDING),
                part.failureRate().isPresent() ? Numbers.show(part.failureRate().getAsDouble()) : "",
                cells,
                findings.stream()
                        .filter(finding ->
                                finding.severity() != Finding.Severity.INFO && finding.kind() != Finding.Kind.POLICY)
                        .sorted(Comparator.comparing(Finding::severity))
                        .map(Remark::of)
                        .toList());
    }

    /** Notes that nearly every line would repeat are left to the audit. */
    private static String note(Value value) {
        if (value.isBound()) {
            return value.note();
        }
        return switch (value.origin()) {
            case RECOGNISED, INHERITED, DEFAULT -> "";
            default -> value.restsOnDefault() ? "from a default" : value.note();
        };
    }

    private static @Nullable Remark about(String input, List<Finding> findings) {
        return findings.stream()
                .filter(finding -> finding.message().contains(input)
                        && finding.kind() != Finding.Kind.POLICY
                        && (finding.severity() != Finding.Severity.INFO || finding.kind() == Finding.Kind.INPUT)
                        && Pattern.compile("(?<!\\w)" + Pattern.quote(input) + "(?: =| \"|[`\"])")
                                .matcher(finding.message())
                                .find())
                .min(Comparator.comparing(Finding::severity))
                .map(Remark::of)
                .orElse(null);
    }
}
