package org.pifactor.bom.files;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pifactor.bom.rows.Source;
import org.pifactor.design.SourceFile;

/** Opens each file of a design, and keeps its name and hash for the report. */
public final class FilesRead {
    private final ProjectFolder folder;
    private final Map<Path, SourceFile> files = new LinkedHashMap<>();
    private final Map<Path, String> unsaved = new HashMap<>();
    private @Nullable ListMemory memory;

    public FilesRead(ProjectFolder folder) {
        this(folder, Map.of());
    }

    /** {@code unsaved} are texts to read in place of what is on disk. */
    public FilesRead(ProjectFolder folder, Map<Path, String> unsaved) {
        this.folder = folder;
        unsaved.forEach((file, text) -> this.unsaved.put(ProjectFolder.real(file), text));
    }

    /** Goes on from the files that were read so far, and leaves this record as it is. */
    public FilesRead copy(@Nullable ListMemory memory) {
        FilesRead copy = new FilesRead(folder, unsaved);
        copy.files.putAll(files);
        copy.memory = memory;
        return copy;
    }

    public ProjectFolder folder() {
        return folder;
    }

    public Source open(Path file) {
        folder.requireOpen(file.toString());
        String text = unsaved.isEmpty() ? null : unsaved.get(ProjectFolder.real(file));
        return add(text == null ? Source.opened(file) : Source.holding(file, text));
    }

    /** As {@link ListMemory#read}, if there is a memory. */
    <T> T read(Source source, Class<T> kind, List<?> manner, Supplier<T> reader, Predicate<T> lasts) {
        return memory == null ? reader.get() : memory.read(source, kind, manner, reader, lasts);
    }

    public Source add(Source source) {
        files.computeIfAbsent(source.path(), path -> new SourceFile(folder.name(path), source.sha256()));
        return source;
    }

    public List<Path> paths() {
        return List.copyOf(files.keySet());
    }

    List<SourceFile> sources() {
        return files.values().stream().distinct().toList();
    }
}
