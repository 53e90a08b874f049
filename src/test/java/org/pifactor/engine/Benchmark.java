package org.pifactor.engine;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.pifactor.Predictor;
import org.pifactor.design.Item;
import org.pifactor.design.Options;
import org.pifactor.result.PartResult;

/** The warm figures of docs/performance.md. Not a test: bench/run starts it, on the jar of release 1 too. */
public final class Benchmark {
    private static final int PARTS = 20_000;
    private static final int WARM_RUNS = 30;
    private static final int RUNS = 15;
    private static final int CALLS = 1_000_000;

    private final Predictor predictor = Predictor.notice2();
    private final List<Item> distinct = parts(PARTS);

    private Benchmark() {}

    /** With an argument, it prints only the seconds that a million different parts take on one core. */
    public static void main(String[] arguments) {
        Benchmark benchmark = new Benchmark();
        if (arguments.length > 0) {
            print("%.2f", 1e6 / perSecond(benchmark.distinct, parts -> rate(benchmark.predictor, parts)));
            return;
        }
        benchmark.throughput();
        benchmark.latency();
        benchmark.leaks();
    }

    private void throughput() {
        Predictor twoCores = Predictor.builder().parallel(true).build();
        List<Item> realistic = IntStream.range(0, PARTS)
                .mapToObj(i -> distinct.get(i % (PARTS / 50)).at("X" + i, 1, ""))
                .toList();
        double one = perSecond(distinct, parts -> rate(predictor, parts));
        double two = perSecond(distinct, parts -> rate(twoCores, parts));
        double repeated = perSecond(realistic, parts -> rate(predictor, parts));
        print("distinct parts, one core: %,.0f parts/s", one);
        print("distinct parts, two cores: %,.0f parts/s, %.2f times one core", two, two / one);
        print("2%% distinct, one core: %,.0f lines/s, %.1f times distinct parts", repeated, repeated / one);
    }

    private void latency() {
        double[] pooled = microseconds(part -> rate(predictor, List.of(part)));
        print("one part: median %.0f us, 99th percentile %.0f us", pooled[PARTS / 2], pooled[PARTS * 99 / 100]);
    }

    private void leaks() {
        double before = heapInUse();
        int threads = Thread.activeCount();
        for (int i = 0; i < CALLS; i++) {
            rate(
                    predictor,
                    List.of(distinct.get(i % PARTS).toBuilder()
                            .with("ambient_temp", 30 + 40.0 * i / CALLS)
                            .build()));
        }
        print(
                "%,d calls: heap %.1f MB before and %.1f MB after; threads %d and %d",
                CALLS, before, heapInUse(), threads, Thread.activeCount());
    }

    private static void rate(Predictor predictor, List<Item> parts) {
        for (PartResult result : predictor.predictParts(parts, Options.STRESS)) {
            if (!result.complete()) {
                throw new IllegalStateException(result.findings().toString());
            }
        }
    }

    /** The median of the runs that follow the warm-up. */
    private static double perSecond(List<Item> parts, Consumer<List<Item>> work) {
        double[] rates = new double[RUNS];
        for (int run = -WARM_RUNS; run < RUNS; run++) {
            long start = System.nanoTime();
            work.accept(parts);
            rates[Math.max(0, run)] = parts.size() * 1e9 / (double) (System.nanoTime() - start);
        }
        Arrays.sort(rates);
        return rates[RUNS / 2];
    }

    /** Sorted, from the second of two passes. */
    private double[] microseconds(Consumer<Item> work) {
        double[] times = new double[PARTS];
        for (int i = 0; i < 2 * PARTS; i++) {
            long start = System.nanoTime();
            work.accept(distinct.get(i % PARTS));
            times[i % PARTS] = (double) (System.nanoTime() - start) / 1e3;
        }
        Arrays.sort(times);
        return times;
    }

    private static double heapInUse() {
        ManagementFactory.getMemoryMXBean().gc();
        return (double) ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
    }

    /** Equal numbers of resistors, capacitors, diodes and ICs, no two alike. */
    private static List<Item> parts(int count) {
        Random random = new Random(217);
        List<Item> parts = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double stress = 0.1 + 0.5 * random.nextDouble();
            Item.Builder part = switch (i % 4) {
                case 0 ->
                    Item.part("R" + i, "resistor")
                            .with("style", "RM")
                            .with("rated_power", 0.1)
                            .with("power", 0.1 * stress);
                case 1 ->
                    Item.part("C" + i, "capacitor")
                            .with("style", "CDR")
                            .with("capacitance", 1e-7)
                            .with("voltage_stress", stress);
                case 2 -> Item.part("D" + i, "diode").with("kind", "switching").with("voltage_stress", stress);
                default ->
                    Item.part("U" + i, "digital-ic")
                            .with("gates", 100 + random.nextInt(20_000))
                            .with("pins", 48)
                            .with("package", "nonhermetic");
            };
            parts.add(part.with("ambient_temp", 30 + 40 * random.nextDouble())
                    .with("environment", "GF")
                    .build());
        }
        return parts;
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
