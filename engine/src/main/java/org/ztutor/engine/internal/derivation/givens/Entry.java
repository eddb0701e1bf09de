package org.ztutor.engine.internal.derivation.givens;

import org.jspecify.annotations.Nullable;
import org.ztutor.engine.Given;
import org.ztutor.engine.step.Answer;

/**
 * A given, and where it came from.
 *
 * @param known the earlier answer that it stands for, in which case the given is blank
 */
public record Entry(Given given, Origin origin, @Nullable Answer known) {
    /** In rising precedence. */
    public enum Origin {
        INHERITED,
        USED,
        OWN
    }
}
