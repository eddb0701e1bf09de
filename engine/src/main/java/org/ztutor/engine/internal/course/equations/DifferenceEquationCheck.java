package org.ztutor.engine.internal.course.equations;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.checking.GivenEquation;
import org.ztutor.engine.internal.checking.GivenSignal;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Ratio;
import org.ztutor.engine.internal.checking.SequenceCheck;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Value;

/** Runs the typed equation from its given values. A general solution must supply those itself, and be free to supply any. */
final class DifferenceEquationCheck extends SequenceCheck {
    private final Instance instance;

    DifferenceEquationCheck(Instance instance) {
        super(instance, run(instance));
        this.instance = instance;
    }

    @Override
    public boolean closedForm(Value answer) {
        return super.closedForm(answer) && (constants(instance).isEmpty() || reachesEveryStart());
    }

    private static List<Expr> constants(Instance instance) {
        return instance.has("constants") ? Shapes.exprs(instance.given("constants")) : List.of();
    }

    /** The answer's first samples, as many as it should have constants. */
    private static List<Scalar> start(Instance instance) {
        Expr sequence = instance.answer("y").flatMap(Shapes::expr).orElse(Exprs.ZERO);
        return IntStream.range(0, constants(instance).size())
                .mapToObj(n -> instance.atIndex(n).number(sequence))
                .toList();
    }

    private boolean reachesEveryStart() {
        Matrix usual = Matrix.columnOf(start(instance));
        Matrix moves = constants(instance).stream()
                .map(constant -> Matrix.columnOf(start(instance.with(
                                ((Expr.Symbol) constant).name(),
                                instance.number(constant).plus(Rational.ONE))))
                        .minus(usual))
                .reduce(Matrix::beside)
                .orElseThrow();
        return !moves.determinant().isZero();
    }

    private static GivenSignal run(Instance instance) {
        SortedMap<Integer, Scalar> initial = new TreeMap<>();
        start(instance).forEach(value -> initial.put(initial.size(), value));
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
