package org.ztutor.engine.internal.course.states.structure;

import java.util.List;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.course.states.ModelCheck;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Value;

/** Runs the typed model on the inputs. They have the least energy if no input that goes nowhere has a part along them. */
record SteerCheck(Instance instance) {
    boolean inputs(Value answer) {
        ModelCheck model = ModelCheck.of(instance);
        int count = instance.has("steps") ? (int) instance.number("steps").toDouble() : model.order();
        int ports = model.b().width();
        Matrix reach = model.reach(count);
        Matrix state = model.state(instance, "x0");
        Matrix target = model.state(instance, "target");
        if (reach.beside(target.minus(model.a().pow(count).times(state))).rank() > reach.rank()) {
            return answer.equals(Value.NONE);
        }
        List<Scalar> inputs = instance.numbers(answer);
        if (Shapes.items(answer).size() != count || inputs.size() != count * ports) {
            return false;
        }
        Matrix stacked = Matrix.of(1, count * ports, (i, j) -> inputs.get((count - 1 - j / ports) * ports + j % ports));
        for (int n = 0; n < count; n++) {
            state = model.next(state, Matrix.columnOf(inputs.subList(n * ports, (n + 1) * ports)));
        }
        return ModelCheck.agree(state, target) && reach.above(stacked).rank() == reach.rank();
    }
}
