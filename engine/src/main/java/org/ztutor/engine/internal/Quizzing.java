package org.ztutor.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Prompt;
import org.ztutor.engine.Solution;
import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Possible;
import org.ztutor.engine.internal.judging.Judging;
import org.ztutor.engine.internal.judging.Variations;
import org.ztutor.engine.internal.mathematics.evaluation.NoValue;
import org.ztutor.engine.step.Answer;

/** Gathers what a quiz needs to ask for the answers of one problem fairly. */
public final class Quizzing {
    /** Every student rounds on the way. A margin is there to allow for that, and must not shrink to catch it. */
    private static final String ROUNDING = "rounded-early";

    private final Solution solution;
    private final Contract<?> contract;
    private final Variations problem;
    private final Judging judging;

    private Quizzing(Solution solution, Contract<?> contract) {
        this.solution = solution;
        this.contract = contract;
        problem = new Variations(solution, Solving::unverified);
        judging = new Judging(solution, contract.rubric(), Solving::unverified);
    }

    public static List<Prompt.Quizzed> of(Solution solution) {
        return Kinds.all().stream()
                .filter(kind -> kind.name().equals(solution.kind()))
                .map(kind -> new Quizzing(solution, kind))
                .flatMap(quiz ->
                        solution.answers().stream().filter(Answer::asked).flatMap(quiz::inPlaceOf))
                .toList();
    }

    private Stream<Prompt.Quizzed> inPlaceOf(Answer answer) {
        List<Answer> asked = invariants(answer);
        List<List<Answer>> slipped = new ArrayList<>();
        if (!asked.isEmpty()) {
            judging.foresee(
                    answer,
                    contract.rubric().slipsInOrder(),
                    slip -> !slip.name().equals(ROUNDING),
                    (value, judgement) -> slipped.add(ofWrong(Answer.of(answer.name(), answer.label(), value))));
        }
        return IntStream.range(0, asked.size()).mapToObj(i -> {
            Answer right = asked.get(i);
            Possible possible = contract.possibilities().getOrDefault(right.name(), Possible.ANY);
            return new Prompt.Quizzed(
                    right,
                    answer.name(),
                    possible.domain(problem),
                    Stream.concat(
                                    slipped.stream()
                                            .filter(wrong -> wrong.size() == asked.size())
                                            .map(wrong -> wrong.get(i).value()),
                                    possible.neighbours(problem, right.value()))
                            .toList());
        });
    }

    private List<Answer> invariants(Answer answer) {
        return contract.rubric()
                .typeOf(solution, solution.answer(answer.name()).orElseThrow())
                .equivalence()
                .invariants(solution, answer);
    }

    /** A wrong answer need not have the right one's form, and then cannot be entered at all. */
    private List<Answer> ofWrong(Answer wrong) {
        try {
            return invariants(wrong);
        } catch (InputException | ArithmeticException | NoValue otherForm) {
            return List.of();
        }
    }
}
