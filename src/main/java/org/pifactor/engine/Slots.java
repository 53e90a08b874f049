package org.pifactor.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pifactor.pack.RuleExceptions;
import org.pifactor.result.Value;

/** The inputs, or the factors, of one part. Every read of every rule comes here, so it is a bare hash table. */
final class Slots {
    private static final Comparator<Value> BY_NAME = Comparator.comparing(Value::name);

    private final RuleExceptions exceptions;
    private final List<Slot> inOrder;
    private @Nullable Slot[] table;

    /** The size is a power of two, and twice the slots that are usual. */
    Slots(int size, RuleExceptions exceptions) {
        this.exceptions = exceptions;
        table = new Slot[size];
        inOrder = new ArrayList<>(size / 2);
    }

    Slot get(String name) {
        int at = indexOf(name);
        Slot slot = table[at];
        return slot != null ? slot : add(name, at);
    }

    private int indexOf(String name) {
        int mask = table.length - 1;
        int hash = name.hashCode();
        int at = (hash ^ (hash >>> 11)) & mask;
        for (Slot slot = table[at];
                slot != null && !(slot.name.hashCode() == hash && slot.name.equals(name));
                slot = table[at]) {
            at = (at + 1) & mask;
        }
        return at;
    }

    private Slot add(String name, int at) {
        Slot slot = new Slot(name, exceptions);
        table[at] = slot;
        inOrder.add(slot);
        if (4 * inOrder.size() > 3 * table.length) {
            table = new Slot[2 * table.length];
            inOrder.forEach(each -> table[indexOf(each.name)] = each);
        }
        return slot;
    }

    @Nullable
    Value peek(String name) {
        Slot slot = table[indexOf(name)];
        return slot == null ? null : slot.peek();
    }

    boolean hasStanding(String name) {
        Slot slot = table[indexOf(name)];
        return slot != null && slot.hasStanding();
    }

    List<Slot> all() {
        return inOrder;
    }

    void startRound() {
        for (int i = 0; i < inOrder.size(); i++) {
            inOrder.get(i).startRound();
        }
    }

    void settle() {
        settle(slot -> {});
    }

    /** Ranks the offers, and tells of each slot whose value has changed. */
    void settle(Consumer<Slot> moved) {
        for (int i = 0; i < inOrder.size(); i++) {
            if (inOrder.get(i).settle()) {
                moved.accept(inOrder.get(i));
            }
        }
    }

    /** The values that stand and are not spoilt, in order of name. */
    List<Value> outcomes() {
        List<Value> values = new ArrayList<>(inOrder.size());
        for (Slot slot : inOrder) {
            Value value = slot.outcome();
            if (value != null && !(value.value() instanceof Problem)) {
                values.add(value);
            }
        }
        values.sort(BY_NAME);
        return values;
    }
}
