package org.pifactor.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pifactor.cli.Cli;
import org.pifactor.cli.Workspace;
import org.pifactor.workbench.store.FileChange;

/** Other tabs, editors, the analyst's pack, and a killed server. */
class OutsideChangesTest {
    private static final double FUSES = 3 * Workspace.FUSE;

    @TempDir
    Path folder;

    @Test
    void aFileThatAnotherTabOrAnEditorChangedIsNeverOverwritten() {
        Workspace files = new Workspace(folder);
        try (Served page = Served.plain(files.project(""))) {
            Served other = page.secondTab();
            other.state();
            assertThat(page.enter("MAIN/Y1", "frequency", "8 MHz").status()).isEqualTo(200);
            assertThat(other.enter("MAIN/Y1", "frequency", "4 MHz").status()).isEqualTo(409);
            assertThat(files.path("boards/stresses.csv")).hasContent("ref,frequency\nY1,8 MHz\n");

            // Of the same size, and within the same moment.
            Path stresses = files.file("boards/stresses.csv", "ref,frequency\nY1,1 MHz\n");
            assertThat(page.enter("MAIN/Y1", "frequency", "2 MHz").error()).contains("changed meanwhile");
            assertThat(page.total()).isCloseTo(0.013 * 2.1 * 3 + FUSES, within(1e-12));
            Served.Answer undo = page.edit("undo", Map.of());
            assertThat(undo.status()).isEqualTo(409);
            assertThat(undo.error()).contains("cannot undo frequency on Y1: stresses.csv was changed meanwhile");
            assertThat(stresses).hasContent("ref,frequency\nY1,1 MHz\n");
        }
    }

    @Test
    void aListThatIsExportedAgainIsReadAgain() {
        Workspace files = new Workspace(folder);
        try (Served page = Served.plain(files.project("subtotals: [Sheet]"))) {
            assertThat(page.enter("MAIN/Y1", "frequency", "1 MHz").status()).isEqualTo(200);
            files.file("boards/psu.csv", "Designator,Description,Sheet\nF1 F2,FUSE 2A,Power\n");
            assertThat(page.total()).isCloseTo(0.013 * 2.1 * 3 + 5 * Workspace.FUSE, within(1e-12));
            assertThat(Served.send(page.signed("/work/report/json")).text())
                    .isEqualTo(Cli.run("predict", files.path("project.yaml"), "--format", "json")
                            .out());
        }
    }

    @Test
    void ofSeveralFilesAllAreSavedOrNone() {
        Path first = new Workspace(folder).file("a.csv", "old");
        assertThatThrownBy(() -> FileChange.save(List.of(
                        new FileChange(first, "old", "new"),
                        new FileChange(folder.resolve("gone/b.csv"), null, "new"))))
                .hasMessageContaining("its folder does not exist");
        assertThat(first).hasContent("old");
    }

    @Test
    void aBrokenProjectIsShownWithItsLineUntilItIsMended() {
        Workspace files = new Workspace(folder);
        try (Served page = Served.plain(files.project(""))) {
            double total = page.total();
            files.project("library: later.csv");
            assertThat(page.state().get("fault").asText()).contains("line 1", "later.csv");
            assertThat(page.total()).isEqualTo(total);
            assertThat(page.enter("MAIN/Y1", "frequency", "8 MHz").error()).contains("until this is mended");
            assertThat(Served.send(page.signed("/work/report/json")).status()).isEqualTo(400);

            files.file("later.csv", "part_number,fit,source\nXT16,4,a sheet\n");
            assertThat(page.total()).isCloseTo(0.004 + FUSES, within(1e-12));
        }
    }

    @Test
    void aSavedRuleIsLoadedAndABrokenOneLeavesTheLastGoodPackInUse() throws IOException {
        Workspace files = new Workspace(folder);
        double withoutQuality = Workspace.CRYSTAL / 2.1;
        Path pack = files.pack("acme", 5);
        try (Served page = Served.withPacks(files.project(""), pack.toString())) {
            assertThat(page.total()).isCloseTo(5 * withoutQuality + FUSES, within(1e-12));

            files.pack("acme", 7);
            JsonNode moved = page.state().get("moved");
            assertThat(moved.get("sources").toString()).contains("the pack acme");
            assertThat(moved.findValuesAsText("ref")).containsExactly("MAIN/Y1");
            assertThat(moved.at("/changes/0/moves/0").toString())
                    .contains("\"what\":\"piQ\",\"before\":\"5\",\"after\":\"7\"");

            Path rules = pack.resolve("r.drl");
            String good = Files.readString(rules);
            Files.writeString(rules, good.replace("$part.", "$prat."));
            long line = good.substring(0, good.indexOf("$part.")).lines().count();
            assertThat(page.state().get("packFault").asText()).containsPattern("r\\.drl(:|, line )" + line);
            assertThat(page.enter("MAIN/Y1", "frequency", "1 MHz").status()).isEqualTo(200);
            assertThat(page.total()).isCloseTo(0.013 * 7 * 3 + FUSES, within(1e-12));

            files.pack("acme", 2);
            assertThat(page.state().get("packFault").asText()).isEmpty();
            assertThat(page.total()).isCloseTo(0.013 * 2 * 3 + FUSES, within(1e-12));
        }
    }

    @Test
    void aKilledServerLosesNoEditThatItConfirmed() throws Exception {
        Path project = new Workspace(folder).project("");
        List<String> pifactor = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                "org.pifactor.cli.Main");
        try (Served page = Served.process(pifactor, project)) {
            assertThat(page.address).matches("http://127\\.0\\.0\\.1:\\d+/\\?token=\\w{32,}");
            assertThat(page.enter("MAIN/Y1", "frequency", "1 MHz").status()).isEqualTo(200);
            assertThat(page.enter("PSU/F1", "fit", "4", "PSU/F1", "source", "a sheet")
                            .status())
                    .isEqualTo(200);
        }
        assertThat(Served.commandLineTotal(project))
                .isCloseTo(0.013 * 2.1 * 3 + Workspace.FUSE + 2 * 0.004, within(1e-12));
    }
}
