package org.pifactor.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pifactor.bom.Project;
import org.pifactor.design.InputException;
import org.pifactor.text.Names;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how a design's file is read. */
final class BomOptions {
    @Option(names = "--library", paramLabel = "FILE", description = "Your own parts, by part number. Repeatable.")
    private List<Path> libraries = new ArrayList<>();

    @Option(names = "--stresses", paramLabel = "FILE", description = "Inputs by designator. Repeatable.")
    private List<Path> stresses = new ArrayList<>();

    @Mixin
    private NetOptions circuit = new NetOptions();

    @Option(
            names = "--column",
            paramLabel = "NAME=HEADING",
            description = "Read a column as ref, quantity, part_number or another input. Repeatable.")
    private List<String> columns = new ArrayList<>();

    @Option(names = "--sheet", paramLabel = "NAME", description = "The workbook's sheet, by name or number.")
    private String sheet = "";

    @Option(names = "--include-board", description = "Add the board and its joints, from its file or the parts' pins.")
    private boolean includeBoard;

    @Option(names = "--allow", paramLabel = "DIR", description = "Let a project read from this folder too. Repeatable.")
    private List<Path> allowed = new ArrayList<>();

    void addTo(Project.Builder project) {
        libraries.forEach(project::library);
        stresses.forEach(project::stresses);
        allowed.forEach(project::allow);
        circuit.netlist().ifPresent(project::netlist);
        circuit.nets().forEach(project::net);
        project.sheet(sheet);
        if (includeBoard) {
            project.change(top -> top.with("include_board", true));
        }
        for (String column : columns) {
            int equals = column.indexOf('=');
            if (equals < 1 || equals == column.length() - 1) {
                throw new InputException(
                        "--column " + Names.quote(column) + " needs a name and a heading, as in --column ref=Position");
            }
            project.column(column.substring(0, equals), column.substring(equals + 1));
        }
    }

    boolean namesFiles() {
        return !libraries.isEmpty() || !stresses.isEmpty() || circuit.isGiven();
    }
}
