package org.ztutor.output.internal.platform;

import org.jspecify.annotations.Nullable;
import org.ztutor.engine.Prompt;

/**
 * Where a value stands within an answer.
 *
 * @param key the same in other variants
 * @param label HTML
 */
record Spot(String key, String label, Prompt.Domain domain, Field.@Nullable Cell cell) {
    /** A piece of what stands here, named in HTML. */
    Spot then(String words) {
        return new Spot(key + " " + words, label + ", " + words, domain, cell);
    }

    Spot labelled(String other) {
        return new Spot(key, other, domain, cell);
    }

    Spot numbered(int number) {
        return new Spot(key + " " + number, label, domain, cell);
    }

    Spot in(int row, int column) {
        return new Spot(key + " " + row + " " + column, label, domain, new Field.Cell(row, column));
    }

    Spot within(Prompt.Domain other) {
        return new Spot(key, label, other, cell);
    }

    Field field(Field.Reply reply) {
        return new Field(key, label, reply, domain, cell);
    }
}
