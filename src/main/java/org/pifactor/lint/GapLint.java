package org.pifactor.lint;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.pifactor.pack.Model;
import org.pifactor.pack.RuleText;
import org.pifactor.pack.Rulebook;
import org.pifactor.pack.Stage;
import org.pifactor.text.Names;

/** Finds factors that no rule chooses: those of a new model, and those whose rule was withdrawn or narrowed. */
final class GapLint {
    private final Inspection inspection;
    private final Rulebook book;
    private final List<String> faults = new ArrayList<>();

    GapLint(Inspection inspection) {
        this.inspection = inspection;
        book = inspection.book;
    }

    List<String> faults() {
        book.modelsInForce().values().stream()
                .filter(model -> inspection.isOwn(model.place()))
                .forEach(this::checkModel);
        // The built-in editions withdraw whole sections, and their cases hold what is left.
        if (!inspection.builtIn() && inspection.disturbance.removes()) {
            inspection.without().stream()
                    .flatMap(beneath -> beneath.rules().values().stream())
                    .filter(rule -> !book.inForce(rule))
                    .forEach(gone -> gone.stages().forEach(stage -> checkGone(gone, stage)));
        }
        return faults;
    }

    private List<RuleText> choosing(String factor, Stage stage) {
        return book.rules(stage).stream().filter(rule -> rule.mayChoose(factor)).toList();
    }

    private void checkModel(Model model) {
        Stage stage = Stage.of(model.method());
        // A model that a method's own stage picks is not the one that patterns see.
        boolean described = inspection.isDescribed(model);
        for (String factor : model.equation().symbols()) {
            List<RuleText> rules = choosing(factor, stage);
            if (inspection.types.stream().anyMatch(model::isFor)
                    && SupposedPart.search(
                                    inspection,
                                    stage,
                                    rules,
                                    part -> model.isFor(part.type())
                                            && (!described || model.equals(part.model()))
                                            && rules.stream().anyMatch(part::matches))
                            .impossible()) {
                faults.add(model.place() + ": no rule of the " + stage + " stage can choose " + factor + " for model "
                        + Names.quote(model.name()) + "; add one, or mend the equation");
            }
        }
    }

    private void checkGone(RuleText gone, Stage stage) {
        for (RuleText.Offer offer : gone.offers()) {
            if (offer.isFactor() && !offer.name().isEmpty()) {
                List<RuleText> covering = covering(offer.name(), stage, gone);
                SupposedPart.search(
                                inspection,
                                stage,
                                Stream.concat(Stream.of(gone), covering.stream())
                                        .toList(),
                                part -> part.matches(gone)
                                        && part.needs(offer.name())
                                        && part.lacksNothingMore()
                                        && covering.stream().noneMatch(part::matches))
                        .example()
                        .ifPresent(part -> report(gone, offer.name(), part));
            }
        }
    }

    /** The rules that choose the factor, then those that spare a part it: by another model, or by refusing the part. */
    private List<RuleText> covering(String factor, Stage stage, RuleText gone) {
        List<RuleText> covering = new ArrayList<>(choosing(factor, stage));
        Set<String> asked = new HashSet<>(gone.conditionInputs());
        covering.stream().filter(inspection::isOwn).forEach(rule -> asked.addAll(rule.conditionInputs()));
        covering.addAll(stage == Stage.STRESS ? inspection.pickers(stage) : List.of());
        // A refusal that asks after anything else leaves some part to be rated.
        book.rules(stage).stream()
                .filter(rule -> rule.action().contains(".refuse(") && asked.containsAll(rule.conditionInputs()))
                .filter(rule -> rule.conditionFactors().isEmpty())
                .forEach(covering::add);
        return covering;
    }

    private void report(RuleText gone, String factor, String part) {
        String name = Names.quote(gone.rule().name());
        RuleText heir = book.exceptions().standingFor(gone.rule().name());
        String gap = "no rule chooses " + factor + " for a part such as: " + part;
        faults.add(
                heir != null && inspection.isOwn(heir)
                        ? Inspection.at(heir, "(") + "it replaces " + name + " for fewer parts, so " + gap
                                + "; widen it, or write @exceptionTo for @replaces"
                        : inspection.manifest() + ": with the rule " + name + " withdrawn, " + gap
                                + "; add a rule for it, or withdraw the model too");
    }
}
