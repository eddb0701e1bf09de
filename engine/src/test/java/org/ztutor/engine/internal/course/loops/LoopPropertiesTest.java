package org.ztutor.engine.internal.course.loops;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.complex.Complex;
import org.ztutor.engine.Solved;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.step.Value;

/** Random loops, with poles and zeros on the circle among them, against plain arithmetic in doubles. */
class LoopPropertiesTest {
    private static final int GRID = 2000;

    /** A gain and factors z² + bz + c or z + c, each as its coefficients. */
    record Sample(double gain, List<List<Double>> above, List<List<Double>> below) {
        String text() {
            return gain + written(above) + "/(1" + written(below) + ")";
        }

        private static String written(List<List<Double>> factors) {
            return factors.stream()
                    .map(f ->
                            f.size() == 1 ? "*(z+(" + f.get(0) + "))" : "*(z^2+(" + f.get(0) + ")*z+" + f.get(1) + ")")
                    .collect(Collectors.joining());
        }

        static Complex product(List<List<Double>> factors, Complex z) {
            return factors.stream()
                    .map(f -> f.size() == 1
                            ? z.add(f.get(0))
                            : z.add(f.get(0)).multiply(z).add(f.get(1)))
                    .reduce(Complex.ONE, Complex::multiply);
        }

        Complex at(Complex z) {
            return product(above, z).multiply(gain).divide(product(below, z));
        }

        Complex onCircle(double angle) {
            return at(new Complex(Math.cos(angle), Math.sin(angle)));
        }

        static int degree(List<List<Double>> factors) {
            return factors.stream().mapToInt(List::size).sum();
        }
    }

    @Provide
    Arbitrary<Sample> loops() {
        Arbitrary<List<Double>> linear = Arbitraries.of(
                        -2.0, -1.2, -1.0, -1.0, -0.9, -0.5, -0.2, 0.0, 0.4, 0.7, 1.0, 1.5)
                .map(List::of);
        Arbitrary<List<Double>> quadratic = Combinators.combine(
                        Arbitraries.of(-1.2, -1.0, 0.0, 0.6), Arbitraries.of(0.5, 0.9, 1.0, 1.3))
                .as(List::of);
        Arbitrary<List<Double>> factor = Arbitraries.oneOf(linear, linear, linear, quadratic);
        return Combinators.combine(
                        Arbitraries.of(-3.0, -0.3, 0.05, 0.2, 0.5, 0.9, 2.0, 7.0),
                        factor.list().ofMaxSize(2),
                        factor.list().ofMinSize(1).ofMaxSize(3))
                .as(Sample::new)
                .filter(loop -> Sample.degree(loop.above()) <= Sample.degree(loop.below())
                        && Collections.disjoint(loop.above(), loop.below()));
    }

    @Property(tries = 80, seed = "1")
    void theDrawnCurveGoesRoundAsOftenAsWasCounted(@ForAll("loops") Sample loop) {
        Solved solved = Solved.of("nyquist", "L=" + loop.text());
        Assume.that(!solved.text("N").equals("none"));
        double turned = 0;
        for (Plot.Curve curve : Solved.marks(solved.plots("nyquist-plot").get(0), Plot.Curve.class)) {
            for (int i = 1; i < curve.points().size(); i++) {
                turned += complex(curve.points().get(i))
                        .add(1)
                        .divide(complex(curve.points().get(i - 1)).add(1))
                        .getArgument();
            }
        }
        assertEquals(solved.number("N"), -turned / (2 * Math.PI), 0.05);
    }

    private static Complex complex(Point point) {
        return new Complex(point.x(), point.y());
    }

    @Property(tries = 60, seed = "2")
    void noCrossoverIsNearerThanTheMargins(@ForAll("loops") Sample loop) {
        Solved solved = Solved.of("margins", "T=0.5; L=" + loop.text());
        double gain = solved.number("gain-margin");
        double phase = solved.number("phase-margin");
        if (Double.isFinite(gain)) {
            assertEquals(
                    0,
                    loop.onCircle(solved.number("phase-crossover") / 2)
                            .multiply(gain)
                            .add(1)
                            .abs(),
                    1e-8);
            Plot.Gap gap = Solved.marks(solved.plots("bode-plot").get(0), Plot.Gap.class)
                    .get(0);
            assertEquals(
                    20
                            * Math.log10(loop.onCircle(2 * Math.atan(gap.from().x() / 4))
                                    .abs()),
                    gap.from().y(),
                    0.1);
        }
        if (Double.isFinite(phase)) {
            Complex expected = new Complex(0, Math.toRadians(phase - 180)).exp();
            assertEquals(
                    0,
                    loop.onCircle(solved.number("gain-crossover") / 2)
                            .subtract(expected)
                            .abs(),
                    1e-8);
        }
        for (int i = 0; i < GRID; i++) {
            Complex a = loop.onCircle(Math.PI * (i - 0.37) / (GRID - 1));
            Complex b = loop.onCircle(Math.PI * (i + 0.63) / (GRID - 1));
            boolean smooth = a.subtract(b).abs() < 0.05 * a.abs() && a.abs() > 1e-3 && a.abs() < 1e3;
            if (smooth && a.getImaginary() * b.getImaginary() < -1e-20 && a.getReal() < 0) {
                assertTrue(Math.abs(Math.log(gain)) < Math.abs(Math.log(a.abs())) + 0.06);
            }
            if (smooth && (a.abs() - 1) * (b.abs() - 1) < -1e-20) {
                assertTrue(Math.abs(phase) < Math.abs(Math.toDegrees(a.negate().getArgument())) + 3);
            }
        }
    }

    @Property(tries = 50, seed = "3")
    void theDrawnBranchesAreTheLocusAndPassThroughTheMarks(@ForAll("loops") Sample loop) {
        Plot plot =
                Solved.of("root-locus", "L=" + loop.text()).plots("root-locus").get(0);
        List<Complex> points = Solved.marks(plot, Plot.Curve.class).stream()
                .filter(Plot.Curve::directed)
                .flatMap(curve -> curve.points().stream())
                .map(LoopPropertiesTest::complex)
                .filter(z -> !z.isNaN())
                .toList();
        for (Complex z : points) {
            if (Sample.product(loop.below(), z).abs() > 1e-3
                    && Sample.product(loop.above(), z).abs() > 1e-3) {
                assertEquals(0, loop.at(z).negate().getArgument(), 1e-2);
            }
        }
        double span = Objects.requireNonNull(plot.x().range()).high()
                - plot.x().range().low();
        for (Plot.Marker marker : Solved.marks(plot, Plot.Marker.class)) {
            assertTrue(
                    points.stream()
                            .anyMatch(z -> z.subtract(complex(marker.at())).abs() < span / 100),
                    marker.toString());
        }
    }

    @Property(tries = 40, seed = "4")
    void theLocusAndJuryAgreeOnTheStableGains(@ForAll("loops") Sample loop) {
        Assume.that(Sample.degree(loop.below()) <= 4);
        List<Double> byJury = ends(Solved.of("gain-range", "L=" + loop.text()));
        List<Double> byLocus = ends(Solved.of("root-locus", "L=" + loop.text()));
        assertEquals(byJury.size(), byLocus.size());
        for (int i = 0; i < byJury.size(); i++) {
            assertEquals(byJury.get(i), byLocus.get(i), 1e-9);
        }
    }

    private static List<Double> ends(Solved solved) {
        List<Double> ends = new ArrayList<>();
        for (Value.Interval interval : ((Value.Range) solved.value("range")).intervals()) {
            double high = Solved.number(new Value.Formula(interval.high()));
            if (high > 0) {
                ends.add(
                        interval.low() instanceof Expr.Negation ? 0 : Solved.number(new Value.Formula(interval.low())));
                ends.add(high);
            }
        }
        return ends;
    }

    @Property(tries = 40, seed = "5")
    void theMarkedPointIsTheFrequencyResponse(
            @ForAll("loops") Sample system, @ForAll @IntRange(min = 1, max = 31) int tenths) {
        Solved solved = Solved.of("frequency-response", "T=0.1; frequency=" + tenths + "; G=" + system.text());
        Complex expected = system.onCircle(tenths / 10.0);
        assertEquals(expected.abs(), solved.number("magnitude"), 1e-9 * expected.abs());
        assertEquals(0, Math.IEEEremainder(Math.toDegrees(expected.getArgument()) - solved.number("phase"), 360), 1e-7);
        List<Plot> plots = solved.plots("frequency-curves");
        assertEquals(
                expected.abs(),
                Solved.marks(plots.get(0), Plot.Marker.class).get(0).at().y(),
                1e-9 * expected.abs());
        assertEquals(
                solved.number("phase"),
                Solved.marks(plots.get(1), Plot.Marker.class).get(0).at().y(),
                1e-6);
    }
}
