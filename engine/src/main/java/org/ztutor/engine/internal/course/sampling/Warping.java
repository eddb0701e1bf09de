package org.ztutor.engine.internal.course.sampling;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;
import static org.ztutor.engine.internal.derivation.moves.Letters.S;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.derivation.givens.TypedFunction;
import org.ztutor.engine.internal.derivation.moves.Plots;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** How Tustin's rule bends the frequency axis. */
record Warping(TypedFunction g, Scalar period, Scalar frequency) {
    private static final Expr.Symbol OMEGA = symbol("omega");
    private static final Expr.Symbol ANALOG = symbol("omega_a");
    private static final Expr.Symbol LANDED = symbol("omega_d");

    private Expr t() {
        return named(PERIOD, period.toExpr());
    }

    private Expr chosen() {
        return named("omega_0", frequency.toExpr());
    }

    private Expr bent(Expr.Function function, Expr of) {
        return product(over(integer(2), t()), call(function, over(product(of, t()), integer(2))));
    }

    /** A formula, the same with its values put in, and its value if that is a number. */
    private static Line worked(Expr label, Expr formula) {
        Scalar value = Evaluate.exactly(formula).approximate();
        Line line = Line.equal(label, formula, Trees.unnamed(formula));
        return value.isConstant() ? line.eq(Frequency.perSecond(value)) : line;
    }

    /** The frequency at which the equivalent does what the continuous function does at ω₀. */
    private Line landing() {
        Scalar half = frequency.times(period).times(Rational.HALF);
        // The angle of z = (1 + jωT/2)/(1 - jωT/2), over T.
        Expr angle = product(
                integer(2),
                call(Expr.Function.ARG, Scalar.complex(Rational.ONE, half).toExpr()));
        return worked(Witness.of(LANDED, over(angle, period.toExpr())), bent(Expr.Function.ATAN, chosen()));
    }

    Answer answer() {
        return Answer.of("warped", LANDED, landing().last());
    }

    Step reasonToPrewarp() {
        return SamplingRules.WHY_PREWARP.step().show(landing()).build();
    }

    List<Step> steps() {
        Expr z = Exprs.exp(product(Expr.Constant.J, OMEGA, t()));
        Expr half = over(product(Expr.Constant.J, OMEGA, t()), integer(2));
        Expr scale = over(integer(2), t());
        Expr s = product(scale, over(minus(z, Exprs.ONE), sum(z, Exprs.ONE)));
        Step relation = SamplingRules.WARPING_RELATION
                .step()
                .show(Line.equal(
                        Witness.of(S, s),
                        s,
                        product(
                                scale,
                                over(
                                        minus(Exprs.exp(half), Exprs.exp(negate(half))),
                                        sum(Exprs.exp(half), Exprs.exp(negate(half))))),
                        product(Expr.Constant.J, bent(Expr.Function.TAN, OMEGA))))
                .show(Line.equal(Witness.of(ANALOG, call(Expr.Function.IM, s)), bent(Expr.Function.TAN, OMEGA)))
                .build();
        Step.Builder landed =
                SamplingRules.WARPED_FREQUENCY.step().show(landing().box()).result(answer());
        if (period.isConstant() && frequency.isConstant()) {
            landed.show(plot());
        }
        List<Step> steps = new ArrayList<>(List.of(relation, landed.build()));
        Scalar angle = frequency.times(period);
        if (!angle.isConstant() || angle.compare(Scalar.pi()) < 0) {
            steps.add(cure());
        }
        return steps;
    }

    /** The rule and the result with prewarping, without the algebra between them. */
    private Step cure() {
        Worked<RationalFunction> cured = Substitutions.of("prewarp", g, period, frequency);
        Expr result = cured.value().toExpr(Z);
        Expr rule = cured.steps().get(0).lines().get(0).last();
        return SamplingRules.PREWARP_AS_CURE
                .step()
                .show(cured.steps().get(0).lines())
                .show(Line.equal(Witness.of(apply(g.letter() + "_p", Z), new Expr.At(g.shown(), S, rule)), result))
                .build();
    }

    private Block plot() {
        double step = period.toDouble();
        double limit = Math.PI / step;
        double reach = Math.max(1.5 * limit, 1.2 * frequency.toDouble());
        DoubleFunction<Point> landing = analog -> new Point(analog, 2 / step * StrictMath.atan(analog * step / 2));
        List<Plot.Mark> marks = List.of(
                Plots.curve(
                        IntStream.rangeClosed(0, 200)
                                .mapToObj(i -> landing.apply(reach * i / 200))
                                .toList(),
                        Plot.Stroke.SOLID),
                Plots.curve(List.of(new Point(0, 0), new Point(limit, limit)), Plot.Stroke.DASHED),
                Plots.guide(new Point(0, limit), new Point(reach, limit)),
                new Plot.Marker(landing.apply(frequency.toDouble()), Plot.Shape.DOT, symbol("omega_0")));
        return new Block.Picture(
                "warping-plot",
                new Plot(Plots.axis(ANALOG, "rad/s"), Plots.axis(OMEGA, "rad/s").from(0, 1.1 * limit), false, marks));
    }
}
