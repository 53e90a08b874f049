package org.pifactor.bom.files;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.pifactor.bom.columns.Column;
import org.pifactor.bom.columns.HeadedTable;
import org.pifactor.bom.columns.Vocabulary;
import org.pifactor.design.InputException;
import org.pifactor.design.Item;
import org.pifactor.text.Names;

/** Keeps the cells of the columns that subtotals are asked for, whatever else those columns are read as. */
final class ColumnLabels {
    private static final List<String> OF_EVERY_LINE = List.of("type", "family", "assembly");

    private final List<String> wanted;
    private final Set<String> headings = new LinkedHashSet<>();

    ColumnLabels(List<String> wanted) {
        this.wanted = wanted;
    }

    /** The list that was read from this table, with the labels on its lines. */
    Item addTo(Item list, HeadedTable table) throws IOException {
        if (wanted.isEmpty()) {
            return list;
        }
        Map<String, Map<String, String>> byPlace = new HashMap<>();
        gather(table, byPlace);
        for (HeadedTable next : table.further()) {
            gather(next, byPlace);
        }
        Set<String> kept = new LinkedHashSet<>();
        byPlace.values().forEach(cells -> kept.addAll(cells.keySet()));
        return kept.isEmpty()
                ? list
                : labelled(list, byPlace).toBuilder()
                        .note("kept for subtotals: " + String.join(", ", kept))
                        .build();
    }

    /** Takes in the headings that another has met. */
    void include(ColumnLabels other) {
        headings.addAll(other.headings);
    }

    /** The name under which subtotals are asked for by a column that another file has; empty if they are not. */
    String askedAs(String heading) {
        headings.add(heading);
        return wanted.stream()
                .filter(name -> Names.fold(name).equals(Names.fold(heading)))
                .findFirst()
                .orElse("");
    }

    private void gather(HeadedTable table, Map<String, Map<String, String>> byPlace) throws IOException {
        Map<String, Column> columns = new LinkedHashMap<>();
        for (Column column : table.layout().columns()) {
            headings.add(column.heading());
            wanted.stream()
                    .filter(name -> Names.fold(name).equals(Names.fold(column.heading())))
                    .forEach(name -> columns.putIfAbsent(name, column));
        }
        table.scan(row -> columns.forEach(
                (name, column) -> byPlace.computeIfAbsent(table.place(row), place -> new LinkedHashMap<>())
                        .put(name, column.text(row))));
    }

    private static Item labelled(Item item, Map<String, Map<String, String>> byPlace) {
        Item.Builder changed = item.toBuilder()
                .parts(item.parts().stream()
                        .map(part -> labelled(part, byPlace))
                        .toList());
        byPlace.getOrDefault(item.place(), Map.of()).forEach(changed::label);
        return changed.build();
    }

    /** Once all lists are read, each name must have been a heading, or else be an input. */
    void requireFound(Vocabulary vocabulary, String file) {
        headings.remove("");
        for (String name : wanted) {
            String input = Item.inputName(name);
            if (headings.stream().noneMatch(heading -> Names.fold(heading).equals(Names.fold(name)))
                    && !OF_EVERY_LINE.contains(input)
                    && !vocabulary.isInput(input)) {
                throw new InputException(file + ": there is no column or input " + Names.quote(name)
                        + " for subtotals; "
                        + Names.suggest(
                                name,
                                Stream.concat(headings.stream(), OF_EVERY_LINE.stream())
                                        .toList()));
            }
        }
    }
}
