package org.ztutor.engine.internal.working;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.LineJudgement;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.judging.Judging;
import org.ztutor.engine.internal.judging.Rubric;
import org.ztutor.engine.internal.judging.Variations;
import org.ztutor.engine.internal.syntax.notation.Renaming;
import org.ztutor.engine.print.PlainSyntax;
import org.ztutor.engine.step.Value;

/** Judges a student's own lines of working for a problem. */
public final class Working {
    private static final int MOST_LINES = 200;

    private final Variations variations;
    private final Solution solution;
    private final Desk.AnswerJudge judge;

    /** @param solver solves the problem by its other methods, and the small problems that a line may hold */
    public Working(Solution solution, Rubric rubric, Function<Problem, Solution> solver) {
        judge = new Desk.AnswerJudge(
                new Judging(solution, rubric, solver)::one,
                solution.answers().stream()
                                .filter(answer -> !rubric.typeOf(solution, answer)
                                        .equivalence()
                                        .isUnique(solution, answer))
                                .count()
                        > 1);
        this.solution = solution;
        variations = new Variations(solution, solver);
    }

    /**
     * @param routes the same problem with other options, of which those count that give the same answers
     * @param transform the problem of sampling a function of s
     */
    public List<LineJudgement> judge(List<String> typed, List<Problem> routes, Function<Expr, Problem> transform) {
        if (typed.size() > MOST_LINES) {
            throw new InputException(
                    "the working has more lines than the limit of " + MOST_LINES + "; check it in pieces");
        }
        List<String> lines = Handwriting.withOmega(typed).stream()
                .map(line -> Renaming.inUsualLetters(solution, Given.of(line)) instanceof Given.Text usual
                        ? usual.text()
                        : line)
                .toList();
        List<Notebook.Marked> marked =
                marked(lines, List.of(), transform, line -> !routes.isEmpty() && isInDoubt(line));
        // The other routes cost a solution each, and most right working needs none of them.
        if (!routes.isEmpty() && marked.stream().anyMatch(Working::isInDoubt)) {
            marked = marked(
                    lines,
                    routes.stream()
                            .flatMap(route -> variations.solve(route).stream())
                            .filter(this::agrees)
                            .toList(),
                    transform,
                    line -> false);
        }
        List<LineJudgement> judgements = new ArrayList<>();
        for (Notebook.Marked line : marked) {
            Ruling mark = line.mark();
            boolean first = mark.step() > 0
                    && judgements.stream().noneMatch(earlier -> earlier.verdict() == LineJudgement.Verdict.WRONG);
            judgements.add(new LineJudgement(
                    typed.get(judgements.size()),
                    mark.verdict(),
                    line.reading(),
                    mark.finding(),
                    mark.facts(),
                    first ? new LineJudgement.Hint(mark.step(), solution.steps().get(mark.step() - 1)) : null));
        }
        return List.copyOf(judgements);
    }

    private List<Notebook.Marked> marked(
            List<String> lines,
            List<Solution> routes,
            Function<Expr, Problem> transform,
            Predicate<Notebook.Marked> enough) {
        Truths truths = new Truths(solution, routes);
        Conventions.addTo(truths);
        return new Notebook(
                        truths,
                        function -> PlainSyntax.canPrint(function)
                                        && Trees.symbols(function).stream()
                                                .noneMatch(name -> name.startsWith(Scope.UNKNOWN))
                                ? variations
                                        .solve(transform.apply(function))
                                        .flatMap(found -> Shapes.expr(
                                                found.answers().get(0).value()))
                                : Optional.empty(),
                        judge)
                .marked(lines, enough);
    }

    /** Another method of discretizing, say, solves another problem. */
    private boolean agrees(Solution route) {
        List<TrialPoint> probes = TrialPoint.all(name -> true, new Budget());
        return route.answers().stream().allMatch(answer -> solution.answer(answer.name())
                .map(own -> {
                    List<Value> ours = Shapes.leaves(own.value());
                    List<Value> theirs = Shapes.leaves(answer.value());
                    return own.value() instanceof Value.Unordered
                            || IntStream.range(0, Math.min(ours.size(), theirs.size()))
                                    .allMatch(i -> Shapes.expr(ours.get(i))
                                            .flatMap(one -> Shapes.expr(theirs.get(i))
                                                    .map(other -> Sampled.exact(one, probes)
                                                                    .against(Sampled.exact(other, probes))
                                                            != Sampled.Agreement.DIFFERENT))
                                            .orElse(true));
                })
                .orElse(true));
    }

    private static boolean isInDoubt(Notebook.Marked line) {
        return !line.mark().equals(Ruling.RIGHT) && !line.mark().equals(Ruling.WORDS);
    }
}
