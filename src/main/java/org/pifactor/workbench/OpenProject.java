package org.pifactor.workbench;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pifactor.Predictor;
import org.pifactor.bom.files.ListMemory;
import org.pifactor.bom.files.ProjectFolder;
import org.pifactor.bom.files.ProjectPacks;
import org.pifactor.design.InputException;
import org.pifactor.pack.Lazy;
import org.pifactor.pack.Rulebook;
import org.pifactor.text.Flags;
import org.pifactor.text.Hashes;
import org.pifactor.workbench.edit.Draft;
import org.pifactor.workbench.edit.PageEdit;
import org.pifactor.workbench.edit.ProjectEdit;
import org.pifactor.workbench.model.Launch;
import org.pifactor.workbench.model.PredictorShelf;
import org.pifactor.workbench.model.ProjectOutline;
import org.pifactor.workbench.model.Worked;
import org.pifactor.workbench.store.Conflict;
import org.pifactor.workbench.store.EditHistory;
import org.pifactor.workbench.store.FileChange;
import org.pifactor.workbench.store.FileDigests;
import org.pifactor.workbench.view.Details;
import org.pifactor.workbench.view.PageView;

/**
 * The project that the workbench has open. Its files are the only state: an edit changes their text, is checked by
 * predicting that text, and is saved before it is answered. Every call first takes in what changed on disk.
 */
public final class OpenProject {
    private final Launch launch;
    private final PredictorShelf shelf;
    private final FileDigests digests = new FileDigests();
    private final ListMemory lists = new ListMemory();
    private final EditHistory history = new EditHistory();
    private final Lazy<Rulebook> plainBook;

    private Path file;
    private @Nullable Starter starter;
    /** The digest of each file as it was last read or written. */
    private Map<Path, String> seen = new TreeMap<>();

    private String packsSeen = "";
    private long revision;
    /** Why the files cannot be predicted as they are. The page then goes on showing the last view. */
    private String fault = "";

    private @Nullable PageView view;
    private @Nullable PageView viewBefore;
    private @Nullable Details details;
    private @Nullable Map<String, Object> moved;

    public OpenProject(Launch launch, Path file) {
        this.launch = launch;
        this.file = file;
        shelf = new PredictorShelf(launch);
        plainBook = new Lazy<>(() -> {
            Predictor.Builder builder = Predictor.builder();
            launch.packs().forEach(pack -> ProjectPacks.add(builder, pack));
            return launch.loader().apply(builder).rulebook();
        });
    }

    public OpenProject(Launch launch, Starter starter) {
        this(launch, starter.list());
        this.starter = starter;
        revision = 1;
    }

    /** All that the page shows; empty if a page at revision {@code since} has it already. */
    public synchronized Optional<Map<String, Object>> state(long since) {
        refresh();
        return since == revision ? Optional.empty() : Optional.of(stateFor(since, ""));
    }

    public synchronized Details details() {
        refresh();
        if (details == null) {
            throw new InputException(fault.isEmpty() ? "there is no project yet; make one first" : fault);
        }
        return details;
    }

    /** As {@link #details}, but never of an older state than the files have. */
    public synchronized Details currentDetails() {
        Details now = details();
        String stale = fault.isEmpty() && view != null ? view.worked().packFault() : fault;
        if (!stale.isEmpty()) {
            throw new InputException("the report would not be that of the files; mend this first: " + stale);
        }
        return now;
    }

    /** Makes the project that was offered. */
    public synchronized Map<String, Object> start(Map<String, String> chosen) {
        if (starter == null) {
            throw new Conflict("the project has been made already");
        }
        file = starter.make(launch, plainBook.get(), chosen);
        starter = null;
        refresh();
        return stateFor(0, "Made " + file.getFileName());
    }

    /** {@code version} is that of the state which the user was looking at. */
    public synchronized Map<String, Object> edit(String version, long since, Function<Worked, PageEdit> entered) {
        requireVersion(version);
        if (view == null || !fault.isEmpty()) {
            throw new InputException("nothing can be entered until this is mended: " + fault);
        }
        Worked before = view.worked();
        PageEdit edit = entered.apply(before);
        List<FileChange> changes = changes(edit, before.outline());
        Worked after = changes.isEmpty() ? before : Worked.of(launch, shelf, lists, file, changes);
        String notice = edit.verify(after);
        if (changes.isEmpty()) {
            return stateFor(since, notice.isEmpty() ? "Nothing changed: no value of yours differs" : notice);
        }
        save(edit, changes);
        after.inputs().forEach(input -> seen.computeIfAbsent(input, digests::of));
        moved = null;
        show(after);
        return stateFor(since, saved(edit, changes) + (notice.isEmpty() ? "" : ". But " + notice));
    }

    /** A control works while the project has a fault too, as a missing environment is one. */
    public synchronized Map<String, Object> setting(String version, long since, String name, String value) {
        requireVersion(version);
        ProjectEdit edit = ProjectEdit.setting(book(), name, value);
        if (name.equals("derating") && !launch.derating().isEmpty()) {
            throw new InputException("the workbench was started with its derating set; start it without one");
        }
        if (fault.isEmpty()) {
            return edit(version, since, worked -> edit);
        }
        List<FileChange> changes = changes(edit, new ProjectOutline(file, null));
        save(edit, changes);
        reload(false);
        return stateFor(since, saved(edit, changes));
    }

    public synchronized Map<String, Object> undo(String version, long since, boolean redo) {
        requireVersion(version);
        String label = redo ? history.redo() : history.undo();
        reload(false);
        return stateFor(since, (redo ? "Redid " : "Undid ") + label);
    }

    private void requireVersion(String version) {
        refresh();
        if (starter != null) {
            throw new InputException("there is no project yet; make one first");
        }
        if (!version.equals(version())) {
            throw changedMeanwhile();
        }
    }

    private static Conflict changedMeanwhile() {
        return new Conflict("the project was changed meanwhile, in another tab or an editor; look at what it holds"
                + " now, and enter this again");
    }

    private String version() {
        return Hashes.hex(seen.toString());
    }

    private List<FileChange> changes(PageEdit edit, ProjectOutline outline) {
        Draft draft = new Draft(outline, () -> lists.vocabulary(book()));
        edit.writeTo(draft);
        return draft.changes();
    }

    private void save(PageEdit edit, List<FileChange> changes) {
        for (FileChange change : changes) {
            if (change.before() != null && !Hashes.hex(change.before()).equals(seen.get(change.file()))) {
                throw changedMeanwhile();
            }
        }
        history.save(edit.label(), changes);
        changes.forEach(change -> seen.put(change.file(), Hashes.hex(Objects.requireNonNull(change.after()))));
    }

    private static String saved(PageEdit edit, List<FileChange> changes) {
        return "Saved " + edit.label() + " in "
                + changes.stream()
                        .map(change -> String.valueOf(change.file().getFileName()))
                        .collect(Collectors.joining(" and "));
    }

    private Rulebook book() {
        return view == null ? plainBook.get() : view.worked().book();
    }

    private void refresh() {
        if (starter == null
                && (seen.isEmpty()
                        || !packsSeen.equals(shelf.packDigest())
                        || seen.entrySet().stream()
                                .anyMatch(one -> !one.getValue().equals(digests.of(one.getKey()))))) {
            reload(true);
        }
    }

    /** Digests are taken before the reading, so that a save during it is noticed at the next call. */
    private void reload(boolean fromOutside) {
        packsSeen = shelf.packDigest();
        Map<Path, String> now = new TreeMap<>();
        seen.keySet().forEach(path -> now.put(path, digests.of(path)));
        now.computeIfAbsent(file, digests::of);
        seen = now;
        try {
            ProjectFolder folder = new ProjectFolder(file, launch.allowed());
            new ProjectOutline(file, null)
                    .namedFiles().stream()
                            .filter(folder::holds)
                            .forEach(path -> now.computeIfAbsent(path, digests::of));
            Worked worked = Worked.of(launch, shelf, lists, file, List.of());
            worked.inputs().forEach(path -> now.computeIfAbsent(path, digests::of));
            now.keySet().retainAll(new HashSet<>(worked.inputs()));
            if (!fromOutside || view == null) {
                moved = null;
            } else if (worked.packFault().isEmpty()) {
                moved = Details.moved(view.worked(), worked, revision + 1);
            }
            show(worked);
        } catch (InputException e) {
            fault = String.valueOf(e.getMessage());
            viewBefore = view;
            revision++;
        }
    }

    private void show(Worked worked) {
        fault = "";
        viewBefore = view;
        view = new PageView(worked, viewBefore);
        details = new Details(worked);
        revision++;
    }

    private Map<String, Object> stateFor(long since, String notice) {
        Map<String, Object> state = new LinkedHashMap<>();
        state.put("revision", revision);
        state.put("version", version());
        state.put("notice", notice);
        state.put("choices", choices());
        if (starter != null) {
            state.put("list", String.valueOf(starter.list().getFileName()));
            state.put("file", starter.project().toString());
            Map<String, String> offered = new HashMap<>(starter.settings());
            offered.putIfAbsent("edition", plainBook.get().edition());
            state.put("settings", offered);
            return state;
        }
        state.put("file", file.toString());
        state.put("command", launch.command(file));
        state.put("settings", settings());
        state.put("fault", Flags.named(fault));
        state.put("undo", history.nextUndo());
        state.put("redo", history.nextRedo());
        if (view != null) {
            state.put("packFault", view.worked().packFault());
            view.addTo(state, since == revision ? view : since == revision - 1 ? viewBefore : null);
        }
        if (moved != null) {
            state.put("moved", moved);
        }
        return state;
    }

    private Map<String, List<String>> choices() {
        try {
            return ProjectEdit.choices(book());
        } catch (InputException shownAsTheFault) {
            return Map.of();
        }
    }

    /** The controls' values, as the file has them. */
    private Map<String, String> settings() {
        Map<String, String> settings = new HashMap<>();
        try {
            ProjectOutline outline =
                    view != null && fault.isEmpty() ? view.worked().outline() : new ProjectOutline(file, null);
            List.of("environment", ProjectEdit.AMBIENT, "edition", "method", "include_board", "derating")
                    .forEach(key -> settings.put(key, outline.top().text(key)));
            settings.computeIfPresent("include_board", (key, own) -> own.matches("(?i)y|yes|true|1") ? "yes" : "");
            if (view != null && fault.isEmpty()) {
                settings.merge(
                        "edition", view.worked().prediction().edition(), (own, used) -> own.isEmpty() ? used : own);
                settings.put(
                        "method", view.worked().prediction().options().method().toString());
            }
        } catch (InputException shownAsTheFault) {
            settings.clear();
        }
        if (!launch.derating().isEmpty()) {
            settings.put("derating", String.join(", ", launch.derating()));
        }
        return settings;
    }
}
