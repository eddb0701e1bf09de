package org.ztutor.engine.internal.course.states.structure;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.course.states.ModelCheck;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.step.Value;

/** Runs the typed model from the answer. There is none unless exactly one state gives the outputs. */
record InitialStateCheck(Instance instance) {
    boolean start(Value answer) {
        ModelCheck model = ModelCheck.of(instance);
        Matrix measured = Matrix.columnOf(instance.numbers(instance.given("outputs")));
        int count = measured.height() / model.c().height();
        Matrix sight = model.dual().reach(count).transpose();
        Matrix natural = measured.minus(outputs(model, Matrix.zero(model.order(), 1), count));
        if (sight.rank() < model.order() || sight.beside(natural).rank() > model.order()) {
            return answer.equals(Value.NONE);
        }
        return ModelCheck.matrix(instance, answer, model.order(), 1)
                .filter(start -> ModelCheck.agree(outputs(model, start, count), measured))
                .isPresent();
    }

    private Matrix outputs(ModelCheck model, Matrix start, int count) {
        Matrix drive = ModelCheck.drive(model.inputs(instance), count);
        List<Matrix> outputs = new ArrayList<>();
        Matrix state = start;
        for (int n = 0; n < count; n++) {
            outputs.add(model.output(state, drive.column(n)));
            state = model.next(state, drive.column(n));
        }
        return outputs.stream().reduce(Matrix::above).orElseThrow();
    }
}
