package org.ztutor.engine.internal.checking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.ztutor.engine.SelfCheckException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.mathematics.algebra.Approx;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Numeric;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;

/**
 * A function of s behind a delay, integrated numerically. It finds no pole and no partial fraction: e^(st) is summed as a
 * power series modulo the denominator, which is the exponential of the companion matrix in a cheaper form.
 */
public record Continuous(Ratio function, Scalar delay) {
    private static final int TERMS_OF_THE_SERIES = 30;

    /** A step this many halvings below the fastest time constant lets those terms reach 100 digits. */
    private static final int SPARE_HALVINGS = 8;

    /** A typed function of s, as a sum of terms with a delay each. */
    static List<Continuous> terms(Instance instance, Expr expr) {
        if (!Trees.any(expr, node -> node instanceof Expr.Call call && Trees.mentions(call, "s"))) {
            return List.of(new Continuous(instance.ratio(expr, "s"), Rational.ZERO));
        } else if (expr instanceof Expr.Call exponential) {
            Ratio exponent = instance.ratio(exponential.argument(), "s");
            Scalar constant = exponent.at(Rational.ZERO);
            return List.of(new Continuous(
                    Ratio.ONE.times(Functions.exp(constant).approximate()), constant.minus(exponent.at(Rational.ONE))));
        } else if (expr instanceof Expr.Sum sum) {
            return sum.terms().stream()
                    .flatMap(term -> terms(instance, term).stream())
                    .toList();
        } else if (expr instanceof Expr.Quotient quotient) {
            Continuous below = of(instance, quotient.denominator());
            Continuous inverse = new Continuous(below.function.inverse(), below.delay.negate());
            return terms(instance, quotient.numerator()).stream()
                    .map(inverse::times)
                    .toList();
        }
        List<Expr> factors = expr instanceof Expr.Power power
                ? Collections.nCopies((int) instance.number(power.exponent()).toDouble(), power.base())
                : expr instanceof Expr.Negation minus
                        ? List.of(Exprs.integer(-1), minus.operand())
                        : Trees.children(expr);
        return factors.stream()
                .map(factor -> terms(instance, factor))
                .reduce((left, right) -> left.stream()
                        .flatMap(term -> right.stream().map(term::times))
                        .toList())
                .orElseThrow();
    }

    /** A typed function of s with one delay at most. */
    public static Continuous of(Instance instance, Expr expr) {
        List<Continuous> terms = terms(instance, expr);
        if (terms.size() > 1) {
            throw new SelfCheckException("a block holds several delays");
        }
        return terms.get(0);
    }

    public Continuous times(Continuous other) {
        return new Continuous(function.times(other.function), delay.plus(other.delay));
    }

    /** The pulse transfer function behind a zero-order hold, with every pole kept. */
    public Ratio behindHold(Scalar period) {
        Ratio differenced = sampled(1, period);
        return new Ratio(differenced.top().shift(-1), differenced.bottom());
    }

    /** (z - 1)^m times the z-transform of the samples of the impulse response, integrated m times. */
    public Ratio sampled(int integrations, Scalar period) {
        Poly own = function.bottom().monic();
        Poly modulus = own.shift(integrations);
        if (modulus.degree() == 0) {
            return new Ratio(Poly.ZERO, Poly.ONE);
        }
        int first = firstInstant(period);
        Poly step = exponential(modulus, period);
        Poly state = impulseAt(period.times(first), modulus);
        List<Scalar> samples = new ArrayList<>();
        for (int n = 0; n < modulus.degree(); n++) {
            state = state.divide(modulus).remainder();
            samples.add(state.coefficient(modulus.degree() - 1));
            state = state.times(step);
        }
        Poly poles = mapped(own, step.divide(own).remainder());
        Poly whole = poles.times(Poly.withRoot(Rational.ONE).pow(integrations));
        Poly top = Ratio.over(whole, samples).top();
        // The constant term would need one more sample, and vanishes with it.
        return new Ratio(top.minus(Poly.of(top.coefficient(0))), poles).delayed(first);
    }

    /** How many intervals have passed when the delay is over, rounded up. */
    private int firstInstant(Scalar interval) {
        return Functions.floor(delay.over(interval).negate())
                .negate()
                .numerator()
                .intValueExact();
    }

    /** The state at a time past the delay, after an impulse at 0. */
    private Poly impulseAt(Scalar time, Poly modulus) {
        return function.top().times(function.bottom().lead().inverse()).times(exponential(modulus, time.minus(delay)));
    }

    /** The monic polynomial whose roots are e^(pT) for the roots p of one in s. */
    public static Poly mapped(Poly inS, Scalar period) {
        return mapped(inS.monic(), exponential(inS.monic(), period));
    }

    /** By Newton's identities: the sum of f over the roots of d is the top coefficient of f d' modulo d. */
    private static Poly mapped(Poly monic, Poly step) {
        List<Scalar> sums = new ArrayList<>();
        List<Scalar> falling = new ArrayList<>(List.of(Rational.ONE));
        Poly weighted = monic.derivative();
        for (int i = 1; i <= monic.degree(); i++) {
            weighted = weighted.times(step).divide(monic).remainder();
            sums.add(weighted.coefficient(monic.degree() - 1));
            Scalar total = Rational.ZERO;
            for (int j = 0; j < i; j++) {
                total = total.plus(falling.get(j).times(sums.get(i - 1 - j)));
            }
            falling.add(total.times(Scalar.of(-1, i)));
        }
        return Poly.falling(falling);
    }

    /** e^(At), as a polynomial in A by Cayley and Hamilton. */
    public static Matrix exponential(Matrix a, Scalar time) {
        Poly series = exponential(Roots.characteristic(a), time);
        Matrix sum = Matrix.zero(a.height(), a.height());
        for (int power = series.degree(); power >= 0; power--) {
            sum = sum.times(a).plus(Matrix.identity(a.height()).times(series.coefficient(power)));
        }
        return sum;
    }

    /** e^(st) modulo a monic polynomial in s, by a short step that is then squared. */
    private static Poly exponential(Poly monic, Scalar time) {
        if (time.isZero() || monic.degree() == 0) {
            return Poly.ONE;
        }
        double fastest = 2
                * IntStream.range(0, monic.degree())
                        .mapToDouble(i -> Math.pow(Roots.size(monic.coefficient(i)), 1.0 / (monic.degree() - i)))
                        .max()
                        .orElseThrow();
        int halvings = Math.max(0, Math.getExponent(fastest * Roots.size(time)) + 1 + SPARE_HALVINGS);
        Poly modulus = monic.map(c -> Approx.of(((Numeric) c).toBig()));
        Scalar step = Approx.of(((Numeric) time.over(Scalar.of(2).pow(halvings))).toBig());
        Poly sum = Poly.ONE;
        for (int n = TERMS_OF_THE_SERIES + monic.degree(); n > 0; n--) {
            Poly raised = sum.shift(1);
            sum = Poly.ONE.plus(raised.minus(modulus.times(raised.coefficient(monic.degree())))
                    .times(step.times(Scalar.of(1, n))));
        }
        for (int i = 0; i < halvings; i++) {
            sum = sum.times(sum).divide(monic).remainder();
        }
        return sum;
    }

    /** The output from rest at equal parts of a period, while each input is held for one. */
    public List<Scalar> driven(List<Scalar> inputs, Scalar period, int parts) {
        Poly modulus = function.bottom().monic().shift(1);
        Scalar interval = period.over(Scalar.of(parts));
        int first = firstInstant(interval);
        Poly step = exponential(modulus, interval);
        Poly jump = impulseAt(interval.times(first), modulus);
        List<Scalar> outputs = new ArrayList<>();
        Poly state = Poly.ZERO;
        Scalar held = Rational.ZERO;
        for (int i = 0; i < inputs.size() * parts; i++) {
            if (i >= first && (i - first) % parts == 0) {
                Scalar input = inputs.get((i - first) / parts);
                state = state.plus(jump.times(input.minus(held)));
                held = input;
            }
            state = state.divide(modulus).remainder();
            outputs.add(state.coefficient(modulus.degree() - 1));
            state = state.times(step);
        }
        return outputs;
    }
}
