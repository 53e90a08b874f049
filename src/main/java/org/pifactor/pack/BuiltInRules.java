package org.pifactor.pack;

import java.util.List;

/** The rules of every built-in pack, in use or not. Their texts are loaded when first asked for, and never compiled. */
public final class BuiltInRules {
    private record Listed(String text, Lazy<RuleFile> file) {}

    private static final List<Listed> FILES = BuiltInPacks.names().stream()
            .filter(pack -> !pack.equals(BuiltInPacks.FAILURE_MODES))
            .flatMap(pack -> BuiltInPacks.files(pack, PackFile::isRules).stream()
                    .map(file -> new Listed(file.text(), new Lazy<>(() -> RuleFile.of(pack, file)))))
            .toList();

    private BuiltInRules() {}

    /** Those whose text has these very characters. */
    public static List<RuleText> containing(String text) {
        return FILES.stream()
                .filter(listed -> listed.text.contains(text))
                .flatMap(listed -> listed.file.get().rules().stream())
                .filter(rule -> rule.rule().text().contains(text))
                .toList();
    }
}
