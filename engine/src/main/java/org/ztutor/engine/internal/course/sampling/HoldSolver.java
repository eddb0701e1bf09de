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

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.models.signals.Sampling;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Works the kind {@code hold}: the frequency response of a zero-order or an extrapolating first-order hold. */
final class HoldSolver {
    private static final String KEY = "frequency";
    private static final Expr.Symbol OMEGA = symbol("omega");
    private static final Expr LABEL = apply("G_h", product(Expr.Constant.J, OMEGA));

    private final HoldTransfer hold;
    private final Scalar period;
    private final Scalar frequency;

    /** Whether ωT has no number, so that the response stays a function of it. */
    private final boolean open;

    private final Expr t;
    private final Expr wt;
    private final Expr half;
    private final Expr sinc;

    private HoldSolver(Givens givens) {
        hold = new HoldTransfer(givens.choice("order").equals("1"));
        Scalar typedPeriod = givens.period().orElse(Scalar.symbol("T"));
        Scalar omega = Scalar.symbol("omega");
        Scalar rate = Scalar.pi().times(2).over(typedPeriod);
        frequency = givens.has(KEY)
                ? Lettered.read(
                        givens,
                        KEY,
                        Map.of(
                                "omega",
                                omega,
                                "w",
                                omega,
                                "T",
                                typedPeriod,
                                "omega_s",
                                rate,
                                "w_s",
                                rate,
                                "omega_N",
                                rate.times(Rational.HALF)))
                : Lettered.leftOpen(givens, KEY, "omega");
        if (frequency.knownSign().orElse(-1) < 0) {
            throw givens.refusal(KEY, "the frequency must be zero or positive");
        }
        period = frequency.isConstant() && !givens.isPeriodALetter()
                ? Sampling.numericPeriod(givens)
                : Sampling.periodOrSymbol(givens);
        givens.statement().facts().fact("everywhere", frequency.equals(omega));
        if (!frequency.equals(omega)) {
            givens.statement().show(Line.condition(OMEGA).eq(Lettered.measured(frequency, "rad/s")), KEY);
        }
        Scalar angle = frequency.times(period);
        open = !angle.isConstant();
        t = named(PERIOD, period.toExpr());
        wt = named(product(OMEGA, PERIOD), angle.toExpr());
        half = named(
                over(product(OMEGA, PERIOD), integer(2)),
                angle.equals(omega.times(Scalar.symbol("T")))
                        ? over(angle.toExpr(), integer(2))
                        : angle.times(Rational.HALF).toExpr());
        sinc = frequency.isZero() ? Exprs.ONE : over(call(Expr.Function.SIN, half), half);
    }

    static Derivation solve(Givens givens) {
        HoldSolver solver = new HoldSolver(givens);
        if (solver.period.isConstant()) {
            givens.preferDecimals();
        }
        return solver.derive();
    }

    private Derivation derive() {
        boolean first = hold.first();
        Expr lead = sum(Exprs.ONE, product(Expr.Constant.J, wt));
        Expr halfway = over(wt, integer(2));
        Expr response = first ? term(t, lead, power(sinc, 2), turn(wt)) : term(t, sinc, turn(halfway));
        Expr below = product(Expr.Constant.J, named(OMEGA, frequency.toExpr()));
        UnaryOperator<Expr> whole =
                pulse -> frequency.isZero() ? response : first ? product(over(lead, t), power(pulse, 2)) : pulse;
        Expr direct = whole.apply(over(minus(Exprs.ONE, turn(wt)), below));
        Expr balanced = whole.apply(product(
                turn(halfway),
                over(minus(Exprs.exp(over(product(Expr.Constant.J, wt), integer(2))), turn(halfway)), below)));
        Expr label = Witness.of(
                LABEL,
                frequency.isZero()
                        ? new Expr.Limit(S, Exprs.ZERO, hold.transfer(t))
                        : new Expr.At(hold.transfer(t), S, product(Expr.Constant.J, frequency.toExpr())));
        Step size = magnitude(label);
        Value magnitude = size.results().get(0).value();
        boolean vanishes = magnitude.equals(new Value.Formula(Exprs.ZERO));
        Step phase = vanishes ? noPhase() : phase(label);
        List<Step> steps = new ArrayList<>(List.of(
                hold.step(),
                SamplingRules.HOLD_ON_THE_AXIS
                        .step()
                        .fact("still", frequency.isZero())
                        .show(Line.equal(label, direct, balanced, response))
                        .build(),
                size,
                phase));
        if (open) {
            steps.add(SamplingRules.SKETCH_THE_HOLD
                    .step()
                    .fact("first", first)
                    .show(hold.plot())
                    .build());
        } else if (period.isConstant()) {
            Line check = Line.equal(
                    Trees.unnamed(direct),
                    Evaluate.exactly(direct).approximate().toExpr());
            steps.add(SamplingRules.CHECK_DIRECTLY
                    .step()
                    .show(
                            vanishes
                                    ? check
                                    : check.eq(product(
                                            Shapes.expr(magnitude).orElseThrow(),
                                            Exprs.exp(term(
                                                    Expr.Constant.J,
                                                    Evaluate.exactly(angle())
                                                            .approximate()
                                                            .toExpr())))))
                    .build());
        }
        return new Derivation(
                steps,
                List.of(
                        size.results().get(0),
                        phase.results().get(0),
                        hold.answer(period.toExpr()).aside()));
    }

    private Step magnitude(Expr response) {
        Expr size = hold.first()
                ? term(t, Exprs.sqrt(sum(Exprs.ONE, power(wt, 2))), power(sinc, 2))
                : term(t, frequency.isZero() ? sinc : abs(sinc));
        Expr value = open
                ? Trees.unnamed(size)
                : (period.isConstant() ? Evaluate.exactly(size).approximate() : Evaluate.exactly(size)).toExpr();
        Step.Builder step = SamplingRules.HOLD_MAGNITUDE.step();
        if (!open && !frequency.isZero()) {
            Line angle = Line.equal(wt, product(frequency.toExpr(), period.toExpr()), Trees.unnamed(wt));
            step.show(new Block.Row(List.of(angle, Line.equal(half, Trees.unnamed(half)))));
        }
        return step.show(ending(Line.equal(abs(response), size), Trees.unnamed(size))
                        .eq(value))
                .result(Answer.of("magnitude", abs(LABEL), value))
                .build();
    }

    /** The line with the values put in, unless they are the letters themselves. */
    private static Line ending(Line line, Expr values) {
        return Trees.shown(line.last()).equals(values) ? Line.equal(line.first(), values) : line.eq(values);
    }

    /** How often the sine has changed sign; squared, as in the first-order hold, it never does. */
    private Scalar lobes() {
        return hold.first() || open
                ? Rational.ZERO
                : Functions.floor(frequency.times(period).over(Scalar.pi().times(2)));
    }

    private Expr angle() {
        return hold.first()
                ? minus(call(Expr.Function.ATAN, wt), wt)
                : lobes().isZero() ? negate(half) : sum(negate(half), term(lobes().toExpr(), Expr.Constant.PI));
    }

    private Step phase(Expr response) {
        Expr angle = angle();
        Expr name = call(Expr.Function.ARG, LABEL);
        // A delay lags without bound, so it is taken out before the principal angle is. In letters, so is the sign of
        // the sine.
        Expr meaning = hold.first()
                ? minus(call(Expr.Function.ARG, over(response, turn(wt))), wt)
                : open
                        ? minus(call(Expr.Function.ARG, over(response, product(sinc, turn(half)))), half)
                        : call(Expr.Function.ARG, response);
        Line line = Line.equal(Witness.of(name, meaning), angle);
        Expr value = Trees.unnamed(angle);
        if (open) {
            line = ending(line, value);
            line = hold.first()
                    ? line
                    : line.noting(Line.condition(Exprs.ZERO)
                            .then(Relation.LESS_OR_EQUAL, Trees.shown(wt))
                            .then(Relation.LESS, product(integer(2), Expr.Constant.PI)));
        } else {
            Scalar radians = Evaluate.exactly(angle);
            Expr measured = new Expr.Measure(radians.approximate().toExpr(), "rad");
            line = (value.equals(Shapes.bare(measured)) ? line : line.eq(value))
                    .eq(measured)
                    .eq(Frequency.inDegrees(radians));
            value = line.last();
        }
        return SamplingRules.HOLD_PHASE
                .step()
                .fact("first", hold.first())
                .fact("flipped", !lobes().isZero())
                .fact("open", open)
                .show(line)
                .result(Answer.of("phase", name, value))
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
}
