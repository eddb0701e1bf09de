package org.ztutor.engine.internal.course.loops;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.course.sampling.Loop;
import org.ztutor.engine.internal.course.sampling.PlantInZ;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/**
 * The gain at which a stable proportional loop starts to oscillate.
 *
 * @param pole the closed-loop pole that is then on the unit circle; of a pair, the upper one
 * @param first whether every smaller positive gain is stable
 * @param loop the line that puts the gain K before the plant
 * @param crossings the table of all gains at which a pole is on the circle, if there are several
 */
public record StabilityLimit(
        Scalar gain, Scalar pole, boolean first, Line loop, List<Step> steps, List<Block> crossings) {

    /** Empty if raising the gain never takes the loop from stable to unstable. */
    public static Optional<StabilityLimit> of(Givens givens, PlantInZ plant) {
        Expr.Symbol gain = symbol("K");
        RationalFunction open = plant.value().times(Scalar.symbol(gain.name())).monic();
        Expr blocks = product(gain, named(apply("G", Z), plant.value().toExpr(Z)));
        Loop loop = new Loop(open, open, true, blocks, plant.period(), gain, List.of(), 0, plant);
        Line line = Line.equal(Witness.of(Loop.LABEL, open.toExpr(Z)), blocks, open.toExpr(Z));
        Locus locus = Locus.of(givens, loop);
        Worked<List<LocusPoint>> crossings = CriticalGains.of(locus);
        List<Step> steps = new ArrayList<>(List.of(locus.step()));
        Step found = locus.meanings().labels().bind(crossings.steps().get(0));
        steps.addAll(found.substeps());
        List<Block> table = found.shown().stream()
                .filter(block -> block instanceof Block.Table all && all.rows().size() > 1)
                .toList();
        Scalar below = Rational.ZERO;
        for (LocusPoint crossing : crossings.value()) {
            if (locus.isStableAt(
                    below.plus(crossing.gain()).times(Rational.HALF).approximate())) {
                return Optional.of(
                        new StabilityLimit(crossing.gain(), crossing.z(), below.isZero(), line, steps, table));
            }
            below = crossing.gain();
        }
        return Optional.empty();
    }
}
