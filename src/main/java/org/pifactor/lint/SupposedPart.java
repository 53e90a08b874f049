package org.pifactor.lint;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pifactor.facts.Part;
import org.pifactor.pack.InputSpec;
import org.pifactor.pack.Model;
import org.pifactor.pack.PartType;
import org.pifactor.pack.RuleText;
import org.pifactor.pack.Stage;
import org.pifactor.pack.TableData;
import org.pifactor.text.Names;

/**
 * Searches for a part of which something is true, such as that two rules both match it. The part takes on a type, a
 * model or a value only when a condition asks for one, and every answer that could matter is tried in turn.
 */
final class SupposedPart {
    private static final int MOST_TRIES = 5000;
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w.\"])-?(\\d+(\\.\\d+)?|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern TEXT = Pattern.compile("\"([^\"]*)\"");
    private static final List<Boolean> YES_OR_NO = List.of(true, false);

    /** How a search ended. {@code example} describes the part that was found. */
    record Outcome(Optional<String> example, boolean impossible) {}

    private static final class Choice {
        final List<?> options;
        int taken;

        Choice(List<?> options) {
            this.options = options;
        }
    }

    private final Inspection inspection;
    private final Stage stage;
    private final List<Double> numbers;
    private final List<String> texts = new ArrayList<>(List.of("", "some other text"));
    private final List<String> holders;
    private final Map<String, Choice> choices = new LinkedHashMap<>();
    private final Part part = (Part) Proxy.newProxyInstance(
            Part.class.getClassLoader(),
            new Class<?>[] {Part.class},
            (proxy, method, arguments) -> answer(method.getName(), arguments == null ? new Object[0] : arguments));
    private boolean complete;

    private SupposedPart(Inspection inspection, Stage stage, Collection<RuleText> rules) {
        this.inspection = inspection;
        this.stage = stage;
        TreeSet<Double> edges = new TreeSet<>(List.of(1.0));
        String conditions =
                String.join(",", rules.stream().map(RuleText::condition).toList());
        NUMBER.matcher(TEXT.matcher(conditions).replaceAll("")).results().forEach(found -> {
            double edge = Double.parseDouble(found.group());
            double hair = Math.max(1e-30, 1e-6 * Math.abs(edge));
            edges.addAll(List.of(edge - hair, edge, edge + hair));
        });
        TEXT.matcher(conditions).results().forEach(found -> texts.add(found.group(1)));
        edges.add(2 * edges.last());
        numbers = List.copyOf(edges);
        List<String> named = inspection.types.stream()
                .map(PartType::name)
                .filter(name -> conditions.contains(Names.quote(name)))
                .toList();
        holders = Stream.concat(Stream.of(""), named.isEmpty() ? Stream.of("some holder") : named.stream())
                .toList();
    }

    /** {@code rules} are all those that the goal tries. */
    static Outcome search(
            Inspection inspection, Stage stage, Collection<RuleText> rules, Predicate<SupposedPart> goal) {
        SupposedPart supposed = new SupposedPart(inspection, stage, rules);
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            supposed.complete = false;
            if (goal.test(supposed)) {
                return new Outcome(Optional.of(supposed.toString()), false);
            }
            if (!supposed.next()) {
                return new Outcome(Optional.empty(), true);
            }
        }
        return new Outcome(Optional.empty(), false);
    }

    /** A test that only Drools can read is taken to hold. */
    boolean matches(RuleText rule) {
        return rule.matchesPart()
                && rule.tests().stream()
                        .allMatch(test ->
                                test.test().map(direct -> direct.test(part)).orElse(true));
    }

    /** From here on, an input that nothing has asked after is there, as defaults would make it. */
    boolean lacksNothingMore() {
        complete = true;
        return true;
    }

    /** Whether the factor is in an equation that this stage may work for the part. */
    boolean needs(String factor) {
        List<Model> models = inspection.book.modelsInForce().values().stream()
                .filter(model ->
                        model.isFor(type()) && model.equation().symbols().contains(factor))
                .toList();
        if (models.isEmpty()) {
            return false;
        }
        Model described = model();
        boolean keepsIt = described != null && models.contains(described);
        return (keepsIt && stage == Stage.STRESS)
                || inspection.pickers(stage).stream()
                        .filter(rule -> (keepsIt && rule.action().contains("useModel($part.getModel())"))
                                || models.stream().anyMatch(model -> inspection.picks(rule, model)))
                        .anyMatch(this::matches);
    }

    /** As the first question, it spares the search all other types. */
    boolean isA(PartType type) {
        return choose("type", List.of(type)).name().equals(type.name());
    }

    PartType type() {
        return choose("type", inspection.types);
    }

    @Nullable
    Model model() {
        List<Model> models = inspection.describedModels(type());
        boolean picked = !models.isEmpty() && (stage != Stage.DESCRIBE || choose("picked", YES_OR_NO));
        return picked ? choose("model", models) : null;
    }

    private Object answer(String method, Object[] arguments) {
        String input = arguments.length == 0 ? "" : arguments[0].toString();
        return switch (method) {
            case "getType" -> type().name();
            case "getFamily" -> type().family();
            case "getModel" -> Optional.ofNullable(model()).map(Model::name).orElse("");
            case "getSection" ->
                Optional.ofNullable(model()).map(Model::section).orElse("");
            case "getInside" -> choose("inside", holders);
            case "has" -> has(input, !complete);
            case "stated", "given", "flag" -> has(input, false) && choose(method + " " + input, YES_OR_NO);
            case "number" -> value(input) instanceof Double number ? number : Double.NaN;
            case "text" -> text(input);
            case "factor" -> choose("factor " + input, numbers);
            case "is" -> is(input, (String[]) arguments[1]);
            case "listed" -> listed(input, (String[]) arguments[1]);
            case "lookUp", "capture" -> choose(method + Arrays.toString(arguments), texts);
            default -> choose(method + Arrays.toString(arguments), YES_OR_NO);
        };
    }

    private boolean has(String input, boolean mayLack) {
        boolean declared = type().inputs().containsKey(input) || input.equals("type") || input.equals(RuleText.MODEL);
        return declared && choose("has " + input, mayLack ? YES_OR_NO : List.of(true));
    }

    /** Null if the part lacks it; empty if it is of a kind whose values cannot be listed. */
    private @Nullable Object value(String input) {
        InputSpec spec = type().inputs().get(input);
        if (input.equals("type")) {
            return type().name();
        }
        if (!has(input, false)) {
            return null;
        }
        if (spec != null && spec.kind() == InputSpec.Kind.NUMBER) {
            int first = complete ? Math.abs(Collections.binarySearch(numbers, spec.min()) + 1) : 0;
            List<Double> possible = numbers.subList(first, numbers.size());
            return choose("= " + input, possible.isEmpty() ? List.of(spec.min() + 1) : possible);
        }
        return spec != null
                        && spec.kind() == InputSpec.Kind.KEYWORD
                        && !spec.values().isEmpty()
                ? choose("= " + input, spec.values())
                : "";
    }

    private String text(String input) {
        Object value = value(input);
        if (value instanceof String keyword && !keyword.isEmpty()) {
            return keyword;
        }
        return value == null ? "" : choose("text " + input, texts);
    }

    /** The keyword, then those that it is like. */
    private Stream<String> likes(String input, String keyword) {
        InputSpec spec = type().inputs().get(input);
        return Stream.iterate(keyword, Objects::nonNull, each -> spec == null ? null : spec.likeOf(each));
    }

    private boolean is(String input, String[] keywords) {
        Object value = value(input);
        if (value instanceof String keyword && !keyword.isEmpty()) {
            return likes(input, keyword)
                    .anyMatch(each -> Arrays.stream(keywords).anyMatch(each::equalsIgnoreCase));
        }
        return value != null && choose("is " + input + Arrays.toString(keywords), YES_OR_NO);
    }

    private boolean listed(String name, String[] inputs) {
        TableData table = inspection.book.tables().get(name);
        if (table != null
                && inputs.length == 1
                && table.keyColumns().size() == 1
                && value(inputs[0]) instanceof String keyword
                && !keyword.isEmpty()) {
            return likes(inputs[0], keyword).anyMatch(each -> !table.find(each).isEmpty());
        }
        return choose("listed " + name, YES_OR_NO);
    }

    @SuppressWarnings("unchecked") // A question is always asked with options of one type.
    private <T> T choose(String question, List<T> options) {
        Choice choice = choices.computeIfAbsent(question, key -> new Choice(options));
        return (T) choice.options.get(choice.taken);
    }

    /** Moves on to the next answer of the last question that has one, and forgets the questions after it. */
    private boolean next() {
        List<String> questions = new ArrayList<>(choices.keySet());
        for (int i = questions.size() - 1; i >= 0; i--) {
            Choice choice = Objects.requireNonNull(choices.get(questions.get(i)));
            if (++choice.taken < choice.options.size()) {
                return true;
            }
            choices.remove(questions.get(i));
        }
        return false;
    }

    /** Such as: type capacitor, model "10.1", style CDR. */
    @Override
    public String toString() {
        List<String> traits = new ArrayList<>(List.of("type " + type().name()));
        choices.forEach((question, choice) -> {
            Object answer = choice.options.get(choice.taken);
            if (answer instanceof Model model) {
                traits.add("model " + Names.quote(model.name()));
            } else if (question.startsWith("= ") && answer instanceof String keyword) {
                traits.add(question.substring(2) + " " + keyword);
            }
        });
        return String.join(", ", traits);
    }
}
