package org.pifactor.result;

import java.util.List;

/**
 * A net whose voltage is not known, and would settle some parts' stresses if it were declared.
 *
 * @param assembly the path of the assembly that has the netlist, as in {@link Line#assembly}; empty for the top
 * @param name as it can be declared: without its sheet's path if the rest is unique
 * @param parts the designators that would get a voltage or a power
 */
public record UndeclaredNet(String assembly, String name, List<String> parts) {
    public UndeclaredNet {
        parts = List.copyOf(parts);
    }
}
