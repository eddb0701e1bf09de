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
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Rule;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** The final value theorem, with its condition tested first. */
public record FinalValue(Answer answer, List<Step> steps) {
    private static final Poly DIFFERENCE = Poly.withRoot(Rational.ONE);

    /** @param polesKnown whether an earlier step has factored the denominator */
    public static FinalValue of(Expr label, RationalFunction transform, Samples sequence, boolean polesKnown) {
        RationalFunction product = timesDifference(transform);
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
        Line cancelling = Line.of(multiplied(label, transform));
        if (!factoring.isEmpty()) {
            cancelling = cancelling.eq(
                    new RationalFunction(Factored.of(DIFFERENCE).times(transform.numerator()), own.factors())
                            .toExpr(Z));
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

        if (!settles) {
            return new FinalValue(Answer.of("final", word("final-value"), Value.NONE), List.of(condition));
        }
        FinalValue limit = byLimit(TransformRules.FINAL_VALUE, label, transform, sequence);
        return new FinalValue(limit.answer, List.of(condition, limit.steps.get(0)));
    }

    /** The limit alone, in a step of this rule, for a sequence that is known or assumed to settle. */
    public static FinalValue byLimit(Rule rule, Expr label, RationalFunction transform, Samples sequence) {
        RationalFunction product = timesDifference(transform);
        Expr value = product.at(Rational.ONE).toExpr();
        Answer answer = Answer.of("final", apply(sequence.name(), Expr.Constant.INFINITY), value);
        Line line = Line.equal(
                Witness.of(answer.label(), value),
                new Expr.Limit(Z, Exprs.ONE, multiplied(label, transform)),
                WrittenValues.putting(product.toExpr(Z), Z, Rational.ONE),
                value);
        return new FinalValue(
                answer, List.of(rule.step().show(line).result(answer).build()));
    }

    /** (z - 1) times the transform, in lowest terms. */
    public static RationalFunction timesDifference(RationalFunction transform) {
        return transform.times(RationalFunction.of(DIFFERENCE)).lowestTerms().monic();
    }

    private static Expr multiplied(Expr label, RationalFunction transform) {
        return Exprs.product(DIFFERENCE.toExpr(Z), named(label, transform.toExpr(Z)));
    }
}
