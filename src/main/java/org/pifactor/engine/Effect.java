package org.pifactor.engine;

/** One thing that a rule's action does to a sheet. It may be done again to other sheets, so it holds none. */
interface Effect {
    void applyTo(Sheet sheet);
}
