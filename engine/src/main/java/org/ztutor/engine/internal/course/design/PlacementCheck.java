package org.ztutor.engine.internal.course.design;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.ztutor.engine.internal.checking.GivenSystem;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Roots;
import org.ztutor.engine.internal.course.states.ModelCheck;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Value;

/** Closes the loop round the typed matrices, and compares its poles with the typed ones. */
final class PlacementCheck {
    private final Instance instance;
    private final ModelCheck model;

    PlacementCheck(Instance instance) {
        this.instance = instance;
        model = ModelCheck.of(instance);
    }

    boolean feedbackGain(Value answer) {
        return ModelCheck.matrix(instance, answer, 1, model.order())
                .filter(k -> hasPoles(model.a().minus(model.b().times(k)), "poles"))
                .isPresent();
    }

    boolean observerGain(Value answer) {
        String key = instance.has("observer-poles") ? "observer-poles" : "poles";
        return ModelCheck.matrix(instance, answer, model.order(), 1)
                .filter(l -> hasPoles(model.a().minus(l.times(model.c())), key))
                .isPresent();
    }

    private boolean hasPoles(Matrix closed, String key) {
        List<Scalar> wanted = instance.is(key, "deadbeat")
                ? Collections.nCopies(model.order(), Rational.ZERO)
                : instance.numbers(instance.given(key));
        return Roots.are(wanted, Roots.characteristic(closed));
    }

    /** The observer with u = -Kq put in, as a system from y to -u. */
    boolean controller(Value answer) {
        Optional<Matrix> k = ModelCheck.matrix(instance, "K", 1, model.order());
        Optional<Matrix> l = ModelCheck.matrix(instance, "L", model.order(), 1);
        if (k.isEmpty() || l.isEmpty()) {
            return false;
        }
        Matrix predicted = model.c().minus(model.d().times(k.get()));
        Matrix inner = model.a().minus(model.b().times(k.get())).minus(l.get().times(predicted));
        return GivenSystem.of(inner, l.get(), k.get(), Matrix.zero(1, 1)).hasTransfer(instance, answer);
    }
}
