package org.pifactor.workbench.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pifactor.bom.columns.Column;
import org.pifactor.bom.parts.Cells;
import org.pifactor.design.InputException;
import org.pifactor.design.Item;
import org.pifactor.pack.InputSpec;
import org.pifactor.pack.PartType;
import org.pifactor.pack.TypeCatalogue;
import org.pifactor.report.content.Summary;
import org.pifactor.text.Names;
import org.pifactor.workbench.model.GridLine;
import org.pifactor.workbench.model.Worked;

/** Values for some cells of the grid: inputs, types and the reasons of accepted defaults. All are saved, or none. */
public final class CellEdit implements PageEdit {
    private static final String TYPE = "type";

    /**
     * What was typed in one cell.
     *
     * @param line a line's id
     * @param input an input, {@code type}, or {@code accepted.INPUT}
     * @param value empty to take the user's own value away
     */
    public record Typed(String line, String input, String value) {}

    private final Worked before;
    private final Set<Typed> cells = new LinkedHashSet<>();
    private final Map<String, String> newTypes = new HashMap<>();

    public CellEdit(Worked before, List<Typed> typed) {
        this.before = before;
        typed.forEach(cell -> cells.add(new Typed(cell.line, cell.input, PageEdit.tidy(cell.value))));
        if (cells.isEmpty()) {
            throw new InputException("the edit names no cell; select some");
        }
        cells.stream().filter(cell -> cell.input.equals(TYPE)).forEach(cell -> newTypes.put(cell.line, cell.value));
    }

    @Override
    public String label() {
        List<String> lines = cells.stream().map(Typed::line).distinct().toList();
        boolean removal = cells.stream().allMatch(cell -> cell.value.isEmpty());
        List<String> inputs = cells.stream()
                .filter(cell -> removal || !cell.value.isEmpty())
                .map(cell -> cell.input.replace(Column.ACCEPTED, "the acceptance of "))
                .distinct()
                .toList();
        return (removal ? "the removal of " : "")
                + (inputs.size() > 2 ? inputs.size() + " entries" : String.join(" and ", inputs)) + " on "
                + (lines.size() == 1 ? before.line(lines.get(0)).label() : lines.size() + " lines");
    }

    @Override
    public void writeTo(Draft draft) {
        forEachCell((cell, line) -> {
            InputHome home = new InputHome(draft, before, line);
            Predicate<GridLine> alike = other -> cells.contains(new Typed(other.id(), cell.input, cell.value));
            if (cell.value.isEmpty()) {
                home.clear(cell.input, alike);
                return;
            }
            meaning(cell, line, cell.value);
            home.set(
                    cell.input,
                    cell.input.equals(TYPE) ? before.type(cell.value).name() : cell.value,
                    alike);
            if (line.item().accepted().containsKey(cell.input)) {
                home.clear(Column.ACCEPTED + cell.input, alike);
            }
        });
    }

    /** What a value stands for, however it is spelt. */
    private Object meaning(Typed cell, GridLine line, Object value) {
        TypeCatalogue types = before.book().types();
        if (cell.input.equals(TYPE)) {
            PartType type = types.find(value.toString());
            if (type == null || type.name().equals(Item.ASSEMBLY)) {
                throw new InputException("there is no type of part " + Names.quote(value) + "; "
                        + Names.suggest(value.toString(), types.names(), "choose one from the list"));
            }
            return type.name();
        }
        if (cell.input.startsWith(Column.ACCEPTED)) {
            if (!types.inputNames().contains(cell.input.substring(Column.ACCEPTED.length()))) {
                throw new InputException(Names.quote(cell.input) + " names no input");
            }
            return Cells.reason(cell.input, value.toString());
        }
        PartType type = before.type(newTypes.getOrDefault(cell.line, line.part().type()));
        Map<String, Object> parsed = new HashMap<>();
        spec(type, cell.input)
                .split(value)
                .forEach((input, part) -> parsed.put(input, spec(type, input).parse(part)));
        return parsed;
    }

    private static InputSpec spec(PartType type, String input) {
        InputSpec spec = type.inputs().get(input);
        if (spec == null || spec.derived()) {
            throw new InputException(
                    type.name().isEmpty()
                            ? "it takes no " + Names.quote(input) + " until it has a type; give that first"
                            : "type " + type.name() + " has no input " + Names.quote(input) + "; leave the cell empty");
        }
        if (Cells.WORDING.contains(input)) {
            throw new InputException(input + " is the list's own wording; change it there");
        }
        return spec;
    }

    @Override
    public String verify(Worked after) {
        Set<String> kept = new LinkedHashSet<>();
        forEachCell((cell, line) -> {
            List<GridLine> heirs = line.designators().stream()
                    .flatMap(name -> after.linesWith(name).stream())
                    .filter(other -> other.pathFrom(0).equals(line.pathFrom(0))
                            && (other.id().equals(line.id())
                                    || !other.item().ref().equals(line.item().ref())))
                    .distinct()
                    .toList();
            for (GridLine heir : heirs) {
                Object now = given(heir.item(), cell.input);
                if (cell.value.isEmpty() && now != null) {
                    kept.add(cell.input + " of " + heir.label() + " stays, as it is given in " + source(heir, cell));
                } else if (!cell.value.isEmpty()
                        && (now == null || !meaning(cell, line, now).equals(meaning(cell, line, cell.value)))) {
                    throw new InputException(cell.input + " " + Names.quote(cell.value) + " would not reach the part: "
                            + whyNot(heir, cell, now));
                }
            }
        });
        return kept.stream()
                .findFirst()
                .map(first -> first + (kept.size() > 1 ? ", and so do " + (kept.size() - 1) + " more" : "")
                        + "; type a value to replace it")
                .orElse("");
    }

    private static String whyNot(GridLine line, Typed cell, @Nullable Object now) {
        if (!line.item().errors().isEmpty()) {
            return line.item().errors().get(0);
        }
        if (line.item().place().isEmpty()) {
            return "a rule adds this line; to change it, write it as a part in the project";
        }
        return now == null
                ? "a file of stresses cannot give it so; write it in another way, or in the parts list"
                : "it would be " + Names.quote(now) + ", from " + source(line, cell) + "; change it there";
    }

    private static String source(GridLine line, Typed cell) {
        return Summary.withoutFolders(
                line.item().inputPlaces().getOrDefault(cell.input, line.item().place()));
    }

    private static @Nullable Object given(Item item, String input) {
        if (input.equals(TYPE)) {
            return item.type().isEmpty() ? null : item.type();
        }
        return input.startsWith(Column.ACCEPTED)
                ? item.accepted().get(input.substring(Column.ACCEPTED.length()))
                : item.inputs().get(input);
    }

    /** Goes on past a fault, so that every bad cell of a pasted column is shown at once. */
    private void forEachCell(BiConsumer<Typed, GridLine> action) {
        List<CellFaults.AtCell> faults = new ArrayList<>();
        for (Typed cell : cells) {
            GridLine line = before.line(cell.line);
            try {
                action.accept(cell, line);
            } catch (InputException e) {
                faults.add(new CellFaults.AtCell(cell.line, cell.input, line.label() + ": " + e.getMessage()));
            }
        }
        if (!faults.isEmpty()) {
            throw new CellFaults(faults);
        }
    }
}
