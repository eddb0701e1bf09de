package org.ztutor.engine.internal.course.states.structure;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.word;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.givens.Asked;
import org.ztutor.engine.internal.derivation.matrices.Eigenvalues;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.Rank;
import org.ztutor.engine.internal.derivation.matrices.Resolvent;
import org.ztutor.engine.internal.derivation.matrices.Vectors;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** The Hautus test, at every eigenvalue or only at those on which a weaker property depends. */
record HautusCriterion(MatrixPair pair) {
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
     * The weaker properties. Those that are asked for add their working to the steps; the others are by-products, and are
     * left out where a letter in A might keep them open.
     *
     * @param byHautus whether the verdict on the pair itself, if that is asked for, has tested every mode
     */
    List<Answer> weakerProperties(Asked asked, boolean byHautus, List<Step> steps) {
        String weaker = pair.side().weaker();
        boolean passes = pair.matrix().value().rank() == pair.order();
        boolean decided = asked.namesAny(pair.side().property(), "except");
        if (asked.namesAny(TO_ORIGIN, weaker) && !(decided && (passes || byHautus))) {
            testLasting(asked.namesAny(TO_ORIGIN), steps);
        }
        List<Answer> answers = new ArrayList<>();
        for (String name : pair.side() == DualSide.INPUT ? List.of(TO_ORIGIN, weaker) : List.of(weaker)) {
            if (asked.namesAny(name) || Vectors.symbols(pair.a().value()).isEmpty()) {
                List<Scalar> offending = passes
                        ? List.of()
                        : pair.stuck().stream()
                                .filter(value -> name.equals(TO_ORIGIN) ? !value.isZero() : Poles.side(value) >= 0)
                                .toList();
                Answer answer = Answer.of(name, word(name), new Value.Truth(offending.isEmpty()));
                answers.add(answer.aside());
                if (asked.namesAny(name)) {
                    steps.add(verdict(answer, decided && passes, offending));
                }
            }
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
                .show(evidence(origin, lasting.isEmpty()))
                .substeps(lasting.stream().map(this::at).toList())
                .build());
    }

    /** What shows that the other modes need no test. */
    private List<Line> evidence(boolean origin, boolean noneLasts) {
        Poles eigenvalues = pair.eigenvalues();
        if (origin) {
            return noneLasts
                    ? List.of(Line.equal(
                            power(pair.a().expr(), pair.order()),
                            pair.a().pow(pair.order()).written()))
                    : List.of();
        }
        return eigenvalues.all().stream().allMatch(Scalar::isConstant) ? eigenvalues.sizes() : List.of();
    }

    /** @param full whether the pair has been shown to have the strong property */
    private Step verdict(Answer answer, boolean full, List<Scalar> offending) {
        return pair.side()
                .step(
                        answer.name().equals(TO_ORIGIN)
                                ? StructureRules.TO_ORIGIN_VERDICT
                                : StructureRules.STABILIZABLE_VERDICT)
                .fact("full", full)
                .fact("symbolic", !pair.letters().taken().isEmpty())
                .fact("stuck", offending.stream().map(WrittenValues::pair).toList())
                .show(Steps.boxed(answer))
                .result(answer)
                .build();
    }
}
