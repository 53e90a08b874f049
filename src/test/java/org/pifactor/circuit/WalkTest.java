package org.pifactor.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.pifactor.design.Item;
import org.pifactor.result.Prediction;
import org.pifactor.result.UndeclaredNet;
import org.pifactor.result.Value;

/** What the connections give, and the traps in which they must give nothing. */
class WalkTest {
    private static Item.Builder led() {
        return Item.part("D1", "optoelectronic").with("kind", "led");
    }

    /** 12 V over 20 kΩ and 10 kΩ leaves 8 V across R1. */
    private static Sketch divider() {
        return new Sketch().r("R1", 20e3, "+12V", "X").r("R2", 10e3, "X", "GND");
    }

    @Test
    void theAuditHasThePathAndTheRules() {
        Value voltage = new Sketch()
                .bead("FB2", "+3V3", "VDDA")
                .c("C1", "GND", "VDDA")
                .predict()
                .part("C1")
                .input("voltage")
                .orElseThrow();
        assertThat(voltage.note()).isEqualTo("3.3 V: from +3V3, through FB2, to GND");
        assertThat(voltage.reads().stream()
                        .map(read -> read.rule().orElseThrow().name()))
                .containsExactly(
                        "a rail is at the voltage in its name",
                        "a bead, a fuse or a wire joins its two nets",
                        "a net that is named as a ground");
    }

    @Test
    void aCapacitorOnATapNamesItsOwnNets() {
        assertThat(divider()
                        .c("C1", "X", "GND")
                        .predict()
                        .part("C1")
                        .input("voltage")
                        .orElseThrow()
                        .note())
                .isEqualTo("4 V: from X (a tap between +12V and GND, through R1, R2), to GND");
    }

    @Test
    void aDividerTakesPinsThatOnlySense() {
        List<UnaryOperator<Sketch>> harmless = List.of(
                board -> board.ic("U1", "X"),
                board -> board.ic("U1", "X:input"),
                board -> board.ic("U1", "X:bidirectional").c("C1", "X", "GND"),
                board -> board.r("R3", 100, "X", "Y").ic("U1", "Y:input"),
                board -> board.add(Sketch.resistor("R3", 100).with("fitted", false), "X", "GND"),
                board -> board.wire("TP1", "X").wire("C9", "X", "GND"));
        for (int i = 0; i < harmless.size(); i++) {
            assertThat(harmless.get(i).apply(divider()).volts("R1"))
                    .as("case " + i)
                    .isCloseTo(8, within(1e-9));
        }
    }

    @Test
    void aDividerThatMayBeDrivenOrLoadedGivesNothing() {
        List<UnaryOperator<Sketch>> traps = List.of(
                board -> board.ic("U1", "X:output"),
                board -> board.ic("U1", "X:open_collector"),
                board -> board.ic("U1", "X:power_in"),
                board -> board.ic("U1", "X:bidirectional"),
                board -> board.add(Item.part("J1", "connector"), "X", "GND"),
                board -> board.add(Item.part("Q1", "bipolar-transistor"), "X", "Y", "GND"),
                board -> board.add(Item.part("D1", "diode"), "X", "GND"),
                board -> board.wire("R3", "X", "GND"),
                board -> board.add(Item.part("J1", "connector").quantity(0), "X", "GND"),
                board -> board.add(Item.part("R3", "resistor"), "X", "GND"),
                board -> board.r("R3", 1e3, "X", "VBUS"),
                board -> board.r("R3", 1e3, "X", "CAN_GND"),
                board -> board.c("C1", "X", "SW_NODE"),
                board -> board.add(Sketch.resistor("RN1", 1e3).with("style", "RZ"), "X", "GND", "A", "B"),
                // A wire may be soldered to the loose end, and a chip on 3.3 V clamps its input below 4 V.
                board -> board.r("R3", 1e3, "X", "PROBE"),
                board -> board.ic("U1", "X:input", "+3V3", "GND"),
                // The output of an amplifier, then that of a comparator with a pull-up.
                board -> board.r("R3", 1e5, "X", "Y").ic("U1", "X", "Y"),
                board -> board.r("R3", 1e5, "X", "Y").r("R4", 1e4, "Y", "+12V").ic("U1", "X", "Y"),
                // Parallel to R1, 47 ohms make it the filter of a supply.
                board -> board.r("R3", 47, "+12V", "X").ic("U1", "X"));
        for (int i = 0; i < traps.size(); i++) {
            assertThat(traps.get(i).apply(divider()).volts("R1"))
                    .as("case " + i)
                    .isNull();
        }
    }

    @Test
    void aTapThatIsNamedAfterItsRailIsNotTakenForIt() {
        Sketch sketch = new Sketch()
                .r("R1", 20e3, "+12V", "12V_X")
                .r("R2", 10e3, "12V_X", "GND")
                .c("C1", "12V_X", "GND");
        assertThat(sketch.volts("C1")).isCloseTo(4, within(1e-9));
        assertThat(sketch.ic("U1", "12V_X").volts("C1")).isNull();
    }

    @Test
    void aSignalThatIsNamedAfterARailIsNotTakenForIt() {
        Sketch pulledUp = new Sketch()
                .r("R1", 1e5, "+3V3", "12V_X")
                .c("C1", "12V_X", "GND")
                .ic("U1", "12V_X");
        assertThat(pulledUp.volts("C1")).isNull();
        Sketch filtered =
                divider().r("R3", 1e3, "X", "12V_Y").c("C1", "12V_Y", "GND").ic("U1", "12V_Y:input");
        assertThat(filtered.volts("C1")).isCloseTo(4, within(1e-9));
        Sketch regulated =
                new Sketch().ic("U1", "5V_A", "FB").r("R1", 1e5, "5V_A", "FB").c("C1", "5V_A", "GND");
        assertThat(regulated.volts("C1")).isEqualTo(5);
    }

    @Test
    void anInductorIsNotCrossedIntoAResonantStage() {
        Sketch sketch = new Sketch().add(Item.part("L1", "coil"), "+24V", "N$1").c("C1", "N$1", "GND");
        assertThat(sketch.volts("C1")).isEqualTo(24);
        assertThat(sketch.add(Item.part("Q1", "fet"), "N$2", "N$1", "GND").volts("C1"))
                .isNull();
    }

    @Test
    void anAnalogGroundThatIsHeldBetweenTheRailsIsNotAtZero() {
        List<UnaryOperator<Sketch>> traps = List.of(
                board -> board.r("R1", 1e4, "+5V", "AGND").r("R2", 1e4, "AGND", "GND"),
                board -> board.ic("U1", "AGND:output", "+5V", "GND"));
        for (UnaryOperator<Sketch> trap : traps) {
            Sketch sketch = new Sketch().c("C1", "+5V", "GND").c("C2", "+5V", "AGND");
            assertThat(trap.apply(sketch).volts("C2")).isNull();
            assertThat(sketch.volts("C1")).isEqualTo(5);
        }
    }

    @Test
    void aPullUpAndItsCapacitorGiveNothing() {
        Sketch sketch = new Sketch().r("R1", 1e4, "+3V3", "3V3_EN").c("C1", "3V3_EN", "GND");
        assertThat(sketch.volts("R1")).isNull();
        assertThat(sketch.volts("C1")).isNull();
    }

    @Test
    void anInductorIsCrossedOnlyToANetThatIsHeldSteady() {
        Sketch sketch = new Sketch()
                .add(Item.part("L1", "coil"), "+5V", "N$1")
                .c("C1", "N$1", "N$2")
                .c("C2", "N$1", "+12V")
                .add(Item.part("L2", "coil"), "+5V", "SW")
                .c("C3", "SW", "GND")
                .add(Item.part("L3", "coil"), "+5V", "N$3")
                .c("C4", "N$3", "GND")
                .add(Item.part("L4", "coil"), "GND", "N$4")
                .c("C5", "N$4", "GND")
                .c("C6", "N$4", "+5V");
        assertThat(List.of("C1", "C2", "C3", "C5", "C6")).allMatch(ref -> sketch.volts(ref) == null);
        assertThat(sketch.volts("C4")).isEqualTo(5);
    }

    @Test
    void aShuntGetsNoPowerAndOneWithFourTerminalsJoinsNothing() {
        Prediction prediction = new Sketch()
                .r("R1", 0.002, "+12V", "12V_OUT")
                .c("C1", "+12V", "12V_OUT")
                .r("R2", 0.5, "+12V", "GND")
                .add(Sketch.resistor("R3", 0.001), "+12V", "P", "M", "LOAD")
                .c("C2", "LOAD", "GND")
                .r("R4", 10, "+5V", "5V0")
                .predict();
        assertThat(prediction.parts())
                .allMatch(part ->
                        Sketch.fromCircuit(part, "voltage") == null && Sketch.fromCircuit(part, "power") == null);
    }

    @Test
    void aRailAboveAnotherGroundGivesNothing() {
        Sketch sketch = new Sketch()
                .c("C1", "+5V", "GND")
                .c("C2", "+48V", "POE_GND")
                .c("C3", "+3V3", "PGND")
                .r("R1", 10, "+48V", "+3V3")
                .c("C4", "GND", "POE_GND");
        assertThat(List.of("C2", "C3", "C4", "R1")).allMatch(ref -> sketch.volts(ref) == null);
        assertThat(sketch.net("POE_GND", 0).volts("C2")).isEqualTo(48);
        assertThat(sketch.volts("C4")).isNull();
        assertThat(sketch.r("R2", 0, "PGND", "GND").volts("C3")).isEqualTo(3.3);
    }

    @Test
    void aRailOnTwoGroundsCountsUnlessOnlyASafetyCapacitorLeadsToThisOne() {
        Sketch sketch = new Sketch().c("C1", "+12V", "PGND").c("C2", "+12V", "PGND");
        sketch.add(Sketch.capacitor("C3").with("capacitance", "2.2nF"), "+12V", "GND");
        assertThat(sketch.volts("C3")).isNull();
        assertThat(sketch.c("C4", "+12V", "GND").volts("C3")).isEqualTo(12);
        assertThat(sketch.volts("C1")).isNull();
    }

    @Test
    void anAnalogGroundCountsIfItSharesARail() {
        Sketch sketch = new Sketch().c("C1", "+5V", "GND").c("C2", "+12V", "AGND");
        assertThat(sketch.volts("C2")).isNull();
        assertThat(sketch.c("C3", "+5V", "AGND").volts("C2")).isEqualTo(12);
    }

    @Test
    void railsThatAreJoinedAtDifferentVoltagesGiveNothingAndAreNamed() {
        Sketch sketch =
                new Sketch().c("C1", "+5V", "GND").c("C2", "+3V3", "GND").bead("FB1", "+5V", "+3V3");
        assertThat(sketch.volts("C1")).isNull();
        assertThat(sketch.volts("C2")).isNull();
        assertThat(Sketch.warnings(sketch.predict()))
                .anyMatch(said -> said.contains("+5V (5 V) and +3V3 (3.3 V) are joined, by way of FB1"));
        assertThat(sketch.net("+3V3", 5).volts("C1")).isEqualTo(5);
    }

    @Test
    void aRepeatedDesignatorGivesNothing() {
        Sketch sketch = new Sketch().c("C1", "+5V", "GND").wire("C1", "+12V", "GND");
        assertThat(sketch.volts("C1")).isNull();
    }

    @Test
    void anLedIsLitOnlyForwardsAndAboveItsForwardVoltage() {
        assertThat(new Sketch()
                        .add(led(), "+5V::A", "X::K")
                        .r("R1", 1e3, "X", "GND")
                        .volts("R1"))
                .isEqualTo(3);
        assertThat(new Sketch()
                        .add(led(), "GND::A", "X::K")
                        .r("R1", 1e3, "X", "-5V")
                        .volts("R1"))
                .isEqualTo(3);
        assertThat(new Sketch()
                        .add(led(), "+5V::K", "X::A")
                        .r("R1", 1e3, "X", "GND")
                        .volts("R1"))
                .isNull();
        assertThat(new Sketch().add(led(), "+1V8", "X").r("R1", 1e3, "X", "GND").volts("R1"))
                .isNull();
        assertThat(new Sketch().add(led(), "IO", "X").r("R1", 1e3, "X", "+5V").volts("R1"))
                .isNull();
    }

    @Test
    void theNetsToDeclareComeWithThePartsThatTheyWouldSettle() {
        Sketch sketch = new Sketch()
                .c("C1", "/Power/VIN", "GND")
                .c("C2", "VBUS", "GND")
                .bead("FB1", "VBUS", "N$1")
                .c("C3", "N$1", "GND")
                .r("R1", 1e5, "VBUS", "VBUS_SENSE")
                .r("R2", 1e4, "VBUS_SENSE", "GND")
                .add(Sketch.capacitor("C4").with("voltage", 5), "VBUS", "GND")
                .c("C5", "SW", "GND");
        assertThat(sketch.predict().undeclaredNets())
                .containsExactly(
                        new UndeclaredNet("", "VBUS", List.of("C2", "C3", "R1", "R2")),
                        new UndeclaredNet("", "VIN", List.of("C1")));
        assertThat(sketch.net("VBUS", 5).net("VIN", 9).predict().undeclaredNets())
                .isEmpty();
    }
}
