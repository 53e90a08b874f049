package org.pifactor.pack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pifactor.design.InputException;
import org.pifactor.design.Item;
import org.pifactor.text.Names;
import org.pifactor.text.Node;
import org.pifactor.text.Numbers;
import org.pifactor.text.Quantities;

/** What an input may be: its unit and range, or its keywords. */
public final class InputSpec {
    /** The kinds of value. */
    public enum Kind {
        NUMBER,
        KEYWORD,
        TEXT,
        FLAG,
        LIST;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static final List<String> KEYS = List.of(
            "name",
            "for",
            "about",
            "unit",
            "min",
            "above",
            "max",
            "typical",
            "values",
            "aliases",
            "like",
            "kind",
            "inherited",
            "derived",
            "suffix",
            "replaces",
            "except",
            "adds_to",
            "alternatives",
            "qualifiers",
            "implies_type");
    private static final double ABSOLUTE_ZERO = -273;
    private static final Set<String> YES = Set.of("yes", "true", "y", "1");
    private static final Set<String> NO = Set.of("no", "false", "n", "0");

    private static final Pattern NUMBERED = Pattern.compile("(\\D+)(\\d+)");

    private final Node node;
    private final String name;
    private final Kind kind;
    private final String unit;
    private final String suffix;
    private final List<String> alternatives;
    private final String impliedType;
    private final double min;
    private final double max;
    private final boolean minExcluded;
    private final boolean derived;
    private final List<String> values = new ArrayList<>();
    private final Map<String, String> spellings = new HashMap<>();
    private final Map<String, String> likes = new HashMap<>();

    /** A declaration, laid over an earlier one of the same input. */
    InputSpec(Node declared, @Nullable InputSpec earlier) {
        declared.only(KEYS);
        node = earlier == null
                ? declared
                : declared.holding(keptFrom(earlier, declared)).with(declared.fields());
        name = node.get("name").text().intern();
        if (!name.equals(Item.inputName(name))) {
            throw node.error("the input " + Names.quote(name) + " must be written " + Item.inputName(name));
        }
        String written = kindOf(declared, earlier);
        kind = Keywords.parse(Kind.class, "kind of input", written, node.place());
        unit = node.text("unit", "");
        derived = node.flag("derived");
        suffix = node.text("suffix", "");
        alternatives = node.texts("alternatives");
        impliedType = node.text("implies_type", "");
        minExcluded = node.find("above").isPresent()
                || (unit.equals("°C") && node.find("min").isEmpty());
        min = node.number("above", node.number("min", unit.equals("°C") ? ABSOLUTE_ZERO : 0));
        max = node.number("max", Double.POSITIVE_INFINITY);
        if (earlier != null && earlier.kind == kind && !node.flag("replaces")) {
            values.addAll(earlier.values);
            spellings.putAll(earlier.spellings);
            likes.putAll(earlier.likes);
        }
        addKeywords();
        node.find("like").map(Node::fields).orElse(Map.of()).forEach(this::addLike);
    }

    private static String kindOf(Node declared, @Nullable InputSpec earlier) {
        String implied = earlier == null ? "" : earlier.kind.toString();
        if (declared.find("unit").isPresent()) {
            implied = "number";
        } else if (declared.find("values").isPresent() && !implied.equals("list")) {
            implied = "keyword";
        }
        return declared.text("kind", implied);
    }

    /** All that the new declaration does not restate, but for a range in another unit. Keywords are added to. */
    private static Map<String, Node> keptFrom(InputSpec earlier, Node declared) {
        Map<String, Node> kept = new HashMap<>(earlier.node.fields());
        kept.keySet().removeAll(List.of("values", "aliases", "like", "replaces"));
        if (declared.find("min").or(() -> declared.find("above")).isPresent()) {
            kept.keySet().removeAll(List.of("min", "above"));
        }
        if (!declared.text("unit", earlier.unit).equals(earlier.unit)
                || !kindOf(declared, earlier).equalsIgnoreCase(earlier.kind.toString())) {
            kept.keySet().removeAll(List.of("unit", "min", "above", "max", "typical"));
        }
        return kept;
    }

    private void addLike(String keyword, Node other) {
        for (String named : List.of(keyword, other.text())) {
            if (!values.contains(named)) {
                throw other.error("\"like\" names " + Names.quote(named) + ", which is not among the values; "
                        + Names.suggest(named, values));
            }
        }
        for (String next = other.text(); next != null; next = likes.get(next)) {
            if (next.equals(keyword)) {
                throw other.error(Names.quote(keyword) + " would be like itself; name a keyword that has tables");
            }
        }
        likes.put(keyword, other.text());
    }

    /** The keyword whose rows, columns and rules this one takes where it has none of its own. */
    public @Nullable String likeOf(String keyword) {
        return likes.get(keyword);
    }

    public boolean hasLikes() {
        return !likes.isEmpty();
    }

    /** Where it was last declared. */
    public String place() {
        return node.place();
    }

    /** Keeps the order that the declaration gives, and puts inherited keywords that it leaves out after them. */
    private void addKeywords() {
        List<String> own = node.texts("values");
        if (!own.isEmpty() && !values.containsAll(own)) {
            values.removeAll(own);
            values.addAll(0, own);
        }
        for (String value : own) {
            spellings.put(Names.fold(value), value.intern());
            spellings.put(value, value.intern());
        }
        node.find("aliases").map(Node::fields).orElse(Map.of()).forEach((alias, target) -> {
            if (!values.contains(target.text())) {
                throw target.error("the alias " + Names.quote(alias) + " stands for " + target
                        + ", which is not a value; " + Names.suggest(target.text(), values));
            }
            spellings.put(Names.fold(alias), target.text());
        });
    }

    public String name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    public String unit() {
        return unit;
    }

    public String about() {
        return node.text("about", "");
    }

    public List<String> values() {
        return List.copyOf(values);
    }

    public double min() {
        return min;
    }

    public double max() {
        return max;
    }

    public boolean whole() {
        return unit.equals("count") || unit.equals("bits");
    }

    /** The low and high of the plausible range; empty if the pack states none. */
    public List<Double> typical() {
        return node.items("typical").stream().map(Node::number).toList();
    }

    public boolean inherited() {
        return node.flag("inherited");
    }

    /** The inherited input that this one is added to, on its way through the tree; empty if there is none. */
    public String addsTo() {
        return node.text("adds_to", "");
    }

    /** The inputs that say the same in other terms. */
    public List<String> alternatives() {
        return alternatives;
    }

    /** The inputs that belong with this one or an alternative, and so come from the same place. */
    public List<String> qualifiers() {
        return node.texts("qualifiers");
    }

    /** The type of a line that gives this input or an alternative, and is not recognised; empty if there is none. */
    public String impliedType() {
        return impliedType;
    }

    /** Whether only rules may set it. */
    public boolean derived() {
        return derived;
    }

    /** What may be given, in words. */
    public String allowed() {
        return switch (kind) {
            case NUMBER -> (whole() ? "a whole number " : "") + range() + (unit.equals("count") ? "" : " " + unit);
            case KEYWORD -> String.join(", ", values);
            case LIST -> values.isEmpty() ? "a list" : "a list of: " + String.join(", ", values);
            case FLAG -> "yes, no";
            case TEXT -> "text";
        };
    }

    private String range() {
        String low = (minExcluded ? "above " : "from ") + Numbers.show(min);
        return Double.isInfinite(max) ? low : low + " to " + Numbers.show(max);
    }

    /**
     * The value in its declared form: a Double, a String, a Boolean or a list of strings.
     *
     * @throws InputException naming the input, the value and the remedy
     */
    public Object parse(Object given) {
        // Asking whether a thing is a list is slow when it is not, so the usual kinds come first.
        if (!(given instanceof String || given instanceof Number) && given instanceof List<?> && kind != Kind.LIST) {
            throw bad(given, "is a list; give a single value");
        }
        return switch (kind) {
            case NUMBER -> number(given);
            case KEYWORD -> keyword(written(given));
            case TEXT -> written(given).strip();
            case FLAG -> flag(given);
            case LIST -> list(given);
        };
    }

    /** What was given, by input: this one, and for a keyword followed by digits also the one that takes those. */
    public Map<String, Object> split(Object given) {
        if (suffix.isEmpty() || !(given instanceof String text) || keywordOf(text) != null) {
            return Map.of(name, given);
        }
        Matcher numbered = NUMBERED.matcher(Names.fold(text));
        return numbered.matches() && keywordOf(numbered.group(1)) != null
                ? Map.of(name, numbered.group(1), suffix, numbered.group(2))
                : Map.of(name, given);
    }

    /** The keyword as declared, or null if it is not one. */
    public @Nullable String keywordOf(String written) {
        String exact = spellings.get(written);
        return exact != null ? exact : spellings.get(Names.fold(written));
    }

    private static String written(Object given) {
        return given instanceof Double number ? Numbers.show(number, 15) : given.toString();
    }

    private double number(Object given) {
        double number;
        try {
            number = given instanceof Number plain ? plain.doubleValue() : Quantities.parse(given.toString(), unit);
        } catch (InputException e) {
            throw bad(given, String.valueOf(e.getMessage()));
        }
        if (!Double.isFinite(number)) {
            throw bad(given, "is not a finite number; give one");
        }
        if (number < min
                || number > max
                || (minExcluded && number == min)
                || (whole() && number != Math.rint(number))) {
            throw bad(given, "is out of range; it must be " + allowed().strip());
        }
        return number + 0.0; // Turns -0 into 0.
    }

    private String keyword(String written) {
        String keyword = keywordOf(written);
        if (keyword == null) {
            // A near miss among short codes is as likely wrong as right, so all are listed.
            String all = "use one of: " + String.join(", ", values);
            throw bad(written, "is unknown; " + (written.length() < 4 ? all : Names.suggest(written, values, all)));
        }
        return keyword;
    }

    private boolean flag(Object given) {
        String folded = Names.fold(written(given));
        if (!YES.contains(folded) && !NO.contains(folded)) {
            throw bad(given, "is neither yes nor no; write one of them");
        }
        return YES.contains(folded);
    }

    private List<String> list(Object given) {
        List<?> items = given instanceof List<?> list
                ? list
                : Arrays.asList(written(given).split("[,;]", -1));
        return items.stream()
                .map(item -> written(item).strip())
                .filter(item -> !item.isEmpty())
                .map(item -> values.isEmpty() ? item : keyword(item))
                .toList();
    }

    private InputException bad(Object given, String complaint) {
        return new InputException(name + " " + Names.quote(given) + " " + complaint);
    }
}
