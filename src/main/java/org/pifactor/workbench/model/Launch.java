package org.pifactor.workbench.model;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pifactor.Predictor;
import org.pifactor.bom.Project;
import org.pifactor.pack.BuiltInPacks;

/**
 * What the workbench was started with. Only this can name a pack on disk, or a folder to read from.
 *
 * @param loader builds a predictor as the command line does
 */
public record Launch(
        List<String> packs, List<String> derating, List<Path> allowed, Function<Predictor.Builder, Predictor> loader) {

    public Project.Builder project(Path file) {
        Project.Builder project = Project.from(file);
        packs.forEach(project::pack);
        derating.forEach(project::derating);
        allowed.forEach(project::allow);
        return project;
    }

    List<Path> packFolders() {
        return Stream.concat(packs.stream(), derating.stream())
                .filter(pack -> BuiltInPacks.named(pack).isEmpty())
                .map(Path::of)
                .filter(Files::isDirectory)
                .toList();
    }

    /** The command that gives the page's total. */
    public String command(Path file) {
        return Stream.of(
                        Stream.of("pifactor predict " + file),
                        packs.stream().map(pack -> "--pack " + pack),
                        derating.stream().map(set -> "--derating " + set),
                        allowed.stream().map(folder -> "--allow " + folder))
                .flatMap(words -> words)
                .collect(Collectors.joining(" "));
    }
}
