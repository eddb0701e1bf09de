package org.ztutor.engine.internal.course.loops;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.shifted;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.course.equations.WorkedSystem;
import org.ztutor.engine.internal.derivation.moves.Meanings;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.algebra.Surd;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/**
 * A sinusoid that drives a system, and the one that comes out once the transient has gone.
 *
 * @param angle ωT
 * @param point e^(jωT)
 */
record SteadySinusoid(WorkedSystem system, Scalar amplitude, Expr.Function wave, Scalar angle, Scalar point) {
    /** In ω, with this gain in front and with these terms added to the angle. */
    Expr inLetters(Expr gain, List<Expr> lead) {
        List<Expr> angles = new ArrayList<>(List.of(product(symbol("omega"), system.index(), PERIOD)));
        angles.addAll(lead);
        return term(amplitude.toExpr(), gain, call(wave, sum(angles)));
    }

    Expr output(Scalar magnitude, Scalar phase) {
        Scalar size = WrittenValues.decimal(amplitude.times(magnitude));
        if (angle.isZero()) {
            return (wave == Expr.Function.SIN ? Rational.ZERO : phase.isZero() ? size : size.negate()).toExpr();
        }
        Expr turning = WrittenValues.phase(angle, system.index());
        return term(size.toExpr(), call(wave, phase.isZero() ? turning : sum(turning, phase.toExpr())));
    }

    /** The two sinusoids must satisfy the system's difference equation, which two samples in succession prove. */
    Step check(RationalFunction function, Scalar magnitude, Scalar phase) {
        Step.Builder step = LoopRules.CHECK_SINUSOID.step();
        Poly left = function.bottom();
        Poly right = function.top();
        // Both sinusoids are parts of complex exponentials, which are tested instead since they are nowhere zero.
        Expr.Symbol time = symbol("t");
        Expr turning = LoopMeanings.onCircle(product(angle.toExpr(), time));
        Meanings signals = Meanings.NONE
                .function(system.input(), time, turning)
                .function(
                        system.output(),
                        time,
                        product(magnitude.toExpr(), LoopMeanings.onCircle(phase.toExpr()), turning));
        step.show(signals.asserting(
                Line.condition(weighted(left, shift -> apply(system.output(), shifted(system.index(), shift))))
                        .eq(weighted(right, shift -> apply(system.input(), shifted(system.index(), shift))))));
        for (int start : List.of(0, 1)) {
            Expr outputs = weighted(left, shift -> sample(magnitude, phase, start + shift));
            Expr inputs = weighted(right, shift -> sample(Rational.ONE, Rational.ZERO, start + shift));
            step.show(Line.equal(outputs, Evaluate.exactly(inputs).toExpr(), inputs)
                    .noting(Line.condition(system.index()).eq(integer(start))));
        }
        return step.build();
    }

    private Expr sample(Scalar gain, Scalar phase, int index) {
        Scalar turn = point.approximate()
                .pow(index)
                .times(Functions.exp(phase.times(Surd.J)).approximate());
        return amplitude
                .times(gain)
                .times(wave == Expr.Function.SIN ? turn.im() : turn.re())
                .approximate()
                .toExpr();
    }

    private static Expr weighted(Poly weights, IntFunction<Expr> sample) {
        List<Expr> terms = new ArrayList<>();
        for (int shift = weights.degree(); shift >= 0; shift--) {
            if (!weights.coefficient(shift).isZero()) {
                terms.add(WrittenValues.times(weights.coefficient(shift), sample.apply(shift)));
            }
        }
        return sum(terms);
    }
}
