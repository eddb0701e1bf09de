package org.ztutor.engine.internal.course.transforms;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.exp;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.S;
import static org.ztutor.engine.internal.derivation.moves.Letters.TIME;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.fractions.PoleResidue;
import org.ztutor.engine.internal.derivation.fractions.PreparedFraction;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factor;
import org.ztutor.engine.internal.mathematics.algebra.Factoring;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.signals.DelayedFunction;
import org.ztutor.engine.internal.models.signals.Mode;
import org.ztutor.engine.internal.models.signals.Sampling;
import org.ztutor.engine.internal.models.signals.Signal;
import org.ztutor.engine.internal.models.signals.SignalParser;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** The z-transform of the samples of a function given in s, as the sum of the residues of X(s) z/(z - e^(sT)) at its poles. */
record SampledResidues(Scalar period, SampledTransform.Delay delay) {
    /** Stands for e^(sT) while the kernel is differentiated. */
    private static final String GROWTH = "e^(sT)";

    private static final int MOST_DERIVATIVES_SHOWN = 3;

    static SampledTransform of(String letter, DelayedFunction given, Scalar period) {
        RationalFunction function = given.rational().value();
        InverseLaplace.requireNoImpulse(function);
        PreparedFraction prepared =
                PreparedFraction.of(apply(letter, S), given.rational().shown(), function, S);
        return new SampledResidues(period, SampledTransform.Delay.of(given.inSamples(period), period))
                .work(letter, prepared);
    }

    private SampledTransform work(String letter, PreparedFraction prepared) {
        RationalFunction function = prepared.function();
        boolean delayed = delay.whole() > 0;
        Expr label = delayed ? function.toExpr(S) : named(apply(letter, S), function.toExpr(S));
        List<Step> steps = new ArrayList<>(prepared.steps());
        steps.addAll(delay.steps());
        Step.Builder last = TransformRules.SAMPLING_INTEGRAL
                .step()
                .show(Line.of(product(label, kernel(0))))
                .fact("delayed", delayed)
                .fact("advanced", !delay.lead().isZero());
        List<RationalFunction> terms = new ArrayList<>();
        List<Expr> sampled = new ArrayList<>();
        for (Factor factor : function.denominator().factors()) {
            PoleResidue residue = PoleResidue.of(
                    function,
                    factor,
                    WrittenValues.value(Factoring.rootsOfPiece(factor.base()).get(0)),
                    S);
            Expr sequence = Sampling.at(delay.early(timeFunction(residue)), period, SampledTransform.INDEX);
            RationalFunction exact =
                    new SignalParser(SampledTransform.INDEX).read(sequence).transform();
            sampled.add(sequence);
            terms.add(SampledTransform.workedOut(exact, period));
            steps.add(last.build());
            last = step(residue, label, terms.size(), exact);
        }
        return SampledTransform.added(letter, terms, sampled, delay.whole(), steps, last);
    }

    private Step.Builder step(PoleResidue residue, Expr function, int number, RationalFunction exact) {
        Expr name = symbol("R_" + number);
        Step.Builder step = residue.step(function).fact("signed", false);
        for (int j = 1; j < residue.order() && j <= MOST_DERIVATIVES_SHOWN; j++) {
            step.show(Line.equal(new Expr.Derivative(S, j, kernel(0)), kernel(j)));
        }
        Expr upper = residue.value(this::kernel);
        Line line = residue.line(Witness.of(name, upper), function, this::kernel);
        Expr label = name;
        if (!residue.pole().isReal()) {
            // The variable z is complex too, so the pair is a sum of two terms, and no real part.
            Expr lower = residue.conjugate().value(this::kernel);
            label = sum(name, symbol("R'_" + number));
            step.show(line.eq(upper));
            line = Line.equal(Witness.of(label, sum(upper, lower)), sum(upper, lower));
        }
        Expr value = SampledTransform.workedOut(exact, period).toExpr(Z);
        return step.show((residue.pole().isReal() ? line.eq(exact.toExpr(Z)) : line).eq(value))
                .result(Answer.of("residue", label, value));
    }

    /** This derivative of z/(z - e^(sT)), times the advance if there is one: each brings a factor t into the series. */
    private Expr kernel(int derivative) {
        Expr time = Sampling.at(delay.early(TIME), period, SampledTransform.INDEX);
        Signal series = new SignalParser(SampledTransform.INDEX)
                .read(power(time, derivative))
                .times(Signal.of(Mode.geometric(Rational.ONE, Scalar.symbol(GROWTH), 0)));
        Expr fraction = Trees.substitute(series.transform().toExpr(Z), GROWTH, exp(WrittenValues.phase(period, S)));
        return delay.lead().isZero() ? fraction : product(exp(WrittenValues.phase(delay.lead(), S)), fraction);
    }

    /** What the pole, with its conjugate, adds to the signal. */
    private static Expr timeFunction(PoleResidue residue) {
        Scalar pole = residue.pole();
        Expr phase = WrittenValues.phase(pole.im(), TIME);
        return sum(IntStream.range(0, residue.order())
                .mapToObj(j -> {
                    Scalar weight = residue.weight(j);
                    Expr size = pole.isReal()
                            ? weight.toExpr()
                            : sum(
                                    term(weight.re().times(2).toExpr(), call(Expr.Function.COS, phase)),
                                    term(weight.im().times(-2).toExpr(), call(Expr.Function.SIN, phase)));
                    return term(size, power(TIME, j), InverseLaplace.decay(pole.re()));
                })
                .toList());
    }
}
