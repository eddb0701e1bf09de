package org.ztutor.app.internal.web;

import io.javalin.http.HttpStatus;
import org.ztutor.engine.InputException;

/**
 * A failure as the page is told it.
 *
 * @param key the field at fault, or empty
 * @param column the place in that field, from 1, or 0
 */
record Fault(int status, String message, String key, int column) {
    static Fault of(Throwable failure, Site site) {
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof InputException refusal) {
            return new Fault(HttpStatus.UNPROCESSABLE_CONTENT.getCode(), message, refusal.key(), refusal.column());
        } else if (failure instanceof Refusal refusal) {
            return new Fault(refusal.status().getCode(), message, "", 0);
        }
        return new Fault(
                HttpStatus.INTERNAL_SERVER_ERROR.getCode(), site.ourFault().apply(failure), "", 0);
    }
}
