package org.ztutor.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ztutor.engine.expr.Exprs.negate;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.print.Printer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** A solved problem, read as a student would read it or in doubles. */
public record Solved(Solution solution) {
    /** @param givens such as {@code L=1/z | T=0.1} */
    public static Solved of(String kind, String givens) {
        return new Solved(Engine.solve(problem(kind, givens)));
    }

    public static Problem problem(String kind, String givens) {
        Problem problem = Problem.of(kind);
        for (String given : givens.isEmpty() ? new String[0] : givens.split(" \\| |;(?= *[A-Za-z][\\w-]*=)", -1)) {
            String[] pair = given.split("=", 2);
            problem = problem.with(pair[0].strip(), pair[1].strip());
        }
        return problem;
    }

    public static void assertRefused(String kind, String givens, String words) {
        assertThatThrownBy(() -> of(kind, givens))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }

    public Value value(String name) {
        return solution.answer(name).orElseThrow().value();
    }

    /** The answer in plain syntax, with lists in square brackets. */
    public String text(String name) {
        return text(Answers.plain(value(name), Notation.FRACTIONS));
    }

    private static String text(Given given) {
        return given instanceof Given.Items list
                ? list.items().stream().map(Solved::text).collect(Collectors.joining(", ", "[", "]"))
                : ((Given.Text) given).text();
    }

    /** The answer as it stands on the page. */
    public String printed(String name) {
        return Answers.lines(solution.answer(name).orElseThrow()).stream()
                .map(printer()::print)
                .collect(Collectors.joining("; "));
    }

    public double number(String name) {
        return number(value(name));
    }

    public static double number(Value value) {
        Expr expr = ((Value.Formula) value).expr();
        boolean infinite = expr == Expr.Constant.INFINITY || negate(expr) == Expr.Constant.INFINITY;
        return !infinite
                ? Evaluate.exactly(expr).toDouble()
                : expr instanceof Expr.Negation ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }

    public double[] sorted(String name) {
        return ((Value.Unordered) value(name))
                .items().stream().mapToDouble(Solved::number).sorted().toArray();
    }

    /** The first values of a closed form, or the samples of a transform. */
    public double[] samples(String name, int count) {
        if (value(name) instanceof Value.Sequence sequence) {
            return samples(sequence.expr(), count);
        }
        return function(name).samples(count).stream()
                .mapToDouble(Scalar::toDouble)
                .toArray();
    }

    public static double[] samples(Expr sequence, int count) {
        return IntStream.range(0, count)
                .mapToDouble(n -> Evaluate.precisely(sequence, symbol -> Scalar.of(n))
                        .get(0, 0)
                        .toDouble())
                .toArray();
    }

    public RationalFunction function(String name) {
        return Evaluate.rational(((Value.Formula) value(name)).expr(), "z", Map.of());
    }

    public static void assertClose(double[] actual, double[] expected) {
        double largest = Arrays.stream(expected).map(Math::abs).max().orElse(0);
        assertThat(actual).containsExactly(expected, within(1e-9 * largest + 1e-12));
    }

    /** Compares an answer with a number, or with a word such as inf or none. */
    public void expect(String name, String expected) {
        if (expected.matches("[a-z]+")) {
            assertThat(text(name)).as(name).isEqualTo(expected);
        } else {
            double wanted = Double.parseDouble(expected);
            assertThat(number(name)).as(name).isCloseTo(wanted, within(1e-5 * Math.abs(wanted)));
        }
    }

    public List<String> mainLine() {
        return solution.steps().stream().map(Step::rule).toList();
    }

    public List<Step> steps(String rule) {
        return solution.steps().stream()
                .flatMap(Step::flatten)
                .filter(step -> step.rule().equals(rule))
                .toList();
    }

    private Printer printer() {
        return Printer.text(solution.notation(), key -> key);
    }

    /** The lines of the steps with this rule, as a reader sees them. */
    public String working(String rule) {
        return steps(rule).stream()
                .flatMap(step -> step.lines().stream())
                .map(printer()::print)
                .collect(Collectors.joining("\n"));
    }

    public Solved shows(String rule, String text) {
        assertThat(working(rule)).as(rule).contains(text);
        return this;
    }

    public List<Plot> plots(String caption) {
        return solution.steps().stream()
                .flatMap(Step::flatten)
                .flatMap(step -> step.shown().stream())
                .flatMap(block -> block instanceof Block.Picture picture
                                && picture.caption().equals(caption)
                        ? Stream.of(picture.figure())
                        : Stream.empty())
                .flatMap(figure ->
                        figure instanceof Figure.Stack stack ? stack.plots().stream() : Stream.of((Plot) figure))
                .toList();
    }

    public static <T extends Plot.Mark> List<T> marks(Plot plot, Class<T> type) {
        return plot.marks().stream().filter(type::isInstance).map(type::cast).toList();
    }
}
