package org.pifactor.workbench.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.pifactor.bom.parts.Cells;
import org.pifactor.design.InputException;
import org.pifactor.design.Method;
import org.pifactor.pack.BuiltInPacks;
import org.pifactor.pack.InputSpec;
import org.pifactor.pack.Rulebook;
import org.pifactor.result.Assumption;
import org.pifactor.text.Names;
import org.pifactor.workbench.model.Worked;
import org.pifactor.workbench.store.YamlText.KeyChange;

/** A change to keys of the project file. */
public record ProjectEdit(String label, List<KeyChange> changes) implements PageEdit {
    public static final String AMBIENT = "ambient_temp";

    /** What each control offers. A request can choose among these, and so can never name a pack of its own. */
    public static Map<String, List<String>> choices(Rulebook book) {
        Map<String, List<String>> choices = new LinkedHashMap<>(Fixed.CHOICES);
        InputSpec environment = book.types().common().inputs().get("environment");
        choices.put("environment", environment == null ? List.of() : environment.values());
        return choices;
    }

    /** Listing these reads every built-in pack's manifest. */
    private static final class Fixed {
        static final Map<String, List<String>> CHOICES = Map.of(
                "edition", BuiltInPacks.editions(),
                "method", Arrays.stream(Method.values()).map(Method::toString).toList(),
                "include_board", List.of("yes"),
                "derating", BuiltInPacks.extending("derating"));
    }

    /** An empty value takes the key out. */
    public static ProjectEdit setting(Rulebook book, String name, String typed) {
        String value = PageEdit.tidy(typed);
        List<String> choices = choices(book).get(name);
        if (choices == null && !name.equals(AMBIENT)) {
            throw new InputException(Names.quote(name) + " has no control here; change it in the project file");
        }
        if (choices != null && !value.isEmpty() && !choices.contains(value)) {
            throw new InputException(
                    name + " " + Names.quote(value) + " is not offered; use one of: " + String.join(", ", choices));
        }
        if (choices == null && !value.isEmpty()) {
            Objects.requireNonNull(book.types().common().inputs().get(AMBIENT)).parse(value);
        }
        return new ProjectEdit(
                value.isEmpty() ? "the removal of " + name : name + " = " + value,
                List.of(KeyChange.of(List.of(), "", name, value)));
    }

    /** Accepts some defaults for the whole design, or with no reason withdraws that. */
    public static ProjectEdit acceptance(Worked worked, List<String> keys, String typed) {
        String reason = PageEdit.tidy(typed);
        Set<String> known =
                new HashSet<>(worked.signOff().report().design().accepted().keySet());
        for (Assumption open : worked.signOff().defaults().open()) {
            known.addAll(
                    List.of(open.input(), open.name(), worked.type(open.type()).family() + "." + open.input()));
        }
        List<KeyChange> changes = new ArrayList<>();
        for (String key : keys) {
            if (!known.contains(key)) {
                throw new InputException(Names.quote(key) + " is no open default of this design");
            }
            changes.add(KeyChange.of(List.of(), "accepted", key, reason.isEmpty() ? "" : Cells.reason(key, reason)));
        }
        return new ProjectEdit(
                (reason.isEmpty() ? "the withdrawal of " : "the acceptance of ")
                        + (keys.size() == 1 ? keys.get(0) : keys.size() + " defaults"),
                changes);
    }

    @Override
    public void writeTo(Draft draft) {
        changes.forEach(draft::change);
    }
}
