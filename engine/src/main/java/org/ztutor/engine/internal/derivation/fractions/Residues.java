package org.ztutor.engine.internal.derivation.fractions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.moves.Writing;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Factor;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** Finds the constants over linear factors, each as a limit, a substitution and a value. */
final class Residues {
    /** Past this degree of the denominator, the quotient rule written out is longer than it is helpful. */
    private static final int HIGHEST_DEGREE_WRITTEN_OUT = 4;

    private final Expr function;
    private final Factored numerator;
    private final ExpansionForm form;
    private final Writing writing;
    private final List<Step> steps = new ArrayList<>();
    private final Map<String, Scalar> values = new LinkedHashMap<>();

    /** @param function the function's label, carrying its value */
    Residues(Expr function, Factored numerator, ExpansionForm form) {
        this.function = function;
        this.numerator = numerator;
        this.form = form;
        this.writing = form.writing();
        form.denominator().factors().stream()
                .filter(factor -> factor.base().degree() == 1)
                .forEach(this::findAt);
    }

    List<Step> steps() {
        return steps;
    }

    Map<String, Scalar> values() {
        return values;
    }

    private void findAt(Factor factor) {
        Expr.Symbol variable = writing.variable();
        Scalar pole = factor.base().coefficient(0).negate().over(factor.base().lead());
        Expr cover = Exprs.power(writing.of(factor.base()), factor.power());
        RationalFunction covered = new RationalFunction(numerator, form.without(factor, factor.power()));
        Scalar divisor = Rational.ONE;
        for (ExpansionForm.Slot slot :
                form.slots().stream().filter(s -> s.whole().equals(factor)).toList()) {
            int order = factor.power() - slot.power();
            String name = slot.constants().get(0);
            Step.Builder step = FractionRules.RESIDUE_LIMIT
                    .step()
                    .fact("name", Exprs.symbol(name))
                    .fact("variable", variable)
                    .fact("pole", pole.toExpr())
                    .fact("factor", cover)
                    .fact("multiplicity", factor.power())
                    .fact("order", order)
                    .fact("scaled", !factor.base().lead().isOne());
            List<Expr> limits = new ArrayList<>();
            if (order == 0) {
                Expr product = Exprs.product(cover, function);
                if (factor.power() == 1) {
                    limits.add(new Expr.Limit(variable, pole.toExpr(), product));
                } else {
                    step.show(Line.equal(phi(0, covered, writing), product, writing.of(covered)));
                }
            } else {
                Line derivative = differentiate(order, covered, writing);
                covered = covered.derivative();
                divisor = divisor.times(order).times(factor.base().lead());
                step.show(derivative.eq(writing.of(covered)));
            }
            if (factor.power() > 1
                    || covered.numerator().degree() > 0
                    || covered.denominator().degree() > 0) {
                limits.add(new Expr.Limit(
                        variable,
                        pole.toExpr(),
                        factor.power() > 1 ? phi(order, covered, writing) : writing.of(covered)));
            }
            Scalar value = covered.at(pole).over(divisor);
            values.put(name, value);
            steps.add(step.show(evaluation(name, value, limits, divisor, covered, pole))
                    .result(Answer.of(name, Exprs.symbol(name), value.toExpr()))
                    .build());
        }
    }

    private Line evaluation(
            String name, Scalar value, List<Expr> limits, Scalar divisor, RationalFunction covered, Scalar pole) {
        Expr scale = divisor.isOne() ? Exprs.ONE : Exprs.over(Exprs.ONE, divisor.toExpr());
        Line line = Line.of(Exprs.named(name, value.toExpr()));
        for (Expr limit : limits) {
            line = line.eq(Exprs.term(scale, limit));
        }
        Expr substituted = WrittenValues.putting(writing.of(covered), writing.variable(), pole);
        line = line.eq(divisor.isOne() ? substituted : Exprs.product(scale, substituted));
        Scalar above = covered.numerator().at(pole);
        Scalar below = covered.denominator().at(pole).times(divisor);
        if (!below.isOne()
                && !above.isZero()
                && value.isConstant()
                && !(below instanceof Rational r && isUnwieldy(r))) {
            line = line.eq(Exprs.over(above.toExpr(), below.toExpr()));
        }
        return line.eq(value.toExpr());
    }

    private static boolean isUnwieldy(Rational value) {
        return value.denominator().bitLength() > 40;
    }

    static Expr phi(int order, RationalFunction value, Writing writing) {
        Expr name = order == 0 ? Exprs.symbol("phi") : Exprs.symbol("phi_" + order);
        return Exprs.named(new Expr.Apply(name, writing.variable()), writing.of(value));
    }

    /** The derivative up to, but without, its simplified form. */
    static Line differentiate(int order, RationalFunction before, Writing writing) {
        Line line = Line.equal(
                phi(order, before.derivative(), writing),
                new Expr.Derivative(writing.variable(), 1, writing.of(before)));
        Factored below = before.denominator();
        if (below.degree() == 0 || below.degree() > HIGHEST_DEGREE_WRITTEN_OUT) {
            return line;
        }
        Poly top = before.top();
        if (top.degree() == 0
                && below.factors().size() == 1
                && below.factors().get(0).power() > 1) {
            // A single power is differentiated at sight, without the quotient rule.
            return line;
        }
        Expr second = times(writing.of(top), writing.of(below.expand().derivative()));
        Expr above = top.degree() == 0
                ? new Expr.Negation(second)
                : Exprs.minus(times(writing.of(top.derivative()), writing.of(below)), second);
        return line.eq(Exprs.over(above, writing.of(below.pow(2))));
    }

    private static Expr times(Expr left, Expr right) {
        Expr other = left.equals(Exprs.ONE) ? right : left;
        boolean plain = left.equals(Exprs.ONE) || right.equals(Exprs.ONE);
        return !plain ? Exprs.product(left, right) : other instanceof Expr.Sum ? Exprs.group(other) : other;
    }
}
