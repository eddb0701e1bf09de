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
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;
import static org.ztutor.engine.internal.derivation.moves.Letters.S;
import static org.ztutor.engine.internal.derivation.moves.Letters.TIME;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.Meanings;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.models.signals.Sampling;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Works the kind {@code hold}: the frequency response of a zero-order or an extrapolating first-order hold. */
final class HoldSolver {
    private static final Expr.Symbol OMEGA = symbol("omega");
    private static final Expr LABEL = apply("G_h", product(Expr.Constant.J, OMEGA));

    private final boolean first;
    private final Scalar period;
    private final Scalar frequency;
    private final Expr t;
    private final Expr wt;
    private final Expr half;
    private final Expr sinc;

    private HoldSolver(Givens givens) {
        first = givens.choice("order").equals("1");
        period = Sampling.numericPeriod(givens);
        frequency = Frequency.read(givens);
        t = named(PERIOD, period.toExpr());
        wt = named(product(OMEGA, PERIOD), frequency.times(period).toExpr());
        half = over(wt, integer(2));
        sinc = frequency.isZero() ? Exprs.ONE : over(call(Expr.Function.SIN, half), half);
    }

    static Derivation solve(Givens givens) {
        HoldSolver solver = new HoldSolver(givens);
        givens.preferDecimals();
        return solver.derive();
    }

    private Derivation derive() {
        Expr lead = sum(Exprs.ONE, product(Expr.Constant.J, wt));
        Expr response = first ? term(t, lead, power(sinc, 2), turn(wt)) : term(t, sinc, turn(half));
        Expr onAxis = over(minus(Exprs.ONE, turn(wt)), product(Expr.Constant.J, named(OMEGA, frequency.toExpr())));
        Expr direct = frequency.isZero() ? response : first ? product(over(lead, t), power(onAxis, 2)) : onAxis;
        Expr size = first ? term(t, Exprs.sqrt(sum(Exprs.ONE, power(wt, 2))), power(sinc, 2)) : term(t, abs(sinc));
        Scalar magnitude = Evaluate.exactly(size).approximate();
        Answer gain = Answer.of("magnitude", abs(LABEL), magnitude.toExpr());
        Expr label = Witness.of(
                LABEL,
                frequency.isZero()
                        ? new Expr.Limit(S, Exprs.ZERO, transfer(t))
                        : new Expr.At(transfer(t), S, product(Expr.Constant.J, frequency.toExpr())));
        Step phase = magnitude.isZero() ? noPhase() : phase(label);
        Line check = Line.equal(
                Trees.unnamed(direct), Evaluate.exactly(direct).approximate().toExpr());
        List<Step> steps = List.of(
                SamplingRules.HOLD_TRANSFER
                        .step()
                        .fact("first", first)
                        .show(pulseResponse())
                        .show(Line.equal(Witness.of(apply("G_h", S), transformOfPulse()), transfer(PERIOD)))
                        .build(),
                SamplingRules.HOLD_ON_THE_AXIS
                        .step()
                        .fact("still", frequency.isZero())
                        .show(Line.equal(label, direct, response))
                        .build(),
                SamplingRules.HOLD_MAGNITUDE
                        .step()
                        .show(Line.equal(wt, product(frequency.toExpr(), period.toExpr()), Trees.unnamed(wt)))
                        .show(Line.equal(abs(label), size, Trees.unnamed(size), magnitude.toExpr()))
                        .result(gain)
                        .build(),
                phase,
                SamplingRules.CHECK_DIRECTLY
                        .step()
                        .show(
                                magnitude.isZero()
                                        ? check
                                        : check.eq(product(
                                                magnitude.toExpr(),
                                                Exprs.exp(term(
                                                        Expr.Constant.J,
                                                        Evaluate.exactly(angle())
                                                                .approximate()
                                                                .toExpr())))))
                        .build());
        return new Derivation(steps, List.of(gain, phase.results().get(0)));
    }

    private Expr transfer(Expr length) {
        Expr pulse = over(minus(Exprs.ONE, Exprs.exp(negate(product(S, length)))), S);
        return first ? product(over(sum(product(length, S), Exprs.ONE), length), power(pulse, 2)) : pulse;
    }

    /** How often the sine has changed sign; squared, as in the first-order hold, it never does. */
    private Scalar lobes() {
        return first
                ? Rational.ZERO
                : Functions.floor(frequency.times(period).over(Scalar.pi().times(2)));
    }

    private Expr angle() {
        return first
                ? minus(call(Expr.Function.ATAN, wt), wt)
                : lobes().isZero() ? negate(half) : sum(negate(half), term(lobes().toExpr(), Expr.Constant.PI));
    }

    private Step phase(Expr response) {
        Expr angle = angle();
        Scalar radians = Evaluate.exactly(angle);
        Answer phase = Answer.of("phase", call(Expr.Function.ARG, LABEL), Frequency.inDegrees(radians));
        // The first-order hold lags without bound, so its delay is taken out before the principal angle is.
        Expr meaning = first
                ? minus(call(Expr.Function.ARG, over(response, turn(wt))), wt)
                : call(Expr.Function.ARG, response);
        return SamplingRules.HOLD_PHASE
                .step()
                .fact("first", first)
                .fact("flipped", !lobes().isZero())
                .show(Line.equal(
                        Witness.of(phase.label(), meaning),
                        angle,
                        Trees.unnamed(angle),
                        new Expr.Measure(radians.approximate().toExpr(), "rad"),
                        Frequency.inDegrees(radians)))
                .result(phase)
                .build();
    }

    private static Step noPhase() {
        Answer none = Answer.of("phase", word("phase-of-hold"), Value.NONE);
        return SamplingRules.HOLD_NO_PHASE
                .step()
                .show(Answers.lines(none))
                .result(none)
                .build();
    }

    private static Expr turn(Expr angle) {
        return Exprs.exp(negate(
                angle instanceof Expr.Quotient q
                        ? over(product(Expr.Constant.J, q.numerator()), q.denominator())
                        : product(Expr.Constant.J, angle)));
    }

    /** What the hold puts out for one unit sample. It is tested once in each of the first three periods. */
    private Line pulseResponse() {
        List<Expr> terms = new ArrayList<>();
        for (int weight : first ? List.of(1, -2, 1) : List.of(1, -1)) {
            Expr time = terms.isEmpty() ? TIME : minus(TIME, term(integer(terms.size()), PERIOD));
            terms.add(term(
                    integer(weight),
                    first ? sum(Exprs.ONE, over(time, PERIOD)) : Exprs.ONE,
                    call(Expr.Function.STEP, time)));
        }
        List<Expr> times = Stream.of(1, 5, 7)
                .map(thirds -> product(Scalar.of(thirds, 3).toExpr(), PERIOD))
                .toList();
        return Meanings.NONE
                .eachOf(TIME, times)
                .function("g_h", TIME, held(call(Expr.Function.FLOOR, over(TIME, PERIOD))))
                .asserting(Line.equal(apply("g_h", TIME), sum(terms)));
    }

    /** The output after sample k of a unit pulse: that sample, and in the first-order hold the slope from the one before. */
    private Expr held(Expr k) {
        Expr now = call(Expr.Function.IMPULSE, k);
        return first
                ? sum(
                        now,
                        product(
                                minus(now, call(Expr.Function.IMPULSE, minus(k, Exprs.ONE))),
                                minus(over(TIME, PERIOD), k)))
                : now;
    }

    /** The Laplace integral, a period at a time since the output jumps between them. */
    private Expr transformOfPulse() {
        return sum(IntStream.range(0, first ? 2 : 1)
                .mapToObj(k -> new Expr.Integral(
                        TIME,
                        product(integer(k), PERIOD),
                        product(integer(k + 1L), PERIOD),
                        product(held(integer(k)), Exprs.exp(negate(product(S, TIME))))))
                .toList());
    }
}
