package org.ztutor.engine.internal.course.design.optimal;

import static org.ztutor.engine.expr.Exprs.fraction;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sqrt;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.term;

import java.util.List;
import java.util.function.Function;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** With one state and one port the steady equation is a quadratic, whose larger root is the solution. */
record ScalarRiccati(Riccati riccati) {
    private Scalar a() {
        return riccati.pair().a().value().get(0, 0);
    }

    private Scalar b() {
        return riccati.pair().port().value().get(0, 0);
    }

    private Scalar q() {
        return riccati.q().get(0, 0);
    }

    private Scalar r() {
        return riccati.r().get(0, 0);
    }

    private Poly quadratic() {
        Scalar square = b().pow(2);
        return Poly.of(
                square,
                r().minus(a().pow(2).times(r())).minus(q().times(square)),
                q().times(r()).negate());
    }

    Scalar root() {
        return Functions.sqrt(quadratic().discriminant())
                .minus(quadratic().coefficient(1))
                .over(quadratic().lead().times(2));
    }

    List<Step> steps(Scalar root) {
        Expr p = named("P", root.toExpr());
        Poly quadratic = quadratic();
        Expr below = Poly.of(b().pow(2), r()).toExpr(p);
        Expr above = term(a().pow(2).times(r()).toExpr(), p);
        Expr weight = named("R", r().toExpr());
        Expr general = sum(
                riccati.weight().expr(),
                over(
                        product(power(riccati.pair().a().expr(), 2), weight, p),
                        sum(weight, product(power(riccati.pair().port().expr(), 2), p))));
        Step cleared = OptimalRules.SCALAR_RICCATI
                .step()
                .fact("input", riccati.isRegulator())
                .show(Line.equal(p, general, q().isZero() ? over(above, below) : sum(q().toExpr(), over(above, below))))
                .show(Line.equal(product(Poly.withRoot(q()).toExpr(p), below), above))
                .show(Line.equal(quadratic.toExpr(p), Exprs.ZERO))
                .build();
        Expr middle = quadratic.coefficient(1).negate().toExpr();
        Function<Expr, Expr> formula = radicand ->
                over(sum(middle, sqrt(radicand)), quadratic.lead().times(2).toExpr());
        Expr radicand = sum(
                power(Trees.unsigned(middle), 2),
                product(integer(4), quadratic.lead().toExpr(), q().times(r()).toExpr()));
        Line solved = middle.equals(Exprs.ZERO)
                ? Line.equal(
                        p,
                        sqrt(fraction(q().times(r()).toExpr(), quadratic.lead().toExpr())))
                : root.isConstant()
                        ? Line.equal(
                                p,
                                formula.apply(radicand),
                                formula.apply(quadratic.discriminant().toExpr()))
                        : Line.equal(p, formula.apply(radicand));
        return List.of(
                cleared,
                OptimalRules.CHOOSE_RICCATI_ROOT
                        .step()
                        .fact("input", riccati.isRegulator())
                        .show(solved.eq(root.toExpr()))
                        .build());
    }
}
