package org.ztutor.engine.internal.working;

import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.complex.Complex;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;

/** The coefficients of a polynomial and the rows of Jury's table, in each of the ways that books number and scale them. */
record JuryNames(Truths truths, Conventions names) {
    void add(Quantity polynomial) {
        names.call(polynomial, "F Q D Delta", Standing.USUAL);
        if (!truths.variablesOf(polynomial.value()).equals(Set.of("z"))) {
            return;
        }
        double[] rising = coefficients(polynomial.value());
        name('a', rising);
        name('a', reversed(rising));
        double[] row = rising;
        for (char letter = 'b'; letter <= 'd' && row.length > 3; letter++) {
            row = next(row, 1);
            name(letter, row);
            name(letter, reversed(row));
        }
        row = reversed(rising);
        for (char letter = 'b'; letter <= 'e' && row.length > 1 && row[0] != 0; letter++) {
            truths.addValue(LeastSquares.number(new Complex(row[row.length - 1] / row[0])), 0);
            name(letter, next(row, 1));
            row = next(row, row[0]);
            name(letter, row);
            name(letter, reversed(row));
        }
    }

    private static double[] next(double[] row, double divisor) {
        int last = row.length - 1;
        return IntStream.range(0, last)
                .mapToDouble(k -> (row[0] * row[k] - row[last] * row[last - k]) / divisor)
                .toArray();
    }

    private static double[] reversed(double[] row) {
        return IntStream.range(0, row.length)
                .mapToDouble(k -> row[row.length - 1 - k])
                .toArray();
    }

    private void name(char letter, double[] row) {
        for (int k = 0; k < row.length && Double.isFinite(row[k]); k++) {
            names.call(
                    Conventions.derived("", LeastSquares.number(new Complex(row[k])), 0),
                    letter + "" + k,
                    Standing.USUAL);
        }
    }

    /** From the constant term up; none if the degree is too high to find them. */
    private double[] coefficients(Expr polynomial) {
        TrialPoint point = truths.probes().get(0);
        long degree = Math.round(
                Math.log10(point.at(new Complex(1e5)).scalar(polynomial).abs()
                        / point.at(new Complex(1e4)).scalar(polynomial).abs()));
        if (degree < 0 || degree > Transforms.LAST_SAMPLE) {
            return new double[0];
        }
        Expr falling = Transforms.inverseZ(Exprs.over(polynomial, Exprs.power(Transforms.Z, (int) degree)));
        return LongStream.rangeClosed(0, degree)
                .mapToDouble(k -> point.scalar(Transforms.atIndex(falling, Exprs.integer(degree - k)))
                        .getReal())
                .filter(Double::isFinite)
                .toArray();
    }
}
