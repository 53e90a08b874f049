package org.pifactor.workbench.store;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pifactor.bom.rows.Source;
import org.pifactor.design.InputException;
import org.pifactor.text.WholeFile;

/** One file's text before and after an edit; null where there is no file. */
public record FileChange(
        Path file, @Nullable String before, @Nullable String after) {

    /** Empty if there is no such file, or if it is not UTF-8, which alone could be written back as it was. */
    public static Optional<String> textOf(Path file) {
        try {
            return Optional.of(Files.readString(file));
        } catch (NoSuchFileException | CharacterCodingException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw Source.unreadable(file, e);
        }
    }

    /** Saves all in their order, or none. A file that does not hold its {@link #before} is never replaced. */
    public static void save(List<FileChange> changes) {
        changes.forEach(FileChange::requireUntouched);
        for (int i = 0; i < changes.size(); i++) {
            try {
                changes.get(i).write();
            } catch (InputException | Conflict e) {
                reversed(changes.subList(0, i)).forEach(FileChange::write);
                throw e;
            }
        }
    }

    static List<FileChange> reversed(List<FileChange> changes) {
        List<FileChange> reversed = new ArrayList<>();
        changes.forEach(change -> reversed.add(0, new FileChange(change.file, change.after, change.before)));
        return reversed;
    }

    private void requireUntouched() {
        if (before == null
                ? Files.exists(file, LinkOption.NOFOLLOW_LINKS)
                : !textOf(file).equals(Optional.of(before))) {
            throw new Conflict(file.getFileName() + " was changed meanwhile, and is left as it is");
        }
        if (before != null && !Files.isWritable(file)) {
            throw new InputException(file + ": it is read-only; make it writable");
        }
    }

    private void write() {
        String text = after;
        if (text != null) {
            WholeFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)), this::requireUntouched);
            return;
        }
        try {
            requireUntouched();
            Files.delete(file);
        } catch (IOException e) {
            throw new InputException(file + ": cannot be deleted (" + e.getMessage() + "); delete it yourself", e);
        }
    }

    long size() {
        return (before == null ? 0L : before.length()) + (after == null ? 0 : after.length());
    }
}
