package org.pifactor.circuit;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntFunction;
import org.pifactor.Predictor;
import org.pifactor.design.Item;

/** How the time grows with the number of nets. `bench/run circuit` runs it. */
public final class CircuitBenchmark {
    private static final int RUNS = 5;

    private CircuitBenchmark() {}

    public static void main(String[] arguments) {
        Predictor predictor = Predictor.notice2();
        growth("the solver on one ladder", 20_000, nets -> () -> solveLadder(nets));
        growth("a prediction of one ladder", 2_000, nets -> predicting(predictor, ladder(nets)));
        growth("a prediction of rails, dividers and pull-ups", 2_000, nets -> predicting(predictor, board(nets)));
    }

    private static Runnable predicting(Predictor predictor, Item design) {
        return () -> predictor.predict(design);
    }

    private static void growth(String what, int nets, IntFunction<Runnable> work) {
        Runnable large = work.apply(10 * nets);
        milliseconds(large);
        double few = milliseconds(work.apply(nets));
        double many = milliseconds(large);
        System.out.printf(
                Locale.ROOT,
                "%s: %,d nets in %.0f ms, %,d in %.0f ms, %.1f times as long%n",
                what,
                nets,
                few,
                10 * nets,
                many,
                many / few);
    }

    private static double milliseconds(Runnable work) {
        double[] times = new double[RUNS];
        for (int i = 0; i < RUNS; i++) {
            System.gc();
            long start = System.nanoTime();
            work.run();
            times[i] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(times);
        return times[RUNS / 2];
    }

    private static void solveLadder(int nets) {
        ResistorNetwork network = new ResistorNetwork(nets);
        for (int i = 0; i < nets; i++) {
            network.feed(i, i % 2 * 5, 2e3);
            network.connect(Math.max(0, i - 1), i, 1e3);
        }
        var unused = network.solve().orElseThrow();
    }

    /** No two rungs are alike, so each resistor is rated on its own. */
    private static Item ladder(int nets) {
        Sketch sketch = new Sketch();
        for (int i = 1; i <= nets; i++) {
            sketch.r("R" + 2 * i, 1e3 + i, i == 1 ? "+5V" : "T" + (i - 1), "T" + i);
            sketch.r("R" + (2 * i + 1), 2e3 + i, "T" + i, i % 2 == 0 ? "GND" : "+5V");
        }
        return sketch.build();
    }

    private static Item board(int nets) {
        Sketch sketch = new Sketch();
        for (int i = 0; i < nets / 4; i++) {
            sketch.bead("FB" + i, "+5V", "A" + i)
                    .c("C" + 2 * i, "A" + i, "GND")
                    .c("C" + (2 * i + 1), "VIN" + i, "GND")
                    .r("R" + 3 * i, 1e4 + i, "A" + i, "T" + i)
                    .r("R" + (3 * i + 1), 1e4, "T" + i, "GND")
                    .r("R" + (3 * i + 2), 1e4, "P" + i, "+5V")
                    .ic("U" + i, "A" + i, "GND", "T" + i, "P" + i);
        }
        return sketch.build();
    }
}
