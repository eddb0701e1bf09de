package org.ztutor.engine.internal.course.states;

import java.util.List;
import java.util.Optional;
import org.ztutor.engine.Given;
import org.ztutor.engine.Solution;
import org.ztutor.engine.internal.judging.Finding;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Fact;

/** Models with the same transfer function are the same, as far as the form that is asked for leaves a choice. */
public enum Realizations implements MatrixEquivalence {
    /** In the form that the problem names. */
    CANONICAL,
    /** In any coordinates, with the fewest states. */
    MINIMAL;

    private String form(Solution solution) {
        return this == MINIMAL
                ? "minimal"
                : solution.given().get("form") instanceof Given.Text form ? form.text() : "controllable";
    }

    @Override
    public Optional<Finding> byProperty(Trial trial) {
        return new RealizationTrial(trial).judge(form(trial.problem().solution()));
    }

    @Override
    public boolean isUnique(Solution solution, Answer answer) {
        return List.of("controllable", "observable").contains(form(solution));
    }

    /** A form that is asked for by name comes with its conventions, which leave no choice while the poles are real. */
    @Override
    public List<Answer> invariants(Solution solution, Answer answer) {
        boolean prescribed = this == CANONICAL
                && solution.answer("A")
                        .map(a -> ModalInvariants.jordanBlocks(a).isPresent())
                        .orElse(new Fact.Flag(false)
                                .equals(solution.statement().facts().get("paired")));
        if (prescribed || isUnique(solution, answer)) {
            return List.of(answer);
        }
        return answer.name().equals("A")
                ? ModalInvariants.eigenvalues(answer).stream().toList()
                : List.of();
    }
}
