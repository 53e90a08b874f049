package org.pifactor.wording;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pifactor.design.InputException;
import org.pifactor.pack.TableData;
import org.pifactor.pack.TableData.RowData;
import org.pifactor.result.Cell;
import org.pifactor.text.Names;

/** Reads a piece of evidence as the table "R evidence" says: where to search, and what a find weighs. */
public final class Evidence {
    static final String TABLE = "R evidence";
    private static final String LABELS = "R labels";
    private static final String RELATED = "R related types";

    /** The evidence of the clue that gives a user's rows their weight. */
    private static final String ANY = "*";

    private static final String WHOLE = "whole";
    private static final String NOT = "not ";

    /**
     * A row that speaks for a type.
     *
     * @param weight the cell of the table of evidence
     * @param warns whether to warn if another type wins
     * @param settles whether no other words can contradict it, as no built-in row knows its type
     */
    public record Testimony(Found found, Cell weight, boolean warns, boolean settles) {
        /** A word may tell of the circuit, so it never silences a maker's number. */
        public boolean silences(Testimony other) {
            return settles && (found.isNumber() || !other.found.isNumber());
        }
    }

    private record Clue(List<String> tables, String when, String label, Cell weight, boolean warns) {}

    private final Lexicon lexicon;
    private final Map<String, List<String>> inForce = new ConcurrentHashMap<>();
    private final Map<String, List<Clue>> clues = new HashMap<>();

    Evidence(Lexicon lexicon) {
        this.lexicon = lexicon;
        for (RowData row : lexicon.rows(TABLE)) {
            if (!(cell(row, "weight").value() instanceof Double)) {
                throw new InputException(row.place() + ": the weight is not a number; give one, without quotes");
            }
            Clue clue = new Clue(
                    inForce(text(row, "tables")),
                    text(row, "when"),
                    text(row, "label"),
                    cell(row, "weight"),
                    text(row, "warns").equals("yes"));
            clues.computeIfAbsent(text(row, "evidence"), name -> new ArrayList<>())
                    .add(clue);
        }
    }

    private Cell cell(RowData row, String column) {
        TableData table = lexicon.tables.get(TABLE);
        if (table == null || table.column(column) < 0) {
            throw new InputException(row.place() + ": the column " + Names.quote(column) + " is missing; add it");
        }
        return row.cells().get(table.column(column));
    }

    private String text(RowData row, String column) {
        return cell(row, column).value().toString();
    }

    /** A table that a pack has withdrawn says nothing. */
    private List<String> inForce(String tables) {
        List<String> known = inForce.get(tables);
        if (known == null) {
            known = lexicon.names(tables).stream()
                    .filter(lexicon.tables::containsKey)
                    .toList();
            inForce.put(tables, known);
        }
        return known;
    }

    /** For a lint, as a misspelt name would otherwise pass for a table that was withdrawn. */
    void checkNames(RowData row) {
        if (text(row, "evidence").equals(ANY)) {
            return;
        }
        lexicon.declared(text(row, "evidence"));
        lexicon.search(text(row, "tables"), "", input -> "");
        String when = text(row, "when");
        if (!when.isEmpty() && !when.equals(WHOLE)) {
            lexicon.search(when.startsWith(NOT) ? when.substring(NOT.length()) : when, "", input -> "");
        }
    }

    /** What each clue finds in the evidence. The first testimony is the one that counts for the type. */
    public List<Testimony> testimonies(String evidence, UnaryOperator<String> inputs) {
        String text = inputs.apply(evidence);
        List<Testimony> testimonies = new ArrayList<>(2);
        for (Clue clue : text.isEmpty() ? List.<Clue>of() : clues.getOrDefault(evidence, List.of())) {
            Found found = holds(clue.when(), text, inputs) ? lexicon.search(clue.tables(), text, inputs) : null;
            if (found == null || found.type().isEmpty()) {
                if (found != null) {
                    testimonies.add(new Testimony(found, clue.weight(), false, false));
                }
            } else if (found.entry.newType()) {
                testimonies.add(0, new Testimony(found, usersWeight(clue), true, true));
            } else if (isAllowed(found, clue.label(), inputs)) {
                if (found.isUsers() && evidence.equals("part_number")) {
                    testimonies.add(0, new Testimony(found, usersWeight(clue), true, false));
                } else if (!clue.when().equals(WHOLE) || found.isWhole()) {
                    testimonies.add(new Testimony(found, clue.weight(), clue.warns(), false));
                }
            }
        }
        return testimonies;
    }

    private Cell usersWeight(Clue clue) {
        return clues.getOrDefault(ANY, List.of(clue)).get(0).weight();
    }

    private boolean holds(String when, String text, UnaryOperator<String> inputs) {
        if (when.isEmpty() || when.equals(WHOLE)) {
            return true;
        }
        boolean negated = when.startsWith(NOT);
        List<String> tables = inForce(negated ? when.substring(NOT.length()) : when);
        return negated == (lexicon.search(tables, text, inputs) == null);
    }

    /** Under some designators the wording is often a label, and may give only the types and classes listed. */
    private boolean isAllowed(Found found, String label, UnaryOperator<String> inputs) {
        Found limit = label.isEmpty() ? null : lexicon.search(inForce(LABELS), inputs.apply("designator"), inputs);
        String allowed = limit == null ? "" : limit.text(limit.column(label));
        return allowed.isEmpty() || lists(allowed, found.type()) || lists(allowed, found.className());
    }

    private static boolean lists(String list, String name) {
        for (String listed : list.split(",", -1)) {
            if (listed.strip().equals(name)) {
                return true;
            }
        }
        return false;
    }

    /** Whether wording for the row's type or class is usual on a part of this type, and so no contradiction. */
    public boolean isUsual(Found found, String type) {
        TableData related = lexicon.tables.get(RELATED);
        return related != null
                && Stream.of(found.type(), found.className())
                        .flatMap(suggested -> related.find(suggested).stream())
                        .anyMatch(row -> lists(row.cells().get(0).value().toString(), type));
    }
}
