package org.pifactor.bom.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pifactor.design.Dossier;
import org.pifactor.design.InputException;
import org.pifactor.design.Item;
import org.pifactor.design.Method;
import org.pifactor.design.SourceFile;
import org.pifactor.text.Names;
import org.pifactor.text.Node;
import org.pifactor.text.Quantities;

/** The top-level keys that make a system file a project. All others describe the design. */
public final class ProjectKeys {
    /** These say how the design is predicted, and so are no part of it. */
    public static final List<String> SETTINGS = List.of(
            "edition",
            "packs",
            "method",
            "mission",
            "hours",
            "waivers",
            "derating",
            "min_mtbf",
            "min_reliability",
            "max_assumed");

    static final String DOCUMENT = "document";
    static final String SUBTOTALS = "subtotals";
    public static final String NETLIST = "netlist";
    static final String NETS = "nets";
    private static final String GROUND_RULES = "ground_rules";
    static final List<String> ALL = Stream.concat(
                    SETTINGS.stream(), Stream.of(DOCUMENT, SUBTOTALS, "library", "stresses", NETLIST, NETS))
            .toList();

    private final Map<String, Node> values = new LinkedHashMap<>();
    private final List<String> blank = new ArrayList<>();

    /** A parts list, or a bare list of parts, has none. */
    public ProjectKeys(Optional<Node> root) {
        root.filter(Node::isObject)
                .ifPresent(top -> top.fields().forEach((key, value) -> {
                    if (!value.isNull()) {
                        values.put(Item.inputName(key), value);
                    } else if (SETTINGS.contains(Item.inputName(key))) {
                        blank.add(key);
                    }
                }));
    }

    /** The {@link #SETTINGS} that are written with no value. */
    public List<String> blank() {
        return List.copyOf(blank);
    }

    /** The key that this one may be a slip for. */
    static Optional<String> meantBy(String key) {
        return Stream.concat(ALL.stream(), Stream.of("accepted"))
                .filter(known -> !known.equals(key)
                        && !Names.suggest(key, List.of(known), "").isEmpty())
                .findFirst();
    }

    public Optional<Node> find(String key) {
        return Optional.ofNullable(values.get(key));
    }

    /** One value, or a list of them. */
    public List<Node> all(String key) {
        return find(key).map(ProjectKeys::each).orElse(List.of());
    }

    static List<Node> each(Node value) {
        return value.isList() ? value.items() : List.of(value);
    }

    /** Makes something of a number with its unit; a complaint about it gets the key's place. */
    public <T> Optional<T> quantity(String key, String unit, Function<Double, T> use) {
        return find(key).map(value -> {
            String text = value.text();
            try {
                return use.apply(Quantities.parse(text, unit));
            } catch (InputException e) {
                throw value.error(key + " " + value + ": " + e.getMessage());
            }
        });
    }

    public Optional<Method> method() {
        return find("method")
                .map(value -> Arrays.stream(Method.values())
                        .filter(method -> Names.fold(value.text()).equals(method.toString()))
                        .findFirst()
                        .orElseThrow(
                                () -> value.error("unknown method " + value + "; use stress, count or nonoperating")));
    }

    Dossier dossier(List<String> subtotals, List<SourceFile> sources) {
        Map<String, String> document = new HashMap<>();
        List<String> groundRules = new ArrayList<>();
        find(DOCUMENT)
                .ifPresent(block -> block.withLowerCaseKeys().fields().forEach((written, value) -> {
                    String key = Item.inputName(written).replace("organization", "organisation");
                    if (key.equals(GROUND_RULES)) {
                        groundRules.addAll(value.isNull() ? List.of() : value.texts());
                    } else if (!Dossier.FIELDS.contains(key)) {
                        List<String> known = Stream.concat(Dossier.FIELDS.stream(), Stream.of(GROUND_RULES))
                                .toList();
                        throw value.error(
                                "document has no key " + Names.quote(written) + "; " + Names.suggest(key, known));
                    } else if (!value.isNull() && !value.text().isBlank()) {
                        document.put(key, value.text().strip());
                    }
                }));
        return new Dossier(document, groundRules, subtotals, sources);
    }
}
