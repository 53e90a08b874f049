package org.pifactor.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pifactor.design.InputException;
import org.pifactor.engine.Questions.Topic;
import org.pifactor.facts.Part;
import org.pifactor.pack.InputSpec;
import org.pifactor.pack.PartType;
import org.pifactor.pack.RuleText;
import org.pifactor.pack.Rulebook;
import org.pifactor.pack.Stage;
import org.pifactor.result.Finding;
import org.pifactor.result.Finding.Kind;
import org.pifactor.result.Finding.Severity;
import org.pifactor.result.Limit;
import org.pifactor.result.Origin;
import org.pifactor.result.PartResult;
import org.pifactor.result.Value;

/**
 * The work sheet of one part: its inputs, factors and findings as the stages go by. {@link PartFact} writes on it.
 *
 * <p>What a rule did for one part is {@linkplain KindOfPart done again} for another that gives the same answers. So
 * whatever a rule reads here must pass through {@link Firing#ask}, and whatever it changes through {@link Firing#cause}.
 */
abstract class Sheet extends InputView implements Fact {
    static final String TYPE = "type";
    static final String MODEL = RuleText.MODEL;

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");
    private static final Comparator<Finding> STABLE =
            Comparator.comparing(Finding::ruleName).thenComparing(Finding::message);

    final Rulebook book;
    final PartType type;
    final @Nullable Sheet holder;
    final Slots inputs;
    final Slots factors;

    /** The model that the method's own stage picks, in place of the described one. */
    final Slot methodModel;

    final List<Finding> findings = new ArrayList<>(0);
    final List<Limit> limits = new ArrayList<>(0);
    /** The type whose rules give the rate, if a rule has named another than the part's own. */
    @Nullable
    PartType ratedAs;

    Rises rises = Rises.NONE;
    /** Whether the circuit has given it a bound, which then marks all that is derived from it. */
    boolean bounded;

    List<PartResult> parts = List.of();
    boolean sumsParts;

    Stage stage = Stage.DESCRIBE;

    private Firing firing = Firing.NONE;
    private int findingsKept;
    private boolean failed;

    Sheet(Rulebook book, PartType type, @Nullable Sheet holder) {
        this.book = book;
        this.type = type;
        this.holder = holder;
        inputs = new Slots(false, book.exceptions());
        factors = new Slots(true, book.exceptions());
        methodModel = new Slot(MODEL, book.exceptions());
    }

    final Firing firing() {
        return firing;
    }

    final @Nullable Value peek(String input) {
        return inputs.peek(input);
    }

    final @Nullable Value askInput(String input) {
        return valueIn(firing.ask(Topic.VALUE, input, inputs));
    }

    final @Nullable Value askFactor(String factor) {
        return valueIn(firing.ask(Topic.VALUE, factor, factors));
    }

    private static @Nullable Value valueIn(@Nullable Slot slot) {
        return slot == null ? null : slot.peek();
    }

    /** For a rule that reads what no {@link Topic} covers, and so must be fired for each part. */
    final void askOwn() {
        firing.ask(Questions.OWN);
    }

    final boolean hasStanding(String input) {
        Slot slot = firing.ask(Topic.STANDING, input, inputs);
        return slot != null && slot.hasStanding();
    }

    /** The type or the model; empty if there is none yet. Once the part is described, they are part of its kind. */
    final String keyword(String name) {
        Value value = describing() ? askInput(name) : peek(name);
        return value != null && value.value() instanceof String keyword ? keyword : "";
    }

    final String unitOf(String input) {
        InputSpec spec = type.inputs().get(input);
        return spec == null ? "" : spec.unit();
    }

    /** A finding from outside the rules. */
    final void report(Severity severity, Kind kind, String message) {
        findings.add(findingsKept++, Finding.of(severity, kind, message));
    }

    /** Takes over the findings of the sheet that the same part had in an earlier stage. */
    final void adopt(Sheet earlier) {
        findings.addAll(earlier.findings);
        findingsKept = findings.size();
        failed = earlier.failed;
    }

    /** Whether bad input or a faulty rule has made further work pointless. */
    final boolean broken() {
        return failed;
    }

    final void reject(Kind kind, String message) {
        report(Severity.ERROR, kind, message);
        failed = true;
    }

    @Override
    final @Nullable Value read(String input, boolean wanted) {
        Value value = askInput(input);
        if (value != null) {
            firing.read(value);
        } else if (wanted) {
            firing.miss(input);
        }
        return value;
    }

    /** Outside an action the value goes into no audit, so it may differ from part to part. */
    @Override
    public final boolean has(String input) {
        if (firing.active()) {
            return super.has(input);
        }
        return valueIn(firing.ask(Topic.PRESENCE, input, inputs)) != null;
    }

    /** Asking that an input be a mere default is no use of it, as with {@code !stated} in a pattern's text. */
    @Override
    public final boolean stated(String input) {
        Value value = askInput(input);
        return !(firing.testing() && value != null && value.restsOnDefault()) && super.stated(input);
    }

    @Override
    final @Nullable String likeOf(String input, String keyword) {
        InputSpec spec = book.types().hasLikes() ? type.inputs().get(input) : null;
        return spec == null ? null : spec.likeOf(keyword);
    }

    /** The same, for a keyword that a rule passes on without saying which input it came from. */
    final @Nullable String likeOf(Object keyword) {
        for (InputSpec spec : book.types().hasLikes() ? type.inputs().values() : List.<InputSpec>of()) {
            Value value = spec.hasLikes() ? askInput(spec.name()) : null;
            String next = value != null && value.value() instanceof String own ? own : null;
            while (next != null) {
                String like = spec.likeOf(next);
                if (like != null && next.equals(keyword)) {
                    return like;
                }
                next = like;
            }
        }
        return null;
    }

    /** Tries a rule's test outside its stage. One that the rules never reached may not be fit to run, and fails. */
    final boolean passes(Predicate<Part> test) {
        try {
            return test.test((Part) this);
        } catch (InputException e) {
            return false;
        }
    }

    /** Starts an action: checks that the stage allows it, and adds what the rule's condition read to the audit. */
    final void act(String action, boolean allowed) {
        if (!allowed) {
            throw new InputException(action + " is not an action of the " + stage
                    + " stage; move the rule to a file with the right agenda-group");
        }
        List<String> inputsNamed = firing.text().conditionInputs();
        for (int i = 0; i < inputsNamed.size(); i++) {
            read(inputsNamed.get(i), false);
        }
        List<String> factorsNamed = firing.text().conditionFactors();
        for (int i = 0; i < factorsNamed.size(); i++) {
            Value value = askFactor(factorsNamed.get(i));
            if (value != null) {
                firing.read(value);
            }
        }
        firing.readCondition();
    }

    /** Outside the stages that describe a part, the only input that a rule offers is the method's model. */
    final Slot slotFor(Value offer) {
        if (offer.origin().isFactor()) {
            return factors.get(offer.name());
        }
        return describing() ? inputs.get(offer.name()) : methodModel;
    }

    /** No such value is offered. */
    static boolean dependsOnItself(Value value) {
        return dependsOn(value, value);
    }

    private static boolean dependsOn(Value value, Value target) {
        for (int i = 0; i < value.reads().size(); i++) {
            Value read = value.reads().get(i);
            boolean itself = read.name().equals(target.name())
                    && read.origin().isFactor() == target.origin().isFactor();
            if (itself || dependsOn(read, target)) {
                return true;
            }
        }
        return false;
    }

    /** A rule's finding, with the inputs that it names filled in. */
    final void say(Severity severity, String message) {
        act("a finding", true);
        String text = PLACEHOLDER.matcher(message).replaceAll(name -> {
            Value value = read(name.group(1), false);
            // Where rules are at fault, the input's text says which.
            boolean spoilt = value != null && value.value() instanceof Problem why && why.kind() != Kind.RULES;
            return Matcher.quoteReplacement(value == null || spoilt ? "(not given)" : value.text());
        });
        Kind kind = stage == Stage.CHECK ? Kind.POLICY : severity == Severity.ERROR ? Kind.LIMIT : Kind.REMARK;
        String because = severity == Severity.ERROR ? defaultsBehind(firing.reads()) : "";
        Finding finding = new Finding(severity, kind, "", "", text + because, Optional.of(firing.rule()));
        firing.cause(sheet -> sheet.findings.add(finding));
    }

    /** A refusal that rests on a guess must say which, as giving that input may lift it. */
    static String defaultsBehind(List<Value> reads) {
        List<String> defaults = new ArrayList<>();
        reads.forEach(read -> read.walk(value -> {
            if (value.origin() == Origin.DEFAULT && !defaults.contains(value.toString())) {
                defaults.add(value.toString());
            }
        }));
        return defaults.isEmpty() ? "" : " (assumed by default: " + String.join(", ", defaults) + ")";
    }

    /** Makes the offers that were held back until the round's end, or drops those of a round that failed. */
    abstract void endOffers(boolean made);

    final boolean describing() {
        return stage == Stage.RECOGNISE || stage.derivesInputs();
    }

    @Override
    public final void startStage(Stage next, Firing nextFiring) {
        stage = next;
        firing = nextFiring;
    }

    /** Forgets the last round's offers and findings. */
    final void startRound() {
        endOffers(false);
        while (findings.size() > findingsKept) {
            findings.remove(findings.size() - 1);
        }
        limits.clear();
        if (stage != Stage.CHECK) {
            (describing() ? inputs : factors).startRound();
            methodModel.startRound();
            ratedAs = null;
        }
    }

    /** Ranks the round's offers, and adds each input or factor that has changed to {@code moved}. */
    final void settle(List<Slot> moved) {
        if (stage != Stage.CHECK) {
            endOffers(true);
            methodModel.settle();
            (describing() ? inputs : factors).settle(moved);
        }
    }

    @Override
    public final void endStage() {
        firing = Firing.NONE;
        if (findings.size() > findingsKept + 1) {
            findings.subList(findingsKept, findings.size()).sort(STABLE);
        }
        findingsKept = findings.size();
        if (describing()) {
            inputs.freeze();
        }
    }

    @Override
    public final void fail(String message) {
        findings.subList(findingsKept, findings.size()).clear();
        reject(Kind.RULES, message);
    }
}
