package org.pifactor.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.pifactor.drools.Conditions;
import org.pifactor.pack.BuiltInRules;
import org.pifactor.pack.RuleText;
import org.pifactor.pack.Rulebook;
import org.pifactor.pack.Stage;
import org.pifactor.pack.TableData;
import org.pifactor.result.Rule;

/** Which rules name each input, looked up when an input is first left over. Safe across threads. */
final class InputReaders {
    private static final String ROLES = "inputs that need no rule";
    private static final String RATING = "rating";

    final Rulebook book;
    private final Map<String, Boolean> ratingByInput = new HashMap<>();
    private final Map<String, List<RuleText>> inForce = new ConcurrentHashMap<>();
    private final Map<String, List<RuleText>> elsewhere = new ConcurrentHashMap<>();
    private final Map<List<Object>, List<RuleReads>> byType = new ConcurrentHashMap<>();
    private final Map<RuleText, RuleReads> cut = new ConcurrentHashMap<>();

    InputReaders(Rulebook book) {
        this.book = book;
        TableData roles = book.tables().get(ROLES);
        for (TableData.RowData row : roles == null ? List.<TableData.RowData>of() : roles.rows()) {
            boolean rating = row.cells().stream().anyMatch(cell -> RATING.equals(cell.value()));
            ratingByInput.put(row.label().intern(), rating);
        }
        ratingByInput.put(Sheet.TYPE, false);
        ratingByInput.put(Recognition.DESIGNATOR, false);
    }

    /** Whether it only describes the part, or is for the analyses. */
    boolean needsNoRule(String input) {
        return !ratingByInput.getOrDefault(input, true);
    }

    boolean isRating(String input) {
        return ratingByInput.getOrDefault(input, false);
    }

    /** For parts of any type. */
    List<RuleText> inForce(String input) {
        return inForce.computeIfAbsent(
                input,
                name -> book.rules().values().stream()
                        .filter(rule -> rule.rule().text().contains(quoted(name)) && ratesOrChecks(rule))
                        .toList());
    }

    List<RuleReads> inForce(String input, Sheet sheet) {
        return byType.computeIfAbsent(List.of(true, input, sheet.type.name()), key -> forType(inForce(input), sheet));
    }

    /** Those of the built-in packs that are not in force. */
    List<RuleReads> elsewhere(String input, Sheet sheet) {
        List<RuleText> naming = elsewhere.computeIfAbsent(
                input,
                name -> BuiltInRules.containing(quoted(name)).stream()
                        .filter(rule -> ratesOrChecks(rule) && !isInForce(rule.rule()))
                        .toList());
        return byType.computeIfAbsent(List.of(false, input, sheet.type.name()), key -> forType(naming, sheet));
    }

    private List<RuleReads> forType(List<RuleText> rules, Sheet sheet) {
        return rules.stream()
                .filter(rule -> !isForAnotherType(rule, sheet))
                .map(rule -> cut.computeIfAbsent(rule, RuleReads::new))
                .toList();
    }

    /** By its first test. A rule that reads the holder of its own part may read this one all the same. */
    private static boolean isForAnotherType(RuleText rule, Sheet sheet) {
        String first = rule.constraints().isEmpty() ? "" : rule.constraints().get(0);
        return rule.matchesPart()
                && (first.startsWith("type ") || first.startsWith("family "))
                && Stream.of("||", "&&").noneMatch(first::contains)
                && !rule.rule().text().contains("parent()")
                && Conditions.of(first).filter(test -> !sheet.passes(test)).isPresent();
    }

    private boolean isInForce(Rule rule) {
        RuleText standing = book.rules().get(rule.name());
        return standing != null && standing.rule().pack().equals(rule.pack());
    }

    private static boolean ratesOrChecks(RuleText rule) {
        return !rule.stages().contains(Stage.RECOGNISE)
                && !rule.stages().contains(Stage.CIRCUIT)
                && !rule.action().isBlank();
    }

    private static String quoted(String input) {
        return '"' + input + '"';
    }
}
