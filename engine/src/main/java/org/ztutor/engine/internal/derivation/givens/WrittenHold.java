package org.ztutor.engine.internal.derivation.givens;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.print.PlainSyntax;

/** Takes a zero-order hold out of a plant in which it was written, since the working adds the hold itself. */
public final class WrittenHold {
    private static final String DELAY = "delay";

    private final Givens givens;
    private final List<Expr> above = new ArrayList<>();
    private final List<Expr> below = new ArrayList<>();

    private WrittenHold(Givens givens) {
        this.givens = givens;
    }

    /** The plant without (1 - e^(-sT))/s, or nothing if it has no such factor. */
    public static Optional<Expr> removed(Expr plant, Givens givens) {
        WrittenHold hold = new WrittenHold(givens);
        hold.collect(plant, hold.above, hold.below);
        for (int i = 0; i < hold.above.size(); i++) {
            Optional<Expr> rest = hold.withoutDifference(hold.above.get(i));
            if (rest.isPresent()) {
                hold.above.remove(i);
                hold.collect(rest.get(), hold.above, hold.below);
                hold.dropIntegrator();
                return Optional.of(Exprs.fraction(Exprs.term(hold.above), Exprs.term(hold.below)));
            }
        }
        return Optional.empty();
    }

    private void collect(Expr expr, List<Expr> factors, List<Expr> divisors) {
        if (expr instanceof Expr.Product product) {
            product.factors().forEach(factor -> collect(factor, factors, divisors));
        } else if (expr instanceof Expr.Quotient quotient) {
            collect(quotient.numerator(), factors, divisors);
            collect(quotient.denominator(), divisors, factors);
        } else if (expr instanceof Expr.Negation negation) {
            above.add(Exprs.integer(-1));
            collect(negation.operand(), factors, divisors);
        } else if (!expr.equals(new Expr.Literal(BigDecimal.ONE))) {
            factors.add(expr);
        }
    }

    /** The f of a factor that is (1 - e^(-sT)) f, however it is multiplied out. */
    private Optional<Expr> withoutDifference(Expr factor) {
        List<Expr> delays = Trees.nodes(factor)
                .filter(node -> node instanceof Expr.Call call
                        && call.function() == Expr.Function.EXP
                        && Trees.mentions(call, "s"))
                .distinct()
                .toList();
        if (!(factor instanceof Expr.Sum) || delays.size() != 1) {
            return Optional.empty();
        }
        RationalFunction inDelay = Evaluate.rational(
                        Trees.replace(factor, delays.get(0), Exprs.symbol(DELAY)), DELAY, Map.of())
                .expanded();
        Poly line = inDelay.top();
        if (line.degree() != 1
                || inDelay.bottom().degree() != 0
                || !line.at(Rational.ONE).isZero()) {
            return Optional.empty();
        }
        Scalar length = Evaluate.exactly(((Expr.Call) delays.get(0)).argument())
                .over(Scalar.symbol("s"))
                .negate();
        if (Stream.of("T", "T_s", "h").map(Scalar::symbol).noneMatch(length::sameAs)
                && givens.period().filter(length::sameAs).isEmpty()) {
            throw new InputException("a hold lasts one sampling period, but this one lasts "
                    + PlainSyntax.of(length.toExpr(), Notation.DECIMALS)
                    + "; give that as T, or leave the hold out, since it is added for you");
        }
        return Optional.of(line.coefficient(0).toExpr());
    }

    private void dropIntegrator() {
        Expr s = Exprs.symbol("s");
        if (below.remove(s)) {
            return;
        }
        for (int i = 0; i < below.size(); i++) {
            RationalFunction divisor =
                    Evaluate.rational(below.get(i), "s", Map.of()).expanded();
            if (divisor.bottom().degree() == 0
                    && !divisor.isZero()
                    && divisor.top().lowestPower() > 0) {
                below.set(i, divisor.top().over(Poly.X).toExpr(s));
                return;
            }
        }
        throw new InputException(
                "a hold is (1 - e^(-sT))/s, but here its 1/s is missing; leave the hold out, since it is added for you");
    }
}
