package org.ztutor.engine.internal.course.sequels;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.shifted;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.checking.Roots;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.moves.StabilityVerdict;
import org.ztutor.engine.internal.judging.Points;
import org.ztutor.engine.internal.mathematics.algebra.Approx;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.mathematics.evaluation.NoValue;
import org.ztutor.engine.step.Value;

/** What a student reads off a function, a sequence or a list of poles. */
final class ReadOff {
    /** How far rounding to three digits may move a root. */
    private static final double ROUNDING = 0.0006;

    private static final int SAMPLES = 24;
    private static final int LATE = 4000;

    private ReadOff() {}

    static RationalFunction rational(Expr function) {
        RationalFunction read = Evaluate.rational(function, "z", Map.of());
        if (!read.symbols().isEmpty()) {
            throw new NoValue();
        }
        return read;
    }

    static Value roots(Poly poly) {
        return Value.Unordered.of(
                Root.values(Roots.of(poly)).stream().map(Scalar::toExpr).toList());
    }

    static Poly withRoots(Value roots) {
        return Shapes.exprs(roots).stream()
                .map(root -> Poly.withRoot(Evaluate.exactly(root)))
                .reduce(Poly.ONE, Poly::times);
    }

    /** The function with other poles. */
    static Expr withPoles(Expr function, Value poles) {
        RationalFunction old = rational(function);
        Poly bottom = withRoots(poles);
        // Poles at the origin are often not listed.
        int unlisted =
                Math.min(old.bottom().lowestPower(), Math.max(0, old.bottom().degree() - bottom.degree()));
        return RationalFunction.of(
                        old.top(), bottom.shift(unlisted).times(old.bottom().lead()))
                .toExpr(symbol("z"));
    }

    static Complex number(Expr expr) {
        return Points.value(expr, name -> Complex.NaN);
    }

    static Expr number(double value) {
        if (Double.isNaN(value)) {
            throw new NoValue();
        }
        return Double.isInfinite(value)
                ? value > 0 ? Expr.Constant.INFINITY : negate(Expr.Constant.INFINITY)
                : Approx.of(BigDecimal.valueOf(value).round(new MathContext(12)))
                        .toExpr();
    }

    static Complex at(Expr function, String variable, Complex point) {
        return Points.value(function, name -> name.equals(variable) ? point : Complex.NaN);
    }

    static double largest(Value roots) {
        return Shapes.exprs(roots).stream()
                .mapToDouble(root -> number(root).abs())
                .max()
                .orElse(0);
    }

    static Value verdict(Value poles) {
        List<Complex> onCircle = Shapes.exprs(poles).stream()
                .map(ReadOff::number)
                .filter(pole -> Math.abs(pole.abs() - 1) <= ROUNDING)
                .toList();
        if (Double.isNaN(largest(poles))) {
            throw new NoValue();
        }
        boolean grows =
                largest(poles) > 1 + ROUNDING || onCircle.stream().distinct().count() < onCircle.size();
        return new Value.Keyword((grows
                        ? StabilityVerdict.UNSTABLE
                        : onCircle.isEmpty() ? StabilityVerdict.STABLE : StabilityVerdict.MARGINAL)
                .word());
    }

    static Value stableIf(boolean stable) {
        return new Value.Keyword((stable ? StabilityVerdict.STABLE : StabilityVerdict.UNSTABLE).word());
    }

    static boolean isStable(Value verdict) {
        return verdict.equals(stableIf(true));
    }

    static Value samples(Value sequence) {
        if (!(sequence instanceof Value.Sequence closed)) {
            throw new NoValue();
        }
        return Value.Ordered.of(IntStream.range(0, SAMPLES)
                .mapToObj(n -> number(sample(closed, n)))
                .toList());
    }

    private static double sample(Value.Sequence sequence, int n) {
        double value =
                at(sequence.expr(), sequence.index().name(), new Complex(n)).getReal();
        return Math.abs(value) < 1e-12 ? 0 : value;
    }

    /** Where a sequence settles; a student may call one that grows infinite. */
    static Stream<Value> limit(Value sequence) {
        if (!(sequence instanceof Value.Sequence closed)) {
            throw new NoValue();
        }
        double late = sample(closed, LATE);
        boolean settles = Math.abs(late - sample(closed, LATE + 1)) + Math.abs(late - sample(closed, LATE + 2)) < 1e-6;
        return settles
                ? Stream.of(new Value.Formula(number(late)))
                : Stream.of(Value.NONE, new Value.Formula(Expr.Constant.INFINITY));
    }

    /** The poles of the closed loop: without those that a zero cancels as far as rounding shows, and all. */
    static Stream<Value> closedPoles(Expr loop) {
        RationalFunction open = rational(loop);
        Value all = roots(open.top().plus(open.bottom()));
        List<Complex> zeros =
                Shapes.exprs(roots(open.top())).stream().map(ReadOff::number).toList();
        List<Complex> cancelled = Shapes.exprs(roots(open.bottom())).stream()
                .map(ReadOff::number)
                .filter(pole -> isAmong(pole, zeros))
                .toList();
        List<Expr> left = new ArrayList<>(Shapes.exprs(all));
        cancelled.forEach(gone -> left.stream()
                .min(Comparator.comparingDouble(
                        pole -> number(pole).subtract(gone).abs()))
                .ifPresent(left::remove));
        return Stream.of(Value.Unordered.of(left), all);
    }

    private static boolean isAmong(Complex root, List<Complex> others) {
        return others.stream().anyMatch(other -> other.subtract(root).abs() < 8 * ROUNDING);
    }

    /** The recursion that a controller stands for. */
    static Value controlLaw(Expr controller) {
        RationalFunction law = rational(controller);
        return new Value.Equation(signal(law.bottom(), "u"), signal(law.top(), "e"));
    }

    private static Expr signal(Poly weights, String name) {
        return sum(IntStream.rangeClosed(0, weights.degree())
                .mapToObj(i -> product(weights.coefficient(i).toExpr(), apply(name, shifted(symbol("k"), i))))
                .toList());
    }
}
