package org.ztutor.engine.internal.course.transforms;

import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.step.Value;

/** Adds the terms of an expansion up again. */
record PartialFractionsCheck(Instance instance) {
    boolean expansion(Value answer) {
        String variable = Trees.mentions(instance.formula("X"), "s") ? "s" : "z";
        return instance.isFunction(answer, variable, instance.ratio(instance.formula("X"), variable));
    }
}
