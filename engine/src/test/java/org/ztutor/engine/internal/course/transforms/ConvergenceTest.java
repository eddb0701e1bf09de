package org.ztutor.engine.internal.course.transforms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ztutor.engine.SelfCheckException;
import org.ztutor.engine.Solved;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.verification.Verifier;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;

class ConvergenceTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 3})
    void aRadiusOtherThanTheLargestPoleIsWithheld(int radius) {
        RationalFunction transform =
                Solved.of("z-transform", "x=1 + 2^n cos(pi n/3)").function("X");
        Verifier verifier = new Verifier(Set.of("n"), List.of());

        verifier.verify(Convergence.step(List.of(Exprs.integer(2)), transform));
        assertThatThrownBy(() -> verifier.verify(Convergence.step(List.of(Exprs.integer(radius)), transform)))
                .isInstanceOf(SelfCheckException.class);
    }

    @Test
    void aBaseOfUnknownSignStandsBetweenBars() {
        assertThat(Solved.of("z-transform", "x=cos(5a)^n").working("region-of-convergence"))
                .isEqualTo("|z| > |cos(5a)|");
    }
}
