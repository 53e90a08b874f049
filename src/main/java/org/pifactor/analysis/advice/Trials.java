package org.pifactor.analysis.advice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pifactor.Predictor;
import org.pifactor.design.Item;
import org.pifactor.design.Options;
import org.pifactor.result.PartResult;

/** Changed parts, rated in one batch, each inside the assemblies that hold the original. */
public final class Trials {
    /** An assembly of the design. Compared by identity, as two may look alike. */
    static final class Holder {
        private final Item assembly;
        private final @Nullable Holder outer;
        private @Nullable Item emptied;

        Holder(Item assembly, @Nullable Holder outer) {
            this.assembly = assembly;
            this.outer = outer;
        }

        private Item.Builder emptied() {
            if (emptied == null) {
                emptied = assembly.toBuilder().parts(List.of()).withoutNets().build();
            }
            return emptied.toBuilder();
        }
    }

    /** One changed part. It has a result once the batch has run. */
    public static final class Trial {
        private final Item item;
        private OptionalDouble rate = OptionalDouble.empty();

        private Trial(Item item) {
            this.item = item;
        }

        /** Empty if the change left the part, or one inside it, with no rate. */
        public OptionalDouble rate() {
            return rate;
        }
    }

    private final Predictor predictor;
    private final Options options;
    private final Map<Holder, List<Trial>> trials = new LinkedHashMap<>();
    private final Map<Holder, List<Holder>> inner = new HashMap<>();
    private @Nullable Holder top;

    Trials(Predictor predictor, Options options) {
        this.predictor = predictor;
        this.options = options.withChecks(false);
    }

    public Trial add(Holder holder, Item item) {
        Trial trial = new Trial(item);
        enter(holder);
        trials.computeIfAbsent(holder, key -> new ArrayList<>()).add(trial);
        return trial;
    }

    private void enter(Holder holder) {
        if (inner.putIfAbsent(holder, new ArrayList<>()) != null) {
            return;
        }
        if (holder.outer == null) {
            top = holder;
        } else {
            enter(holder.outer);
            inner.computeIfAbsent(holder.outer, key -> new ArrayList<>()).add(holder);
        }
    }

    public void run() {
        run(UnaryOperator.identity());
    }

    /** Rates all the trials, after a change to the top of the design. */
    public void run(UnaryOperator<Item.Builder> change) {
        if (top != null) {
            Item design = change.apply(assemble(top)).build();
            collect(top, predictor.engine().tryOut(design, options));
        }
    }

    private Item.Builder assemble(Holder holder) {
        Item.Builder assembly = holder.emptied();
        trials.getOrDefault(holder, List.of()).forEach(trial -> assembly.add(trial.item));
        inner.getOrDefault(holder, List.of()).forEach(next -> assembly.add(assemble(next)));
        return assembly;
    }

    private void collect(Holder holder, PartResult result) {
        int index = 0;
        for (Trial trial : trials.getOrDefault(holder, List.of())) {
            PartResult part = result.parts().get(index++);
            trial.rate = part.complete() ? part.failureRate() : OptionalDouble.empty();
        }
        for (Holder next : inner.getOrDefault(holder, List.of())) {
            collect(next, result.parts().get(index++));
        }
    }
}
