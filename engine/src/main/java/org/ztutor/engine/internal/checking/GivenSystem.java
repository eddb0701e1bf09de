package org.ztutor.engine.internal.checking;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.step.Value;

/**
 * A typed system, whether a function of z, an equation or matrices.
 *
 * @param transfers from each input to each output, row by row, with nothing cancelled
 */
public record GivenSystem(List<Ratio> transfers) {
    public static GivenSystem of(Instance instance) {
        if (instance.has("equation")) {
            return new GivenSystem(
                    List.of(new GivenEquation(instance, (Value.Equation) instance.given("equation")).transfer()));
        } else if (!instance.has("A")) {
            return new GivenSystem(List.of(instance.ratio(instance.formula("G"), "z")));
        }
        Matrix b = instance.matrix(instance.given("B"));
        Matrix c = instance.matrix(instance.given("C"));
        return of(
                instance.matrix(instance.given("A")),
                b,
                c,
                instance.has("D") ? instance.matrix(instance.given("D")) : Matrix.zero(c.height(), b.width()));
    }

    /** From the pulse response D, CB, CAB and so on. */
    public static GivenSystem of(Matrix a, Matrix b, Matrix c, Matrix d) {
        List<Matrix> pulse = new ArrayList<>(List.of(d));
        for (Matrix state = b; pulse.size() <= a.height(); state = a.times(state)) {
            pulse.add(c.times(state));
        }
        Poly characteristic = Roots.characteristic(a);
        return new GivenSystem(IntStream.range(0, d.height() * d.width())
                .mapToObj(i -> Ratio.over(
                        characteristic,
                        pulse.stream()
                                .map(sample -> sample.get(i / d.width(), i % d.width()))
                                .toList()))
                .toList());
    }

    /** That of the first input and output. */
    public Ratio transfer() {
        return transfers.get(0);
    }

    /** The least common denominator after cancelling. */
    public Poly visiblePoles() {
        return transfers.stream()
                .map(entry -> entry.reduced().bottom())
                .reduce((a, b) -> a.times(new Ratio(a, b).reduced().bottom()))
                .orElseThrow();
    }

    /** Whether an answer is the transfer function, or the matrix of them. */
    public boolean hasTransfer(Instance instance, Value answer) {
        List<Value> entries = Shapes.leaves(answer);
        return entries.size() == transfers.size()
                && IntStream.range(0, entries.size())
                        .allMatch(i -> instance.isFunction(entries.get(i), "z", transfers.get(i)));
    }
}
