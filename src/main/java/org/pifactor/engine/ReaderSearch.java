package org.pifactor.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pifactor.design.InputException;
import org.pifactor.design.Item;
import org.pifactor.design.Method;
import org.pifactor.engine.RuleReads.Clause;
import org.pifactor.engine.RuleReads.Piece;
import org.pifactor.facts.Part;
import org.pifactor.pack.InputSpec;
import org.pifactor.pack.Model;
import org.pifactor.pack.OtherEditions;
import org.pifactor.pack.RuleText;
import org.pifactor.pack.Stage;
import org.pifactor.result.Origin;
import org.pifactor.result.Value;

/**
 * Looks for a rule that reads an input of this very part, though the audit does not show it: one of another method,
 * edition or check, a limit that was kept, or one that the input's value ruled out. No rule is run. Its constraints
 * are tried on the part's sheet, and one that cannot be tried there is taken to hold.
 */
final class ReaderSearch {
    private final InputReaders readers;
    private final Item item;
    private final Sheet sheet;
    private final Stage stage;
    private final Set<String> used;

    /** {@code used} names the inputs and factors in the part's audit. */
    ReaderSearch(InputReaders readers, Item item, Sheet sheet, Method method, Set<String> used) {
        this.readers = readers;
        this.item = item;
        this.sheet = sheet;
        this.stage = Stage.of(method);
        this.used = used;
    }

    /**
     * Who reads it, in words.
     *
     * @param carriers the input, then the values that stand and rest on it
     * @param usurper the value that took the place of what it gives, if any. The input's limits then guard nothing,
     *     and a rule that reads both has the usurper to go by
     */
    Optional<String> readerOf(List<Value> carriers, Optional<Value> usurper) {
        List<String> all = carriers.stream().map(Value::name).toList();
        // A default that follows the input carries it into another method's rate, but is no use to a limit.
        List<String> firm = carriers.stream()
                .filter(carrier -> carrier.origin() != Origin.DEFAULT)
                .map(Value::name)
                .toList();
        // Other packs are loaded only if those in force have no reader.
        for (boolean inForce : new boolean[] {true, false}) {
            for (String carrier : all) {
                for (RuleReads rule : inForce ? readers.inForce(carrier, sheet) : readers.elsewhere(carrier, sheet)) {
                    boolean rates = rule.text.offers().stream().anyMatch(RuleText.Offer::isFactor);
                    if (usurper.filter(rule::worksWith).isEmpty()
                            && new Query(rates ? all : firm, usurper.isPresent(), inForce).isReadBy(rule)) {
                        return Optional.of(describe(rule.text, inForce));
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** The fewest inputs for want of which a rule of this run did not read it. */
    List<String> companionsOf(String input) {
        List<String> fewest = List.of();
        for (RuleReads rule : readers.inForce(input, sheet)) {
            List<String> lacking = ran(rule.text) && namesInCondition(rule, input) ? lacking(rule) : List.of();
            if (!lacking.isEmpty() && (fewest.isEmpty() || lacking.size() < fewest.size())) {
                fewest = lacking;
            }
        }
        return fewest;
    }

    private static boolean namesInCondition(RuleReads rule, String input) {
        return rule.text.conditionInputs().contains(input);
    }

    private List<String> lacking(RuleReads rule) {
        List<String> lacking = new ArrayList<>();
        for (Clause clause : rule.clauses) {
            if (!holds(clause)) {
                Optional<String> absent = clause.inputs().stream()
                        .filter(input -> sheet.peek(input) == null && canBeGiven(input))
                        .findFirst();
                if (absent.isEmpty()) {
                    return List.of();
                }
                lacking.add(absent.get());
            }
        }
        boolean matters = rule.text.offers().isEmpty()
                ? rule.comparisons().anyMatch(piece -> piece.numbers().containsAll(lacking))
                : rule.text.offers().stream().anyMatch(this::matters);
        return matters ? lacking.stream().distinct().toList() : List.of();
    }

    private boolean canBeGiven(String input) {
        InputSpec spec = sheet.type.inputs().get(input);
        return spec != null && !spec.derived();
    }

    private String describe(RuleText rule, boolean inForce) {
        if (!inForce) {
            return "for the pack " + rule.rule().pack();
        }
        if (!rule.matchesPart()) {
            return "for the rules on the whole design";
        }
        if (ran(rule) && (rule.offers().isEmpty() || !servesAnotherMethod(rule))) {
            return rule.offers().isEmpty() ? "held against a limit" : "looked at by the rules";
        }
        Stage its = rule.stages().stream()
                .filter(other -> other != stage)
                .findFirst()
                .orElseThrow();
        return its == Stage.CHECK ? "for checks" : "for the " + its + " method";
    }

    private boolean ran(RuleText rule) {
        return rule.stages().contains(Stage.DESCRIBE) || rule.stages().contains(stage);
    }

    /** A factor that it chose in vain here may be in that method's equation. */
    private boolean servesAnotherMethod(RuleText rule) {
        return rule.stages().stream().anyMatch(other -> other != stage && other.choosesFactors());
    }

    /** Whether the offer, had it been made, could have changed the rate. */
    private boolean matters(RuleText.Offer offer) {
        boolean unmade = !offer.isFactor() && sheet.peek(offer.name()) == null;
        return offer.name().isEmpty() || unmade || (used.contains(offer.name()) && !loses(offer));
    }

    private boolean loses(RuleText.Offer offer) {
        Value standing = offer.isFactor() ? null : sheet.peek(offer.name());
        return standing != null && InputAccount.isGiven(standing);
    }

    private boolean holds(Clause clause) {
        try {
            return clause.test().isEmpty() || clause.test().get().test((Part) sheet);
        } catch (InputException e) {
            // It names a table that only another edition has.
            return true;
        }
    }

    /** One input against the rules in force, or against those of the other packs. */
    private final class Query {
        private final List<String> carriers;
        private final boolean displaced;
        private final boolean inForce;
        private final boolean rating;

        Query(List<String> carriers, boolean displaced, boolean inForce) {
            this.carriers = carriers;
            this.displaced = displaced;
            this.inForce = inForce;
            rating = readers.isRating(carriers.get(0));
        }

        boolean isReadBy(RuleReads rule) {
            if (!rule.text.matchesPart()) {
                return carriers.stream()
                        .anyMatch(name -> rule.text.rule().text().contains('"' + name + '"'));
            }
            if (!sheet.parts.isEmpty() && names(rule.ofParent)) {
                return true;
            }
            boolean ruledOut = false;
            for (Clause clause : rule.clauses) {
                if (!holds(clause)) {
                    if (names(clause.inputs()) ? !decides(clause) : !mayHold(clause)) {
                        return false;
                    }
                    ruledOut |= names(clause.inputs());
                }
            }
            List<RuleText.Offer> offers = rule.text.offers();
            boolean compares = rule.comparisons().anyMatch(this::reads);
            boolean works = !ruledOut && rule.statements.stream().anyMatch(this::reads);
            if (rule.text.stages().contains(Stage.CHECK)) {
                return compares || works || (ruledOut && steers(rule));
            }
            if (offers.isEmpty()) {
                return !displaced && (compares || works);
            }
            if (inForce && ran(rule.text) && !servesAnotherMethod(rule.text)) {
                // Had it matched, the audit would tell what came of it.
                boolean asked = rule.clauses.stream().anyMatch(this::decides);
                return !displaced
                        && (ruledOut
                                || (rating && asked && !rule.clauses.stream().allMatch(ReaderSearch.this::holds)))
                        && offers.stream().anyMatch(ReaderSearch.this::matters);
            }
            return (works || rule.clauses.stream().anyMatch(this::decides))
                    && !offers.stream().allMatch(ReaderSearch.this::loses);
        }

        /** Whether the input's value, and not the mere fact that it has one, keeps the rule from matching. */
        private boolean steers(RuleReads rule) {
            return rule.clauses.stream()
                    .anyMatch(clause -> decides(clause) && clause.words().size() > 1);
        }

        private boolean decides(Clause clause) {
            return clause.pieces().stream().anyMatch(this::reads);
        }

        private boolean reads(Piece piece) {
            return names(piece.names()) && piece.numbers().stream().allMatch(this::mayHave);
        }

        private boolean names(List<String> inputs) {
            return !Collections.disjoint(inputs, carriers);
        }

        private boolean mayHold(Clause clause) {
            if (clause.onModel()) {
                return !inForce && mayPick(clause);
            }
            return clause.inputs().stream().anyMatch(input -> sheet.peek(input) == null && mayHave(input));
        }

        /** A model that is in force here, and was not picked, would not be picked there. */
        private boolean mayPick(Clause clause) {
            boolean known = sheet.book.models().values().stream().anyMatch(model -> isNamed(model, clause));
            Collection<Model> models = known ? sheet.book.models().values() : OtherEditions.models();
            return models.stream()
                    .anyMatch(model -> isNamed(model, clause)
                            && model.isFor(sheet.type)
                            && !sheet.book.modelsInForce().containsKey(model.name()));
        }

        private boolean isNamed(Model model, Clause clause) {
            return clause.words().contains(clause.property().equals("model") ? model.name() : model.section());
        }

        /** Whether the part has the input, or would where the rule is in force. */
        private boolean mayHave(String input) {
            if (sheet.peek(input) != null || (rating && canBeGiven(input))) {
                return true;
            }
            return !inForce
                    && (item.inputs().containsKey(input)
                            || item.libraryInputs().containsKey(input)
                            || readers.elsewhere(input, sheet).stream().anyMatch(rule -> offers(rule, input)));
        }

        private boolean offers(RuleReads rule, String input) {
            return rule.text.offers().stream().anyMatch(offer -> offer.name().equals(input))
                    && rule.clauses.stream()
                            .allMatch(clause -> holds(clause) || (clause.onModel() ? mayPick(clause) : isOpen(clause)));
        }

        /** Whether it turns on a working value, which only running the other pack's rules would tell. */
        private boolean isOpen(Clause clause) {
            return clause.inputs().stream().anyMatch(input -> sheet.peek(input) == null && !canBeGiven(input));
        }
    }
}
