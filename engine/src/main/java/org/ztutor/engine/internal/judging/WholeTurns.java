package org.ztutor.engine.internal.judging;

import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.sum;

import java.util.stream.Stream;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.step.Value;

/** Angles in degrees that differ by whole turns are the same. */
final class WholeTurns implements Equivalence {
    @Override
    public boolean same(Match match, Value typed, Value value) {
        return match.same(typed, value)
                || (value instanceof Value.Formula angle
                        && Stream.of(360, -360, 720, -720)
                                .anyMatch(turns -> match.same(
                                        typed, new Value.Formula(sum(Shapes.bare(angle.expr()), integer(turns))))));
    }
}
