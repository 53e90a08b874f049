package org.pifactor.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.pifactor.wording.PatternTable.Entry;

/**
 * The patterns of a table that may match where wording starts with certain characters. Those that are often met are
 * narrowed by the next character, so a long list tries few patterns, and a short one compiles few.
 *
 * <p>Safe across threads, as a race only repeats the work.
 */
final class Candidates {
    private static final int ASCII = 128;
    private static final int VISITS_TO_NARROW = 24;
    private static final int LONGEST_START = 6;
    private static final int MOST_IN_TABLE = 20_000;

    final List<Entry> entries;

    private final String start;
    private final AtomicInteger inTable;
    private @Nullable Candidates @Nullable [] narrower;
    private int visits;

    Candidates(List<Entry> entries) {
        this(entries, "", new AtomicInteger());
    }

    private Candidates(List<Entry> entries, String start, AtomicInteger inTable) {
        this.entries = entries;
        this.start = start;
        this.inTable = inTable;
    }

    /** The fewest that are known for the text from this place on. */
    Candidates at(String text, int at) {
        int next = at + start.length();
        if (next >= text.length() || text.charAt(next) >= ASCII || entries.isEmpty()) {
            return this;
        }
        @Nullable Candidates[] byNext = narrower;
        if (byNext == null) {
            if (start.length() == LONGEST_START || ++visits < VISITS_TO_NARROW) {
                return this;
            }
            byNext = new Candidates[ASCII];
            narrower = byNext;
        }
        Candidates fewer = byNext[text.charAt(next)];
        if (fewer == null) {
            if (inTable.get() >= MOST_IN_TABLE) {
                return this;
            }
            inTable.incrementAndGet();
            fewer = narrowedTo(start + text.charAt(next));
            byNext[text.charAt(next)] = fewer;
        }
        return fewer.at(text, at);
    }

    private Candidates narrowedTo(String longer) {
        List<Entry> left = new ArrayList<>();
        for (Entry entry : entries) {
            String spelt = entry.start();
            boolean agrees = spelt.regionMatches(true, 0, longer, 0, Math.min(spelt.length(), longer.length()));
            if (agrees && (spelt.length() >= longer.length() || entry.phrase().mayFollow(longer))) {
                left.add(entry);
            }
        }
        return new Candidates(List.copyOf(left), longer, inTable);
    }
}
