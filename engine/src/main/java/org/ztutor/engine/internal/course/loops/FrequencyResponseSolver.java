package org.ztutor.engine.internal.course.loops;

import static org.ztutor.engine.expr.Exprs.ZERO;
import static org.ztutor.engine.expr.Exprs.abs;
import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.exp;
import static org.ztutor.engine.expr.Exprs.fraction;
import static org.ztutor.engine.expr.Exprs.group;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.Given;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.course.equations.WorkedSystem;
import org.ztutor.engine.internal.course.sampling.Frequency;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.fractions.PreparedFraction;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.NumberReader;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factor;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.algebra.Surd;
import org.ztutor.engine.internal.mathematics.algebra.Trigonometry;
import org.ztutor.engine.internal.models.signals.Sampling;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Works the kind {@code frequency-response}. */
final class FrequencyResponseSolver {
    private final List<Step> steps = new ArrayList<>();
    private final WorkedSystem system;
    private final Expr name;
    private final Expr response;
    private final RationalFunction function;
    private final Scalar period;
    private final Scalar frequency;
    private final SteadySinusoid sinusoid;
    private final Scalar angle;
    private final Scalar point;

    private FrequencyResponseSolver(Givens givens) {
        system = WorkedSystem.read(givens);
        name = system.label() instanceof Expr.Apply label ? label.name() : symbol("G");
        response = new Expr.Apply(name, exp(product(Expr.Constant.J, symbol("omega"), PERIOD)));
        Worked<RationalFunction> transfer = system.causalTransfer(givens);
        period = Sampling.numericPeriod(givens);
        frequency = Frequency.read(givens);
        Scalar amplitude = givens.has("amplitude") ? new NumberReader(givens).number("amplitude") : Rational.ONE;
        Expr.Function wave = givens.choice("wave").equals("cos") || (frequency.isZero() && !givens.has("wave"))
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
        PreparedFraction.cancellation(system.label(), numeric, Z).ifPresent(steps::add);
        function = numeric.lowestTerms();
        angle = frequency.times(period);
        point = WrittenValues.decimal(Functions.exp(angle.times(Surd.J)));
        if (!point.isExact()) {
            givens.preferDecimals();
        }
        sinusoid = new SteadySinusoid(system, amplitude, wave, angle, point);
        Expr input = sinusoid.inLetters(Exprs.ONE, List.of());
        if (givens.asked().wants("y")) {
            givens.statement()
                    .show(Line.condition(apply(system.input(), system.index())).eq(input), "amplitude", "wave");
        }
    }

    static Derivation solve(Givens givens) {
        return new FrequencyResponseSolver(givens).solve();
    }

    private Derivation solve() {
        Poles poles = Poles.of(function.denominator());
        addSettling(poles);
        steps.add(pointOnTheCircle());
        Scalar above = WrittenValues.value(function.numerator().at(point));
        Scalar below = WrittenValues.value(function.denominator().at(point));
        Expr output = new Expr.Apply(new Expr.Subscript(symbol(system.output()), word("steady")), system.index());
        Step.Builder evaluate = LoopRules.EVALUATE_ON_THE_CIRCLE
                .step()
                .fact("at", below.isZero() ? "pole" : above.isZero() ? "zero" : "regular")
                .fact("settles", poles.areInside());
        Expr put = WrittenValues.putting(function.toExpr(Z), Z, WrittenValues.value(point));
        if (below.isZero() || above.isZero()) {
            steps.add(evaluate.show(
                            below.isZero()
                                    ? Line.equal(
                                            WrittenValues.putting(
                                                    function.denominator().toExpr(Z), Z, point),
                                            ZERO)
                                    : Line.equal(valued(response), put, ZERO))
                    .build());
            return answered(
                    below.isZero() ? Expr.Constant.INFINITY : ZERO,
                    Value.NONE,
                    output,
                    poles.areInside() ? new Value.Sequence(ZERO, system.index()) : Value.NONE);
        }
        steps.add(evaluate.show(Line.equal(
                        valued(response),
                        put,
                        fraction(inFactors(function.numerator()), inFactors(function.denominator())),
                        fraction(above.toExpr(), below.toExpr())))
                .build());
        Scalar value = function.at(point);
        Scalar magnitude = WrittenValues.value(value.abs());
        Scalar phase = Trigonometry.angle(value);
        steps.add(magnitudeStep(above, below, magnitude));
        steps.add(phaseStep(above, below, phase));
        Expr steady = sinusoid.output(magnitude, phase);
        Step.Builder step = LoopRules.STEADY_SINUSOID
                .step()
                .fact("settles", poles.areInside())
                .fact("verdict", poles.verdict().word())
                .fact("mirrored", !folded().sameAs(angle))
                .fact("reflected", point.im().signum() < 0)
                .fact("frequency", Frequency.perSecond(folded().over(period).approximate()));
        if (poles.areInside()) {
            Expr formula = sinusoid.inLetters(abs(name), List.of(call(Expr.Function.ARG, name)));
            if (!phase.isZero()) {
                step.show(Line.of(call(Expr.Function.ARG, valued(name)))
                        .eq(Frequency.inDegrees(phase))
                        .eq(new Expr.Measure(phase.toExpr(), "rad")));
            }
            step.show(Line.condition(output).eq(formula).eq(steady).box());
        }
        steps.add(step.show(new Block.Picture("frequency-curves", ResponsePlot.of(name, function, period, folded())))
                .build());
        steps.add(sinusoid.check(function, magnitude, phase));
        return answered(
                magnitude.toExpr(),
                new Value.Formula(Frequency.inDegrees(phase)),
                output,
                poles.areInside() ? new Value.Sequence(steady, system.index()) : Value.NONE);
    }

    private void addSettling(Poles poles) {
        if (!poles.roots().isEmpty()) {
            steps.add(LoopRules.DOES_IT_SETTLE
                    .step()
                    .fact("settles", poles.areInside())
                    .substeps(poles.steps())
                    .show(poles.sizes())
                    .build());
        }
    }

    /** The value of each factor at the point, and for a polynomial of higher degree the value of each of its terms. */
    private Expr inFactors(Factored product) {
        List<Expr> values = new ArrayList<>(List.of(product.gain().toExpr()));
        for (Factor factor : product.factors()) {
            Poly base = factor.base();
            values.add(power(
                    base.degree() > 1
                            ? WrittenValues.weighted(
                                    base,
                                    i -> i == 0
                                            ? Exprs.ONE
                                            : group(WrittenValues.value(point.pow(i))
                                                    .toExpr()))
                            : WrittenValues.value(base.at(point)).toExpr(),
                    factor.power()));
        }
        return term(values);
    }

    private Derivation answered(Expr magnitude, Value phase, Expr output, Value steady) {
        return new Derivation(
                steps,
                List.of(
                        Answer.of("magnitude", abs(response), magnitude),
                        Answer.of("phase", phaseLabel(), phase),
                        Answer.of("y", output, steady)));
    }

    private Expr valued(Expr label) {
        return Witness.of(
                label, LoopMeanings.at(function, LoopMeanings.onCircle(product(frequency.toExpr(), period.toExpr()))));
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
        Expr euler = WrittenValues.euler(theta);
        Expr z = WrittenValues.value(point).toExpr();
        return LoopRules.POINT_ON_THE_CIRCLE
                .step()
                .fact("function", system.label())
                .fact("aliased", angle.compare(Scalar.pi()) > 0)
                .fact("alias", Frequency.perSecond(folded().over(period).approximate()))
                .show(Line.equal(theta, formula, Trees.unnamed(formula), new Expr.Measure(angle.toExpr(), "rad")))
                .show(Line.equal(named(Z, z), exp(product(Expr.Constant.J, theta)), euler, z))
                .result(Answer.of("z", Z, z))
                .build();
    }

    private static Expr length(Scalar value) {
        return value.isReal() || value.re().isZero() ? value.abs().toExpr() : WrittenValues.hypotenuse(value);
    }

    private Step magnitudeStep(Scalar above, Scalar below, Scalar magnitude) {
        Line line = Line.equal(
                abs(response),
                fraction(length(above), length(below)),
                fraction(
                        WrittenValues.value(above.abs()).toExpr(),
                        WrittenValues.value(below.abs()).toExpr()));
        Expr decibels = new Expr.Measure(LoopFacts.decibels(magnitude).toExpr(), "dB");
        return LoopRules.RESPONSE_MAGNITUDE
                .step()
                .fact("decibels", decibels)
                .show(WrittenValues.endingIn(line, magnitude).box())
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
        return LoopRules.RESPONSE_PHASE
                .step()
                .fact("wrapped", !turn.isZero())
                .show(line.eq(Frequency.inDegrees(phase)).box())
                .result(Answer.of("phase", label, Frequency.inDegrees(phase)))
                .build();
    }
}
