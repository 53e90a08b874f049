package org.pifactor.pack;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pifactor.design.InputException;
import org.pifactor.result.Rule;
import org.pifactor.text.Names;

/** Which rules in force overrule which, by {@code @exceptionTo}. Immutable. */
public final class RuleExceptions {
    private final Map<String, Set<String>> overruled = new HashMap<>();
    private final Set<String> concerned = new HashSet<>();
    private final Map<String, RuleText> inForce;
    private final Map<String, String> successors;

    /** {@code successors} gives, for each rule that was ever replaced, the name of the one that took its place. */
    RuleExceptions(Map<String, RuleText> inForce, Set<String> everNamed, Map<String, String> successors) {
        this.inForce = inForce;
        this.successors = successors;
        for (RuleText rule : inForce.values()) {
            for (String target : rule.exceptionTo()) {
                if (!everNamed.contains(target)) {
                    throw error(
                            rule,
                            "there is no rule " + Names.quote(target) + " to be an exception to; "
                                    + Names.suggest(target, inForce.keySet(), "copy its name from the pack beneath"));
                }
                follow(rule, target, overruled.computeIfAbsent(rule.rule().name(), name -> new LinkedHashSet<>()));
            }
        }
        concerned.addAll(overruled.keySet());
        overruled.values().forEach(concerned::addAll);
    }

    /** An exception to an exception overrules the general rule too. */
    private void follow(RuleText rule, String target, Set<String> found) {
        RuleText general = standingFor(target);
        if (rule.equals(general)) {
            throw error(rule, "its @exceptionTo leads back to itself; keep it only on the narrower rule");
        }
        if (general != null && found.add(general.rule().name())) {
            general.exceptionTo().forEach(next -> follow(rule, next, found));
        }
    }

    /** The rule of this name, or the one that replaced it; null if it was withdrawn. */
    public @Nullable RuleText standingFor(String name) {
        String current = name;
        for (int steps = 0; !inForce.containsKey(current) && steps < successors.size(); steps++) {
            current = successors.getOrDefault(current, current);
        }
        return inForce.get(current);
    }

    private static InputException error(RuleText rule, String message) {
        return new InputException(rule.rule().file() + ", line " + rule.rule().line() + ": " + message);
    }

    /** Whether the rule is an exception, or has one. */
    public boolean concern(Rule rule) {
        return concerned.contains(rule.name());
    }

    public boolean overrules(Rule exception, Rule general) {
        return overruled.getOrDefault(exception.name(), Set.of()).contains(general.name());
    }
}
