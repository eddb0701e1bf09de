package org.ztutor.engine.internal.slips;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.step.Fact;
import org.ztutor.engine.step.Value;

/**
 * A known mistake.
 *
 * @param outcomes what the answer comes to when the mistake is made; nothing where it cannot be made
 * @param rules the steps at which it is made, the likeliest first
 * @param plainAnswers whether it is named for answers that anyone might guess, such as a verdict or a zero
 */
record Slip(String name, Function<Trial, Stream<Outcome>> outcomes, List<String> rules, boolean plainAnswers) {
    /** An answer that the mistake leads to, with what the feedback may say about where it was made. */
    record Outcome(Value value, Map<String, Fact> facts) {
        Outcome(Value value, String name, Fact fact) {
            this(value, Map.of(name, fact));
        }
    }

    static Slip of(String name, Function<Trial, Stream<Value>> values, String... rules) {
        return located(name, trial -> values.apply(trial).map(value -> new Outcome(value, Map.of())), rules);
    }

    static Slip located(String name, Function<Trial, Stream<Outcome>> outcomes, String... rules) {
        return new Slip(name, outcomes, List.of(rules), false);
    }

    /** The same mistake, looked for only where it can be made. */
    Slip when(Predicate<Trial> applies) {
        return new Slip(
                name, trial -> applies.test(trial) ? outcomes.apply(trial) : Stream.empty(), rules, plainAnswers);
    }

    Slip alsoForPlainAnswers() {
        return new Slip(name, outcomes, rules, true);
    }

    Slip in(String... kinds) {
        return when(trial -> trial.isKind(kinds));
    }

    Slip asking(String... names) {
        return when(trial -> trial.asks(names));
    }

    /** A mistake that turns the right value of every expression into another. */
    static Slip changing(String name, UnaryOperator<Expr> change, String... rules) {
        return of(name, trial -> Stream.of(Shapes.map(trial.key(), change)), rules);
    }
}
