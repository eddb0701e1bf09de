package org.ztutor.engine.internal.course.transforms.inverse;

import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.fractions.Expansion;
import org.ztutor.engine.internal.mathematics.algebra.Factor;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Step;

/** Brings the terms of an expansion to the forms that stand in the table of transforms. */
final class TableForm {

    private final Expr.Symbol index;
    private final List<Expr> terms = new ArrayList<>();
    private final List<TableTerm> pieces = new ArrayList<>();
    private final List<Step> splits = new ArrayList<>();

    TableForm(Expr.Symbol index) {
        this.index = index;
    }

    /** The transform with every term in table form, except that quadratics are not yet split. */
    Expr written() {
        return Exprs.sum(terms);
    }

    List<TableTerm> pieces() {
        return pieces;
    }

    /** The splitting of each quadratic. */
    List<Step> splits() {
        return splits;
    }

    /** Adds a polynomial in z^-1. */
    void addImpulses(Poly inDelay) {
        for (int delay = 0; delay <= inDelay.degree(); delay++) {
            if (!inDelay.coefficient(delay).isZero()) {
                add(TableTerm.impulse(inDelay.coefficient(delay), delay));
            }
        }
    }

    /** Adds z^-delay times z times each term of an expansion in z. */
    void addTimesZ(Expansion expansion, int delay) {
        for (Expansion.Group group : expansion.groups()) {
            Poly factor = group.denominator().base();
            for (Expansion.Term term : group.terms()) {
                Scalar constant = term.numerator().coefficient(0);
                if (factor.equals(Poly.X)) {
                    add(TableTerm.impulse(constant, term.power() - 1 + delay));
                } else if (factor.degree() == 1) {
                    Expr entry = Exprs.over(Z, new Factor(factor, term.power()).toExpr(Z));
                    add(new TableTerm(
                            constant,
                            entry,
                            new TableTerm.RealMode(factor.coefficient(0).negate(), term.power(), 0),
                            delay));
                } else {
                    terms.add(Exprs.term(
                            Exprs.power(Z, -delay), timesZ(term.numerator(), new Factor(factor, term.power()))));
                }
            }
            if (factor.degree() == 2) {
                split(group.numerator(), group.denominator(), delay);
            }
        }
    }

    /** Adds the terms of an expansion in z^-1, whose factors have the constant term 1. */
    void addInDelay(Expansion expansion) {
        addImpulses(expansion.polynomialPart());
        for (Expansion.Group group : expansion.groups()) {
            Poly factor = group.denominator().base().reversed();
            if (factor.degree() == 2) {
                Factor below = new Factor(factor, group.denominator().power());
                Poly above = group.numerator()
                        .reversed()
                        .shift(2 * below.power() - 1 - group.numerator().degree());
                terms.add(timesZ(above, below));
                split(above, below, 0);
                continue;
            }
            for (Expansion.Term term : group.terms()) {
                Expr entry = Exprs.over(Exprs.ONE, Exprs.power(factor.toExpr(Z, -1), term.power()));
                TableTerm.Shape mode =
                        new TableTerm.RealMode(factor.coefficient(0).negate(), term.power(), term.power() - 1);
                add(new TableTerm(term.numerator().coefficient(0), entry, mode, 0));
            }
        }
    }

    private static Expr timesZ(Poly numerator, Factor denominator) {
        Factored above = Factored.of(Poly.X).times(Factored.of(numerator));
        return new RationalFunction(above, new Factored(Rational.ONE, List.of(denominator))).toExpr(Z);
    }

    private void add(TableTerm piece) {
        pieces.add(piece);
        terms.add(piece.transform());
    }

    private void split(Poly numerator, Factor denominator, int delay) {
        ComplexPair pair = new ComplexPair(numerator, denominator, index);
        splits.add(pair.split());
        pair.pieces().forEach(piece -> pieces.add(piece.delayed(delay)));
    }
}
