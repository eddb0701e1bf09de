package org.ztutor.engine.internal.course.equations;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ztutor.engine.Solved;
import org.ztutor.engine.figure.Plot;

class TransferFromStatesTest {
    private static final String MODEL = "A=[0 1; -2 -3] | B=[0;1] | C=[3 1]";

    @Test
    void theFormulaIsDerivedFromTheStateEquations() {
        Solved.of("transfer-function", MODEL).shows("transform-state-equations", "(zI − A) X(z) = B U(z)");
    }

    @Test
    void aContinuousModelHasItsFunctionInS() {
        Solved solved = Solved.of("transfer-function", MODEL + " | time=continuous");
        assertThat(solved.printed("G")).isEqualTo("G(s) = (s + 3)/(s² + 3s + 2)");
        assertThat(solved.sorted("poles")).containsExactly(-2, -1);
        assertThat(Solved.marks(solved.plots("s-plane-map").get(0), Plot.UnitCircle.class))
                .isEmpty();
    }

    @Test
    void aDifferentialEquationAndAFunctionOfSAreReduced() {
        assertThat(Stream.of("equation=y'' + 3y' + 2y = u' + u", "G=(s+1)/(s^2+3s+2)")
                        .map(givens -> Solved.of("transfer-function", givens).printed("G")))
                .containsOnly("G(s) = 1/(s + 2)");
    }
}
