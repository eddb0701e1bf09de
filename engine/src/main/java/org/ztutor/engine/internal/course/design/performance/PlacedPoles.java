package org.ztutor.engine.internal.course.design.performance;

import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.Optional;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/**
 * The roots of a characteristic polynomial, some of which a design has put there. Those are divided out, and not sought.
 *
 * @param split the polynomial as the known factor times the rest; empty if the roots were found as usual
 */
record PlacedPoles(Poles poles, Optional<Expr> split) {
    static PlacedPoles of(Poly characteristic, Poly placed) {
        if (characteristic.degree() <= 2 || placed.degree() < 1 || !characteristic.isMultipleOf(placed)) {
            return new PlacedPoles(Poles.of(Factored.of(characteristic)), Optional.empty());
        }
        Factored rest = Factored.of(characteristic.over(placed));
        Poles all = Poles.of(Factored.of(placed).times(rest));
        return new PlacedPoles(
                new Poles(
                        all.polynomial(),
                        all.roots(),
                        all.factors(),
                        Poles.of(rest).steps()),
                Optional.of(all.polynomial().toExpr(Z)));
    }

    /** Goes on from the polynomial to its two factors, and tells the step so. */
    Step.Builder addTo(Step.Builder step, Line polynomial) {
        return step.fact("divided", split.isPresent())
                .show(split.map(polynomial::eq).orElse(polynomial))
                .substeps(poles.steps());
    }
}
