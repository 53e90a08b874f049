package org.pifactor.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes numbers for people, the same in every locale. */
public final class Numbers {
    /** The units that take an SI prefix. */
    public static final Set<String> SI_UNITS = Set.of("W", "V", "A", "Ω", "F", "Hz", "H", "J", "s");

    private static final Set<String> UNWRITTEN_UNITS = Set.of("", "ratio", "count");
    private static final List<String> PREFIXES = List.of("p", "n", "µ", "m", "", "k", "M", "G");

    private Numbers() {}

    /** Four significant digits. */
    public static String show(double number) {
        return show(number, 4);
    }

    /** At most this many significant digits, but a whole number is never rounded. */
    public static String show(double number, int digits) {
        if (!Double.isFinite(number)) {
            return String.valueOf(number);
        }
        if (number == Math.rint(number) && Math.abs(number) < 1e12) {
            return Long.toString((long) number);
        }
        BigDecimal rounded =
                new BigDecimal(number).round(new MathContext(digits)).stripTrailingZeros();
        double size = Math.abs(number);
        return size < 1e-6 || size >= 1e12 ? rounded.toString().replace('E', 'e') : rounded.toPlainString();
    }

    /** A whole number with thousands separators. */
    public static String grouped(double number) {
        return String.format(Locale.ROOT, "%,.0f", number);
    }

    public static String grouped(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    public static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }

    /** An input's or a factor's value, with its unit if it is a number. */
    public static String show(Object value, String unit) {
        if (value instanceof String text) {
            return text;
        }
        if (value instanceof Boolean flag) {
            return flag ? "yes" : "no";
        }
        if (!(value instanceof Double number)) {
            return value instanceof List<?> list
                    ? list.stream().map(String::valueOf).collect(Collectors.joining(", "))
                    : value.toString();
        }
        if (UNWRITTEN_UNITS.contains(unit)) {
            return show(number);
        }
        if (!SI_UNITS.contains(unit) || number == 0) {
            return show(number) + " " + unit;
        }
        int step = (int) Math.max(-4, Math.min(3, Math.floor((Math.log10(Math.abs(number)) + 1e-9) / 3)));
        return show(number / Math.pow(1000, step)) + " " + PREFIXES.get(step + 4) + unit;
    }
}
