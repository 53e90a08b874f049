package org.pifactor.bom;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.pifactor.bom.Boards.component;
import static org.pifactor.bom.Boards.text;
import static org.pifactor.bom.Boards.wiring;
import static org.pifactor.bom.Boms.brief;
import static org.pifactor.bom.Boms.complaints;
import static org.pifactor.bom.Boms.file;
import static org.pifactor.bom.Boms.read;
import static org.pifactor.bom.Boms.reader;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pifactor.Predictors;
import org.pifactor.Shared;
import org.pifactor.bom.rows.Limits;
import org.pifactor.design.InputException;
import org.pifactor.design.Item;
import org.pifactor.design.Netlist;
import org.pifactor.design.Netlist.Fitted;

class BoardFilesTest {
    private static Map<String, Integer> counts(Item design) {
        return design.netlist().orElseThrow().counts();
    }

    private static void assertRefused(String text, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @Test
    void readsKicad5WhoseLayersHaveAnyName() {
        Item design = read(text("lamp-5.kicad_pcb"));
        assertThat(brief(design)).isEqualTo("C1 x1 | R1 x1 unfitted");
        assertThat(design.parts().get(0).input("value")).contains("1uF \"16V\" (X7R)");
        assertThat(design.parts().get(0).place()).endsWith(", row 6");
        assertThat(wiring(design, "C1")).isEqualTo("1=/DC/DC/SW NODE 2=GND");
        assertThat(wiring(design, "R1")).isEqualTo("1=- 2=GND");
        assertThat(counts(design)).containsOnly(entry("layers", 4), entry("plated_holes", 0), entry("vias", 1));
    }

    @Test
    void padsAreNotPins() {
        Item design = read(text("lamp-9.kicad_pcb"));
        assertThat(design.parts().get(0).inputs())
                .contains(entry("board_pins", 3), entry("board_surface_pins", 3), entry("part_number", "LM358DR"));
        assertThat(design.parts().get(1).inputs()).contains(entry("board_pins", 2), entry("board_surface_pins", 0));
        assertThat(counts(design)).containsOnly(entry("layers", 4), entry("plated_holes", 2), entry("vias", 3));
        assertThat(component(design, "U1").pins())
                .extracting(pin -> pin.function() + " " + pin.direction())
                .containsExactly("V+ power_in", " output", " ");
    }

    @Test
    void whatNoBomWouldListIsNeitherRatedNorDropped() {
        Item design = read(text("lamp-9.kicad_pcb"));
        assertThat(brief(design))
                .isEqualTo("U1 x1 | J1-2 x1 | C1 x1 | R1 x1 unfitted | R2 x1 unfitted | W1 x1 | REF** x1");
        assertThat(design.parts().subList(5, 7)).extracting(Item::type).containsOnly(Item.NOT_A_PART);
        assertThat(complaints(design)).singleElement().asString().contains("out of its BOM", ": R2;");
        assertThat(List.of("R1", "R2", "W1"))
                .map(ref -> component(design, ref).fitted())
                .containsExactly(Fitted.NO, Fitted.UNKNOWN, Fitted.YES);
        assertThat(component(design, "W1").ties()).containsExactly(List.of("1", "2"));
    }

    @Test
    void readsPadsThatHaveNoNetCode() {
        String board = text("lamp-9.kicad_pcb").replaceAll("\\(net \\d \"", "(net \"");
        assertThat(wiring(read(board), "C1")).isEqualTo("1=VIN 2=GND");
    }

    @Test
    void readsTheFieldsOfKicad6() {
        Item design = read("""
                (kicad_pcb (footprint "R_0603" (property "ki_description" "Resistor") (property "dnp" "")
                  (fp_text reference "R1") (fp_text value "1k") (pad "1" smd rect)))""");
        assertThat(brief(design)).isEqualTo("R1 x1 unfitted");
        assertThat(design.parts().get(0).input("description")).contains("Resistor");
    }

    @Test
    void aRepeatedDesignatorIsCountedTwiceAndIsAmbiguous() {
        Item design = read(text("lamp-9.kicad_pcb").replace("\"J1-2\"", "\"C1\""));
        assertThat(brief(design)).contains("C1 x1 | C1 x1");
        assertThat(complaints(design)).anyMatch(warning -> warning.contains("C1 is also on row"));
        assertThat(design.netlist().orElseThrow().components())
                .filteredOn(Netlist.Component::ambiguous)
                .extracting(Netlist.Component::ref)
                .containsExactly("C1", "C1");
    }

    @Test
    void librariesMayNameOneFieldInTwoWays() {
        String part = "(footprint C_0603 (property Reference %s) (property Value 1uF) %s)\n";
        Item design = read("(kicad_pcb\n" + part.formatted("C1", "(property \"Rated Voltage\" 16V)")
                + part.formatted("C2", "(property \"Voltage Rating\" 25V)")
                + part.formatted("C3", "(property \"Voltage Rating\" 25V) (property \"RATED VOLTAGE\" 50V)") + ")");
        assertThat(design.parts())
                .map(item -> item.input("rated_voltage").orElseThrow())
                .containsExactly("16V", "25V", "50V");
        assertThat(complaints(design)).singleElement().asString().contains("both give rated_voltage", "25V");
    }

    @Test
    void aLibrarysFieldsMakeNoAssemblyAndNoStressInSilence() {
        Item design = read("""
                (kicad_pcb (footprint a (property Reference C1) (property Value 1uF) (property Level 1))
                  (footprint b (property Reference U1) (property Level 3) (property "Power Dissipation" 830mW)))""");
        assertThat(brief(design)).isEqualTo("C1 x1 | U1 x1");
        assertThat(design.parts().get(1).inputs()).doesNotContainKey("power");
        assertThat(design.warnings()).anyMatch(warning -> warning.contains("power=Power Dissipation"));
    }

    @Test
    void aFieldIsAStressIfItsNameOrTheUserSaysSo() {
        Path board = file("""
                (kicad_pcb (footprint a (property Reference R1) (property "Applied Voltage" 5V)
                  (property "Power Dissipation" 20mW)))""");
        assertThat(reader().column("power", "Power Dissipation")
                        .read(board)
                        .parts()
                        .get(0)
                        .inputs())
                .containsKeys("voltage", "power");
    }

    @Test
    void readsANetlistWhoseNetsHaveNoNames() {
        Item design = read(text("lamp.net"));
        assertThat(brief(design)).isEqualTo("C1 x1 | R1 x1 unfitted");
        assertThat(design.parts().get(0).inputs())
                .contains(entry("part_number", "CL10A105KO8NNNC"))
                .doesNotContainKey("board_pins");
        assertThat(component(design, "C1").pins())
                .containsExactly(new Netlist.Pin("1", 0), new Netlist.Pin("2", 1, "K", "passive"));
        assertThat(counts(design)).isEmpty();
        assertThat(complaints(design)).singleElement().asString().contains("Q9");
        assertThat(wiring(reader().read(Boms.fixture("kicad.xml")), "C1")).isEqualTo("2=GND");
    }

    @Test
    void readsAnEagleBoard() {
        Item design = read(text("lamp.brd"));
        assertThat(brief(design)).isEqualTo("C1 x1 | C2 x1 unfitted | C3 x1 unfitted | U1 x1 | U$1 x1");
        assertThat(design.parts().get(0).input("part_number")).contains("A&B");
        assertThat(design.parts().get(3).inputs()).contains(entry("board_pins", 3), entry("board_surface_pins", 2));
        assertThat(design.parts().get(4).type()).isEqualTo(Item.NOT_A_PART);
        assertThat(wiring(design, "C1")).isEqualTo("P$1=N$1 P$2=GND");
        assertThat(counts(design)).containsOnly(entry("layers", 4), entry("plated_holes", 1), entry("vias", 2));
    }

    @Test
    void eaglesGrammarIsNeverLoadedAndNoEntityIsExpanded() {
        String grammar = file("<!ENTITY e 'private'>").toUri().toString();
        String board = text("lamp.brd").replace("eagle.dtd", grammar);
        assertThat(read(board).parts()).hasSize(5);
        assertRefused(board.replace("LM358", "&e;"), "line 19: not valid XML");
        assertRefused(board.replace("SYSTEM \"" + grammar + "\"", "[<!ENTITY e 'x'>]"), "DOCTYPE");
    }

    @ParameterizedTest
    @ValueSource(strings = {"lamp-5.kicad_pcb", "lamp-9.kicad_pcb", "lamp.net", "lamp.brd"})
    void lineEndsAndMarksChangeNothingAndACutFileIsRefused(String name) {
        String text = text(name);
        Item plain = read(text);
        for (Path other : List.of(
                file("\uFEFF" + text.replace("\n", "\r\n")),
                file(text.replace("\n", "\r")),
                file(text.replace("\n", " ")),
                file(text.getBytes(UTF_16)))) {
            Item design = reader().read(other);
            assertThat(brief(design)).isEqualTo(brief(plain));
            assertThat(design.netlist().orElseThrow().components())
                    .isEqualTo(plain.netlist().orElseThrow().components());
        }
        for (int length = 100; length < text.strip().length(); length += 37) {
            assertRefused(text.substring(0, length), ".dat, line ");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (kicad_sch (version 1))                              | name the board's .kicad_pcb file
            EESchema Schematic File Version 4                    | old schematics and boards
            <eagle><drawing><schematic/></drawing></eagle>       | name the board's .brd file
            (kicad_pcb (version 1))                              | has no components
            (kicad_pcb (footprint a)) (footprint b))             | more follows the bracket
            """)
    void saysWhatToGiveInstead(String text, String message) {
        assertRefused(text, message);
    }

    @Test
    void refusesBinaryEagleAndWhatHasNoEnd() {
        assertThatThrownBy(() -> reader().read(file(new byte[] {0x10, (byte) 0x80, 5, 0, 0, 0, 0, 1})))
                .hasMessageContaining("Eagle 5 or earlier");
        assertRefused("(kicad_pcb " + "(zone ".repeat(100_000), "limit of 100 brackets");
        assertRefused("<eagle>" + "<a>".repeat(1000), "not valid XML");
        assertRefused(
                "(kicad_pcb (footprint " + "x".repeat(Limits.CELL_CHARACTERS + 1) + "))", "characters in a field");
    }

    /** The counts were taken from the files by a separate script. */
    @ParameterizedTest
    @CsvSource({
        "kicad5-mppt-2420-hc.kicad_pcb, 172",
        "kicad6-pico-ice.kicad_pcb, 99",
        "kicad7-moteus-c1.kicad_pcb, 125",
        "kicad8-bms-c1.kicad_pcb, 209",
        "eagle9-moteus-r4.brd, 152"
    })
    void aRealBoardHasALineForEachComponentAndEachHasARate(String name, int components) {
        Item design = reader().read(Shared.path("designs/" + name));
        assertThat(design.parts()).hasSize(components);
        assertThat(counts(design)).containsEntry("layers", 4);
        assertThat(Predictors.of("217f-n2", "modern-parts")
                        .predict(Boms.onGround(design))
                        .complete())
                .isTrue();
    }

    @Property(seed = "5", tries = 1500)
    void aSpoiltFileIsReadOrRefusedInWords(@ForAll Random random) {
        List<String> samples = List.of(
                text("lamp-5.kicad_pcb"),
                text("lamp-9.kicad_pcb"),
                text("lamp.net"),
                text("lamp.brd"),
                NetlistBesideTest.ALTIUM);
        String text = samples.get(random.nextInt(samples.size()));
        List<String> scraps =
                List.of("", " ", "0", "-1", "99999999999", "\"\"", "()", "(", ")", "\"", "\\", "/", "\n", "&", "é");
        for (int round = random.nextInt(3); round >= 0; round--) {
            List<MatchResult> words = Pattern.compile(
                            List.of("\\w+", "\\([^()]*\\)|<[^>]*/>| \\w+=\"[^\"]*\"|\n.*", "\"[^\"]*\"|\\d+", ".")
                                    .get(random.nextInt(4)))
                    .matcher(text)
                    .results()
                    .toList();
            MatchResult word = words.get(random.nextInt(words.size()));
            text = text.substring(0, word.start())
                    + scraps.get(random.nextInt(scraps.size()))
                    + text.substring(word.end());
        }
        try {
            Path spoilt = file(text);
            Item design = text.contains("NNAME") || random.nextBoolean()
                    ? reader().netlist(spoilt).read(file("ref,value\nC1,1uF\n"))
                    : reader().read(spoilt);
            assertThat(design.isAssembly()).isTrue();
        } catch (InputException e) {
            assertThat(e).hasMessageContaining(".dat");
        }
    }
}
