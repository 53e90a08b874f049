package org.pifactor.workbench.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pifactor.bom.columns.Document;
import org.pifactor.bom.files.ProjectFolder;
import org.pifactor.bom.rows.Source;
import org.pifactor.design.Item;
import org.pifactor.text.Node;

/** The project file's own keys, and where in it each assembly and part is written. */
public final class ProjectOutline {
    private static final String PARTS = "parts";
    private static final List<String> FILE_KEYS =
            List.of("bom", "netlist", "stresses", "library", "mission", "waivers");

    /**
     * The top, or an item that is written in the project file.
     *
     * @param at the keys and indexes that lead to it
     */
    public record Written(List<Object> at, Node node) {
        /** How many items lie around what it holds. */
        public int depth() {
            return at.size() / 2;
        }

        public Optional<Node> find(String key) {
            return node.fields().entrySet().stream()
                    .filter(field -> Item.inputName(field.getKey()).equals(key)
                            && !field.getValue().isNull())
                    .map(Map.Entry::getValue)
                    .findFirst();
        }

        /** The plain values of a key that has one, or a list of them. */
        public List<Node> all(String key) {
            return find(key).map(value -> value.isList() ? value.items() : List.of(value)).orElse(List.of()).stream()
                    .filter(value -> !value.isObject() && !value.isList() && !value.isNull())
                    .toList();
        }

        public String text(String key) {
            return all(key).stream().map(Node::text).collect(Collectors.joining(", "));
        }
    }

    private final Path file;
    private final Written top;
    private final Map<List<Object>, Map<List<String>, List<Written>>> inside = new ConcurrentHashMap<>();

    /** {@code unsaved} is read in place of the file, if it is given. */
    public ProjectOutline(Path file, @Nullable String unsaved) {
        this.file = file;
        Node root = Document.tree(unsaved == null ? Source.opened(file) : Source.holding(file, unsaved));
        if (!root.isObject()) {
            throw root.error("a project has keys at its top; put the list under `parts`");
        }
        top = new Written(List.of(), root);
    }

    public Path file() {
        return file;
    }

    public Written top() {
        return top;
    }

    /** The top, then as many of these nested items as are written in this file. */
    public List<Written> chain(List<Item> items) {
        List<Written> chain = new ArrayList<>(List.of(top));
        for (Item item : items) {
            List<Written> found =
                    children(chain.get(chain.size() - 1)).getOrDefault(List.of(item.place(), item.ref()), List.of());
            if (found.size() != 1) {
                break;
            }
            chain.add(found.get(0));
        }
        return chain;
    }

    /** By place and ref. */
    private Map<List<String>, List<Written>> children(Written holder) {
        return inside.computeIfAbsent(holder.at, at -> {
            Map<List<String>, List<Written>> children = new HashMap<>();
            List<Node> nodes =
                    holder.find(PARTS).filter(Node::isList).map(Node::items).orElse(List.of());
            for (int i = 0; i < nodes.size(); i++) {
                if (nodes.get(i).isObject()) {
                    Written child = new Written(
                            Stream.concat(at.stream(), Stream.of(PARTS, i)).toList(), nodes.get(i));
                    String ref =
                            child.find("ref").isPresent() ? child.text("ref").strip() : "#" + (i + 1);
                    children.computeIfAbsent(List.of(child.node.place(), ref), key -> new ArrayList<>())
                            .add(child);
                }
            }
            return children;
        });
    }

    /** Each file that the project names, as often as it names it. */
    public List<Path> namedFiles() {
        List<Path> files = new ArrayList<>();
        addFiles(top, files);
        return files;
    }

    private void addFiles(Written holder, List<Path> files) {
        FILE_KEYS.forEach(key -> holder.all(key).forEach(name -> files.add(ProjectFolder.beside(file, name))));
        children(holder).values().forEach(alike -> alike.forEach(child -> addFiles(child, files)));
    }
}
