package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ztutor.app.BankSamples.Sample;
import org.ztutor.engine.Given;
import org.ztutor.engine.Solution;
import org.ztutor.engine.print.Answers;
import org.ztutor.generator.ProblemText;

class ShippedBankTest {
    static List<Sample> samples() {
        return BankSamples.ALL;
    }

    @ParameterizedTest
    @MethodSource("samples")
    void itsDrawsAreSolvedWithNoWarningAndCanBeReadBack(Sample sample) {
        assertThat(sample.report().failures()).isEmpty();
        assertThat(sample.report().cautions()).noneMatch(caution -> caution.contains(WarningViewsTest.CAUTION));
        assertThat(ProblemText.of(sample.readBack())).isEqualTo(ProblemText.of(sample.problem()));
        assertThat(answers(sample.reread())).isEqualTo(answers(sample.solution()));
    }

    private static List<Given> answers(Solution solution) {
        return solution.leaves().stream()
                .flatMap(leaf -> leaf.answers().stream().map(answer -> Answers.plain(answer.value(), leaf.notation())))
                .toList();
    }
}
