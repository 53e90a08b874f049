package org.pifactor.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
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
    private final Map<String, List<RuleReads>> inForce = new ConcurrentHashMap<>();
    private final Map<String, List<RuleReads>> elsewhere = new ConcurrentHashMap<>();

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

    List<RuleReads> inForce(String input) {
        return inForce.computeIfAbsent(
                input,
                name -> book.rules().values().stream()
                        .filter(rule -> rule.rule().text().contains(quoted(name)) && ratesOrChecks(rule))
                        .map(RuleReads::new)
                        .toList());
    }

    /** Those of the built-in packs that are not in force. */
    List<RuleReads> elsewhere(String input) {
        return elsewhere.computeIfAbsent(
                input,
                name -> BuiltInRules.containing(quoted(name)).stream()
                        .filter(rule -> ratesOrChecks(rule) && !isInForce(rule.rule()))
                        .map(RuleReads::new)
                        .toList());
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
