package org.pifactor.bom.words;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pifactor.text.Names;
import org.pifactor.text.Numbers;

/**
 * The designators in a cell: {@code R1, R2}, {@code R1 R2}, {@code R1-R4}, {@code R1..4}.
 *
 * @param fromRanges how many of the names came from ranges
 * @param problem why a range was left as it was written; empty if none was
 */
public record Designators(List<String> names, int fromRanges, String problem) {
    /** The limit for one cell. */
    public static final int MOST_FROM_RANGES = 10_000;

    private static final Pattern SHAPE =
            Pattern.compile("[#*]?\\d{0,2}\\p{L}[\\p{L}_$-]{0,19}(?:\\d{1,9}[\\w.]{0,8}|\\?)\\*?");
    private static final Pattern COMMAS = Pattern.compile("[,;、]");
    private static final Pattern DASH = Pattern.compile("(?i)(?:(?<=\\d)|(?<=\\d_?[a-z]{1,8})(?=[^-]|-\\p{L}{1,8}\\d))"
            + " ?(?:\\.{2,3}|[-~‐‑–—−…〜～÷]| to | thru | through | bis | à ) ?(?=\\S{0,30}\\d)");
    private static final Pattern RANGE =
            Pattern.compile("([^-]{0,29}[^-\\d])(\\d{1,18})-(\\1)?(\\d{1,18})", Pattern.CASE_INSENSITIVE);

    // The channel of a repeated sheet follows the number, as in R5_A..R8_A.
    private static final Pattern CHANNEL_RANGE = Pattern.compile(
            "(\\p{L}{1,30})(\\d{1,18})(?=\\D)([\\w.]{1,12})-(\\1)(\\d{1,18})\\3", Pattern.CASE_INSENSITIVE);
    private static final Pattern OVER_CHANNELS = Pattern.compile("(\\p{L}{1,30}\\d{1,9}_\\w{0,8}?)([A-Z])-\\1([A-Z])");
    private static final Pattern ENDLESS = Pattern.compile("\\p{L}{1,30}\\d{1,18}-\\p{L}{0,30}\\d{19,}+");

    // In "C1,4,7-9" the letters are written once.
    private static final Pattern PLAIN = Pattern.compile("([A-Z]{1,3})\\d{1,4}(?:-[A-Z]{0,3}\\d{1,4})?");
    private static final Pattern NUMBERS = Pattern.compile("\\d{1,4}(?:-\\d{1,4})?");

    public static Designators parse(String cell) {
        return parse(cell, -1);
    }

    /** The quantity, if there is one, settles whether {@code J1-2} is a range and {@code RESET BOOT} two names. */
    public static Designators parse(String cell, long quantity) {
        if (isSimple(cell)) {
            return new Designators(cell.isEmpty() ? List.of() : List.of(cell), 0, "");
        }
        String text = Normalizer.normalize(cell, Normalizer.Form.NFKC);
        List<String> words = words(DASH.matcher(text).replaceAll("-"), quantity);
        List<String> names = new ArrayList<>();
        String problem = "";
        int fromRanges = 0;
        for (String word : words) {
            Matcher channels = OVER_CHANNELS.matcher(word);
            if (channels.matches() && channels.group(2).compareTo(channels.group(3)) < 0) {
                for (char channel = channels.group(2).charAt(0);
                        channel <= channels.group(3).charAt(0);
                        channel++) {
                    names.add(channels.group(1) + channel);
                    fromRanges++;
                }
                continue;
            }
            Matcher channel = CHANNEL_RANGE.matcher(word);
            String suffix = channel.matches() ? channel.group(3) : "";
            Matcher range = RANGE.matcher(suffix.isEmpty() ? word : channel.replaceFirst("$1$2-$4$5"));
            if (ENDLESS.matcher(word).matches()) {
                problem = tooLong(word);
                names.add(word);
                continue;
            }
            if (word.indexOf('-') < 0 || !range.matches() || (range.group(3) == null && words.size() == quantity)) {
                names.add(word);
                continue;
            }
            long first = Long.parseLong(range.group(2));
            long last = Long.parseLong(range.group(4));
            if (last < first && range.group(3) == null) {
                names.add(word);
            } else if (last < first) {
                problem = "the range " + Names.quote(word) + " runs backwards; write the lower number first";
                names.add(word);
            } else if (last - first >= MOST_FROM_RANGES - fromRanges) {
                problem = tooLong(word);
                names.add(word);
            } else {
                for (long number = first; number <= last; number++) {
                    String digits = Long.toString(number);
                    int padding = Math.max(0, range.group(2).length() - digits.length());
                    names.add(range.group(1) + "0".repeat(padding) + digits + suffix);
                    fromRanges++;
                }
            }
        }
        return new Designators(names, fromRanges, problem);
    }

    private static String tooLong(String range) {
        return "the range " + Names.quote(range) + " is over the limit of " + Numbers.grouped(MOST_FROM_RANGES)
                + " designators from ranges on a line; check it, or give a name and a quantity";
    }

    private static boolean isSimple(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) > 'z' || !Character.isLetterOrDigit(cell.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    private static List<String> words(String text, long quantity) {
        List<String> words = new ArrayList<>();
        for (String piece : COMMAS.split(text, -1)) {
            List<String> inside = new ArrayList<>(List.of(piece.strip().split("[ /]", -1)));
            inside.removeAll(List.of("", "&", "and"));
            long shaped = inside.stream().filter(Designators::isShaped).count();
            boolean counted = inside.size() == quantity && piece.length() == text.length() && !piece.contains("/");
            Matcher before = PLAIN.matcher(words.isEmpty() ? "" : words.get(words.size() - 1));
            if (NUMBERS.matcher(piece.strip()).matches() && before.matches()) {
                words.add(before.group(1) + piece.strip());
            } else if (inside.size() < 2
                    || (shaped > 1 && 2 * shaped >= inside.size())
                    || (counted && isCapitals(piece))) {
                words.addAll(inside);
            } else {
                words.add(piece.strip());
            }
        }
        return words;
    }

    private static boolean isCapitals(String text) {
        return text.equals(text.toUpperCase(Locale.ROOT));
    }

    /** Whether a word is letters and a number, or a range of such. */
    public static boolean isShaped(String word) {
        return isUsual(word)
                || SHAPE.matcher(word).matches()
                || (word.indexOf('-') > 0
                        && Stream.of(RANGE, CHANNEL_RANGE, OVER_CHANNELS, ENDLESS)
                                .anyMatch(range -> range.matcher(word).matches()));
    }

    /** A few capitals and a number, as nearly all are; that spares the patterns. */
    private static boolean isUsual(String word) {
        int at = 0;
        while (at < word.length() && word.charAt(at) >= 'A' && word.charAt(at) <= 'Z') {
            at++;
        }
        int letters = at;
        while (at < word.length() && word.charAt(at) >= '0' && word.charAt(at) <= '9') {
            at++;
        }
        return at == word.length() && letters > 0 && letters <= 3 && at > letters && at - letters <= 9;
    }

    /** The names in the ref that a reader gave an item. */
    public static List<String> ofRef(String ref) {
        return ref.indexOf(',') < 0 ? List.of(ref) : List.of(ref.split(", ", -1));
    }

    /** Whether most of a cell's names look like designators. */
    public static boolean isList(String cell) {
        if (isSimple(cell)) {
            return isShaped(cell);
        }
        List<String> words = words(DASH.matcher(cell).replaceAll("-"), -1);
        return 2 * words.stream().filter(Designators::isShaped).count() > words.size();
    }

    /** What rules see of a designator. */
    public static String letters(String name) {
        int end = 0;
        while (end < name.length() && Character.isLetter(name.charAt(end))) {
            end++;
        }
        return key(name.substring(0, end));
    }

    /** The form in which designators are compared. */
    public static String key(String name) {
        return name.toUpperCase(Locale.ROOT);
    }
}
