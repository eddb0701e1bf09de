package org.ztutor.engine.internal.judging;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.Variables;
import org.ztutor.engine.step.Value;

/** The values of an exact expression at one point, by which it is quickly known again in another form. */
record Fingerprint(List<Complex> values, String word) {
    private static final double NOISE = 1e-9;
    /** Late enough for the usual delays to have passed. */
    private static final int INDEX = 7;

    static Complex at(String name) {
        return Variables.INDICES.contains(name)
                ? new Complex(INDEX)
                : Points.at("z", 1.7319).apply(name);
    }

    /** The same point with another index. */
    static Points.Point atIndex(int index) {
        return name -> Variables.INDICES.contains(name) ? new Complex(index) : at(name);
    }

    static Fingerprint of(Expr expr) {
        List<Complex> values = Points.values(expr, Fingerprint::at);
        double real = Double.isFinite(values.get(0).abs()) ? 0 : Points.real(expr);
        return Double.isInfinite(real) ? new Fingerprint(List.of(), String.valueOf(real)) : new Fingerprint(values, "");
    }

    static Fingerprint of(Value value) {
        List<Fingerprint> entries =
                Shapes.exprs(value).stream().map(Fingerprint::of).toList();
        Stream<Complex> values = entries.stream().flatMap(entry -> entry.values().stream());

        return new Fingerprint(
                values.toList(),
                entries.isEmpty() || value instanceof Value.Equation
                        ? value.toString()
                        : entries.stream().map(Fingerprint::word).collect(Collectors.joining()));
    }

    boolean isSame(Fingerprint other) {
        return word.equals(other.word)
                && values.size() == other.values.size()
                && IntStream.range(0, values.size())
                        .allMatch(
                                i -> values.get(i).subtract(other.values.get(i)).abs()
                                        <= NOISE * values.get(i).abs() + 1e-14);
    }

    boolean isConjugateOf(Fingerprint other) {
        return isSame(
                new Fingerprint(other.values.stream().map(Complex::conjugate).toList(), other.word));
    }

    Fingerprint negated() {
        return new Fingerprint(values.stream().map(Complex::negate).toList(), word);
    }
}
