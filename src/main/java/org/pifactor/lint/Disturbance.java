package org.pifactor.lint;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pifactor.pack.Pack;
import org.pifactor.pack.PackFile;
import org.pifactor.pack.RuleText;
import org.pifactor.text.Node;

/**
 * What some packs do to those beneath them. The built-in ones have no faults of their own, so whatever is left
 * undisturbed needs no inspection.
 *
 * @param removes whether they withdraw or replace anything
 * @param amended the names of the tables that they amend
 */
record Disturbance(boolean removes, boolean declaresInputs, Set<String> amended) {
    static Disturbance by(List<Pack> packs) {
        if (packs.stream().anyMatch(Pack::builtIn)) {
            return new Disturbance(true, true, Set.of());
        }
        List<Node> files = packs.stream()
                .flatMap(pack -> pack.files().stream())
                .filter(file -> !PackFile.isRules(file.name()))
                .map(PackFile::json)
                .toList();
        boolean replacesRule = packs.stream()
                .flatMap(pack -> pack.ruleFiles().stream())
                .flatMap(file -> file.rules().stream())
                .anyMatch(RuleText::replacesAny);
        return new Disturbance(
                replacesRule || files.stream().anyMatch(Disturbance::removes),
                files.stream().anyMatch(file -> !file.items("inputs").isEmpty()),
                files.stream()
                        .flatMap(file -> file.items("amendments").stream())
                        .map(amendment -> amendment.get("table").text())
                        .collect(Collectors.toSet()));
    }

    private static boolean removes(Node file) {
        return file.find("withdraw").isPresent()
                || Stream.of("types", "models", "formulas", "tables")
                        .flatMap(kind -> file.items(kind).stream())
                        .anyMatch(thing -> thing.flag("replaces"));
    }
}
