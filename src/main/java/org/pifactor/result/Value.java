package org.pifactor.result;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pifactor.text.Numbers;

/** An input or a factor, with its audit: the rule that gave it, what that rule read, and what it overruled. */
public final class Value {
    /** For the engine; not part of the API. It starts the note of a bound. */
    public static final String BOUND = "a bound";

    private final String name;
    private final Object value;
    private final String unit;
    private final Origin origin;
    private final @Nullable Rule rule;
    private final List<Value> reads;
    private final List<Cell> cells;
    private final String note;
    private final List<Value> overruled;
    private final boolean restsOnDefault;
    private final boolean needsCaution;

    /** For the engine; not part of the API. */
    public Value(
            String name,
            Object value,
            String unit,
            Origin origin,
            @Nullable Rule rule,
            List<Value> reads,
            List<Cell> cells,
            String note,
            List<Value> overruled) {
        this.name = name;
        this.value = value;
        this.unit = unit;
        this.origin = origin;
        this.rule = rule;
        this.reads = List.copyOf(reads);
        this.cells = List.copyOf(cells);
        this.note = note;
        this.overruled = List.copyOf(overruled);
        boolean assumed = origin == Origin.DEFAULT;
        boolean doubtful = rule != null && rule.basis().needsCaution();
        for (int i = 0; i < reads.size(); i++) {
            assumed |= reads.get(i).restsOnDefault;
            doubtful |= reads.get(i).needsCaution;
        }
        for (int i = 0; i < cells.size(); i++) {
            doubtful |= cells.get(i).basis().needsCaution();
        }
        restsOnDefault = assumed;
        needsCaution = doubtful;
    }

    /** An input's name or a factor's symbol. An input of the enclosing part starts with {@code parent.}. */
    public String name() {
        return name;
    }

    /** A Double, a String, a Boolean or a list of strings. */
    public Object value() {
        return value;
    }

    /** The value as a number; every factor is one. */
    public double number() {
        if (value instanceof Double number) {
            return number;
        }
        throw new IllegalStateException(this + " is not a number");
    }

    public String unit() {
        return unit;
    }

    /** The value for people: rounded, with its unit. */
    public String text() {
        return Numbers.show(value, unit);
    }

    public Origin origin() {
        return origin;
    }

    /** Empty for what the user gave. */
    public Optional<Rule> rule() {
        return Optional.ofNullable(rule);
    }

    /** The inputs and other factors that the rule read. */
    public List<Value> reads() {
        return reads;
    }

    public List<Cell> cells() {
        return cells;
    }

    /** An override's reason, the evidence for a recognised input, or the assembly that an input came from. */
    public String note() {
        return note;
    }

    /** The offers that ranked lower. Set on the values that a {@link PartResult} returns, not on their reads. */
    public List<Value> overruled() {
        return overruled;
    }

    /** Whether this is a default, or was worked out from one. */
    public boolean restsOnDefault() {
        return restsOnDefault;
    }

    /** Whether the basis of any rule or cell behind it needs caution. */
    boolean needsCaution() {
        return needsCaution;
    }

    /** Whether this is only the most that a stress can be, as a circuit limits it. */
    public boolean isBound() {
        return rule != null && note.startsWith(BOUND);
    }

    /** Visits this value and all that it rests on; one that is reached twice is visited twice. */
    public void walk(Consumer<Value> visitor) {
        visitor.accept(this);
        for (int i = 0; i < reads.size(); i++) {
            reads.get(i).walk(visitor);
        }
    }

    @Override
    public String toString() {
        return name + " = " + text() + (isBound() ? " (" + BOUND + ")" : "");
    }
}
