package org.ztutor.engine.internal.derivation.verification;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.ztutor.engine.SelfCheckException;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** Evaluates everything that a derivation asserts: its relations, the cells of its tables, and its boxed results. */
public final class Verifier {
    private final Evaluation evaluation;
    private final BoxedResults results;

    /** What became of one printed relation or cell. */
    record Outcome(String rule, Claims.Printed printed, Status status) {}

    enum Status {
        EVALUATED,
        /** It names a value, which may be put to the test elsewhere. */
        NAMING,
        PASSED_OVER
    }

    /**
     * @param indices the letters that stand for a whole number
     * @param answers what the boxed lines must agree with
     */
    public Verifier(Set<String> indices, List<Answer> answers) {
        evaluation = new Evaluation(indices);
        results = new BoxedResults(answers, evaluation);
    }

    /** @throws SelfCheckException at the first claim that is false */
    public void verify(Step top) {
        verify(top, outcome -> {});
    }

    void verify(Step top, Consumer<Outcome> record) {
        top.flatten().forEach(step -> {
            Optional<Boolean> equivalent = Conditions.agree(step);
            if (equivalent.equals(Optional.of(false))) {
                throw new SelfCheckException("step " + step.rule() + " solves a condition to another set of values");
            }
            step.lines()
                    .forEach(line ->
                            verify(line, equivalent.isPresent() && Conditions.isForm(line), step.rule(), record));
            for (Block block : step.shown()) {
                List<Claims.Printed> printed = block instanceof Block.Table table
                        ? Claims.of(table)
                        : block instanceof Block.LongDivision division ? Claims.of(division) : List.of();
                printed.forEach(item -> record.accept(new Outcome(step.rule(), item, status(item, step.rule()))));
            }
        });
    }

    private void verify(Line line, boolean solved, String rule, Consumer<Outcome> record) {
        Optional<Boolean> announced = line.boxed() ? results.agrees(line) : Optional.empty();
        if (announced.equals(Optional.of(false))) {
            throw new SelfCheckException("step " + rule + " boxes another result than the answer");
        }
        List<Claims.Printed> printed =
                line.boxed() && line.links().isEmpty() ? List.of(new Claims.Printed(line, List.of())) : Claims.of(line);
        for (int i = 0; i < printed.size(); i++) {
            Status status = status(printed.get(i), rule);
            // The answer vouches for what the label stands for, or for the whole of a range or an equation.
            boolean vouched = solved || (announced.isPresent() && (i == 0 || !line.asserted()));
            record.accept(new Outcome(rule, printed.get(i), vouched ? Status.EVALUATED : status));
        }
    }

    private Status status(Claims.Printed printed, String rule) {
        Status status = printed.claims().isEmpty() ? Status.PASSED_OVER : Status.EVALUATED;
        for (Claim claim : printed.claims()) {
            if (claim.isNaming()) {
                status = status == Status.EVALUATED ? Status.NAMING : status;
                continue;
            }
            Optional<Boolean> holds = evaluation.holds(claim);
            if (holds.isEmpty()) {
                status = Status.PASSED_OVER;
            } else if (!holds.get()) {
                throw new SelfCheckException("step " + rule + " claims that " + claim);
            }
        }
        return status;
    }

    /** A solver's own check of something on the way, by a second route. */
    public static void confirm(boolean agrees, String what) {
        if (!agrees) {
            throw new SelfCheckException("a second route disagrees about " + what);
        }
    }
}
