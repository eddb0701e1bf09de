package org.ztutor.engine.internal.course.design.shaping;

import static org.ztutor.engine.expr.Exprs.ONE;
import static org.ztutor.engine.expr.Exprs.ZERO;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.word;

import java.util.List;
import java.util.Optional;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.course.design.performance.Limit;
import org.ztutor.engine.internal.course.loops.WPlane;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** The gain that gives a loop the steady-state accuracy asked for, by a limit in the w-plane. */
record GainForError(String key, Letter asked) {
    static final List<String> KEYS = List.of("Kv", "ramp-error", "step-error");

    static Optional<GainForError> read(Givens givens) {
        if (KEYS.stream().noneMatch(givens::has)) {
            givens.statement().facts().fact("accuracy", "none");
            return Optional.empty();
        }
        String key = givens.oneOf(KEYS.toArray(String[]::new));
        Letter asked = key.equals("Kv")
                ? Letter.of("K_v", Limit.atLeast(givens, key))
                : new Letter(
                        new Expr.Subscript(symbol("e"), word(key.equals("step-error") ? "step" : "ramp")),
                        Decimals.of(Limit.share(givens, key)),
                        false);
        if (key.equals("step-error") && asked.value().compare(Rational.ONE) >= 0) {
            throw givens.refusal(
                    key, "the error is a share of the unit step, so it must be below 1; write 0.05 or 5 %");
        }
        givens.statement()
                .show(Line.condition(asked.label()).eq(asked.number()), key)
                .facts()
                .fact("accuracy", key);
        return Optional.of(new GainForError(key, asked));
    }

    int type() {
        return key.equals("step-error") ? 0 : 1;
    }

    /** The error constant that is asked for. */
    Letter constant() {
        return key.equals("Kv")
                ? asked
                : Letter.of(type() == 0 ? "K_p" : "K_v", asked.value().inverse().minus(Scalar.of(1L - type())));
    }

    Worked<Letter> gain(Givens givens, BodeForm form) {
        if (form.integrators() != type()) {
            throw givens.refusal(
                    key,
                    "the loop is of type " + Math.max(0, form.integrators()) + ", so no gain gives it this "
                            + (key.equals("Kv") ? "Kv" : "error") + "; "
                            + (form.integrators() > type()
                                    ? (form.integrators() == 1
                                            ? "give Kv or ramp-error instead"
                                            : "leave " + key + " out, and put the gain in the plant")
                                    : form.integrators() == 0
                                            ? "give step-error instead, or an integrator such as z/(z - 1) as controller"
                                            : "its zero at z = 1 blocks every constant, so leave " + key + " out"));
        }
        Letter constant = constant();
        Letter gain = Letter.of("K", constant.value().over(form.gain()));
        Step.Builder step = ShapingRules.GAIN_FROM_THE_ERROR.step().fact("by", key);
        if (!constant.equals(asked)) {
            step.show(constant.from(type() == 0 ? minus(over(ONE, asked.named()), ONE) : over(ONE, asked.named())));
        }
        Expr limit = new Expr.Limit(
                WPlane.W, ZERO, term(power(WPlane.W, type()), gain.named(), named(WPlane.LABEL, form.toExpr())));
        return new Worked<>(
                gain,
                List.of(step.show(Line.equal(
                                constant.named(), limit, term(form.gain().toExpr(), gain.named())))
                        .show((form.gain().isOne()
                                        ? Line.equal(gain.named(), gain.number())
                                        : gain.from(over(
                                                constant.named(), form.gain().toExpr())))
                                .box())
                        .result(gain.result("K"))
                        .build()));
    }
}
