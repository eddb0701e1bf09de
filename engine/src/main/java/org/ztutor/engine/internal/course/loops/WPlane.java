package org.ztutor.engine.internal.course.loops;

import static org.ztutor.engine.expr.Exprs.ONE;
import static org.ztutor.engine.expr.Exprs.ZERO;
import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.fraction;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.moves.Meanings;
import org.ztutor.engine.internal.mathematics.algebra.Factor;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** The working that takes a loop to the w-plane and onto its imaginary axis. */
public final class WPlane {
    public static final Expr.Symbol W = symbol("w");
    public static final Expr LABEL = apply("W", W);
    public static final Expr ON_AXIS = apply("W", product(Expr.Constant.J, CirclePoint.NU));

    private WPlane() {}

    static Answer answer(CircleResponse response) {
        return Answer.of("W", LABEL, multipliedOut(response));
    }

    private static Expr multipliedOut(CircleResponse response) {
        return response.handy(response.inW().top(), response.inW().bottom()).toExpr(W);
    }

    public static Step transform(CircleResponse response) {
        Poly above = Poly.of(Scalar.of(-1), response.scale());
        Poly map = Poly.of(Rational.ONE, response.scale());
        int order = response.inZ().denominator().degree();
        RationalFunction expanded = RationalFunction.of(
                response.inZ().top().compose(map, above, order),
                response.inZ().bottom().compose(map, above, order));
        return transform(response, List.of(expanded.toExpr(W), multipliedOut(response)));
    }

    /** The same, going on from the cleared factors through other ways of writing W. */
    public static Step transform(CircleResponse response, List<Expr> forms) {
        boolean timed = response.isTimed();
        Expr below = minus(response.scale().toExpr(), W);
        Expr map = over(sum(response.scale().toExpr(), W), below);
        Expr half = over(product(W, PERIOD), integer(2));
        Line definition = timed ? Line.condition(Z).eq(over(sum(ONE, half), minus(ONE, half))) : Line.condition(Z);
        Step.Builder step = LoopRules.W_TRANSFORM
                .step()
                .fact("timed", timed)
                .fact("below", below)
                .show(takingTheCircle(response).asserting(definition.eq(map)));
        RationalFunction loop = response.inZ();
        for (Factor factor : Stream.concat(loop.numerator().factors().stream(), loop.denominator().factors().stream())
                .toList()) {
            if (!factor.base().equals(Poly.X)) {
                Expr written = factor.base().toExpr(Z);
                Expr put = Trees.substitute(written, "z", map);
                step.show(Line.equal(
                        named(written, put),
                        put,
                        over(
                                cleared(factor.base(), response.scale()),
                                power(below, factor.base().degree()))));
            }
        }
        Expr above = term(
                cleared(loop.numerator(), response.scale()),
                power(below, loop.denominator().degree() - loop.numerator().degree()));
        Expr label = named(LABEL, Trees.substitute(loop.toExpr(Z), "z", map));
        Expr raw = fraction(above, cleared(loop.denominator(), response.scale()));
        Line line = Line.equal(label, raw);
        for (Expr form : forms) {
            line = line.eq(form);
        }
        return step.show(line).result(Answer.of("W", LABEL, line.last())).build();
    }

    /** The map must take z = e^(jθ) to w = jν. */
    private static Meanings takingTheCircle(CircleResponse response) {
        Expr scale = response.scale().toExpr();
        return Meanings.NONE
                .name(Z, LoopMeanings.onCircle(CirclePoint.THETA))
                .name(PERIOD, over(integer(2), scale))
                .name(W, product(Expr.Constant.J, scale, call(Expr.Function.TAN, over(CirclePoint.THETA, integer(2)))));
    }

    private static Expr cleared(Poly factor, Scalar scale) {
        return factor.compose(Poly.of(Rational.ONE, scale), Poly.of(Scalar.of(-1), scale), factor.degree())
                .toExpr(W);
    }

    private static Expr cleared(Factored product, Scalar scale) {
        List<Expr> numbers = new ArrayList<>(List.of(product.gain().toExpr()));
        List<Expr> brackets = new ArrayList<>();
        for (Factor factor : product.factors()) {
            Expr base = cleared(factor.base(), scale);
            (Trees.mentions(base, "w") ? brackets : numbers).add(power(base, factor.power()));
        }
        numbers.addAll(brackets);
        return term(numbers);
    }

    public static Step split(CircleResponse response) {
        Expr value = Trees.substitute(response.inW().toExpr(W), "w", product(Expr.Constant.J, CirclePoint.NU));
        Expr put = fraction(response.top().toExpr(), response.bottom().toExpr());
        Line line = Line.equal(named(ON_AXIS, value), put);
        boolean complexBelow = !response.bottom().odd().isZero();
        if (complexBelow) {
            CircleResponse.OnAxis below = response.bottom();
            Expr conjugate = new CircleResponse.OnAxis(below.even(), below.odd().negate()).toExpr();
            line = line.eq(over(term(response.top().toExpr(), conjugate), below.squares()))
                    .eq(over(
                            response.top().timesConjugateOf(response.bottom()).toExpr(),
                            inNu(response.bottom().sizeSquared())));
        }
        Poly common = CircleResponse.inNu(
                complexBelow
                        ? response.bottom().sizeSquared()
                        : response.bottom().even());
        RationalFunction height = inNu(response.imaginary()).shift(1);
        List<Line> parts = List.of(
                part(call(Expr.Function.RE, named(ON_AXIS, put)), inNu(response.real()), common),
                part(
                        call(Expr.Function.IM, named(ON_AXIS, put)),
                        RationalFunction.of(height.top(), height.bottom()),
                        common));
        return LoopRules.REAL_AND_IMAGINARY_PARTS
                .step()
                .fact("conjugate", complexBelow)
                .fact("cancels", parts.stream().anyMatch(part -> part.links().size() > 1))
                .show(line)
                .show(new Block.Row(parts))
                .build();
    }

    /** A part in lowest terms, after the factor that it shares with the denominator of the whole. */
    private static Line part(Expr label, RationalFunction reduced, Poly common) {
        if (reduced.isZero()) {
            return Line.equal(label, ZERO);
        }
        Line line = Line.of(label);
        Poly shared = common.over(reduced.bottom());
        if (shared.degree() > 0 || !shared.lead().abs().isOne()) {
            line = line.eq(fraction(times(shared, reduced.top()), times(shared, reduced.bottom())));
        }
        return line.eq(reduced.toExpr(CirclePoint.NU));
    }

    /** The factor stands apart only before a bracket. */
    private static Expr times(Poly factor, Poly rest) {
        Expr written = rest.toExpr(CirclePoint.NU);
        return written instanceof Expr.Sum
                ? term(factor.toExpr(CirclePoint.NU), written)
                : factor.times(rest).toExpr(CirclePoint.NU);
    }

    static Expr inNu(Poly inSquare) {
        return CircleResponse.inNu(inSquare).toExpr(CirclePoint.NU);
    }

    static RationalFunction inNu(RationalFunction inSquare) {
        return RationalFunction.of(CircleResponse.inNu(inSquare.top()), CircleResponse.inNu(inSquare.bottom()));
    }

    /** The label W(jν) with the point's value of ν. */
    public static Expr labelAt(CirclePoint point) {
        return apply("W", term(Expr.Constant.J, point.nu().approximate().toExpr()));
    }
}
