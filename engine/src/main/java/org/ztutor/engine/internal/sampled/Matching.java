package org.ztutor.engine.internal.sampled;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.group;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.working.Letters.S;
import static org.ztutor.engine.internal.working.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.algebra.Factor;
import org.ztutor.engine.internal.algebra.Factored;
import org.ztutor.engine.internal.algebra.Factoring;
import org.ztutor.engine.internal.algebra.Functions;
import org.ztutor.engine.internal.algebra.Poly;
import org.ztutor.engine.internal.algebra.Rational;
import org.ztutor.engine.internal.algebra.RationalFunction;
import org.ztutor.engine.internal.algebra.Scalar;
import org.ztutor.engine.internal.solve.Typed;
import org.ztutor.engine.internal.working.RootFinding;
import org.ztutor.engine.internal.working.Tidy;
import org.ztutor.engine.internal.working.Worked;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** The matched pole-zero equivalent. */
final class Matching {
    private Matching() {}

    static Worked<RationalFunction> of(Typed g, Scalar period, boolean strictlyProper) {
        RationalFunction analog = g.value().lowestTerms();
        if (!analog.isProper()) {
            throw new InputException(
                    "the function is improper, so its matched equivalent would not be causal; use tustin or backward");
        }
        List<Step> steps = new ArrayList<>();
        steps.add(mapRoots("poles", analog.denominator(), period));
        if (analog.numerator().degree() > 0) {
            steps.add(mapRoots("zeros", analog.numerator(), period));
        }
        int excess = analog.denominator().degree() - analog.numerator().degree();
        int added = Math.max(0, strictlyProper ? excess - 1 : excess);
        RationalFunction shape = new RationalFunction(
                HoldEquivalent.mapped(analog.numerator(), period)
                        .times(Factored.of(Poly.withRoot(Scalar.of(-1)), added)),
                HoldEquivalent.mapped(analog.denominator(), period));
        int type = Substitutions.type(analog);
        RationalFunction difference =
                RationalFunction.of(Poly.withRoot(Rational.ONE)).times(period.inverse());
        RationalFunction flat = shape.times(difference.pow(type)).lowestTerms();
        if (flat.top().at(Rational.ONE).isZero()
                || flat.bottom().at(Rational.ONE).isZero()) {
            throw new InputException(
                    "at this sampling period a pole or zero is aliased to z = 1, so the gain cannot be matched; choose another T");
        }
        Scalar wanted = Substitutions.lowFrequencyGain(analog);
        Scalar gain = wanted.over(flat.at(Rational.ONE));
        Expr k = named("K_d", gain.toExpr());
        Expr label = apply(g.letter(), Z);
        steps.add(Step.of("zeros-at-infinity")
                .fact("excess", excess)
                .fact("added", added)
                .show(Line.equal(label, product(k, shape.toExpr(Z))))
                .build());
        steps.add(Step.of("match-gain")
                .fact("type", type)
                .show(Line.equal(new Expr.Limit(S, Exprs.ZERO, term(power(S, type), g.named())), wanted.toExpr()))
                .show(Line.equal(product(k, Tidy.putting(flat.toExpr(Z), Z, Rational.ONE)), wanted.toExpr())
                        .implies(k)
                        .eq(gain.toExpr()))
                .result(Answer.of("gain", symbol("K_d"), gain.toExpr()))
                .build());
        return new Worked<>(shape.times(gain), steps);
    }

    private static Step mapRoots(String which, Factored polynomial, Scalar period) {
        RootFinding found = RootFinding.of(polynomial, S);
        Step.Builder step = Step.of("map-roots").fact("which", which).substeps(found.steps());
        for (Factor factor : found.factors().factors()) {
            Scalar root = Tidy.value(Factoring.rootsOfPiece(factor.base()).get(0));
            Scalar image = Functions.exp(root.times(period));
            Expr exponent = product(root.isReal() ? root.toExpr() : group(Tidy.pair(root)), period.toExpr());
            Line line = Line.condition(S)
                    .eq(Tidy.pair(root))
                    .implies(Z)
                    .eq(Exprs.exp(root.isZero() ? Exprs.ZERO : exponent));
            step.show(image.isConstant() ? line.eq(Tidy.pair(image.approximate())) : line);
        }
        return step.build();
    }
}
