package org.ztutor.engine.internal.loops;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Given;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.internal.evaluate.Evaluate;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.print.Printer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** A solved problem, read in doubles. */
record Solved(Solution solution) {
    /** @param givens such as {@code L=1/z; T=0.1} */
    static Solved of(String kind, String givens) {
        Problem problem = Problem.of(kind);
        for (String given : givens.split(";", -1)) {
            String[] pair = given.split("=", 2);
            problem = problem.with(pair[0].strip(), pair[1].strip());
        }
        return new Solved(Engine.solve(problem));
    }

    Value value(String name) {
        return solution.answer(name).orElseThrow().value();
    }

    String text(String name) {
        return ((Given.Text) Answers.plain(value(name), Notation.FRACTIONS)).text();
    }

    double number(String name) {
        return number(value(name));
    }

    static double number(Value value) {
        Expr expr = ((Value.Formula) value).expr();
        return expr == Expr.Constant.INFINITY
                ? Double.POSITIVE_INFINITY
                : Evaluate.exactly(expr).toDouble();
    }

    double[] sorted(String name) {
        return ((Value.Unordered) value(name))
                .items().stream().mapToDouble(Solved::number).sorted().toArray();
    }

    /** Compares an answer with a number, or with a word such as inf or none. */
    void expect(String name, String expected) {
        if (expected.matches("[a-z]+")) {
            assertEquals(expected, text(name), name);
        } else {
            double wanted = Double.parseDouble(expected);
            assertEquals(wanted, number(name), 1e-5 * Math.abs(wanted), name);
        }
    }

    List<Step> steps(String rule) {
        return solution.steps().stream()
                .flatMap(Step::flatten)
                .filter(step -> step.rule().equals(rule))
                .toList();
    }

    /** The lines of the steps with this rule, as a reader sees them. */
    String working(String rule) {
        Printer printer = Printer.text(solution.notation(), key -> key);
        return steps(rule).stream()
                .flatMap(step -> step.lines().stream())
                .map(printer::print)
                .collect(Collectors.joining("\n"));
    }

    void shows(String rule, String text) {
        assertTrue(working(rule).contains(text), working(rule));
    }

    List<Plot> plots(String caption) {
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

    static <T extends Plot.Mark> List<T> marks(Plot plot, Class<T> type) {
        return plot.marks().stream().filter(type::isInstance).map(type::cast).toList();
    }
}
