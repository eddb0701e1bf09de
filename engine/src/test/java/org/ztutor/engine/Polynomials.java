package org.ztutor.engine;

import static org.ztutor.engine.expr.Exprs.symbol;

import java.util.Arrays;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.print.PlainSyntax;

/** Random polynomials, as typed, that often have repeated roots, complex ones, and roots on the unit circle. */
public final class Polynomials {
    private Polynomials() {}

    /** A product of factors with one-place coefficients, multiplied out. */
    public static Arbitrary<Poly> withPleasantRoots(int highestDegree) {
        Arbitrary<Poly> linear = tenths(-15, 15).map(Poly::withRoot);
        Arbitrary<Poly> quadratic =
                Combinators.combine(tenths(-20, 20), tenths(1, 12)).as((b, c) -> Poly.of(Rational.ONE, b, c));
        Arbitrary<Poly> special = Arbitraries.of(
                whole(1, -1), whole(1, 1), whole(1, 0), whole(1, 0, 1), whole(1, -1, 1), whole(2, -5, 2));
        Arbitrary<Poly> factor = Combinators.combine(
                        Arbitraries.oneOf(linear, linear, quadratic, special), Arbitraries.of(1, 1, 1, 2, 3))
                .as(Poly::pow);
        return factor.list()
                .ofMinSize(1)
                .ofMaxSize(4)
                .map(factors -> factors.stream().reduce(Poly.ONE, Poly::times))
                .filter(poly -> poly.degree() <= highestDegree);
    }

    /** With any small coefficients, so that the roots are seldom exact. */
    public static Arbitrary<Poly> any(int lowestDegree, int highestDegree) {
        return tenths(-20, 20)
                .list()
                .ofMinSize(lowestDegree + 1)
                .ofMaxSize(highestDegree + 1)
                .map(Poly::rising)
                .filter(poly -> poly.degree() >= lowestDegree);
    }

    public static Arbitrary<Poly> denominators(int highestDegree) {
        return Arbitraries.oneOf(withPleasantRoots(highestDegree), any(1, highestDegree));
    }

    public static Arbitrary<RationalFunction> proper(int highestDegree) {
        return denominators(highestDegree)
                .flatMap(below -> any(0, below.degree()).map(above -> RationalFunction.of(above, below)));
    }

    public static Arbitrary<Scalar> tenths(int from, int to) {
        return Arbitraries.integers().between(from, to).map(count -> Scalar.of(count, 10));
    }

    private static Poly whole(long... falling) {
        return Poly.falling(Arrays.stream(falling).mapToObj(Scalar::of).toList());
    }

    public static String typed(Poly poly, String variable) {
        return "(" + PlainSyntax.of(poly.toExpr(symbol(variable)), Notation.DECIMALS) + ")";
    }

    public static String typed(RationalFunction function, String variable) {
        return typed(function.top(), variable) + "/" + typed(function.bottom(), variable);
    }

    /** The series in 1/z, by a long division in doubles. */
    public static double[] series(RationalFunction function, int count) {
        int order = function.bottom().degree();
        double[] samples = new double[count];
        for (int n = 0; n < count; n++) {
            double rest = function.top().coefficient(order - n).toDouble();
            for (int back = 1; back <= Math.min(n, order); back++) {
                rest -= function.bottom().coefficient(order - back).toDouble() * samples[n - back];
            }
            samples[n] = rest / function.bottom().lead().toDouble();
        }
        return samples;
    }
}
