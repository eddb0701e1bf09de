package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The key of the past paper among the examples. */
class SolvedExamTest {
    private static final Path ROOT = Path.of(Files.isDirectory(Path.of("examples")) ? "." : "..");
    private static final Path PAPER = ROOT.resolve("examples/solved-exam.yaml");
    private static final JsonNode KEY =
            Outcome.of("solve", PAPER, "--format", "json").problems();

    private static JsonNode answer(String question, String name) {
        JsonNode problem = KEY.get(question.charAt(0) - '1');
        return (question.length() > 1 ? problem.get("parts").get(question.charAt(1) - 'a') : problem)
                .get("answers")
                .get(name);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
            1b # verdict   # marginal
            2a # G         # 1/(z^2 + z + 2)
            2b # A         # [[0,1,0],[0,0,1],[-2,-3,-2]]
            2b # B         # [[0],[0],[1]]
            2b # C         # [[1,1,0]]
            2c # verdict   # unstable
            3a # G         # (2*z + 1)/(z^2 + 3*z + 4)
            3b # A         # [[0,1],[-4,-3]]
            3b # C         # [[1,2]]
            3c # verdict   # unstable
            4  # step      # 1.25
            4  # max-error # 0.625
            4  # max-input # 10
            4  # level     # -6.875
            4  # code      # 1101
            5  # X         # z*((T - 1 + exp(-T))*z + 1 - T*exp(-T) - exp(-T))/((z - 1)^2*(z - exp(-T)))
            6  # X         # z*(z - exp(-w*T)*cos(w*T))/(z^2 - 2*exp(-w*T)*z*cos(w*T) + exp(-2*w*T))
            7a # G         # (5*z + 5.68)/(z^2 + z + 0.16)
            7a # poles     # [-0.2,-0.8]
            7b # verdict   # stable
            7c # equation  # y(k) + y(k - 1) + 0.16*y(k - 2) = 5*u(k - 1) + 5.68*u(k - 2)
            8a # G         # (z - 0.9)/(z^2 - 1.7*z + 0.74)
            8b # verdict   # stable
            8c # equation  # y(k) - 1.7*y(k - 1) + 0.74*y(k - 2) = u(k - 1) - 0.9*u(k - 2)
            """)
    void hasTheRightAnswer(String question, String name, String expected) {
        assertThat(answer(question, name).toString().replace("\"", "")).isEqualTo(expected);
    }

    /** The filter 2 - c/z turns a unit step into a step of 2, less a step of c one period later. */
    @ParameterizedTest
    @CsvSource({"1b, 2", "1c, 1"})
    void theOpenLoopFollowsTheContinuousPlant(String question, double c) {
        DoubleUnaryOperator stepResponse = t -> t <= 0 ? 0 : t - 1 + Math.exp(-t);
        JsonNode samples = answer(question, "samples");
        assertThat(samples).hasSize(8);
        for (int k = 0; k < samples.size(); k++) {
            double expected = 2 * stepResponse.applyAsDouble(0.5 * k) - c * stepResponse.applyAsDouble(0.5 * (k - 1));
            assertThat(samples.get(k).asDouble()).isCloseTo(expected, within(1e-12));
        }
    }

    @Test
    void everyStepHasItsWording() {
        assertThat(Outcome.of("solve", PAPER).text()).contains("Problem 8");
    }
}
