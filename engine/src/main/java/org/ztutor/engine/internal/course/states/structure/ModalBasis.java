package org.ztutor.engine.internal.course.states.structure;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.symbol;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.matrices.Eigenvalues;
import org.ztutor.engine.internal.derivation.matrices.FreeLetters;
import org.ztutor.engine.internal.derivation.matrices.JordanBlock;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.Resolvent;
import org.ztutor.engine.internal.derivation.matrices.Vectors;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/**
 * The chains of eigenvectors of a matrix, as the columns of V.
 *
 * @param columns the line that puts V together
 * @param steps those that find the eigenvalues and the vectors
 */
public record ModalBasis(NamedMatrix vectors, List<JordanBlock> blocks, Line columns, List<Step> steps) {
    /** A block, the chain behind it, and the eigenvalue's working. A lower eigenvalue borrows that of its conjugate. */
    private record Placed(JordanBlock block, JordanChains source, int chain, boolean conjugate) {
        List<Matrix> vectors() {
            return source.chains().get(chain).stream()
                    .map(v -> conjugate ? v.map(Scalar::conjugate) : v)
                    .toList();
        }
    }

    /** @param real whether a conjugate pair gives its real and imaginary parts, and a real block */
    public static ModalBasis of(NamedMatrix a, boolean real) {
        Resolvent resolvent = Resolvent.of(a);
        Poles eigenvalues = Poles.of(resolvent.factored());
        List<Placed> placed = place(a, eigenvalues, real);
        List<Matrix> columns = new ArrayList<>();
        List<Expr> headings = new ArrayList<>();
        Map<JordanChains, List<List<Expr>>> names = new LinkedHashMap<>();
        FreeLetters letters = FreeLetters.of(a.value());
        int count = 0;
        for (Placed one : placed) {
            List<Expr> chain = new ArrayList<>();
            for (Matrix vector : one.vectors()) {
                Expr name = symbol(letters.subscripted("v", "p") + "_" + ++count);
                chain.add(name);
                columns.addAll(
                        one.block().paired()
                                ? List.of(vector.map(Scalar::re), vector.map(Scalar::im))
                                : List.of(vector));
                headings.addAll(
                        one.block().paired()
                                ? List.of(call(Expr.Function.RE, name), call(Expr.Function.IM, name))
                                : List.of(name));
            }
            if (!one.conjugate()) {
                names.computeIfAbsent(one.source(), source -> new ArrayList<>()).add(chain);
            }
        }
        NamedMatrix v = NamedMatrix.of("V", Vectors.sideBySide(columns));

        List<Step> steps = new ArrayList<>(List.of(Eigenvalues.step(resolvent, eigenvalues, letters.eigenvalue())));
        names.forEach((chains, called) -> steps.add(chains.step(called)));
        Expr heading = WrittenMatrices.row(IntStream.range(0, columns.size())
                .mapToObj(i -> named(headings.get(i), columns.get(i).toExpr()))
                .toList());
        return new ModalBasis(
                v, placed.stream().map(Placed::block).toList(), Line.equal(v.expr(), heading, v.written()), steps);
    }

    /** The Jordan form. */
    public Matrix form() {
        return Vectors.blockDiagonal(blocks.stream().map(JordanBlock::matrix).toList());
    }

    /** Whether there are enough eigenvectors. */
    public boolean isDiagonal() {
        return blocks.stream().allMatch(block -> block.length() == 1);
    }

    public boolean hasPair() {
        return blocks.stream().anyMatch(block -> !block.eigenvalue().isReal());
    }

    private static List<Placed> place(NamedMatrix a, Poles eigenvalues, boolean real) {
        List<Placed> placed = new ArrayList<>();
        for (Root root : eigenvalues.distinct()) {
            JordanChains chains = JordanChains.of(a, root);
            boolean complex = !root.value().isReal();
            for (int i = 0; i < chains.chains().size(); i++) {
                int length = chains.chains().get(i).size();
                placed.add(new Placed(new JordanBlock(root.value(), length, complex && real), chains, i, false));
                if (complex && !real) {
                    placed.add(new Placed(new JordanBlock(root.value().conjugate(), length, false), chains, i, true));
                }
            }
        }
        placed.sort(Comparator.comparing(Placed::block, JordanBlock.ORDER));
        return placed;
    }
}
