package org.pifactor.pack;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pifactor.text.Node;

/** What the files of the packs laid so far declare, so that the next pack can withdraw or keep by path. */
final class FileContents {
    /** A rule, table or other named thing. An input is one for each of its owners, named as {@code fuse.current}. */
    record Thing(String kind, String name, String file) {
        // Written out, as a record's own are slow to link.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Thing that
                    && kind.equals(that.kind)
                    && name.equals(that.name)
                    && file.equals(that.file);
        }

        @Override
        public int hashCode() {
            return name.hashCode();
        }
    }

    static final String FORMULA = "formula";

    private final Map<String, String> packByPath = new TreeMap<>();
    private final List<Thing> things = new ArrayList<>();

    void add(Pack pack) {
        pack.files().forEach(file -> packByPath.put(file.path(), pack.name()));
    }

    void add(Thing thing) {
        things.add(thing);
    }

    /** What the files that fit a pattern hold. In a user's pack, a pattern that fits a path of release 1 means that. */
    Set<Thing> matching(Node glob, Pack asking) {
        Predicate<String> fits = Glob.of(glob);
        if (!asking.builtIn()
                && packByPath.values().stream()
                        .distinct()
                        .flatMap(pack -> Release1Files.pathsOf(pack).stream())
                        .anyMatch(fits)) {
            return asInRelease1(fits);
        }
        Set<String> files = Glob.matching(glob, packByPath.keySet(), "file");
        return things.stream().filter(thing -> files.contains(thing.file())).collect(Collectors.toSet());
    }

    /**
     * A newer thing goes by today's path. It also goes if all the older ones of its file do, or failing any, all those
     * of its folder: left behind, it would lack the tables and rules that it works with. Formulas stay, as
     * they were part of the rules that call them.
     */
    private Set<Thing> asInRelease1(Predicate<String> fits) {
        Map<String, Boolean> allFit = new HashMap<>();
        for (Thing thing : things) {
            pathInRelease1(thing).map(fits::test).ifPresent(fit -> {
                allFit.merge(thing.file(), fit, Boolean::logicalAnd);
                allFit.merge(folderOf(thing), fit, Boolean::logicalAnd);
            });
        }
        Predicate<Thing> newerFits = thing -> fits.test(thing.file())
                || allFit.getOrDefault(thing.file(), allFit.getOrDefault(folderOf(thing), false));
        return things.stream()
                .filter(thing -> !thing.kind().equals(FORMULA))
                .filter(thing -> pathInRelease1(thing).map(fits::test).orElseGet(() -> newerFits.test(thing)))
                .collect(Collectors.toSet());
    }

    private Optional<String> pathInRelease1(Thing thing) {
        return Release1Files.pathOf(packByPath.getOrDefault(thing.file(), ""), thing.kind(), thing.name());
    }

    private static String folderOf(Thing thing) {
        return thing.file().substring(0, thing.file().lastIndexOf('/') + 1);
    }
}
