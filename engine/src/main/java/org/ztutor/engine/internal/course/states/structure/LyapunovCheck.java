package org.ztutor.engine.internal.course.states.structure;

import java.util.Map;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Roots;
import org.ztutor.engine.internal.course.states.ModelCheck;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Value;

/** Puts P into the equation, and decides stability from the characteristic polynomial. */
final class LyapunovCheck {
    private final Instance instance;
    private final Matrix a;
    private final Poly characteristic;

    LyapunovCheck(Instance instance) {
        this.instance = instance;
        a = ModelCheck.of(instance).a();
        characteristic = Roots.characteristic(a);
    }

    boolean solution(Value answer) {
        // The equation fixes P unless one eigenvalue is the reciprocal of another.
        if (characteristic.gcd(characteristic.reversed()).degree() > 0) {
            return answer.equals(Value.NONE);
        }
        Matrix q = instance.has("Q") && !instance.is("Q", "I")
                ? instance.matrix(instance.given("Q"))
                : Matrix.identity(a.height());
        return ModelCheck.matrix(instance, answer, a.height(), a.height())
                .filter(p -> ModelCheck.agree(a.transpose().times(p).times(a).plus(q), p))
                .isPresent();
    }

    boolean stable(Value answer) {
        return answer.equals(new Value.Truth(Roots.areInside(characteristic)));
    }

    /** They must be the leading minors of P in their order, less those that no letter but the period can turn. */
    boolean conditions(Value answer) {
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
        for (int size = 1; size <= a.height(); size++) {
            Scalar minor = minor(instance, size);
            if (matched < listed.items().size() && instance.equal(listed.items().get(matched), minor)) {
                matched++;
            } else if (minor.signum() <= 0 || !minor.sameAs(minor(elsewhere, size))) {
                return false;
            }
        }
        return matched == listed.items().size();
    }

    private static Scalar minor(Instance at, int size) {
        return Matrix.of(size, size, at.matrix(at.answer("P").orElseThrow())::get)
                .determinant();
    }
}
