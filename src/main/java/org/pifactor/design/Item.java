package org.pifactor.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One line of a design: a part, or an assembly of other items. A whole system is an assembly. Immutable.
 *
 * <p>Inputs are kept as the user wrote them ({@code "4k7"}, {@code 0.1}); the packs say what they mean.
 */
public final class Item {
    public static final String ASSEMBLY = "assembly";
    public static final String NOT_A_PART = "not-a-part";
    public static final long MAX_QUANTITY = 1_000_000_000;
    public static final int MAX_DEPTH = 100;

    /** Starts the name of a library's input among the {@link #inputPlaces}. */
    public static final String LIBRARY = "library.";

    /** For the engine; not part of the API. What the rest of a design tells of one line. */
    public interface Annex {}

    private final String ref;
    private final String type;
    private final boolean assembly;
    private final long quantity;
    private final String place;
    private final boolean tolerant;
    private final Map<String, Object> inputs;
    private final Map<String, Object> libraryInputs;
    private final Map<String, Object> settings;
    private final Map<String, FactorOverride> overrides;
    private final List<Item> parts;
    private final List<String> warnings;
    private final List<String> errors;
    private final List<String> notes;
    private final Map<String, String> inputPlaces;
    private final Map<String, String> accepted;
    private final Map<String, String> labels;
    private final Dossier dossier;
    private final @Nullable Netlist netlist;
    private final Map<String, Double> nets;
    private final @Nullable Annex annex;
    private final int depth;

    private Item(Builder builder) {
        ref = builder.ref;
        type = builder.type.isEmpty() && !builder.parts.isEmpty() ? ASSEMBLY : builder.type;
        assembly = type.equalsIgnoreCase(ASSEMBLY);
        quantity = builder.quantity;
        place = builder.place;
        tolerant = builder.tolerant;
        inputs = ordered(builder.inputs);
        libraryInputs = ordered(builder.libraryInputs);
        settings = ordered(builder.settings);
        overrides = ordered(builder.overrides);
        parts = List.copyOf(builder.parts);
        warnings = List.copyOf(builder.warnings);
        errors = List.copyOf(builder.errors);
        notes = List.copyOf(builder.notes);
        inputPlaces = ordered(builder.inputPlaces);
        accepted = ordered(builder.accepted);
        labels = ordered(builder.labels);
        dossier = builder.dossier;
        netlist = builder.netlist;
        annex = builder.annex;
        nets = ordered(builder.nets);
        int deepest = 0;
        for (Item part : parts) {
            deepest = Math.max(deepest, part.depth);
        }
        depth = deepest + 1;
        if (depth > MAX_DEPTH) {
            throw new InputException(where() + ": assemblies nest more than " + MAX_DEPTH + " deep; flatten them");
        }
    }

    private Item(Item twin, String ref, long quantity, String place) {
        this.ref = ref.strip();
        this.quantity = checkedQuantity(ref, quantity);
        this.place = place;
        type = twin.type;
        assembly = twin.assembly;
        tolerant = twin.tolerant;
        inputs = twin.inputs;
        libraryInputs = twin.libraryInputs;
        settings = twin.settings;
        overrides = twin.overrides;
        parts = twin.parts;
        warnings = twin.warnings;
        errors = twin.errors;
        notes = twin.notes;
        inputPlaces = twin.inputPlaces;
        accepted = twin.accepted;
        labels = twin.labels;
        dossier = twin.dossier;
        netlist = twin.netlist;
        annex = twin.annex;
        nets = twin.nets;
        depth = twin.depth;
    }

    /** A part of a type that {@code pifactor models} lists. */
    public static Builder part(String ref, String type) {
        return new Builder(ref).type(type);
    }

    /** A part whose type the rules recognise from its description, part number, value, footprint and ref. */
    public static Builder part(String ref) {
        return new Builder(ref);
    }

    public static Builder assembly(String ref) {
        return part(ref, ASSEMBLY);
    }

    /** The top of a design: an assembly with a name and no ref. */
    public static Builder system(String name) {
        return assembly("").with("name", name);
    }

    /** A designator, or several separated by commas. */
    public String ref() {
        return ref;
    }

    /** The type as given; empty if it is left to be recognised. */
    public String type() {
        return type;
    }

    public boolean isAssembly() {
        return assembly;
    }

    public long quantity() {
        return quantity;
    }

    /** Where the item was read, such as {@code board.csv, row 12}; empty if it came from no file. */
    public String place() {
        return place;
    }

    /** The place and the ref, to start a message with. */
    public String where() {
        if (place.isEmpty()) {
            return ref.isEmpty() ? "the system" : ref;
        }
        return ref.isEmpty() ? place : place + ", " + ref;
    }

    /** Whether an input that the type lacks is only a warning, as for a column of a parts list. */
    public boolean tolerant() {
        return tolerant;
    }

    /** Values are a String, a Number, a Boolean or a list of strings; names are in lower case. */
    public Map<String, Object> inputs() {
        return inputs;
    }

    public Optional<Object> input(String name) {
        return Optional.ofNullable(inputs.get(inputName(name)));
    }

    /** Inputs from the user's library, which may include {@code type}. */
    public Map<String, Object> libraryInputs() {
        return libraryInputs;
    }

    /** Inputs for the parts inside that lack them, by {@code input} or {@code type.input}. */
    public Map<String, Object> settings() {
        return settings;
    }

    public Map<String, FactorOverride> overrides() {
        return overrides;
    }

    public List<Item> parts() {
        return parts;
    }

    /** What the file's reader doubted about this line. */
    public List<String> warnings() {
        return warnings;
    }

    /** What the file's reader could not use. An item with errors gets no rate. */
    public List<String> errors() {
        return errors;
    }

    /** What the file's reader wants known, such as how it read the columns. */
    public List<String> notes() {
        return notes;
    }

    /** The file and row of each input that was not read at the item's own {@link #place}. */
    public Map<String, String> inputPlaces() {
        return inputPlaces;
    }

    /** The reason for each default that was chosen, here or inside, by {@code input} or {@code type.input}. */
    public Map<String, String> accepted() {
        return accepted;
    }

    /** The line's cells in the columns that subtotals were asked for. No rule reads them. */
    public Map<String, String> labels() {
        return labels;
    }

    /** That of the top of a design goes into its reports. */
    public Dossier dossier() {
        return dossier;
    }

    /** The connections of the parts inside a system or an assembly. */
    public Optional<Netlist> netlist() {
        return Optional.ofNullable(netlist);
    }

    /** The volts that were declared for nets, here or inside, by name as written. */
    public Map<String, Double> nets() {
        return nets;
    }

    /** For the engine; not part of the API. */
    public @Nullable Annex annex() {
        return annex;
    }

    /** The same part on another line. It shares this one's inputs, which keeps a long list small. */
    public Item at(String ref, long quantity, String place) {
        return new Item(this, ref, quantity, place);
    }

    public Builder toBuilder() {
        Builder copy =
                new Builder(ref).type(type).quantity(quantity).place(place).tolerant(tolerant);
        copy.inputs.putAll(inputs);
        copy.libraryInputs.putAll(libraryInputs);
        copy.settings.putAll(settings);
        copy.overrides.putAll(overrides);
        copy.parts.addAll(parts);
        copy.warnings.addAll(warnings);
        copy.errors.addAll(errors);
        copy.notes.addAll(notes);
        copy.inputPlaces.putAll(inputPlaces);
        copy.accepted.putAll(accepted);
        copy.labels.putAll(labels);
        copy.dossier = dossier;
        copy.netlist = netlist;
        copy.annex = annex;
        copy.nets.putAll(nets);
        return copy;
    }

    /** The form in which input names are compared: {@code "Ambient Temp"} is {@code ambient_temp}. */
    public static String inputName(String written) {
        return written.strip().toLowerCase(Locale.ROOT).replace(' ', '_').replace('-', '_');
    }

    @Override
    public String toString() {
        return (where() + " " + type).strip();
    }

    private static long checkedQuantity(String ref, long quantity) {
        if (quantity < 0 || quantity > MAX_QUANTITY) {
            throw new InputException(ref + ": quantity " + quantity + " must be from 0 to " + MAX_QUANTITY);
        }
        return quantity;
    }

    private static <V> Map<String, V> ordered(Map<String, V> map) {
        return map.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(map));
    }

    /** Builds an {@link Item}. */
    public static final class Builder {
        private String ref;
        private String type = "";
        private long quantity = 1;
        private String place = "";
        private boolean tolerant;
        private final Map<String, Object> inputs = new LinkedHashMap<>();
        private final Map<String, Object> libraryInputs = new LinkedHashMap<>();
        private final Map<String, Object> settings = new LinkedHashMap<>();
        private final Map<String, FactorOverride> overrides = new LinkedHashMap<>();
        private final List<Item> parts = new ArrayList<>();
        private final List<String> warnings = new ArrayList<>();
        private final List<String> errors = new ArrayList<>();
        private final List<String> notes = new ArrayList<>();
        private final Map<String, String> inputPlaces = new LinkedHashMap<>();
        private final Map<String, String> accepted = new LinkedHashMap<>();
        private final Map<String, String> labels = new LinkedHashMap<>();
        private Dossier dossier = Dossier.NONE;
        private @Nullable Netlist netlist;
        private @Nullable Annex annex;
        private final Map<String, Double> nets = new LinkedHashMap<>();

        private Builder(String ref) {
            this.ref = ref.strip();
        }

        public Builder ref(String ref) {
            this.ref = ref.strip();
            return this;
        }

        public Builder type(String type) {
            this.type = type.strip();
            return this;
        }

        /** The number of pieces; 0 means not fitted. */
        public Builder quantity(long quantity) {
            this.quantity = checkedQuantity(ref, quantity);
            return this;
        }

        /** Gives an input: a number in its base unit, a text such as {@code "20 mW"}, a Boolean or a list. */
        public Builder with(String input, Object value) {
            return with(input, value, "");
        }

        /** Gives an input that was read elsewhere than the item, such as at {@code stresses.csv, row 3}. */
        public Builder with(String input, Object value, String from) {
            String name = inputName(input);
            inputs.put(name, checked(input, value));
            return placed(name, from);
        }

        public Builder without(String input) {
            inputs.remove(inputName(input));
            return placed(inputName(input), "");
        }

        /** Takes away all inputs, the library's too. */
        public Builder withoutInputs() {
            inputs.clear();
            libraryInputs.clear();
            inputPlaces.clear();
            return this;
        }

        /** Gives an input that ranks under those on the part, and above what is recognised. */
        public Builder fromLibrary(String input, Object value) {
            return fromLibrary(input, value, "");
        }

        public Builder fromLibrary(String input, Object value, String from) {
            libraryInputs.put(inputName(input), checked(input, value));
            return placed(LIBRARY + inputName(input), from);
        }

        private Builder placed(String name, String from) {
            if (from.isEmpty()) {
                inputPlaces.remove(name);
            } else {
                inputPlaces.put(name, from);
            }
            return this;
        }

        /** Assumes {@code input} or {@code type.input} for the parts inside that lack it. */
        public Builder set(String input, Object value) {
            settings.put(qualified(input), checked(input, value));
            return this;
        }

        /** Records that the default for {@code input} or {@code type.input} was looked at and chosen, here or inside. */
        public Builder accept(String input, String reason) {
            if (reason.isBlank()) {
                throw new InputException("accepted \"" + input + "\" has no reason; say why the default holds");
            }
            accepted.put(qualified(input), reason.strip());
            return this;
        }

        private static String qualified(String input) {
            int dot = input.indexOf('.');
            return input.substring(0, dot + 1).strip().toLowerCase(Locale.ROOT) + inputName(input.substring(dot + 1));
        }

        public Builder label(String column, String text) {
            labels.put(column, text);
            return this;
        }

        public Builder dossier(Dossier dossier) {
            this.dossier = dossier;
            return this;
        }

        public Builder netlist(Netlist netlist) {
            this.netlist = netlist;
            return this;
        }

        /** Takes away the netlist and the declared nets. */
        public Builder withoutNets() {
            netlist = null;
            nets.clear();
            return this;
        }

        /** For the engine; not part of the API. */
        public Builder annex(Annex annex) {
            this.annex = annex;
            return this;
        }

        /** Declares a net's voltage. A sheet's path may be left out of the name where the rest is unique. */
        public Builder net(String name, double volts) {
            if (name.isBlank() || !(Math.abs(volts) <= 1e6)) {
                throw new InputException(
                        "net \"" + name + "\" at " + volts + " V: give a name and a voltage within 1 MV");
            }
            nets.put(name.strip(), volts);
            return this;
        }

        public Builder override(String factor, double value, String reason) {
            overrides.put(factor.strip(), new FactorOverride(value, reason));
            return this;
        }

        public Builder add(Item part) {
            parts.add(part);
            return this;
        }

        public Builder add(Builder part) {
            return add(part.build());
        }

        /** Replaces all the items inside. */
        public Builder parts(List<Item> items) {
            parts.clear();
            parts.addAll(items);
            return this;
        }

        public Builder place(String place) {
            this.place = place;
            return this;
        }

        public Builder tolerant(boolean tolerant) {
            this.tolerant = tolerant;
            return this;
        }

        public Builder warn(String message) {
            warnings.add(message);
            return this;
        }

        public Builder note(String message) {
            notes.add(message);
            return this;
        }

        public Builder error(String message) {
            errors.add(message);
            return this;
        }

        public Item build() {
            return new Item(this);
        }

        private Object checked(String input, Object value) {
            if (value instanceof List<?> list) {
                return list.stream().map(String::valueOf).toList();
            }
            if (value instanceof String || value instanceof Number || value instanceof Boolean) {
                return value;
            }
            throw new InputException(ref + ": " + input + " must be a number, a text, a Boolean or a list");
        }
    }
}
