package org.ztutor.engine.internal.course.equations;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.algebra.Trigonometry;
import org.ztutor.engine.internal.models.signals.Mode;
import org.ztutor.engine.internal.models.signals.Signal;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;

/** The real sequences that the roots of a polynomial give: one for each root, none for a root at the origin. */
public final class ModeBasis {
    private ModeBasis() {}

    public static List<Mode> of(Poles roots) {
        List<Mode> basis = new ArrayList<>();
        for (Root root : roots.distinct()) {
            Scalar value = root.value();
            for (int power = 0; power < root.multiplicity() && !value.isZero(); power++) {
                if (value.isReal()) {
                    basis.add(Mode.geometric(Rational.ONE, value, 0).withPower(power));
                    continue;
                }
                Scalar angle = Trigonometry.angle(value);
                Scalar radius = angle.isExact()
                        ? WrittenValues.value(value.abs())
                        : value.abs().approximate();
                for (Mode.Wave wave : List.of(Mode.Wave.COS, Mode.Wave.SIN)) {
                    basis.add(new Mode(Rational.ONE, power, radius, wave, angle, 0));
                }
            }
        }
        return basis;
    }

    /** The polar form of each complex pair. */
    public static List<Block> polarForms(Poles roots) {
        List<Block> rows = new ArrayList<>();
        for (Root root : roots.distinct()) {
            Scalar value = root.value();
            if (!value.isReal()) {
                Mode mode =
                        of(new Poles(List.of(root), Factored.ONE, List.of())).get(0);
                Expr size = Exprs.sqrt(
                        sum(power(value.re().toExpr(), 2), power(value.im().toExpr(), 2)));
                Expr ratio = call(
                        Expr.Function.ACOS,
                        over(value.re().toExpr(), mode.base().toExpr()));
                rows.add(new Block.Row(List.of(
                        Line.condition(symbol("r")).eq(size).eq(mode.base().toExpr()),
                        Line.condition(symbol("theta"))
                                .eq(ratio)
                                .eq(mode.angle().toExpr()))));
            }
        }
        return rows;
    }

    /** What a polynomial in the forward shift makes of a formula, with the lowest power at {@code lowest}. */
    public static Signal operate(Poly weights, int lowest, Mode mode) {
        Signal result = Signal.ZERO;
        for (int i = 0; i <= weights.degree(); i++) {
            result = result.plus(new Signal(mode.formulaAt(lowest + i)).times(weights.coefficient(i)));
        }
        return result;
    }
}
