package org.ztutor.engine.internal.course.design.feedback;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.ztutor.engine.internal.course.states.structure.MatrixPair;
import org.ztutor.engine.internal.derivation.matrices.Resolvent;
import org.ztutor.engine.internal.derivation.matrices.Vectors;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;

/**
 * The eigenvalues of a pair that no gain moves.
 *
 * @param polynomial the factor that they give to the characteristic polynomial of every closed loop
 */
public record FixedModes(Poly polynomial) {
    public static FixedModes of(MatrixPair pair) {
        int order = pair.order();
        List<Matrix> reached = Vectors.extending(
                List.of(), Vectors.columns(pair.side().oriented(pair.matrix().value())));
        int rank = reached.size();
        if (rank == order) {
            return new FixedModes(Poly.ONE);
        }
        List<Matrix> columns = new ArrayList<>(reached);
        columns.addAll(Vectors.extending(reached, Vectors.columns(Matrix.identity(order))));
        Matrix basis = Vectors.sideBySide(columns);
        Matrix split =
                basis.inverse().times(pair.side().oriented(pair.a().value())).times(basis);
        return new FixedModes(
                Resolvent.of(Matrix.of(order - rank, order - rank, (i, j) -> split.get(rank + i, rank + j)))
                        .characteristic());
    }

    public int count() {
        return polynomial.degree();
    }

    /** The real ones and the upper one of each pair, as often as they occur. */
    public List<Scalar> values() {
        return Root.values(Poles.of(Factored.of(polynomial)).distinct());
    }

    /** Those that are known not to decay. */
    public List<Scalar> lasting() {
        return values().stream()
                .filter(value -> value.isConstant() && Poles.side(value) >= 0)
                .toList();
    }

    /** As in "the eigenvalues 1 and 2", for a refusal. */
    public static String inWords(List<Scalar> values) {
        return "the eigenvalue" + (values.size() == 1 && values.get(0).isReal() ? " " : "s ")
                + values.stream()
                        .map(value -> WrittenValues.text(WrittenValues.pair(value)))
                        .collect(Collectors.joining(" and "));
    }
}
