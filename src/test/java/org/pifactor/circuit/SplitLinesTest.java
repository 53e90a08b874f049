package org.pifactor.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pifactor.TrialPack;
import org.pifactor.cli.Cli;

/** Every command, on a list whose lines the netlist splits, against the same list with the voltages typed in. */
class SplitLinesTest {
    private static final String HEADINGS = "ref,quantity,type,style,rated_voltage,capacitance,voltage\n";

    @TempDir
    Path folder;

    @BeforeEach
    void write() throws IOException {
        file("wired.csv", HEADINGS + "\"C1,C2,C3,C4\",4,capacitor,CDR,16,1uF,\nF1,1,fuse,,,,\nU1,1,linear-ic,,,,\n");
        file("typed.csv", HEADINGS + """
                C1,1,capacitor,CDR,16,1uF,3.3
                C2,1,capacitor,CDR,16,1uF,12
                C3,1,capacitor,CDR,16,1uF,3.3
                C4,1,capacitor,CDR,16,1uF,
                F1,1,fuse,,,,
                U1,1,linear-ic,,,,
                """);
        file("board.net", """
                (export (version "E")
                 (components (comp (ref C1)) (comp (ref C2)) (comp (ref C3)) (comp (ref C4)) (comp (ref F1)) (comp (ref U1)))
                 (nets
                  (net (code 1) (name GND) (node (ref C1) (pin 2)) (node (ref C2) (pin 2)) (node (ref C3) (pin 2))
                   (node (ref C4) (pin 2)))
                  (net (code 2) (name +3V3) (node (ref C1) (pin 1)) (node (ref F1) (pin 1)))
                  (net (code 3) (name +12V) (node (ref C2) (pin 1)))
                  (net (code 4) (name /OUT) (node (ref C3) (pin 1)) (node (ref F1) (pin 2)))
                  (net (code 5) (name VBUS) (node (ref C4) (pin 1)))))
                """);
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Cli wired(String command, Object... more) {
        Stream<Object> first = Stream.of(
                command, folder.resolve("wired.csv"), "--netlist", folder.resolve("board.net"), "--env", "GF");
        return Cli.run(Stream.concat(first, Stream.of(more)).toArray());
    }

    private Cli typed(String command, Object... more) {
        return Cli.run(Stream.concat(Stream.of(command, folder.resolve("typed.csv"), "--env", "GF"), Stream.of(more))
                .toArray());
    }

    private void assertSame(String pointer, String command, Object... more) {
        Object[] asJson =
                Stream.concat(Stream.of(more), Stream.of("--format", "json")).toArray();
        JsonNode expected = typed(command, asJson).json().at(pointer);
        assertThat(expected.isNumber()).as(command + " " + pointer).isTrue();
        assertThat(wired(command, asJson).json().at(pointer).asDouble())
                .as(command)
                .isCloseTo(expected.asDouble(), withinPercentage(1e-9));
    }

    @Test
    void theAnalysesGiveWhatTheyWouldIfTheVoltagesWereTyped() throws IOException {
        assertSame("/failure_rate", "predict");
        assertSame("/failure_rate", "predict", "--method", "count");
        assertSame("/severities/unclassified/failure_rate", "fmeca");
        assertSame("/points/1/failure_rate", "sweep", "--over", "ambient_temp=30,70");
        assertSame("/parts/1/allocated", "allocate", "--mtbf", "1000", "--by", "arinc");
        Path mission = file("mission.yaml", """
                phases:
                  - {name: hot, hours: 1000, environment: GM, ambient_temp: 70}
                  - {name: stored, hours: 1000, environment: GB, duty_cycle: 0}
                """);
        assertSame("/mission/unreliability", "predict", "--mission", mission);
    }

    @Test
    void theAdviceIsTheSameToo() {
        String expected = typed("predict", "--full").out();
        String from = "Assumed by default";
        String start = expected.lines()
                .filter(line -> line.contains("ambient_temp"))
                .findFirst()
                .orElseThrow();
        assertThat(expected.indexOf(start)).isLessThan(expected.indexOf(from));
        assertThat(wired("predict", "--full").out())
                .contains(expected.substring(expected.indexOf(start), expected.indexOf(from)));
    }

    @Test
    void aFaultOfAPackStandsUnderFindingsAndNotUnderThePath() {
        TrialPack pack = TrialPack.in(folder.resolve("pack"))
                .rules("stress", TrialPack.rule("dead", "", "Part(type == \"capacitr\")", "$part.note(\"x\");"));

        assertThat(wired("predict", "--format", "csv", "--pack", pack.folder()).out())
                .contains("findings,circuit,")
                .containsPattern("a pack has a fault.*\",\"3.3 V: from \\+3V3, through F1, to GND\"");
    }

    @Test
    void theReportsShowThePathAndTheNetsToDeclare() {
        String path = "3.3 V: from +3V3, through F1, to GND";
        assertThat(wired("explain", "C3").out()).contains(path, "a bead, a fuse or a wire joins its two nets");
        assertThat(wired("predict").out()).containsPattern("Nets to declare.*\\R +VBUS +1 +C4");
        assertThat(wired("predict", "--format", "csv").out()).contains(path);
        assertThat(wired("predict", "--format", "html").out()).contains(path, "Nets to declare");
        assertThat(wired("predict", "--format", "json")
                        .json()
                        .at("/undeclared_nets/0")
                        .toString())
                .isEqualTo("{\"assembly\":\"\",\"name\":\"VBUS\",\"parts\":[\"C4\"]}");
    }

    @Test
    void aWaiverOrAStressForOneDesignatorReachesIt() throws IOException {
        String violated = "voltage stress is 0.75";
        assertThat(wired("check", "--derating", "pd-ed-1201"))
                .matches(run -> run.status() == 1 && run.out().contains(violated));
        Path waivers = file("waivers.yaml", "- {check: voltage stress, ref: C2, reason: tested}\n");
        assertThat(wired("check", "--derating", "pd-ed-1201", "--waivers", waivers)
                        .status())
                .isZero();
        Path stresses = file("stresses.csv", "ref,voltage\nC2,8\n");
        assertThat(wired("check", "--derating", "pd-ed-1201", "--stresses", stresses)
                        .status())
                .isZero();
    }

    @Test
    void aStoredReportReplaysAndADifferenceNamesOnlyThePartThatMoved() throws IOException {
        Path before = file("before.json", wired("predict", "--format", "json").out());
        Path after = file(
                "after.json",
                wired("predict", "--net", "VBUS=5", "--format", "json").out());
        assertThat(Cli.run("verify", after, "--exact").status()).isZero();
        JsonNode changes =
                Cli.run("diff", before, after, "--format", "json").json().get("parts");
        assertThat(changes)
                .singleElement()
                .matches(change -> change.get("ref").asText().equals("C4"));
    }
}
