package org.ztutor.engine.internal.course.equations;

import java.util.Map;
import java.util.TreeMap;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.models.signals.Signal;
import org.ztutor.engine.internal.models.signals.SignalParser;
import org.ztutor.engine.internal.models.systems.DifferenceEquation;

/**
 * The right-hand side of a difference equation. The input, and any term of the forcing that no step or impulse switches,
 * is zero before index 0.
 */
record Drive(DifferenceEquation equation, Signal input) {
    /** The right-hand side from index 0 on, once the equation is shifted so that it then gives the sample {@code next}. */
    Signal giving(int next) {
        int shift = next - equation.outputs().lastKey();
        Signal total = forcing(shift);
        for (Map.Entry<Integer, Scalar> weight :
                new TreeMap<>(equation.inputs()).descendingMap().entrySet()) {
            total = total.plus(input.advanced(weight.getKey() + shift).times(weight.getValue()));
        }
        return total;
    }

    /** A signal holds nothing before index 0, so what is switched on there is shifted before it is read. */
    private Signal forcing(int shift) {
        SignalParser parser = new SignalParser(equation.index());
        if (shift >= 0 || !isOnBefore(0)) {
            return parser.read(equation.forcing()).advanced(shift);
        }
        Expr unswitched = Trees.rewrite(equation.forcing(), node -> Trees.isGate(node) ? Exprs.ZERO : node);
        Expr switched = Trees.substitute(
                Exprs.minus(equation.forcing(), unswitched),
                equation.index().name(),
                Exprs.shifted(equation.index(), shift));
        return parser.read(switched).plus(parser.read(unswitched).advanced(shift));
    }

    /** Whether a step or an impulse of the forcing is on at some index below this one. */
    boolean isOnBefore(int index) {
        return Trees.nodes(equation.forcing())
                .filter(Trees::isGate)
                .map(Expr.Call.class::cast)
                .anyMatch(gate -> {
                    Scalar last = at(gate.argument(), index - 1);
                    boolean rising =
                            at(gate.argument(), index).minus(last).knownSign().orElse(1) > 0;
                    return rising
                            ? last.knownSign().orElse(-1) >= 0
                            : gate.function() == Expr.Function.STEP
                                    || last.knownSign().orElse(1) <= 0;
                });
    }

    private Scalar at(Expr argument, int index) {
        return Evaluate.exactly(argument, Map.of(equation.index().name(), Scalar.of(index)));
    }
}
