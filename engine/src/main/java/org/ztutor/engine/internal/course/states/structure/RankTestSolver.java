package org.ztutor.engine.internal.course.states.structure;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.word;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.Keyword;
import org.ztutor.engine.internal.derivation.matrices.Eigenvalues;
import org.ztutor.engine.internal.derivation.matrices.FreeLetters;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.Rank;
import org.ztutor.engine.internal.derivation.matrices.Resolvent;
import org.ztutor.engine.internal.derivation.matrices.Vectors;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Verifier;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.systems.StateSpaceReader;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Works the kinds {@code controllability} and {@code observability}. */
final class RankTestSolver {
    static final GivenSpec METHOD = GivenSpec.choice(
            "method",
            Keyword.of("rank", "kalman"),
            Keyword.of("diagonal", "gilbert"),
            Keyword.of("hautus", "pbh").titled("Hautus’s test"));

    private final MatrixPair pair;
    private final DualSide side;
    private final Expr.Symbol lambda;
    private final List<Step> steps = new ArrayList<>();

    private RankTestSolver(MatrixPair pair) {
        this.pair = pair;
        this.side = pair.side();
        this.lambda = pair.letters().eigenvalue();
    }

    static Derivation solve(Givens givens, DualSide side) {
        MatrixPair pair = MatrixPair.of(side, StateSpaceReader.readModel(givens, side.needs()));
        givens.statement()
                .facts()
                .fact("symbolic", !FreeLetters.stated(givens).taken().isEmpty());
        return new RankTestSolver(pair)
                .derive(givens.choice("method"), givens.asked().namesAny("matrix", "rank"));
    }

    /** @param ranked whether the matrix or its rank is asked for by name, whatever the method */
    private Derivation derive(String asked, boolean ranked) {
        NamedMatrix matrix = pair.matrix();
        int rank = matrix.value().rank();
        boolean full = rank == pair.order();
        Optional<Step> obstacle = asked.equals("diagonal") ? DiagonalTest.obstacle(pair) : Optional.empty();
        obstacle.ifPresent(steps::add);
        String method = obstacle.isPresent() ? "rank" : asked;
        if (ranked && !method.equals("rank")) {
            byRank();
        }
        boolean passes =
                switch (method) {
                    case "diagonal" -> DiagonalTest.passes(pair, steps);
                    case "hautus" -> byHautus();
                    default -> byRank();
                };
        Verifier.confirm(passes == full, "whether the pair is " + side.property());
        Optional<ExceptionalValues> proviso = full ? ExceptionalValues.of(pair) : Optional.empty();
        proviso.ifPresent(found -> steps.add(found.step()));
        Answer verdict = Answer.of(side.property(), word(side.property()), new Value.Truth(full));
        List<Answer> answers = new ArrayList<>(List.of(verdict));
        proviso.map(ExceptionalValues::answer).ifPresent(answers::add);
        steps.add(side.step(StructureRules.STRUCTURE_VERDICT)
                .fact("method", method)
                .fact("full", full)
                .fact("order", pair.order())
                .fact("rank", rank)
                .fact("proviso", proviso.isPresent())
                .show(answers.stream()
                        .map(answer -> Answers.lines(answer).get(0).box())
                        .toList())
                .build());
        for (Answer detail : List.of(
                matrix.answer("matrix"), Answer.of("rank", call(Expr.Function.RANK, matrix.label()), integer(rank)))) {
            answers.add(asked.equals("rank") ? detail : detail.aside());
        }
        if (proviso.isPresent()) {
            steps.addAll(proviso.get().check());
        } else if (!method.equals("rank") && !ranked) {
            steps.add(side.step(StructureRules.CHECK_RANK)
                    .fact("full", full)
                    .show(pair.matrixLine())
                    .show(Rank.line(matrix, rank))
                    .build());
        } else if (method.equals("rank") && Vectors.symbols(pair.a().value()).isEmpty()) {
            steps.add(checkByHautus(full));
        }
        return new Derivation(steps, answers);
    }

    private boolean byRank() {
        Rank rank = Rank.of(pair.matrix());
        steps.addAll(pair.matrixSteps());
        steps.addAll(rank.steps());
        return rank.value() == pair.order();
    }

    private boolean byHautus() {
        Poles eigenvalues = pair.eigenvalues();
        steps.add(Eigenvalues.step(Resolvent.of(pair.a()), eigenvalues, lambda));
        List<Expr> ranks = new ArrayList<>(List.of(word("rank-is")));
        List<Expr> values = new ArrayList<>(List.of(lambda));
        boolean passes = true;
        Step.Builder test = side.step(StructureRules.HAUTUS_TEST)
                .fact("lambda", lambda)
                .fact("order", pair.order())
                .fact(
                        "complex",
                        eigenvalues.distinct().size() < eigenvalues.roots().size());
        for (Root root : eigenvalues.distinct()) {
            NamedMatrix matrix = pair.hautus(root.value());
            Rank rank = Rank.byRows(matrix);
            passes &= rank.value() == pair.order();
            values.add(WrittenValues.pair(root.value()));
            Expr meaning = pair.hautusMeaning(root.value().toExpr());
            ranks.add(Witness.of(integer(rank.value()), call(Expr.Function.RANK, meaning)));
            Step reduction = rank.steps().get(0);
            test.substep(side.step(StructureRules.HAUTUS_EIGENVALUE)
                    .fact("lambda", lambda)
                    .fact("eigenvalue", root.value().toExpr())
                    .fact("full", rank.value() == pair.order())
                    .show(matrix.line(meaning))
                    .show(reduction.blocks())
                    .result(reduction.results().get(0))
                    .build());
        }
        steps.add(test.show(new Block.Table(values, List.of(ranks), true, 0)).build());
        return passes;
    }

    private Step checkByHautus(boolean full) {
        List<Scalar> stuck = pair.stuck();
        Verifier.confirm(stuck.isEmpty() == full, "the Hautus test");
        Step.Builder step = side.step(StructureRules.CHECK_HAUTUS)
                .fact("lambda", lambda)
                .fact("order", pair.order())
                .fact("stuck", stuck.stream().map(WrittenValues::pair).toList());
        for (Root root : pair.eigenvalues().distinct()) {
            NamedMatrix matrix = pair.hautus(root.value());
            Line line = Line.of(call(
                    Expr.Function.RANK,
                    Witness.of(matrix.label(), pair.hautusMeaning(root.value().toExpr()))));
            Line shown = pair.order() > WrittenMatrices.LARGEST_WORKED
                    ? line
                    : line.eq(call(Expr.Function.RANK, matrix.written()));
            step.show(shown.eq(integer(matrix.value().rank()))
                    .noting(Line.condition(lambda).eq(root.value().toExpr())));
        }
        return step.build();
    }
}
