package org.ztutor.output.internal.publish;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ztutor.generator.Exam;
import org.ztutor.generator.Parallel;
import org.ztutor.generator.Question;
import org.ztutor.generator.Slot;
import org.ztutor.output.internal.page.Page;
import org.ztutor.output.internal.page.PaperScheme;
import org.ztutor.output.internal.page.Setter;
import org.ztutor.output.internal.pdf.PdfWriter;

/**
 * The PDFs with a row for each student: the sign-in list, and the scheme of each question. They are laid out a bundle of
 * papers at a time, so a class of any size needs little memory.
 */
final class ClassLists {
    private static final String SIGN_IN = "sign-in.pdf";
    /** It fills two pages of the sign-in list, and is a pile that one marker can take. */
    private static final int BUNDLE = 50;

    private final List<String> names;
    private final PaperPress press;
    private final JoinedFiles files;
    private final List<PaperScheme> bundle = new ArrayList<>();

    ClassLists(PaperPress press, JoinedFiles files) {
        names = names(press.exam());
        this.press = press;
        this.files = files;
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

    void add(PaperScheme paper) {
        bundle.add(paper);
        if (bundle.size() == BUNDLE) {
            flush();
        }
    }

    /** Lays out the papers that have come since the last full bundle. */
    void flush() {
        if (bundle.isEmpty()) {
            return;
        }
        List<Function<Setter, Page>> lists = new ArrayList<>();
        IntStream.range(0, names.size() - 1)
                .forEach(position -> lists.add(press.schemes().ofQuestion(bundle, position)));
        lists.add(press.schemes().signIn(bundle));
        String bookmark = label(bundle.get(0)) + " – " + label(bundle.get(bundle.size() - 1));
        Iterator<String> name = names.iterator();
        Parallel.stream(
                lists,
                list -> PdfWriter.write(list, press.templates(), press.fonts()),
                pdf -> files.add(name.next(), pdf, bookmark));
        bundle.clear();
    }

    private static String label(PaperScheme paper) {
        return paper.name().isEmpty() ? paper.code() : paper.name();
    }
}
