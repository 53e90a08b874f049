package org.pifactor.wording;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.pifactor.design.InputException;
import org.pifactor.pack.Key;
import org.pifactor.pack.TableData;
import org.pifactor.pack.TableData.RowData;

/**
 * The keys of a pattern table after its first, which say what parts a row is for. Rows with the same ones form a
 * group, which is tested once for each set of values. Safe across threads once every row has its group.
 */
final class FurtherKeys {
    private static final int FITS_REMEMBERED = 500;
    private static final int FEW_GROUPS = 12;
    private static final byte TAKES = 1;
    private static final byte REFUSES = 2;

    private final List<String> columns;
    private final Lexicon lexicon;
    private final Map<List<String>, Integer> groups = new HashMap<>();
    private final List<RowData> firstOfGroup = new ArrayList<>();
    private final Map<String, Phrase> phrases = new ConcurrentHashMap<>();
    private final Map<String, Fit> fits = new ConcurrentHashMap<>();

    FurtherKeys(TableData table, Lexicon lexicon) {
        columns = List.copyOf(table.keyColumns().subList(1, table.keyColumns().size()));
        this.lexicon = lexicon;
    }

    int groupOf(RowData row) {
        List<String> written = new ArrayList<>();
        for (Key key : row.keys().subList(1, row.keys().size())) {
            written.add(key instanceof Key.Any ? "" : "\n" + String.join("\n", PatternTable.patterns(key)));
        }
        Integer known = groups.putIfAbsent(written, groups.size());
        if (known == null) {
            firstOfGroup.add(row);
        }
        return known == null ? firstOfGroup.size() - 1 : known;
    }

    /** {@code inputs} gives each key column's input as plain wording, which has no line ends. */
    Fit fitFor(UnaryOperator<String> inputs) {
        String values = columns.isEmpty() ? "" : inputs.apply(columns.get(0));
        for (int key = 1; key < columns.size(); key++) {
            values += "\n" + inputs.apply(columns.get(key));
        }
        Fit fit = fits.get(values);
        if (fit == null) {
            if (fits.size() >= FITS_REMEMBERED) {
                fits.clear();
            }
            fit = new Fit(values.split("\n", -1));
            fits.put(values, fit);
        }
        return fit;
    }

    /** Whether a key of the row takes the whole of this text. */
    boolean takes(RowData row, int key, String text) {
        if (row.keys().get(key) instanceof Key.Any) {
            return true;
        }
        try {
            for (String pattern : PatternTable.patterns(row.keys().get(key))) {
                Phrase phrase = phrases.computeIfAbsent(pattern, written -> new Phrase(lexicon.expanded(written)));
                if (phrase.whole(text) != null) {
                    return true;
                }
            }
            return false;
        } catch (InputException e) {
            throw new InputException(row.place() + ": " + e.getMessage(), e);
        }
    }

    /** Which groups take one set of values, each worked out when first asked. A race only repeats the work. */
    final class Fit implements Predicate<PatternTable.Entry> {
        private final String[] values;
        private final byte[] verdicts = new byte[firstOfGroup.size()];

        private Fit(String[] values) {
            this.values = values;
        }

        @Override
        public boolean test(PatternTable.Entry entry) {
            return takes(entry.group());
        }

        private boolean takes(int group) {
            if (verdicts[group] == 0) {
                boolean all = true;
                for (int key = 0; all && key < columns.size(); key++) {
                    all = FurtherKeys.this.takes(firstOfGroup.get(group), key + 1, values[key]);
                }
                verdicts[group] = all ? TAKES : REFUSES;
            }
            return verdicts[group] == TAKES;
        }

        /** True spares a search, as in a table that is only for other types. One with many groups is not asked. */
        boolean rulesOutAll() {
            boolean none = verdicts.length <= FEW_GROUPS;
            for (int group = 0; none && group < verdicts.length; group++) {
                none = !takes(group);
            }
            return none;
        }
    }
}
