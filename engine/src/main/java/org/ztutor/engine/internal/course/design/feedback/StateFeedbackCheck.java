package org.ztutor.engine.internal.course.design.feedback;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.internal.checking.GivenSignal;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Roots;
import org.ztutor.engine.internal.course.states.ModelCheck;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Value;

/** Runs the typed plant and observer as one system, with the estimate beneath the state. */
final class StateFeedbackCheck {
    private final Instance instance;
    private final ModelCheck loop;
    /** The part of u that comes from the state. */
    private final Matrix control;

    private final IntFunction<Matrix> states;

    StateFeedbackCheck(Instance instance) {
        this.instance = instance;
        ModelCheck plant = ModelCheck.of(instance);
        int order = plant.order();
        Matrix fed = instance.matrix(instance.given("K")).negate();
        Matrix start = instance.has("x0") ? instance.matrix(instance.given("x0")) : Matrix.zero(order, 1);
        if (instance.has("L")) {
            Matrix corrected = instance.matrix(instance.given("L")).times(plant.c());
            plant = new ModelCheck(
                    plant.a()
                            .beside(Matrix.zero(order, order))
                            .above(corrected.beside(plant.a().minus(corrected))),
                    plant.b().above(plant.b()),
                    plant.c().beside(Matrix.zero(plant.c().height(), order)),
                    plant.d());
            fed = Matrix.zero(fed.height(), order).beside(fed);
            start = start.above(Matrix.zero(order, 1));
        }
        control = fed;
        loop = new ModelCheck(
                plant.a().plus(plant.b().times(fed)),
                plant.b(),
                plant.c().plus(plant.d().times(fed)),
                plant.d());
        states = TraceCheck.run(
                start, (state, k) -> loop.a().times(state).plus(loop.b().times(reference(k))));
    }

    private Matrix reference(int k) {
        if (instance.has("input")) {
            return Matrix.columnOf(List.of(GivenSignal.of(instance, instance.given("input"))
                    .samples(k + 1)
                    .get(k)));
        }
        return Matrix.of(loop.b().width(), 1, (i, j) -> Scalar.of(instance.has("x0") ? 0 : 1));
    }

    private Matrix output(int k) {
        return loop.c().times(states.apply(k)).plus(loop.d().times(reference(k)));
    }

    boolean poles(Value answer) {
        return instance.areRoots(answer, Roots.characteristic(loop.a()));
    }

    boolean samples(Value answer) {
        return instance.equal(
                answer,
                IntStream.range(0, instance.terms())
                        .mapToObj(k -> output(k).get(0, 0))
                        .toList());
    }

    /** With letters, the answer is for the values at which the loop is stable. */
    boolean referenceGain(Value answer) {
        Matrix rest = Matrix.identity(loop.order()).minus(loop.a());
        boolean stable = Roots.areInside(Roots.characteristic(loop.a()));
        if (rest.rank() < loop.order()) {
            return answer.equals(Value.NONE);
        }
        Matrix dc = loop.c().times(rest.inverse()).times(loop.b()).plus(loop.d());
        if (answer.equals(Value.NONE)) {
            return !stable || dc.rank() < dc.height();
        }
        boolean lettered = Stream.of("A", "B", "C", "K", "L")
                .filter(instance::has)
                .anyMatch(key -> !Shapes.symbols(instance.given(key)).isEmpty());
        return (stable || lettered) && dc.rank() == dc.height() && instance.equal(answer, dc.inverse());
    }

    boolean response(Figure figure) {
        return TraceCheck.isDrawn(
                figure,
                (letter, k) -> letter.equals("y") ? output(k) : reference(k).plus(control.times(states.apply(k))));
    }
}
