package org.ztutor.output.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.ztutor.engine.Solution;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.print.Printer;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.templates.Options;

/** The answers that a problem asks for, as they stand on the page. */
final class FinalAnswers {
    private FinalAnswers() {}

    static List<Block> blocks(Solution solution) {
        return Answers.blocks(solution.answers().stream().filter(Answer::asked).toList());
    }

    /** Whether the last thing that the working shows has boxed every answer. */
    static boolean areBoxedLast(Solution solution, Printer printer, Options.Detail detail) {
        if (solution.steps().isEmpty()) {
            return false;
        }
        Step last = solution.steps().get(solution.steps().size() - 1);
        while (detail == Options.Detail.FULL
                && last.conclusion().isEmpty()
                && !last.substeps().isEmpty()) {
            last = last.substeps().get(last.substeps().size() - 1);
        }
        List<Line> boxed = last.lines().stream().filter(Line::boxed).toList();
        return lines(solution).stream()
                .allMatch(answer -> boxed.stream().anyMatch(line -> states(line, answer, printer)));
    }

    private static boolean states(Line line, Line answer, Printer printer) {
        return printer.print(answer).equals(printer.print(line))
                || (answer.links().size() == 1
                        && printer.print(answer.first()).equals(printer.print(line.first()))
                        && printer.print(answer.last()).equals(printer.print(line.last())));
    }

    /**
     * The working as it stands above the answers. Its last result has no box of its own, and a line that only states an
     * answer is left out where that answer follows at once.
     */
    static List<Step> leadingUp(Solution solution, Printer printer) {
        List<Step> steps = new ArrayList<>(solution.steps());
        int last = steps.size() - 1;
        while (last >= 0 && (steps.get(last).isCheck() || steps.get(last).role() == Step.Role.FIGURE)) {
            last--;
        }
        if (last >= 0) {
            Set<String> repeats = last < steps.size() - 1
                    ? Set.of()
                    : lines(solution).stream().map(printer::print).collect(Collectors.toSet());
            steps.set(last, unboxed(steps.get(last), line -> repeats.contains(printer.print(line)), printer));
        }
        return steps;
    }

    private static List<Line> lines(Solution solution) {
        return solution.answers().stream()
                .filter(Answer::asked)
                .flatMap(answer -> Answers.lines(answer).stream())
                .toList();
    }

    private static Step unboxed(Step step, Predicate<Line> repeated, Printer printer) {
        UnaryOperator<List<Block>> plain = blocks -> {
            List<Block> kept = new ArrayList<>();
            for (Block block : blocks) {
                if (!(block instanceof Line line) || !line.boxed()) {
                    kept.add(block);
                } else if (!(step.shown().size() > 1 && repeated.test(line))
                        && !(!kept.isEmpty()
                                && kept.get(kept.size() - 1) instanceof Line before
                                && states(before, line, printer))) {
                    kept.add(new Line(line.first(), line.links(), line.asserted(), false, line.note()));
                }
            }
            return kept;
        };
        return step.with(
                plain.apply(step.blocks()),
                step.substeps().stream()
                        .map(inner -> unboxed(inner, repeated, printer))
                        .toList(),
                plain.apply(step.conclusion()));
    }
}
