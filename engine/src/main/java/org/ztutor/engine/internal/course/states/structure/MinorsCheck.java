package org.ztutor.engine.internal.course.states.structure;

import java.util.Map;
import java.util.function.Function;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Value;

/** Tests the conditions under which a matrix with letters is positive definite. */
final class MinorsCheck {
    private MinorsCheck() {}

    /** They must be the leading minors of P in their order, less those that no letter but the period can turn. */
    static boolean areConditions(Instance instance, Value answer, Function<Instance, Matrix> p) {
        if (!(answer instanceof Value.Ordered listed) || listed.items().isEmpty()) {
            return false;
        }
        Instance elsewhere = instance;
        for (Map.Entry<String, Scalar> letter : instance.letters().entrySet()) {
            elsewhere = letter.getKey().equals("T")
                    ? elsewhere
                    : elsewhere.with(letter.getKey(), letter.getValue().pow(2).over(Scalar.of(7)));
        }
        int matched = 0;
        for (int size = 1; size <= p.apply(instance).height(); size++) {
            Scalar minor = minor(p.apply(instance), size);
            if (matched < listed.items().size() && instance.equal(listed.items().get(matched), minor)) {
                matched++;
            } else if (minor.signum() <= 0 || !minor.sameAs(minor(p.apply(elsewhere), size))) {
                return false;
            }
        }
        return matched == listed.items().size();
    }

    private static Scalar minor(Matrix p, int size) {
        return Matrix.of(size, size, p::get).determinant();
    }
}
