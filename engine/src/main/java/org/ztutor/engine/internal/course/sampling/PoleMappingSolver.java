package org.ztutor.engine.internal.course.sampling;

import static org.ztutor.engine.expr.Exprs.abs;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;
import static org.ztutor.engine.internal.derivation.moves.Letters.S;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.contract.AskRules;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.ListReader;
import org.ztutor.engine.internal.derivation.givens.NumberReader;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.algebra.Trigonometry;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.models.signals.Sampling;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Works the kind {@code pole-mapping}: between s, z, and damping ratio with natural frequency. */
final class PoleMappingSolver {
    private static final Expr.Symbol ZETA = Exprs.symbol("zeta");
    private static final Expr.Symbol NATURAL = Exprs.symbol("omega_n");

    private final Givens givens;
    private final List<Step> steps = new ArrayList<>();
    private final List<Answer> answers = new ArrayList<>();

    private PoleMappingSolver(Givens givens) {
        this.givens = givens;
    }

    static Derivation solve(Givens givens) {
        return new PoleMappingSolver(givens).derive();
    }

    private Derivation derive() {
        String from = givens.oneOf("s", "z", "zeta");
        givens.preferDecimals();
        givens.statement().facts().fact("from", from);
        Scalar given = from.equals("zeta") ? fromDamping() : pole(from);
        Scalar period = Sampling.numericPeriod(givens);
        Scalar s = from.equals("z") ? logarithm(given, period) : given;
        Scalar z = from.equals("z") ? given : exponential(s, period);
        answers.add(0, new Answer("s", S, new Value.Formula(s.toExpr()), !from.equals("s")));
        answers.add(1, new Answer("z", Z, new Value.Formula(z.toExpr()), !from.equals("z")));
        if (!from.equals("zeta")) {
            damping(s);
        }
        Poly both = z.isReal() ? Poly.withRoot(z) : Poly.of(Rational.ONE, z.re().times(-2), z.absSquared());
        Poles poles = Poles.of(Factored.of(both));

        steps.add(SamplingRules.CHECK_SAME_SIDE
                .step()
                .fact("side", s.re().signum())
                .show(poles.sizes())
                .show(poles.map().stream().toList())
                .build());
        return new Derivation(steps, answers);
    }

    private Scalar pole(String key) {
        List<Scalar> values = new ListReader(givens).list(key);
        boolean pair = values.size() == 2 && values.get(0).conjugate().sameAs(values.get(1));
        if ((values.size() > 1 && !pair) || !values.get(0).isConstant()) {
            throw givens.refusal(key, "give one pole, or one conjugate pair, as numbers");
        }
        Scalar pole = pair && values.get(0).im().signum() < 0 ? values.get(1) : values.get(0);
        if (key.equals("z") && pole.isZero()) {
            throw givens.refusal(key, "z = 0 is the image of no finite s: it is a mode that is gone after one sample");
        }
        givens.statement().facts().fact("pair", pair);
        givens.statement().show(Line.condition(symbol(key)).eq(pair ? WrittenValues.pair(pole) : pole.toExpr()), key);
        return pole;
    }

    private Scalar fromDamping() {
        Scalar zeta = new NumberReader(givens).number("zeta");
        Scalar natural = new NumberReader(givens).number("wn");
        givens.statement()
                .show(Line.condition(ZETA).eq(zeta.toExpr()), "zeta")
                .show(Line.condition(NATURAL).eq(Frequency.perSecond(natural)), "wn");
        Expr damping = named(ZETA, zeta.toExpr());
        Expr frequency = named(NATURAL, natural.toExpr());
        boolean oscillates = zeta.pow(2).compare(Rational.ONE) < 0;
        Expr offset = oscillates
                ? product(Expr.Constant.J, frequency, Exprs.sqrt(minus(Exprs.ONE, power(damping, 2))))
                : product(frequency, Exprs.sqrt(minus(power(damping, 2), Exprs.ONE)));
        Expr formula = sum(negate(product(damping, frequency)), offset);
        Scalar s = Evaluate.exactly(formula).approximate();
        steps.add(SamplingRules.POLE_FROM_DAMPING
                .step()
                .fact("oscillates", oscillates)
                .show(Line.equal(named(S, s.toExpr()), formula, Trees.unnamed(formula), s.toExpr()))
                .result(Answer.of("s", S, s.toExpr()))
                .build());
        answers.add(Answer.of("zeta", ZETA, zeta.toExpr()).aside());
        answers.add(Answer.of("wn", NATURAL, Frequency.perSecond(natural)).aside());
        return s;
    }

    private Scalar exponential(Scalar s, Scalar period) {
        Scalar exponent = s.times(period);
        Scalar z = Functions.exp(exponent).approximate();
        Line line = Line.equal(
                named(Z, z.toExpr()), Exprs.exp(product(named(S, s.toExpr()), named(PERIOD, period.toExpr()))));
        Expr turn = sum(
                call(Expr.Function.COS, exponent.im().toExpr()),
                product(Expr.Constant.J, call(Expr.Function.SIN, exponent.im().toExpr())));
        line = line.eq(
                s.isReal()
                        ? Exprs.exp(exponent.toExpr())
                        : product(Exprs.exp(exponent.re().toExpr()), turn));
        steps.add(SamplingRules.MAP_TO_Z
                .step()
                .fact("aliased", exponent.im().abs().compare(Scalar.pi()) > 0)
                .show(line.eq(z.toExpr()))
                .result(Answer.of("z", Z, z.toExpr()))
                .build());
        return z;
    }

    private Scalar logarithm(Scalar z, Scalar period) {
        Scalar s = Functions.ln(z).over(period).approximate();
        Expr radius = named("r", z.abs().approximate().toExpr());
        Expr angle = named("theta", Trigonometry.angle(z).toExpr());
        Expr formula = over(
                sum(call(Expr.Function.LN, radius), product(Expr.Constant.J, angle)), named(PERIOD, period.toExpr()));
        steps.add(SamplingRules.POLAR_FORM
                .step()
                .show(new Block.Row(List.of(
                        WrittenValues.endingIn(Line.equal(radius, abs(z.toExpr())), z.abs()),
                        Line.equal(
                                angle,
                                call(Expr.Function.ARG, z.toExpr()),
                                new Expr.Measure(Trigonometry.angle(z).toExpr(), "rad")))))
                .build());
        steps.add(SamplingRules.MAP_TO_S
                .step()
                .show(Line.equal(named(S, s.toExpr()), formula, Trees.unnamed(formula), s.toExpr()))
                .result(Answer.of("s", S, s.toExpr()))
                .build());
        return s;
    }

    private void damping(Scalar s) {
        Scalar natural = s.abs().approximate();
        Answer frequency = Answer.of("wn", NATURAL, Frequency.perSecond(natural));
        Step.Builder step = (givens.asked().wants("zeta")
                        ? SamplingRules.DAMPING_FROM_POLE.step().fact("origin", s.isZero())
                        : AskRules.NATURAL_FREQUENCY.step())
                .result(frequency)
                .show(Line.equal(
                        named(NATURAL, natural.toExpr()),
                        abs(named(S, s.toExpr())),
                        abs(s.toExpr()),
                        Frequency.perSecond(natural)));
        if (s.isZero()) {
            answers.add(Answer.of("zeta", ZETA, Value.NONE));
        } else {
            Scalar zeta = s.re().negate().over(natural);
            Expr formula = over(negate(call(Expr.Function.RE, named(S, s.toExpr()))), named(NATURAL, natural.toExpr()));
            answers.add(Answer.of("zeta", ZETA, zeta.toExpr()));
            step.show(Line.equal(
                            named(ZETA, zeta.toExpr()),
                            formula,
                            over(s.re().negate().toExpr(), natural.toExpr()),
                            zeta.toExpr()))
                    .result(answers.get(answers.size() - 1));
        }
        answers.add(frequency);
        steps.add(step.build());
    }
}
