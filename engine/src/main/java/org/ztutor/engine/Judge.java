package org.ztutor.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.Foresight;
import org.ztutor.engine.internal.Kinds;
import org.ztutor.engine.internal.Milestones;
import org.ztutor.engine.internal.Quizzing;
import org.ztutor.engine.internal.Routes;
import org.ztutor.engine.internal.Solving;
import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.course.sequels.Sequels;
import org.ztutor.engine.internal.judging.Aftermath;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.judging.Judging;
import org.ztutor.engine.internal.judging.Rubric;
import org.ztutor.engine.internal.judging.Script;
import org.ztutor.engine.internal.judging.Targets;
import org.ztutor.engine.internal.judging.Variations;
import org.ztutor.engine.internal.working.Working;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Milestone;
import org.ztutor.engine.step.Value;

/**
 * Judges typed answers by what they mean. It is thread-safe. Bad input is a verdict and not an exception. For a problem
 * with parts, pass the solution of the part.
 */
public final class Judge {
    private Judge() {}

    /**
     * One judgement for each entry, in order. A key is the name of an answer, or the name or label of a step's result.
     * Answers that are only right together, such as the matrices of a realization, belong in one call, and so do those that
     * may {@linkplain Judgement#follows follow} from one another.
     */
    public static List<Judgement> answers(Solution solution, Map<String, Given> attempt) {
        return inTurn(List.of(solution), List.of(attempt), Judging.Depth.STEP).get(0);
    }

    /**
     * One judgement for each line of a student's own working, which may take any route and use letters of its own.
     *
     * @throws InputException if there are more than 200 lines
     */
    public static List<LineJudgement> working(Solution solution, List<String> lines) {
        return lines.isEmpty()
                ? List.of()
                : new Working(solution, rubric(solution), Solving::unverified)
                        .judge(lines, Routes.of(solution), function -> Routes.sampling(function, solution));
    }

    /**
     * The judgements of each of the solution's {@link Solution#leaves}, with later parts followed through from earlier ones.
     *
     * @param attempts one for each leaf, in order; empty for a part that is not attempted
     */
    public static List<List<Judgement>> parts(Solution solution, List<Map<String, Given>> attempts) {
        return inTurn(solution.leaves(), attempts, Judging.Depth.STEP);
    }

    /** The verdicts of {@link #parts}, and whether each follows, without the search for slips. It is for marking a class. */
    public static List<List<Judgement>> verdicts(Solution solution, List<Map<String, Given>> attempts) {
        return inTurn(solution.leaves(), attempts, Judging.Depth.VERDICT);
    }

    /** The judgements of {@link #parts} with the known slips named, but with no other fault traced through the working. */
    public static List<List<Judgement>> withSlips(Solution solution, List<Map<String, Given>> attempts) {
        return inTurn(solution.leaves(), attempts, Judging.Depth.SLIP);
    }

    private static List<List<Judgement>> inTurn(
            List<Solution> leaves, List<Map<String, Given>> attempts, Judging.Depth depth) {
        if (attempts.size() != leaves.size()) {
            throw new IllegalArgumentException("give one attempt for each of the " + leaves.size() + " parts");
        }
        List<Script> scripts = new ArrayList<>();
        List<List<Judgement>> judgements = new ArrayList<>();
        for (int i = 0; i < leaves.size(); i++) {
            Solution leaf = leaves.get(i);
            scripts.add(script(leaf, scripts));
            judgements.add(judging(leaf).all(attempts.get(i), scripts.get(i), depth));
        }
        return List.copyOf(judgements);
    }

    /**
     * What a later result comes to after a wrong value.
     *
     * @param part its place among the {@link Solution#leaves}
     * @param value the result's own if it stays as it is, and null if it cannot be derived with certainty
     */
    public record Consequence(int part, Answer result, @Nullable Value value) {}

    /**
     * The results and answers that come after a wrong one, in its part and in later parts, when all else is worked rightly.
     * There are none if the typed value is right.
     *
     * @param result an answer or a step's result, of the leaf at the place {@code part}
     * @throws InputException if the text cannot be read
     */
    public static List<Consequence> consequences(Solution solution, int part, Answer result, Given typed) {
        List<Script> scripts = new ArrayList<>();
        solution.leaves().forEach(leaf -> scripts.add(script(leaf, scripts)));
        List<Consequence> found = new ArrayList<>();
        Aftermath.of(scripts, part, result, typed)
                .forEach((place, later) ->
                        later.forEach((each, value) -> found.add(new Consequence(place, each, value.orElse(null)))));
        return List.copyOf(found);
    }

    /** A wrong value that a known slip gives, and the judgement of whoever types it. */
    public record Foreseen(Value value, Judgement judgement) {}

    /** The wrong values that the known slips give for an answer or a step's result, the likeliest first. */
    public static List<Foreseen> foreseen(Solution solution, Answer answer) {
        List<Foreseen> foreseen = new ArrayList<>();
        judging(solution)
                .foresee(
                        answer,
                        rubric(solution).slipsInOrder(),
                        slip -> true,
                        (value, judgement) -> foreseen.add(new Foreseen(value, judgement)));
        return List.copyOf(foreseen);
    }

    /**
     * The same for a marker, and cheap enough for a whole class: slips of method alone, one value for each, and no more than
     * so many over all the answers.
     */
    public static Map<Answer, List<Foreseen>> foreseen(Solution solution, List<Answer> answers, int most) {
        Map<Answer, List<Foreseen>> foreseen = new LinkedHashMap<>();
        answers.forEach(answer -> foreseen.put(answer, new ArrayList<>()));
        new Foresight(solution, rubric(solution), most)
                .foresee(
                        answers,
                        answer -> (value, judgement) ->
                                Objects.requireNonNull(foreseen.get(answer)).add(new Foreseen(value, judgement)));
        return Collections.unmodifiableMap(foreseen);
    }

    /** What marks can be given for, in the order of the working. */
    public static List<Milestone> milestones(Solution solution) {
        return Milestones.of(solution);
    }

    /** Judges one of the {@link org.ztutor.engine.step.Step#results} of the solution's steps. */
    public static Judgement result(Solution solution, Answer result, Given typed) {
        return judging(solution).one(result, typed, script(solution, List.of()));
    }

    /** The answer when another number of samples is asked for, since a student may give more; empty if there is none. */
    public static Optional<Value> withTerms(Solution solution, Answer answer, int terms) {
        Variations problem = new Variations(solution, Solving::unverified);
        return problem.solve(problem.problem().with("terms", String.valueOf(terms)))
                .flatMap(longer -> longer.answer(answer.name()))
                .map(Answer::value);
    }

    /** The results of the steps that are not final answers too, by the keys that {@link #answers} takes for them. */
    public static Map<String, Answer> results(Solution solution) {
        return Targets.results(solution);
    }

    /** Whether all right answers have one value. Many matrices are a Jordan basis, or a minimal model. */
    public static boolean isUnique(Solution solution, Answer answer) {
        return typeOf(solution, answer).equivalence().isUnique(solution, answer);
    }

    /**
     * What to ask where values alone can be compared, as in a quiz: each answer that the statement asks for, or, where many
     * values are right, what they all share, such as their eigenvalues.
     */
    public static List<Answer> invariants(Solution solution) {
        return solution.answers().stream()
                .filter(Answer::asked)
                .flatMap(answer -> typeOf(solution, answer).equivalence().invariants(solution, answer).stream())
                .toList();
    }

    /** The {@link #invariants} for a quiz. It takes as long as foreseeing the slips of every answer. */
    public static List<Prompt.Quizzed> quizzed(Solution solution) {
        return Quizzing.of(solution);
    }

    /** How to ask for an answer of the solution, or for a result of one of its steps. */
    public static Prompt prompt(Solution solution, Answer answer) {
        return typeOf(solution, answer).prompt(answer);
    }

    /** A label to ask for the answer by, whatever its kind. The answer's own may tell whether a value exists. */
    public static Expr label(Answer answer) {
        List<AnswerType> types = Kinds.all().stream()
                .flatMap(kind -> Stream.ofNullable(kind.rubric().answers().get(answer.name())))
                .toList();
        // Kinds share names, and a label that some of them leave alone is changed only where it tells too much.
        boolean telling = answer.value().equals(Value.NONE) || types.stream().allMatch(type -> type.label() != null);
        return types.stream()
                .filter(type -> telling && type.label() != null)
                .findFirst()
                .orElse(AnswerType.PLAIN)
                .prompt(answer)
                .label();
    }

    /**
     * How a text would be understood, with no verdict.
     *
     * @throws InputException if it cannot be read
     */
    public static List<Line> read(Solution solution, Answer answer, Given typed) {
        return judging(solution).read(answer, typed);
    }

    private static Script script(Solution leaf, List<Script> earlier) {
        return new Script(leaf, rubric(leaf), Sequels.of(leaf.kind()), Solving::unverified, earlier);
    }

    private static Judging judging(Solution solution) {
        return new Judging(solution, rubric(solution), Solving::unverified);
    }

    private static AnswerType typeOf(Solution solution, Answer answer) {
        return rubric(solution).typeOf(solution, answer);
    }

    private static Rubric rubric(Solution solution) {
        return Kinds.of(solution).map(Contract::rubric).orElse(Rubric.PLAIN);
    }
}
