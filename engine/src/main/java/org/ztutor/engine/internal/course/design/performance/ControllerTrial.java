package org.ztutor.engine.internal.course.design.performance;

import static org.ztutor.engine.expr.Exprs.product;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Problem;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.judging.Finding;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.internal.judging.Variations;
import org.ztutor.engine.internal.mathematics.algebra.Effort;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.mathematics.evaluation.NoValue;

/** Puts a typed controller into the loop, and tries it against a brief with an allowance for its rounding. */
final class ControllerTrial {
    /** The numbers that a student rounds were themselves worked from rounded ones. */
    private static final double ROUNDINGS = 2;

    private static final int MOST_NUMBERS = 16;
    private static final int HIGHEST_ORDER = 20;

    private final Expr typed;
    private final RationalFunction plant;
    private final Scalar period;
    private final boolean integrates;

    private ControllerTrial(Trial trial, Expr typed, RationalFunction plant) {
        this.typed = typed;
        this.plant = plant;
        period = Evaluate.exactly(trial.problem().period()).approximate();
        integrates = trial.formula()
                .map(ControllerTrial::inZ)
                .filter(key -> key.bottom().at(Rational.ONE).isZero())
                .isPresent();
    }

    /** Empty unless the answer and the plant are ratios of polynomials in z with real numbers. */
    static Optional<ControllerTrial> of(Trial trial) {
        try {
            return Effort.onGiven(() -> Shapes.expr(trial.typed())
                    .map(Shapes::bare)
                    .filter(typed -> isNumeric(inZ(typed)))
                    .flatMap(typed -> sensed(trial.problem())
                            .filter(ControllerTrial::isNumeric)
                            .map(plant -> new ControllerTrial(trial, typed, plant))));
        } catch (InputException | ArithmeticException | NoValue notRational) {
            return Optional.empty();
        }
    }

    private static boolean isNumeric(RationalFunction function) {
        return function.symbols().isEmpty()
                && !function.isZero()
                && function.top().isReal()
                && function.bottom().isReal()
                && Math.max(function.top().degree(), function.bottom().degree()) <= HIGHEST_ORDER;
    }

    private static RationalFunction inZ(Expr function) {
        return Evaluate.rational(function, "z", Map.of()).map(Scalar::approximate);
    }

    /** The plant and the sensor, with those of them that are in s behind one hold. */
    private static Optional<RationalFunction> sensed(Variations problem) {
        Map<Boolean, List<Expr>> blocks = Stream.of("plant", "L", "sensor")
                .flatMap(key -> problem.formula(key).stream())
                .collect(Collectors.partitioningBy(block -> Trees.mentions(block, "s")));
        List<Expr> continuous = blocks.getOrDefault(true, List.of());
        Optional<Expr> held = continuous.isEmpty()
                ? Optional.of(Exprs.ONE)
                : problem.formula(
                        Problem.of("discretize")
                                .with("G", Variations.given(product(continuous)))
                                .with("T", Variations.given(problem.period())),
                        "G");
        return held.map(part -> inZ(part).times(inZ(product(blocks.getOrDefault(false, List.of())))));
    }

    Optional<Finding> failure(DesignBrief brief) {
        Candidate loop = candidate(typed);
        if (!loop.controller().isProper()
                || loop.characteristic().degree() < loop.open().bottom().degree()) {
            return Optional.of(Finding.wrong("design-not-causal"));
        } else if (!brief.hasForm().test(loop)) {
            return Optional.of(Finding.wrong("design-of-other-form")
                    .with("form", brief.form().orElse(Exprs.BLANK)));
        }
        Scalar furthest = loop.poles().stream()
                .max(Comparator.comparingDouble(pole -> pole.absSquared().toDouble()))
                .orElse(Rational.ZERO);
        if (Poles.side(furthest) >= 0) {
            return Optional.of(Finding.wrong(loop.cancelsOutside() ? "design-cancels-outside" : "design-unstable")
                    .with("pole", WrittenValues.pair(furthest.approximate())));
        }
        return brief.requirements().stream()
                .filter(requirement -> !meets(requirement, loop))
                .findFirst()
                .map(requirement -> requirement.finding().apply(loop));
    }

    private Candidate candidate(Expr controller) {
        Candidate loop = new Candidate(inZ(controller).lowestTerms(), plant, period);
        return integrates ? loop.integrating() : loop;
    }

    /** Whether the miss is no more than moving each typed decimal within its third digit can explain. */
    private boolean meets(Requirement requirement, Candidate loop) {
        double miss = requirement.miss().applyAsDouble(loop);
        if (miss <= 1e-9 || !Double.isFinite(miss)) {
            return miss <= 1e-9;
        }
        double allowance = Trees.nodes(typed)
                .flatMap(node -> node instanceof Expr.Literal number ? Stream.of(number) : Stream.empty())
                .filter(number -> isRounded(number.value()))
                .distinct()
                .limit(MOST_NUMBERS)
                .mapToDouble(number -> IntStream.of(-1, 1)
                        .mapToDouble(way -> Math.abs(requirement.miss().applyAsDouble(moved(number, way)) - miss))
                        .filter(Double::isFinite)
                        .average()
                        .orElse(0))
                .sum();
        return miss <= ROUNDINGS * allowance;
    }

    private static boolean isRounded(BigDecimal number) {
        return number.signum() != 0
                && number.compareTo(BigDecimal.ONE) != 0
                && (number.scale() > 0 || number.doubleValue() >= 100);
    }

    private Candidate moved(Expr.Literal number, int way) {
        BigDecimal half = BigDecimal.valueOf(5L * way)
                .scaleByPowerOfTen(number.value().precision() - number.value().scale() - 4);
        return candidate(
                Trees.replace(typed, number, new Expr.Literal(number.value().add(half))));
    }
}
