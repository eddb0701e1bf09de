package org.ztutor.output.internal.page;

import java.util.List;
import java.util.function.Function;
import org.ztutor.engine.expr.Notation;
import org.ztutor.templates.Markup;
import org.ztutor.templates.Templates;
import org.ztutor.templates.Wording;

/** A {@link PaperScheme} as a layout sees it, set in one format. */
public record SetScheme(String id, String name, String code, List<Question> questions) {
    public record Question(String number, String marks, List<Part> parts) {
        public static Question of(PaperScheme.Question question, Setter setter, Templates templates) {
            Wording wording = templates.wording(Notation.DECIMALS);
            Function<PaperScheme.Text, Markup> set = text -> setter.prose(text.prose(), wording);
            return new Question(
                    question.number(),
                    question.marks(),
                    question.parts().stream().map(part -> Part.of(part, set)).toList());
        }
    }

    public record Part(String label, String marks, List<Point> points, List<Slip> slips) {
        private static Part of(PaperScheme.Part part, Function<PaperScheme.Text, Markup> set) {
            return new Part(
                    part.label(),
                    part.marks(),
                    part.points().stream()
                            .map(point -> new Point(
                                    point.marks(),
                                    point.names(),
                                    set.apply(point.title()),
                                    point.values().stream().map(set).toList(),
                                    point.answer()))
                            .toList(),
                    part.slips().stream()
                            .map(slip -> new Slip(set.apply(slip.value()), slip.name(), slip.kept()))
                            .toList());
        }
    }

    public record Point(String marks, String names, Markup title, List<Markup> values, boolean answer) {}

    public record Slip(Markup value, String name, String kept) {}

    static SetScheme of(PaperScheme paper, Setter setter, Templates templates) {
        return new SetScheme(
                paper.id(),
                paper.name(),
                paper.code(),
                paper.questions().stream()
                        .map(question -> Question.of(question, setter, templates))
                        .toList());
    }

    /** How many points and slips it lists. */
    int entries() {
        return questions.stream()
                .flatMap(question -> question.parts().stream())
                .mapToInt(part -> part.points().size() + part.slips().size())
                .sum();
    }
}
