package org.pifactor.circuit;

import org.pifactor.result.Value;

/**
 * A net's voltage, and how it is known. That of a rail has one feed, which is both its top and its bottom.
 *
 * @param network the resistors that set it; none for a rail
 */
record Potential(double volts, Feed top, Feed bottom, Trail network) {
    /** A net whose voltage is named or declared, and the links that lead from it. */
    record Feed(String name, Value voltage, Trail links) {}

    static Potential of(Feed feed) {
        return new Potential(feed.voltage().number(), feed, feed, Trail.NONE);
    }
}
