package org.pifactor.engine;

import org.pifactor.result.Value;

/** One thing that a rule's action does to a sheet. It may be done again to other sheets, so it holds none. */
interface Effect {
    void applyTo(Sheet sheet);

    /** The usual effect. It is no lambda, as Java's quick compiler is slow to make those. */
    final class Offering implements Effect {
        private final Value value;

        Offering(Value value) {
            this.value = value;
        }

        @Override
        public void applyTo(Sheet sheet) {
            sheet.slotFor(value).offer(value);
        }
    }
}
