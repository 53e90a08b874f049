package org.pifactor.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pifactor.Predictor;
import org.pifactor.analysis.Acceleration;
import org.pifactor.analysis.FieldAnalysis;
import org.pifactor.analysis.FieldAnalysis.Settings;
import org.pifactor.analysis.Observation;
import org.pifactor.analysis.Observation.Comparison;
import org.pifactor.analysis.Truncation;
import org.pifactor.authoring.FieldPackFolder;
import org.pifactor.bom.FieldFile;
import org.pifactor.bom.Project;
import org.pifactor.design.InputException;
import org.pifactor.design.Item;
import org.pifactor.design.Options;
import org.pifactor.report.content.FieldResult;
import org.pifactor.report.json.FieldJson;
import org.pifactor.report.text.FieldText;
import org.pifactor.result.Prediction;
import org.pifactor.text.Quantities;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Bound a failure rate from field data, compare it with a prediction, and derive piE.",
        sortOptions = false)
final class FieldCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "FILE", arity = "0..1", description = "Field records, as CSV, XLSX, JSON or YAML.")
    private @Nullable Path file;

    @Option(names = "--failures", paramLabel = "N", description = "The failures that were seen.")
    private @Nullable Long failures;

    @Option(names = "--hours", paramLabel = "HOURS", description = "The hours of all the units together.")
    private @Nullable String hours;

    @Option(names = "--confidence", paramLabel = "LEVEL", description = "One-sided; 0.6 unless given.")
    private @Nullable String confidence;

    @Option(names = "--failure-truncated", description = "The observation ended at a failure, not at a set time.")
    private boolean failureTruncated;

    @Option(names = "--test-temp", paramLabel = "DEGREES", description = "The hours are a life test's, at this heat.")
    private @Nullable String testTemp;

    @Option(names = "--use-temp", paramLabel = "DEGREES", description = "Give the test's rate at this temperature.")
    private @Nullable String useTemp;

    @Option(names = "--activation-energy", paramLabel = "EV", description = "For the move between the two.")
    private @Nullable String activationEnergy;

    @Option(names = "--predicted", paramLabel = "RATE", description = "Compare with this rate per 10^6 h, or in FIT.")
    private @Nullable String predicted;

    @Option(names = "--against", paramLabel = "DESIGN", description = "Compare with the series rate of this design.")
    private @Nullable Path against;

    @Option(
            names = "--enough-hours",
            paramLabel = "HOURS",
            description = "The normalised part hours from which records alone decide a factor; 1e8 unless given.")
    private @Nullable String enoughHours;

    @Option(names = "--write-pack", paramLabel = "DIR", description = "Write the derived factors as a pack.")
    private @Nullable Path packFolder;

    @Mixin
    private PackOptions packs;

    @Mixin
    private DesignOptions design;

    @Mixin
    private Output output;

    FieldCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        boolean asJson = output.format("text", "json").equals("json");
        checkCall();
        Optional<Project> project = Optional.ofNullable(against)
                .map(path -> packs.addTo(design.project(path)).build());
        Predictor predictor = project.map(PackOptions::predictor).orElseGet(packs::predictor);
        FieldResult result = result(predictor, project, settings(predictor));
        if (packFolder != null) {
            FieldPackFolder.write(packFolder, predictor, result.records().orElseThrow());
        }
        List<Path> inputs = new ArrayList<>();
        Optional.ofNullable(file).ifPresent(inputs::add);
        project.map(Project::inputs).ifPresent(inputs::addAll);
        output.write(console, packs.withFolders(inputs), out -> {
            if (asJson) {
                FieldJson.write(result, out);
            } else {
                FieldText.write(result, out);
            }
        });
        if (!result.design().map(Prediction::complete).orElse(true)) {
            console.error("some parts of " + against + " have no rate, so the predicted rate is a lower bound;"
                    + " `pifactor predict` lists them");
        } else if (!result.complete()) {
            console.error("some records have no predicted rate; the findings say why");
        }
        return result.complete() ? Exit.DONE : Exit.INCOMPLETE;
    }

    private void checkCall() {
        if (file == null ? failures == null || hours == null : failures != null || hours != null) {
            throw new InputException("give either --failures N and --hours H, or a FILE of records");
        }
        long accelerating = Stream.of(testTemp, useTemp, activationEnergy)
                .filter(Objects::nonNull)
                .count();
        if (accelerating > 0 && (accelerating < 3 || file != null)) {
            throw new InputException("a life test needs all of --test-temp, --use-temp and --activation-energy,"
                    + " with --failures and --hours and no FILE");
        }
        if (predicted != null && against != null) {
            throw new InputException("give only one of --predicted and --against");
        }
        if (file == null && (packFolder != null || enoughHours != null)) {
            throw new InputException(
                    "--write-pack and --enough-hours need a FILE of records that describe their parts");
        }
    }

    private Settings settings(Predictor predictor) {
        Settings usual = Settings.of(predictor);
        return new Settings(
                confidence == null ? usual.confidence() : MissionOptions.quantity("--confidence", confidence, "ratio"),
                failureTruncated ? Truncation.FAILURE : Truncation.TIME,
                enoughHours == null
                        ? usual.enoughHours()
                        : MissionOptions.quantity("--enough-hours", enoughHours, "h"));
    }

    private FieldResult result(Predictor predictor, Optional<Project> project, Settings settings) {
        Options options = project.map(Project::options).orElseGet(design::options);
        Optional<FieldAnalysis> records = Optional.ofNullable(file)
                .map(path -> FieldAnalysis.of(predictor, FieldFile.read(path), surroundings(path), options, settings));
        Observation seen = records.map(FieldAnalysis::total)
                .orElseGet(() -> new Observation(
                        Optional.ofNullable(failures).orElseThrow(),
                        MissionOptions.quantity("--hours", String.valueOf(hours), "h"),
                        settings.truncation()));
        Optional<Acceleration> test = testTemp == null || useTemp == null || activationEnergy == null
                ? Optional.empty()
                : Optional.of(Acceleration.of(predictor, seen.hours(), testTemp, useTemp, activationEnergy));
        Observation total = test.map(hotter -> hotter.inUse(seen)).orElse(seen);
        Optional<Prediction> prediction =
                project.map(found -> found.analysis(predictor).run().prediction());
        Optional<Comparison> comparison = Optional.ofNullable(predicted)
                .map(rate -> MissionOptions.quantity("--predicted", rate, Quantities.RATE))
                .or(() -> prediction.map(Prediction::failureRate))
                .map(total::against)
                .or(() -> records.flatMap(FieldAnalysis::comparison));
        return new FieldResult(predictor, total, settings.confidence(), comparison, records, prediction, test);
    }

    private Item surroundings(Path path) {
        if (against == null && design.namesFiles()) {
            throw new InputException(
                    "a library, stresses and nets apply to the design of --against; give the records their own inputs");
        }
        Item.Builder around = Item.assembly("").place(path.toString());
        design.apply(around);
        return around.build();
    }
}
