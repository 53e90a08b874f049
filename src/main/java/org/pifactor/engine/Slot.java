package org.pifactor.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pifactor.pack.RuleExceptions;
import org.pifactor.result.Origin;
import org.pifactor.result.Rule;
import org.pifactor.result.Value;

/** One input or factor of one part: the offers for it, and the one that stands. */
final class Slot extends Named {
    private static final Value[] NONE = {};

    private final RuleExceptions exceptions;
    private Value[] offers = NONE;
    private int count;
    private int standing;
    private boolean unsettled;
    private @Nullable Value current;
    private @Nullable Value previous;

    /** What the stage in hand has asked about it, if that is known; it saves a search. */
    Questions.@Nullable Asked asked;

    /** The missing inputs that kept a rule from deriving it. */
    List<String> blockedBy = List.of();

    Slot(String name, RuleExceptions exceptions) {
        super(name);
        this.exceptions = exceptions;
    }

    /** An offer that lasts: the user's, or that of an earlier stage. */
    void stand(Value value) {
        offer(value);
        offers[count - 1] = offers[standing];
        offers[standing++] = value;
    }

    /** An offer for this round only. */
    void offer(Value value) {
        if (count == offers.length) {
            Value[] more = new Value[count + 2];
            System.arraycopy(offers, 0, more, 0, count);
            offers = more;
        }
        offers[count++] = value;
        unsettled = true;
    }

    boolean hasStanding() {
        return standing > 0;
    }

    List<Value> offers() {
        return Arrays.asList(offers).subList(0, count);
    }

    @Nullable
    Value peek() {
        return current;
    }

    void startRound() {
        unsettled |= count > standing;
        count = standing;
    }

    /** Ranks the round's offers. True if the value has changed. */
    boolean settle() {
        if (!unsettled) {
            return false;
        }
        unsettled = false;
        Value winner = count == 0 ? null : count == 1 ? offers[0] : winner();
        if (same(winner, current)) {
            return false;
        }
        previous = current;
        current = winner;
        return true;
    }

    /** The complaint about a value that never settles. */
    String restlessness() {
        return name + " keeps changing between " + describe(previous) + " and " + describe(current)
                + "; a rule must not undo its own condition, and needs no guard against a value that is set already";
    }

    private static String describe(@Nullable Value offer) {
        return offer == null ? "nothing" : offer.text() + " from " + who(offer);
    }

    /** Keeps this stage's outcome through the later stages. */
    void freeze() {
        standing = count;
    }

    /** The value that stands, with those that it overruled. A default that was not needed is not among them. */
    @Nullable
    Value outcome() {
        Value winner = current;
        if (winner == null || count < 2) {
            return winner;
        }
        List<Value> losers = new ArrayList<>(0);
        int best = rank(winner);
        for (int i = 0; i < count; i++) {
            Value offer = offers[i];
            int rank = rank(offer);
            if ((offer.origin() != Origin.DEFAULT || rank == Rank.EXCEPTED)
                    && rank > best
                    && !(offer.value() instanceof Problem)) {
                losers.add(offer);
            }
        }
        if (losers.size() > 1) {
            losers.sort(this::bestFirst);
        }
        return losers.isEmpty() ? winner : copy(winner, winner.value(), losers);
    }

    /** An exception takes the place of the offer that it overrules, and so its rank if that is the better one. */
    private int rank(Value offer) {
        int rank = Rank.of(offer);
        boolean concerned =
                offer.rule().isPresent() && exceptions.concern(offer.rule().get());
        for (int i = 0; concerned && i < count; i++) {
            if (overrules(offers[i], offer)) {
                return Rank.EXCEPTED;
            }
            rank = overrules(offer, offers[i]) ? Math.min(rank, Rank.of(offers[i])) : rank;
        }
        return rank;
    }

    private boolean overrules(Value exception, Value general) {
        return exception.rule().isPresent()
                && general.rule().isPresent()
                && exceptions.overrules(exception.rule().get(), general.rule().get());
    }

    /** Names break ties, so that the winner among offers that agree does not depend on firing order. */
    private int bestFirst(Value one, Value other) {
        int byRank = Integer.compare(rank(one), rank(other));
        return byRank != 0 ? byRank : ruleName(one).compareTo(ruleName(other));
    }

    private static String ruleName(Value offer) {
        return offer.rule().isPresent() ? offer.rule().get().name() : "";
    }

    private Value winner() {
        Value first = offers[0];
        int best = rank(first);
        boolean tied = false;
        for (int i = 1; i < count; i++) {
            int rank = rank(offers[i]);
            tied = rank == best || (tied && rank > best);
            if (rank < best) {
                first = offers[i];
                best = rank;
            }
        }
        return tied ? winnerOfTie(best) : first;
    }

    private Value winnerOfTie(int rank) {
        List<Value> tied = offers().stream()
                .filter(offer -> rank(offer) == rank)
                .sorted(this::bestFirst)
                .toList();
        Value first = tied.get(0);
        for (Value other : tied) {
            if (!(first.value() instanceof Problem) && !agree(first.value(), other.value())) {
                return other.value() instanceof Problem ? other : copy(first, conflict(first, other), List.of());
            }
        }
        return first;
    }

    private Problem conflict(Value one, Value other) {
        String remedy = one.origin() == Origin.RECOGNISED
                ? "give " + name + " on the line or in a library"
                : "give only one of their inputs, or mark the narrower rule with @exceptionTo";
        return Problem.rules(who(one) + " offers " + one + " and " + who(other) + " offers " + other.text()
                + ", with equal rank; " + remedy);
    }

    private static String who(Value offer) {
        return offer.rule().map(Rule::toString).orElse("the user");
    }

    private static boolean agree(Object one, Object other) {
        return (one instanceof Double a && other instanceof Double b)
                ? Math.abs(a - b) <= 1e-12 * Math.abs(a)
                : one.equals(other);
    }

    /** Reads are compared by identity, so a change anywhere in the audit reaches all that rests on it. */
    private static boolean same(@Nullable Value one, @Nullable Value other) {
        return Objects.equals(one, other)
                || (one != null
                        && other != null
                        && one.value().equals(other.value())
                        && one.origin() == other.origin()
                        && one.rule().equals(other.rule())
                        && one.note().equals(other.note())
                        && one.reads().equals(other.reads()));
    }

    private static Value copy(Value of, Object value, List<Value> overruled) {
        return new Value(
                of.name(),
                value,
                of.unit(),
                of.origin(),
                of.rule().orElse(null),
                of.reads(),
                of.cells(),
                of.note(),
                overruled);
    }
}
