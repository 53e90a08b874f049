package org.pifactor.engine;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pifactor.design.Method;
import org.pifactor.design.Options;
import org.pifactor.result.Rating;

/** Keeps one engine's latest ratings between predictions, so that an edit rates only the lines that it changed. */
final class RatingMemory {
    private static final int MOST = 100_000;
    /** Several times what a rating takes, so that the memory fills only a part of the heap. */
    private static final int HEAP_FOR_EACH = 40_000;

    /** {@code account} holds the settings that this part alone read. */
    record Kept(Rating rating, InputAccount account) {}

    private record Key(Method method, boolean strict, boolean checked, Object likeness) {
        Key(Options options, Object likeness) {
            this(options.method(), options.strict(), options.checked(), likeness);
        }
    }

    private final long capacity = Math.min(MOST, Runtime.getRuntime().maxMemory() / HEAP_FOR_EACH);
    private final Map<Key, Kept> kept = new LinkedHashMap<>(16, 0.75f, true);

    /** {@code likeness} is all that can change a part's rating, but for the options. */
    synchronized @Nullable Kept recall(Options options, Object likeness) {
        return kept.get(new Key(options, likeness));
    }

    synchronized void keep(Options options, Object likeness, Kept rated) {
        kept.put(new Key(options, likeness), rated);
        if (kept.size() > capacity) {
            kept.remove(kept.keySet().iterator().next());
        }
    }
}
