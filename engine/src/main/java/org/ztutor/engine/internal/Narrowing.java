package org.ztutor.engine.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Needs;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Asked;
import org.ztutor.engine.internal.derivation.givens.Statement;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Cuts a checked derivation down to the answers that are asked for, and boxes those alone. */
final class Narrowing {
    private final Contract<?> kind;
    private final Derivation whole;
    private final List<Answer> asked;

    /** The names of those, and of the answers from which they are worked. */
    private final Set<String> needed = new HashSet<>();

    private Narrowing(Contract<?> kind, Derivation whole, Set<String> names) {
        this.kind = kind;
        this.whole = whole;
        asked = whole.answers().stream()
                .filter(answer -> names.contains(answer.name()))
                .map(answer -> Answer.of(answer.name(), answer.label(), answer.value()))
                .toList();
        names.forEach(this::need);
    }

    static Derivation of(Contract<?> kind, Derivation whole, Asked asked) {
        return asked.isUsual() ? whole : new Narrowing(kind, whole, asked.names()).narrowed();
    }

    private void need(String name) {
        if (needed.add(name)) {
            kind.answer(name).needs().after().forEach(this::need);
        }
    }

    private Derivation narrowed() {
        List<Step> steps = new ArrayList<>();
        for (Step step : whole.steps()) {
            List<Answer> claimants = whole.answers().stream()
                    .filter(answer -> needs(answer).claims(step))
                    .toList();
            if (claimants.isEmpty() ? !isExtra(step) : isNeeded(step, claimants)) {
                steps.add(claimants.isEmpty() ? step : withoutOtherAnswers(step));
            }
        }
        Set<Line> boxed = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Answer answer : asked) {
            List<Line> stating = stating(steps, answer);
            boxed.addAll(stating.isEmpty() ? added(steps, answer) : stating);
        }
        steps.replaceAll(step -> Steps.mapLines(step, line -> AnswerLines.boxed(line, boxed.contains(line))));
        return new Derivation(steps, asked, whole.extraDigits());
    }

    private Needs needs(Answer answer) {
        return kind.answer(answer.name()).needs();
    }

    /** Beside the kind's extras, a step that is claimed only by answers which this problem does not have. */
    private boolean isExtra(Step step) {
        return PartRules.LIST_SAMPLES.isRuleOf(step)
                || kind.extras().stream().anyMatch(rule -> rule.isRuleOf(step))
                || kind.answers().stream().anyMatch(answer -> answer.needs().claims(step));
    }

    /** One rule may be applied once for each of several answers, which the step's results then tell apart. */
    private boolean isNeeded(Step step, List<Answer> claimants) {
        return claimants.stream()
                .filter(answer -> needed.contains(answer.name()))
                .anyMatch(answer -> AnswerLines.isResultOf(step, answer)
                        || whole.steps().stream()
                                .noneMatch(other ->
                                        other.rule().equals(step.rule()) && AnswerLines.isResultOf(other, answer)));
    }

    private Step withoutOtherAnswers(Step step) {
        List<Answer> others = whole.answers().stream()
                .filter(answer -> !needed.contains(answer.name()))
                .toList();
        Predicate<Line> own = line -> others.stream().noneMatch(answer -> AnswerLines.isAbout(line, answer));
        // A step that is needed and finds only other answers finds them on the way.
        boolean onTheWay = step.substeps().isEmpty()
                && step.lines().stream().noneMatch(own)
                && asked.stream().noneMatch(answer -> AnswerLines.isResultOf(step, answer));
        Predicate<Line> kept = line -> onTheWay || own.test(line);
        return step.with(filtered(step.blocks(), kept), step.substeps(), filtered(step.conclusion(), kept))
                .withResults(step.results().stream()
                        .filter(result -> others.stream().noneMatch(answer -> AnswerLines.isSame(result, answer)))
                        .toList());
    }

    private static List<Block> filtered(List<Block> blocks, Predicate<Line> kept) {
        List<Block> left = new ArrayList<>();
        for (Block block : blocks) {
            if (block instanceof Block.Row row) {
                left.addAll(Statement.inRows(
                        List.copyOf(row.lines().stream().filter(kept).toList())));
            } else if (!(block instanceof Line line) || kept.test(line)) {
                left.add(block);
            }
        }
        return left;
    }

    /** The place of the step that arrives at the answer. */
    private OptionalInt home(List<Step> steps, Answer answer) {
        return Stream.<Predicate<Step>>of(step -> AnswerLines.isResultOf(step, answer), needs(answer)::claims)
                .map(test -> IntStream.range(0, steps.size())
                        .filter(i -> !steps.get(i).isCheck() && test.test(steps.get(i)))
                        .max())
                .filter(OptionalInt::isPresent)
                .findFirst()
                .orElse(OptionalInt.empty());
    }

    /** The lines to box. In its own step an answer may go by another name, as GM or as the bound in |z| > r. */
    private List<Line> stating(List<Step> steps, Answer answer) {
        List<Line> about = steps.stream()
                .filter(step -> !step.isCheck())
                .flatMap(step -> step.lines().stream())
                .filter(line -> AnswerLines.isAbout(line, answer))
                .toList();
        List<Line> own = home(steps, answer).stream()
                .mapToObj(steps::get)
                .flatMap(step -> step.lines().stream())
                .toList();
        List<Line> unnamed = own.stream()
                .filter(line -> whole.answers().stream().noneMatch(any -> AnswerLines.isAbout(line, any)))
                .toList();
        return Stream.of(
                        about.stream().filter(Line::boxed).toList(),
                        last(about, line -> own.contains(line) || AnswerLines.endsIn(line, answer)),
                        unnamed.stream().filter(Line::boxed).toList(),
                        last(unnamed, line -> AnswerLines.endsIn(line, answer)))
                .filter(lines -> !lines.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static List<Line> last(List<Line> lines, Predicate<Line> test) {
        return lines.stream().filter(test).reduce((first, second) -> second).stream()
                .toList();
    }

    /** Puts the answer at the end of its own step, or else into a step before the checks. A table states itself. */
    private List<Line> added(List<Step> steps, Answer answer) {
        int at = home(steps, answer).orElseGet(() -> {
            int end = steps.size();
            while (end > 0 && steps.get(end - 1).isCheck()) {
                end--;
            }
            if (end > 0 && needs(answer).readOff().isRuleOf(steps.get(end - 1))) {
                return end - 1;
            }
            steps.add(end, needs(answer).readOff().step().build());
            return end;
        });
        Step step = steps.get(at);
        if (answer.value() instanceof Value.Ordered rows
                && rows.items().stream().allMatch(Value.Ordered.class::isInstance)
                && step.shown().stream().anyMatch(Block.Table.class::isInstance)) {
            return List.of();
        }
        List<Line> lines = Answers.lines(answer);
        steps.set(
                at,
                step.with(
                        step.blocks(),
                        step.substeps(),
                        Stream.<Block>concat(step.conclusion().stream(), lines.stream())
                                .toList()));
        return lines;
    }
}
