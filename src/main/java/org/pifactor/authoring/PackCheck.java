package org.pifactor.authoring;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.pifactor.design.InputException;
import org.pifactor.engine.RuleCache;
import org.pifactor.lint.PackLint;
import org.pifactor.pack.Pack;
import org.pifactor.pack.PackFile;
import org.pifactor.pack.RuleFile;
import org.pifactor.pack.Rulebook;

/** Compiles a pack's rules, unless that is done already, and looks for the slips that would otherwise only show on some part. */
public final class PackCheck {
    private final Set<String> faults = new LinkedHashSet<>();

    private PackCheck() {}

    /** Each fault names its file and line. {@code beneath} are users' packs that this one may extend. */
    public static List<String> faults(Pack pack, List<Pack> beneath, @Nullable Path cacheFolder) {
        CompletableFuture<PackCheck> compiling = CompletableFuture.supplyAsync(
                () -> compiled(pack, new RuleCache(cacheFolder)), task -> new Thread(task).start());
        PackCheck rest = new PackCheck();
        rest.attempt(() -> rest.faults.addAll(lint(pack, beneath)));
        rest.faults.addAll(pack.misnamedFiles());
        rest.attempt(() -> RuleCase.of(pack, ""));
        Set<String> faults = compiling.join().faults;
        faults.addAll(rest.faults);
        return List.copyOf(faults);
    }

    private static PackCheck compiled(Pack pack, RuleCache cache) {
        PackCheck check = new PackCheck();
        for (PackFile file : pack.files()) {
            if (PackFile.isRules(file.name())) {
                check.attempt(() -> cache.compiled(RuleFile.of(pack.name(), file)));
            }
        }
        return check;
    }

    /** Users' packs beneath are inspected with it, as they are in a prediction. */
    public static List<String> lint(Pack pack, List<Pack> beneath) {
        Rulebook book = CaseRunner.rulebook(pack, beneath, "");
        return PackLint.faults(book, pack.builtIn() ? List.of(pack) : book.usersPacks());
    }

    private void attempt(Runnable step) {
        try {
            step.run();
        } catch (InputException e) {
            faults.add(String.valueOf(e.getMessage()));
        }
    }
}
