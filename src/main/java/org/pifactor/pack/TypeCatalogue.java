package org.pifactor.pack;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pifactor.text.Names;
import org.pifactor.text.Node;

/** The part types, each put together with its inputs when it is first asked for. */
public final class TypeCatalogue {
    private static final String ALL = "*";

    private final Map<String, Node> declared = new LinkedHashMap<>();
    private final Map<String, List<Node>> inputsByOwner = new HashMap<>();
    private final Set<String> inputNames = new TreeSet<>();
    private final Map<String, PartType> built = new ConcurrentHashMap<>();
    private final Map<Node, InputSpec> readAlone = new ConcurrentHashMap<>();
    private final PartType common;
    private final boolean hasLikes;
    private final List<InputSpec> rises;
    private final List<InputSpec> withAlternatives;

    TypeCatalogue(Collection<Node> types, List<Node> inputs) {
        Set<String> owners = new TreeSet<>(Set.of(ALL));
        for (Node type : types) {
            declared.put(Names.fold(type.get("name").text()), type);
            owners.add(type.get("name").text());
            owners.add(family(type));
        }
        for (Node input : inputs) {
            InputSpec earlier = firstOf(input);
            inputNames.add((earlier == null ? alone(input) : new InputSpec(input, earlier)).name());
            for (String owner : input.get("for").texts()) {
                if (!owners.contains(owner)) {
                    throw input.error(
                            "there is no type or family " + Names.quote(owner) + "; " + Names.suggest(owner, owners));
                }
                inputsByOwner.computeIfAbsent(owner, key -> new ArrayList<>()).add(input);
            }
        }
        hasLikes = inputs.stream().anyMatch(input -> input.find("like").isPresent());
        common = new PartType("", "", "", inputsOf(List.of(ALL)));
        rises = common.inputs().values().stream()
                .filter(spec -> !spec.addsTo().isEmpty())
                .toList();
        withAlternatives = common.inputs().values().stream()
                .filter(spec -> !spec.alternatives().isEmpty())
                .toList();
        inputs.forEach(input -> checkLinks(input, owners));
    }

    /** A slip in a name here would leave the key without effect. */
    private void checkLinks(Node input, Set<String> owners) {
        for (String key : List.of("adds_to", "alternatives", "qualifiers", "implies_type", "except")) {
            if (input.find(key).isEmpty()) {
                continue;
            }
            Node link = input.get(key);
            if (!key.equals("except") && !input.get("for").texts().contains(ALL)) {
                throw link.error(Names.quote(key) + " needs an input of all types; give it \"for\": [\"*\"]");
            }
            List<String> known = switch (key) {
                case "except" -> List.copyOf(owners);
                case "implies_type" -> names();
                case "adds_to" ->
                    common.inputs().values().stream()
                            .filter(spec -> spec.inherited() && spec.kind() == InputSpec.Kind.NUMBER)
                            .map(InputSpec::name)
                            .toList();
                default -> List.copyOf(common.inputs().keySet());
            };
            for (String name : link.isList() ? link.texts() : List.of(link.text())) {
                if (!known.contains(name)) {
                    throw link.error(
                            Names.quote(key) + " cannot name " + Names.quote(name) + "; " + Names.suggest(name, known));
                }
            }
        }
    }

    /** The inputs that add to another through the tree. */
    public List<InputSpec> rises() {
        return rises;
    }

    /** The inputs that may be given in other terms. */
    public List<InputSpec> withAlternatives() {
        return withAlternatives;
    }

    /** The earlier declaration, if this one is not whole without it. */
    private @Nullable InputSpec firstOf(Node input) {
        if (Stream.of("aliases", "like").noneMatch(input.fields()::containsKey)
                && Stream.of("kind", "unit", "values").anyMatch(input.fields()::containsKey)) {
            return null;
        }
        List<String> owners = new ArrayList<>(List.of(ALL));
        for (String owner : input.get("for").texts()) {
            Node type = declared.get(Names.fold(owner));
            owners.addAll(type == null ? List.of(owner) : List.of(family(type), owner));
        }
        return inputsOf(owners, input.get("name").text()).get(input.get("name").text());
    }

    public @Nullable PartType find(String name) {
        PartType known = built.get(name);
        if (known != null) {
            return known;
        }
        Node node = declared.get(Names.fold(name));
        return node == null ? null : built.computeIfAbsent(node.get("name").text(), own -> build(own, node));
    }

    /** A type with only the inputs that all parts have, for a line that is not yet recognised. */
    public PartType common() {
        return common;
    }

    /** Whether any keyword is declared like another; if not, no lookup need ask. */
    public boolean hasLikes() {
        return hasLikes;
    }

    public List<String> names() {
        return declared.values().stream().map(node -> node.get("name").text()).toList();
    }

    public List<PartType> all() {
        return declared.values().stream()
                .map(node -> built.computeIfAbsent(node.get("name").text(), name -> build(name, node)))
                .toList();
    }

    /** The names of the inputs of any type. */
    public Set<String> inputNames() {
        return Collections.unmodifiableSet(inputNames);
    }

    private PartType build(String name, Node node) {
        String family = family(node);
        return new PartType(
                name.intern(), family.intern(), node.text("title", name), inputsOf(List.of(ALL, family, name)));
    }

    private Map<String, InputSpec> inputsOf(List<String> owners) {
        return inputsOf(owners, "");
    }

    private Map<String, InputSpec> inputsOf(List<String> owners, String onlyName) {
        Map<String, InputSpec> inputs = new LinkedHashMap<>();
        for (String owner : owners.stream().distinct().toList()) {
            for (Node input : inputsByOwner.getOrDefault(owner, List.of())) {
                String name = input.get("name").text().intern();
                if ((onlyName.isEmpty() || onlyName.equals(name))
                        && Collections.disjoint(input.texts("except"), owners)) {
                    InputSpec earlier = inputs.get(name);
                    inputs.put(name, earlier == null ? alone(input) : new InputSpec(input, earlier));
                }
            }
        }
        return Collections.unmodifiableMap(inputs);
    }

    /** Every type shares the declarations for all, so each is read once. */
    private InputSpec alone(Node input) {
        InputSpec known = readAlone.get(input);
        return known != null ? known : readAlone.computeIfAbsent(input, node -> new InputSpec(node, null));
    }

    private static String family(Node type) {
        return type.text("family", type.get("name").text());
    }
}
