package org.pifactor.workbench.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pifactor.bom.words.Designators;
import org.pifactor.design.Item;
import org.pifactor.report.content.PartRow;
import org.pifactor.result.Line;
import org.pifactor.result.PartResult;
import org.pifactor.result.Prediction;
import org.pifactor.text.TextOut;

/**
 * A row of the grid.
 *
 * @param id its path, with a number if another line has the same
 * @param holders the items around it, from the outermost, without the top
 */
public record GridLine(String id, PartRow row, List<Item> holders) {
    static List<GridLine> of(Prediction prediction) {
        List<GridLine> lines = new ArrayList<>();
        add(new PartRow(new Line("", 1, prediction.system()), false), List.of(), new HashMap<>(), lines);
        return lines;
    }

    private static void add(PartRow holder, List<Item> holders, Map<String, Integer> seen, List<GridLine> lines) {
        String path = holders.isEmpty() ? "" : holder.line().path();
        boolean inner = holder.inner() || !holder.part().isAssembly();
        for (PartResult part : holder.part().parts()) {
            PartRow row = new PartRow(new Line(path, holder.line().pieces() * part.quantity(), part), inner);
            if (!part.isAssembly() || part.parts().isEmpty()) {
                String id = row.line().path();
                int count = seen.merge(id, 1, Integer::sum);
                lines.add(new GridLine(count == 1 ? id : id + "\t" + count, row, holders));
            }
            if (!part.parts().isEmpty()) {
                add(row, Stream.concat(holders.stream(), Stream.of(part.item())).toList(), seen, lines);
            }
        }
    }

    public PartResult part() {
        return row.part();
    }

    public Item item() {
        return row.part().item();
    }

    public List<String> designators() {
        return Designators.parse(item().ref(), item().quantity()).names();
    }

    /** What stands before a designator in a file that belongs to the holder at this depth; 0 is the top. */
    public String pathFrom(int depth) {
        return holders.stream().skip(depth).map(holder -> holder.ref() + "/").collect(Collectors.joining());
    }

    /** Short enough for a message. */
    public String label() {
        List<String> names = designators();
        return names.size() > 2
                ? TextOut.shorten(names.get(0), 24) + " and " + (names.size() - 1) + " more"
                : TextOut.shorten(item().ref(), 30);
    }
}
