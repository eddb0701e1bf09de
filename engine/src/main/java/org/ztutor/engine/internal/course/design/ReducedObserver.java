package org.ztutor.engine.internal.course.design;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.group;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.shifted;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.course.design.feedback.GainLoop;
import org.ztutor.engine.internal.course.states.structure.DualSide;
import org.ztutor.engine.internal.course.states.structure.MatrixPair;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.matrices.FreeLetters;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.derivation.moves.Meanings;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.internal.models.systems.StateSpaceReader;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/**
 * Estimates only the states that are not measured, in a basis whose first states are y.
 *
 * @param estimated the places of the given states that follow y in that basis
 * @param basis the new state is this matrix times the given one
 */
record ReducedObserver(StateSpace model, List<Integer> estimated, Matrix basis) {
    /** The rows of C must be independent. Each takes the place of the first state that it can. */
    static ReducedObserver of(StateSpace model) {
        List<Integer> replaced = model.c().echelon().pivots();
        List<Integer> estimated = IntStream.range(0, model.order())
                .boxed()
                .filter(i -> !replaced.contains(i))
                .toList();
        return new ReducedObserver(
                model,
                estimated,
                estimated.stream().map(Matrix.identity(model.order())::row).reduce(model.c(), Matrix::above));
    }

    static Derivation solve(Givens givens) {
        StateSpace model = StateSpaceReader.readModel(givens, StateSpace.Needs.of(givens.has("B"), true));
        int outputs = model.c().height();
        if (model.c().rank() < outputs) {
            throw givens.refusal(
                    "C",
                    "a reduced observer needs outputs that are independent, but a row of C is zero or is made of the others; leave that row out");
        } else if (outputs == model.order()) {
            throw givens.refusal(
                    "C",
                    "the outputs give every state, so a reduced observer has nothing to estimate; use form: prediction or current");
        } else if (!model.d().isZero()) {
            throw givens.refusal("D", "a reduced observer takes y = Cx; leave D out, and feed it y - Du");
        }
        ReducedObserver observer = of(model);
        PolesOrTarget desired = PolesOrTarget.read(
                givens,
                PlacementSolver.observerPoles(givens),
                "observer-poles",
                model.order() - outputs,
                outputs + " of the " + model.order() + " states " + (outputs == 1 ? "is" : "are") + " measured");
        FreeLetters letters = PolesOrTarget.letters(givens);
        givens.statement().facts().fact("estimated", observer.states()).fact("rebased", observer.isRebased());
        Placement placement = new Placement(observer.pair(), desired.value(), letters);
        placement.requirePossible(givens, "the pair (A, C)");
        List<Step> steps = new ArrayList<>(desired.steps());
        if (observer.isRebased()) {
            steps.add(observer.rebasing(givens.has("B")));
        }
        steps.add(observer.partitioning(letters.index(), givens.has("B")));
        Worked<NamedMatrix> gain = placement.design(PlacementSolver.method(givens, placement.pair()));
        steps.addAll(gain.steps());
        if (givens.has("B")) {
            steps.add(observer.equation(gain.value(), letters.index()));
        }
        return PlacementSolver.ended(placement, gain.value(), steps, desired);
    }

    MatrixPair pair() {
        return new MatrixPair(DualSide.OUTPUT, block(2, 2), block(1, 2));
    }

    private boolean isRebased() {
        return !basis.sameAs(Matrix.identity(model.order()));
    }

    private List<Expr> states() {
        return estimated.stream().<Expr>map(i -> symbol("x_" + (i + 1))).toList();
    }

    private Matrix stateMatrix() {
        return basis.times(model.a()).times(basis.inverse());
    }

    /** The rows that go with y, for 1, or with the other states. */
    private Matrix rows(Matrix whole, int part) {
        int outputs = model.c().height();
        return part == 1
                ? Matrix.of(outputs, whole.width(), whole::get)
                : Matrix.of(estimated.size(), whole.width(), (i, j) -> whole.get(outputs + i, j));
    }

    private NamedMatrix block(int row, int column) {
        return NamedMatrix.of(
                "A_" + row + column,
                rows(rows(stateMatrix(), row).transpose(), column).transpose());
    }

    private NamedMatrix input(int part) {
        return NamedMatrix.of("B_" + part, rows(basis.times(model.b()), part));
    }

    private Step rebasing(boolean driven) {
        NamedMatrix s = NamedMatrix.of("S", basis);
        NamedMatrix left = s.times(NamedMatrix.of("A", model.a()));
        Step.Builder step = DesignRules.PUT_THE_OUTPUT_FIRST
                .step()
                .fact("estimated", states())
                .show(WrittenMatrices.beside(
                        s.line(), Line.equal(power(s.expr(), -1), s.pow(-1).written())))
                .show(WrittenMatrices.multiplied(s, NamedMatrix.of("A", model.a())))
                .show(WrittenMatrices.multiplied(left, s.pow(-1)))
                .result(left.times(s.pow(-1)).answer("rebased"));
        return (driven ? step.show(WrittenMatrices.multiplied(s, NamedMatrix.of("B", model.b()))) : step).build();
    }

    private Step partitioning(Expr index, boolean driven) {
        List<NamedMatrix> blocks = new ArrayList<>(List.of(block(1, 1), block(1, 2), block(2, 1), block(2, 2)));
        NamedMatrix a = NamedMatrix.of("A", model.a());
        NamedMatrix s = NamedMatrix.of("S", basis);
        Expr whole = isRebased() ? product(s.expr(), a.expr(), power(s.expr(), -1)) : a.expr();
        Line split = Line.equal(
                whole, WrittenMatrices.of(2, 2, (i, j) -> block(i + 1, j + 1).expr()));
        if (driven) {
            blocks.addAll(List.of(input(1), input(2)));
        }
        return DesignRules.PARTITION_THE_STATE
                .step()
                .fact("index", index)
                .show(split)
                .show(new Block.Row(blocks.stream().map(NamedMatrix::line).toList()))
                .result(block(2, 2).answer("A22"))
                .result(block(1, 2).answer("A12"))
                .build();
    }

    /** The observer in numbers. It is verified for an estimate that is right, which must stay right. */
    private Step equation(NamedMatrix gain, Expr index) {
        Expr later = shifted(index, 1);
        List<Expr> signals =
                List.of(apply("x\u0302_b", index), apply("y", index), apply("u", index), apply("y", later));
        List<GainLoop> parts = Stream.of(
                        List.of(block(2, 2), block(1, 2)),
                        List.of(block(2, 1), block(1, 1)),
                        List.of(input(2), input(1)))
                .map(part -> new GainLoop(new MatrixPair(DualSide.OUTPUT, part.get(0), part.get(1)), gain))
                .toList();
        List<Expr> named = new ArrayList<>();
        List<Expr> written = new ArrayList<>();
        for (int i = 0; i < signals.size(); i++) {
            NamedMatrix weight = i < parts.size() ? parts.get(i).closed() : gain;
            named.add(product(i < parts.size() ? group(weight.expr()) : weight.expr(), signals.get(i)));
            if (!weight.value().isZero()) {
                written.add(term(StateSpace.plain(weight.value()), signals.get(i)));
            }
        }
        Matrix x = Matrix.of(model.order(), 1, (i, j) -> Scalar.symbol("x'" + i));
        Matrix u = Matrix.of(model.b().width(), 1, (i, j) -> Scalar.symbol("u'" + i));
        Matrix next = basis.times(model.next(x, u));
        Expr estimate = apply("x\u0302_b", later);
        Meanings exact = Meanings.NONE
                .name(signals.get(0), rows(basis.times(x), 2).toExpr())
                .name(signals.get(1), model.c().times(x).toExpr())
                .name(signals.get(2), u.toExpr())
                .name(signals.get(3), rows(next, 1).toExpr())
                .name(estimate, rows(next, 2).toExpr());
        return DesignRules.WRITE_REDUCED_OBSERVER
                .step()
                .fact("index", index)
                .show(exact.asserting(Line.equal(estimate, sum(named), sum(written))))
                .build();
    }
}
