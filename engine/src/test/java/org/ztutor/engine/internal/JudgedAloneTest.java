package org.ztutor.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Given;
import org.ztutor.engine.Judge;
import org.ztutor.engine.Kind;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solution;
import org.ztutor.engine.Solved;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.step.Answer;

/** With {@code ask}, the judge has one answer and none of those that usually go with it. */
class JudgedAloneTest {
    static Stream<Problem> problems() {
        return Stream.concat(
                Engine.kinds().stream().map(Kind::example),
                Stream.of(Solved.problem("realize", "G=1/((z-1)(z-2)) | form=diagonal")));
    }

    @ParameterizedTest
    @MethodSource("problems")
    void anAnswerThatIsAskedAloneIsJudgedAsItIsAmongTheOthers(Problem problem) {
        Solution whole = Engine.solve(problem);
        for (Answer answer : whole.answers()) {
            Solution alone = Engine.solve(problem.with("ask", answer.name()));
            Answer asked = alone.answer(answer.name()).orElseThrow();
            Stream.concat(Stream.of(answer.value()), Spoilers.of(answer.value()).limit(1))
                    .forEach(value -> {
                        Map<String, Given> attempt = Map.of(answer.name(), Answers.plain(value, whole.notation()));
                        assertThat(Judge.answers(alone, attempt).get(0).verdict())
                                .as("%s %s", problem, attempt)
                                .isEqualTo(Judge.answers(whole, attempt).get(0).verdict());
                    });
            assertThat(Judge.isUnique(alone, asked)).isEqualTo(Judge.isUnique(whole, answer));
        }
    }
}
