package org.ztutor.engine.internal.course.sampling;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;
import static org.ztutor.engine.internal.derivation.moves.Letters.S;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.course.transforms.SampledTransform;
import org.ztutor.engine.internal.course.transforms.TransformRules;
import org.ztutor.engine.internal.course.transforms.inverse.Samples;
import org.ztutor.engine.internal.derivation.moves.Combining;
import org.ztutor.engine.internal.derivation.moves.Meanings;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.mathematics.algebra.Factor;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Factoring;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.signals.Sampling;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/**
 * The pulse transfer function of a plant behind a hold, or of its sampled impulse response.
 *
 * @param check the step that compares a response of the model with the plant's own at the samples
 */
public record HoldEquivalent(RationalFunction value, List<Step> steps, Step check, int lostDigits) {
    /** What stands before the plant. */
    public enum Hold {
        ZOH,
        FOH,
        TRIANGLE,
        IMPULSE,
        SCALED_IMPULSE
    }

    /**
     * @param plant the plant's label, such as G(s)
     * @param label the result's label
     */
    public static HoldEquivalent of(
            Hold hold, Expr plant, RationalFunction function, Scalar delay, Scalar period, Expr label) {
        if (!function.isProper()) {
            throw new InputException(
                    "the function of s is improper (its numerator has the higher degree), so it has no sampled response; use tustin or backward");
        }
        Recipe recipe = recipe(hold, plant, period);
        RationalFunction inner = function.times(recipe.weight()).monic();
        boolean plain = hold == Hold.IMPULSE && delay.isZero();
        String letter =
                plain && label instanceof Expr.Apply f && f.name() instanceof Expr.Symbol name ? name.name() : "F";
        SampledTransform sampled = SampledTransform.of(letter, inner.toExpr(S), inner, delay, period);
        RationalFunction value = Combining.absorbed(
                        recipe.factor().times(sampled.transform()).lowestTerms().monic())
                .map(c -> period.isConstant() ? c.approximate() : c);
        // The sampled transform stands for Z{...} of the printed recipe, which F(s) ties to the plant.
        Expr transform = sampled.transform().toExpr(Z);
        Meanings meanings = Meanings.NONE
                .name(label, value.toExpr(Z))
                .name(Exprs.zTransform(recipe.transformed()), transform)
                .name(Exprs.zTransform(apply("F", S)), transform)
                .name(apply("F", Z), transform)
                .name(apply("F", S), Trees.replace(recipe.transformed(), plant, function.toExpr(S)));
        List<Step> steps = new ArrayList<>();
        steps.add(meanings.bind(SampledDataRules.HOLD_FORMULA
                .step()
                .fact("hold", hold.name().toLowerCase(Locale.ROOT))
                .fact("delayed", !delay.isZero())
                .show(Line.equal(label, term(recipe.shown(), Exprs.zTransform(recipe.transformed()))))
                .fact("plain", plain)
                .show(plain ? List.of() : List.of(Line.equal(apply("F", S), inner.toExpr(S))))
                .build()));
        Answer result = Answer.of("G", label, value.toExpr(Z));
        boolean held = recipe.factor().numerator().degree() > 0;
        steps.addAll(
                held
                        ? new HeldTerms(period, SampledTransform.wholeDelay(delay))
                                .steps(
                                        sampled.steps(),
                                        recipe.factor(),
                                        meanings.asserting(
                                                delay.isZero()
                                                        ? Line.equal(
                                                                label,
                                                                term(recipe.shown(), Exprs.zTransform(apply("F", S))))
                                                        : Line.of(label)),
                                        result)
                        : sampled.steps());
        Line line = Line.equal(
                label,
                term(recipe.shown(), apply("F", Z)),
                term(recipe.factor().toExpr(Z), sampled.transform().toExpr(Z)),
                value.toExpr(Z));
        if (!plain && !held) {
            steps.add(TransformRules.APPLY_HOLD_FACTOR
                    .step()
                    .fact("plain", hold == Hold.IMPULSE)
                    .show(meanings.asserting(line))
                    .result(result)
                    .build());
        }
        Step check = check(sampled, letter, value.over(recipe.factor()).lowestTerms())
                .fact("plain", hold == Hold.IMPULSE)
                .fact("delayed", !delay.isZero())
                .build();
        return new HoldEquivalent(value, List.copyOf(steps), check, sampled.lostDigits());
    }

    private static Step.Builder check(SampledTransform sampled, String letter, RationalFunction withoutFactor) {
        Step check = new Samples(letter.toLowerCase(Locale.ROOT), SampledTransform.INDEX, List.of())
                .check(sampled.sequence(), apply(letter, Z), withoutFactor, true);
        return Steps.renamed(check, SampledDataRules.CHECK_SAMPLED_RESPONSE).reopened();
    }

    /** The steps as they stand beneath one of a larger problem, whose index may be any letter. */
    public List<Step> nested() {
        return steps.stream()
                .flatMap(step ->
                        TransformRules.FIND_TIME_FUNCTION.isRuleOf(step) ? step.substeps().stream() : Stream.of(step))
                .map(step -> TransformRules.SAMPLE_AND_TRANSFORM.isRuleOf(step)
                        ? Steps.renamed(step, SampledDataRules.SAMPLE_EACH_TERM)
                        : step)
                .toList();
    }

    private static Recipe recipe(Hold hold, Expr plant, Scalar period) {
        Expr t = named(PERIOD, period.toExpr());
        Expr difference = minus(Exprs.ONE, power(Z, -1));
        Poly atOne = Poly.withRoot(Rational.ONE);
        RationalFunction differenced = RationalFunction.of(atOne, Poly.X);
        return switch (hold) {
            case ZOH -> new Recipe(difference, differenced, over(plant, S), RationalFunction.X.pow(-1));
            case FOH ->
                new Recipe(
                        power(difference, 2),
                        differenced.pow(2),
                        over(product(sum(product(t, S), Exprs.ONE), plant), product(t, power(S, 2))),
                        RationalFunction.of(Poly.of(Rational.ONE, period.inverse()))
                                .times(RationalFunction.X.pow(-2)));
            case TRIANGLE ->
                new Recipe(
                        over(power(atOne.toExpr(Z), 2), product(t, Z)),
                        differenced.times(RationalFunction.of(atOne)).times(period.inverse()),
                        over(plant, power(S, 2)),
                        RationalFunction.X.pow(-2));
            case IMPULSE -> new Recipe(Exprs.ONE, RationalFunction.ONE, plant, RationalFunction.ONE);
            case SCALED_IMPULSE -> new Recipe(t, RationalFunction.of(period), plant, RationalFunction.ONE);
        };
    }

    /** The result is a factor in z times the transform of the plant times a weight in s. */
    private record Recipe(Expr shown, RationalFunction factor, Expr transformed, RationalFunction weight) {}

    /** The polynomial whose roots are e^(pT) for the roots p of one in s. */
    static Factored mapped(Factored inS, Scalar period) {
        Factored inZ = Factored.ONE;
        for (Factor factor : Factoring.overReals(inS).factors()) {
            Scalar root = Factoring.rootsOfPiece(factor.base()).get(0);
            Poly image = Sampling.image(
                    factor.base().degree(), root.re().times(period), root.im().times(period));
            inZ = inZ.times(Factored.of(period.isConstant() ? image.map(Scalar::approximate) : image, factor.power()));
        }
        return inZ;
    }
}
