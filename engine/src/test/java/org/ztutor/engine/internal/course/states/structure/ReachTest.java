package org.ztutor.engine.internal.course.states.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.Solved;
import org.ztutor.engine.internal.course.states.RandomModels;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.step.Value;

class ReachTest {
    @Provide
    Arbitrary<StateSpace> models() {
        return RandomModels.models(3, 2).filter(model -> !model.b().isZero());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
    A=[0 1; -0.16 -1] | B=[0; 1] | x0=[1; -1] | target=[2; 0] # [29/25, 46/25]             # solve-equations
    A=[1 1; 0 1] | B=[0; 1] | target=[3; 0] | steps=4         # [9/10, 3/10, -3/10, -9/10] # least-energy
    A=[0.5 0; 0 0.5] | B=[1; 1] | target=[1; 0]               # none                       # reachable-set
    A=[1 1; 0 1] | B=[0; 1] | target=[3; 0] | steps=1         # none                       # contradictory-equations
    A=[1 1; 0 1] | B=[0; 1] | target=[0; 2] | steps=1         # [2]                        # redundant-equations
    A=[1 0; 0 1] | B=[1 0; 0 2] | target=[2; 4]               # [[1, 1], [1, 1]]           # least-energy
    A=[1 T; 0 1] | B=[0; 1] | x0=[a; 0] | target=0            # [-a/T, a/T]                # subtract-drift
    """)
    void steers(String givens, String inputs, String rule) {
        Solved solved = Solved.of("steer", givens);
        assertThat(solved.text("inputs")).isEqualTo(inputs);
        assertThat(solved.mainLine()).contains(rule);
    }

    @Property(tries = 25, seed = "7", edgeCases = EdgeCasesMode.NONE)
    void theInputsAreThoseOfThePseudoinverse(@ForAll("models") StateSpace model) {
        Matrix reach = MatrixPair.of(DualSide.INPUT, model).matrix(4).value();
        Matrix target = reach.times(Matrix.of(reach.width(), 1, (i, j) -> Scalar.of(i % 3 + 1L)));
        Solved solved =
                Solved.of("steer", RandomModels.typed(model) + " | steps=4 | target=" + RandomModels.typed(target));
        List<Value> lastFirst = Shapes.reversed(Shapes.items(solved.value("inputs")));
        RandomModels.assertNear(
                Matrix.columnOf(Shapes.exprs(new Value.Ordered(lastFirst)).stream()
                        .map(Evaluate::exactly)
                        .toList()),
                new SingularValueDecomposition(RandomModels.doubles(reach))
                        .getSolver()
                        .solve(RandomModels.doubles(target)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
    C=[1 1] | outputs=[3, 3.5]                           # [[1], [2]] # state-found
    C=[1 1] | outputs=[3, 4.5, 5] | B=[0; 1] | input=step # [[1], [2]] # subtract-forced-output
    C=[1 1] | outputs=[7, 3.5] | B=[0; 1] | D=2 | input=[2, -1] # [[1], [2]] # subtract-forced-output
    C=[1 0; 0 1] | outputs=[1 2; 2 1.5]                  # [[1], [2]] # redundant-equations
    C=[1 1] | outputs=[3, 3.5, 1]                        # none       # outputs-disagree
    C=[1 1] | outputs=[3]                                # none       # unobservable-set
    """)
    void findsTheInitialState(String givens, String state, String rule) {
        Solved solved = Solved.of("initial-state", "A=[0 1; -0.5 1] | " + givens);
        assertThat(solved.text("x0")).isEqualTo(state);
        assertThat(solved.mainLine()).contains(rule);
    }

    @Property(tries = 25, seed = "7", edgeCases = EdgeCasesMode.NONE)
    void theOutputsGiveTheStateBackExactlyWhenItIsObservable(@ForAll("models") StateSpace model) {
        Matrix start = Matrix.of(model.order(), 1, (i, j) -> Scalar.of(2L * i - 1));
        Matrix outputs = IntStream.rangeClosed(0, model.order())
                .mapToObj(n -> model.c().times(model.a().pow(n)).times(start).transpose())
                .reduce(Matrix::above)
                .orElseThrow();
        boolean observable = Solved.of("observability", RandomModels.typed(model))
                .text("observable")
                .equals("true");
        assertThat(Solved.of("initial-state", RandomModels.typed(model) + " | outputs=" + RandomModels.typed(outputs))
                        .text("x0"))
                .isEqualTo(observable ? RandomModels.typed(start) : "none");
    }

    @Test
    void describesTheSetsThatStandInForAnAnswer() {
        Solved.of("steer", "A=[0.5 0; 0 0.5] | B=[1; 1] | x0=[4; 8] | target=[1; 0]")
                .shows("reachable-set", "[1; 2] + c[1; 1]");
        Solved.of("initial-state", "A=[0 1 0; 0 0 1; -6 -11 -6] | C=[4 5 1] | outputs=[4, -6, 6]")
                .shows("unobservable-set", "[1; 0; 0] + c[1; −1; 1]");
        Solved.assertRefused("steer", "A=[1 1; 0 1] | B=[0; 1] | target=[1, 2, 3]", "as many values");
        Solved.assertRefused(
                "initial-state", "A=[1 1; 0 1] | C=[1 0; 0 1] | outputs=[1, 2, 3]", "2 values for each instant");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
    [0 1; 0 0]     # [1; 0] # true  # true
    [2 0; 0 0.5]   # [1; 0] # false # true
    [2 0; 0 0.5]   # [0; 1] # false # false
    [1 0; 0 1]     # [1; 1] # false # false
    [0 1; -4 0]    # [0; 1] # true  # true
    """)
    void theWeakerPropertiesLookAtTheModesThatAreOutOfReach(String a, String b, String toOrigin, String stabilizable) {
        Solved solved = Solved.of("controllability", "A=" + a + " | B=" + b + " | ask=[to-origin, stabilizable]");
        assertThat(List.of(solved.text("to-origin"), solved.text("stabilizable")))
                .containsExactly(toOrigin, stabilizable);
        assertThat(solved.mainLine()).doesNotContain("assemble-blocks");
    }

    @Property(tries = 25, seed = "7", edgeCases = EdgeCasesMode.NONE)
    void detectableIsTheDualOfStabilizable(@ForAll("models") StateSpace model) {
        assertThat(Solved.of(
                                "observability",
                                "A=" + RandomModels.typed(model.a().transpose()) + " | C="
                                        + RandomModels.typed(model.b().transpose()) + " | ask=detectable")
                        .text("detectable"))
                .isEqualTo(Solved.of(
                                "controllability",
                                RandomModels.typed(model) + " | ask=[controllable, to-origin, stabilizable]")
                        .text("stabilizable"));
    }
}
