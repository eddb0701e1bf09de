package org.ztutor.engine.internal.derivation.fractions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.moves.Writing;
import org.ztutor.engine.internal.mathematics.algebra.Factor;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;

/** The shape of an expansion, with letters for its constants. */
record ExpansionForm(Factored denominator, List<Slot> slots, Writing writing) {
    private static final List<String> LETTERS = List.of("A", "B", "C", "D", "E");

    /** One term; its constants are listed in falling powers. */
    record Slot(Factor whole, int power, List<String> constants) {
        Poly factor() {
            return whole.base();
        }
    }

    /** @param taken symbols that mean something else */
    static ExpansionForm of(Factored denominator, Writing writing, Set<String> taken) {
        int count = denominator.degree();
        boolean letters = count <= LETTERS.size() && LETTERS.stream().noneMatch(taken::contains);
        String stem = taken.stream().anyMatch(name -> name.startsWith("c_")) ? "kappa_" : "c_";
        List<Slot> slots = new ArrayList<>();
        int used = 0;
        for (Factor factor : denominator.factors()) {
            for (int power = factor.power(); power > 0; power--) {
                List<String> constants = new ArrayList<>();
                for (int i = 0; i < factor.base().degree(); i++, used++) {
                    constants.add(writing.rising() ? 0 : i, letters ? LETTERS.get(used) : stem + (used + 1));
                }
                slots.add(new Slot(factor, power, List.copyOf(constants)));
            }
        }
        return new ExpansionForm(denominator, List.copyOf(slots), writing);
    }

    Expr toExpr() {
        return Exprs.sum(slots.stream()
                .map(slot -> Exprs.over(numerator(slot), Exprs.power(writing.of(slot.factor()), slot.power())))
                .toList());
    }

    /** The form times the whole denominator. */
    Expr cleared() {
        return Exprs.sum(slots.stream()
                .map(slot -> Exprs.term(numerator(slot), writing.of(cofactor(slot))))
                .toList());
    }

    /** The polynomial that each constant multiplies in the cleared form. */
    Map<String, Poly> multiplies() {
        Map<String, Poly> multiplies = new LinkedHashMap<>();
        for (Slot slot : slots) {
            int count = slot.constants().size();
            for (int i = 0; i < count; i++) {
                int at = writing.rising() ? count - 1 - i : i;
                multiplies.put(slot.constants().get(at), cofactor(slot).expand().shift(count - 1 - at));
            }
        }
        return multiplies;
    }

    List<Expansion.Term> terms(Map<String, Scalar> values) {
        return slots.stream()
                .map(slot -> new Expansion.Term(
                        Poly.falling(slot.constants().stream()
                                .map(name -> values.getOrDefault(name, Rational.ZERO))
                                .toList()),
                        slot.factor(),
                        slot.power()))
                .filter(term -> !term.numerator().isZero())
                .toList();
    }

    /** The denominator without a power of one of its factors. */
    Factored without(Factor whole, int power) {
        List<Factor> rest = new ArrayList<>();
        for (Factor factor : denominator.factors()) {
            int left = factor.equals(whole) ? factor.power() - power : factor.power();
            if (left > 0) {
                rest.add(new Factor(factor.base(), left));
            }
        }
        return new Factored(Rational.ONE, rest);
    }

    private Factored cofactor(Slot slot) {
        return without(slot.whole(), slot.power());
    }

    private Expr numerator(Slot slot) {
        List<Expr> terms = new ArrayList<>();
        for (String constant : slot.constants()) {
            terms.add(Exprs.term(
                    Exprs.symbol(constant),
                    Exprs.power(writing.variable(), slot.constants().size() - 1 - terms.size())));
        }
        return writing.sum(terms);
    }
}
