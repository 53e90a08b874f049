package org.pifactor.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.pifactor.result.Origin;
import org.pifactor.result.Value;
import org.pifactor.text.Names;
import org.pifactor.wording.Evidence;
import org.pifactor.wording.Evidence.Testimony;

/** One round's offers from a part's wording. They are sifted, and the votes for its type counted, before ranking. */
final class Ballot {
    /** The input that names the weightiest evidence against the type that won. */
    static final String DISSENT = "dissent";

    /** The input that names the only piece of evidence for the type, if there is only one. */
    static final String WITNESS = "witness";

    /** Of the offers for one input from one piece of evidence, only those of the first such source are made. */
    enum Source {
        USERS_PACK,
        SERIES,
        BUILT_IN
    }

    private record Offer(Value value, Source source) {
        boolean rivals(Value other) {
            return value.name().equals(other.name()) && value.note().equals(other.note());
        }
    }

    private record Vote(Value type, Testimony testimony) {
        double weight() {
            return (Double) testimony.weight().value();
        }

        Value wording() {
            return type.reads().get(0);
        }
    }

    private static final Comparator<Vote> HEAVIEST_FIRST = Comparator.comparingDouble((Vote vote) -> -vote.weight())
            .thenComparingInt(vote -> Rank.of(vote.type()))
            .thenComparing(vote -> vote.type().note());

    private final List<Offer> offers = new ArrayList<>();
    private final List<Vote> votes = new ArrayList<>();

    /** A rule's first offer from a piece of evidence stands, so that it can try one table after another. */
    void offer(Value value, Source source) {
        for (Offer earlier : offers) {
            if (earlier.rivals(value) && earlier.value().rule().equals(value.rule())) {
                return;
            }
        }
        offers.add(new Offer(value, source));
    }

    void vote(Value type, Testimony testimony) {
        votes.add(new Vote(type, testimony));
    }

    void close(Evidence evidence, Consumer<Value> made) {
        for (Offer offer : offers) {
            if (!isDisplaced(offer)) {
                made.accept(offer.value());
            }
        }
        votes.removeIf(this::isSpokenFor);
        if (!votes.isEmpty()) {
            votes.sort(HEAVIEST_FIRST);
            Vote winner = winner();
            announce(winner, evidence, made);
            if (standsAlone(winner) && !winner.testimony().found().isUsers()) {
                made.accept(like(
                        winner.type(),
                        WITNESS,
                        winner.type().note(),
                        winner.type().note()));
            }
        }
    }

    /** A rule that names the type outright speaks for that piece of evidence. */
    private boolean isSpokenFor(Vote vote) {
        for (Offer offer : offers) {
            if (offer.rivals(vote.type())) {
                return true;
            }
        }
        return false;
    }

    private boolean standsAlone(Vote winner) {
        int agreeing = 0;
        for (Vote vote : votes) {
            agreeing += vote.type().value().equals(winner.type().value()) ? 1 : 0;
        }
        return agreeing == 1;
    }

    private boolean isDisplaced(Offer offer) {
        for (Offer other : offers) {
            if (other.source().compareTo(offer.source()) < 0 && other.rivals(offer.value())) {
                return true;
            }
        }
        return false;
    }

    /** The heaviest vote for the type whose votes weigh most. Text that two columns repeat counts once. */
    private Vote winner() {
        Map<Object, Double> weights = new HashMap<>();
        List<List<Object>> counted = new ArrayList<>();
        for (Vote vote : votes) {
            List<Object> said = List.of(vote.type().value(), vote.wording().value());
            if (!counted.contains(said)) {
                counted.add(said);
                weights.merge(vote.type().value(), vote.weight(), Double::sum);
            }
        }
        Vote winner = votes.get(0);
        for (Vote vote : votes) {
            if (weights.getOrDefault(vote.type().value(), 0.0)
                    > weights.getOrDefault(winner.type().value(), 0.0)) {
                winner = vote;
            }
        }
        return winner;
    }

    private void announce(Vote winner, Evidence evidence, Consumer<Value> made) {
        String type = winner.type().text();
        boolean warned = false;
        for (Vote vote : votes) {
            String suggested = vote.type().text();
            if (suggested.equals(type)) {
                made.accept(vote.type());
                continue;
            }
            // With this note it ranks below every column, and so stays in the audit as overruled.
            if (Rank.EVIDENCE.contains(winner.type().note())) {
                made.accept(like(vote.type(), Sheet.TYPE, suggested, vote.type().note() + ", outweighed"));
            }
            if (!warned
                    && vote.testimony().warns()
                    && !winner.testimony().silences(vote.testimony())
                    && !evidence.isUsual(vote.testimony().found(), type)) {
                warned = true;
                String column = vote.type().note();
                String quoted = column.equals(Recognition.DESIGNATOR)
                        ? ""
                        : " " + Names.quote(vote.wording().text());
                made.accept(like(vote.type(), DISSENT, column + quoted + " suggests type " + suggested, column));
            }
        }
    }

    private static Value like(Value vote, String input, String text, String note) {
        return new Value(
                input,
                text,
                "",
                Origin.RECOGNISED,
                vote.rule().orElse(null),
                vote.reads(),
                vote.cells(),
                note,
                List.of());
    }
}
