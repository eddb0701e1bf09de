package org.ztutor.engine.internal.course.sampling;

import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.internal.checking.GivenLoop;
import org.ztutor.engine.internal.checking.GivenSignal;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Marked;
import org.ztutor.engine.internal.checking.Ratio;
import org.ztutor.engine.internal.checking.Roots;
import org.ztutor.engine.internal.checking.SequenceCheck;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.step.Value;

/** Closes the typed loop, and drives it with the typed input. */
final class SampledLoopCheck extends SequenceCheck {
    private final Instance instance;
    private final Ratio reduced;
    private final Poly characteristic;

    SampledLoopCheck(Instance instance) {
        this(instance, GivenLoop.of(instance), instance.is("feedback", "closed"));
    }

    private SampledLoopCheck(Instance instance, GivenLoop loop, boolean closed) {
        this(
                instance,
                (closed ? loop.closed() : loop.forward()).reduced(),
                closed ? loop.characteristic() : loop.forward().bottom());
    }

    private SampledLoopCheck(Instance instance, Ratio reduced, Poly characteristic) {
        super(
                instance,
                (instance.has("input") ? GivenSignal.of(instance, instance.given("input")) : GivenSignal.of(Ratio.ONE))
                        .through(reduced));
        this.instance = instance;
        this.reduced = reduced;
        this.characteristic = characteristic;
    }

    boolean transfer(Value answer) {
        return instance.isFunction(answer, "z", reduced);
    }

    boolean poles(Value answer) {
        return instance.areRoots(answer, reduced.bottom());
    }

    boolean verdict(Value answer) {
        return answer.equals(Roots.verdict(characteristic));
    }

    boolean poleMap(Figure figure) {
        return Marked.areRoots(figure, Plot.Shape.CROSS, characteristic)
                && Marked.areRoots(figure, Plot.Shape.RING, reduced.top());
    }
}
