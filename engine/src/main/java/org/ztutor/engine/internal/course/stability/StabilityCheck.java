package org.ztutor.engine.internal.course.stability;

import java.util.function.Supplier;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.internal.checking.GivenLoop;
import org.ztutor.engine.internal.checking.GivenSystem;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Marked;
import org.ztutor.engine.internal.checking.Ratio;
import org.ztutor.engine.internal.checking.Roots;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.step.Value;

/** Places the roots of the typed polynomial, system, matrix or closed loop numerically. */
final class StabilityCheck {
    private final Instance instance;
    private final Poly characteristic;
    private final Supplier<Poly> visiblePoles;

    StabilityCheck(Instance instance) {
        this.instance = instance;
        if (instance.has("pulse-response")) {
            characteristic = Poly.ONE;
            visiblePoles = () -> Poly.ONE;
        } else if (instance.has("P")) {
            Ratio typed = instance.ratio(instance.formula("P"), "z");
            characteristic = typed.top().times(typed.bottom().lead().inverse());
            visiblePoles = () -> characteristic;
        } else if (instance.has("L") || instance.has("plant")) {
            GivenLoop loop = GivenLoop.of(instance);
            characteristic = loop.characteristic();
            visiblePoles = () -> loop.closed().reduced().bottom();
        } else {
            characteristic = instance.has("A")
                    ? Roots.characteristic(instance.matrix(instance.given("A")))
                    : GivenSystem.of(instance).transfer().bottom();
            visiblePoles = () -> GivenSystem.of(instance).visiblePoles();
        }
    }

    boolean verdict(Value answer) {
        Value found = instance.has("A") && !Roots.areInside(characteristic)
                ? new Value.Keyword(staysBounded() ? "marginal" : "unstable")
                : Roots.verdict(characteristic);
        return answer.equals(found);
    }

    /** An eigenvalue on the circle needs as many eigenvectors as it has repeats. */
    private boolean staysBounded() {
        Matrix a = instance.matrix(instance.given("A"));
        return Roots.of(characteristic).stream()
                .allMatch(root -> Roots.side(root.value()) < 0
                        || (Roots.side(root.value()) == 0
                                && (root.multiplicity() == 1
                                        || a.minus(Matrix.identity(a.height()).times(root.value()))
                                                        .rank()
                                                == a.height() - root.multiplicity())));
    }

    boolean bibo(Value answer) {
        return answer.equals(new Value.Truth(
                instance.has("pulse-response")
                        ? new PulseResponseCheck(instance).isSummable()
                        : Roots.areInside(visiblePoles.get())));
    }

    boolean range(Value answer) {
        return new PulseResponseCheck(instance).isSummableIn(answer);
    }

    boolean table(Value answer) {
        TestTableCheck table = new TestTableCheck(instance, characteristic, answer);
        return instance.is("method", "routh") ? table.isRouths() : table.isJurys(instance.is("layout", "normalized"));
    }

    boolean poleMap(Figure figure) {
        return Marked.areRoots(figure, Plot.Shape.CROSS, characteristic);
    }

    boolean pulseResponse(Figure figure) {
        return new PulseResponseCheck(instance).stems(figure);
    }
}
