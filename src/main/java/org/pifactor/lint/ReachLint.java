package org.pifactor.lint;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pifactor.pack.Model;
import org.pifactor.pack.RuleText;
import org.pifactor.pack.Rulebook;
import org.pifactor.pack.Stage;
import org.pifactor.pack.TableData;
import org.pifactor.text.Names;

/** Finds what was given and could never reach a result: a rule that no part matches, an offer or a table unused. */
final class ReachLint {
    private final Inspection inspection;
    private final Rulebook book;
    private final List<String> faults = new ArrayList<>();

    ReachLint(Inspection inspection) {
        this.inspection = inspection;
        book = inspection.book;
    }

    List<String> faults() {
        for (RuleText rule : inspection.ownRules()) {
            if (!seesItsFact(rule)) {
                faults.add(Inspection.at(rule, "(")
                        + (rule.matchesPart()
                                ? "the equipment stage sees no Part; match Equipment(...), or move the rule"
                                : rule.matchesBoard()
                                        ? "only the equipment stage sees a Board; move the rule"
                                        : "only the equipment and check stages see Equipment; move the rule"));
            } else if (isDead(rule)) {
                faults.add(Inspection.at(rule, "(") + "no part can match it: " + whyDead(rule));
            } else {
                rule.offers().forEach(offer -> checkOffer(rule, offer));
            }
        }
        if (!inspection.builtIn()) {
            book.tables().values().stream().filter(inspection::hasOwnRows).forEach(this::checkRead);
        }
        return faults;
    }

    private static boolean seesItsFact(RuleText rule) {
        return rule.stages().stream()
                .anyMatch(stage -> (stage == Stage.CHECK && !rule.matchesBoard())
                        || (stage == Stage.EQUIPMENT) != rule.matchesPart());
    }

    private boolean isDead(RuleText rule) {
        return rule.matchesPart()
                && !rule.stages().contains(Stage.RECOGNISE)
                && never(rule, List.of(rule), part -> true);
    }

    private boolean never(RuleText rule, List<RuleText> tried, Predicate<SupposedPart> also) {
        return rule.stages().stream()
                .allMatch(stage -> SupposedPart.search(
                                inspection, stage, tried, part -> part.matches(rule) && also.test(part))
                        .impossible());
    }

    private String whyDead(RuleText rule) {
        Optional<Model> named = book.models().values().stream()
                .filter(model -> rule.condition().contains(Names.quote(model.name())))
                .filter(model -> inspection.types.stream()
                        .noneMatch(type -> inspection.describedModels(type).contains(model)))
                .findFirst();
        if (named.isEmpty()) {
            return "its tests exclude each other, or name a type, model, input or keyword that such a part does not"
                    + " have; `pifactor models TYPE` lists them, and a type is not a family";
        }
        Model model = named.get();
        String instead = inspection.types.stream()
                .filter(model::isFor)
                .flatMap(type -> inspection.describedModels(type).stream())
                .filter(other -> !other.owners().contains("*"))
                .map(other -> Names.quote(other.name()))
                .distinct()
                .collect(Collectors.joining(" or "));
        String why = book.modelsInForce().containsKey(model.name())
                ? " is picked in the " + model.method()
                        + " stage, and a pattern sees only what the describe stage picks"
                : " is withdrawn in " + book.edition();
        return "model " + Names.quote(model.name()) + why + (instead.isEmpty() ? "" : "; such parts have " + instead);
    }

    private void checkOffer(RuleText rule, RuleText.Offer offer) {
        String name = offer.name();
        RuleText.Reads reads =
                RuleText.reads(rule.condition() + ", " + rule.action().substring(0, offer.end()));
        if ((offer.isFactor() ? reads.factors() : reads.inputs()).contains(name)) {
            faults.add(Inspection.at(rule, "." + offer.action()) + "it reads " + name + " and then offers it, and an"
                    + " offer that rests on itself is never used; work it out from the table or the other inputs");
        } else if (offer.isFactor() && !name.isEmpty() && isKnown(name)) {
            List<RuleText> readers = book.rules().values().stream()
                    .filter(other -> other.action().contains("factor(" + Names.quote(name))
                            || other.conditionFactors().contains(name))
                    .filter(other -> !Collections.disjoint(other.stages(), rule.stages()))
                    .toList();
            List<RuleText> tried =
                    Stream.concat(Stream.of(rule), readers.stream()).toList();
            if (never(rule, tried, part -> part.needs(name) || readers.stream().anyMatch(part::matches))) {
                faults.add(Inspection.at(rule, Names.quote(name)) + name + " is in the equation of no part that the"
                        + " rule matches; `pifactor models TYPE` shows the equations");
            }
        }
    }

    /** A name that no equation has is reported as a misspelling. */
    private boolean isKnown(String factor) {
        return book.modelsInForce().values().stream()
                .anyMatch(model -> model.equation().symbols().contains(factor));
    }

    /** A table beneath that no rule ever named is read by the product itself. */
    private void checkRead(TableData table) {
        Optional<String> given = Stream.concat(
                        Stream.of(table.place()),
                        table.rows().stream()
                                .flatMap(row -> row.cells().stream())
                                .map(cell -> cell.file() + ", line " + cell.line()))
                .filter(inspection::isOwn)
                .findFirst();
        if (given.isEmpty()) {
            return;
        }
        List<RuleText> naming = book.packs().stream()
                .flatMap(pack -> pack.ruleFiles().stream())
                .flatMap(file -> file.rules().stream()
                        .filter(rule -> Inspection.spelt(
                                        file.file().text().contains("function ")
                                                ? file.file().text()
                                                : rule.rule().text())
                                .test(table.name())))
                .toList();
        if (naming.stream().anyMatch(rule -> book.inForce(rule) && !isDead(rule)) || inspection.isCell(table.name())) {
            return;
        }
        boolean beneath = inspection.without().orElseThrow().tables().containsKey(table.name());
        if (!beneath || !naming.isEmpty()) {
            faults.add(given.get() + ", table " + Names.quote(table.name()) + ": no rule in force in "
                    + book.edition() + " reads it; "
                    + (beneath
                            ? "`pifactor explain` on a part names the table that its factor comes from"
                            : "write one, or give the table the name of the one that it replaces"));
        }
    }
}
