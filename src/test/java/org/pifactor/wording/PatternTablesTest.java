package org.pifactor.wording;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pifactor.Predictor;
import org.pifactor.Predictors;
import org.pifactor.cli.Cli;
import org.pifactor.design.Item;
import org.pifactor.pack.Key;
import org.pifactor.pack.Rulebook;
import org.pifactor.pack.TableData;
import org.pifactor.pack.TableData.RowData;
import org.pifactor.result.Finding;
import org.pifactor.result.PartResult;
import org.pifactor.result.Value;

/** Patterns are compiled only when a line needs them, so a slip in a rare row would otherwise wait for a user. */
class PatternTablesTest {
    private static final Predictor PREDICTOR = Predictors.of("217f-n2");
    private static final Rulebook BOOK = PREDICTOR.rulebook();

    @TempDir
    Path folder;

    private static Stream<RowData> patternRows() {
        return BOOK.tables().values().stream().filter(TableData::hasPatterns).flatMap(table -> table.rows().stream());
    }

    @Test
    void everyRowTakesItsExampleAndNamesWhatExists() {
        assertThat(PatternLint.faults(BOOK, BOOK.tables().values(), place -> true))
                .isEmpty();
    }

    @Test
    void everyPatternIsShortAndNeedsSomeText() {
        assertThat(patternRows().count()).isGreaterThan(3000);
        patternRows().forEach(row -> {
            assertThat(row.keys().get(0).label()).as(row.place()).hasSizeLessThan(140);
            assertThat(new Phrase(Lexicon.of(BOOK).expanded(row.keys().get(0).label())).find(""))
                    .as(row.place())
                    .isNull();
        });
    }

    @Test
    void everySeriesGivesItsTypeAndClassToItsExample() {
        TableData numbers = BOOK.tables().get("R part numbers");
        List<RowData> rows = numbers.rows().stream()
                .filter(row -> row.keys().get(1) instanceof Key.Any)
                .toList();
        Item.Builder list = Item.system("examples").with("environment", "GB");
        rows.forEach(row -> list.add(line("A" + rows.indexOf(row), row.example(), "", "", "")));

        List<PartResult> parts = PREDICTOR.predict(list.build()).parts();

        assertThat(numbers.rows())
                .allMatch(row -> !row.series().isEmpty() && !row.example().isEmpty());
        SoftAssertions.assertSoftly(softly -> IntStream.range(0, rows.size()).forEach(i -> {
            PartResult part = parts.get(i);
            softly.assertThat(List.of(
                            part.type(), part.input("class").map(Value::text).orElse("")))
                    .as(rows.get(i).example())
                    .isEqualTo(List.of(
                            rows.get(i).cells().get(0).value(),
                            rows.get(i).cells().get(1).value()));
            softly.assertThat(part.findings())
                    .as(rows.get(i).example())
                    .noneMatch(finding -> finding.message().matches(".*(ambiguous|not used|check the line).*"));
        }));
    }

    @Test
    void theAuditNamesTheSeriesAndSaysWhatAgrees() throws IOException {
        PartResult part = PREDICTOR.predictPart(line("C1", "T491C226K016AT", "Tantalum capacitor", "", ""));

        assertThat(part.input("rated_voltage").orElseThrow().cells().get(0))
                .hasToString(
                        "table \"R part numbers\", row KEMET T491, T494, T495, as in T491C226K016AT, column volts");
        Path bom = Files.writeString(folder.resolve("b.csv"), "Ref,Part Number,Description\nQ1,BSS138,MOSFET\n");
        assertThat(Cli.run("explain", bom, "Q1", "--env", "GB").out())
                .contains("agrees with fet")
                .doesNotContain("overrules fet");
    }

    @Test
    void anOverlayAddsARowThatTakesOverAndIsAudited(@TempDir Path pack) throws IOException {
        Files.writeString(pack.resolve("pack.json"), "{\"format\": 1, \"name\": \"acme\"}");
        Files.writeString(pack.resolve("numbers.json"), """
                {"amendments": [{"table": "R part numbers", "source": "ACME-7", "basis": "own", "rows": [
                  ["LM358-(\\\\d+)", "*", "resistor", "wirewound resistor", "resistance: $1"]]}]}
                """);
        PartResult part = Predictor.builder().pack(pack).build().predictPart(line("A1", "LM358-47", "", "", ""));

        Value resistance = part.input("resistance").orElseThrow();
        assertThat(part.type()).isEqualTo("resistor");
        assertThat(resistance.number()).isEqualTo(47);
        assertThat(resistance.note()).isEqualTo("part_number");
        assertThat(resistance.reads()).extracting(Value::text).containsExactly("LM358-47");
        assertThat(resistance.cells())
                .singleElement()
                .satisfies(cell -> assertThat(cell.source()).isEqualTo("ACME-7"));
    }

    @Property(tries = 300, seed = "217")
    void noMixOfWordingBreaksARuleOrLeavesTwoTypesTied(
            @ForAll("refs") String ref,
            @ForAll("wording") String partNumber,
            @ForAll("wording") String description,
            @ForAll("wording") String value,
            @ForAll("wording") String footprint) {
        List<Finding> findings = PREDICTOR
                .predictPart(line(ref, partNumber, description, value, footprint))
                .findings();

        assertThat(findings).noneMatch(finding -> finding.kind() == Finding.Kind.RULES);
        assertThat(findings).noneMatch(finding -> finding.message().contains("wording is ambiguous"));
    }

    @Provide
    Arbitrary<String> refs() {
        return Arbitraries.of("R1", "C1", "L1", "D1", "Q1", "U1", "IC1", "J1", "SW1", "X1", "BT1", "A1", "U$1");
    }

    @Provide
    Arbitrary<String> wording() {
        List<String> words = new ArrayList<>(List.of(
                ("RES CAP CER TANT IC LED MOSFET NPN diode zener relay switch header USB battery module ferrite array"
                                + " 10k 4k7 0 100nF 0uF 16V 1/10W 8MHz 2x05 0x0 0603 1206 SOT-23 SOIC-8 TO-220 DIP-14"
                                + " LM358 STM32F103 1N4148 BSS138 GRM188R71H104K RNC55H1002FS 5962-8550101CA JANTX2N2222"
                                + " polarized trimmer 贴片电容 ( $1 {type} \\")
                        .split(" ", -1)));
        return Arbitraries.of(words).list().ofMaxSize(3).map(list -> String.join(" ", list));
    }

    private static Item line(String ref, String partNumber, String description, String value, String footprint) {
        Item.Builder line = Item.part(ref).with("environment", "GB").with("notes", "none");
        String[][] wording = {
            {"part_number", partNumber}, {"description", description}, {"value", value}, {"footprint", footprint}
        };
        for (String[] column : wording) {
            if (!column[1].isEmpty()) {
                line.with(column[0], column[1]);
            }
        }
        return line.build();
    }
}
