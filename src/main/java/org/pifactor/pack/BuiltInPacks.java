package org.pifactor.pack;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.pifactor.design.InputException;
import org.pifactor.text.Names;

/**
 * The packs inside the jar. Their index holds the product's version, the hash of its classes, and their names.
 *
 * <p>If the system property {@value #CHECKOUT} names a checkout, they are read from there instead, and only the files
 * that differ from the jar's are parsed and compiled. The launcher sets it once a rule or table has been edited.
 */
public final class BuiltInPacks {
    public static final String DEFAULT_EDITION = "217f-n2";
    /** No rate and no check rests on this pack, so a prediction never asks what its rules read. */
    public static final String FAILURE_MODES = "failure-modes";

    public static final String INDEX = "index";

    private static final String CHECKOUT = "pifactor.checkout";
    private static final List<String> LINES = List.of(Bundle.text(INDEX).split("\n", -1));
    private static final List<String> IN_JAR = LINES.subList(2, LINES.size());
    private static final Lazy<Map<String, List<PackFile>>> EDITED = new Lazy<>(BuiltInPacks::edited);
    private static final Map<String, Bundle> BUNDLES = new ConcurrentHashMap<>();

    private BuiltInPacks() {}

    private static Map<String, List<PackFile>> edited() {
        String checkout = System.getProperty(CHECKOUT, "");
        return checkout.isEmpty() ? Map.of() : Checkout.packs(Path.of(checkout));
    }

    private static Bundle bundle(String pack) {
        return BUNDLES.computeIfAbsent(pack, name -> {
            List<PackFile> onDisk = EDITED.get().get(name);
            return onDisk == null ? Bundle.read(name) : withEdits(name, onDisk);
        });
    }

    private static Bundle withEdits(String pack, List<PackFile> onDisk) {
        Map<List<String>, PackFile> built = new HashMap<>();
        if (IN_JAR.contains(pack)) {
            Bundle.read(pack).files().forEach(file -> built.put(List.of(file.path(), file.name()), file));
        }
        List<PackFile> files = new ArrayList<>();
        for (PackFile file : onDisk) {
            PackFile old = built.get(List.of(file.path(), file.name()));
            boolean same =
                    old != null && PackFile.isContent(file.name()) && old.text().equals(file.text());
            files.add(same ? old : file);
        }
        return new Bundle(Pack.fingerprint(files), List.copyOf(files));
    }

    public static String productVersion() {
        return LINES.get(0);
    }

    /** A hash of the product's classes, under which to keep what they worked out. */
    public static String build() {
        return LINES.get(1);
    }

    public static List<String> names() {
        return EDITED.get().isEmpty() ? IN_JAR : List.copyOf(EDITED.get().keySet());
    }

    static String fingerprint(String pack) {
        return bundle(pack).fingerprint();
    }

    public static List<String> editions() {
        return names().stream()
                .filter(name -> load(name, PackFile::isManifest).isEdition())
                .toList();
    }

    /** The last built-in edition in a stack of packs. */
    public static Optional<String> topmostEdition(List<String> stack) {
        return stack.stream().filter(editions()::contains).reduce((lower, upper) -> upper);
    }

    /** The packs that extend this one directly. */
    public static List<String> extending(String base) {
        return names().stream()
                .filter(name -> load(name, PackFile::isManifest).base().equals(base))
                .toList();
    }

    /** The name as the pack spells it, if there is such a pack. */
    public static Optional<String> named(String name) {
        return names().stream().filter(name::equalsIgnoreCase).findFirst();
    }

    public static Pack load(String name) {
        return load(
                named(name)
                        .orElseThrow(() -> new InputException("there is no built-in pack " + Names.quote(name) + "; "
                                + Names.suggest(name, names()))),
                PackFile::isContent);
    }

    private static Pack load(String name, Predicate<String> wanted) {
        return new Pack(name, true, files(name, wanted), () -> files(name, PackFile::isCases), List.of());
    }

    static List<PackFile> files(String pack, Predicate<String> wanted) {
        return bundle(pack).files().stream()
                .filter(file -> wanted.test(file.name()))
                .toList();
    }
}
