package org.pifactor.engine;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pifactor.pack.BuiltInPacks;
import org.pifactor.pack.RuleFile;
import org.pifactor.text.Hashes;

/** Compiled rules on disk. Whatever is wrong with the folder or a file in it only costs a compilation. */
public final class RuleCache {
    private static final int CHECKSUM_BYTES = 32;
    private static final Set<PosixFilePermission> PRIVATE = PosixFilePermissions.fromString("rwx------");

    private final @Nullable Path folder;
    private final Map<String, byte[]> inMemory = new ConcurrentHashMap<>();

    /** With no folder, nothing is kept beyond its own life. */
    public RuleCache(@Nullable Path folder) {
        this.folder = folder;
    }

    /** Throws an {@code InputException} with the line and text of each error. */
    public byte[] compiled(RuleFile file) {
        return file.isBuilt() ? file.asBuilt() : get(file.key(BuiltInPacks.productVersion()), file::compile);
    }

    byte[] get(String key, Supplier<byte[]> compiler) {
        return inMemory.computeIfAbsent(key, absent -> fromDisk(key, compiler));
    }

    private byte[] fromDisk(String key, Supplier<byte[]> compiler) {
        if (folder == null || !makePrivate(folder)) {
            return compiler.get();
        }
        Path file = folder.resolve(key + ".bin");
        return read(file, key).orElseGet(() -> {
            byte[] compiled = compiler.get();
            write(folder, file, key, compiled);
            return compiled;
        });
    }

    /** Compiled rules are code, so a folder that another user could write to is not used. */
    private static boolean makePrivate(Path folder) {
        try {
            if (!folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                return Files.isDirectory(Files.createDirectories(folder));
            }
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder, PosixFilePermissions.asFileAttribute(PRIVATE));
            }
            Set<PosixFilePermission> permissions = Files.getPosixFilePermissions(folder);
            return Files.getOwner(folder).getName().equals(System.getProperty("user.name"))
                    && !permissions.contains(PosixFilePermission.GROUP_WRITE)
                    && !permissions.contains(PosixFilePermission.OTHERS_WRITE);
        } catch (IOException e) {
            return false;
        }
    }

    private static Optional<byte[]> read(Path file, String key) {
        try {
            byte[] stored = Files.readAllBytes(file);
            byte[] compiled = Arrays.copyOf(stored, Math.max(0, stored.length - CHECKSUM_BYTES));
            byte[] checksum = Arrays.copyOfRange(stored, compiled.length, stored.length);
            return Arrays.equals(checksum, checksum(key, compiled)) ? Optional.of(compiled) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static void write(Path folder, Path file, String key, byte[] compiled) {
        byte[] stored = Arrays.copyOf(compiled, compiled.length + CHECKSUM_BYTES);
        System.arraycopy(checksum(key, compiled), 0, stored, compiled.length, CHECKSUM_BYTES);
        try {
            Path draft = Files.createTempFile(folder, "draft", ".tmp");
            try {
                Files.move(Files.write(draft, stored), file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            // The next run compiles again.
        }
    }

    private static byte[] checksum(String key, byte[] compiled) {
        MessageDigest digest = Hashes.digest();
        digest.update(key.getBytes(StandardCharsets.UTF_8));
        return digest.digest(compiled);
    }
}
