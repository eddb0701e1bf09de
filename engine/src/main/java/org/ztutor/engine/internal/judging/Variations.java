package org.ztutor.engine.internal.judging;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Problem;
import org.ztutor.engine.SelfCheckException;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.givens.CommonGivens;
import org.ztutor.engine.internal.derivation.givens.ListReader;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.print.PlainSyntax;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Value;

/** A solved problem: its givens as values, and the solutions of the same problem with something changed. */
public final class Variations {
    private final Solution solution;
    private final Function<Problem, Solution> solver;
    private final Map<Problem, Optional<Solution>> solved = new HashMap<>();

    public Variations(Solution solution, Function<Problem, Solution> solver) {
        this.solution = solution;
        this.solver = solver;
    }

    public Solution solution() {
        return solution;
    }

    public Optional<String> text(String key) {
        return solution.given().get(key) instanceof Given.Text text ? Optional.of(text.text()) : Optional.empty();
    }

    /** Whether an option has this keyword. */
    public boolean is(String key, String word) {
        return text(key).filter(word::equals).isPresent();
    }

    public Optional<Expr> formula(String key) {
        return text(key).map(text -> Parser.expression(text, Reading.VALUE));
    }

    /** A matrix of this height. A column that was typed as a flat list is stood up. */
    public Optional<Matrix> columns(String key, int height) {
        return matrix(key).map(matrix -> matrix.height() == height ? matrix : matrix.transpose());
    }

    /** A matrix of this width. */
    public Optional<Matrix> rows(String key, int width) {
        return matrix(key).map(matrix -> matrix.width() == width ? matrix : matrix.transpose());
    }

    public Optional<Matrix> matrix(String key) {
        return matrix(solution, key);
    }

    public static Optional<Matrix> matrix(Solution solution, String key) {
        return Optional.ofNullable(solution.given().get(key))
                .map(given -> new Matrix(ListReader.rows(given).stream()
                        .map(row -> row.stream()
                                .map(entry -> Evaluate.exactly(Parser.expression(entry, Reading.VALUE)))
                                .toList())
                        .toList()));
    }

    /** The sampling period where a number is needed. */
    public Expr period() {
        return formula(CommonGivens.PERIOD.key()).orElse(Exprs.ONE);
    }

    public static Given given(Expr expr) {
        return Given.of(PlainSyntax.of(Trees.unnamed(expr), Notation.DECIMALS));
    }

    public static Given given(Matrix matrix) {
        return Answers.plain(Value.Matrix.of(matrix.toExpr()), Notation.DECIMALS);
    }

    /** The problem as it was read. */
    public Problem problem() {
        return new Problem("", solution.kind(), solution.given(), null, null, List.of(), List.of(), 0);
    }

    public static Problem without(Problem problem, String... keys) {
        Map<String, Given> fewer = new LinkedHashMap<>(problem.givens());
        List.of(keys).forEach(fewer::remove);
        return new Problem("", problem.kind(), fewer, null, null, List.of(), List.of(), 0);
    }

    /** Empty if the problem has no solution: a slip that leads nowhere explains nothing. */
    public Optional<Solution> solve(Problem problem) {
        return solved.computeIfAbsent(problem, any -> {
            try {
                return Optional.of(solver.apply(problem));
            } catch (InputException | SelfCheckException | ArithmeticException refused) {
                return Optional.empty();
            }
        });
    }

    /** A formula that answers another problem. */
    public Optional<Expr> formula(Problem problem, String answer) {
        return solve(problem)
                .flatMap(other -> other.answer(answer))
                .map(Answer::value)
                .flatMap(Shapes::expr)
                .map(Shapes::bare);
    }

    /** The last formula that a step, or the answers, hold under this name. */
    public Optional<Expr> found(String name) {
        return Stream.concat(Targets.ofSteps(solution).stream(), solution.answers().stream())
                .filter(result -> result.name().equals(name))
                .flatMap(result -> Shapes.expr(result.value()).stream())
                .map(Shapes::bare)
                .reduce((first, second) -> second);
    }

    /** What stands in the place of an answer or a step's result in the solution of a changed problem. */
    Optional<Value> counterpart(Answer target, UnaryOperator<Problem> change) {
        return solve(change.apply(problem()))
                .flatMap(other -> solution.answers().contains(target)
                        ? other.answer(target.name())
                        : Targets.namesake(
                                other,
                                target,
                                Targets.ofSteps(solution).stream().takeWhile(result -> !result.equals(target))))
                .map(Answer::value);
    }
}
