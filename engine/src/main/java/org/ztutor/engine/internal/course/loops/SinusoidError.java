package org.ztutor.engine.internal.course.loops;

import static org.ztutor.engine.expr.Exprs.abs;
import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.fraction;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sqrt;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.course.sampling.Frequency;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.NumberReader;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.algebra.Surd;
import org.ztutor.engine.internal.mathematics.algebra.Trigonometry;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** The amplitude of the error that a sinusoidal reference leaves. */
final class SinusoidError {
    static final String CAPTION = "sinusoid-error-samples";
    private static final Expr LABEL = new Expr.Subscript(symbol("A"), symbol("e"));

    private final RationalFunction open;
    private final Scalar amplitude;
    private final Scalar frequency;
    private final Scalar period;
    private final Scalar point;

    /** Reads the sinusoid, and shows it in the statement. The loop is in lowest terms. */
    SinusoidError(Givens givens, RationalFunction open, Scalar period) {
        this.open = open;
        this.period = period;
        frequency = Frequency.read(givens);
        amplitude = givens.has("amplitude") ? new NumberReader(givens).number("amplitude") : Rational.ONE;
        givens.statement().show(Line.condition(symbol("A_r")).eq(amplitude.toExpr()), "amplitude");
        point = Functions.exp(frequency.times(period).times(Surd.J)).approximate();
        if (!point.isExact()) {
            givens.preferDecimals();
        }
    }

    private boolean hasModel() {
        return open.denominator().at(point).isZero();
    }

    private static Expr size(Scalar value) {
        return value.isConstant()
                ? value.abs().approximate().toExpr()
                : value.isReal() ? abs(value.toExpr()) : byParts(value);
    }

    private static Expr byParts(Scalar value) {
        return value.isReal()
                ? abs(value.toExpr())
                : sqrt(sum(Stream.of(value.re(), value.im())
                        .filter(part -> !part.isZero())
                        .map(part -> power(Trees.unsigned(part.toExpr()), 2))
                        .toList()));
    }

    private Expr value() {
        if (hasModel()) {
            return Exprs.ZERO;
        }
        Scalar difference = open.at(point).plus(Rational.ONE);
        return difference.isConstant()
                ? amplitude.over(difference.abs()).approximate().toExpr()
                : over(amplitude.toExpr(), size(difference));
    }

    Answer answer(boolean settles) {
        return Answer.of("sinusoid", LABEL, settles ? new Value.Formula(value()) : Value.NONE);
    }

    /** @param closed the closed loop's poles, unless they depend on a letter */
    List<Step> steps(Optional<Poles> closed) {
        boolean settles = closed.map(Poles::areInside).orElse(true);
        Poly model = point.isReal()
                ? Poly.withRoot(point)
                : Poly.of(Rational.ONE, point.re().times(-2), Rational.ONE);
        Step.Builder step = LoopRules.SINUSOID_ERROR
                .step()
                .fact("settles", settles)
                .fact("model", hasModel())
                .fact("factor", model.toExpr(Z))
                .result(answer(settles));
        if (!settles) {
            return List.of(step.show(Answers.lines(answer(false))).build());
        }
        Expr z = named("z_0", point.toExpr());
        Expr loop = Witness.of(apply("L", z), LoopMeanings.at(open, point.toExpr()));
        if (hasModel()) {
            step.show(Line.equal(
                            new Expr.At(open.denominator().toExpr(Z), Z, z),
                            WrittenValues.putting(open.denominator().toExpr(Z), Z, point),
                            Exprs.ZERO))
                    .show(Line.equal(named(LABEL, Exprs.ZERO), Exprs.ZERO).box());
        } else {
            Scalar difference = open.at(point).plus(Rational.ONE);
            step.show(Line.equal(
                            loop,
                            WrittenValues.putting(open.toExpr(Z), Z, point),
                            fraction(
                                    open.numerator().at(point).toExpr(),
                                    open.denominator().at(point).toExpr()),
                            open.at(point).toExpr()))
                    .show(Line.equal(
                                    named(LABEL, value()),
                                    over(named("A_r", amplitude.toExpr()), abs(sum(Exprs.ONE, loop))),
                                    over(amplitude.toExpr(), byParts(difference)),
                                    value())
                            .box());
        }
        return List.of(poles(z), step.build());
    }

    private Step poles(Expr z) {
        Scalar angle = frequency.times(period);
        Expr turn = WrittenValues.euler(angle.toExpr());
        return LoopRules.SINUSOID_POLES
                .step()
                .fact("aliased", angle.compare(Scalar.pi()) > 0)
                .show(Line.equal(
                        z,
                        LoopMeanings.onCircle(
                                product(named("omega", frequency.toExpr()), named(PERIOD, period.toExpr()))),
                        turn,
                        point.toExpr()))
                .result(Answer.of("z", z, point.toExpr()))
                .build();
    }

    /** From the error's own transfer function, and by running the loop on a cosine, which no frequency makes vanish. */
    Step check(Optional<Poles> closed) {
        RationalFunction sensitivity = open.sensitivity();
        Step.Builder step = LoopRules.CHECK_SINUSOID_ERROR
                .step()
                .fact("amplitude", value())
                .show(Line.equal(
                        Witness.of(over(apply("E", Z), apply("R", Z)), over(Exprs.ONE, sum(Exprs.ONE, open.toExpr(Z)))),
                        sensitivity.toExpr(Z)));
        if (!hasModel()) {
            step.show(Line.equal(
                    term(
                            amplitude.toExpr(),
                            over(
                                    abs(open.denominator().at(point).toExpr()),
                                    abs(sensitivity.denominator().at(point).toExpr()))),
                    value()));
        }
        Poly shifted = Poly.withRoot(point.re());
        RationalFunction cosine = RationalFunction.of(
                shifted.shift(1).times(amplitude.approximate()),
                shifted.pow(2).plus(Poly.of(point.im().pow(2))));
        closed.flatMap(poles -> ErrorPlot.ofSinusoid(
                        sensitivity.times(cosine),
                        Evaluate.exactly(value()).toDouble(),
                        Math.abs(Trigonometry.angle(point).toDouble()),
                        poles))
                .ifPresent(step::show);
        return step.build();
    }
}
