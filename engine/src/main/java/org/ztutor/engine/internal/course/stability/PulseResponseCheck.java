package org.ztutor.engine.internal.course.stability;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.internal.checking.GivenSignal;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Roots;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Value;

/** Fits a recursion to the samples of a typed pulse response and places its roots, or else measures how fast they fall. */
record PulseResponseCheck(Instance instance) {
    private static final int FAR = 100_000_000;

    private GivenSignal signal() {
        return GivenSignal.of(instance, instance.given("pulse-response"));
    }

    boolean isSummable() {
        if (instance.given("pulse-response") instanceof Value.Formula typed
                && Trees.any(typed.expr(), PulseResponseCheck::dividesByTheIndex)) {
            Expr size = Trees.rewrite(
                    typed.expr(),
                    node -> node instanceof Expr.Power sign
                                    && Trees.symbols(sign.base()).isEmpty()
                                    && instance.number(sign.base()).negate().isOne()
                            ? Exprs.ONE
                            : node);
            // Twice as far out, 1/n is halved and 1/n² is quartered.
            return Roots.size(instance.atIndex(2 * FAR)
                            .number(size)
                            .over(instance.atIndex(FAR).number(size)))
                    < 0.35;
        }
        return Roots.areInside(signal().transform().bottom());
    }

    /** Whether it is summable just inside the ends of one interval and in its middle, and neither at them nor beyond. */
    boolean isSummableIn(Value answer) {
        if (!(answer instanceof Value.Range range)
                || range.intervals().size() != 1
                || !Stream.of(
                                range.intervals().get(0).low(),
                                range.intervals().get(0).high())
                        .allMatch(end -> Instance.isFinite(new Value.Formula(end)))) {
            return false;
        }
        Scalar low = instance.number(range.intervals().get(0).low());
        Scalar width = instance.number(range.intervals().get(0).high()).minus(low);
        return IntStream.of(-1_300_000, 0, 1, 400_000, 999_999, 1_000_000, 2_300_000)
                .allMatch(millionths -> new PulseResponseCheck(instance.with(
                                        range.variable().name(),
                                        low.plus(width.times(Scalar.of(millionths, 1_000_000)))))
                                .isSummable()
                        == (millionths > 0 && millionths < 1_000_000));
    }

    private static boolean dividesByTheIndex(Expr node) {
        return node instanceof Expr.Quotient quotient
                ? isPolynomial(quotient.denominator())
                : node instanceof Expr.Power power
                        && power.exponent() instanceof Expr.Negation
                        && isPolynomial(power.base());
    }

    private static boolean isPolynomial(Expr expr) {
        return List.of(Set.of("n"), Set.of("k")).contains(Trees.symbols(expr))
                && !Trees.any(
                        expr,
                        node -> node instanceof Expr.Power power
                                ? !Trees.symbols(power.exponent()).isEmpty()
                                : node instanceof Expr.Call
                                        && !Trees.symbols(node).isEmpty());
    }

    boolean stems(Figure figure) {
        return signal().isDrawnIn(figure);
    }
}
