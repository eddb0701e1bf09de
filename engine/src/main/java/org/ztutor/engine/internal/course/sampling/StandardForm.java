package org.ztutor.engine.internal.course.sampling;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.S;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.fractions.Expansion;
import org.ztutor.engine.internal.derivation.fractions.PartialFractions;
import org.ztutor.engine.internal.derivation.moves.Writing;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Factoring;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;

/** A multiple of an entry of the table of hold equivalents, whose poles are at -decay, or -decay ± j frequency. */
record StandardForm(Scalar multiple, HoldEntry entry, Scalar decay, Scalar frequency) {
    private static final List<HoldEntry> INTEGRATORS =
            List.of(HoldEntry.INTEGRATOR, HoldEntry.DOUBLE_INTEGRATOR, HoldEntry.TRIPLE_INTEGRATOR);
    private static final List<HoldEntry> LAGS = List.of(HoldEntry.LAG, HoldEntry.DOUBLE_LAG);

    private StandardForm(Scalar multiple, HoldEntry entry, Scalar decay) {
        this(multiple, entry, decay, Rational.ZERO);
    }

    /** The forms that add up to a proper function of s; empty if the table lacks one. */
    static Optional<List<StandardForm>> of(RationalFunction plant, boolean advanced) {
        RationalFunction function = plant.lowestTerms().monic();
        Poly below = function.bottom();
        if (!advanced && function.top().degree() == 0 && below.degree() == 2 && below.lowestPower() == 1) {
            Scalar decay = below.coefficient(1);
            return Optional.of(List.of(new StandardForm(function.top().lead().over(decay), HoldEntry.SERVO, decay)));
        }
        Expansion expansion = new PartialFractions(Writing.in(S), PartialFractions.Method.LIMITS, Set.of())
                .prepareAndExpand(apply("G", S), function.toExpr(S), function);
        List<StandardForm> forms = new ArrayList<>();
        forms.add(new StandardForm(expansion.polynomialPart().coefficient(0), HoldEntry.GAIN, Rational.ZERO));
        for (Expansion.Term term : expansion.terms()) {
            List<StandardForm> found = term.factor().degree() == 1 ? ofRealPole(term) : ofPair(term);
            if (found.isEmpty()) {
                return Optional.empty();
            }
            forms.addAll(found);
        }
        forms.removeIf(form -> form.multiple.isZero());
        return Optional.of(List.copyOf(forms))
                .filter(all ->
                        !all.isEmpty() && all.stream().allMatch(form -> !advanced || form.entry.canBeAdvanced()));
    }

    private static List<StandardForm> ofRealPole(Expansion.Term term) {
        Scalar decay = term.factor().coefficient(0);
        Scalar constant = term.numerator().coefficient(0);
        List<HoldEntry> entries = decay.isZero() ? INTEGRATORS : LAGS;
        return term.power() > entries.size()
                ? List.of()
                : List.of(new StandardForm(
                        decay.isZero() ? constant : constant.over(decay.pow(term.power())),
                        entries.get(term.power() - 1),
                        decay));
    }

    private static List<StandardForm> ofPair(Expansion.Term term) {
        if (term.power() > 1) {
            return List.of();
        }
        Scalar pole = Factoring.rootsOfPiece(term.factor()).get(0);
        Scalar decay = pole.re().negate();
        boolean damped = !decay.isZero();
        return List.of(
                new StandardForm(
                        term.numerator().coefficient(0).over(term.factor().coefficient(0)),
                        damped ? HoldEntry.PAIR : HoldEntry.OSCILLATOR,
                        decay,
                        pole.im()),
                new StandardForm(
                        term.numerator().coefficient(1).over(pole.im()),
                        damped ? HoldEntry.PAIR_RATE : HoldEntry.OSCILLATOR_RATE,
                        decay,
                        pole.im()));
    }

    /** The entry without its multiple. */
    RationalFunction unit() {
        return Evaluate.rational(entry.inS(), "s", Map.of("a", decay, "w", frequency));
    }

    /** With the entry standing out, as in 0.5 · 2/(s + 2). */
    Expr toExpr() {
        Expr written = frequency.isZero()
                ? entry == HoldEntry.GAIN
                        ? Exprs.ONE
                        : over(
                                unit().numerator().toExpr(S),
                                unit().denominator().toExpr(S))
                : over(
                        unit().numerator().toExpr(S),
                        sum(
                                power(Poly.withRoot(decay.negate()).toExpr(S), 2),
                                power(WrittenValues.value(frequency).toExpr(), 2)));
        return times(written);
    }

    Expr times(Expr formula) {
        return term(WrittenValues.value(multiple).toExpr(), formula);
    }
}
