package org.ztutor.engine.internal.course.loops;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.internal.checking.Ratio;
import org.ztutor.engine.internal.checking.Roots;
import org.ztutor.engine.internal.mathematics.algebra.Approx;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Numeric;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.algebra.Surd;

/**
 * A given function of z on the upper unit circle. It is held in w = (z - 1)/(z + 1), in lowest terms, so that every point
 * where it is real or of size 1 is a root of a polynomial.
 */
public final class CircleCheck {
    private static final double CANCELLED = 1e-55;

    /** A curve that is drawn in doubles may be read this far, in relative angle, beside where it is marked. */
    private static final double BESIDE = 1e-11;

    private final Poly top;
    private final Poly bottom;

    /** A point z, at w = jν, where the function has a finite value. */
    public record Spot(double nu, Scalar z, Scalar value) {
        public double angle() {
            return 2 * StrictMath.atan(nu);
        }

        public boolean isNegative() {
            return value.re().signum() < 0;
        }

        /** The factor that takes a real value to -1. */
        public Scalar gain() {
            return value.re().inverse().negate();
        }
    }

    public CircleCheck(Ratio inZ) {
        Ratio mapped = inZ.at(new Ratio(Poly.ONE.plus(Poly.X), Poly.ONE.minus(Poly.X)));
        Poly above = cleaned(mapped.top());
        Poly below = cleaned(mapped.bottom());
        int power = above.lowestPower() - below.lowestPower();
        Ratio rest = new Ratio(above.withoutOrigin(), below.withoutOrigin()).reduced();
        top = rest.top().shift(Math.max(0, power));
        bottom = rest.bottom().shift(Math.max(0, -power));
    }

    /** Without the rounding errors that would hide a root at z = 1 or z = -1. */
    private static Poly cleaned(Poly poly) {
        Scalar total = poly.coefficients().stream().map(Scalar::abs).reduce(Rational.ZERO, Scalar::plus);
        return poly.map(c -> !c.isExact() && Roots.size(c.over(total)) < CANCELLED ? Rational.ZERO : c);
    }

    Ratio inW() {
        return new Ratio(top, bottom);
    }

    private static Poly mirrored(Poly poly) {
        return poly.compose(Poly.X.negate());
    }

    /** The even or the odd terms, as a polynomial in w². */
    private static Poly terms(Poly poly, int parity) {
        return Poly.rising(IntStream.rangeClosed(0, poly.degree())
                .filter(power -> power % 2 == parity)
                .mapToObj(poly::coefficient)
                .toList());
    }

    private static Poly sizeSquared(Poly poly) {
        return terms(poly.times(mirrored(poly)), 0);
    }

    /** Where the value is real, by rising angle; if it always is, at z = ±1 and where it turns back. */
    public List<Spot> real() {
        Poly imaginary = terms(top.times(mirrored(bottom)), 1);
        return atEndsAnd(imaginary.isZero() ? turning() : imaginary);
    }

    /** Where the size is 1; if it always is, at z = ±1 and where the real part turns back. */
    public List<Spot> ofUnitSize() {
        Poly excess = sizeSquared(top).minus(sizeSquared(bottom));
        return excess.isZero()
                ? atEndsAnd(turning())
                : Stream.of(
                                end(1).filter(spot -> excess.lowestPower() > 0).stream(),
                                onAxis(excess).map(this::at),
                                end(-1).filter(spot -> spot.value().absSquared().isOne()).stream())
                        .flatMap(spots -> spots)
                        .toList();
    }

    private Poly turning() {
        Poly real = terms(top.times(mirrored(bottom)), 0);
        Poly size = sizeSquared(bottom);
        return real.derivative().times(size).minus(real.times(size.derivative()));
    }

    private List<Spot> atEndsAnd(Poly inSquare) {
        return Stream.of(
                        end(1).stream(),
                        onAxis(inSquare).filter(w -> !vanishes(bottom, w)).map(this::at),
                        end(-1).stream())
                .flatMap(spots -> spots)
                .toList();
    }

    private Optional<Spot> end(int z) {
        int power = z > 0 ? 0 : Math.max(top.degree(), bottom.degree());
        return Optional.of(bottom.coefficient(power))
                .filter(below -> !below.isZero())
                .map(below -> new Spot(
                        z > 0 ? 0 : Double.POSITIVE_INFINITY,
                        Scalar.of(z),
                        top.coefficient(power).over(below)));
    }

    /** The roots w = jν with ν > 0 of a polynomial in w². */
    private static Stream<Scalar> onAxis(Poly inSquare) {
        return Roots.of(inSquare).stream()
                .map(Root::value)
                .filter(NearnessCheck::isReal)
                .map(Scalar::re)
                .filter(square -> square.signum() < 0)
                .sorted((a, b) -> b.compare(a))
                .map(square -> Functions.sqrt(Approx.of(((Numeric) square).toBig())));
    }

    private Spot at(Scalar w) {
        return new Spot(
                w.im().toDouble(),
                Rational.ONE.plus(w).over(Rational.ONE.minus(w)),
                vanishes(top, w) ? Rational.ZERO : inW().at(w));
    }

    private static boolean vanishes(Poly poly, Scalar w) {
        return Roots.size(poly.at(w).over(poly.map(Scalar::abs).at(w.im()))) < NearnessCheck.NOISE;
    }

    boolean hasDecibels(double angle, double drawn) {
        return isOnCurve(angle, drawn, value -> 20 * StrictMath.log10(Roots.size(value)), Double.POSITIVE_INFINITY);
    }

    boolean hasPhase(double angle, double drawn) {
        return isOnCurve(angle, drawn, NearnessCheck::degrees, 360);
    }

    /** Beside a pole or zero the curve is too steep for doubles, and a mark may be off by as much as it changes there. */
    private boolean isOnCurve(double angle, double drawn, ToDoubleFunction<Scalar> height, double turn) {
        DoubleUnaryOperator curve = at -> {
            Scalar w = NearnessCheck.number(StrictMath.tan(at / 2)).times(Surd.J);
            return bottom.at(w).isZero() ? Double.NaN : height.applyAsDouble(inW().at(w));
        };
        double here = curve.applyAsDouble(angle);
        double change = Math.abs(Math.IEEEremainder(curve.applyAsDouble(angle * (1 - BESIDE)) - here, turn));
        return !(change < 1) || Math.abs(Math.IEEEremainder(drawn - here, turn)) <= 1e-6 + change;
    }

    /** The gain margin as a ratio: of several, the nearest to 1. Empty where the phase never reaches -180°. */
    public Optional<Scalar> gainMargin() {
        return phaseCrossovers().stream()
                .map(Spot::gain)
                .min(Comparator.comparingDouble(
                        gain -> Math.abs(Functions.log10(gain).approximate().toDouble())));
    }

    /** The phase margin in degrees: of several, the nearest to 0. Empty where the size is never 1. */
    public Optional<Double> phaseMargin() {
        return ofUnitSize().stream()
                .map(spot -> NearnessCheck.degrees(spot.value().negate()))
                .min(Comparator.comparingDouble(Math::abs));
    }

    /** A curve that runs along the real axis may pass through -1 without turning there. */
    List<Spot> phaseCrossovers() {
        return Stream.concat(real().stream(), ofUnitSize().stream().filter(spot -> spot.value()
                        .isReal()))
                .filter(Spot::isNegative)
                .toList();
    }
}
