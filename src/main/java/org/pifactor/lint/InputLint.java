package org.pifactor.lint;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pifactor.pack.InputSpec;
import org.pifactor.pack.Key;
import org.pifactor.pack.PartType;
import org.pifactor.pack.Rulebook;
import org.pifactor.pack.TableData;
import org.pifactor.text.Names;

/** Finds declarations that change an input under the rules which read it, and keywords that nothing knows. */
final class InputLint {
    private final Inspection inspection;
    private final List<String> faults = new ArrayList<>();

    InputLint(Inspection inspection) {
        this.inspection = inspection;
    }

    List<String> faults() {
        boolean changed = inspection.disturbance.declaresInputs() || inspection.disturbance.removes();
        Rulebook beneath =
                inspection.builtIn() || !changed ? null : inspection.without().orElse(null);
        for (PartType type : inspection.types) {
            PartType old = beneath == null ? null : beneath.types().find(type.name());
            type.inputs().forEach((name, spec) -> {
                InputSpec earlier = old == null ? null : old.inputs().get(name);
                if (earlier != null) {
                    compare(earlier, spec);
                }
            });
        }
        return faults;
    }

    private void compare(InputSpec earlier, InputSpec spec) {
        if (spec.kind() != earlier.kind() || !spec.unit().equals(earlier.unit())) {
            faults.add(spec.place() + ": the rules beneath read " + spec.name() + " as "
                    + (earlier.unit().isEmpty() ? "a " + earlier.kind() : earlier.unit())
                    + "; keep its kind and unit, or give the new input another name");
        }
        for (String keyword : spec.values()) {
            String read = spec.keywordOf(Names.fold(keyword));
            if (keyword.equals(earlier.keywordOf(Names.fold(keyword))) && !keyword.equals(read)) {
                faults.add(spec.place() + ": the " + spec.name() + " " + Names.quote(keyword) + " would be read as "
                        + Names.quote(String.valueOf(read)) + "; remove that spelling, and amend the table instead");
            }
            if (!earlier.values().contains(keyword) && spec.likeOf(keyword) == null && !isNamed(keyword)) {
                faults.add(spec.place() + ": no table or rule has factors for the " + spec.name() + " "
                        + Names.quote(keyword) + "; add \"like\": {" + Names.quote(keyword) + ": "
                        + Names.quote(
                                earlier.values().isEmpty()
                                        ? "..."
                                        : earlier.values().get(0))
                        + "} with the nearest one, and amend the cells that differ");
            }
        }
    }

    private boolean isNamed(String keyword) {
        return inspection.book.tables().values().stream().anyMatch(table -> names(table, keyword))
                || inspection.ownRules().stream()
                        .anyMatch(rule -> rule.condition().contains(Names.quote(keyword)));
    }

    private static boolean names(TableData table, String keyword) {
        Stream<Key> keys = table.rows().stream().flatMap(row -> row.keys().stream());
        return table.column(keyword) >= 0
                || keys.anyMatch(key -> key instanceof Key.Words && key.takes(Names.fold(keyword)));
    }
}
