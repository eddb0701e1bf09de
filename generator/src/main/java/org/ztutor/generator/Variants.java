package org.ztutor.generator;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.ztutor.bank.Template;
import org.ztutor.engine.Calculator;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Problem;
import org.ztutor.engine.SelfCheckException;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Notation;

/** The variants of a template. Each seed below {@link #size} stands for one choice of all the parameters. */
final class Variants {
    /** Seeds stay exact in programs that read JSON numbers as doubles. */
    private static final long MOST_SEEDS = 1L << 53;

    private static final int LONGEST_RANGE = 1_000_000;

    private final Template template;
    private final Calculator blank;
    private final List<Integer> counts = new ArrayList<>();
    private final List<Given.Text> conditions = new ArrayList<>();
    private final long size;

    /** What a seed gives. */
    sealed interface Outcome {}

    /** A condition of the template does not hold, before solving or after. */
    record Unmet(String reason, boolean solved) implements Outcome {}

    /** The engine refused the problem, or, if {@code ours}, failed on it. */
    record Failed(long seed, Problem problem, String message, boolean ours) implements Outcome {}

    /** A verified variant. */
    record Solved(Drawn drawn, Traits traits) implements Outcome {}

    Variants(Template template) {
        this.template = template;
        this.blank = Calculator.of(template.decimals() ? Notation.DECIMALS : Notation.FRACTIONS);
        for (Template.Parameter parameter : template.parameters()) {
            if (parameter instanceof Template.Range range) {
                counts.add(count(range));
                range.except()
                        .forEach(value ->
                                conditions.add(new Given.Text(range.name() + " != " + value.strip(), range.line())));
            } else {
                counts.add(((Template.Choice) parameter).options().size());
            }
        }
        conditions.addAll(template.require());
        this.size = counts.stream()
                .map(BigInteger::valueOf)
                .reduce(BigInteger.ONE, BigInteger::multiply)
                .min(BigInteger.valueOf(MOST_SEEDS))
                .longValueExact();
    }

    Template template() {
        return template;
    }

    long size() {
        return size;
    }

    /** @throws InputException if the template itself is wrong */
    Outcome draw(long seed) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        try {
            Calculator values = values(seed);
            Optional<Outcome> unmet = firstUnmet(values, conditions, false);
            return unmet.isPresent() ? unmet.get() : solve(seed, fill(template.problem(), values), values);
        } catch (ArithmeticException noValue) {
            return new Unmet("a formula has no value (" + noValue.getMessage() + ")", false);
        } catch (InputException refusal) {
            throw template.place().locate(refusal);
        }
    }

    private Outcome solve(long seed, Problem problem, Calculator values) {
        Solution solution;
        try {
            solution = Engine.solve(problem);
        } catch (InputException | SelfCheckException failure) {
            return new Failed(
                    seed, problem, String.valueOf(failure.getMessage()), failure instanceof SelfCheckException);
        } catch (CancellationException interrupted) {
            throw interrupted;
        } catch (RuntimeException bug) {
            return new Failed(seed, problem, bug.toString(), true);
        }
        Calculator answers = values.knowing(solution);
        return firstUnmet(answers, template.accept(), true)
                .orElseGet(() -> new Solved(
                        new Drawn(solution, new Origin(template.id(), template.difficulty(), seed)),
                        Traits.of(
                                solution,
                                template.balance() == null
                                        ? Traits.verdictOf(solution)
                                        : answers.evaluate(template.balance()))));
    }

    private static Optional<Outcome> firstUnmet(Calculator values, List<Given.Text> conditions, boolean solved) {
        for (Given.Text condition : conditions) {
            try {
                if (!values.holds(condition)) {
                    return Optional.of(new Unmet("'" + condition.text() + "' does not hold", solved));
                }
            } catch (ArithmeticException noValue) {
                return Optional.of(
                        new Unmet("'" + condition.text() + "' has no value (" + noValue.getMessage() + ")", solved));
            }
        }
        return Optional.empty();
    }

    /** The side of the balance on which a problem drawn earlier falls, if its answers alone tell. */
    String verdictOf(Solution solution, long seed) {
        try {
            return template.balance() == null
                    ? Traits.verdictOf(solution)
                    : values(seed).knowing(solution).evaluate(template.balance());
        } catch (ArithmeticException | InputException changedSince) {
            return "";
        }
    }

    /** The problem that a seed gives, unsolved and whether or not it meets the conditions. */
    Problem problem(long seed) {
        return fill(template.problem(), values(seed));
    }

    /** Another text with the values of a seed in its placeholders. */
    Given.Text filled(Given.Text prose, long seed) {
        return new Given.Text(values(seed).fillProse(prose), prose.line());
    }

    private Calculator values(long seed) {
        Calculator values = blank;
        RandomStream overflow = size == MOST_SEEDS ? RandomStream.of(seed) : null;
        long rest = seed;
        for (int i = 0; i < counts.size(); i++) {
            int index = (int) (overflow == null ? rest % counts.get(i) : overflow.below(counts.get(i)));
            rest /= counts.get(i);
            Template.Parameter parameter = template.parameters().get(i);
            values = parameter instanceof Template.Range range
                    ? values.let(
                            range.name(),
                            new Given.Text(
                                    "(" + range.from() + ") + " + index + "*(" + range.step() + ")", range.line()))
                    : values.letTyped(
                            parameter.name(),
                            ((Template.Choice) parameter).options().get(index));
        }
        for (Template.Derived derived : template.derived()) {
            values = values.let(derived.name(), derived.formula());
        }
        return values;
    }

    private static Problem fill(Problem problem, Calculator values) {
        Map<String, Given> givens = new LinkedHashMap<>();
        problem.givens().forEach((key, given) -> givens.put(key, values.fill(key, given)));
        return new Problem(
                problem.id(),
                problem.kind(),
                givens,
                problem.text() == null ? null : values.fillProse(new Given.Text(problem.text(), problem.line())),
                problem.marks(),
                problem.use(),
                problem.parts().stream().map(part -> fill(part, values)).toList(),
                problem.line());
    }

    private int count(Template.Range range) {
        String steps;
        try {
            steps = blank.evaluate(new Given.Text(
                    "floor(((" + range.to() + ") - (" + range.from() + "))/(" + range.step() + "))", range.line()));
        } catch (ArithmeticException | InputException notNumbers) {
            steps = "";
        }
        if (!steps.matches("\\d{1,6}")) {
            throw template.place()
                    .locate(new InputException(
                            "the range of " + range.name()
                                    + " must rise from one number to another in steps above 0, with at most "
                                    + LONGEST_RANGE + " values; to tie it to another parameter, use require",
                            "",
                            range.line(),
                            0));
        }
        return Integer.parseInt(steps) + 1;
    }
}
