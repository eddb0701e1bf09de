package org.ztutor.engine.internal.derivation.fractions;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.moves.Writing;
import org.ztutor.engine.internal.mathematics.algebra.Factor;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.step.Step;

/**
 * A rational function in partial fractions.
 *
 * @param terms grouped by factor, highest power first; terms that came out as zero are left out
 * @param steps the working, whose last line is the expansion; none if the function was a single such term already
 */
public record Expansion(Poly polynomialPart, List<Term> terms, List<Step> steps) {
    /** A constant over a power of a linear factor, or a linear numerator over a power of a quadratic. */
    public record Term(Poly numerator, Poly factor, int power) {

        public Expr toExpr(Writing writing) {
            return Exprs.fraction(writing.of(numerator), Exprs.power(writing.of(factor), power));
        }
    }

    /** The terms of one factor put back over its highest power. */
    public record Group(Poly numerator, Factor denominator, List<Term> terms) {}

    public Expr toExpr(Writing writing) {
        List<Expr> parts = new ArrayList<>();
        if (!polynomialPart.isZero()) {
            parts.add(writing.of(polynomialPart));
        }
        terms.forEach(term -> parts.add(term.toExpr(writing)));
        return Exprs.sum(parts);
    }

    public List<Group> groups() {
        List<Group> groups = new ArrayList<>();
        for (Poly factor : terms.stream().map(Term::factor).distinct().toList()) {
            List<Term> own =
                    terms.stream().filter(term -> term.factor().equals(factor)).toList();
            int highest = own.get(0).power();
            Poly numerator = Poly.ZERO;
            for (Term term : own) {
                numerator = numerator.plus(term.numerator().times(factor.pow(highest - term.power())));
            }
            groups.add(new Group(numerator, new Factor(factor, highest), own));
        }
        return groups;
    }
}
