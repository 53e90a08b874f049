package org.pifactor.workbench.model;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pifactor.Predictor;
import org.pifactor.design.InputException;
import org.pifactor.workbench.store.FileDigests;

/** Keeps the latest few predictors warm, and loads one again when a pack's file is saved. Safe across threads. */
public final class PredictorShelf {
    private static final int MOST = 4;

    /**
     * A predictor on the shelf.
     *
     * @param packs the digest of the files when they were last tried
     * @param fault why those could not be loaded, so that {@code latest} is older; or else empty
     * @param good the last one that made a prediction
     */
    private record Held(
            String packs,
            Predictor latest,
            String fault,
            @Nullable Predictor good) {}

    private final Launch launch;
    private final List<Path> folders;
    private final FileDigests digests = new FileDigests();
    private final Map<String, Held> held = new LinkedHashMap<>(16, 0.75f, true);

    public PredictorShelf(Launch launch) {
        this.launch = launch;
        folders = launch.packFolders();
    }

    /** Changes whenever a pack on disk does. */
    public String packDigest() {
        return digests.ofPacks(folders);
    }

    /**
     * Does some work with the packs as they are now or, if they have a fault, as they last worked.
     *
     * @param key equal for builders of the same packs
     * @param work also gets the fault, which is empty if there is none
     */
    public <T> T use(String key, Supplier<Predictor.Builder> builder, BiFunction<Predictor, String, T> work) {
        Held now = current(key, builder);
        try {
            T result = work.apply(now.latest, now.fault);
            synchronized (this) {
                held.replace(key, now, new Held(now.packs, now.latest, now.fault, now.latest));
            }
            return result;
        } catch (InputException e) {
            Predictor good = now.good;
            if (good == null || good.equals(now.latest)) {
                throw e;
            }
            return work.apply(good, String.valueOf(e.getMessage()));
        }
    }

    private synchronized Held current(String key, Supplier<Predictor.Builder> builder) {
        String packs = packDigest();
        Held earlier = held.get(key);
        if (earlier != null && earlier.packs.equals(packs)) {
            return earlier;
        }
        Held now;
        try {
            Predictor loaded = launch.loader().apply(builder.get());
            loaded.engine().remember();
            now = new Held(packs, loaded, "", earlier == null ? null : earlier.good);
        } catch (InputException e) {
            if (earlier == null) {
                throw e;
            }
            now = new Held(packs, earlier.latest, String.valueOf(e.getMessage()), earlier.good);
        }
        held.put(key, now);
        if (held.size() > MOST) {
            held.remove(held.keySet().iterator().next());
        }
        return now;
    }
}
