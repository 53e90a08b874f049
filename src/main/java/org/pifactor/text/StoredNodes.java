package org.pifactor.text;

import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@link Node}s as the build stores them. A list is unpacked only when it is read, as most rows never are. */
public final class StoredNodes {
    private static final int NOTHING = 0;
    private static final int FLAG = 1;
    private static final int NUMBER = 2;
    private static final int TEXT = 3;
    private static final int LIST = 4;
    private static final int OBJECT = 5;

    private StoredNodes() {}

    public static void write(Node node, BytesOut out) {
        out.number(node.line());
        if (node.isObject()) {
            out.number(OBJECT).number(node.fields().size());
            node.fields().forEach((key, value) -> write(value, out.text(key)));
        } else if (node.isList()) {
            BytesOut items = new BytesOut();
            node.items().forEach(item -> write(item, items));
            out.number(LIST).number(node.items().size()).block(items.toBytes());
        } else if (node.isNull()) {
            out.number(NOTHING);
        } else {
            out.number(node.isNumber() ? NUMBER : node.scalar() instanceof Boolean ? FLAG : TEXT)
                    .text(node.text());
        }
    }

    public static Node read(String file, BytesIn in) {
        int line = in.number();
        return switch (in.number()) {
            case OBJECT -> new Node(file, line, null, null, fields(file, in));
            case LIST -> new Node(file, line, null, new Items(file, in.number(), in.block()), null);
            case TEXT -> new Node(file, line, in.text(), null, null);
            case NUMBER -> new Node(file, line, new BigDecimal(in.text()), null, null);
            case FLAG -> new Node(file, line, Boolean.valueOf(in.text()), null, null);
            default -> new Node(file, line, null, null, null);
        };
    }

    private static Map<String, Node> fields(String file, BytesIn in) {
        Map<String, Node> fields = new LinkedHashMap<>();
        for (int left = in.number(); left > 0; left--) {
            fields.put(in.text(), read(file, in));
        }
        return fields;
    }

    /** Threads that race only unpack it twice. */
    private static final class Items extends AbstractList<Node> {
        private final String file;
        private final int size;
        private final BytesIn packed;
        private volatile @Nullable List<Node> unpacked;

        Items(String file, int size, BytesIn packed) {
            this.file = file;
            this.size = size;
            this.packed = packed;
        }

        @Override
        public Node get(int index) {
            List<Node> nodes = unpacked;
            if (nodes == null) {
                Node[] read = new Node[size];
                BytesIn in = packed.copy();
                for (int i = 0; i < size; i++) {
                    read[i] = read(file, in);
                }
                nodes = List.of(read);
                unpacked = nodes;
            }
            return nodes.get(index);
        }

        @Override
        public int size() {
            return size;
        }
    }
}
