package org.ztutor.generator;

import java.util.Set;

/**
 * What may be drawn anew on papers that are already issued.
 *
 * @param changed whether questions may be changed, added and removed, as the exam file now has them
 * @param questions the numbers or ids of questions to draw anew in any case
 */
public record Redraw(boolean changed, Set<String> questions) {
    public static final Redraw NOTHING = new Redraw(false, Set.of());
    public static final Redraw CHANGED = new Redraw(true, Set.of());

    public Redraw {
        questions = Set.copyOf(questions);
    }
}
