package org.ztutor.engine.internal.course.stability;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.word;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.moves.Meanings;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factor;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;

/** The working that shows where a product of polynomials in the gain is positive, and where negative. */
final class SignChart {
    private SignChart() {}

    /** @param roots the distinct real ones, in rising order */
    static List<Step> of(Factored product, List<Scalar> roots, Expr.Symbol gain) {
        List<Step> steps = new ArrayList<>();
        product.factors().stream()
                .map(Factor::base)
                .filter(base -> base.degree() > 1)
                .forEach(base -> steps.add(roots(base, gain)));

        List<Scalar> trials = Intervals.samplePoints(roots);
        List<List<Expr>> rows = new ArrayList<>();
        for (int i = 0; i < trials.size(); i++) {
            Expr low = Intervals.lowEnd(roots, i, Scalar::approximate);
            Expr high = Intervals.highEnd(roots, i, Scalar::approximate);
            Expr sign = sign(product.at(trials.get(i)));
            rows.add(List.of(
                    new Expr.Tuple(List.of(low, high), Expr.Brackets.ROUND),
                    trials.get(i).toExpr(),
                    sign));
        }
        Block table = Meanings.defining(
                new Block.Table(List.of(word("interval"), word("trial"), word("sign")), rows, false, 0),
                (row, column) -> Optional.of(definition(rows.get(row), column, product, gain)));
        steps.add(StabilityRules.SIGN_BETWEEN_ROOTS
                .step()
                .fact("gain", gain)
                .fact("roots", roots.size())
                .show(table)
                .build());
        return steps;
    }

    /** An interval ends at roots, its trial lies inside it, and the sign is that of the printed product there. */
    private static Expr definition(List<Expr> row, int column, Factored product, Expr.Symbol gain) {
        List<Expr> ends = Trees.children(row.get(0));
        Expr trial = row.get(1);
        if (column == 0) {
            Poly whole = product.expand();
            return new Expr.Tuple(
                    ends.stream()
                            .map(end -> isFinite(end) ? Witness.ifRoot(end, whole) : end)
                            .toList(),
                    Expr.Brackets.ROUND);
        } else if (column == 1) {
            return sum(
                    trial,
                    isFinite(ends.get(0)) ? call(Expr.Function.STEP, minus(ends.get(0), trial)) : Exprs.ZERO,
                    isFinite(ends.get(1)) ? call(Expr.Function.STEP, minus(trial, ends.get(1))) : Exprs.ZERO);
        }
        return sign(Evaluate.precisely(new Expr.At(product.toExpr(gain), gain, trial), Scalar::symbol)
                .get(0, 0));
    }

    private static boolean isFinite(Expr end) {
        return Trees.unsigned(end) != Expr.Constant.INFINITY;
    }

    private static Expr sign(Scalar value) {
        return new Expr.Verbatim(value.signum() > 0 ? "+" : "−");
    }

    private static Line rootAt(Expr root, Poly factor, Expr.Symbol gain) {
        return Line.equal(Witness.of(gain, Witness.ifRoot(root, factor)), root);
    }

    private static Step roots(Poly factor, Expr.Symbol gain) {
        List<Scalar> roots = Intervals.realRoots(Factored.of(factor));
        Step.Builder step = StabilityRules.REAL_ROOTS
                .step()
                .fact("factor", factor.toExpr(gain))
                .fact("count", roots.size())
                .fact("way", factor.degree() > 2 ? "numeric" : roots.isEmpty() ? "none" : "formula");
        if (factor.degree() == 2) {
            Scalar a = factor.lead();
            Scalar b = factor.coefficient(1);
            Scalar c = factor.coefficient(0);
            Expr discriminant = factor.discriminant().toExpr();
            Line line = Line.equal(
                    named("Delta", discriminant),
                    minus(power(b.toExpr(), 2), product(integer(4), a.toExpr(), c.toExpr())),
                    discriminant);
            step.show(roots.isEmpty() ? line.then(Relation.LESS, Exprs.ZERO) : line);
            if (!roots.isEmpty()) {
                Expr centre = b.isZero() ? Exprs.BLANK : b.negate().toExpr();
                step.show(rootAt(
                        over(new Expr.PlusMinus(centre, Exprs.sqrt(discriminant)), product(integer(2), a.toExpr())),
                        factor,
                        gain));
            }
        }
        List<Line> found = roots.stream()
                .map(root ->
                        WrittenValues.endingIn(rootAt(WrittenValues.value(root).toExpr(), factor, gain), root))
                .toList();
        return (found.isEmpty() ? step : step.show(new Block.Row(found))).build();
    }
}
