package org.pifactor.pack;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pifactor.design.InputException;
import org.pifactor.text.Node;

/** Reads the built-in packs from the folders {@code rules} and {@code tables} of a checkout. */
public final class Checkout {
    private Checkout() {}

    /** Each pack's files, by its name. */
    public static Map<String, List<PackFile>> packs(Path checkout) {
        List<Path> files = new ArrayList<>();
        for (String folder : List.of("rules", "tables")) {
            files.addAll(Pack.paths(checkout.resolve(folder), name -> name.contains("/") && isWanted(name)));
        }
        Map<String, String> includedBy = includedBy(files);
        Map<String, List<PackFile>> packs = new TreeMap<>();
        for (Path file : files) {
            String path = Pack.slashed(checkout.relativize(file));
            if (Pack.isMisnamed(path)) {
                throw new InputException(Pack.misnaming(file));
            }
            String[] steps = path.split("/", 3);
            String pack = includedBy.getOrDefault(steps[1], steps[1]);
            String name = pack.equals(steps[1]) ? steps[2] : steps[1] + "/" + steps[2];
            packs.computeIfAbsent(pack, key -> new ArrayList<>())
                    .add(new PackFile(path, name, new Lazy<>(() -> PackFile.uniform(Pack.text(file))), null));
        }
        packs.values().removeIf(pack -> pack.stream().noneMatch(file -> PackFile.isManifest(file.name())));
        return packs;
    }

    private static boolean isWanted(String name) {
        return PackFile.isContent(name) || PackFile.isCases(name) || Pack.isMisnamed(name);
    }

    /** For each folder that a pack includes, that pack. */
    private static Map<String, String> includedBy(List<Path> files) {
        Map<String, String> packs = new TreeMap<>();
        for (Path file : files) {
            if (file.endsWith("pack.json")) {
                Node manifest = Node.json(file.toString(), Pack.text(file));
                String pack = manifest.get("name").text();
                manifest.texts("includes").forEach(folder -> packs.put(folder, pack));
            }
        }
        return packs;
    }
}
