package org.ztutor.engine.internal.course.design.algebraic;

import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.symbol;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Spelling;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.givens.FunctionReader;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.NumberReader;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.syntax.parsing.Reading;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/**
 * The gains of a PID controller, with the steps that find them. A term that is absent has the gain zero.
 */
record PidGains(Scalar proportional, Scalar integral, Scalar derivative, List<Step> steps) {
    static final List<String> KEYS = List.of("Kp", "Ki", "Kd", "Ti", "Td");
    static final Expr.Symbol KP = symbol("K_p");
    static final Expr.Symbol KI = symbol("K_i");
    static final Expr.Symbol KD = symbol("K_d");
    static final Expr.Symbol TI = symbol("T_i");
    static final Expr.Symbol TD = symbol("T_d");

    private static final List<String> VARIABLES = List.of("z", "s", "n", "t");
    private static final Pattern NUMBER_WITH_UNIT = Pattern.compile("\\s*[-+\\d./]+\\s*(s|[msµμuh]\\p{Ll}+)?\\s*");

    static PidGains read(Givens givens) {
        Optional<Scalar> proportional = givens.has("Kp") ? Optional.of(value(givens, "Kp")) : Optional.empty();
        String integralKey = either(givens, "Ki", "Ti");
        String derivativeKey = either(givens, "Kd", "Td");
        Optional<Scalar> integral = Optional.of(integralKey).filter(givens::has).map(key -> value(givens, key));
        Optional<Scalar> derivative =
                Optional.of(derivativeKey).filter(givens::has).map(key -> value(givens, key));
        Optional<Scalar> integralTime = integral.filter(any -> integralKey.equals("Ti"));
        Optional<Scalar> derivativeTime = derivative.filter(any -> derivativeKey.equals("Td"));
        if (proportional.isEmpty() && (integralTime.isPresent() || derivativeTime.isPresent())) {
            throw givens.refusal(
                    integralTime.isPresent() ? "Ti" : "Td",
                    "the times Ti and Td are relative to Kp, so give Kp too; or give the gains Ki and Kd in their place");
        }
        PidGains timed = ofTimes(proportional.orElse(Rational.ZERO), integralTime, derivativeTime);
        PidGains gains = new PidGains(
                timed.proportional,
                integralTime.isPresent() ? timed.integral : integral.orElse(Rational.ZERO),
                derivativeTime.isPresent() ? timed.derivative : derivative.orElse(Rational.ZERO),
                timed.steps);
        if (gains.terms().isEmpty()) {
            throw givens.refusal("Kp", "every gain is zero, so there is no controller; give a gain such as Kp: 2");
        }
        givens.statement()
                .facts()
                .fact("integralTime", integralTime.isPresent())
                .fact("derivativeTime", derivativeTime.isPresent());
        return gains;
    }

    private static String either(Givens givens, String gain, String time) {
        return givens.has(time) ? givens.oneOf(gain, time) : gain;
    }

    /** A real number, with a unit if it is a time; or a letter. */
    private static Scalar value(Givens givens, String key) {
        Expr.Symbol name = symbol(key.charAt(0) + "_" + key.charAt(1));
        Scalar value;
        if (givens.known(key).isEmpty()
                && Spelling.normal(givens.text(key).strip())
                        .replaceAll("[_{}-]", "")
                        .equalsIgnoreCase(key)) {
            value = Scalar.symbol(name.name());
            givens.note(key, new Value.Formula(name), List.of());
        } else if (givens.known(key).isEmpty()
                && (key.startsWith("K")
                        || !NUMBER_WITH_UNIT.matcher(givens.text(key)).matches())) {
            Expr typed = new FunctionReader(givens).labelled(key, Reading.VALUE).expr();
            if (!Collections.disjoint(Trees.symbols(typed), VARIABLES)) {
                throw notConstant(givens, key);
            }
            givens.noteConstants(typed);
            value = givens.reading(key, () -> Evaluate.exactly(givens.withPeriod(typed)));
        } else {
            value = new NumberReader(givens).number(key);
        }
        if (!value.isReal() || !Collections.disjoint(value.symbols(), VARIABLES)) {
            throw notConstant(givens, key);
        } else if (key.startsWith("T") && value.knownSign().orElse(1) < (key.equals("Ti") ? 1 : 0)) {
            throw givens.refusal(key, key + " must be positive; leave it out for a controller without that term");
        }
        if (!value.toExpr().equals(name)) {
            givens.statement()
                    .show(Line.condition(name).eq(key.startsWith("T") ? seconds(value) : value.toExpr()), key);
        }
        return value;
    }

    private static InputException notConstant(Givens givens, String key) {
        return givens.refusal(key, key + " must be a real constant, free of j, z, s, n and t");
    }

    static Expr seconds(Scalar time) {
        return time.isConstant() ? new Expr.Measure(time.toExpr(), "s") : time.toExpr();
    }

    static PidGains ofTimes(Scalar proportional, Optional<Scalar> integralTime, Optional<Scalar> derivativeTime) {
        Scalar integral = integralTime.map(proportional::over).orElse(Rational.ZERO);
        Scalar derivative = derivativeTime.map(proportional::times).orElse(Rational.ZERO);
        Expr gain = named(KP, proportional.toExpr());
        Step.Builder step = AlgebraicRules.GAINS_FROM_TIMES.step();
        integralTime.ifPresent(time -> step.show(Line.equal(
                        named(KI, integral.toExpr()),
                        over(gain, named(TI, time.toExpr())),
                        over(proportional.toExpr(), time.toExpr()),
                        integral.toExpr()))
                .result(Answer.of("Ki", KI, integral.toExpr())));
        derivativeTime.ifPresent(time -> step.show(Line.equal(
                        named(KD, derivative.toExpr()),
                        product(gain, named(TD, time.toExpr())),
                        product(proportional.toExpr(), time.toExpr()),
                        derivative.toExpr()))
                .result(Answer.of("Kd", KD, derivative.toExpr())));
        return new PidGains(
                proportional,
                integral,
                derivative,
                integralTime.isEmpty() && derivativeTime.isEmpty() ? List.of() : List.of(step.build()));
    }

    /** The initials of the terms that are there, such as PI. */
    String terms() {
        return (proportional.isZero() ? "" : "P") + (integral.isZero() ? "" : "I") + (derivative.isZero() ? "" : "D");
    }
}
