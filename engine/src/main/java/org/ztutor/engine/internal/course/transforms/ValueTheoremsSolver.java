package org.ztutor.engine.internal.course.transforms;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.fraction;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.course.transforms.inverse.InverseZ;
import org.ztutor.engine.internal.course.transforms.inverse.Samples;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.FunctionReader;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.TypedFunction;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** Works the kind {@code value-theorems}. */
final class ValueTheoremsSolver {
    private ValueTheoremsSolver() {}

    static Derivation solve(Givens givens) {
        TypedFunction x = new FunctionReader(givens).read("X");
        givens.statement().show(x.line(), "X").facts().fact("function", x.label());
        return givens.reading("X", () -> {
            InverseZ.requireCausal(x.value());
            Samples samples = Samples.of(x.letter().toLowerCase(Locale.ROOT), symbol("n"), x.value(), givens.terms());
            int order = x.value().denominator().degree();
            Scalar first =
                    x.value().top().coefficient(order).over(x.value().bottom().lead());
            Expr inDelays = fraction(
                    inDelays(x.value().numerator(), order), inDelays(x.value().denominator(), order));
            Answer initial = Answer.of("initial", apply(samples.name(), Exprs.ZERO), first.toExpr());
            List<Step> steps = new ArrayList<>();
            steps.add(TransformRules.INITIAL_VALUE
                    .step()
                    .show(Line.equal(
                            Witness.of(initial.label(), samples.values().get(0).toExpr()),
                            limitAtInfinity(x.named()),
                            limitAtInfinity(inDelays),
                            first.toExpr()))
                    .result(initial)
                    .build());
            FinalValue last = FinalValue.of(x.label(), x.value(), samples, false);
            steps.addAll(last.steps());

            steps.add(samples.listed(TransformRules.CHECK_TREND, x.value()));
            return new Derivation(steps, List.of(initial, last.answer()));
        });
    }

    /** Divided by z^order bracket by bracket, since nothing needs multiplying out. */
    private static Expr inDelays(Factored side, int order) {
        if (side.factors().size() == 1 && side.factors().get(0).power() == 1) {
            return side.expand().toExpr(Z, -order);
        }
        List<Expr> factors = new ArrayList<>(List.of(side.gain().toExpr(), power(Z, side.degree() - order)));
        side.factors().stream()
                .filter(factor -> !factor.base().equals(Poly.X))
                .forEach(factor ->
                        factors.add(power(factor.base().toExpr(Z, -factor.base().degree()), factor.power())));
        return term(factors);
    }

    private static Expr limitAtInfinity(Expr body) {
        return new Expr.Limit(Z, Expr.Constant.INFINITY, body);
    }
}
