package org.pifactor.bom.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.pifactor.bom.rows.Grid;
import org.pifactor.bom.rows.GridRow;
import org.pifactor.bom.words.Designators;
import org.pifactor.bom.words.Levels;
import org.pifactor.bom.words.Marks;
import org.pifactor.bom.words.Role;
import org.pifactor.bom.words.Units;
import org.pifactor.bom.words.Words;
import org.pifactor.design.InputException;
import org.pifactor.text.Names;

/** Decides what each column under a header is: by the user's word, by its heading, and by what it holds. */
public final class ColumnFinder {
    private static final Pattern SHORT_DESIGNATOR = Pattern.compile("(?i)[A-Z]{1,3}\\$?\\d{1,2}(?:[ ,;].*)?");

    private final Request request;
    private final String place;
    private final ColumnSample sample;
    private final List<Column> columns = new ArrayList<>();
    private final List<Column> named = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private ColumnFinder(Request request, String place, GridRow header, ColumnSample sample) {
        this.request = request;
        this.place = place;
        this.sample = sample;
        int width = sample.rows().stream().mapToInt(GridRow::width).reduce(header.width(), Math::max);
        for (int i = 0; i < width; i++) {
            columns.add(new Column(i, header.cell(i), Words.role(header.cell(i)).orElse(Role.UNUSED)));
        }
    }

    public static Layout layout(Request request, String table, GridRow header, ColumnSample sample) {
        return new ColumnFinder(request, table + ", row " + header.number(), header, sample).find(false);
    }

    /** Each library of a design file has its own name for a field, so there several columns may give one input. */
    static Layout layout(Request request, Grid grid, GridRow header, ColumnSample sample) {
        return new ColumnFinder(request, grid.name() + ", row " + header.number(), header, sample)
                .find(grid.hasOnePartInEachRow());
    }

    private Layout find(boolean fields) {
        request.columns().forEach(this::name);
        new InputColumns(request, sample, List.copyOf(columns))
                .read(named, fields)
                .forEach(this::set);
        if (request.purpose() != Purpose.LIBRARY) {
            findDesignators();
        }
        if (request.purpose() == Purpose.DESIGN) {
            findQuantity();
            findLevel();
            findWording();
        }
        columns.replaceAll(column -> named.contains(column) ? column : checked(column));
        if (fields) {
            columns.replaceAll(column -> named.contains(column) ? column : asField(column));
        } else {
            refuseDoubles();
        }
        return new Layout(columns, named, warnings, sample, request.vocabulary());
    }

    private void name(Map.Entry<String, String> option) {
        String heading = option.getValue();
        Column found = first(column -> column.heading().equals(heading))
                .or(() -> first(column -> Request.matches(heading, column.heading())))
                .or(() -> first(column -> heading.equals(String.valueOf(column.index() + 1))))
                .orElseThrow(() -> new InputException(place + ": the column mapping names the heading "
                        + Names.quote(heading)
                        + ", which is not there; "
                        + Names.suggest(
                                heading, columns.stream().map(Column::heading).toList())));
        Column column = request.column(option.getKey(), found);
        if (column.role() != Role.UNUSED && column.role() != Role.REMARKS) {
            // The user's choice replaces what a heading would have given.
            for (Column other : having(column.role())) {
                if (!named.contains(other)) {
                    set(other.as(Role.WORDING.contains(other.role()) ? Role.NOTES : Role.UNUSED));
                }
            }
        }
        set(column);
        named.add(column);
    }

    private void findDesignators() {
        if (isNamed(Role.REF)) {
            return;
        }
        List<Column> headed = having(Role.REF);
        headed.sort(Comparator.comparing((Column column) -> !sample.holdsDesignators(column))
                .thenComparingInt(column -> Words.rank(column.heading())));
        Optional<Column> best = headed.stream().findFirst();
        // Beside Eagle's "Parts", a "REF" may be an attribute that holds order codes.
        Optional<Column> plainer =
                firstFree(column -> Words.mayHoldDesignators(column.heading()) && sample.holdsDesignators(column));
        if (plainer.isPresent()
                && having(Role.TYPE).isEmpty()
                && best.filter(this::holdsEverydayDesignators).isEmpty()) {
            best = plainer;
        } else if (best.isEmpty()
                || (!best.get().heading().equalsIgnoreCase("ref")
                        && (!holdsSomeDesignators(best.get()) || otherUse(best.get()) != Role.UNUSED))) {
            Optional<Column> headedBest = best;
            best = firstFree(column -> Words.mayHoldDesignators(column.heading()) && holdsSomeDesignators(column))
                    .or(() -> firstFree(column -> column.role() == Role.UNUSED
                            && !Words.isUseful(column.heading())
                            && sample.holdsDesignators(column)))
                    // A GOST specification has its designators among the remarks.
                    .or(() -> firstFree(column -> column.role() == Role.REMARKS && sample.holdsDesignators(column)))
                    .or(() -> headedBest.filter(column -> otherUse(column) == Role.UNUSED));
        }
        for (Column column : headed) {
            boolean oneSide = Words.fold(column.heading()).matches("(top|bottom).*");
            set(column.as(
                    oneSide && Words.fold(headed.get(0).heading()).matches("(top|bottom).*")
                            ? Role.REF
                            : otherUse(column)));
        }
        best.ifPresent(column -> set(column.as(Role.REF)));
    }

    /** "Référence" and 部品番号 head part numbers as often as designators, and some put prose under "Reference". */
    private Role otherUse(Column column) {
        if (request.purpose() != Purpose.DESIGN
                || !having(Role.TYPE).isEmpty()
                || sample.share(column, ColumnSample::isEverydayDesignator) > 0
                || holdsEverydayDesignators(column)) {
            return Role.UNUSED;
        }
        Role seen = sample.wordingIn(column);
        boolean wording = seen == Role.PART_NUMBER
                || (seen == Role.DESCRIPTION && sample.share(column, Designators::isList) == 0);
        return wording && having(seen).isEmpty() ? seen : Role.UNUSED;
    }

    private boolean holdsEverydayDesignators(Column column) {
        return sample.holdsDesignators(column) || sample.share(column, SHORT_DESIGNATOR.asMatchPredicate()) > 0;
    }

    /** Under a heading that may mean designators, less proof is needed. */
    private boolean holdsSomeDesignators(Column column) {
        // Beside a column of values, "Part" is not the value, though many parts may have names such as RESET.
        boolean besideValues = having(Role.VALUE).stream().anyMatch(other -> Words.rank(other.heading()) == 0);
        return sample.holdsDesignators(column)
                || having(Role.QUANTITY).stream().anyMatch(quantity -> sample.listsAsManyAs(column, quantity))
                || sample.share(column, SHORT_DESIGNATOR.asMatchPredicate()) >= (besideValues ? 0.35 : 0.6)
                || (column.role() == Role.REF && sample.share(column, Designators::isList) >= 0.5);
    }

    private void findQuantity() {
        if (isNamed(Role.QUANTITY)) {
            return;
        }
        List<Column> refs = having(Role.REF);
        Predicate<Column> agrees = column -> !refs.isEmpty() && sample.counts(column, refs.get(0));
        having(Role.QUANTITY).stream()
                .filter(column -> sample.share(column, text -> Marks.isAnswer(text) && !text.matches("\\d")) == 1)
                .forEach(column -> set(column.as(Role.FITTED)));
        List<Column> headed = having(Role.QUANTITY);
        headed.sort(Comparator.comparing((Column column) -> !agrees.test(column))
                .thenComparingInt(column -> Words.rank(column.heading())));
        if (headed.isEmpty()) {
            // A heading such as "Qty for one unit" names it too; without it, every line would count once.
            firstFree(column -> column.role() == Role.UNUSED
                            && ((agrees.test(column)
                                            && sample.countsSeveral(column, refs.get(0))
                                            && !Words.isNeverQuantity(column.heading()))
                                    || ((refs.isEmpty() || agrees.test(column))
                                            && Words.fold(column.heading()).matches(".*(qty|quantit).*"))))
                    .ifPresent(column -> set(column.as(Role.QUANTITY)));
        } else if (headed.size() > 1) {
            headed.subList(1, headed.size()).forEach(column -> set(column.as(Role.UNUSED)));
            if (!agrees.test(headed.get(0)) && !sample.texts(headed.get(0)).equals(sample.texts(headed.get(1)))) {
                warnings.add("both " + headed.get(0).label() + " and "
                        + headed.get(1).label() + " could be the"
                        + " quantity; the first is used, and the column mapping quantity=HEADING picks another");
            }
        }
        if (having(Role.QUANTITY).isEmpty()) {
            firstFree(column -> column.role() == Role.UNUSED
                            && (Words.fold(column.heading()).matches(".*(qty|quantit).*")
                                    || (refs.isEmpty() && sample.share(column, text -> text.matches("\\d{1,6}")) > 0.9)
                                    || (agrees.test(column)
                                            && !Words.isNeverQuantity(column.heading())
                                            && sample.share(column, text -> text.matches("[2-9]|\\d{2,6}")) > 0)))
                    .ifPresent(column -> warnings.add(
                            "no quantity column was found, so each designator or line counts" + " once; if "
                                    + column.label() + " is the quantity, add the column mapping quantity=HEADING"));
        }
    }

    private void findLevel() {
        if (having(Role.LEVEL).isEmpty()) {
            firstFree(column -> (column.role() == Role.LINE || column.role() == Role.STOCK_NUMBER)
                            && sample.holdsOutline(column))
                    .ifPresent(column -> set(column.as(Role.LEVEL)));
        }
    }

    /** Content decides only where the headings leave nothing to recognise a part by. */
    private void findWording() {
        if (List.of(Role.TYPE, Role.PART_NUMBER, Role.DESCRIPTION, Role.VALUE).stream()
                .allMatch(role -> having(role).stream().allMatch(column -> !isWording(column)))) {
            for (Column column : List.copyOf(columns)) {
                boolean free = (column.role() == Role.UNUSED || column.role() == Role.LINE) && isFree(column);
                Role seen = free && !Words.isUseful(column.heading()) ? sample.wordingIn(column) : Role.UNUSED;
                if (seen != Role.UNUSED) {
                    set(column.as(having(seen).isEmpty() ? seen : Role.NOTES));
                }
            }
        }
        for (Role role : List.of(Role.PART_NUMBER, Role.DESCRIPTION, Role.FOOTPRINT)) {
            if (having(role).isEmpty() && having(Role.TYPE).isEmpty()) {
                firstFree(column -> column.role() == Role.UNUSED
                                && Words.isNameless(column.heading())
                                && sample.wordingIn(column) == role)
                        .ifPresent(column -> set(column.as(role)));
            }
        }
        if (having(Role.DESCRIPTION).isEmpty() && having(Role.TYPE).isEmpty()) {
            firstFree(column -> column.role() == Role.UNUSED
                            && Words.mayDescribe(column.heading())
                            && sample.wordingIn(column) == Role.DESCRIPTION)
                    .ifPresent(column -> set(column.as(Role.DESCRIPTION)));
        }
        boolean counted = !having(Role.QUANTITY).isEmpty()
                && !having(Role.QUANTITY).get(0).heading().isEmpty();
        if ((counted || !having(Role.REF).isEmpty())
                && having(Role.TYPE).isEmpty()
                && Role.WORDING.stream().allMatch(role -> having(role).isEmpty())) {
            // Values, numbers and phrases in one column look like none of them.
            firstFree(column -> (column.role() == Role.UNUSED || column.role() == Role.LINE)
                            && !Words.isUseful(column.heading())
                            && !Words.isUseless(column.heading())
                            && (column.heading().isEmpty()
                                    || sample.share(column, text -> Units.OF_STRESS.contains(Units.of(text))) < 0.5)
                            && sample.share(column, text -> text.matches("(?!.*://).*\\p{L}.*")) >= 0.5)
                    .ifPresent(column -> set(column.as(Role.VALUE)));
        }
    }

    private boolean isWording(Column column) {
        return column.role() != Role.VALUE || !isLineNumber(column);
    }

    private boolean isLineNumber(Column column) {
        List<String> texts = sample.texts(column);
        // Rows may have been deleted or sorted since they were numbered.
        return texts.size() > 1
                && ((texts.get(0).equals("1") && texts.get(1).equals("2"))
                        || (texts.contains("1")
                                && having(Role.VALUE).size() > 1
                                && sample.share(column, text -> text.matches("\\d{1,4}")) == 1));
    }

    /** A heading can mislead: "Component" may number the lines, "LibRef" describe, "Mount" say SMD, "Level" name a grade. */
    private Column checked(Column column) {
        boolean exact = column.heading().equalsIgnoreCase(column.role().toString());
        boolean filled = !sample.texts(column).isEmpty();
        return switch (column.role()) {
            case VALUE -> !exact && isLineNumber(column) ? column.as(Role.LINE) : column;
            case PART_NUMBER ->
                !exact
                                && having(Role.DESCRIPTION).isEmpty()
                                && sample.wordingIn(column) == Role.DESCRIPTION
                                && Words.rank(column.heading()) > Words.rank("model")
                        ? column.as(Role.DESCRIPTION)
                        : column;
            case FITTED -> exact || !filled ? column : asAnswers(column);
            case LEVEL ->
                filled && sample.share(column, text -> Levels.depth(text) >= 0) < 0.5 ? column.as(Role.UNUSED) : column;
            case UNUSED ->
                Words.isUseful(column.heading()) && column.holds() != Column.Holds.STRESS
                        ? column.doubted(Role.NOTES, column.holds(), column.doubt())
                        : column;
            default -> column;
        };
    }

    /** "Load" may hold watts, and "FIT" failure rates; among those, a 0 is no answer. */
    private Column asAnswers(Column column) {
        if (sample.share(
                        column,
                        text -> !Marks.isAnswer(text)
                                && (Units.isBare(text) || !Units.of(text).isEmpty()))
                > 0) {
            return column.doubted(
                    Role.UNUSED,
                    Column.Holds.NAMED,
                    sample.share(column, Units::isBare) == 1
                            ? "holds numbers, not yes or no, and is not used; head it by an input's name if it gives one"
                            : "");
        }
        return sample.share(column, Marks::isAnswer) < 0.5 ? column.as(Role.REMARKS) : column;
    }

    /** A board has no levels, and libraries copy a data sheet's limits into fields such as "Power Dissipation". */
    private Column asField(Column column) {
        if (column.role() == Role.INPUT
                && column.holds() == Column.Holds.STRESS
                && !Words.saysInUse(column.heading())) {
            return column.doubted(
                    Role.UNUSED,
                    Column.Holds.STRESS,
                    "is not used, as such a field is most often a data sheet's limit; if it is what the part meets in use, "
                            + request.howToGive(List.of(request.vocabulary().inputOf(column)), column));
        }
        return column.role() == Role.LEVEL ? column.as(Role.UNUSED) : column;
    }

    private void refuseDoubles() {
        Set<String> seen = new HashSet<>();
        for (Column column : columns) {
            String name = column.role() == Role.TYPE ? "type" : column.input();
            if (!name.isEmpty() && !seen.add(name)) {
                throw new InputException(place + ": two columns give " + name + "; delete or rename one");
            }
        }
    }

    private boolean isNamed(Role role) {
        return named.stream().anyMatch(column -> column.role() == role);
    }

    private List<Column> having(Role role) {
        return new ArrayList<>(
                columns.stream().filter(column -> column.role() == role).toList());
    }

    private Optional<Column> first(Predicate<Column> test) {
        return columns.stream().filter(test).findFirst();
    }

    private Optional<Column> firstFree(Predicate<Column> test) {
        return first(column -> isFree(column) && test.test(column));
    }

    private boolean isFree(Column column) {
        return !named.contains(column) && column.role() != Role.INPUT && column.holds() == Column.Holds.NAMED;
    }

    private void set(Column column) {
        columns.set(column.index(), column);
    }
}
