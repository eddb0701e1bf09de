package org.ztutor.engine.internal.course.sampling;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.fractions.PreparedFraction;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.TypedFunction;
import org.ztutor.engine.internal.derivation.moves.Meanings;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.systems.LoopBlocks;
import org.ztutor.engine.internal.models.systems.LoopBlocks.Part;
import org.ztutor.engine.internal.models.systems.LoopReader;
import org.ztutor.engine.internal.models.systems.RoundedLoop;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** Brings the blocks of a given loop to z. */
public final class LoopInZ {
    private final Givens givens;
    private final List<Step> steps = new ArrayList<>();
    private final Scalar period;
    private int lostDigits;

    private LoopInZ(Givens givens, Scalar period) {
        this.period = period;
        this.givens = givens;
    }

    /** @param timed whether the kind needs T even for a loop in z */
    public static Loop read(Givens givens, LoopBlocks.Gain gain, boolean timed, boolean closed) {
        LoopBlocks blocks = new LoopReader(givens).read(gain, timed, closed);
        return new LoopInZ(givens, blocks.period()).of(blocks, closed, gain != LoopBlocks.Gain.DESIGNED);
    }

    static Loop of(Givens givens, LoopBlocks blocks, boolean closed) {
        return new LoopInZ(givens, blocks.period()).of(blocks, closed, true);
    }

    /** @param complete whether the loop has all its blocks, so that its poles are worth a warning */
    private Loop of(LoopBlocks blocks, boolean closed, boolean complete) {
        Part plant = blocks.plant();
        Optional<Part> controller = blocks.controller();
        Optional<Part> sensor = blocks.sensor();
        boolean whole = blocks.whole();
        boolean addsGain = blocks.addsGain();
        Expr.Symbol gain = blocks.gain();
        PlantInZ held = PlantInZ.of(givens, plant, Optional.empty(), period);
        RationalFunction driven = taken(held);
        RationalFunction sensed = sensor.map(part -> part.continuous()
                        ? taken(PlantInZ.of(givens, plant, sensor, period))
                        : driven.times(part.value()))
                .orElse(driven);
        RationalFunction before = controller
                .map(Part::value)
                .orElse(RationalFunction.ONE)
                .times(addsGain ? Scalar.symbol("K") : Rational.ONE);
        RationalFunction open = before.times(sensed).monic();
        if (!open.isProper() || open.isZero()) {
            throw givens.refusal(
                    plant.key(),
                    open.isZero()
                            ? "the loop's gain is zero, so there is no loop"
                            : "the loop is not causal: its numerator has a higher degree than its denominator");
        }
        if (closed && complete && plant.continuous()) {
            new RoundedLoop(givens, blocks, sensor.filter(Part::continuous).isPresent() ? sensed : driven).warn();
        }
        Meanings meanings = Meanings.NONE
                .name(Loop.LABEL, open.toExpr(Z))
                .name(apply("G", Z), plant.continuous() ? driven.toExpr(Z) : typed(plant))
                .name(apply("GH", Z), sensed.toExpr(Z))
                .name(apply("D", Z), controller.map(LoopInZ::typed).orElse(Exprs.ONE))
                .name(apply("H", Z), sensor.map(LoopInZ::typed).orElse(Exprs.ONE));
        Expr leading = term(addsGain ? gain : Exprs.ONE, controller.isPresent() ? apply("D", Z) : Exprs.ONE);
        Expr sensedLabel = sensor.isEmpty()
                ? apply("G", Z)
                : sensor.get().continuous() ? apply("GH", Z) : product(apply("G", Z), apply("H", Z));
        if (whole && !addsGain) {
            PreparedFraction.asOneFraction(
                            new TypedFunction("L", Z, plant.function().whole(), open))
                    .ifPresent(steps::add);
        } else if (closed) {
            steps.add(meanings.bind(goRound(term(leading, sensedLabel), before, sensed)));
        }
        Expr forwardLabel = meanings.bind(whole ? Loop.LABEL : term(leading, apply("G", Z)));
        return new Loop(
                before.times(driven).monic(),
                open,
                sensor.isEmpty(),
                forwardLabel,
                period,
                gain,
                List.copyOf(steps),
                lostDigits,
                held);
    }

    private static Expr typed(Part block) {
        return block.function().rational().shown();
    }

    private static Step goRound(Expr blocks, RationalFunction before, RationalFunction sensed) {
        RationalFunction open = before.times(sensed).monic();
        Line line = Line.equal(
                Loop.LABEL,
                blocks,
                before.denominator().degree() + before.numerator().degree() > 0
                        ? term(before.toExpr(Z), sensed.toExpr(Z))
                        : open.toExpr(Z),
                open.toExpr(Z));
        return SampledDataRules.OPEN_LOOP
                .step()
                .fact("alone", blocks instanceof Expr.Apply)
                .fact("cancels", open.commonFactor().degree() > 0)
                .show(line)
                .result(Answer.of("L", Loop.LABEL, open.toExpr(Z)))
                .build();
    }

    private RationalFunction taken(PlantInZ found) {
        steps.addAll(found.steps());
        lostDigits = Math.max(lostDigits, found.lostDigits());
        return found.value();
    }
}
