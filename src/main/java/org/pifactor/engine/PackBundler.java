package org.pifactor.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.pifactor.design.InputException;
import org.pifactor.pack.BuiltInPacks;
import org.pifactor.pack.Bundle;
import org.pifactor.pack.Checkout;
import org.pifactor.text.Hashes;

/** The build step that puts rules/ and tables/, with the rules compiled, among the classes. */
final class PackBundler {
    private PackBundler() {}

    /** Arguments: the product's version, the checkout, the classes folder, and a folder to cache in. */
    public static void main(String[] arguments) throws IOException {
        String version = arguments[0];
        Path folder = Path.of(arguments[2], Bundle.FOLDER);
        RuleCache cache = new RuleCache(Path.of(arguments[3]));
        for (Path stale : files(folder)) {
            Files.delete(stale);
        }
        List<String> index = new ArrayList<>(List.of(version, hashOfClasses(Path.of(arguments[2]))));
        try {
            Checkout.packs(Path.of(arguments[1])).forEach((pack, files) -> {
                index.add(pack);
                Bundle.write(
                        pack,
                        files,
                        rules -> cache.get(rules.key(version), rules::compile),
                        (name, bytes) -> write(folder.resolve(name), bytes));
            });
        } catch (InputException e) {
            System.err.println(e.getMessage());
            System.exit(2);
        }
        Files.writeString(folder.resolve(BuiltInPacks.INDEX), String.join("\n", index));
    }

    private static String hashOfClasses(Path folder) throws IOException {
        MessageDigest digest = Hashes.digest();
        for (Path file : files(folder)) {
            if (file.toString().endsWith(".class")) {
                digest.update(Files.readAllBytes(file));
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static List<Path> files(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(Files::isRegularFile)
                    .sorted(Comparator.comparing(Path::toString))
                    .toList();
        }
    }

    private static void write(Path file, byte[] bytes) {
        try {
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            Files.write(file, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
