package org.ztutor.engine.internal.fractions;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.algebra.RationalFunction;
import org.ztutor.engine.internal.algebra.Scalar;
import org.ztutor.engine.internal.evaluate.Evaluate;
import org.ztutor.engine.internal.solve.Derivation;
import org.ztutor.engine.internal.solve.FunctionReader;
import org.ztutor.engine.internal.solve.Givens;
import org.ztutor.engine.internal.solve.KindSpec;
import org.ztutor.engine.internal.solve.Typed;
import org.ztutor.engine.internal.working.Steps;
import org.ztutor.engine.internal.working.Tidy;
import org.ztutor.engine.internal.working.Writing;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** The kind {@code partial-fractions}. */
public final class PartialFractionsSolver {
    public static final KindSpec KIND = KindSpec.of("partial-fractions", "transforms", PartialFractionsSolver::solve)
            .takes("X", "T")
            .choice("method", "limits", "substitution", "coefficients")
            .alias("X", "F", "G", "Y")
            .alias("limits", "residues", "cover-up")
            .alias("coefficients", "matching", "coefficient-matching")
            .example("X", "(10z+5)/((z-1)(z+2))");

    private PartialFractionsSolver() {}

    private static Derivation solve(Givens givens) {
        Typed x = new FunctionReader(givens).read("X", "X", "z", "s");
        PartialFractions.Method method =
                PartialFractions.Method.valueOf(givens.choice("method").toUpperCase(Locale.ROOT));
        givens.statement()
                .show(x.line(), "X")
                .facts()
                .fact("variable", x.variable())
                .fact("function", x.label());
        Writing writing = Writing.in(x.variable());
        Expansion expansion = givens.reading("X", () -> new PartialFractions(writing, method, Set.of(x.letter()))
                .prepareAndExpand(x.label(), x.shown(), x.value()));
        Expr result = expansion.toExpr(writing);
        List<Step> steps = new ArrayList<>(expansion.steps());
        if (steps.isEmpty()) {
            steps.add(Step.of("already-expanded").build());
        }
        steps.add(Steps.concluded(
                steps.remove(steps.size() - 1), Line.equal(x.named(), result).box()));
        if (!expansion.terms().isEmpty() && !expansion.steps().isEmpty()) {
            steps.add(check(x, result));
        }
        return new Derivation(steps, List.of(Answer.of("expansion", x.label(), result)));
    }

    private static Step check(Typed x, Expr expansion) {
        RationalFunction function = x.value();
        Scalar point = Scalar.of(1);
        while (function.denominator().at(point).isZero() || !isDefinedAt(x, point)) {
            point = point.plus(Scalar.of(1));
        }
        Expr value = function.at(point).toExpr();
        return Step.of("check-at-a-point")
                .fact("variable", x.variable())
                .fact("value", point.toExpr())
                .show(Line.equal(
                        Exprs.apply(x.letter(), point.toExpr()), Tidy.putting(x.shown(), x.variable(), point), value))
                .show(Line.equal(Tidy.putting(expansion, x.variable(), point), value))
                .build();
    }

    /** A nested fraction may divide by zero where the function itself has a value. */
    private static boolean isDefinedAt(Typed x, Scalar point) {
        try {
            Evaluate.exactly(Tidy.putting(x.shown(), x.variable(), point));
            return true;
        } catch (ArithmeticException undefined) {
            return false;
        }
    }
}
