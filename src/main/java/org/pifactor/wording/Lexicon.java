package org.pifactor.wording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pifactor.design.InputException;
import org.pifactor.pack.Pack;
import org.pifactor.pack.PackFile;
import org.pifactor.pack.Rulebook;
import org.pifactor.pack.TableData;
import org.pifactor.pack.TableData.RowData;
import org.pifactor.result.Cell;
import org.pifactor.result.Rule;
import org.pifactor.text.Names;

/** The pattern tables of one rulebook, each indexed when first searched. Safe across threads. */
public final class Lexicon {
    static final String TYPE = "type";

    /** The column whose cells hold several inputs. */
    static final String SEVERAL = "inputs";

    static final String CODES = "R codes";
    private static final String SHORTHANDS = "R shorthands";

    private static final Pattern JOIN = Pattern.compile(" + ", Pattern.LITERAL);
    private static final Pattern PRODUCT = Pattern.compile("(\\d{1,9}) ?\\* ?(\\d{1,9})(.*)");
    private static final Map<Rulebook, Lexicon> OF_BOOKS = Collections.synchronizedMap(new WeakHashMap<>());

    final Map<String, TableData> tables;
    private final Set<String> inputNames;
    private final Set<String> usersFiles = new HashSet<>();
    private final Set<String> usersPacks = new HashSet<>();
    private final Set<Object> newTypes = new HashSet<>();
    private final Map<String, String> shorthands = new HashMap<>();
    private final Map<String, PatternTable> indexed = new ConcurrentHashMap<>();
    private final Map<String, List<String>> joined = new ConcurrentHashMap<>();
    private final Evidence evidence;

    private Lexicon(Rulebook book) {
        tables = book.tables();
        inputNames = new LinkedHashSet<>(book.types().inputNames());
        for (Pack pack : book.packs()) {
            if (!pack.builtIn()) {
                usersPacks.add(pack.name());
                pack.files().forEach(this::noteUsers);
            }
        }
        for (RowData row : rows(SHORTHANDS)) {
            shorthands.put(
                    row.label(), "(?:" + expanded(row.cells().get(0).value().toString()) + ")");
        }
        evidence = new Evidence(this);
    }

    private void noteUsers(PackFile file) {
        usersFiles.add(file.path());
        if (PackFile.isData(file.name())) {
            file.json().items("types").stream()
                    .filter(type -> !type.flag("replaces"))
                    .forEach(type -> newTypes.add(type.get("name").text()));
        }
    }

    public static Lexicon of(Rulebook book) {
        return OF_BOOKS.computeIfAbsent(book, Lexicon::new);
    }

    public Evidence evidence() {
        return evidence;
    }

    /** None if a pack has withdrawn the table. */
    List<RowData> rows(String table) {
        TableData data = tables.get(table);
        return data == null ? List.of() : data.rows();
    }

    public boolean isUsers(Rule rule) {
        return usersPacks.contains(rule.pack());
    }

    boolean isUsers(RowData row) {
        String place = row.place();
        return !usersFiles.isEmpty() && usersFiles.contains(place.substring(0, Math.max(0, place.lastIndexOf(','))));
    }

    /** Whether a user's pack adds the type. */
    boolean isNew(Object type) {
        return newTypes.contains(type);
    }

    /** The pattern, with what each {name} of the table of shorthands stands for. */
    String expanded(String pattern) {
        String whole = pattern;
        for (int open = whole.indexOf('{'); open >= 0; open = whole.indexOf('{', open + 1)) {
            int close = whole.indexOf('}', open);
            String meaning = close < 0 ? null : shorthands.get(whole.substring(open + 1, close));
            if (meaning != null) {
                whole = whole.substring(0, open) + meaning + whole.substring(close + 1);
            }
        }
        return whole;
    }

    /** Tables whose names are joined by " + " are searched as one. */
    List<String> names(String tablesJoined) {
        List<String> known = joined.get(tablesJoined);
        return known != null
                ? known
                : joined.computeIfAbsent(
                        tablesJoined,
                        names -> Arrays.stream(JOIN.split(names, -1))
                                .map(String::intern)
                                .toList());
    }

    /** {@code text}, and what {@code inputs} gives for a key column, are {@link PlainText}. */
    public @Nullable Found search(String tablesJoined, String text, UnaryOperator<String> inputs) {
        return search(names(tablesJoined), text, inputs);
    }

    @Nullable
    Found search(List<String> names, String text, UnaryOperator<String> inputs) {
        Found best = null;
        for (int i = 0; i < names.size(); i++) {
            PatternTable index = indexed.get(names.get(i));
            if (index == null && !tables.containsKey(names.get(i))) {
                throw new InputException("there is no table " + Names.quote(names.get(i)) + "; "
                        + Names.suggest(names.get(i), tables.keySet()));
            }
            Found found = text.isEmpty()
                    ? null
                    : (index == null ? index(Objects.requireNonNull(tables.get(names.get(i)))) : index)
                            .search(text, inputs);
            best = found != null && (best == null || found.beats(best)) ? found : best;
        }
        return best;
    }

    PatternTable index(TableData table) {
        PatternTable index = indexed.get(table.name());
        return index != null ? index : indexed.computeIfAbsent(table.name(), name -> new PatternTable(table, this));
    }

    /** What the row gives, other than the type: its cells, and then what its named groups captured. */
    public List<Reading> readings(Found found) {
        List<Reading> readings = new ArrayList<>();
        for (int column = 0; column < found.table.valueColumns().size(); column++) {
            String heading = found.table.valueColumns().get(column);
            String text = heading.equals(TYPE) ? "" : found.text(column);
            if (!text.isEmpty()) {
                List<Cell> cells = List.of(found.cell(column));
                (heading.equals(SEVERAL) ? pairs(text) : Map.of(declared(heading), text))
                        .forEach((input, value) -> readings.add(new Reading(input, worked(value), cells, false)));
            }
        }
        for (String group : found.entry.phrase().groupNames()) {
            readings.addAll(decoded(found, group));
        }
        return readings;
    }

    /** What the table of codes makes of a group's text. A group that is named after an input needs no row there. */
    List<Reading> decoded(Found found, String group) {
        String text = found.match.group(Phrase.javaName(group));
        if (text == null || found.row().cells().isEmpty()) {
            return List.of();
        }
        Cell captured = found.cell(found.row().cells().get(0), group, text);
        Found code = tables.containsKey(CODES) ? search(CODES, text, column -> PlainText.of(group)) : null;
        if (code == null) {
            return inputNames.contains(group) ? List.of(new Reading(group, text, List.of(captured), true)) : List.of();
        }
        return readings(code).stream()
                .map(read -> new Reading(
                        read.input(),
                        read.text(),
                        List.of(captured, read.cells().get(0)),
                        true))
                .toList();
    }

    /** "2*5" is 10, as the rows and columns of a header are multiplied. */
    private static String worked(String value) {
        Matcher product = value.indexOf('*') < 0 ? null : PRODUCT.matcher(value);
        return product != null && product.matches()
                ? Long.parseLong(product.group(1)) * Long.parseLong(product.group(2)) + product.group(3)
                : value;
    }

    /** Reads "kind: zener; pins: 2". An input whose group captured nothing is left out. */
    public Map<String, String> pairs(String written) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String pair : written.split(";", -1)) {
            int colon = pair.indexOf(':');
            if (colon < 0 && !pair.isBlank()) {
                throw new InputException(
                        Names.quote(written) + " is not a list of inputs; write it like \"kind: zener; pins: 2\"");
            }
            if (colon >= 0 && !pair.substring(colon + 1).isBlank()) {
                pairs.put(
                        declared(pair.substring(0, colon).strip()),
                        pair.substring(colon + 1).strip());
            }
        }
        return pairs;
    }

    /** The input's name, if some type has it. */
    public String declared(String input) {
        if (!input.equals(TYPE) && !inputNames.contains(input)) {
            throw new InputException(
                    "no type has the input " + Names.quote(input) + "; " + Names.suggest(input, inputNames));
        }
        return input;
    }
}
