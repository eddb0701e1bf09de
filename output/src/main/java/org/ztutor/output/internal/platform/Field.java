package org.ztutor.output.internal.platform;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.Prompt;

/**
 * One thing that a student enters.
 *
 * @param key the same for the same field in other variants
 * @param label HTML; the entries of a matrix share theirs
 * @param cell its place in a matrix
 */
record Field(String key, String label, Reply reply, Prompt.Domain domain, @Nullable Cell cell) {
    Field with(Reply other) {
        return new Field(key, label, other, domain, cell);
    }

    Optional<Amount> amount() {
        return reply instanceof Amount amount ? Optional.of(amount) : Optional.empty();
    }

    /** Both count from 0. */
    record Cell(int row, int column) {}

    /** What is right. */
    sealed interface Reply permits Amount, NoAmount, Alone, Choice {}

    /** What stands where other problems have a number. It cannot be typed, and is offered among numbers. */
    enum NoAmount implements Reply {
        MINUS_INFINITY,
        INFINITY,
        NONE
    }

    /** A question that is an item of its own on a platform, and so the only field of its variant. */
    sealed interface Alone extends Reply {}

    /** Text for a person to mark, against a model answer in HTML. */
    record Essay(String model) implements Alone {}

    /** An author's options, in HTML, and the places of the right ones, from 0. */
    record Ticks(List<String> options, Set<Integer> right) implements Alone {}

    /** Options in plain text. */
    record Choice(List<String> options, int right) implements Reply {}
}
