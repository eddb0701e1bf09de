package org.ztutor.engine.internal.course.states;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.internal.checking.GivenSignal;
import org.ztutor.engine.internal.checking.GivenSystem;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Roots;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Value;

/** The typed matrices with numbers for their letters, for the checks to multiply. One that was not read is zero. */
public record ModelCheck(Matrix a, Matrix b, Matrix c, Matrix d) {
    private static final double OF_THE_ENTRY = 1e-28;
    /** What is left where terms of the size of the largest entry cancel. */
    private static final double OF_THE_LARGEST = 1e-45;

    public static ModelCheck of(Instance instance) {
        BiFunction<String, Matrix, Matrix> read =
                (key, none) -> instance.has(key) ? instance.matrix(instance.given(key)) : none;
        Matrix a = instance.matrix(instance.given("A"));
        Matrix b = read.apply("B", Matrix.zero(a.height(), 1));
        Matrix c = read.apply("C", Matrix.zero(1, a.height()));
        return new ModelCheck(a, b, c, read.apply("D", Matrix.zero(c.height(), b.width())));
    }

    /** An answer's numbers; empty unless it is a matrix of that size. */
    public static Optional<Matrix> matrix(Instance instance, Value answer, int height, int width) {
        boolean fits = answer instanceof Value.Matrix matrix
                && matrix.rows().size() == height
                && matrix.rows().stream()
                        .allMatch(row -> row.size() == width && row.stream().allMatch(Instance::isFinite));
        return fits ? Optional.of(instance.matrix(answer)) : Optional.empty();
    }

    /** The same for another answer of the solution. */
    public static Optional<Matrix> matrix(Instance instance, String name, int height, int width) {
        return instance.answer(name).flatMap(answer -> matrix(instance, answer, height, width));
    }

    /** Whether an answer is this matrix. */
    public static boolean is(Instance instance, Value answer, Matrix expected) {
        return matrix(instance, answer, expected.height(), expected.width())
                .filter(found -> agree(found, expected))
                .isPresent();
    }

    /** Whether two matrices of one size differ by no more than noise. */
    public static boolean agree(Matrix found, Matrix expected) {
        double floor = OF_THE_LARGEST * largest(expected);
        return IntStream.range(0, expected.height())
                .allMatch(i -> IntStream.range(0, expected.width()).allMatch(j -> {
                    Scalar gap = found.get(i, j).minus(expected.get(i, j));
                    return gap.isZero()
                            || (!gap.isExact()
                                    && Roots.size(gap) <= OF_THE_ENTRY * Roots.size(expected.get(i, j)) + floor);
                }));
    }

    public static double largest(Matrix matrix) {
        return matrix.rows().stream()
                .flatMap(List::stream)
                .mapToDouble(Roots::size)
                .max()
                .orElseThrow();
    }

    /** A typed state, which is zero if it was left out or typed as a single 0. */
    public Matrix state(Instance instance, String key) {
        List<Scalar> entries = instance.has(key) ? instance.numbers(instance.given(key)) : List.of();
        return entries.size() == order() ? Matrix.columnOf(entries) : Matrix.zero(order(), 1);
    }

    /** The typed inputs, one for each column of B; none if there is no input. */
    public List<GivenSignal> inputs(Instance instance) {
        List<Value> typed = !instance.has("input")
                ? List.of()
                : b.width() > 1 ? Shapes.items(instance.given("input")) : List.of(instance.given("input"));
        return typed.stream().map(signal -> GivenSignal.of(instance, signal)).toList();
    }

    /** The first samples of those inputs, a column for each instant. */
    public static Matrix drive(List<GivenSignal> inputs, int count) {
        return inputs.isEmpty()
                ? Matrix.zero(1, count)
                : new Matrix(inputs.stream().map(input -> input.samples(count)).toList());
    }

    public Matrix next(Matrix state, Matrix input) {
        return a.times(state).plus(b.times(input));
    }

    public Matrix output(Matrix state, Matrix input) {
        return c.times(state).plus(d.times(input));
    }

    public int order() {
        return a.height();
    }

    /** With inputs and outputs exchanged. */
    public ModelCheck dual() {
        return new ModelCheck(a.transpose(), c.transpose(), b.transpose(), d.transpose());
    }

    /** B, AB and so on, side by side. */
    public Matrix reach() {
        return reach(order());
    }

    public Matrix reach(int steps) {
        return Stream.iterate(b, a::times).limit(steps).reduce(Matrix::beside).orElseThrow();
    }

    public GivenSystem system() {
        return GivenSystem.of(a, b, c, d);
    }

    /**
     * The last row of each block of a Jordan form; empty for any other matrix.
     *
     * @param real whether a conjugate pair stands as the cell [σ ω; -ω σ]
     */
    public static Optional<List<Integer>> blockEnds(Matrix form, boolean real) {
        int order = form.height();
        Matrix rebuilt = Matrix.zero(order, order);
        List<Integer> ends = new ArrayList<>();
        for (int next = 0; next < order; next = ends.get(ends.size() - 1) + 1) {
            int first = next;
            int cell = real && first + 1 < order && !form.get(first + 1, first).isZero() ? 2 : 1;
            int past = first + cell;
            while (past + cell <= order && !form.get(past - cell, past).isZero()) {
                past += cell;
            }
            int last = past - 1;
            rebuilt = rebuilt.plus(Matrix.of(order, order, (i, j) -> {
                if (Math.min(i, j) < first || Math.max(i, j) > last) {
                    return Rational.ZERO;
                } else if ((i - first) / cell != (j - first) / cell) {
                    return Scalar.of(j - i == cell ? 1 : 0);
                }
                return i.equals(j)
                        ? form.get(first, first)
                        : form.get(first, first + 1).times(j - i);
            }));
            ends.add(last);
        }
        return agree(form, rebuilt) ? Optional.of(ends) : Optional.empty();
    }
}
