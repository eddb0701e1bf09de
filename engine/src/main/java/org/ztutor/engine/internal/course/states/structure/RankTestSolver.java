package org.ztutor.engine.internal.course.states.structure;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.word;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Asked;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.Keyword;
import org.ztutor.engine.internal.derivation.matrices.FreeLetters;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.Rank;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.verification.Verifier;
import org.ztutor.engine.internal.models.systems.StateSpaceReader;
import org.ztutor.engine.step.Answer;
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
    private final HautusCriterion modes;
    private final List<Step> steps = new ArrayList<>();

    private RankTestSolver(MatrixPair pair) {
        this.pair = pair;
        this.side = pair.side();
        this.modes = new HautusCriterion(pair);
    }

    static Derivation solve(Givens givens, DualSide side) {
        boolean continuous = StateSpaceReader.readTime(givens);
        if (continuous && givens.asked().namesAny(HautusCriterion.TO_ORIGIN, side.weaker())) {
            throw givens.refusal(
                    "ask",
                    "the model is continuous, and of such a model ztutor decides only whether it is " + side.property()
                            + "; ask that, or sample it first, with the kind discretize-state-space");
        }
        MatrixPair pair = MatrixPair.of(side, StateSpaceReader.readAlgebra(givens, side.needs()));
        givens.statement()
                .facts()
                .fact("symbolic", !FreeLetters.stated(givens).taken().isEmpty());
        return new RankTestSolver(pair).derive(givens.choice("method"), givens.asked(), continuous);
    }

    private Derivation derive(String asked, Asked wanted, boolean continuous) {
        boolean ranked = wanted.namesAny("matrix", "rank");
        boolean exactly = wanted.wants("rank");
        NamedMatrix matrix = pair.matrix();
        int rank = matrix.value().rank();
        boolean full = rank == pair.order();
        Optional<Step> obstacle = asked.equals("diagonal") ? DiagonalCriterion.obstacle(pair) : Optional.empty();
        obstacle.ifPresent(steps::add);
        String method = obstacle.isPresent() ? "rank" : asked;
        if (ranked && !method.equals("rank")) {
            byRank(exactly);
        }
        boolean passes =
                switch (method) {
                    case "diagonal" -> DiagonalCriterion.passes(pair, steps);
                    case "hautus" -> modes.passes(steps);
                    default -> byRank(exactly);
                };
        Verifier.confirm(passes == full, "whether the pair is " + side.property());
        Optional<ExceptionalValues> proviso =
                full ? ExceptionalValues.of(pair, ranked || method.equals("rank")) : Optional.empty();
        proviso.ifPresent(found -> steps.add(found.step()));
        Answer verdict = Answer.of(side.property(), word(side.property()), new Value.Truth(full));
        List<Answer> answers = new ArrayList<>(List.of(verdict));
        proviso.map(ExceptionalValues::answer).ifPresent(answers::add);
        steps.add(side.step(StructureRules.STRUCTURE_VERDICT)
                .fact("method", method)
                .fact("full", full)
                .fact("order", pair.order())
                .fact("rank", rank)
                .fact("exactly", exactly)
                .fact("proviso", proviso.isPresent())
                .show(answers.stream().map(Steps::boxed).toList())
                .build());
        for (Answer detail : List.of(
                matrix.answer("matrix"), Answer.of("rank", call(Expr.Function.RANK, matrix.label()), integer(rank)))) {
            answers.add(asked.equals("rank") ? detail : detail.aside());
        }
        if (!continuous) {
            answers.addAll(modes.weakerProperties(wanted, method.equals("hautus"), steps));
        }
        if (proviso.isPresent()) {
            steps.addAll(proviso.get().check());
        } else if (!method.equals("rank") && !ranked) {
            steps.add(side.step(StructureRules.CHECK_RANK)
                    .fact("full", full)
                    .show(pair.matrixLine())
                    .show(Rank.line(matrix, rank))
                    .build());
        }
        return new Derivation(steps, answers);
    }

    private boolean byRank(boolean exactly) {
        Rank rank = Rank.of(pair.matrix(), exactly);
        steps.addAll(pair.matrixSteps());
        steps.addAll(rank.steps());
        return rank.value() == pair.order();
    }
}
