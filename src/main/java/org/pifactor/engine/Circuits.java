package org.pifactor.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pifactor.design.Item;
import org.pifactor.design.Options;
import org.pifactor.result.UndeclaredNet;

/** Gives the lines of a design the stresses that its netlists hold, before they are rated. */
final class Circuits {
    private final Engine engine;
    private final Options options;
    private final List<UndeclaredNet> undeclared = new ArrayList<>();

    Circuits(Engine engine, Options options) {
        this.engine = engine;
        this.options = options;
    }

    /** The item itself if it has no netlist and declares no net, here or inside. */
    Item applyTo(Item design) {
        return apply(design, "", Surroundings.none(options), null);
    }

    List<Item> applyTo(List<Item> items) {
        List<Item> applied = new ArrayList<>(items);
        applied.replaceAll(this::applyTo);
        return applied;
    }

    /** Those that settle the most parts first. */
    List<UndeclaredNet> undeclared() {
        return undeclared.stream()
                .sorted(Comparator.comparingInt(net -> -net.parts().size()))
                .toList();
    }

    private static boolean isWired(Item item) {
        if (item.netlist().isPresent() || !item.nets().isEmpty()) {
            return true;
        }
        for (int i = 0; i < item.parts().size(); i++) {
            if (isWired(item.parts().get(i))) {
                return true;
            }
        }
        return false;
    }

    private Item apply(Item item, String path, Surroundings around, @Nullable DeclaredNets outer) {
        if (!isWired(item)) {
            return item;
        }
        if (!item.isAssembly()) {
            return item.toBuilder()
                    .warn("its netlist or nets are not used, as only an assembly has them; move them to one")
                    .build();
        }
        Surroundings inside = around.inside(item, engine.book());
        DeclaredNets declared = new DeclaredNets(item, outer);
        Item.Builder wired = item.toBuilder();
        List<Item> parts = item.parts();
        if (item.netlist().isPresent()) {
            BoardCircuit board = new BoardCircuit(engine, options, item, inside, declared);
            parts = board.lines();
            board.warnings().forEach(wired::warn);
            undeclared.addAll(item.quantity() > 0 ? board.undeclared(path) : List.of());
        }
        wired.parts(parts.stream()
                .map(part -> apply(part, path.isEmpty() ? part.ref() : path + "/" + part.ref(), inside, declared))
                .toList());
        declared.warnings().forEach(wired::warn);
        return wired.build();
    }
}
