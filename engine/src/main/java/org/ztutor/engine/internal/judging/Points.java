package org.ztutor.engine.internal.judging;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.Variables;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.mathematics.evaluation.NoValue;
import org.ztutor.engine.step.Value;

/** The fixed places at which a typed expression is compared with another. */
public final class Points {
    private static final int SAMPLES_AFTER_LAST_SWITCH = 24;
    private static final int LATEST_SWITCH = 400;
    private static final int POINTS_OF_A_FUNCTION = 24;
    /** Off the unit circle, where poles gather and rounding a pole changes the value out of all proportion. */
    private static final double[] RADII = {1.6, 0.55, 2.7, 1.25, 0.3, 6.0};

    private Points() {}

    /** Values for all symbols. */
    public interface Point extends Function<String, Complex> {}

    /** Every index from 0 until well after the last step or impulse; other symbols vary from point to point. */
    static List<Point> ofSequences(String index, List<Expr> sequences) {
        double latest = sequences.stream()
                .flatMap(Trees::nodes)
                .filter(Trees::isGate)
                .mapToDouble(gate ->
                        value(((Expr.Call) gate).argument(), at(index, 0)).abs())
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        return IntStream.range(0, SAMPLES_AFTER_LAST_SWITCH + (int) Math.min(latest, LATEST_SWITCH))
                .mapToObj(n -> at(index, n))
                .toList();
    }

    public static Point at(String symbol, double value) {
        return name -> name.equals(symbol) ? new Complex(value) : parameter(name, (int) value);
    }

    static List<Point> ofFunctions(List<Expr> functions) {
        Set<String> symbols = new HashSet<>();
        functions.forEach(function -> symbols.addAll(Trees.symbols(function)));
        // Beside z, s or t, the letter w is a frequency.
        String variable = Stream.of("z", "s", "t", "w")
                .filter(symbols::contains)
                .findFirst()
                .orElse("z");
        return IntStream.range(0, symbols.isEmpty() ? 1 : POINTS_OF_A_FUNCTION)
                .mapToObj(i -> ofFunction(variable, i))
                .toList();
    }

    private static Point ofFunction(String variable, int i) {
        return name -> {
            if (Variables.INDICES.contains(name)) {
                return new Complex(i % 12);
            } else if (name.equals("t")) {
                return new Complex(0.05 + 0.13 * i);
            }
            return name.equals(variable)
                    ? ComplexUtils.polar2Complex(RADII[i % RADII.length], 0.45 + 0.11 * i)
                    : parameter(name, i);
        };
    }

    private static Complex parameter(String name, int salt) {
        long mixed = (name.hashCode() + 31L) * (salt * 7919L + 104_729L);
        // A gain ranges widely, or a small coefficient of it would hide in the rounding of a constant.
        double scale = name.equals("K") ? Math.pow(5, salt % 4) : 1;
        return new Complex(scale * (0.3 + Math.floorMod(mixed * mixed + salt, 6007) / 10_007.0));
    }

    /** The value, or NaN where there is none. */
    public static Complex value(Expr expr, Function<String, Complex> point) {
        return values(expr, point).get(0);
    }

    /** The entries of a matrix expression, row by row. */
    static List<Complex> values(Expr expr, Function<String, Complex> point) {
        try {
            return Evaluate.roughly(expr, point).stream().flatMap(List::stream).toList();
        } catch (ArithmeticException | NoValue undefined) {
            return List.of(Complex.NaN);
        }
    }

    /** The value of a real constant, infinite ones included; NaN for anything else. */
    public static double real(Expr expr) {
        Expr bare = Shapes.bare(expr);
        if (bare instanceof Expr.Negation negation) {
            return -real(negation.operand());
        } else if (bare == Expr.Constant.INFINITY) {
            return Double.POSITIVE_INFINITY;
        }
        Complex value = Trees.symbols(bare).isEmpty() ? value(bare, name -> Complex.NaN) : Complex.NaN;
        return !value.isInfinite() && Math.abs(value.getImaginary()) <= 1e-12 * value.abs()
                ? value.getReal()
                : Double.NaN;
    }

    public static boolean isZero(Value value) {
        return Shapes.expr(value).filter(expr -> real(expr) == 0).isPresent();
    }
}
