package org.ztutor.engine.internal.structure;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.word;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.algebra.Root;
import org.ztutor.engine.internal.algebra.Scalar;
import org.ztutor.engine.internal.solve.Derivation;
import org.ztutor.engine.internal.solve.Givens;
import org.ztutor.engine.internal.solve.KindSpec;
import org.ztutor.engine.internal.stability.Poles;
import org.ztutor.engine.internal.states.Eigenvalues;
import org.ztutor.engine.internal.states.Grids;
import org.ztutor.engine.internal.states.NamedMatrix;
import org.ztutor.engine.internal.states.Rank;
import org.ztutor.engine.internal.states.Resolvent;
import org.ztutor.engine.internal.states.StateSpace;
import org.ztutor.engine.internal.states.StateSpaceReader;
import org.ztutor.engine.internal.states.Vectors;
import org.ztutor.engine.internal.verify.Verifier;
import org.ztutor.engine.internal.working.Tidy;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** The kinds {@code controllability} and {@code observability}. */
public final class RankTestSolver {
    public static final KindSpec CONTROLLABILITY = kind("controllability", Side.INPUT)
            .alias("controllability", "reachability")
            .example("B", "[1; -0.8]");
    public static final KindSpec OBSERVABILITY =
            kind("observability", Side.OUTPUT).example("C", "[1 0]");

    private final Pair pair;
    private final Side side;
    private final List<Step> steps = new ArrayList<>();

    private RankTestSolver(Pair pair) {
        this.pair = pair;
        this.side = pair.side();
    }

    private static KindSpec kind(String name, Side side) {
        return KindSpec.of(name, StateSpace.DESIGN_TOPIC, givens -> solve(givens, side))
                .takes("A", "B", "C", "D", "T")
                .choice("method", "rank", "diagonal", "hautus")
                .alias("A", "G")
                .alias("B", "H")
                .alias("rank", "kalman")
                .alias("diagonal", "gilbert")
                .alias("hautus", "pbh")
                .example("A", "[0 1; -0.16 -1]");
    }

    private static Derivation solve(Givens givens, Side side) {
        Pair pair = Pair.of(side, StateSpaceReader.readModel(givens, side.needs()));
        givens.statement()
                .facts()
                .fact(
                        "symbolic",
                        !Vectors.symbols(pair.a().value(), pair.port().value()).isEmpty());
        return new RankTestSolver(pair).derive(givens.choice("method"));
    }

    private Derivation derive(String asked) {
        NamedMatrix matrix = pair.matrix();
        int rank = matrix.value().rank();
        boolean full = rank == pair.order();
        Optional<Step> obstacle = asked.equals("diagonal") ? DiagonalTest.obstacle(pair) : Optional.empty();
        obstacle.ifPresent(steps::add);
        String method = obstacle.isPresent() ? "rank" : asked;
        boolean passes =
                switch (method) {
                    case "diagonal" -> DiagonalTest.passes(pair, steps);
                    case "hautus" -> byHautus();
                    default -> byRank();
                };
        Verifier.confirm(passes == full, "whether the pair is " + side.property());
        Optional<Proviso> proviso = full ? Proviso.of(pair) : Optional.empty();
        proviso.ifPresent(found -> steps.add(found.step()));
        Answer verdict = Answer.of(side.property(), word(side.property()), new Value.Truth(full));
        List<Answer> answers = new ArrayList<>(List.of(verdict));
        proviso.map(Proviso::answer).ifPresent(answers::add);
        steps.add(side.step("structure-verdict")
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
        } else if (!method.equals("rank")) {
            steps.add(side.step("check-rank")
                    .fact("full", full)
                    .show(pair.matrixLine())
                    .show(Rank.line(matrix, rank))
                    .build());
        } else if (Vectors.symbols(pair.a().value()).isEmpty()) {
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
        steps.add(Eigenvalues.step(Resolvent.of(pair.a()), eigenvalues));
        List<Expr> ranks = new ArrayList<>(List.of(word("rank-is")));
        List<Expr> values = new ArrayList<>(List.of(symbol("lambda")));
        boolean passes = true;
        Step.Builder test = side.step("hautus-test")
                .fact("order", pair.order())
                .fact(
                        "complex",
                        eigenvalues.distinct().size() < eigenvalues.roots().size());
        for (Root root : eigenvalues.distinct()) {
            NamedMatrix matrix = pair.hautus(root.value());
            Rank rank = Rank.byRows(matrix);
            passes &= rank.value() == pair.order();
            values.add(Tidy.pair(root.value()));
            ranks.add(integer(rank.value()));
            Step reduction = rank.steps().get(0);
            test.substep(side.step("hautus-eigenvalue")
                    .fact("eigenvalue", root.value().toExpr())
                    .fact("full", rank.value() == pair.order())
                    .show(matrix.line())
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
        Step.Builder step = side.step("check-hautus")
                .fact("order", pair.order())
                .fact("stuck", stuck.stream().map(Tidy::pair).toList());
        for (Root root : pair.eigenvalues().distinct()) {
            NamedMatrix matrix = pair.hautus(root.value());
            Line line = Line.of(call(Expr.Function.RANK, matrix.expr()));
            Line shown =
                    pair.order() > Grids.LARGEST_WORKED ? line : line.eq(call(Expr.Function.RANK, matrix.written()));
            step.show(shown.eq(integer(matrix.value().rank()))
                    .noting(Line.condition(symbol("lambda")).eq(root.value().toExpr())));
        }
        return step.build();
    }
}
