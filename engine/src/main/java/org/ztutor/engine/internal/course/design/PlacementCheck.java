package org.ztutor.engine.internal.course.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.internal.checking.GivenSystem;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Ratio;
import org.ztutor.engine.internal.checking.Roots;
import org.ztutor.engine.internal.course.design.feedback.TraceCheck;
import org.ztutor.engine.internal.course.design.performance.ResponsePlotsCheck;
import org.ztutor.engine.internal.course.design.performance.TargetCheck;
import org.ztutor.engine.internal.course.states.ModelCheck;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Value;

/** Closes the loop round the typed matrices, and compares its poles with the typed ones. */
final class PlacementCheck {
    private final Instance instance;
    private final ModelCheck model;
    private final int inputs;
    private final int outputs;

    PlacementCheck(Instance instance) {
        this.instance = instance;
        model = ModelCheck.of(instance);
        inputs = model.b().width();
        outputs = model.c().height();
    }

    private Optional<Matrix> k() {
        return ModelCheck.matrix(instance, "K", inputs, model.order());
    }

    private Optional<Matrix> l() {
        return ModelCheck.matrix(
                instance, "L", model.order() - (instance.is("form", "reduced") ? outputs : 0), outputs);
    }

    /** The gain on x and then, with integral action, that on v, with the signs that they have in u. */
    private Optional<Matrix> control() {
        Optional<Matrix> onState = k().map(k -> k.negate());
        if (!instance.is("integral", "true")) {
            return onState;
        }
        Optional<Matrix> ki = instance.answer("Ki")
                .flatMap(answer -> Instance.isFinite(answer) && inputs == 1
                        ? Optional.of(instance.matrix(answer))
                        : ModelCheck.matrix(instance, answer, inputs, outputs));
        return onState.flatMap(first -> ki.map(first::beside));
    }

    /** One step from each column of states, with the reference at zero. */
    private Matrix stepped(Matrix states, Matrix control) {
        Matrix x = rows(states, 0, model.order());
        Matrix u = control.times(states);
        Matrix next = model.next(x, u);
        return states.height() == model.order()
                ? next
                : next.above(rows(states, model.order(), outputs).minus(model.output(x, u)));
    }

    private static Matrix rows(Matrix whole, int first, int count) {
        return Matrix.of(count, whole.width(), (i, j) -> whole.get(first + i, j));
    }

    /** K and Ki are right only together, so both are taken from the solution. */
    boolean feedbackGain(Value answer) {
        return !answer.equals(Value.NONE)
                && control()
                        .filter(control -> hasPoles(stepped(Matrix.identity(control.width()), control), "poles"))
                        .isPresent();
    }

    boolean observerGain(Value answer) {
        String key = instance.has("observer-poles") ? "observer-poles" : "poles";
        return !answer.equals(Value.NONE)
                && l().filter(l -> hasPoles(errorMatrix(l), key)).isPresent();
    }

    private Matrix errorMatrix(Matrix l) {
        if (!instance.is("form", "reduced")) {
            return model.a()
                    .minus(l.times(instance.is("form", "current") ? model.c().times(model.a()) : model.c()));
        }
        // An error lies where C sees nothing, and is named by the states that C does not replace.
        List<Integer> replaced = model.c().echelon().pivots();
        Matrix others = IntStream.range(0, model.order())
                .filter(i -> !replaced.contains(i))
                .mapToObj(Matrix.identity(model.order())::row)
                .reduce(Matrix::above)
                .orElseThrow();
        Matrix unseen = model.c().nullSpace().stream().reduce(Matrix::beside).orElseThrow();
        return others.minus(l.times(model.c()))
                .times(model.a())
                .times(unseen)
                .times(others.times(unseen).inverse());
    }

    private boolean hasPoles(Matrix closed, String key) {
        List<Scalar> wanted = new ArrayList<>();
        if (instance.has("zeta") || instance.has("overshoot")) {
            Scalar upper = new TargetCheck(instance).z();
            wanted.addAll(List.of(upper, upper.conjugate()));
        }
        if (instance.has(key)) {
            wanted.addAll(
                    instance.is(key, "deadbeat")
                            ? Collections.nCopies(closed.height(), Rational.ZERO)
                            : instance.numbers(instance.given(key)));
        }
        return Roots.are(wanted, Roots.characteristic(closed));
    }

    /** The observer with u = -Kq put in, as a system from y to -u. */
    boolean controller(Value answer) {
        return k().flatMap(k -> l().map(l -> GivenSystem.of(
                        model.a()
                                .minus(model.b().times(k))
                                .minus(l.times(model.c().minus(model.d().times(k)))),
                        l,
                        k,
                        Matrix.zero(1, 1))))
                .filter(controller -> controller.hasTransfer(instance, answer))
                .isPresent();
    }

    boolean regulated(Figure figure) {
        return control()
                .filter(control -> {
                    IntFunction<Matrix> x =
                            TraceCheck.run(Matrix.ones(model.order()), (now, k) -> stepped(now, control));
                    return TraceCheck.isDrawn(figure, (letter, k) -> {
                        Matrix u = control.times(x.apply(k));
                        return letter.equals("u") ? u : letter.equals("y") ? model.output(x.apply(k), u) : x.apply(k);
                    });
                })
                .isPresent();
    }

    /** The reference enters the integrator, or else the input, scaled so that the output settles at 1. */
    boolean stepResponse(Figure figure) {
        return control()
                .filter(control -> {
                    Matrix identity = Matrix.identity(control.width());
                    boolean integral = control.width() > model.order();
                    Matrix entry = integral ? identity.column(model.order()) : model.b();
                    Matrix direct = Matrix.identity(1).times(Scalar.of(integral ? 0 : 1));
                    Matrix seen = instance.has("C")
                            ? model.output(rows(identity, 0, model.order()), control)
                            : identity.row(0);
                    Matrix closed = stepped(identity, control);
                    Ratio y = GivenSystem.of(closed, entry, seen, model.d().times(direct))
                            .transfer();
                    Ratio u = GivenSystem.of(closed, entry, control, direct).transfer();
                    Ratio reference =
                            ResponsePlotsCheck.step().times(y.at(Rational.ONE).inverse());
                    return ResponsePlotsCheck.ofSignals(
                            figure, y.times(reference), List.of(u.times(reference)), instance.period());
                })
                .isPresent();
    }

    boolean error(Figure figure) {
        return l().filter(l -> TraceCheck.isErrorOf(figure, errorMatrix(l))).isPresent();
    }

    boolean tracking(Figure figure) {
        return control()
                .filter(control -> {
                    Matrix reference = Matrix.of(control.width(), 1, (i, j) -> Scalar.of(i < model.order() ? 0 : 1));
                    IntFunction<Matrix> state =
                            TraceCheck.run(Matrix.zero(control.width(), 1), (now, k) -> stepped(now, control)
                                    .plus(reference));
                    return TraceCheck.isDrawn(figure, (letter, k) -> {
                        Matrix u = control.times(state.apply(k));
                        return letter.equals("u") ? u : model.output(rows(state.apply(k), 0, model.order()), u);
                    });
                })
                .isPresent();
    }

    /** The plant from a 1 in every state, and the estimate beneath it from 0. */
    boolean compensated(Figure figure) {
        int order = model.order();
        return k().flatMap(k -> l().filter(l -> {
                    UnaryOperator<Matrix> input =
                            both -> k.times(rows(both, order, order)).negate();
                    IntFunction<Matrix> state = TraceCheck.run(
                            Matrix.of(2 * order, 1, (i, j) -> Scalar.of(i < order ? 1 : 0)), (both, at) -> {
                                Matrix x = rows(both, 0, order);
                                Matrix estimate = rows(both, order, order);
                                Matrix u = input.apply(both);
                                return model.next(x, u)
                                        .above(model.next(estimate, u)
                                                .plus(l.times(model.c()).times(x.minus(estimate))));
                            });
                    return TraceCheck.isDrawn(figure, (letter, at) -> {
                        Matrix u = input.apply(state.apply(at));
                        return letter.equals("u") ? u : model.output(rows(state.apply(at), 0, order), u);
                    });
                }))
                .isPresent();
    }
}
