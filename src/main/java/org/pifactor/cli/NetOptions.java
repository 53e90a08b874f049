package org.pifactor.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pifactor.bom.files.NetVoltages;
import picocli.CommandLine.Option;

/** The options that give a design its circuit. */
final class NetOptions {
    @Option(
            names = "--netlist",
            paramLabel = "FILE",
            description = "The list's connections: IPC-D-356, a KiCad board or netlist, or an Eagle board.")
    private @Nullable Path netlist;

    @Option(names = "--net", paramLabel = "NAME=VOLTS", description = "A net's voltage. Repeatable.")
    private List<String> nets = new ArrayList<>();

    Optional<Path> netlist() {
        return Optional.ofNullable(netlist);
    }

    Map<String, Double> nets() {
        return NetVoltages.read(nets);
    }

    boolean isGiven() {
        return netlist != null || !nets.isEmpty();
    }
}
