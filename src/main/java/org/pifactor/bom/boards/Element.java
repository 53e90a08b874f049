package org.pifactor.bom.boards;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pifactor.bom.rows.Limits;

/** A list of an S-expression, or an element of XML, so that one reader serves both forms of a file. */
final class Element {
    /** Says which children of each element are wanted. All others, such as tracks and zones, are never held. */
    static final class Wanted {
        static final String ANY = "*";

        private final String file;
        private final Map<String, Set<String>> children;
        private int kept;

        Wanted(String file, Map<String, Set<String>> children) {
            this.file = file;
            this.children = children;
        }

        boolean keeps(Element parent, String child) {
            Set<String> names = children.getOrDefault(parent.name, Set.of());
            return names.contains(child) || names.contains(ANY);
        }

        /** Counts one more word or element that is held. */
        void count() {
            if (++kept > Limits.BOARD_ENTRIES) {
                throw Limits.exceeded(
                        file, Limits.BOARD_ENTRIES, "entries for parts, pads and nets", "export a BOM instead");
            }
        }
    }

    final String name;
    final int line;

    /** The words of a list after its name, or the text of an XML element. */
    final List<String> words = new ArrayList<>(0);

    /** An XML attribute is a child with one word. */
    final List<Element> children = new ArrayList<>(0);

    Element(String name, int line) {
        this.name = name;
        this.line = line;
    }

    /** Empty if there are fewer. */
    String word(int index) {
        return index < words.size() ? words.get(index) : "";
    }

    Optional<Element> first(String child) {
        for (Element element : children) {
            if (element.name.equals(child)) {
                return Optional.of(element);
            }
        }
        return Optional.empty();
    }

    /** The first word of a child; empty if there is none. */
    String text(String child) {
        return first(child).map(element -> element.word(0)).orElse("");
    }

    /** All that lie at the end of a path of names. */
    List<Element> all(String... path) {
        List<Element> found = List.of(this);
        for (String step : path) {
            List<Element> next = new ArrayList<>();
            for (Element parent : found) {
                for (Element child : parent.children) {
                    if (child.name.equals(step)) {
                        next.add(child);
                    }
                }
            }
            found = next;
        }
        return found;
    }
}
