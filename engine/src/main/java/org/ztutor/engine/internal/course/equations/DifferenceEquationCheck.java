package org.ztutor.engine.internal.course.equations;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.ztutor.engine.internal.checking.GivenEquation;
import org.ztutor.engine.internal.checking.GivenSignal;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Ratio;
import org.ztutor.engine.internal.checking.SequenceCheck;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Value;

/** Runs the typed equation from its initial values. */
final class DifferenceEquationCheck extends SequenceCheck {
    DifferenceEquationCheck(Instance instance) {
        super(instance, run(instance));
    }

    private static GivenSignal run(Instance instance) {
        SortedMap<Integer, Scalar> initial = new TreeMap<>();
        for (Value given : instance.has("initial") ? Shapes.items(instance.given("initial")) : List.<Value>of()) {
            List<Scalar> indexAndValue = instance.numbers(given);
            initial.put((int) indexAndValue.get(0).toDouble(), indexAndValue.get(1));
        }
        GivenSignal input = instance.has("input")
                ? GivenSignal.of(instance, instance.given("input"))
                : GivenSignal.of(Ratio.ONE.times(Rational.ZERO));
        return new GivenEquation(instance, (Value.Equation) instance.given("equation")).solution(initial, input);
    }
}
