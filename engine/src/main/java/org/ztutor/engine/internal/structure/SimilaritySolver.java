package org.ztutor.engine.internal.structure;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.working.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.algebra.Matrix;
import org.ztutor.engine.internal.solve.Derivation;
import org.ztutor.engine.internal.solve.Givens;
import org.ztutor.engine.internal.solve.KindSpec;
import org.ztutor.engine.internal.states.Grids;
import org.ztutor.engine.internal.states.NamedMatrix;
import org.ztutor.engine.internal.states.Resolvent;
import org.ztutor.engine.internal.states.StateSpace;
import org.ztutor.engine.internal.states.StateSpaceReader;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;

/** The kind {@code similarity}. */
public final class SimilaritySolver {
    public static final KindSpec KIND = KindSpec.of("similarity", StateSpace.MODEL_TOPIC, SimilaritySolver::solve)
            .takes("A", "B", "C", "D", "S", "T")
            .alias("A", "G")
            .alias("B", "H")
            .alias("similarity", "similarity-transformation", "change-of-basis")
            .example("A", "[0 1; -2 -3]")
            .example("B", "[0; 1]")
            .example("C", "[1 0]")
            .example("S", "[2 1; 1 1]");

    private SimilaritySolver() {}

    private static Derivation solve(Givens givens) {
        StateSpace.Needs needs = StateSpace.Needs.of(givens.has("B"), givens.has("C"));
        StateSpace model = StateSpaceReader.readModel(givens, needs);
        NamedMatrix s = NamedMatrix.of("S", StateSpaceReader.square(givens, "S", model.order()));
        if (s.value().determinant().isZero()) {
            throw givens.refusal(
                    "S",
                    "S is singular (its determinant is 0), so the old state could not be recovered from the new one; give an invertible S");
        }
        ChangeOfBasis change = new ChangeOfBasis(model, s, s.pow(-1));
        List<Step> steps = new ArrayList<>();
        steps.add(Step.of("similarity-formula")
                .fact("input", needs.hasInput())
                .fact("output", needs.hasOutput())
                .show(change.formulas(needs))
                .build());
        steps.add(Grids.inversion(s, false));
        steps.addAll(change.steps(needs));
        List<NamedMatrix> results = change.result().named("_w", needs);
        steps.add(Step.of("similarity-result")
                .fact("direct", needs == StateSpace.Needs.ALL)
                .fact("symbolic", !s.value().determinant().isConstant())
                .show(StateSpace.boxed(results))
                .build());
        steps.add(check(model, change.result(), needs));
        return new Derivation(steps, StateSpace.answers(results));
    }

    private static Step check(StateSpace before, StateSpace after, StateSpace.Needs needs) {
        Resolvent old = Resolvent.of(before.a());
        Resolvent changed = Resolvent.of(NamedMatrix.of("A_w", after.a()));
        Step.Builder step = Step.of("check-invariants")
                .fact("ports", needs == StateSpace.Needs.ALL)
                .show(Line.equal(
                                call(Expr.Function.DET, changed.name(Z)),
                                changed.characteristic().toExpr(Z))
                        .then(Relation.EQUAL, call(Expr.Function.DET, old.name(Z))));
        if (needs == StateSpace.Needs.ALL) {
            // A sample that is zero would pass with almost any mistake.
            int delay = IntStream.range(0, before.order())
                    .filter(n -> !sample(before, n).isZero())
                    .findFirst()
                    .orElse(0);
            step.show(Line.equal(
                    sampleFormula(after, "_w", delay),
                    StateSpace.plain(sample(after, delay)),
                    sampleFormula(before, "", delay)));
        }
        return step.build();
    }

    private static Matrix sample(StateSpace model, int delay) {
        return model.c().times(model.a().pow(delay)).times(model.b());
    }

    private static Expr sampleFormula(StateSpace model, String suffix, int delay) {
        List<NamedMatrix> matrices = model.named(suffix, StateSpace.Needs.ALL);
        return term(
                matrices.get(2).expr(),
                power(matrices.get(0).expr(), delay),
                matrices.get(1).expr());
    }
}
