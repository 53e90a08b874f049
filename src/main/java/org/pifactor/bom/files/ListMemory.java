package org.pifactor.bom.files;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pifactor.bom.columns.Vocabulary;
import org.pifactor.bom.rows.Source;
import org.pifactor.pack.Rulebook;

/**
 * Keeps what was read from each parts list and netlist, for one who reads a project again and again. A file is read
 * afresh when its bytes or the packs have changed. For one thread at a time.
 */
public final class ListMemory {
    private record Kept(String sha256, Object content) {}

    private final Map<List<Object>, Kept> kept = new HashMap<>();
    private @Nullable Rulebook book;
    private @Nullable Vocabulary vocabulary;

    /** To be asked before each reading. */
    public Vocabulary vocabulary(Rulebook now) {
        if (vocabulary == null || !now.equals(book)) {
            book = now;
            vocabulary = new Vocabulary(() -> now);
            kept.clear();
        }
        return vocabulary;
    }

    /**
     * @param manner all else that bears on what is read
     * @param lasts whether what was read rests on this file alone
     */
    <T> T read(Source source, Class<T> kind, List<?> manner, Supplier<T> reader, Predicate<T> lasts) {
        List<Object> key = List.of(source.path(), kind, manner);
        String sha256 = source.sha256();
        Kept earlier = kept.get(key);
        if (earlier != null && earlier.sha256.equals(sha256)) {
            return kind.cast(earlier.content);
        }
        T content = reader.get();
        // It may have been saved again while it was read.
        if (lasts.test(content) && source.sha256().equals(sha256)) {
            kept.put(key, new Kept(sha256, Objects.requireNonNull(content)));
        }
        return content;
    }
}
