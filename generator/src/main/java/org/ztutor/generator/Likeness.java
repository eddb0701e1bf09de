package org.ztutor.generator;

import java.util.Optional;

/**
 * What dealing to a late student needs to know of an issued question. A manifest keeps it, so that the class is not solved again.
 *
 * <p>Public for the other modules only; any release may change it.
 *
 * @param identity the same for problems that were read the same
 * @param verdict the answer to balance, or empty
 */
public record Likeness(String identity, String verdict) {
    /** Empty unless the question was dealt, or compared with one that was. */
    public static Optional<Likeness> of(Question question) {
        return question.likeness();
    }

    public Question on(Question question) {
        return question.with(this);
    }
}
