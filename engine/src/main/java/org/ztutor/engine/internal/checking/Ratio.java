package org.ztutor.engine.internal.checking;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;

/** A ratio of two polynomials with numbers for coefficients, multiplied out and with nothing cancelled. */
public record Ratio(Poly top, Poly bottom) {
    public static final Ratio ONE = new Ratio(Poly.ONE, Poly.ONE);

    public static Ratio of(RationalFunction function) {
        return new Ratio(function.top(), function.bottom());
    }

    /** The z-transform of a finite sequence. */
    public static Ratio ofSamples(List<Scalar> samples) {
        return new Ratio(Poly.falling(samples), Poly.X.pow(samples.size() - 1));
    }

    /** The z-transform whose denominator is known, from as many first samples as that has coefficients. */
    static Ratio over(Poly bottom, List<Scalar> samples) {
        Poly product = bottom.times(Poly.falling(samples));
        return new Ratio(
                Poly.rising(product.coefficients().stream()
                        .skip(samples.size() - 1L)
                        .toList()),
                bottom);
    }

    public Ratio times(Ratio other) {
        return new Ratio(top.times(other.top), bottom.times(other.bottom));
    }

    public Ratio times(Scalar factor) {
        return new Ratio(top.times(factor), bottom);
    }

    public Ratio plus(Ratio other) {
        return new Ratio(top.times(other.bottom).plus(other.top.times(bottom)), bottom.times(other.bottom));
    }

    public Ratio inverse() {
        return new Ratio(/* top= */ bottom, /* bottom= */ top);
    }

    public Ratio delayed(int samples) {
        return new Ratio(top, bottom.shift(samples));
    }

    /** With a ratio in place of the variable. */
    public Ratio at(Ratio inner) {
        int degree = Math.max(top.degree(), bottom.degree());
        return new Ratio(top.compose(inner.top, inner.bottom, degree), bottom.compose(inner.top, inner.bottom, degree));
    }

    public Scalar at(Scalar point) {
        return top.at(point).over(bottom.at(point));
    }

    /** In lowest terms. */
    public Ratio reduced() {
        Poly common = top.isZero() ? bottom : top.gcd(bottom);
        return new Ratio(top.divide(common).quotient(), bottom.divide(common).quotient());
    }

    public boolean isReduced() {
        return reduced().bottom.degree() == bottom.degree();
    }

    /** Whether the two are the same function. */
    public boolean sameAs(Ratio other) {
        return Roots.agree(top.times(other.bottom), other.top.times(bottom));
    }

    /** The first samples of the pulse response, by running the recursion. */
    public List<Scalar> series(int count) {
        return response(List.of(Rational.ONE), count);
    }

    /** The first samples of the response from rest. The input is zero past its end. */
    public List<Scalar> response(List<Scalar> input, int count) {
        int order = bottom.degree();
        Scalar scale = bottom.lead().inverse();
        List<Scalar> output = new ArrayList<>();
        for (int n = 0; n < count; n++) {
            Scalar sum = Rational.ZERO;
            for (int back = 0; back <= Math.min(n, order); back++) {
                sum = n - back < input.size()
                        ? sum.plus(top.coefficient(order - back).times(input.get(n - back)))
                        : sum;
                sum = back > 0 ? sum.minus(bottom.coefficient(order - back).times(output.get(n - back))) : sum;
            }
            output.add(sum.times(scale));
        }
        return output;
    }

    /** What the sequence of this transform settles at, if it does. */
    public Optional<Scalar> finalValue() {
        Ratio steps = new Ratio(top.times(Poly.withRoot(Rational.ONE)), bottom).reduced();
        return Roots.areInside(steps.bottom) ? Optional.of(steps.at(Rational.ONE)) : Optional.empty();
    }
}
