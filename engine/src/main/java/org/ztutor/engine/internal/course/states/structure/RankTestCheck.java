package org.ztutor.engine.internal.course.states.structure;

import java.util.List;
import java.util.Map;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Roots;
import org.ztutor.engine.internal.course.states.ModelCheck;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Value;

/** Builds the controllability matrix from the typed ones, or by duality the observability matrix, and finds its rank. */
final class RankTestCheck {
    private final Instance instance;
    private final boolean input;
    private final Matrix reach;
    private final Matrix.Echelon echelon;

    RankTestCheck(Instance instance, boolean input) {
        this.instance = instance;
        this.input = input;
        reach = reach(ModelCheck.of(instance));
        echelon = reach.echelon();
    }

    private Matrix reach(ModelCheck model) {
        return (input ? model : model.dual()).reach();
    }

    boolean verdict(Value answer) {
        return answer.equals(new Value.Truth(echelon.pivots().size() == reach.height()));
    }

    /** Wherever a state drifts in n steps, the input must be able to get to. */
    boolean toOrigin(Value answer) {
        Matrix drift = ModelCheck.of(instance).a().pow(reach.height());
        return answer.equals(
                new Value.Truth(reach.beside(drift).rank() == echelon.pivots().size()));
    }

    /** What A does to the directions at right angles to the reachable ones must die away. */
    boolean weaker(Value answer) {
        ModelCheck model = ModelCheck.of(instance);
        Matrix a = input ? model.a() : model.a().transpose();
        boolean fades = reach.transpose().nullSpace().stream()
                .reduce(Matrix::beside)
                .map(rest -> rest.transpose()
                        .times(a)
                        .times(rest)
                        .times(rest.transpose().times(rest).inverse()))
                .map(beyond -> Roots.areInside(Roots.characteristic(beyond)))
                .orElse(true);
        return answer.equals(new Value.Truth(fades));
    }

    boolean matrix(Value answer) {
        return ModelCheck.is(instance, answer, input ? reach : reach.transpose());
    }

    boolean rank(Value answer) {
        return instance.equal(answer, Scalar.of(echelon.pivots().size()));
    }

    /** The determinant of the first independent columns, or every real value of the one letter at which the rank falls. */
    boolean except(Value answer) {
        if (echelon.pivots().size() < reach.height()) {
            return false;
        } else if (!(answer instanceof Value.Unordered)) {
            return instance.equal(answer, pivotMinor(reach));
        }
        Matrix lettered = reach(
                new ModelCheck(typed("A"), typed(input ? "B" : "C"), typed(input ? "B" : "C"), Matrix.zero(1, 1)));
        List<String> letters = lettered.rows().stream()
                .flatMap(List::stream)
                .flatMap(entry -> entry.symbols().stream())
                .distinct()
                .toList();
        if (letters.size() != 1) {
            return false;
        }
        String letter = letters.get(0);
        Poly exceptions = Roots.of(instance.ratio(pivotMinor(lettered).toExpr(), letter)
                        .reduced()
                        .top())
                .stream()
                .map(Root::value)
                .filter(value ->
                        value.isReal() && (!letter.equals("T") || value.signum() > 0) && fallsAt(letter, value))
                .map(Poly::withRoot)
                .reduce(Poly.ONE, Poly::times);
        return instance.areRoots(answer, exceptions);
    }

    private Scalar pivotMinor(Matrix matrix) {
        return echelon.pivots().stream()
                .map(matrix::column)
                .reduce(Matrix::beside)
                .orElseThrow()
                .determinant();
    }

    private Matrix typed(String key) {
        return Evaluate.matrix(Shapes.toExpr((Value.Matrix) instance.given(key)), Map.of());
    }

    private boolean fallsAt(String letter, Scalar value) {
        try {
            return reach(ModelCheck.of(instance.with(letter, value))).rank() < reach.height();
        } catch (ArithmeticException pole) {
            return false;
        }
    }
}
