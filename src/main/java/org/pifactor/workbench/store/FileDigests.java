package org.pifactor.workbench.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.pifactor.bom.rows.Source;
import org.pifactor.design.InputException;

/** Tells whether files have changed, by their content. One is read again only if its time or size has moved. */
public final class FileDigests {
    /** A file this young could change again within the tick of its clock. */
    private static final long COARSEST_CLOCK_MILLIS = 2000;

    private static final int DEEPEST = 8;

    private record Known(List<Object> stamp, String digest) {}

    private final Map<Path, Known> known = new ConcurrentHashMap<>();

    /** The SHA-256 of a file; empty if it cannot be read. */
    public String of(Path file) {
        try {
            BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
            List<Object> stamp = List.of(now.lastModifiedTime(), now.size(), String.valueOf(now.fileKey()));
            Known earlier = known.get(file);
            if (earlier != null && earlier.stamp.equals(stamp)) {
                return earlier.digest;
            }
            boolean settled =
                    System.currentTimeMillis() - now.lastModifiedTime().toMillis() > COARSEST_CLOCK_MILLIS;
            String digest = now.isRegularFile() ? Source.of(file).sha256() : "";
            if (settled) {
                known.put(file, new Known(stamp, digest));
            }
            return digest;
        } catch (IOException | InputException e) {
            return "";
        }
    }

    /** One text for the rules and tables in these folders, which an editor's own files do not change. */
    public String ofPacks(List<Path> folders) {
        StringBuilder all = new StringBuilder();
        for (Path folder : folders) {
            try (Stream<Path> files = Files.walk(folder, DEEPEST, FileVisitOption.FOLLOW_LINKS)) {
                files.filter(file -> String.valueOf(file.getFileName()).matches("(?is)[^.].*\\.(drl|json)"))
                        .sorted()
                        .forEach(file -> all.append(file).append(of(file)));
            } catch (IOException | UncheckedIOException e) {
                all.append(folder).append(" cannot be read");
            }
        }
        return all.toString();
    }
}
