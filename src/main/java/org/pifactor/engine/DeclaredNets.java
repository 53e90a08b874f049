package org.pifactor.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pifactor.design.InputException;
import org.pifactor.design.Item;
import org.pifactor.result.Origin;
import org.pifactor.result.Value;
import org.pifactor.text.Names;

/** The nets that one assembly declares, for its own netlist and those inside it. The nearest declaration wins. */
final class DeclaredNets {
    private static final int MOST_NAMED = 6;

    private final Item holder;
    private final @Nullable DeclaredNets outer;
    private final Set<String> met = new HashSet<>();
    private final List<String> known = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private boolean sawNetlist;

    DeclaredNets(Item holder, @Nullable DeclaredNets outer) {
        this.holder = holder;
        this.outer = outer;
    }

    /** By the net's position in a netlist that has so many. */
    Map<Integer, Value> on(NetNames names, int count) {
        Map<Integer, Value> declared = outer == null ? new HashMap<>() : outer.on(names, count);
        Map<Integer, String> own = new HashMap<>();
        sawNetlist = true;
        holder.nets().forEach((written, volts) -> {
            List<Integer> found = names.find(written);
            if (!found.isEmpty()) {
                met.add(written);
            }
            if (found.size() > 1) {
                List<String> several =
                        found.stream().limit(MOST_NAMED).map(names::shown).toList();
                warnings.add(unused(written) + "it stands for " + found.size() + " nets; write one of them whole: "
                        + String.join(", ", several));
            } else if (found.size() == 1) {
                int net = found.get(0);
                String twin = own.put(net, written);
                if (twin != null && !volts.equals(holder.nets().get(twin))) {
                    throw new InputException(holder.where() + ": " + Names.quote(twin) + " and " + Names.quote(written)
                            + " are one net, but are declared at different voltages; keep one");
                }
                declared.put(net, Values.of(names.shown(net) + ".volts", volts + 0.0, "V", Origin.GIVEN, "declared"));
            }
        });
        if (met.size() < holder.nets().size()) {
            IntStream.range(0, count).mapToObj(names::shown).forEach(known::add);
        }
        return declared;
    }

    /** To be asked once every netlist inside has been seen. */
    List<String> warnings() {
        List<String> all = new ArrayList<>(warnings);
        for (String written : holder.nets().keySet()) {
            if (!met.contains(written)) {
                all.add(unused(written)
                        + (sawNetlist
                                ? "no net has that name; " + nearest(written)
                                : "there are no connections here; give a board file or a netlist"));
            }
        }
        return all;
    }

    private String nearest(String written) {
        String folded = Names.fold(written);
        List<String> holding = known.stream()
                .filter(name -> Names.fold(name).contains(folded))
                .distinct()
                .limit(MOST_NAMED)
                .toList();
        return Names.suggest(
                written, known, holding.isEmpty() ? "check the spelling" : "near names: " + String.join(", ", holding));
    }

    private static String unused(String written) {
        return "the declared net " + Names.quote(written) + " is not used, as ";
    }
}
