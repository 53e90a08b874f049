package org.pifactor.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pifactor.Predictor;
import org.pifactor.Predictors;
import org.pifactor.TrialPack;
import org.pifactor.design.InputException;
import org.pifactor.design.Item;
import org.pifactor.design.Netlist;
import org.pifactor.result.Prediction;

class NetNamesTest {
    @ParameterizedTest
    @CsvSource({
        "3.3, +3V3 3V3 3.3V +3.3V +3.3VLAN +3V3_STDBY 3V3_MCU 3V3_REF 3V3ROUT VCC_3V3 A3V3_EPS P3V3 V3P3 3P3V 3_3V +3.3VA",
        "3.3, VCC3V3 vdd_3.3v /DC/DC/+3V3 MCU_3V3 VDD3P3V 3V3_CS_IN",
        "5, 5V +5V 5V0 +5VP +5V_USB 5V_1ROUT VCC_5V_2 -5V -5VA +5VDC +5VD VBUS_5V",
        "12, 12V0 +12V -12V 12V0_CS_OUT_FE P12V",
        "24, 24V_SYS BATT_24V 24V_PWR_OUT",
        "1.2, 1V2 +1.2V_CORE",
        "0.85, 0V85",
        "6, 6V_Radio_1"
    })
    void aRailIsAtTheVoltageOfItsName(double volts, String names) {
        for (String name : names.split(" ", -1)) {
            assertThat(new Sketch().c("C1", name, "GND").volts("C1")).as(name).isCloseTo(volts, within(1e-12));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ENABLE_3V3 En_5V_Radio_0 PGOOD_12V0 CS_ALERT_24V_20V INT_VCC_BKBST_20V0 VBAT_SENSE V12 V-12 3V3_EN",
                "3V3EN 5V_PG 12V_FB 5V_SENSE 12V_ADC 5V_SW 3V3_OK 3V3_nEN 5V_EN1 12V-MON 3V3_PWR_EN VCC_5V_EN SDA_3V3",
                "24V_COM 12VRTN 12V_TIMER 12V_DVDT 3V3_NR 5V_VCAP 12V_KILL",
                "Net3V3_OBDH_1 Net-(U2-BP1V5) NET-(U6-3V3) N$14 N16425890 unconnected-(U1-5V-Pad3)",
                "VCC8 VDD2_0 VC12 U3.V12_0 VCC VDD VDDA VIN IN V+ VBUS VBATT VBAT+ BAT+ DC_IN VCC-DDR Spare1 V- -VBAT",
                "L N AC_L_IN PE 230V 24VAC 12V_AC 5V_ISO 12V_RTN 12V_GND 9-36V 5V-12V 3V3/5V 12VN 12V_NEG VEE_5V"
            })
    void anyOtherNameGivesNothing(String names) {
        for (String name : names.split(" ", -1)) {
            assertThat(new Sketch().c("C1", name, "GND").volts("C1")).as(name).isNull();
        }
    }

    @Test
    void aBoardsOnlyGroundMayHaveAnyUsualName() {
        for (String name : "GND AGND DGND PGND GNDPWR GNDREF GNDA GND3 GNDADC_0 VSS 0V /gnd".split(" ", -1)) {
            assertThat(new Sketch().c("C1", "+5V", name).volts("C1")).as(name).isEqualTo(5);
        }
        for (String name : "POE_PD_GND CHASIS_GND CAN_GND MOUNT_GND GND_ISO V- BAT-".split(" ", -1)) {
            assertThat(new Sketch().c("C1", "+5V", name).volts("C1")).as(name).isNull();
        }
    }

    @Test
    void aNameThatTheFileCutIsNotRead() {
        Item whole = new Sketch()
                .c("C1", "3V3_REGULATORS", "GND")
                .c("C2", "R_SUPPLY/+3V3", "GND")
                .build();
        Netlist netlist = whole.netlist().orElseThrow();
        List<Netlist.Net> cut = netlist.nets().stream()
                .map(net -> new Netlist.Net(net.name(), net.name().length() > 3))
                .toList();
        Prediction prediction = Predictors.of("217f-n2")
                .predict(whole.toBuilder()
                        .netlist(new Netlist("", cut, netlist.components()))
                        .build());
        assertThat(prediction.part("C1").input("voltage")).isEmpty();
        assertThat(Sketch.fromCircuit(prediction.part("C2"), "voltage")).isEqualTo(3.3);
    }

    @Test
    void aDeclaredNetMayLeaveOutItsPathWhereTheRestIsUnique() {
        Sketch sketch = new Sketch()
                .c("C1", "/A/OUT", "GND")
                .c("C2", "/B/OUT", "GND")
                .c("C3", "/DC/DC/LINK", "GND")
                .net("link", 30)
                .net("OUT", 5)
                .net("B/OUT", 7)
                .net("LINC", 9);
        assertThat(sketch.volts("C1")).isNull();
        assertThat(sketch.volts("C2")).isEqualTo(7);
        assertThat(sketch.volts("C3")).isEqualTo(30);
        assertThat(Sketch.warnings(sketch.predict()))
                .anyMatch(said -> said.contains("\"OUT\" is not used") && said.contains("/A/OUT, /B/OUT"))
                .anyMatch(said -> said.contains("\"LINC\" is not used") && said.contains("did you mean \"LINK\""));
        assertThatThrownBy(sketch.net("/DC/DC/LINK", 31)::predict)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("are one net");
    }

    @Test
    void aDeclarationReachesTheBoardsInsideAndTheNearestWins() {
        Item.Builder system = Item.system("rack")
                .with("environment", "GF")
                .net("VBUS", 28)
                .add(new Sketch().c("C1", "VBUS", "GND").build().toBuilder().ref("A1"))
                .add(new Sketch()
                        .c("C1", "VBUS", "GND").net("VBUS", 5).build().toBuilder()
                                .ref("A2"))
                .add(new Sketch().c("C1", "VIN", "GND").build().toBuilder().ref("A3"));
        Prediction prediction = Predictors.of("217f-n2").predict(system.build());
        assertThat(Sketch.fromCircuit(prediction.part("A1/C1"), "voltage")).isEqualTo(28);
        assertThat(Sketch.fromCircuit(prediction.part("A2/C1"), "voltage")).isEqualTo(5);
        assertThat(prediction.undeclaredNets())
                .singleElement()
                .matches(net -> net.assembly().equals("A3"));
        assertThat(Sketch.warnings(prediction)).noneMatch(said -> said.contains("declared"));
    }

    @Test
    void aDeclarationWithNoNetlistIsNamed() {
        Item design =
                new Sketch().list(Sketch.capacitor("C1")).net("VBUS", 5).board.build();
        assertThat(Sketch.warnings(Predictors.of("217f-n2").predict(design)))
                .anyMatch(said -> said.contains("\"VBUS\" is not used, as there are no connections"));
    }

    @Test
    void aPackAloneAddsAConventionAndAJoiningPart(@TempDir Path folder) {
        Predictor predictor = TrialPack.in(folder)
                .file("names.json", """
                        {"amendments": [
                         {"table": "C rails", "source": "Acme", "basis": "own",
                          "layout": ["words", "net_kind", "net_volts", "example"],
                          "rows": [["^VDD(\\\\d)(\\\\d)$", "rail", "$1.$2", "VDD33"]]},
                         {"table": "C joining parts", "source": "Acme", "basis": "own", "rows": [["filter", "link"]]}]}
                        """)
                .rules(
                        "circuit",
                        TrialPack.rule(
                                "an ideal diode joins",
                                "",
                                "Part(type == \"diode\", is(\"presence\", \"fitted\"), says(\"value\", \"ideal\"))",
                                "$part.derive(\"acts_as\", \"link\");"))
                .predictor();
        Prediction prediction = predictor.predict(new Sketch()
                .add(Item.part("FL1", "filter"), "VDD18", "A")
                .add(Item.part("D1", "diode").with("value", "ideal"), "A", "B")
                .c("C1", "B", "GND")
                .build());
        assertThat(predictor.packFaults()).isEmpty();
        assertThat(prediction.part("C1").input("voltage").orElseThrow().note())
                .isEqualTo("1.8 V: from VDD18, through FL1, D1, to GND");
    }
}
