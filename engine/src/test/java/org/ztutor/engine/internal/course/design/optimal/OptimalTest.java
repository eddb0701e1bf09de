package org.ztutor.engine.internal.course.design.optimal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ztutor.engine.Solved;
import org.ztutor.engine.internal.course.states.RandomModels;
import org.ztutor.engine.internal.course.states.structure.DualSide;
import org.ztutor.engine.internal.course.states.structure.MatrixPair;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.systems.StateSpace;

class OptimalTest {
    private static void assertEntries(Solved solved, String name, double... entries) {
        Solved.assertClose(
                Shapes.items(solved.value(name)).stream()
                        .mapToDouble(Solved::number)
                        .toArray(),
                entries);
    }

    @Test
    void oneStateGivesAQuadratic() {
        Solved regulator = Solved.of("lqr", "A=2 | B=1 | Q=1 | R=1 | x0=2")
                .shows("scalar-riccati", "P² − 4P − 1 = 0")
                .shows("choose-riccati-root", "2 + √5");
        assertEntries(regulator, "K", 1.6180339887499);
        regulator.expect("cost", "16.94427");
        Solved filter = Solved.of("kalman-filter", "A=0.8 | C=1 | Q=0.36 | R=1");
        assertThat(Stream.of("P", "M", "L").map(filter::text)).containsExactly("[[3/5]]", "[[3/8]]", "[[3/10]]");
    }

    @Test
    void aWeightMayBeALetter() {
        assertThat(RandomModels.matrix(Solved.of("lqr", "A=1 | B=1 | Q=1 | R=r"), "P", Scalar.of(6))
                        .get(0, 0)
                        .toDouble())
                .isCloseTo(3, within(1e-12));
    }

    @Test
    void aShortHorizonStaysInFractions() {
        Solved solved = Solved.of("lqr", "A=[1 1; 0 1] | B=[0; 1] | Q=[1 0; 0 0] | R=2 | horizon=3")
                .shows("first-riccati-step", "K(1)");
        assertThat(solved.text("P")).isEqualTo("[[46/17, 43/17], [43/17, 79/17]]");
        assertThat(solved.text("K")).isEqualTo("[[7/17, 18/17]]");
    }

    @Test
    void theIterationReachesTheSteadyState() {
        String plant = "A=[1 0.1; 0 0.9] | B=[0; 0.1] | Q=I | R=0.5";
        assertEntries(Solved.of("lqr", plant), "P", 17.888542378989, 7.6055703032946, 7.6055703032946, 7.8446996383571);
        assertEntries(Solved.of("lqr", plant + " | horizon=200"), "K", 1.3148257923102, 1.3520316906728);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Q=[0.25 0.5; 0.5 1]", "noise=[0.5 1] | Q=1"})
    void theFilterTracksPositionAndSpeed(String noise) {
        Solved solved = Solved.of("kalman-filter", "A=[1 1; 0 1] | C=[1 0] | R=4 | " + noise);
        assertEntries(solved, "M", 0.62837345720497, 0.3048058983989);
        assertEntries(solved, "L", 0.93317935560386, 0.3048058983989);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
        lqr # A=[1 1; 0 1] | B=[0; 1] | Q=[1 1; 0 1] | R=1 # Q must be symmetric
        lqr # A=[1 1; 0 1] | B=[0; 1] | Q=[1 2; 2 1] | R=1 # Q must be positive semidefinite
        lqr # A=[1 1; 0 1] | B=[0; 1] | Q=[0 0; 0 -1] | R=1 # has a negative eigenvalue
        lqr # A=[1 1; 0 1] | B=[0; 1] | Q=I | R=0 # R must be positive definite
        lqr # A=[1 1; 0 1] | B=[0; 1] | Q=I | R=[1 0; 0 1] # must be 1 by 1
        lqr # A=[2 0; 0 1] | B=[0; 1] | Q=I | R=1 # not stabilizable: no input can move the eigenvalue 2
        lqr # A=[1 1; 0 1] | B=[0; 1] | Q=[0 0; 0 1] | R=1 # the cost does not see the eigenvalue 1
        lqr # A=[1 T; 0 1] | B=[0; 1] | Q=I | R=1 # needs numbers
        kalman-filter # A=[1 1; 0 1] | C=[0 1] | Q=I | R=1 # not detectable
        kalman-filter # A=1 | C=1 | Q=0 | R=1 # no noise drives the eigenvalue 1
        """)
    void refusesAndSaysWhy(String kind, String givens, String reason) {
        Solved.assertRefused(kind, givens, reason);
    }

    @Provide
    Arbitrary<StateSpace> controllable() {
        return RandomModels.models(3, 2)
                .filter(model ->
                        MatrixPair.of(DualSide.INPUT, model).matrix().value().rank() == model.order());
    }

    /** With Q = I and R = 2I, summed over the unit states. Each round doubles the number of samples in the sum. */
    private static double cost(StateSpace model, RealMatrix gain) {
        RealMatrix loop = RandomModels.doubles(model.a())
                .subtract(RandomModels.doubles(model.b()).multiply(gain));
        RealMatrix sum = MatrixUtils.createRealIdentityMatrix(model.order())
                .add(gain.transpose().multiply(gain).scalarMultiply(2));
        for (int round = 0; round < 20 && sum.getTrace() < 1e30; round++) {
            sum = sum.add(loop.transpose().multiply(sum).multiply(loop));
            loop = loop.multiply(loop);
        }
        return sum.getTrace();
    }

    @Property(tries = 12, seed = "14", edgeCases = EdgeCasesMode.NONE)
    void noNearbyGainHasALowerCost(@ForAll("controllable") StateSpace model) {
        Solved solved = Solved.of("lqr", RandomModels.typed(model) + " | Q=I | R=2");
        RealMatrix best = RandomModels.doubles(RandomModels.matrix(solved, "K"));
        double least = cost(model, best);
        assertThat(RandomModels.doubles(RandomModels.matrix(solved, "P")).getTrace())
                .isCloseTo(least, within(1e-7 * least));
        for (int entry = 0; entry < best.getRowDimension() * model.order(); entry++) {
            for (double change : new double[] {-0.01, 0.01}) {
                RealMatrix nearby = best.copy();
                nearby.addToEntry(entry / model.order(), entry % model.order(), change);
                assertThat(cost(model, nearby)).isGreaterThan(least);
            }
        }
    }

    @Property(tries = 6, seed = "14", edgeCases = EdgeCasesMode.NONE)
    void theFilterIsTheRegulatorOfTheTransposedSystem(@ForAll("controllable") StateSpace model) {
        Solved regulator = Solved.of("lqr", RandomModels.typed(model) + " | Q=I | R=2");
        Solved filter = Solved.of(
                "kalman-filter",
                "A=" + RandomModels.typed(model.a().transpose()) + " | C="
                        + RandomModels.typed(model.b().transpose()) + " | Q=I | R=2");
        RandomModels.assertNear(
                RandomModels.matrix(filter, "L").transpose(),
                RandomModels.doubles(RandomModels.matrix(regulator, "K")));
    }
}
