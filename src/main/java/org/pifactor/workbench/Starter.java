package org.pifactor.workbench;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pifactor.bom.columns.Document;
import org.pifactor.bom.files.ProjectFolder;
import org.pifactor.bom.rows.Source;
import org.pifactor.bom.starter.NewProject;
import org.pifactor.design.InputException;
import org.pifactor.pack.Rulebook;
import org.pifactor.text.Node;
import org.pifactor.workbench.edit.PageEdit;
import org.pifactor.workbench.edit.ProjectEdit;
import org.pifactor.workbench.model.Launch;
import org.pifactor.workbench.model.ProjectOutline;
import org.pifactor.workbench.store.FileChange;

/**
 * A bare parts list, and the project that the workbench offers to make for it.
 *
 * @param settings what the offer is filled in with, by the project's keys
 */
public record Starter(Path list, Map<String, String> settings) {
    private static final int NAMES_TRIED = 50;

    /** Whether the file has keys at its top, and so can hold the workbench's edits itself. */
    public static boolean isProject(Path file) {
        return Document.systemTree(Source.opened(file)).filter(Node::isObject).isPresent();
    }

    private Stream<Path> names() {
        String stem = String.valueOf(list.getFileName()).replaceFirst("(?<=.)\\.\\w+$", "");
        return IntStream.range(0, NAMES_TRIED)
                .mapToObj(n -> list.resolveSibling((n == 0 ? "project" : n == 1 ? stem : stem + "-" + n) + ".yaml"));
    }

    /** The project beside the list that already has it, as one that was made here earlier does. */
    public Optional<Path> existing() {
        return names().filter(Files::isRegularFile).filter(this::hasList).findFirst();
    }

    private boolean hasList(Path project) {
        try {
            return new ProjectOutline(project, null)
                    .namedFiles().stream().map(ProjectFolder::real).anyMatch(ProjectFolder.real(list)::equals);
        } catch (InputException noProject) {
            return false;
        }
    }

    Path project() {
        return names().filter(name -> !Files.exists(name, LinkOption.NOFOLLOW_LINKS))
                .findFirst()
                .orElseThrow(() -> new InputException("no name is free for a project; write one with `pifactor init`"));
    }

    /** Writes the project, and returns its path. */
    Path make(Launch launch, Rulebook book, Map<String, String> chosen) {
        Map<String, String> values = new HashMap<>();
        for (String key : List.of("environment", ProjectEdit.AMBIENT, "edition")) {
            values.put(
                    key,
                    ProjectEdit.setting(book, key, chosen.getOrDefault(key, ""))
                            .changes()
                            .get(0)
                            .value());
        }
        String edition = values.getOrDefault("edition", "");
        Path file = project();
        String text = NewProject.text(
                file,
                List.of(list),
                PageEdit.tidy(chosen.getOrDefault("name", "")),
                edition.isEmpty() ? book.edition() : edition,
                launch.packs(),
                values.getOrDefault("environment", ""),
                values.getOrDefault(ProjectEdit.AMBIENT, ""));
        FileChange.save(List.of(new FileChange(file, null, text)));
        return file;
    }
}
