package org.pifactor.drools;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.drools.base.base.ValueResolver;
import org.drools.base.definitions.rule.impl.RuleImpl;
import org.drools.base.reteoo.BaseTuple;
import org.drools.base.rule.EvalCondition;
import org.drools.base.rule.Pattern;
import org.drools.base.rule.constraint.AlphaNodeFieldConstraint;
import org.drools.base.rule.constraint.Constraint;
import org.drools.core.rule.consequence.InternalMatch;
import org.drools.kiesession.rulebase.InternalKnowledgeBase;
import org.drools.kiesession.rulebase.KnowledgeBaseFactory;
import org.drools.mvel.MVELConstraint;
import org.jspecify.annotations.Nullable;
import org.kie.api.definition.KiePackage;
import org.kie.api.definition.rule.Rule;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.AgendaFilter;
import org.kie.api.runtime.rule.FactHandle;
import org.pifactor.facts.Part;

/**
 * The compiled rules of one file, in a network of their own. Safe across threads.
 *
 * <p>Every constraint is put behind a {@link PartConstraint}, which Drools cannot take for another, so that no rule can
 * displace another.
 *
 * @param <R> what the caller knows a rule by; its {@code toString} names it in messages
 */
public final class RuleBase<R> {
    /** A rule that no overlay has replaced or withdrawn, and the number that a part calls it by. */
    public record InForce<R>(R rule, int number) {}

    /** Says which rules a part is to be put before. */
    public interface Calls {
        /** Whether it calls any of those numbered from {@code first} up to, but without, {@code end}. */
        boolean any(Object part, int first, int end);
    }

    /** A condition could not be tested. The message names the rule. */
    public static final class ConditionFault extends RuntimeException {
        private static final long serialVersionUID = 1L;

        ConditionFault(String rule, RuntimeException cause) {
            super(rule, cause);
        }
    }

    /** A rule with those of its tests that only Drools can read. */
    private record Loaded<R>(R rule, List<PartConstraint> interpreted, List<EvalCondition> evals) {}

    /** So many rules stand behind one test of whether any of them is called. */
    private static final int GROUP = 6;

    private static final PartConstraint WITHDRAWN = new PartConstraint((handle, resolver) -> false, "");

    private final InternalKnowledgeBase base = KnowledgeBaseFactory.newKnowledgeBase(DroolsSetup.base());
    private final Calls calls;
    private final Map<Integer, PartConstraint> groups = new HashMap<>();
    private final IdentityHashMap<Rule, Loaded<R>> rules = new IdentityHashMap<>();

    /** {@code inForce} goes by the rules' names. */
    public RuleBase(byte[] compiled, Map<String, InForce<R>> inForce, Calls calls) {
        this.calls = calls;
        List<KiePackage> packages = DrlCompiler.load(compiled);
        for (KiePackage each : packages) {
            each.getRules().forEach(rule -> prepare((RuleImpl) rule, inForce.get(rule.getName())));
        }
        base.addPackages(packages);
    }

    private void prepare(RuleImpl compiled, @Nullable InForce<R> inForce) {
        Pattern pattern = (Pattern) compiled.getLhs().getChildren().get(0);
        List<Constraint> written = List.copyOf(pattern.getConstraints());
        pattern.getConstraints().clear();
        if (inForce == null) {
            pattern.addConstraint(WITHDRAWN);
            return;
        }
        R rule = inForce.rule;
        String name = rule.toString();
        boolean onPart = pattern.getObjectType().getClassName().equals(Part.class.getName());
        if (onPart) {
            int number = inForce.number;
            pattern.addConstraint(
                    groups.computeIfAbsent(number / GROUP, group -> called(group * GROUP, (group + 1) * GROUP, name)));
            pattern.addConstraint(called(number, number + 1, name));
        }
        List<PartConstraint> interpreted = new ArrayList<>(0);
        for (Constraint constraint : written) {
            String text = constraint instanceof MVELConstraint mvel ? mvel.getExpression() : "";
            Predicate<Part> direct = onPart ? Conditions.of(text).orElse(null) : null;
            if (direct == null) {
                interpreted.add(new PartConstraint(((AlphaNodeFieldConstraint) constraint)::isAllowed, name));
                pattern.addConstraint(interpreted.get(interpreted.size() - 1));
            } else {
                pattern.addConstraint(
                        new PartConstraint((handle, resolver) -> direct.test((Part) handle.getObject()), name));
            }
        }
        List<EvalCondition> evals = compiled.getLhs().getChildren().stream()
                .skip(1)
                .map(EvalCondition.class::cast)
                .toList();
        if (!evals.isEmpty()) {
            pattern.addConstraint(new PartConstraint((handle, resolver) -> true, name));
        }
        rules.put(compiled, new Loaded<>(rule, interpreted, evals));
    }

    private PartConstraint called(int first, int end, String rule) {
        return new PartConstraint((handle, resolver) -> calls.any(handle.getObject(), first, end), rule);
    }

    /**
     * Dispose of it if a rule throws. {@code starting} is told of each rule just before it fires. With it comes, if
     * the rule has tests that only Drools can read, a way to run those again, so that what they read can be noted.
     */
    public Session open(BiConsumer<R, @Nullable Runnable> starting) {
        return new Session(base.newKieSession(DroolsSetup.session(), null), starting);
    }

    /** For a failure outside any action and any pattern, which can only be that of an {@code eval}. */
    public String rulesWithEval() {
        return rules.values().stream()
                .filter(loaded -> !loaded.evals.isEmpty())
                .map(loaded -> loaded.rule.toString())
                .sorted()
                .collect(Collectors.joining(" or "));
    }

    /** For one thread at a time. */
    public final class Session {
        private final KieSession session;
        private final AgendaFilter announcing;

        private Session(KieSession session, BiConsumer<R, @Nullable Runnable> starting) {
            this.session = session;
            announcing = match -> {
                Loaded<R> loaded = Objects.requireNonNull(rules.get(match.getRule()));
                boolean direct = loaded.interpreted.isEmpty() && loaded.evals.isEmpty();
                starting.accept(loaded.rule, direct ? null : () -> testAgain(loaded, (InternalMatch) match));
                return true;
            };
        }

        /** Fires every rule that the fact matches. */
        public void fire(Object fact) {
            // An update of one handle with each part in turn would leave Drools holding every old match.
            FactHandle handle = session.insert(fact);
            session.fireAllRules(announcing);
            session.delete(handle);
            if (!(fact instanceof Part)) {
                // Drools lets go of a fact when it next fires, and this one holds a whole design.
                session.fireAllRules();
            }
        }

        private void testAgain(Loaded<R> loaded, InternalMatch match) {
            ValueResolver resolver = (ValueResolver) session;
            BaseTuple tuple = match.getTuple().skipEmptyHandles();
            loaded.interpreted.forEach(test -> test.isAllowed(tuple.getFactHandle(), resolver));
            loaded.evals.forEach(eval -> eval.isAllowed(tuple, resolver, eval.createContext()));
        }

        public void dispose() {
            session.dispose();
        }
    }
}
