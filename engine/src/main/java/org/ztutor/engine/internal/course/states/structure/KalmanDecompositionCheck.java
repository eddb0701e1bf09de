package org.ztutor.engine.internal.course.states.structure;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ztutor.engine.internal.checking.GivenSystem;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Ratio;
import org.ztutor.engine.internal.course.states.ModelCheck;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Value;

/** A minimal model has the typed transfer function, and as many states as the Hankel matrix has rank. */
final class KalmanDecompositionCheck {
    private final Instance instance;
    private final ModelCheck model;
    private final GivenSystem system;
    private final int order;

    KalmanDecompositionCheck(Instance instance) {
        this.instance = instance;
        model = ModelCheck.of(instance);
        system = model.system();
        order = model.dual().reach().transpose().times(model.reach()).rank();
    }

    /** The three matrices are only right together, so it is C that is put to the test with the other two. */
    boolean stateMatrix(Value answer) {
        return order == 0
                ? answer.equals(Value.NONE)
                : ModelCheck.matrix(instance, answer, order, order).isPresent();
    }

    boolean inputMatrix(Value answer) {
        return order == 0
                ? answer.equals(Value.NONE)
                : ModelCheck.matrix(instance, answer, order, model.b().width()).isPresent();
    }

    boolean outputMatrix(Value answer) {
        if (order == 0) {
            return answer.equals(Value.NONE);
        }
        Optional<Matrix> a = ModelCheck.matrix(instance, "A", order, order);
        Optional<Matrix> b = ModelCheck.matrix(instance, "B", order, model.b().width());
        Optional<Matrix> c = ModelCheck.matrix(instance, answer, model.c().height(), order);
        if (a.isEmpty() || b.isEmpty() || c.isEmpty()) {
            return false;
        }
        List<Ratio> found = GivenSystem.of(a.get(), b.get(), c.get(), model.d()).transfers();
        return IntStream.range(0, found.size())
                .allMatch(i -> found.get(i).sameAs(system.transfers().get(i)));
    }

    boolean feedthrough(Value answer) {
        return ModelCheck.is(instance, answer, model.d());
    }

    boolean order(Value answer) {
        return instance.equal(answer, Scalar.of(order));
    }

    boolean transfer(Value answer) {
        return system.hasTransfer(instance, answer);
    }
}
