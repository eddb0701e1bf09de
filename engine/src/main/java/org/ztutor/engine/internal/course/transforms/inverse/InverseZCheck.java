package org.ztutor.engine.internal.course.transforms.inverse;

import org.ztutor.engine.internal.checking.GivenSignal;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.SequenceCheck;

/** Runs the recursion of the typed transform. */
final class InverseZCheck extends SequenceCheck {
    InverseZCheck(Instance instance) {
        super(instance, GivenSignal.of(instance.ratio(instance.formula("X"), "z")));
    }
}
