package org.ztutor.engine.internal.judging;

import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.term;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.algebra.Effort;
import org.ztutor.engine.internal.mathematics.algebra.Factor;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Factoring;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.mathematics.evaluation.NoValue;

/** What a question asks of an answer's form, once its value is known to be right. */
final class Forms {
    private Forms() {}

    static Optional<Finding> fault(Trial trial) {
        try {
            if (trial.asks("expansion") && trial.formula().isPresent()) {
                return Effort.onGiven(() -> expansion(
                        Shapes.bare(Shapes.expr(trial.typed()).orElseThrow()),
                        trial.formula().orElseThrow()));
            }
            boolean lowest = trial.isFinal()
                    && trial.asks("G")
                    && trial.isKind("transfer-function", "sampled-loop", "kalman-decomposition");
            List<Expr> typed = Shapes.exprs(trial.typed());
            List<Expr> key = Shapes.exprs(trial.key());
            return lowest
                            && IntStream.range(0, key.size())
                                    .anyMatch(i -> Effort.onGiven(() -> order(typed.get(i))) > order(key.get(i)))
                    ? Optional.of(Finding.wrongForm("not-lowest-terms"))
                    : Optional.empty();
        } catch (InputException | ArithmeticException | NoValue notRational) {
            return Optional.of(Finding.wrongForm("not-rational"));
        }
    }

    private static int order(Expr function) {
        return Evaluate.rational(Shapes.bare(function), "z", Map.of())
                .denominator()
                .degree();
    }

    /**
     * Three styles are expansions: constants over powers of a factor, the same times z (from expanding X/z), and the
     * same in powers of 1/z. A sum that mixes them has only had its numerator split.
     */
    private static Optional<Finding> expansion(Expr typed, Expr key) {
        String variable = Trees.mentions(key, "s") ? "s" : "z";
        List<Expr> terms = terms(typed, variable);
        Set<Integer> styles = new HashSet<>(variable.equals("z") ? Set.of(0, 1, 2) : Set.of(0));
        boolean alone = denominators(terms, variable) == 1 && denominators(terms(key, variable), variable) > 1;
        for (Expr term : terms) {
            RationalFunction value = Evaluate.rational(term, variable, Map.of());
            Poly bottom = value.bottom();
            if (bottom.degree() == 0 || value.isZero()) {
                continue;
            }
            List<Factor> factors = Factoring.squareFree(bottom.monic());
            Poly base = factors.get(0).base();
            if (alone || factors.size() > 1 || !isIrreducible(base)) {
                return Optional.of(unexpanded(term, terms.size()));
            }
            int[] shifts = {0, 1, bottom.degree() - base.degree() + 1};
            Poly top = value.top();
            boolean delay = base.sameAs(Poly.X) && top.degree() == top.lowestPower();
            styles.removeIf(style ->
                    !delay && (top.lowestPower() < shifts[style] || top.degree() - shifts[style] >= base.degree()));
            if (styles.isEmpty()) {
                return Optional.of(unexpanded(term, terms.size()));
            }
        }
        return Optional.empty();
    }

    private static long denominators(List<Expr> terms, String variable) {
        return terms.stream()
                .map(term -> Evaluate.rational(term, variable, Map.of()))
                .filter(term -> !term.isZero())
                .map(term -> term.bottom().monic())
                .distinct()
                .count();
    }

    private static Finding unexpanded(Expr term, int terms) {
        return Finding.wrongForm("not-expanded")
                .with("term", Trees.unsigned(term))
                .with("whole", terms == 1);
    }

    private static boolean isIrreducible(Poly monic) {
        Scalar discriminant =
                monic.coefficient(1).pow(2).minus(monic.coefficient(0).times(4));
        if (monic.degree() != 2) {
            return monic.degree() == 1;
        }
        return discriminant.isConstant()
                ? discriminant.isReal() && discriminant.signum() < 0
                : Factoring.exactly(Factored.of(monic)).factors().size() == 1;
    }

    /** The terms of a sum, with a common constant, or a common z, multiplied in. */
    static List<Expr> terms(Expr expr, String variable) {
        if (expr instanceof Expr.Sum sum) {
            return sum.terms().stream()
                    .flatMap(term -> terms(term, variable).stream())
                    .toList();
        } else if (expr instanceof Expr.Group group) {
            return terms(group.inner(), variable);
        } else if (expr instanceof Expr.Negation negation) {
            return terms(negation.operand(), variable).stream()
                    .map(Exprs::negate)
                    .toList();
        } else if (expr instanceof Expr.Quotient quotient && !Trees.mentions(quotient.denominator(), variable)) {
            return terms(quotient.numerator(), variable).stream()
                    .map(term -> over(term, quotient.denominator()))
                    .toList();
        } else if (expr instanceof Expr.Product product) {
            List<Expr> factors = product.factors();
            List<Expr> varying = factors.stream()
                    .filter(factor -> Trees.mentions(factor, variable) && !(factor instanceof Expr.Symbol))
                    .toList();
            if (varying.size() == 1) {
                return terms(varying.get(0), variable).stream()
                        .map(term -> term(Shapes.replaced(factors, factors.indexOf(varying.get(0)), term)))
                        .toList();
            }
        }
        return List.of(expr);
    }
}
