package org.pifactor.bom.columns;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.pifactor.bom.rows.Grid;
import org.pifactor.bom.rows.GridRow;
import org.pifactor.bom.words.Role;
import org.pifactor.bom.words.Words;
import org.pifactor.design.InputException;
import org.pifactor.text.Names;

/**
 * A grid with its header found and its columns known.
 *
 * @param titles the rows above the header
 * @param header empty if the table has no headings
 * @param above how many filled rows come before the first line
 * @param further the sheets on which the list goes on
 */
public record HeadedTable(
        Grid grid,
        List<GridRow> titles,
        GridRow header,
        int above,
        Layout layout,
        List<String> warnings,
        List<HeadedTable> further) {
    private static final Set<Role> WEAK = Set.of(Role.LINE, Role.REMARKS, Role.REPORT);

    /** A grid's best row for a header; its rows are {@code first} to {@code index}, which is -1 if no row is one. */
    private record Candidate(Grid grid, List<GridRow> rows, GridRow header, int first, int index, int score) {

        ColumnSample sample() {
            return ColumnSample.of(rows.subList(index + 1, rows.size()));
        }

        int width() {
            List<Integer> widths = rows.stream().map(GridRow::width).sorted().toList();
            return widths.isEmpty() ? 0 : widths.get(widths.size() / 2);
        }
    }

    /** The best of a workbook's sheets, or of the ways to split a text; empty if none is a parts list. */
    static Optional<HeadedTable> find(List<Grid> grids, Request request) throws IOException {
        List<Candidate> candidates = new ArrayList<>();
        List<InputException> refusals = new ArrayList<>();
        for (Grid grid : chosen(grids, request.sheet())) {
            List<GridRow> rows = new ArrayList<>();
            try {
                grid.scan(row -> rows.add(row) && rows.size() < Grid.HEAD_ROWS);
            } catch (InputException e) {
                // A wrong separator can break on quotes. If it is the right one, reading the rows fails again.
                refusals.add(e);
            }
            candidates.add(candidate(grid, rows, request));
        }
        candidates.sort(Comparator.comparing((Candidate candidate) -> candidate.grid.hidden())
                .thenComparing(candidate -> candidate.sample().rows().isEmpty())
                .thenComparingInt(candidate -> candidate.grid.sheet().isEmpty() ? -candidate.score : 0)
                .thenComparingInt(candidate -> candidate.grid.sheet().isEmpty() ? -candidate.width() : 0));
        List<HeadedTable> tables = new ArrayList<>();
        for (Candidate candidate : candidates) {
            try {
                if (tables.isEmpty() || !candidate.grid.sheet().isEmpty()) {
                    table(candidate, request).ifPresent(tables::add);
                }
            } catch (InputException e) {
                if (candidate.grid.sheet().isEmpty() || request.columns().isEmpty()) {
                    throw e;
                }
                refusals.add(e);
            }
        }
        if (tables.isEmpty() && !refusals.isEmpty()) {
            throw refusals.get(0);
        }
        Map<Grid, ColumnSample> unheaded = new HashMap<>();
        candidates.stream()
                .filter(candidate -> candidate.index < 0)
                .forEach(candidate -> unheaded.put(candidate.grid, candidate.sample()));
        return Sheets.pick(tables, unheaded, grids, request);
    }

    private static List<Grid> chosen(List<Grid> grids, String sheet) {
        if (sheet.isEmpty()) {
            return grids;
        }
        List<String> names = grids.stream().map(Grid::sheet).toList();
        if (names.contains("")) {
            throw new InputException(
                    grids.get(0).name() + ": this is no workbook, so it has no sheets; drop the choice of sheet");
        }
        for (boolean byName : List.of(true, false)) {
            for (int i = 0; i < names.size(); i++) {
                if (byName ? sheet.equalsIgnoreCase(names.get(i).strip()) : sheet.equals(String.valueOf(i + 1))) {
                    return List.of(grids.get(i));
                }
            }
        }
        throw new InputException("the choice of sheet " + Names.quote(sheet) + " is not in the workbook; "
                + Names.suggest(sheet, names));
    }

    /** A title block can hold a heading or two, so the header is the first row that is nearly the best. */
    private static Candidate candidate(Grid grid, List<GridRow> rows, Request request) {
        List<Integer> scores = new ArrayList<>();
        for (GridRow row : rows) {
            scores.add(score(row, request));
        }
        int best = scores.stream().reduce(0, Math::max);
        for (int i = 0; i < rows.size(); i++) {
            boolean alone = i == 0 && best == 1 && rows.size() > 1;
            if ((scores.get(i) >= 2 || (alone && scores.get(i) == 1)) && scores.get(i) >= 0.7 * best) {
                return withSecondRow(new Candidate(grid, rows, rows.get(i), i, i, scores.get(i)), request);
            }
        }
        return new Candidate(grid, rows, new GridRow(grid.name(), 0, List.of()), 0, -1, 0);
    }

    private static Candidate withSecondRow(Candidate one, Request request) {
        for (int upper = one.index; upper >= Math.max(0, one.index - 1); upper--) {
            Optional<GridRow> both = upper + 1 < one.rows.size()
                    ? HeaderRows.joined(
                            one.rows.get(upper), one.rows.get(upper + 1), one.header, request, one.grid.name())
                    : Optional.empty();
            if (both.isPresent()) {
                return new Candidate(one.grid, one.rows, both.get(), upper, upper + 1, one.score);
            }
        }
        return one;
    }

    /** The number of different things that the row's cells name, if it could be a header. */
    public static int score(GridRow row, Request request) {
        List<String> texts = row.texts();
        if (texts.stream().anyMatch(text -> text.chars().allMatch(c -> Character.isDigit(c) || c == '.'))
                && texts.stream().noneMatch(text -> Words.role(text).orElse(Role.UNUSED) == Role.REF)) {
            return 0;
        }
        // Lines hold words such as "Power" too, so headings for inputs count only beside one that names the line.
        boolean headed = texts.stream()
                .anyMatch(text -> Words.mayHoldDesignators(text)
                        || Words.role(text)
                                .filter(role -> role == Role.REF || role == Role.PART_NUMBER)
                                .isPresent());
        Set<String> named = new HashSet<>();
        for (String text : texts) {
            String name = InputColumns.name(text);
            if (request.names(text)
                    || name.equals("type")
                    || name.equals("fit")
                    || request.vocabulary().isInput(name)) {
                named.add(name);
            } else if (Words.mayHoldDesignators(text)
                    && Words.role(text).filter(WEAK::contains).isEmpty()) {
                named.add(name);
            } else {
                Words.role(text)
                        .filter(role -> !WEAK.contains(role))
                        .map(Role::toString)
                        .or(() -> headed
                                ? request.vocabulary()
                                        .headings()
                                        .find(text, false)
                                        .map(known -> known.main().input())
                                : Optional.empty())
                        .ifPresent(named::add);
            }
        }
        return named.size();
    }

    private static Optional<HeadedTable> table(Candidate candidate, Request request) {
        Grid grid = candidate.grid;
        if (candidate.rows.isEmpty()) {
            return Optional.empty();
        }
        Layout layout = ColumnFinder.layout(request, grid, candidate.header(), candidate.sample());
        boolean usable = switch (request.purpose()) {
            case DESIGN ->
                layout.has(Role.TYPE)
                        || (layout.describesParts() && (layout.has(Role.REF) || layout.has(Role.QUANTITY)))
                        || (candidate.index >= 0 && (layout.has(Role.REF) || layout.has(Role.PART_NUMBER)))
                        || (layout.describesParts() && !request.columns().isEmpty());
            case LIBRARY -> layout.has(Role.PART_NUMBER) || layout.has(Role.STOCK_NUMBER);
            case STRESSES -> candidate.index >= 0 && layout.has(Role.REF);
        };
        List<String> warnings = new ArrayList<>(layout.warnings());
        if (candidate.index < 0 && request.columns().isEmpty()) {
            warnings.add("no known headings were found, so the columns were told by their content (" + layout
                    + "); add headings, or a column mapping NAME=NUMBER, if that is wrong");
        }
        List<GridRow> titles = candidate.rows.subList(0, candidate.first);
        return usable
                ? Optional.of(new HeadedTable(
                        grid, titles, candidate.header(), candidate.index + 1, layout, warnings, new ArrayList<>()))
                : Optional.empty();
    }

    /** Hands over the rows under the header. */
    public void scan(Consumer<GridRow> reader) throws IOException {
        int[] toSkip = {above};
        grid.scan(row -> {
            if (toSkip[0] > 0) {
                toSkip[0]--;
            } else {
                reader.accept(row);
            }
            return true;
        });
    }

    /** A separator without its quotes pushes the cells after it into the wrong columns. */
    public Optional<String> overflow(GridRow row) {
        for (int i = header.width(); i < row.width() && grid.isDelimited() && !header.isEmpty(); i++) {
            if (!row.cell(i).isEmpty()) {
                return Optional.of("the row has more cells than the header, so " + Names.quote(row.cell(i)) + " has no"
                        + " heading and others may be out of place; quote each cell that holds the separator");
            }
        }
        return Optional.empty();
    }

    public String place(GridRow row) {
        return grid.name() + ", row " + row.number();
    }
}
