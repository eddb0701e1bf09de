package org.ztutor.engine.internal.course.states.structure;

import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Roots;
import org.ztutor.engine.internal.course.states.ModelCheck;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.step.Value;

/** J must have the shape of a Jordan form, and an invertible S must take the typed A to it. */
final class JordanFormCheck {
    private final Instance instance;
    private final Matrix a;

    JordanFormCheck(Instance instance) {
        this.instance = instance;
        a = ModelCheck.of(instance).a();
    }

    boolean form(Value answer) {
        return ModelCheck.matrix(instance, answer, a.height(), a.height())
                .filter(form -> Roots.agree(Roots.characteristic(form), Roots.characteristic(a)))
                .flatMap(form -> ModelCheck.blockEnds(form, instance.is("blocks", "real")))
                .isPresent();
    }

    boolean basis(Value answer) {
        int order = a.height();
        return ModelCheck.matrix(instance, answer, order, order)
                .filter(basis -> basis.rank() == order)
                .flatMap(basis -> ModelCheck.matrix(instance, "J", order, order)
                        .filter(form -> ModelCheck.agree(form.times(basis), basis.times(a))))
                .isPresent();
    }
}
