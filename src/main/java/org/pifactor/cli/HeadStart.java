package org.pifactor.cli;

import java.util.List;
import org.pifactor.bom.words.Words;
import org.pifactor.pack.BuiltInPacks;
import org.pifactor.pack.PackStack;
import org.pifactor.text.Hashes;

/** Loads on a second core, while the command line is being parsed, what nearly every command goes on to need. */
final class HeadStart {
    private HeadStart() {}

    static void begin() {
        Thread thread = new Thread(HeadStart::load, "head start");
        thread.setDaemon(true);
        // Whatever goes wrong here, the command meets again and reports.
        thread.setUncaughtExceptionHandler((failed, fault) -> {});
        thread.start();
    }

    private static void load() {
        var unused = List.of(Hashes.hex(""), Words.YES, PackStack.of(BuiltInPacks.DEFAULT_EDITION, List.of()));
    }
}
