package org.ztutor.engine.internal.course.equations;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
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
final class ModeBasis {
    private ModeBasis() {}

    static List<Mode> of(Poles roots) {
        List<Mode> basis = new ArrayList<>();
        for (Root root : roots.distinct()) {
            for (int power = 0; power < root.multiplicity() && !root.value().isZero(); power++) {
                basis.addAll(of(root.value(), power));
            }
        }
        return basis;
    }

    private static List<Mode> of(Scalar root, int power) {
        if (root.isReal()) {
            return List.of(Mode.geometric(Rational.ONE, root, 0).withPower(power));
        }
        Scalar angle = Trigonometry.angle(root);
        Scalar radius =
                angle.isExact() ? WrittenValues.value(root.abs()) : root.abs().approximate();
        return Stream.of(Mode.Wave.COS, Mode.Wave.SIN)
                .map(wave -> new Mode(Rational.ONE, power, radius, wave, angle, 0))
                .toList();
    }

    /** The polar form of each complex pair. */
    static List<Block> polarForms(Poles roots) {
        List<Block> rows = new ArrayList<>();
        for (Root root : roots.distinct()) {
            Scalar value = root.value();
            if (!value.isReal()) {
                Mode mode = of(value, 0).get(0);
                Expr size = Exprs.sqrt(
                        sum(power(value.re().toExpr(), 2), power(value.im().toExpr(), 2)));
                Expr ratio = call(
                        Expr.Function.ACOS,
                        over(value.re().toExpr(), mode.base().toExpr()));
                Expr radius = mode.base().toExpr();
                Expr angle = mode.angle().toExpr();
                // An angle in symbols is the arccosine only while it lies between 0 and pi.
                Line theta = value.isConstant()
                        ? Line.of(Witness.of(symbol("theta"), call(Expr.Function.ARG, value.toExpr())))
                        : Line.condition(symbol("theta"));
                rows.add(new Block.Row(List.of(
                        Line.equal(Witness.of(symbol("r"), Exprs.abs(value.toExpr())), size, radius),
                        theta.eq(ratio).eq(angle))));
            }
        }
        return rows;
    }

    /** What a polynomial in the forward shift makes of a formula, with the lowest power at {@code lowest}. */
    static Signal operate(Poly weights, int lowest, Mode mode) {
        Signal result = Signal.ZERO;
        for (int i = 0; i <= weights.degree(); i++) {
            result = result.plus(new Signal(mode.formulaAt(lowest + i)).times(weights.coefficient(i)));
        }
        return result;
    }

    /** Names for constants, numbered on from {@code after}, that none of the given symbols has. */
    static List<String> names(String stem, int count, int after, Set<String> taken) {
        return IntStream.iterate(after + 1, i -> i + 1)
                .mapToObj(i -> stem + i)
                .filter(name -> !taken.contains(name))
                .limit(count)
                .toList();
    }

    static Expr combination(List<String> names, List<Mode> modes, Expr index) {
        return sum(IntStream.range(0, names.size())
                .mapToObj(i -> Exprs.term(symbol(names.get(i)), modes.get(i).toExpr(index)))
                .toList());
    }
}
