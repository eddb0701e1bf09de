package org.ztutor.engine.internal.working;

import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;

/**
 * Carries out what is written round a value: bars, an exponential or a transform.
 *
 * @param sampledTransform the z-transform of the samples of a function of s
 */
record Operators(Truths truths, Function<Expr, Optional<Expr>> sampledTransform) {
    private static final int MOST_STEPS = 100;

    Expr applied(Expr expr) {
        if (expr instanceof Expr.Call call
                && List.of(Expr.Function.ABS, Expr.Function.EXP).contains(call.function())) {
            int order = truths.sample(call.argument()).height();
            if (order > 1) {
                return call.function() == Expr.Function.ABS
                        ? Exprs.call(Expr.Function.DET, call.argument())
                        : Transforms.exponential(call.argument(), order);
            }
        }
        if (expr instanceof Expr.Power power && Trees.any(power.base(), Expr.Matrix.class::isInstance)) {
            requireFewSteps(power.exponent());
        }
        return expr instanceof Expr.Transform transform ? transformed(transform) : expr;
    }

    private Expr transformed(Expr.Transform transform) {
        Expr body = transform.body();
        return switch (transform.operator()) {
            case INVERSE_Z -> Transforms.inverseZ(body);
            case Z ->
                Trees.mentions(body, "s")
                        ? sampledTransform.apply(body).orElse(transform)
                        : new Expr.Transform(Expr.Operator.Z, body, period());
            case INVERSE_LAPLACE -> hasOnlyNearPoles(body) ? Transforms.inverseLaplace(body) : transform;
            default -> transform;
        };
    }

    /** The inverse starts where the initial value theorem says only if the integral has missed no pole. */
    private boolean hasOnlyNearPoles(Expr function) {
        Expr.Symbol s = Exprs.symbol("s");
        Expr start = new Expr.At(Transforms.inverseLaplace(function), Exprs.symbol("t"), Exprs.ZERO);
        Expr limit = Transforms.limit(Exprs.product(s, function), s, Expr.Constant.INFINITY);
        return truths.sample(start).against(truths.sample(limit)).holds();
    }

    /** A matrix is raised to a power by one multiplication after another. */
    void requireFewSteps(Expr count) {
        boolean many = truths.sample(count).values().stream()
                .flatMap(List::stream)
                .anyMatch(value -> value.abs() > MOST_STEPS);
        if (many || !Collections.disjoint(Trees.symbols(count), Set.of("z", "s", "w", "t"))) {
            throw new Budget.Spent();
        }
    }

    Expr period() {
        return truths.isLetter("T")
                ? Exprs.symbol("T")
                : truths.called("T").stream()
                        .filter(found -> found.variable().isEmpty())
                        .findFirst()
                        .map(Quantity::value)
                        .orElse(Exprs.ONE);
    }
}
