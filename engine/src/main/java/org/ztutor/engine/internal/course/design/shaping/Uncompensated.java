package org.ztutor.engine.internal.course.design.shaping;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.internal.course.design.performance.ClosedLoop.CONTROLLER;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.course.design.performance.ClosedLoop;
import org.ztutor.engine.internal.course.loops.LoopFacts;
import org.ztutor.engine.internal.course.sampling.Loop;
import org.ztutor.engine.internal.course.sampling.LoopInZ;
import org.ztutor.engine.internal.course.sampling.SampledDataRules;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.systems.LoopBlocks;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/**
 * The loop as it was given, before the design. A controller that it has already stays, and the new stage goes in series.
 *
 * @param function once round the loop, in decimals and in lowest terms
 * @param name what the working calls that function
 * @param earlier the controller that was given
 */
record Uncompensated(
        Loop loop, RationalFunction function, String name, Optional<RationalFunction> earlier, List<Step> steps) {

    static Uncompensated read(Givens givens, boolean timed) {
        Loop loop = LoopInZ.read(givens, LoopBlocks.Gain.DESIGNED, timed, true);
        givens.preferDecimals();
        boolean series = givens.has("controller");
        givens.statement().facts().fact("series", series);
        String name = series || !loop.unity() ? "F" : "G";
        List<Step> steps = new ArrayList<>();
        RationalFunction function = LoopFacts.reduced(givens, loop, steps);
        if (function.denominator().degree() < 1) {
            throw givens.refusal(
                    givens.oneOf("L", "plant"),
                    "the loop is a plain gain, so there is nothing to shape; give a plant with a pole");
        }
        steps.removeIf(step -> name.equals("G") && SampledDataRules.OPEN_LOOP.isRuleOf(step));
        steps.replaceAll(step -> renamed(step, Loop.LABEL, apply(name, Z)));
        Optional<RationalFunction> earlier = Optional.of(loop.forward()
                        .times(loop.plant().value().pow(-1))
                        .map(Scalar::approximate)
                        .lowestTerms()
                        .monic())
                .filter(any -> series);
        return new Uncompensated(loop, function, name, earlier, List.copyOf(steps));
    }

    private static Step renamed(Step step, Expr label, Expr other) {
        Step lines = Steps.mapLines(step, line -> line.withSides(side -> renamed(side, label, other)));
        return lines.withResults(lines.results().stream()
                .map(result -> result.label().equals(label) ? Answer.of(result.name(), other, result.value()) : result)
                .toList());
    }

    private static Expr renamed(Expr expr, Expr label, Expr other) {
        if (expr instanceof Expr.Named known) {
            return known.label().equals(label) ? named(other, known.value()) : known;
        }
        return Trees.mapChildren(expr, child -> renamed(child, label, other));
    }

    Expr at(Expr point) {
        return apply(name, point);
    }

    Scalar period() {
        return loop.period().approximate();
    }

    /** What the stage that is designed is called, at a point. */
    Expr stageAt(Expr point) {
        return apply(earlier.isPresent() ? "D_1" : "D", point);
    }

    private RationalFunction whole(RationalFunction stage) {
        return earlier.map(given -> stage.times(given).lowestTerms()).orElse(stage);
    }

    /** The whole controller, which is what a later part takes. */
    Answer controller(RationalFunction stage) {
        return Answer.of(
                "controller",
                earlier.isPresent() ? product(stageAt(Z), CONTROLLER) : CONTROLLER,
                whole(stage).toExpr(Z));
    }

    /** Ends a step with the stage, written through these forms, and then with the whole controller. */
    Step stating(Step.Builder step, RationalFunction stage, Expr... forms) {
        Line line = Line.equal(named(stageAt(Z), stage.toExpr(Z)), forms).eq(stage.toExpr(Z));
        step.fact("series", earlier.isPresent()).show(earlier.isPresent() ? line : line.box());
        earlier.ifPresent(given -> step.show(Line.equal(
                        product(line.first(), named(CONTROLLER, given.toExpr(Z))),
                        whole(stage).toExpr(Z))
                .box()));
        return step.result(controller(stage)).build();
    }

    /** @param placed the factor of the characteristic polynomial that the design has fixed, or 1 */
    ClosedLoop closed(RationalFunction stage, Poly placed) {
        RationalFunction sensed = earlier.map(given -> loop.open()
                        .map(Scalar::approximate)
                        .times(given.pow(-1))
                        .lowestTerms())
                .orElse(loop.open());
        ClosedLoop closed = ClosedLoop.of(
                earlier.map(stage::times).orElse(stage),
                loop.plant().value(),
                sensed,
                apply(loop.unity() ? "G" : "GH", Z),
                period(),
                placed);
        return new ClosedLoop(
                closed.toOutput(),
                closed.toControl(),
                closed.poles(),
                closed.cancelled(),
                closed.period(),
                closed.steps().stream()
                        .map(step -> renamed(step, CONTROLLER, controller(stage).label()))
                        .toList());
    }
}
