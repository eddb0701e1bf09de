package org.ztutor.engine.internal.course.transforms.inverse;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.fractions.PreparedFraction;
import org.ztutor.engine.internal.derivation.givens.TypedFunction;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factor;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.models.signals.Signal;
import org.ztutor.engine.internal.models.signals.SignalParser;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Inverts a z-transform as the convolution of two factors' sequences. */
final class ProductInversion {
    private ProductInversion() {}

    static InverseZ.Inversion invert(TypedFunction x, Samples samples) {
        PreparedFraction prepared = PreparedFraction.of(x.label(), x.shown(), x.value(), Z);
        List<Factor> poles = prepared.function().denominator().factors();
        if (poles.isEmpty()) {
            throw new InputException("a constant cannot be split into two factors; use the method partial-fractions");
        }
        Poly chosen = poles.stream()
                .map(Factor::base)
                .min(Comparator.comparing((Poly base) -> base.equals(Poly.X)).thenComparing(Poly::degree))
                .orElseThrow();
        RationalFunction simple =
                RationalFunction.of(Poly.monomial(Rational.ONE, chosen.equals(Poly.X) ? 0 : chosen.degree()), chosen);
        if (chosen.equals(Poly.X) && !x.value().isStrictlyProper()) {
            throw new InputException(
                    "this sequence is finite, so there is nothing to convolve; use the method partial-fractions");
        }
        List<RationalFunction> factors = List.of(
                simple, prepared.function().times(simple.pow(-1)).lowestTerms().monic());
        List<Step> steps = new ArrayList<>(prepared.steps());
        steps.add(InverseRules.SPLIT_INTO_PRODUCT
                .step()
                .show(Line.equal(
                        x.named(),
                        product(factors.get(0).toExpr(Z), factors.get(1).toExpr(Z)),
                        product(
                                named(factorLabel(x, 0), factors.get(0).toExpr(Z)),
                                named(factorLabel(x, 1), factors.get(1).toExpr(Z)))))
                .build());
        List<Signal> signals = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            InverseZ.Inversion inversion =
                    InverseZ.of(factorLabel(x, i), samples.index()).invert(factors.get(i));
            Expr name = apply(samples.name() + "_" + (i + 1), samples.index());
            steps.add(InverseRules.INVERT_FACTOR
                    .step()
                    .fact("function", factorLabel(x, i))
                    .substeps(inversion.steps().size() > 1 ? inversion.steps() : List.of())
                    .show(Line.equal(
                            Witness.of(name, inversion.sequence()),
                            Exprs.inverseZ(factors.get(i).toExpr(Z)),
                            inversion.sequence()))
                    .result(Answer.of("factor", name, new Value.Sequence(inversion.sequence(), samples.index())))
                    .build());
            signals.add(new SignalParser(samples.index()).read(inversion.sequence()));
        }
        Convolution convolution = new Convolution(signals.get(0), signals.get(1), samples);
        Worked<Expr> closed = convolution.termByTerm();
        Step sum = InverseRules.CONVOLVE
                .step()
                .fact("dummy", convolution.dummy())
                .fact("several", closed.steps().size() > 1)
                .show(convolution.definition(samples.name() + "_1", samples.name() + "_2", closed.value()))
                .substeps(closed.steps())
                .build();
        steps.add(sum);
        return new InverseZ.Inversion(closed.value(), steps);
    }

    private static Expr factorLabel(TypedFunction x, int position) {
        return apply(x.letter() + "_" + (position + 1), Z);
    }
}
