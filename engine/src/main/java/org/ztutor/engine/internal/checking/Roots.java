package org.ztutor.engine.internal.checking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.internal.mathematics.algebra.Factor;
import org.ztutor.engine.internal.mathematics.algebra.Factoring;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.NumericRoots;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Value;

/** Where the roots of a polynomial with numbers for coefficients lie, found numerically. */
public final class Roots {
    /** Of 100 digits, fast sampling and clustered roots may cost up to 70. */
    private static final double NOISE = 1e-28;

    private Roots() {}

    /** Each root once, with how often it occurs. */
    public static List<Root> of(Poly poly) {
        List<Root> roots = new ArrayList<>();
        int atOrigin = poly.isZero() ? 0 : poly.lowestPower();
        if (atOrigin > 0) {
            roots.add(new Root(Rational.ZERO, atOrigin));
        }
        for (Factor part : poly.degree() > atOrigin ? Factoring.squareFree(poly.shift(-atOrigin)) : List.<Factor>of()) {
            List<Scalar> simple = part.base().degree() == 1
                    ? List.of(part.base().coefficient(0).negate())
                    : NumericRoots.of(part.base());
            simple.forEach(root -> roots.add(new Root(root, part.power())));
        }
        return roots;
    }

    /** -1 inside the unit circle, 0 on it, 1 outside. */
    public static int side(Scalar root) {
        return root.absSquared().compare(Rational.ONE);
    }

    /** By Schur and Cohn's recursion, which needs no root; where that is too close to call, by the roots. */
    public static boolean areInside(Poly poly) {
        for (Poly rest = poly; rest.degree() > 0; ) {
            Scalar reflection = rest.coefficient(0).over(rest.lead());
            if (!reflection.isExact() && Math.abs(Math.abs(reflection.toDouble()) - 1) < 1e-12) {
                return of(poly).stream().allMatch(root -> side(root.value()) < 0);
            } else if (side(reflection) >= 0) {
                return false;
            }
            Poly above = rest;
            rest = Poly.rising(IntStream.rangeClosed(1, above.degree())
                    .mapToObj(i -> above.coefficient(i).minus(reflection.times(above.coefficient(above.degree() - i))))
                    .toList());
        }
        return true;
    }

    public static int countOutside(Poly poly) {
        return of(poly).stream()
                .filter(root -> side(root.value()) > 0)
                .mapToInt(Root::multiplicity)
                .sum();
    }

    /** The verdict on a characteristic polynomial, for which a repeated root on the circle is unstable. */
    public static Value verdict(Poly poly) {
        if (areInside(poly)) {
            return new Value.Keyword("stable");
        }
        boolean grows = of(poly).stream().anyMatch(root -> side(root.value()) > (root.multiplicity() > 1 ? -1 : 0));
        return new Value.Keyword(grows ? "unstable" : "marginal");
    }

    /** Whether these are all the roots, each as often as it occurs. */
    public static boolean are(List<Scalar> roots, Poly poly) {
        return poly.isZero()
                ? roots.isEmpty()
                : agree(roots.stream().map(Poly::withRoot).reduce(Poly.ONE, Poly::times), poly.monic());
    }

    /** Whether two polynomials differ by no more than noise beside their largest coefficient. */
    public static boolean agree(Poly one, Poly other) {
        Scalar largest = Stream.concat(one.coefficients().stream(), other.coefficients().stream())
                .max(Comparator.comparingDouble(Roots::size))
                .orElse(Rational.ONE);
        return one.minus(other).coefficients().stream()
                .allMatch(gap -> gap.isZero() || (!gap.isExact() && size(gap.over(largest)) < NOISE));
    }

    public static double size(Scalar value) {
        return Math.hypot(value.re().toDouble(), value.im().toDouble());
    }

    /** det(zI - A), by Faddeev and LeVerrier's recursion. */
    public static Poly characteristic(Matrix a) {
        List<Scalar> falling = new ArrayList<>(List.of(Rational.ONE));
        Matrix identity = Matrix.identity(a.height());
        Matrix adjugate = identity;
        for (int i = 1; i <= a.height(); i++) {
            Matrix product = a.times(adjugate);
            Scalar trace = IntStream.range(0, a.height())
                    .mapToObj(j -> product.get(j, j))
                    .reduce(Rational.ZERO, Scalar::plus);
            falling.add(trace.times(Scalar.of(-1, i)));
            adjugate = product.plus(identity.times(falling.get(i)));
        }
        return Poly.falling(falling);
    }
}
