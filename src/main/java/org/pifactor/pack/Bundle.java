package org.pifactor.pack;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.pifactor.text.BytesIn;
import org.pifactor.text.BytesOut;
import org.pifactor.text.StoredNodes;

/**
 * A built-in pack as the jar holds it. All that a start needs is in one resource, parsed already. Beside it, by
 * their paths, are the compiled rules and the texts of the other files.
 */
public record Bundle(String fingerprint, List<PackFile> files) {
    public static final String FOLDER = "org/pifactor/packs/";

    private static final String PARSED = ".parsed";
    private static final String COMPILED = ".compiled";

    /** Makes the resources of a pack, by name. Throws an {@code InputException} if a file cannot be parsed. */
    public static void write(
            String pack, List<PackFile> files, Function<RuleFile, byte[]> compiler, BiConsumer<String, byte[]> out) {
        BytesOut all = new BytesOut().text(Pack.fingerprint(files)).number(files.size());
        for (PackFile file : files) {
            BytesOut text = new BytesOut();
            BytesOut parsed = new BytesOut();
            if (PackFile.isRules(file.name())) {
                RuleFile rules = RuleFile.of(pack, file);
                text.text(file.text());
                rules.outline().write(parsed);
                out.accept(file.path() + COMPILED, compiler.apply(rules));
            } else {
                out.accept(file.path(), file.text().getBytes(StandardCharsets.UTF_8));
                if (PackFile.isContent(file.name())) {
                    StoredNodes.write(file.json(), parsed);
                }
            }
            all.text(file.path()).text(file.name()).block(text.toBytes()).block(parsed.toBytes());
        }
        out.accept(pack + PARSED, all.toBytes());
    }

    static Bundle read(String pack) {
        BytesIn in = new BytesIn(resource(pack + PARSED));
        String fingerprint = in.text();
        List<PackFile> files = new ArrayList<>();
        for (int left = in.number(); left > 0; left--) {
            String path = in.text();
            String name = in.text();
            BytesIn rules = in.block();
            Supplier<String> text = () -> PackFile.isRules(name) ? rules.copy().text() : text(path);
            files.add(new PackFile(path, name, new Lazy<>(text), in.block()));
        }
        return new Bundle(fingerprint, List.copyOf(files));
    }

    static byte[] compiled(PackFile rules) {
        return resource(rules.path() + COMPILED);
    }

    static String text(String path) {
        return new String(resource(path), StandardCharsets.UTF_8);
    }

    private static byte[] resource(String path) {
        try (InputStream in = Bundle.class.getResourceAsStream("/" + FOLDER + path)) {
            if (in == null) {
                throw new IllegalStateException(path + " is not in the jar; build it with `mvn package`");
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
