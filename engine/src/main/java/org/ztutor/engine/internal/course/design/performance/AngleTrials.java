package org.ztutor.engine.internal.course.design.performance;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.course.loops.LoopFacts;
import org.ztutor.engine.internal.course.loops.LoopMeanings;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Block;

/** The table by which an angle condition is solved with a calculator: a round value on either side, and the root. */
final class AngleTrials {
    private AngleTrials() {}

    /**
     * @param header over the unknown, what is worked out from it, and the angle
     * @param middle what the second cell of a row is worked from
     * @param value the function whose angle is wanted, at a value of the unknown
     * @param wanted in degrees; the angles are taken within half a turn of it
     */
    static Block.Table of(
            List<Expr> header,
            Scalar root,
            Function<Scalar, Expr> middle,
            Function<Scalar, Optional<Scalar>> value,
            Scalar wanted) {
        BigDecimal digits = BigDecimal.valueOf(root.toDouble());
        Stream<Scalar> tried = Stream.of(RoundingMode.FLOOR, RoundingMode.CEILING)
                .map(way -> Rational.of(digits.round(new MathContext(2, way))));
        List<List<Expr>> rows = Stream.concat(
                        tried.filter(round -> round.toDouble() != root.toDouble()), Stream.of(root))
                .flatMap(at -> value
                        .apply(at)
                        .filter(found -> !found.isZero())
                        .map(found -> row(at, middle.apply(at), found, wanted, at.equals(root)))
                        .stream())
                .toList();
        return new Block.Table(header, rows, false, 0);
    }

    /** The unknown is a choice, and is right if it leads to the cell beside it. */
    private static List<Expr> row(Scalar at, Expr formula, Scalar found, Scalar wanted, boolean isRoot) {
        Expr worked = Evaluate.precisely(formula, Scalar::symbol)
                .get(0, 0)
                .approximate()
                .toExpr();
        Scalar angle = isRoot
                ? wanted
                : LoopFacts.wrapped(
                                LoopFacts.angleInDegrees(found).approximate().minus(wanted))
                        .plus(wanted);
        Expr direction = LoopMeanings.onCircle(product(wanted.toExpr(), over(Expr.Constant.PI, integer(180))));
        return List.of(
                Witness.of(at.toExpr(), product(at.toExpr(), over(formula, worked))),
                Witness.of(worked, formula),
                Witness.of(
                        LoopFacts.degrees(angle),
                        sum(LoopFacts.degrees(wanted), call(Expr.Function.ARG, over(found.toExpr(), direction)))));
    }
}
