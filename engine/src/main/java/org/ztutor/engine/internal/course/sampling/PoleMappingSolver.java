package org.ztutor.engine.internal.course.sampling;

import static org.ztutor.engine.expr.Exprs.abs;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.fraction;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;
import static org.ztutor.engine.internal.derivation.moves.Letters.S;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.contract.AskRules;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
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
    private static final Expr.Symbol RADIUS = symbol("r");
    private static final Expr.Symbol ANGLE = symbol("theta");

    private final Givens givens;
    private final GivenPole pole;
    private final Scalar period;
    private final boolean lettered;
    private final List<Step> steps;
    private final List<Answer> answers = new ArrayList<>();

    private PoleMappingSolver(Givens givens) {
        this.givens = givens;
        givens.preferDecimals();
        pole = GivenPole.read(givens);
        period = pole.value().isConstant() && !givens.isPeriodALetter()
                ? Sampling.numericPeriod(givens)
                : Sampling.periodOrSymbol(givens);
        lettered = !pole.value().isConstant() || !period.isConstant();
        givens.statement().facts().fact("lettered", lettered);
        steps = new ArrayList<>(pole.steps());
    }

    static Derivation solve(Givens givens) {
        return new PoleMappingSolver(givens).derive();
    }

    private Derivation derive() {
        boolean back = pole.from().equals("z");
        Scalar s = back ? givens.reading("z", () -> logarithm(pole.value())) : pole.value();
        Expr z = back ? pole.value().toExpr() : lettered ? inLetters(s) : exponential(s);
        answers.add(new Answer(
                "s",
                S,
                new Value.Formula(GivenPole.written(s)),
                back || (pole.from().equals("zeta") && pole.line().equals("point"))));
        answers.add(new Answer("z", Z, new Value.Formula(z), !back));
        answers.addAll(pole.damping());
        if (pole.damping().isEmpty()) {
            damping(s, !lettered || givens.asked().namesAny("zeta", "wn"));
        }
        polar(s, !back && lettered);
        if (!pole.line().equals("point")) {
            steps.add(image(s));
        } else if (!lettered) {
            Scalar image = back ? pole.value() : Functions.exp(s.times(period)).approximate();
            Poles poles = Poles.of(Factored.of(
                    image.isReal()
                            ? Poly.withRoot(image)
                            : Poly.of(Rational.ONE, image.re().times(-2), image.absSquared())));
            steps.add(SamplingRules.CHECK_SAME_SIDE
                    .step()
                    .fact("side", s.re().signum())
                    .show(poles.sizes())
                    .show(poles.map().stream().toList())
                    .build());
        }
        return new Derivation(steps, answers);
    }

    /** z = e^(sT), and the same with the values put in. */
    private Line mapping(Scalar s, Expr z) {
        Line line = Line.equal(
                named(Z, z), Exprs.exp(product(named(S, GivenPole.written(s)), named(PERIOD, period.toExpr()))));
        return s.isZero() ? line : line.eq(Exprs.exp(term(GivenPole.written(s), period.toExpr())));
    }

    private Expr exponential(Scalar s) {
        Scalar exponent = s.times(period);
        Expr z = Functions.exp(exponent).approximate().toExpr();
        Expr turn = WrittenValues.euler(exponent.im().toExpr());
        Line line = mapping(s, z).eq(s.isReal() ? Exprs.exp(exponent.toExpr()) : term(growth(exponent.re()), turn));
        steps.add(SamplingRules.MAP_TO_Z
                .step()
                .fact("aliased", exponent.im().abs().compare(Scalar.pi()) > 0)
                .show(line.eq(z))
                .result(Answer.of("z", Z, z))
                .build());
        return z;
    }

    private static Expr growth(Scalar exponent) {
        return exponent.isZero() ? Exprs.ONE : Exprs.exp(exponent.toExpr());
    }

    private Expr inLetters(Scalar s) {
        Scalar exponent = s.times(period);
        Expr z = term(
                growth(exponent.re()),
                s.isReal()
                        ? Exprs.ONE
                        : Exprs.exp(term(Expr.Constant.J, exponent.im().toExpr())));
        steps.add(SamplingRules.MAP_IN_LETTERS
                .step()
                .show(mapping(s, z).eq(z))
                .result(Answer.of("z", Z, z))
                .build());
        return z;
    }

    /** The magnitude and the angle of z, which a problem in letters asks for. */
    private void polar(Scalar s, boolean usual) {
        Scalar exponent = s.times(period);
        Expr growth = growth(exponent.re());
        Expr z = Exprs.exp(exponent.toExpr());
        Expr size = exponent.re().isConstant()
                ? Functions.exp(exponent.re()).approximate().toExpr()
                : growth;
        Expr turn = Lettered.measured(exponent.im(), "rad");
        List<Answer> both = List.of(Answer.of("radius", RADIUS, size), Answer.of("angle", ANGLE, turn));
        both.forEach(answer -> answers.add(usual ? answer : answer.aside()));
        if (usual || (!pole.from().equals("z") && givens.asked().namesAny("radius", "angle"))) {
            Expr height = product(call(Expr.Function.IM, named(S, s.toExpr())), named(PERIOD, period.toExpr()));
            steps.add(SamplingRules.RADIUS_AND_ANGLE
                    .step()
                    .show(new Block.Row(List.of(
                            Line.equal(Witness.of(RADIUS, abs(z)), growth, size),
                            Line.equal(Witness.of(ANGLE, height), turn))))
                    .result(both.get(0))
                    .result(both.get(1))
                    .build());
        }
    }

    private Step image(Scalar s) {
        Step.Builder step = SamplingRules.IMAGE_OF_THE_LINE.step().fact("line", pole.line());
        if (pole.line().equals("zeta") || pole.line().equals("grid")) {
            Expr angle = named(ANGLE, s.im().times(period).toExpr());
            Expr zeta = Shapes.exprs(pole.damping().get(0).value()).get(0);
            Expr damping = named(GivenPole.ZETA, zeta);
            Line spiral = Line.equal(
                    Witness.of(RADIUS, growth(s.re().times(period))),
                    Exprs.exp(negate(over(product(damping, angle), Exprs.sqrt(minus(Exprs.ONE, power(damping, 2)))))));
            step.show(
                    pole.line().equals("grid") || s.re().isZero()
                            ? spiral
                            : spiral.eq(Exprs.exp(term(s.re().over(s.im()).toExpr(), angle))));
        }
        return step.show(MappedLines.of(pole, period)).build();
    }

    private Scalar logarithm(Scalar z) {
        Scalar s = Functions.ln(z).over(period).approximate();
        boolean real = s.isReal();
        Scalar turn = Trigonometry.angle(z);
        Expr radius = real
                ? named(Z, z.toExpr())
                : named(RADIUS, z.abs().approximate().toExpr());
        Expr angle = named(ANGLE, turn.toExpr());
        Expr size = call(Expr.Function.LN, radius);
        Expr formula = over(real ? size : sum(size, product(Expr.Constant.J, angle)), named(PERIOD, period.toExpr()));
        if (!real && GivenPole.inPolarLetters(z).isEmpty()) {
            Line length = Line.equal(radius, abs(z.toExpr()));
            length = z.isReal() || !z.isConstant() || z.re().isZero() ? length : length.eq(WrittenValues.hypotenuse(z));
            steps.add(SamplingRules.POLAR_FORM
                    .step()
                    .show(new Block.Row(List.of(
                            length.eq(z.abs().approximate().toExpr()),
                            Line.equal(angle, call(Expr.Function.ARG, z.toExpr()), Lettered.measured(turn, "rad")))))
                    .build());
        }
        Expr value = GivenPole.written(s);
        steps.add(SamplingRules.MAP_TO_S
                .step()
                .fact("real", real)
                .show(Line.equal(named(S, value), formula, Trees.unnamed(formula), value))
                .result(Answer.of("s", S, value))
                .build());
        return s;
    }

    private void damping(Scalar s, boolean shown) {
        Expr written = GivenPole.written(s);
        Expr legs = s.isReal() || s.re().isZero()
                ? abs(written)
                : Exprs.sqrt(sum(power(Trees.unsigned(s.re().toExpr()), 2), power(Trees.unsigned(s.im().toExpr()), 2)));
        // Unlike the other letters, σ may be negative.
        boolean plain = s.isConstant()
                || (s.isReal() && s.knownSign().isPresent() && !s.symbols().contains("sigma"));
        Expr natural = plain ? s.abs().approximate().toExpr() : legs;
        Expr measured = s.isConstant() ? new Expr.Measure(natural, "rad/s") : natural;
        Expr label = named(GivenPole.NATURAL, natural);
        Answer frequency = Answer.of("wn", GivenPole.NATURAL, measured);
        Step.Builder step = (givens.asked().wants("zeta")
                        ? SamplingRules.DAMPING_FROM_POLE.step().fact("origin", s.isZero())
                        : AskRules.NATURAL_FREQUENCY.step())
                .result(frequency)
                .show(Line.equal(label, abs(named(S, written)), legs, measured));
        Answer damping = Answer.of("zeta", GivenPole.ZETA, Value.NONE);
        if (!s.isZero()) {
            Expr quotient = fraction(s.re().negate().toExpr(), natural);
            Expr zeta = plain ? Evaluate.exactly(quotient).toExpr() : quotient;
            damping = Answer.of("zeta", GivenPole.ZETA, zeta);
            step.show(Line.equal(
                            named(GivenPole.ZETA, zeta),
                            negate(over(call(Expr.Function.RE, named(S, written)), label)),
                            quotient,
                            zeta))
                    .result(damping);
        }
        Stream.of(damping, frequency).forEach(answer -> answers.add(shown ? answer : answer.aside()));
        if (shown) {
            steps.add(step.build());
        }
    }
}
