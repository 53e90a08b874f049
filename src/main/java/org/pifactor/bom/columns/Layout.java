package org.pifactor.bom.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.pifactor.bom.rows.GridRow;
import org.pifactor.bom.words.Count;
import org.pifactor.bom.words.Designators;
import org.pifactor.bom.words.Marks;
import org.pifactor.bom.words.Role;
import org.pifactor.bom.words.Words;

/** What each column of a table is taken for. */
public final class Layout {

    private final List<Column> columns;
    private final List<String> warnings;

    private final List<Column> named;
    private final Set<Column> filled;
    private final CellUses uses;
    private final boolean designated;

    private final boolean outlineNumbers;

    private final Set<String> usualMarks;

    private final Vocabulary vocabulary;
    private final Map<Role, List<Column>> byRole = new EnumMap<>(Role.class);

    /** {@code named} are the columns that the user chose. */
    Layout(
            List<Column> columns,
            List<Column> named,
            List<String> warnings,
            ColumnSample sample,
            Vocabulary vocabulary) {
        this.columns = List.copyOf(columns);
        this.warnings = List.copyOf(warnings);
        this.vocabulary = vocabulary;
        this.named = List.copyOf(named);
        uses = new CellUses(columns, sample, vocabulary);
        filled = columns.stream()
                .filter(column -> !sample.texts(column).isEmpty())
                .collect(Collectors.toUnmodifiableSet());
        designated = columns.stream()
                .anyMatch(column -> column.role() == Role.REF
                        && !named.contains(column)
                        && sample.share(column, Designators::isList) >= 0.5);
        outlineNumbers =
                columns.stream().anyMatch(column -> column.role() == Role.LEVEL && sample.holdsOutline(column));
        usualMarks = columns.stream()
                .filter(column -> column.role() == Role.VALUE)
                .flatMap(column -> sample.texts(column).stream())
                .filter(text -> !Marks.isMark(text))
                .map(Marks::shortIn)
                .collect(Collectors.toUnmodifiableSet());
        columns.forEach(column ->
                byRole.computeIfAbsent(column.role(), role -> new ArrayList<>()).add(column));
        Comparator<Column> bestFirst =
                Comparator.comparingInt(column -> named.contains(column) ? -1 : Words.rank(column.heading()));
        Role.WORDING.forEach(
                role -> byRole.getOrDefault(role, new ArrayList<>()).sort(bestFirst));
    }

    public List<Column> columns() {
        return columns;
    }

    public List<String> warnings() {
        return warnings;
    }

    public CellUses uses() {
        return uses;
    }

    /** Whether most lines have designators, so that words in their place stand out. */
    public boolean isDesignated() {
        return designated;
    }

    /** Whether the user said what the column is. */
    boolean isNamed(Column column) {
        return named.contains(column);
    }

    /** Whether a cell's say on the count rests on no more than its content, or on a heading with other meanings. */
    boolean isGuessed(Column column, GridRow row) {
        if (isNamed(column)
                || has(Role.RECOGNISED)
                || columns.stream().allMatch(one -> one.heading().isEmpty())) {
            return false;
        }
        Optional<Role> headed = Words.role(column.heading());
        return switch (column.role()) {
            case REF -> !headed.equals(Optional.of(Role.REF));
            case QUANTITY -> !headed.equals(Optional.of(column.role())) || Words.isVague(column.heading());
            // KiBoM writes its status in brackets.
            case REPORT -> !column.text(row).startsWith("(");
            case FITTED, NOT_FITTED, LEVEL ->
                !headed.equals(Optional.of(column.role()))
                        || (Words.isVague(column.heading()) && column.text(row).matches("\\d.*"));
            case LINE, UNUSED -> true;
            default -> headed.isEmpty();
        };
    }

    /** Whether the row has a quantity cell of its own, readable or not. */
    public boolean hasQuantity(GridRow row) {
        for (Column column : all(Role.QUANTITY)) {
            if (!row.isCarried(column.index())
                    && (row.isUnworked(column.index()) || !column.text(row).isEmpty())) {
                return true;
            }
        }
        return false;
    }

    public Count count(GridRow row) {
        return Count.parse(text(Role.QUANTITY, row), -1);
    }

    /** Whether levels are written 1, 1.1, 1.2, 2. */
    public boolean outlineNumbers() {
        return outlineNumbers;
    }

    /** The short marks that the table puts before values, as in NA(10k); such a mark alone is then in no doubt. */
    public Set<String> usualMarks() {
        return usualMarks;
    }

    /** The columns of a role; for wording, the best first. */
    public List<Column> all(Role role) {
        return byRole.getOrDefault(role, List.of());
    }

    public boolean has(Role role) {
        return byRole.containsKey(role);
    }

    /** The first text that the row has for a role. */
    public String text(Role role, GridRow row) {
        for (Column column : all(role)) {
            String text = column.text(row);
            if (!text.isEmpty()) {
                return text;
            }
        }
        return "";
    }

    /** The designators of all their columns, as some lists have one for each side of the board. */
    public String refs(GridRow row) {
        if (all(Role.REF).size() < 2) {
            return text(Role.REF, row);
        }
        return all(Role.REF).stream()
                .map(column -> column.text(row))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
    }

    /** A column of packages may mix the handbook's classes with footprints such as SOIC-8. */
    public boolean isFootprint(Column column, String text) {
        boolean ours = column.heading().equals("package");
        return column.input().equals("package")
                && !(ours && (has(Role.FOOTPRINT) || has(Role.RECOGNISED)))
                && (text.chars().anyMatch(Character::isDigit) || !ours || has(Role.VALUE) || has(Role.DESCRIPTION))
                && !vocabulary.isKeyword(column.input(), text);
    }

    /** Whether a row could say what a part is. */
    boolean describesParts() {
        return has(Role.TYPE)
                || has(Role.PART_NUMBER)
                || has(Role.DESCRIPTION)
                || has(Role.VALUE)
                || has(Role.FOOTPRINT);
    }

    @Override
    public String toString() {
        List<String> used = new ArrayList<>();
        List<String> unused = new ArrayList<>();
        for (Column column : columns) {
            String name = switch (column.role()) {
                case INPUT ->
                    (column.input().startsWith(Column.BY_TYPE) ? "its input for each type" : column.input())
                            + (uses.unit(column).isEmpty() ? "" : " in " + uses.unit(column));
                case REMARKS, STOCK_NUMBER -> Role.NOTES.toString();
                case UNUSED, LINE, REPORT -> "";
                default -> column.role().toString();
            };
            if (!name.isEmpty()) {
                used.add(name.equals(column.heading()) ? name : column.label() + " as " + name);
            } else if ((!column.heading().isEmpty() || filled.contains(column))
                    && !(column.role() == Role.REPORT && has(Role.RECOGNISED))) {
                unused.add(column.label());
            }
        }
        return "columns: " + String.join(", ", used)
                + (unused.isEmpty() ? "" : "; not used: " + String.join(", ", unused));
    }
}
