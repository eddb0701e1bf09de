package org.ztutor.engine.internal.course.loops;

import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.term;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.course.stability.Intervals;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.algebra.Surd;

/**
 * A loop's values round the unit circle. With z = (scale + w)/(scale - w) and w = jν, its real part, its imaginary part
 * over ν and its squared size are rational in ν², so every crossing is a root of a polynomial and none can be missed.
 */
public final class CircleResponse {
    /** The working squares and multiplies the coefficients, so whole numbers are handy only while they are this small. */
    private static final int LARGEST_WHOLE_NUMBER = 30;

    private final RationalFunction inZ;
    private final RationalFunction inW;
    private final Scalar scale;
    private final boolean timed;
    private final boolean whole;
    private final OnAxis top;
    private final OnAxis bottom;
    private final RationalFunction real;
    private final RationalFunction imaginary;

    /** A polynomial at w = jν, as even(ν²) + jν odd(ν²). */
    record OnAxis(Poly even, Poly odd) {
        static OnAxis of(Poly poly) {
            List<Scalar> even = new ArrayList<>();
            List<Scalar> odd = new ArrayList<>();
            for (int power = 0; power <= poly.degree(); power++) {
                (power % 2 == 0 ? even : odd).add(poly.coefficient(power).times(power % 4 < 2 ? 1 : -1));
            }
            return new OnAxis(Poly.rising(even), Poly.rising(odd));
        }

        OnAxis timesConjugateOf(OnAxis other) {
            return new OnAxis(
                    even.times(other.even).plus(odd.times(other.odd).shift(1)),
                    odd.times(other.even).minus(even.times(other.odd)));
        }

        Poly sizeSquared() {
            return timesConjugateOf(this).even;
        }

        Scalar at(CirclePoint point) {
            return WrittenValues.value(
                    Scalar.complex(even.at(point.finiteSquare()), point.nu().times(odd.at(point.finiteSquare()))));
        }

        /** The squares of the real and the imaginary part, added but not multiplied out. */
        Expr squares() {
            return sum(Stream.of(inNu(even), inNu(odd).shift(1))
                    .filter(part -> !part.isZero())
                    .map(part ->
                            power(part.times(Scalar.of(part.lead().signum())).toExpr(CirclePoint.NU), 2))
                    .toList());
        }

        Expr toExpr() {
            List<Expr> terms = new ArrayList<>(inNu(even).terms(CirclePoint.NU, 0));
            if (!odd.isZero()) {
                terms.add(term(Expr.Constant.J, inNu(odd).shift(1).toExpr(CirclePoint.NU)));
            }
            return sum(terms);
        }
    }

    /** With z = (1 + w)/(1 - w). The function is proper, in lowest terms, and has numeric coefficients. */
    public static CircleResponse of(RationalFunction inZ) {
        return new CircleResponse(inZ, Rational.ONE, false);
    }

    /** With the scale 2/T, which makes ν close to the real frequency while both are low. */
    public static CircleResponse timed(RationalFunction inZ, Scalar period) {
        return new CircleResponse(inZ, period.inverse().times(2), true);
    }

    private CircleResponse(RationalFunction inZ, Scalar scale, boolean timed) {
        this.timed = timed;
        this.inZ = inZ;
        this.scale = scale;
        RationalFunction mapped = inZ.compose(Poly.of(Rational.ONE, scale), Poly.of(Scalar.of(-1), scale))
                .monic();
        inW = new RationalFunction(mapped.numerator().monicFactors(), mapped.denominator());
        whole = suitsWholeNumbers(inW.top(), inW.bottom());
        RationalFunction written = handy(inW.top(), inW.bottom());
        top = OnAxis.of(written.top());
        bottom = OnAxis.of(written.bottom());
        OnAxis product = top.timesConjugateOf(bottom);
        real = overSize(product.even());
        imaginary = overSize(product.odd());
    }

    private RationalFunction overSize(Poly above) {
        RationalFunction reduced =
                RationalFunction.of(above, bottom.sizeSquared()).lowestTerms();
        return handy(reduced.top(), reduced.bottom());
    }

    private boolean suitsWholeNumbers(Poly above, Poly below) {
        if (!above.isRational() || !below.isRational()) {
            return false;
        }
        Scalar unit = commonUnit(above, below);
        boolean shortDecimals = coefficients(above, below)
                .allMatch(c -> c.over(below.lead()).times(10_000) instanceof Rational scaled && scaled.isInteger());
        return !(timed && shortDecimals)
                && coefficients(above, below)
                        .allMatch(c -> Math.abs(c.over(unit).toDouble()) <= LARGEST_WHOLE_NUMBER);
    }

    private static Stream<Scalar> coefficients(Poly above, Poly below) {
        return Stream.concat(above.coefficients().stream(), below.coefficients().stream());
    }

    private static Scalar commonUnit(Poly above, Poly below) {
        return coefficients(above, below)
                .map(Rational.class::cast)
                .reduce(Rational.ZERO, Rational::gcd)
                .abs()
                .times(below.lead().signum());
    }

    /** A ratio as it is easiest to carry by hand: in whole numbers if those of W are small, or over a monic denominator. */
    RationalFunction handy(Poly above, Poly below) {
        Scalar unit = whole ? commonUnit(above, below) : below.lead();
        return RationalFunction.of(above.times(unit.inverse()), below.times(unit.inverse()));
    }

    /** Otherwise the working is best in decimals. */
    boolean isInWholeNumbers() {
        return whole;
    }

    /** A polynomial in ν² as one in ν. */
    static Poly inNu(Poly inSquare) {
        return inSquare.compose(Poly.monomial(Rational.ONE, 2));
    }

    public RationalFunction inZ() {
        return inZ;
    }

    public RationalFunction inW() {
        return inW;
    }

    boolean isTimed() {
        return timed;
    }

    public Scalar scale() {
        return scale;
    }

    OnAxis top() {
        return top;
    }

    OnAxis bottom() {
        return bottom;
    }

    /** The real part, as a function of ν². */
    RationalFunction real() {
        return real;
    }

    /** The imaginary part over ν, as a function of ν². */
    RationalFunction imaginary() {
        return imaginary;
    }

    /** The squared size, as a function of ν². A delay, which has size 1, cancels out of it. */
    RationalFunction sizeSquared() {
        return overSize(top.sizeSquared());
    }

    /** The polynomial in ν² that is zero where the size is 1, and positive where it is more. */
    Poly excess() {
        RationalFunction squared = sizeSquared();
        return squared.top().minus(squared.bottom());
    }

    boolean isAlwaysReal() {
        return imaginary.isZero();
    }

    /** The value; empty at a pole. */
    public Optional<Crossing> at(CirclePoint point) {
        if (!point.isBetween()) {
            Scalar z = point.z();
            return inZ.denominator().at(z).isZero() ? Optional.empty() : Optional.of(new Crossing(point, inZ.at(z)));
        }
        Scalar square = point.finiteSquare();
        if (bottom.at(point).isZero()) {
            return Optional.empty();
        }
        return Optional.of(new Crossing(
                point,
                WrittenValues.value(Scalar.complex(real.at(square), point.nu().times(imaginary.at(square))))));
    }

    /** The values at z = 1, at these values of ν² and at z = -1, poles left out. */
    List<Crossing> atEndsAnd(List<Scalar> squares) {
        List<CirclePoint> points = new ArrayList<>(List.of(new CirclePoint(Rational.ZERO, scale)));
        squares.forEach(square -> points.add(new CirclePoint(square, scale)));
        points.add(new CirclePoint(null, scale));
        return points.stream().flatMap(point -> at(point).stream()).toList();
    }

    /** The values of ν² at which the real part turns back. They stand in for crossings that fill a whole stretch. */
    List<Scalar> turningPoints() {
        return positiveRoots(real.derivative().top());
    }

    static List<Scalar> positiveRoots(Poly poly) {
        return poly.degree() < 1
                ? List.of()
                : Intervals.realRoots(Factored.of(poly)).stream()
                        .filter(root -> root.signum() > 0)
                        .map(WrittenValues::value)
                        .toList();
    }

    /** Every point where the value is real, by rising frequency; if it always is, the points where it turns back. */
    List<Crossing> realPoints() {
        return atEndsAnd(isAlwaysReal() ? turningPoints() : positiveRoots(imaginary.top()));
    }

    /** The values of ν² at which a curve that lies in the real axis runs through -1. */
    List<Scalar> alongMinusOne() {
        return isAlwaysReal() ? positiveRoots(real.plus(RationalFunction.ONE).top()) : List.of();
    }

    /** Where the value is real and negative, by rising frequency. */
    public List<Crossing> phaseCrossovers() {
        Stream<Crossing> throughMinusOne =
                atEndsAnd(alongMinusOne()).stream().filter(point -> point.at().isBetween());
        return Stream.concat(realPoints().stream().filter(Crossing::isNegative), throughMinusOne)
                .sorted((a, b) -> a.at().compare(b.at()))
                .toList();
    }

    /** Where the size is 1, by rising frequency; if it always is, the candidates for the worst point. */
    public List<Crossing> gainCrossovers() {
        return excess().isZero() ? atEndsAnd(turningPoints()) : ofSize(Rational.ONE);
    }

    /** Where the size has this value, by rising frequency. */
    public List<Crossing> ofSize(Scalar size) {
        RationalFunction squared = sizeSquared();
        return atEndsAnd(positiveRoots(squared.top().minus(squared.bottom().times(size.pow(2))))).stream()
                .filter(crossing -> crossing.at().isBetween()
                        || crossing.value().absSquared().sameAs(size.pow(2)))
                .toList();
    }

    /** Where, between z = 1 and z = -1, the value lies in this direction, by rising frequency. */
    public List<Crossing> ofPhase(Scalar degrees) {
        Scalar back = Functions.exp(degrees.negate()
                        .times(Scalar.of(1, 180))
                        .times(Scalar.pi())
                        .times(Surd.J))
                .approximate();
        OnAxis product = top.timesConjugateOf(bottom);
        Poly across = inNu(product.even())
                .times(back.im())
                .plus(inNu(product.odd()).shift(1).times(back.re()));
        return positiveRoots(across).stream()
                .flatMap(nu -> at(nu).stream())
                .filter(point -> point.value().times(back).re().signum() > 0)
                .toList();
    }

    /** The value at w = jν; empty at a pole. */
    public Optional<Crossing> at(Scalar nu) {
        return at(new CirclePoint(nu.pow(2), scale));
    }

    /** Whether the size is below 1 all round the circle, given that it is nowhere 1. */
    public boolean staysBelowOne() {
        return excess().lead().signum() < 0;
    }
}
