package org.ztutor.engine.internal.mathematics.evaluation;

import java.util.List;
import java.util.function.Function;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;

/** The value of an expression tree, given the values of its symbols. */
record Evaluator<T>(Arithmetic<T> arithmetic, Function<String, T> symbols, boolean freeOfMatrices) {
    Evaluator(Arithmetic<T> arithmetic, Function<String, T> symbols) {
        this(arithmetic, symbols, false);
    }

    /** For a tree that is known to hold no matrix, which spares searching each product in it again. */
    Evaluator<T> onScalars(boolean known) {
        return new Evaluator<>(arithmetic, symbols, known);
    }

    Evaluator<T> with(String symbol, T value) {
        return new Evaluator<>(arithmetic, name -> name.equals(symbol) ? value : symbols.apply(name), freeOfMatrices);
    }

    T value(Expr expr) {
        if (expr instanceof Expr.Exact exact) {
            return arithmetic.ratio(exact.numerator(), exact.denominator());
        } else if (expr instanceof Expr.Symbol symbol) {
            return symbols.apply(symbol.name());
        } else if (expr instanceof Expr.Negation negation) {
            return arithmetic.negate(value(negation.operand()));
        } else if (expr instanceof Expr.Sum sum) {
            T total = value(sum.terms().get(0));
            for (int i = 1; i < sum.terms().size(); i++) {
                total = arithmetic.plus(total, value(sum.terms().get(i)));
            }
            return total;
        } else if (expr instanceof Expr.Product product) {
            return !freeOfMatrices && Matrices.holdsMatrix(product)
                    ? new Matrices<>(this).scalar(product)
                    : product(product.factors());
        } else if (expr instanceof Expr.Quotient quotient) {
            return arithmetic.over(value(quotient.numerator()), value(quotient.denominator()));
        } else if (expr instanceof Expr.Power power) {
            return arithmetic.power(value(power.base()), value(power.exponent()));
        } else if (expr instanceof Expr.Named named) {
            return value(named.value());
        } else if (expr instanceof Expr.Literal literal) {
            return arithmetic.decimal(literal.value(), true);
        } else if (expr instanceof Expr.Approximate approximate) {
            return arithmetic.decimal(approximate.value(), false);
        } else if (expr == Expr.Constant.PI || expr == Expr.Constant.J) {
            return arithmetic.constant((Expr.Constant) expr);
        } else if (expr instanceof Expr.Call call) {
            return call(call);
        } else if (expr instanceof Expr.Group group) {
            return value(group.inner());
        } else if (expr instanceof Expr.Measure measure) {
            return value(measure.value());
        } else if (expr instanceof Expr.PlusMinus pair) {
            return arithmetic.plus(value(pair.centre()), value(pair.offset()));
        } else if (expr instanceof Expr.Matrix) {
            return new Matrices<>(this).scalar(expr);
        }
        return new Calculus<>(this).value(expr);
    }

    /** A step or an impulse that is off silences the other factors, which may be undefined there. */
    private T product(List<Expr> factors) {
        for (Expr factor : factors) {
            if (Trees.isGate(factor) && arithmetic.size(value(factor)) == 0) {
                return arithmetic.whole(0);
            }
        }
        T product = value(factors.get(0));
        for (int i = 1; i < factors.size(); i++) {
            product = arithmetic.times(product, value(factors.get(i)));
        }
        return product;
    }

    private T call(Expr.Call call) {
        if (call.function() == Expr.Function.DET || call.function() == Expr.Function.RANK) {
            return new Matrices<>(onScalars(false)).measure(call);
        }
        T argument = value(call.argument());
        if (call.argument() instanceof Expr.Measure measure && measure.unit().equals("°") && takesAngle(call)) {
            argument = arithmetic.over(
                    arithmetic.times(argument, arithmetic.constant(Expr.Constant.PI)), arithmetic.whole(180));
        }
        return arithmetic.call(call.function(), argument);
    }

    private static boolean takesAngle(Expr.Call call) {
        return List.of(Expr.Function.SIN, Expr.Function.COS, Expr.Function.TAN).contains(call.function());
    }

    int wholeNumber(Expr expr) {
        double value = arithmetic.real(value(expr));
        if (Math.abs(value - Math.rint(value)) > 1e-9) {
            throw new NoValue();
        }
        return (int) Math.rint(value);
    }
}
