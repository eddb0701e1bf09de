package org.ztutor.engine.internal.models.systems;

import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.mathematics.algebra.Adjugate;
import org.ztutor.engine.internal.mathematics.algebra.Effort;
import org.ztutor.engine.internal.mathematics.algebra.Factor;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Factoring;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.EquationTerms;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.mathematics.evaluation.NoValue;
import org.ztutor.engine.internal.models.systems.RoundedCancellations.Spot;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/**
 * Warns where typed digits look rounded, and a change within their last place would put a root on the unit circle or
 * cancel a pole against a zero. The exact answer is then far from the one that was meant.
 */
public final class RoundedInput {

    private final Givens givens;
    private final List<Step> warnings = new ArrayList<>();
    private final List<Spot> spots = new ArrayList<>();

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
                .anyMatch(typed -> !RoundedNumbers.in(typed).isEmpty())) {
            keys.forEach(rounding::examine);
            rounding.warnings.addAll(new RoundedCancellations(givens, rounding.spots).warnings());
        }
        return rounding.warnings;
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
                && RoundedCancellations.LOOP.contains(key)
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
            examine(
                    key,
                    "matrix",
                    withPeriod(Shapes.toExpr(matrix)),
                    expr -> RationalFunction.of(
                            Poly.ONE,
                            Adjugate.of(Evaluate.matrix(expr, Map.of())).determinant()));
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
        for (BigDecimal number : RoundedNumbers.in(typed)) {
            nudged.put(number, meaning.apply(RoundedNumbers.nudged(typed, number)));
        }
        for (boolean pole : List.of(true, false)) {
            for (RoundedFactor factor :
                    factors(function, nudged, pole ? RationalFunction::denominator : RationalFunction::numerator)) {
                factor.roots()
                        .forEach(root -> spots.add(new Spot(
                                key,
                                pole,
                                root.value().toComplex(),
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
                                .fact(
                                        "typed",
                                        RoundedNumbers.inFull(factor.poly().toExpr(Z)))
                                .fact("form", RoundedNumbers.inFull(form.toExpr(Z)))
                                .fact(
                                        "expanded",
                                        RoundedNumbers.inFull(form.expand().toExpr(Z)))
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
                .filter(typed ->
                        typed.toComplex().subtract(root.value().toComplex()).abs() < 1e-12)
                .map(typed -> RoundedNumbers.inFull(typed.toExpr()))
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
            Poly base = RoundedNumbers.plain(typed.get(i).base());
            Map<BigDecimal, Poly> shifts = new HashMap<>();
            for (Map.Entry<BigDecimal, RationalFunction> other : nudged.entrySet()) {
                List<Factor> changed = side.apply(other.getValue()).factors();
                Poly moved = changed.size() == typed.size()
                        ? RoundedNumbers.plain(changed.get(i).base())
                        : base;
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
                            exponent.toComplex().exp(),
                            Map.of(),
                            Exprs.exp(RoundedNumbers.inFull(exponent.toExpr())),
                            true));
                }
            }
        }
    }

    /** The input's polynomial over the output's, from an equation with all its terms on one side. */
    private static RationalFunction transfer(Expr equation, String output) {
        Map<String, Scalar> start = Map.of(Trees.mentions(equation, "n") ? "n" : "k", Rational.ZERO);
        EquationTerms terms = new EquationTerms(equation, expr -> Evaluate.exactly(expr, start));
        Poly above = terms.besides(output);
        Poly below = terms.of(output);
        return RationalFunction.of(
                above.isZero() ? Poly.ONE : above, below.lead().knownSign().orElse(1) < 0 ? below.negate() : below);
    }
}
