package org.pifactor.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pifactor.design.InputException;
import org.pifactor.facts.Inputs;
import org.pifactor.facts.Part;
import org.pifactor.facts.Row;
import org.pifactor.facts.Table;
import org.pifactor.pack.Formula;
import org.pifactor.pack.InputSpec;
import org.pifactor.pack.Model;
import org.pifactor.pack.PartType;
import org.pifactor.pack.Rulebook;
import org.pifactor.pack.Stage;
import org.pifactor.result.Finding.Severity;
import org.pifactor.result.Limit;
import org.pifactor.result.Origin;
import org.pifactor.result.PartResult;
import org.pifactor.result.Status;
import org.pifactor.result.Value;
import org.pifactor.text.Names;

/** The {@link Part} that rules see. Public only because Drools calls it by reflection. */
public final class PartFact extends WordingSheet implements Part {
    private @Nullable ParentView parentView;

    PartFact(Rulebook book, PartType type, @Nullable Sheet holder) {
        super(book, type, holder);
    }

    @Override
    public String getType() {
        return stage == Stage.RECOGNISE ? keyword(TYPE) : type.name();
    }

    @Override
    public String getFamily() {
        PartType known = stage == Stage.RECOGNISE ? book.types().find(getType()) : type;
        return known == null ? "" : known.family();
    }

    @Override
    public String getModel() {
        return keyword(MODEL);
    }

    @Override
    public String getSection() {
        Model model = book.models().get(getModel());
        return model == null ? "" : model.section();
    }

    @Override
    public String getInside() {
        return holder == null ? "" : holder.type.name();
    }

    @Override
    public Inputs parent() {
        if (holder != null) {
            askOwn();
        }
        if (parentView == null) {
            parentView = new ParentView(this, holder);
        }
        return parentView;
    }

    @Override
    public boolean listed(String table, String... keys) {
        return (keys.length == 1 && hasPatterns(table))
                ? search(table, read(keys[0], false)) != null
                : view(table).lists(keys);
    }

    @Override
    public Table table(String name) {
        return view(name);
    }

    private TableView view(String name) {
        return new TableView(book.table(name), this);
    }

    @Override
    public double formula(String name, double... arguments) {
        return audited(name).apply(arguments);
    }

    @Override
    public double formula(String name, Row row, double... arguments) {
        return audited(name).apply(row::number, arguments);
    }

    /** A built-in formula is as fixed as the rule that names it; a user's changes the value, so it is recorded. */
    private Formula audited(String name) {
        Formula formula = book.formula(name);
        if (!formula.builtIn()) {
            firing().read(formula.cell());
        }
        return formula;
    }

    @Override
    public boolean chosen(String factor) {
        return askFactor(factor) != null;
    }

    @Override
    public double factor(String factor) {
        Value value = askFactor(factor);
        if (value == null) {
            firing().spoil(Problem.rules("no rule chooses " + factor + ", which another factor needs"));
            return Double.NaN;
        }
        firing().read(value);
        return value.value() instanceof Double number ? number : Double.NaN;
    }

    @Override
    public double sumOfParts() {
        askOwn();
        sumsParts = true;
        List<String> unpredicted = parts.stream()
                .filter(part -> !part.complete())
                .map(PartResult::ref)
                .toList();
        if (parts.stream().map(PartResult::status).noneMatch(Status::counts)) {
            firing().miss("parts");
        } else if (!unpredicted.isEmpty()) {
            firing().spoil(Problem.limit(
                    "these parts inside it have no rate: " + String.join(", ", unpredicted) + "; see their findings"));
        }
        return PartResult.sum(parts);
    }

    @Override
    public void derive(String input, Object value) {
        act("derive", stage.derivesInputs());
        offerInput(input, value, Origin.DERIVED);
    }

    @Override
    public void byDefault(String input, Object value) {
        act("byDefault", stage.derivesInputs());
        offerInput(input, value, Origin.DEFAULT);
    }

    private void offerInput(String input, Object value, Origin origin) {
        InputSpec spec = type.inputs().get(input);
        if (spec == null) {
            throw new InputException("type " + type.name() + " has no input " + Names.quote(input) + "; "
                    + Names.suggest(input, type.inputs().keySet(), "declare it in the pack's JSON"));
        }
        if (!firing().missing().isEmpty()) {
            List<String> missing = List.copyOf(firing().missing());
            firing().cause(sheet -> sheet.inputs.get(input).blockedBy = missing);
            return;
        }
        // A derived number may be out of range: an overstress must reach the rule that refuses it.
        Object declared = value instanceof Number number && spec.kind() == InputSpec.Kind.NUMBER
                ? (Object) number.doubleValue()
                : firing().spoilt() ? value : spec.parse(value);
        boolean follows = bounded && origin == Origin.DERIVED && declared instanceof Double;
        String note = follows ? CircuitShare.noteOn(firing().reads()) : "";
        Value offered = firing().offer(input, declared, spec.unit(), origin, note);
        if (origin == Origin.DEFAULT) {
            firing().ask(Questions.RISES);
            offered = rises.addedTo(offered);
        }
        offer(offered);
    }

    private void offer(Value value) {
        if (!dependsOnItself(value)) {
            firing().cause(new Effect.Offering(value));
        }
    }

    @Override
    public void useModel(String model) {
        act("useModel", stage == Stage.DESCRIBE || stage.choosesFactors());
        if (!firing().spoilt() && !book.models().containsKey(model)) {
            throw new InputException("there is no model " + Names.quote(model) + "; "
                    + Names.suggest(model, book.models().keySet()));
        }
        offer(firing().offer(MODEL, model, "", Origin.DERIVED, ""));
    }

    @Override
    public void rateAs(String other) {
        act("rateAs", stage.choosesFactors());
        PartType found = book.types().find(other);
        if (found == null) {
            throw new InputException("there is no type " + Names.quote(other) + "; "
                    + Names.suggest(other, book.types().names()));
        }
        firing().cause(sheet -> {
            if (sheet.ratedAs != null && !sheet.ratedAs.name().equals(found.name())) {
                throw new InputException(
                        "another rule has the part rated as " + sheet.ratedAs.name() + "; narrow one of them");
            }
            sheet.ratedAs = found;
        });
    }

    @Override
    public void choose(String factor, double value) {
        act("choose", stage.choosesFactors());
        offer(firing().offer(factor, value, "", Origin.CHOSEN, ""));
    }

    @Override
    public void assume(String factor, double value) {
        act("assume", stage.choosesFactors());
        offer(firing().offer(factor, value, "", Origin.ASSUMED, ""));
    }

    @Override
    public void refuse(String message) {
        act("refuse", stage != Stage.CHECK);
        say(Severity.ERROR, message);
    }

    @Override
    public void warn(String message) {
        say(Severity.WARNING, message);
    }

    @Override
    public void note(String message) {
        say(Severity.INFO, message);
    }

    @Override
    public void atMost(String stress, double actual, double limit) {
        assess(stress, actual, limit, true);
    }

    @Override
    public void atLeast(String stress, double actual, double limit) {
        assess(stress, actual, limit, false);
    }

    private void assess(String stress, double actual, double limit, boolean maximum) {
        act("a limit", stage == Stage.CHECK);
        askOwn();
        Limit assessed = Assessments.of(this, stress, actual, limit, maximum);
        firing().cause(sheet -> sheet.limits.add(assessed));
    }
}
