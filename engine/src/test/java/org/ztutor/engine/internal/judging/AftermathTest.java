package org.ztutor.engine.internal.judging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Judge;
import org.ztutor.engine.Judgement;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solution;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Value;

/** The expected values are worked by hand from the wrong one. */
class AftermathTest {
    private static final Solution TWO_POLES =
            Engine.solve(Problem.of("inverse-z").with("X", "z/((z-1)(z-0.2))"));

    private static Answer result(Solution leaf, String key) {
        return leaf.answer(key).orElseGet(() -> Judge.results(leaf).get(key));
    }

    private static Optional<Value> after(Solution whole, Answer wrong, String typed, Answer later) {
        return Optional.ofNullable(Judge.consequences(whole, 0, wrong, Given.of(typed)).stream()
                .filter(consequence -> consequence.result().equals(later))
                .findFirst()
                .orElseThrow()
                .value());
    }

    private static void assertFollows(Solution whole, String wrong, String typed, String later, String expected) {
        Solution last = whole.leaves().get(whole.leaves().size() - 1);
        Answer target = result(last, later);
        Value value = after(whole, result(whole.leaves().get(0), wrong), typed, target)
                .orElseThrow();
        assertThat(Judge.result(last, Answer.of(target.name(), target.label(), value), Given.of(expected))
                        .verdict())
                .as(value.toString())
                .isEqualTo(Judgement.Verdict.CORRECT);
    }

    @Test
    void aWrongConstantChangesItsOwnTerm() {
        assertFollows(TWO_POLES, "A", "3", "x", "3 - 1.25*0.2^n");
    }

    @Test
    void aWrongPolynomialGivesTheGainThatPlacesItsRoots() {
        Solution placement = Engine.solve(Problem.of("pole-placement")
                .with("A", "[[0, 1], [-2, -3]]")
                .with("B", "[[0], [1]]")
                .with("poles", "[0.2, 0.3]"));
        assertFollows(placement, "desired", "z^2 + 0.5z + 0.06", "K", "[-1.94, -2.5]");
    }

    @Test
    void aWrongRowOfJurysTableGivesTheNext() {
        Solution jury =
                Engine.solve(Problem.of("stability").with("method", "jury").with("P", "10z^4 + 2z^3 + z^2 + z + 1"));
        assertFollows(jury, "row-1", "-3, 1, 2, 1", "row-2", "8, -5, -7");
    }

    @Test
    void aLaterPartIsWorkedFromTheWrongAnswer() {
        Solution parts = Engine.solve(new Problem(
                "",
                null,
                Map.of("plant", Given.of("1/(s+1)"), "T", Given.of("1")),
                null,
                null,
                List.of(),
                List.of(
                        Problem.of("discretize"),
                        new Problem(
                                "",
                                "response",
                                Map.of("input", Given.of("step")),
                                null,
                                null,
                                List.of("a"),
                                List.of(),
                                0)),
                0));
        assertFollows(parts, "G", "2/(z-0.5)", "y", "4 - 4*0.5^k");
    }

    @Test
    void anEntryThatTwoMatricesShareByChanceIsNotCarriedOver() {
        Solution similarity = Engine.solve(Problem.of("similarity")
                .with("A", "[[0, 1], [-2, -3]]")
                .with("B", "[[0], [1]]")
                .with("S", "[[1, 1], [2, 3]]"));
        assertThat(after(similarity, result(similarity, "inverse"), "[5, -1; -2, 1]", result(similarity, "B")))
                .isEmpty();
    }

    @Test
    void nothingFollowsFromARightValueAndAnUnreadableOneIsRefused() {
        assertThat(Judge.consequences(TWO_POLES, 0, result(TWO_POLES, "A"), Given.of("5/4")))
                .isEmpty();
        assertThatThrownBy(() -> Judge.consequences(TWO_POLES, 0, result(TWO_POLES, "A"), Given.of("2+*")))
                .isInstanceOf(InputException.class);
    }
}
