package org.ztutor.engine.internal.course.transforms;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.course.transforms.inverse.Samples;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.StabilityVerdict;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** The final value theorem, with its condition tested first. */
public record FinalValue(Answer answer, List<Step> steps) {
    /** @param polesKnown whether an earlier step has factored the denominator */
    public static FinalValue of(Expr label, RationalFunction transform, Samples sequence, boolean polesKnown) {
        Poly atOne = Poly.withRoot(Rational.ONE);
        RationalFunction product =
                transform.times(RationalFunction.of(atOne)).lowestTerms().monic();
        Expr multiplied = Exprs.product(atOne.toExpr(Z), named(label, transform.toExpr(Z)));
        Poles poles = Poles.of(product.denominator());
        boolean settles = poles.areInside();
        Step.Builder test = TransformRules.FINAL_VALUE_CONDITION
                .step()
                .fact("function", label)
                .fact(
                        "outcome",
                        settles
                                ? "settles"
                                : poles.verdict() == StabilityVerdict.UNSTABLE
                                                || product.bottom()
                                                        .at(Rational.ONE)
                                                        .isZero()
                                        ? "grows"
                                        : "oscillates")
                .fact("poles", product.denominator().degree());
        Poles own = Poles.of(polesKnown ? Factored.ONE : transform.denominator());
        List<Step> factoring = own.steps();
        List<Line> lines = new ArrayList<>(poles.sizes());
        Line cancelling = Line.of(multiplied);
        if (!factoring.isEmpty()) {
            cancelling = cancelling.eq(
                    new RationalFunction(Factored.of(atOne).times(transform.numerator()), own.factors()).toExpr(Z));
        }
        lines.add(0, cancelling.eq(product.toExpr(Z)));
        Step condition = (factoring.isEmpty()
                        ? test.show(lines)
                        : test.substeps(factoring)
                                .substep(TransformRules.POLES_OF_THE_PRODUCT
                                        .step()
                                        .show(lines)
                                        .build()))
                .build();
        Expr name = apply(sequence.name(), Expr.Constant.INFINITY);
        if (!settles) {
            return new FinalValue(Answer.of("final", word("final-value"), Value.NONE), List.of(condition));
        }
        Scalar value = product.at(Rational.ONE);
        Line line = Line.equal(
                Witness.of(name, value.toExpr()),
                new Expr.Limit(Z, Exprs.ONE, multiplied),
                WrittenValues.putting(product.toExpr(Z), Z, Rational.ONE),
                value.toExpr());
        Answer answer = Answer.of("final", name, value.toExpr());
        return new FinalValue(
                answer,
                List.of(
                        condition,
                        TransformRules.FINAL_VALUE
                                .step()
                                .show(line)
                                .result(answer)
                                .build()));
    }
}
