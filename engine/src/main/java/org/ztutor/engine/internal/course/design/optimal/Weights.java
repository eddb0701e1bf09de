package org.ztutor.engine.internal.course.design.optimal;

import java.util.List;
import org.ztutor.engine.Given;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.course.design.feedback.ShapedGivens;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.ListReader;
import org.ztutor.engine.internal.derivation.matrices.Resolvent;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;

/** Reads the weights of a cost, or the covariances of noise. */
final class Weights {
    private Weights() {}

    /**
     * A single number, or I, stands for a multiple of the identity, and a flat list for a diagonal.
     *
     * @param counted what there is a row for
     * @param definite whether it must be positive definite, and not only semidefinite
     */
    static Matrix read(Givens givens, String key, Expr label, int size, String counted, boolean definite) {
        boolean identity = givens.raw(key) instanceof Given.Text text
                && text.text().strip().equals("I");
        Matrix typed = identity ? Matrix.identity(size) : new ListReader(givens).matrix(key);
        List<Scalar> entries = typed.entries();
        Matrix whole = typed.height() == 1 && (entries.size() == 1 || entries.size() == size)
                ? Matrix.of(size, size, (i, j) -> i.equals(j) ? entries.get(i % entries.size()) : Rational.ZERO)
                : typed;
        String name = givens.name(key);
        if (whole.height() != size || whole.width() != size) {
            throw givens.refusal(
                    key,
                    name + " must have a row and a column for each " + counted + ", so it must be " + size + " by "
                            + size + ", but it is " + typed.height() + " by " + typed.width());
        } else if (!whole.sameAs(whole.transpose())) {
            throw givens.refusal(
                    key, name + " must be symmetric; replace each pair of entries across its diagonal by their mean");
        }
        Matrix value = ShapedGivens.shown(givens, key, label, whole);
        // The eigenvalues are real, so none is negative exactly when no coefficient of det(zI + W) is.
        Poly shifted = Resolvent.of(value.negate()).characteristic();
        if (shifted.coefficients().stream()
                .anyMatch(coefficient -> coefficient.knownSign().orElse(1) < 0)) {
            throw givens.refusal(
                    key,
                    name + " must be positive " + (definite ? "definite" : "semidefinite") + ", but it "
                            + (size == 1 ? "is negative" : "has a negative eigenvalue")
                            + ", which no cost or variance allows; "
                            + (size == 1 ? "change its sign" : "raise its diagonal"));
        } else if (definite && shifted.coefficient(0).isZero()) {
            throw givens.refusal(
                    key,
                    name + " must be positive definite, but it is " + (size == 1 ? "zero" : "singular")
                            + ", so the gain could grow without bound; give every " + counted
                            + " a positive weight, however small");
        }
        return value;
    }
}
