package org.pifactor.bom.columns;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.pifactor.bom.columns.Column.Holds;
import org.pifactor.bom.words.Count;
import org.pifactor.bom.words.Role;
import org.pifactor.bom.words.Units;
import org.pifactor.bom.words.Words;

/** Decides what becomes of each cell of an input or a note. The readers and {@link ColumnAccount} both ask here. */
public final class CellUses {
    private static final Pattern DECIMAL_COMMA =
            Pattern.compile("-?(?:0,\\d++|\\d++,(?:\\d{1,2}|\\d{4,}+))(?:[^\\d,].*)?");
    private static final Pattern GROUPED_BY_POINT = Pattern.compile("-?[1-9]\\d{0,2}\\.\\d{3}(?:[^\\d.,eE].*)?");
    private static final Pattern WITH_COMMA = Pattern.compile("-?\\d++,\\d++(?:[^.,].*)?");

    private final Vocabulary vocabulary;
    private final boolean decimalCommas;
    private final Set<Column> inPercent = new HashSet<>();
    private final Map<Column, HeadingHints> hints = new HashMap<>();

    /** @param unit written in the heading, for its bare numbers */
    private record HeadingHints(String unit, String spokenOf, boolean wording) {}

    CellUses(List<Column> columns, ColumnSample sample, Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        List<Column> inputs =
                columns.stream().filter(column -> column.role() == Role.INPUT).toList();
        decimalCommas = inputs.stream().anyMatch(column -> sample.share(column, DECIMAL_COMMA.asMatchPredicate()) > 0);
        for (Column column : inputs) {
            List<Double> numbers = sample.texts(column).stream()
                    .map(CellUses::share)
                    .filter(number -> number > 0)
                    .toList();
            if (column.unit().isEmpty()
                    && 2 * numbers.stream().filter(number -> number > 1).count() > numbers.size()
                    && vocabulary.specs(column.input()).stream()
                            .anyMatch(spec -> spec.unit().equals(Units.RATIO) && spec.max() == 1)) {
                inPercent.add(column);
            }
        }
    }

    private static double share(String text) {
        return text.matches("\\d{1,3}(?:[.,]\\d{1,20})?") ? Double.parseDouble(text.replace(',', '.')) : -1;
    }

    private HeadingHints hints(Column column) {
        return hints.computeIfAbsent(column, key -> {
            String spokenOf = vocabulary.headings().unitSpokenOf(key.heading());
            // "Variant A" is not in amperes.
            boolean lettered = spokenOf.isEmpty() && key.heading().matches(".*[ _]\\p{L}");
            return new HeadingHints(
                    lettered ? "" : InputColumns.unit(key.heading()),
                    spokenOf,
                    Words.role(key.heading()).filter(Role.WORDING::contains).isPresent());
        });
    }

    /** The unit of a column's bare numbers. Shares that are mostly above 1 can only be percentages. */
    String unit(Column column) {
        return inPercent.contains(column) ? "%" : column.role() == Role.INPUT ? column.unit() : hints(column).unit;
    }

    /** A cell as its input takes it: with a decimal point, and with the heading's unit. */
    public String value(Column column, String written) {
        boolean bare = !showsUnit(written) || Units.isBare(written);
        String text = Count.ungrouped(written);
        if (decimalCommas && WITH_COMMA.matcher(text).matches()) {
            text = text.replaceFirst(",", ".");
        }
        if (bare) {
            return unit(column).isEmpty() ? text : text + " " + unit(column);
        }
        return Character.isDigit(text.charAt(text.charAt(0) == '-' && text.length() > 1 ? 1 : 0))
                ? Units.latin(text)
                : text;
    }

    /** Full-width digits, a typographic minus and a fraction are bare numbers too. */
    private static boolean showsUnit(String written) {
        for (int i = 0; i < written.length(); i++) {
            char c = written.charAt(i);
            if ((c < '.' || c > '9') && (Character.isLetter(c) || "%％°℃℉".indexOf(c) >= 0)) {
                return true;
            }
        }
        return false;
    }

    /** A cell as wording. */
    public String note(Column column, String text) {
        return Units.isBare(text) ? text + hints(column).unit : text;
    }

    /** Why a number could be read in two ways in this list; empty if it could not. */
    public String ambiguity(Column column, String text) {
        if (decimalCommas && GROUPED_BY_POINT.matcher(text).matches()) {
            return "has a point where this list has decimal commas, so it could be thousands; write it without the point";
        }
        return inPercent.contains(column) && share(text) > 0 && share(text) <= 1
                ? "could be a ratio, though the column is in percent; write it with %"
                : "";
    }

    /** Under an input's own name, a faulty cell is left for the input to refuse; so is a faulty stress. */
    public boolean givesInput(Column column, String text) {
        return column.role() == Role.INPUT
                && switch (column.holds()) {
                    case NAMED, EITHER -> true;
                    case STRESS -> !Units.isRange(text);
                    case PROPERTY -> vocabulary.accepts(vocabulary.inputOf(column), value(column, text));
                };
    }

    /** Recognition reads volts and watts in the notes as ratings, so none goes there that could be a stress. */
    public boolean isNote(Column column, String text) {
        return switch (column.role()) {
            case REMARKS, STOCK_NUMBER -> true;
            case INPUT ->
                column.holds() == Holds.PROPERTY
                        && (column.input().startsWith(Column.BY_TYPE) || !givesInput(column, text));
            case NOTES -> column.holds() == Holds.EITHER || !Units.OF_STRESS.contains(measure(column, text));
            default -> false;
        };
    }

    private String shownUnit(Column column, String text) {
        String unit = Units.of(note(column, text));
        return unit.isEmpty() && !hints(column).spokenOf.isEmpty() ? Units.stressIn(text) : unit;
    }

    /** The unit of a quantity in a column that gives no input, from the cell or its heading; empty if it is none. */
    String measure(Column column, String text) {
        if (hints(column).wording || Units.isRatedRange(text)) {
            return "";
        }
        String unit = shownUnit(column, text);
        return unit.isEmpty() && Units.isBare(text) ? hints(column).spokenOf : unit;
    }
}
