package org.pifactor.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.pifactor.result.Prediction;

class ResistorNetworkTest {
    private static final int DRAWS = 300;

    private final Random random = new Random(217);

    /** From 1 ohm to 100 megohms. */
    private double ohms() {
        return Math.pow(10, 8 * random.nextDouble());
    }

    private double volts() {
        return 96 * random.nextDouble() - 48;
    }

    @Test
    void aChainDividesInProportion() {
        for (int draw = 0; draw < DRAWS; draw++) {
            double[] r = DoubleStream.generate(this::ohms)
                    .limit(2 + random.nextInt(30))
                    .toArray();
            double top = volts();
            double bottom = volts();
            ResistorNetwork network = new ResistorNetwork(r.length - 1);
            network.feed(0, top, r[0]);
            for (int i = 1; i < r.length - 1; i++) {
                network.connect(i - 1, i, r[i]);
            }
            network.feed(r.length - 2, bottom, r[r.length - 1]);
            double[] found = network.solve().orElseThrow();
            double above = 0;
            for (int i = 0; i < found.length; i++) {
                above += r[i];
                assertThat(found[i])
                        .isCloseTo(
                                top
                                        + (bottom - top)
                                                * above
                                                / DoubleStream.of(r).sum(),
                                within(1e-11));
            }
        }
    }

    @Test
    void aLoadedBridgeAgreesWithThevenin() {
        for (int draw = 0; draw < DRAWS; draw++) {
            double[] r = DoubleStream.generate(this::ohms).limit(5).toArray();
            double supply = volts();
            ResistorNetwork network = new ResistorNetwork(2);
            network.feed(0, supply, r[0]);
            network.feed(0, 0, r[1]);
            network.feed(1, supply, r[2]);
            network.feed(1, 0, r[3]);
            network.connect(0, 1, r[4]);
            double open = supply * (r[1] / (r[0] + r[1]) - r[3] / (r[2] + r[3]));
            double inner = r[0] * r[1] / (r[0] + r[1]) + r[2] * r[3] / (r[2] + r[3]);
            double[] found = network.solve().orElseThrow();
            assertThat(found[0] - found[1]).isCloseTo(open * r[4] / (inner + r[4]), within(1e-11));
        }
    }

    @Test
    void anR2rLadderGivesItsBinaryCode() {
        for (int draw = 0; draw < DRAWS; draw++) {
            int bits = 1 + random.nextInt(24);
            int code = random.nextInt(1 << bits);
            double r = ohms();
            ResistorNetwork network = new ResistorNetwork(bits);
            network.feed(0, 0, 2 * r);
            for (int bit = 0; bit < bits; bit++) {
                network.feed(bit, 5 * ((code >> bit) & 1), 2 * r);
                network.connect(Math.max(0, bit - 1), bit, r);
            }
            assertThat(network.solve().orElseThrow()[bits - 1]).isCloseTo(5.0 * code / (1 << bits), within(1e-12));
        }
    }

    @Test
    void theCurrentsIntoEachNodeOfAMeshSumToZero() {
        for (int draw = 0; draw < DRAWS; draw++) {
            int size = 2 + random.nextInt(40);
            ResistorNetwork network = new ResistorNetwork(size);
            List<double[]> edges = new ArrayList<>();
            for (int i = 1; i < 3 * size; i++) {
                int one = i < size ? i : random.nextInt(size);
                double[] edge = {one, random.nextInt(Math.min(i, size)), 10 + 1000 * random.nextDouble()};
                network.connect(one, (int) edge[1], edge[2]);
                edges.add(edge);
            }
            network.feed(0, 12, 100);
            network.feed(size - 1, -5, 50);
            double[] found = network.solve().orElseThrow();
            double[] into = new double[size];
            into[0] = (12 - found[0]) / 100;
            into[size - 1] = (-5 - found[size - 1]) / 50;
            for (double[] edge : edges) {
                double current = (found[(int) edge[0]] - found[(int) edge[1]]) / edge[2];
                into[(int) edge[0]] -= current;
                into[(int) edge[1]] += current;
            }
            assertThat(DoubleStream.of(into).map(Math::abs).max().orElseThrow()).isLessThan(1e-12);
        }
    }

    @Test
    void aNodeThatNothingFeedsHasNoSolution() {
        ResistorNetwork network = new ResistorNetwork(3);
        network.feed(0, 5, 100);
        network.connect(1, 2, 100);
        assertThat(network.solve()).isEmpty();
    }

    @Test
    void eachResistorOfAChainOnABoardDissipatesItsShare() {
        for (int draw = 0; draw < 20; draw++) {
            double[] r = random.doubles(2 + random.nextInt(12), 1e3, 1e6).toArray();
            Sketch sketch = new Sketch();
            for (int i = 0; i < r.length; i++) {
                sketch.r("R" + i, r[i], i == 0 ? "+5V" : "T" + i, i == r.length - 1 ? "-3V3" : "T" + (i + 1));
            }
            Prediction prediction = sketch.predict();
            double current = 8.3 / DoubleStream.of(r).sum();
            for (int i = 0; i < r.length; i++) {
                assertThat(Sketch.fromCircuit(prediction.part("R" + i), "power"))
                        .isCloseTo(current * current * r[i], withinPercentage(1e-8));
            }
        }
    }
}
