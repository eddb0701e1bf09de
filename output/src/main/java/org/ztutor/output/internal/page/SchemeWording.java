package org.ztutor.output.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.Solution;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;
import org.ztutor.generator.Scheme;
import org.ztutor.templates.Options;
import org.ztutor.templates.Prose;
import org.ztutor.templates.Templates;
import org.ztutor.templates.Wording;

/** Puts the {@link Scheme} of a problem or part into as few words and formulas as a marker needs. */
public final class SchemeWording {
    /** Of a step that has no named result, so many of its last lines are shown. */
    private static final int MOST_LINES = 3;
    /** A longer model answer is cut, and is whole in the key. */
    private static final int LONGEST_PASSAGE = 420;

    private final Solution leaf;
    private final Templates templates;
    private final Wording wording;

    private SchemeWording(Solution leaf, Templates templates, Wording wording) {
        this.leaf = leaf;
        this.templates = templates;
        this.wording = wording;
    }

    public static PaperScheme.Question question(Solution solution, Templates templates, Options options) {
        return new PaperScheme.Question(
                solution.problem().id(),
                Worth.number(Worth.of(solution)),
                solution.leaves().stream()
                        .map(leaf -> new SchemeWording(
                                        leaf,
                                        templates,
                                        templates.wording(leaf.notation().asking(options.digits())))
                                .part(
                                        solution.parts().isEmpty()
                                                ? ""
                                                : "(" + leaf.problem().id() + ")"))
                        .toList());
    }

    private PaperScheme.Part part(String label) {
        Scheme scheme = Scheme.of(leaf);
        return new PaperScheme.Part(
                label,
                Worth.number(leaf.problem().marks()),
                scheme.points().stream().map(this::point).toList(),
                scheme.points().stream()
                        .flatMap(point -> scheme.slips(point).stream())
                        .map(this::slip)
                        .toList());
    }

    private PaperScheme.Point point(Scheme.Point point) {
        String name = point.names().get(0);
        boolean answer = leaf.answer(name).filter(Answer::asked).isPresent();
        // The items of a written question's rubric are named in the author's words.
        boolean rubric = !answer && leaf.answers().stream().anyMatch(each -> each.value() instanceof Value.Words);
        List<Prose> values = rubric
                ? List.of(Prose.typed(name))
                : point.results().isEmpty()
                        ? outcome(point.step())
                        : point.results().stream()
                                .flatMap(result -> stated(result).stream())
                                .toList();
        return new PaperScheme.Point(
                Worth.number(point.marks()),
                String.join(", ", point.names()),
                PaperScheme.Text.of(
                        rubric ? Prose.typed(templates.word("scheme-rubric")) : wording.title(point.step())),
                values.stream()
                        .filter(value -> !value.spans().isEmpty())
                        .map(PaperScheme.Text::of)
                        .toList(),
                answer);
    }

    private PaperScheme.Slip slip(Scheme.Slip slip) {
        Answer wrong = Answer.of(slip.result().name(), slip.judgement().label(), slip.value());
        return new PaperScheme.Slip(
                PaperScheme.Text.of(stated(wrong).stream().reduce(Prose::then).orElseThrow()),
                templates.word("slip-" + slip.judgement().finding()),
                Worth.number(slip.kept()));
    }

    private List<Prose> stated(Answer result) {
        return result.value() instanceof Value.Words words && !words.passages().isEmpty()
                ? words.passages().stream()
                        .map(passage -> shortened(Prose.typed(passage.lettered().replaceAll("\\s+", " "))))
                        .toList()
                : Answers.lines(result).stream().map(this::inline).toList();
    }

    /** What a step comes to that has no value to name: its last lines, or else what it says. */
    private List<Prose> outcome(Step step) {
        if (step.role() == Step.Role.FIGURE) {
            return Stream.concat(
                            Stream.of(wording.text(step)),
                            step.shown().stream()
                                    .filter(Block.Picture.class::isInstance)
                                    .map(picture -> wording.caption(step, (Block.Picture) picture)))
                    .map(SchemeWording::shortened)
                    .toList();
        }
        List<Line> lines = !step.conclusion().isEmpty() || step.substeps().isEmpty()
                ? step.lines()
                : step.substeps().stream()
                        .flatMap(substep -> last(substep.lines(), 1).stream())
                        .toList();
        return lines.isEmpty()
                ? List.of(shortened(wording.after(step).spans().isEmpty() ? wording.text(step) : wording.after(step)))
                : last(lines, MOST_LINES).stream()
                        .map(line -> inline(ends(line)))
                        .toList();
    }

    private static List<Line> last(List<Line> lines, int count) {
        return lines.subList(Math.max(0, lines.size() - count), lines.size());
    }

    /** The line without the middle of any chain of equalities. */
    private static Line ends(Line line) {
        List<Line.Link> links = line.links();
        return new Line(
                line.first(),
                IntStream.range(0, links.size())
                        .filter(i -> i == links.size() - 1
                                || links.get(i).relation() != Relation.EQUAL
                                || links.get(i + 1).relation() != Relation.EQUAL)
                        .mapToObj(links::get)
                        .toList(),
                line.asserted(),
                false,
                line.note());
    }

    private Prose inline(Line line) {
        Prose prose = new Prose(
                List.of(new Prose.Maths(
                        wording.latexPrinter().inline().print(line),
                        wording.textPrinter().print(line),
                        "")),
                "");
        Line note = line.note();
        return note == null ? prose : prose.then(inline(note));
    }

    /** Cut between words, and never inside a formula. */
    private static Prose shortened(Prose prose) {
        List<Prose.Span> kept = new ArrayList<>();
        int room = LONGEST_PASSAGE;
        for (Prose.Span span : prose.spans()) {
            String text = span.text();
            if (text.length() > room) {
                kept.add(new Prose.Words(
                        (span instanceof Prose.Words ? text.substring(0, text.lastIndexOf(' ', room) + 1) : "") + "…"));
                break;
            }
            kept.add(span);
            room -= text.length();
        }
        return new Prose(kept, prose.place());
    }
}
