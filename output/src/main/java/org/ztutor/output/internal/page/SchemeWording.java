package org.ztutor.output.internal.page;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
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
    private static final int MOST_LINES = 4;

    private static final int LARGEST_TABLE = 7;
    /** A longer model answer is cut, and is whole in the key. */
    private static final int LONGEST_PASSAGE = 420;

    private final Solution leaf;
    private final BigDecimal followThrough;
    private final Wording wording;

    private SchemeWording(Solution leaf, BigDecimal followThrough, Wording wording) {
        this.leaf = leaf;
        this.followThrough = followThrough;
        this.wording = wording;
    }

    /** @param followThrough the share of their marks that steps keep which follow from a slip */
    public static PaperScheme.Question question(
            String number, Solution solution, BigDecimal followThrough, Templates templates, Options options) {
        return new PaperScheme.Question(
                number,
                Worth.number(Worth.of(solution)),
                solution.leaves().stream()
                        .map(leaf -> new SchemeWording(
                                        leaf,
                                        followThrough,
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
        boolean worded = leaf.answers().stream().anyMatch(each -> each.value() instanceof Value.Words);
        Prose title = worded
                ? Prose.typed(wording.word(
                        !answer
                                ? "scheme-rubric"
                                : leaf.options().isEmpty() ? "scheme-model-answer" : "scheme-right-option"))
                : wording.title(point.step());
        // The items of a written question's rubric are named in the author's words.
        List<Prose> values = worded && !answer
                ? List.of(Prose.typed(name))
                : point.results().isEmpty()
                        ? outcome(point.step())
                        : point.results().stream()
                                .flatMap(result -> stated(result).stream())
                                .toList();
        return new PaperScheme.Point(
                point.marks().signum() == 0 ? "" : Worth.number(point.marks()),
                String.join(", ", point.names()),
                PaperScheme.Text.of(title),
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
                wording.word("slip-" + slip.judgement().finding()),
                Worth.number(slip.kept(followThrough)));
    }

    private List<Prose> stated(Answer result) {
        return result.value() instanceof Value.Words words && !words.passages().isEmpty()
                ? words.passages().stream()
                        .map(passage -> shortened(Prose.typed(passage.lettered().replaceAll("\\s+", " "))))
                        .toList()
                : Answers.lines(result).stream().map(this::inline).toList();
    }

    /** What a step comes to that has no value to name: what its wording tells a marker, its table, or its last lines. */
    private List<Prose> outcome(Step step) {
        Prose told = wording.lookFor(step);
        if (!told.spans().isEmpty()) {
            return List.of(told);
        }
        List<Line> own = linesOf(step);
        List<Line> lines = step.substeps().isEmpty() || (!step.conclusion().isEmpty() && !own.isEmpty())
                ? own
                : step.substeps().stream()
                        .flatMap(substep ->
                                last(
                                        substep.flatten()
                                                .flatMap(each -> linesOf(each).stream())
                                                .toList(),
                                        1)
                                        .stream())
                        .toList();
        return lines.isEmpty()
                ? List.of(shortened(wording.after(step).spans().isEmpty() ? wording.text(step) : wording.after(step)))
                : Stream.concat(
                                Stream.of(Prose.typed("…")).filter(cut -> lines.size() > MOST_LINES),
                                last(lines, MOST_LINES).stream().map(line -> inline(ends(line))))
                        .toList();
    }

    /** A small table stands for the lines, as a matrix alone on its line. */
    private List<Line> linesOf(Step step) {
        for (Block block : step.shown()) {
            if (wording.textPrinter().uniform(block) instanceof Block.Table table
                    && !table.rows().isEmpty()
                    && table.rows().size() <= LARGEST_TABLE
                    && table.rows().stream().allMatch(row -> row.size() <= LARGEST_TABLE)) {
                int width = table.rows().stream().mapToInt(List::size).max().orElseThrow();
                return List.of(Line.condition(new Expr.Matrix(Stream.concat(
                                Stream.of(table.header()).filter(header -> !header.isEmpty()), table.rows().stream())
                        .map(row -> Stream.concat(row.stream(), Stream.generate(() -> Exprs.BLANK))
                                .limit(width)
                                .toList())
                        .toList())));
            }
        }
        return step.lines();
    }

    private static List<Line> last(List<Line> lines, int count) {
        return lines.subList(Math.max(0, lines.size() - count), lines.size());
    }

    /** What the line concludes, without the middle of any chain of equalities, or the number of an equation. */
    private static Line ends(Line line) {
        Expr first = line.first();
        List<Line.Link> links = new ArrayList<>();
        for (Line.Link link : line.links()) {
            if (link.relation() == Relation.IMPLIES) {
                first = link.side();
                links.clear();
            } else if (link.relation() == Relation.EQUAL
                    && !links.isEmpty()
                    && links.get(links.size() - 1).relation() == Relation.EQUAL) {
                links.set(links.size() - 1, link);
            } else {
                links.add(link);
            }
        }
        Line note = line.note();
        return new Line(
                first, links, line.asserted(), false, note != null && note.first() instanceof Expr.Word ? note : null);
    }

    private Prose inline(Line line) {
        // The digits of a fraction are what a marker compares, so a line that needs a bar has all at full size.
        String flat = wording.latexPrinter().inline().print(line);
        String tex =
                flat.contains("\\frac") ? wording.latexPrinter().print(line).replace("\\frac", "\\dfrac") : flat;
        if (line.links().isEmpty() && line.first() instanceof Expr.Matrix table) {
            // Brackets would make a matrix of it.
            tex = tex.replaceFirst(
                    "(?s)\\{bmatrix}(.*)\\{bmatrix}",
                    "{array}{c" + "|c".repeat(table.rows().get(0).size() - 1) + "}$1{array}");
        }
        Prose prose =
                new Prose(List.of(new Prose.Maths(tex, wording.textPrinter().print(line), "")), "");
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
