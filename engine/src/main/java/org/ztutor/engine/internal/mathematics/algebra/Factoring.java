package org.ztutor.engine.internal.mathematics.algebra;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ztutor.engine.InputException;

/** Factors polynomials and finds their roots: exactly as far as possible, so that multiplicities are facts. */
public final class Factoring {
    /** The variable's name while it is one symbol among others; no user can type it. */
    private static final String VARIABLE = "#";

    private Factoring() {}

    /** Into monic factors that cannot be split without a new square root or an approximation. */
    public static Factored exactly(Factored product) {
        Factored monic = product.monicFactors();
        Factored result = Factored.of(monic.gain());
        for (Factor factor : monic.factors()) {
            result = result.times(split(factor.base()).pow(factor.power()));
        }
        return result;
    }

    /**
     * Into monic linear factors and quadratics with complex roots. Factors that were known keep their order. A
     * polynomial with complex coefficients gets linear factors only.
     */
    public static Factored overReals(Factored product) {
        Factored exact = exactly(product);
        Factored result = Factored.of(exact.gain());
        for (Factor factor : exact.factors()) {
            for (Poly piece : realPieces(factor.base())) {
                result = result.times(Factored.of(piece, factor.power()));
            }
        }
        return result;
    }

    /** All roots; of a conjugate pair, the upper one comes first. */
    public static List<Root> roots(Factored product) {
        List<Root> roots = new ArrayList<>();
        for (Factor factor : overReals(product).factors()) {
            rootsOfPiece(factor.base()).forEach(root -> roots.add(new Root(root, factor.power())));
        }
        return roots;
    }

    public static List<Root> roots(Poly poly) {
        return roots(Factored.of(poly));
    }

    /** The roots of a monic linear or quadratic polynomial, the one with +sqrt first. */
    public static List<Scalar> rootsOfPiece(Poly piece) {
        if (piece.degree() == 1) {
            return List.of(piece.coefficient(0).negate());
        }
        Scalar centre = piece.coefficient(1).times(Rational.HALF).negate();
        Scalar offset = Functions.sqrt(centre.pow(2).minus(piece.coefficient(0)));
        Scalar upper = centre.plus(offset);
        Scalar lower = centre.minus(offset);
        // A root far smaller than the other is lost in the subtraction, but their product still gives it.
        Scalar product = piece.coefficient(0);
        if (!product.isZero() && (upper.isZero() || lower.isZero())) {
            return upper.isZero() ? List.of(product.over(lower), lower) : List.of(upper, product.over(upper));
        }
        return List.of(upper, lower);
    }

    private static Factored split(Poly monic) {
        Poly rest = monic.withoutOrigin();
        Factored result = Factored.of(Poly.X, monic.lowestPower());
        if (rest.degree() < 2) {
            return result.times(Factored.of(rest));
        }
        List<Factor> found = new ArrayList<>();
        if (rest.isRational() || !rest.isExact()) {
            for (Factor part : squareFree(rest)) {
                splitSquareFree(part.base()).forEach(piece -> found.add(new Factor(piece, part.power())));
            }
            found.sort(Comparator.comparing(Factor::base, Factoring::writingOrder));
        } else {
            for (Factor part : splitWithAtoms(rest)) {
                squareFree(part.base())
                        .forEach(piece -> found.add(new Factor(piece.base(), piece.power() * part.power())));
            }
        }
        return result.times(new Factored(Rational.ONE, found));
    }

    /** Low degrees first, and among linear factors the largest root first. */
    private static int writingOrder(Poly a, Poly b) {
        int order = Integer.compare(a.degree(), b.degree());
        for (int power = a.degree() - 1; order == 0 && power >= 0; power--) {
            order = Probing.usualSign(
                    a.coefficient(power).minus(b.coefficient(power)).re());
        }
        return order;
    }

    /** Yun's algorithm: factors with no repeated root, each to its multiplicity. */
    public static List<Factor> squareFree(Poly poly) {
        Poly repeated = poly.gcd(poly.derivative());
        Poly distinct = poly.monic().over(repeated);
        List<Factor> parts = new ArrayList<>();
        for (int power = 1; distinct.degree() > 0; power++) {
            Poly more = distinct.gcd(repeated);
            if (more.degree() < distinct.degree()) {
                parts.add(new Factor(distinct.over(more).monic(), power));
            }
            repeated = repeated.over(more);
            distinct = more;
        }
        return parts;
    }

    private static List<Poly> splitSquareFree(Poly poly) {
        if (poly.degree() == 1) {
            return List.of(poly);
        } else if (poly.isRational() && poly.degree() == 2) {
            List<Scalar> roots = rootsOfPiece(poly);
            return roots.get(0) instanceof Rational
                    ? roots.stream().map(Poly::withRoot).toList()
                    : List.of(poly);
        } else if (poly.isRational()) {
            return RingsBridge.factor(poly);
        }
        // A root at 1 or -1 decides stability, so it is made exact even among approximate ones.
        for (Scalar root : List.of(Rational.ONE, Rational.ONE.negate())) {
            if (poly.at(root).isZero()) {
                List<Poly> pieces = new ArrayList<>(splitSquareFree(poly.over(Poly.withRoot(root))));
                pieces.add(Poly.withRoot(root));
                return pieces;
            }
        }
        return List.of(poly);
    }

    private static List<Factor> splitWithAtoms(Poly poly) {
        Atom variable = Atom.symbol(VARIABLE);
        List<Factor> found = new ArrayList<>();
        for (RingsBridge.Power factor : RingsBridge.factor(Symbolic.top(poly.at(Symbolic.of(variable))))) {
            Poly piece = factor.base().inPowersOf(variable, Rational.ONE);
            if (piece.degree() > 0) {
                found.add(new Factor(piece.monic(), factor.exponent()));
            }
        }
        found.sort(Comparator.comparing(Factor::base, Factoring::writingOrder));
        return found;
    }

    private static List<Poly> realPieces(Poly irreducible) {
        if (irreducible.degree() == 1) {
            return List.of(irreducible);
        } else if (irreducible.degree() == 2 && hasComplexPair(irreducible)) {
            // Constants are of no use in a factor whose roots are decimals.
            boolean decimals = irreducible.coefficients().stream().anyMatch(Mixing::hasConstants)
                    && !rootsOfPiece(irreducible).get(0).isExact();
            return List.of(decimals ? irreducible.map(Scalar::approximate) : irreducible);
        } else if (irreducible.degree() == 2) {
            return rootsOfPiece(irreducible).stream().map(Poly::withRoot).toList();
        } else if (!irreducible.symbols().isEmpty()) {
            throw new InputException("a factor of degree " + irreducible.degree() + " cannot be split while it holds "
                    + String.join(" and ", irreducible.symbols())
                    + "; give a number in its place, or give the factors");
        }
        List<Poly> pieces = new ArrayList<>();
        for (Scalar root : NumericRoots.of(irreducible.map(Scalar::approximate))) {
            if (root.isReal() || !irreducible.isReal()) {
                pieces.add(Poly.withRoot(root));
            } else if (root.im().signum() > 0) {
                pieces.add(Poly.of(Rational.ONE, root.re().times(-2), root.absSquared()));
            }
        }
        pieces.sort(Factoring::writingOrder);
        return irreducible.isRational() && irreducible.degree() == 4 && pieces.size() == 2
                ? withSquareRoots(pieces.get(0), pieces.get(1), irreducible)
                : pieces;
    }

    private static boolean hasComplexPair(Poly quadratic) {
        return quadratic.isReal() && quadratic.discriminant().signumWhereNotZero() < 0;
    }

    /** The exact form of two quadratics that differ in the sign of a square root, as those of z^4 + 1 do. */
    private static List<Poly> withSquareRoots(Poly first, Poly second, Poly product) {
        Poly centre = first.plus(second).times(Rational.HALF).map(Approx::recognised);
        Poly offset = first.minus(second).times(Rational.HALF).map(c -> Functions.sqrt(Approx.recognised(c.pow(2)))
                .times(c.signum()));
        List<Poly> exact = List.of(centre.plus(offset), centre.minus(offset));
        boolean found =
                exact.get(0).isExact() && exact.get(0).times(exact.get(1)).equals(product);
        return found ? exact : List.of(first, second);
    }
}
