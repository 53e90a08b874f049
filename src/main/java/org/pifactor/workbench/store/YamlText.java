package org.pifactor.workbench.store;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.pifactor.design.InputException;
import org.pifactor.design.Item;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.CollectionNode;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** Changes keys of a YAML or JSON text where they stand, so that comments, order and spelling stay as they were. */
public final class YamlText {
    /** The one group whose keys are no inputs, so that a dash in them differs from an underscore. */
    public static final String NETS = "nets";

    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final String PARTS = "parts";
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,15})(\\.\\d{1,15})?");
    private static final Pattern PLAIN = Pattern.compile(
            "(?!(?i:true|false|null)$)[\\p{L}\\p{N}_](?:[\\p{L}\\p{N}_./;()%°+ -]*[\\p{L}\\p{N}_.)%])?");

    /** What to do with a key. */
    public enum Action {
        SET,
        REMOVE,
        /** Adds to a list, making one of a single value. */
        APPEND
    }

    /**
     * A change to one key.
     *
     * @param at the keys and list indexes that lead to a mapping
     * @param group if not empty, the key lies in this mapping inside that one, which is made if it is missing
     */
    public record KeyChange(List<Object> at, String group, String key, Action action, String value) {
        /** An empty value removes the key. */
        public static KeyChange of(List<Object> at, String group, String key, String value) {
            return new KeyChange(at, group, key, value.isEmpty() ? Action.REMOVE : Action.SET, value);
        }
    }

    private record Splice(int start, int end, String text) {}

    private final String file;
    private final String mark;
    private final String text;
    private final boolean json;
    private final String lineEnd;
    private final Node root;
    /** The parser counts code points, and a string chars. */
    private final int[] offsets;

    public YamlText(String file, String whole) {
        this.file = file;
        mark = whole.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
        text = whole.substring(mark.length());
        json = text.stripLeading().startsWith("{");
        lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
        offsets = new int[text.codePointCount(0, text.length()) + 1];
        for (int i = 1; i < offsets.length; i++) {
            offsets[i] = text.offsetByCodePoints(offsets[i - 1], 1);
        }
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        options.setMaxAliasesForCollections(Integer.MAX_VALUE);
        options.setNestingDepthLimit(250);
        try {
            // JSON may be indented with tabs, which YAML forbids.
            root = new Yaml(options).compose(new StringReader(json ? text.replace('\t', ' ') : text));
        } catch (YAMLException e) {
            throw new InputException(file + ": it cannot be changed in place, as it is not plain YAML or JSON", e);
        }
    }

    /** Whether a change to this mapping changes nothing else: no alias repeats it, or anything around it. */
    public boolean isOwn(List<Object> at) {
        return mapping(at).isPresent();
    }

    /** The whole text, with these changes. */
    public String with(List<KeyChange> changes) {
        // Two changes to one mapping could overlap, so the second waits for the text that the first makes.
        Set<List<Object>> touched = new HashSet<>();
        List<KeyChange> later = new ArrayList<>();
        List<Splice> splices = new ArrayList<>();
        for (KeyChange change : changes) {
            if (touched.contains(change.at)) {
                later.add(change);
                continue;
            }
            splice(mapping(change.at).orElseThrow(this::aliased), change).ifPresent(splice -> {
                touched.add(change.at);
                splices.add(splice);
            });
        }
        // Where a mapping and the one around it end together, the inner one's new key goes first.
        splices.sort(Comparator.comparingInt(Splice::start)
                .thenComparingInt(splice -> splice.text.stripLeading().length() - splice.text.length()));
        StringBuilder changed = new StringBuilder(mark);
        int done = 0;
        for (Splice splice : splices) {
            changed.append(text, done, splice.start).append(splice.text);
            done = splice.end;
        }
        String result = changed.append(text, done, text.length()).toString();
        return later.isEmpty() ? result : new YamlText(file, result).with(later);
    }

    private InputException aliased() {
        return new InputException(
                file + ": an anchor shares that value with other places; write it out, or change it in an editor");
    }

    private Optional<MappingNode> mapping(List<Object> at) {
        Node node = root;
        for (Object step : at) {
            node = node instanceof SequenceNode list && step instanceof Integer index
                    ? list.getValue().get(index)
                    : node instanceof MappingNode map
                            ? entry(map, step.toString())
                                    .map(NodeTuple::getValueNode)
                                    .orElse(null)
                            : null;
            if (node == null || node.getAnchor() != null) {
                return Optional.empty();
            }
        }
        return node instanceof MappingNode map ? Optional.of(map) : Optional.empty();
    }

    private static Optional<NodeTuple> entry(MappingNode map, String key) {
        return entry(map, written -> Item.inputName(written).equals(Item.inputName(key)));
    }

    private static Optional<NodeTuple> entry(MappingNode map, Predicate<String> isKey) {
        return map.getValue().stream()
                .filter(entry -> entry.getKeyNode() instanceof ScalarNode name && isKey.test(name.getValue()))
                .findFirst();
    }

    private Optional<Splice> splice(MappingNode map, KeyChange change) {
        return splice(map, entry(map, change.group.isEmpty() ? change.key : change.group), change);
    }

    private Optional<Splice> splice(MappingNode map, Optional<NodeTuple> found, KeyChange change) {
        Node value = found.map(NodeTuple::getValueNode).orElse(null);
        if (value != null && value.getAnchor() != null) {
            throw aliased();
        }
        if (!change.group.isEmpty() && value instanceof MappingNode inner) {
            return splice(
                    inner,
                    change.group.equals(NETS) ? entry(inner, change.key::equalsIgnoreCase) : entry(inner, change.key),
                    new KeyChange(change.at, "", change.key, change.action, change.value));
        }
        if (change.action == Action.REMOVE) {
            return found.filter(entry -> change.group.isEmpty()).map(entry -> removal(map, entry));
        }
        String written = scalar(change.value);
        if (!change.group.isEmpty()) {
            String inner = quoted(change.key) + ": " + written;
            written = isFlow(map) ? "{" + inner + "}" : lineEnd + indent(map) + "  " + inner;
        }
        if (value == null) {
            String key = quoted(change.group.isEmpty() ? change.key : change.group);
            return Optional.of(addition(map, key + (written.startsWith(lineEnd) ? ":" : ": ") + written));
        }
        if (change.action == Action.APPEND && !value.getTag().equals(Tag.NULL)) {
            return Optional.of(appended(value, written));
        }
        return Optional.of(replacement(found.orElseThrow(), written));
    }

    private Splice replacement(NodeTuple entry, String written) {
        Node value = entry.getValueNode();
        if (start(value) == end(value) && written.startsWith(lineEnd)) {
            return insertion(endOfLine(start(value)), written);
        }
        boolean ownPlace = value instanceof ScalarNode && start(value) < end(value) && !written.startsWith(lineEnd);
        return ownPlace
                ? new Splice(start(value), end(value), written)
                : new Splice(end(entry.getKeyNode()), end(value), (written.startsWith(lineEnd) ? ":" : ": ") + written);
    }

    private Splice appended(Node value, String written) {
        if (!(value instanceof SequenceNode list)) {
            return new Splice(
                    start(value), end(value), "[" + scalar(((ScalarNode) value).getValue()) + ", " + written + "]");
        }
        if (list.getValue().isEmpty()) {
            return insertion(start(list) + 1, written);
        }
        int end = end(list.getValue().get(list.getValue().size() - 1));
        return isFlow(list)
                ? insertion(end, ", " + written)
                : insertion(
                        endOfLine(end), lineEnd + " ".repeat(list.getStartMark().getColumn()) + "- " + written);
    }

    /** A new key follows the last plain value before any list of parts, where a reader will see it. */
    private Splice addition(MappingNode map, String written) {
        List<NodeTuple> entries = map.getValue();
        if (entries.isEmpty()) {
            return insertion(start(map) + 1, written);
        }
        int parts = entry(map, PARTS).map(entries::indexOf).orElse(0);
        List<NodeTuple> head = entries.subList(0, parts > 0 ? parts : entries.size());
        NodeTuple before = head.stream()
                .filter(entry -> entry.getValueNode() instanceof ScalarNode value && start(value) < end(value))
                .reduce((earlier, later) -> later)
                .orElse(head.get(head.size() - 1));
        if (!isFlow(map)) {
            return insertion(endOfLine(end(before)), lineEnd + indent(map) + written);
        }
        String lead = lead(before.getKeyNode());
        return insertion(end(before), "," + (lead.isBlank() ? lineEnd + lead : " ") + written);
    }

    private Splice removal(MappingNode map, NodeTuple entry) {
        List<NodeTuple> entries = map.getValue();
        int index = entries.indexOf(entry);
        int start = start(entry.getKeyNode());
        if (isFlow(map)) {
            return index > 0
                    ? new Splice(end(entries.get(index - 1)), end(entry), "")
                    : new Splice(
                            start, entries.size() > 1 ? start(entries.get(1).getKeyNode()) : end(entry), "");
        }
        String lead = lead(entry.getKeyNode());
        String rest = text.substring(end(entry), endOfLine(end(entry)));
        if (!lead.isBlank() || !rest.isBlank() || start == lead.length()) {
            // The line holds more, such as a dash or a comment. A key with no value gives nothing.
            return new Splice(end(entry.getKeyNode()), end(entry), ":");
        }
        int lineStart = start - lead.length();
        return new Splice(lineStart - (text.startsWith("\r\n", lineStart - 2) ? 2 : 1), endOfLine(end(entry)), "");
    }

    private static Splice insertion(int at, String written) {
        return new Splice(at, at, written);
    }

    private String scalar(String value) {
        return NUMBER.matcher(value).matches() ? value : quoted(value);
    }

    private String quoted(String value) {
        return !json && PLAIN.matcher(value).matches()
                ? value
                : "\"" + new String(JsonStringEncoder.getInstance().quoteAsString(value)) + "\"";
    }

    private static boolean isFlow(CollectionNode<?> node) {
        return node.getFlowStyle() == DumperOptions.FlowStyle.FLOW;
    }

    private static String indent(MappingNode map) {
        return " ".repeat(map.getValue().get(0).getKeyNode().getStartMark().getColumn());
    }

    /** What stands before the node on its line. */
    private String lead(Node node) {
        return text.substring(text.lastIndexOf('\n', start(node) - 1) + 1, start(node));
    }

    private int endOfLine(int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
            at++;
        }
        return at;
    }

    private int start(Node node) {
        return offsets[node.getStartMark().getIndex()];
    }

    /** An alias has the marks of its anchor, which lies earlier, so it is looked for after its key. */
    private int end(NodeTuple entry) {
        int key = end(entry.getKeyNode());
        return start(entry.getValueNode()) < key ? endOfAlias(key, entry.getValueNode()) : end(entry.getValueNode());
    }

    private int endOfAlias(int from, Node node) {
        String alias = "*" + node.getAnchor();
        return text.indexOf(alias, from) + alias.length();
    }

    /** The parser's own end of a block takes in the comments and blank lines that follow it. */
    private int end(Node node) {
        if (node instanceof MappingNode map && !isFlow(map)) {
            return end(map.getValue().get(map.getValue().size() - 1));
        }
        if (node instanceof SequenceNode list && !isFlow(list)) {
            int end = start(list);
            for (Node item : list.getValue()) {
                end = start(item) < end ? endOfAlias(end, item) : end(item);
            }
            return end;
        }
        int end = offsets[node.getEndMark().getIndex()];
        while (end > start(node) && Character.isWhitespace(text.charAt(end - 1))) {
            end--;
        }
        return end;
    }
}
