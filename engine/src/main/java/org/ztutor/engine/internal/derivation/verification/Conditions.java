package org.ztutor.engine.internal.derivation.verification;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.algebra.Approx;
import org.ztutor.engine.internal.mathematics.algebra.Numeric;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.mathematics.evaluation.NoValue;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/**
 * The forms that one step gives a condition, such as an inequality in the gain and what it is solved to. They must be true
 * for the same values, which is tested on either side of each end that is printed, between the ends and far beyond them.
 * A line is true if all of its links are, and a row if one of its lines is.
 */
public final class Conditions {
    public static final Expr ALWAYS = Exprs.word("always-holds");
    public static final Expr NEVER = Exprs.word("no-solution");

    private static final BigDecimal NEAR = new BigDecimal("1e-9");
    private static final BigDecimal FAR = new BigDecimal("1009.7");
    private static final MathContext SHORT = new MathContext(14);

    private Conditions() {}

    /** The line, which prints as before, as one of the forms of its step's condition. */
    public static Line on(Expr.Symbol variable, Line line) {
        // The last side takes the mark, since a long first side must stay open to line breaks.
        List<Line.Link> links = line.links();
        Expr marked = Witness.about(line.last(), variable);
        return links.isEmpty()
                ? new Line(marked, links, false, line.boxed(), line.note())
                : new Line(
                        line.first(),
                        Shapes.replaced(
                                links,
                                links.size() - 1,
                                new Line.Link(links.get(links.size() - 1).relation(), marked)),
                        false,
                        line.boxed(),
                        line.note());
    }

    /** The same for lines that are alternatives. */
    public static Block.Row onAny(Expr.Symbol variable, List<Line> lines) {
        return new Block.Row(lines.stream().map(line -> on(variable, line)).toList());
    }

    static boolean isForm(Line line) {
        return Witness.subject(line.last()).isPresent();
    }

    /** Whether the step's forms agree; empty if there is no point at which two or more all have a value. */
    static Optional<Boolean> agree(Step step) {
        List<List<Line>> forms = step.shown().stream()
                .map(block -> block instanceof Block.Row row
                        ? row.lines()
                        : block instanceof Line line ? List.of(line) : List.<Line>of())
                .filter(lines -> !lines.isEmpty() && lines.stream().allMatch(Conditions::isForm))
                .toList();
        if (forms.size() < 2) {
            return Optional.empty();
        }
        Expr.Symbol variable = Witness.subject(forms.get(0).get(0).last()).orElseThrow();
        Optional<Boolean> agreed = Optional.empty();
        for (BigDecimal point : points(forms, variable)) {
            try {
                // Decimals are quicker, but may cancel where fractions do not.
                if (differ(forms, variable, Approx.of(point)) && differ(forms, variable, Rational.of(point))) {
                    return Optional.of(false);
                }
                agreed = Optional.of(true);
            } catch (NoValue | ArithmeticException undefined) {
                // The other points decide.
            }
        }
        return agreed;
    }

    private static boolean differ(List<List<Line>> forms, Expr.Symbol variable, Scalar point) {
        return forms.stream()
                        .map(form -> form.stream().anyMatch(line -> isTrue(line, variable, point)))
                        .distinct()
                        .count()
                > 1;
    }

    private static List<Expr> sides(Line line) {
        return Shapes.replaced(line.sides(), line.links().size(), ((Expr.Named) line.last()).label()).stream()
                .map(Witness::core)
                .toList();
    }

    private static boolean isTrue(Line line, Expr.Symbol variable, Scalar point) {
        List<Expr> sides = sides(line);
        return !sides.get(0).equals(NEVER)
                && IntStream.range(1, sides.size())
                        .allMatch(i -> Evaluation.allows(
                                line.links().get(i - 1).relation(),
                                order(sides.get(i - 1), sides.get(i), variable, point)));
    }

    private static int order(Expr left, Expr right, Expr.Symbol variable, Scalar point) {
        if (Evaluation.isInfinite(left) || Evaluation.isInfinite(right)) {
            return Integer.compare(infinity(left), infinity(right));
        }
        return Evaluate.precisely(new Expr.Sum(List.of(left, new Expr.Negation(right))), name -> {
                    if (!name.equals(variable.name())) {
                        throw new ArithmeticException("a second letter");
                    }
                    return point;
                })
                .get(0, 0)
                .signum();
    }

    private static int infinity(Expr side) {
        return !Evaluation.isInfinite(side) ? 0 : side instanceof Expr.Negation ? -1 : 1;
    }

    private static List<BigDecimal> points(List<List<Line>> forms, Expr.Symbol variable) {
        SortedSet<BigDecimal> ends = new TreeSet<>(List.of(BigDecimal.ZERO));
        forms.stream()
                .flatMap(List::stream)
                .map(Conditions::sides)
                .filter(sides -> sides.contains(variable))
                .flatMap(List::stream)
                .filter(side -> Claims.hasValue(side) && Trees.symbols(side).isEmpty())
                .forEach(end -> ends.add(
                        ((Numeric) Evaluate.precisely(end, Scalar::symbol).get(0, 0))
                                .toBig()
                                .re
                                .round(SHORT)));
        List<BigDecimal> points = new ArrayList<>();
        BigDecimal before = ends.first().subtract(BigDecimal.ONE).multiply(FAR);
        for (BigDecimal end : ends) {
            BigDecimal gap = end.signum() == 0 ? NEAR : end.abs().multiply(NEAR);
            // Off the middle, where a simple number might be an end of its own.
            points.add(before.add(end.subtract(before).multiply(new BigDecimal("0.4871"))));
            points.add(end.subtract(gap));
            points.add(end.add(gap));
            before = end;
        }
        points.add(before.add(BigDecimal.ONE).multiply(FAR));
        return points.stream().map(point -> point.round(SHORT)).toList();
    }
}
