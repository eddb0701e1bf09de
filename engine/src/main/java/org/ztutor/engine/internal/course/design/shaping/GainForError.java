package org.ztutor.engine.internal.course.design.shaping;

import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.term;

import java.util.List;
import java.util.Optional;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.course.design.performance.Accuracy;
import org.ztutor.engine.internal.course.loops.WPlane;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** The gain that gives a loop the steady-state accuracy asked for, by a limit in the w-plane. */
record GainForError(Accuracy asked) {
    static Optional<GainForError> read(Givens givens) {
        Optional<String> key = Optional.of(Accuracy.KEYS)
                .filter(keys -> keys.stream().anyMatch(givens::has))
                .map(keys -> givens.oneOf(keys.toArray(String[]::new)));
        givens.statement().facts().fact("accuracy", key.orElse("none"));
        return key.map(given -> new GainForError(Accuracy.read(givens, given)));
    }

    /** The error constant that is asked for. */
    Letter constant() {
        return new Letter(asked.constantLabel(), Decimals.of(asked.constant()), false);
    }

    Worked<Letter> gain(Givens givens, BodeForm form) {
        asked.requireType(givens, form.integrators());
        Letter constant = constant();
        Letter gain = Letter.of("K", constant.value().over(form.gain()));
        Step.Builder step = ShapingRules.GAIN_FROM_THE_ERROR.step().fact("type", asked.type());
        if (asked.isError()) {
            step.show(asked.fromError());
        }
        Expr limit = new Expr.Limit(
                WPlane.W,
                Exprs.ZERO,
                term(power(WPlane.W, asked.type()), gain.named(), named(WPlane.LABEL, form.toExpr())));
        Line solved = form.gain().isOne()
                ? Line.equal(gain.named(), gain.number())
                : gain.from(over(constant.named(), form.gain().toExpr()));
        step.show(Line.equal(constant.named(), limit, term(form.gain().toExpr(), gain.named())))
                .show(solved.box())
                .result(gain.result("K"));
        return new Worked<>(gain, List.of(step.build()));
    }
}
