package org.ztutor.output.internal.publish;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ztutor.bank.Cover;
import org.ztutor.bank.Place;
import org.ztutor.engine.InputException;
import org.ztutor.generator.Exam;
import org.ztutor.generator.Parallel;
import org.ztutor.generator.Progress;
import org.ztutor.generator.Question;
import org.ztutor.generator.Student;
import org.ztutor.output.ExamFormat;
import org.ztutor.output.Format;
import org.ztutor.output.Renderer;
import org.ztutor.output.internal.html.HtmlWriter;
import org.ztutor.output.internal.image.UserImage;
import org.ztutor.output.internal.ink.TextFonts;
import org.ztutor.output.internal.page.Page;
import org.ztutor.output.internal.page.PaperDocument;
import org.ztutor.output.internal.page.PaperScheme;
import org.ztutor.output.internal.page.SchemePages;
import org.ztutor.output.internal.page.Setter;
import org.ztutor.output.internal.pdf.Pdf;
import org.ztutor.output.internal.pdf.PdfBinder;
import org.ztutor.output.internal.pdf.PdfWriter;
import org.ztutor.output.internal.platform.MoodleXml;
import org.ztutor.output.internal.platform.Pools;
import org.ztutor.output.internal.platform.QtiPackage;
import org.ztutor.output.internal.tex.TexWriter;
import org.ztutor.templates.Options;
import org.ztutor.templates.Templates;
import org.ztutor.templates.View;

/** Writes every file of an exam into a {@link Staging}, on every core and with only a few papers in memory at once. */
public final class PrintRun {
    private final Exam exam;
    private final Set<ExamFormat> formats;
    private final List<Format> pageFormats;
    private final Staging staging;
    private final Progress progress;
    private final Options options;
    private final Templates templates;
    private final Renderer renderer;
    private final TextFonts fonts;
    private final AnswerTable table;
    private final Pools pools;
    private final SchemePages schemes;
    private final List<String> answeredOtherwise = new ArrayList<>();

    /** The documents of one sort, which share a folder and are joined into one PDF. */
    private enum Stack {
        PAPERS,
        KEYS,
        ANSWERS,
        SCHEMES;

        String file(Student student, Format format) {
            return name().toLowerCase(Locale.ROOT) + "/" + student.fileName() + "." + format.extension();
        }

        String joined() {
            return name().toLowerCase(Locale.ROOT) + ".pdf";
        }
    }

    private record Printed(
            Student student,
            JsonNode variant,
            boolean answeredOtherwise,
            String row,
            Map<Stack, Pdf> pdfs,
            @Nullable PaperScheme scheme) {}

    public PrintRun(Exam exam, Options style, Set<ExamFormat> formats, Staging staging, Progress progress) {
        this.exam = exam;
        this.formats = formats;
        this.staging = staging;
        this.progress = progress;
        options = new Options(
                style.digits(),
                style.detail(),
                exam.cover().letter() ? Options.Paper.LETTER : Options.Paper.A4,
                style.templates(),
                style.fonts());
        renderer = Renderer.of(options);
        fonts = new TextFonts(options.fonts());
        templates = Templates.of(options.templates());
        table = new AnswerTable(templates, options.digits());
        pools = new Pools(exam, templates, options, progress);
        schemes = new SchemePages(exam.cover(), templates, options);
        pageFormats = formats.stream()
                .sorted()
                .flatMap(format ->
                        Stream.of(Format.values()).filter(page -> page.name().equals(format.name())))
                .toList();
    }

    /** The files that {@link #write} makes. */
    public List<String> names() {
        List<String> names = new ArrayList<>(List.of(Manifest.NAME, AnswerTable.NAME));
        for (Stack stack : Stack.values()) {
            pageFormats.forEach(
                    format -> exam.papers().forEach(paper -> names.add(stack.file(paper.student(), format))));
            if (formats.contains(ExamFormat.PDF)) {
                names.add(stack.joined());
            }
        }
        names.addAll(formats.contains(ExamFormat.PDF) ? ClassLists.names(exam) : List.of());
        names.addAll(formats.contains(ExamFormat.MOODLE) ? List.of(MoodleXml.NAME) : List.of());
        names.addAll(formats.contains(ExamFormat.QTI) ? List.of(QtiPackage.NAME) : List.of());
        return names;
    }

    /** Refuses, before the long work, what cannot be set. All the names at fault are told at once. */
    public void check(Place source) {
        Cover cover = exam.cover();
        for (Format format : pageFormats) {
            String what = "the heading";
            try {
                Stream.of(cover.title(), cover.institution(), cover.course(), cover.date(), cover.duration())
                        .forEach(text -> renderer.checkName(text, format));
                what = "the logo";
                if (cover.logo() != null) {
                    renderer.checkImage(cover.logo(), format);
                }
                what = "the instructions";
                renderer.checkText(cover.instructions(), format);
                for (Question question : exam.papers().get(0).questions()) {
                    what = "question " + question.problem().id();
                    renderer.checkProblem(question.problem(), format);
                }
            } catch (InputException fault) {
                throw source.fault(what + ": " + fault.getMessage());
            }
            checkNames(format);
        }
        Optional.ofNullable(cover.logo())
                .flatMap(logo -> UserImage.of(logo).omission())
                .ifPresent(progress::warn);
        pageFormats.stream()
                .flatMap(format -> exam.papers().stream()
                        .flatMap(paper -> renderer.nameWarning(paper.student().name(), format).stream()))
                .distinct()
                .forEach(progress::warn);
    }

    private void checkNames(Format format) {
        List<String> students = new ArrayList<>();
        String cause = "";
        for (Exam.Paper paper : exam.papers()) {
            Student student = paper.student();
            try {
                renderer.checkName(student.name(), format);
                renderer.checkName(student.id(), format);
            } catch (InputException fault) {
                students.add(label(student));
                cause = students.size() == 1 ? String.valueOf(fault.getMessage()) : cause;
            }
        }
        if (!students.isEmpty()) {
            throw new InputException("cannot print the " + (students.size() == 1 ? "name " : "names ")
                    + Handover.some(students) + ": " + cause);
        }
    }

    /**
     * @param listed the formats that the folder will hold
     * @param staying the files of earlier runs, which the manifest goes on listing
     * @param recorded what an earlier manifest says of each student's answers
     * @return the names of the exam's files
     */
    public Set<String> write(Set<ExamFormat> listed, Map<String, String> staying, StoredAnswers recorded) {
        SortedMap<String, String> files = new TreeMap<>(staying);
        if (formats.contains(ExamFormat.MOODLE)) {
            staging.put(MoodleXml.NAME, out -> MoodleXml.write(pools, out));
        }
        if (formats.contains(ExamFormat.QTI)) {
            staging.put(QtiPackage.NAME, out -> QtiPackage.write(pools, out));
        }
        staging.put(Manifest.NAME, json -> {
            ManifestWriter manifest = new ManifestWriter(exam, options, staging.folder(), json);
            staging.put(AnswerTable.NAME, csv -> {
                csv.write(table.header(exam.papers().get(0)).getBytes(StandardCharsets.UTF_8));
                binding(new EnumMap<>(Stack.class), binders -> {
                    if (binders.isEmpty()) {
                        papers(manifest, csv, binders, recorded, scheme -> {});
                    } else {
                        new ClassLists(exam, schemes, templates, fonts)
                                .write(staging, lists -> papers(manifest, csv, binders, recorded, lists));
                    }
                });
            });
            files.putAll(staging.checksums());
            manifest.finish(listed, files);
        });
        files.putAll(staging.checksums());
        return files.keySet();
    }

    /** Opens the joined PDF of each stack in turn, does the work, and closes them all. */
    private void binding(Map<Stack, PdfBinder> open, Consumer<Map<Stack, PdfBinder>> work) {
        if (!formats.contains(ExamFormat.PDF) || open.size() == Stack.values().length) {
            work.accept(open);
            return;
        }
        Stack stack = Stack.values()[open.size()];
        staging.put(stack.joined(), out -> {
            // Papers and keys are handed out one by one, so none may start on the back of another.
            try (PdfBinder binder = new PdfBinder(out, stack != Stack.ANSWERS)) {
                open.put(stack, binder);
                binding(open, work);
            }
        });
    }

    private void papers(
            ManifestWriter manifest,
            OutputStream csv,
            Map<Stack, PdfBinder> binders,
            StoredAnswers recorded,
            Consumer<PaperScheme> lists) {
        progress.start("Writing", exam.papers().size());
        Parallel.stream(exam.papers(), paper -> print(paper, manifest, recorded), printed -> {
            try {
                manifest.add(printed.variant());
                csv.write(printed.row().getBytes(StandardCharsets.UTF_8));
                for (Map.Entry<Stack, PdfBinder> binder : binders.entrySet()) {
                    binder.getValue()
                            .add(Objects.requireNonNull(printed.pdfs().get(binder.getKey())), label(printed.student()));
                }
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
            Optional.ofNullable(printed.scheme()).ifPresent(lists);
            if (printed.answeredOtherwise()) {
                answeredOtherwise.add(printed.student().id());
            }
            progress.step();
        });
        if (foundOtherAnswers()) {
            progress.warn("the answers in the manifest differ in value from those that this release finds, for "
                    + Handover.some(answeredOtherwise)
                    + "; the keys were solved and verified anew, so compare them with any that are already printed");
        }
    }

    /** Whether {@link #write} found an answer other than the one recorded. */
    public boolean foundOtherAnswers() {
        return !answeredOtherwise.isEmpty();
    }

    private Printed print(Exam.Paper paper, ManifestWriter manifest, StoredAnswers recorded) {
        PaperDocument document = PaperDocument.of(exam, paper);
        PaperScheme scheme = pageFormats.isEmpty() ? null : PaperScheme.of(document, templates, options);
        Map<Stack, Pdf> pdfs = new EnumMap<>(Stack.class);
        for (Format format : pageFormats) {
            for (Stack stack : Stack.values()) {
                Function<Setter, Page> page =
                        switch (stack) {
                            case PAPERS -> document.as(View.PAPER, templates, options);
                            case KEYS -> document.as(View.KEY, templates, options);
                            case ANSWERS -> document.as(View.ANSWERS, templates, options);
                            case SCHEMES -> schemes.ofStudent(Objects.requireNonNull(scheme));
                        };
                Pdf pdf = format == Format.PDF ? PdfWriter.write(page, templates, fonts) : null;
                byte[] bytes = pdf != null
                        ? pdf.bytes()
                        : (format == Format.HTML
                                        ? HtmlWriter.write(page, templates)
                                        : TexWriter.write(page, templates, fonts))
                                .getBytes(StandardCharsets.UTF_8);
                staging.put(stack.file(paper.student(), format), out -> out.write(bytes));
                if (pdf != null) {
                    pdfs.put(stack, pdf);
                }
            }
        }
        JsonNode variant = manifest.variant(paper, document.items(), templates, options);
        return new Printed(
                paper.student(),
                variant,
                recorded.contradict(variant, document.items()),
                table.row(paper, document.items()),
                pdfs,
                scheme);
    }

    private static String label(Student student) {
        return student.name().isEmpty()
                ? student.id()
                : student.name() + (student.hasOwnId() ? " (" + student.id() + ")" : "");
    }
}
