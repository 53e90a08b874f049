package org.pifactor.workbench.http;

import io.javalin.http.HttpStatus;

/** A request that is not served, with its status. */
final class Refused extends RuntimeException {
    private static final long serialVersionUID = 1;

    final int status;

    Refused(HttpStatus status, String message) {
        super(message);
        this.status = status.getCode();
    }
}
