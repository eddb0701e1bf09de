package org.ztutor.engine.internal.course.equations;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.checking.GivenEquation;
import org.ztutor.engine.internal.checking.GivenSystem;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Ratio;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Value;

/** Compares the equation, and each list of its coefficients, with the typed system. */
record ToEquationCheck(Instance instance, Ratio system) {
    ToEquationCheck(Instance instance) {
        this(instance, GivenSystem.of(instance).transfer());
    }

    /** The output is the signal that the equation starts with. */
    boolean equation(Value answer) {
        return answer instanceof Value.Equation equation
                && Trees.nodes(equation.left())
                        .flatMap(node -> node instanceof Expr.Apply signal && signal.name() instanceof Expr.Symbol name
                                ? Stream.of(name.name())
                                : Stream.empty())
                        .findFirst()
                        .filter(output -> new GivenEquation(instance, equation, output)
                                .transfer()
                                .sameAs(system))
                        .isPresent();
    }

    boolean outputWeights(Value answer) {
        return instance.equal(answer, weights(system.bottom()));
    }

    boolean inputWeights(Value answer) {
        return instance.equal(answer, weights(system.top()));
    }

    private List<Scalar> weights(Poly side) {
        int order = system.bottom().degree();
        return IntStream.rangeClosed(0, order)
                .mapToObj(delay ->
                        side.coefficient(order - delay).over(system.bottom().lead()))
                .toList();
    }
}
