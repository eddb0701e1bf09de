package org.ztutor.engine.internal.slips;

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
import org.ztutor.engine.internal.judge.Shapes;
import org.ztutor.engine.internal.judge.Trial;
import org.ztutor.engine.step.Fact;
import org.ztutor.engine.step.Value;

/** Right answers that were typed as something else. */
final class TypingSlips {
    static final List<Slip> ALL = List.of(Slip.located("missing-brackets", TypingSlips::brackets));

    private TypingSlips() {}

    private static Stream<Slip.Outcome> brackets(Trial trial) {
        return Shapes.expr(trial.typed()).stream().flatMap(typed -> Stream.of("base", "exponent", "denominator")
                .filter(place -> {
                    Expr meant = Shapes.rewrite(typed, node -> bracketed(node, place));
                    return !meant.equals(typed) && trial.match().same(new Value.Formula(meant), trial.key());
                })
                .map(place -> new Slip.Outcome(trial.typed(), "place", new Fact.Keyword(place))));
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
            boolean number = (term instanceof Expr.Negation minus ? minus.operand() : term) instanceof Expr.Literal;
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
