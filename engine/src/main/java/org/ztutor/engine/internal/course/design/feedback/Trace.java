package org.ztutor.engine.internal.course.design.feedback;

import static org.ztutor.engine.expr.Exprs.apply;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.internal.derivation.matrices.Vectors;
import org.ztutor.engine.internal.derivation.moves.Plots;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Block;

/** The samples of one signal of a loop, to be drawn. */
public record Trace(Expr label, List<Scalar> values) {
    private static final int FEWEST_SAMPLES = 7;
    public static final int MOST_SAMPLES = 41;
    private static final int MOST_PLOTS = 4;
    /** A change smaller than this share of the largest one cannot be seen. */
    private static final double UNSEEN = 0.01;

    /** One for each entry of a vector, with a subscript if there are several. */
    public static List<Trace> of(String letter, Expr index, List<Matrix> samples) {
        int count = samples.get(0).entries().size();
        return IntStream.range(0, count)
                .mapToObj(i -> new Trace(
                        apply(count == 1 ? letter : letter + "_" + (i + 1), index),
                        samples.stream().map(sample -> sample.entries().get(i)).toList()))
                .toList();
    }

    /** The states of x(k + 1) = ax(k) + drive until they settle; none while a letter has no value. */
    public static Optional<List<Matrix>> motion(Matrix a, Matrix drive, Matrix start) {
        if (!Vectors.symbols(a, drive, start).isEmpty()) {
            return Optional.empty();
        }
        Matrix decimal = a.map(Scalar::approximate);
        List<Matrix> states = Stream.iterate(
                        start, state -> decimal.times(state).plus(drive))
                .limit(MOST_SAMPLES)
                .toList();
        return Optional.of(states.subList(0, untilSettled(states)));
    }

    /** How many of these samples show all that happens. */
    static int untilSettled(List<Matrix> states) {
        double largest = 0;
        int moving = 0;
        for (int k = 1; k < states.size(); k++) {
            double change = states.get(k).minus(states.get(k - 1)).entries().stream()
                    .mapToDouble(entry -> Math.abs(entry.toDouble()))
                    .max()
                    .orElseThrow();
            largest = Math.max(largest, change);
            moving = change > UNSEEN * largest ? k : moving;
        }
        return Math.min(states.size(), Math.max(FEWEST_SAMPLES, moving + 3));
    }

    /** The outputs and the inputs, which are these matrices times the state. */
    public static List<Trace> ofLoop(Expr index, List<Matrix> states, Matrix output, Matrix input) {
        return beside(
                of("y", index, states.stream().map(output::times).toList()),
                of("u", index, states.stream().map(input::times).toList()));
    }

    /** Signals and the inputs that are not idle, of which the first is drawn however many signals there are. */
    static List<Trace> beside(List<Trace> signals, List<Trace> inputs) {
        List<Trace> used = inputs.stream()
                .filter(input -> !input.values.stream().allMatch(Scalar::isZero))
                .toList();
        return Stream.concat(signals.stream().limit(MOST_PLOTS - 1), (used.isEmpty() ? inputs : used).stream())
                .toList();
    }

    /** The first few, one above the other; nothing if a sample is symbolic or too large. */
    public static Optional<Block> plot(String caption, Expr index, List<Trace> traces) {
        if (!traces.stream()
                .flatMap(trace -> trace.values.stream())
                .allMatch(value -> value.isConstant() && Math.abs(value.toDouble()) < 1e300)) {
            return Optional.empty();
        }
        List<Plot> plots = traces.stream()
                .limit(MOST_PLOTS)
                .map(trace -> trace.stems(index))
                .toList();
        return Optional.of(new Block.Picture(caption, plots.size() == 1 ? plots.get(0) : new Figure.Stack(plots)));
    }

    private Plot stems(Expr index) {
        return new Plot(
                Plot.Axis.of(index, Plot.Scale.WHOLE_NUMBERS),
                Plot.Axis.of(label, Plot.Scale.LINEAR),
                false,
                List.of(new Plot.Stems(Plots.points(values))));
    }
}
