package org.ztutor.engine.internal.course.design.performance;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.ztutor.engine.internal.mathematics.algebra.Approx;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Factoring;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;

/**
 * The samples of a stable system's response to a unit step, for as long as anything happens in them.
 *
 * @param last the final value
 */
public record StepResponse(List<Scalar> samples, Scalar last) {
    public static final RationalFunction UNIT_STEP = RationalFunction.of(Poly.X, Poly.withRoot(Rational.ONE));

    static final int MOST_SAMPLES = 12_000;
    private static final double GONE = 1e-8;
    private static final double FAINT = 1e-4;

    /** Empty if the system is not stable, settles at 0, or is too slow to be followed to its end. */
    static Optional<StepResponse> of(RationalFunction system) {
        RationalFunction reduced = system.map(Scalar::approximate).lowestTerms();
        double slowest = slowest(reduced.denominator());
        if (slowest >= 1 || reduced.at(Rational.ONE).isZero() || samplesUntil(FAINT, slowest) > MOST_SAMPLES) {
            return Optional.empty();
        }
        int count = (int) Math.min(MOST_SAMPLES, samplesUntil(GONE, slowest))
                + reduced.denominator().degree()
                + 2;
        return Optional.of(new StepResponse(samples(reduced.times(UNIT_STEP), count), reduced.at(Rational.ONE)));
    }

    /** In decimals, since exact fractions would grow by some digits with every sample. */
    static List<Scalar> samples(RationalFunction transform, int count) {
        return transform.expanded().map(Approx::inDecimals).samples(count);
    }

    static double slowest(Factored polynomial) {
        return Factoring.roots(polynomial).stream()
                .mapToDouble(root -> Math.sqrt(root.value().absSquared().toDouble()))
                .max()
                .orElse(0);
    }

    static double samplesUntil(double share, double radius) {
        return StrictMath.log(share) / StrictMath.log(radius);
    }

    /** A short decimal is given back its exactness. */
    Scalar sample(int k) {
        return samples.get(k) instanceof Approx decimal
                ? decimal.recognise().map(Scalar.class::cast).orElse(decimal)
                : samples.get(k);
    }

    /** The first sample that goes furthest past the final value, if any passes it. */
    OptionalInt peak() {
        int peak = 0;
        for (int k = 1; k < samples.size(); k++) {
            peak = beyond(k, samples.get(peak)) > 0 ? k : peak;
        }
        return beyond(peak, last) > 0 ? OptionalInt.of(peak) : OptionalInt.empty();
    }

    /** In per cent. */
    Scalar overshoot() {
        OptionalInt peak = peak();
        return peak.isEmpty()
                ? Rational.ZERO
                : sample(peak.getAsInt()).minus(last).over(last).times(100);
    }

    /** The first sample that has come this many per cent of the way. */
    int reaching(int percent) {
        Scalar level = last.times(Scalar.of(percent, 100));
        return IntStream.range(0, samples.size())
                .filter(k -> beyond(k, level) >= 0)
                .findFirst()
                .orElse(samples.size());
    }

    /** The first sample from which all stay within so many per cent of the final value. */
    int settling(Scalar band) {
        Scalar width = last.abs().times(band).over(Scalar.of(100));
        int first = samples.size();
        while (first > 0 && samples.get(first - 1).minus(last).abs().compare(width) <= 0) {
            first--;
        }
        return first;
    }

    private int beyond(int k, Scalar level) {
        return samples.get(k).compare(level) * last.signum();
    }
}
