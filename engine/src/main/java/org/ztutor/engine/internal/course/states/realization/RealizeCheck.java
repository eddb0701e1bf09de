package org.ztutor.engine.internal.course.states.realization;

import java.util.Optional;
import java.util.stream.IntStream;
import org.ztutor.engine.internal.checking.GivenInEitherTime;
import org.ztutor.engine.internal.checking.GivenSystem;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Ratio;
import org.ztutor.engine.internal.checking.Roots;
import org.ztutor.engine.internal.course.states.ModelCheck;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Value;

/** The matrices must have the shape of the form that was asked for, the typed poles, and the typed transfer function. */
final class RealizeCheck {
    private final Instance instance;
    private final Ratio given;
    private final int order;
    private final boolean observable;

    RealizeCheck(Instance instance) {
        this.instance = instance;
        given = GivenInEitherTime.system(instance).transfer();
        order = given.bottom().degree();
        observable = instance.is("form", "observable");
    }

    boolean stateMatrix(Value answer) {
        return ModelCheck.matrix(instance, answer, order, order)
                .filter(a -> Roots.agree(Roots.characteristic(a), given.bottom().monic()))
                .flatMap(this::entrances)
                .isPresent();
    }

    /** The ones and zeros that go with A: the form's B, or for the observable form its C as a column. Empty for another A. */
    private Optional<Matrix> entrances(Matrix a) {
        if (instance.is("form", "diagonal", "jordan")) {
            return ModelCheck.blockEnds(a, true)
                    .map(ends -> Matrix.of(order, 1, (i, j) -> Scalar.of(ends.contains(i) ? 1 : 0)));
        }
        Matrix rows = observable ? a.transpose() : a;
        Matrix identity = Matrix.identity(order);
        boolean shifts = IntStream.range(1, order).allMatch(i -> rows.row(i - 1).sameAs(identity.row(i)));
        return shifts ? Optional.of(identity.column(order - 1)) : Optional.empty();
    }

    boolean inputMatrix(Value answer) {
        return ModelCheck.matrix(instance, answer, order, 1)
                .filter(b -> fits(b, observable))
                .isPresent();
    }

    boolean outputMatrix(Value answer) {
        return ModelCheck.matrix(instance, answer, 1, order)
                .filter(c -> fits(c.transpose(), !observable))
                .isPresent();
    }

    /** @param weighs whether the column holds the numerator or the residues, and not the ones and zeros */
    private boolean fits(Matrix column, boolean weighs) {
        return ModelCheck.matrix(instance, "A", order, order)
                .flatMap(a -> entrances(a)
                        .filter(ones -> weighs
                                ? GivenSystem.of(observable ? a.transpose() : a, ones, column.transpose(), direct())
                                        .transfer()
                                        .sameAs(given)
                                : column.sameAs(ones)))
                .isPresent();
    }

    boolean feedthrough(Value answer) {
        return ModelCheck.is(instance, answer, direct());
    }

    private Matrix direct() {
        return Matrix.columnOf(given.series(1));
    }
}
