package org.pifactor.circuit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pifactor.Predictor;
import org.pifactor.Predictors;
import org.pifactor.design.Item;
import org.pifactor.design.Options;
import org.pifactor.result.Limit;
import org.pifactor.result.Limit.Verdict;
import org.pifactor.result.Origin;
import org.pifactor.result.PartResult;
import org.pifactor.result.Prediction;
import org.pifactor.result.Value;

class BoundsTest {
    private static final Options CHECKED = Options.STRESS.withChecks(true);

    private static PartResult onAPinOf5V(double rating) {
        Sketch sketch = new Sketch()
                .ic("U1", "+5V", "GND", "X")
                .add(Sketch.capacitor("C1").with("rated_voltage", rating).with("capacitance", "1nF"), "X", "GND");
        return Predictors.of("217f-n2", "eee-inst-002")
                .predict(sketch.build(), CHECKED)
                .part("C1");
    }

    private static Limit voltageLimit(PartResult part) {
        return part.limits().stream()
                .filter(limit -> limit.name().equals("voltage stress"))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aLowBoundLowersTheDefaultAndPassesTheLimit() {
        PartResult part = onAPinOf5V(50);
        assertThat(part.input("voltage")).isEmpty();
        assertThat(part.input("voltage_stress").orElseThrow())
                .matches(stress -> stress.origin() == Origin.DEFAULT)
                .hasToString("voltage_stress = 0.1 (a bound)");
        assertThat(voltageLimit(part).verdict()).isEqualTo(Verdict.PASSED);
        assertThat(voltageLimit(part).actual().isBound()).isTrue();
        assertThat(voltageLimit(part).reason()).contains("a bound, not a stress: at most 5 V", "between GND and +5V");
    }

    /** 5 V across 10 kΩ is at most 2.5 mW. */
    @Test
    void whatFollowsFromABoundIsMarkedAsOneToo() {
        PartResult part = new Sketch()
                .ic("U1", "+5V", "GND", "X")
                .r("R1", 1e4, "X", "+5V")
                .predict()
                .part("R1");
        assertThat(part.input("power").orElseThrow())
                .matches(Value::restsOnDefault)
                .hasToString("power = 2.5 mW (a bound)");
    }

    /** The default is 0.4, and the limit 0.6. */
    @ParameterizedTest
    @CsvSource({"10, PASSED", "6.3, NOT_ASSESSED", "4, NOT_ASSESSED"})
    void aHigherBoundLeavesTheDefault(double rating, Verdict verdict) {
        PartResult part = onAPinOf5V(rating);
        assertThat(part.input("voltage_stress").orElseThrow().number()).isEqualTo(0.4);
        assertThat(voltageLimit(part).verdict()).isEqualTo(verdict);
    }

    @Test
    void eitherOfTwoCapacitorsInSeriesMayTakeTheWholeRail() {
        Sketch sketch = new Sketch().c("C1", "+24V", "N$1").c("C2", "N$1", "GND");
        assertThat(sketch.predict().parts())
                .allMatch(part -> Sketch.fromCircuit(part, "voltage_bound") == 24)
                .allMatch(part -> Sketch.fromCircuit(part, "voltage") == null);
        assertThat(sketch.wire("J1", "N$1").predict().part("C1").input("voltage_bound"))
                .isEmpty();
    }

    @Test
    void thereIsNoBoundWhereSomethingCouldExceedIt() {
        List<UnaryOperator<Sketch>> traps = List.of(
                board -> board.ic("U1", "+5V", "GND", "X").add(Item.part("J1", "connector"), "X"),
                board -> board.ic("U1", "+5V", "GND", "X").r("R2", 1e3, "X", "VBUS"),
                board -> board.ic("U1", "+5V", "GND", "X").r("R2", 1e5, "X", "FROM_A_WIRE"),
                board -> board.ic("U1", "+5V", "GND", "X").c("C1", "X", "Y"),
                board -> board.ic("U1", "+5V", "GND", "X", "VIN"),
                board -> board.ic("U1", "+5V", "GND", "X", "N$1").add(Item.part("L1", "coil"), "+5V", "N$1"),
                board -> board.ic("U1", "+5V", "GND", "X", "A", "B").c("C1", "A", "B"),
                board -> board.ic("U1", "+5V", "GND", "X", "N$1")
                        .c("C1", "N$1", "GND")
                        .wire("J1", "N$1"),
                board -> board.ic("U1", "+5V", "GND", "X", "CAN_GND"),
                board -> board.ic("U1", "GND", "X"));
        for (int i = 0; i < traps.size(); i++) {
            Prediction prediction =
                    traps.get(i).apply(new Sketch().r("R1", 1e4, "+5V", "X")).predict();
            assertThat(prediction.part("R1").input("voltage_bound"))
                    .as("case " + i)
                    .isEmpty();
        }
        Sketch bipolar = new Sketch().r("R1", 1e4, "+5V", "X").ic("U1", "+12V", "-12V", "X");
        assertThat(Sketch.fromCircuit(bipolar.predict().part("R1"), "voltage_bound"))
                .isEqualTo(24);
    }

    @ParameterizedTest
    @CsvSource({"217f-n2, eee-inst-002", "217f, mil-std-975m", "radc-80-299, pd-ed-1201"})
    void aBoundNeverFailsACheckNorTakesARateAwayNorRaisesOne(String edition, String derating) {
        Random random = new Random(19);
        Sketch sketch = new Sketch();
        for (int i = 0; i < 150; i++) {
            sketch.ic("U" + i, "+" + (1 + random.nextInt(60)) + "V", "GND", "X" + i + "_SIG", "Y" + i);
            Item.Builder capacitor = Item.part("C" + i, "capacitor")
                    .with("style", pick(random, "CDR", "CWR", "CU", "CK", "CFR", "CLR"))
                    .with("rated_voltage", pick(random, 4, 10, 25, 100, 2000));
            Item.Builder resistor = Item.part("R" + i, "resistor")
                    .with("style", pick(random, "RM", "RN", "RW", "RCR"))
                    .with("resistance", Math.pow(10, 5 * random.nextDouble()))
                    .with(random.nextBoolean() ? "rated_power" : "rated_voltage", pick(random, 0.05, 0.25, 2, 50));
            for (Item.Builder part : List.of(capacitor, resistor)) {
                part.with("ambient_temp", 20 + random.nextInt(110)).with("quality", pick(random, "M", "commercial"));
            }
            sketch.add(capacitor, "X" + i + "_SIG", "GND").add(resistor, "Y" + i, "GND");
        }
        Predictor predictor = Predictors.of(edition, derating);
        Item wired = sketch.build();
        List<PartResult> after = predictor.predict(wired, CHECKED).parts();
        List<PartResult> before = predictor
                .predict(wired.toBuilder().withoutNets().build(), CHECKED)
                .parts();
        long gained = 0;
        for (int i = 0; i < before.size(); i++) {
            PartResult with = after.get(i);
            PartResult without = before.get(i);
            assertThat(with.inputs().stream().filter(input -> input.origin() == Origin.CIRCUIT))
                    .allMatch(Value::isBound);
            without.failureRate()
                    .ifPresent(
                            rate -> assertThat(with.failureRate().orElseThrow()).isLessThanOrEqualTo(rate));
            assertThat(named(with, Verdict.VIOLATED)).isSubsetOf(named(without, Verdict.VIOLATED));
            assertThat(named(with, Verdict.PASSED)).containsAll(named(without, Verdict.PASSED));
            gained += named(with, Verdict.PASSED).size()
                    - named(without, Verdict.PASSED).size();
        }
        assertThat(gained).isGreaterThan(50);
    }

    private static List<String> named(PartResult part, Verdict verdict) {
        return part.limits().stream()
                .filter(limit -> limit.verdict() == verdict)
                .map(Limit::name)
                .toList();
    }

    private static Object pick(Random random, Object... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
