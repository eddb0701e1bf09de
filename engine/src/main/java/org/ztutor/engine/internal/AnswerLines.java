package org.ztutor.engine.internal;

import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Finds answers among the lines of a working. */
final class AnswerLines {
    private AnswerLines() {}

    /** Whether the line is the answer as it is printed, or starts with its label. */
    static boolean isAbout(Line line, Answer answer) {
        List<Expr> sides = sides(line);
        List<Expr> first = Trees.factors(sides.get(0));
        Expr label = Trees.shown(answer.label());
        return Answers.lines(answer).stream().map(AnswerLines::sides).anyMatch(sides::equals)
                || (sides.size() > 1
                        && sides.get(0).equals(label)
                        && line.links().get(0).relation() == Relation.EQUAL)
                || (first.size() > 1
                        && first.get(0).equals(label)
                        && first.get(1).equals(Exprs.COLON))
                || (answer.value() instanceof Value.Keyword verdict
                        && sides.equals(List.of(Exprs.word(verdict.word()))));
    }

    /** Whether the line arrives at the answer's value, under whatever name. */
    static boolean endsIn(Line line, Answer answer) {
        List<Line> stated = Answers.lines(answer);
        return stated.size() == 1 && Trees.shown(stated.get(0).last()).equals(Trees.shown(line.last()));
    }

    static boolean isResultOf(Step step, Answer answer) {
        return step.results().stream().anyMatch(result -> isSame(result, answer));
    }

    static boolean isSame(Answer result, Answer answer) {
        return result.name().equals(answer.name()) && result.value().equals(answer.value());
    }

    /** Whether a reader of the main steps has seen the answer. */
    static boolean isShown(List<Step> steps, Answer answer) {
        return steps.stream()
                .filter(step -> !step.isCheck())
                .anyMatch(step ->
                        isResultOf(step, answer) || step.lines().stream().anyMatch(line -> isAbout(line, answer)));
    }

    static Line boxed(Line line, boolean boxed) {
        return new Line(line.first(), line.links(), line.asserted(), boxed, line.note());
    }

    private static List<Expr> sides(Line line) {
        return line.sides().stream().map(Trees::shown).toList();
    }
}
