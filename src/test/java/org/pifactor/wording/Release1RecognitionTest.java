package org.pifactor.wording;

import static org.assertj.core.api.Assertions.assertThat;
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
import org.pifactor.Predictor;
import org.pifactor.Predictors;
import org.pifactor.authoring.PackCheck;
import org.pifactor.pack.Pack;
import org.pifactor.pack.Rulebook;
import org.pifactor.text.Node;

/** Packs that were written against release 1's recognition do what they did then. */
class Release1RecognitionTest {
    @TempDir
    Path folder;

    @Test
    void everyRuleAndTableKeepsItsName() throws IOException {
        Path record = Path.of("src/main/resources/org/pifactor/pack/release-1-files.json");
        List<Node> files = Node.json("record", Files.readString(record)).fields().entrySet().stream()
                .filter(file -> file.getKey().matches(".*/R-.*\\.(drl|json)"))
                .map(file -> file.getValue())
                .toList();
        Rulebook book = Predictors.of("217f-n2").rulebook();

        assertThat(files).hasSize(11);
        files.forEach(file -> {
            assertThat(book.rules().keySet()).containsAll(file.texts("rule"));
            assertThat(book.tables().keySet()).containsAll(file.texts("table"));
        });
    }

    @Test
    void rowsWithTheColumnsOfRelease1StillWin() throws IOException {
        Predictor predictor = Packs.predictor(
                folder,
                amendments(
                        amendment("R part numbers", """
                                'rows': [['ACME-R-(\\\\w+)', '*', 'resistor', 'chip resistor', 'resistance: $1'],
                                  ['T491C', '*', 'capacitor', 'film capacitor', '']]"""),
                        amendment("R voltage in part numbers", "'rows': [['TAJB', 'capacitor', '20 V']]"),
                        amendment("R words", "'rows': [['gizmo', '*', 'relay', ''], ['shield', '*', 'fuse', '']]"),
                        amendment("R designators", "'rows': [['^ZZ$', '*', '*', '*', 'fuse', '']]"),
                        amendment("R packages", "'rows': [['acme-(\\\\d+)', 'pins: $1; outline: IC']]"),
                        amendment("R classes", "'rows': [['timer', '', 'transistors: 23', '']]")),
                "");

        assertThat(PackCheck.faults(Pack.read(folder), List.of(), null)).isEmpty();
        assertThat(input(rate(predictor, "A1", "part_number", "ACME-R-4k7"), "resistance"))
                .isEqualTo(4700.0);
        assertThat(input(rate(predictor, "C1", "part_number", "T491C226K016AT"), "style"))
                .isEqualTo("CFR");
        assertThat(input(rate(predictor, "C1", "part_number", "TAJB106K016RNJ"), "rated_voltage"))
                .isEqualTo(20.0);
        assertThat(rate(predictor, "A1", "description", "Gizmo").type()).isEqualTo("relay");
        assertThat(rate(predictor, "A1", "description", "Inductor, shielded").type())
                .isEqualTo("coil");
        assertThat(rate(predictor, "ZZ1", "value", "2A").type()).isEqualTo("fuse");
        assertThat(rate(predictor, "U1", "value", "NE555", "footprint", "ACME-12"))
                .extracting(part -> input(part, "pins"), part -> input(part, "transistors"))
                .containsExactly(12.0, 23.0);
    }

    @Test
    void aKeyOfRelease1NamesTheRowsThatItWasSplitInto() throws IOException {
        Predictor predictor = Packs.predictor(folder, amendments(amendment("R part numbers", """
                        'remove': [['CST[CNL][A-Z]|ZTT\\\\d|AWSC[RT]', '*']],
                        'cells': [{'row': ['2S[KJ]\\\\d{2,4}', '*'], 'column': 'class', 'value': 'JFET'}]""")), "");

        assertThat(rate(predictor, "A1", "part_number", "CSTCE16M0V53").type()).isEmpty();
        assertThat(input(rate(predictor, "Q1", "part_number", "2SK170"), "kind"))
                .isEqualTo("jfet");
    }

    @Test
    void aTableCanBeReplacedAndARuleWithdrawn() throws IOException {
        Predictor predictor = Packs.predictor(folder, """
                {'withdraw': {'rules': ['type and class from the designator']},
                 'tables': [{'name': 'R part numbers', 'replaces': true, 'source': 'ACME-7', 'basis': 'own', 'keys': 2,
                   'columns': ['code', 'designator', 'type', 'class', 'inputs'], 'rows': [['AC\\\\d', '*', 'fuse', '', '']]}]}
                """, "");

        assertThat(rate(predictor, "A1", "part_number", "AC1").type()).isEqualTo("fuse");
        assertThat(rate(predictor, "A1", "part_number", "BSS138").type()).isEmpty();
        assertThat(rate(predictor, "J1", "value", "XQ").type()).isEmpty();
    }

    @Test
    void rulesCanBeReplacedAndUseTheMethodsOfRelease1() throws IOException {
        Predictor predictor = Packs.predictor(folder, "{}", """
                rule "the description always wins"
                    @source("ACME-7")
                    @replaces("type and class from the part number")
                when
                    $part : Part(has("part_number"))
                then
                    if ($part.lookUp("R words + R IC words", "description", "type").isEmpty()) {
                        $part.recogniseFrom("R part numbers", "part_number");
                    }
                end

                rule "the house's tantalums"
                    @source("ACME-7")
                when
                    $part : Part(says("part_number", "^T491"), !given("type"))
                then
                    $part.recognise("rated_voltage", $part.amount($part.capture("notes", "max (\\\\w+)"), "V"), "part_number");
                    $part.recogniseEach("rated_temp: 105", "part_number");
                    $part.presume("quality: M");
                end
                """);

        assertThat(rate(predictor, "Q1", "part_number", "BSS138", "description", "NPN")
                        .type())
                .isEqualTo("bipolar-transistor");
        assertThat(rate(predictor, "C1", "part_number", "T491C226K016AT", "notes", "max 10V"))
                .extracting(
                        part -> input(part, "capacitance"),
                        part -> input(part, "rated_voltage"),
                        part -> input(part, "rated_temp"),
                        part -> input(part, "quality"))
                .containsExactly(22e-6, 10.0, 105.0, "M");
    }
}
