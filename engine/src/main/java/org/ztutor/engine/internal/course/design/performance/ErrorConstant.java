package org.ztutor.engine.internal.course.design.performance;

import static org.ztutor.engine.expr.Exprs.ONE;
import static org.ztutor.engine.expr.Exprs.fraction;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.course.loops.LoopMeanings;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Line;

/** The one error constant of a loop that is neither zero nor infinite. */
public record ErrorConstant(RationalFunction open, Scalar period) {
    private static final List<String> NAMES = List.of("K_p", "K_v", "K_a");

    /** The poles at z = 1, less the zeros there. */
    public int type() {
        return orderAtOne(open.bottom()) - orderAtOne(open.top());
    }

    private static int orderAtOne(Poly poly) {
        return poly.compose(Poly.of(Rational.ONE, Rational.ONE)).lowestPower();
    }

    public Expr label() {
        return type() >= 0 && type() < NAMES.size() ? symbol(NAMES.get(type())) : word("error-constant");
    }

    RationalFunction rest() {
        return open.times(RationalFunction.of(Poly.withRoot(Rational.ONE)).pow(type()))
                .lowestTerms();
    }

    public Scalar value() {
        return rest().at(Rational.ONE).over(period.pow(type())).approximate();
    }

    /** From its definition, for a loop of this name. */
    public Line line(Expr name) {
        Expr limit = type() == 0 ? name : over(term(power(minus(Z, ONE), type()), name), power(PERIOD, type()));
        Expr meaning = over(LoopMeanings.limitAtOne(open, type()), power(period.toExpr(), type()));
        Expr put = WrittenValues.putting(rest().toExpr(Z), Z, Rational.ONE);
        return Line.equal(
                named(label(), value().toExpr()),
                Witness.of(new Expr.Limit(Z, ONE, limit), meaning),
                put instanceof Expr.Quotient parts
                        ? over(parts.numerator(), term(power(period.toExpr(), type()), parts.denominator()))
                        : fraction(put, power(period.toExpr(), type())),
                value().toExpr());
    }
}
