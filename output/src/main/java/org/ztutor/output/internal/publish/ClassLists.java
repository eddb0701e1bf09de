package org.ztutor.output.internal.publish;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ztutor.generator.Exam;
import org.ztutor.generator.Parallel;
import org.ztutor.generator.Question;
import org.ztutor.generator.Slot;
import org.ztutor.output.internal.ink.TextFonts;
import org.ztutor.output.internal.page.Page;
import org.ztutor.output.internal.page.PaperScheme;
import org.ztutor.output.internal.page.SchemePages;
import org.ztutor.output.internal.page.Setter;
import org.ztutor.output.internal.pdf.PdfBinder;
import org.ztutor.output.internal.pdf.PdfWriter;
import org.ztutor.templates.Templates;

/**
 * The PDFs with a row for each student: the sign-in list, and the scheme of each question. They are laid out a bundle of
 * papers at a time, so a class of any size needs little memory.
 */
final class ClassLists {
    private static final String SIGN_IN = "sign-in.pdf";
    /** It fills two pages of the sign-in list, and is a pile that one marker can take. */
    private static final int BUNDLE = 50;

    private final List<String> names;
    private final Templates templates;
    private final TextFonts fonts;
    private final SchemePages pages;
    private final List<PdfBinder> binders = new ArrayList<>();
    private final List<PaperScheme> bundle = new ArrayList<>();

    ClassLists(Exam exam, SchemePages pages, Templates templates, TextFonts fonts) {
        names = names(exam);
        this.pages = pages;
        this.templates = templates;
        this.fonts = fonts;
    }

    /** A file for each question, and then the sign-in list. */
    static List<String> names(Exam exam) {
        List<String> names = new ArrayList<>();
        for (Question question : exam.papers().get(0).questions()) {
            String name = Slot.numberOf(question.problem().id(), names.size())
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\da-z]", "-");
            names.add(file(names.contains(file(name)) ? name + "-" + (names.size() + 1) : name));
        }
        names.add(SIGN_IN);
        return names;
    }

    private static String file(String question) {
        return "schemes-by-question/" + question + ".pdf";
    }

    /** @param papers hands over every student's scheme, in the order of the papers */
    void write(Staging staging, Consumer<Consumer<PaperScheme>> papers) {
        if (binders.size() == names.size()) {
            papers.accept(this::add);
            flush();
            return;
        }
        staging.put(names.get(binders.size()), out -> {
            try (PdfBinder binder = new PdfBinder(out, false)) {
                binders.add(binder);
                write(staging, papers);
            }
        });
    }

    private void add(PaperScheme paper) {
        bundle.add(paper);
        if (bundle.size() == BUNDLE) {
            flush();
        }
    }

    private void flush() {
        if (bundle.isEmpty()) {
            return;
        }
        List<Function<Setter, Page>> lists = new ArrayList<>();
        IntStream.range(0, names.size() - 1).forEach(position -> lists.add(pages.ofQuestion(bundle, position)));
        lists.add(pages.signIn(bundle));
        String bookmark = label(bundle.get(0)) + " – " + label(bundle.get(bundle.size() - 1));
        Iterator<PdfBinder> binder = binders.iterator();
        Parallel.stream(lists, list -> PdfWriter.write(list, templates, fonts), pdf -> {
            try {
                binder.next().add(pdf, bookmark);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
        bundle.clear();
    }

    private static String label(PaperScheme paper) {
        return paper.name().isEmpty() ? paper.code() : paper.name();
    }
}
