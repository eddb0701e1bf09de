package org.ztutor.output.internal.page;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Judge;
import org.ztutor.engine.Judgement;
import org.ztutor.engine.Prompt;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.print.PlainSyntax;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Value;

/**
 * What the judge accepts for an answer besides its value, and what form it insists on. It is found by putting trial
 * answers to the judge, so that the study page cannot come to have a standard of its own.
 */
record Leeway(Solution solution, Answer answer) {
    private static final int MOST_SAMPLES = 20;
    private static final List<String> PROPERTIES = List.of(
            "stable", "controllable", "reachable", "observable", "stabilizable", "detectable", "positive definite");

    /** Other values that are right: an infinite limit for none, an angle a turn away, a conjugate pole. */
    List<Value> otherValues() {
        if (answer.value().equals(Value.NONE) && shape() == Prompt.Shape.FORMULA) {
            return Stream.of(Expr.Constant.INFINITY, Exprs.negate(Expr.Constant.INFINITY))
                    .<Value>map(Value.Formula::new)
                    .filter(this::isRight)
                    .toList();
        }
        if (!(answer.value() instanceof Value.Formula formula)) {
            return List.of();
        }
        Expr key = Trees.unnamed(formula.expr());
        if (key == Expr.Constant.INFINITY) {
            return isRight("none") ? List.of(Value.NONE) : List.of();
        } else if (key instanceof Expr.Measure angle && angle.unit().equals("°")) {
            List<Value> turned = Stream.of(360, -360, 720, -720)
                    .<Value>map(turn ->
                            new Value.Formula(new Expr.Measure(Exprs.sum(angle.value(), Exprs.integer(turn)), "°")))
                    .toList();
            return isRight(turned.get(0)) ? turned : List.of();
        } else if (!Judge.isUnique(solution, answer) && Trees.any(key, node -> node == Expr.Constant.J)) {
            Expr twin = conjugate(key);
            return isRight(new Value.Formula(twin))
                    ? List.of(new Value.Formula(twin), Value.Unordered.of(List.of(key, twin)))
                    : List.of();
        }
        return List.of();
    }

    private static Expr conjugate(Expr expr) {
        return expr == Expr.Constant.J
                ? new Expr.Group(Exprs.negate(expr))
                : Trees.mapChildren(expr, Leeway::conjugate);
    }

    /** Whether any constant multiple of the formula will do. */
    boolean scales() {
        return answer.value() instanceof Value.Formula
                && !Judge.isUnique(solution, answer)
                && isRight("-1000(" + typed(answer.value()) + ")");
    }

    /** Whether it is an expression that is to vanish, and may be typed as an equation. */
    boolean vanishes() {
        return isRight("2(" + typed(answer.value()) + ") + 1 = 1");
    }

    /** Expanded or lowest, if a function must be in partial fractions or in lowest terms. */
    Optional<String> form() {
        Value key = answer.value();
        String variable = typed(key).matches(".*\\bz\\b.*") ? "z" : "s";
        if (!(key instanceof Value.Formula || key instanceof Value.Matrix)
                || !typed(key).matches(".*\\b" + variable + "\\b.*")) {
            return Optional.empty();
        }
        String factor = "((" + variable + "+77)(" + variable + "+78))";
        String uncancelled = key instanceof Value.Matrix
                ? "(" + factor + "/" + factor + ") " + typed(key)
                : "(" + typed(key) + ")*" + factor + "/" + factor;
        return Optional.ofNullable(Map.of("not-expanded", "expanded", "not-lowest-terms", "lowest")
                .get(judge(uncancelled).finding()));
    }

    /** Whether zeros at the end of a list say nothing. */
    boolean isPadded() {
        return shape() == Prompt.Shape.ORDERED
                && answer.value() instanceof Value.Ordered
                && isRight(typed(answer.value()) + ", 0");
    }

    /** How many of the samples are enough. */
    int fewestSamples(List<Value> samples) {
        return IntStream.range(1, samples.size())
                .filter(count -> isRight(new Value.Ordered(samples.subList(0, count))))
                .findFirst()
                .orElse(samples.size());
    }

    /** Some samples past those that are asked for, if the problem can be solved for more. */
    List<Value> furtherSamples(List<Value> samples) {
        return Judge.withTerms(solution, answer, MOST_SAMPLES).stream()
                .filter(more -> more instanceof Value.Ordered && isRight(more))
                .flatMap(more -> ((Value.Ordered) more).items().stream().skip(samples.size()))
                .toList();
    }

    boolean takesRegion() {
        return answer.value() instanceof Value.Formula && reads("|z| > 1");
    }

    boolean takesBothSigns() {
        return answer.value() instanceof Value.Formula
                && reads("±1")
                && reading("±1").equals(reading("1"));
    }

    /** The adjectives that may be typed in place of yes. */
    List<String> properties() {
        return Stream.concat(
                        PROPERTIES.stream(),
                        Stream.of(
                                Judge.prompt(solution, answer).label() instanceof Expr.Word word
                                        ? word.key().replace('-', ' ')
                                        : PROPERTIES.get(0),
                                "every state can be brought to the origin"))
                .distinct()
                .filter(this::reads)
                .toList();
    }

    private Prompt.Shape shape() {
        return Judge.prompt(solution, answer).shape();
    }

    private boolean reads(String typed) {
        return !reading(typed).isEmpty();
    }

    private List<Line> reading(String typed) {
        try {
            return Judge.read(solution, answer, Given.of(typed));
        } catch (InputException unreadable) {
            return List.of();
        }
    }

    private boolean isRight(Value value) {
        return isRight(typed(value));
    }

    private boolean isRight(String typed) {
        return judge(typed).verdict() == Judgement.Verdict.CORRECT;
    }

    private Judgement judge(String typed) {
        return Judge.result(solution, answer, Given.of(typed));
    }

    /** Formulas, lists and matrices in the letters that the problem is printed in. */
    private String typed(Value value) {
        if (value instanceof Value.Formula formula) {
            Expr expr = Trees.unnamed(formula.expr());
            return PlainSyntax.of(
                    Trees.substitute(expr, Trees.symbols(expr).stream().collect(Collectors.toMap(name -> name, name ->
                            (Expr) Exprs.symbol(solution.notation().symbol(name))))),
                    Notation.FRACTIONS);
        } else if (value instanceof Value.Matrix matrix) {
            return matrix.rows().stream()
                    .map(row -> typed(new Value.Ordered(row)))
                    .collect(Collectors.joining("; ", "[", "]"));
        }
        List<Value> items = value instanceof Value.Ordered list
                ? list.items()
                : value instanceof Value.Unordered set ? set.items() : List.of();
        return items.stream().map(this::typed).collect(Collectors.joining(", "));
    }
}
