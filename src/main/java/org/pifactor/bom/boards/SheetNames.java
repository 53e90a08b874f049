package org.pifactor.bom.boards;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.pifactor.design.Netlist;

/**
 * Names the sheets of a board of KiCad 5, which knows them only by number. A local net bears its sheet's name, so a
 * sheet is named after the nets that never leave it; one with no such net keeps its number.
 */
final class SheetNames {
    private final Map<String, List<Placement>> bySheet = new LinkedHashMap<>();

    /** {@code path} is the numbers of the sheets around the part, and then its own. */
    void add(Placement part, String path) {
        if (!part.fields.containsKey(Placement.SHEET) && path.startsWith("/")) {
            bySheet.computeIfAbsent(path.substring(0, path.lastIndexOf('/')), key -> new ArrayList<>())
                    .add(part);
        }
    }

    void name(List<Netlist.Net> nets) {
        Map<Integer, Set<String>> sheetsOfNet = new HashMap<>();
        bySheet.forEach((sheet, parts) -> parts.forEach(part -> part.pins().stream()
                .filter(pin -> pin.net() != Netlist.NO_NET)
                .forEach(pin -> sheetsOfNet
                        .computeIfAbsent(pin.net(), key -> new HashSet<>())
                        .add(sheet))));
        Map<String, Map<String, Integer>> votes = new HashMap<>();
        sheetsOfNet.forEach((net, sheets) -> {
            String name = nets.get(net).name();
            if (sheets.size() == 1 && name.startsWith("/") && name.lastIndexOf('/') > 0) {
                votes.computeIfAbsent(sheets.iterator().next(), key -> new TreeMap<>())
                        .merge(name.substring(0, name.lastIndexOf('/')), 1, Integer::sum);
            }
        });
        bySheet.forEach((sheet, parts) -> {
            String name = votes.getOrDefault(sheet, Map.of()).entrySet().stream()
                    .max(Map.Entry.comparingByValue())
                    .map(Map.Entry::getKey)
                    .filter(voted -> !sheet.isEmpty())
                    .orElse(sheet);
            parts.forEach(part -> part.putSheet(name));
        });
    }
}
