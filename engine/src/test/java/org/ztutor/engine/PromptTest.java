package org.ztutor.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Value;

/** What the kinds declare, as the exports and the pages get it. */
class PromptTest {
    private static Prompt prompt(Problem problem, String name) {
        Solution solution = Engine.solve(problem);
        return Judge.prompt(solution, solution.answer(name).orElseThrow());
    }

    @Test
    void aPromptIsTheSameWhetherOrNotTheAnswerExists() {
        Problem lyapunov = Problem.of("lyapunov");
        Problem limit = Problem.of("value-theorems");
        assertThat(Engine.solve(lyapunov.with("A", "[1 0; 0 0.5]")).answer("P").map(Answer::value))
                .contains(Value.NONE);
        assertThat(prompt(lyapunov.with("A", "[1 0; 0 0.5]"), "P"))
                .isEqualTo(prompt(lyapunov.with("A", "[0.2 0; 0 0.5]"), "P"));
        assertThat(prompt(limit.with("X", "z/(z+1)"), "final")).isEqualTo(prompt(limit.with("X", "z/(z-1)"), "final"));
    }

    static Stream<Problem> examples() {
        return Engine.kinds().stream().map(Kind::example);
    }

    @ParameterizedTest
    @MethodSource("examples")
    void aDeclaredShapeFitsTheValue(Problem example) {
        Solution solution = Engine.solve(example);
        for (Answer answer : solution.answers()) {
            Prompt prompt = Judge.prompt(solution, answer);
            String sort =
                    switch (prompt.shape()) {
                        case COUNT -> "formula";
                        case SAMPLES -> "ordered";
                        case VERDICT, CODE -> "keyword";
                        case OPTION, WRITTEN -> "words";
                        case KEYWORD -> prompt.choices().isEmpty() ? "a word of no declared family" : "keyword";
                        default -> prompt.shape().name();
                    };
            if (!answer.value().equals(Value.NONE)) {
                assertThat(answer.value().getClass().getSimpleName())
                        .as(answer.name())
                        .isEqualToIgnoringCase(sort);
            }
            assertThat(Judge.label(answer))
                    .isIn(prompt.label(), Trees.shown(answer.label()), Exprs.word("final-value"));
        }
    }

    @Test
    void aJordanFormIsAskedByWhatEveryOrderOfItsBlocksShares() {
        Solution solution = Engine.solve(Problem.of("jordan-form").with("A", "[1 1; -1 3]"));
        assertThat(solution.answers()).noneMatch(answer -> Judge.isUnique(solution, answer));
        assertThat(Judge.invariants(solution)).extracting(Answer::name).containsExactly("eigenvalues", "blocks");
    }

    @Test
    void aKindDescribesItsGivens() {
        Kind kind = Engine.kinds().stream()
                .filter(any -> any.name().equals("discretize"))
                .findFirst()
                .orElseThrow();
        assertThat(List.of(kind.title(), kind.topicTitle()))
                .containsExactly("Discrete equivalent of G(s)", "Sampled-data systems");
        assertThat(kind.inputs()).extracting(Kind.Input::key).isEqualTo(kind.keys());
        assertThat(kind.inputs())
                .extracting(input -> List.of(input.key(), input.label(), input.type()))
                .contains(List.of("T", "sampling period", "positive number in s"));
        assertThat(kind.inputs())
                .filteredOn(Kind.Input::usual)
                .extracting(Kind.Input::key)
                .containsExactly("G", "T", "method");
        assertThat(kind.inputs().get(2).titles()).containsEntry("zoh", "Zero-order hold");
    }

    @Test
    void aKindSaysWhetherAPersonMarksItsAnswers() {
        assertThat(Engine.kinds())
                .filteredOn(kind -> kind.outputs().stream().anyMatch(Kind.Output::written))
                .extracting(Kind::name)
                .containsExactly("written", "theory");
    }
}
