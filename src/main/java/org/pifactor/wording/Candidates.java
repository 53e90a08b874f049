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
    private static final int VISITS_TO_NARROW = 50;
    private static final int LONGEST_START = 5;
    private static final int MOST_IN_TABLE = 2000;

    private final Entry[] entries;
    private final AtomicInteger inTable;
    private @Nullable Candidates @Nullable [] narrower;
    private int visits;

    Candidates(List<Entry> entries) {
        this(entries, new AtomicInteger());
    }

    private Candidates(List<Entry> entries, AtomicInteger inTable) {
        this.entries = entries.toArray(new Entry[0]);
        this.inTable = inTable;
    }

    /** The fewest that are known for the text from this place on. */
    Entry[] at(String text, int at) {
        Candidates known = this;
        int end = Math.min(text.length(), at + LONGEST_START);
        for (int next = at; next < end && known.entries.length > 0 && text.charAt(next) < ASCII; next++) {
            Candidates fewer = known.after(text, at, next);
            if (fewer == null) {
                break;
            }
            known = fewer;
        }
        return known.entries;
    }

    private @Nullable Candidates after(String text, int at, int next) {
        @Nullable Candidates[] byNext = narrower;
        if (byNext == null) {
            if (++visits < VISITS_TO_NARROW) {
                return null;
            }
            byNext = new Candidates[ASCII];
            narrower = byNext;
        }
        char c = text.charAt(next);
        if (byNext[c] == null && inTable.get() < MOST_IN_TABLE) {
            inTable.incrementAndGet();
            byNext[c] = narrowedTo(text.substring(at, next + 1));
        }
        return byNext[c];
    }

    private Candidates narrowedTo(String start) {
        List<Entry> left = new ArrayList<>();
        for (Entry entry : entries) {
            String spelt = entry.start();
            boolean agrees = spelt.regionMatches(true, 0, start, 0, Math.min(spelt.length(), start.length()));
            if (agrees && (spelt.length() >= start.length() || entry.phrase().mayFollow(start))) {
                left.add(entry);
            }
        }
        Candidates fewer = new Candidates(left, inTable);
        // A character that rules out none tells that the next will hardly do so.
        fewer.visits = left.size() == entries.length && start.length() > 1 ? Integer.MIN_VALUE : 0;
        return fewer;
    }
}
