package org.pifactor.engine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pifactor.pack.RuleExceptions;
import org.pifactor.result.Value;

/** The inputs, or the factors, of one part. */
final class Slots {
    final boolean areFactors;

    private final RuleExceptions exceptions;
    private final NameTable<Slot> table;

    Slots(boolean areFactors, RuleExceptions exceptions) {
        this.areFactors = areFactors;
        this.exceptions = exceptions;
        table = new NameTable<>(areFactors ? 32 : 64);
    }

    Slot get(String name) {
        Slot slot = table.find(name);
        return slot != null ? slot : table.add(new Slot(name, exceptions));
    }

    @Nullable
    Slot find(String name) {
        return table.find(name);
    }

    @Nullable
    Value peek(String name) {
        Slot slot = table.find(name);
        return slot == null ? null : slot.peek();
    }

    List<Slot> all() {
        return table.all();
    }

    void startRound() {
        List<Slot> slots = all();
        for (int i = 0; i < slots.size(); i++) {
            slots.get(i).startRound();
        }
    }

    void freeze() {
        List<Slot> slots = all();
        for (int i = 0; i < slots.size(); i++) {
            slots.get(i).freeze();
        }
    }

    void settle() {
        settle(null);
    }

    /** Ranks the offers, and adds each slot whose value has changed to {@code moved}. */
    void settle(@Nullable List<Slot> moved) {
        List<Slot> slots = all();
        for (int i = 0; i < slots.size(); i++) {
            if (slots.get(i).settle() && moved != null) {
                moved.add(slots.get(i));
            }
        }
    }

    /** The values that stand and are not spoilt, in order of name. */
    List<Value> outcomes() {
        List<Slot> slots = all();
        List<Value> values = new ArrayList<>(slots.size());
        for (int i = 0; i < slots.size(); i++) {
            Value value = slots.get(i).outcome();
            if (value != null && !(value.value() instanceof Problem)) {
                values.add(value);
            }
        }
        values.sort((one, other) -> one.name().compareTo(other.name()));
        return values;
    }
}
