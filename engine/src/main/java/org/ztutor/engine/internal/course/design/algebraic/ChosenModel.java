package org.ztutor.engine.internal.course.design.algebraic;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.exp;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.course.design.performance.StepResponse;
import org.ztutor.engine.internal.course.transforms.inverse.Samples;
import org.ztutor.engine.internal.derivation.givens.FunctionReader;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.NumberReader;
import org.ztutor.engine.internal.derivation.givens.TypedFunction;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** A closed loop that is chosen and not solved for: Dahlin's lag, or a given model. It is tested against each constraint. */
record ChosenModel(Givens givens, FactoredPlant plant, Reference reference, boolean dahlin) {
    /** How far from 1 rounded coefficients may leave a model's gain. */
    private static final double ROUNDING = 1e-3;

    ClosedLoopModel dahlin(Scalar period) {
        Scalar tau = new NumberReader(givens).number("tau");
        givens.statement().show(Line.condition(symbol("tau")).eq(new Expr.Measure(tau.toExpr(), "s")), "tau");
        Scalar pole = WrittenValues.decimal(Functions.exp(period.over(tau).negate()));
        if (!pole.isExact()) {
            givens.preferDecimals();
        }
        int delay = Math.max(1, plant.delay());
        RationalFunction model = new RationalFunction(
                Factored.of(Rational.ONE.minus(pole)),
                Factored.of(Poly.X, delay - 1).times(Factored.of(Poly.withRoot(pole))));
        Expr alpha = named("alpha", pole.toExpr());
        Expr formula = over(
                product(minus(Exprs.ONE, alpha), power(Z, -delay)), minus(Exprs.ONE, product(alpha, power(Z, -1))));
        Step.Builder lag = AlgebraicRules.DAHLIN_MODEL
                .step()
                .show(Line.equal(
                        alpha,
                        exp(negate(over(named("T", period.toExpr()), named("tau", tau.toExpr())))),
                        exp(negate(over(period.toExpr(), tau.toExpr()))),
                        pole.toExpr()))
                .show(Line.equal(Witness.of(ClosedLoopModel.LABEL, model.toExpr(Z)), formula, Delays.of(model)))
                .result(Answer.of("alpha", symbol("alpha"), pole.toExpr()));
        return tested(model, List.of(plant.causality(false, plant.delay() == 0).build()), lag);
    }

    ClosedLoopModel given() {
        TypedFunction typed = new FunctionReader(givens).read("model");
        givens.statement().show(Line.equal(named(ClosedLoopModel.LABEL, typed.shown()), typed.shown()), "model");
        RationalFunction model =
                Plants.inNumbers(givens, typed.value()).lowestTerms().monic();
        if (!model.symbols().isEmpty()) {
            throw givens.refusal(
                    "model",
                    "the model holds " + String.join(" and ", model.symbols()) + "; give a number in its place");
        } else if (model.isZero()) {
            throw givens.refusal(
                    "model",
                    "the model is zero, which needs no controller; give the wanted closed loop, such as 0.5/(z - 0.5)");
        } else if (Samples.lag(model) < plant.delay()) {
            int lacking = plant.delay() - Samples.lag(model);
            throw givens.refusal(
                    "model",
                    "the controller would not be causal: the model answers "
                            + (lacking == 1 ? "one sample" : lacking + " samples")
                            + " sooner than the plant can, as its poles less its zeros are fewer than the plant's; divide the model by "
                            + (lacking == 1 ? "z" : "z^" + lacking));
        } else if (model.samples(1).get(0).isOne()) {
            throw givens.refusal(
                    "model",
                    "the controller would not be causal: the model is 1 at infinity, which takes an infinite gain; divide the model by z");
        } else if (!givens.reading("model", () -> Poles.of(model.denominator()).areInside())) {
            throw givens.refusal(
                    "model",
                    "the model is not stable, so the loop would not be; give one whose poles are all inside the unit circle");
        }
        Scalar gain = model.at(Rational.ONE);
        boolean rounded =
                plant.integrates() && gain.isConstant() && !gain.isOne() && Math.abs(gain.toDouble() - 1) < ROUNDING;
        if (rounded) {
            givens.warn(AlgebraicRules.WARN_ROUNDED_MODEL
                    .step()
                    .fact("gain", gain.toExpr())
                    .build());
        }
        Line delay = FactoredPlant.delayLine("d_M", model)
                .then(Relation.GREATER_OR_EQUAL, named("d", integer(plant.delay())));
        return tested(
                rounded ? ClosedLoopModel.tidy(model.times(gain.inverse())) : model,
                List.of(),
                plant.causality(true, false).show(delay));
    }

    /** @param last the step that arrives at the model */
    private ClosedLoopModel tested(RationalFunction chosen, List<Step> before, Step.Builder last) {
        List<Step> steps = new ArrayList<>(before);
        Factored lacking = plant.allZeros().over(plant.allZeros().gcd(chosen.numerator()));
        RationalFunction model = chosen;
        if (givens.has("keep-zeros") && givens.flag("keep-zeros") && lacking.degree() > 0) {
            Scalar gain = lacking.at(Rational.ONE);
            model = ClosedLoopModel.tidy(chosen.times(new RationalFunction(
                    lacking, Factored.of(Poly.X, lacking.degree()).times(gain))));
            steps.add(last.build());
            steps.add(ClosedLoopModel.stating(
                    AlgebraicRules.KEEP_ZEROS
                            .step()
                            .show(Line.equal(
                                    ClosedLoopModel.LABEL,
                                    product(Delays.of(chosen), over(Delays.of(lacking), gain.toExpr())),
                                    Delays.of(model))),
                    model));
        } else {
            steps.add(dahlin ? ClosedLoopModel.stating(last, model) : last.build());
        }
        RationalFunction error = RationalFunction.ONE.minus(model);
        steps.add(stability(model, error));
        // Dahlin's lag was given its DC gain of 1 a moment ago.
        if (!dahlin || reference.isRamp()) {
            steps.add(accuracy(model, error));
        }
        Factored known =
                plant.outerPoles().times(Factored.of(Reference.AT_ONE, 2)).gcd(error.numerator());
        return new ClosedLoopModel(
                model,
                ClosedLoopModel.tidy(
                        new RationalFunction(known.times(error.numerator().over(known)), error.denominator())),
                steps);
    }

    private Step stability(RationalFunction model, RationalFunction error) {
        Factored zeros = plant.outerZeros().over(plant.outerZeros().gcd(model.numerator()));
        Factored poles = plant.outerPoles().over(plant.outerPoles().gcd(error.numerator()));
        String key = dahlin ? "method" : "model";
        String subject = dahlin ? "Dahlin's controller" : "the controller for this model";
        if (zeros.degree() > 0) {
            throw givens.refusal(
                    key,
                    subject + " would cancel the plant's zero at " + Plants.roots(zeros)
                            + ", which is not inside the unit circle, so the loop would be unstable inside; add keep-zeros: true, which puts the plant's zeros into the model");
        } else if (poles.degree() > 0) {
            throw givens.refusal(
                    key,
                    subject + " would cancel the plant's pole at " + Plants.roots(poles)
                            + ", which is not inside the unit circle, so the loop would be unstable inside; give a model for which 1 - M(z) has the factor "
                            + WrittenValues.text(plant.outerPoles().toExpr(Z))
                            + ", or use method: deadbeat or the kind polynomial-design");
        }
        Poles keptZeros = Poles.of(plant.outerZeros());
        Poles keptPoles = Poles.of(plant.outerPoles());
        Step.Builder step = AlgebraicRules.MODEL_STABILITY
                .step()
                .fact("zeros", Plants.listed(plant.outerZeros()))
                .fact("poles", Plants.listed(plant.outerPoles()));
        Stream.concat(keptZeros.distinct().stream(), keptPoles.distinct().stream())
                .forEach(root -> step.show(valueAt(model, root.value())));
        return step.result(Answer.of(
                        "kept-zeros", word("kept-zeros"), keptZeros.roots().isEmpty() ? Value.NONE : keptZeros.value()))
                .build();
    }

    private static Line valueAt(RationalFunction model, Scalar point) {
        return Line.equal(
                apply("M", point.toExpr()),
                WrittenValues.putting(model.toExpr(Z), Z, point),
                model.at(point).toExpr());
    }

    private Step accuracy(RationalFunction model, RationalFunction error) {
        RationalFunction steps =
                error.times(reference.transform()).over(StepResponse.UNIT_STEP).lowestTerms();
        boolean bounded = !steps.denominator().at(Rational.ONE).isZero();
        Expr left = bounded ? steps.at(Rational.ONE).toExpr() : Expr.Constant.INFINITY;
        Expr label = apply("e", Expr.Constant.INFINITY);
        Step.Builder step = AlgebraicRules.MODEL_ACCURACY
                .step()
                .fact("ramp", reference.isRamp())
                .fact("follows", !bounded ? "never" : left.equals(Exprs.ZERO) ? "exactly" : "nearly");
        if (!plant.integrates()) {
            step.show(valueAt(model, Rational.ONE));
        }
        if (bounded) {
            Expr formula = reference.isRamp()
                    ? new Expr.Limit(
                            Z, Exprs.ONE, product(Delays.of(Reference.AT_ONE), ClosedLoopModel.ERROR, Reference.LABEL))
                    : minus(Exprs.ONE, apply("M", Exprs.ONE));
            Line line = Line.equal(Witness.of(label, left), formula);
            step.show((reference.isRamp()
                                    ? line.eq(new Expr.Limit(
                                            Z,
                                            Exprs.ONE,
                                            ClosedLoopModel.tidy(steps).toExpr(Z)))
                                    : line)
                            .eq(left))
                    .result(Answer.of("final-error", label, left));
        }
        return step.build();
    }
}
