package org.ztutor.engine.internal.course.states.structure;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.course.equations.TransferMatrix;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.matrices.Eigenvalues;
import org.ztutor.engine.internal.derivation.matrices.FreeLetters;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.Rank;
import org.ztutor.engine.internal.derivation.matrices.Resolvent;
import org.ztutor.engine.internal.derivation.matrices.Vectors;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.internal.models.systems.StateSpaceReader;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Works the kind {@code kalman-decomposition}. */
final class KalmanDecompositionSolver {
    private static final Expr LABEL = apply("G", Z);

    /** One of the four parts, with the new basis vectors that span it. */
    private record Part(boolean controllable, boolean observable, List<Matrix> basis) {}

    private final StateSpace model;
    private final FreeLetters letters;
    private final NamedMatrix reach;
    private final NamedMatrix sight;
    private final List<Step> steps = new ArrayList<>();

    private KalmanDecompositionSolver(StateSpace model, FreeLetters letters) {
        this.letters = letters;
        this.model = model;
        this.reach = MatrixPair.of(DualSide.INPUT, model).matrix();
        this.sight = MatrixPair.of(DualSide.OUTPUT, model).matrix();
    }

    static Derivation solve(Givens givens) {
        StateSpace model = StateSpaceReader.readModel(givens, StateSpace.Needs.ALL);
        return new KalmanDecompositionSolver(model, FreeLetters.stated(givens)).derive();
    }

    private Derivation derive() {
        List<Matrix> reachable = Vectors.columnBasis(reach.value());
        List<Matrix> unseen = Vectors.nullBasis(sight.value());
        steps.add(subspace(DualSide.INPUT, reachable));
        steps.add(subspace(DualSide.OUTPUT, unseen));
        List<Part> parts = parts(reachable, unseen);
        int order = parts.get(0).basis().size();
        StateSpace split = order == model.order() ? model : decompose(parts);
        List<Answer> answers = new ArrayList<>();
        List<List<RationalFunction>> transfers = order == 0 ? onlyDirect(answers) : minimal(split, order, answers);

        steps.add(TransferMatrix.checkMarkov(model, transfers));
        answers.add(Answer.of("order", word("minimal-order"), integer(order)));
        answers.add(TransferMatrix.answer("G", LABEL, transfers));
        return new Derivation(steps, answers);
    }

    private Step subspace(DualSide side, List<Matrix> basis) {
        MatrixPair pair = MatrixPair.of(side, model);
        Step.Builder step = side.step(StructureRules.FIND_SUBSPACE)
                .fact("dimension", basis.size())
                .fact("order", model.order())
                .fact("symbolic", !Vectors.symbols(pair.matrix().value()).isEmpty())
                .substeps(pair.matrixSteps());
        if (pair.matrix().value().rank() == model.order()) {
            return step.substeps(Rank.of(pair.matrix()).steps()).build();
        }
        Rank rank = Rank.byRows(pair.matrix());
        step.substeps(rank.steps());
        if (rank.value() == 0) {
            return step.build();
        }
        Expr vectors = listed(basis);
        if (side == DualSide.OUTPUT) {
            step.substep(StructureRules.SOLVE_FOR_UNSEEN
                    .step()
                    .show(new Block.Row(rank.equations(letters.subscripted("x", "xi"), basis)))
                    .build());
        } else {
            Expr pivots = listed(
                    Vectors.extending(List.of(), Vectors.columns(pair.matrix().value())));
            Expr alike = Rank.spansAlike(
                    pair.matrix().value().transpose(), Vectors.sideBySide(basis).transpose());
            Line simplified = Line.of(Witness.of(pivots, Trees.mapChildren(vectors, vector -> product(alike, vector))))
                    .then(Relation.BECOMES, vectors);
            step.substep(StructureRules.PICK_PIVOT_COLUMNS
                    .step()
                    .fact("count", basis.size())
                    .fact("simplified", !pivots.equals(vectors))
                    .show(pivots.equals(vectors) ? Line.condition(pivots) : simplified)
                    .build());
        }
        return step.show(Line.condition(vectors)).build();
    }

    private static Expr listed(List<Matrix> vectors) {
        return Exprs.list(vectors.stream().map(Matrix::toExpr).toList());
    }

    private List<Part> parts(List<Matrix> reachable, List<Matrix> unseen) {
        Matrix conditions = reach.value().transpose().nullSpace().stream()
                .map(Matrix::transpose)
                .reduce(sight.value(), Matrix::above);
        List<Matrix> both = Vectors.nullBasis(conditions);
        List<Matrix> minimal = Vectors.extending(both, reachable);
        List<Matrix> idle = Vectors.extending(both, unseen);
        List<Matrix> rest = Vectors.extending(
                Stream.of(minimal, both, idle).flatMap(List::stream).toList(),
                Vectors.columns(Matrix.identity(model.order())));
        return List.of(
                new Part(true, true, minimal),
                new Part(true, false, both),
                new Part(false, true, rest),
                new Part(false, false, idle));
    }

    private StateSpace decompose(List<Part> parts) {
        NamedMatrix v = NamedMatrix.of(
                "V",
                Vectors.sideBySide(
                        parts.stream().flatMap(part -> part.basis().stream()).toList()));
        ChangeOfBasis change = new ChangeOfBasis(model, v.pow(-1), v);
        boolean unchanged = v.value().sameAs(Matrix.identity(model.order()));
        List<Line> groups = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            if (!parts.get(i).basis().isEmpty()) {
                groups.add(NamedMatrix.of(
                                "V_" + (i + 1), Vectors.sideBySide(parts.get(i).basis()))
                        .line());
            }
        }
        Expr blocks = WrittenMatrices.row(groups.stream().map(Line::first).toList());
        steps.add(StructureRules.CHOOSE_KALMAN_BASIS
                .step()
                .fact("unchanged", unchanged)
                .show(new Block.Row(groups))
                .show(Line.equal(v.expr(), blocks, v.written()))
                .build());
        StateSpace split = change.result();
        if (!unchanged) {
            steps.add(StructureRules.CHANGE_TO_KALMAN_BASIS
                    .step()
                    .show(change.formulas(StateSpace.Needs.ALL))
                    .substep(WrittenMatrices.inversion(v, false))
                    .substeps(change.steps(StateSpace.Needs.ALL))
                    .show(new Block.Row(split.named("_w", StateSpace.Needs.ALL).subList(0, 3).stream()
                            .map(NamedMatrix::line)
                            .toList()))
                    .build());
        }
        steps.add(StructureRules.READ_KALMAN_PARTS
                .step()
                .show(table(parts, split, letters.subscripted(unchanged ? "x" : "w", "xi") + "_"))
                .build());
        return split;
    }

    private static Block table(List<Part> parts, StateSpace split, String state) {
        List<List<Expr>> rows = new ArrayList<>();
        Matrix reached = MatrixPair.of(DualSide.INPUT, split).matrix().value();
        Matrix seen = MatrixPair.of(DualSide.OUTPUT, split).matrix().value().transpose();
        int next = 0;
        for (Part part : parts) {
            int first = next;
            int size = part.basis().size();
            next += size;
            if (size > 0) {
                Resolvent block =
                        Resolvent.of(Matrix.of(size, size, (i, j) -> split.a().get(first + i, first + j)));
                List<Expr> eigenvalues = Poles.of(block.factored()).written();
                rows.add(List.of(
                        Exprs.list(IntStream.range(first, next)
                                .mapToObj(i -> symbol(state + (i + 1)))
                                .toList()),
                        verdict(part.controllable(), reached.rows().subList(first, next)),
                        verdict(part.observable(), seen.rows().subList(first, next)),
                        Witness.of(
                                Exprs.list(eigenvalues),
                                Eigenvalues.asRootsOf(call(Expr.Function.DET, block.name(Z)), eigenvalues))));
            }
        }
        return new Block.Table(
                Stream.of("states", "controllable", "observable", "eigenvalues")
                        .map(Exprs::word)
                        .toList(),
                rows,
                true,
                0);
    }

    /** A yes or a no, which the part's rows of the test matrix in the new basis must bear out. */
    private static Expr verdict(boolean stated, List<List<Scalar>> rows) {
        return Witness.of(word(stated ? "yes" : "no"), word(new Matrix(rows).isZero() ? "no" : "yes"));
    }

    private List<List<RationalFunction>> minimal(StateSpace split, int order, List<Answer> answers) {
        StateSpace least = new StateSpace(
                Matrix.of(order, order, split.a()::get),
                Matrix.of(order, split.b().width(), split.b()::get),
                Matrix.of(split.c().height(), order, split.c()::get),
                split.d());

        List<NamedMatrix> matrices = least.named("_m", StateSpace.Needs.ALL);
        answers.addAll(StateSpace.answers(matrices));
        steps.add(StructureRules.KEEP_MINIMAL_PART
                .step()
                .fact("order", order)
                .fact("whole", order == model.order())
                .show(StateSpace.boxed(matrices))
                .build());
        TransferMatrix transfer = TransferMatrix.of(LABEL, matrices);
        steps.add(transfer.summary(StructureRules.MINIMAL_TRANSFER_FUNCTION));
        return transfer.reduced();
    }

    private List<List<RationalFunction>> onlyDirect(List<Answer> answers) {
        Stream.of("A", "B", "C").forEach(name -> answers.add(Answer.of(name, symbol(name + "_m"), Value.NONE)));
        answers.add(NamedMatrix.of("D_m", model.d()).answer("D"));
        steps.add(StructureRules.NO_MINIMAL_PART
                .step()
                .show(Line.equal(LABEL, named("D", model.d().toExpr()), StateSpace.plain(model.d()))
                        .box())
                .build());
        return WrittenMatrices.table(
                model.d().height(),
                model.d().width(),
                (i, j) -> RationalFunction.of(model.d().get(i, j)));
    }
}
