package org.pifactor.wording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pifactor.wording.Packs.amendment;
import static org.pifactor.wording.Packs.amendments;
import static org.pifactor.wording.Packs.input;
import static org.pifactor.wording.Packs.rate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pifactor.Predictor;
import org.pifactor.authoring.PackCheck;
import org.pifactor.design.InputException;
import org.pifactor.pack.Pack;
import org.pifactor.result.Finding;
import org.pifactor.result.PartResult;

/** What an analyst adds to the tables of recognition, and the slips that a check names. */
class OwnRowsTest {
    private static final String SERIES = "'layout': ['maker', 'series', 'code', 'type', 'class', 'example'], ";

    @TempDir
    Path folder;

    private static String exampleOfTheManual(int index) throws IOException {
        return Files.readString(Path.of("docs/recognition.md"))
                .split("```json", -1)[index + 1]
                .split("```", -1)[0]
                .replace("'", "");
    }

    @Test
    void theManualsSeriesIsOneRow() throws IOException {
        Predictor predictor = Packs.predictor(folder, exampleOfTheManual(0), "");

        assertThat(PackCheck.faults(Pack.read(folder), List.of(), null)).isEmpty();
        assertThat(rate(predictor, "C1", "part_number", "ATB476M010"))
                .extracting(
                        part -> input(part, "style"),
                        part -> input(part, "capacitance"),
                        part -> input(part, "rated_voltage"))
                .containsExactly("CWR", 47e-6, 10.0);
    }

    private Predictor withTheManualsNewType() throws IOException {
        String declared = "{'types': [{'name': 'edlc', 'family': 'edlc', 'title': 'Double-layer capacitor'}],"
                + " 'inputs': [{'name': 'capacitance', 'for': ['edlc'], 'unit': 'F', 'about': 'Capacitance'}], ";
        return Packs.predictor(folder, declared + exampleOfTheManual(1).strip().substring(1), "");
    }

    @Test
    void theManualsNewTypeIsFound() throws IOException {
        Predictor predictor = withTheManualsNewType();

        assertThat(PatternLint.faults(
                        predictor.rulebook(),
                        predictor.rulebook().tables().values(),
                        place -> place.startsWith(folder.toString())))
                .isEmpty();
        assertThat(rate(predictor, "C1", "description", "CAP SUPERCAP 5.5V").type())
                .isEqualTo("edlc");
        assertThat(rate(predictor, "C1", "value", "1.5F 5.5V").type()).isEqualTo("edlc");
    }

    @Test
    void theManualsNewTypeHasItsCapacitance() throws IOException {
        Predictor predictor = withTheManualsNewType();

        assertThat(input(rate(predictor, "C1", "value", "10F"), "capacitance")).isEqualTo(10.0);
        PartResult described = rate(predictor, "C1", "description", "Supercapacitor 25 F 2.7V");
        assertThat(input(described, "capacitance")).isEqualTo(25.0);
        PartResult small = rate(predictor, "C1", "value", "500mF", "description", "Supercap");
        assertThat(input(small, "capacitance")).isEqualTo(0.5);
    }

    @Test
    void aWordThatOutweighsAMakersNumberIsAContradiction() throws IOException {
        Predictor predictor = withTheManualsNewType();
        String purpose = "Decoupling for supercap charger";

        PartResult part = rate(predictor, "C1", "part_number", "GRM188R71H104KA93D", "description", purpose);

        assertThat(part.findings())
                .extracting(Finding::message)
                .anyMatch(text -> text.contains("suggests type capacitor") && text.contains("check the line"));
    }

    @Test
    void aGroupThatIsNamedAfterAnInputGivesIt() throws IOException {
        Predictor predictor = Packs.predictor(folder, amendments(amendment("R part numbers", SERIES + """
                        'rows': [['Acme', 'AX', 'AX(?<capacitance>\\\\d{3})-(?<rated_voltage>\\\\d+)', 'capacitor',
                          'film capacitor', 'AX104-63']]""")), "");

        assertThat(PackCheck.faults(Pack.read(folder), List.of(), null)).isEmpty();
        assertThat(rate(predictor, "C1", "value", "AX474-250"))
                .extracting(part -> input(part, "capacitance"), part -> input(part, "rated_voltage"))
                .containsExactly(470e-9, 250.0);
    }

    @Test
    void aNewTypeIsFoundUnderADesignatorThatBuiltInRowsClaim() throws IOException {
        Predictor predictor = Packs.predictor(
                folder,
                "{'types': [{'name': 'edlc', 'family': 'edlc', 'title': 'Double-layer capacitor'}], 'amendments': ["
                        + amendment("R words", "'rows': [['double layer', '*', 'edlc', '']]") + ", "
                        + amendment("R designators", "'rows': [['^C$', '*', '\\\\d+F', '*', 'edlc', '']]") + "]}",
                "");

        PartResult described =
                rate(predictor, "C1", "description", "CAP double layer", "value", "470mF", "footprint", "CP_Radial");
        assertThat(described.type()).isEqualTo("edlc");
        assertThat(described.findings()).extracting(Finding::message).noneMatch(text -> text.contains("check"));
        assertThat(rate(predictor, "C1", "value", "10F", "description", "Capacitor")
                        .type())
                .isEqualTo("edlc");
        assertThat(rate(predictor, "C1", "value", "100nF").type()).isEqualTo("capacitor");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'AX(1', 'capacitor', '', 'AX1'                         | is not a regular expression
            'AX1', 'capacitor', '', 'BX1'                          | is not found in its example
            'AX1', 'capacitr', '', 'AX1'                           | did you mean "capacitor"?
            'AX1', 'capacitor', 'tantalum capacitr', 'AX1'         | did you mean "tantalum capacitor"?
            'AX1', 'capacitor', 'zener diode', 'AX1'               | type capacitor has no input "kind"
            'AX(?<voltz>..)', 'capacitor', '', 'AX16'              | did you mean "volts"?
            'AX(?<eia_volts>..)', 'capacitor', '', 'AX16'          | cannot read "16" as eia_volts
            'AX(?<style>..)', 'capacitor', '', 'AXZZ'              | ZZ
            'AX1', 'capacitor', '', 'BSS138 AX1'                   | takes "BSS138 AX1" first
            """)
    void aSlipInASeriesIsAFault(String row, String fault) throws IOException {
        assertFault(amendment("R part numbers", SERIES + "'rows': [['Acme', 'AX', " + row + "]]"), fault);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            R part numbers | 'AX1', '*', 'diode', '', 'knd: zener'   | did you mean "kind"?
            R part numbers | 'AX1', '*', 'diode', '', 'kind: zenner' | did you mean "zener"?
            R part numbers | 'AX1', '*', 'diode', '', 'devices: $1'  | has no group for $1
            R part numbers | 'AX1', 'D1', 'diode', '', ''            | leave out the digits
            R voltage      | 'hv', 'capacitr', '500 V'               | there is no type "capacitr"
            R classes      | 'mine', 'kind: zenner', '', ''          | zenner
            R evidence     | 'mine', 'notes', 'R wrds', '', '', 5, 'no' | did you mean "R words"?
            """)
    void aSlipInAnyRowIsAFault(String table, String row, String fault) throws IOException {
        assertFault(amendment(table, "'rows': [[" + row + "]]"), fault);
    }

    private void assertFault(String amendment, String fault) throws IOException {
        Predictor predictor = Packs.predictor(folder, amendments(amendment), "");

        assertThat(PatternLint.faults(
                        predictor.rulebook(),
                        predictor.rulebook().tables().values(),
                        place -> place.startsWith(folder.toString())))
                .singleElement()
                .asString()
                .contains("tables.json, line 1", fault);
    }

    @Test
    void aMisspeltLayoutIsRefused() {
        String json = amendments(amendment("R words", "'layout': ['words', 'typ'], 'rows': [['a', 'fuse']]"));

        assertThatThrownBy(() -> Packs.predictor(folder, json, ""))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("has no column \"typ\"; did you mean \"type\"?");
    }
}
