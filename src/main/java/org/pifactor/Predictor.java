package org.pifactor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pifactor.design.InputException;
import org.pifactor.design.Item;
import org.pifactor.design.Options;
import org.pifactor.engine.Engine;
import org.pifactor.pack.BuiltInPacks;
import org.pifactor.pack.Pack;
import org.pifactor.pack.PackStack;
import org.pifactor.pack.Rulebook;
import org.pifactor.result.Finding;
import org.pifactor.result.PackInfo;
import org.pifactor.result.PartResult;
import org.pifactor.result.Prediction;

/**
 * Predicts failure rates with one edition and its overlays.
 *
 * <pre>{@code
 * Predictor predictor = Predictor.notice2();
 * PartResult crystal = predictor.predictPart(Item.part("Y1", "crystal").with("environment", "GF").build());
 * String rule = crystal.factor("piQ").rule().orElseThrow().name();
 * }</pre>
 *
 * <p>Make one and keep it: it is safe across threads, and several with different packs can live side by side. It
 * prints nothing, and writes no file unless it is given a cache folder. What cannot be used at all is an {@link
 * InputException}; a bad part is a finding, and hides no other part's result.
 */
public final class Predictor {
    private final Engine engine;

    private Predictor(Engine engine) {
        this.engine = engine;
    }

    public static Predictor revisionF() {
        return builder().edition("217f").build();
    }

    public static Predictor notice1() {
        return builder().edition("217f-n1").build();
    }

    public static Predictor notice2() {
        return builder().edition("217f-n2").build();
    }

    public static Predictor radc() {
        return builder().edition("radc-80-299").build();
    }

    public static Builder builder() {
        return new Builder();
    }

    /** The product's version. */
    public static String version() {
        return BuiltInPacks.productVersion();
    }

    /** By the part stress method. */
    public Prediction predict(Item system) {
        return predict(system, Options.STRESS);
    }

    public Prediction predict(Item system, Options options) {
        return engine.predict(system, options);
    }

    /** One part on its own, by the part stress method. It needs its own {@code environment}. */
    public PartResult predictPart(Item part) {
        return predictPart(part, Options.STRESS);
    }

    public PartResult predictPart(Item part, Options options) {
        return predictParts(List.of(part), options).get(0);
    }

    /** Several parts, each on its own; faster than one call for each. */
    public List<PartResult> predictParts(List<Item> parts, Options options) {
        return engine.rate(parts, options);
    }

    public String edition() {
        return rulebook().edition();
    }

    /** From the base pack to the topmost overlay. */
    public List<PackInfo> packs() {
        return rulebook().packInfos();
    }

    public String fingerprint() {
        return rulebook().fingerprint();
    }

    /** A warning for each fault of the users' packs. Every result that this predictor gives carries them too. */
    public List<Finding> packFaults() {
        return engine.packFaults();
    }

    /** For the product's own reports and commands; not part of the API. */
    public Rulebook rulebook() {
        return engine.book();
    }

    /** For the product's own analyses and workbench; not part of the API. */
    public Engine engine() {
        return engine;
    }

    /** Chooses the packs. */
    public static final class Builder {
        private @Nullable String edition;
        private final List<Pack> overlays = new ArrayList<>();
        private @Nullable Path cacheFolder;
        private boolean parallel;

        private Builder() {}

        /** Without one, it is the edition that the overlays extend, or else {@code 217f-n2}. */
        public Builder edition(String name) {
            edition = name;
            return this;
        }

        /** Adds a built-in overlay, such as {@code modern-parts}. */
        public Builder pack(String name) {
            overlays.add(BuiltInPacks.load(name));
            return this;
        }

        /** Adds the overlay in a folder. A pack is code: load only one that you trust. */
        public Builder pack(Path folder) {
            overlays.add(Pack.read(folder));
            return this;
        }

        /** Keeps compiled overlays here between runs. The folder must be private to the user, or it is not used. */
        public Builder cacheFolder(Path folder) {
            cacheFolder = folder;
            return this;
        }

        /** Lets a large design use the common fork-join pool. The results are the same. */
        public Builder parallel(boolean parallel) {
            this.parallel = parallel;
            return this;
        }

        public Predictor build() {
            return new Predictor(
                    new Engine(new Rulebook(PackStack.of(edition, overlays)), cacheFolder, parallel, rule -> {}));
        }
    }
}
