package org.ztutor.engine.internal.course.sampling;

import static org.ztutor.engine.expr.Exprs.abs;
import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.course.sampling.SamplingRules.CHECK_DIRECTLY;
import static org.ztutor.engine.internal.course.sampling.SamplingRules.HOLD_MAGNITUDE;
import static org.ztutor.engine.internal.course.sampling.SamplingRules.HOLD_ON_THE_AXIS;
import static org.ztutor.engine.internal.course.sampling.SamplingRules.HOLD_PHASE;
import static org.ztutor.engine.internal.course.sampling.SamplingRules.HOLD_TRANSFER;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;
import static org.ztutor.engine.internal.derivation.moves.Letters.S;
import static org.ztutor.engine.internal.derivation.moves.Letters.TIME;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.models.signals.Sampling;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** Works the kind {@code hold}: the frequency response of a zero-order or an extrapolating first-order hold. */
final class HoldSolver {
    private HoldSolver() {}

    static Derivation solve(Givens givens) {
        boolean first = givens.choice("order").equals("1");
        Scalar period = Sampling.numericPeriod(givens);
        Scalar frequency = Frequency.read(givens);
        givens.preferDecimals();
        Expr w = named("omega", frequency.toExpr());
        Expr t = named(PERIOD, period.toExpr());
        Expr pulse = over(minus(Exprs.ONE, Exprs.exp(negate(product(S, t)))), S);
        Expr transfer = first ? product(over(sum(product(t, S), Exprs.ONE), t), power(pulse, 2)) : pulse;
        Expr wt =
                named(product(symbol("omega"), PERIOD), frequency.times(period).toExpr());
        Expr half = over(wt, integer(2));
        Expr sinc = frequency.isZero() ? Exprs.ONE : over(call(Expr.Function.SIN, half), half);
        Expr lead = sum(Exprs.ONE, product(Expr.Constant.J, wt));
        Expr response = first ? term(t, lead, power(sinc, 2), turn(wt)) : term(t, sinc, turn(half));
        Expr label = apply("G_h", product(Expr.Constant.J, symbol("omega")));
        Expr size = first ? term(t, Exprs.sqrt(sum(Exprs.ONE, power(wt, 2))), power(sinc, 2)) : term(t, abs(sinc));
        Scalar lobes = first
                ? Rational.ZERO
                : Functions.floor(frequency.times(period).over(Scalar.pi().times(2)));
        Expr angle = first
                ? minus(call(Expr.Function.ATAN, wt), wt)
                : lobes.isZero() ? negate(half) : sum(negate(half), term(lobes.toExpr(), Expr.Constant.PI));
        Scalar magnitude = Evaluate.exactly(size).approximate();
        Scalar radians = Evaluate.exactly(angle);
        Answer gain = Answer.of("magnitude", abs(label), magnitude.toExpr());
        Answer phase = Answer.of("phase", call(Expr.Function.ARG, label), Frequency.inDegrees(radians));
        Expr onAxis = over(minus(Exprs.ONE, turn(wt)), product(Expr.Constant.J, w));
        Expr direct = frequency.isZero() ? response : first ? product(over(lead, t), power(onAxis, 2)) : onAxis;
        Expr polar = product(
                magnitude.toExpr(),
                Exprs.exp(term(Expr.Constant.J, radians.approximate().toExpr())));
        List<Step> steps = List.of(
                HOLD_TRANSFER
                        .step()
                        .fact("first", first)
                        .show(pulseResponse(first))
                        .show(Line.equal(apply("G_h", S), transfer))
                        .build(),
                HOLD_ON_THE_AXIS
                        .step()
                        .fact("still", frequency.isZero())
                        .show(Line.equal(label, direct, response))
                        .build(),
                HOLD_MAGNITUDE
                        .step()
                        .show(Line.equal(wt, product(frequency.toExpr(), period.toExpr()), Trees.unnamed(wt)))
                        .show(Line.equal(gain.label(), size, Trees.unnamed(size), magnitude.toExpr()))
                        .result(gain)
                        .build(),
                HOLD_PHASE
                        .step()
                        .fact("first", first)
                        .fact("flipped", !lobes.isZero())
                        .show(Line.equal(
                                phase.label(),
                                angle,
                                Trees.unnamed(angle),
                                new Expr.Measure(radians.approximate().toExpr(), "rad"),
                                Frequency.inDegrees(radians)))
                        .result(phase)
                        .build(),
                CHECK_DIRECTLY
                        .step()
                        .show(Line.equal(
                                Trees.unnamed(direct),
                                Evaluate.exactly(direct).approximate().toExpr(),
                                polar))
                        .build());
        return new Derivation(steps, List.of(gain, phase));
    }

    private static Expr turn(Expr angle) {
        return Exprs.exp(negate(
                angle instanceof Expr.Quotient q
                        ? over(product(Expr.Constant.J, q.numerator()), q.denominator())
                        : product(Expr.Constant.J, angle)));
    }

    /** What the hold puts out for one unit sample. */
    private static Line pulseResponse(boolean first) {
        List<Expr> terms = new ArrayList<>();
        for (int weight : first ? List.of(1, -2, 1) : List.of(1, -1)) {
            Expr time = terms.isEmpty() ? TIME : minus(TIME, term(integer(terms.size()), PERIOD));
            terms.add(term(
                    integer(weight),
                    first ? sum(Exprs.ONE, over(time, PERIOD)) : Exprs.ONE,
                    call(Expr.Function.STEP, time)));
        }
        return Line.condition(apply("g_h", TIME)).eq(sum(terms));
    }
}
