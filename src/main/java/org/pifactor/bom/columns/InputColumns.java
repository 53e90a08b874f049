package org.pifactor.bom.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pifactor.bom.columns.Column.Holds;
import org.pifactor.bom.words.Marks;
import org.pifactor.bom.words.Role;
import org.pifactor.bom.words.Units;
import org.pifactor.bom.words.Words;
import org.pifactor.design.InputException;
import org.pifactor.design.Item;
import org.pifactor.pack.InputSpec;
import org.pifactor.text.Names;
import org.pifactor.text.Quantities;

/**
 * Tells the columns that give inputs from those of an ECAD tool that only share a name: there, Package is 0603, Type
 * is SMD, and Voltage is a rating, which must never be read as the voltage applied.
 */
public final class InputColumns {
    private static final Pattern UNIT = Pattern.compile("(.{1,80}?) ?[(\\[]([^()\\[\\]]{1,20})[)\\]]");
    private static final String TYPE = "type";

    private final Request request;
    private final Vocabulary vocabulary;
    private final ColumnSample sample;
    private final List<Column> columns;

    /** Whether the table is written in our own names throughout. */
    private final boolean ownList;

    InputColumns(Request request, ColumnSample sample, List<Column> columns) {
        this.request = request;
        this.vocabulary = request.vocabulary();
        this.sample = sample;
        this.columns = columns;

        ownList = request.purpose() != Purpose.DESIGN
                || has(Role.RECOGNISED.toString())
                || columns.stream()
                        .anyMatch(column ->
                                column.role() == Role.TYPE || (holdsTypes(column) && (isPlain(column) || hasOwnRef())));
    }

    /** The heading as an input's name, without its unit. */
    static String name(String heading) {
        Matcher unit = UNIT.matcher(heading);
        return Item.inputName(unit.matches() ? unit.group(1) : heading);
    }

    public static String unit(String heading) {
        Matcher unit = UNIT.matcher(heading);
        String known = InputHeadings.unit(heading);
        return known.isEmpty() && unit.matches() ? unit.group(2).strip() : known;
    }

    private boolean has(String name) {
        return columns.stream().anyMatch(column -> name(column.heading()).equals(name));
    }

    private boolean holdsTypes(Column column) {
        if (!name(column.heading()).equals(TYPE)) {
            return false;
        }
        double known = sample.share(column, vocabulary::isType);
        if (!hasOwnRef()) {
            // An exporter's "Diode" may be an LED, so it is only evidence, unless it is all there is.
            boolean ourSpelling = sample.share(column, text -> text.equals(Words.lower(text))) == 1;
            return (known == 1 && ourSpelling) || (known >= 0.5 && !isWorded());
        }
        return !isWorded()
                || known >= 0.5
                || columns.stream()
                        .anyMatch(other -> other.heading().contains("_") && vocabulary.isInput(name(other.heading())));
    }

    private boolean hasOwnRef() {
        return has("ref")
                || columns.stream()
                        .noneMatch(column -> column.role() == Role.REF
                                || (Words.mayHoldDesignators(column.heading()) && sample.holdsDesignators(column)));
    }

    private boolean isWorded() {
        return columns.stream()
                .anyMatch(column ->
                        List.of(Role.VALUE, Role.DESCRIPTION, Role.PART_NUMBER).contains(column.role()));
    }

    /** Whether the heading is typed as the manual spells it. */
    private static boolean isPlain(Column column) {
        return column.heading().startsWith(name(column.heading()));
    }

    /**
     * Reads all the columns but those that the user named. Of two for one input, the one in our own name is used, unless
     * they are the {@code fields} of a design file, of which each part has only some.
     */
    List<Column> read(List<Column> named, boolean fields) {
        List<Column> read = new ArrayList<>(columns);
        read.replaceAll(column -> named.contains(column) ? column : read(column));
        List<Column> settled = List.copyOf(read);
        read.replaceAll(column -> named.contains(column) ? column : beside(column, settled));
        for (Column column : List.copyOf(read)) {
            read.stream()
                    .filter(other -> other.role() == Role.INPUT && other.input().equals(column.input()))
                    .min(Comparator.comparing((Column other) -> !named.contains(other))
                            .thenComparing(Column::holds))
                    .filter(best -> !fields || named.contains(best))
                    .filter(best -> !best.equals(column)
                            && (column.holds() != Holds.NAMED || (named.contains(best) && !named.contains(column))))
                    .ifPresent(best -> read.set(
                            column.index(),
                            unused(column, best.label() + " gives the same input; delete the one that is wrong")));
        }
        return read;
    }

    private static Column unused(Column column, String why) {
        return column.doubted(Role.UNUSED, Holds.STRESS, "is not used, as " + why);
    }

    private Column read(Column column) {
        String heading = column.heading();
        String name = name(heading);
        if (name.startsWith(Column.ACCEPTED)) {
            return column.giving(name, "", Holds.NAMED);
        }
        if (name.startsWith(Column.SET) || name.startsWith(Column.OVERRIDE)) {
            String exact = name.startsWith(Column.SET)
                    ? Words.lower(heading)
                    : Column.OVERRIDE + heading.substring(Column.OVERRIDE.length());
            return column.giving(exact, "", Holds.NAMED);
        }
        if (name.equals(TYPE)) {
            boolean types = holdsTypes(column)
                    || has(Role.RECOGNISED.toString())
                    || (isPlain(column) && sample.texts(column).isEmpty());
            return column.as(types ? Role.TYPE : isWorded() ? Role.NOTES : Role.VALUE);
        }
        if (has(Role.RECOGNISED.toString()) && (name.equals("recognised") || name.equals("error"))) {
            return column.as(name.equals("error") ? Role.ERROR : Role.RECOGNISED);
        }
        if (request.purpose() == Purpose.LIBRARY
                && (name.equals("fit") || name.equals("fits") || name.equals("fit_rate"))) {
            return column.giving("fit", "", Holds.NAMED);
        }
        // A buyer's "Required" is the quantity, and ours stands beside it.
        boolean counts = column.role() == Role.QUANTITY
                && columns.stream()
                                .filter(other -> other.role() == Role.QUANTITY)
                                .count()
                        == 1
                && request.purpose() == Purpose.DESIGN;
        if (column.role() == Role.FITTED && name.equals("fit")) {
            return holdsRates(column) ? column.giving(name, "", Holds.NAMED) : column;
        }
        if (Request.isRole(name) || column.role() == Role.REF || counts) {
            return column;
        }
        Optional<InputHeadings.Known> known = known(column);
        String input = inputFor(column, name);
        // In "Voltage (rated)" or "Power (max)", the brackets hold no unit, and may turn the meaning round.
        boolean qualified = !unit(heading).isEmpty()
                && InputHeadings.unit(heading).isEmpty()
                && (known.isPresent() || isEither(name));
        boolean own = !input.isEmpty() && !qualified && !isEither(input) && isGiven(column, input);
        if (own
                && (isPlain(column)
                        || known.filter(InputHeadings.Known::dependsOnType).isEmpty()
                        || ownList)) {
            return column.giving(input, unit(heading), Holds.NAMED);
        }
        if (known.isPresent()) {
            return byHeading(column, known.get());
        }
        if (input.isEmpty() || qualified) {
            return doubtedIfMeantAsInput(column, name);
        }
        boolean wording = column.role() == Role.UNUSED && !input.equals("source") && !input.equals("layers");
        return wording ? column.as(Role.NOTES) : column;
    }

    /** Under "Fit", 0 and 1 say whether a part is mounted, unless it is in capitals and has a source beside it. */
    private boolean holdsRates(Column column) {
        Predicate<String> number = text -> text.matches("(?i)[\\d.,]+(e[-+]?\\d+)? ?(fits?)?");
        // In a long file of stresses, the sample may end before the first rate.
        boolean headed = column.heading().equals("FIT") || (request.purpose() == Purpose.STRESSES && isPlain(column));
        return sample.share(column, number.and(text -> !Marks.isAnswer(text))) > 0
                || (headed
                        && has("source")
                        && (sample.texts(column).isEmpty()
                                ? request.purpose() == Purpose.STRESSES
                                : sample.share(column, number) == 1));
    }

    private boolean isEither(String name) {
        return vocabulary
                .headings()
                .find(name, false)
                .filter(known -> known.main().holds() == Holds.EITHER)
                .isPresent();
    }

    /** A heading with a role keeps it, unless that is Fitted and the cells give no answers, as under "FIT". */
    private Optional<InputHeadings.Known> known(Column column) {
        boolean free = column.role() == Role.UNUSED
                || (column.role() == Role.FITTED && sample.share(column, text -> !Marks.isAnswer(text)) > 0);
        return free
                ? vocabulary
                        .headings()
                        .find(
                                column.heading(),
                                sample.share(column, text -> !Units.of(text).isEmpty()) > 0)
                : Optional.empty();
    }

    private Column byHeading(Column column, InputHeadings.Known known) {
        InputHeadings.Sense sense = known.main();
        String input = known.dependsOnType() ? Column.BY_TYPE + Item.inputName(known.name()) : sense.input();
        Column given = column.giving(input, known.unit(), sense.holds());
        if (!known.unit().isEmpty()
                && vocabulary.specs(sense.input()).stream().noneMatch(spec -> takesUnit(spec, known.unit()))) {
            return unused(
                    column,
                    sense.input() + " is not in " + known.unit()
                            + "; head it by its input's name, with the right unit");
        }
        if (known.unit().equals("MW")) {
            return unused(column, "MW could be milliwatts in capitals; write mW or W");
        }
        boolean fromDataSheet = sense.holds() == Holds.STRESS && sample.share(column, Units::isRatedRange) == 1;
        return fromDataSheet ? column.as(Role.NOTES) : given;
    }

    private static boolean takesUnit(InputSpec spec, String unit) {
        try {
            Quantities.parse("1 " + unit, spec.unit());
            return true;
        } catch (InputException e) {
            return false;
        }
    }

    /** Settles a heading that gives its input only beside another column. */
    private Column beside(Column column, List<Column> all) {
        if (column.holds() == Holds.NAMED || column.role() != Role.INPUT) {
            return column;
        }
        InputHeadings.Sense sense =
                known(columns.get(column.index())).orElseThrow().main();
        boolean beside = all.stream().anyMatch(other -> sense.beside().contains(other.input()));
        if (column.holds() != Holds.EITHER) {
            return beside || sense.beside().isEmpty() ? column : columns.get(column.index());
        }
        boolean givenElsewhere = all.stream()
                .anyMatch(
                        other -> other.holds() != Holds.EITHER && sense.input().equals(vocabulary.inputOf(other)));
        boolean own = name(column.heading()).equals(sense.input());
        boolean applied = givenElsewhere ? beside && own && isPlain(column) : beside || isApplied(column);
        if (applied) {
            return column.giving(column.input(), column.unit(), own ? Holds.NAMED : Holds.STRESS);
        }
        if (beside) {
            return unused(
                    column,
                    "other columns give the " + sense.input() + " and its rating; delete the one that is wrong");
        }
        return column.doubted(
                Role.NOTES,
                Holds.EITHER,
                "could be a rating or the " + sense.input() + " applied, and is read only as wording; head it "
                        + String.join(" or ", sense.beside()) + " if it is the rating"
                        + (request.purpose() == Purpose.DESIGN && !givenElsewhere
                                ? ", or " + request.howToGive(List.of(sense.input()), column) + " if it is applied"
                                : ""));
    }

    private String inputFor(Column column, String name) {
        if (vocabulary.isInput(name)) {
            return name;
        }
        if (column.role() != Role.UNUSED || name.isEmpty()) {
            return "";
        }
        String folded = Names.fold(name);
        return vocabulary.inputNames().stream()
                .filter(known -> known.replace("_", "").equals(folded))
                .findFirst()
                .orElseGet(
                        () -> (ownList || (isPlain(column) && name.contains("_"))) && vocabulary.isInputElsewhere(name)
                                ? name
                                : "");
    }

    private boolean isGiven(Column column, String input) {

        if (column.role() != Role.UNUSED) {
            // Under Package, each cell is told apart later; Name and Load have other meanings only in ECAD lists.
            return ownList && (isPlain(column) || has("ref") || input.equals("package"));
        }
        if (ownList || column.heading().contains("_")) {
            return true;
        }
        if (Words.SHARED_WITH_ECAD.contains(input)) {
            return false;
        }
        return isPlain(column)
                || (input.contains("_") && !Words.isUseful(column.heading()))
                || input.endsWith("_stress")
                || sample.share(column, text -> vocabulary.isKeyword(input, text)) == 1;
    }

    private boolean isApplied(Column column) {
        boolean worded = has("value") || has("footprint") || has("comment") || has("description");
        return switch (request.purpose()) {
            case STRESSES -> true;
            case LIBRARY -> false;
            case DESIGN ->
                has(Role.RECOGNISED.toString())
                        || (ownList && (worded ? isPlain(column) && has("ref") : isPlain(column) || has("ref")));
        };
    }

    private Column doubtedIfMeantAsInput(Column column, String name) {
        boolean ourStyle = name.contains("_") && isPlain(column);
        if (column.role() != Role.UNUSED || name.isEmpty() || !(ownList || ourStyle)) {
            return column;
        }
        String guess = vocabulary.isInput(name) ? "" : Names.suggest(name, vocabulary.inputNames(), "");
        boolean measured = sample.share(column, text -> !Units.of(text).isEmpty()) > 0;
        return guess.isEmpty() && (measured || !ownList)
                ? column
                : column.doubted(
                        Role.UNUSED,
                        Holds.NAMED,
                        "names no input, so it gives none; "
                                + (guess.isEmpty() ? "`pifactor models` lists the inputs" : guess));
    }
}
