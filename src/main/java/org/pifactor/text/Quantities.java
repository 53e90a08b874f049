package org.pifactor.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pifactor.design.InputException;

/** Reads a number with a prefix and a unit, as engineers write it: {@code 20 mW}, {@code 4k7}, {@code 1/10W}. */
public final class Quantities {
    public static final String RATE = "per 10^6 h";

    private static final int LONGEST = 60;
    private static final int EXACT_DIGITS = 15;
    private static final Pattern PLAIN =
            Pattern.compile("([-+]?(?:\\d[\\d.,]*|[.,]\\d+)(?:[eE][-+]?\\d{1,3})?)(?:/(\\d+)(?![\\d^]))?(.*)");
    private static final Pattern LETTER_AS_POINT = Pattern.compile("(\\d*)([pnuμmkKMGRrVvPNU])(\\d+)(\\D*)");
    // A space between digits may only group thousands: "1 2" is not 12.
    private static final Pattern SPACES = Pattern.compile("(?<=\\d) (?=\\d{3}(?!\\d))|(?<!\\d) ++| ++(?!\\d)");
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?");
    private static final Map<String, Integer> PREFIXES = Map.ofEntries(
            Map.entry("", 0),
            Map.entry("p", -12),
            Map.entry("n", -9),
            Map.entry("u", -6),
            Map.entry("μ", -6),
            Map.entry("milli", -3),
            Map.entry("k", 3),
            Map.entry("kilo", 3),
            Map.entry("meg", 6),
            Map.entry("mega", 6),
            Map.entry("g", 9));
    private static final Map<String, Pattern> SPELLINGS = Map.of(
            "Ω", suffix("ohms?|ω|r"),
            "W", suffix("watts?|w"),
            "V", suffix("volts?|vdc|vac|vrms|v"),
            "A", suffix("amps?|a"),
            "F", suffix("farads?|f"),
            "Hz", suffix("hz"),
            "H", suffix("h"),
            "J", suffix("j"),
            "s", suffix("sec|s"));
    private static final String PERCENT_PER_1000_H = Stream.of("%/", "%per")
            .flatMap(per -> Stream.of("1000", "1,000", "k", "10^3").map(thousand -> per + thousand))
            .flatMap(start -> Stream.of("h", "hr", "hrs", "hours").map(hours -> " " + start + hours))
            .collect(Collectors.joining());
    private static final Map<String, Map<String, String>> MULTIPLES = Map.of(
            "h",
            multiples("h hr hrs hour hours:1; min minute minutes:1/60; s sec second seconds:1/3600; d day days:24;"
                    + " week weeks:168; y yr year years:8760; kh khr khrs:1000;"
                    + " millionh millionhr millionhrs millionhours:1000000"),
            "years",
            multiples("y yr yrs year years:1; month months:1/12"),
            RATE,
            multiples("fit fits:0.001; fpmh per10^6h /10^6h per1e6h /mh:1; /h perh perhour:1000000;"
                    + PERCENT_PER_1000_H + ":10"),
            "FIT",
            multiples("fit fits per10^9h /10^9h per1e9h:1; fpmh per10^6h /10^6h per1e6h /mh:1000;"
                    + " /h perh perhour:1000000000;" + PERCENT_PER_1000_H + ":10000"),
            "C°",
            multiples("c °c c° ° k degc:1; f °f degf:5/9"),
            "ratio",
            multiples("%:0.01"),
            "count",
            multiples("k:1000; m:1000000"),
            "bits",
            multiples("b bit bits -bit:1; k kb kbit kbits kibit:1024; m mb mbit mbits mibit:1048576;"
                    + " g gb gbit gbits gibit:1073741824"));

    private Quantities() {}

    /**
     * The number in the unit's base form.
     *
     * @throws InputException whose message, which follows the value in a sentence, says what to write instead
     */
    public static double parse(String written, String unit) {
        if (isBare(written)) {
            return Double.parseDouble(written);
        }
        String text = tidy(written);
        if (text.length() > LONGEST) {
            throw notANumber(unit);
        }
        Matcher coded = LETTER_AS_POINT.matcher(text);
        if (Numbers.SI_UNITS.contains(unit) && coded.matches()) {
            text = "0" + coded.group(1) + "." + coded.group(3) + coded.group(2) + coded.group(4);
        }
        Matcher plain = PLAIN.matcher(text);
        if (!plain.matches()) {
            throw notANumber(unit);
        }
        BigDecimal number = decimal(plain.group(1), unit);
        if (plain.group(2) != null) {
            number = divided(number, plain.group(2), unit);
        }
        double value = scaled(number, plain.group(3), unit).doubleValue();
        if (!Double.isFinite(value)) {
            throw new InputException("is too large; give a finite number");
        }
        return value;
    }

    /** Only digits and at most one point between them, as most cells are. */
    private static boolean isBare(String written) {
        int points = 0;
        for (int i = 0; i < written.length(); i++) {
            char c = written.charAt(i);
            boolean point = c == '.' && i > 0 && i < written.length() - 1;
            if (point ? ++points > 1 : c < '0' || c > '9') {
                return false;
            }
        }
        return !written.isEmpty() && written.length() <= EXACT_DIGITS;
    }

    private static String tidy(String written) {
        String text = written.replace('º', '°');
        if (text.chars().anyMatch(c -> c > 127)) {
            text = Normalizer.normalize(text, Normalizer.Form.NFKC)
                    .replace('−', '-')
                    .replace('⁄', '/');
        }
        return SPACES.matcher(text.strip()).replaceAll("");
    }

    private static BigDecimal decimal(String digits, String unit) {
        String plain = digits;
        if (GROUPED.matcher(digits).matches()) {
            // Nobody gives hundreds of hours to three decimals, and an MTBF is often written as 500,000.
            boolean whole =
                    unit.equals("count") || unit.equals("bits") || (unit.equals("h") && digits.indexOf(',') == 3);
            if (!whole && digits.indexOf(',') == digits.lastIndexOf(',') && digits.indexOf('.') < 0) {
                throw new InputException("could be " + digits.replace(",", "") + " or " + digits.replace(',', '.')
                        + "; write the one that is meant");
            }
            plain = digits.replace(",", "");
        }
        try {
            return new BigDecimal(plain.replace(',', '.'));
        } catch (NumberFormatException e) {
            throw notANumber(unit);
        }
    }

    private static BigDecimal divided(BigDecimal number, String divisor, String unit) {
        BigDecimal by = new BigDecimal(divisor);
        if (by.signum() == 0) {
            throw notANumber(unit);
        }
        return number.divide(by, MathContext.DECIMAL128);
    }

    private static BigDecimal scaled(BigDecimal number, String suffix, String unit) {
        if (suffix.isEmpty()) {
            return number;
        }
        String lower = suffix.toLowerCase(Locale.ROOT);
        Pattern spelling = SPELLINGS.get(unit);
        String multiple = MULTIPLES.getOrDefault(unit, Map.of()).get(lower);
        if (spelling != null) {
            Integer exponent = exponent(spelling.matcher(suffix).replaceFirst(""), unit);
            if (exponent != null) {
                return number.scaleByPowerOfTen(exponent);
            }
        } else if (unit.equals("°C")) {
            return celsius(number, lower.replace("°", "").replaceFirst("^deg(rees)?", ""));
        } else if (unit.equals("bits") && suffix.endsWith("B")) {
            throw new InputException("could be bytes or bits; write it in bits, such as \"64 Kbit\"");
        } else if (multiple != null) {
            String[] ratio = (multiple + "/1").split("/", -1);
            return divided(number.multiply(new BigDecimal(ratio[0])), ratio[1], unit);
        } else if (plainUnit(lower).equals(plainUnit(tidy(unit)))) {
            return number;
        }
        throw wrongUnit(suffix, unit);
    }

    private static @Nullable Integer exponent(String prefix, String unit) {
        if (!prefix.equalsIgnoreCase("m")) {
            return PREFIXES.get(prefix.toLowerCase(Locale.ROOT));
        }
        // Nobody means millihertz; but capitals in an export can turn milli into what reads as mega.
        if (prefix.equals("M") && !unit.equals("Ω") && !unit.equals("Hz") && !unit.equals("W")) {
            throw new InputException("has the prefix M (mega); write m for milli or u for micro");
        }
        return prefix.equals("M") || unit.equals("Hz") ? 6 : -3;
    }

    private static BigDecimal celsius(BigDecimal number, String scale) {
        return switch (scale) {
            case "", "c" -> number;
            case "k" -> number.subtract(new BigDecimal("273.15"));
            case "f" -> number.subtract(BigDecimal.valueOf(32)).divide(new BigDecimal("1.8"), MathContext.DECIMAL128);
            default -> throw wrongUnit(scale, "°C");
        };
    }

    private static String plainUnit(String unit) {
        return unit.toLowerCase(Locale.ROOT)
                .replace("°", "")
                .replace("^", "")
                .replace('μ', 'u')
                .replace("k/w", "c/w");
    }

    private static InputException wrongUnit(String suffix, String unit) {
        return new InputException("has the unknown unit " + Names.quote(suffix) + "; give " + wanted(unit));
    }

    private static InputException notANumber(String unit) {
        return new InputException("is not a number; give " + wanted(unit));
    }

    private static String wanted(String unit) {
        return switch (unit) {
            case "" -> "a plain number";
            case "count" -> "a whole number";
            case "ratio" -> "a ratio such as 0.5 or 50%";
            default -> "a number in " + unit;
        };
    }

    private static Pattern suffix(String spellings) {
        return Pattern.compile("(?:" + spellings + ")$", Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }

    private static Map<String, String> multiples(String groups) {
        Map<String, String> multiples = new HashMap<>();
        for (String group : groups.split("; ", -1)) {
            int colon = group.indexOf(':');
            for (String spelling : group.substring(0, colon).split(" ", -1)) {
                multiples.put(spelling, group.substring(colon + 1));
            }
        }
        return multiples;
    }
}
