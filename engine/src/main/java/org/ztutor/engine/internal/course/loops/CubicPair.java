package org.ztutor.engine.internal.course.loops;

import static org.ztutor.engine.expr.Exprs.ZERO;
import static org.ztutor.engine.expr.Exprs.fraction;
import static org.ztutor.engine.expr.Exprs.list;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.course.stability.Intervals;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.RootFinding;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Verifier;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;

/**
 * Finds where a pair of a cubic's roots lies on the unit circle. The cubic is then (z² + bz + 1)(a₀z + a₃), and taking
 * b out of the two middle coefficients leaves a quadratic in the gain.
 */
final class CubicPair {
    private final Locus locus;

    CubicPair(Locus locus) {
        this.locus = locus;
    }

    /** A coefficient, counted from the highest power, as a polynomial in the gain. */
    private Poly a(int index) {
        return Poly.of(
                locus.function().top().coefficient(3 - index),
                locus.function().bottom().coefficient(3 - index));
    }

    /** @param expected the pairs that following B/A round the circle gives */
    Step step(List<Crossing> expected) {
        Expr.Symbol gain = locus.gain();
        IntFunction<Expr> value = index -> a(index).toExpr(gain);
        IntFunction<Expr> name = index -> Witness.of(symbol("a_" + index), value.apply(index));
        Poly equation = a(0).times(a(2).minus(a(0))).minus(a(3).times(a(1).minus(a(3))));
        Step.Builder step = LoopRules.PAIR_OF_A_CUBIC
                .step()
                .show(Line.equal(sum(Locus.A, product(gain, Locus.B)), locus.inPowers()))
                .show(new Block.Row(IntStream.rangeClosed(0, 3)
                        .mapToObj(i -> Line.equal(name.apply(i), value.apply(i)))
                        .toList()))
                .show(condition(name, equation))
                .show(
                        equation.degree() < 1
                                ? Line.of(left(value)).then(Relation.NOT_EQUAL, right(value))
                                : condition(value, equation)
                                        .implies(equation.toExpr(gain))
                                        .eq(LoopMeanings.leaving(ZERO, minus(left(value), right(value)))));
        List<Scalar> gains = List.of();
        if (equation.degree() > 0) {
            RootFinding roots = RootFinding.of(Factored.of(equation), gain);
            step.substeps(roots.steps());
            gains = Intervals.sorted(roots.roots().stream()
                    .map(Root::value)
                    .filter(Scalar::isReal)
                    .toList());
        }
        int pairs = 0;
        for (Scalar root : gains) {
            Expr letter =
                    Witness.of(gain, LoopMeanings.root(equation, root.toExpr(), equation.degree() / gains.size()));
            pairs += trial(WrittenValues.endingIn(Line.of(letter), root), root, step, expected) ? 1 : 0;
        }
        Verifier.confirm(pairs == expected.size(), "the crossings of the circle");
        return step.fact("positive", gains.stream().anyMatch(root -> root.signum() > 0))
                .build();
    }

    private Line condition(IntFunction<Expr> a, Poly equation) {
        return Line.equal(left(a), LoopMeanings.leaving(right(a), equation.toExpr(locus.gain())));
    }

    private static Expr left(IntFunction<Expr> a) {
        return timesDifference(a.apply(0), a.apply(2));
    }

    private static Expr right(IntFunction<Expr> a) {
        return timesDifference(a.apply(3), a.apply(1));
    }

    private static Expr timesDifference(Expr outer, Expr inner) {
        return term(outer, minus(inner, outer));
    }

    /** Shows the quadratic factor at a gain, and tells whether its roots are a pair on the circle. */
    private boolean trial(Line at, Scalar gain, Step.Builder step, List<Crossing> expected) {
        Scalar lead = a(0).at(gain);
        if (gain.signum() <= 0 || lead.isZero()) {
            step.show(at.noting(word(gain.signum() <= 0 ? "not-positive" : "no-longer-cubic")));
            return false;
        }
        Scalar rough = gain.approximate();
        Scalar b = a(1).at(rough).minus(a(3).at(rough)).over(a(0).at(rough));
        boolean pair = b.abs().compare(Scalar.of(2)) < 0;
        Verifier.confirm(
                pair
                        == expected.stream()
                                .anyMatch(crossing -> crossing.criticalGain().sameAs(gain)),
                "the crossings of the circle");
        IntFunction<Expr> name = index -> Witness.of(symbol("a_" + index), a(index).toExpr(rough.toExpr()));
        Expr formula = over(minus(name.apply(1), name.apply(3)), name.apply(0));
        Expr put = fraction(
                minus(a(1).at(rough).toExpr(), a(3).at(rough).toExpr()),
                a(0).at(rough).toExpr());
        step.show(new Block.Row(List.of(
                at,
                Line.of(Witness.of(symbol("b"), b.toExpr())).eq(formula).eq(put).eq(b.toExpr()))));
        Poly factor = Poly.of(Rational.ONE, b, Rational.ONE);
        Expr roots = list(Poles.of(Factored.of(factor)).written());
        Expr quotient = over(locus.meanings().characteristic(rough), sum(product(name.apply(0), Z), name.apply(3)));
        step.show(Line.equal(factor.toExpr(Z), LoopMeanings.leaving(ZERO, quotient))
                .implies(Witness.of(Z, LoopMeanings.roots(factor, roots)))
                .eq(roots)
                .noting(word(pair ? "a-crossing" : "no-complex-pair")));
        return pair;
    }
}
