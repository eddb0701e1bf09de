package org.ztutor.engine.internal.course.design.performance;

import static org.ztutor.engine.expr.Exprs.abs;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.word;

import java.util.Comparator;
import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;

/**
 * A row of the table that sets what a design achieves beside what was asked.
 *
 * @param name words or a symbol
 * @param asked the cell as it is printed
 * @param achieved the same; give it a {@link Witness} where there is a second route to it
 * @param verdict the last cell
 */
public record Score(Expr name, Expr asked, Expr achieved, boolean met, Expr verdict) {
    /** A miss that four digits would not show is none. */
    private static final double UNSEEN = 1e-4;

    public Score(Expr name, Expr asked, Expr achieved, boolean met) {
        this(name, asked, achieved, met, word(met ? "yes" : "no"));
    }

    /** @param unit the degree sign, the key of a word such as "s" or "percent", or empty */
    static Score atMost(Expr name, Scalar asked, Scalar achieved, String unit) {
        return of(name, "or-less", asked, achieved, unit, excess(achieved, asked) <= UNSEEN);
    }

    public static Score atLeast(Expr name, Scalar asked, Scalar achieved, String unit) {
        return of(name, "or-more", asked, achieved, unit, excess(achieved, asked) >= -UNSEEN);
    }

    public static Score exactly(Expr name, Scalar asked, Scalar achieved, String unit) {
        return of(name, "", asked, achieved, unit, Math.abs(excess(achieved, asked)) <= UNSEEN);
    }

    /** A wanted pole, or pair, beside the nearest that the loop has. */
    public static Score pole(Scalar wanted, Poles poles) {
        Scalar upper = wanted.im().signum() < 0 ? wanted.conjugate() : wanted;
        Scalar nearest = poles.all().stream()
                .min(Comparator.comparingDouble(pole -> distance(pole, upper)))
                .orElseThrow();
        boolean met = distance(nearest, upper) < 1e-9;
        return new Score(
                word(upper.isReal() ? "wanted-pole" : "wanted-poles"),
                Witness.chosen(WrittenValues.pair(upper)),
                Witness.of(WrittenValues.pair(met ? upper : nearest), nearest.toExpr()),
                met);
    }

    static double distance(Scalar one, Scalar other) {
        return Math.sqrt(
                one.approximate().minus(other.approximate()).absSquared().toDouble());
    }

    private static double excess(Scalar achieved, Scalar asked) {
        return (achieved.toDouble() - asked.toDouble()) / (asked.isZero() ? 1 : Math.abs(asked.toDouble()));
    }

    private static Score of(Expr name, String sense, Scalar asked, Scalar achieved, String unit, boolean met) {
        Expr limit = measured(asked, unit);
        Expr reached = measured(achieved, unit);
        Expr cell = Witness.chosen(sense.isEmpty() ? limit : new Expr.Measure(limit, sense));
        if (achieved.approximate().sameAs(asked.approximate())) {
            return new Score(
                    name, cell, Witness.of(reached, limit), met, Witness.of(named(word("yes"), reached), limit));
        } else if (sense.isEmpty() || Math.abs(excess(achieved, asked)) <= UNSEEN) {
            return new Score(name, cell, Witness.chosen(reached), met);
        }
        // The word is right if this difference is positive, and so equals its own size.
        Expr spare = sense.equals("or-less") == met
                ? minus(asked.toExpr(), achieved.toExpr())
                : minus(achieved.toExpr(), asked.toExpr());
        return new Score(
                name,
                cell,
                Witness.chosen(reached),
                met,
                Witness.of(named(word(met ? "yes" : "no"), abs(spare)), spare));
    }

    private static Expr measured(Scalar value, String unit) {
        return unit.isEmpty() ? value.toExpr() : new Expr.Measure(value.toExpr(), unit);
    }

    /** The name is set as a list of one, so that a symbol heads its row and claims no value. */
    List<Expr> cells() {
        return List.of(new Expr.Tuple(List.of(name), Expr.Brackets.NONE), asked, achieved, verdict);
    }
}
