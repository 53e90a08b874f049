package org.pifactor.bom.parts;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pifactor.bom.columns.Column;
import org.pifactor.bom.columns.ColumnAccount;
import org.pifactor.bom.columns.HeadedTable;
import org.pifactor.bom.columns.Layout;
import org.pifactor.bom.columns.Request;
import org.pifactor.bom.rows.GridRow;
import org.pifactor.bom.rows.Limits;
import org.pifactor.bom.words.Count;
import org.pifactor.bom.words.Designators;
import org.pifactor.bom.words.Marks;
import org.pifactor.bom.words.Role;
import org.pifactor.bom.words.Units;
import org.pifactor.bom.words.Words;
import org.pifactor.design.Item;
import org.pifactor.text.Names;

/** Makes the items of one line: usually one, but more if it mixes designator letters or is partly not fitted. */
final class LineReader {
    private static final String FITTED = "fitted";
    private static final int REMEMBERED = 50_000;

    /** What is the same for all lines with the same wording and inputs. */
    private record Alike(Item item, boolean unfitted, Set<String> unfittedNames, List<Column> unfittedBy) {}

    private record Portion(String letters, boolean fitted) {
        // Written out, as a record's own are slow to link and to run.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Portion that && letters.equals(that.letters) && fitted == that.fitted;
        }

        @Override
        public int hashCode() {
            return letters.hashCode();
        }
    }

    private final HeadedTable table;
    private final Layout layout;
    private final Map<List<String>, Alike> kinds = new HashMap<>();
    private long fromRanges;

    private final ColumnAccount account;
    private final MergedQuantity merged = new MergedQuantity();
    private final Map<Column, Boolean> constant = new HashMap<>();

    LineReader(HeadedTable table, Layout layout, Request request) {
        this.table = table;
        this.layout = layout;
        account = new ColumnAccount(layout, request);
    }

    Layout layout() {
        return layout;
    }

    HeadedTable table() {
        return table;
    }

    ColumnAccount account() {
        return account;
    }

    /** Gives what was found about the columns, once all lines are read. */
    void tell(Consumer<String> warn) {
        account.tell(warn);
        merged.tell(warn);
    }

    /** Whether all of several lines have one answer, which an exporter then wrote unasked. */
    private boolean neverVaries(Column column) {
        return !layout.has(Role.RECOGNISED)
                && constant.computeIfAbsent(column, key -> {
                    Map<String, Integer> answers = new HashMap<>();
                    try {
                        table.scan(row -> {
                            if (answers.size() < 2
                                    && (Designators.isList(layout.refs(row))
                                            || (layout.count(row).stated()
                                                    && row.texts().size() > 2))) {
                                answers.merge(Words.lower(key.text(row)), 1, Integer::sum);
                            }
                        });
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                    return answers.size() == 1 && !answers.containsValue(1);
                });
    }

    /** The quantity cell; where it is merged over lines with designators of their own, they are counted instead. */
    private Count count(GridRow row, int names, List<String> warnings, List<String> errors) {
        Count count = Count.parse(layout.text(Role.QUANTITY, row), names);
        for (Column column : layout.all(Role.QUANTITY)) {
            int at = column.index();
            if (row.isUnworked(at) && names == 0) {
                errors.add("the quantity is a formula with no result, and there are no designators to count");
            } else if (row.isMerged(at)
                    && count.pieces() > 0
                    && names > 0
                    && layout.all(Role.REF).stream().noneMatch(refs -> row.isMerged(refs.index()))) {
                merged.add(row, !row.isCarried(at), count.pieces(), names);
                return Count.parse(String.valueOf(names), names);
            } else if (row.isCarried(at) && count.pieces() > 0) {
                warnings.add(
                        "the quantity is merged with the line above, and counts for each; unmerge it if it is for both");
            }
            if (count.stated() && count.pieces() != Math.max(1, names)) {
                account.recounted(column, row);
            }
        }
        if (!count.stated() && names > 1) {
            layout.all(Role.REF).forEach(column -> account.recounted(column, row));
        }
        return count;
    }

    /** {@code refs} is the row's designators, with those of the rows that continue it. */
    List<Item> read(GridRow row, String refs, boolean underUnfittedTitle) {
        String place = table.place(row);
        String quantity = layout.text(Role.QUANTITY, row);
        List<String> warnings = account.see(row);
        List<String> errors = new ArrayList<>();
        RefCell cell = table.grid().hasOnePartInEachRow()
                ? RefCell.ofOne(refs)
                : RefCell.read(
                        refs,
                        layout.count(row).pieces(),
                        layout,
                        layout.has(Role.RECOGNISED)
                                || !layout.text(Role.TYPE, row).isEmpty());
        Set<String> unfitted = cell.unfitted();
        Designators designators = cell.designators();
        fromRanges += designators.fromRanges();
        if (fromRanges > Limits.DESIGNATORS_FROM_RANGES) {
            throw Limits.exceeded(
                    place,
                    Limits.DESIGNATORS_FROM_RANGES,
                    "designators from ranges",
                    "give names and quantities instead");
        }
        List<String> names = designators.names();
        Count count = count(row, names.size(), warnings, errors);
        Alike kind = kind(row, names);
        for (Column column : kind.unfittedBy) {
            account.recounted(column, row);
        }
        Item described = described(kind.item, row, cell.prose());
        if (!cell.prose().isEmpty()) {
            warnings.add(Names.quote(cell.prose())
                    + " among the designators is not counted as one; move it to a column of notes");
        }
        unfitted.addAll(kind.unfittedNames);
        boolean none = kind.unfitted || underUnfittedTitle || count.pieces() == 0;
        long pieces = count.pieces() > 0 ? count.pieces() : Math.max(count.stated() ? 0 : 1, names.size());
        if (!none && !unfitted.isEmpty() && pieces == names.size() - unfitted.size()) {
            pieces = names.size(); // The quantity counts only those that are fitted.
        }

        if (!count.problem().isEmpty()) {
            errors.add(count.problem());
        }
        if (!designators.problem().isEmpty()) {
            (count.stated() ? warnings : errors).add(designators.problem());
        }
        // As in a system file, one ref with a type may name a group of equal parts.
        boolean named = names.size() == 1 && (!kind.item.type().isEmpty() || !Designators.isShaped(names.get(0)));
        if (!names.isEmpty() && pieces != names.size() && !named) {
            warnings.add("the quantity is " + pieces + ", but the line has " + names.size()
                    + (names.size() == 1 ? " designator" : " designators") + "; the quantity is used, so check both");
        }
        boolean typed = !kind.item.type().isEmpty();
        for (Column column : layout.all(Role.QUANTITY)) {
            // In a list of our own, an empty quantity plainly means one.
            boolean open = row.cell(column.index()).isEmpty() ? names.isEmpty() && !typed : names.size() < 2;
            if (quantity.isEmpty() && open && !none && !row.isUnworked(column.index())) {
                warnings.add("the line has no quantity, and counts as one piece");
            }
        }
        if (count.pieces() > 1 && !typed && names.size() < 2 && Titles.mayBeTotal(layout, row)) {
            warnings.add("the line is counted, but may be a total; delete it if it is");
        }
        if (underUnfittedTitle && !kind.unfitted) {
            warnings.add("taken as not fitted, as the title above it says so");
        }
        if (layout.equals(table.layout())) {
            table.overflow(row).ifPresent((layout.has(Role.INPUT) ? errors : warnings)::add);
        }

        Map<Portion, List<String>> groups = new LinkedHashMap<>();
        boolean byLetters = kind.item.type().isEmpty()
                && !layout.has(Role.RECOGNISED)
                && !kind.item.inputs().containsKey("required");
        boolean divisible = !names.isEmpty() && pieces % names.size() == 0;
        for (String name : names) {
            boolean fitted = !none && !unfitted.contains(Designators.key(name));
            Portion group = new Portion(byLetters && divisible ? Designators.letters(name) : "", fitted);
            groups.computeIfAbsent(group, key -> new ArrayList<>()).add(name);
        }
        if (names.size() > 1) {
            warnOfMixing(names, warnings);
        }
        if (groups.isEmpty()) {
            groups.put(new Portion("", !none), List.of());
        }

        List<Item> items = new ArrayList<>(groups.size());
        long total = pieces;
        groups.forEach((group, members) -> {
            long share = groups.size() == 1 ? total : share(total, names.size(), members.size(), group.fitted);
            Item item = described.at(members.isEmpty() ? "#" + row.number() : String.join(", ", members), share, place);
            if (!group.fitted || !errors.isEmpty() || (items.isEmpty() && !warnings.isEmpty())) {
                Item.Builder changed = item.toBuilder();
                errors.forEach(changed::error);
                warnings.stream().filter(warning -> items.isEmpty()).forEach(changed::warn);
                item = (group.fitted ? changed : changed.with(FITTED, false)).build();
            }
            items.add(item);
        });
        return items;
    }

    /** A line with no wording under a known heading is described by what other words it has. */
    private Item described(Item item, GridRow row, String prose) {
        if (!item.type().isEmpty() || !item.inputs().isEmpty() || layout.has(Role.RECOGNISED)) {
            return item;
        }
        Stream<String> unused = layout.refs(row).isEmpty()
                ? layout.all(Role.UNUSED).stream().map(column -> column.text(row))
                : Stream.of(prose);
        return unused.filter(text -> text.chars().anyMatch(Character::isLetter)
                        && !text.contains("://")
                        && Units.of(text).isEmpty())
                .max(Comparator.comparingInt(String::length))
                .map(text ->
                        item.toBuilder().with(Role.DESCRIPTION.toString(), text).build())
                .orElse(item);
    }

    /** Where the quantity is no multiple of the designators, the fitted ones take the difference. */
    private static long share(long pieces, int designators, int members, boolean fitted) {
        if (pieces % designators == 0) {
            return pieces / designators * members;
        }
        return fitted ? Math.max(members, pieces - (designators - members)) : members;
    }

    private static void warnOfMixing(List<String> names, List<String> warnings) {
        List<String> letters = names.stream()
                .filter(Designators::isShaped)
                .map(Designators::letters)
                .filter(start -> !start.isEmpty())
                .distinct()
                .toList();
        if (letters.size() > 1) {
            warnings.add("one line mixes the designators " + Names.quote(String.join(", ", letters))
                    + "; check that they are one kind of part");
        }
    }

    /** Lines that are alike share one item's inputs, which keeps a long list small and quick. */
    private Alike kind(GridRow row, List<String> names) {
        List<String> key = new ArrayList<>(layout.columns().size() + 1);
        key.add(names.isEmpty() ? "" : Designators.letters(names.get(0)));
        for (Column column : layout.columns()) {
            String cell = row.cell(column.index());
            key.add(
                    switch (column.role()) {
                        case REF, LEVEL -> "";
                        case LINE, UNUSED, REPORT -> Marks.isLong(cell) ? cell : "";
                        case QUANTITY -> cell.chars().allMatch(Character::isDigit) ? "" : cell;
                        default -> cell;
                    });
        }
        Alike known = kinds.get(key);
        if (known != null) {
            return known;
        }
        Fitting fitting = new Fitting(layout, row, names, this::neverVaries);
        Item.Builder item = Cells.read(layout, row, fitting.lists);
        fitting.warnings.forEach(item::warn);
        Alike kind = new Alike(item.build(), fitting.none(), fitting.unfitted, fitting.deciding());
        if (!fitting.sawList && kinds.size() < REMEMBERED) {
            kinds.put(key, kind);
        }
        return kind;
    }
}
