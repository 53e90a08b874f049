package org.pifactor.drools;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.pifactor.facts.Part;

/**
 * Turns the usual forms of a constraint into direct calls on the part: properties against texts, the yes-or-no
 * methods, numbers against numbers, and {@code ! && ||}. Any other constraint is left to Drools to interpret.
 */
public final class Conditions {
    /** The constraint is not of a usual form. */
    private static final class Unusual extends Exception {
        private static final long serialVersionUID = 1L;

        Unusual() {
            super(null, null, false, false);
        }
    }

    private record OneOf(String property, Function<Part, String> getter, Set<String> texts) implements Predicate<Part> {
        @Override
        public boolean test(Part part) {
            return texts.contains(getter.apply(part));
        }
    }

    private static final Map<String, Function<Part, String>> PROPERTIES = Map.of(
            "type",
            Part::getType,
            "family",
            Part::getFamily,
            "model",
            Part::getModel,
            "section",
            Part::getSection,
            "inside",
            Part::getInside);

    private final String text;
    private int at;

    private Conditions(String text) {
        this.text = text;
    }

    public static Optional<Predicate<Part>> of(String constraint) {
        Conditions parser = new Conditions(constraint.strip());
        try {
            Predicate<Part> condition = parser.anyOf();
            return parser.at == parser.text.length() ? Optional.of(condition) : Optional.empty();
        } catch (Unusual | NumberFormatException e) {
            return Optional.empty();
        }
    }

    private Predicate<Part> anyOf() throws Unusual {
        Predicate<Part> first = allOf();
        if (!take("||")) {
            return first;
        }
        Predicate<Part> rest = anyOf();
        // Drools writes `type in ("a", "b")` as a chain of tests, which every part meets.
        if (first instanceof OneOf one && rest instanceof OneOf others && one.property.equals(others.property)) {
            List<String> texts = new ArrayList<>(one.texts);
            texts.addAll(others.texts);
            return new OneOf(one.property, one.getter, new HashSet<>(texts));
        }
        return first.or(rest);
    }

    private Predicate<Part> allOf() throws Unusual {
        Predicate<Part> first = single(false);
        return take("&&") ? first.and(allOf()) : first;
    }

    private Predicate<Part> single(boolean negated) throws Unusual {
        if (take("!")) {
            return single(true).negate();
        }
        if (take("(")) {
            Predicate<Part> inner = anyOf();
            expect(")");
            return inner;
        }
        String name = word();
        return switch (name) {
            case "has", "stated", "flag", "chosen", "given" -> question(name, only(arguments()));
            case "is", "listed", "says" -> question(name, arguments());
            default -> {
                // Whether ! binds before or after a comparison is for Drools to say.
                if (negated) {
                    throw new Unusual();
                }
                yield name.equals("number") || name.equals("factor") ? comparison(number(name)) : equality(name);
            }
        };
    }

    private static Predicate<Part> question(String method, String name) {
        return switch (method) {
            case "has" -> part -> part.has(name);
            case "stated" -> part -> part.stated(name);
            case "flag" -> part -> part.flag(name);
            case "chosen" -> part -> part.chosen(name);
            default -> part -> part.given(name);
        };
    }

    private static Predicate<Part> question(String method, List<String> arguments) throws Unusual {
        String first = arguments.get(0);
        String[] rest = arguments.subList(1, arguments.size()).toArray(new String[0]);
        if (method.equals("says")) {
            String pattern = only(List.of(rest));
            return part -> part.says(first, pattern);
        }
        return method.equals("is") ? part -> part.is(first, rest) : part -> part.listed(first, rest);
    }

    private Predicate<Part> equality(String written) throws Unusual {
        String name =
                written.startsWith("get") && take("()") ? written.substring(3).toLowerCase(Locale.ROOT) : written;
        Function<Part, String> getter = PROPERTIES.get(name);
        if (getter == null) {
            return sameText(text(name));
        }
        boolean unequal = take("!=");
        boolean single = unequal || take("==");
        boolean negated = unequal || (!single && take("not "));
        if (!single) {
            expect("in");
        }
        OneOf test = new OneOf(name, getter, new HashSet<>(single ? List.of(quoted()) : arguments()));
        return negated ? test.negate() : test;
    }

    /** A cell or an input's text, against a property, another such text or a quoted one. */
    private Predicate<Part> sameText(Function<Part, String> left) throws Unusual {
        boolean equal = take("==");
        if (!equal) {
            expect("!=");
        }
        Function<Part, String> right = text(word());
        return part -> left.apply(part).equals(right.apply(part)) == equal;
    }

    private Function<Part, String> text(String word) throws Unusual {
        Function<Part, String> property = PROPERTIES.get(word);
        if (property != null) {
            return property;
        }
        if (word.isEmpty()) {
            String literal = quoted();
            return part -> literal;
        }
        List<String> arguments = arguments();
        if (word.equals("text") && arguments.size() == 1) {
            return part -> part.text(arguments.get(0));
        }
        if (word.equals("lookUp") && arguments.size() == 3) {
            return part -> part.lookUp(arguments.get(0), arguments.get(1), arguments.get(2));
        }
        throw new Unusual();
    }

    private Predicate<Part> comparison(ToDoubleFunction<Part> left) throws Unusual {
        for (String operator : List.of("==", "!=", "<=", ">=", "<", ">")) {
            if (take(operator)) {
                ToDoubleFunction<Part> right = number(word());
                return switch (operator) {
                    case "==" -> part -> left.applyAsDouble(part) == right.applyAsDouble(part);
                    case "!=" -> part -> left.applyAsDouble(part) != right.applyAsDouble(part);
                    case "<=" -> part -> left.applyAsDouble(part) <= right.applyAsDouble(part);
                    case ">=" -> part -> left.applyAsDouble(part) >= right.applyAsDouble(part);
                    case "<" -> part -> left.applyAsDouble(part) < right.applyAsDouble(part);
                    default -> part -> left.applyAsDouble(part) > right.applyAsDouble(part);
                };
            }
        }
        throw new Unusual();
    }

    private ToDoubleFunction<Part> number(String word) throws Unusual {
        if (word.equals("number") || word.equals("factor")) {
            String name = only(arguments());
            return word.equals("number") ? part -> part.number(name) : part -> part.factor(name);
        }
        if (word.endsWith("NaN") || word.endsWith("Infinity")) {
            throw new Unusual();
        }
        double constant = Double.parseDouble(word);
        return part -> constant;
    }

    private List<String> arguments() throws Unusual {
        expect("(");
        List<String> arguments = new ArrayList<>();
        do {
            arguments.add(quoted());
        } while (take(","));
        expect(")");
        return arguments;
    }

    private static String only(List<String> arguments) throws Unusual {
        if (arguments.size() != 1) {
            throw new Unusual();
        }
        return arguments.get(0);
    }

    /** Interned, as the names in compiled actions and in packs are, so that they compare at once. */
    private String quoted() throws Unusual {
        expect("\"");
        int end = text.indexOf('"', at);
        if (end < 0 || text.substring(at, end).contains("\\")) {
            throw new Unusual();
        }
        String literal = text.substring(at, end).intern();
        at = end + 1;
        return literal;
    }

    /** A name or a number. */
    private String word() {
        take("this.");
        int start = at;
        while (at < text.length()
                && (Character.isLetterOrDigit(text.charAt(at)) || ".-".indexOf(text.charAt(at)) >= 0)) {
            at++;
        }
        return text.substring(start, at);
    }

    private void expect(String token) throws Unusual {
        if (!take(token)) {
            throw new Unusual();
        }
    }

    private boolean take(String token) {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        boolean found = text.startsWith(token, at);
        at += found ? token.length() : 0;
        return found;
    }
}
