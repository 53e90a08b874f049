package org.pifactor.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.pifactor.design.Netlist;

/** The names of one netlist's nets, as users write them: in any case, and with as much of the sheet's path as they like. */
final class NetNames {
    private final List<Netlist.Net> nets;
    private final Map<String, List<Integer>> whole = new HashMap<>();
    private final Map<String, List<Integer>> byEnding = new HashMap<>();

    NetNames(Netlist netlist) {
        nets = netlist.nets();
        for (int net = 0; net < nets.size(); net++) {
            String name = nets.get(net).name();
            add(whole, name, net);
            for (int slash = name.indexOf('/'); slash >= 0 && hasPath(net); slash = name.indexOf('/', slash + 1)) {
                add(byEnding, name.substring(slash + 1), net);
            }
        }
    }

    private static void add(Map<String, List<Integer>> index, String name, int net) {
        index.computeIfAbsent(key(name), key -> new ArrayList<>(1)).add(net);
    }

    private static String key(String name) {
        return plain(name).toUpperCase(Locale.ROOT);
    }

    private static String plain(String name) {
        return name.replace("{slash}", "/");
    }

    /** Only a path starts with a slash; in other names one is just a character. */
    private boolean hasPath(int net) {
        return nets.get(net).name().startsWith("/") || nets.get(net).cut();
    }

    /** The name without its sheet's path. */
    String own(int net) {
        String name = nets.get(net).name();
        return plain(hasPath(net) ? name.substring(name.lastIndexOf('/') + 1) : name);
    }

    /** Whether the file may have lost the start of the name itself, and not only of its path. */
    boolean isCut(int net) {
        return nets.get(net).cut() && nets.get(net).name().indexOf('/') < 0;
    }

    /** The shortest name that stands for this net alone. */
    String shown(int net) {
        return find(own(net)).equals(List.of(net))
                ? own(net)
                : plain(nets.get(net).name());
    }

    /** A whole name goes before an ending, and its own letter case before another. */
    List<Integer> find(String written) {
        List<Integer> found = whole.getOrDefault(key(written), byEnding.getOrDefault(key(written), List.of()));
        List<Integer> exact = found.size() != 2
                ? found
                : found.stream()
                        .filter(net -> plain(nets.get(net).name()).endsWith(plain(written)))
                        .toList();
        return exact.isEmpty() ? found : exact;
    }
}
