package org.ztutor.engine.internal.models.systems;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.matrices.Resolvent;
import org.ztutor.engine.internal.mathematics.algebra.Effort;
import org.ztutor.engine.internal.mathematics.algebra.Factor;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Factoring;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.mathematics.evaluation.NoValue;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/**
 * Warns where typed digits look rounded, and a change within their last place would put a root on the unit circle or
 * cancel a pole against a zero. The exact answer is then far from the one that was meant.
 */
public final class RoundedInput {
    private static final List<String> LOOP = List.of("L", "plant", "controller", "sensor");
    /** Beside a cluster of roots the first-order drift has no bound, but this is too far for any rounding. */
    private static final double WIDEST_GAP = 0.02;

    private static final int MOST_NUMBERS = 50;
    private static final Expr.Symbol Z = Exprs.symbol("z");

    private final Givens givens;
    private final List<Step> warnings = new ArrayList<>();
    private final List<Spot> spots = new ArrayList<>();

    /**
     * A pole or a zero of a given.
     *
     * @param exact how to type it, if no rounded number has gone into it
     */
    private record Spot(
            String key,
            boolean pole,
            Complex at,
            Map<BigDecimal, Complex> drift,
            @Nullable Expr exact,
            boolean sampled) {}

    private RoundedInput(Givens givens) {
        this.givens = givens;
    }

    /** The warnings for all that a solver has read. */
    public static List<Step> warnings(Givens givens) {
        RoundedInput rounding = new RoundedInput(givens);
        List<String> keys = givens.typed().keySet().stream()
                .filter(key -> givens.has(key) && givens.known(key).isEmpty())
                .toList();
        if (givens.typed().values().stream()
                .flatMap(typed -> Shapes.exprs(typed).stream())
                .anyMatch(typed -> !roundedNumbers(typed).isEmpty())) {
            keys.forEach(rounding::examine);
            rounding.findCancellations();
        }
        return rounding.warnings;
    }

    /** Three significant digits, or two after leading zeros, look like a calculator's; 0.35 and 0.005 look chosen. */
    static List<BigDecimal> roundedNumbers(Expr typed) {
        return Trees.nodes(typed)
                .flatMap(node -> node instanceof Expr.Literal literal ? Stream.of(literal.value()) : Stream.empty())
                .filter(number -> number.stripTrailingZeros().scale() > 0
                        && (number.precision() > 2 || (number.precision() == 2 && number.scale() > 2)))
                .distinct()
                .limit(MOST_NUMBERS)
                .toList();
    }

    /** With a number larger by half a unit of its last digit. */
    static Expr nudged(Expr typed, BigDecimal number) {
        return Trees.replace(
                typed,
                new Expr.Literal(number),
                new Expr.Literal(number.add(BigDecimal.valueOf(5, number.scale() + 1))));
    }

    private void examine(String key) {
        try {
            Effort.onGiven(() -> {
                read(key);
                return key;
            });
        } catch (InputException | ArithmeticException | NoValue notRational) {
            // A signal need not be a ratio of polynomials, and a warning is not worth a refusal for effort.
        }
    }

    private void read(String key) {
        Value typed = givens.typed().get(key);
        if (typed instanceof Value.Formula formula && Trees.mentions(formula.expr(), "z")) {
            examine(key, "function", withPeriod(formula.expr()), expr -> Evaluate.rational(expr, "z", Map.of()));
        } else if (typed instanceof Value.Formula formula
                && LOOP.contains(key)
                && Trees.mentions(formula.expr(), "s")) {
            sampledPoles(key, withPeriod(formula.expr()));
        } else if (givens.meanings().get(key) instanceof Value.Equation equation
                && givens.meanings().get("output") instanceof Value.Keyword output) {
            examine(
                    key,
                    "equation",
                    Exprs.minus(equation.left(), equation.right()),
                    expr -> transfer(expr, output.word()));
        } else if (typed instanceof Value.Matrix matrix
                && key.equals("A")
                && StateSpaceReader.isDiscrete(givens.signature())
                && !new Value.Keyword("continuous").equals(givens.meanings().get("time"))) {
            List<List<Expr>> rows = matrix.rows().stream()
                    .map(row -> Shapes.exprs(new Value.Ordered(row)))
                    .toList();
            examine(
                    key,
                    "matrix",
                    withPeriod(new Expr.Matrix(rows)),
                    expr -> RationalFunction.of(Poly.ONE, characteristic(Evaluate.matrix(expr, Map.of()))));
        }
    }

    private Expr withPeriod(Expr expr) {
        boolean timed = Trees.mentions(expr, "T")
                && (givens.isPeriodAssumed() || givens.period().isPresent());
        return timed
                ? Trees.substitute(
                        expr, "T", givens.period().orElse(Rational.ONE).toExpr())
                : expr;
    }

    private void examine(String key, String source, Expr typed, Function<Expr, RationalFunction> meaning) {
        RationalFunction function = meaning.apply(typed);
        Map<BigDecimal, RationalFunction> nudged = new LinkedHashMap<>();
        for (BigDecimal number : roundedNumbers(typed)) {
            nudged.put(number, meaning.apply(nudged(typed, number)));
        }
        for (boolean pole : List.of(true, false)) {
            for (RoundedFactor factor :
                    factors(function, nudged, pole ? RationalFunction::denominator : RationalFunction::numerator)) {
                factor.roots()
                        .forEach(root -> spots.add(new Spot(
                                key,
                                pole,
                                RoundedFactor.complex(root.value()),
                                factor.drift(root),
                                factor.shifts().isEmpty()
                                        ? exactly(pole ? function.denominator() : function.numerator(), root)
                                        : null,
                                false)));
                factor.onCircle()
                        .ifPresent(form -> warnings.add(RoundingRules.ROUNDED_ROOT
                                .step()
                                .fact("key", givens.name(key))
                                .fact("source", source)
                                .fact("typed", inFull(factor.poly().toExpr(Z)))
                                .fact("form", inFull(form.toExpr(Z)))
                                .fact("expanded", inFull(form.expand().toExpr(Z)))
                                .build()));
            }
        }
    }

    /** The root as a linear factor has it, with such constants as e^-1 kept. */
    private static @Nullable Expr exactly(Factored product, Root root) {
        return product.factors().stream()
                .map(Factor::base)
                .filter(base -> base.degree() == 1 && base.symbols().isEmpty())
                .map(base -> base.monic().coefficient(0).negate())
                .filter(typed -> RoundedFactor.complex(typed)
                                .subtract(RoundedFactor.complex(root.value()))
                                .abs()
                        < 1e-12)
                .map(typed -> inFull(typed.toExpr()))
                .findFirst()
                .orElse(null);
    }

    /** The factors above or below that hold no letter. */
    private static List<RoundedFactor> factors(
            RationalFunction function,
            Map<BigDecimal, RationalFunction> nudged,
            Function<RationalFunction, Factored> side) {
        List<Factor> typed = side.apply(function).factors();
        List<RoundedFactor> factors = new ArrayList<>();
        for (int i = 0; i < typed.size(); i++) {
            Poly base = plain(typed.get(i).base());
            Map<BigDecimal, Poly> shifts = new HashMap<>();
            for (Map.Entry<BigDecimal, RationalFunction> other : nudged.entrySet()) {
                List<Factor> changed = side.apply(other.getValue()).factors();
                Poly moved =
                        changed.size() == typed.size() ? plain(changed.get(i).base()) : base;
                if (moved.degree() == base.degree()
                        && !moved.equals(base)
                        && moved.symbols().isEmpty()) {
                    shifts.put(other.getKey(), moved.minus(base));
                }
            }
            if (base.symbols().isEmpty() && base.isReal()) {
                factors.add(RoundedFactor.of(base, shifts));
            }
        }
        return factors;
    }

    /** Without a gain in letters, and with constants such as e^-1 as numbers. */
    static Poly plain(Poly poly) {
        return (poly.symbols().isEmpty() ? poly : poly.monic()).map(c -> c instanceof Rational ? c : c.approximate());
    }

    private void sampledPoles(String key, Expr typed) {
        Expr undelayed = Trees.nodes(typed)
                .filter(node -> node instanceof Expr.Call && Trees.mentions(node, "s"))
                .reduce(typed, (expr, delay) -> Trees.replace(expr, delay, Exprs.integer(2)));
        Scalar period = givens.period().orElse(Rational.ONE);
        for (Factor factor :
                Evaluate.rational(undelayed, "s", Map.of()).denominator().factors()) {
            for (Root root : factor.base().symbols().isEmpty() ? Factoring.roots(factor.base()) : List.<Root>of()) {
                Scalar exponent = root.value().times(period);
                if (exponent.isReal()) {
                    spots.add(new Spot(
                            key,
                            true,
                            RoundedFactor.complex(exponent).exp(),
                            Map.of(),
                            Exprs.exp(inFull(exponent.toExpr())),
                            true));
                }
            }
        }
    }

    private void findCancellations() {
        for (Spot zero : spots) {
            for (Spot pole : spots) {
                if (!zero.pole()
                        && pole.pole()
                        && isTogether(zero, pole)
                        && zero.at().getImaginary() >= 0
                        && couldMeet(zero, pole)
                        && !isCancelled(zero)
                        && !isCancelled(pole)) {
                    boolean finer = reach(zero.drift()) < reach(pole.drift());
                    Complex at = (finer ? zero : pole).at();
                    Expr exact = (finer ? zero : pole).exact();
                    Poly factor = at.getImaginary() == 0
                            ? Poly.withRoot(RoundedFactor.rounded(at.getReal()))
                            : Poly.of(
                                    Rational.ONE,
                                    RoundedFactor.rounded(-2 * at.getReal()),
                                    RoundedFactor.rounded(at.abs() * at.abs()));
                    warnings.add(RoundingRules.ROUNDED_CANCELLATION
                            .step()
                            .fact("key", givens.name((finer ? pole : zero).key()))
                            .fact("zero", written(zero.at()))
                            .fact("pole", written(pole.at()))
                            .fact("form", exact == null ? inFull(factor.toExpr(Z)) : Exprs.minus(Z, exact))
                            .fact("sampled", pole.sampled())
                            .build());
                }
            }
        }
    }

    private static boolean isTogether(Spot one, Spot other) {
        return one.key().equals(other.key()) || (LOOP.contains(one.key()) && LOOP.contains(other.key()));
    }

    private boolean isCancelled(Spot spot) {
        return spots.stream()
                .anyMatch(other -> other.pole() != spot.pole()
                        && isTogether(spot, other)
                        && other.at().subtract(spot.at()).abs() < 1e-12);
    }

    /** A number that stands in both moves both. */
    private static boolean couldMeet(Spot zero, Spot pole) {
        Map<BigDecimal, Complex> apart = new HashMap<>(zero.drift());
        pole.drift().forEach((number, move) -> apart.merge(number, move.negate(), Complex::add));
        return zero.at().subtract(pole.at()).abs() < Math.min(WIDEST_GAP, reach(apart) * (1 - 1e-6));
    }

    private static double reach(Map<BigDecimal, Complex> drift) {
        return drift.values().stream().mapToDouble(Complex::abs).sum();
    }

    /** The input's polynomial over the output's, from an equation with all its terms on one side. */
    private static RationalFunction transfer(Expr equation, String output) {
        Map<Boolean, Poly> sides = new HashMap<>(Map.of(true, Poly.ZERO, false, Poly.ZERO));
        List<Expr.Apply> samples = Trees.nodes(equation)
                .flatMap(node -> node instanceof Expr.Apply sample ? Stream.of(sample) : Stream.empty())
                .distinct()
                .toList();
        Map<String, Scalar> origin = Map.of(Trees.mentions(equation, "n") ? "n" : "k", Rational.ZERO);
        ToIntFunction<Expr.Apply> shift =
                sample -> (int) Evaluate.exactly(sample.argument(), origin).toDouble();
        int oldest = samples.stream().mapToInt(shift).min().orElse(0);
        Function<Predicate<Expr>, Scalar> valueWith = one -> Evaluate.exactly(withSamples(equation, one), origin);
        for (Expr.Apply sample : samples) {
            Scalar weight = valueWith.apply(sample::equals).minus(valueWith.apply(none -> false));
            sides.merge(
                    sample.name().equals(Exprs.symbol(output)),
                    Poly.monomial(weight, shift.applyAsInt(sample) - oldest),
                    Poly::plus);
        }
        Poly above = sides.getOrDefault(false, Poly.ZERO);
        Poly below = sides.getOrDefault(true, Poly.ONE);
        return RationalFunction.of(
                above.isZero() ? Poly.ONE : above, below.lead().knownSign().orElse(1) < 0 ? below.negate() : below);
    }

    private static Expr withSamples(Expr expr, Predicate<Expr> isOne) {
        return expr instanceof Expr.Apply
                ? (isOne.test(expr) ? Exprs.ONE : Exprs.ZERO)
                : Trees.mapChildren(expr, child -> withSamples(child, isOne));
    }

    private static Poly characteristic(Matrix a) {
        return Resolvent.of(a).factored().expand();
    }

    private static Expr written(Complex root) {
        return inFull(Scalar.complex(RoundedFactor.rounded(root.getReal()), RoundedFactor.rounded(root.getImaginary()))
                .toExpr());
    }

    /** With numbers that no notation rounds, since they are there to be typed. */
    private static Expr inFull(Expr expr) {
        if (expr instanceof Expr.Exact exact) {
            BigDecimal above = new BigDecimal(exact.numerator());
            BigDecimal below = new BigDecimal(exact.denominator());
            BigDecimal decimal = above.divide(below, MathContext.DECIMAL64);
            return decimal.multiply(below).compareTo(above) == 0
                    ? new Expr.Literal(decimal)
                    : Exprs.over(new Expr.Literal(above), new Expr.Literal(below));
        }
        return Trees.mapChildren(expr, RoundedInput::inFull);
    }
}
