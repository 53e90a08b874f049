package org.pifactor.workbench.store;

/** A change that was not made, because a file is no longer what the user was looking at. */
public final class Conflict extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Conflict(String message) {
        super(message);
    }
}
