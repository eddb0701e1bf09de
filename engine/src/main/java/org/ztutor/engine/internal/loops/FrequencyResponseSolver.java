package org.ztutor.engine.internal.loops;

import static org.ztutor.engine.expr.Exprs.ZERO;
import static org.ztutor.engine.expr.Exprs.abs;
import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.exp;
import static org.ztutor.engine.expr.Exprs.fraction;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.shifted;
import static org.ztutor.engine.expr.Exprs.sqrt;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.working.Letters.PERIOD;
import static org.ztutor.engine.internal.working.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.ztutor.engine.Given;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.algebra.Functions;
import org.ztutor.engine.internal.algebra.Poly;
import org.ztutor.engine.internal.algebra.Rational;
import org.ztutor.engine.internal.algebra.RationalFunction;
import org.ztutor.engine.internal.algebra.Scalar;
import org.ztutor.engine.internal.algebra.Surd;
import org.ztutor.engine.internal.algebra.Trigonometry;
import org.ztutor.engine.internal.evaluate.Evaluate;
import org.ztutor.engine.internal.fractions.Prepared;
import org.ztutor.engine.internal.sampled.Frequency;
import org.ztutor.engine.internal.signal.Sampling;
import org.ztutor.engine.internal.solve.Derivation;
import org.ztutor.engine.internal.solve.Givens;
import org.ztutor.engine.internal.solve.KindSpec;
import org.ztutor.engine.internal.solve.Unit;
import org.ztutor.engine.internal.stability.Poles;
import org.ztutor.engine.internal.system.SystemModel;
import org.ztutor.engine.internal.working.Tidy;
import org.ztutor.engine.internal.working.Worked;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** The kind {@code frequency-response}. */
public final class FrequencyResponseSolver {
    public static final KindSpec KIND = KindSpec.of(
                    "frequency-response", LoopFacts.TOPIC, givens -> new FrequencyResponseSolver(givens).solve())
            .takes(SystemModel.KEYS)
            .takes("frequency", "amplitude")
            .choice("wave", "sin", "cos")
            .alias("frequency", "w", "omega")
            .alias("sin", "sine")
            .alias("cos", "cosine")
            .example("G", "0.5/(z-0.5)")
            .example("T", "0.1")
            .example("frequency", "5");

    private final List<Step> steps = new ArrayList<>();
    private final SystemModel system;
    private final Expr name;
    private final Expr response;
    private final RationalFunction function;
    private final Scalar period;
    private final Scalar frequency;
    private final Scalar amplitude;
    private final Expr.Function wave;
    private final Scalar angle;
    private final Scalar point;

    private FrequencyResponseSolver(Givens givens) {
        system = SystemModel.read(givens);
        name = system.label() instanceof Expr.Apply label ? label.name() : symbol("G");
        response = new Expr.Apply(name, exp(product(Expr.Constant.J, symbol("omega"), PERIOD)));
        Worked<RationalFunction> transfer = system.causalTransfer(givens);
        period = Sampling.numericPeriod(givens);
        frequency = Frequency.read(givens);
        amplitude = givens.has("amplitude") ? givens.positive("amplitude", Unit.NONE) : Rational.ONE;
        wave = givens.choice("wave").equals("cos") || (frequency.isZero() && !givens.has("wave"))
                ? Expr.Function.COS
                : Expr.Function.SIN;
        givens.note("wave", Given.of(wave == Expr.Function.COS ? "cos" : "sin"));
        RationalFunction whole = transfer.value()
                .map(c -> givens.period().map(t -> c.substitute("T", t)).orElse(c));
        if (!whole.symbols().isEmpty()) {
            throw givens.refusal(
                    system.key(),
                    "the system holds " + String.join(" and ", whole.symbols()) + "; give a number in its place");
        } else if (whole.isZero()) {
            throw givens.refusal(
                    system.key(), "the transfer function is zero, so there is no response; check the numerator");
        }
        RationalFunction numeric = LoopFacts.inNumbers(givens, whole);
        steps.addAll(system.summary(transfer));
        Prepared.cancellation(system.label(), numeric, Z).ifPresent(steps::add);
        function = numeric.lowestTerms();
        angle = frequency.times(period);
        point = Tidy.decimal(Functions.exp(angle.times(Surd.J)));
        if (!point.isExact()) {
            givens.preferDecimals();
        }
        Expr input = term(amplitude.toExpr(), call(wave, product(symbol("omega"), system.index(), PERIOD)));
        givens.statement()
                .show(Line.condition(apply(system.input(), system.index())).eq(input), "amplitude", "wave");
    }

    private Derivation solve() {
        Poles poles = Poles.of(function.denominator());
        if (!poles.roots().isEmpty()) {
            steps.add(Step.of("does-it-settle")
                    .fact("settles", poles.areInside())
                    .substeps(poles.steps())
                    .show(poles.sizes())
                    .build());
        }
        steps.add(pointOnTheCircle());
        Scalar above = Tidy.value(function.numerator().at(point));
        Scalar below = Tidy.value(function.denominator().at(point));
        Expr output = new Expr.Apply(new Expr.Subscript(symbol(system.output()), word("steady")), system.index());
        Step.Builder evaluate = Step.of("evaluate-on-the-circle")
                .fact("at", below.isZero() ? "pole" : above.isZero() ? "zero" : "regular")
                .fact("settles", poles.areInside());
        Expr put = Tidy.putting(function.toExpr(Z), Z, Tidy.value(point));
        if (below.isZero() || above.isZero()) {
            steps.add(evaluate.show(
                            below.isZero()
                                    ? Line.equal(
                                            Tidy.putting(function.denominator().toExpr(Z), Z, point), ZERO)
                                    : Line.equal(response, put, ZERO))
                    .build());
            return answered(
                    below.isZero() ? Expr.Constant.INFINITY : ZERO,
                    Value.NONE,
                    output,
                    poles.areInside() ? new Value.Sequence(ZERO, system.index()) : Value.NONE);
        }
        steps.add(evaluate.show(Line.equal(response, put, fraction(above.toExpr(), below.toExpr())))
                .build());
        Scalar value = function.at(point);
        Scalar magnitude = Tidy.value(value.abs());
        Scalar phase = Trigonometry.angle(value);
        steps.add(magnitudeStep(above, below, magnitude));
        steps.add(phaseStep(above, below, phase));
        Expr steady = sinusoid(Tidy.decimal(amplitude.times(magnitude)), phase);
        Step.Builder step = Step.of("steady-sinusoid")
                .fact("settles", poles.areInside())
                .fact("verdict", poles.verdict().word())
                .fact("mirrored", !folded().sameAs(angle))
                .fact("reflected", point.im().signum() < 0)
                .fact("frequency", Frequency.perSecond(folded().over(period).approximate()));
        if (poles.areInside()) {
            Expr formula = term(
                    amplitude.toExpr(),
                    abs(name),
                    call(wave, sum(product(symbol("omega"), system.index(), PERIOD), call(Expr.Function.ARG, name))));
            if (!phase.isZero()) {
                step.show(Line.condition(call(Expr.Function.ARG, name))
                        .eq(Frequency.inDegrees(phase))
                        .eq(new Expr.Measure(phase.toExpr(), "rad")));
            }
            step.show(Line.condition(output).eq(formula).eq(steady).box());
        }
        steps.add(step.show(new Block.Picture("frequency-curves", ResponsePlot.of(name, function, period, folded())))
                .build());
        steps.add(check(magnitude, phase));
        return answered(
                magnitude.toExpr(),
                new Value.Formula(Frequency.inDegrees(phase)),
                output,
                poles.areInside() ? new Value.Sequence(steady, system.index()) : Value.NONE);
    }

    private Derivation answered(Expr magnitude, Value phase, Expr output, Value steady) {
        return new Derivation(
                steps,
                List.of(
                        Answer.of("magnitude", abs(response), magnitude),
                        Answer.of("phase", phaseLabel(), phase),
                        Answer.of("y", output, steady)));
    }

    private Expr phaseLabel() {
        return new Expr.Apply(
                call(Expr.Function.ARG, name), Trees.children(response).get(0));
    }

    /** The angle from 0 to π whose samples cannot be told from this one's. */
    private Scalar folded() {
        Scalar turn = Scalar.pi().times(2);
        return angle.minus(turn.times(Functions.floor(angle.over(turn).plus(Rational.HALF))))
                .abs();
    }

    private Step pointOnTheCircle() {
        Expr theta = named(CirclePoint.THETA, angle.toExpr());
        Expr formula = product(named("omega", frequency.toExpr()), named(PERIOD, period.toExpr()));
        Expr euler = sum(call(Expr.Function.COS, theta), product(Expr.Constant.J, call(Expr.Function.SIN, theta)));
        Expr z = Tidy.value(point).toExpr();
        return Step.of("point-on-the-circle")
                .fact("function", system.label())
                .fact("aliased", angle.compare(Scalar.pi()) > 0)
                .fact("alias", Frequency.perSecond(folded().over(period).approximate()))
                .show(Line.equal(theta, formula, Trees.unnamed(formula), new Expr.Measure(angle.toExpr(), "rad")))
                .show(Line.equal(named(Z, z), exp(product(Expr.Constant.J, theta)), euler, z))
                .result(Answer.of("z", Z, z))
                .build();
    }

    private static Expr length(Scalar value) {
        return value.isReal() || value.re().isZero()
                ? value.abs().toExpr()
                : sqrt(sum(
                        power(value.re().abs().toExpr(), 2),
                        power(value.im().abs().toExpr(), 2)));
    }

    private Step magnitudeStep(Scalar above, Scalar below, Scalar magnitude) {
        Line line = Line.equal(
                abs(response),
                fraction(length(above), length(below)),
                fraction(
                        Tidy.value(above.abs()).toExpr(),
                        Tidy.value(below.abs()).toExpr()));
        Expr decibels = new Expr.Measure(LoopFacts.decibels(magnitude).toExpr(), "dB");
        return Step.of("response-magnitude")
                .fact("decibels", decibels)
                .show(Tidy.endingIn(line, magnitude).box())
                .result(Answer.of("magnitude", abs(response), magnitude.toExpr()))
                .build();
    }

    private Step phaseStep(Scalar above, Scalar below, Scalar phase) {
        Scalar top = LoopFacts.angleInDegrees(above);
        Scalar bottom = LoopFacts.angleInDegrees(below);
        Scalar turn = Trigonometry.degrees(phase).minus(top.minus(bottom));
        Expr whole = turn.isZero() ? ZERO : LoopFacts.sumOfAngles(List.of(turn), List.of());
        Expr angles = minus(call(Expr.Function.ARG, above.toExpr()), call(Expr.Function.ARG, below.toExpr()));
        Expr values = LoopFacts.sumOfAngles(List.of(top), List.of(bottom));
        Expr label = phaseLabel();
        Line line = turn.isZero()
                ? Line.equal(label, angles, values)
                : Line.equal(label, sum(angles, whole), sum(values, whole));
        return Step.of("response-phase")
                .fact("wrapped", !turn.isZero())
                .show(line.eq(Frequency.inDegrees(phase)).box())
                .result(Answer.of("phase", label, Frequency.inDegrees(phase)))
                .build();
    }

    private Expr sinusoid(Scalar size, Scalar phase) {
        if (angle.isZero()) {
            return (wave == Expr.Function.SIN ? Rational.ZERO : phase.isZero() ? size : size.negate()).toExpr();
        }
        Expr turning = Tidy.phase(angle, system.index());
        return term(size.toExpr(), call(wave, phase.isZero() ? turning : sum(turning, phase.toExpr())));
    }

    /** The two sinusoids must satisfy the system's difference equation, which two samples in succession prove. */
    private Step check(Scalar magnitude, Scalar phase) {
        Step.Builder step = Step.of("check-sinusoid");
        Poly left = function.bottom();
        Poly right = function.top();
        step.show(Line.condition(weighted(left, shift -> apply(system.output(), shifted(system.index(), shift))))
                .eq(weighted(right, shift -> apply(system.input(), shifted(system.index(), shift)))));
        for (int start : List.of(0, 1)) {
            Expr outputs = weighted(left, shift -> sample(magnitude, phase, start + shift));
            Expr inputs = weighted(right, shift -> sample(Rational.ONE, Rational.ZERO, start + shift));
            step.show(Line.equal(outputs, Evaluate.exactly(inputs).toExpr(), inputs)
                    .noting(Line.condition(system.index()).eq(integer(start))));
        }
        return step.build();
    }

    private Expr sample(Scalar gain, Scalar phase, int index) {
        Scalar turn = point.approximate()
                .pow(index)
                .times(Functions.exp(phase.times(Surd.J)).approximate());
        return amplitude
                .times(gain)
                .times(wave == Expr.Function.SIN ? turn.im() : turn.re())
                .approximate()
                .toExpr();
    }

    private static Expr weighted(Poly weights, IntFunction<Expr> sample) {
        List<Expr> terms = new ArrayList<>();
        for (int shift = weights.degree(); shift >= 0; shift--) {
            if (!weights.coefficient(shift).isZero()) {
                terms.add(Tidy.times(weights.coefficient(shift), sample.apply(shift)));
            }
        }
        return sum(terms);
    }
}
