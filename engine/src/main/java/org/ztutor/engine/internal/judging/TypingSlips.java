package org.ztutor.engine.internal.judging;

import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.step.Fact;
import org.ztutor.engine.step.Value;

/** Right answers that were typed as something else. */
final class TypingSlips {
    static final Slips ALL = Slips.of(
            Slip.located("missing-brackets", TypingSlips::brackets),
            Slip.of("degrees-for-radians", TypingSlips::degrees));

    private TypingSlips() {}

    private static Stream<Slip.Outcome> brackets(Trial trial) {
        return Shapes.expr(trial.typed()).stream()
                .flatMap(typed -> Stream.of("base", "exponent", "denominator", "fraction")
                        .filter(place -> {
                            Expr meant = place.equals("fraction")
                                    ? oneFraction(typed)
                                    : Trees.rewrite(typed, node -> bracketed(node, place));
                            return !meant.equals(typed) && trial.match().same(new Value.Formula(meant), trial.key());
                        })
                        .map(place -> new Slip.Outcome(trial.typed(), "place", new Fact.Keyword(place))));
    }

    private static Stream<Value> degrees(Trial trial) {
        Expr degree = over(Expr.Constant.PI, integer(180));
        return Shapes.expr(trial.typed()).stream().flatMap(typed -> Stream.of(
                        Edits.replace(
                                typed,
                                Edits::isSinusoid,
                                call -> Trees.mapChildren(call, angle -> product(angle, degree))),
                        // Only the phase, as in sin(0.5k - 30).
                        Edits.replace(
                                typed,
                                Edits::isSinusoid,
                                call -> Trees.mapChildren(
                                        call,
                                        angle -> angle instanceof Expr.Sum
                                                ? Trees.mapChildren(
                                                        angle,
                                                        term -> Trees.symbols(term)
                                                                        .isEmpty()
                                                                ? product(term, degree)
                                                                : term)
                                                : angle)))
                .filter(meant -> !meant.equals(typed) && trial.match().same(new Value.Formula(meant), trial.key()))
                .map(meant -> trial.typed()));
    }

    /** All that stands before the only bar over all that stands after it. */
    private static Expr oneFraction(Expr typed) {
        List<Expr> terms = typed instanceof Expr.Sum sum ? sum.terms() : List.of();
        for (int i = 0; i < terms.size(); i++) {
            boolean minus = terms.get(i) instanceof Expr.Negation;
            if ((minus ? negate(terms.get(i)) : terms.get(i)) instanceof Expr.Quotient bar) {
                return over(
                        sum(sum(terms.subList(0, i)), minus ? negate(bar.numerator()) : bar.numerator()),
                        sum(bar.denominator(), sum(terms.subList(i + 1, terms.size()))));
            }
        }
        return typed;
    }

    private static Expr bracketed(Expr node, String place) {
        if (place.equals("base")) {
            // Only a sign that stands directly before the number, as in 3*-2^n or 3(-2^n).
            return node instanceof Expr.Product product
                    ? product(product.factors().stream()
                            .map(TypingSlips::signInside)
                            .toList())
                    : node;
        } else if (!(node instanceof Expr.Sum)) {
            return node;
        }
        List<Expr> terms = new ArrayList<>();
        for (Expr term : ((Expr.Sum) node).terms()) {
            boolean number = Trees.unsigned(term) instanceof Expr.Literal;
            Optional<Expr> joined =
                    number && !terms.isEmpty() ? extended(terms.get(terms.size() - 1), term, place) : Optional.empty();
            joined.ifPresentOrElse(longer -> terms.set(terms.size() - 1, longer), () -> terms.add(term));
        }
        return sum(terms);
    }

    private static Expr signInside(Expr factor) {
        return factor instanceof Expr.Negation minus && minus.operand() instanceof Expr.Power power
                ? power(negate(power.base()), power.exponent())
                : factor;
    }

    /** The term with a number taken into the exponent or the denominator that it ends in. */
    private static Optional<Expr> extended(Expr term, Expr number, String place) {
        if (term instanceof Expr.Negation minus) {
            return extended(minus.operand(), number, place).map(Exprs::negate);
        } else if (term instanceof Expr.Product product) {
            int last = product.factors().size() - 1;
            return extended(product.factors().get(last), number, place)
                    .map(factor -> product(Shapes.replaced(product.factors(), last, factor)));
        } else if (place.equals("exponent")
                && term instanceof Expr.Power power
                && power.exponent() instanceof Expr.Symbol) {
            return Optional.of(power(power.base(), sum(power.exponent(), number)));
        }
        return place.equals("denominator")
                        && term instanceof Expr.Quotient bar
                        && bar.denominator() instanceof Expr.Symbol
                ? Optional.of(over(bar.numerator(), sum(bar.denominator(), number)))
                : Optional.empty();
    }
}
