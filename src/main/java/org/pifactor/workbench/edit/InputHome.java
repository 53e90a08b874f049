package org.pifactor.workbench.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pifactor.bom.columns.Column;
import org.pifactor.bom.files.ProjectFolder;
import org.pifactor.design.InputException;
import org.pifactor.design.Item;
import org.pifactor.report.content.Summary;
import org.pifactor.workbench.model.GridLine;
import org.pifactor.workbench.model.ProjectOutline.Written;
import org.pifactor.workbench.model.Worked;
import org.pifactor.workbench.store.StressSheet;
import org.pifactor.workbench.store.YamlText.KeyChange;

/** Decides in which file a line's input is written: where it is given now, or else as near the line as can be. */
final class InputHome {
    private final Draft draft;
    private final Worked worked;
    private final GridLine line;
    /** Those around the line that are written in the project file, from the top. */
    private final List<Written> holders;
    /** The line itself, if it is written there. */
    private final Optional<Written> own;

    private final List<String> designators;

    InputHome(Draft draft, Worked worked, GridLine line) {
        this.draft = draft;
        this.worked = worked;
        this.line = line;
        designators = line.designators();
        List<Written> chain =
                draft
                        .outline()
                        .chain(Stream.concat(line.holders().stream(), Stream.of(line.item()))
                                .toList())
                        .stream()
                        .takeWhile(draft::isOwn)
                        .toList();
        int around = line.holders().size() + 1;
        holders = chain.subList(0, Math.min(around, chain.size()));
        own = chain.size() > around ? Optional.of(chain.get(around)) : Optional.empty();
    }

    /** {@code alike} tells the other lines that get the same value, and so may share a row. */
    void set(String input, String value, Predicate<GridLine> alike) {
        String place = line.item().inputPlaces().getOrDefault(input, "");
        ProjectFolder folder = new ProjectFolder(draft.outline().file(), List.of());
        for (Written holder : holders) {
            List<Path> files = draft.stressFiles(holder);
            for (int i = files.size() - 1; i >= 0; i--) {
                Optional<StressSheet> sheet = draft.sheet(files.get(i));
                if (sheet.isPresent()
                        ? gives(sheet.get(), holder, input)
                        : !place.isEmpty() && place.startsWith(folder.name(files.get(i)) + ",")) {
                    write(sheet.orElseGet(() -> draft.lastSheet(holder)), holder, input, value, alike);
                    return;
                }
            }
        }
        if (own.isPresent()) {
            draft.change(inPlace(own.get(), input, value));
        } else {
            write(draft.lastSheet(nearest()), nearest(), input, value, alike);
        }
    }

    /** Takes the input out of every file that the workbench may change. */
    void clear(String input, Predicate<GridLine> alike) {
        for (Written holder : holders) {
            draft.stressFiles(holder).stream()
                    .flatMap(file -> draft.sheet(file).stream())
                    .filter(sheet -> gives(sheet, holder, input))
                    .forEach(sheet -> draft.changing(sheet).set(keys(sheet, holder, input, alike), input, ""));
        }
        own.ifPresent(item -> draft.change(inPlace(item, input, "")));
    }

    void setApart(List<String> some) {
        Written holder = nearest();
        some.forEach(name -> requireSole(holder, name, other -> false));
        draft.changing(draft.lastSheet(holder))
                .setApart(some.stream()
                        .map(name -> line.pathFrom(holder.depth()) + name)
                        .toList());
    }

    private static KeyChange inPlace(Written item, String input, String value) {
        return input.startsWith(Column.ACCEPTED)
                ? KeyChange.of(item.at(), "accepted", input.substring(Column.ACCEPTED.length()), value)
                : KeyChange.of(item.at(), "", input, value);
    }

    /** The nearest holder that has files of its own. */
    private Written nearest() {
        return holders.stream()
                .filter(holder -> holder.depth() == 0
                        || holder.find("bom").or(() -> holder.find("stresses")).isPresent())
                .reduce((outer, inner) -> inner)
                .orElseThrow();
    }

    private void write(StressSheet sheet, Written holder, String input, String value, Predicate<GridLine> alike) {
        List<String> keys = keys(sheet, holder, input, alike);
        draft.changing(sheet).set(keys, input, value);
        // A line with no designator goes by its row. With its wording here, a warning tells when the rows move.
        if (line.item().ref().startsWith("#")) {
            Stream.of("part_number", "value")
                    .filter(line.item().inputs()::containsKey)
                    .findFirst()
                    .ifPresent(name -> sheet.set(
                            keys, name, String.valueOf(line.item().inputs().get(name))));
        }
    }

    private boolean gives(StressSheet sheet, Written holder, String input) {
        String path = line.pathFrom(holder.depth());
        return designators.stream().anyMatch(name -> sheet.gives(path + name, input) || sheet.gives(name, input));
    }

    /** With their paths, unless the file has the bare designator and no other line answers to that. */
    private List<String> keys(StressSheet sheet, Written holder, String input, Predicate<GridLine> alike) {
        String path = line.pathFrom(holder.depth());
        List<String> keys = new ArrayList<>();
        for (String name : designators) {
            requireSole(holder, name, alike);
            boolean bare = sheet.gives(name, input)
                    && !sheet.gives(path + name, input)
                    && worked.linesWith(name).size() == 1;
            keys.add(bare ? name : path + name);
        }
        if (keys.isEmpty()) {
            throw new InputException("the line has no designator by which to save a value; give it one");
        }
        return keys;
    }

    /** A row for a designator reaches every line inside the holder that answers to it. */
    private void requireSole(Written holder, String name, Predicate<GridLine> alike) {
        String path = line.pathFrom(holder.depth());
        List<Item> around = line.holders().subList(0, holder.depth());
        for (GridLine other : worked.linesWith(name)) {
            if (!other.id().equals(line.id())
                    && other.holders().stream().limit(around.size()).toList().equals(around)
                    && (path.isEmpty() || other.pathFrom(holder.depth()).equalsIgnoreCase(path))
                    && !alike.test(other)) {
                throw new InputException("the line at "
                        + Summary.withoutFolders(other.item().place())
                        + " has the designator " + name + " too, and would change with it; select both lines, or"
                        + " make their designators differ");
            }
        }
    }
}
