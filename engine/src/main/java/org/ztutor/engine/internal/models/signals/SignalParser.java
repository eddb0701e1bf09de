package org.ztutor.engine.internal.models.signals;

import java.util.Collections;
import java.util.Map;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.givens.FunctionReader;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.algebra.Trigonometry;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.print.Printer;

/** Recognises an expression in an index as a {@link Signal}. */
public record SignalParser(Expr.Symbol index) {
    public static final int LONGEST_DELAY = 200;

    public Signal read(Expr expr) {
        if (!Trees.mentions(expr, index.name())) {
            return Signal.constant(real(Evaluate.exactly(expr)));
        } else if (expr instanceof Expr.Symbol) {
            return Signal.of(Mode.geometric(Rational.ONE, Rational.ONE, 0).withPower(1));
        } else if (expr instanceof Expr.Group group) {
            return read(group.inner());
        } else if (expr instanceof Expr.Negation negation) {
            return read(negation.operand()).times(Scalar.of(-1));
        } else if (expr instanceof Expr.Sum || expr instanceof Expr.Product) {
            return Trees.children(expr).stream()
                    .map(this::read)
                    .reduce(expr instanceof Expr.Sum ? Signal::plus : Signal::times)
                    .orElseThrow();
        } else if (expr instanceof Expr.Quotient quotient) {
            return read(quotient.numerator()).times(reciprocal(read(quotient.denominator()), expr));
        } else if (expr instanceof Expr.Power power) {
            return raised(power);
        } else if (expr instanceof Expr.Call call) {
            return function(call);
        }
        throw unreadable(expr);
    }

    private Signal reciprocal(Signal signal, Expr where) {
        if (signal.modes().size() != 1 || !signal.modes().get(0).isGeometric() || signal.settlesAt() > 0) {
            throw unreadable(where);
        }
        Mode mode = signal.modes().get(0);
        return Signal.of(
                Mode.geometric(mode.coefficient().inverse(), mode.base().inverse(), 0));
    }

    private Signal raised(Expr.Power power) {
        if (!Trees.mentions(power.base(), index.name())) {
            Poly exponent = linear(power.exponent(), power);
            return Signal.of(Mode.geometric(
                    raise(power.base(), exponent.coefficient(0)), raise(power.base(), exponent.coefficient(1)), 0));
        }
        if (!(Evaluate.exactly(power.exponent()) instanceof Rational count) || !count.isInteger()) {
            throw unreadable(power);
        } else if (Math.abs(count.toDouble()) > FunctionReader.HIGHEST_DEGREE) {
            throw new InputException("a power of the signal is past the limit of " + FunctionReader.HIGHEST_DEGREE);
        }
        Signal base = count.signum() < 0 ? reciprocal(read(power.base()), power) : read(power.base());
        return Collections.nCopies(count.numerator().abs().intValueExact(), base).stream()
                .reduce(Signal.constant(Rational.ONE), Signal::times);
    }

    private static Scalar raise(Expr base, Scalar exponent) {
        return real(Evaluate.exactly(Exprs.power(base, exponent.toExpr())));
    }

    private Signal function(Expr.Call call) {
        Poly argument = linear(call.argument(), call);
        Scalar offset = argument.coefficient(0);
        Scalar slope = argument.coefficient(1);
        Mode unit = Mode.geometric(Rational.ONE, Rational.ONE, 0);
        Signal cosine = Signal.of(unit.withWave(Mode.Wave.COS, slope));
        Signal sine = Signal.of(unit.withWave(Mode.Wave.SIN, slope));
        return switch (call.function()) {
            case EXP -> Signal.of(Mode.geometric(Functions.exp(offset), Functions.exp(slope), 0));
            case COS ->
                cosine.times(Trigonometry.cos(offset))
                        .plus(sine.times(Trigonometry.sin(offset).negate()));
            case SIN -> sine.times(Trigonometry.cos(offset)).plus(cosine.times(Trigonometry.sin(offset)));
            case STEP, IMPULSE -> gate(call, offset.negate().over(slope), slope.signum() > 0);
            default -> throw unreadable(call);
        };
    }

    private static Signal gate(Expr.Call call, Scalar edge, boolean rising) {
        if (!edge.isConstant()) {
            throw new InputException(
                    "the sample at which " + text(call) + " switches depends on " + String.join(" and ", edge.symbols())
                            + "; give a number for it, or write the delay as a multiple of T");
        } else if (edge.toDouble() > LONGEST_DELAY) {
            throw new InputException("a delay is past the limit of " + LONGEST_DELAY + " samples");
        }
        int before = Functions.floor(edge.toDouble() < -1 ? Scalar.of(-1) : edge)
                .numerator()
                .intValueExact();
        boolean onASample = edge.sameAs(Scalar.of(before));
        if (call.function() == Expr.Function.IMPULSE) {
            return onASample && before >= 0
                    ? Signal.of(Mode.geometric(Rational.ONE, Rational.ZERO, before))
                    : Signal.ZERO;
        }
        Signal step = Signal.of(
                Mode.geometric(Rational.ONE, Rational.ONE, Math.max(0, rising && onASample ? before : before + 1)));
        return rising ? step : Signal.constant(Rational.ONE).plus(step.times(Scalar.of(-1)));
    }

    private Poly linear(Expr expr, Expr where) {
        RationalFunction function;
        try {
            function = Evaluate.rational(expr, index.name(), Map.of()).lowestTerms();
        } catch (InputException notRational) {
            throw unreadable(where);
        }
        if (function.denominator().degree() > 0 || function.numerator().degree() > 1) {
            throw unreadable(where);
        }
        return function.expanded().top().map(SignalParser::real);
    }

    private static Scalar real(Scalar value) {
        if (!value.isReal()) {
            throw new InputException("the signal must be real; write a complex exponential as a cosine or a sine");
        }
        return value;
    }

    private static InputException unreadable(Expr expr) {
        return new InputException(
                text(expr) + " has no rational z-transform that ztutor can find; build the signal from sums and"
                        + " products of powers of the index, exponentials, sin, cos, u and delta");
    }

    private static String text(Expr expr) {
        return Printer.text(Notation.DECIMALS, key -> key).print(expr);
    }
}
