package org.pifactor.pack;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pifactor.design.InputException;
import org.pifactor.drools.Conditions;
import org.pifactor.drools.DrlOutline;
import org.pifactor.facts.Part;
import org.pifactor.result.Basis;
import org.pifactor.result.Rule;
import org.pifactor.text.Names;

/** A rule as its file has it, and what can be told from that text without running it. */
public final class RuleText {
    /** The name under which {@code useModel} makes its offer. */
    public static final String MODEL = "model";

    /**
     * An offer that the action spells out.
     *
     * @param name the input or factor; empty if the rule builds it as it runs
     * @param end where its statement ends in the action
     */
    public record Offer(String action, String name, int end) {
        public boolean isFactor() {
            return action.equals("choose") || action.equals("assume");
        }
    }

    /** One constraint. {@code test} is empty if only Drools can read it. */
    public record Test(String text, Optional<Predicate<Part>> test) {
        /** Without the inputs that it only asks after, which are optional ones. */
        public Reads valuesRead() {
            return reads(text.replaceAll("\\b(has|stated|flag)\\s*\\(", "("));
        }
    }

    /** What some code names, except where it asks that it be absent. */
    public record Reads(List<String> inputs, List<String> factors) {}

    private static final List<String> ANNOTATIONS = List.of("source", "basis", "replaces", "exceptionTo");
    private static final Pattern SOLE_DEFAULT = Pattern.compile("\\s*\\$\\w+\\.byDefault\\(\"(\\w+)\",[^;]*;\\s*");
    private static final Pattern READ = Pattern.compile("(!\\s*)?(?<![\\w.$])(?:this\\.|\\$part\\.)?(\\w++)"
            + "\\s*\\(\\s*\"([^\"\\n]*+)\"((?:\\s*,\\s*\"[^\"\\n]*+\")*+)");
    private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"");
    private static final Pattern OFFER =
            Pattern.compile("\\.(choose|assume|derive|byDefault|useModel)\\s*\\(\\s*(?:\"([^\"]*)\"\\s*,)?[^;]*");
    private static final Pattern BINDING = Pattern.compile("^\\s*[$\\w]+\\s*:=?\\s*");

    private final Rule rule;
    private final Set<Stage> stages;
    private final DrlOutline.Entry entry;
    private final Lazy<Reads> conditionReads = new Lazy<>(() -> reads(condition()));
    private final Lazy<List<Offer>> offers = new Lazy<>(this::readOffers);
    private final Lazy<List<Test>> tests = new Lazy<>(this::readTests);

    RuleText(String pack, PackFile file, Set<Stage> stages, DrlOutline.Entry entry) {
        this.stages = stages;
        this.entry = entry;
        for (Map.Entry<String, List<String>> annotation : entry.annotations().entrySet()) {
            String name = annotation.getKey();
            if (!ANNOTATIONS.contains(name)) {
                throw new InputException(
                        place(file, entry) + ": unknown annotation @" + name + "; " + Names.suggest(name, ANNOTATIONS));
            }
            if (annotation.getValue().size() > 1 && (name.equals("source") || name.equals("basis"))) {
                throw new InputException(place(file, entry) + ": @" + name + " takes one text; join them");
            }
        }
        String source = sole(entry, "source");
        if (source.isBlank()) {
            throw new InputException(
                    place(file, entry) + ": the rule has no @source; cite it, as in @source(\"ACME-12, page 3\")");
        }
        Basis basis = annotation(entry, "basis").isEmpty()
                ? Basis.NONE
                : Keywords.basis(sole(entry, "basis"), place(file, entry));
        String text = file.text().substring(entry.start(), entry.end());
        rule = new Rule(entry.name(), pack, file.path(), entry.line(), source, basis, text);
    }

    private static String place(PackFile file, DrlOutline.Entry entry) {
        return file.path() + ", line " + entry.line() + ", rule " + Names.quote(entry.name());
    }

    private static String sole(DrlOutline.Entry entry, String name) {
        return annotation(entry, name).isEmpty() ? "" : annotation(entry, name).get(0);
    }

    private static List<String> annotation(DrlOutline.Entry entry, String name) {
        return entry.annotations().getOrDefault(name, List.of());
    }

    public Rule rule() {
        return rule;
    }

    public Set<Stage> stages() {
        return stages;
    }

    /** The rules that it takes the place of. */
    List<String> replaces() {
        return annotation(entry, "replaces");
    }

    public boolean replacesAny() {
        return !replaces().isEmpty();
    }

    /** The rules whose offers yield to its own, as written. */
    public List<String> exceptionTo() {
        return annotation(entry, "exceptionTo");
    }

    public boolean matchesPart() {
        return entry.fact().equals("Part");
    }

    public boolean matchesBoard() {
        return entry.fact().equals("Board");
    }

    /** Those of the pattern, then any {@code eval}; without comments. */
    public List<String> constraints() {
        return entry.constraints();
    }

    /** The constraints, as one text. */
    public String condition() {
        return String.join(", ", entry.constraints());
    }

    /** Without comments. */
    public String action() {
        return entry.action();
    }

    public List<String> conditionInputs() {
        return conditionReads.get().inputs;
    }

    public List<String> conditionFactors() {
        return conditionReads.get().factors;
    }

    public List<Offer> offers() {
        return offers.get();
    }

    /** Whether the rule may offer this factor, or with {@link #MODEL} the model. */
    public boolean mayChoose(String factor) {
        return offers().stream()
                .anyMatch(offer -> factor.equals(MODEL)
                        ? offer.action.equals("useModel")
                        : offer.isFactor() && (offer.name.isEmpty() || offer.name.equals(factor)));
    }

    public List<Test> tests() {
        return tests.get();
    }

    /** The input, if all that the action does is to offer one default. */
    public Optional<String> soleDefault() {
        Matcher statement = SOLE_DEFAULT.matcher(action());
        return statement.matches() ? Optional.of(statement.group(1).intern()) : Optional.empty();
    }

    /** The line on which this text first stands after {@code when}; the rule's own line if it is not there. */
    public int lineOf(String text) {
        int at = rule.text().indexOf(text, entry.patternStart() - entry.start());
        return rule.line()
                + (int) rule.text()
                        .chars()
                        .limit(Math.max(0, at))
                        .filter(c -> c == '\n')
                        .count();
    }

    public static Reads reads(String code) {
        Set<String> inputs = new LinkedHashSet<>();
        Set<String> factors = new LinkedHashSet<>();
        Matcher read = READ.matcher(code);
        while (read.find()) {
            boolean asksForAbsence = read.group(1) != null;
            switch (read.group(2)) {
                case "has", "stated" -> inputs.addAll(asksForAbsence ? List.of() : List.of(read.group(3)));
                case "chosen" -> factors.addAll(asksForAbsence ? List.of() : List.of(read.group(3)));
                case "factor" -> factors.add(read.group(3));
                case "listed" -> WORD.matcher(read.group(4)).results().forEach(word -> inputs.add(word.group(1)));
                case "is", "number", "text", "flag", "list", "says" -> inputs.add(read.group(3));
                default -> {}
            }
        }
        return new Reads(
                inputs.stream().map(String::intern).toList(),
                factors.stream().map(String::intern).toList());
    }

    private List<Offer> readOffers() {
        return OFFER.matcher(action())
                .results()
                .map(offer -> new Offer(
                        offer.group(1),
                        offer.group(1).equals("useModel") ? MODEL : offer.group(2) == null ? "" : offer.group(2),
                        offer.end()))
                .toList();
    }

    private List<Test> readTests() {
        List<Test> read = new ArrayList<>();
        for (String constraint : entry.constraints()) {
            String text = BINDING.matcher(constraint).replaceFirst("");
            // What only gives a name to a value tests nothing.
            if (text.equals(constraint) || text.matches("(?s).*([<>]|[=!]=|\\b(in|matches)\\b).*")) {
                read.add(new Test(text, Conditions.of(text)));
            }
        }
        return List.copyOf(read);
    }

    @Override
    public String toString() {
        return rule.toString();
    }
}
