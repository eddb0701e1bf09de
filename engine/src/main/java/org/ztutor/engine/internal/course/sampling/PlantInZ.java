package org.ztutor.engine.internal.course.sampling;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.internal.derivation.moves.Letters.S;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.checking.Continuous;
import org.ztutor.engine.internal.checking.Ratio;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.systems.LoopBlocks;
import org.ztutor.engine.internal.models.systems.LoopBlocks.Part;
import org.ztutor.engine.internal.models.systems.LoopReader;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;

/**
 * A plant as the digital side sees it. A pole that sampling hides is kept, above and below.
 *
 * @param steps how a plant in s was brought to z; none for one in z
 * @param continuous the plant in s with its delay in seconds, if it was given so
 */
public record PlantInZ(
        RationalFunction value, Scalar period, List<Step> steps, int lostDigits, Optional<Continuous> continuous) {
    /**
     * Reads {@code plant}, with numbers for coefficients, and states it with T but without a diagram.
     *
     * @param timed whether the kind needs T even for a plant in z
     */
    public static PlantInZ read(Givens givens, boolean timed) {
        LoopBlocks blocks = new LoopReader(givens).plantAlone(timed);
        PlantInZ plant = of(givens, blocks.plant(), Optional.empty(), blocks.period());
        if (!plant.value.isProper() || plant.value.isZero()) {
            throw givens.refusal(
                    "plant",
                    plant.value.isZero()
                            ? "the plant is zero, so there is nothing to control"
                            : "the plant is not causal: its numerator has a higher degree than its denominator");
        }
        return plant;
    }

    /** The plant, or the plant with a sensor in s. */
    static PlantInZ of(Givens givens, Part plant, Optional<Part> sensor, Scalar period) {
        if (!plant.continuous()) {
            return new PlantInZ(plant.value(), period, List.of(), 0, Optional.empty());
        }
        return givens.reading(
                sensor.orElse(plant).key(),
                () -> behindHold(
                        givens,
                        sensor.isPresent() ? product(apply("G", S), apply("H", S)) : apply("G", S),
                        sensor.map(part -> plant.value().times(part.value())).orElse(plant.value()),
                        plant.function()
                                .inSamples(period)
                                .plus(sensor.map(part -> part.function().inSamples(period))
                                        .orElse(Rational.ZERO)),
                        period,
                        apply(sensor.isPresent() ? "GH" : "G", Z)));
    }

    /**
     * Any function of s behind a hold.
     *
     * @param name what it is called, such as G(s)H(s)
     * @param delay in samples
     */
    public static PlantInZ behindHold(
            Givens givens, Expr name, RationalFunction function, Scalar delay, Scalar period, Expr label) {
        HoldEquivalent found = HoldEquivalent.of(HoldEquivalent.Hold.ZOH, name, function, delay, period, label);
        Factored poles = HoldEquivalent.mapped(function.denominator(), period);
        Factored hidden = poles.over(poles.gcd(found.value().denominator()));
        RationalFunction value = found.value().times(new RationalFunction(hidden, hidden));
        if (!value.bottom().isExact()) {
            givens.preferDecimals();
        }
        Expr meaning = Witness.of(label, found.value().toExpr(Z));
        Worked<Line> working = (isDerived(givens)
                        ? Optional.<Worked<Line>>empty()
                        : HoldTable.lookUp(name, function, delay, period, meaning))
                .orElseGet(() -> new Worked<>(Line.of(meaning), found.nested()));
        Step step = SampledDataRules.DISCRETIZE_PLANT
                .step()
                .fact("sensor", name instanceof Expr.Product)
                .fact("hidden", hidden.degree() > 0)
                .substeps(hidden.degree() > 0 ? working.steps() : withoutResult(working.steps(), found))
                .show(working.value().eq(value.toExpr(Z)))
                .result(Answer.of("G", label, value.toExpr(Z)))
                .build();
        return new PlantInZ(
                value,
                period,
                List.of(step),
                found.lostDigits(),
                Optional.of(new Continuous(
                        Ratio.of(function.map(Scalar::approximate)),
                        delay.times(period).approximate())));
    }

    /** Unless the problem says which, the derivation is for one that asks for the pulse transfer function of a loop. */
    private static boolean isDerived(Givens givens) {
        String key = LoopReader.HOLD_EQUIVALENT.key();
        return givens.has(key)
                ? givens.choice(key).equals("derived")
                : givens.signature().kind().equals("sampled-loop")
                        && givens.asked().wants("G");
    }

    /**
     * The output from rest while each input is held for a period, with time counted in periods. It is empty for a
     * plant in z, which says nothing of what lies between the samples.
     */
    public List<Point> between(List<Scalar> inputs, int pointsPerPeriod) {
        List<Scalar> values = continuous
                .map(plant -> plant.driven(
                        inputs.stream().map(Scalar::approximate).toList(), period.approximate(), pointsPerPeriod))
                .orElse(List.of());
        return IntStream.range(0, values.size())
                .mapToObj(i ->
                        new Point((double) i / pointsPerPeriod, values.get(i).toDouble()))
                .toList();
    }

    /** A derivation's last line stops short of the result, which the step above it goes on to state. */
    static List<Step> withoutResult(List<Step> steps, HoldEquivalent found) {
        Expr result = found.value().toExpr(Z);
        int last = steps.size() - 1;
        return Shapes.replaced(
                steps,
                last,
                Steps.mapLines(
                        steps.get(last),
                        line -> line.links().size() > 1
                                        && line.last().equals(result)
                                        && line.links().stream().allMatch(link -> link.relation() == Relation.EQUAL)
                                ? new Line(
                                        line.first(),
                                        line.links().subList(0, line.links().size() - 1),
                                        line.asserted(),
                                        false,
                                        line.note())
                                : line));
    }
}
