package org.ztutor.engine.internal.course.states;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.ztutor.engine.Solved;

class MatrixWorkingTest {
    @Test
    void oneStateIsWorkedInPlainNumbers() {
        Solved.of("pole-placement", "A=[1.5] | B=[2] | poles=0.5")
                .shows("check-placed-poles", "A − BK = 1.5 − 2·0.5 = 0.5");
        Solved.of("kalman-decomposition", "A=[0.5 0; 0 0.2] | B=[2; 0] | C=[3 1]")
                .shows("multiply-out-transfer", "C_mB_m = 3·2 = 6");
    }

    @Test
    void theBasesOfAKalmanDecompositionAreDerived() {
        Solved solved = Solved.of("kalman-decomposition", "A=[0 -3 3; -2 1 -3; -2 -2 0] | B=[1; 0; 1] | C=[-1 -3 3]")
                .shows("solve-for-unseen", "−6x₂ + 6x₃ = 0")
                .shows("pick-pivot-columns", "→");
        assertThat(solved.steps("rank-by-determinant")).isEmpty();
    }

    @Test
    void aChangeOfStateIsCheckedOnASampleThatIsNotZero() {
        Solved.of("similarity", "A=[0 1; -2 -3] | B=[0; 1] | C=[1 0] | S=[2 1; 1 1]")
                .shows("check-invariants", "= 1 = CAB");
    }

    @Test
    void aDeterminantWithARowOfZerosIsNotExpanded() {
        assertThat(Solved.of("controllability", "A=[1 0 0; 0 2 0; 0 0 3] | B=[1; 1; 0]")
                        .working("rank-by-determinant"))
                .isEqualTo("det M = det[1, 1, 1; 1, 2, 4; 0, 0, 0] = 0");
    }

    @Test
    void aDeterminantKeepsTwoMinusSignsApart() {
        Solved.of("pole-placement", "A=[0 1; 0.6 1.1] | B=[0; 1] | poles=0.3, 0.5 | method=direct")
                .shows("characteristic-polynomial", "− (−1)(k₁ − 0.6)");
    }

    @Test
    void lyapunovsCheckFindsTheEigenvaluesThatItCompares() {
        Solved.of("lyapunov", "A=[0 1; -1 -1.2]").shows("quadratic-formula", "−0.6 ± j0.8");
    }

    @Test
    void anEntryThatIsInTheTableIsWrittenOnce() {
        assertThat(Solved.of("state-response", "A=[-0.4 -1.2; 0 -0.4]").working("invert-entry"))
                .contains("−1.2z/(z + 0.4)²")
                .doesNotContain("1.2·z");
    }
}
