package org.ztutor.engine.internal.course.states.structure;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.word;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.givens.Asked;
import org.ztutor.engine.internal.derivation.matrices.Eigenvalues;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.Rank;
import org.ztutor.engine.internal.derivation.matrices.Resolvent;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Rule;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** The Hautus test, at every eigenvalue or only at those on which a weaker property depends. */
record ModeTest(MatrixPair pair) {
    static final String TO_ORIGIN = "to-origin";

    private Expr.Symbol lambda() {
        return pair.letters().eigenvalue();
    }

    private Step findEigenvalues() {
        return Eigenvalues.step(Resolvent.of(pair.a()), pair.eigenvalues(), lambda());
    }

    private int rankAt(Scalar eigenvalue) {
        return pair.hautus(eigenvalue).value().rank();
    }

    /** Whether every mode passes. The working goes into the steps. */
    boolean passes(List<Step> steps) {
        Poles eigenvalues = pair.eigenvalues();
        List<Scalar> values = eigenvalues.distinct().stream().map(Root::value).toList();
        List<Expr> heads = new ArrayList<>(List.of(lambda()));
        List<Expr> ranks = new ArrayList<>(List.of(word("rank-is")));
        for (Scalar value : values) {
            heads.add(WrittenValues.pair(value));
            ranks.add(Witness.of(integer(rankAt(value)), call(Expr.Function.RANK, pair.hautusMeaning(value.toExpr()))));
        }
        steps.add(findEigenvalues());
        steps.add(pair.side()
                .step(StructureRules.HAUTUS_TEST)
                .fact("lambda", lambda())
                .fact("order", pair.order())
                .fact("complex", values.size() < eigenvalues.roots().size())
                .substeps(values.stream().map(this::at).toList())
                .show(new Block.Table(heads, List.of(ranks), true, 0))
                .build());
        return pair.stuck().isEmpty();
    }

    private Step at(Scalar eigenvalue) {
        NamedMatrix matrix = pair.hautus(eigenvalue);
        Rank rank = Rank.byRows(matrix);
        Step reduction = rank.steps().get(0);
        return pair.side()
                .step(StructureRules.HAUTUS_EIGENVALUE)
                .fact("lambda", lambda())
                .fact("eigenvalue", eigenvalue.toExpr())
                .fact("full", rank.value() == pair.order())
                .show(matrix.line(pair.hautusMeaning(eigenvalue.toExpr())))
                .show(reduction.blocks())
                .result(reduction.results().get(0))
                .build();
    }

    /**
     * Those of the weaker properties that are asked for. The working goes into the steps.
     *
     * @param byHautus whether the verdict on the pair itself, if that is asked for, has tested every mode
     */
    List<Answer> weakerProperties(Asked asked, boolean byHautus, List<Step> steps) {
        boolean origin = asked.namesAny(TO_ORIGIN);
        boolean weaker = asked.namesAny(pair.side().weaker());
        if (!origin && !weaker) {
            return List.of();
        }
        boolean decided = asked.namesAny(pair.side().property(), "except");
        boolean full = decided && pair.matrix().value().rank() == pair.order();
        if (!full && !(decided && byHautus)) {
            testLasting(origin, steps);
        }
        List<Scalar> stuck = full ? List.of() : pair.stuck();
        List<Answer> answers = new ArrayList<>();
        if (origin) {
            answers.add(verdict(
                    StructureRules.TO_ORIGIN_VERDICT,
                    TO_ORIGIN,
                    full,
                    stuck.stream().filter(value -> !value.isZero()).toList(),
                    steps));
        }
        if (weaker) {
            answers.add(verdict(
                    StructureRules.STABILIZABLE_VERDICT,
                    pair.side().weaker(),
                    full,
                    stuck.stream().filter(value -> Poles.side(value) >= 0).toList(),
                    steps));
        }
        return answers;
    }

    /** Leaves out the modes that vanish, or unless {@code origin} those that die away. */
    private void testLasting(boolean origin, List<Step> steps) {
        List<Scalar> lasting = pair.eigenvalues().distinct().stream()
                .map(Root::value)
                .filter(value -> origin ? !value.isZero() : !value.isConstant() || Poles.side(value) >= 0)
                .toList();
        steps.add(Steps.renamed(findEigenvalues(), StructureRules.MODE_EIGENVALUES));
        steps.add(pair.side()
                .step(StructureRules.TEST_LASTING_MODES)
                .fact("lambda", lambda())
                .fact("order", pair.order())
                .fact("origin", origin)
                .fact("tested", lasting.stream().map(WrittenValues::pair).toList())
                .substeps(lasting.stream().map(this::at).toList())
                .build());
    }

    private Answer verdict(Rule rule, String name, boolean full, List<Scalar> offending, List<Step> steps) {
        Answer answer = Answer.of(name, word(name), new Value.Truth(offending.isEmpty()));
        steps.add(pair.side()
                .step(rule)
                .fact("full", full)
                .fact("symbolic", !pair.letters().taken().isEmpty())
                .fact("stuck", offending.stream().map(WrittenValues::pair).toList())
                .show(Answers.lines(answer).get(0).box())
                .result(answer)
                .build());
        return answer;
    }
}
