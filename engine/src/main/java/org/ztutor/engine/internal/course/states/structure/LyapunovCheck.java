package org.ztutor.engine.internal.course.states.structure;

import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Roots;
import org.ztutor.engine.internal.course.states.ModelCheck;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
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

    boolean conditions(Value answer) {
        return MinorsCheck.areConditions(
                instance, answer, at -> at.matrix(at.answer("P").orElseThrow()));
    }
}
