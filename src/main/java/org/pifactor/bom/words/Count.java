package org.pifactor.bom.words;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pifactor.design.Item;
import org.pifactor.text.Names;
import org.pifactor.text.Numbers;

/**
 * A quantity cell: {@code 4}, {@code 4.00}, {@code 4,0}, {@code 4 pcs}, {@code 2 (DNF)}.
 *
 * @param pieces -1 if the cell gives none
 * @param problem why it cannot be used; empty if it can, or is empty
 */
public record Count(long pieces, String problem) {
    private static final Count NONE = new Count(-1, "");
    private static final Pattern NUMBER = Pattern.compile("[x×+]?(\\d[\\d.,' ’]{0,30}(?:e[-+]?\\d{1,2})?)(\\D{0,40})");
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}([.,' ’])\\d{3}(?:\\1\\d{3})*");

    private static final Pattern GROUPED_WITH_DECIMALS =
            Pattern.compile("(-?[1-9]\\d{0,2}([.,' ’])\\d{3}(?:\\2\\d{3}){0,5})(?!\\2)[.,](\\d++[^.,]*+)");

    /** {@code designators} settles whether 1,000 is one or a thousand. */
    public static Count parse(String cell, int designators) {
        if (cell.isEmpty()) {
            return NONE;
        }
        if (cell.length() < 10 && cell.chars().allMatch(c -> c >= '0' && c <= '9')) {
            return new Count(Long.parseLong(cell), "");
        }
        String text = CellText.tidy(Words.lower(Marks.without(Normalizer.normalize(cell, Normalizer.Form.NFKC)))
                .replaceAll("[()\\[\\]]", " "));
        if (text.isEmpty() && Marks.holdsAny(cell)) {
            return NONE;
        }
        Matcher number = NUMBER.matcher(text);
        if (!number.matches()
                || !(number.group(2).isEmpty()
                        || Words.PIECES.contains(number.group(2).replace(".", "")))) {
            return bad(cell);
        }
        String digits = ungrouped(number.group(1).strip());
        if (GROUPED.matcher(digits).matches()) {
            String whole = digits.replaceAll("\\D", "");
            String units = digits.substring(0, digits.length() - 4);
            if (digits.matches("\\d+[.,]000") && !whole.equals(String.valueOf(designators))) {
                if (!units.equals(String.valueOf(designators))) {
                    return new Count(
                            -1,
                            "quantity " + Names.quote(cell) + " could be " + units + " or " + whole
                                    + "; write the one that is meant");
                }
                digits = units;
            } else if (digits.matches("\\d+[.,]\\d+") && !whole.equals(String.valueOf(designators))) {
                return new Count(
                        -1,
                        "quantity " + Names.quote(cell) + " could be a fraction; write " + whole + " if that is meant");
            } else {
                digits = whole;
            }
        }
        try {
            long pieces = new BigDecimal(digits.replace(',', '.')).longValueExact();
            return pieces <= Item.MAX_QUANTITY ? new Count(pieces, "") : bad(cell);
        } catch (NumberFormatException | ArithmeticException e) {
            return bad(cell);
        }
    }

    /** With decimals after them, as in 1.200,5, the marks between thousands are beyond doubt, and go. */
    public static String ungrouped(String text) {
        if (text.indexOf(',') < 0 && text.indexOf('\'') < 0 && text.indexOf(' ') < 0 && text.indexOf('’') < 0) {
            return text;
        }
        Matcher grouped = GROUPED_WITH_DECIMALS.matcher(text);
        return grouped.matches() ? grouped.group(1).replace(grouped.group(2), "") + "." + grouped.group(3) : text;
    }

    private static Count bad(String cell) {
        return new Count(
                -1,
                "quantity " + Names.quote(cell) + " must be a whole number from 0 to "
                        + Numbers.grouped(Item.MAX_QUANTITY));
    }

    public boolean stated() {
        return pieces >= 0;
    }
}
