package org.pifactor.workbench.edit;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pifactor.bom.columns.Vocabulary;
import org.pifactor.bom.files.ProjectFolder;
import org.pifactor.design.InputException;
import org.pifactor.pack.Lazy;
import org.pifactor.workbench.model.ProjectOutline;
import org.pifactor.workbench.model.ProjectOutline.Written;
import org.pifactor.workbench.store.FileChange;
import org.pifactor.workbench.store.StressSheet;
import org.pifactor.workbench.store.YamlText;
import org.pifactor.workbench.store.YamlText.KeyChange;

/** The changes of one edit to the project file and its files of stresses, before any is saved. */
public final class Draft {
    private static final String STRESSES = "stresses";

    /** {@code before} is null for a file that this edit makes. */
    private record OpenSheet(@Nullable String before, StressSheet sheet) {}

    private final ProjectOutline outline;
    private final Supplier<Vocabulary> vocabulary;
    private final Lazy<String> text;
    private final Lazy<YamlText> yaml;
    private final Lazy<List<Path>> named;
    private final List<KeyChange> keys = new ArrayList<>();
    private final Map<Path, Optional<OpenSheet>> sheets = new LinkedHashMap<>();
    private final Map<List<Object>, Path> added = new HashMap<>();
    private final Set<StressSheet> changed = new HashSet<>();

    public Draft(ProjectOutline outline, Supplier<Vocabulary> vocabulary) {
        this.outline = outline;
        this.vocabulary = vocabulary;
        text = new Lazy<>(() -> FileChange.textOf(outline.file())
                .orElseThrow(
                        () -> new InputException(outline.file() + ": only UTF-8 can be changed; save it as that")));
        yaml = new Lazy<>(() -> new YamlText(outline.file().toString(), text.get()));
        named = new Lazy<>(
                () -> outline.namedFiles().stream().map(ProjectFolder::real).toList());
    }

    ProjectOutline outline() {
        return outline;
    }

    boolean isOwn(Written item) {
        return yaml.get().isOwn(item.at());
    }

    void change(KeyChange change) {
        keys.add(change);
    }

    /** Only a sheet that is named here is saved. */
    StressSheet changing(StressSheet sheet) {
        changed.add(sheet);
        return sheet;
    }

    /** The holder's files of stresses; a later one outranks an earlier. */
    List<Path> stressFiles(Written holder) {
        return Stream.concat(
                        holder.all(STRESSES).stream().map(name -> ProjectFolder.beside(outline.file(), name)),
                        Stream.ofNullable(added.get(holder.at())))
                .toList();
    }

    /** Empty if the file is not the workbench's to change: it has a second use, or is no plain table. */
    Optional<StressSheet> sheet(Path file) {
        return sheets.computeIfAbsent(
                        file,
                        key -> Collections.frequency(named.get(), ProjectFolder.real(file)) != 1
                                ? Optional.empty()
                                : FileChange.textOf(file)
                                        .flatMap(before -> StressSheet.read(before, vocabulary.get())
                                                .map(sheet -> new OpenSheet(before, sheet))))
                .map(OpenSheet::sheet);
    }

    /** The holder's last file of stresses, or a new one after it. */
    StressSheet lastSheet(Written holder) {
        List<Path> files = stressFiles(holder);
        return (files.isEmpty() ? Optional.<StressSheet>empty() : sheet(files.get(files.size() - 1)))
                .orElseGet(() -> newSheet(holder));
    }

    /** Beside the project, as a board may lie in a folder that is only to be read. */
    private StressSheet newSheet(Written holder) {
        String source = holder.find("bom").isPresent() ? holder.text("bom") : holder.text("ref");
        String stem = (holder.depth() == 0 ? String.valueOf(outline.file().getFileName()) : source)
                .replaceFirst("(?s).*[/\\\\]", "")
                .replaceFirst("\\.\\w+$", "")
                .replaceAll("[^\\p{L}\\p{N}_-]+", "-");
        String name = stem + "-stresses.csv";
        for (int n = 2; isTaken(outline.file().resolveSibling(name)); n++) {
            name = stem + "-stresses-" + n + ".csv";
        }
        Path file = outline.file().resolveSibling(name);
        OpenSheet open = new OpenSheet(null, StressSheet.blank());
        sheets.put(file, Optional.of(open));
        added.put(holder.at(), file);
        keys.add(new KeyChange(holder.at(), "", STRESSES, YamlText.Action.APPEND, name));
        return open.sheet;
    }

    private boolean isTaken(Path file) {
        return Files.exists(file, LinkOption.NOFOLLOW_LINKS) || sheets.containsKey(file);
    }

    /** The project file goes last, so that it never names a file that is not there yet. */
    public List<FileChange> changes() {
        List<FileChange> changes = new ArrayList<>();
        sheets.forEach((file, open) -> open.filter(one -> changed.contains(one.sheet))
                .ifPresent(one -> changes.add(new FileChange(file, one.before, one.sheet.text()))));
        if (!keys.isEmpty()) {
            changes.add(new FileChange(outline.file(), text.get(), yaml.get().with(keys)));
        }
        changes.removeIf(change -> Objects.equals(change.before(), change.after()));
        return changes;
    }
}
