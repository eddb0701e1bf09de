package org.ztutor.output.internal.page;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.ztutor.bank.Cover;
import org.ztutor.engine.Solution;
import org.ztutor.generator.Exam;
import org.ztutor.generator.Marks;
import org.ztutor.generator.Question;
import org.ztutor.generator.Student;
import org.ztutor.templates.Document;
import org.ztutor.templates.Heading;
import org.ztutor.templates.Item;
import org.ztutor.templates.Options;
import org.ztutor.templates.Templates;
import org.ztutor.templates.View;

/** One student's paper, solved once for all its views. */
public record PaperDocument(Heading heading, List<Item.Solved> items, BigDecimal followThrough) {
    public static PaperDocument of(Exam exam, Exam.Paper paper) {
        Cover cover = exam.cover();
        Student student = paper.student();
        List<Item.Solved> items = new ArrayList<>();
        for (Question question : paper.questions()) {
            items.add(item(question, exam.answerSpaces().get(items.size())));
        }
        return new PaperDocument(
                new Heading(
                        cover.title(),
                        cover.institution(),
                        cover.course(),
                        cover.date(),
                        cover.duration(),
                        cover.instructions(),
                        student.name(),
                        student.hasOwnId() ? student.id() : "",
                        paper.code(),
                        cover.transformTable(),
                        cover.language(),
                        cover.logo()),
                items,
                exam.followThrough());
    }

    public Document as(View view) {
        return new Document(heading, view, List.copyOf(items));
    }

    /** The view as a page for any format. */
    public Function<Setter, Page> as(View view, Templates templates, Options options) {
        return setter -> Composer.compose(as(view), templates, options, setter);
    }

    /** A question with its marks by step, and so much space after it or after each of its parts. */
    public static Item.Solved item(Question question, int millimetresEach) {
        Solution solution = question.solution();
        Item.Solved item = Item.of(solution)
                .marked(Marks::ofSteps)
                .withAnswerSpace(
                        millimetresEach / 10.0 * Math.max(1, solution.parts().size()));
        return question.origin()
                .map(origin -> item.drawn(origin.template(), origin.difficulty(), origin.seed()))
                .orElse(item);
    }
}
