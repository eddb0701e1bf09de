package org.ztutor.engine.internal.course.sampling;

import static org.ztutor.engine.expr.Exprs.symbol;

import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.algebra.Trigonometry;
import org.ztutor.engine.step.Value;

/** Integrates what the hold puts out for one unit sample against e^(-jωt), one straight piece at a time. */
final class HoldCheck {
    private final Instance instance;
    private final boolean first;
    private final Scalar period;
    private final Scalar s;
    private final Scalar response;

    HoldCheck(Instance instance) {
        this.instance = instance;
        first = instance.is("order", "1");
        period = instance.period();
        s = Scalar.complex(Rational.ZERO, instance.number("frequency"));
        response = first ? piece(0, 1, 2).plus(piece(1, 0, -1)) : piece(0, 1, 1);
    }

    /** The integral over period k, in which the output runs from one height to another. */
    private Scalar piece(int k, int from, int to) {
        if (s.isZero()) {
            return period.times(Scalar.of((long) from + to, 2));
        }
        Scalar slope = Scalar.of((long) to - from).over(period).over(s);
        return delay(k).times(slope.plus(Scalar.of(from)))
                .minus(delay(k + 1).times(slope.plus(Scalar.of(to))))
                .over(s);
    }

    private Scalar delay(int periods) {
        return Functions.exp(s.times(period).times(-periods)).approximate();
    }

    boolean magnitude(Value answer) {
        return instance.equal(answer, response.abs().approximate());
    }

    /** The zero-order hold's is the principal angle. The first-order hold's is that of a lead, less a delay of one period. */
    boolean phase(Value answer) {
        if (response.isZero()) {
            return answer.equals(Value.NONE);
        }
        Scalar radians = first
                ? Trigonometry.angle(response.over(delay(1))).minus(s.im().times(period))
                : Trigonometry.angle(response);
        if (!Shapes.symbols(answer).isEmpty()) {
            // In letters it is in radians, and is the formula that holds below the sampling frequency.
            Scalar lobes = first
                    ? Rational.ZERO
                    : Functions.floor(
                            s.im().times(period).over(Scalar.pi().times(2)).approximate());
            return instance.equal(
                    answer, radians.minus(Scalar.pi().times(lobes)).approximate());
        }
        return instance.equal(answer, radians.times(180).over(Scalar.pi()).approximate());
    }

    boolean transfer(Value answer) {
        return Instance.isFinite(answer)
                && (s.isZero()
                        ? instance.equal(
                                new Expr.Limit(
                                        symbol("s"),
                                        Exprs.ZERO,
                                        Shapes.exprs(answer).get(0)),
                                response)
                        : instance.with("s", s).equal(answer, response));
    }
}
