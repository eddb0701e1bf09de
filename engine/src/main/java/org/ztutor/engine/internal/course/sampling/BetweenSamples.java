package org.ztutor.engine.internal.course.sampling;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.zTransform;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;
import static org.ztutor.engine.internal.derivation.moves.Letters.S;
import static org.ztutor.engine.internal.derivation.moves.Letters.TIME;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.course.transforms.Input;
import org.ztutor.engine.internal.course.transforms.TransformRules;
import org.ztutor.engine.internal.course.transforms.inverse.Samples;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.NumberReader;
import org.ztutor.engine.internal.derivation.givens.Unit;
import org.ztutor.engine.internal.derivation.moves.Plots;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.systems.LoopBlocks;
import org.ztutor.engine.internal.models.systems.LoopPath;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** The output of a held plant at a fixed part of each period, by the modified z-transform. */
record BetweenSamples(Scalar part, LoopBlocks.Part plant, PlantInZ held) {
    static final String KEY = "between";
    static final GivenSpec GIVEN = GivenSpec.of(
                    KEY, "part of a period, for the output between samples", GivenType.real(Unit.NONE))
            .alsoCalled("m");

    private static final Expr PART = symbol("m");
    private static final int POINTS_PER_PERIOD = 40;
    private static final int MOST_PERIODS_DRAWN = 30;

    static BetweenSamples read(Givens givens, LoopBlocks blocks, Loop loop, LoopPath path) {
        Scalar part = new NumberReader(givens).number(KEY);
        String fault = part.signum() <= 0 || part.compare(Rational.ONE) >= 0
                ? "between is a part of a period, so it lies between 0 and 1; give 0.5 for the midpoints"
                : !blocks.plant().continuous()
                        ? "a plant in z says nothing of what happens between the samples; give the plant in s"
                        : path.target() != LoopPath.Target.Y
                                ? "between follows the plant's output y; leave out output, or between"
                                : !givens.has("input")
                                        ? "the output between the samples needs an input; add one, such as input: step"
                                        : !loop.open().symbols().isEmpty()
                                                        || !loop.period().isConstant()
                                                ? "the output between the samples is found in numbers; give a number for each letter, and for T"
                                                : "";
        if (!fault.isEmpty()) {
            throw givens.refusal(KEY, fault);
        }
        givens.statement().show(Line.condition(PART).eq(part.toExpr()), KEY);
        return new BetweenSamples(part, blocks.plant(), loop.plant());
    }

    /** y((k + m)T) */
    static Expr label(Expr index) {
        return apply("y", product(sum(index, PART), PERIOD));
    }

    Worked<Answer> work(PathTransfer path, Input input, Samples samples) {
        Scalar delay = plant.function().inSamples(held.period());
        Expr modified = apply("G", Exprs.list(List.of(Z, PART)));
        HoldEquivalent found = HoldEquivalent.of(
                HoldEquivalent.Hold.ZOH,
                apply("G", S),
                plant.value(),
                delay.plus(Rational.ONE).minus(part),
                held.period(),
                modified);
        RationalFunction driving = path.toPlantInput()
                .map(WrittenValues::decimal)
                .times(input.transform())
                .lowestTerms()
                .monic();
        RationalFunction output = found.value().times(driving).lowestTerms().monic();
        Expr name = Witness.of(apply("Y", Exprs.list(List.of(Z, PART))), output.toExpr(Z));
        Expr source = Witness.of(path.plantInputLabel(), driving.toExpr(Z));
        Step multiply = SampledDataRules.MODIFIED_OUTPUT
                .step()
                .fact("source", source)
                .show(Line.equal(
                        source,
                        path.plantInput(input.namedTransform()),
                        term(path.toPlantInput().toExpr(Z), input.transform().toExpr(Z)),
                        driving.toExpr(Z)))
                .show(Line.equal(
                        name,
                        product(Witness.of(modified, found.value().toExpr(Z)), source),
                        term(found.value().toExpr(Z), driving.toExpr(Z)),
                        output.toExpr(Z),
                        output.expanded().toExpr(Z)))
                .result(Answer.of("Y", Trees.shown(name), output.toExpr(Z)))
                .build();
        List<Scalar> shifted = output.samples(samples.values().size() + 1);
        List<Scalar> values = shifted.subList(1, shifted.size());
        Answer answer = Answer.of(KEY, label(samples.index()), Value.Ordered.of(WrittenValues.all(values)));
        Samples table = new Samples("y", samples.index(), values);
        Block.Table cells = (Block.Table) table.listed(TransformRules.CHECK_TREND, output.shift(1))
                .blocks()
                .get(0);
        Step divide = SampledDataRules.DIVIDE_FOR_BETWEEN
                .step()
                .fact("index", samples.index())
                .show(new Samples("y", samples.index(), shifted.subList(0, Math.min(shifted.size(), 4)))
                        .series(name, output))
                .show(new Block.Table(
                        cells.header(), List.of(Shapes.replaced(cells.rows().get(0), 0, answer.label())), true, 0))
                .show(plot(driving, samples, values).stream().toList())
                .result(answer)
                .build();
        return new Worked<>(answer, List.of(modified(found, modified, delay), multiply, divide));
    }

    private Step modified(HoldEquivalent found, Expr label, Scalar delay) {
        Expr value = found.value().toExpr(Z);

        Expr lag = Exprs.exp(negate(product(minus(Exprs.ONE, PART), PERIOD, S)));
        List<Step> known =
                held.steps().stream().flatMap(Step::flatten).map(Steps::asShown).toList();
        // The step response may have been found already, and the text says how the delay is split if there is no other.
        List<Step> fresh = found.nested().stream()
                .skip(1)
                .filter(step -> !known.contains(Steps.asShown(step))
                        && !(delay.isZero() && TransformRules.SPLIT_DELAY.isRuleOf(step)))
                .toList();
        return SampledDataRules.MODIFIED_TRANSFORM
                .step()
                .fact("delayed", !delay.isZero())
                .show(Line.equal(
                        Witness.of(label, value),
                        product(
                                minus(Exprs.ONE, power(Z, -1)),
                                Witness.of(
                                        zTransform(over(product(apply("G", S), lag), S)),
                                        over(product(Z, value), minus(Z, Exprs.ONE))))))
                .show(found.steps().get(0).lines().get(1))
                .show(timing(delay))
                .substeps(PlantInZ.withoutResult(fresh, found))
                .show(Line.equal(Witness.of(label, value), value))
                .result(Answer.of("G", label, value))
                .build();
    }

    /** The advance, or the whole delay where the plant has one of its own. */
    private Line timing(Scalar delay) {
        Expr m = named(PART, part.toExpr());
        Expr period = named(PERIOD, held.period().toExpr());
        Expr whole = delay.plus(Rational.ONE).minus(part).times(held.period()).toExpr();
        return delay.isZero()
                ? Line.equal(product(m, period), part.times(held.period()).toExpr())
                : Line.equal(
                        named("t_d", whole),
                        sum(delay.times(held.period()).toExpr(), product(minus(Exprs.ONE, m), period)),
                        whole);
    }

    private Optional<Block> plot(RationalFunction driving, Samples samples, List<Scalar> values) {
        int periods = Math.min(values.size(), MOST_PERIODS_DRAWN);
        if (!driving.symbols().isEmpty()) {
            return Optional.empty();
        }
        List<Point> curve = held.between(driving.samples(periods), POINTS_PER_PERIOD);
        List<Plot.Mark> marks = new ArrayList<>(List.of(
                Plots.curve(curve, Plot.Stroke.SOLID),
                new Plot.Stems(Plots.points(samples.values().subList(0, periods)))));
        IntStream.range(0, periods)
                .forEach(k -> marks.add(new Plot.Marker(
                        new Point(k + part.toDouble(), values.get(k).toDouble()), Plot.Shape.RING, null)));
        return Optional.of(Plots.overSamples("output-between-samples", over(TIME, PERIOD), apply("y", TIME), marks))
                .filter(any -> curve.stream().allMatch(point -> Math.abs(point.y()) < 1e300));
    }
}
