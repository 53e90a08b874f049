package org.pifactor.workbench.edit;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.pifactor.bom.words.Designators;
import org.pifactor.design.InputException;
import org.pifactor.text.Names;
import org.pifactor.workbench.model.GridLine;
import org.pifactor.workbench.model.Worked;

/** Divides a line by its designators, so that they can take different inputs. */
public final class SplitEdit implements PageEdit {
    private final Worked before;
    private final GridLine line;
    private final List<List<String>> groups;

    /** {@code designators} leave the line together; if there are none, each gets a line of its own. */
    public SplitEdit(Worked before, String id, String designators) {
        this.before = before;
        line = before.line(id);
        List<String> all = line.designators().stream().distinct().toList();
        Set<String> known = all.stream().map(Designators::key).collect(Collectors.toSet());
        Set<String> named = Designators.parse(PageEdit.tidy(designators)).names().stream()
                .map(Designators::key)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        for (String name : named) {
            if (!known.contains(name)) {
                throw new InputException(Names.quote(name) + " is not on this line; " + Names.suggest(name, all));
            }
        }
        if (all.size() < 2 || named.equals(known)) {
            throw new InputException(line.label() + ": that would leave the line as it is; "
                    + (all.size() < 2 ? "it has only one designator" : "name only some of its designators"));
        }
        groups = named.isEmpty()
                ? all.stream().map(List::of).toList()
                : List.of(all.stream()
                        .filter(name -> named.contains(Designators.key(name)))
                        .toList());
    }

    @Override
    public String label() {
        return "the split of " + line.label();
    }

    @Override
    public void writeTo(Draft draft) {
        groups.forEach(new InputHome(draft, before, line)::setApart);
    }

    @Override
    public String verify(Worked after) {
        if (after.lines().size() <= before.lines().size()) {
            throw new InputException(line.label() + " cannot be split, as its quantity does not divide among its"
                    + " designators or it is a redundant group; mend the line where it is listed");
        }
        return "";
    }
}
