package org.pifactor.pack;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pifactor.text.BytesIn;
import org.pifactor.text.Node;
import org.pifactor.text.StoredNodes;

/** One file of a pack. */
public final class PackFile {
    private final String path;
    private final String name;
    private final Supplier<String> text;
    private final @Nullable BytesIn parsed;

    public PackFile(String path, String name, String text) {
        this(path, name, new Lazy<>(() -> uniform(text)), null);
    }

    /** {@code parsed} is what the build made of this very text. */
    PackFile(String path, String name, Supplier<String> text, @Nullable BytesIn parsed) {
        this.path = path;
        this.name = name;
        this.text = text;
        this.parsed = parsed;
    }

    static String uniform(String text) {
        return (text.startsWith("\uFEFF") ? text.substring(1) : text).replace("\r\n", "\n");
    }

    /** The path that the audit shows. */
    public String path() {
        return path;
    }

    /** The path within the pack, which the fingerprint covers. */
    public String name() {
        return name;
    }

    /** With line feeds only and no byte-order mark, so that it is the same on every platform. */
    public String text() {
        return text.get();
    }

    /** Empty unless the build has parsed the file, and compiled it if it holds rules. */
    Optional<BytesIn> parsed() {
        return Optional.ofNullable(parsed).map(BytesIn::copy);
    }

    public Node json() {
        return parsed == null ? Node.json(path, text()) : StoredNodes.read(path, parsed.copy());
    }

    static boolean isManifest(String name) {
        return name.equals("pack.json");
    }

    public static boolean isRules(String name) {
        return name.endsWith(".drl");
    }

    public static boolean isData(String name) {
        return name.endsWith(".json") && !isManifest(name);
    }

    static boolean isCases(String name) {
        return name.endsWith(".yaml") || name.endsWith(".yml");
    }

    static boolean isContent(String name) {
        return isManifest(name) || isRules(name) || isData(name);
    }
}
