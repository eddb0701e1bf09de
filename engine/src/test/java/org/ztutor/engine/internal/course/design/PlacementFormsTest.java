package org.ztutor.engine.internal.course.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ztutor.engine.Given;
import org.ztutor.engine.Judge;
import org.ztutor.engine.Solved;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.checking.Marked;
import org.ztutor.engine.internal.checking.Roots;
import org.ztutor.engine.internal.course.states.RandomModels;
import org.ztutor.engine.internal.course.states.structure.DualSide;
import org.ztutor.engine.internal.course.states.structure.MatrixPair;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.givens.ListReader;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Step;

/** Integral action, several ports, fixed modes and the forms of observer. */
class PlacementFormsTest {
    private static final String SERVO = "A=[1 0.1; 0 1] | C=[1 0]";
    private static final List<String> POLES = List.of("0.5", "0.2 ± 0.3j", "0.2 ± 0.3j, 0", "0.5, 0.5, 0.1 ± 0.1j");

    @ParameterizedTest
    @ValueSource(strings = {"transformation", "direct", "ackermann"})
    void integralActionSplitsTheJointGain(String method) {
        Solved solved = Solved.of(
                "pole-placement",
                "A=[0 1; -0.16 -1] | B=[0; 1] | C=[1 0] | poles=0.5, 0.2, 0.1 | integral=true | method=" + method);
        assertThat(solved.text("K")).isEqualTo("[[21/100, -4/5]]");
        assertThat(solved.text("Ki")).isEqualTo("9/25");
        assertThat(Judge.invariants(solved.solution()))
                .isEqualTo(solved.solution().answers());
        List<Point> output = Marked.stems(solved.plots("tracking-response").get(0));
        assertThat(output.get(output.size() - 1).y()).isCloseTo(1, within(0.01));
    }

    @Test
    void aFixedModeIsCancelledAndItsEntryLeftAtZero() {
        Solved solved = Solved.of(
                        "pole-placement", "A=[0 1; -0.16 -1] | B=[1; -0.8] | poles=-0.2, 0.5 | method=ackermann")
                .shows("keep-the-fixed-modes", "(z + 0.2)(z + k₁ − 0.8k₂ + 0.8)");
        assertThat(solved.text("K")).isEqualTo("[[-13/10, 0]]");
        assertThat(solved.solution().warnings()).extracting(Step::rule).containsExactly("warn-method-replaced");
        assertThat(Judge.invariants(solved.solution()))
                .as("KB, which every right gain shares")
                .extracting(invariant -> Solved.number(invariant.value()))
                .containsExactly(-1.3);
    }

    @Test
    void severalInputsAreJoinedInTheSimplestWayThatWorks() {
        Solved.of("pole-placement", "A=[0 1 0; 0 0 1; 0 0 0] | B=[1 0; 0 0; 0 1] | poles=0.1, 0.2, 0.3")
                .shows("join-the-ports", "q = [0; 1]");
        assertThat(Solved.of("pole-placement", "A=[1 1 0; 0 1 0; 0 0 1] | B=[0 0; 1 0; 0 1] | poles=deadbeat")
                        .mainLine())
                .startsWith("separate-the-modes", "join-the-ports");
        assertThat(Solved.of("pole-placement", "A=[1 1; 0 1] | B=[1 0; 0 2] | poles=0.5, 0.2")
                        .text("K"))
                .isEqualTo("[[1/2, 1], [0, 2/5]]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
        A=[1 0.1; 0 1] | C=[1 0] | poles=0.4 ± 0.4j | form=current # [[17/25], [26/5]]
        A=[1 0.2; 0 1] | B=[0.02; 0.2] | C=[1 0] | poles=0.3 | form=reduced # [[7/2]]
        A=[1 0.2; 0.3 1] | C=[0 2] | poles=0.4 | form=reduced # [[1]]
        A=[1 0.5; 0 0.8] | C=[1 0] | poles=0.1, 0.2 | method=transformation # [[3/2], [21/25]]
        A=[2 0; 0 0.5] | C=[1 0] | poles=0.1, 0.5 # [[19/10], [0]]
        """)
    void eachObserverHasItsOwnGain(String givens, String gain) {
        assertThat(Solved.of("observer", givens).text("L")).isEqualTo(gain);
    }

    @Test
    void aTargetGivesTwoPolesAndTheListTheRest() {
        String servo = SERVO + " | B=[0.005; 0.1] | T=0.1 | zeta=0.5 | wn=4";
        Solved.of("pole-placement", servo)
                .shows("desired-polynomial", "z² − 1.540z + 0.6703")
                .shows("transformation-matrix", "T_c = MW");
        Solved.of("pole-placement", servo + " | integral=true | poles=0")
                .shows("desired-polynomial", "z³ − 1.540z² + 0.6703z");
        Solved.assertRefused("pole-placement", servo + " | integral=true", "list the other 1 under poles");
    }

    @Test
    void aTargetIsSetBesideTheStepResponse() {
        Solved.of(
                        "pole-placement",
                        "A=[1 0.0952; 0 0.905] | B=[0.00484; 0.0952] | C=[1 0] | T=0.1 | overshoot=10 | settling-time=2")
                .shows("check-placed-response", "9.813")
                .shows("check-specification", "9.886")
                .shows("check-specification", "18T");
    }

    @Test
    void anOutputThatCannotFollowAStepIsPlottedFromAnInitialState() {
        Solved solved =
                Solved.of("pole-placement", "A=[1 0.1; 0 1] | B=[0.005; 0.1] | C=[0 2] | T=0.1 | zeta=0.5 | wn=4");
        assertThat(Marked.stems(solved.plots("regulated-state").get(0)).get(0).y())
                .isEqualTo(2);
    }

    @Test
    void fastSamplingKeepsTheDigitsThatTheGainComesFrom() {
        Solved solved = Solved.of("observer", "A=[1 0.001; 0 1] | C=[1 0] | T=0.001 | zeta=0.7 | wn=5");
        assertThat(solved.solution().notation().digits()).isEqualTo(8);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
    pole-placement # A=[1 1 0; 0 1 1; 0 0 0.5] | B=[0 0; 1 0; 0 1] | poles=0.1, 0.2, 0.3 # 0.504 1.91 1.9
    pole-placement # A=[1 1; 0 1] | B=[1 0; 0 2] | poles=0.5, 0.2                        # 0.5 1 0 0.4
    observer       # A=[1 0 0; 1 1 0; 0 1 0.5] | C=[0 1 0; 0 0 1] | poles=0.1, 0.2, 0.3  # 0.504 1.91 1.9
    """)
    void aQuizMakesTheFreeChoiceAndAsksForTheRest(String kind, String givens, String entries) {
        Answer asked = Judge.invariants(Solved.of(kind, givens).solution()).get(0);
        assertThat(Trees.any(asked.label(), Expr.Matrix.class::isInstance)).isTrue();
        assertThat(Shapes.leaves(asked.value()))
                .extracting(Solved::number)
                .isEqualTo(Stream.of(entries.split(" ")).map(Double::valueOf).toList());
    }

    @Test
    void refusesAndSaysWhatToChange() {
        Solved.assertRefused(
                "pole-placement",
                "A=[2 0; 0 0.5] | B=[1; 0] | poles=0.1, 0.2",
                "eigenvalue 0.5; keep it among the poles");
        Solved.assertRefused("pole-placement", "A=[2 0; 0 0.5] | B=[0; 1] | poles=0.1, 0.2", "no design is stable");
        Solved.assertRefused("pole-placement", "A=0.5 | B=1 | poles=0, 0 | integral=true", "needs C");
        Solved.assertRefused(
                "pole-placement", "A=0.5 | B=1 | C=1 | poles=0 | integral=true", "integral action adds 1, so 2 poles");
        Solved.assertRefused(
                "pole-placement",
                "A=[0 1; 0 0] | B=[0; 1] | C=[-1 1] | poles=deadbeat | integral=true",
                "zero at z = 1");
        Solved.assertRefused("observer", "A=[0 1; 0 1] | C=[1 0] | poles=0.1, 0.2 | form=current", "A is singular");
        Solved.assertRefused("observer", SERVO + " | poles=0.1, 0.2 | form=reduced", "1 pole is needed");
        Solved.assertRefused("observer", "A=0.5 | C=1 | poles=0.1 | form=reduced", "nothing to estimate");
    }

    @Provide
    Arbitrary<StateSpace> models() {
        return RandomModels.models(4, 3);
    }

    @Property(tries = 40, seed = "14", edgeCases = EdgeCasesMode.NONE)
    void anyNumberOfPortsPlacesThePolesOfAFullRankPair(@ForAll("models") StateSpace model) {
        String poles = POLES.get(model.order() - 1);
        Poly wanted = ListReader.texts(Given.of(poles)).stream()
                .map(pole -> Poly.withRoot(Evaluate.exactly(Parser.expression(pole, Reading.VALUE))))
                .reduce(Poly.ONE, Poly::times);
        for (DualSide side : DualSide.values()) {
            MatrixPair pair = MatrixPair.of(side, model);
            if (pair.matrix().value().rank() == model.order()) {
                Solved solved = Solved.of(
                        side == DualSide.INPUT ? "pole-placement" : "observer",
                        RandomModels.typed(model) + " | poles=" + poles);
                Matrix correction =
                        side.ordered(pair.port().value(), RandomModels.matrix(solved, side.gain()), Matrix::times);
                assertThat(Roots.characteristic(model.a().minus(correction))).isEqualTo(wanted);
            }
        }
    }
}
