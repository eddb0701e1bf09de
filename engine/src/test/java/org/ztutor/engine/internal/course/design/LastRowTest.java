package org.ztutor.engine.internal.course.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.Judge;
import org.ztutor.engine.Solved;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.step.Answer;

class LastRowTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
    pole-placement # A=[1 0 0; 0 2 0; 0 0 0.5] | B=[1 0; 0 1; 0 0] | poles=0.1, 0.2, 0.5          # 2
    pole-placement # A=[0.5 0; 0 2] | B=[1 0; 0 1] | C=[1 1] | poles=0.1, 0.2, 0.3 | integral=true # 3
    """)
    void asManyNumbersAreAskedAsPolesCanBePlaced(String kind, String givens, int numbers) {
        List<Answer> asked = Judge.invariants(Solved.of(kind, givens).solution());
        assertThat(asked)
                .flatExtracting(answer -> Shapes.leaves(answer.value()))
                .hasSize(numbers);
    }

    /** With A = diag(2, 0.5) and C = [1 0] the error has the pole 2 - 2 l₁, so 2 l₁ = 1.8 whatever l₂ is. */
    @Test
    void anUnobservableModeLeavesOneProduct() {
        Solved solved = Solved.of("observer", "A=[2 0; 0 0.5] | C=[1 0] | poles=0.2, 0.5 | form=current");
        assertThat(Judge.invariants(solved.solution()))
                .extracting(answer -> Solved.number(answer.value()))
                .containsExactly(1.8);
    }
}
