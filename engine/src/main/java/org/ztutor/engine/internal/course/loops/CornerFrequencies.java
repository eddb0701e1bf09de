package org.ztutor.engine.internal.course.loops;

import static org.ztutor.engine.expr.Exprs.BLANK;
import static org.ztutor.engine.expr.Exprs.abs;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.list;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.word;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Step;

/** The corner frequencies from which a Bode plot is sketched. */
final class CornerFrequencies {
    private static final int SLOPE_OF_A_ROOT = 20;

    private record Corner(Scalar root, int order, boolean zero) {
        Scalar frequency() {
            return root.approximate().abs().approximate();
        }

        /** A pole lags and a zero leads, unless it is in the right half-plane. */
        List<Expr> row() {
            int count = (zero ? order : -order) * (root.isReal() ? 1 : 2);
            return List.of(
                    frequency().toExpr(),
                    word(zero ? "corner-zero" : "corner-pole"),
                    list(Collections.nCopies(order, WrittenValues.pair(root.approximate()))),
                    integer((long) SLOPE_OF_A_ROOT * count),
                    LoopFacts.degrees(Scalar.of(90L * (root.re().signum() > 0 ? -count : count))));
        }
    }

    private CornerFrequencies() {}

    /** None for a constant. */
    static Optional<Step> step(RationalFunction inW) {
        if (inW.top().degree() < 1 && inW.bottom().degree() < 1) {
            return Optional.empty();
        }
        List<List<Expr>> rows = Stream.concat(of(inW.denominator(), false), of(inW.numerator(), true))
                .sorted((a, b) -> a.frequency().compare(b.frequency()))
                .map(Corner::row)
                .toList();
        int above = inW.top().lowestPower();
        int below = inW.bottom().lowestPower();
        Scalar gain = inW.top().lowest().over(inW.bottom().lowest());
        Expr start = above >= below
                ? term(gain.toExpr(), power(WPlane.W, above - below))
                : over(gain.toExpr(), power(WPlane.W, below - above));
        Step.Builder step = LoopRules.BODE_CORNERS
                .step()
                .fact("start", start)
                .fact("slope", integer((long) SLOPE_OF_A_ROOT * (above - below)))
                .fact("any", !rows.isEmpty());
        if (!rows.isEmpty()) {
            List<Expr> header =
                    List.of(word("corner-frequency"), BLANK, WPlane.W, word("slope-change"), word("phase-change"));
            step.show(LoopMeanings.table(header, rows, (index, row) -> meanings(inW, row)));
        }
        return Optional.of(step.build());
    }

    private static Stream<Corner> of(Factored polynomial, boolean zeros) {
        return Poles.of(polynomial).distinct().stream()
                .filter(root -> !root.value().isZero())
                .map(root -> new Corner(root.value(), root.multiplicity(), zeros));
    }

    /** What the cells of a row must equal. Its roots are tested on the polynomial that its word names. */
    private static List<Expr> meanings(RationalFunction inW, List<Expr> row) {
        boolean zero = row.get(1).equals(word("corner-zero"));
        List<Expr> roots = Trees.children(row.get(2));
        Expr root = roots.get(0);
        Expr count = integer((zero ? 1L : -1L) * roots.size() * (root instanceof Expr.PlusMinus ? 2 : 1));
        Expr real = root instanceof Expr.PlusMinus pair ? pair.centre() : root;
        Expr lead = integer(real instanceof Expr.Negation || real.equals(BLANK) ? 1 : -1);
        return List.of(
                abs(root),
                word(row.get(3) instanceof Expr.Negation ? "corner-pole" : "corner-zero"),
                LoopMeanings.roots(zero ? inW.top() : inW.bottom(), row.get(2)),
                product(integer(SLOPE_OF_A_ROOT), count),
                product(count, lead, LoopFacts.degrees(Scalar.of(90))));
    }
}
