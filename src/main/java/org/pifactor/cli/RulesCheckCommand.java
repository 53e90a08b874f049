package org.pifactor.cli;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.pifactor.authoring.PackCheck;
import org.pifactor.pack.Pack;
import org.pifactor.text.TextOut;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "check", description = "Compile a pack and look for slips in it.")
final class RulesCheckCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private PacksUnderTest tested;

    RulesCheckCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        List<Pack> packs = tested.packs();
        Set<String> faults = new LinkedHashSet<>();
        packs.forEach(pack -> faults.addAll(PackCheck.faults(pack, tested.beneath(), PackOptions.cacheFolder())));
        TextOut out = new TextOut(console.out());
        for (String line : faults.stream().flatMap(String::lines).toList()) {
            out.line(line);
        }
        if (!faults.isEmpty()) {
            out.line(faults.size() + (faults.size() == 1 ? " fault" : " faults"));
            return Exit.FAILED;
        }
        for (Pack pack : packs) {
            out.line(pack.name() + ": no faults; rules: " + pack.rules().size());
        }
        return Exit.DONE;
    }
}
