package org.ztutor.engine.internal.course.stability;

import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.word;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.judging.Equivalence;
import org.ztutor.engine.internal.judging.Finding;
import org.ztutor.engine.internal.judging.Points;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Fact;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Value;

/** Inequalities are right if they hold at the same points as the key's, however they are arranged. */
final class SameRegion implements Equivalence {
    /** What rounding to three digits can do to a coefficient. */
    private static final double ROUNDING = 0.006;

    @Override
    public Optional<Finding> judge(Trial trial) {
        List<Line> key = ((Value.Inequalities) trial.key()).lines();
        List<Line> typed = ((Value.Inequalities) trial.typed()).lines();
        List<Expr.Symbol> letters = letters(trial.problem().solution());
        if (key.isEmpty() || typed.isEmpty()) {
            return Optional.of(key.size() == typed.size() ? Finding.RIGHT : Finding.wrong("existence"));
        } else if (!letters.stream().map(Expr.Symbol::name).toList().containsAll(Shapes.symbols(trial.typed()))) {
            return Optional.empty();
        }
        Comparison comparison = new Comparison(typed, letters);
        Optional<Point> apart = comparison.apart(key).findFirst();
        if (apart.isEmpty()) {
            boolean closed = typed.stream()
                    .map(line -> line.links().get(0).relation())
                    .anyMatch(sign -> sign == Relation.LESS_OR_EQUAL || sign == Relation.GREATER_OR_EQUAL);
            return Optional.of(
                    closed
                            ? Finding.mistake("ends-included", List.of(StabilityRules.REGION_OF_STABILITY))
                            : Finding.RIGHT);
        } else if (key.size() > 1
                && key.stream().anyMatch(skipped -> comparison
                        .apart(key.stream()
                                .filter(line -> !line.equals(skipped))
                                .toList())
                        .findAny()
                        .isEmpty())) {
            return Optional.of(Finding.mistake("condition-left-out", List.of(StabilityRules.REGION_OF_STABILITY)));
        }
        PlaneRegion region = comparison.region(key);
        return Optional.of(region.rounded(
                        comparison.apart(key).limit(50).toList(), point -> comparison.differs(region, point))
                .map(point -> Finding.wrong("region-differs")
                        .with("across", letters.get(0))
                        .with("up", letters.get(1))
                        .with("x", point.get(0).toExpr())
                        .with("y", point.get(1).toExpr())
                        .with(
                                "included",
                                !region.holds(new Point(
                                        point.get(0).toDouble(), point.get(1).toDouble()))))
                .orElse(Finding.wrong("close")));
    }

    private static List<Expr.Symbol> letters(Solution solution) {
        return ((Fact.Formulas)
                        Objects.requireNonNull(solution.statement().facts().get("letters")))
                .values().stream().map(Expr.Symbol.class::cast).toList();
    }

    private record Comparison(List<Line> typed, List<Expr.Symbol> letters) {
        PlaneRegion region(List<Line> lines) {
            return new PlaneRegion(new Value.Inequalities(lines), letters.get(0), letters.get(1));
        }

        Stream<Point> apart(List<Line> lines) {
            PlaneRegion region = region(lines);
            return region.trialPoints().filter(point -> differs(region, point));
        }

        boolean differs(PlaneRegion region, Point point) {
            return region.isClear(point, ROUNDING)
                    && region.holds(point)
                            != typed.stream()
                                    .allMatch(line -> Points.value(
                                                            Shapes.bare(PlaneRegion.margin(line)),
                                                            name -> new Complex(
                                                                    name.equals(letters.get(0)
                                                                                    .name())
                                                                            ? point.x()
                                                                            : point.y()))
                                                    .getReal()
                                            > 0);
        }
    }

    @Override
    public boolean isUnique(Solution solution, Answer answer) {
        return false;
    }

    /** A quiz asks for the stable range of the second letter at one value of the first. */
    @Override
    public List<Answer> invariants(Solution solution, Answer answer) {
        List<Line> lines = ((Value.Inequalities) answer.value()).lines();
        List<Expr.Symbol> letters = letters(solution);
        Optional<List<Scalar>> point = lines.isEmpty()
                ? Optional.empty()
                : new PlaneRegion((Value.Inequalities) answer.value(), letters.get(0), letters.get(1)).simplePoint();
        if (point.isEmpty()) {
            return lines.isEmpty()
                    ? List.of(Answer.of("stabilizable", word("stable-somewhere"), new Value.Truth(false)))
                    : List.of();
        }
        Scalar x = point.get().get(0);
        List<Value.Interval> slice = lines.stream()
                .map(line -> Intervals.positive(Factored.of(FreePolynomial.in(
                        letters.get(1),
                        Evaluate.exactly(
                                PlaneRegion.margin(line), Map.of(letters.get(0).name(), x))))))
                .reduce(Intervals.ALL, Intervals::and)
                .toValue(letters.get(1), Scalar::approximate)
                .intervals();
        BiFunction<String, Expr, Answer> end = (name, value) -> Answer.of(
                name,
                new Expr.At(symbol(letters.get(1).name().replace("_", "") + "_" + name), letters.get(0), x.toExpr()),
                value);
        return List.of(
                end.apply("min", slice.get(0).low()),
                end.apply("max", slice.get(slice.size() - 1).high()));
    }
}
