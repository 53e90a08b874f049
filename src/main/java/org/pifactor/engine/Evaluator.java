package org.pifactor.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pifactor.design.Method;
import org.pifactor.design.Options;
import org.pifactor.pack.BuiltInPacks;
import org.pifactor.pack.InputSpec;
import org.pifactor.pack.Model;
import org.pifactor.pack.OtherEditions;
import org.pifactor.pack.Stage;
import org.pifactor.result.Finding;
import org.pifactor.result.Finding.Kind;
import org.pifactor.result.Finding.Severity;
import org.pifactor.result.Origin;
import org.pifactor.result.Rating;
import org.pifactor.result.Rule;
import org.pifactor.result.Status;
import org.pifactor.result.Value;
import org.pifactor.text.Names;

/** Works a part's equation from the factors that the rules chose, or says why it cannot. */
final class Evaluator {
    private final Sheet sheet;
    private final Options options;
    private final List<Finding> findings;
    private final Set<String> needs = new TreeSet<>();
    private final List<Value> factors = new ArrayList<>();

    private Evaluator(Sheet sheet, Options options) {
        this.sheet = sheet;
        this.options = options;
        findings = new ArrayList<>(sheet.findings);
    }

    /** {@code unfit} are the settings that this part's type could not take. */
    static Rating rate(Sheet sheet, Options options, Map<String, String> unfit) {
        return new Evaluator(sheet, options).rate(unfit);
    }

    private Rating rate(Map<String, String> unfit) {
        Value picked = pickedModel();
        Model model = sheet.broken() ? null : modelOf(picked);
        double rate = model == null ? Double.NaN : work(model);
        if (!needs.isEmpty()) {
            refuse(
                    Kind.MISSING,
                    "it needs " + needs.stream().map(this::describe).collect(Collectors.joining("; ")));
        }
        if (picked != null && !refused()) {
            addIntermediateFactors();
            checkOutranked(picked);
            factors.forEach(this::checkOutranked);
            checkOverrides();
            checkAssumptions(picked, unfit);
        }
        if (!sheet.parts.isEmpty() && !sheet.sumsParts && !refused()) {
            refuse(Kind.INPUT, "its model does not count the parts inside it; make it an assembly, or move them out");
        }
        List<Value> inputs = sheet.inputs.outcomes();
        if (picked != null && model != null && sheet.methodModel.peek() != null) {
            inputs.removeIf(input -> input.name().equals(Sheet.MODEL));
            inputs.add(picked);
        }
        return new Rating(
                refused() ? Status.UNPREDICTED : Status.PREDICTED,
                sheet.type.name(),
                sheet.type.family(),
                model == null ? "" : model.section(),
                model == null ? "" : model.title(),
                model == null ? "" : model.equation().text(),
                refused() ? Double.NaN : rate,
                refused() ? List.of() : List.copyOf(factors),
                List.copyOf(inputs),
                List.copyOf(needs),
                findings.size() < 2
                        ? List.copyOf(findings)
                        : findings.stream().distinct().toList(),
                List.copyOf(sheet.limits));
    }

    private @Nullable Value pickedModel() {
        Value own = sheet.methodModel.outcome();
        return own != null || options.method() != Method.STRESS ? own : sheet.peek(Sheet.MODEL);
    }

    private @Nullable Model modelOf(@Nullable Value picked) {
        if (picked == null
                || (picked.value() instanceof String name
                        && !sheet.book.modelsInForce().containsKey(name))) {
            explainGap(
                    List.of(Sheet.MODEL),
                    Problem.limit("no rule gives this " + sheet.type.name() + " a model for the " + options.method()
                            + " method; use another method or edition, or " + Problem.MAKERS_RATE));
            return null;
        }
        if (picked.value() instanceof Problem problem) {
            report(problem, picked);
            return null;
        }
        return sheet.book.models().get(picked.text());
    }

    private double work(Model model) {
        List<String> symbols = model.equation().symbols();
        double[] values = new double[symbols.size()];
        List<String> unchosen = new ArrayList<>(0);
        for (int i = 0; i < values.length; i++) {
            Value factor = sheet.factors.get(symbols.get(i)).outcome();
            if (factor == null) {
                unchosen.add(symbols.get(i));
            } else if (factor.value() instanceof Problem problem) {
                report(problem, factor);
            } else if (factor.number() < 0) {
                refuse(
                        Kind.LIMIT,
                        factor.rule().orElseThrow() + " gives " + factor + " from " + factor.reads()
                                + ", which is below zero; check those inputs");
            } else {
                values[i] = factor.number();
                factors.add(factor);
            }
        }
        if (!unchosen.isEmpty()) {
            explainGap(
                    unchosen,
                    Problem.rules("no rule chooses " + String.join(", ", unchosen) + " for model " + model.name()
                            + ", which is a gap in the packs; add a rule, or override the factor with a reason"));
        }
        double rate = model.equation().evaluate(values);
        if (!Double.isFinite(rate) && !refused() && needs.isEmpty()) {
            refuse(Kind.LIMIT, "the equation has no finite value for " + factors + "; check the inputs");
        }
        return rate;
    }

    /** No rule made an offer. {@code otherwise} is said unless a condition tested a missing or spoilt input. */
    private void explainGap(List<String> symbols, Problem otherwise) {
        if (refused()) {
            return;
        }
        Gap gap = new Gap(sheet, Stage.of(options.method()));
        symbols.forEach(gap::seek);
        for (String input : gap.inputs) {
            Value value = sheet.peek(input);
            if (value != null && value.value() instanceof Problem problem) {
                report(problem, value);
            } else if (sheet.type.inputs().containsKey(input)) {
                need(input);
            }
        }
        if (!refused() && needs.isEmpty()) {
            refuse(otherwise.kind(), otherwise.message());
        }
    }

    private void report(Problem problem, Value spoilt) {
        if (problem.missing().isEmpty()
                && findings.stream().noneMatch(said -> said.message().startsWith(problem.message()))) {
            refuse(problem.kind(), problem.message() + Sheet.defaultsBehind(spoilt.reads()));
        }
        problem.missing().forEach(this::need);
    }

    /** Names the input that the user can give: for one that only rules set, those that it is derived from. */
    private void need(String input) {
        InputSpec spec = sheet.type.inputs().get(input);
        List<String> sources = sheet.inputs.get(input).blockedBy;
        if (spec != null && spec.derived() && !sources.isEmpty()) {
            sheet.inputs.get(input).blockedBy = List.of();
            sources.forEach(this::need);
            sheet.inputs.get(input).blockedBy = sources;
        } else {
            needs.add(input);
        }
    }

    private String describe(String input) {
        InputSpec spec = sheet.type.inputs().get(input);
        if (spec == null) {
            return "`" + input + "`";
        }
        List<String> sources = sheet.inputs.get(input).blockedBy;
        String form = spec.kind() == InputSpec.Kind.NUMBER ? spec.unit() : spec.allowed();
        return "`" + input + "` (" + spec.about() + (form.isEmpty() ? "" : ": " + form) + ")"
                + (sources.isEmpty() ? "" : ", or " + String.join(" and ", sources) + " to derive it from");
    }

    private void addIntermediateFactors() {
        for (int i = 0; i < factors.size(); i++) {
            List<Value> reads = factors.get(i).reads();
            for (int j = 0; j < reads.size(); j++) {
                Value read = reads.get(j);
                if (read.origin().isFactor() && !holds(read.name())) {
                    Value outcome = sheet.factors.get(read.name()).outcome();
                    factors.add(outcome == null ? read : outcome);
                }
            }
        }
    }

    private boolean holds(String symbol) {
        for (Value factor : factors) {
            if (factor.name().equals(symbol)) {
                return true;
            }
        }
        return false;
    }

    /** A user's rule that loses to another pack's by what each happened to read was surely meant to win. */
    private void checkOutranked(Value winner) {
        for (Value loser : winner.overruled()) {
            Rule lost = loser.rule().orElse(null);
            Rule won = winner.rule().orElse(null);
            if (lost != null
                    && won != null
                    && loser.origin() == winner.origin()
                    && !loser.value().equals(winner.value())
                    && !lost.pack().equals(won.pack())
                    && BuiltInPacks.named(lost.pack()).isEmpty()
                    && !sheet.book.exceptions().overrules(won, lost)
                    && !Objects.requireNonNull(sheet.book.rules().get(lost.name()))
                            .replacesAny()) {
                add(
                        Severity.WARNING,
                        Kind.RULES,
                        lost + " offers " + loser + ", but " + won + " outranks it; if it is meant to win, add"
                                + " @exceptionTo(\"" + won.name() + "\")");
            }
        }
    }

    private void checkOverrides() {
        for (Slot slot : sheet.factors.all()) {
            Value value = slot.peek();
            if (value != null && value.origin() == Origin.OVERRIDE) {
                if (holds(slot.name)) {
                    noteOverride(value);
                } else {
                    reportUnusedOverride(slot.name);
                }
            }
        }
    }

    private void noteOverride(Value override) {
        String message = "overridden: " + override + ", because: " + override.note();
        if (options.method() == Method.NONOPERATING
                && methodsWith(override.name()).contains(Method.STRESS)) {
            add(
                    Severity.WARNING,
                    Kind.OVERRIDE,
                    message + "; check that it suits the nonoperating model, whose scale may differ");
        } else {
            add(Severity.INFO, Kind.OVERRIDE, message);
        }
    }

    private void reportUnusedOverride(String symbol) {
        List<String> symbols = factors.stream().map(Value::name).toList();
        Set<Method> methods = methodsWith(symbol);
        if (methods.isEmpty() && !OtherEditions.hasFactor(symbol)) {
            refuse(
                    Kind.INPUT,
                    "there is no factor " + Names.quote(symbol) + " to override; " + Names.suggest(symbol, symbols));
            return;
        }
        boolean forAnotherMethod = !methods.isEmpty() && !methods.contains(options.method());
        add(
                forAnotherMethod ? Severity.INFO : Severity.WARNING,
                Kind.OVERRIDE,
                "the override of " + symbol + " is not used, as this model's factors are "
                        + String.join(", ", symbols));
    }

    private Set<Method> methodsWith(String symbol) {
        return sheet.book.modelsInForce().values().stream()
                .filter(model -> model.equation().symbols().contains(symbol))
                .map(Model::method)
                .collect(Collectors.toSet());
    }

    private void checkAssumptions(Value model, Map<String, String> unfit) {
        if (!options.strict() && unfit.isEmpty()) {
            return;
        }
        Set<String> defaults = new TreeSet<>();
        List<Value> roots = new ArrayList<>(factors);
        roots.add(model);
        roots.forEach(root -> root.walk(value -> {
            if (value.origin() == Origin.DEFAULT) {
                defaults.add(value.name());
            }
        }));
        for (String input : defaults) {
            if (unfit.containsKey(input)) {
                add(
                        Severity.WARNING,
                        Kind.INPUT,
                        "the setting does not fit type " + sheet.type.name() + ", so the default is used: "
                                + unfit.get(input));
            }
        }
        if (options.strict() && !defaults.isEmpty()) {
            needs.addAll(defaults);
            refuse(Kind.MISSING, "the strict option allows no defaults; give " + String.join(", ", defaults));
        }
    }

    private boolean refused() {
        for (Finding finding : findings) {
            if (finding.severity() == Severity.ERROR) {
                return true;
            }
        }
        return false;
    }

    private void refuse(Kind kind, String message) {
        add(Severity.ERROR, kind, message);
    }

    private void add(Severity severity, Kind kind, String message) {
        findings.add(Finding.of(severity, kind, message));
    }
}
