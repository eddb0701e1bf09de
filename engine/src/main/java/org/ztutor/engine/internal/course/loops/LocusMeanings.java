package org.ztutor.engine.internal.course.loops;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.list;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.course.stability.Intervals;
import org.ztutor.engine.internal.derivation.moves.Meanings;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;

/** What the labels and cells in the working of a root locus stand for. */
record LocusMeanings(RationalFunction function) {
    Meanings labels() {
        Expr a = function.denominator().toExpr(Z);
        Expr b = function.numerator().toExpr(Z);
        return Meanings.NONE
                .function("A", Z, a)
                .function("B", Z, b)
                .function("A'", Z, new Expr.Derivative(Z, 1, a))
                .function("B'", Z, new Expr.Derivative(Z, 1, b));
    }

    Expr gainAt(Expr z) {
        return new Expr.At(
                negate(over(
                        function.denominator().toExpr(Z), function.numerator().toExpr(Z))),
                Z,
                z);
    }

    Expr characteristic(Scalar gain) {
        return sum(
                function.denominator().toExpr(Z),
                product(gain.toExpr(), function.numerator().toExpr(Z)));
    }

    /** For the cells K, z and θ. */
    List<Expr> crossing(List<Expr> row) {
        return List.of(gainAt(row.get(1)), LoopMeanings.onCircle(row.get(2)), call(Expr.Function.ARG, row.get(1)));
    }

    /** The directions of the far roots of A + KB, where z^excess is close to -K times the leading coefficient of B. */
    List<Expr> farDirections(List<Integer> turns) {
        Expr first = call(Expr.Function.ARG, negate(function.top().lead().toExpr()));
        return turns.stream()
                .map(turn -> over(sum(first, product(integer(2L * turn), Expr.Constant.PI)), integer(turns.size())))
                .toList();
    }

    /** A point of each stretch of the real axis where the gain is positive, with neighbours in one list. */
    List<List<Expr>> onTheAxis(List<Scalar> cuts) {
        List<List<Expr>> runs = new ArrayList<>(List.of(new ArrayList<>()));
        for (Scalar point : Intervals.samplePoints(cuts)) {
            if (function.at(point).signum() < 0) {
                runs.get(runs.size() - 1).add(point.toExpr());
            } else {
                runs.add(new ArrayList<>());
            }
        }
        return runs.stream().filter(run -> !run.isEmpty()).toList();
    }

    /** Inequalities in a row, each of which must hold at its own points. */
    static Block holding(List<Line> lines, Expr variable, List<List<Expr>> points) {
        return new Block.Row(IntStream.range(0, lines.size())
                .mapToObj(i -> Meanings.NONE.eachOf(variable, points.get(i)).asserting(lines.get(i)))
                .toList());
    }

    /** An equation in z with its roots, each once. */
    static Line solved(Poly poly, Expr meaning, List<Root> roots) {
        List<Expr> values = roots.stream()
                .map(root -> LoopMeanings.root(poly, WrittenValues.pair(root.value()), root.multiplicity()))
                .toList();
        return Line.equal(poly.toExpr(Z), LoopMeanings.leaving(Exprs.ZERO, meaning))
                .implies(Witness.of(Z, list(values)))
                .eq(list(roots.stream()
                        .map(root -> WrittenValues.pair(root.value()))
                        .toList()));
    }
}
