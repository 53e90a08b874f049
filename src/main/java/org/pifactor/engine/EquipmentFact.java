package org.pifactor.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.pifactor.design.InputException;
import org.pifactor.design.Item;
import org.pifactor.design.Method;
import org.pifactor.facts.Equipment;
import org.pifactor.pack.InputSpec;
import org.pifactor.pack.PartType;
import org.pifactor.pack.Stage;
import org.pifactor.result.Finding;
import org.pifactor.result.Finding.Kind;
import org.pifactor.result.Finding.Severity;
import org.pifactor.result.Origin;
import org.pifactor.result.PartResult;
import org.pifactor.result.Value;

/** The {@link Equipment} that rules see. Public only because Drools calls it by reflection. */
public final class EquipmentFact implements Equipment, Fact {
    /** A part that a rule adds, with the rule's estimates as its inputs. */
    record Addition(Item item, List<Value> estimates) {}

    private final Sheet top;
    private final List<PartResult> parts;
    private final Method method;
    private Stage stage = Stage.EQUIPMENT;
    private Firing firing = Firing.NONE;

    final List<Finding> findings = new ArrayList<>();
    final List<Addition> additions = new ArrayList<>();

    EquipmentFact(Sheet top, List<PartResult> parts, Method method) {
        this.top = top;
        this.parts = parts;
        this.method = method;
    }

    @Override
    public String getMethod() {
        return method.toString();
    }

    @Override
    public boolean flag(String input) {
        Value value = top.peek(input);
        return value != null && Boolean.TRUE.equals(value.value());
    }

    @Override
    public double pieces(String typeOrFamily) {
        return sum(parts, part -> isA(part, typeOrFamily) ? 1 : 0);
    }

    @Override
    public double pieces(String typeOrFamily, String input, String... keywords) {
        return sum(parts, part -> isA(part, typeOrFamily) && is(part, input, keywords) ? 1 : 0);
    }

    @Override
    public double total(String input) {
        return sum(parts, part -> number(part, input));
    }

    @Override
    public double total(String input, String otherInput, String... keywords) {
        return totalBut(part -> false, input, otherInput, keywords);
    }

    double totalBut(Predicate<PartResult> leftOut, String input, String otherInput, String... keywords) {
        return sum(parts, leftOut, part -> is(part, otherInput, keywords) ? number(part, input) : 0);
    }

    private static double number(PartResult part, String input) {
        return part.input(input).map(Value::number).orElse(0.0);
    }

    private boolean is(PartResult part, String input, String... keywords) {
        PartType type = top.book.types().find(part.type());
        InputSpec spec = type == null ? null : type.inputs().get(input);
        String keyword = part.input(input).map(Value::text).orElse(null);
        while (keyword != null && !List.of(keywords).contains(keyword)) {
            keyword = spec == null ? null : spec.likeOf(keyword);
        }
        return keyword != null;
    }

    private static boolean isA(PartResult part, String name) {
        return name.equals("*") || name.equals(part.type()) || name.equals(part.family());
    }

    private static double sum(List<PartResult> parts, ToDoubleFunction<PartResult> ofOne) {
        return sum(parts, part -> false, ofOne);
    }

    private static double sum(
            List<PartResult> parts, Predicate<PartResult> leftOut, ToDoubleFunction<PartResult> ofOne) {
        double sum = 0;
        for (PartResult part : parts) {
            if (part.status().counts() && !leftOut.test(part)) {
                sum += (double) part.quantity()
                        * (part.isAssembly() ? sum(part.parts(), leftOut, ofOne) : ofOne.applyAsDouble(part));
            }
        }
        return sum;
    }

    @Override
    public void add(String ref, String type, double quantity, Object... inputs) {
        addAs(Origin.DEFAULT, Rank.ESTIMATE, ref, type, quantity, inputs);
    }

    void addAs(Origin origin, String note, String ref, String type, double quantity, Object... inputs) {
        if (stage != Stage.EQUIPMENT || inputs.length % 2 != 0) {
            throw new InputException("add belongs to the equipment stage, and takes names and values in pairs");
        }
        List<Value> estimates = new ArrayList<>();
        for (int i = 0; i < inputs.length; i += 2) {
            estimates.add(firing.offer(inputs[i].toString(), inputs[i + 1], "", origin, note));
        }
        Item item = Item.part(ref, type)
                .quantity(Math.round(quantity))
                .place("added by " + firing.rule())
                .build();
        additions.add(new Addition(item, estimates));
    }

    @Override
    public void warn(String message) {
        say(Severity.WARNING, message);
    }

    @Override
    public void note(String message) {
        say(Severity.INFO, message);
    }

    private void say(Severity severity, String message) {
        findings.add(new Finding(
                severity,
                stage == Stage.CHECK ? Kind.POLICY : Kind.REMARK,
                "",
                "",
                message,
                Optional.of(firing.rule())));
    }

    @Override
    public void startStage(Stage next, Firing nextFiring) {
        stage = next;
        firing = nextFiring;
    }

    @Override
    public void endStage() {
        findings.sort(Comparator.comparing(Finding::ruleName));
        additions.sort(Comparator.comparing(addition -> addition.item().ref()));
    }

    @Override
    public void fail(String message) {
        throw new InputException(message);
    }
}
