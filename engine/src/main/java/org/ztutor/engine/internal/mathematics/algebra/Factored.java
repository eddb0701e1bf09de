package org.ztutor.engine.internal.mathematics.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;

/** A polynomial kept as the product that it is known to be. Its factors need not be monic or irreducible. */
public record Factored(Scalar gain, List<Factor> factors) {
    public static final Factored ONE = of(Rational.ONE);

    public Factored {
        factors = gain.isZero() ? List.of() : List.copyOf(factors);
        if (holds(gain, factors, Mixing::hasDecimals) && holds(gain, factors, Mixing::hasConstants)) {
            gain = Mixing.inDecimals(gain);
            factors = factors.stream()
                    .map(factor -> new Factor(factor.base().map(Mixing::inDecimals), factor.power()))
                    .toList();
        }
    }

    boolean holds(Predicate<Scalar> test) {
        return holds(gain, factors, test);
    }

    private static boolean holds(Scalar gain, List<Factor> factors, Predicate<Scalar> test) {
        for (Factor factor : factors) {
            for (Scalar coefficient : factor.base().coefficients()) {
                if (test.test(coefficient)) {
                    return true;
                }
            }
        }
        return test.test(gain);
    }

    public static Factored of(Scalar constant) {
        return new Factored(constant, List.of());
    }

    public static Factored of(Poly poly) {
        return of(poly, 1);
    }

    public static Factored of(Poly poly, int power) {
        if (poly.lowestPower() >= poly.degree() || power == 0) {
            int degree = Math.max(0, poly.degree()) * power;
            return new Factored(poly.lead().pow(power), degree == 0 ? List.of() : List.of(new Factor(Poly.X, degree)));
        }
        return new Factored(Rational.ONE, List.of(new Factor(poly, power)));
    }

    public boolean isZero() {
        return gain.isZero();
    }

    /** The degree; -1 for zero. */
    public int degree() {
        return isZero()
                ? -1
                : factors.stream().mapToInt(f -> f.base().degree() * f.power()).sum();
    }

    public Poly expand() {
        Poly product = Poly.of(gain);
        for (Factor factor : factors) {
            product = product.times(factor.expand());
        }
        return product;
    }

    public Scalar at(Scalar x) {
        Scalar product = gain;
        for (Factor factor : factors) {
            product = product.times(factor.base().at(x).pow(factor.power()));
        }
        return product;
    }

    public Factored times(Scalar constant) {
        return new Factored(gain.times(constant), factors);
    }

    /** The product, with like factors gathered into powers and a power of x in front. */
    public Factored times(Factored other) {
        List<Factor> merged = new ArrayList<>(factors);
        for (Factor factor : other.factors) {
            int at = 0;
            while (at < merged.size() && !merged.get(at).base().sameAs(factor.base())) {
                at++;
            }
            if (at < merged.size()) {
                merged.set(at, new Factor(merged.get(at).base(), merged.get(at).power() + factor.power()));
            } else {
                merged.add(factor.base().equals(Poly.X) ? 0 : at, factor);
            }
        }
        return new Factored(gain.times(other.gain), merged);
    }

    public Factored pow(int exponent) {
        return exponent == 0
                ? ONE
                : new Factored(
                        gain.pow(exponent),
                        factors.stream()
                                .map(f -> new Factor(f.base(), f.power() * exponent))
                                .toList());
    }

    /** The same polynomial with monic factors, so that the gain is its leading coefficient. */
    public Factored monicFactors() {
        Factored result = of(gain);
        for (Factor factor : factors) {
            result = result.times(of(factor.base().monic(), factor.power()))
                    .times(factor.base().lead().pow(factor.power()));
        }
        return result;
    }

    /** The quotient by a polynomial that divides this one; the other factors stay as they are. */
    public Factored over(Poly divisor) {
        Poly left = divisor.monic();
        Factored result = of(gain.over(divisor.lead()));
        for (Factor factor : factors) {
            for (int i = 0; i < factor.power(); i++) {
                Poly shared = left.degree() > 0 ? factor.base().gcd(left) : Poly.ONE;
                left = left.over(shared);
                result = result.times(of(shared.degree() > 0 ? factor.base().over(shared) : factor.base()));
            }
        }
        return result;
    }

    /** A factor at a time: multiplied out, factors of very different sizes can no longer be told apart. */
    public Factored over(Factored divisor) {
        Factored result = times(divisor.gain.inverse());
        for (Factor factor : divisor.factors) {
            for (int i = 0; i < factor.power(); i++) {
                result = result.over(factor.base());
            }
        }
        return result;
    }

    /** The monic factors shared with another product, each as often as it divides both. */
    public Factored gcd(Factored other) {
        Factored common = ONE;
        Factored rest = other;
        for (Factor factor : factors) {
            for (int i = 0; i < factor.power(); i++) {
                Poly shared = rest.sharedWith(factor.base());
                if (shared.degree() < 1) {
                    break;
                }
                common = common.times(of(shared));
                rest = rest.over(shared);
            }
        }
        return common;
    }

    private Poly sharedWith(Poly poly) {
        Poly left = poly;
        Poly shared = Poly.ONE;
        for (Factor factor : factors) {
            for (int i = 0; i < factor.power() && left.degree() > 0; i++) {
                Poly part = factor.base().gcd(left);
                if (part.degree() < 1) {
                    break;
                }
                shared = shared.times(part);
                left = left.over(part);
            }
        }
        return shared;
    }

    /** With every coefficient changed, as when decimals or a value of T are put in. */
    public Factored map(UnaryOperator<Scalar> change) {
        Factored result = of(change.apply(gain));
        for (Factor factor : factors) {
            result = result.times(of(factor.base().map(change), factor.power()));
        }
        return result;
    }

    public Expr toExpr(Expr variable) {
        return Poly.scaled(
                gain.toExpr(),
                Exprs.term(
                        factors.stream().map(factor -> factor.toExpr(variable)).toList()));
    }
}
