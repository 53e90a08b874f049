package org.pifactor.workbench.view;

import java.util.ArrayList;
import java.util.List;
import org.pifactor.design.Item;
import org.pifactor.result.UndeclaredNet;
import org.pifactor.workbench.model.GridLine;
import org.pifactor.workbench.model.Worked;
import org.pifactor.workbench.store.YamlText;

/**
 * The nets that would settle the most parts, and those that the project file declares.
 *
 * @param boards the paths of the assemblies that have connections
 */
record NetsShown(List<String> boards, List<Wanted> undeclared, List<Declared> declared) {
    /** {@code lines} are the ids of those that it would settle. */
    record Wanted(String assembly, String name, List<String> parts, List<String> lines) {}

    record Declared(String assembly, String name, String volts) {}

    static NetsShown of(Worked worked) {
        List<String> boards = new ArrayList<>();
        List<Declared> declared = new ArrayList<>();
        worked.assemblies().forEach((path, items) -> {
            Item assembly = items.isEmpty() ? worked.analysis().design() : items.get(items.size() - 1);
            if (assembly.netlist().isPresent()) {
                boards.add(path);
            }
            worked.outline().chain(items).stream()
                    .skip(items.size())
                    .flatMap(written -> written.find(YamlText.NETS).stream())
                    .forEach(nets -> nets.fields()
                            .forEach((name, volts) -> declared.add(new Declared(path, name, volts.text()))));
        });
        return new NetsShown(
                boards,
                worked.prediction().undeclaredNets().stream()
                        .map(net -> wanted(worked, net))
                        .toList(),
                declared);
    }

    private static Wanted wanted(Worked worked, UndeclaredNet net) {
        String board = net.assembly().isEmpty() ? "" : net.assembly() + "/";
        return new Wanted(
                net.assembly(),
                net.name(),
                net.parts(),
                net.parts().stream()
                        .flatMap(part -> worked.linesWith(part).stream())
                        .filter(line -> line.pathFrom(0).startsWith(board))
                        .map(GridLine::id)
                        .distinct()
                        .toList());
    }
}
