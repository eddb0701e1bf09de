package org.ztutor.engine.internal.derivation.givens;

import java.util.Set;
import java.util.stream.Stream;

/**
 * The answers that a problem asks for by name. A solver still returns every answer, so that all are checked, and the
 * steps that these do not need are dropped afterwards. It looks here only where one step would work several at once.
 *
 * @param names empty if the problem names none
 */
public record Asked(Set<String> names) {
    public static final Asked USUAL = new Asked(Set.of());

    public boolean isUsual() {
        return names.isEmpty();
    }

    /** Whether the working is to reach any of these, as the usual working does. */
    public boolean wants(String... answers) {
        return isUsual() || namesAny(answers);
    }

    public boolean namesAny(String... answers) {
        return Stream.of(answers).anyMatch(names::contains);
    }
}
