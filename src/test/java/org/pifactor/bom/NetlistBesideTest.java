package org.pifactor.bom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.pifactor.bom.Boards.component;
import static org.pifactor.bom.Boards.pad;
import static org.pifactor.bom.Boards.record;
import static org.pifactor.bom.Boards.wiring;
import static org.pifactor.bom.Boms.brief;
import static org.pifactor.bom.Boms.file;
import static org.pifactor.bom.Boms.reader;

import org.junit.jupiter.api.Test;
import org.pifactor.design.Item;
import org.pifactor.design.Netlist;
import org.pifactor.design.Netlist.Fitted;

class NetlistBesideTest {
    static final String ALTIUM = """
            C  --------------- Layer Stackup --------------------
            C  Top Layer
            C  Bottom Layer
            C  --------------------------------------------------
            P  JOB
            P  VER IPC-D-356A
            P  NNAME13    3V3_DEPLOYMENT_ANT
            """
            + pad("13", "C1", "1", 1)
            + pad("UART TX", "C1", "2", 2)
            + pad("N/C", "R1", "1", 3)
            + pad("N/C", "R1", "2", 4)
            + record(317, "UART TX", "VIA", "", "D0150P", 0, 5)
            + record(367, "", "", "", "D0787U", 0, 6)
            + "999\n";

    private static Item read(String list, String netlist) {
        return reader().netlist(file(netlist)).read(file("ref,value\n" + list));
    }

    private static String ipc(String... records) {
        return "P  UNITS CUST 0\n" + String.join("", records) + "999\n";
    }

    @Test
    void readsAltiumsLongNamesAndLayers() {
        Item design = read("c1,1uF\nR1,DNP", ALTIUM);
        assertThat(wiring(design, "c1")).isEqualTo("1=3V3_DEPLOYMENT_ANT 2=UART TX");
        assertThat(wiring(design, "R1")).isEqualTo("1=- 2=-");
        assertThat(component(design, "R1").fitted()).isEqualTo(Fitted.NO);
        assertThat(design.netlist().orElseThrow().counts())
                .containsOnly(entry("layers", 2), entry("plated_holes", 0), entry("vias", 1));
        assertThat(design.warnings()).isEmpty();
    }

    @Test
    void readsAllegrosLongNamesAndLayers() {
        Item design = read(
                "C1,1uF",
                ipc("C  Number of etch Layers:  8\nC  NNAMEm0001 EN_INT_BATT_PWR  \n", pad("m0001", "C1", "1", 1)));
        assertThat(wiring(design, "C1")).isEqualTo("1=EN_INT_BATT_PWR");
        assertThat(design.netlist().orElseThrow().counts()).containsEntry("layers", 8);
    }

    @Test
    void aNameThatKicadMayHaveCutIsMarkedAndNamed() {
        Item design = read("C1,1uF", ipc(pad("NSE_ENABLE_3V3", "C1", "1", 1), pad("GND", "C1", "2", 2)));
        assertThat(design.netlist().orElseThrow().nets())
                .containsExactly(new Netlist.Net("NSE_ENABLE_3V3", true), new Netlist.Net("GND"));
        assertThat(design.warnings()).singleElement().asString().contains("several nets: NSE_ENABLE_3V3;");
        assertThat(design.netlist().orElseThrow().counts()).doesNotContainKey("layers");
    }

    @Test
    void aHoleCountsOnceHoweverOftenItIsListed() {
        Item design = read(
                "J1,Conn_01x02",
                ipc(
                        record(317, "A", "J1", "1", "D0400P", 0, 1),
                        record(27, "", "J1", "1", "", 1, 1),
                        record(317, "B", "J1", "2", "D0400P", 1, 2),
                        record(317, "B", "J1", "2", "D0400P", 6, 2),
                        record(307, "B", "VIA", "", "D0100P", 1, 3),
                        record(27, "B", "VIA", "", "", 1, 3),
                        "378A               L01 X0100\n"));
        assertThat(wiring(design, "J1")).isEqualTo("1=A 2=B");
        assertThat(design.parts().get(0).inputs()).contains(entry("board_pins", 2), entry("board_surface_pins", 0));
        assertThat(design.netlist().orElseThrow().counts())
                .containsOnly(entry("layers", 6), entry("plated_holes", 2), entry("vias", 1));
    }

    @Test
    void pinsThatAreCutAlikeAreCountedByTheirRecords() {
        Item design =
                read("J1,PC104", ipc(pad("A", "J1", "H1-1", 1), pad("B", "J1", "H1-1", 2), pad("B", "J1", "H1-1", 3)));
        assertThat(design.parts().get(0).input("board_pins")).contains(3);
        assertThat(component(design, "J1").ambiguous()).isFalse();
    }

    @Test
    void designatorsThatAreCutAlikeAreNeverMerged() {
        Item design = read(
                "C_RADIO1,1uF\nC_RADIO2,1uF\nC_MOTOR1,1uF\nC_INPUT1,1uF",
                ipc(
                        pad("A", "C_RADI", "1", 1),
                        pad("A", "C_MOTO", "1", 2),
                        pad("B", "C_MOTO", "1", 3),
                        pad("A", "C_INPU", "1", 4)));
        assertThat(design.netlist().orElseThrow().components())
                .map(part -> part.ref() + " " + part.ambiguous())
                .containsExactly("C_RADI true", "C_MOTOR1 true", "C_INPUT1 false");
        assertThat(design.warnings()).singleElement().asString().contains("C_RADIO1, C_RADIO2, C_MOTOR1;");
        assertThat(design.parts())
                .filteredOn(line -> line.input("board_pins").isPresent())
                .hasSize(1);
    }

    @Test
    void namesWhatEitherFileLacksOrDisputes() {
        Item design = read("\"C1,C7\",1uF\nR1,10k", Boards.text("lamp-9.kicad_pcb"));
        assertThat(brief(design)).isEqualTo("C1 x1 | C7 x1 | R1 x1");
        assertThat(design.warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("no connections: C7;"),
                        warning -> assertThat(warning).contains("no rate: J1-2, R2, REF**, U1, W1;"),
                        warning -> assertThat(warning).contains("is followed: R1;"));
        assertThat(component(design, "R1").fitted()).isEqualTo(Fitted.YES);
        assertThat(component(design, "U1").fitted()).isEqualTo(Fitted.UNKNOWN);
    }

    @Test
    void refusesWhatIsNoWholeNetlist() {
        assertThatThrownBy(() -> Boms.read(ALTIUM)).hasMessageContaining("name the BOM");
        assertThatThrownBy(() -> read("C1,1uF", "ref,value\nC1,1uF")).hasMessageContaining("this is no netlist");
        assertThatThrownBy(() -> read("C1,1uF", ALTIUM.replace("999\n", ""))).hasMessageContaining("cut short");
        assertThatThrownBy(() -> read("C1,1uF", ALTIUM.replaceAll(" +", " "))).hasMessageContaining("line 8");
    }
}
