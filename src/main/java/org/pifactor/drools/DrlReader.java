package org.pifactor.drools;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.drools.drl.ast.descr.AnnotationDescr;
import org.drools.drl.ast.descr.AttributeDescr;
import org.drools.drl.ast.descr.BaseDescr;
import org.drools.drl.ast.descr.EvalDescr;
import org.drools.drl.ast.descr.PackageDescr;
import org.drools.drl.ast.descr.PatternDescr;
import org.drools.drl.ast.descr.RuleDescr;
import org.drools.drl.parser.DrlParser;
import org.drools.drl.parser.DroolsParserException;
import org.kie.internal.builder.conf.LanguageLevelOption;
import org.pifactor.design.InputException;
import org.pifactor.text.Names;

/** Reads a rule file with Drools' own parser, and refuses by line whatever the engine could not honour or audit. */
public final class DrlReader {
    private static final String STAGES = "agenda-group";

    /** These cannot change which rules fire, or what they offer. */
    private static final Set<String> HARMLESS = Set.of("dialect", "no-loop", "salience");

    private static final Set<String> FACTS = Set.of("Part", "Equipment", "Board");
    private static final Pattern TEXT = Pattern.compile("\"((?:[^\"\\\\\\n]++|\\\\.)*+)\"");

    /** Whatever could stop, repeat or hide the work of other rules. */
    private static final Pattern MEDDLING = Pattern.compile("(?<![\\w.$])(?:(?:drools|kcontext)\\b(?!\\.getRule\\(\\))"
            + "|(?:insert|insertLogical|insertAsync|bolster|update|modify|delete|retract)(?=\\s*\\())");

    private final String path;
    private final String text;
    private final String skeleton;

    private DrlReader(String path, String text) {
        this.path = path;
        this.text = text;
        skeleton = DrlText.skeleton(text);
    }

    /** Throws an {@link InputException} that names the file and line. */
    public static DrlOutline read(String path, String text) {
        return new DrlReader(path, text).outline();
    }

    private DrlOutline outline() {
        PackageDescr file = parse();
        refuseDeclarations(file);
        AttributeDescr stages = stages(file);
        List<DrlOutline.Entry> rules = new ArrayList<>();
        file.getRules().forEach(rule -> rules.add(entry(rule, file)));
        return new DrlOutline(stages.getValue(), lineOf(stages), rules);
    }

    private PackageDescr parse() {
        DrlParser parser = new DrlParser(LanguageLevelOption.DRL6);
        try {
            PackageDescr file = parser.parse(false, text);
            if (parser.hasErrors()) {
                var first = parser.getErrors().get(0);
                throw new InputException(CompileErrors.ofSyntax(path, text, first.getLines(), first.getMessage()));
            }
            return file;
        } catch (DroolsParserException e) {
            int[] lines = {e.getLineNumber()};
            throw new InputException(CompileErrors.ofSyntax(path, text, lines, String.valueOf(e.getMessage())), e);
        }
    }

    private void refuseDeclarations(PackageDescr file) {
        Stream.<Collection<? extends BaseDescr>>of(
                        file.getGlobals(),
                        file.getClassAndEnumDeclarationDescrs(),
                        file.getEntryPointDeclarations(),
                        file.getWindowDeclarations(),
                        file.getAccumulateImports(),
                        Stream.ofNullable(file.getUnit()).toList(),
                        file.getRules().stream().filter(RuleDescr::isQuery).toList())
                .flatMap(Collection::stream)
                .findFirst()
                .ifPresent(declared -> {
                    throw refusal(
                            declared.getLine(),
                            "a rule file holds only its agenda-group line, rules, functions and imports; remove"
                                    + " this, and declare any types, inputs and tables in the pack's JSON");
                });
    }

    private AttributeDescr stages(PackageDescr file) {
        AttributeDescr stages = null;
        for (AttributeDescr attribute : file.getAttributes()) {
            if (attribute.getName().equals(STAGES) && stages == null) {
                stages = attribute;
            } else if (attribute.getName().equals(STAGES)) {
                throw refusal(
                        lineOf(attribute),
                        "a file has one agenda-group line, for all its rules; move those of another stage to a"
                                + " file of their own");
            } else if (!HARMLESS.contains(attribute.getName())) {
                throw refusal(
                        lineOf(attribute),
                        attribute.getName() + " would keep some rules from firing; remove it, as every rule that"
                                + " matches makes its offer, and rank or @exceptionTo decides");
            }
        }
        if (stages == null) {
            throw refusal(
                    1,
                    "the file names no stage; start it with a line such as agenda-group \"describe\" or"
                            + " agenda-group \"stress\"");
        }
        return stages;
    }

    /** The parser places an attribute at its value, or at whatever follows one that has none. */
    private int lineOf(AttributeDescr attribute) {
        int at = skeleton.lastIndexOf(attribute.getName(), attribute.getStartCharacter());
        return at < 0 ? attribute.getLine() : DrlText.lineAt(text, at);
    }

    private DrlOutline.Entry entry(RuleDescr rule, PackageDescr file) {
        for (AttributeDescr attribute : rule.getAttributes().values()) {
            if (file.getAttributes().stream().noneMatch(inherited -> sameLine(inherited, attribute))) {
                throw beforeWhen(rule, attribute.getName());
            }
        }
        if (rule.hasParent()) {
            throw beforeWhen(rule, "extends");
        }
        if (!rule.getNamedConsequences().isEmpty()) {
            throw refusal(rule, rule.getLine(), "a rule has one `then`; write a rule for each decision");
        }
        String action = DrlText.withoutComments(String.valueOf(rule.getConsequence()));
        PatternDescr pattern = pattern(rule);
        refuseMeddling(rule);
        List<String> constraints = new ArrayList<>();
        pattern.getDescrs().forEach(constraint -> constraints.add(DrlText.withoutComments(constraint.getText())));
        rule.getLhs().getDescrs().stream()
                .skip(1)
                .forEach(eval -> constraints.add(
                        DrlText.withoutComments(text.substring(eval.getStartCharacter(), eval.getEndCharacter()))));
        return new DrlOutline.Entry(
                rule.getName(),
                rule.getLine(),
                rule.getStartCharacter(),
                pattern.getStartCharacter(),
                rule.getEndCharacter(),
                annotations(rule),
                simpleName(pattern),
                constraints,
                action);
    }

    private static boolean sameLine(AttributeDescr one, AttributeDescr other) {
        return one.getName().equals(other.getName()) && one.getStartCharacter() == other.getStartCharacter();
    }

    private InputException beforeWhen(RuleDescr rule, String word) {
        return refusal(
                rule,
                rule.getLine(),
                Names.quote(word) + " cannot stand before `when`; a rule takes only @source, @basis, @replaces and"
                        + " @exceptionTo, as rank decides and not order");
    }

    /** Parts share a session, so anything but one pattern would join one part to another, or hide what it read. */
    private PatternDescr pattern(RuleDescr rule) {
        List<BaseDescr> elements =
                rule.getLhs() == null ? List.of() : rule.getLhs().getDescrs();
        String remedy = "a rule matches one Part(...) or Equipment(...); write all its tests in those brackets,"
                + " with , and || and !";
        if (elements.isEmpty() || !(elements.get(0) instanceof PatternDescr pattern)) {
            throw refusal(
                    rule, elements.isEmpty() ? rule.getLine() : elements.get(0).getLine(), remedy);
        }
        if (!FACTS.contains(simpleName(pattern))) {
            throw refusal(
                    rule, pattern.getLine(), "a pattern starts with Part, not " + Names.quote(pattern.getObjectType()));
        }
        if (pattern.getSource() != null
                || !pattern.getBehaviors().isEmpty()
                || !pattern.getAnnotations().isEmpty()) {
            throw refusal(rule, pattern.getLine(), remedy);
        }
        for (BaseDescr other : elements.subList(1, elements.size())) {
            if (!(other instanceof EvalDescr)) {
                throw refusal(rule, other.getLine(), remedy);
            }
        }
        return pattern;
    }

    private static String simpleName(PatternDescr pattern) {
        return pattern.getObjectType().replace("org.pifactor.facts.", "");
    }

    private void refuseMeddling(RuleDescr rule) {
        Matcher meddling = MEDDLING.matcher(skeleton).region(rule.getLhs().getEndCharacter(), rule.getEndCharacter());
        if (meddling.find()) {
            throw refusal(
                    rule,
                    DrlText.lineAt(text, meddling.start()),
                    Names.quote(meddling.group()) + " would disturb the other rules; remove it, as the engine runs"
                            + " them again by itself");
        }
    }

    private Map<String, List<String>> annotations(RuleDescr rule) {
        Map<String, List<String>> annotations = new TreeMap<>();
        for (AnnotationDescr annotation : rule.getAnnotations()) {
            String name = "@" + annotation.getName();
            Object value = annotation.getValueMap().size() == 1 ? annotation.getValue() : null;
            String written = value == null ? "" : value.toString();
            if (annotation.isDuplicated()) {
                throw refusal(
                        rule, rule.getLine(), name + " stands twice; keep one, as in " + name + "(\"...\", \"...\")");
            }
            if (!TEXT.matcher(written).replaceAll("T").strip().matches("T(\\s*,\\s*T)*")) {
                throw refusal(rule, rule.getLine(), name + " needs a text in quotes, as in " + name + "(\"...\")");
            }
            annotations.put(
                    annotation.getName(),
                    TEXT.matcher(written)
                            .results()
                            .map(quoted -> quoted.group(1).replace("\\\"", "\""))
                            .toList());
        }
        return annotations;
    }

    private InputException refusal(RuleDescr rule, int line, String message) {
        return new InputException(path + ", line " + (line < 1 ? rule.getLine() : line) + ", rule "
                + Names.quote(rule.getName()) + ": " + message);
    }

    private InputException refusal(int line, String message) {
        return new InputException(path + ", line " + Math.max(1, line) + ": " + message);
    }
}
