package org.pifactor.bom;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.pifactor.design.Item;
import org.pifactor.design.Netlist;

/** Small design files, and a brief form of their connections. */
final class Boards {
    private Boards() {}

    static String text(String name) {
        try {
            return Files.readString(Path.of("src", "test", "resources", "boards", name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A record of IPC-D-356; {@code hole} is columns 33 to 38. */
    static String record(int code, String net, String ref, String pin, String hole, int access, int x) {
        return "%03d%-14s   %-6s-%-4s %-6sA%02dX+%06dY+000100X0200Y0200R000S1\n"
                .formatted(code, net, ref, pin, hole, access, x);
    }

    static String pad(String net, String ref, String pin, int x) {
        return record(327, net, ref, pin, "", 1, x);
    }

    static Netlist.Component component(Item design, String ref) {
        return design.netlist().orElseThrow().components().stream()
                .filter(component -> component.ref().equals(ref))
                .findFirst()
                .orElseThrow();
    }

    /** As in {@code 1=VIN 2=GND 3=-}. */
    static String wiring(Item design, String ref) {
        Netlist netlist = design.netlist().orElseThrow();
        return component(design, ref).pins().stream()
                .map(pin -> pin.number() + "="
                        + (pin.net() == Netlist.NO_NET
                                ? "-"
                                : netlist.nets().get(pin.net()).name()))
                .collect(Collectors.joining(" "));
    }
}
