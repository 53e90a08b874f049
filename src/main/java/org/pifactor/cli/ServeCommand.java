package org.pifactor.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.pifactor.design.InputException;
import org.pifactor.workbench.OpenProject;
import org.pifactor.workbench.Starter;
import org.pifactor.workbench.http.WorkbenchServer;
import org.pifactor.workbench.model.Launch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** It takes no option that replaces a value of the project, as that would hide what is entered on the page. */
@Command(description = "Work on a project in the browser, and answer checkers over HTTP.", sortOptions = false)
final class ServeCommand implements Callable<Integer> {
    private static final int HIGHEST_PORT = 65_535;

    private final Console console;

    @Parameters(paramLabel = "FILE", description = "A project, or a parts list to make one for.")
    private Path file;

    @Option(names = "--port", paramLabel = "N", description = "The port on 127.0.0.1; a free one unless given.")
    private int port;

    @Option(
            names = "--pack",
            paramLabel = "NAME_OR_DIR",
            description = "An overlay; one in a folder is loaded again when it is saved. Repeatable. A pack is code.")
    private List<String> packs = new ArrayList<>();

    @Option(names = "--derating", paramLabel = "NAME_OR_DIR", description = "A set of limits. Repeatable.")
    private List<String> derating = new ArrayList<>();

    @Option(
            names = "--allow",
            paramLabel = "DIR",
            description = "Let the project read from this folder too. Repeatable.")
    private List<Path> allowed = new ArrayList<>();

    @Option(names = "--env", paramLabel = "CODE", description = "For a parts list: the new project's environment.")
    private String environment = "";

    @Option(names = "--ambient", paramLabel = "DEGREES", description = "For a parts list: its ambient temperature.")
    private String ambient = "";

    @Option(names = "--edition", paramLabel = "NAME", description = "For a parts list: its edition.")
    private String edition = "";

    ServeCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        if (port < 0 || port > HIGHEST_PORT) {
            throw new InputException("--port " + port + " must be from 0 to " + HIGHEST_PORT);
        }
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new InputException(file + ": this is no plain file; name a project or a parts list");
        }
        Launch launch = new Launch(packs, derating, allowed, PackOptions::built);
        OpenProject project = open(launch);
        try (WorkbenchServer server = new WorkbenchServer(launch, project, port)) {
            console.out().write((server.address() + "\n").getBytes(StandardCharsets.UTF_8));
            console.out().flush();
            console.error("open that address in a browser; each edit is saved at once, and Ctrl-C stops the workbench");
            project.state(0);
            new CountDownLatch(1).await();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return Exit.DONE;
    }

    private OpenProject open(Launch launch) {
        Map<String, String> offered =
                new HashMap<>(Map.of("environment", environment, "ambient_temp", ambient, "edition", edition));
        offered.values().removeIf(String::isEmpty);
        Starter starter = new Starter(file, offered);
        Optional<Path> project = Starter.isProject(file) ? Optional.of(file) : starter.existing();
        // What no page could mend, such as a misspelt pack, ends the command here.
        launch.project(project.orElse(file)).build();
        if (project.isEmpty()) {
            return new OpenProject(launch, starter);
        }
        if (!offered.isEmpty()) {
            throw new InputException(
                    project.get() + " is the project, and has its own environment, ambient and edition;"
                            + " drop those options, and set them on the page");
        }
        return new OpenProject(launch, project.get());
    }
}
