package org.pifactor.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.pifactor.Predictor;
import org.pifactor.bom.PartsList;
import org.pifactor.bom.Project;
import org.pifactor.design.Item;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Write a BOM's recognised parts as csv or xlsx, with columns to fill in.", sortOptions = false)
final class ImportCommand implements Callable<Integer> {
    private static final int WARNINGS_SHOWN = 20;

    private final Console console;

    @Parameters(paramLabel = "FILE", description = "A bill of materials or a system file.")
    private Path file;

    @Mixin
    private PackOptions packs;

    @Mixin
    private DesignOptions design;

    @Mixin
    private Output output;

    ImportCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        boolean workbook = output.format("csv", "xlsx").equals("xlsx");
        if (workbook) {
            output.keepWorkbookOffTerminal(console);
        }
        Project project = packs.addTo(design.project(file)).build();
        Predictor predictor = PackOptions.predictor(project);
        Item system = project.design(predictor);
        PartsList list = PartsList.of(predictor, system, project.options());
        output.write(console, project.inputs(), workbook ? list::writeXlsx : list::writeCsv);

        // The list no longer shows the BOM's rows, so what was doubted about them is said now.
        List<String> warnings = new ArrayList<>();
        if (project.mission().isPresent()
                || project.hasRequirements()
                || !system.dossier().document().isEmpty()) {
            warnings.add("warning: the list holds no mission, requirements or title block; they stay in the project");
        }
        gatherWarnings(system, warnings);
        system.notes().forEach(note -> console.error(system.where() + ": " + note));
        warnings.stream().limit(WARNINGS_SHOWN).forEach(console::error);
        if (warnings.size() > WARNINGS_SHOWN) {
            console.error((warnings.size() - WARNINGS_SHOWN) + " more warnings; `pifactor predict` lists them all");
        }
        console.error("lines written: " + list.lines() + "; without a rate: " + list.linesWithoutRate()
                + " (see the column needs); resting on defaults: " + list.linesWithDefaults() + " (see assumed)");
        return Exit.DONE;
    }

    private static void gatherWarnings(Item item, List<String> warnings) {
        item.warnings().forEach(warning -> warnings.add("warning: " + item.where() + ": " + warning));
        if (!item.accepted().isEmpty()) {
            warnings.add("warning: " + item.where() + ": the list does not hold `accepted`; it stays in the project");
        }
        if (item.netlist().isPresent() || !item.nets().isEmpty()) {
            warnings.add("warning: " + item.where() + ": the list holds no connections, declared nets or counts of the"
                    + " board; predict it with --netlist and --net");
        }
        item.parts().forEach(part -> gatherWarnings(part, warnings));
    }
}
