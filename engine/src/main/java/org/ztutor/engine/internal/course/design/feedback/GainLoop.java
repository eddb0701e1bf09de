package org.ztutor.engine.internal.course.design.feedback;

import static org.ztutor.engine.expr.Exprs.minus;

import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.course.states.structure.MatrixPair;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.step.Line;

/** A pair with a gain round it: A - BK, or by duality A - LC. */
public record GainLoop(MatrixPair pair, NamedMatrix gain) {
    /** BK or LC. */
    public NamedMatrix correction() {
        return pair.side().ordered(pair.port(), gain, NamedMatrix::times);
    }

    public NamedMatrix closed() {
        NamedMatrix correction = correction();
        return new NamedMatrix(
                minus(pair.a().label(), correction.label()), pair.a().value().minus(correction.value()));
    }

    /** The line that works out the closed loop's matrix. */
    public Line line() {
        NamedMatrix closed = closed();
        Line line = Line.of(closed.expr());
        if (pair.order() <= WrittenMatrices.LARGEST_WORKED) {
            Expr a = pair.a().written();
            line = line.eq(minus(a, pair.side().product(pair.port().written(), gain.written())));
            boolean copied = WrittenMatrices.onlyPicks(pair.port().value());
            line = copied || pair.order() == 1
                    ? line
                    : line.eq(minus(a, correction().written()));
        }
        return line.eq(closed.written());
    }
}
