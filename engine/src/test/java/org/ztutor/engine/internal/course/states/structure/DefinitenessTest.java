package org.ztutor.engine.internal.course.states.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.Solved;
import org.ztutor.engine.internal.course.states.RandomModels;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;

class DefinitenessTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
    P=[1 0.5; 0.5 1]          # positive-definite     # false
    P=[-2 1; 1 -2]            # negative-definite     # false
    P=[1 2 0; 2 1 0; 0 0 3]   # indefinite            # false
    P=[0 1; 1 0]              # indefinite            # false
    P=[1 4; 0 1]              # indefinite            # false
    P=[0 0; 0 -1]             # negative-semidefinite # true
    P=[1 1 1; 1 1 1; 1 1 0]   # indefinite            # true
    P=[0 0; 0 0]              # positive-semidefinite # false
    V=(x1 - x3)^2             # positive-semidefinite # true
    V=-x^2 + x y - y^2        # negative-definite     # false
    """)
    void usesTheOtherMinorsOnlyWhereTheLeadingOnesDoNotDecide(String givens, String verdict, boolean others) {
        Solved solved = Solved.of("definiteness", givens);
        assertThat(solved.text("definiteness")).isEqualTo(verdict);
        assertThat(solved.mainLine().contains("other-minors")).isEqualTo(others);
    }

    @Test
    void aLetterGivesConditionsAndOtherFormsAreRefused() {
        assertThat(Solved.of("definiteness", "P=[1 2; 2 a]").text("conditions")).isEqualTo("[a - 4]");
        Solved.assertRefused("definiteness", "V=x1^2 + x2", "two of x1, x2");
        Solved.assertRefused("definiteness", "P=[1 2]", "square");
    }

    @Provide
    Arbitrary<Matrix> bases() {
        return RandomModels.bases(4);
    }

    @Property(tries = 40, seed = "3")
    void aChangeOfVariablesKeepsTheSigns(
            @ForAll("bases") Matrix s, @ForAll @Size(4) List<@IntRange(min = -1, max = 1) Integer> signs) {
        Matrix p = s.transpose()
                .times(Matrix.of(4, 4, (i, j) -> Scalar.of(i.equals(j) ? signs.get(i) : 0)))
                .times(s);
        assertThat(Solved.of("definiteness", "P=" + RandomModels.typed(p)).text("definiteness"))
                .isEqualTo(
                        signs.containsAll(List.of(1, -1))
                                ? "indefinite"
                                : (signs.contains(-1) ? "negative" : "positive")
                                        + (signs.contains(0) ? "-semidefinite" : "-definite"));
    }
}
