package org.ztutor.engine;

import ch.obermuhlner.math.big.BigComplex;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.mathematics.algebra.Numeric;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.mathematics.evaluation.NoValue;

/**
 * An expression read as a number, to 20 significant digits.
 *
 * <p>Public for the other modules only; any release may change it.
 */
public record NumericValue(BigDecimal real, BigDecimal imaginary) {
    /** What is smaller than this is left over from a cancellation. */
    private static final int PLACES = 40;

    /** Empty for what holds a symbol, is infinite or undefined, or is a word or a label. */
    public static Optional<NumericValue> of(Expr expr) {
        if (Trees.any(expr, node -> node == Expr.Constant.INFINITY || node instanceof Expr.Matrix)) {
            return Optional.empty();
        }
        try {
            if (Evaluate.precisely(expr, Scalar::symbol).get(0, 0) instanceof Numeric number) {
                BigComplex value = number.toBig();
                return Optional.of(new NumericValue(rounded(value.re), rounded(value.im)));
            }
            return Optional.empty();
        } catch (ArithmeticException | NoValue | InputException undefined) {
            return Optional.empty();
        }
    }

    public boolean isReal() {
        return imaginary.signum() == 0;
    }

    private static BigDecimal rounded(BigDecimal value) {
        return value.setScale(PLACES, RoundingMode.HALF_EVEN)
                .round(new MathContext(20))
                .stripTrailingZeros();
    }
}
