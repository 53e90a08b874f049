package org.pifactor.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pifactor.Predictor;
import org.pifactor.Predictors;
import org.pifactor.bom.DesignFiles;
import org.pifactor.cli.Cli;
import org.pifactor.design.Item;
import org.pifactor.report.Format;
import org.pifactor.report.Report;

class FlagsTest {
    private static final Pattern FLAG = Pattern.compile("\".*(?<![-\\w])--[a-z]");

    /** Only a command reaches these. */
    private static final Pattern COMMANDS_OWN =
            Pattern.compile("/(cli|authoring|reference)/|/(Flags|FieldText|Launch)\\.java");

    private static final String DESIGN =
            "{parts: [{ref: U1, type: memory, kind: sram, bits: 16777216, name: a library file}]}";

    @TempDir
    Path folder;

    /** Each line that could hold a message of the API, after its file's name. */
    private static List<String> sourceLines() throws IOException {
        List<String> lines = new ArrayList<>();
        for (String top : List.of("src/main/java", "rules", "tables")) {
            try (Stream<Path> files = Files.walk(Path.of(top))) {
                for (Path file : files.toList()) {
                    String name = file.toString().replace('\\', '/');
                    if (name.matches(".*\\.(java|drl|json)")
                            && !COMMANDS_OWN.matcher(name).find()) {
                        Files.readAllLines(file).forEach(line -> lines.add(name + ": " + line.strip()));
                    }
                }
            }
        }
        return lines;
    }

    @Test
    void noMessageOfTheApiNamesAFlag() throws IOException {
        assertThat(sourceLines().stream().filter(line -> FLAG.matcher(line).find()))
                .as("say it in plain words, and list those with the flag in text.Flags")
                .isEmpty();
    }

    @Test
    void everyRemedyIsInSomeMessage() throws IOException {
        String sources = String.join("\n", sourceLines());

        assertThat(Flags.REMEDIES.stream().filter(remedy -> !sources.contains(remedy.plain())))
                .isEmpty();
    }

    @Test
    void anErrorNamesTheFlagOnlyOnTheCommandLine() throws IOException {
        Path file = Files.writeString(folder.resolve("design.yaml"), DESIGN);

        assertThatThrownBy(() -> Predictors.of("217f-n2").predict(DesignFiles.read(file)))
                .hasMessageContaining("give the design an `environment`")
                .hasMessageNotContaining("--");
        assertThat(Cli.run("predict", file).err()).contains("add --env");
    }

    @Test
    void soDoesAFindingButAUsersOwnTextStays() throws IOException {
        Path file = Files.writeString(folder.resolve("design.yaml"), DESIGN);
        Predictor predictor = Predictors.of("217f-n2");
        Item design =
                DesignFiles.read(file).toBuilder().with("environment", "GB").build();

        for (Format format : List.of(Format.TEXT, Format.JSON)) {
            ByteArrayOutputStream api = new ByteArrayOutputStream();
            format.write(new Report(predictor, predictor.predict(design)), api);
            assertThat(api.toString(StandardCharsets.UTF_8))
                    .containsIgnoringWhitespaces("add the pack `modern-parts`")
                    .doesNotContain("--");
            assertThat(Cli.run("predict", file, "--env=GB", "--format=" + format)
                            .out())
                    .containsIgnoringWhitespaces("add `--pack modern-parts`")
                    .doesNotContain("--library");
        }
    }

    @Test
    void aReportWithFlagsIsReproducedInFull() throws IOException {
        Path file = Files.writeString(folder.resolve("design.yaml"), DESIGN);
        Path report = folder.resolve("report.json");
        Cli.run("predict", file, "--env=GB", "-o", report);

        assertThat(report).content().contains("--pack modern-parts");
        assertThat(Cli.run("verify", report).out()).contains("reproduced: every factor, input and total is the same");
    }
}
