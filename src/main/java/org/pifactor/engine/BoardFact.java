package org.pifactor.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pifactor.design.InputException;
import org.pifactor.design.Item;
import org.pifactor.design.Netlist;
import org.pifactor.facts.Board;
import org.pifactor.facts.Equipment;
import org.pifactor.pack.Stage;
import org.pifactor.result.Origin;
import org.pifactor.result.PartResult;
import org.pifactor.text.Names;

/** The {@link Board} that rules see. Public only because Drools calls it by reflection. */
public final class BoardFact implements Board, Fact {
    private static final List<String> COUNTS = List.of("layers", "plated_holes", "vias");

    private final EquipmentFact design;
    private final Optional<Netlist> file;

    /** The assembly that holds the board's parts, which keeps what the rules add and say. */
    final EquipmentFact holder;

    BoardFact(EquipmentFact design, EquipmentFact holder, Item assembly) {
        this.design = design;
        this.holder = holder;
        file = fileOf(assembly);
    }

    /** A schematic's netlist tells nothing of the board. */
    static Optional<Netlist> fileOf(Item assembly) {
        return assembly.netlist().filter(netlist -> !netlist.counts().isEmpty());
    }

    static boolean hasFile(PartResult part) {
        return part.isAssembly() && fileOf(part.item()).isPresent();
    }

    @Override
    public String getFile() {
        return file.map(netlist -> netlist.source().isEmpty() ? "the netlist" : netlist.source())
                .orElse("");
    }

    @Override
    public Equipment getDesign() {
        return design;
    }

    @Override
    public int counted(String name) {
        if (!COUNTS.contains(name)) {
            throw new InputException("a board has no count " + Names.quote(name) + "; " + Names.suggest(name, COUNTS));
        }
        return file.map(Netlist::counts).orElse(Map.of()).getOrDefault(name, 0);
    }

    @Override
    public double total(String input, String otherInput, String... keywords) {
        return holder.totalBut(BoardFact::hasFile, input, otherInput, keywords);
    }

    @Override
    public void add(String ref, String type, double quantity, Object... inputs) {
        if (file.isEmpty()) {
            holder.add(ref, type, quantity, inputs);
        } else {
            holder.addAs(Origin.DERIVED, "counted in " + getFile(), ref, type, quantity, inputs);
        }
    }

    @Override
    public void warn(String message) {
        holder.warn(message);
    }

    @Override
    public void note(String message) {
        holder.note(message);
    }

    @Override
    public void startStage(Stage stage, Firing firing) {
        holder.startStage(stage, firing);
    }

    @Override
    public void endStage() {
        holder.endStage();
    }

    @Override
    public void fail(String message) {
        holder.fail(message);
    }
}
