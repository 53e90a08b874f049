package org.pifactor.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.pifactor.Predictor;
import org.pifactor.bom.Project;
import org.pifactor.bom.rows.Source;
import org.pifactor.bom.starter.NewProject;
import org.pifactor.design.InputException;
import org.pifactor.design.Item;
import org.pifactor.pack.BuiltInPacks;
import org.pifactor.result.PackInfo;
import org.pifactor.text.WholeFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Write a project file for these parts lists.", sortOptions = false)
final class InitCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "BOM", arity = "1..*", description = "A parts list or a design file for each board.")
    private List<Path> lists = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The new file; project.yaml unless given.")
    private Path file = Path.of("project.yaml");

    @Option(names = "--name", paramLabel = "TEXT", description = "The name of the equipment.")
    private String name = "";

    @Option(names = "--env", paramLabel = "CODE", description = "The environment, such as GF.")
    private String environment = "";

    @Option(names = "--ambient", paramLabel = "DEGREES", description = "The ambient temperature in degrees C.")
    private String ambient = "";

    @Mixin
    private NetOptions circuit = new NetOptions();

    @Mixin
    private PackOptions packs;

    InitCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new InputException(file + ": it exists already, and is left as it is; name a new file with -o");
        }
        if (!String.valueOf(file.getFileName()).matches("(?is).*\\.ya?ml")) {
            throw new InputException(file + ": a new project is YAML; end its name in .yaml");
        }
        Predictor predictor = packs.predictor();
        String edition = BuiltInPacks.topmostEdition(
                        predictor.packs().stream().map(PackInfo::name).toList())
                .orElse(predictor.edition());
        lists.forEach(Source::opened);
        circuit.netlist().ifPresent(Source::opened);
        if (circuit.isGiven() && lists.size() > 1) {
            throw new InputException("--netlist and --net are for one board; with several lists, write `netlist` and"
                    + " `nets` beside each `bom` of the new project");
        }
        String text = NewProject.text(file, lists, name, edition, packs.packs, environment, ambient)
                + NewProject.circuit(file, circuit.netlist(), circuit.nets());
        String doubt = doubt(text, predictor);
        WholeFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
        if (!doubt.isEmpty()) {
            console.error("warning: " + doubt);
        }
        console.error("wrote " + file + "; " + (environment.isEmpty() ? "fill in its environment, then " : "")
                + "run `pifactor predict " + file + "`");
        return Exit.DONE;
    }

    /** Why the project cannot be predicted yet, as when a list needs `columns`, which can only be added afterwards. */
    private String doubt(String text, Predictor predictor) {
        try {
            Project project = packs.addTo(Project.from(file).text(text)).build();
            Item design = project.design(predictor);
            if (!environment.isEmpty()) {
                predictor.predict(design);
            }
            return "";
        } catch (InputException e) {
            return String.valueOf(e.getMessage());
        }
    }
}
