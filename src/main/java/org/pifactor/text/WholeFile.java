package org.pifactor.text;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.pifactor.design.InputException;

/** Writes a file whole or not at all. */
public final class WholeFile {
    /** Writes what the file is to hold. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private WholeFile() {}

    public static void write(Path file, Content content) {
        write(file, content, () -> {});
    }

    /** {@code lastCheck} runs just before the file is replaced, and may throw to leave it as it is. */
    public static void write(Path file, Content content, Runnable lastCheck) {
        try {
            if (Files.isDirectory(file)) {
                throw new InputException(file + ": this is a folder; name a file");
            }
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                writeTo(Files.newOutputStream(file), content);
            } else {
                replace(Files.exists(file) ? file.toRealPath() : file, content, lastCheck);
            }
        } catch (NoSuchFileException e) {
            throw new InputException(file + ": its folder does not exist; create it, or write elsewhere", e);
        } catch (IOException e) {
            String reason = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
            throw new InputException(file + ": cannot be written (" + reason + "); free space, or write elsewhere", e);
        }
    }

    private static void replace(Path file, Content content, Runnable lastCheck) throws IOException {
        Path draft = file.resolveSibling(".pifactor-" + UUID.randomUUID() + ".tmp");
        draft.toFile().deleteOnExit();
        try {
            writeTo(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW), content);
            // Without this, a power cut could leave the new name on bytes that never reached the disk.
            try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                written.force(false);
            }
            if (Files.exists(file)
                    && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
            }
            lastCheck.run();
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void writeTo(OutputStream stream, Content content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(stream, 1 << 16)) {
            content.writeTo(out);
        }
    }
}
