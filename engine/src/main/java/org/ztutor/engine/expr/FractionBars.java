package org.ztutor.engine.expr;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ztutor.engine.internal.mathematics.Variables;

/** Moves the denominator of a gain in letters under the bar of its function: (1 - b)/(a(z - b)). */
final class FractionBars {

    private FractionBars() {}

    static Expr underOneBar(Expr numerator, Expr denominator) {
        if (!Trees.mentionsAny(denominator, Variables.COMPLEX)
                || Trees.any(denominator, Expr.Quotient.class::isInstance)) {
            return Exprs.over(numerator, denominator);
        }
        List<Expr> factors = new ArrayList<>(Trees.factors(numerator));
        for (int i = 0; i < factors.size(); i++) {
            List<Expr> terms = Trees.terms(factors.get(i));
            List<Expr> below =
                    terms.stream().map(FractionBars::underGain).distinct().toList();
            if (below.size() == 1 && !below.get(0).equals(Exprs.ONE)) {
                factors.set(
                        i,
                        Exprs.sum(terms.stream().map(FractionBars::withoutBar).toList()));
                return Exprs.fraction(Exprs.term(factors), Exprs.product(below.get(0), denominator));
            }
        }
        return Exprs.over(numerator, denominator);
    }
    /** The denominator of the gain in letters that a term starts with; 1 if it starts with none. */
    private static Expr underGain(Expr term) {
        return Trees.factors(Trees.unsigned(term)).get(0) instanceof Expr.Quotient gain
                        && !Trees.symbols(gain).isEmpty()
                        && !Trees.mentionsAny(gain, Variables.COMPLEX)
                ? Exprs.term(unitFraction(gain.numerator()).orElse(Exprs.ONE), gain.denominator())
                : Exprs.ONE;
    }

    private static Expr withoutBar(Expr term) {
        if (term instanceof Expr.Negation negation) {
            return Exprs.negate(withoutBar(negation.operand()));
        }
        List<Expr> factors = new ArrayList<>(Trees.factors(term));
        Expr above = ((Expr.Quotient) factors.get(0)).numerator();
        factors.set(0, unitFraction(above).isPresent() ? Exprs.ONE : above);
        return Exprs.term(factors);
    }
    /** The 2 of 1/2. */
    private static Optional<Expr> unitFraction(Expr expr) {
        return expr instanceof Expr.Exact exact && exact.numerator().equals(BigInteger.ONE)
                ? Optional.of(new Expr.Exact(exact.denominator(), BigInteger.ONE))
                : Optional.empty();
    }
}
