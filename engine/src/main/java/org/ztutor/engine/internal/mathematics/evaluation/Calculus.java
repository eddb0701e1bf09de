package org.ztutor.engine.internal.mathematics.evaluation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.mathematics.Variables;
import org.ztutor.engine.internal.mathematics.algebra.Interruption;

/** Limits, derivatives, sums, integrals and transforms, evaluated from their definitions. */
record Calculus<T>(Evaluator<T> evaluator) {
    private static final int FEWEST_TERMS = 48;
    private static final int MOST_TERMS = 600;
    private static final int QUIET_TERMS = 8;
    private static final double NEGLIGIBLE = 1e-13;
    private static final int PANELS = 8;
    private static final int LAPLACE_PANELS = 4;

    /** A point at which an integrand is taken, and its weight. */
    record Node<T>(Evaluator<T> at, T weight) {}

    private static final class Quadrature {
        static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(16, 0, 1);
    }

    private Arithmetic<T> math() {
        return evaluator.arithmetic();
    }

    T value(Expr expr) {
        if (expr instanceof Expr.At at) {
            return at(at.variable(), evaluator.value(at.value()), at.body());
        } else if (expr instanceof Expr.Limit limit) {
            return limit(limit);
        } else if (expr instanceof Expr.Derivative derivative) {
            return derivative(derivative);
        } else if (expr instanceof Expr.Series series) {
            return series(series);
        } else if (expr instanceof Expr.Integral integral) {
            T area = math().whole(0);
            for (Node<T> node : nodes(integral)) {
                area = math().plus(area, math().times(node.weight(), node.at().value(integral.body())));
            }
            return area;
        } else if (expr instanceof Expr.Transform transform && transform.operator() == Expr.Operator.Z) {
            return zTransform(transform);
        } else if (expr instanceof Expr.Transform transform && transform.operator() == Expr.Operator.LAPLACE) {
            return laplace(transform.body());
        }
        throw new NoValue();
    }

    private T at(Expr.Symbol variable, T point, Expr body) {
        return evaluator.with(variable.name(), point).value(body);
    }

    private T tenTo(int power) {
        return math().decimal(BigDecimal.ONE.scaleByPowerOfTen(power), true);
    }

    private T limit(Expr.Limit limit) {
        if (limit.point() == Expr.Constant.INFINITY) {
            if (!Variables.COMPLEX.contains(limit.variable().name())) {
                throw new NoValue();
            }
            T far = at(limit.variable(), tenTo(math().spareDigits()), limit.body());
            T farther = at(limit.variable(), tenTo(math().spareDigits() + 3), limit.body());
            // What still shrinks this far out tends to 0, however large its coefficients are.
            return math().size(farther) < math().size(far) / 100 ? math().whole(0) : far;
        }
        T point = evaluator.value(limit.point());
        try {
            return at(limit.variable(), point, limit.body());
        } catch (ArithmeticException singular) {
            T step = tenTo(-math().spareDigits() / 3);
            T above = at(limit.variable(), math().plus(point, step), limit.body());
            T below = at(limit.variable(), math().minus(point, step), limit.body());
            return math().over(math().plus(above, below), math().whole(2));
        }
    }

    /** A central difference. */
    private T derivative(Expr.Derivative derivative) {
        int order = derivative.order();
        T step = tenTo(-Math.max(1, math().spareDigits() / (order + 2)));
        T centre = evaluator.value(derivative.variable());
        T sum = math().whole(0);
        long weight = 1;
        for (int i = 0; i <= order; i++) {
            T point = math().plus(centre, math().times(step, math().whole(order - 2L * i)));
            sum = math().plus(
                            sum,
                            math().times(math().whole(weight), at(derivative.variable(), point, derivative.body())));
            weight = -weight * (order - i) / (i + 1);
        }
        return math().over(sum, math().power(math().plus(step, step), math().whole(order)));
    }

    private T series(Expr.Series series) {
        int from = evaluator.wholeNumber(series.from());
        IntFunction<T> term = i -> at(series.index(), math().whole((long) from + i), series.body());
        if (series.to() == Expr.Constant.INFINITY) {
            return infiniteSum(term, series.body());
        }
        T sum = math().whole(0);
        for (int i = evaluator.wholeNumber(series.to()) - from; i >= 0; i--) {
            sum = math().plus(sum, term.apply(i));
        }
        return sum;
    }

    private T zTransform(Expr.Transform transform) {
        Expr body = transform.body();
        Expr period = transform.period();
        if (Trees.mentions(body, "s") || (period == null && Trees.mentions(body, "t"))) {
            throw new NoValue();
        }
        T spacing = period == null ? math().whole(1) : evaluator.value(period);
        T z = evaluator.symbols().apply("z");
        return infiniteSum(
                n -> {
                    T index = math().whole(n);
                    Evaluator<T> sample =
                            evaluator.with("n", index).with("k", index).with("t", math().times(index, spacing));
                    return math().over(sample.value(body), math().power(z, index));
                },
                body);
    }

    /** No value unless two cut-offs agree, which they do not if the function grows too fast or changes too quickly. */
    private T laplace(Expr function) {
        T shorter = laplace(function, 34);
        T longer = laplace(function, 47);
        if (!Double.isFinite(math().size(longer))
                || !(math().size(math().minus(shorter, longer)) <= 1e-11 * math().size(longer))) {
            throw new NoValue();
        }
        return longer;
    }

    /** The time is the cube of the variable of integration, which crowds the nodes where fast modes live. */
    private T laplace(Expr function, int timeConstants) {
        T s = evaluator.symbols().apply("s");
        T area = math().whole(0);
        for (int panel = 0; panel < LAPLACE_PANELS; panel++) {
            for (int i = 0; i < Quadrature.RULE.getNumberOfPoints(); i++) {
                double share = (panel + Quadrature.RULE.getPoint(i)) / LAPLACE_PANELS;
                double exponent = timeConstants * share * share * share;
                double weight = 3
                        * exponent
                        / share
                        * StrictMath.exp(-exponent)
                        * Quadrature.RULE.getWeight(i)
                        / LAPLACE_PANELS;
                T sample = evaluator
                        .with("t", math().over(math().rough(exponent), s))
                        .value(function);
                area = math().plus(area, math().times(math().rough(weight), sample));
            }
        }
        return math().over(area, s);
    }

    /** Adds terms until they have stayed negligible; no value if they do not, as outside the region of convergence. */
    private T infiniteSum(IntFunction<T> term, Expr body) {
        boolean gated = Trees.any(body, Trees::isGate);
        T sum = math().whole(0);
        double largest = 0;
        int quiet = 0;
        for (int n = 0; n < MOST_TERMS; n++) {
            Interruption.check();
            T next = term.apply(n);
            double size = math().size(next);
            if (!Double.isFinite(size) || (n > FEWEST_TERMS && size > largest && largest > 0 && quiet == 0)) {
                break;
            }
            sum = math().plus(sum, next);
            largest = Math.max(largest, size);
            quiet = size <= NEGLIGIBLE * largest ? quiet + 1 : 0;
            // A delayed sequence is silent at first, which is not yet convergence.
            if (quiet >= QUIET_TERMS && n >= FEWEST_TERMS && (largest > 0 || !gated || n == MOST_TERMS - 1)) {
                return sum;
            }
        }
        throw new NoValue();
    }

    List<Node<T>> nodes(Expr.Integral integral) {
        T from = evaluator.value(integral.from());
        T width = math().over(math().minus(evaluator.value(integral.to()), from), math().whole(PANELS));
        List<Node<T>> nodes = new ArrayList<>();
        for (int panel = 0; panel < PANELS; panel++) {
            for (int i = 0; i < Quadrature.RULE.getNumberOfPoints(); i++) {
                T offset = math().rough(panel + Quadrature.RULE.getPoint(i));
                T weight = math().rough(Quadrature.RULE.getWeight(i));
                T point = math().plus(from, math().times(width, offset));
                nodes.add(new Node<>(evaluator.with(integral.variable().name(), point), math().times(width, weight)));
            }
        }
        return nodes;
    }
}
