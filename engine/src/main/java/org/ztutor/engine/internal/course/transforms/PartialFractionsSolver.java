package org.ztutor.engine.internal.course.transforms;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.fractions.Expansion;
import org.ztutor.engine.internal.derivation.fractions.PartialFractions;
import org.ztutor.engine.internal.derivation.givens.FunctionReader;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.TypedFunction;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.moves.Writing;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** Works the kind {@code partial-fractions}. */
final class PartialFractionsSolver {
    private PartialFractionsSolver() {}

    static Derivation solve(Givens givens) {
        TypedFunction x = new FunctionReader(givens).read("X");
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
            steps.add(TransformRules.ALREADY_EXPANDED.step().build());
        }
        Steps.conclude(steps, Line.equal(x.named(), result).box());
        if (!expansion.terms().isEmpty() && !expansion.steps().isEmpty()) {
            steps.add(check(x, result, method));
        }
        return new Derivation(steps, List.of(Answer.of("expansion", x.label(), result)));
    }

    private static Step check(TypedFunction x, Expr expansion, PartialFractions.Method method) {
        RationalFunction function = x.value();
        // Substitution fits the constants at the smallest whole numbers, where both forms would agree whatever went
        // wrong before.
        Scalar point = Scalar.of(
                method == PartialFractions.Method.SUBSTITUTION
                        ? Math.max(1, function.denominator().degree() / 2 + 1)
                        : 1);
        while (function.denominator().at(point).isZero() || !isDefinedAt(x, point)) {
            point = point.plus(Scalar.of(1));
        }
        Expr value = function.at(point).toExpr();
        return TransformRules.CHECK_AT_A_POINT
                .step()
                .fact("variable", x.variable())
                .fact("value", point.toExpr())
                .show(Line.equal(
                        Witness.of(Exprs.apply(x.letter(), point.toExpr()), value),
                        WrittenValues.putting(x.shown(), x.variable(), point),
                        value))
                .show(Line.equal(WrittenValues.putting(expansion, x.variable(), point), value))
                .build();
    }

    /** A nested fraction may divide by zero where the function itself has a value. */
    private static boolean isDefinedAt(TypedFunction x, Scalar point) {
        try {
            Evaluate.exactly(WrittenValues.putting(x.shown(), x.variable(), point));
            return true;
        } catch (ArithmeticException undefined) {
            return false;
        }
    }
}
