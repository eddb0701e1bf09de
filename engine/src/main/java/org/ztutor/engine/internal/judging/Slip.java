package org.ztutor.engine.internal.judging;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Judgement;
import org.ztutor.engine.Prompt;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.algebra.Interruption;
import org.ztutor.engine.internal.mathematics.evaluation.NoValue;
import org.ztutor.engine.step.Fact;
import org.ztutor.engine.step.Rule;
import org.ztutor.engine.step.Value;

/**
 * A known mistake.
 *
 * @param outcomes what the answer comes to when the mistake is made; nothing where it cannot be made
 * @param rules the steps at which it is made, the likeliest first
 * @param plainAnswers whether it is named for answers that anyone might guess, such as a verdict or a zero
 * @param coincidental whether it yields to any other slip of method that gives the same answer
 */
public record Slip(
        String name,
        Function<Trial, Stream<Outcome>> outcomes,
        List<Rule> rules,
        boolean plainAnswers,
        boolean coincidental)
        implements Slips {
    /** An answer that the mistake leads to, with what the feedback may say about where it was made. */
    public record Outcome(Value value, Map<String, Fact> facts) {
        public Outcome(Value value, String name, Fact fact) {
            this(value, Map.of(name, fact));
        }
    }

    public static Slip of(String name, Function<Trial, Stream<Value>> values, Rule... rules) {
        return located(name, trial -> values.apply(trial).map(value -> new Outcome(value, Map.of())), rules);
    }

    public static Slip located(String name, Function<Trial, Stream<Outcome>> outcomes, Rule... rules) {
        return new Slip(name, outcomes, List.of(rules), false, false);
    }

    /** The same mistake, looked for only where it can be made. */
    public Slip when(Predicate<Trial> applies) {
        return new Slip(
                name,
                trial -> applies.test(trial) ? outcomes.apply(trial) : Stream.empty(),
                rules,
                plainAnswers,
                coincidental);
    }

    public Slip alsoForPlainAnswers() {
        return new Slip(name, outcomes, rules, true, coincidental);
    }

    /** The same mistake where others often give its outcome too, and are then named first. */
    public Slip oftenByChance() {
        return new Slip(name, outcomes, rules, plainAnswers, true);
    }

    /** The same mistake in a later chapter, where it can be made at these steps too. */
    public Slip alsoAt(Rule... more) {
        return new Slip(
                name, outcomes, Stream.concat(rules.stream(), Stream.of(more)).toList(), plainAnswers, coincidental);
    }

    public Slip asking(String... names) {
        return when(trial -> trial.asks(names));
    }

    /** A mistake that turns the right value of every expression into another. */
    public static Slip changing(String name, UnaryOperator<Expr> change, Rule... rules) {
        return of(name, trial -> Stream.of(Shapes.map(trial.key(), change)), rules);
    }

    @Override
    public List<Slip> list() {
        return List.of(this);
    }

    /** Names the mistake, but only when making it gives the very answer that was typed. */
    Optional<Finding> recognise(Trial trial) {
        Interruption.check();
        if (!plainAnswers && isPlain(trial)) {
            return Optional.empty();
        }
        try {
            return outcomes.apply(trial)
                    .filter(outcome -> trial.is(outcome.value()))
                    .findFirst()
                    .map(this::finding);
        } catch (InputException | ArithmeticException | NoValue impossible) {
            // This mistake leads to no answer here, so it is not the one.
            return Optional.empty();
        }
    }

    Finding finding(Outcome outcome) {
        return new Finding(Judgement.Verdict.INCORRECT, name, outcome.facts(), true, rules);
    }

    /** Offers the outcomes for which the mistake would be named, until no more are wanted. Each may cost a solution. */
    void foresee(Trial right, Predicate<Outcome> takeAndGoOn) {
        try {
            Iterator<Outcome> each = outcomes.apply(right)
                    .filter(outcome -> plainAnswers || !isPlain(right.typing(outcome.value())))
                    .iterator();
            boolean wanted = true;
            while (wanted && each.hasNext()) {
                wanted = takeAndGoOn.test(each.next());
            }
        } catch (InputException | ArithmeticException | NoValue impossible) {
            // This mistake leads to no answer here.
        }
    }

    /** Many roads lead to such an answer, so that a slip gives it too is no sign that the slip was made. */
    private static boolean isPlain(Trial trial) {
        if (trial.typed() instanceof Value.Keyword) {
            return !trial.isShaped(Prompt.Shape.CODE);
        }
        return trial.isShaped(Prompt.Shape.COUNT)
                || Shapes.exprs(trial.typed()).stream()
                        .mapToDouble(Points::real)
                        .allMatch(value -> value == 0 || Double.isInfinite(value));
    }
}
