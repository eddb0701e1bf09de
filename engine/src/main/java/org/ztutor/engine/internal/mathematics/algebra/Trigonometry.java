package org.ztutor.engine.internal.mathematics.algebra;

import java.math.BigInteger;
import java.util.Optional;

/** Circular functions and their inverses, exact at the angles that a student knows. */
public final class Trigonometry {
    private static final int FINEST_FRACTION_OF_PI = 60;

    private Trigonometry() {}

    public static Scalar cos(Scalar x) {
        if (!x.isReal()) {
            return Functions.exp(x.times(Surd.J))
                    .plus(Functions.exp(x.times(Surd.J).negate()))
                    .times(Rational.HALF);
        } else if (x instanceof Approx approx) {
            return Transcendental.cos(approx);
        } else if (x.over(Scalar.pi()) instanceof Rational turns) {
            return cosOfPiTimes(turns);
        }
        return Functions.soleArgument(x, Atom.Kind.ACOS)
                .orElseGet(() -> Symbolic.of(Atom.of(Atom.Kind.COS, leadsNegative(x) ? x.negate() : x)));
    }

    public static Scalar sin(Scalar x) {
        if (x instanceof Approx approx && x.isReal()) {
            return Transcendental.sin(approx);
        } else if (!x.isReal() || x.over(Scalar.pi()) instanceof Rational) {
            return cos(Scalar.pi().times(Rational.HALF).minus(x));
        }
        return leadsNegative(x) ? sin(x.negate()).negate() : Symbolic.of(Atom.of(Atom.Kind.SIN, x));
    }

    public static Scalar tan(Scalar x) {
        return sin(x).over(cos(x));
    }

    private static boolean leadsNegative(Scalar x) {
        return Symbolic.top(x).leadCoefficient().signum() < 0;
    }

    private static Scalar cosOfPiTimes(Rational turns) {
        BigInteger half = turns.denominator();
        BigInteger within = turns.numerator().mod(half.shiftLeft(1));
        Rational folded = Rational.of(within.min(half.shiftLeft(1).subtract(within)), half);
        if (folded.compareTo(Rational.HALF) > 0) {
            return cosOfPiTimes(Rational.ONE.plus(folded.negate())).negate();
        }
        return switch (folded.toString()) {
            case "0" -> Rational.ONE;
            case "1/6" -> Functions.sqrt(Scalar.of(3, 4));
            case "1/4" -> Functions.sqrt(Rational.HALF);
            case "1/3" -> Rational.HALF;
            case "1/2" -> Rational.ZERO;
            case "1/12" -> Functions.sqrt(Scalar.of(3, 8)).plus(Functions.sqrt(Scalar.of(1, 8)));
            case "5/12" -> Functions.sqrt(Scalar.of(3, 8)).minus(Functions.sqrt(Scalar.of(1, 8)));
            default -> Symbolic.of(Atom.of(Atom.Kind.COS, Scalar.pi().times(folded)));
        };
    }

    public static Scalar atan(Scalar x) {
        return x.isConstant() ? angle(Scalar.complex(Rational.ONE, x)) : Symbolic.of(Atom.of(Atom.Kind.ATAN, x));
    }

    /** The angle from 0 to pi with this cosine, for all values of the symbols. */
    public static Scalar principalAcos(Scalar x) {
        return x.isConstant() ? acos(x) : Symbolic.of(Atom.of(Atom.Kind.ACOS, x));
    }

    /** An angle with this cosine: the principal one, except that cos(wT) gives wT back. */
    public static Scalar acos(Scalar x) {
        Optional<Scalar> angle = Functions.soleArgument(x, Atom.Kind.COS);
        if (!x.isConstant()) {
            return angle.orElseGet(() -> principalAcos(x));
        } else if (!x.isReal() || x.abs().compare(Rational.ONE) > 0) {
            throw new ArithmeticException("no angle has this cosine");
        }
        return angle.filter(found -> found.signum() > 0 && found.compare(Scalar.pi()) <= 0)
                .orElseGet(() -> angle(Scalar.complex(x, Functions.sqrt(Rational.ONE.minus(x.pow(2))))));
    }

    /** The angle of a complex value, in (-pi, pi]: a fraction of pi where it is one, and otherwise a decimal. */
    public static Scalar angle(Scalar x) {
        if (x.isReal()) {
            return x.signumWhereNotZero() < 0 ? Scalar.pi() : Rational.ZERO;
        } else if (!(x.approximate() instanceof Numeric)) {
            Scalar size = acos(x.re().over(x.abs()));
            // The wT that acos makes of cos(wT) is the angle only up to its sign, which the sine tells.
            Scalar height = x.im().over(x.abs());
            boolean named = Functions.soleArgument(size, Atom.Kind.ACOS).isEmpty();
            return (named ? height.over(sin(size)) : height).signumWhereNotZero() < 0 ? size.negate() : size;
        }
        Numeric number = (Numeric) x.approximate();
        double turns = number.toComplex().getArgument() / Math.PI;
        for (int parts = 2; parts <= FINEST_FRACTION_OF_PI; parts++) {
            if (Math.abs(turns * parts - Math.rint(turns * parts)) < 1e-12) {
                Scalar guess = Scalar.pi().times(Rational.of(Math.round(turns * parts), parts));
                if (number.times(Functions.exp(guess.times(Surd.J).negate()).approximate())
                        .isReal()) {
                    return guess;
                }
            }
        }
        return Transcendental.angle(number);
    }

    /** An angle in radians as degrees. */
    public static Scalar degrees(Scalar radians) {
        Scalar degrees = radians.times(180).over(Scalar.pi());
        return degrees.isConstant() ? degrees.approximate() : degrees;
    }
}
