package org.ztutor.engine.internal.course.sampling;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.FunctionReader;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.NumberReader;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.signals.DelayedFunction;
import org.ztutor.engine.internal.models.signals.Sampling;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** Works the kind {@code discretize}. */
final class DiscretizeSolver {
    private DiscretizeSolver() {}

    static Derivation solve(Givens givens) {
        Parser.Labelled typed = new FunctionReader(givens).expression("G");
        DelayedFunction g = DelayedFunction.of(
                givens,
                "G",
                typed.letter().isEmpty() || typed.letter().equals("F") ? "G" : typed.letter(),
                typed.expr());
        String method = givens.choice("method");
        Expr label = apply(g.rational().letter(), Z);
        givens.statement()
                .show(g.line(), "G")
                .facts()
                .fact("function", g.rational().label())
                .fact("result", label)
                .fact("symbolicPeriod", givens.period().isEmpty());
        Map.of("scaled", "impulse", "frequency", "prewarp", "strictly-proper", "matched").entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(option -> {
                    if (givens.has(option.getKey())
                            && givens.goesWith(option.getKey(), givens.has("method") ? "method" : "G")
                            && !method.equals(option.getValue())) {
                        throw givens.refusal(
                                option.getKey(),
                                option.getKey() + " belongs to the method " + option.getValue()
                                        + "; choose that method or leave it out");
                    }
                });
        Scalar period = Sampling.periodOrSymbol(givens);
        if (g.rational().value().isZero()) {
            throw givens.refusal("G", "G is zero, so there is nothing to discretize");
        }
        return givens.reading("G", () -> switch (method) {
            case "zoh", "foh", "triangle", "impulse" -> byHold(givens, g, method, period, label);
            default -> byMapping(givens, g, method, period, label);
        });
    }

    private static Derivation byHold(Givens givens, DelayedFunction g, String method, Scalar period, Expr label) {
        boolean scaled = method.equals("impulse") && givens.flag("scaled");
        givens.statement().facts().fact("scaled", scaled);
        HoldEquivalent.Hold hold = scaled
                ? HoldEquivalent.Hold.SCALED_IMPULSE
                : HoldEquivalent.Hold.valueOf(method.toUpperCase(Locale.ROOT));
        HoldEquivalent found =
                HoldEquivalent.of(hold, g.rational().label(), g.rational().value(), g.inSamples(period), period, label);
        return finish(givens, new Worked<>(found.value(), found.steps()), found.check(), label, found.lostDigits());
    }

    private static Derivation byMapping(Givens givens, DelayedFunction g, String method, Scalar period, Expr label) {
        if (!(g.inSamples(period) instanceof Rational delay) || !delay.isInteger()) {
            throw new InputException(
                    "the method " + method
                            + " cannot express a delay that is not a whole number of samples; use zoh, foh, triangle or impulse");
        }
        Scalar frequency = method.equals("prewarp") ? new NumberReader(givens).number("frequency") : Rational.ONE;
        Scalar slope = period.inverse();
        if (method.equals("prewarp")) {
            if (period.isConstant() && frequency.times(period).compare(Scalar.pi()) >= 0) {
                throw givens.refusal(
                        "frequency",
                        "the frequency must be below the Nyquist frequency pi/T; lower it or sample faster");
            }
            givens.statement().show(Line.condition(symbol("omega_0")).eq(Frequency.perSecond(frequency)), "frequency");
            slope = Substitutions.prewarpGain(frequency, period).times(Rational.HALF);
        }
        boolean strict = method.equals("matched") && givens.flag("strictly-proper");
        givens.statement().facts().fact("strict", strict);
        Worked<RationalFunction> found = method.equals("matched")
                ? MatchedPoleZero.of(g.rational(), period, strict)
                : Substitutions.of(method, g.rational(), period, frequency);
        Step check = Substitutions.checkLowFrequency(g.rational(), found.value(), slope);
        if (method.equals("prewarp")) {
            check = Substitutions.checkAtFrequency(g.rational(), found.value(), frequency, period)
                    .orElse(check);
        }
        List<Step> steps = new ArrayList<>(found.steps());
        int samples = delay.numerator().intValueExact();
        if (samples > 0) {
            steps.add(SamplingRules.WHOLE_DELAY.step().fact("samples", samples).build());
        }
        return finish(givens, new Worked<>(found.value().shift(-samples), steps), check, label, 0);
    }

    private static Derivation finish(
            Givens givens, Worked<RationalFunction> found, Step check, Expr label, int lostDigits) {
        RationalFunction value = found.value();
        if (!value.isExact()) {
            givens.preferDecimals();
        }
        Line result = Line.equal(label, value.toExpr(Z));
        List<Step> steps = new ArrayList<>(found.steps());
        steps.add(Steps.concluded(
                steps.remove(steps.size() - 1),
                (value.symbols().isEmpty() ? result.eq(value.expanded().toExpr(Z)) : result).box()));
        steps.add(check);
        return new Derivation(steps, List.of(Answer.of("G", label, value.toExpr(Z))), lostDigits);
    }
}
