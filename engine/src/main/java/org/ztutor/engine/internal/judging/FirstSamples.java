package org.ztutor.engine.internal.judging;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.product;

import java.util.List;
import java.util.Optional;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.givens.CommonGivens;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Value;

/** A list of samples may be shorter or longer than the key's. */
public enum FirstSamples implements Equivalence {
    OF_ANY_SEQUENCE,
    /** The zeros at the end need not be listed. */
    OF_FINITE_SEQUENCE;

    private static final int FEWEST_SAMPLES = 3;

    @Override
    public boolean same(Match match, Value typed, Value value) {
        return value instanceof Value.Ordered all
                        && typed instanceof Value.Ordered some
                        && some.items().size() >= FEWEST_SAMPLES
                ? match.same(
                        typed,
                        new Value.Ordered(
                                all.items().stream().limit(some.items().size()).toList()))
                : match.same(typed, value);
    }

    @Override
    public Optional<Finding> judge(Trial trial) {
        return trial.typed() instanceof Value.Ordered typed ? samples(trial, typed) : Equivalence.super.judge(trial);
    }

    /** The key for as many samples as were typed. */
    static Value samplesKey(Trial trial) {
        int count = Shapes.items(trial.typed()).size();
        Value all = count <= Shapes.items(trial.key()).size()
                ? trial.key()
                : trial.with(problem -> problem.with(CommonGivens.TERMS.key(), String.valueOf(count)))
                        .findFirst()
                        .orElse(trial.key());
        return new Value.Ordered(Shapes.items(all).stream().limit(count).toList());
    }

    private Optional<Finding> samples(Trial trial, Value.Ordered typed) {
        List<Value> key = Shapes.items(trial.key());
        int count = typed.items().size();
        if (count == 0 || !trial.match().same(typed, samplesKey(trial))) {
            return Optional.empty();
        }
        boolean counted = trial.target().asked()
                && trial.problem().solution().answers().stream()
                                .filter(Answer::asked)
                                .count()
                        == 1;
        boolean restIsZero =
                this == OF_FINITE_SEQUENCE && key.stream().skip(count).allMatch(Points::isZero);
        int needed = counted ? key.size() : Math.min(FEWEST_SAMPLES, key.size());
        return Optional.of(
                count >= needed || restIsZero
                        ? Finding.RIGHT
                        : Finding.wrongForm("too-few-samples")
                                .with("count", count)
                                .with("needed", needed));
    }

    /** Whether the answer is right for a few samples and zero from there on, as a list of them is. */
    static boolean standInForFormula(Trial trial) {
        if (!(trial.typed() instanceof Value.Sequence typed)
                || !(trial.key() instanceof Value.Sequence key)
                || !Terms.areImpulses(Terms.of(typed.expr(), ""))
                || Terms.areImpulses(Terms.of(key.expr(), ""))) {
            return false;
        }
        int count = Terms.of(typed.expr(), "").size();
        Expr early = call(Expr.Function.STEP, minus(integer(count - 1), key.index()));
        return count >= FEWEST_SAMPLES && trial.is(new Value.Sequence(product(early, key.expr()), key.index()));
    }
}
