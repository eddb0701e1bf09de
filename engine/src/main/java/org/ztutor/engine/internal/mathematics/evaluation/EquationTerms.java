package org.ztutor.engine.internal.mathematics.evaluation;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;

/** The signals of a linear difference equation, found by setting each in turn to 1. Nothing is rearranged. */
public final class EquationTerms {
    private final List<Term> terms;

    /** A signal at the index plus a shift, and what it is multiplied by. */
    private record Term(Expr signal, int shift, Scalar weight) {}

    /**
     * @param residual one side of the equation less the other
     * @param atStart the value of an expression at index 0
     */
    public EquationTerms(Expr residual, Function<Expr, Scalar> atStart) {
        Scalar forcing = atStart.apply(forcing(residual));
        terms = Trees.nodes(residual)
                .filter(Expr.Apply.class::isInstance)
                .distinct()
                .map(Expr.Apply.class::cast)
                .map(sample -> new Term(
                        sample.name(),
                        (int) atStart.apply(sample.argument()).toDouble(),
                        atStart.apply(withSignals(residual, sample::equals)).minus(forcing)))
                .filter(term -> !term.weight().isZero())
                .toList();
    }

    /** What is left with every signal at zero. */
    public static Expr forcing(Expr residual) {
        return withSignals(residual, any -> false);
    }

    private static Expr withSignals(Expr expr, Predicate<Expr> isOne) {
        if (expr instanceof Expr.Apply) {
            return isOne.test(expr) ? Exprs.ONE : Exprs.ZERO;
        }
        return Trees.mapChildren(expr, child -> withSignals(child, isOne));
    }

    /** The lowest shift. */
    public int oldest() {
        return terms.stream().mapToInt(Term::shift).min().orElse(0);
    }

    /** The weights of one signal, with that at the {@link #oldest} shift as the constant term. */
    public Poly of(String signal) {
        return weights(Exprs.symbol(signal)::equals);
    }

    /** The same for all the others together. */
    public Poly besides(String signal) {
        return weights(other -> !other.equals(Exprs.symbol(signal)));
    }

    private Poly weights(Predicate<Expr> among) {
        return terms.stream()
                .filter(term -> among.test(term.signal()))
                .map(term -> Poly.monomial(term.weight(), term.shift() - oldest()))
                .reduce(Poly.ZERO, Poly::plus);
    }
}
