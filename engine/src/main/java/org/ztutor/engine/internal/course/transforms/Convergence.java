package org.ztutor.engine.internal.course.transforms;

import static org.ztutor.engine.expr.Exprs.abs;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.verification.Probe;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.models.signals.Mode;
import org.ztutor.engine.internal.models.signals.SignalParser;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;

/** The region in which the series of a z-transform converges: outside its largest pole. */
final class Convergence {
    private static final Expr HAIR = Exprs.power(Exprs.integer(10), -20);

    private Convergence() {}

    /** The size of the largest pole, from the sequence. With symbols, every pole that may be the largest is listed. */
    static List<Expr> radii(Expr sequence, Expr.Symbol index) {
        List<Scalar> largest = new ArrayList<>();
        for (Mode mode : new SignalParser(index).read(sequence).settled().modes()) {
            Scalar size = mode.base().knownSign().orElse(1) < 0 ? mode.base().negate() : mode.base();
            if (largest.stream()
                    .noneMatch(other -> other.minus(size).knownSign().orElse(-1) >= 0)) {
                largest.removeIf(other -> size.minus(other).knownSign().orElse(-1) > 0);
                largest.add(size);
            }
        }
        return largest.stream()
                .map(size -> size.isConstant() || isPositive(size.toExpr()) ? size.toExpr() : abs(size.toExpr()))
                .toList();
    }

    private static boolean isPositive(Expr size) {
        return size instanceof Expr.Call call
                && List.of(Expr.Function.EXP, Expr.Function.SQRT, Expr.Function.ABS)
                        .contains(call.function());
    }

    static Step step(List<Expr> radii, RationalFunction transform) {
        boolean delayed = transform.denominator().degree() > 0;
        Step.Builder step = TransformRules.REGION_OF_CONVERGENCE
                .step()
                .fact("finite", radii.isEmpty())
                .fact("delayed", delayed);
        if (!radii.isEmpty()) {
            step.show(new Block.Row(radii.stream()
                    .map(radius -> outside(radius, transform, radii.size() == 1))
                    .toList()));
        } else if (delayed) {
            step.show(outside(Exprs.ZERO, transform, true));
        }
        return step.build();
    }

    /**
     * The line |z| > radius. There |z| stands for a value just past a pole of the transform, less twice that pole's
     * distance from the radius, so the line is false for a radius that is too small as well as for one that is too large.
     *
     * @param alone whether the pole must be the largest
     */
    private static Line outside(Expr radius, RationalFunction transform, boolean alone) {
        double claimed = probed(radius);
        Expr pole = transform.denominator().factors().stream()
                .map(factor -> rootSize(factor.base()))
                .min(Comparator.comparingDouble(size -> alone ? -probed(size) : Math.abs(probed(size) - claimed)))
                .orElse(Exprs.ZERO);
        Expr past = Exprs.sum(pole, Exprs.product(HAIR, Exprs.sum(pole, HAIR)));
        Expr miss = Exprs.product(Exprs.integer(2), abs(Exprs.minus(pole, radius)));
        return Line.of(Witness.of(abs(Z), Exprs.minus(past, miss))).then(Relation.GREATER, radius);
    }

    /** The roots of a factor of a table entry are all of one size. */
    private static Expr rootSize(Poly factor) {
        Expr product = abs(factor.coefficient(0).over(factor.lead()).toExpr());
        return factor.degree() == 1
                ? product
                : Exprs.power(product, Rational.of(1, factor.degree()).toExpr());
    }

    private static double probed(Expr size) {
        return Evaluate.precisely(size, Probe.ALL.get(0)).get(0, 0).toDouble();
    }
}
