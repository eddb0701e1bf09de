package org.ztutor.engine.internal.course.sampling;

import static org.ztutor.engine.expr.Exprs.abs;
import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.fraction;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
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
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.derivation.moves.Meanings;
import org.ztutor.engine.internal.derivation.moves.Plots;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** The transfer function of a zero-order or an extrapolating first-order hold, from what it makes of one sample. */
record HoldTransfer(boolean first) {
    static final Expr LABEL = apply("G_h", S);

    Step step() {
        List<Expr> terms = new ArrayList<>();
        for (int weight : weights()) {
            Expr delay = terms.isEmpty() ? Exprs.ONE : Exprs.exp(negate(term(integer(terms.size()), S, PERIOD)));
            terms.add(first ? term(integer(weight), delay) : fraction(term(integer(weight), delay), S));
        }
        Expr transformed = first
                ? product(sum(over(Exprs.ONE, S), over(Exprs.ONE, product(PERIOD, power(S, 2)))), sum(terms))
                : sum(terms);
        return SamplingRules.HOLD_TRANSFER
                .step()
                .fact("first", first)
                .show(pulseResponse())
                .show(Line.equal(Witness.of(LABEL, transformOfPulse()), transformed, transfer(PERIOD)))
                .result(answer(PERIOD))
                .build();
    }

    Answer answer(Expr period) {
        return Answer.of("G", LABEL, transfer(period));
    }

    /** Of the step, or the step and ramp, that starts at each sampling instant. */
    private List<Integer> weights() {
        return first ? List.of(1, -2, 1) : List.of(1, -1);
    }

    /** The magnitude over T and the phase, up to twice the sampling frequency. */
    Block plot() {
        List<Point> sizes = new ArrayList<>();
        List<Point> phases = new ArrayList<>();
        for (int i = 0; i < 400; i++) {
            double share = i / 200.0;
            double angle = 2 * Math.PI * share;
            double sinc = ReconstructionPlot.sinc(angle / 2);
            sizes.add(new Point(share, first ? Math.hypot(1, angle) * sinc * sinc : Math.abs(sinc)));
            phases.add(new Point(share, first ? Math.toDegrees(StrictMath.atan(angle) - angle) : -180 * (share % 1)));
        }
        Plot.Axis across = Plot.Axis.of(over(symbol("omega"), symbol("omega_s")), Plot.Scale.LINEAR)
                .from(0, 2);
        return new Block.Picture(
                "hold-response",
                new Figure.Stack(List.of(
                        new Plot(
                                across,
                                Plot.Axis.of(over(abs(symbol("G_h")), PERIOD), Plot.Scale.LINEAR),
                                false,
                                List.of(Plots.curve(sizes, Plot.Stroke.SOLID))),
                        new Plot(
                                across,
                                Plot.Axis.of(word("phase-of-hold"), Plot.Scale.DEGREES),
                                false,
                                List.of(Plots.curve(phases, Plot.Stroke.SOLID))))));
    }

    Expr transfer(Expr length) {
        Expr pulse = over(
                minus(
                        Exprs.ONE,
                        Exprs.exp(negate(Trees.symbols(length).isEmpty() ? term(length, S) : product(S, length)))),
                S);
        return first ? product(over(sum(product(length, S), Exprs.ONE), length), power(pulse, 2)) : pulse;
    }

    /** What the hold puts out for one unit sample. It is tested once in each of the first three periods. */
    private Line pulseResponse() {
        List<Expr> terms = new ArrayList<>();
        for (int weight : weights()) {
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
