package org.pifactor.workbench.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pifactor.Predictor;
import org.pifactor.analysis.Compliance;
import org.pifactor.analysis.SystemAnalysis;
import org.pifactor.bom.Project;
import org.pifactor.bom.files.ListMemory;
import org.pifactor.bom.words.Designators;
import org.pifactor.design.InputException;
import org.pifactor.design.Item;
import org.pifactor.pack.Lazy;
import org.pifactor.pack.PartType;
import org.pifactor.pack.Rulebook;
import org.pifactor.report.Report;
import org.pifactor.report.ReportOptions;
import org.pifactor.report.content.SignOff;
import org.pifactor.report.content.Summary;
import org.pifactor.result.Finding;
import org.pifactor.result.Line;
import org.pifactor.result.Prediction;
import org.pifactor.text.Names;
import org.pifactor.workbench.store.FileChange;

/** A project, read and predicted just as {@code predict} does it. Safe across threads. */
public final class Worked {
    private final ProjectOutline outline;
    private final Project project;
    private final String packFault;
    private final SystemAnalysis analysis;
    private final ReportOptions options;
    private final SignOff signOff;
    private final Map<String, GridLine> lines = new LinkedHashMap<>();
    private final Lazy<Map<String, List<GridLine>>> byDesignator = new Lazy<>(this::indexed);

    private Worked(ProjectOutline outline, Project project, Predictor predictor, String packFault) {
        this.outline = outline;
        this.project = project;
        this.packFault = packFault;
        analysis = project.analysis(predictor).run();
        options = project.hasRequirements()
                ? ReportOptions.USUAL.withCompliance(Compliance.of(analysis, project.requirements()))
                : ReportOptions.USUAL;
        signOff = new SignOff(new Report(predictor, analysis), options);
        GridLine.of(analysis.prediction()).forEach(line -> lines.put(line.id(), line));
    }

    /** {@code unsaved} are read in place of their files. */
    public static Worked of(
            Launch launch, PredictorShelf shelf, ListMemory lists, Path file, List<FileChange> unsaved) {
        Project.Builder builder = launch.project(file).memory(lists);
        String own = null;
        for (FileChange change : unsaved) {
            String text = Objects.requireNonNull(change.after());
            builder.text(change.file(), text);
            own = change.file().equals(file) ? text : own;
        }
        Project project = builder.build();
        ProjectOutline outline = new ProjectOutline(file, own);
        return shelf.use(
                Stream.of("edition", "packs", "derating")
                        .map(outline.top()::text)
                        .collect(Collectors.joining("\n")),
                project::predictor,
                (predictor, fault) -> new Worked(outline, project, predictor, fault));
    }

    public ProjectOutline outline() {
        return outline;
    }

    public List<Path> inputs() {
        return project.inputs();
    }

    /** Why the packs on disk are not the ones in use; empty if they are. */
    public String packFault() {
        return packFault;
    }

    public SystemAnalysis analysis() {
        return analysis;
    }

    public Prediction prediction() {
        return analysis.prediction();
    }

    public ReportOptions reportOptions() {
        return options;
    }

    public SignOff signOff() {
        return signOff;
    }

    public Rulebook book() {
        return signOff.report().predictor().rulebook();
    }

    /** For a line of no known type, the inputs that all have. */
    public PartType type(String name) {
        PartType type = book().types().find(name);
        return type == null ? book().types().common() : type;
    }

    public Collection<GridLine> lines() {
        return lines.values();
    }

    public GridLine line(String id) {
        GridLine line = lines.get(id);
        if (line == null) {
            throw new InputException("the design has no line " + Names.quote(id) + "; it may have been split");
        }
        return line;
    }

    /** By path, each with the items down to it. The top has the empty path, and none. */
    public Map<String, List<Item>> assemblies() {
        Map<String, List<Item>> assemblies = new LinkedHashMap<>(Map.of("", List.of()));
        for (Line line : Summary.assemblies(prediction())) {
            assemblies.putIfAbsent(
                    line.path(),
                    Stream.concat(
                                    assemblies.getOrDefault(line.assembly(), List.of()).stream(),
                                    Stream.of(line.part().item()))
                            .toList());
        }
        return assemblies;
    }

    /** Those about the design, its files and its assemblies, without those of single lines. */
    public Stream<Finding> designFindings() {
        return Stream.of(
                        prediction().system().findings().stream(),
                        Summary.assemblies(prediction()).stream().flatMap(line -> line.part().findings().stream()),
                        analysis.findings().stream(),
                        signOff.defaults().findings().stream())
                .flatMap(some -> some);
    }

    /** In any assembly. */
    public List<GridLine> linesWith(String designator) {
        return byDesignator.get().getOrDefault(Designators.key(designator), List.of());
    }

    private Map<String, List<GridLine>> indexed() {
        Map<String, List<GridLine>> index = new HashMap<>();
        for (GridLine line : lines.values()) {
            line.designators()
                    .forEach(name -> index.computeIfAbsent(Designators.key(name), key -> new ArrayList<>(1))
                            .add(line));
        }
        return index;
    }
}
