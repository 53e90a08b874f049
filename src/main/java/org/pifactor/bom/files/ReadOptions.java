package org.pifactor.bom.files;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a caller says about reading a design. A list that is not empty replaces the file's own top-level one.
 *
 * @param columns pairs of a name and the heading that it stands for
 * @param sheet empty to find it
 * @param nets volts by name, which are added to those of the file
 */
public record ReadOptions(
        List<Map.Entry<String, String>> columns,
        String sheet,
        List<Path> libraries,
        List<Path> stresses,
        List<String> subtotals,
        Optional<Path> netlist,
        Map<String, Double> nets) {
    public ReadOptions {
        columns = List.copyOf(columns);
        libraries = List.copyOf(libraries);
        stresses = List.copyOf(stresses);
        subtotals = List.copyOf(subtotals);
        nets = Collections.unmodifiableMap(new LinkedHashMap<>(nets));
    }
}
