package org.ztutor.engine.internal.course.transforms.inverse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.FunctionReader;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.TypedFunction;
import org.ztutor.engine.step.Step;

/** Works the kind {@code inverse-z}. */
final class InverseZSolver {
    private InverseZSolver() {}

    static Derivation solve(Givens givens) {
        TypedFunction x = new FunctionReader(givens).read("X");
        if (givens.choice("method").equals(InversionRoute.PARTIAL_FRACTIONS.word())) {
            givens.choice("expand");
        }
        InversionRoute route = InversionRoute.read(givens);
        Expr.Symbol asked = Exprs.symbol(givens.has("index") ? givens.choice("index") : "n");
        Expr.Symbol index = givens.index(asked);
        if (!index.equals(asked)) {
            givens.warn(InverseRules.WARN_INDEX_RENAMED.step().build());
        }
        return givens.reading("X", () -> {
            InverseZ.requireCausal(x.value());
            Samples samples = Samples.of(x.letter().toLowerCase(Locale.ROOT), index, x.value(), givens.terms());
            givens.statement()
                    .show(x.line(), "X")
                    .facts()
                    .fact("function", x.label())
                    .fact("sequence", samples.label())
                    .fact("index", index)
                    .fact("terms", givens.terms());
            if (!route.givesFormula()) {
                return new Derivation(route.sampled(x, samples), List.of(samples.answer()));
            }
            InverseZ.Inversion inversion = route.invert(x, samples, Set.of(x.letter()));
            List<Step> steps = new ArrayList<>(samples.stating(inversion));
            steps.add(samples.check(inversion.sequence(), x.label(), x.value()));
            return new Derivation(steps, route.answers("x", samples, inversion.sequence()));
        });
    }
}
