package org.pifactor.engine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Things by name, in the order that they were added. Every read of every rule comes here, so it is a bare hash table. */
final class NameTable<T extends Named> {
    private static final int FIRST_SIZE = 4;

    private final int usualSize;
    private final ArrayList<T> inOrder = new ArrayList<>(FIRST_SIZE / 2);
    private @Nullable Named[] table = new Named[FIRST_SIZE];

    /** The size is a power of two, and twice the number that is usual. It starts smaller, as many stay near empty. */
    NameTable(int usualSize) {
        this.usualSize = usualSize;
    }

    @SuppressWarnings("unchecked")
    @Nullable
    T find(String name) {
        return (T) table[indexOf(name)];
    }

    private int indexOf(String name) {
        int mask = table.length - 1;
        int hash = name.hashCode();
        int at = (hash ^ (hash >>> 11)) & mask;
        for (Named held = table[at]; held != null && !(held.hash == hash && held.name.equals(name)); held = table[at]) {
            at = (at + 1) & mask;
        }
        return at;
    }

    /** Its name must be new. */
    T add(T thing) {
        if (2 * inOrder.size() >= table.length) {
            table = new Named[Math.max(usualSize, 2 * table.length)];
            inOrder.ensureCapacity(table.length / 2);
            for (int i = 0; i < inOrder.size(); i++) {
                table[indexOf(inOrder.get(i).name)] = inOrder.get(i);
            }
        }
        table[indexOf(thing.name)] = thing;
        inOrder.add(thing);
        return thing;
    }

    List<T> all() {
        return inOrder;
    }
}
