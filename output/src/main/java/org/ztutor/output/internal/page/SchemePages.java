package org.ztutor.output.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.ztutor.bank.Cover;
import org.ztutor.templates.Heading;
import org.ztutor.templates.Markup;
import org.ztutor.templates.Options;
import org.ztutor.templates.Templates;

/** The documents of those who invigilate and mark. Each is a page for any format's {@link Setter}. */
public final class SchemePages {
    private final Cover exam;
    private final Templates templates;
    private final Options options;

    public SchemePages(Cover exam, Templates templates, Options options) {
        this.exam = exam;
        this.templates = templates;
        this.options = options;
    }

    public Function<Setter, Page> ofStudent(PaperScheme paper) {
        return page("scheme", templates.word("scheme-title"), List.of(paper));
    }

    /** One question of these papers, a row for each. A row that would repeat the one before it has no parts. */
    public Function<Setter, Page> ofQuestion(List<PaperScheme> papers, int position) {
        List<PaperScheme.Question> questions =
                papers.stream().map(paper -> paper.questions().get(position)).toList();
        List<PaperScheme> rows = new ArrayList<>();
        for (PaperScheme.Question question : questions) {
            boolean repeats = !rows.isEmpty() && question.equals(questions.get(rows.size() - 1));
            rows.add(papers.get(rows.size())
                    .with(List.of(
                            repeats
                                    ? new PaperScheme.Question(question.number(), question.marks(), List.of())
                                    : question)));
        }
        return page(
                "scheme-by-question",
                templates.word("scheme-title") + ", " + templates.word("page-question") + " "
                        + questions.get(0).number(),
                rows);
    }

    /** It holds nothing of any question. */
    public Function<Setter, Page> signIn(List<PaperScheme> papers) {
        return page(
                "sign-in",
                templates.word("scheme-sign-in"),
                papers.stream().map(paper -> paper.with(List.of())).toList());
    }

    private Function<Setter, Page> page(String view, String subject, List<PaperScheme> papers) {
        String title = exam.title().isEmpty() ? templates.word("page-title-paper") : exam.title();
        Heading nobodys = new Heading(
                exam.title(),
                exam.institution(),
                exam.course(),
                exam.date(),
                exam.duration(),
                "",
                "",
                "",
                "",
                false,
                exam.language(),
                null);
        return setter -> new Page(
                view,
                title + ": " + subject,
                nobodys,
                Markup.EMPTY,
                Markup.EMPTY,
                "",
                "",
                options.paper() == Options.Paper.LETTER,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                papers.stream()
                        .map(paper -> SetScheme.of(paper, setter, templates))
                        .toList());
    }
}
