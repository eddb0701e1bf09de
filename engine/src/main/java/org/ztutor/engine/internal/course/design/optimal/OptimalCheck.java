package org.ztutor.engine.internal.course.design.optimal;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Roots;
import org.ztutor.engine.internal.course.design.feedback.TraceCheck;
import org.ztutor.engine.internal.course.states.ModelCheck;
import org.ztutor.engine.internal.mathematics.algebra.Approx;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.step.Value;

/**
 * Works in the form P = Q + AᵀP(I + BR⁻¹BᵀP)⁻¹A, which the solver does not print. A steady P must be a fixed point of it
 * with a stable loop, and only one is. The filter is checked as the regulator of the transposed system.
 */
final class OptimalCheck {
    private final Instance instance;
    private final boolean filter;
    private final ModelCheck model;
    private final Matrix q;
    /** R⁻¹Bᵀ. */
    private final Matrix cheapest;

    private final IntFunction<Matrix> recursion;

    OptimalCheck(Instance instance) {
        this.instance = instance;
        filter = instance.has("C");
        model = filter ? ModelCheck.of(instance).dual() : ModelCheck.of(instance);
        q = instance.has("noise")
                ? given("noise").times(given("Q")).times(given("noise").transpose())
                : given("Q");
        cheapest = given("R").inverse().times(model.b().transpose());
        Matrix first = Stream.of("terminal", "P0")
                .filter(instance::has)
                .findFirst()
                .map(this::given)
                .orElse(q);
        // In decimals, as fractions would grow with every step.
        recursion = TraceCheck.run(first.times(Approx.of(BigDecimal.ONE)), (p, k) -> next(p));
    }

    private Matrix given(String key) {
        return instance.matrix(instance.given(key));
    }

    private Matrix updated(Matrix p) {
        return p.times(Matrix.identity(model.order())
                .plus(model.b().times(cheapest).times(p))
                .inverse());
    }

    private Matrix next(Matrix p) {
        return q.plus(model.a().transpose().times(updated(p)).times(model.a()));
    }

    /** The regulator's K, or the transpose of the filter's L. */
    private Matrix gainFrom(Matrix p) {
        return cheapest.times(updated(p)).times(model.a());
    }

    private Matrix closed(Matrix p) {
        return model.a().minus(model.b().times(gainFrom(p)));
    }

    private int horizon() {
        return (int) instance.number("horizon").toDouble();
    }

    private Optional<Matrix> solution() {
        return instance.has("horizon")
                ? Optional.of(recursion.apply(horizon()))
                : ModelCheck.matrix(instance, "P", model.order(), model.order());
    }

    /** The P from which the gain is made. */
    private Optional<Matrix> acting() {
        return instance.has("horizon") && !filter ? Optional.of(recursion.apply(horizon() - 1)) : solution();
    }

    boolean riccati(Value answer) {
        return solution()
                .filter(p -> instance.has("horizon")
                        ? ModelCheck.is(instance, answer, p)
                        : ModelCheck.agree(next(p), p) && Roots.areInside(Roots.characteristic(closed(p))))
                .isPresent();
    }

    boolean gain(Value answer) {
        return acting().map(this::gainFrom)
                .filter(gain -> ModelCheck.is(instance, answer, filter ? gain.transpose() : gain))
                .isPresent();
    }

    boolean filterGain(Value answer) {
        return acting().filter(p -> ModelCheck.is(
                        instance, answer, cheapest.times(updated(p)).transpose()))
                .isPresent();
    }

    boolean poles(Value answer) {
        return acting().filter(p -> instance.areRoots(answer, Roots.characteristic(closed(p))))
                .isPresent();
    }

    boolean cost(Value answer) {
        return solution()
                .filter(p -> instance.equal(
                        answer,
                        given("x0").transpose().times(p).times(given("x0")).get(0, 0)))
                .isPresent();
    }

    boolean motion(Figure figure) {
        return solution()
                .filter(p -> {
                    if (filter) {
                        return TraceCheck.isErrorOf(figure, closed(p).transpose());
                    }
                    IntFunction<Matrix> acting = k -> instance.has("horizon") ? recursion.apply(horizon() - 1 - k) : p;
                    IntFunction<Matrix> x = TraceCheck.run(
                            instance.has("x0") ? given("x0") : Matrix.ones(model.order()),
                            (now, k) -> closed(acting.apply(k)).times(now));
                    return TraceCheck.isDrawn(
                            figure,
                            (letter, k) -> letter.equals("u")
                                    ? gainFrom(acting.apply(k))
                                            .times(x.apply(k))
                                            .negate()
                                    : x.apply(k));
                })
                .isPresent();
    }

    boolean gains(Figure figure) {
        return TraceCheck.isDrawn(
                figure,
                (letter, k) -> filter
                        ? cheapest.times(updated(recursion.apply(k))).transpose()
                        : gainFrom(recursion.apply(horizon() - 1 - k)));
    }
}
