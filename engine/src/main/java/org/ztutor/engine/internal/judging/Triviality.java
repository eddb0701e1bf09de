package org.ztutor.engine.internal.judging;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ztutor.engine.Prompt;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.Variables;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Value;

/** Tells when a slip leaves nothing to do in the rest of a problem, which then earns nothing. */
final class Triviality {
    private static final int SAMPLES = 24;

    private Triviality() {}

    /** Whether nothing can follow from the student's value of a result: it has vanished, lost its dynamics, or has another shape. */
    static boolean spoils(Value own, Answer result, AnswerType type) {
        Value key = result.value();
        if (key instanceof Value.Matrix right) {
            return !(own instanceof Value.Matrix matrix)
                    || matrix.rows().size() != right.rows().size()
                    || Shapes.width(matrix) != Shapes.width(right)
                    || (Shapes.items(own).size() > 1 && isZero(own));
        } else if (Shapes.expr(key).isEmpty() || type.shape() == Prompt.Shape.COUNT || own.equals(Value.NONE)) {
            return false;
        }
        Set<String> variables = new HashSet<>(Shapes.symbols(key));
        variables.retainAll(Variables.ALL);
        return !variables.isEmpty() && (isZero(own) || (varies(key, variables) && !varies(own, variables)));
    }

    private static boolean isZero(Value value) {
        return Shapes.exprs(value).stream().allMatch(entry -> IntStream.range(
                        0, Shapes.index(value).isPresent() ? SAMPLES : 1)
                .allMatch(n -> Points.value(entry, Fingerprint.atIndex(n)).abs() < 1e-14));
    }

    private static boolean varies(Value value, Set<String> variables) {
        return Shapes.exprs(value).stream().anyMatch(expr -> DoubleStream.of(0, 1, 2, 3)
                .mapToObj(at ->
                        Points.value(expr, name -> variables.contains(name) ? new Complex(at) : Fingerprint.at(name)))
                .anyMatch(sample ->
                        !(sample.subtract(Points.value(expr, Fingerprint::at)).abs() < 1e-12)));
    }
}
