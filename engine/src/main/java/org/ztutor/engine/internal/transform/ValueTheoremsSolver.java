package org.ztutor.engine.internal.transform;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.fraction;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.internal.working.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.algebra.Scalar;
import org.ztutor.engine.internal.inverse.InverseZ;
import org.ztutor.engine.internal.inverse.Samples;
import org.ztutor.engine.internal.solve.Derivation;
import org.ztutor.engine.internal.solve.FunctionReader;
import org.ztutor.engine.internal.solve.Givens;
import org.ztutor.engine.internal.solve.KindSpec;
import org.ztutor.engine.internal.solve.Typed;
import org.ztutor.engine.internal.verify.Verifier;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** The kind {@code value-theorems}. */
public final class ValueTheoremsSolver {
    public static final KindSpec KIND = KindSpec.of("value-theorems", "transforms", ValueTheoremsSolver::solve)
            .takes("X", "T", "terms")
            .alias("X", "F", "Y", "E")
            .alias("value-theorems", "final-value", "initial-value")
            .example("X", "0.32z/((z-1)(z-0.04))");

    private ValueTheoremsSolver() {}

    private static Derivation solve(Givens givens) {
        Typed x = new FunctionReader(givens).read("X", "X", "z");
        givens.statement().show(x.line(), "X").facts().fact("function", x.label());
        return givens.reading("X", () -> {
            InverseZ.requireCausal(x.value());
            Samples samples = Samples.of(x.letter().toLowerCase(Locale.ROOT), symbol("n"), x.value(), givens.terms());
            int order = x.value().denominator().degree();
            Scalar first =
                    x.value().top().coefficient(order).over(x.value().bottom().lead());
            Expr inDelays = fraction(
                    x.value().top().toExpr(Z, -order), x.value().bottom().toExpr(Z, -order));
            Answer initial = Answer.of("initial", apply(samples.name(), Exprs.ZERO), first.toExpr());
            List<Step> steps = new ArrayList<>();
            steps.add(Step.of("initial-value")
                    .show(Line.equal(
                            initial.label(), limitAtInfinity(x.named()), limitAtInfinity(inDelays), first.toExpr()))
                    .result(initial)
                    .build());
            FinalValue last = FinalValue.of(x.label(), x.value(), samples, false);
            steps.addAll(last.steps());
            Verifier.confirm(first.sameAs(samples.values().get(0)), "the initial value");
            steps.add(samples.listed("check-trend"));
            return new Derivation(steps, List.of(initial, last.answer()));
        });
    }

    private static Expr limitAtInfinity(Expr body) {
        return new Expr.Limit(Z, Expr.Constant.INFINITY, body);
    }
}
