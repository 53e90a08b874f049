package org.pifactor.engine;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.pifactor.design.Item;
import org.pifactor.design.Options;
import org.pifactor.pack.Stage;
import org.pifactor.result.PartResult;

/** Runs the equipment rules on a design and on its boards, and rates what they add in the assembly that it belongs to. */
final class EquipmentStage {
    private final Engine engine;
    private final Options options;
    private final InputAccount account;
    private final Sheet top;
    private final EquipmentFact equipment;
    private final List<Fact> facts = new ArrayList<>();
    private final IdentityHashMap<PartResult, EquipmentFact> boards = new IdentityHashMap<>();

    EquipmentStage(Engine engine, Options options, InputAccount account, Sheet top, EquipmentFact equipment) {
        this.engine = engine;
        this.options = options;
        this.account = account;
        this.top = top;
        this.equipment = equipment;
    }

    /** Changes {@code parts}, which are those of the design, in place. */
    void run(Item design, List<PartResult> parts, Surroundings inside) {
        facts.add(equipment);
        boolean others = findBoards(parts);
        if (others || boards.isEmpty() || BoardFact.fileOf(design).isPresent()) {
            facts.add(new BoardFact(equipment, equipment, design));
        }
        engine.fire(Stage.EQUIPMENT, facts);
        if (!boards.isEmpty()) {
            parts.replaceAll(part -> withAdditions(part, inside));
        }
        parts.addAll(rated(equipment, inside));
    }

    /** Whether any part lies on none of the boards that are found. */
    private boolean findBoards(List<PartResult> parts) {
        boolean others = false;
        for (PartResult part : parts) {
            if (!part.status().counts()) {
                continue;
            }
            boolean holdsParts = !part.isAssembly() || findBoards(part.parts());
            if (BoardFact.hasFile(part)) {
                EquipmentFact holder = new EquipmentFact(top, part.parts(), options.method());
                boards.put(part, holder);
                facts.add(new BoardFact(equipment, holder, part.item()));
            } else {
                others |= holdsParts;
            }
        }
        return others;
    }

    private PartResult withAdditions(PartResult assembly, Surroundings around) {
        if (!assembly.isAssembly() || !assembly.status().counts()) {
            return assembly;
        }
        Surroundings inside = around.inside(assembly.item(), engine.book());
        List<PartResult> parts = new ArrayList<>(assembly.parts());
        parts.replaceAll(part -> withAdditions(part, inside));
        EquipmentFact holder = boards.get(assembly);
        if (holder != null) {
            parts.addAll(rated(holder, inside));
        }
        // A setting of the assembly may be for an added part, so its inputs are accounted for afresh.
        PartResult whole = parts.equals(assembly.parts())
                ? assembly
                : new Run(engine, options, null, account).around(assembly.item(), around, parts);
        return holder == null ? whole : whole.with(holder.findings);
    }

    private List<PartResult> rated(EquipmentFact holder, Surroundings inside) {
        return holder.additions.stream()
                .map(addition -> new Run(engine, options, null, account).rate(addition, inside))
                .toList();
    }
}
