package org.pifactor.engine;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pifactor.lint.PackLint;
import org.pifactor.pack.BuiltInPacks;
import org.pifactor.pack.Pack;
import org.pifactor.pack.PackFile;
import org.pifactor.pack.RuleFile;
import org.pifactor.pack.Rulebook;
import org.pifactor.result.Finding;
import org.pifactor.result.Finding.Kind;
import org.pifactor.result.Finding.Severity;
import org.pifactor.text.Hashes;

/**
 * What {@code rules check} would find in the users' packs and in edited built-in rules, as warnings. The verdict is
 * cached like compiled rules.
 */
final class PackFaults {
    private static final String SEPARATOR = "\0";

    private PackFaults() {}

    static List<Finding> of(Rulebook book, RuleCache cache) {
        List<String> faults = new ArrayList<>();
        Set<String> edited = new TreeSet<>();
        for (RuleFile file : book.uncompiledFiles()) {
            if (book.packs().stream()
                    .anyMatch(pack -> pack.builtIn() && pack.ruleFiles().contains(file))) {
                edited.add(file.file().path());
            }
        }
        if (!edited.isEmpty()) {
            faults.addAll(verdict(book, cache, edited.toString(), () -> PackLint.slipsIn(book, edited)));
        }
        if (!book.usersPacks().isEmpty()) {
            faults.addAll(ofUsersPacks(book, cache));
        }
        return faults.stream()
                .map(fault -> Finding.of(Severity.WARNING, Kind.RULES, "a pack has a fault: " + fault))
                .toList();
    }

    private static List<String> ofUsersPacks(Rulebook book, RuleCache cache) {
        List<Pack> packs = book.usersPacks();
        // The faults name files by their paths, which the fingerprint leaves out.
        String paths = packs.stream()
                .flatMap(pack -> pack.files().stream())
                .map(PackFile::path)
                .collect(Collectors.joining(SEPARATOR));
        return Stream.concat(
                        verdict(book, cache, paths, () -> PackLint.faults(book, packs)).stream(),
                        packs.stream().flatMap(pack -> pack.misnamedFiles().stream()))
                .toList();
    }

    private static List<String> verdict(Rulebook book, RuleCache cache, String paths, Supplier<List<String>> lint) {
        byte[] verdict = cache.get(
                Hashes.hex(BuiltInPacks.build() + book.fingerprint() + paths),
                () -> String.join(SEPARATOR, lint.get()).getBytes(StandardCharsets.UTF_8));
        return verdict.length == 0
                ? List.of()
                : List.of(new String(verdict, StandardCharsets.UTF_8).split(SEPARATOR, -1));
    }
}
