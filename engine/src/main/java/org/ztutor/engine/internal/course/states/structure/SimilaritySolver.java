package org.ztutor.engine.internal.course.states.structure;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.matrices.FreeLetters;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.Resolvent;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.internal.models.systems.StateSpaceReader;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;

/** Works the kind {@code similarity}. */
final class SimilaritySolver {
    private SimilaritySolver() {}

    static Derivation solve(Givens givens) {
        StateSpace.Needs needs = StateSpace.Needs.of(givens.has("B"), givens.has("C"));
        StateSpace model = StateSpaceReader.readAlgebra(givens, needs);
        boolean continuous = StateSpaceReader.readTime(givens);
        NamedMatrix s = NamedMatrix.of("S", StateSpaceReader.square(givens, "S", model.order()));
        if (s.value().determinant().isZero()) {
            throw givens.refusal(
                    "S",
                    "S is singular (its determinant is 0), so the old state could not be recovered from the new one; give an invertible S");
        }
        ChangeOfBasis change = new ChangeOfBasis(model, s, s.pow(-1));
        List<Step> steps = new ArrayList<>();
        steps.add(StructureRules.SIMILARITY_FORMULA
                .step()
                .fact("index", FreeLetters.stated(givens).index())
                .fact("continuous", continuous)
                .fact("input", needs.hasInput())
                .fact("output", needs.hasOutput())
                .show(change.formulas(needs))
                .build());
        steps.add(WrittenMatrices.inversion(s, false));
        StateSpace.Needs worked = StateSpace.Needs.of(
                needs.hasInput() && givens.asked().wants("B"),
                needs.hasOutput() && givens.asked().wants("C"));
        steps.addAll(change.steps(worked));
        List<NamedMatrix> results = change.result().named("_w", needs);
        steps.add(StructureRules.SIMILARITY_RESULT
                .step()
                .fact("direct", needs == StateSpace.Needs.ALL && givens.asked().wants("D"))
                .fact("symbolic", !s.value().determinant().isConstant())
                .show(StateSpace.boxed(results))
                .build());
        steps.add(check(model, change.result(), worked));
        List<Answer> answers = StateSpace.answers(results);
        return new Derivation(
                steps,
                continuous ? answers.stream().map(StateSpaceReader::continuous).toList() : answers);
    }

    private static Step check(StateSpace before, StateSpace after, StateSpace.Needs needs) {
        Resolvent old = Resolvent.of(before.a());
        Resolvent changed = Resolvent.of(NamedMatrix.of("A_w", after.a()));
        Step.Builder step = StructureRules.CHECK_INVARIANTS
                .step()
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
