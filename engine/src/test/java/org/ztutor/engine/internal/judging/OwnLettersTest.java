package org.ztutor.engine.internal.judging;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Given;
import org.ztutor.engine.Judge;
import org.ztutor.engine.Judgement;
import org.ztutor.engine.Solution;
import org.ztutor.engine.Solved;

class OwnLettersTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
        discretize             # G=1/s^2                     # T # h   # G     # h^2(z+1)/(2(z-1)^2)         # CORRECT
        discretize             # G=1/s^2                     # T # h   # G     # h(z+1)/(2(z-1)^2)           # INCORRECT
        gain-range             # L=K/(z-1)                   # K # g   # range # 0 < g < 2                   # CORRECT
        to-difference-equation # G=1/(z-0.5)                 # y # w   # equation # w(k) = 0.5w(k-1) + u(k-1) # CORRECT
        pole-placement         # A=[1] | B=[1] | poles=[0.2] # K # Psi # Psi   # 0.8                         # CORRECT
        pole-placement         # A=[1] | B=[1] | poles=[0.2] # K # Psi # K     # 0.8                         # CORRECT
        """)
    void anAnswerAndItsKeyAreReadInTheProblemsNotation(
            String kind, String givens, String usual, String own, String key, String typed, Judgement.Verdict due) {
        Solution solution = Engine.solve(
                Solved.problem(kind, givens).with("notation", new Given.Fields(Map.of(usual, Given.of(own)), 0)));
        assertThat(Judge.answers(solution, Map.of(key, Given.of(typed))).get(0).verdict())
                .isEqualTo(due);
    }
}
