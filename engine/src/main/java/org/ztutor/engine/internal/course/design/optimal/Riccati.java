package org.ztutor.engine.internal.course.design.optimal;

import java.util.stream.Stream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.internal.course.states.structure.DualSide;
import org.ztutor.engine.internal.course.states.structure.MatrixPair;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.mathematics.algebra.Approx;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;

/** The Riccati recursion of the regulator, or by duality that of the filter. */
record Riccati(MatrixPair pair, NamedMatrix weight, Matrix r) {
    private static final int MOST_DOUBLINGS = 120;
    private static final double VANISHED = 1e-55;
    private static final double NOISE = 1e-60;

    /**
     * One step from P. Each matrix is as its own side writes it.
     *
     * @param weighted BᵀP, or PCᵀ
     * @param s the matrix that is inverted
     * @param filter the filter's gain M, and its dual
     * @param gain K, or L
     */
    record Stage(Matrix p, Matrix weighted, Matrix s, Matrix filter, Matrix gain, Matrix next) {}

    Matrix q() {
        return weight.value();
    }

    DualSide side() {
        return pair.side();
    }

    boolean isRegulator() {
        return side() == DualSide.INPUT;
    }

    boolean isScalar() {
        return pair.order() == 1 && pair.ports() == 1;
    }

    private Matrix a() {
        return side().oriented(pair.a().value());
    }

    private Matrix b() {
        return side().oriented(pair.port().value());
    }

    Stage from(Matrix p) {
        Matrix weighted = b().transpose().times(p);
        Matrix s = r.plus(weighted.times(b()));
        Matrix filter = s.inverse().times(weighted);
        Matrix gain = filter.times(a());
        Matrix next = q().plus(a().transpose().times(p).times(a().minus(b().times(gain))));
        // Noise that is not symmetric would grow from step to step.
        Matrix symmetric = Matrix.of(p.height(), p.height(), (i, j) -> next.get(Math.min(i, j), Math.max(i, j)));
        return new Stage(p, side().oriented(weighted), s, side().oriented(filter), side().oriented(gain), symmetric);
    }

    Stream<Stage> stagesFrom(Matrix p) {
        return Stream.iterate(from(p), stage -> from(stage.next()));
    }

    /** The gain that is tabled: the regulator's K, or the filter's M. */
    Matrix ownGain(Stage stage) {
        return isRegulator() ? stage.gain() : stage.filter();
    }

    String ownLetter() {
        return isRegulator() ? "K" : "M";
    }

    /** The limit of the recursion, by the doubling algorithm: each round covers twice as many steps as the last. */
    Matrix limit() {
        Matrix a = inDecimals(a());
        Matrix g = inDecimals(b().times(r.inverse()).times(b().transpose()));
        Matrix h = inDecimals(q());
        for (int round = 0; a.entries().stream().anyMatch(entry -> Math.abs(entry.toDouble()) > VANISHED); round++) {
            if (round == MOST_DOUBLINGS) {
                throw new InputException(
                        "the recursion does not settle, as a pole of the loop is all but on the unit circle; raise Q, or give a horizon");
            }
            Matrix damped = Matrix.identity(a.height()).plus(g.times(h)).inverse();
            h = h.plus(a.transpose().times(h).times(damped).times(a));
            g = g.plus(a.times(damped).times(g).times(a.transpose()));
            a = a.times(damped).times(a);
        }
        Matrix found = h;
        return Matrix.of(h.height(), h.height(), (i, j) -> {
            Scalar entry = found.get(Math.min(i, j), Math.max(i, j));
            double scale = Math.sqrt(
                    Math.abs(found.get(i, i).toDouble() * found.get(j, j).toDouble()));
            return Math.abs(entry.toDouble()) <= NOISE * scale ? Rational.ZERO : entry;
        });
    }

    /** So that fractions do not grow from step to step. */
    static Matrix inDecimals(Matrix matrix) {
        return matrix.map(
                entry -> entry instanceof Rational fraction ? Approx.inDecimals(fraction) : entry.approximate());
    }
}
