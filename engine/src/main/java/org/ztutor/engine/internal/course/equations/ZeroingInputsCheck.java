package org.ztutor.engine.internal.course.equations;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ztutor.engine.internal.checking.GivenSignal;
import org.ztutor.engine.internal.checking.GivenSystem;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Ratio;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Value;

/** Feeds each input of the basis to the typed system's numerator. */
record ZeroingInputsCheck(Instance instance, Poly weights) {
    ZeroingInputsCheck(Instance instance) {
        this(instance, withoutOrigin(GivenSystem.of(instance).transfer().top()));
    }

    private static Poly withoutOrigin(Poly top) {
        return top.shift(-top.lowestPower());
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
        List<List<Scalar>> starts = new ArrayList<>();
        for (Value member : members) {
            List<Scalar> start = IntStream.range(0, order)
                    .mapToObj(n -> instance.atIndex(n).numbers(member).get(0))
                    .toList();
            Poly top = Ratio.over(weights, start).top();
            starts.add(start);
            if (!GivenSignal.of(new Ratio(top.minus(Poly.of(top.coefficient(0))), weights))
                    .hasClosedForm(instance, member)) {
                return false;
            }
        }
        return order == 0 || !new Matrix(starts).determinant().isZero();
    }
}
