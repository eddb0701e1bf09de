package org.ztutor.engine.internal.course.design.algebraic;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.internal.derivation.moves.Letters.S;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.course.design.performance.ClosedLoop;
import org.ztutor.engine.internal.course.sampling.PlantInZ;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.models.systems.LoopDiagram;
import org.ztutor.engine.step.Block;

/** What the designs of this package ask of a plant, and how their refusals quote it. */
final class Plants {
    private Plants() {}

    /** With constants such as e^-1 in decimals, as a person would carry them. */
    static RationalFunction inNumbers(Givens givens, RationalFunction function) {
        if (!function.top().isReal() || !function.bottom().isReal()) {
            throw new InputException(
                    "a design needs real coefficients; give each complex pole or zero with its conjugate");
        }
        RationalFunction carried = function.map(WrittenValues::decimal);
        if (!carried.isExact()) {
            givens.preferDecimals();
        }
        return carried;
    }

    static void requireNoZeroAtOne(Givens givens, RationalFunction plant) {
        if (plant.numerator().at(Rational.ONE).isZero()) {
            throw givens.refusal(
                    "plant",
                    "the plant has a zero at z = 1, so it passes no constant and no stable loop round it can follow a step; give a plant without that zero");
        }
    }

    static String roots(Factored product) {
        return Poles.of(product).written().stream()
                .distinct()
                .map(WrittenValues::text)
                .collect(Collectors.joining(" and "));
    }

    /** Draws the plant's loop through D(z) in the statement. */
    static void drawLoop(Givens givens, PlantInZ plant) {
        boolean held = plant.continuous().isPresent();
        List<LoopDiagram.Box> path = new ArrayList<>(List.of(new LoopDiagram.Box(ClosedLoop.CONTROLLER, "controller")));
        if (held) {
            path.add(LoopDiagram.HOLD);
        }
        path.add(new LoopDiagram.Box(apply("G", held ? S : Z), "plant"));
        // The diagram does not give away an earlier part's answer, so it stays where that is the plant.
        String[] keys = givens.known("plant").isEmpty() ? new String[] {"plant"} : new String[0];
        givens.statement().showFirst(new Block.Picture("loop-diagram", LoopDiagram.of(path, null, held, true)), keys);
    }

    /** Every root, for a sentence that counts them. */
    static List<Expr> listed(Factored product) {
        return WrittenValues.all(Poles.of(product).all());
    }
}
