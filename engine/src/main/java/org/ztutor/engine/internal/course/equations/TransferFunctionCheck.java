package org.ztutor.engine.internal.course.equations;

import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.internal.checking.GivenInEitherTime;
import org.ztutor.engine.internal.checking.GivenSystem;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Marked;
import org.ztutor.engine.internal.checking.Ratio;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.step.Value;

/** Compares with what the typed equation or matrices do to an input. */
record TransferFunctionCheck(Instance instance, GivenSystem system) {
    TransferFunctionCheck(Instance instance) {
        this(instance, GivenInEitherTime.system(instance));
    }

    boolean transfer(Value stated) {
        Value answer = GivenInEitherTime.inZ(stated);
        return system.hasTransfer(instance, answer)
                && Shapes.exprs(answer).stream()
                        .allMatch(entry -> instance.ratio(entry, "z").isReduced());
    }

    boolean poles(Value answer) {
        return instance.areRoots(answer, system.visiblePoles());
    }

    boolean zeros(Value answer) {
        return instance.areRoots(answer, system.transfer().reduced().top());
    }

    boolean poleMap(Figure figure) {
        Ratio reduced = system.transfer().reduced();
        return Marked.areRoots(figure, Plot.Shape.CROSS, reduced.bottom())
                && Marked.areRoots(figure, Plot.Shape.RING, reduced.top());
    }
}
