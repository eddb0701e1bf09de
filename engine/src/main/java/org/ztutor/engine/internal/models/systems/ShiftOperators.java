package org.ztutor.engine.internal.models.systems;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.givens.FunctionReader;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;

/**
 * Writes out the operators of an equation: the forward shift q or z, and the backward difference Δ or ∇.
 *
 * @param operators what each stands for, as a function of the forward shift
 */
public record ShiftOperators(Map<String, Expr> operators, Expr.Symbol index) {
    private static final Expr.Symbol SHIFT = Exprs.symbol("z");
    private static final Expr DIFFERENCE = Exprs.minus(Exprs.ONE, Exprs.power(SHIFT, -1));

    /** Where the signals are shifted by their index and there is no q^-1, q is a constant. */
    public static ShiftOperators of(Expr equation, Expr.Symbol index) {
        if (Trees.mentions(equation, "Delta") && Trees.mentions(equation, "nabla")) {
            throw new InputException(
                    "Δ and ∇ are both the backward difference here, as in y(k) - y(k-1); write a forward difference out");
        }
        Expr q = Exprs.symbol("q");
        boolean shift = Trees.any(
                        equation,
                        node -> node instanceof Expr.Power power
                                && power.base().equals(q)
                                && power.exponent() instanceof Expr.Negation)
                || !Trees.any(
                        equation,
                        node -> (node instanceof Expr.Apply signal && signal.argument() instanceof Expr.Sum)
                                || (node instanceof Expr.Power power
                                        && power.base().equals(q)
                                        && Trees.mentions(power, index.name())));
        Map<String, Expr> operators = new HashMap<>(Map.of("z", SHIFT, "Delta", DIFFERENCE, "nabla", DIFFERENCE));
        if (shift) {
            operators.put("q", SHIFT);
        }
        return new ShiftOperators(operators, index);
    }

    public Expr writtenOut(Expr expr) {
        if (!holdsOperator(expr)) {
            return expr;
        } else if (expr instanceof Expr.Sum sum) {
            return Exprs.sum(sum.terms().stream().map(this::writtenOut).toList());
        } else if (expr instanceof Expr.Negation negation) {
            return Exprs.negate(writtenOut(negation.operand()));
        } else if (expr instanceof Expr.Quotient quotient && !holdsOperator(quotient.denominator())) {
            return Exprs.over(writtenOut(quotient.numerator()), quotient.denominator());
        }
        List<Expr> factors = Trees.factors(expr);
        int operand = (int) factors.stream()
                .takeWhile(factor -> !Trees.mentions(factor, index.name()))
                .count();
        if (operand == 0 || operand == factors.size() || isStepSize(factors.subList(0, operand))) {
            throw new InputException(
                    "q, z, Δ and ∇ are operators here, and must stand just before a signal, as in q^-1 y(k) or Δy(k); give a constant another name");
        }
        Expr signal = writtenOut(Exprs.product(factors.subList(operand, factors.size())));
        Expr operator = Exprs.product(factors.subList(0, operand));
        return holdsOperator(operator) ? applied(operator, signal) : Exprs.product(operator, signal);
    }

    /** As in Δt u(k) and ΔT u(k). */
    private static boolean isStepSize(List<Expr> factors) {
        int delta = factors.indexOf(Exprs.symbol("Delta"));
        return delta >= 0
                && delta + 1 < factors.size()
                && factors.get(delta + 1) instanceof Expr.Symbol next
                && !next.name().matches("Delta|[qz]");
    }

    private Expr applied(Expr operator, Expr signal) {
        RationalFunction function = Evaluate.rational(Trees.substitute(operator, operators), "z", Map.of())
                .lowestTerms()
                .expanded();
        int delay = function.bottom().degree();
        if (function.bottom().lowestPower() < delay) {
            throw new InputException(
                    "an operator stands below a fraction bar; multiply the equation through by it, or give the transfer function as G");
        } else if (Math.max(delay, function.top().degree()) > FunctionReader.HIGHEST_DEGREE
                || Trees.nodes(signal).count() > Givens.MOST_TERMS) {
            throw new InputException("the order is past the limit of " + FunctionReader.HIGHEST_DEGREE);
        }
        List<Expr> terms = new ArrayList<>();
        for (int power = function.top().degree(); power >= 0; power--) {
            if (!function.top().coefficient(power).isZero()) {
                terms.add(Exprs.term(function.top().coefficient(power).toExpr(), shifted(signal, power - delay)));
            }
        }
        return Exprs.sum(terms);
    }

    private Expr shifted(Expr expr, int shift) {
        if (expr instanceof Expr.Apply signal && shift != 0) {
            Expr later = Trees.substitute(signal.argument(), index.name(), Exprs.shifted(index, shift));
            return new Expr.Apply(
                    signal.name(),
                    Evaluate.rational(later, index.name(), Map.of()).expanded().toExpr(index));
        }
        return expr.equals(index)
                ? Exprs.shifted(index, shift)
                : Trees.mapChildren(expr, child -> shifted(child, shift));
    }

    private boolean holdsOperator(Expr expr) {
        return Trees.mentionsAny(expr, operators.keySet());
    }
}
