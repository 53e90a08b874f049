package org.pifactor.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pifactor.cli.Cli;
import org.pifactor.cli.Workspace;

/** What is entered reaches the project's own files, and nothing else in them changes. */
class EditsTest {
    private static final double FUSE = Workspace.FUSE;

    @TempDir
    Path folder;

    private Workspace files;
    private Path project;
    private Served page;

    @BeforeEach
    void makeFiles() {
        files = new Workspace(folder);
        files.file("fuses.csv", "Designator,Description\nF1-F4,FUSE 2A\n");
    }

    @AfterEach
    void theCommandLineGivesTheSameTotal() {
        try (Served served = page) {
            assertThat(served.total()).isEqualTo(Served.commandLineTotal(project));
        }
    }

    private void open(String parts) {
        open(files.file("project.yaml", "environment: GF\nparts:\n" + parts));
    }

    private void open(Path file) {
        project = file;
        page = Served.plain(file);
    }

    private static void saved(Served.Answer answer) {
        assertThat(answer.status()).as(answer.text()).isEqualTo(200);
    }

    private void assertTotal(double expected) {
        assertThat(page.total()).isCloseTo(expected, within(1e-12));
    }

    /** The set allows a ceramic capacitor 60% of its rated voltage, and also limits its temperature. */
    @Test
    void aLineHasNotPassedWhileOneOfItsLimitsIsNotAssessed() {
        files.file("caps.csv", "Designator,Description\nC1,CAP CER 1UF 50V X7R\n");
        project = files.file(
                "project.yaml",
                "environment: GF\nambient_temp: 40\nderating: eee-inst-002\nparts: [{ref: A, bom: caps.csv}]");
        page = Served.withPacks(project);
        assertThat(page.row("A/C1").at("/limit/verdict").asText()).isEqualTo("not-assessed");
        assertThat(page.row("A/C1").at("/limit/margin").asText()).matches("\\+\\d+ \\?");
        saved(page.enter("A/C1", "voltage", "25"));
        assertThat(page.row("A/C1").at("/limit/verdict").asText()).isEqualTo("passed");
        assertThat(page.row("A/C1").at("/limit/margin").asText()).isEqualTo("+0.1");
    }

    @Test
    void anInputGoesToTheBoardsStressesAndTheListIsLeftAlone() throws IOException {
        open(files.project("# ours"));
        String list = Files.readString(files.path("boards/main.csv"));
        saved(page.enter("MAIN/Y1", "frequency", "32 MHz"));
        assertTotal(Workspace.CRYSTAL * Math.pow(2, 0.23) + 3 * FUSE);
        assertThat(files.path("boards/stresses.csv")).hasContent("ref,frequency\nY1,32 MHz\n");
        assertThat(files.path("boards/main.csv")).hasContent(list);
        assertThat(project).hasContent("# ours\n" + Workspace.BOARDS);
    }

    @Test
    void aFirstEntryMakesTheFileAndUndoTakesItAwayAgain() {
        open(files.project("# ours"));
        saved(page.enter("PSU/F1", "fit", "1", "PSU/F1", "source", "=sheet, page 3"));
        assertTotal(Workspace.CRYSTAL + FUSE + 2 * 0.001);
        assertThat(page.row("PSU/F1").at("/cells/source/text").asText()).isEqualTo("=sheet, page 3");
        assertThat(project).content().contains("bom: boards/psu.csv, stresses: psu-stresses.csv}");

        saved(page.edit("undo", Map.of()));
        assertThat(files.path("psu-stresses.csv")).doesNotExist();
        assertThat(project).hasContent("# ours\n" + Workspace.BOARDS);
        saved(page.edit("redo", Map.of()));
        assertTotal(Workspace.CRYSTAL + FUSE + 2 * 0.001);
    }

    @Test
    void aPartInTheProjectFileIsChangedWhereItStands() {
        open("  - {ref: Y1, type: fuse}  # the clock\n");
        saved(page.enter("Y1", "type", "Crystal", "Y1", "frequency", "16 MHz", "Y1", "accepted.quality", "as bought"));
        assertTotal(Workspace.CRYSTAL);
        assertThat(project)
                .content()
                .endsWith("{ref: Y1, type: crystal, frequency: 16 MHz, accepted: {quality: as bought}}  # the clock\n");
        assertThat(page.state().at("/head/draft").asBoolean()).isFalse();
    }

    /** Columns are told by their first 300 rows, and "fit" might say what is fitted. */
    @Test
    void aMakersRateHoldsFarDownALongFileOfStresses() {
        files.file("many.csv", "Designator,Description\nF1-F321,FUSE 2A\n");
        files.file(
                "long.csv",
                IntStream.rangeClosed(1, 320)
                        .mapToObj(i -> "F" + i + ",50\n")
                        .collect(Collectors.joining("", "ref,ambient_temp\n", "")));
        open("  - {ref: A, bom: many.csv, stresses: long.csv}\n");
        saved(page.enter("A/F321", "fit", "0", "A/F321", "source", "a sheet"));
        assertTotal(320 * FUSE);
        assertThat(page.row("A/F321").get("status").asText()).isEqualTo("predicted");
    }

    @Test
    void aJsonProjectStaysJson() {
        open(files.file("p.json", "{\"environment\": \"GB\", \"parts\": [{\"ref\": \"A\", \"bom\": \"fuses.csv\"}]}"));
        saved(page.set("environment", "GF"));
        saved(page.enter("A/" + line(), "fitted", "yes"));
        assertTotal(4 * FUSE);
        assertThat(project)
                .hasContent("{\"environment\": \"GF\", \"parts\": [{\"ref\": \"A\", \"bom\": \"fuses.csv\","
                        + " \"stresses\": \"fuses-stresses.csv\"}]}");
    }

    private static String line() {
        return "F1, F2, F3, F4";
    }

    @Test
    void aSplitIsSavedAndItsLinesTakeTheirOwnInputs() {
        open("  - {ref: A, bom: fuses.csv}\n");
        assertThat(page.edit("split", Map.of("line", "A/" + line(), "designators", "F9"))
                        .error())
                .contains("\"F9\" is not on this line");
        saved(page.edit("split", Map.of("line", "A/" + line(), "designators", "f2-f3")));
        assertThat(page.state().get("order").toString()).isEqualTo("[\"A/F1, F4\",\"A/F2, F3\"]");
        saved(page.edit("split", Map.of("line", "A/F2, F3", "designators", "")));
        saved(page.enter("A/F3", "fitted", "no"));
        assertTotal(3 * FUSE);
    }

    @Test
    void aFileThatTwoBoardsShareIsLeftAsItIs() {
        files.file("both.csv", "ref,fit,source\nF1-F4,5,a sheet\n");
        open("  - {ref: A, bom: fuses.csv, stresses: both.csv}\n  - {ref: B, bom: fuses.csv, stresses: both.csv}\n");
        saved(page.enter("A/" + line(), "fit", "7"));
        saved(page.enter("B/" + line(), "fit", "9"));
        assertTotal(4 * 0.007 + 4 * 0.009);
        assertThat(files.path("both.csv")).hasContent("ref,fit,source\nF1-F4,5,a sheet\n");
        assertThat(page.enter("A/" + line(), "fit", "").json().get("notice").asText())
                .contains("stays, as it is given in both.csv");
    }

    @Test
    void aListThatIsAlsoItsOwnStressesIsNeverRewritten() {
        files.file("own.csv", "ref,type,frequency\nY1,crystal,1 MHz\n");
        open("  - {ref: A, bom: own.csv, stresses: own.csv}\n");
        saved(page.enter("A/Y1", "frequency", "16 MHz"));
        assertTotal(Workspace.CRYSTAL);
        assertThat(files.path("own.csv")).hasContent("ref,type,frequency\nY1,crystal,1 MHz\n");
    }

    @Test
    void aValueIsChangedInTheFileThatOutranksTheOthers() {
        files.file("all.csv", "ref,frequency\nY1,4 MHz\n");
        open(files.project("stresses: all.csv"));
        saved(page.enter("MAIN/Y1", "frequency", "8 MHz"));
        assertThat(files.path("all.csv")).hasContent("ref,frequency\nY1,8 MHz\n");
        saved(page.enter("MAIN/Y1", "frequency", ""));
        assertThat(page.row("MAIN/Y1").at("/cells/frequency/origin").asText()).isEqualTo("default");
    }

    @Test
    void aLineWithNoDesignatorIsSavedWithItsWording() {
        files.file("bare.csv", "Qty,Description,MPN\n2,FUSE 2A,FU2\n1,FUSE 3A,FU3\n");
        open("  - {ref: A, bom: bare.csv}\n");
        saved(page.enter("A/#2", "fit", "3", "A/#2", "source", "a sheet"));
        assertTotal(2 * 0.003 + FUSE);
        assertThat(files.path("bare-stresses.csv")).hasContent("ref,fit,source,part_number\n#2,3,a sheet,FU2\n");
    }

    @Test
    void anEntryNeverReachesALineThatWasNotSelected() {
        files.file("twice.csv", "Designator,Description\nF1,FUSE 2A\nF1,FUSE 3A\n");
        open("  - {ref: A, bom: twice.csv}\n");
        assertThat(page.enter("A/F1", "fitted", "no").error()).contains("twice.csv, row 3 has the designator F1 too");
        assertTotal(2 * FUSE);
        saved(page.enter("A/F1", "ambient_temp", "50", "A/F1\t2", "ambient_temp", "50"));
    }

    @Test
    void oneBadCellStopsAllAndEachIsNamed() {
        open(files.project(""));
        Served.Answer answer = page.enter(
                "MAIN/Y1",
                "frequency",
                "fast",
                "MAIN/F1",
                "frequency",
                "1 MHz",
                "PSU/F1",
                "type",
                "fues",
                "MAIN/Y1",
                "accepted.quality",
                "yes",
                "MAIN/Y1",
                "quality",
                "MIL-SPEC");
        assertThat(answer.status()).isEqualTo(400);
        assertThat(answer.json().findValuesAsText("message"))
                .satisfiesExactly(
                        message -> assertThat(message).contains("\"fast\" is not a number"),
                        message -> assertThat(message).contains("type fuse has no input \"frequency\""),
                        message -> assertThat(message).contains("no type of part \"fues\""),
                        message -> assertThat(message).contains("needs a reason in words"));
        assertTotal(Workspace.CRYSTAL + 3 * FUSE);
    }

    @Test
    void aValueThatWouldBeLostOrIsNotUsedIsNamedAtItsCell() {
        open(files.project(""));
        assertThat(page.enter("MAIN/Y1", "source", "?").error()).contains("would not reach the part");
        saved(page.enter("MAIN/Y1", "reference_temp", "55"));
        assertThat(page.row("MAIN/Y1")
                        .at("/cells/reference_temp/remark/message")
                        .asText())
                .contains("reference_temp = 55");
    }

    @Test
    void aDefaultIsAcceptedOnALineOrForAllAndCanBeWithdrawn() {
        open(files.project(""));
        assertThat(page.state().findValuesAsText("key")).containsExactly("crystal.quality");
        saved(page.enter("MAIN/Y1", "accepted.quality", "as bought"));
        assertThat(Cli.run("check", project, "--max-assumed", 0).status()).isZero();
        saved(page.enter("MAIN/Y1", "accepted.quality", ""));
        assertThat(page.state().at("/head/assumed").asDouble())
                .isCloseTo(Workspace.CRYSTAL / (Workspace.CRYSTAL + 3 * FUSE), within(1e-12));

        saved(page.edit("accept", Map.of("keys", List.of("crystal.quality"), "reason", "as bought")));
        assertThat(project).content().contains("\naccepted:\n  crystal.quality: as bought\n");
        saved(page.edit("accept", Map.of("keys", List.of("crystal.quality"), "reason", "")));
        assertThat(page.state().at("/head/draft").asBoolean()).isTrue();
    }

    @Test
    void theRangeOfAQuestionLeavesOutTheLinesThatAcceptedTheDefault() {
        files.file("list.csv", "Designator,type,frequency\nY1-Y9,crystal,16 MHz\nY10,crystal,16 MHz\n");
        open("  - {ref: A, bom: list.csv}\n");
        saved(page.enter(page.state().at("/rows/0/id").asText(), "accepted.quality", "as bought"));
        JsonNode swing = Served.send(page.signed("/work/advice")).json().at("/swings/crystal.quality");
        assertThat(swing.get("pieces").asInt()).isEqualTo(1);
        // 19.1: piQ is 1 or 2.1, on a tenth of the total.
        assertThat(swing.get("width").asDouble()).isCloseTo((1 - 1 / 2.1) / 10, within(1e-9));
    }

    @Test
    void aMissingEnvironmentIsMendedByItsControl() {
        open(files.file("project.yaml", "environment:\nparts:\n  - {ref: A, bom: fuses.csv}\n"));
        assertThat(page.state().get("fault").asText()).contains("no environment");
        assertThat(page.set("environment", "XX").error()).contains("use one of: GB, GF");
        saved(page.set("environment", "GF"));
        assertTotal(4 * FUSE);
        assertThat(page.set("ambient_temp", "warm").error()).contains("ambient_temp \"warm\"");
        assertThat(page.set("environment", "").status()).isEqualTo(400);
    }

    @Test
    void anAnswerHoldsOnlyTheRowsThatChanged() {
        open(files.project(""));
        long since = page.state().get("revision").asLong();
        JsonNode state = page.edit(
                        "cells",
                        Map.of(
                                "since",
                                since,
                                "cells",
                                List.of(Map.of("line", "MAIN/Y1", "input", "frequency", "value", "8 MHz"))))
                .json();
        assertThat(state.get("rows").findValuesAsText("id")).containsExactly("MAIN/Y1");
        assertThat(Served.send(page.signed("/work/state?since=" + state.get("revision")))
                        .status())
                .isEqualTo(204);
    }
}
