package org.ztutor.engine.internal.mathematics.algebra;

import ch.obermuhlner.math.big.BigComplex;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.solvers.LaguerreSolver;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.ztutor.engine.InputException;

/** The roots of a square-free polynomial to working precision: Laguerre's guesses, polished by Aberth's method. */
public final class NumericRoots {
    private static final MathContext PRECISION = new MathContext(Approx.PRECISION.getPrecision() + 30);

    /** Enough for what only corrects a step, or compares sizes. */
    private static final MathContext ROUGH = new MathContext(24);

    private static final int MOST_GUESS_EVALUATIONS = 2_000;
    private static final int MOST_SWEEPS = 600;

    /** A step this small, relative to the root, leaves an error of about its square or less. */
    private static final BigDecimal SETTLED_SQUARED = BigDecimal.ONE.movePointLeft(110);

    private NumericRoots() {}

    public static List<Scalar> of(Poly poly) {
        List<BigComplex> coefficients =
                poly.coefficients().stream().map(c -> ((Numeric) c).toBig()).toList();
        List<BigComplex> roots = guesses(poly);
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            Interruption.check();
            boolean settled = true;
            for (int i = 0; i < roots.size(); i++) {
                BigComplex step = step(coefficients, roots, i);
                roots.set(i, roots.get(i).subtract(step, PRECISION));
                settled &= step.round(ROUGH)
                                .absSquare(ROUGH)
                                .compareTo(roots.get(i)
                                        .round(ROUGH)
                                        .absSquare(ROUGH)
                                        .multiply(SETTLED_SQUARED))
                        <= 0;
            }
            if (settled) {
                return roots.stream()
                        .<Scalar>map(root -> Approx.of(root.round(Approx.PRECISION)))
                        .toList();
            }
        }
        throw new InputException("the roots of a factor of degree " + poly.degree()
                + " lie too close together to be told apart; give the polynomial in factors");
    }

    private static BigComplex step(List<BigComplex> coefficients, List<BigComplex> roots, int index) {
        BigComplex root = roots.get(index);
        BigComplex value = BigComplex.ZERO;
        BigComplex slope = BigComplex.ZERO;
        for (int power = coefficients.size() - 1; power >= 0; power--) {
            slope = timesPlus(slope, root, value);
            value = timesPlus(value, root, coefficients.get(power));
        }
        BigComplex repulsion = BigComplex.ZERO;
        for (int other = 0; other < roots.size(); other++) {
            if (other != index) {
                repulsion = repulsion.add(root.subtract(roots.get(other), ROUGH).reciprocal(ROUGH), ROUGH);
            }
        }
        return value.divide(timesPlus(value.negate(), repulsion, slope), PRECISION);
    }

    /** Rounding costs more than multiplying, so the products are left exact. */
    private static BigComplex timesPlus(BigComplex a, BigComplex b, BigComplex c) {
        return BigComplex.valueOf(
                a.re.multiply(b.re).subtract(a.im.multiply(b.im), PRECISION).add(c.re, PRECISION),
                a.re.multiply(b.im).add(a.im.multiply(b.re), PRECISION).add(c.im, PRECISION));
    }

    /** Distinct starting points with no symmetry, from which the sweeps cannot get stuck on the real axis. */
    private static List<BigComplex> guesses(Poly poly) {
        Complex[] rough = laguerre(poly);
        List<BigComplex> guesses = new ArrayList<>();
        for (int i = 0; i < poly.degree(); i++) {
            double angle = 0.4 + 2 * Math.PI * i / poly.degree();
            Complex direction = new Complex(StrictMath.cos(angle), StrictMath.sin(angle));
            Complex guess =
                    i < rough.length ? rough[i].add(direction.multiply(1e-10 * rough[i].abs() + 1e-30)) : direction;
            guesses.add(BigComplex.valueOf(guess.getReal(), guess.getImaginary()));
        }
        return guesses;
    }

    /** No roots if the solver gives up; its start is off 0, where it cycles on z^3 - 1. */
    private static Complex[] laguerre(Poly poly) {
        double[] coefficients =
                poly.coefficients().stream().mapToDouble(Scalar::toDouble).toArray();
        try {
            Complex[] roots =
                    new LaguerreSolver(1e-14, 1e-14, 0).solveAllComplex(coefficients, 0.37, MOST_GUESS_EVALUATIONS);
            return Arrays.stream(roots).allMatch(root -> Double.isFinite(root.abs())) ? roots : new Complex[0];
        } catch (MathIllegalStateException | MathIllegalArgumentException gaveUp) {
            return new Complex[0];
        }
    }
}
