package org.ztutor.engine.internal.course.sampling;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.FunctionReader;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.TypedFunction;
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
        requireMethod(givens, "frequency", method, List.of("prewarp", "tustin", "matched"));
        requireMethod(givens, "scaled", method, List.of("impulse"));
        requireMethod(givens, "strictly-proper", method, List.of("matched"));
        givens.statement().facts().fact("tuned", false);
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
        return finish(
                givens, new Worked<>(found.value(), found.steps()), List.of(found.check()), label, found.lostDigits());
    }

    /** Whether an option is meant for this problem, and not only inherited by it. */
    private static boolean isMeant(Givens givens, String option) {
        return givens.has(option) && givens.goesWith(option, givens.has("method") ? "method" : "G");
    }

    private static void requireMethod(Givens givens, String option, String method, List<String> methods) {
        if (isMeant(givens, option) && !methods.contains(method)) {
            throw givens.refusal(
                    option,
                    option + " belongs to the method " + String.join(" or ", methods)
                            + "; choose that method or leave it out");
        }
    }

    /** The frequency to prewarp, to match or to follow, which may be one of the function's letters. */
    private static Scalar frequency(Givens givens, TypedFunction g, String method, Scalar period) {
        Map<String, Scalar> letters = new HashMap<>(Map.of("T", period));
        Stream.concat(g.value().symbols().stream(), Stream.of("omega", "omega_0", "w"))
                .forEach(letter -> letters.putIfAbsent(letter, Scalar.symbol(letter)));
        Scalar frequency = Lettered.read(givens, "frequency", letters);
        Scalar angle = frequency.times(period);
        if (frequency.knownSign().orElse(0) <= 0) {
            throw givens.refusal("frequency", "frequency must be positive");
        } else if (!method.equals("tustin") && angle.isConstant() && angle.compare(Scalar.pi()) >= 0) {
            throw givens.refusal(
                    "frequency", "the frequency must be below the Nyquist frequency pi/T; lower it or sample faster");
        }
        if (!frequency.equals(Scalar.symbol("omega_0"))) {
            givens.statement()
                    .show(Line.condition(symbol("omega_0")).eq(Lettered.measured(frequency, "rad/s")), "frequency");
        }
        givens.statement().facts().fact("tuned", true);
        return frequency;
    }

    private static Derivation byMapping(
            Givens givens, DelayedFunction delayed, String method, Scalar period, Expr label) {
        if (!(delayed.inSamples(period) instanceof Rational delay) || !delay.isInteger()) {
            throw new InputException(
                    "the method " + method
                            + " cannot express a delay that is not a whole number of samples; use zoh, foh, triangle or impulse");
        }
        TypedFunction g = delayed.rational();
        boolean tuned = method.equals("prewarp")
                || isMeant(givens, "frequency")
                || (method.equals("tustin") && givens.asked().namesAny("warped"));
        Scalar frequency = tuned ? frequency(givens, g, method, period) : Rational.ONE;
        boolean strict = method.equals("matched") && givens.flag("strictly-proper");
        givens.statement().facts().fact("strict", strict);
        Worked<RationalFunction> found = method.equals("matched")
                ? MatchedPoleZero.of(g, period, strict, Optional.of(frequency).filter(any -> tuned))
                : Substitutions.of(method, g, period, frequency);
        Warping warping = new Warping(g, period, frequency);
        List<Step> steps = new ArrayList<>(method.equals("prewarp") ? List.of(warping.reasonToPrewarp()) : List.of());
        steps.addAll(found.steps());
        int samples = delay.numerator().intValueExact();
        if (samples > 0) {
            steps.add(SamplingRules.WHOLE_DELAY.step().fact("samples", samples).build());
        }
        List<Step> after = new ArrayList<>();
        switch (method) {
            case "prewarp" ->
                after.add(Substitutions.checkAtFrequency(g, found.value(), frequency, period)
                        .orElseGet(() -> Substitutions.checkLowFrequency(
                                g,
                                found.value(),
                                Substitutions.prewarpGain(frequency, period).times(Rational.HALF))));
            case "forward", "backward" ->
                new DifferenceStability(
                                method.equals("forward"),
                                g.value().lowestTerms().denominator(),
                                period)
                        .remark(givens)
                        .ifPresent(after::add);
            default -> after.addAll(tuned && method.equals("tustin") ? warping.steps() : List.of());
        }
        if (!tuned || method.equals("tustin")) {
            after.add(Substitutions.checkLowFrequency(g, found.value(), period.inverse()));
        }
        Derivation whole = finish(givens, new Worked<>(found.value().shift(-samples), steps), after, label, 0);
        if (tuned && method.equals("tustin")) {
            whole = new Derivation(whole.steps(), List.of(whole.answers().get(0), warping.answer()));
        }
        return tuned ? Substitutions.spelt(whole, frequency, period) : whole;
    }

    private static Derivation finish(
            Givens givens, Worked<RationalFunction> found, List<Step> after, Expr label, int lostDigits) {
        RationalFunction value = found.value();
        if (!value.isExact()) {
            givens.preferDecimals();
        }
        Line result = Line.equal(label, value.toExpr(Z));
        List<Step> steps = new ArrayList<>(found.steps());
        Steps.conclude(
                steps, (value.symbols().isEmpty() ? result.eq(value.expanded().toExpr(Z)) : result).box());
        steps.addAll(after);
        return new Derivation(steps, List.of(Answer.of("G", label, value.toExpr(Z))), lostDigits);
    }
}
