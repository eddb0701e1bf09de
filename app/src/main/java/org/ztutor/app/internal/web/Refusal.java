package org.ztutor.app.internal.web;

import io.javalin.http.HttpStatus;

/** A request that is not served, for a reason other than its mathematics. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final HttpStatus status;

    Refusal(HttpStatus status, String message) {
        super(message);
        this.status = status;
    }

    HttpStatus status() {
        return status;
    }
}
