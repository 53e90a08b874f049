package org.pifactor.wording;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import org.pifactor.design.InputException;
import org.pifactor.pack.Key;
import org.pifactor.pack.TableData;
import org.pifactor.pack.TableData.RowData;
import org.pifactor.text.Names;

/**
 * The index of a table whose first key is a pattern. {@link Found#beats} says which match wins, and of equals the last
 * row does. Further keys are patterns for the inputs that their columns name.
 */
final class PatternTable {
    private static final int ANSWERS_REMEMBERED = 256;
    private static final String BEFORE_CODE = " ([/:;";

    /**
     * One alternative of a row's pattern. It is compiled only once some wording has its start and the text that it
     * needs, so most never are.
     *
     * @param group that of the row's {@link FurtherKeys}
     * @param newType whether a user's row, among built-in ones, gives a type that a user's pack adds
     */
    record Entry(
            String written,
            Phrase phrase,
            String start,
            RowData row,
            int order,
            int group,
            boolean users,
            boolean newType) {}

    private record Answer(
            String text, FurtherKeys.Fit fit, @Nullable Found found) {}

    /** Rules run in rounds, and lines share footprints and words, so the same search comes again and again. */
    private final @Nullable Answer[] answers = new Answer[ANSWERS_REMEMBERED];

    private final TableData table;
    private final Lexicon lexicon;

    /** Whether a pattern may start only where a part number can, and not at any word. */
    private final boolean codes;

    /** Each also holds the patterns that start with no letter or digit. */
    private final Map<Character, Candidates> byFirstLetter = new HashMap<>();

    private final Candidates unlettered;
    private final FurtherKeys furtherKeys;
    private boolean hasNewTypes;

    PatternTable(TableData table, Lexicon lexicon) {
        if (!table.hasPatterns()) {
            throw new InputException("table " + Names.quote(table.name())
                    + " has no patterns; name its first column \"words\" or \"code\"");
        }
        this.table = table;
        this.lexicon = lexicon;
        codes = table.keyColumns().get(0).equals("code");
        furtherKeys = new FurtherKeys(table, lexicon);
        boolean extended = false;
        int typeColumn = table.column(Lexicon.TYPE);
        int order = 0;
        Map<Character, List<Entry>> lettered = new HashMap<>();
        List<Entry> others = new ArrayList<>();
        for (RowData row : table.rows()) {
            boolean users = lexicon.isUsers(row);
            Object type = typeColumn < 0 ? "" : row.cells().get(typeColumn).value();
            extended |= !users;
            boolean newType = users && extended && lexicon.isNew(type);
            hasNewTypes |= newType;
            int group = furtherKeys.groupOf(row);
            for (String written : alternatives(row)) {
                Entry entry = entry(written, row, order, group, users, newType);
                (entry.start.isEmpty()
                                ? others
                                : lettered.computeIfAbsent(entry.start.charAt(0), letter -> new ArrayList<>()))
                        .add(entry);
            }
            order++;
        }
        unlettered = new Candidates(others);
        lettered.forEach((letter, entries) -> {
            entries.addAll(others);
            byFirstLetter.put(letter, new Candidates(entries));
        });
    }

    static List<String> alternatives(RowData row) {
        List<String> alternatives = new ArrayList<>(1);
        for (String pattern : patterns(row.keys().get(0))) {
            alternatives.addAll(PatternSyntax.alternatives(pattern));
        }
        return alternatives;
    }

    static List<String> patterns(Key key) {
        return key instanceof Key.Words words ? words.words() : List.of(key instanceof Key.Any ? "" : key.label());
    }

    private Entry entry(String written, RowData row, int order, int group, boolean users, boolean newType) {
        String pattern = lexicon.expanded(written);
        return new Entry(written, new Phrase(pattern), PatternSyntax.start(pattern), row, order, group, users, newType);
    }

    /** {@code text} and what {@code inputs} gives for a key column are plain wording. */
    @Nullable
    Found search(String text, UnaryOperator<String> inputs) {
        FurtherKeys.Fit fit = furtherKeys.fitFor(inputs);
        if (fit.rulesOutAll()) {
            return null;
        }
        int at = text.hashCode() & (ANSWERS_REMEMBERED - 1);
        Answer answer = answers[at];
        if (answer == null || !answer.fit.equals(fit) || !answer.text.equals(text)) {
            answer = new Answer(text, fit, best(text, fit));
            answers[at] = answer;
        }
        return answer.found;
    }

    /** The winner among the entries that {@code applies} takes. */
    @Nullable
    Found best(String text, Predicate<Entry> applies) {
        String lower = text.toLowerCase(Locale.ROOT);
        long letters = NeededText.lettersOf(lower);
        Found best = null;
        for (int at = 0; at < text.length() && (best == null || hasNewTypes); at++) {
            if (codes ? at == 0 || BEFORE_CODE.indexOf(text.charAt(at - 1)) >= 0 : PlainText.startsWord(text, at)) {
                Candidates lettered = byFirstLetter.get(Character.toLowerCase(text.charAt(at)));
                for (Entry entry : (lettered == null ? unlettered : lettered).at(text, at)) {
                    if ((entry.start.isEmpty() || lower.startsWith(entry.start, at))
                            && entry.phrase.needed().isIn(lower, letters)
                            && applies.test(entry)) {
                        best = better(best, match(entry, text, at));
                    }
                }
            }
        }
        return best;
    }

    private static @Nullable Found better(@Nullable Found best, @Nullable Found next) {
        if (best == null || next == null) {
            return best == null ? next : best;
        }
        if (next.beats(best) || best.beats(next)) {
            return next.beats(best) ? next : best;
        }
        // Built-in rows lie in many files, whose order says nothing; there the one that spells out more wins.
        int spelt = next.isUsers()
                ? 0
                : next.entry.start().length() - best.entry.start().length();
        return spelt > 0 || (spelt == 0 && next.entry.order() > best.entry.order()) ? next : best;
    }

    private @Nullable Found match(Entry entry, String text, int at) {
        if (at > 0 && entry.written().startsWith("^")) {
            return null;
        }
        try {
            Matcher match = entry.phrase().at(text, at);
            return match == null ? null : new Found(table, entry, match, text);
        } catch (InputException e) {
            throw new InputException(entry.row().place() + ": " + e.getMessage(), e);
        }
    }

    /** Whether a key of the row takes the whole of this text. */
    boolean takes(RowData row, int key, String text) {
        return furtherKeys.takes(row, key, text);
    }
}
