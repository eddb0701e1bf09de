package org.ztutor.engine.internal.course.design.performance;

import static org.ztutor.engine.expr.Exprs.abs;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.fraction;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sqrt;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.course.loops.LoopMeanings;
import org.ztutor.engine.internal.course.sampling.Frequency;
import org.ztutor.engine.internal.derivation.moves.Meanings;
import org.ztutor.engine.internal.derivation.moves.RootFinding;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.algebra.Surd;
import org.ztutor.engine.internal.mathematics.algebra.Trigonometry;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** The lowest frequency at which the magnitude falls to 1/√2 of the DC gain, found from a polynomial in x = 1 - cos ωT. In the cosine itself, the coefficients would nearly cancel. */
record Bandwidth(Answer answer, Step step, Optional<Step> check) {
    private static final Expr.Symbol VERSINE = symbol("x");
    static final Expr.Symbol LABEL = symbol("omega_b");

    static Bandwidth of(Expr label, RationalFunction system, Scalar period) {
        RationalFunction monic = system.expanded();
        Scalar last = system.at(Rational.ONE);
        Scalar level = last.pow(2).times(Rational.HALF);
        Poly above = sizeSquared(monic.top());
        Poly below = sizeSquared(monic.bottom());
        Poly equation = below.times(level).minus(above);
        Poly solved = equation.monic();
        Expr onCircle = Witness.of(
                Trees.substitute(label, "z", LoopMeanings.onCircle(product(symbol("omega"), PERIOD))),
                LoopMeanings.at(system, LoopMeanings.onCircle(symbol("theta"))));
        Meanings cosine = Meanings.NONE.name(VERSINE, versine(symbol("theta")));
        Step.Builder step = PerformanceRules.FIND_BANDWIDTH
                .step()
                .fact("doubled", below.degree() > 1 || above.degree() > 1)
                .fact("several", equation.degree() > 1)
                .show(Stream.of(monic.top(), monic.bottom())
                        .flatMap(poly -> inCosines(poly).stream())
                        .toList())
                .show(cosine.asserting(
                        Line.equal(power(abs(onCircle), 2), fraction(above.toExpr(VERSINE), below.toExpr(VERSINE)))));
        Optional<Scalar> root = Optional.empty();
        if (equation.degree() > 0) {
            Expr cleared = minus(term(level.toExpr(), below.toExpr(VERSINE)), above.toExpr(VERSINE));
            RootFinding found = RootFinding.of(Factored.of(solved), VERSINE);
            root = found.roots().stream()
                    .map(each -> each.value().approximate())
                    .filter(x -> x.isReal() && x.signum() > 0 && x.compare(Scalar.of(2)) <= 0)
                    .min(Scalar::compare);
            Expr half = over(power(named(Measurements.FINAL, last.toExpr()), 2), integer(2));
            Line equated = Line.equal(cleared, LoopMeanings.leaving(Exprs.ZERO, equation.toExpr(VERSINE)));
            Expr only = solved.coefficient(0).negate().toExpr();
            step.show(root.map(x -> Line.equal(sizeAt(label, system, x), half))
                            .orElse(Line.of(half))
                            .eq(level.toExpr()))
                    .show(
                            solved.degree() == 1
                                    ? equated.implies(Witness.of(VERSINE, Witness.ifRoot(only, equation)))
                                            .eq(only)
                                    : equated.implies(solved.toExpr(VERSINE))
                                            .eq(LoopMeanings.leaving(
                                                    Exprs.ZERO,
                                                    over(
                                                            cleared,
                                                            equation.lead().toExpr()))))
                    .substeps(found.steps());
        }
        Optional<Scalar> frequency = root.map(
                x -> Trigonometry.acos(Rational.ONE.minus(x)).over(period).approximate());
        Answer answer = Answer.of(
                "bandwidth",
                root.isPresent() ? LABEL : word("bandwidth"),
                frequency
                        .<Value>map(value -> new Value.Formula(Frequency.perSecond(value)))
                        .orElse(Value.NONE));
        root.ifPresent(x -> {
            Expr formula = over(
                    call(Expr.Function.ACOS, minus(Exprs.ONE, named(VERSINE, x.toExpr()))),
                    named(PERIOD, period.toExpr()));
            step.show(Line.equal(
                    named(LABEL, frequency.orElseThrow().toExpr()),
                    formula,
                    Trees.unnamed(formula),
                    Frequency.perSecond(frequency.orElseThrow())));
        });
        return new Bandwidth(
                answer,
                step.fact("falls", root.isPresent()).result(answer).build(),
                frequency.map(value -> check(label, system, value.times(period))));
    }

    /** The squared magnitude at the bandwidth, where x has this value. */
    private static Expr sizeAt(Expr label, RationalFunction system, Scalar x) {
        return power(
                abs(Witness.of(
                        Trees.substitute(label, "z", LoopMeanings.onCircle(product(LABEL, PERIOD))),
                        LoopMeanings.at(
                                system,
                                LoopMeanings.onCircle(call(Expr.Function.ACOS, minus(Exprs.ONE, x.toExpr())))))),
                2);
    }

    private static Expr versine(Expr angle) {
        return minus(Exprs.ONE, call(Expr.Function.COS, angle));
    }

    private static Step check(Expr label, RationalFunction system, Scalar angle) {
        Scalar z = Functions.exp(angle.times(Surd.J)).approximate();
        Expr value = Witness.of(
                Trees.substitute(label, "z", LoopMeanings.onCircle(angle.toExpr())),
                LoopMeanings.at(system, z.toExpr()));
        return PerformanceRules.CHECK_BANDWIDTH
                .step()
                .show(Line.equal(
                        abs(value),
                        abs(system.at(z).toExpr()),
                        system.at(z).abs().approximate().toExpr(),
                        over(
                                named(
                                        system.at(Rational.ONE).signum() > 0
                                                ? Measurements.FINAL
                                                : abs(Measurements.FINAL),
                                        system.at(Rational.ONE).abs().toExpr()),
                                sqrt(new Expr.Literal(BigDecimal.valueOf(2))))))
                .build();
    }

    /** The working of {@link #sizeSquared}; none for a single power of z. */
    private static Optional<Line> inCosines(Poly whole) {
        Poly poly = whole.withoutOrigin();
        Expr angle = product(symbol("omega"), PERIOD);
        List<Expr> terms = new ArrayList<>();
        for (int m = 0; m <= poly.degree(); m++) {
            List<Expr> pairs = new ArrayList<>();
            for (int i = poly.degree(); i >= m; i--) {
                Scalar one = poly.coefficient(i);
                Scalar other = poly.coefficient(i - m);
                if (!one.times(other).isZero()) {
                    pairs.add(
                            m == 0 && !one.abs().isOne()
                                    ? power(one.abs().toExpr(), 2)
                                    : m == 0 ? Exprs.ONE : term(one.toExpr(), other.toExpr()));
                }
            }
            if (!pairs.isEmpty()) {
                terms.add(
                        m == 0
                                ? sum(pairs)
                                : term(integer(2), sum(pairs), call(Expr.Function.COS, term(integer(m), angle))));
            }
        }
        Meanings onCircle = Meanings.NONE.name(Z, LoopMeanings.onCircle(angle)).name(VERSINE, versine(angle));
        return poly.degree() < 1
                ? Optional.empty()
                : Optional.of(onCircle.asserting(Line.equal(
                        power(abs(whole.toExpr(Z)), 2),
                        sum(terms),
                        sizeSquared(poly).toExpr(VERSINE))));
    }

    /** |P(z)|² on the unit circle is a sum of cosines of multiples of ωT, each a Chebyshev polynomial in 1 - x. */
    private static Poly sizeSquared(Poly poly) {
        Poly correlation = poly.times(Poly.falling(poly.coefficients())).shift(-poly.degree());
        Poly sum = Poly.of(correlation.coefficient(0));
        Poly before = Poly.ONE;
        Poly cosine = Poly.X;
        for (int m = 1; m <= correlation.degree(); m++) {
            sum = sum.plus(cosine.times(correlation.coefficient(m).times(2)));
            Poly next = cosine.shift(1).times(Scalar.of(2)).minus(before);
            before = cosine;
            cosine = next;
        }
        return sum.compose(Poly.ONE.minus(Poly.X));
    }
}
