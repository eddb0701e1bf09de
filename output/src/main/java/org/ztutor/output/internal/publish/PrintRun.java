package org.ztutor.output.internal.publish;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ztutor.bank.Place;
import org.ztutor.generator.Exam;
import org.ztutor.generator.Parallel;
import org.ztutor.generator.Phrases;
import org.ztutor.generator.Progress;
import org.ztutor.generator.Student;
import org.ztutor.output.ExamFormat;
import org.ztutor.output.Format;
import org.ztutor.output.Renderer;
import org.ztutor.output.Warnings;
import org.ztutor.output.internal.ink.TextFonts;
import org.ztutor.output.internal.page.PaperDocument;
import org.ztutor.output.internal.page.SchemePages;
import org.ztutor.output.internal.platform.MoodleXml;
import org.ztutor.output.internal.platform.Pools;
import org.ztutor.output.internal.platform.QtiPackage;
import org.ztutor.templates.Item;
import org.ztutor.templates.Options;
import org.ztutor.templates.Templates;

/**
 * Brings the files of an exam up to date in a {@link Staging}, on every core and with only a few papers in memory at once.
 */
public final class PrintRun {
    private final Exam exam;
    private final Place source;
    private final Set<ExamFormat> listed = EnumSet.noneOf(ExamFormat.class);
    private final Set<ExamFormat> formats = EnumSet.noneOf(ExamFormat.class);
    /** The files of earlier runs that the exam still has. */
    private final Map<String, String> staying;

    private final Staging staging;
    private final Progress progress;
    private final Renderer renderer;
    private final PaperPress press;
    private final List<String> answeredOtherwise = new ArrayList<>();

    /**
     * @param source what messages call the exam
     * @param last the folder's manifest, unless the run starts afresh
     */
    public PrintRun(
            Exam exam,
            Place source,
            Options style,
            Set<ExamFormat> asked,
            Optional<Manifest> last,
            Staging staging,
            Progress progress) {
        this.exam = exam;
        this.source = source;
        this.staging = staging;
        this.progress = progress;
        Options options = new Options(
                style.digits(),
                style.detail(),
                exam.cover().letter() ? Options.Paper.LETTER : Options.Paper.A4,
                style.templates(),
                style.fonts());
        renderer = Renderer.of(options);
        Templates templates = Templates.of(options.templates());
        StoredImages images = new StoredImages(exam);
        Standing standing = new Standing(staging.folder(), last, exam, images, options);

        listed.addAll(asked);
        last.ifPresent(manifest -> listed.addAll(manifest.formats()));
        staying = new HashMap<>(last.map(Manifest::files).orElse(Map.of()));
        staying.keySet().retainAll(Set.copyOf(names(listed)));
        // What an earlier run wrote in other formats stays, unless it would now be out of date.
        formats.addAll(
                standing.coversAll(exam)
                        ? asked.stream()
                                .filter(format -> !names(format).stream().allMatch(standing::isIntact))
                                .toList()
                        : listed);
        press = new PaperPress(
                exam,
                formats.stream().flatMap(format -> pageFormat(format).stream()).toList(),
                options,
                templates,
                new TextFonts(options.fonts()),
                new SchemePages(exam.cover(), templates, options),
                images,
                standing,
                staging);
    }

    /** The files that {@link #write} may make. */
    public List<String> names() {
        return names(formats);
    }

    private List<String> names(Set<ExamFormat> some) {
        return Stream.concat(
                        Stream.of(Manifest.NAME, AnswerTable.NAME),
                        some.stream().flatMap(format -> names(format).stream()))
                .toList();
    }

    private List<String> names(ExamFormat format) {
        List<String> names = new ArrayList<>(
                switch (format) {
                    case PDF -> joinedNames();
                    case MOODLE -> List.of(MoodleXml.NAME);
                    case QTI -> List.of(QtiPackage.NAME);
                    case HTML, TEX -> List.of();
                });
        for (Stack stack : Stack.values()) {
            pageFormat(format)
                    .ifPresent(page -> exam.papers().forEach(paper -> names.add(stack.file(paper.student(), page))));
        }
        return names;
    }

    private List<String> joinedNames() {
        return Stream.concat(Stream.of(Stack.values()).map(Stack::joined), ClassLists.names(exam).stream())
                .toList();
    }

    private static Optional<Format> pageFormat(ExamFormat format) {
        return Stream.of(Format.values())
                .filter(page -> page.name().equals(format.name()))
                .findFirst();
    }

    /** Refuses, before the long work, what cannot be set. */
    public void check() {
        new Preflight(exam, press.formats(), renderer, progress).check(source);
    }

    /**
     * @param recorded what an earlier manifest says of each student's answers
     * @return the names of the exam's files
     */
    public Set<String> write(StoredAnswers recorded) {
        SortedMap<String, String> files = new TreeMap<>(staying);
        Pools pools = new Pools(exam, press.templates(), press.options(), progress);
        if (formats.contains(ExamFormat.MOODLE)) {
            staging.put(MoodleXml.NAME, out -> MoodleXml.write(pools, out));
        }
        if (formats.contains(ExamFormat.QTI)) {
            staging.put(QtiPackage.NAME, out -> QtiPackage.write(pools, out));
        }
        staging.put(Manifest.NAME, json -> {
            ManifestWriter manifest = new ManifestWriter(exam, press.images(), press.options(), staging.folder(), json);
            staging.put(AnswerTable.NAME, csv -> {
                csv.write(AnswerTable.header(exam.papers().get(0)).getBytes(StandardCharsets.UTF_8));
                JoinedFiles.write(
                        staging,
                        formats.contains(ExamFormat.PDF) ? joinedNames() : List.of(),
                        joined -> papers(manifest, csv, joined, recorded));
            });
            files.putAll(staging.checksums());
            manifest.finish(listed, files);
        });
        files.putAll(staging.checksums());
        return files.keySet();
    }

    private void papers(ManifestWriter manifest, OutputStream csv, JoinedFiles joined, StoredAnswers recorded) {
        ClassLists lists = new ClassLists(press, joined);
        Warnings warnings = renderer.warnings(progress::warn);
        // The first paper stands for those that are not solved again.
        tell(warnings, PaperDocument.of(exam, exam.papers().get(0)).items());
        progress.start("Writing", exam.papers().size());
        Parallel.stream(exam.papers(), press::print, printed -> {
            Student student = printed.paper().student();
            try {
                manifest.add(printed.variant());
                csv.write(printed.share().row().getBytes(StandardCharsets.UTF_8));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
            printed.pdfs().forEach((stack, pdf) -> joined.add(stack.joined(), pdf, PaperPress.label(student)));
            if (formats.contains(ExamFormat.PDF)) {
                lists.add(Objects.requireNonNull(printed.share().scheme()));
            }
            tell(warnings, printed.solved());
            if (recorded.contradict(printed.variant(), printed.solved())) {
                answeredOtherwise.add(student.id());
            }
            progress.step();
        });
        lists.flush();
        if (foundOtherAnswers()) {
            progress.warn("the answers in the manifest differ in value from those that this release finds, for "
                    + Phrases.some(answeredOtherwise)
                    + "; the keys were solved and verified anew, so compare them with any that are already printed");
        }
    }

    private void tell(Warnings warnings, List<Item.Solved> items) {
        for (Item.Solved item : items) {
            String name = "question " + item.solution().problem().id();
            if (item.origin() == null) {
                warnings.tell(item.solution(), source.file(), name);
            } else {
                // The lines of a drawn problem are those of its template's file.
                warnings.tell(
                        item.solution(),
                        "",
                        source + ": " + name + " (" + item.origin().template() + ")");
            }
        }
    }

    /** Whether {@link #write} found an answer other than the one recorded. */
    public boolean foundOtherAnswers() {
        return !answeredOtherwise.isEmpty();
    }
}
