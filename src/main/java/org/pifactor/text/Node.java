package org.pifactor.text;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pifactor.design.InputException;

/** A value of a JSON or YAML file that knows its line, so that every complaint about it has a place. */
public final class Node {
    private final String file;
    private final int line;
    private final @Nullable Object scalar;
    private final @Nullable List<Node> items;
    private final @Nullable Map<String, Node> fields;

    Node(
            String file,
            int line,
            @Nullable Object scalar,
            @Nullable List<Node> items,
            @Nullable Map<String, Node> fields) {
        this.file = file;
        this.line = line;
        this.scalar = scalar;
        this.items = items;
        this.fields = fields;
    }

    public static Node json(String file, String text) {
        return JsonNodes.parse(file, text);
    }

    /** Needs SnakeYAML, which is optional for embedders. */
    public static Node yaml(String file, String text) {
        return YamlNodes.parse(file, text);
    }

    public String file() {
        return file;
    }

    public int line() {
        return line;
    }

    public String place() {
        return file + ", line " + line;
    }

    public InputException error(String message) {
        return new InputException(place() + ": " + message);
    }

    public boolean isObject() {
        return fields != null;
    }

    public boolean isList() {
        return items != null;
    }

    public boolean isNumber() {
        return scalar instanceof BigDecimal;
    }

    public boolean isNull() {
        return scalar == null && items == null && fields == null;
    }

    public Map<String, Node> fields() {
        if (fields == null) {
            throw error("expected keys and values in { }, not " + this);
        }
        return fields;
    }

    public List<Node> items() {
        if (items == null) {
            throw error("expected a list in [ ], not " + this);
        }
        return items;
    }

    /** A String, a BigDecimal with the digits as written, or a Boolean. */
    public Object scalar() {
        if (scalar == null) {
            throw error("expected a text or a number, not " + this);
        }
        return scalar;
    }

    public String text() {
        return scalar().toString();
    }

    /** The texts of a list, or a single text as a list of one. */
    public List<String> texts() {
        if (items == null) {
            return List.of(text());
        }
        String[] texts = new String[items.size()];
        for (int i = 0; i < texts.length; i++) {
            texts[i] = items.get(i).text();
        }
        return List.of(texts);
    }

    /** Also takes a number that was saved as text. */
    public double number() {
        try {
            double number = (scalar instanceof BigDecimal exact
                            ? exact
                            : new BigDecimal(String.valueOf(scalar).strip()))
                    .doubleValue();
            if (Double.isFinite(number)) {
                return number;
            }
        } catch (NumberFormatException e) {
            // The same complaint as for one that is too large.
        }
        throw error("expected a finite number, not " + this);
    }

    public Optional<Node> find(String key) {
        Node node = fields().get(key);
        return node == null || node.isNull() ? Optional.empty() : Optional.of(node);
    }

    public Node get(String key) {
        Node node = fields().get(key);
        if (node == null || node.isNull()) {
            throw error(Names.quote(key) + " is missing; add it");
        }
        return node;
    }

    public String text(String key, String otherwise) {
        return find(key).map(Node::text).orElse(otherwise);
    }

    public double number(String key, double otherwise) {
        return find(key).map(Node::number).orElse(otherwise);
    }

    /** False if the key is absent. */
    public boolean flag(String key) {
        Node node = fields().get(key);
        if (node != null && !(node.scalar instanceof Boolean)) {
            throw node.error(Names.quote(key) + " must be true or false, not " + node);
        }
        return node != null && Boolean.TRUE.equals(node.scalar);
    }

    /** Empty if the key is absent. */
    public List<Node> items(String key) {
        return find(key).map(Node::items).orElse(List.of());
    }

    /** Empty if the key is absent. */
    public List<String> texts(String key) {
        return find(key).map(Node::texts).orElse(List.of());
    }

    /** For the files in which names ignore letter case. */
    public Node withLowerCaseKeys() {
        Map<String, Node> lower = new LinkedHashMap<>();
        fields().forEach((key, value) -> {
            if (lower.put(key.strip().toLowerCase(Locale.ROOT), value) != null) {
                throw value.error("the key " + Names.quote(key) + " appears twice; keep one");
            }
        });
        return holding(lower);
    }

    /** An object with these fields, at this node's place. */
    public Node holding(Map<String, Node> newFields) {
        return new Node(file, line, null, null, newFields);
    }

    /** This object with these fields laid over its own. */
    public Node with(Map<String, Node> changes) {
        Map<String, Node> merged = new LinkedHashMap<>(fields());
        merged.putAll(changes);
        return holding(merged);
    }

    /** A list of this node alone. */
    public Node inList() {
        return new Node(file, line, null, List.of(this), null);
    }

    /** Refuses any other key, so that a misspelt one is never ignored. A {@code note} is always allowed. */
    public Node only(Collection<String> keys) {
        fields().forEach((key, value) -> {
            if (!keys.contains(key) && !key.equals("note")) {
                throw value.error("unknown key " + Names.quote(key) + "; " + Names.suggest(key, keys));
            }
        });
        return this;
    }

    public Node only(String... keys) {
        return only(List.of(keys));
    }

    @Override
    public String toString() {
        if (scalar != null) {
            return Names.quote(scalar);
        }
        return isNull() ? "nothing" : isList() ? "a list" : "an object";
    }
}
