package org.pifactor.engine;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.pifactor.design.InputException;
import org.pifactor.design.Item;
import org.pifactor.design.Method;
import org.pifactor.design.Options;
import org.pifactor.pack.InputSpec;
import org.pifactor.pack.OtherEditions;
import org.pifactor.pack.PartType;
import org.pifactor.pack.Rulebook;
import org.pifactor.pack.TypeCatalogue;
import org.pifactor.result.Origin;
import org.pifactor.result.Value;
import org.pifactor.text.Names;

/** What the assemblies around a part pass down to it: inherited inputs, and settings for parts that lack an input. */
final class Surroundings {
    private static final Passed NOTHING = new Passed(Map.of(), Map.of(), Map.of(), Rises.NONE);

    /**
     * What reaches the parts of one type.
     *
     * @param unfit settings that this type cannot take, each with the complaint
     * @param overrides by factor
     */
    record Passed(
            Map<String, Value> values,
            Map<String, String> unfit,
            Map<String, OverrideSetting> overrides,
            Rises rises) {}

    /** What one item adds. {@code rises} are by the input that they add to. */
    private record Layer(
            String holder,
            Map<String, Object> inherited,
            Map<String, Object> settings,
            List<OverrideSetting> overrides,
            Map<String, Value> rises) {
        /** Equal for layers that pass down the same, though a value is equal only to itself. */
        List<Object> content() {
            Map<String, Object> steps = new HashMap<>();
            rises.values().forEach(rise -> steps.put(rise.name(), rise.value()));
            return List.of(holder, inherited, settings, overrides, steps);
        }
    }

    private final @Nullable Surroundings outer;
    private final Layer layer;
    private final boolean powered;
    private final List<Object> content;
    private final int hash;
    private final Map<String, Passed> byType = new ConcurrentHashMap<>();

    private Surroundings(@Nullable Surroundings outer, Layer layer, boolean powered) {
        this.outer = outer;
        this.layer = layer;
        this.powered = powered;
        content = List.of(outer == null ? powered : outer, layer.content());
        hash = content.hashCode();
    }

    /** By content, so that the {@link RatingMemory} knows the surroundings of an earlier prediction. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Surroundings that && content.equals(that.content));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    /** What lies around a whole design. */
    static Surroundings none(Options options) {
        return new Surroundings(
                null, new Layer("", Map.of(), Map.of(), List.of(), Map.of()), options.method() != Method.NONOPERATING);
    }

    /** Rises come from running, so they count only if this holds. */
    boolean powered() {
        return powered;
    }

    /** The surroundings of the parts inside this item; the same object if it adds nothing, so that they can be shared. */
    Surroundings inside(Item item, Rulebook book) {
        String holder = holderName(item);
        Map<String, Object> passed = new HashMap<>();
        item.inputs().forEach((name, value) -> {
            InputSpec spec = book.types().common().inputs().get(name);
            if (spec != null && spec.inherited()) {
                passed.put(name, value);
            }
        });
        item.settings().forEach((key, value) -> {
            if (!OverrideSetting.isOne(key)) {
                checkSetting(item, key, value, book.types());
            }
        });
        Map<String, Value> rises = risesOf(item, holder, book.types());
        if (passed.isEmpty() && item.settings().isEmpty() && rises.isEmpty()) {
            return this;
        }
        return new Surroundings(
                this,
                new Layer(holder, passed, item.settings(), OverrideSetting.of(item, holder, book), rises),
                powered);
    }

    /** Each is named after its holder, so that the audit tells one from another. */
    private static Map<String, Value> risesOf(Item item, String holder, TypeCatalogue types) {
        Map<String, Value> rises = new HashMap<>();
        for (InputSpec spec : types.rises()) {
            Object given = item.inputs().get(spec.name());
            String name = (item.ref().isEmpty() ? "system" : item.ref()) + "." + spec.name();
            try {
                if (given != null) {
                    rises.put(
                            spec.addsTo(),
                            Values.of(name, spec.parse(given), spec.unit(), Origin.INHERITED, "from " + holder));
                }
            } catch (InputException reportedOnTheItemItself) {
                return Map.of();
            }
        }
        return rises;
    }

    private static String holderName(Item item) {
        return item.ref().isEmpty() ? "the system" : item.ref();
    }

    /** The note on each value that this item passes down. */
    static String noteFrom(Item item) {
        return "from " + holderName(item);
    }

    Passed passedTo(PartType type) {
        if (outer == null) {
            return NOTHING;
        }
        Passed known = byType.get(type.name());
        if (known != null) {
            return known;
        }
        Passed above = outer.passedTo(type);
        return byType.computeIfAbsent(type.name(), name -> addOwn(type, above));
    }

    private Passed addOwn(PartType type, Passed above) {
        Passed passed = new Passed(
                new HashMap<>(above.values()),
                new HashMap<>(above.unfit()),
                new HashMap<>(above.overrides()),
                above.rises());
        Set<String> afresh = new HashSet<>(layer.inherited().keySet());
        layer.inherited().forEach((name, value) -> pass(passed, type, name, value, Origin.INHERITED));
        for (String owner : List.of("", type.family(), type.name())) {
            String prefix = owner.isEmpty() ? "" : owner + ".";
            layer.settings().forEach((key, value) -> {
                if (key.substring(0, key.indexOf('.') + 1).equals(prefix)) {
                    pass(passed, type, key.substring(prefix.length()), value, Origin.SET);
                    afresh.add(key.substring(prefix.length()));
                }
            });
            layer.overrides().stream()
                    .filter(override -> override.owner().equals(owner))
                    .forEach(override -> passed.overrides().put(Names.fold(override.factor()), override));
        }
        Rises rises = above.rises();
        for (String input : afresh) {
            rises = rises.without(input);
        }
        for (Map.Entry<String, Value> rise : layer.rises().entrySet()) {
            rises = rises.with(rise.getKey(), rise.getValue());
        }
        return new Passed(passed.values(), passed.unfit(), passed.overrides(), rises);
    }

    private void pass(Passed passed, PartType type, String name, Object given, Origin origin) {
        InputSpec spec = type.inputs().get(name);
        if (spec != null) {
            try {
                passed.values().put(name, GivenInputs.value(spec, given, origin, "from " + layer.holder()));
                passed.unfit().remove(name);
            } catch (InputException e) {
                passed.unfit().put(name, String.valueOf(e.getMessage()));
            }
        }
    }

    /** The types that a setting's owner stands for; none if only another edition has it. */
    static List<PartType> typesOf(String owner, TypeCatalogue types) {
        List<PartType> owners = types.all().stream()
                .filter(type -> owner.isEmpty() || owner.equals(type.name()) || owner.equals(type.family()))
                .toList();
        if (owners.isEmpty() && OtherEditions.packWithType(owner).isEmpty()) {
            throw new InputException("unknown type " + Names.quote(owner) + "; "
                    + Names.suggest(owner, types.names(), "`pifactor models` lists the types"));
        }
        return owners;
    }

    /** A setting that no part could ever take is a slip, and would otherwise be ignored in silence. */
    private static void checkSetting(Item item, String key, Object value, TypeCatalogue types) {
        String owner = key.substring(0, Math.max(0, key.indexOf('.')));
        String input = key.substring(key.indexOf('.') + 1);
        String place = item.where() + ": set " + key + ": ";
        List<PartType> owners;
        try {
            owners = typesOf(owner, types);
        } catch (InputException e) {
            throw new InputException(place + e.getMessage(), e);
        }
        String complaint = "";
        for (PartType type : owners) {
            InputSpec spec = type.inputs().get(input);
            try {
                if (spec != null && !spec.derived()) {
                    spec.parse(value);
                    return;
                }
            } catch (InputException e) {
                complaint = complaint.isEmpty() ? String.valueOf(e.getMessage()) : complaint;
            }
        }
        if (!complaint.isEmpty()) {
            throw new InputException(place + complaint);
        }
        if (!owners.isEmpty()
                && owners.stream()
                        .noneMatch(type -> !type.inputs().containsKey(input) && OtherEditions.hasInput(type, input))) {
            List<String> known = owners.stream()
                    .flatMap(type -> GivenInputs.names(type).stream())
                    .distinct()
                    .toList();
            throw new InputException(place + "unknown input " + Names.quote(input) + "; "
                    + Names.suggest(input, known, "`pifactor models TYPE` lists the inputs"));
        }
    }
}
