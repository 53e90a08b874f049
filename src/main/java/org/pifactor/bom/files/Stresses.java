package org.pifactor.bom.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pifactor.bom.parts.Cells;
import org.pifactor.bom.rows.Limits;
import org.pifactor.bom.words.CellText;
import org.pifactor.bom.words.Designators;
import org.pifactor.design.InputException;
import org.pifactor.design.Item;
import org.pifactor.text.Names;

/** Inputs from a second file, by designator, so that they outlive each export of the BOM. */
final class Stresses {
    private static final int NAMED = 20;

    /** By designator or path, in the form of {@link Designators#key}. */
    private final Map<String, List<Item>> entries = new LinkedHashMap<>();

    private final Map<String, Set<String>> pathsMatched = new HashMap<>();

    private Stresses() {}

    static Item apply(SideFile file, Item design) {
        Stresses stresses = new Stresses();
        file.entries().forEach(stresses::add);
        Item.Builder system = design.toBuilder().parts(stresses.applyInside(design, ""));
        file.warnings().forEach(system::warn);
        if (stresses.entries.isEmpty()) {
            system.warn(file.name() + " gives no inputs; fill in columns such as power or voltage");
        }
        List<String> unmatched = new ArrayList<>(stresses.entries.keySet());
        unmatched.removeAll(stresses.pathsMatched.keySet());
        if (!unmatched.isEmpty()) {
            system.warn(file.name() + " has inputs for " + some(unmatched)
                    + ", which the design lacks; check the designators");
        }
        List<String> shared = stresses.entries.keySet().stream()
                .filter(key -> stresses.pathsMatched.getOrDefault(key, Set.of()).size() > 1)
                .toList();
        if (!shared.isEmpty()) {
            system.warn(file.name() + " names " + some(shared) + ", found in several assemblies, and all of them take"
                    + " the inputs; write a path such as A1/R1 to pick one");
        }
        return system.build();
    }

    private static String some(List<String> names) {
        return String.join(", ", names.subList(0, Math.min(NAMED, names.size())))
                + (names.size() > NAMED ? " and " + (names.size() - NAMED) + " more" : "");
    }

    private void add(SideFile.SideEntry entry) {
        Item item = entry.item();
        boolean typed = !item.type().isEmpty() && !item.isAssembly();
        if (Cells.WORDING.containsAll(item.inputs().keySet())
                && !typed
                && !Cells.OWN_LINE.equals(item.inputs().get(Cells.NOTES))
                && item.errors().isEmpty()
                && item.overrides().isEmpty()
                && item.settings().isEmpty()
                && item.accepted().isEmpty()) {
            return;
        }
        for (String piece : entry.keys().get(0).split("[,;]", -1)) {
            int slash = piece.lastIndexOf('/') + 1;
            Designators designators = Designators.parse(CellText.tidy(piece.substring(slash)));
            if (!designators.problem().isEmpty()) {
                throw new InputException(item.place() + ": " + designators.problem());
            }
            for (String name : designators.names()) {
                String key =
                        Designators.key(entry.path() + piece.substring(0, slash).strip() + name);
                List<Item> known = entries.computeIfAbsent(key, absent -> new ArrayList<>(1));
                known.forEach(earlier -> refuseConflict(key, earlier, item));
                known.add(item);
            }
            if (entries.size() > Limits.DESIGNATORS_FROM_RANGES) {
                throw Limits.exceeded(item.place(), Limits.DESIGNATORS_FROM_RANGES, "designators", "split the file");
            }
        }
    }

    private static void refuseConflict(String key, Item earlier, Item later) {
        later.inputs().forEach((name, value) -> {
            Object other = earlier.inputs().get(name);
            if (other != null && !other.equals(value) && !Cells.WORDING.contains(name)) {
                throw new InputException(later.place() + ": " + key + " has " + name + " " + Names.quote(value)
                        + ", but " + Names.quote(other) + " at " + earlier.place() + "; keep one");
            }
        });
    }

    private List<Item> applyInside(Item holder, String path) {
        List<Item> parts = new ArrayList<>(holder.parts().size());
        for (Item part : holder.parts()) {
            Item whole = part.parts().isEmpty()
                    ? part
                    : part.toBuilder()
                            .parts(applyInside(part, path + part.ref() + "/"))
                            .build();
            apply(whole, path, parts);
        }
        return parts;
    }

    /** A line is split where its designators have different entries. */
    private void apply(Item item, String path, List<Item> into) {
        List<String> names = Designators.parse(item.ref(), item.quantity()).names();
        Map<List<Item>, List<String>> groups = new LinkedHashMap<>();
        for (String name : names) {
            groups.computeIfAbsent(entriesFor(path, name), key -> new ArrayList<>())
                    .add(name);
        }
        if (groups.size() <= 1) {
            into.add(
                    groups.isEmpty()
                            ? item
                            : with(item, groups.keySet().iterator().next()));
        } else if (item.quantity() % names.size() != 0 || item.input("required").isPresent()) {
            into.add(item.toBuilder()
                    .error("the stresses differ among these designators, but the line cannot be split; make its"
                            + " quantity agree with them, or give them all the same stresses")
                    .build());
        } else {
            long each = item.quantity() / names.size();
            groups.forEach((own, members) ->
                    into.add(with(item.at(String.join(", ", members), each * members.size(), item.place()), own)));
        }
    }

    /** An entry by path comes last, and so wins over one by designator alone. */
    private List<Item> entriesFor(String path, String name) {
        List<Item> found = new ArrayList<>();
        for (String key : new LinkedHashSet<>(List.of(Designators.key(name), Designators.key(path + name)))) {
            List<Item> own = entries.get(key);
            if (own != null) {
                found.addAll(own);
                pathsMatched
                        .computeIfAbsent(key, absent -> new LinkedHashSet<>())
                        .add(path);
            }
        }
        return found;
    }

    private static Item with(Item item, List<Item> entries) {
        if (entries.isEmpty()) {
            return item;
        }
        Item.Builder changed = item.toBuilder();
        for (Item entry : entries) {
            if (!entry.type().isEmpty()) {
                changed.type(entry.type());
            }
            entry.inputs().forEach((name, value) -> {
                String own = item.inputs().getOrDefault(name, "").toString();
                boolean differs = !own.isEmpty() && !own.equalsIgnoreCase(value.toString());
                if (!Cells.WORDING.contains(name)) {
                    // It goes last, which tells TypedColumns that it is the later.
                    changed.without(name).with(name, value, entry.place());
                    if (differs) {
                        changed.note(name + " " + Names.quote(own) + " is replaced by " + Names.quote(value) + " from "
                                + entry.place());
                    }
                } else if (differs && (name.equals("part_number") || name.equals("value"))) {
                    changed.warn("the inputs at " + entry.place() + " were written for the " + name + " "
                            + Names.quote(value) + ", which is now " + Names.quote(own)
                            + "; check that they still hold");
                }
            });
            entry.settings().forEach(changed::set);
            entry.accepted().forEach(changed::accept);
            entry.overrides()
                    .forEach((factor, override) -> changed.override(factor, override.value(), override.reason()));
            entry.errors().forEach(error -> changed.error(entry.place() + ": " + error));
        }
        return changed.build();
    }
}
