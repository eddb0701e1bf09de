package org.ztutor.engine.internal.course.states.structure;

import static org.ztutor.engine.expr.Exprs.group;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.symbol;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.matrices.FreeLetters;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.Resolvent;
import org.ztutor.engine.internal.derivation.matrices.Vectors;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** A state matrix with its input matrix, or with its output matrix. */
public record MatrixPair(DualSide side, NamedMatrix a, NamedMatrix port) {
    public static MatrixPair of(DualSide side, StateSpace model) {
        return new MatrixPair(
                side,
                NamedMatrix.of("A", model.a()),
                NamedMatrix.of(side.port(), side == DualSide.INPUT ? model.b() : model.c()));
    }

    public int order() {
        return a.value().height();
    }

    FreeLetters letters() {
        return FreeLetters.of(a.value(), port.value());
    }

    /** How many inputs, or outputs, there are. */
    public int ports() {
        return side.oriented(port.value()).width();
    }

    /** B, AB and so on, or C, CA and so on. */
    private List<NamedMatrix> blocks(int count) {
        List<NamedMatrix> blocks = new ArrayList<>(List.of(port));
        for (int i = 1; i < count; i++) {
            Expr label = side.product(power(a.label(), i), port.label());
            blocks.add(new NamedMatrix(
                    label, side.ordered(a.value(), blocks.get(i - 1).value(), Matrix::times)));
        }
        return blocks;
    }

    /** The controllability or the observability matrix. */
    public NamedMatrix matrix() {
        return matrix(order());
    }

    /** The same with this many blocks, which it has as a subscript unless that is the order. */
    NamedMatrix matrix(int count) {
        return NamedMatrix.of(
                side.test() + (count == order() ? "" : "_" + count),
                side.oriented(Vectors.sideBySide(blocks(count).stream()
                        .map(block -> side.oriented(block.value()))
                        .toList())));
    }

    /** That matrix from its blocks. */
    Line matrixLine() {
        return matrixLine(order());
    }

    Line matrixLine(int count) {
        NamedMatrix matrix = matrix(count);
        return Line.equal(
                matrix.expr(),
                side.joined(blocks(count).stream().map(NamedMatrix::expr).toList()),
                matrix.written());
    }

    /** The products, and then the matrix that they make. */
    public List<Step> matrixSteps() {
        Step.Builder products = side.step(StructureRules.MULTIPLY_BLOCKS)
                .fact("order", order())
                .fact("last", blocks(order()).get(order() - 1).label());
        Step assemble = side.step(StructureRules.ASSEMBLE_BLOCKS)
                .fact("order", order())
                .show(matrixLine())
                .result(matrix().answer("matrix"))
                .build();
        return order() == 1
                ? List.of(assemble)
                : List.of(withProducts(products, order()).build(), assemble);
    }

    /** Adds to a step each block after the first, worked out from the one before. */
    Step.Builder withProducts(Step.Builder step, int count) {
        List<NamedMatrix> blocks = blocks(count);
        for (int i = 1; i < count; i++) {
            NamedMatrix before = blocks.get(i - 1);
            Line start = Line.of(blocks.get(i).expr());
            Line line = i == 1 ? start : start.eq(side.product(a.expr(), group(before.expr())));
            step.show(side.multiplied(line, a.value(), before.value()));
            step.result(blocks.get(i).answer("block-" + i));
        }
        return step;
    }

    /** The matrix of the Hautus test at an eigenvalue. */
    NamedMatrix hautus(Scalar eigenvalue) {
        Matrix shifted = Matrix.identity(order()).times(eigenvalue).minus(a.value());
        Expr label = side.joined(List.of(minus(product(letters().eigenvalue(), symbol("I")), a.label()), port.label()));
        return new NamedMatrix(label, side.oriented(side.oriented(shifted).beside(side.oriented(port.value()))));
    }

    /** What that matrix is made of, for the verifier to put together. */
    Expr hautusMeaning(Expr eigenvalue) {
        return side.joined(
                List.of(minus(product(eigenvalue, NamedMatrix.identity(order()).expr()), a.expr()), port.expr()));
    }

    Poles eigenvalues() {
        return Poles.of(Resolvent.of(a).factored());
    }

    /** The eigenvalues that fail the Hautus test; of a conjugate pair, the upper one. */
    List<Scalar> stuck() {
        return eigenvalues().distinct().stream()
                .map(Root::value)
                .filter(value -> hautus(value).value().rank() < order())
                .toList();
    }
}
