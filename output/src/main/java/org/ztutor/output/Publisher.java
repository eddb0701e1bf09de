package org.ztutor.output;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ztutor.bank.Bank;
import org.ztutor.bank.ExamFile;
import org.ztutor.bank.Place;
import org.ztutor.bank.TextFile;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.generator.ClassList;
import org.ztutor.generator.Exam;
import org.ztutor.generator.ExamDraw;
import org.ztutor.generator.Progress;
import org.ztutor.generator.Redraw;
import org.ztutor.generator.Roster;
import org.ztutor.generator.Student;
import org.ztutor.output.internal.marking.MarkSheet;
import org.ztutor.output.internal.marking.SheetFiles;
import org.ztutor.output.internal.page.PaperDocument;
import org.ztutor.output.internal.publish.Manifest;
import org.ztutor.output.internal.publish.PrintRun;
import org.ztutor.output.internal.publish.Staging;
import org.ztutor.output.internal.publish.StoredAnswers;
import org.ztutor.output.internal.publish.StoredOptions;
import org.ztutor.templates.Document;
import org.ztutor.templates.Options;
import org.ztutor.templates.View;

/**
 * Writes an exam into a folder: papers, keys, a spreadsheet of answers, and the manifest that records what was issued.
 *
 * <p>The folder changes whole or not at all, and no file is lost that ztutor did not write. Every method throws {@link
 * InputException} for bad input or a folder that cannot be written, and {@link
 * java.util.concurrent.CancellationException} if the thread is interrupted. Where a method takes {@code fresh}, that
 * lets it replace the papers already issued from the folder. A manifest that records anything which the new one does not is
 * kept under another name.
 */
public final class Publisher {
    private final Options options;
    private final Set<ExamFormat> formats;
    private final Progress progress;
    private final Set<Setting> recalled;
    private final Redraw redraw;

    private Publisher(
            Options options, Set<ExamFormat> formats, Progress progress, Set<Setting> recalled, Redraw redraw) {
        this.recalled = Set.copyOf(recalled);
        this.redraw = redraw;
        this.options = options;
        this.formats = Set.copyOf(formats);
        this.progress = progress;
    }

    /** @param options how the documents look, except for the size of the page, which the exam names */
    public static Publisher of(Options options, Set<ExamFormat> formats, Progress progress) {
        return new Publisher(options, formats, progress, Set.of(), Redraw.NOTHING);
    }

    /** A publisher that takes these settings from the manifest, where there is one, in place of its own. */
    public Publisher recalling(Set<Setting> settings) {
        return new Publisher(options, formats, progress, settings, redraw);
    }

    /** A publisher that may give issued papers other questions, where it would otherwise refuse. */
    public Publisher redrawing(Redraw allowed) {
        return new Publisher(options, formats, progress, recalled, allowed);
    }

    /** The exam that a manifest records, as {@link ExamDraw} takes it for an earlier exam or one to avoid. */
    public static Exam recorded(Path manifest) {
        return Manifest.read(manifest).exam();
    }

    /** One paper of an exam as {@link View#PAPER}, {@link View#KEY} or {@link View#ANSWERS}. */
    public static Document document(Exam exam, Exam.Paper paper, View view) {
        return PaperDocument.of(exam, paper).as(view);
    }

    /**
     * Publishes an exam file, with the roster and the banks that it names.
     *
     * @param banks further folders of templates, which take precedence
     */
    public Publication publish(Path examFile, List<Path> banks, Path folder, boolean fresh) {
        ExamFile file = ExamFile.of(TextFile.read(examFile, progress::warn));
        Bank bank = Stream.concat(file.banks().stream().map(examFile::resolveSibling), banks.stream())
                .map(source -> Bank.read(source, progress::warn))
                .reduce(Bank.shipped(), Bank::plus);
        if (file.audience() instanceof ExamFile.Roster roster) {
            ClassList listed = classList(roster, examFile);
            progress.note("Roster " + listed.columns());
            return draw(
                    file,
                    bank,
                    issued -> issued.map(exam -> listed.students(exam, progress::warn))
                            .orElseGet(listed::students),
                    listed::registered,
                    folder,
                    fresh);
        }
        return publish(file, bank, Roster.variants(((ExamFile.Variants) file.audience()).count()), folder, fresh);
    }

    /** Draws a paper for each student who has none in the folder yet, corrects the others, and publishes them all. */
    public Publication publish(ExamFile file, Bank bank, List<Student> students, Path folder, boolean fresh) {
        return draw(file, bank, issued -> students, UnaryOperator.identity(), folder, fresh);
    }

    private Publication draw(
            ExamFile file,
            Bank bank,
            Function<Optional<Exam>, List<Student>> students,
            UnaryOperator<Exam> registered,
            Path folder,
            boolean fresh) {
        List<Exam> avoided =
                file.avoid().stream().map(path -> avoided(path, file)).toList();
        try (Staging staging = Staging.open(folder)) {
            Optional<Manifest> earlier = earlier(folder, fresh);
            Optional<Manifest> kept = earlier.filter(manifest -> !fresh);
            Publisher settled = settled(earlier, false);
            Optional<Exam> issued = kept.map(Manifest::exam);
            Exam exam = ExamDraw.of(file, bank, students.apply(issued), issued.orElse(null), redraw, avoided, progress);
            return settled.write(registered.apply(exam), new Place(file.name(), 0), kept, staging, earlier, fresh);
        }
    }

    private static Exam avoided(Given.Text named, ExamFile file) {
        Path path = Path.of(file.name()).resolveSibling(named.text());
        if (Files.notExists(path)) {
            throw new Place(file.name(), named.line())
                    .fault("there is no manifest " + path + " to avoid; give its path from the exam file's folder");
        }
        return recorded(Files.isDirectory(path) ? path.resolve(Manifest.NAME) : path);
    }

    /** This publisher with what it recalls from the manifest. */
    private Publisher settled(Optional<Manifest> remembering, boolean withFormats) {
        return remembering
                .map(manifest -> of(
                        StoredOptions.recall(manifest, recalled, options, progress),
                        withFormats
                                ? Stream.concat(formats.stream(), manifest.formats().stream())
                                        .collect(Collectors.toSet())
                                : formats,
                        progress))
                .orElse(this);
    }

    /** Publishes an exam that is already drawn. */
    public Publication publish(Exam exam, Path folder, boolean fresh) {
        return publish(exam, new Place("the exam", 0), Optional.empty(), folder, fresh);
    }

    /** Publishes again the exam that a manifest records. It needs no exam file, roster or bank. */
    public Publication rebuild(Path manifest, Path folder, boolean fresh) {
        Manifest read = Manifest.read(manifest);
        return publish(read.exam(), new Place(manifest.toString(), 0), Optional.of(read), folder, fresh);
    }

    private Publication publish(Exam exam, Place source, Optional<Manifest> from, Path folder, boolean fresh) {
        try (Staging staging = Staging.open(folder)) {
            Optional<Manifest> earlier = earlier(folder, fresh);
            if (!fresh && earlier.isPresent() && !earlier.get().isPartOf(exam)) {
                throw new Place(folder.toString(), 0)
                        .fault(
                                "other papers were issued from this folder; add --fresh to replace them, or choose another folder");
            }
            return settled(from.or(() -> earlier), from.isPresent() && recalled.contains(Setting.FORMAT))
                    .write(exam, source, from, staging, earlier, fresh);
        }
    }

    /** @param recorded the manifest whose answers these must agree with */
    private Publication write(
            Exam exam,
            Place source,
            Optional<Manifest> recorded,
            Staging staging,
            Optional<Manifest> earlier,
            boolean fresh) {
        Optional<Manifest> kept = earlier.filter(manifest -> !fresh);
        Optional<Manifest> held =
                kept.filter(manifest -> manifest.isPartOf(exam) && Manifest.keepsStudents(manifest.exam(), exam));
        Map<String, String> before = earlier.map(Manifest::files).orElse(Map.of());
        // The answers of another manifest can only be compared by solving everything.
        boolean foreign = recorded.isPresent() && !recorded.map(Manifest::file).equals(kept.map(Manifest::file));
        PrintRun run = new PrintRun(
                exam, source, options, formats, foreign ? kept.map(Manifest::withoutReuse) : kept, staging, progress);
        run.check();
        staging.protect(run.names(), before.keySet(), fresh);
        Set<String> files = run.write(recorded.map(Manifest::answers).orElseGet(StoredAnswers::new));
        if (kept.filter(manifest -> manifest.options() == null).isPresent()) {
            progress.note(
                    "Release 0.1.0 wrote the earlier keys. The problems are the same, but the steps and their marks may differ, so do not mark from old and new keys together.");
        }
        SheetFiles.carry(staging, earlier.map(Manifest::exam), exam, fresh, progress);
        staging.commit(before, files, fresh, held.isPresent() && !run.foundOtherAnswers(), progress);
        return new Publication(
                exam,
                kept.map(manifest -> manifest.exam().papers().size()).orElse(0),
                Stream.concat(files.stream(), Stream.of(MarkSheet.NAME))
                        .sorted()
                        .toList());
    }

    private ClassList classList(ExamFile.Roster roster, Path examFile) {
        Path path = examFile.resolveSibling(roster.path());
        if (Files.notExists(path)) {
            throw new Place(examFile.toString(), roster.line())
                    .fault("there is no roster " + path + "; give its path from the exam file's folder");
        }
        return Roster.read(path.toString(), TextFile.bytesOf(path), roster, progress::warn);
    }

    private static Optional<Manifest> earlier(Path folder, boolean fresh) {
        Path file = folder.resolve(Manifest.NAME);
        try {
            return Files.exists(file) ? Optional.of(Manifest.read(file)) : Optional.empty();
        } catch (InputException unreadable) {
            if (fresh) {
                return Optional.empty();
            }
            throw new InputException(unreadable.getMessage() + "; or add --fresh to draw the exam anew");
        }
    }
}
