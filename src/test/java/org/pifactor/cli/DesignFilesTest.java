package org.pifactor.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pifactor.bom.DesignFiles;
import org.pifactor.design.Item;
import org.pifactor.report.StoredReport;

/** Board files and netlists, through the commands and in projects. */
class DesignFilesTest {
    private static final String BOARDS = """
            environment: GF
            include_board: yes
            hours: 1000
            parts:
              - {ref: A, quantity: 2, bom: lamp-9.kicad_pcb, nets: {VIN: 12 V}, set: {board.quality: MIL-SPEC}}
              - {ref: B, bom: list.csv, netlist: lamp-5.kicad_pcb, environment: GB}
              - {ref: X1, type: socket, pins: 14}
            """;

    @TempDir
    Path folder;

    private Workspace work;
    private Path board;

    @BeforeEach
    void copyTheBoards() throws IOException {
        work = new Workspace(folder.resolve("lamp"));
        for (String name : new String[] {"lamp-5.kicad_pcb", "lamp-9.kicad_pcb"}) {
            board = Files.copy(Path.of("src/test/resources/boards", name), work.path(name));
        }
        work.file("list.csv", "ref,value,footprint\nC1,1uF 16V,0603\n");
    }

    private static JsonNode predict(Object... arguments) {
        Cli run = Cli.run(Stream.concat(Stream.of("predict", "--format=json"), Arrays.stream(arguments))
                .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return run.json();
    }

    private static JsonNode line(JsonNode holder, String ref) {
        for (JsonNode line : holder.get("parts")) {
            if (line.get("ref").asText().equals(ref)) {
                return line;
            }
        }
        throw new AssertionError("no line " + ref);
    }

    @Test
    void pinsComeFromTheBoardUnlessTheUserGivesThem() {
        JsonNode inputs = line(predict(board, "--env=GF"), "U1").get("inputs");
        assertThat(inputs.at("/pins/value").asInt()).isEqualTo(3);
        assertThat(inputs.at("/pins/note").asText()).isEqualTo("board_pins");
        assertThat(inputs.at("/board_pins/note").asText()).isEqualTo("from lamp-9.kicad_pcb");

        Path library = work.file("library.csv", "part_number,pins\nLM358DR,8\n");
        assertThat(line(predict(board, "--env=GF", "--library", library), "U1")
                        .at("/inputs/pins/value")
                        .asInt())
                .isEqualTo(8);
    }

    @Test
    void eachBoardOfAProjectGetsItsOwnHolesAndTheRestAnEstimate() {
        JsonNode report = predict(work.file("project.yaml", BOARDS), "--edition=217f");

        // 16.1: .000041 x N1 x piC x piQ x piE, with piC = .65 x layers^.63.
        double hole = 0.000041 * 0.65 * Math.pow(4, 0.63);
        assertThat(line(line(report, "A"), "board").get("failure_rate").asDouble())
                .isCloseTo(5 * hole * 1 * 2, within(1e-12));
        assertThat(line(line(report, "B"), "board").get("failure_rate").asDouble())
                .isCloseTo(1 * hole * 2 * 1, within(1e-12));
        assertThat(line(line(report, "A"), "board").at("/inputs/layers/note").asText())
                .isEqualTo("counted in lamp-9.kicad_pcb");
        assertThat(line(line(report, "A"), "joints").at("/inputs/joints/value").asInt())
                .isEqualTo(3 + 2);
        assertThat(line(report, "board").at("/inputs/wave_soldered_holes/value").asInt())
                .isEqualTo(14);
        assertThat(report.get("findings").toString()).doesNotContain("board.quality");
        assertThat(report.get("sources").toString()).contains("lamp-5.kicad_pcb", "lamp-9.kicad_pcb");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"predict --format=html", "predict --format=csv", "check --max-assumed=1", "import", "fmeca"})
    void theCommandsTakeSuchAProject(String command) {
        Cli run = Cli.run((Object[]) (command + " " + work.file("project.yaml", BOARDS)).split(" "));
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).isNotEmpty();
    }

    @Test
    void aReportHoldsTheCircuitAndShowsAChangeToIt() throws IOException {
        Path report = work.path("report.json");
        Cli.run("predict", board, "--env=GF", "--include-board", "--net", "VIN=3V3", "-o", report);

        Item stored = StoredReport.read(report).design();
        assertThat(stored.netlist())
                .isPresent()
                .isEqualTo(DesignFiles.read(board).netlist());
        assertThat(stored.nets()).containsEntry("VIN", 3.3);
        assertThat(Cli.run("verify", report).status()).isZero();

        Files.writeString(report, Files.readString(report).replace("\"AGND\"", "\"PGND\""));
        assertThat(Cli.run("verify", report).status()).isNotZero();
    }

    @Test
    void subtotalsGoBySheetFromTheBoardOrFromBesideTheList() {
        String project = "environment: GF\nsubtotals: [sheet]\nparts:\n  - {ref: A, %s}";
        assertThat(predict(work.file("project.yaml", project.formatted("bom: lamp-9.kicad_pcb")))
                        .get("subtotals")
                        .toString())
                .contains("\"Amplifier\"", "\"Root\"");
        assertThat(predict(work.file("project.yaml", project.formatted("bom: list.csv, netlist: lamp-5.kicad_pcb")))
                        .get("subtotals")
                        .toString())
                .contains("\"DC/DC\"");
    }

    @ParameterizedTest
    @CsvSource({"28, 28", "28 V, 28", "-12, -12", "+3V3, 3.3", "-1V8, -1.8", "500mV, 0.5", "0, 0", "'3,3', 3.3"})
    void readsADeclaredVoltage(String written, double volts) {
        assertThat(predict(board, "--env=GF", "--net", "VIN=" + written)
                        .at("/design/nets/VIN")
                        .asDouble(Double.NaN))
                .isCloseTo(volts, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"VIN", "=5", "VIN=", "VIN=high", "VIN=5A", "VIN=230VAC", "VIN=5-12", "VIN=1e999", "AGND=1"})
    void refusesABadOne(String declared) {
        Cli run = Cli.run("predict", board, "--env=GF", "--net", "AGND=0", "--net", declared);
        assertThat(run.status()).isEqualTo(Exit.UNUSABLE);
        assertThat(run.err()).contains("the net \"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nets: [VIN]                 | a voltage under each name
            nets: {VIN: high}           | line 3: the net "VIN" cannot be at "high"
            netlist: ../outside.ipc     | outside the project's folder
            netlist: list.csv           | this is no netlist
            net: {VIN: 5}               | did you mean "nets"
            """)
    void aProjectsFaultNamesItsPlace(String key, String message) {
        Cli run = Cli.run(
                "predict",
                work.file("project.yaml", "environment: GF\nparts:\n  - {ref: A, bom: list.csv, " + key + "}"));
        assertThat(run.status()).isNotZero();
        assertThat(run.err() + run.out()).contains(message);
    }

    @Test
    void initWritesTheNetlistAndTheNets() {
        Path project = work.path("new.yaml");
        Cli.run("init", work.path("list.csv"), "--netlist", board, "--net", "/A B/V-=-12", "--env=GF", "-o", project);
        JsonNode assembly = predict(project).at("/design/parts/0");
        assertThat(assembly.at("/netlist/source").asText()).isEqualTo("lamp-9.kicad_pcb");
        assertThat(assembly.get("nets").get("/A B/V-").asDouble()).isEqualTo(-12);
    }
}
