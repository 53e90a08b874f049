package org.pifactor.circuit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pifactor.circuit.Potential.Feed;
import org.pifactor.circuit.Schematic.Element;
import org.pifactor.circuit.Schematic.Role;
import org.pifactor.result.Value;

/** What can be told of the voltages on one board. */
public final class Circuit {
    /** A smaller difference, in volts, is rounding. */
    static final double NONE = 1e-12;

    final Rails rails;
    final Junctions junctions;
    private final Dividers dividers;
    private @Nullable Spans spans;

    public Circuit(Schematic board) {
        rails = new Rails(board);
        junctions = new Junctions(rails);
        dividers = new Dividers(rails, junctions);
    }

    /** A message for each set of joined nets whose voltages differ. */
    public List<String> conflicts() {
        return rails.conflicts;
    }

    @Nullable
    Potential at(int net) {
        Potential rail = rails.at(net);
        return rail != null ? rail : dividers.at(net);
    }

    /** Two nets of one voltage give nothing: what lies between them is there for when they differ. */
    boolean settles(Element part) {
        Potential one = at(part.first());
        Potential other = at(part.second());
        return one != null && other != null && Math.abs(one.volts() - other.volts()) > NONE;
    }

    /** For a part on two nets. */
    public Optional<Drop> across(Element part) {
        Potential one = at(part.first());
        Potential other = at(part.second());
        if (one == null || other == null || !settles(part)) {
            return Optional.empty();
        }
        Potential high = one.volts() > other.volts() ? one : other;
        Potential low = one.volts() > other.volts() ? other : one;
        Trail networks = high.network().equals(low.network())
                ? high.network()
                : high.network().then(low.network());
        Trail trail = high.top().links().then(networks).then(low.bottom().links());
        List<Value> evidence = new ArrayList<>(List.of(high.top().voltage()));
        trail.named().forEach(passed -> evidence.add(passed.why()));
        evidence.add(low.bottom().voltage());
        // A divider may stand on a rail other than that of the part's far end.
        evidence.addAll(List.of(high.bottom().voltage(), low.top().voltage()));
        networks.named().forEach(passed -> evidence.add(passed.why()));
        String path = "from " + high.top().name() + trail.text() + ", to "
                + low.bottom().name();
        if (part.role() != Role.RESISTOR && networks.length() > 0) {
            // The current of the network does not pass this part, so its own nets are named.
            int top = high.equals(one) ? part.first() : part.second();
            path = "from " + named(top, high) + ", to " + named(part.other(top), low);
        }
        return Optional.of(new Drop(
                high.volts() - low.volts(), path, evidence.stream().distinct().toList()));
    }

    private String named(int net, Potential known) {
        String name = rails.board.nets().get(net).name();
        return known.network().length() == 0
                ? known.top().name() + known.top().links().text()
                : (name.isEmpty() ? "an unnamed net" : name) + " (a tap between "
                        + known.top().name() + " and " + known.bottom().name()
                        + known.network().text() + ")";
    }

    /** The most that a part on two nets can see. It rests on no default, as an LED's forward voltage is. */
    public Optional<Drop> bound(Element part) {
        Span one = spanAt(part.first());
        Span other = spanAt(part.second());
        Span both = one.with(other);
        Potential lowest = both.lowest();
        Potential highest = both.highest();
        if (one.lowest() == null
                || other.lowest() == null
                || lowest == null
                || highest == null
                || !both.isWide()
                || rails.group(part.first()) == rails.group(part.second())) {
            return Optional.empty();
        }
        Feed top = highest.top();
        Feed bottom = lowest.bottom();
        // A rail may be off, so 0 V is always within reach.
        return Optional.of(new Drop(
                Math.max(0, highest.volts()) - Math.min(0, lowest.volts()),
                "its nets stay between " + (lowest.volts() > 0 ? "0 V" : bottom.name()) + " and "
                        + (highest.volts() < 0 ? "0 V" : top.name()),
                List.of(top.voltage(), bottom.voltage())));
    }

    private Span spanAt(int net) {
        Potential rail = rails.at(net);
        if (rail != null) {
            return Span.of(rail);
        }
        if (spans == null) {
            spans = new Spans(rails, junctions);
        }
        return spans.at(net);
    }
}
