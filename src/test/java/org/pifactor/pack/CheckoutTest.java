package org.pifactor.pack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.pifactor.Predictor;
import org.pifactor.lint.PackLint;
import org.pifactor.text.Node;

/** The built-in packs, as the build stores them and as the launcher reads them once they are edited. */
class CheckoutTest {
    private static final String RULES = "rules/217f/19-crystals/factors.drl";

    private record Outcome(int status, String output) {}

    @TempDir
    Path checkout;

    @Test
    void theStoredFormOfEachTableIsThatOfItsText() {
        for (String pack : BuiltInPacks.names()) {
            List<PackFile> files = BuiltInPacks.files(pack, PackFile::isData);
            files.forEach(file -> assertSame(file.json(), Node.json(file.path(), file.text())));
        }
    }

    private static void assertSame(Node stored, Node parsed) {
        assertThat(stored.place() + stored + stored.isNumber()).isEqualTo(parsed.place() + parsed + parsed.isNumber());
        if (parsed.isObject()) {
            assertThat(stored.fields().keySet())
                    .containsExactlyElementsOf(parsed.fields().keySet());
            parsed.fields().forEach((key, value) -> assertSame(stored.fields().get(key), value));
        } else if (parsed.isList()) {
            assertThat(stored.items()).hasSameSizeAs(parsed.items());
            for (int i = 0; i < parsed.items().size(); i++) {
                assertSame(stored.items().get(i), parsed.items().get(i));
            }
        }
    }

    @Test
    void editedRulesAndTablesCountWithNoBuild() throws Exception {
        for (List<PackFile> pack : Checkout.packs(Path.of("")).values()) {
            for (PackFile file : pack) {
                Files.createDirectories(checkout.resolve(file.path()).getParent());
                Files.writeString(checkout.resolve(file.path()), file.text());
            }
        }
        edit(RULES, "0.013 * Math", "0.026 * Math");
        edit("tables/217f/19-crystals/factors.json", "[\"commercial\", 2.1]", "[\"commercial\", 3]");
        Files.delete(checkout.resolve("rules/217f/19-crystals/limits.drl"));
        Files.writeString(checkout.resolve("rules/217f/19-crystals/more.drl"), """
                agenda-group "stress"
                rule "added" @source("test") when $part : Part(model == "19.1") then $part.note("an added rule"); end
                """);

        JsonNode report = new ObjectMapper().readTree(predict().output);
        // At 1 MHz in GB, the frequency's term and piE are both 1.
        assertThat(report.at("/parts/0/failure_rate").asDouble()).isCloseTo(0.026 * 3, within(1e-12));
        assertThat(report.toString()).contains("an added rule").doesNotContain("19-crystals/limits.drl");
        assertThat(report.get("fingerprint").asText())
                .isNotEqualTo(Predictor.notice2().fingerprint());
        assertThat(report.toString()).doesNotContain("has a fault");

        edit("rules/217f/19-crystals/more.drl", "\"19.1\")", "\"19.1\", has(\"frequncy\"))");
        assertThat(predict().output).contains("more.drl, line 2", "did you mean \\\"frequency");

        Path misnamed = Files.writeString(checkout.resolve("rules/217f/19-crystals/new.DRL"), "");
        assertThat(predict().output).contains("new.DRL: this file is not read").doesNotContain("\tat ");
        Files.delete(misnamed);

        edit(RULES, "0.026 * Math.pow", "0.026 * Math.power");
        Outcome slip = predict();
        assertThat(slip.status).isEqualTo(2);
        assertThat(slip.output).contains(RULES + ", line 9").doesNotContain("\tat ");
    }

    @Test
    void noBuiltInRuleDrawsAWarningOnceItsFileIsEdited() {
        for (String name : BuiltInPacks.names()) {
            Predictor.Builder builder = Predictor.builder();
            Rulebook book = (BuiltInPacks.editions().contains(name) ? builder.edition(name) : builder.pack(name))
                    .build()
                    .rulebook();
            Set<String> files = book.rules().values().stream()
                    .map(rule -> rule.rule().file())
                    .collect(Collectors.toSet());
            assertThat(PackLint.slipsIn(book, files)).as(name).isEmpty();
        }
    }

    /** The launcher is given a jar that it takes to be built, and a Java that only shows its arguments. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theLauncherSeesAnEditThatCameWithAnOldDate() throws Exception {
        for (String file : List.of(
                "pom.xml",
                "src/main/a",
                "rules/a.drl",
                "tables/a.json",
                "bin/java",
                "target/pifactor.jar",
                "target/pifactor.jsa")) {
            Files.createDirectories(checkout.resolve(file).getParent());
            Files.writeString(checkout.resolve(file), "#!/bin/sh\necho \"$@\"\n");
        }
        assertThat(checkout.resolve("bin/java").toFile().setExecutable(true)).isTrue();
        ProcessBuilder launcher = new ProcessBuilder(
                "sh",
                Files.copy(Path.of("pifactor"), checkout.resolve("pifactor")).toString());
        launcher.environment().put("JAVA_HOME", checkout.toString());
        assertThat(outcomeOf(launcher).output).contains("-Dpifactor.checkout= ");

        Path table = checkout.resolve("tables/a.json");
        FileTime built = (FileTime) Files.getAttribute(checkout.resolve("target/pifactor.jar"), "unix:ctime");
        do {
            Files.setLastModifiedTime(table, FileTime.fromMillis(0));
        } while (((FileTime) Files.getAttribute(table, "unix:ctime")).compareTo(built) <= 0);
        assertThat(outcomeOf(launcher).output).contains("-Dpifactor.checkout=" + checkout);
    }

    private void edit(String path, String old, String now) throws IOException {
        String text = Files.readString(checkout.resolve(path));
        assertThat(text).contains(old);
        Files.writeString(checkout.resolve(path), text.replace(old, now));
    }

    private Outcome predict() throws Exception {
        Path design = Files.writeString(
                checkout.resolve("design.yaml"),
                "{environment: GB, parts: [{ref: Y1, type: crystal, frequency: 1 MHz, quality: commercial}]}");
        ProcessBuilder java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Dpifactor.checkout=" + checkout,
                        "-cp",
                        System.getProperty("java.class.path"),
                        "org.pifactor.cli.Main",
                        "predict",
                        design.toString(),
                        "--format=json")
                .redirectErrorStream(true);
        java.environment().put("PIFACTOR_CACHE", checkout.resolve("cache").toString());
        java.environment().remove("JAVA_TOOL_OPTIONS");
        return outcomeOf(java);
    }

    private static Outcome outcomeOf(ProcessBuilder command) throws Exception {
        Process process = command.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Outcome(process.waitFor(), output);
    }
}
