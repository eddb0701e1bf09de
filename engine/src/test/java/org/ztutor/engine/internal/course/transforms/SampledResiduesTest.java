package org.ztutor.engine.internal.course.transforms;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ztutor.engine.Solved;

class SampledResiduesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "1/(s^3(s+2))",
                "(s+3)/(s^2+2s+5)^2",
                "e^(-0.35s)/(s+1)^2",
                "(1-e^(-sT))/(s^2(s+1))",
                "1/(s^3+2s+5)"
            })
    void residuesAgreeWithTheTable(String function) {
        String givens = "x=" + function + " | T=0.2";
        Solved.assertClose(
                Solved.of("z-transform", givens + " | method=residues").samples("X", 8),
                Solved.of("z-transform", givens).samples("X", 8));
    }

    @Test
    void aDoublePoleDifferentiatesTheKernel() {
        Solved.of("z-transform", "x=3/(s+2)^2 | T=0.1 | method=residues")
                .shows("residue-at-pole", "d/ds[z/(z − e^(0.1s))]")
                .shows("residue-at-pole", "0.2456z/(z − 0.8187)²");
    }

    @Test
    void aSequenceHasNoResiduesInS() {
        Solved.assertRefused("z-transform", "x=0.5^n | method=residues", "function of s");
    }
}
