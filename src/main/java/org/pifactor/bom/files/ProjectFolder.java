package org.pifactor.bom.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pifactor.design.InputException;
import org.pifactor.text.Node;

/** The folder that a project may read from, with those that the caller allows beside it. */
public final class ProjectFolder {
    private final Path folder;
    private final List<Path> allowed = new ArrayList<>();
    private final Set<Path> expected = new HashSet<>();

    /** What comes through a pipe lies in no folder, and is taken to lie in the working one. */
    public ProjectFolder(Path project, List<Path> others) {
        folder = of(project);
        allowed.add(real(folder));
        for (Path other : others) {
            if (!Files.exists(other)) {
                throw new InputException(other + ": there is no such folder to allow; check the path");
            }
            allowed.add(real(other));
        }
    }

    private ProjectFolder() {
        folder = Path.of("");
    }

    /** For a design that came from no folder and from nobody trusted, and so may read no file at all. */
    public static ProjectFolder none() {
        return new ProjectFolder();
    }

    /** Takes this file to be there, as it is about to be saved. It must still lie where the project may read. */
    public void expect(Path file) {
        expected.add(real(file));
    }

    /** Refuses before the disk is asked, so that the answer never tells what lies there. */
    public void requireOpen(String what) {
        if (allowed.isEmpty()) {
            throw new InputException(
                    what + " names a file or a pack, which a request may not; write the values in place",
                    new AccessDeniedException(what));
        }
    }

    private static Path of(Path file) {
        Path parent = file.getParent();
        boolean piped = file.startsWith("/dev/fd")
                || file.startsWith("/dev/stdin")
                || file.startsWith("/proc")
                || (Files.exists(file) && !Files.isRegularFile(file));
        return parent == null || piped ? Path.of("") : parent;
    }

    /** Where a path leads that is written in a file. Nothing is checked or opened. */
    public static Path beside(Path holder, Node written) {
        try {
            // A project may have been written on Windows.
            return of(holder).resolve(written.text().strip().replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw written.error(written + " cannot be a file's name; check it");
        }
    }

    /** The file that a key of {@code holder} names, if the project may read it. */
    public Path file(Path holder, Node written) {
        requireOpen(written.place() + ": " + written);
        Path file = beside(holder, written);
        if (!holds(file)) {
            throw written.error(
                    written + (real(file).equals(file.toAbsolutePath().normalize()) ? " lies" : " leads by a link")
                            + " outside the project's folder; move the file in, or allow the folder that holds it");
        }
        if (!Files.isRegularFile(file) && !expected.contains(real(file))) {
            throw written.error(
                    Files.exists(file)
                            ? written + " is not a file; name one"
                            : "there is no file " + written + "; a path starts at the folder of the file that has it");
        }
        return file;
    }

    public boolean holds(Path file) {
        return allowed.stream().anyMatch(real(file)::startsWith);
    }

    /** What a report calls the file. That must not change with the folder, nor show one outside it. */
    public String name(Path file) {
        Path plain = file.toAbsolutePath().normalize();
        Path start = folder.toAbsolutePath().normalize();
        if (!plain.startsWith(start)) {
            plain = real(file);
            start = real(folder);
        }
        return plain.startsWith(start)
                ? start.relativize(plain).toString().replace('\\', '/')
                : String.valueOf(file.getFileName());
    }

    /** With links resolved as far as the path exists, so that a refusal never tells what lies outside. */
    public static Path real(Path path) {
        Path absolute = path.toAbsolutePath();
        try {
            return absolute.toRealPath();
        } catch (IOException e) {
            Path parent = absolute.getParent();
            return parent == null
                    ? absolute
                    : real(parent).resolve(absolute.getFileName()).normalize();
        }
    }
}
