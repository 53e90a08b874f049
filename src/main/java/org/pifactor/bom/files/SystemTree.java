package org.pifactor.bom.files;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.pifactor.bom.words.Designators;
import org.pifactor.design.InputException;
import org.pifactor.design.Item;
import org.pifactor.text.Names;
import org.pifactor.text.Node;

/** Turns a system file's keys into items. A fault in one part stays with that part. */
public final class SystemTree {
    private static final int FORMAT = 1;

    /** The keys of an item that name other files, say how its list is read, or declare its nets. */
    static final List<String> FILE_KEYS =
            List.of("bom", "stresses", "library", "columns", "sheet", ProjectKeys.NETLIST, ProjectKeys.NETS);

    /** Adds to an item what its {@link #FILE_KEYS} name. */
    interface Includer {
        Item include(Item item, Map<String, Node> named);
    }

    /** Carries a fault in another file past the parts around it, as it spoils the whole design. */
    private static final class Unusable extends RuntimeException {
        private static final long serialVersionUID = 1;
        final InputException fault;

        Unusable(InputException fault) {
            super(fault);
            this.fault = fault;
        }
    }

    private final Includer includer;

    private SystemTree(Includer includer) {
        this.includer = includer;
    }

    /** A design that stands alone. A bare list stands for a system with only {@code parts}. */
    public static Item read(Node root) {
        ProjectKeys keys = new ProjectKeys(Optional.of(root));
        ProjectKeys.ALL.forEach(key -> keys.find(key).ifPresent(value -> refuse(key, value)));
        return read(
                root,
                (item, named) -> {
                    named.forEach(SystemTree::refuse);
                    return item;
                },
                key -> true);
    }

    private static void refuse(String key, Node value) {
        throw value.error(Names.quote(key) + " has no use here; put it in the project file");
    }

    /** The {@link ProjectKeys} at the top are left to the caller. */
    static Item read(Node root, Includer includer, Predicate<String> isInput) {
        SystemTree tree = new SystemTree(includer);
        Item.Builder system = Item.assembly("").place(root.file());
        try {
            if (root.isList()) {
                tree.addParts(system, root);
            } else {
                Set<String> seen = new HashSet<>();
                root.fields().forEach((key, value) -> tree.readTopKey(system, once(key, value, seen), value, isInput));
            }
        } catch (Unusable e) {
            throw e.fault;
        }
        return system.build();
    }

    private void readTopKey(Item.Builder system, String key, Node value, Predicate<String> isInput) {
        switch (key) {
            case "$schema" -> {}
            case "format" -> {
                if (value.number() != FORMAT) {
                    throw value.error("this pifactor reads system files of format " + FORMAT + "; use a newer one");
                }
            }
            case "strict" -> throw value.error("\"strict\" cannot be set in a system file; use the strict option");
            case "pack" ->
                throw value.error(
                        "unknown key \"pack\"; list built-in ones under \"packs\", and name any other among the packs to load");
            case "quantity", "type", "bom", "columns", "sheet" ->
                throw value.error(
                        "the top level takes no " + Names.quote(key) + "; put the item in a list under \"parts\"");
            case "parts" -> readKey(system, key, value);
            default -> {
                if (!ProjectKeys.ALL.contains(key)) {
                    ProjectKeys.meantBy(key).filter(meant -> !isInput.test(key)).ifPresent(meant -> {
                        throw value.error(
                                "unknown key " + Names.quote(key) + "; did you mean " + Names.quote(meant) + "?");
                    });
                    readKey(system, key, value);
                }
            }
        }
    }

    private void addParts(Item.Builder holder, Node list) {
        int number = 0;
        for (Node node : list.items()) {
            holder.add(part(node, ++number));
        }
    }

    private Item part(Node node, int number) {
        Item.Builder part = Item.part("#" + number).place(node.place());
        if (!node.isObject()) {
            return part.error("expected keys and values in { }, not " + node).build();
        }
        // On a plain part these keys are inputs, which a pack may declare.
        boolean holds = node.fields().keySet().stream()
                .map(Item::inputName)
                .anyMatch(key -> key.equals("bom") || key.equals("parts"));
        Set<String> seen = new HashSet<>();
        Map<String, Node> named = new LinkedHashMap<>();
        node.fields().forEach((written, value) -> {
            try {
                String key = once(written, value, seen);
                if (holds && key.equals("net")) {
                    throw value.error("unknown key; did you mean \"nets\"?");
                }
                if (!holds || !FILE_KEYS.contains(key)) {
                    readKey(part, key, value);
                } else if (!value.isNull()) {
                    named.put(key, value);
                }
            } catch (InputException e) {
                part.error(written + ": " + complaint(e, value));
            }
        });
        Item item = seen.contains("quantity") ? part.build() : counted(part.build());
        try {
            return named.isEmpty() ? item : includer.include(item, named);
        } catch (InputException e) {
            throw new Unusable(e);
        }
    }

    /** A ref here is only a name, though in a parts list it would be counted. */
    private static Item counted(Item part) {
        Designators refs = Designators.parse(part.ref(), 1);
        int count = refs.names().size();
        return count > 1 && (refs.fromRanges() > 0 || part.ref().matches("(?s).*\\d,.*"))
                ? part.toBuilder()
                        .warn("the ref names " + count + " parts, but one is counted; give its quantity")
                        .build()
                : part;
    }

    /** The finding has the part's place already. */
    private static String complaint(InputException e, Node node) {
        return String.valueOf(e.getMessage()).replace(node.place() + ": ", "");
    }

    private static String once(String key, Node value, Set<String> seen) {
        String name = Item.inputName(key);
        if (!seen.add(name)) {
            throw value.error("the key " + Names.quote(name) + " appears twice; keep one");
        }
        return name;
    }

    private void readKey(Item.Builder item, String key, Node value) {
        if (value.isNull()) {
            return;
        }
        switch (key) {
            case "ref" -> item.ref(String.join(", ", value.texts()));
            case "type" -> item.type(value.text());
            case "quantity" -> item.quantity(quantity(value));
            case "parts" -> addParts(item, value);
            case "set" -> value.fields().forEach((input, setting) -> addSetting(item, input, setting));
            case "accepted" -> value.fields().forEach((input, reason) -> addAccepted(item, input, reason));
            case "override" -> value.fields().forEach((factor, override) -> addOverride(item, factor, override));
            default -> item.with(key, plain(value));
        }
    }

    private static void addSetting(Item.Builder item, String key, Node value) {
        if (value.isObject()) {
            value.fields().forEach((input, setting) -> item.set(key + "." + input, plain(setting)));
        } else {
            item.set(key, plain(value));
        }
    }

    private static void addAccepted(Item.Builder item, String key, Node reason) {
        if (reason.isObject()) {
            reason.fields().forEach((input, inner) -> addAccepted(item, key + "." + input, inner));
        } else if (reason.isNull() || !(reason.scalar() instanceof String text) || text.isBlank()) {
            throw reason.error("accepted " + Names.quote(key) + " needs a reason in words, not " + reason
                    + "; to give the input a value, use `set`");
        } else {
            item.accept(key, text);
        }
    }

    private static void addOverride(Item.Builder item, String factor, Node override) {
        if (!override.isObject()) {
            throw override.error(
                    "write the override as " + Names.quote(factor) + ": {\"value\": 1, \"reason\": \"...\"}");
        }
        Node folded = override.withLowerCaseKeys().only("value", "reason");
        item.override(factor, folded.get("value").number(), folded.text("reason", ""));
    }

    private static long quantity(Node value) {
        try {
            long quantity = new BigDecimal(value.text().strip()).longValueExact();
            if (quantity >= 0 && quantity <= Item.MAX_QUANTITY) {
                return quantity;
            }
        } catch (NumberFormatException | ArithmeticException e) {
            // The same complaint as for one out of range.
        }
        throw value.error(value + " must be a whole number from 0 to " + Item.MAX_QUANTITY);
    }

    private static Object plain(Node value) {
        return value.isList() ? value.texts() : value.scalar();
    }
}
