package org.pifactor.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.pifactor.cli.Cli;
import org.pifactor.cli.Workspace;
import org.pifactor.report.Chromium;
import org.pifactor.text.Numbers;

/** Uses the workbench in headless Chromium. Every test also checks that the page asks no other server for anything. */
class PageTest {
    private static final String GRID = ".tabulator-row";

    private static Screenful page;

    @TempDir
    Path folder;

    private Served served;

    @BeforeEach
    void start() {
        page = page == null ? new Screenful(Chromium.start()) : page;
    }

    @AfterEach
    void wasSilentAndStayedHome() throws IOException {
        if (served == null) {
            return;
        }
        try (Served server = served) {
            page.browser().get("data:,");
            // The browser logs a refused edit, as it does any status but success.
            assertThat(page.browser().manage().logs().get(LogType.BROWSER))
                    .allMatch(entry -> entry.getMessage().contains("/work/edit - Failed to load resource"));
            for (LogEntry entry : page.browser().manage().logs().get(LogType.PERFORMANCE)) {
                String url = new ObjectMapper()
                        .readTree(entry.getMessage())
                        .at("/message/params/request/url")
                        .asText();
                assertThat(url).matches("|data:.*|" + Pattern.quote(server.address.replaceFirst("\\?.*", "")) + ".*");
            }
        }
    }

    @AfterAll
    static void quit() {
        if (page != null) {
            page.browser().quit();
        }
    }

    private void open(Served server) {
        served = server;
        page.open(server, GRID);
    }

    private static void find(String words) {
        page.hold(Keys.CONTROL, "f");
        page.press(words, Keys.ENTER);
    }

    @Test
    void takesTheExampleFromItsBareListToNoLongerADraftByKeyboardAlone() throws IOException {
        Path list = Files.copy(Path.of("examples/wheel-drive/power.csv"), folder.resolve("power.csv"));
        served = Served.plain(list);
        page.open(served, "#start");
        page.press("Power board", Keys.TAB, "SF", Keys.TAB, "30", Keys.ENTER);
        page.awaitText("#standing", "draft");
        page.awaitText("#grid", "Q1");

        find("Q3");
        page.hold(Keys.ALT, "m");
        page.press("4.5", Keys.TAB, "invented for this test", Keys.ENTER);
        page.awaitText("#status", "Saved fit and source on Q1 and 5 more");
        page.awaitText("#grid [aria-selected=true]", "0.027");

        for (int i = 0; i < 40 && page.text("#standing").contains("draft"); i++) {
            String open = page.text("[aria-controls=next]");
            page.hold(Keys.ALT, "n");
            page.hold(Keys.ALT, "a");
            page.press("looked at and chosen", Keys.ENTER);
            page.await(
                    "one question fewer",
                    () -> !page.text("[aria-controls=next]").equals(open));
        }
        String total = page.text("#total b");
        page.browser().navigate().refresh();
        page.awaitText("#standing", "Complete");

        Path project = folder.resolve("project.yaml");
        JsonNode report = Cli.run("predict", project, "--format", "json").json();
        assertThat(page.text("#total b"))
                .isEqualTo(total)
                .isEqualTo(Numbers.show(report.get("failure_rate").asDouble()));
        assertThat(report.get("failure_rate").asDouble()).isEqualTo(served.total());
        assertThat(Cli.run("predict", project).out()).contains("Power board").doesNotContain("Draft");
        assertThat(list).hasSameBinaryContentAs(Path.of("examples/wheel-drive/power.csv"));
        assertThat(new Starter(list, Map.of()).existing()).contains(project);
    }

    @Test
    void typesPastesSplitsAndUndoesWithUsersTextStayingText() {
        Workspace files = new Workspace(folder);
        files.file("list.csv", "Designator,type,Description\nF1-F3,fuse,<img src=x onerror=alert(1)>\nF4,fuse,\n");
        open(Served.plain(files.file("p.yaml", "name: <b>x</b>\nenvironment: GF\nparts: [{ref: <i>, bom: list.csv}]")));
        assertThat(page.text("h1")).isEqualTo("<b>x</b>");
        assertThat(page.text("#grid")).contains("<img src=x onerror=alert(1)>");

        page.hold(Keys.ALT, "s");
        page.press(Keys.ENTER);
        page.awaitText("#status", "Saved the split");
        page.hold(Keys.CONTROL, "a");
        page.press(Keys.END, "5", Keys.ENTER);
        page.press("a sheet", Keys.ENTER);
        page.awaitText("#total b", "0.02");

        page.paste("1\n2\n");
        page.awaitText("#status", "Not pasted: 2 rows for 4 lines selected");
        page.paste("1\n\"2\n3\"\n4\n");
        page.awaitText("#status", "a cell in row 2 has several lines");
        page.press(Keys.F2);
        page.paste("1\n200\n");
        page.awaitText("#status", "Not pasted: 2 rows for 4 lines selected");
        page.paste("1\r\nlots\r\n3\r\n4\r\n");
        page.awaitText(".is-refused", "lots");
        assertThat(page.text("#total b")).isEqualTo("0.02");
        page.paste("1\r\n2\r\n\r\n4\r\n");
        page.awaitText("#total b", "0.012");
        page.hold(Keys.CONTROL, "z");
        page.awaitText("#total b", "0.02");
    }

    @Test
    void whatIsTypedWhileADialogSavesIsNamedAndNotHalfEntered() {
        Workspace files = new Workspace(folder);
        files.file("list.csv", "Designator,type\nF1-F3,fuse\n");
        open(Served.plain(files.file("p.yaml", "environment: GF\nparts: [{ref: A, bom: list.csv}]")));
        page.press(Keys.END);
        page.holdEdits();
        page.hold(Keys.ALT, "s");
        page.press(Keys.ENTER, "1");
        page.releaseEdits();
        page.awaitText("#dialog", "has not been entered");
        page.press("2", Keys.ENTER);
        page.await("the dialog to close", () -> page.text("#dialog[open]").isEmpty());
        assertThat(page.text("#total b")).isEqualTo("0.06");
    }

    @Test
    void aFactorLeadsToItsCellAndItsRuleAndTheRuleToItsParts() {
        open(Served.plain(new Workspace(folder).project("")));
        find("MAIN/F1");
        page.press(Keys.ENTER);
        page.awaitText("#part", "22.1");
        page.click("#part summary[data-key=piE]");
        assertThat(page.text("#part .factor-audit[open]")).contains("column GF = 2", "$part.choose(\"piE\"");
        page.click("#part .factor-audit[open] .rule button");
        page.awaitText("#focus", "2 lines touched by the rule");
        assertThat(page.text("#grid")).contains("PSU").doesNotContain("Y1");
    }

    /** VBUS has two capacitors of 50 V, and VBAT one. */
    private Path openNets() {
        Workspace files = new Workspace(folder);
        files.file("psu.csv", "Designator,Description\nC1-C3,CAP CER 1UF 50V X7R\n");
        files.file("psu.net", """
                (export (version "E")
                 (components (comp (ref C1)) (comp (ref C2)) (comp (ref C3)))
                 (nets
                  (net (code 1) (name GND) (node (ref C1) (pin 2)) (node (ref C2) (pin 2)) (node (ref C3) (pin 2)))
                  (net (code 2) (name VBUS) (node (ref C1) (pin 1)) (node (ref C2) (pin 1)))
                  (net (code 3) (name VBAT) (node (ref C3) (pin 1)))))
                """);
        Path project =
                files.file("p.yaml", "environment: GF\nparts:\n- ref: PSU\n  bom: psu.csv\n  netlist: psu.net\n");
        open(Served.plain(project));
        page.click("[aria-controls=nets]");
        return project;
    }

    @Test
    void aNetThatWouldSettlePartsIsDeclaredBesideItsBoard() {
        Path project = openNets();
        assertThat(page.text("#nets .item")).contains("VBUS", "settles 2 parts: C1, C2");
        page.click("#nets .item input");
        page.press("28", Keys.ENTER);
        page.awaitText("#grid", "28 V");
        page.press("3V3", Keys.ENTER);
        page.awaitText("#grid", "3.3 V");

        assertThat(project).content().endsWith("  netlist: psu.net\n  nets:\n    VBUS: 28\n    VBAT: 3V3\n");
        assertThat(served.row("PSU/C1, C2").at("/cells/voltage_stress/text").asText())
                .isEqualTo("0.56");
        assertThat(served.total()).isEqualTo(Served.commandLineTotal(project));
        assertThat(served.edit("net", Map.of("assembly", "PSU", "name", "VBUZ", "value", "5"))
                        .error())
                .contains("no net has that name");
        assertThat(served.edit("net", Map.of("assembly", "PSU", "name", "VBUS", "value", "high"))
                        .error())
                .contains("cannot be at \"high\"");
    }

    @Test
    void netsThatAreTypedAheadOfTheServerEachGetTheirOwnValue() {
        Path project = openNets();
        page.holdEdits();
        page.click("#nets .item input");
        page.press("28", Keys.ENTER, "1");
        page.releaseEdits();
        page.awaitText("#status", "Saved the net VBUS = 28");
        page.press("3", Keys.ENTER);
        page.awaitText("#status", "Saved the net VBAT = 13");
        assertThat(project).content().endsWith("  nets:\n    VBUS: 28\n    VBAT: 13\n");
    }

    @Test
    void aNetThatCostsPartsTheirRateSaysSoAndIsNoImprovement() {
        openNets();
        page.click("#nets .item input");
        page.press("280", Keys.ENTER);
        page.awaitText("#status", "the total now leaves out 2 more parts. C1 has no rate");
        assertThat(page.text("#total")).contains("at least").doesNotContain("▼");
    }

    @Test
    void anotherNetIsAddedByNameAndAMisspeltOneIsLeftToMend() {
        Path project = openNets();
        page.click("#nets .another input");
        page.press("VBA", Keys.TAB, "12", Keys.ENTER);
        page.awaitText("#status", "no net has that name");
        page.press(Keys.END, "T", Keys.ENTER);
        page.awaitText("#status", "Saved the net VBAT = 12");
        assertThat(project).content().endsWith("  nets:\n    VBAT: 12\n");
    }

    @Test
    void theAmbientTakesEachEntryAfreshAndOverwritesNoOutsideChange() throws IOException {
        Path project = new Workspace(folder).project("");
        open(Served.plain(project));
        page.click("[name=ambient_temp]");
        page.hold(Keys.CONTROL, "a");
        page.press("5", Keys.ENTER, "6", Keys.ENTER);
        page.awaitText("#status", "Saved ambient_temp = 6 in");

        page.press("4");
        Files.writeString(project, Files.readString(project).replace("ambient_temp: 6", "ambient_temp: 35"));
        page.awaitText("#status", "Read again");
        page.press("5", Keys.ENTER);
        page.awaitText("#status", "Not saved: the project was changed meanwhile");
        assertThat(project).content().contains("ambient_temp: 35");
        assertThat(page.browser().executeScript("return document.activeElement.value"))
                .isEqualTo("35");
    }

    private void openCrystals() {
        Workspace files = new Workspace(folder);
        files.file("list.csv", "Designator,type,frequency\nY1,crystal,90 MHz\nY2-Y13,crystal,1 MHz\n");
        open(Served.plain(files.file("p.yaml", "environment: GF\nparts: [{ref: A, bom: list.csv}]")));
        page.click("#order option:nth-child(2)");
        find("Y");
    }

    @Test
    void theCursorGoesToThePartsThatWereSetApartAndStaysWithThemAtAnUndo() {
        openCrystals();
        page.hold(Keys.CONTROL, Keys.END);
        page.hold(Keys.ALT, "s");
        page.press("y11-y12", Keys.ENTER);
        page.awaitText("#status", "Saved the split");
        assertThat(page.text("#grid [aria-selected=true] .is-ref")).isEqualTo("Y11, Y12");
        page.hold(Keys.CONTROL, "z");
        page.awaitText("#status", "Undid the split");
        assertThat(page.text("#cell b")).startsWith("Y2");
    }

    @Test
    void aRefusedEntryStaysMarkedWhileOthersAreSaved() {
        openCrystals();
        page.hold(Keys.CONTROL, Keys.HOME);
        page.press(Keys.END, Keys.LEFT, "best", Keys.ENTER);
        page.awaitText("#status", "Not saved");
        page.press("MIL-SPEC", Keys.ENTER);
        page.awaitText("#status", "Still not saved: quality on Y1");
        assertThat(page.text(".is-refused")).isEqualTo("best");
        page.press(Keys.ESCAPE);
        assertThat(page.text(".is-refused")).isEmpty();
    }

    @Test
    void followsThePackAndRefusesAnEntryThatBeganBeforeAnOutsideChange() throws IOException {
        Workspace files = new Workspace(folder);
        open(Served.withPacks(files.project(""), files.pack("acme", 5).toString()));
        files.pack("acme", 7);
        page.awaitText("#moved", "piQ 5 → 7");
        Files.writeString(files.path("acme/r.drl"), "\nrule oops", StandardOpenOption.APPEND);
        page.awaitText("#faults", "the last good one stays in use");

        page.press(Keys.END, Keys.LEFT, "MIL-SPEC");
        Path stresses = files.file("boards/stresses.csv", "ref,frequency\nY1,1 MHz\n");
        page.awaitText("#total b", "0.333");
        page.press(Keys.ENTER);
        page.awaitText("#status", "Not saved: the project was changed meanwhile");
        assertThat(stresses).hasContent("ref,frequency\nY1,1 MHz\n");
    }
}
