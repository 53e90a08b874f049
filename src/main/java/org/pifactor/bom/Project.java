package org.pifactor.bom;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pifactor.Predictor;
import org.pifactor.analysis.SystemAnalysis;
import org.pifactor.bom.columns.Document;
import org.pifactor.bom.columns.Vocabulary;
import org.pifactor.bom.files.DesignAssembler;
import org.pifactor.bom.files.FilesRead;
import org.pifactor.bom.files.ListMemory;
import org.pifactor.bom.files.ProjectFolder;
import org.pifactor.bom.files.ProjectKeys;
import org.pifactor.bom.files.ProjectPacks;
import org.pifactor.bom.files.ReadOptions;
import org.pifactor.bom.rows.Source;
import org.pifactor.design.InputException;
import org.pifactor.design.Item;
import org.pifactor.design.Method;
import org.pifactor.design.Mission;
import org.pifactor.design.Options;
import org.pifactor.design.Requirements;
import org.pifactor.design.Waiver;
import org.pifactor.pack.BuiltInPacks;
import org.pifactor.text.Node;

/**
 * A design's file with all that says how to predict it: edition, packs, method, mission and requirements. A parts
 * list, or a plain system file, is a project that says none of these. Immutable.
 *
 * <pre>{@code
 * Project project = Project.read(Path.of("project.yaml"));
 * Predictor predictor = project.predictor().build();
 * SystemAnalysis analysis = project.analysis(predictor).run();
 * }</pre>
 */
public final class Project {
    private final Source source;
    private final Optional<Node> tree;
    private final FilesRead files;
    private final @Nullable ListMemory memory;
    private final ReadOptions reading;
    private final List<Consumer<Item.Builder>> changes;
    private final Optional<String> edition;
    private final ProjectPacks packs;
    private final Options options;
    private final Optional<Double> hours;
    private final Optional<Mission> mission;
    private final Requirements requirements;
    private final Set<String> replaced = new LinkedHashSet<>();
    private final Set<Path> inputs = ConcurrentHashMap.newKeySet();

    private Project(Builder given) {
        ProjectFolder folder = given.sealed ? ProjectFolder.none() : new ProjectFolder(given.file, given.allowed);
        given.unsaved.keySet().forEach(folder::expect);
        memory = given.memory;
        files = new FilesRead(folder, given.unsaved);
        source = given.text == null ? files.open(given.file) : files.add(Source.holding(given.file, given.text));
        tree = Document.systemTree(source);
        ProjectKeys keys = new ProjectKeys(tree);
        if (keys.find("design").isPresent() && keys.find("fingerprint").isPresent()) {
            throw new InputException(
                    given.file + ": this is a report, and no design; name the file that it was made from");
        }
        reading = new ReadOptions(
                given.columns,
                given.sheet,
                given.libraries,
                given.stresses,
                given.subtotals,
                given.netlist,
                given.nets);
        changes = List.copyOf(given.changes);
        edition = either("edition", given.edition, () -> keys.find("edition").map(Project::edition));
        Stream.concat(keys.all("packs").stream(), keys.all("derating").stream())
                .forEach(pack -> folder.requireOpen(pack.place() + ": " + pack));
        packs = ProjectPacks.of(given.file, keys, given.packs, given.derating, replaced::add);
        options = Options.of(either("method", given.method, keys::method).orElse(Method.STRESS))
                .withStrict(given.strict);
        hours = either("hours", given.hours, () -> keys.quantity("hours", "h", Project::checkedHours));
        mission = either(
                        "mission",
                        opened(given.mission),
                        () -> keys.find("mission").map(this::content))
                .map(MissionFile::read);
        requirements = requirements(given, keys);
        if (!given.libraries.isEmpty()) {
            replaced.add("library");
        }
        if (!given.stresses.isEmpty()) {
            replaced.add("stresses");
        }
        given.netlist.ifPresent(file -> replaced.add(ProjectKeys.NETLIST));
        replaced.removeIf(key -> keys.find(key).isEmpty());
        inputs.addAll(files.paths());
    }

    /**
     * The project as its file has it. The boards are read later, by {@link #design}.
     *
     * @throws InputException if it cannot be used, names a file outside its folder, or names a pack on disk
     */
    public static Project read(Path file) {
        return from(file).build();
    }

    /** To replace some of the file's values, or to allow it more. */
    public static Builder from(Path file) {
        return new Builder(file);
    }

    private <T> Optional<T> either(String key, @Nullable T given, Supplier<Optional<T>> own) {
        if (given == null) {
            return own.get();
        }
        replaced.add(key);
        return Optional.of(given);
    }

    private @Nullable Node opened(@Nullable Path file) {
        return file == null ? null : Document.tree(files.open(file));
    }

    /** What is written in place, or in the file that is named there. */
    private Node content(Node value) {
        return value.isList() || value.isObject()
                ? value
                : Document.tree(files.open(files.folder().file(source.path(), value)));
    }

    private static String edition(Node written) {
        return BuiltInPacks.named(written.text())
                .filter(BuiltInPacks.editions()::contains)
                .orElseThrow(() -> written.error(
                        "unknown edition " + written + "; use one of: " + String.join(", ", BuiltInPacks.editions())));
    }

    private static double checkedHours(double hours) {
        if (hours < 0) {
            throw new InputException("it must be zero or more");
        }
        return hours;
    }

    private Requirements requirements(Builder given, ProjectKeys keys) {
        Requirements all = Requirements.NONE;
        all = limited(all, keys, "min_mtbf", "h", given.minMtbf, Requirements::withMinMtbf);
        all = limited(all, keys, "min_reliability", "ratio", given.minReliability, Requirements::withMinReliability);
        all = limited(all, keys, "max_assumed", "ratio", given.maxAssumed, Requirements::withMaxAssumed);
        for (String set : packs.derating()) {
            all = all.withDeratingSet(ProjectPacks.load(set).name());
        }
        for (Waiver waiver : either(
                        "waivers",
                        opened(given.waivers),
                        () -> keys.find("waivers").map(this::content))
                .map(WaiverFile::read)
                .orElse(List.of())) {
            all = all.withWaiver(waiver);
        }
        return all;
    }

    private Requirements limited(
            Requirements others,
            ProjectKeys keys,
            String key,
            String unit,
            @Nullable Double given,
            BiFunction<Requirements, Double, Requirements> adder) {
        return either(
                        key,
                        given == null ? null : adder.apply(others, given),
                        () -> keys.quantity(key, unit, limit -> adder.apply(others, limit)))
                .orElse(others);
    }

    /** A builder with the project's edition, packs and derating sets. */
    public Predictor.Builder predictor() {
        Predictor.Builder builder = Predictor.builder();
        edition.ifPresent(builder::edition);
        packs.all().forEach(pack -> ProjectPacks.add(builder, pack));
        return builder;
    }

    /** Empty if it is left to the packs, or to the default. */
    public Optional<String> edition() {
        return edition;
    }

    /** Reads the boards, stresses and libraries as they are now. The predictor says which inputs there are. */
    public Item design(Predictor predictor) {
        FilesRead read = files.copy(memory);
        Vocabulary vocabulary =
                memory == null ? new Vocabulary(predictor::rulebook) : memory.vocabulary(predictor.rulebook());
        Item.Builder design =
                DesignAssembler.read(source, tree, reading, read, vocabulary, () -> predictor).toBuilder();
        inputs.addAll(read.paths());
        changes.forEach(change -> change.accept(design));
        new ProjectKeys(tree)
                .blank()
                .forEach(key -> design.warn("`" + key + "` has no value, and so does nothing; give one, or delete it"));
        if (!replaced.isEmpty()) {
            design.note("given for this run in place of the project's own: " + String.join(", ", replaced));
        }
        return design.build();
    }

    /** An analysis of the {@link #design}, with the project's options, hours and mission. */
    public SystemAnalysis.Builder analysis(Predictor predictor) {
        return analysis(predictor, design(predictor));
    }

    /** The same for a design that was read before, and perhaps changed. */
    public SystemAnalysis.Builder analysis(Predictor predictor, Item design) {
        SystemAnalysis.Builder analysis =
                SystemAnalysis.of(predictor, design).options(options.withChecks(hasRequirements()));
        hours.ifPresent(analysis::hours);
        mission.ifPresent(analysis::mission);
        return analysis;
    }

    /** The method. An {@link #analysis} also runs the check rules if the project {@link #hasRequirements}. */
    public Options options() {
        return options;
    }

    public OptionalDouble hours() {
        return hours.map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }

    public Optional<Mission> mission() {
        return mission;
    }

    public Requirements requirements() {
        return requirements;
    }

    public boolean hasRequirements() {
        return !requirements.equals(Requirements.NONE);
    }

    /** The files that have been read for it so far, and the folders of its packs. */
    public List<Path> inputs() {
        return Stream.concat(inputs.stream().sorted(), packs.folders().stream()).toList();
    }

    /** Each value replaces the file's top-level one. Paths here are the caller's own, and may lead anywhere. */
    public static final class Builder {
        private final Path file;
        private final List<Path> allowed = new ArrayList<>();
        private final List<String> packs = new ArrayList<>();
        private final List<String> derating = new ArrayList<>();
        private final List<Path> libraries = new ArrayList<>();
        private final List<Path> stresses = new ArrayList<>();
        private final List<String> subtotals = new ArrayList<>();
        private final List<Map.Entry<String, String>> columns = new ArrayList<>();
        private final List<Consumer<Item.Builder>> changes = new ArrayList<>();
        private final Map<String, Double> nets = new LinkedHashMap<>();
        private Optional<Path> netlist = Optional.empty();
        private final Map<Path, String> unsaved = new HashMap<>();
        private String sheet = "";
        private boolean strict;
        private boolean sealed;
        private @Nullable String text;
        private @Nullable ListMemory memory;
        private @Nullable String edition;
        private @Nullable Method method;
        private @Nullable Double hours;
        private @Nullable Path mission;
        private @Nullable Path waivers;
        private @Nullable Double minMtbf;
        private @Nullable Double minReliability;
        private @Nullable Double maxAssumed;

        private Builder(Path file) {
            this.file = file;
        }

        /** Reads this as if it were the file's content, as for an edit that is not saved. */
        public Builder text(String text) {
            this.text = text;
            return this;
        }

        /** The same for a file that the project names, which need not exist yet. */
        public Builder text(Path named, String text) {
            unsaved.put(named, text);
            return this;
        }

        /**
         * Reads nothing but the {@link #text(String)}, as for one from a stranger. A key that names a file or a pack is
         * refused, with an {@link java.nio.file.AccessDeniedException} as the cause.
         */
        public Builder sealed() {
            sealed = true;
            return this;
        }

        /** Takes unchanged lists from an earlier reading. For the workbench; not part of the API. */
        public Builder memory(ListMemory memory) {
            this.memory = memory;
            return this;
        }

        /** Lets the project read from this folder too. */
        public Builder allow(Path folder) {
            allowed.add(folder);
            return this;
        }

        public Builder edition(String name) {
            edition = name;
            return this;
        }

        /**
         * Adds a built-in overlay, or one in a folder. A pack is code, so a folder that the file names is loaded only if
         * it is named here too; such a one alone does not replace the file's list.
         */
        public Builder pack(String nameOrFolder) {
            packs.add(nameOrFolder);
            return this;
        }

        /** Adds a set of limits, as {@link #pack} adds an overlay. */
        public Builder derating(String nameOrFolder) {
            derating.add(nameOrFolder);
            return this;
        }

        public Builder method(Method method) {
            this.method = method;
            return this;
        }

        public Builder strict(boolean strict) {
            this.strict = strict;
            return this;
        }

        public Builder hours(double hours) {
            this.hours = hours;
            return this;
        }

        public Builder mission(Path file) {
            mission = file;
            return this;
        }

        public Builder waivers(Path file) {
            waivers = file;
            return this;
        }

        public Builder minMtbf(double hours) {
            minMtbf = hours;
            return this;
        }

        public Builder minReliability(double reliability) {
            minReliability = reliability;
            return this;
        }

        public Builder maxAssumed(double share) {
            maxAssumed = share;
            return this;
        }

        public Builder library(Path file) {
            libraries.add(file);
            return this;
        }

        public Builder stresses(Path file) {
            stresses.add(file);
            return this;
        }

        /** As {@link DesignReader#netlist}. */
        public Builder netlist(Path file) {
            netlist = Optional.of(file);
            return this;
        }

        /** Declares a net's voltage. The file's other nets stand. */
        public Builder net(String name, double volts) {
            nets.put(name, volts);
            return this;
        }

        public Builder subtotal(String column) {
            subtotals.add(column);
            return this;
        }

        /** As {@link DesignReader#column}, where the file is itself a parts list. */
        public Builder column(String name, String heading) {
            columns.add(Map.entry(name.strip(), heading.strip()));
            return this;
        }

        public Builder sheet(String sheet) {
            this.sheet = sheet.strip();
            return this;
        }

        /** Changes the top of the design once it is read, as in {@code top -> top.with("environment", "GF")}. */
        public Builder change(Consumer<Item.Builder> change) {
            changes.add(change);
            return this;
        }

        public Project build() {
            return new Project(this);
        }
    }
}
