package org.ztutor.engine.internal.mathematics.algebra;

import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;

/** Roots, powers, exponentials and logarithms: exact or symbolic for such arguments, approximate otherwise. */
public final class Functions {
    private Functions() {}

    /**
     * A square root to work on with, as in a ± sqrt(b). It is the principal one, except that what leaves the radical may
     * change sign with the symbols: sin(wT) for its square. A radical of a sum of constants becomes a decimal.
     */
    public static Scalar sqrt(Scalar x) {
        return withoutConstantRadicals(root(x, false));
    }

    /** The principal square root, for all values of the symbols. */
    public static Scalar principalSqrt(Scalar x) {
        return root(x, true);
    }

    static Scalar modulus(Scalar x) {
        return withoutConstantRadicals(principalSqrt(x.absSquared()));
    }

    private static Scalar withoutConstantRadicals(Scalar x) {
        return x instanceof Symbolic
                        && Symbolic.top(x).atoms().stream()
                                .anyMatch(atom -> atom.kind() == Atom.Kind.RADICAL && atom.isConstant())
                ? x.approximate()
                : x;
    }

    private static Scalar root(Scalar x, boolean principal) {
        if (x instanceof Rational rational) {
            return Surd.sqrt(rational);
        } else if (x instanceof Numeric number) {
            return denest(number).orElseGet(() -> Approx.sqrt(number));
        } else if (!x.isReal()) {
            return exp(ln(x).times(Rational.HALF));
        } else if (x.knownSignWhereNotZero().orElse(1) < 0) {
            return Surd.J.times(root(x.negate(), principal));
        }
        Scalar square = rootOfSquareFactors(Symbolic.top(x)).over(rootOfSquareFactors(Symbolic.bottom(x)));
        OptionalInt sign = square.knownSignWhereNotZero();
        if (principal && sign.isEmpty()) {
            return Symbolic.raise(Atom.of(Atom.Kind.RADICAL, Rational.ZERO, x), Rational.HALF);
        }
        Scalar outside = sign.orElseGet(() -> Probing.usualSign(square)) < 0 ? square.negate() : square;
        return outside.times(radical(x.over(outside.pow(2)), Rational.HALF));
    }

    private static Scalar rootOfSquareFactors(Multinomial sum) {
        Map<Atom, Rational> halved =
                new TreeMap<>(sum.content().pow(Rational.HALF).powers());
        halved.replaceAll((atom, exponent) -> exponent.isInteger() || SignProof.isPositive(Symbolic.of(atom))
                ? exponent
                : Rational.of(exponent.floor()));
        Scalar root = Symbolic.of(Monomial.of(halved), Rational.ONE);
        if (sum.size() > 2) {
            for (RingsBridge.Power factor : RingsBridge.factor(sum)) {
                Multinomial base = factor.base().times(factor.base().content().inverse(), Rational.ONE);
                root = root.times(Symbolic.of(base).pow(factor.exponent() / 2));
            }
        }
        return root;
    }

    /** The root of a + b sqrt(d) as a sum of two plain roots, where there is one. */
    private static Optional<Scalar> denest(Numeric x) {
        if (!(x instanceof Surd surd) || surd.terms().size() > 2) {
            return Optional.empty();
        }
        Rational whole = surd.terms().getOrDefault(BigInteger.ONE, Rational.ZERO);
        if (whole.pow(2).minus(x.minus(whole).pow(2)) instanceof Rational norm
                && Surd.sqrt(norm) instanceof Rational gap) {
            Scalar first = Surd.sqrt(whole.plus(gap).times(Rational.HALF));
            Scalar second = Surd.sqrt(whole.plus(gap.negate()).times(Rational.HALF));
            Scalar root = first.plus(second).pow(2).sameAs(x) ? first.plus(second) : first.minus(second);
            int sign = root.re().isZero() ? root.im().signum() : root.re().signum();
            return Optional.of(sign < 0 ? root.negate() : root);
        }
        return Optional.empty();
    }

    /** The principal power. */
    public static Scalar power(Scalar base, Scalar exponent) {
        Scalar power = Approx.recognised(exponent);
        if (power instanceof Rational whole && whole.isInteger()) {
            return base.pow(whole.numerator().intValueExact());
        } else if (power instanceof Rational halves && halves.denominator().equals(BigInteger.TWO)) {
            return principalSqrt(base).pow(halves.numerator().intValueExact());
        } else if (base.isZero() && power.re().signum() <= 0) {
            throw new ArithmeticException("division by zero");
        } else if (base.isZero() || base.isOne()) {
            return base;
        }
        boolean positive = base.isReal() && base.knownSignWhereNotZero().orElse(1) > 0;
        if (!positive || !power.isReal() || (base instanceof Numeric && power instanceof Numeric)) {
            // Left exact, exp would turn p ln(b) back into this very power.
            Scalar product = ln(base).times(power);
            Scalar value = exp(product.isConstant() ? product.approximate() : product);
            return recognised(value.approximate(), base.isExact() && power.isExact());
        } else if (power instanceof Rational fraction) {
            return radical(base, fraction);
        }
        Scalar logarithm = ln(base);
        boolean baseIsExponential = Symbolic.top(logarithm).atoms().stream().noneMatch(a -> a.kind() == Atom.Kind.LN);
        return baseIsExponential ? exp(logarithm.times(power)) : exponential(Atom.Kind.POWER, base, power);
    }

    private static Scalar recognised(Scalar value, boolean exact) {
        return exact ? Approx.recognised(value) : value;
    }

    private static Scalar radical(Scalar base, Rational exponent) {
        Multinomial top = Symbolic.top(base);
        // Only among positive factors is the power of a product the product of the powers.
        if (top.size() == 1
                && Symbolic.bottom(base).isOne()
                && top.atoms().stream().allMatch(atom -> SignProof.isPositive(Symbolic.of(atom)))) {
            return power(top.leadCoefficient(), exponent)
                    .times(Symbolic.of(top.lead().pow(exponent), Rational.ONE));
        }
        Scalar size = top.leadCoefficient().abs();
        return power(size, exponent)
                .times(Symbolic.raise(Atom.of(Atom.Kind.RADICAL, Rational.ZERO, base.over(size)), exponent));
    }

    public static Scalar exp(Scalar x) {
        if (!x.isReal()) {
            return exp(x.re()).times(Scalar.complex(Trigonometry.cos(x.im()), Trigonometry.sin(x.im())));
        }
        return x instanceof Approx approx ? Transcendental.exp(approx) : exponential(Atom.Kind.EXP, Rational.ZERO, x);
    }

    /** A product with one atom for each term of the exponent, whose rational coefficient is that atom's power. */
    private static Scalar exponential(Atom.Kind kind, Scalar base, Scalar exponent) {
        Scalar below = Symbolic.of(Symbolic.bottom(exponent));
        Scalar result = Rational.ONE;
        for (Map.Entry<Monomial, Numeric> term : Symbolic.top(exponent).terms().entrySet()) {
            Rational multiple = term.getValue() instanceof Rational exact
                    ? exact
                    : Rational.of(term.getValue().signum());
            Scalar unit =
                    Symbolic.of(term.getKey(), term.getValue()).over(multiple).over(below);
            Optional<Scalar> logarithmOf = soleArgument(unit, Atom.Kind.LN).filter(found -> kind == Atom.Kind.EXP);
            if (logarithmOf.isPresent()) {
                result = result.times(power(logarithmOf.get(), multiple));
            } else if (kind == Atom.Kind.POWER && unit instanceof Numeric) {
                result = result.times(power(base, unit.times(multiple)));
            } else {
                result = result.times(Symbolic.raise(Atom.of(kind, unit, base), multiple));
            }
        }
        return result;
    }

    /** The x of a value that is just f(x). */
    static Optional<Scalar> soleArgument(Scalar value, Atom.Kind function) {
        return Symbolic.top(value).atoms().stream()
                .filter(atom -> atom.kind() == function && Symbolic.of(atom).equals(value))
                .map(Atom::argument)
                .findFirst();
    }

    /** The principal natural logarithm. */
    public static Scalar ln(Scalar x) {
        if (x.isZero()) {
            throw new ArithmeticException("logarithm of zero");
        } else if (!x.isReal() || x.knownSignWhereNotZero().orElse(1) < 0) {
            return Scalar.complex(ln(x.abs()), Trigonometry.angle(x));
        } else if (x.isOne()) {
            return Rational.ZERO;
        } else if (x instanceof Approx approx) {
            return Transcendental.ln(approx);
        }
        Multinomial top = Symbolic.top(x);
        if (top.size() == 1 && Symbolic.bottom(x).isOne()) {
            for (Map.Entry<Atom, Rational> power : top.lead().powers().entrySet()) {
                if (power.getKey().kind() == Atom.Kind.EXP) {
                    Scalar exponent = power.getKey().argument().times(power.getValue());
                    return exponent.plus(ln(x.over(exp(exponent))));
                }
            }
        }
        return Symbolic.of(Atom.of(Atom.Kind.LN, x));
    }

    public static Scalar log10(Scalar x) {
        return recognised(ln(x).over(ln(Rational.of(10))).approximate(), x.isExact());
    }

    /** The largest whole number not above a real constant. */
    public static Rational floor(Scalar x) {
        if (x instanceof Rational rational) {
            return Rational.of(rational.floor());
        }
        Rational below =
                Rational.of(Rational.of(((Numeric) x.approximate()).toBig().re).floor());
        return x.sameAs(below.plus(Rational.ONE)) ? below.plus(Rational.ONE) : below;
    }
}
