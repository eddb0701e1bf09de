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

    RankTestCheck(Instance instance) {
        this.instance = instance;
        input = instance.answer("controllable").isPresent();
        reach = reach(ModelCheck.of(instance));
        echelon = reach.echelon();
    }

    private Matrix reach(ModelCheck model) {
        return (input ? model : model.dual()).reach();
    }

    boolean verdict(Value answer) {
        return answer.equals(new Value.Truth(echelon.pivots().size() == reach.height()));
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
