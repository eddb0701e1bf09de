package org.ztutor.output.internal.page;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.generator.Slot;
import org.ztutor.templates.Heading;
import org.ztutor.templates.Item;
import org.ztutor.templates.Options;
import org.ztutor.templates.Prose;
import org.ztutor.templates.Templates;

/**
 * One student's marking scheme, worded but not yet set in any format. It holds only texts, so it is small and can be
 * stored.
 *
 * @param id empty unless it came from a roster
 */
public record PaperScheme(String id, String name, String code, List<Question> questions) {
    /** @param parts one without a label for a question that has none */
    public record Question(String number, String marks, List<Part> parts) {}

    public record Part(String label, String marks, List<Point> points, List<Slip> slips) {}

    /**
     * @param names by which an exam file sets its marks
     * @param values what to look for
     * @param answer whether those are answers that the question asks for
     */
    public record Point(String marks, String names, Text title, List<Text> values, boolean answer) {}

    /** @param kept the marks that the part keeps */
    public record Slip(Text value, String name, String kept) {}

    /** {@link Prose} without its subtypes. */
    public record Text(List<Run> runs) {
        static Text of(Prose prose) {
            return new Text(prose.spans().stream()
                    .map(span -> span instanceof Prose.Maths maths
                            ? new Run(maths.text(), maths.tex(), maths.written())
                            : new Run(span.text(), "", ""))
                    .toList());
        }

        Prose prose() {
            return new Prose(
                    runs.stream()
                            .<Prose.Span>map(run -> run.tex().isEmpty()
                                    ? new Prose.Words(run.text())
                                    : new Prose.Maths(run.tex(), run.text(), run.written()))
                            .toList(),
                    "");
        }
    }

    /** Words, or a formula if it has TeX. */
    public record Run(String text, String tex, String written) {}

    public static PaperScheme of(PaperDocument paper, Templates templates, Options options) {
        List<Question> questions = new ArrayList<>();
        for (Item.Solved item : paper.items()) {
            String number = Slot.numberOf(item.solution().problem().id(), questions.size());
            questions.add(SchemeWording.question(number, item.solution(), paper.followThrough(), templates, options));
        }
        Heading heading = paper.heading();
        return new PaperScheme(heading.studentId(), heading.studentName(), heading.variant(), questions);
    }

    /** The same student with only these questions. */
    PaperScheme with(List<Question> kept) {
        return new PaperScheme(id, name, code, kept);
    }
}
