package org.ztutor.engine.internal.course.states.motion;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.internal.checking.GivenSignal;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.course.states.ModelCheck;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.step.Value;

/** Runs the typed state equation sample by sample. */
final class StateResponseCheck {
    private final Instance instance;
    private final ModelCheck model;
    private final List<GivenSignal> inputs;
    /** A bound on the order of the state's transform. */
    private final int order;

    private final List<Matrix> powers = new ArrayList<>();
    private final List<Matrix> states = new ArrayList<>();
    private final List<Matrix> outputs = new ArrayList<>();

    StateResponseCheck(Instance instance) {
        this.instance = instance;
        model = ModelCheck.of(instance);
        inputs = model.inputs(instance);
        order = model.order() + inputs.stream().mapToInt(GivenSignal::order).sum();
        states.add(model.state(instance, "x0"));
        powers.add(Matrix.identity(model.order()));
    }

    private List<Matrix> powers(int count) {
        while (powers.size() < count) {
            powers.add(model.a().times(powers.get(powers.size() - 1)));
        }
        return powers;
    }

    /** Extends the states and the outputs to that many samples, and returns one of the two. */
    private List<Matrix> run(int count, List<Matrix> wanted) {
        if (outputs.size() < count) {
            Matrix drive = ModelCheck.drive(inputs, count);
            for (int n = outputs.size(); n < count; n++) {
                outputs.add(model.output(states.get(n), drive.column(n)));
                states.add(model.next(states.get(n), drive.column(n)));
            }
        }
        return wanted;
    }

    private static GivenSignal entry(IntFunction<List<Matrix>> samples, int order, int row, int column) {
        return new GivenSignal(order, count -> samples.apply(count).stream()
                .limit(count)
                .map(sample -> sample.get(row, column))
                .toList());
    }

    private boolean follows(Value answer, IntFunction<List<Matrix>> samples, int bound) {
        Matrix first = samples.apply(1).get(0);
        return answer instanceof Value.Matrix matrix
                && matrix.rows().size() == first.height()
                && IntStream.range(0, first.height())
                        .allMatch(i -> matrix.rows().get(i).size() == first.width()
                                && IntStream.range(0, first.width()).allMatch(j -> entry(samples, bound, i, j)
                                        .hasClosedForm(
                                                instance, matrix.rows().get(i).get(j))));
    }

    private GivenSignal firstOutput() {
        return entry(count -> run(count, outputs), order, 0, 0);
    }

    boolean power(Value answer) {
        return follows(answer, this::powers, model.order());
    }

    boolean state(Value answer) {
        return follows(answer, count -> run(count, states), order);
    }

    boolean output(Value answer) {
        return model.c().height() > 1
                ? follows(answer, count -> run(count, outputs), order)
                : firstOutput().hasClosedForm(instance, answer);
    }

    boolean samples(Value answer) {
        return firstOutput().startsWith(instance, answer);
    }

    boolean stems(Figure figure) {
        return firstOutput().isDrawnIn(figure);
    }
}
