package org.pifactor.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pifactor.Predictors;
import org.pifactor.design.Item;
import org.pifactor.design.Options;
import org.pifactor.result.Limit;
import org.pifactor.result.Origin;
import org.pifactor.result.PartResult;
import org.pifactor.result.Prediction;
import org.pifactor.result.Status;

/** How the circuit's stresses meet the lines of a list, and what the user gave on them. */
class GivenStressesTest {
    private static Prediction across12V(Item.Builder part) {
        return new Sketch().add(part, "+12V", "GND").predict();
    }

    private static Sketch threeCapacitors(Item.Builder line) {
        return new Sketch()
                .list(line)
                .wire("C1", "+5V", "GND")
                .wire("C2", "+12V", "GND")
                .wire("C3", "+5V", "GND");
    }

    @Test
    void aGivenVoltageWinsAndADisagreementIsWarnedOf() {
        Prediction prediction = across12V(Sketch.capacitor("C1").with("voltage", 5));
        assertThat(prediction.part("C1").input("voltage").orElseThrow())
                .matches(voltage -> voltage.number() == 5 && voltage.origin() == Origin.GIVEN)
                .matches(voltage -> voltage.overruled().get(0).origin() == Origin.CIRCUIT);
        assertThat(Sketch.warnings(prediction))
                .anyMatch(said ->
                        said.startsWith("voltage = 5 V disagrees with the circuit, which gives 12 V (from +12V"));
        assertThat(Sketch.warnings(across12V(Sketch.capacitor("C1").fromLibrary("voltage", 12.2))))
                .noneMatch(said -> said.contains("disagrees"));
    }

    @Test
    void aGivenRatioWinsEvenWhereTheCircuitWouldOverstressThePart() {
        Prediction prediction =
                across12V(Sketch.capacitor("C1").with("rated_voltage", 10).with("voltage_stress", 0.5));
        assertThat(prediction.part("C1").status()).isEqualTo(Status.PREDICTED);
        assertThat(prediction.part("C1").input("voltage")).isEmpty();
        assertThat(Sketch.warnings(prediction)).anyMatch(said -> said.contains("12 V, or 1.2 of the rating"));
    }

    @Test
    void aResistorsLoadWinsInAnyForm() {
        for (String form : "power power_stress current voltage".split(" ", -1)) {
            Item.Builder resistor = Sketch.resistor("R1", 100).with(form, 0.02);
            Prediction prediction = across12V(resistor);
            PartResult alone = Predictors.of("217f-n2")
                    .predictPart(resistor.with("environment", "GF").build());
            assertThat(prediction.part("R1").failureRate()).as(form).isPresent().isEqualTo(alone.failureRate());
            assertThat(Sketch.warnings(prediction)).as(form).anyMatch(said -> said.contains("disagrees"));
        }
    }

    @Test
    void aSettingIsOnlyForThePartsThatTheCircuitLeavesOpen() {
        Sketch sketch =
                new Sketch().c("C1", "+5V", "GND").r("R1", 1e4, "+5V", "X").c("C2", "X", "GND");
        sketch.board.set("capacitor.voltage_stress", 0.3);
        Prediction prediction = sketch.predict();
        assertThat(prediction.part("C1").input("voltage_stress").orElseThrow().number())
                .isEqualTo(0.1);
        assertThat(prediction.part("C2").input("voltage_stress").orElseThrow().number())
                .isEqualTo(0.3);
    }

    @Test
    void anOverstressNamesTheNets() {
        Prediction prediction = across12V(Sketch.capacitor("C1").with("rated_voltage", 10));
        assertThat(prediction.part("C1").status()).isEqualTo(Status.UNPREDICTED);
        assertThat(Sketch.warnings(prediction))
                .anyMatch(said -> said.contains("(from +12V, to GND)") && said.contains("name may mislead"));
    }

    @Test
    void aLineIsSplitWhereItsDesignatorsDifferAndRatesAsIfTyped() {
        Prediction prediction = threeCapacitors(
                        Sketch.capacitor("C1-C4").quantity(8).override("piQ", 2, "screened"))
                .predict();
        assertThat(prediction.parts().stream().map(line -> line.quantity() + " " + line.ref()))
                .containsExactly("4 C1, C3", "2 C2", "2 C4");
        Sketch typed = new Sketch()
                .list(Sketch.capacitor("A").quantity(4).with("voltage", 5).override("piQ", 2, "screened"))
                .list(Sketch.capacitor("B").quantity(2).with("voltage", 12).override("piQ", 2, "screened"))
                .list(Sketch.capacitor("C").quantity(2).override("piQ", 2, "screened"));
        assertThat(prediction.failureRate()).isCloseTo(typed.predict().failureRate(), within(1e-15));
        assertThat(prediction.design().parts()).hasSize(1);
    }

    @Test
    void aLineThatCannotBeSplitTakesNothingAndSaysSo() {
        Prediction prediction = threeCapacitors(
                        Sketch.capacitor("C1, C2, C3").quantity(3).with("required", 2))
                .predict();
        assertThat(prediction.parts())
                .singleElement()
                .matches(line -> line.input("voltage").isEmpty());
        assertThat(Sketch.warnings(prediction)).anyMatch(said -> said.contains("cannot be split"));
    }

    @Test
    void aLineWithFewerPiecesThanDesignatorsJoinsNothing() {
        Sketch sketch = new Sketch()
                .list(Item.part("F1, F2", "fuse"))
                .wire("F1", "+5V", "A")
                .wire("F2", "+12V", "B")
                .c("C1", "A", "GND");
        assertThat(sketch.volts("C1")).isNull();
    }

    /** 12 V across 1.6 kΩ is 90 mW. That is within the rating, but the style is derated to less at 90 °C. */
    @Test
    void aStressThatADeratingCurveRefusesNamesTheNets() {
        Item.Builder hot = Sketch.resistor("R1", 1600).with("style", "RCR").with("ambient_temp", 90);
        Prediction prediction = Predictors.of("217f")
                .predict(new Sketch().add(hot, "+12V", "GND").build());
        assertThat(prediction.part("R1").status()).isEqualTo(Status.UNPREDICTED);
        assertThat(Sketch.warnings(prediction))
                .filteredOn(said -> said.contains("name may mislead"))
                .singleElement()
                .asString()
                .contains("from +12V, to GND");
    }

    @Test
    void aViolatedLimitNamesTheNetsIfTheCircuitGaveItsStress() {
        Sketch sketch = new Sketch()
                .add(Sketch.capacitor("C1").with("rated_voltage", 16), "+12V", "GND")
                .add(Sketch.capacitor("C2").with("rated_voltage", 16).with("voltage", 12), "+12V", "GND");
        Prediction prediction =
                Predictors.of("217f-n2", "eee-inst-002").predict(sketch.build(), Options.STRESS.withChecks(true));
        assertThat(violations(prediction.part("C1")))
                .singleElement()
                .asString()
                .contains("12 V: from +12V, to GND", "name may mislead");
        assertThat(violations(prediction.part("C2"))).containsExactly("");
    }

    private static Stream<String> violations(PartResult part) {
        return part.limits().stream()
                .filter(limit -> limit.verdict() == Limit.Verdict.VIOLATED)
                .map(Limit::reason);
    }
}
