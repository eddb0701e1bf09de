package org.ztutor.app.internal.web;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Collectors;
import org.ztutor.engine.Judge;
import org.ztutor.engine.Judgement;
import org.ztutor.engine.Prompt;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.output.Fragments;
import org.ztutor.templates.Options;
import org.ztutor.templates.Prose;
import org.ztutor.templates.Templates;
import org.ztutor.templates.Wording;

/** Words and typesets a solution as a tree of HTML pieces, which the page reveals at its own pace. */
final class SolutionTree {
    static final double WIDEST = 60;

    private static final double NARROWEST = 12;
    /** How far the style sheet indents a step, in em. */
    private static final double INDENT = 1;

    private final Fragments fragments =
            Fragments.of("f" + Long.toString(ThreadLocalRandom.current().nextLong(1L << 40), Character.MAX_RADIX));
    private final Templates templates;
    private final Options options;
    private final double width;

    /** A problem, or a part of one. */
    record Task(
            String id,
            String kind,
            String statement,
            String warnings,
            List<Move> steps,
            List<Ask> asks,
            String answers,
            List<Task> parts) {}

    /** A step. {@code opening} comes before its substeps and {@code closing} after them. */
    record Move(
            String number,
            String title,
            String hint,
            String card,
            String opening,
            List<Move> steps,
            String closing,
            List<Ask> asks,
            boolean check) {}

    /** A value that the student can type; {@code shape} says how. */
    record Ask(String name, String label, String shape, List<String> choices) {}

    /** @param width of the page's column, in em */
    SolutionTree(Templates templates, Options options, double width) {
        this.templates = templates;
        this.options = options;
        this.width = Math.max(NARROWEST, Math.min(WIDEST, width));
    }

    /** The problem as it was read, with nothing of its solution. */
    Task stated(Solution solution) {
        return new Task(
                solution.problem().id(),
                solution.kind(),
                statement(solution),
                warnings(solution),
                List.of(),
                asks(solution, asked(solution), wording(solution)),
                "",
                solution.parts().stream().map(this::stated).toList());
    }

    Task worked(Solution solution) {
        Wording wording = wording(solution);
        List<Answer> asked = asked(solution);
        return new Task(
                solution.problem().id(),
                solution.kind(),
                statement(solution),
                warnings(solution),
                moves(solution, solution.steps(), "", 1, wording),
                asks(solution, asked, wording),
                fragments.blocks(solution.statement(), Answers.blocks(asked), wording, width - 2 * INDENT),
                solution.parts().stream().map(this::worked).toList());
    }

    private static List<Answer> asked(Solution solution) {
        return solution.answers().stream().filter(Answer::asked).toList();
    }

    String word(String key) {
        return templates.word(key);
    }

    /** The name of the step's card of theory, or empty. */
    String card(Step step) {
        return templates.wording(Notation.FRACTIONS).cards().nameOf(step).orElse("");
    }

    Wording wording(Solution solution) {
        return templates.wording(solution.notation().asking(options.digits()));
    }

    String scheme(Solution leaf, BigDecimal followThrough) {
        return fragments.scheme(leaf, followThrough, templates, options);
    }

    String inline(Expr expr, Wording wording) {
        return fragments.inline(expr, wording);
    }

    String lines(List<Line> lines, Wording wording) {
        return lines.isEmpty() ? "" : fragments.block(new Block.Row(lines), wording, width - 2 * INDENT);
    }

    String feedback(Judgement judgement, Wording wording) {
        Prose verdict = Prose.typed(word(
                judgement.follows()
                        ? "line-follows"
                        : "verdict-" + judgement.verdict().word()));
        return "<b class=\"verdict\">" + fragments.prose(verdict, wording) + "</b>"
                + paragraph(wording.feedback(judgement), wording);
    }

    String paragraph(Prose prose, Wording wording) {
        return prose.spans().isEmpty() ? "" : "<p>" + fragments.prose(prose, wording) + "</p>";
    }

    /** What the page needs beside the pieces; ask for it last. */
    String glyphs() {
        return fragments.glyphs();
    }

    private String statement(Solution solution) {
        Wording wording = wording(solution);
        Step statement = solution.statement();
        return paragraph(wording.statement(solution), wording)
                + fragments.blocks(statement, statement.shown(), wording, width - INDENT)
                + paragraph(wording.afterGivens(solution), wording);
    }

    private String warnings(Solution solution) {
        Wording wording = wording(solution);
        String label = fragments.prose(Prose.typed(templates.word("page-warning")), wording);
        return solution.warnings().stream()
                .map(warning -> "<p class=\"notice caution\"><b>" + label + ".</b> "
                        + fragments.prose(wording.text(warning), wording) + "</p>")
                .collect(Collectors.joining());
    }

    private List<Move> moves(Solution solution, List<Step> steps, String prefix, int level, Wording wording) {
        List<Move> moves = new ArrayList<>();
        double room = width - INDENT * (level + 1);
        for (Step step : steps) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            String number = prefix + (moves.size() + 1);
            moves.add(new Move(
                    number,
                    fragments.prose(wording.title(step), wording),
                    fragments.prose(wording.hint(step), wording),
                    card(step),
                    paragraph(wording.text(step), wording) + fragments.blocks(step, step.blocks(), wording, room),
                    options.detail() == Options.Detail.FULL
                            ? moves(solution, step.substeps(), number + ".", level + 1, wording)
                            : List.of(),
                    paragraph(wording.after(step), wording) + fragments.blocks(step, step.conclusion(), wording, room),
                    asks(solution, step.results(), wording),
                    step.isCheck()));
        }
        return moves;
    }

    private List<Ask> asks(Solution solution, List<Answer> answers, Wording wording) {
        return answers.stream()
                .filter(answer -> Judge.prompt(solution, answer).shape() != Prompt.Shape.WRITTEN)
                .map(answer -> {
                    Prompt prompt = Judge.prompt(solution, answer);
                    return new Ask(
                            answer.name(),
                            inline(prompt.label(), wording),
                            prompt.shape().name().toLowerCase(Locale.ROOT),
                            prompt.choices());
                })
                .toList();
    }
}
