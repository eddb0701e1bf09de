package org.ztutor.engine.internal.course.design.performance;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.exp;
import static org.ztutor.engine.expr.Exprs.group;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sqrt;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;
import static org.ztutor.engine.internal.derivation.moves.Letters.S;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.course.sampling.Frequency;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.ListReader;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** Reads a target, and works from the overshoot and a time to the pole in z. */
final class TargetReader {
    private static final Scalar RISE = Scalar.of(9, 5);
    private final Givens givens;

    private final List<Step> steps = new ArrayList<>();

    TargetReader(Givens givens) {
        this.givens = givens;
    }

    List<Step> steps() {
        return List.copyOf(steps);
    }

    Target read(Scalar period) {
        if (isPole()) {
            Scalar pole = pole();
            if (Poles.side(pole) >= 0) {
                throw givens.refusal(
                        "pole",
                        "this pole is not inside the unit circle, so the loop would not be stable; if it is a value of s, convert it by z = e^(sT)");
            }
            givens.statement().facts().fact("target", "pole").fact("band", integer(2));
            return new Target(pole, Optional.empty(), List.of());
        } else if (!period.isConstant()) {
            throw givens.refusal("T", "a target needs a number for T, since the pole is z = e^(sT)");
        }
        Target.Pair pair = pair();
        requireBelowNyquist(pair.s(), pair.speed().key(), period);
        Scalar z = inZ(pair.s(), period);
        return new Target(z, Optional.of(pair), steps());
    }

    /** Whether the target is given as the pole itself. */
    boolean isPole() {
        if (!givens.has("pole") && !givens.has("zeta") && !givens.has("overshoot")) {
            throw new InputException(
                    "the target needs pole, or one of zeta and overshoot with one of wn, peak-time and settling-time; for example overshoot: 10, settling-time: 2");
        }
        givens.preferDecimals();
        boolean pole = givens.oneOf("pole", "zeta", "overshoot").equals("pole");
        speeds().filter(speed -> pole).forEach(speed -> givens.oneOf("pole", speed));
        return pole;
    }

    private Stream<String> speeds() {
        return Stream.of(Target.Speed.values()).map(Target.Speed::key).filter(givens::has);
    }

    /** The target in s, which needs no period. */
    Target.Pair pair() {
        String from = givens.oneOf("zeta", "overshoot");
        if (speeds().findAny().isEmpty()) {
            throw givens.refusal(
                    from, from + " fixes the damping, but not the speed; add one of wn, peak-time and settling-time");
        }
        String key = givens.oneOf(speeds().toArray(String[]::new));
        Target.Speed speed = Stream.of(Target.Speed.values())
                .filter(one -> one.key().equals(key))
                .findFirst()
                .orElseThrow();
        Optional<Scalar> overshoot = from.equals("overshoot") ? Optional.of(overshoot()) : Optional.empty();
        Scalar zeta = overshoot.map(this::fromOvershoot).orElseGet(this::damping);
        Scalar band = speed == Target.Speed.SETTLING_TIME ? band(givens) : Scalar.of(2);
        Scalar limit = speed == Target.Speed.NATURAL_FREQUENCY ? Limit.atLeast(givens, key) : Limit.atMost(givens, key);
        Line stated = Line.condition(speed.label())
                .eq(
                        speed == Target.Speed.NATURAL_FREQUENCY
                                ? Frequency.perSecond(limit)
                                : Limit.inSeconds(limit.toExpr()));
        givens.statement()
                .show(
                        speed == Target.Speed.SETTLING_TIME
                                ? stated.noting(
                                        Line.condition(word("settling-band")).eq(Limit.inPercent(band.toExpr())))
                                : stated,
                        speed == Target.Speed.SETTLING_TIME ? new String[] {key, "band"} : new String[] {key});
        givens.statement()
                .facts()
                .fact("target", key)
                .fact("band", band.toExpr())
                .fact("percent", (int) band.toDouble())
                .fact("fromOvershoot", overshoot.isPresent());
        Scalar natural = speed == Target.Speed.NATURAL_FREQUENCY ? limit : naturalFrequency(zeta, speed, limit, band);
        return new Target.Pair(zeta, natural, inS(zeta, natural), overshoot, speed, limit, band);
    }

    /** The upper one of the pair, or the real pole. */
    Scalar pole() {
        List<Scalar> values = new ListReader(givens)
                .list("pole").stream().map(WrittenValues::decimal).toList();
        Scalar first = values.get(0);
        if (!first.isConstant()
                || values.size() > 2
                || (values.size() == 2 && !first.conjugate().sameAs(values.get(1)))) {
            throw givens.refusal("pole", "give one pole, or one conjugate pair, as numbers, such as 0.6 + 0.3j");
        }
        Scalar upper = first.im().signum() < 0 ? first.conjugate() : first;
        givens.statement().show(Line.condition(Z).eq(WrittenValues.pair(upper)), "pole");
        return upper;
    }

    Scalar damping() {
        Scalar zeta = Limit.atLeast(givens, "zeta");
        if (zeta.signum() <= 0 || zeta.compare(Rational.ONE) > 0) {
            throw givens.refusal("zeta", "zeta must be above 0 and at most 1; for a real pole, give pole");
        }
        givens.statement().show(Line.condition(Target.ZETA).eq(zeta.toExpr()), "zeta");
        return zeta;
    }

    /** In per cent. */
    static Scalar band(Givens givens) {
        Scalar band = givens.has("band") ? Limit.percent(givens, "band") : Scalar.of(2);
        if (band.compare(Rational.HALF) < 0 || band.compare(Scalar.of(50)) > 0) {
            throw givens.refusal("band", "band is in per cent, from 0.5 to 50; the usual ones are 2 and 5");
        }
        return band;
    }

    Scalar overshoot() {
        Scalar overshoot = Limit.percent(givens, "overshoot");
        if (overshoot.signum() < 0 || overshoot.compare(Scalar.of(100)) >= 0) {
            throw givens.refusal(
                    "overshoot",
                    "overshoot is in per cent, from 0 to below 100, which no damped pair of poles reaches");
        } else if (!overshoot.isZero()
                && overshoot.compare(Rational.ONE) < 0
                && !Limit.isInPercent(givens, "overshoot")) {
            givens.warn(PerformanceRules.WARN_OVERSHOOT_AS_PERCENT
                    .step()
                    .fact("overshoot", overshoot.toExpr())
                    .build());
        }
        givens.statement().show(Line.condition(Target.OVERSHOOT).eq(Limit.inPercent(overshoot.toExpr())), "overshoot");
        return overshoot;
    }

    Scalar fromOvershoot(Scalar percent) {
        Step.Builder step = PerformanceRules.DAMPING_FROM_OVERSHOOT.step().fact("critical", percent.isZero());
        Scalar zeta = Rational.ONE;
        if (percent.isZero()) {
            step.show(Line.equal(named(Target.ZETA, Exprs.ONE), Exprs.ONE));
        } else {
            Scalar share = percent.over(Scalar.of(100));
            Expr logarithm = call(Expr.Function.LN, named(Target.OVERSHOOT, share.toExpr()));
            Scalar size = Functions.ln(share).approximate().negate();
            Expr numbers = over(size.toExpr(), sqrt(sum(power(Expr.Constant.PI, 2), power(size.toExpr(), 2))));
            zeta = Evaluate.exactly(numbers).approximate();
            step.show(Line.equal(
                            logarithm, Trees.unnamed(logarithm), size.negate().toExpr()))
                    .show(Line.equal(
                            named(Target.ZETA, zeta.toExpr()),
                            over(negate(logarithm), sqrt(sum(power(Expr.Constant.PI, 2), power(group(logarithm), 2)))),
                            numbers,
                            zeta.toExpr()));
        }
        steps.add(step.result(Answer.of("zeta", Target.ZETA, zeta.toExpr())).build());
        return zeta;
    }

    private Scalar naturalFrequency(Scalar zeta, Target.Speed speed, Scalar limit, Scalar band) {
        Expr damping = named(Target.ZETA, zeta.toExpr());
        Expr time = named(speed.label(), limit.toExpr());
        if (speed == Target.Speed.PEAK_TIME && zeta.isOne()) {
            throw givens.refusal("peak-time", "a response without overshoot has no peak; give settling-time or wn");
        }
        Expr formula =
                switch (speed) {
                    case SETTLING_TIME -> over(timeConstants(band).toExpr(), product(damping, time));
                    case PEAK_TIME -> over(Expr.Constant.PI, product(time, sqrt(minus(Exprs.ONE, power(damping, 2)))));
                    default -> over(RISE.toExpr(), time);
                };
        Scalar natural = Evaluate.exactly(formula).approximate();
        steps.add(PerformanceRules.FREQUENCY_FROM_TIME
                .step()
                .fact("speed", speed.key())
                .fact("band", band.toExpr())
                .show(Line.equal(
                        named(Target.NATURAL, natural.toExpr()),
                        formula,
                        Trees.unnamed(formula),
                        Frequency.perSecond(natural)))
                .result(Answer.of("wn", Target.NATURAL, Frequency.perSecond(natural)))
                .build());
        return natural;
    }

    /** How many time constants the envelope takes to enter the band, as textbooks round it. */
    private Scalar timeConstants(Scalar band) {
        if (!band.isOne() && !band.sameAs(Scalar.of(2)) && !band.sameAs(Scalar.of(5))) {
            throw givens.refusal(
                    "band",
                    "the settling time of a target is for a band of 1, 2 or 5 per cent; give one of these, or wn");
        }
        return band.isOne() ? Scalar.of(23, 5) : Scalar.of(band.sameAs(Scalar.of(2)) ? 4 : 3);
    }

    private Scalar inS(Scalar zeta, Scalar natural) {
        Expr damping = named(Target.ZETA, zeta.toExpr());
        Expr frequency = named(Target.NATURAL, natural.toExpr());
        Expr formula = zeta.isOne()
                ? negate(frequency)
                : sum(
                        negate(product(damping, frequency)),
                        product(Expr.Constant.J, frequency, sqrt(minus(Exprs.ONE, power(damping, 2)))));
        Scalar s = Evaluate.exactly(formula).approximate();
        steps.add(PerformanceRules.TARGET_IN_S
                .step()
                .fact("critical", zeta.isOne())
                .show(Line.equal(named(S, s.toExpr()), formula, Trees.unnamed(formula), s.toExpr()))
                .result(Answer.of("s", S, s.toExpr()))
                .build());
        return s;
    }

    private void requireBelowNyquist(Scalar s, String key, Scalar period) {
        if (s.im().times(period).minus(Scalar.pi()).approximate().signum() >= 0) {
            throw givens.refusal(
                    key,
                    String.format(
                            Locale.ROOT,
                            "the target oscillates at %.4g rad/s, which is not below the Nyquist frequency of %.4g rad/s; ask for a slower response, or take T below about %.2g s",
                            s.im().toDouble(),
                            Math.PI / period.toDouble(),
                            Math.PI / 4 / s.im().toDouble()));
        } else if (s.re().times(period).toDouble() < -50) {
            throw givens.refusal(
                    key,
                    "the target dies away within a small part of one sample; ask for a slower response, or shorten T");
        }
    }

    private Scalar inZ(Scalar s, Scalar period) {
        Scalar exponent = s.times(period).approximate();
        Scalar z = Functions.exp(exponent).approximate();
        Line line = Line.equal(
                named(Z, z.toExpr()),
                exp(product(named(S, s.toExpr()), named(PERIOD, period.toExpr()))),
                exp(exponent.toExpr()));
        if (!s.isReal()) {
            Expr angle = exponent.im().toExpr();
            line = line.eq(product(Functions.exp(exponent.re()).approximate().toExpr(), WrittenValues.euler(angle)));
        }
        steps.add(PerformanceRules.TARGET_IN_Z
                .step()
                .fact("complex", !s.isReal())
                .show(line.eq(z.toExpr()))
                .result(Answer.of("z", Z, z.toExpr()))
                .build());
        return z;
    }
}
