package org.ztutor.engine.internal.course.equations;

import java.util.List;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.checking.GivenSignal;
import org.ztutor.engine.internal.checking.GivenSystem;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Roots;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Value;

/** Feeds each input of the basis to the typed system's numerator. */
record ZeroingInputsCheck(Instance instance, Poly weights) {
    private static final double NOISE = 1e-30;

    ZeroingInputsCheck(Instance instance) {
        this(instance, GivenSystem.of(instance).transfer().top().withoutOrigin());
    }

    boolean zeros(Value answer) {
        return instance.areRoots(answer, weights);
    }

    /** As many independent solutions as the order. */
    boolean basis(Value answer) {
        int order = weights.degree();
        List<Value> members = Shapes.items(answer);
        if (!(answer instanceof Value.Unordered)
                || members.size() != order
                || !members.stream().allMatch(Value.Sequence.class::isInstance)) {
            return false;
        }
        List<GivenSignal> inputs = members.stream()
                .map(member ->
                        GivenSignal.of(instance, new Value.Formula(Trees.unnamed(((Value.Sequence) member).expr()))))
                .toList();
        return inputs.stream().allMatch(this::isSilenced)
                && (order == 0
                        || !new Matrix(inputs.stream()
                                        .map(input -> input.samples(order))
                                        .toList())
                                .determinant()
                                .isZero());
    }

    /** Index by index, since in a recursion that is run forwards the rounding of a large mode would swamp a small one. */
    private boolean isSilenced(GivenSignal input) {
        List<Scalar> samples = input.samples(input.order() + weights.degree());
        return IntStream.range(0, input.order())
                .allMatch(n -> cancel(IntStream.rangeClosed(0, weights.degree())
                        .mapToObj(i -> weights.coefficient(i).times(samples.get(n + i)))
                        .toList()));
    }

    private static boolean cancel(List<Scalar> terms) {
        Scalar total = terms.stream().reduce(Rational.ZERO, Scalar::plus);
        return total.isZero()
                || terms.stream().anyMatch(term -> !term.isZero() && Roots.size(total.over(term)) < NOISE);
    }
}
