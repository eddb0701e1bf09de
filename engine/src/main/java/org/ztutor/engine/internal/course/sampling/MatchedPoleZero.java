package org.ztutor.engine.internal.course.sampling;

import static org.ztutor.engine.expr.Exprs.abs;
import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.fraction;
import static org.ztutor.engine.expr.Exprs.group;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;
import static org.ztutor.engine.internal.derivation.moves.Letters.S;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.givens.TypedFunction;
import org.ztutor.engine.internal.derivation.moves.Meanings;
import org.ztutor.engine.internal.derivation.moves.RootFinding;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factor;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Factoring;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** The matched pole-zero equivalent. */
final class MatchedPoleZero {
    private MatchedPoleZero() {}

    /** @param frequency where the magnitudes are to agree; empty for low frequencies */
    static Worked<RationalFunction> of(
            TypedFunction g, Scalar period, boolean strictlyProper, Optional<Scalar> frequency) {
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
        Scalar low = wanted.over(flat.at(Rational.ONE));
        Optional<Worked<Scalar>> tuned = frequency.map(at -> gainAt(g, shape, at, period, low));
        Scalar gain = tuned.map(Worked::value).orElse(low);
        Expr k = named("K_d", gain.toExpr());
        Expr label = apply(g.letter(), Z);
        steps.add(SamplingRules.ZEROS_AT_INFINITY
                .step()
                .fact("excess", excess)
                .fact("added", added)
                .show(Line.equal(Witness.of(label, shape.times(gain).toExpr(Z)), product(k, shape.toExpr(Z))))
                .build());
        if (tuned.isPresent()) {
            steps.addAll(tuned.get().steps());
            return new Worked<>(shape.times(gain), steps);
        }
        steps.add(SamplingRules.MATCH_GAIN
                .step()
                .fact("type", type)
                .show(Line.equal(new Expr.Limit(S, Exprs.ZERO, term(power(S, type), g.named())), wanted.toExpr()))
                .show(Line.equal(product(k, WrittenValues.putting(flat.toExpr(Z), Z, Rational.ONE)), wanted.toExpr())
                        .implies(k)
                        .eq(gain.toExpr()))
                .result(Answer.of("gain", symbol("K_d"), gain.toExpr()))
                .build());
        return new Worked<>(shape.times(gain), steps);
    }

    private static Step mapRoots(String which, Factored polynomial, Scalar period) {
        RootFinding found = RootFinding.of(polynomial, S);
        Step.Builder step = SamplingRules.MAP_ROOTS.step().fact("which", which).substeps(found.steps());
        for (Factor factor : found.factors().factors()) {
            Scalar root =
                    WrittenValues.value(Factoring.rootsOfPiece(factor.base()).get(0));
            Scalar image = Functions.exp(root.times(period));
            Expr exponent = product(root.isReal() ? root.toExpr() : group(WrittenValues.pair(root)), period.toExpr());
            Expr inS = WrittenValues.pair(root);
            Expr inZ = Exprs.exp(root.isZero() ? Exprs.ZERO : exponent);
            Poly images =
                    HoldEquivalent.mapped(Factored.of(factor.base()), period).expand();
            Line line = Line.equal(Witness.of(S, Witness.ifRoot(inS, polynomial.expand())), inS)
                    .implies(Witness.of(Z, Witness.ifRoot(inZ, images)))
                    .eq(inZ);
            step.show(image.isConstant() ? line.eq(WrittenValues.pair(image.approximate())) : line);
        }
        return step.build();
    }

    /** @param low the gain that would match at low frequencies, whose sign is kept */
    private static Worked<Scalar> gainAt(
            TypedFunction g, RationalFunction shape, Scalar frequency, Scalar period, Scalar low) {
        Scalar s = Scalar.complex(Rational.ZERO, frequency);
        if (!low.isConstant() || !shape.symbols().isEmpty() || !s.times(period).isConstant() || !period.isConstant()) {
            throw new InputException(
                    "matching at a frequency needs numbers for T and for every letter; give them, or leave the frequency out");
        } else if (g.value().numerator().at(s).isZero()
                || g.value().denominator().at(s).isZero()) {
            throw new InputException(
                    "the function has a pole or a zero at that frequency, so no gain can be matched there; choose another");
        }
        Scalar z = Functions.exp(s.times(period)).approximate();
        Scalar wanted = g.value().at(s).abs().approximate();
        Scalar reached = shape.at(z).abs().approximate();
        Scalar gain = wanted.over(reached).times(low.signum());
        Expr turn = product(Expr.Constant.J, named("omega_0", frequency.toExpr()));
        return new Worked<>(
                gain,
                List.of(SamplingRules.MATCH_GAIN_AT_FREQUENCY
                        .step()
                        .show(Line.equal(
                                abs(Meanings.NONE
                                        .function(g.letter(), S, g.value().toExpr(S))
                                        .bind(apply(g.letter(), turn))),
                                abs(WrittenValues.putting(g.shown(), S, s)),
                                wanted.toExpr()))
                        .show(Line.equal(
                                named(Z, z.toExpr()),
                                Exprs.exp(product(turn, named(PERIOD, period.toExpr()))),
                                z.toExpr()))
                        .show(Line.equal(
                                abs(Trees.substitute(shape.toExpr(Z), "z", named(Z, z.toExpr()))), reached.toExpr()))
                        .show(Line.equal(
                                named("K_d", gain.toExpr()),
                                fraction(wanted.times(low.signum()).toExpr(), reached.toExpr()),
                                gain.toExpr()))
                        .result(Answer.of("gain", symbol("K_d"), gain.toExpr()))
                        .build()));
    }
}
