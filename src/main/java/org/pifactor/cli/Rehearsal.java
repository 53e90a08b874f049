package org.pifactor.cli;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Runs the usual commands on the examples in one process, so that the launcher can archive the classes they load. */
final class Rehearsal {
    private static final List<String> COMMANDS = List.of(
            "predict examples/board.csv --env GF --stresses examples/board-stresses.csv",
            "predict examples/board.csv --env GF --format csv --method count --include-board",
            "predict examples/radio.yaml --format json",
            "predict examples/wheel-drive/project.yaml --format html",
            "check examples/wheel-drive/project.yaml",
            "rules check examples/company-policy");

    private Rehearsal() {}

    /** Runs in the top folder of a checkout. */
    public static void main(String[] arguments) {
        HeadStart.begin();
        OutputStream nowhere = OutputStream.nullOutputStream();
        Console console = new Console(nowhere, new PrintStream(nowhere, false, StandardCharsets.UTF_8), false);
        COMMANDS.forEach(command -> Main.run(console, command.split(" ", -1)));
        System.exit(Exit.DONE);
    }
}
