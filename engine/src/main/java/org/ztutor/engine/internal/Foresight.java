package org.ztutor.engine.internal;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Judgement;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solution;
import org.ztutor.engine.internal.judging.Judging;
import org.ztutor.engine.internal.judging.Rubric;
import org.ztutor.engine.internal.judging.Slip;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Picks the few slips of a problem that a marking scheme shows. */
public final class Foresight {
    /**
     * Some slips are made by solving a changed problem, which costs as much as all the rest of a scheme. Solving stops after
     * so many tries, or as soon as it has given a slip.
     */
    private static final int MOST_SOLUTIONS = 3;

    private final Solution solution;
    private final Rubric rubric;
    private final int most;
    /** The rules that each main step uses. */
    private final List<Set<String>> steps;

    private final Set<String> named = new HashSet<>();
    private int solutions;
    private boolean elsewhere;

    public Foresight(Solution solution, Rubric rubric, int most) {
        this.solution = solution;
        this.rubric = rubric;
        this.most = most;
        steps = solution.steps().stream()
                .filter(step -> !step.isCheck())
                .map(step -> step.flatten().map(Step::rule).collect(Collectors.toSet()))
                .toList();
    }

    public void foresee(List<Answer> answers, Function<Answer, BiConsumer<Value, Judgement>> receivers) {
        Judging judging = new Judging(solution, rubric, this::solve);

        List<Slip> slips = rubric.slips().get().list().stream()
                .sorted(Comparator.comparingInt(this::place))
                .toList();
        for (Answer answer : answers) {
            judging.foresee(
                    answer, slips, this::takesUp, receivers.apply(answer).andThen((value, judgement) -> {
                        named.add(judgement.finding());
                        solutions = solutions == 0 ? 0 : MOST_SOLUTIONS;
                    }));
        }
    }

    /** A slip in working that is cited from an earlier part belongs to that part, so nothing is solved for it here. */
    private boolean takesUp(Slip slip) {
        elsewhere = !slip.rules().isEmpty()
                && place(slip) == steps.size()
                && solution.steps().stream().anyMatch(PartRules.CITE_PART::isRuleOf);
        return named.size() < most && !named.contains(slip.name());
    }

    /** The main step at which a slip is made, or the end. The earliest change a script the most, so they come first. */
    private int place(Slip slip) {
        return slip.rules().stream()
                .flatMapToInt(rule -> IntStream.range(0, steps.size())
                        .filter(i -> steps.get(i).contains(rule.name())))
                .min()
                .orElse(steps.size());
    }

    private Solution solve(Problem changed) {
        if (elsewhere || solutions++ >= MOST_SOLUTIONS) {
            throw new InputException("no more slips are worked out");
        }
        return Solving.unverified(changed);
    }
}
