package org.ztutor.output.internal.page;

import java.util.ArrayList;
import java.util.List;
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
        List<Line> unboxed = new ArrayList<>(lines(solution));
        for (Line boxed : last.lines()) {
            if (boxed.boxed()) {
                unboxed.removeIf(answer -> printer.print(answer).equals(printer.print(boxed))
                        || (answer.links().size() == 1
                                && printer.print(answer.first()).equals(printer.print(boxed.first()))
                                && printer.print(answer.last()).equals(printer.print(boxed.last()))));
            }
        }
        return unboxed.isEmpty();
    }

    private static List<Line> lines(Solution solution) {
        return solution.answers().stream()
                .filter(Answer::asked)
                .flatMap(answer -> Answers.lines(answer).stream())
                .toList();
    }
}
