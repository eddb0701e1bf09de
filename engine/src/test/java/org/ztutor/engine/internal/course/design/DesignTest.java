package org.ztutor.engine.internal.course.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ztutor.engine.Given;
import org.ztutor.engine.Solved;
import org.ztutor.engine.internal.course.equations.TransferMatrix;
import org.ztutor.engine.internal.course.states.RandomModels;
import org.ztutor.engine.internal.course.states.structure.DualSide;
import org.ztutor.engine.internal.course.states.structure.MatrixPair;
import org.ztutor.engine.internal.derivation.givens.ListReader;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;

class DesignTest {
    private static final String COMPANION = "A=[0 1; -0.16 -1] | B=[0; 1] | poles=0.5 ± j0.5";
    private static final String SERVO = "A=[1 0.1; 0 1] | B=[0.005; 0.1] | C=[1 0]";
    private static final List<String> POLES = List.of(
            "0.5",
            "0.2 ± 0.3j",
            "0.2 ± 0.3j, 0",
            "0.5, 0.5, 0.1 ± 0.1j",
            "0, 0, 0, 0, 0",
            "0.1, 0.2, 0.3 ± 0.1j, 0.3 ± 0.1j");

    @Test
    void aCompanionFormNeedsNoTransformation() {
        Solved solved = Solved.of("pole-placement", COMPANION)
                .shows("open-loop-polynomial", "a₂ = 0.16")
                .shows("desired-polynomial", "(z − 0.5)² + 0.5² = z² − z + 0.5")
                .shows("gain-by-transformation", "[0.5 − 0.16, −1 − 1]");
        assertThat(solved.mainLine()).contains("already-controllable-form").doesNotContain("invert-matrix");
        assertThat(solved.text("K")).isEqualTo("[[17/50, -2]]");
    }

    @Test
    void matchesOnePowerAtATime() {
        Solved solved = Solved.of("pole-placement", COMPANION + " | method=direct")
                .shows("coefficient-match", "k₁ + 0.16 = 0.5");
        assertThat(solved.steps("coefficient-match")).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"transformation", "direct", "ackermann"})
    void thePeriodMayStaySymbolic(String method) {
        Solved solved = Solved.of("pole-placement", "A=[1 T; 0 1] | B=[T^2/2; T] | poles=deadbeat | method=" + method);
        assertThat(RandomModels.matrix(solved, "K", Scalar.of(1, 10)).entries())
                .containsExactly(Scalar.of(100), Scalar.of(15));
    }

    @Test
    void refusesAndSaysWhy() {
        Solved.assertRefused(
                "pole-placement",
                "A=[0 1; -0.16 -1] | B=[1; -0.8] | poles=0.1, 0.2",
                "not controllable: no gain K can move the eigenvalue −0.2");
        Solved.assertRefused(
                "observer",
                "A=[1 0.1; 0 1] | C=[0 1] | poles=0, 0",
                "not observable: no gain L can move the eigenvalue 1");
        Solved.assertRefused(
                "compensator",
                "A=[0 1; 0 0] | B=[1 0; 0 1] | C=[1 0] | poles=0, 0 | observer-poles=0, 0",
                "several inputs");
        Solved.assertRefused("pole-placement", SERVO + " | poles=0.5+0.5j, 0.2", "conjugate");
        Solved.assertRefused("pole-placement", SERVO + " | poles=0.5", "2 poles are needed");
        Solved.assertRefused("pole-placement", SERVO + " | poles=z^2-z+0.5", "not their polynomial");
        Solved.assertRefused("pole-placement", "A=[0 1; 0 0] | B=[0; 1; 0] | poles=0, 0", "rows");
    }

    @Test
    void theCompensatorCombinesTheTwoGains() {
        Solved solved = Solved.of("compensator", SERVO + " | poles=0.8 ± 0.25j | observer-poles=0.4 ± 0.4j")
                .shows("check-compensated-loop", "(z² − 1.6z + 0.7025)(z² − 0.8z + 0.32)");
        assertThat(solved.text("K")).isEqualTo("[[41/4, 279/80]]");
        assertThat(solved.text("L")).isEqualTo("[[6/5], [26/5]]");
        assertThat(solved.printed("controller")).isEqualTo("G_D(z) = (30.435z − 25.105)/(z² − 0.4z + 0.350325)");
    }

    @Test
    void anObserverTakesItsOwnPolesWhenBothListsAreGiven() {
        assertThat(Solved.of("observer", SERVO + " | poles=0.9, 0.9 | observer-poles=deadbeat")
                        .text("L"))
                .isEqualTo("[[2], [10]]");
    }

    @Provide
    Arbitrary<StateSpace> minimal() {
        return RandomModels.models(6, 1).filter(model -> Stream.of(DualSide.values())
                .allMatch(side -> MatrixPair.of(side, model).matrix().value().rank() == model.order()));
    }

    @Property(tries = 25, seed = "5", edgeCases = EdgeCasesMode.NONE)
    void everyMethodGivesTheOneGainThatPlacesThePoles(@ForAll("minimal") StateSpace model) {
        String givens = RandomModels.typed(model) + " | poles=" + POLES.get(model.order() - 1);
        Matrix k = RandomModels.matrix(Solved.of("pole-placement", givens), "K");
        Matrix l = RandomModels.matrix(Solved.of("observer", givens), "L");
        for (String method : List.of("direct", "ackermann")) {
            assertThat(RandomModels.matrix(Solved.of("pole-placement", givens + " | method=" + method), "K"))
                    .isEqualTo(k);
        }
        assertThat(RandomModels.matrix(Solved.of("observer", givens + " | method=direct"), "L"))
                .isEqualTo(l);
        for (Matrix closed :
                List.of(model.a().minus(model.b().times(k)), model.a().minus(l.times(model.c())))) {
            Matrix product = Matrix.identity(model.order());
            for (String pole : ListReader.texts(Given.of(POLES.get(model.order() - 1)))) {
                product = product.times(closed.minus(Matrix.identity(model.order())
                        .times(Evaluate.exactly(Parser.expression(pole, Reading.VALUE)))));
            }
            assertThat(product.isZero())
                    .as("the matrix satisfies the desired polynomial")
                    .isTrue();
        }
    }

    @Property(tries = 15, seed = "5", edgeCases = EdgeCasesMode.NONE)
    void theCompensatedLoopHasTheObserversPolesToo(@ForAll("minimal") StateSpace model) {
        String poles = "0.37, " + POLES.get(Math.max(0, model.order() - 2));
        Solved solved = Solved.of(
                "compensator",
                RandomModels.typed(model) + " | poles=deadbeat | observer-poles="
                        + (model.order() == 1 ? "0.37" : poles));
        Assume.that(!solved.function("controller").isZero());
        Scalar pole = Scalar.of(37, 100);
        assertThat(solved.function("controller")
                        .at(pole)
                        .times(TransferMatrix.of(model).entries().get(0).get(0).at(pole)))
                .isEqualTo(Scalar.of(-1));
    }
}
