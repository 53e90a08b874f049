package org.pifactor.bom.boards;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.pifactor.bom.words.Designators;
import org.pifactor.bom.words.Words;
import org.pifactor.design.Item;
import org.pifactor.design.Netlist;
import org.pifactor.design.Netlist.Fitted;
import org.pifactor.text.Names;

/** Gives a parts list the netlist of a design file, and each line what the file knows of its pads. */
public final class Connections {
    /** The heading under which a file's schematic sheets can be had for subtotals. */
    public static final String SHEET = Placement.SHEET;

    private static final String FITTED = "fitted";
    private static final int NAMED = 200;

    /** A designator as the list spells it. */
    private record Listed(String name, boolean fitted) {}

    /** What the file adds to a line. Designators that differ in it cannot share one. */
    private record Extras(Map<String, Object> inputs, String sheet) {
        static final Extras NONE = new Extras(Map.of(), "");
    }

    private final BoardFile file;
    private final String name;
    private final Map<String, List<Placement>> inFile = new HashMap<>();
    private final Map<String, List<Listed>> inList = new LinkedHashMap<>();

    /** {@code name} is what a report calls the file. */
    private Connections(BoardFile file, String name) {
        this.file = file;
        this.name = name;
        file.components.forEach(part ->
                inFile.computeIfAbsent(key(part.ref), key -> new ArrayList<>(1)).add(part));
    }

    /** For a list that was read from the file itself, so that each line is one component. */
    public static Item ofOwnList(Item list, BoardFile file, String name) {
        Connections connections = new Connections(file, name);
        Map<String, Placement> byPlace = new HashMap<>();
        file.components.forEach(part -> byPlace.put(file.name() + ", row " + part.line, part));
        Map<Placement, Fitted> fitted = new HashMap<>();
        Set<String> excluded = new LinkedHashSet<>();
        List<Item> lines = new ArrayList<>();
        for (Item line : list.parts()) {
            Placement part = byPlace.get(line.place());
            if (part == null) {
                lines.add(line);
                continue;
            }
            boolean drawing = file.hasCopper && part.isDrawing() && line.type().isEmpty();
            boolean leftOut = part.isLeftOut() && !drawing;
            fitted.put(part, !isFitted(line) ? Fitted.NO : leftOut ? Fitted.UNKNOWN : Fitted.YES);
            Item whole = connections.with(line, connections.extras(part, false), "");
            if (drawing) {
                whole = whole.toBuilder().type(Item.NOT_A_PART).build();
            } else if (leftOut && isFitted(line)) {
                excluded.add(line.ref());
                whole = whole.toBuilder().with(FITTED, false).build();
            }
            lines.add(whole);
        }
        Item.Builder design = list.toBuilder().parts(lines);
        file.warnings.forEach(design::warn);
        tell(
                design::warn,
                "taken as not fitted, as the file leaves them out of its BOM or gives them no designator: ",
                excluded,
                "; to count one, give it `fitted` among the stresses");
        if (!file.hasCopper && file.nets.isEmpty()) {
            return design.build();
        }
        return design.netlist(connections.netlist(file.components.stream()
                        .map(part -> part.component(
                                part.ref,
                                fitted.getOrDefault(part, Fitted.UNKNOWN),
                                connections.isAmbiguous(connections.key(part.ref))))
                        .toList()))
                .build();
    }

    /**
     * For a list from another file, whose lines are found by designator.
     *
     * @param sheetLabel the label under which lines get their schematic sheet; empty for none
     */
    public static Item beside(Item list, BoardFile file, String name, String sheetLabel) {
        Connections connections = new Connections(file, name);
        connections.gather(list);
        Item.Builder design = list.toBuilder().parts(connections.inside(list, sheetLabel));
        list.netlist().ifPresent(own -> design.note("the connections of " + own.source() + " are replaced"));
        file.warnings.forEach(warning -> design.warn(name + ": " + warning));
        connections.tellOfMatches(design);
        return design.netlist(connections.netlist(
                        file.components.stream().map(connections::component).toList()))
                .build();
    }

    public static boolean hasSheets(BoardFile file) {
        return file.components.stream().anyMatch(part -> part.fields.containsKey(SHEET));
    }

    private Netlist netlist(List<Netlist.Component> components) {
        return new Netlist(name, file.nets, components, file.counts());
    }

    /** The form in which the file would have a designator. */
    private String key(String ref) {
        return Designators.key(
                ref.substring(0, Math.min(ref.length(), file.longestRef)).strip());
    }

    private static boolean isFitted(Item line) {
        return line.quantity() > 0
                && !Words.NO.contains(Words.lower(line.input(FITTED).orElse("").toString()));
    }

    private static List<String> names(Item line) {
        return line.ref().startsWith("#") || line.isAssembly()
                ? List.of()
                : Designators.parse(line.ref(), line.quantity()).names();
    }

    /** An assembly with a netlist of its own is another board. */
    private static boolean isOnThisBoard(Item item) {
        return item.isAssembly() && item.netlist().isEmpty();
    }

    private void gather(Item holder) {
        for (Item line : holder.parts()) {
            if (isOnThisBoard(line)) {
                gather(line);
            }
            for (String ref : names(line)) {
                inList.computeIfAbsent(key(ref), key -> new ArrayList<>(1))
                        .add(new Listed(ref, isFitted(line) && isFitted(holder)));
            }
        }
    }

    private boolean isAmbiguous(String key) {
        List<Placement> parts = inFile.getOrDefault(key, List.of());
        return parts.size() > 1
                || (parts.size() == 1
                        && (parts.get(0).merged
                                || inList.getOrDefault(key, List.of()).size() > 1));
    }

    private Netlist.Component component(Placement part) {
        List<Listed> listed = inList.getOrDefault(key(part.ref), List.of());
        Fitted fitted =
                listed.isEmpty() ? Fitted.UNKNOWN : listed.stream().anyMatch(Listed::fitted) ? Fitted.YES : Fitted.NO;
        return part.component(listed.size() == 1 ? listed.get(0).name : part.ref, fitted, isAmbiguous(key(part.ref)));
    }

    private List<Item> inside(Item holder, String sheetLabel) {
        List<Item> lines = new ArrayList<>();
        for (Item line : holder.parts()) {
            if (isOnThisBoard(line)) {
                lines.add(line.toBuilder().parts(inside(line, sheetLabel)).build());
                continue;
            }
            List<String> names = names(line);
            boolean bySheet = !sheetLabel.isEmpty() && !line.labels().containsKey(sheetLabel);
            Map<Extras, List<String>> groups = new LinkedHashMap<>();
            for (String ref : names) {
                Extras extras = only(ref).map(part -> extras(part, bySheet)).orElse(Extras.NONE);
                groups.computeIfAbsent(extras, key -> new ArrayList<>()).add(ref);
            }
            if (groups.size() == 1) {
                lines.add(with(line, groups.keySet().iterator().next(), sheetLabel));
            } else if (groups.isEmpty()
                    || line.quantity() % names.size() != 0
                    || line.input("required").isPresent()) {
                lines.add(line);
            } else {
                long each = line.quantity() / names.size();
                groups.forEach((extras, refs) -> lines.add(
                        with(line.at(String.join(", ", refs), each * refs.size(), line.place()), extras, sheetLabel)));
            }
        }
        return lines;
    }

    private Optional<Placement> only(String ref) {
        return isAmbiguous(key(ref))
                ? Optional.empty()
                : inFile.getOrDefault(key(ref), List.of()).stream().findFirst();
    }

    /** Rules say what becomes of these counts. */
    private Extras extras(Placement part, boolean bySheet) {
        Map<String, Object> inputs = new LinkedHashMap<>();
        if (file.hasCopper && part.pinCount() > 0) {
            inputs.put("board_pins", part.pinCount());
            if (part.surfaceJoints() > 0 || part.hasLeads()) {
                inputs.put("board_surface_pins", part.surfaceJoints());
            }
        }
        return new Extras(inputs, bySheet ? part.field(SHEET) : "");
    }

    private Item with(Item line, Extras extras, String sheetLabel) {
        if (extras.equals(Extras.NONE)) {
            return line;
        }
        Item.Builder changed = line.toBuilder();
        extras.inputs.forEach((input, count) -> changed.with(input, count, name));
        return (extras.sheet.isEmpty() ? changed : changed.label(sheetLabel, extras.sheet)).build();
    }

    private void tellOfMatches(Item.Builder design) {
        List<String> notInFile = new ArrayList<>();
        List<String> disputed = new ArrayList<>();
        Set<String> ambiguous = new LinkedHashSet<>();
        inList.forEach((key, listed) -> listed.forEach(ref -> {
            if (!inFile.containsKey(key)) {
                notInFile.add(ref.name);
            } else if (isAmbiguous(key)) {
                ambiguous.add(ref.name);
            } else if (ref.fitted
                    && only(ref.name).filter(Placement::isMarkedUnfitted).isPresent()) {
                disputed.add(ref.name);
            }
        }));
        List<String> notInList = file.components.stream()
                .map(part -> part.ref)
                .filter(ref -> !ref.isEmpty() && !inList.containsKey(key(ref)))
                .distinct()
                .sorted(Comparator.comparing(Designators::letters)
                        .thenComparingInt(String::length)
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
        design.note("connections from " + name + ": " + file.components.size() + " components and " + file.nets.size()
                + " nets");
        tell(
                design::warn,
                name + " lacks " + notInFile.size() + " of the list's designators, so they have no connections: ",
                notInFile,
                "; check that both files are of one revision");
        tell(
                design::warn,
                "the list lacks " + notInList.size() + " of the designators in " + name + ", so they have no rate: ",
                notInList,
                "; add any that is a fitted part");
        tell(
                design::warn,
                "each of these designators stands for several parts"
                        + (file.hasValues ? "" : " once it is cut to " + file.longestRef + " characters")
                        + ", so " + name + " gives them nothing: ",
                ambiguous,
                "; rename them, or give their stresses");
        tell(
                design::warn,
                name + " marks these as not fitted, but the list has them, and is followed: ",
                disputed,
                "; mend the one that is wrong");
    }

    private static void tell(Consumer<String> warn, String before, Collection<String> refs, String after) {
        if (!refs.isEmpty()) {
            warn.accept(before + Names.some(refs, NAMED) + after);
        }
    }
}
