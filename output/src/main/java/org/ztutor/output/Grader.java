package org.ztutor.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ztutor.bank.Place;
import org.ztutor.generator.Exam;
import org.ztutor.generator.Progress;
import org.ztutor.output.internal.marking.MarkBook;
import org.ztutor.output.internal.marking.MarkingRun;
import org.ztutor.output.internal.publish.Manifest;
import org.ztutor.output.internal.publish.Staging;

/**
 * Marks the exam in a folder. Any thread may use it, and it reads the folder's files anew whenever they have changed. Every
 * method throws {@link InputException} for bad input, or while another run is writing to the folder.
 */
public final class Grader {
    private final Path folder;
    private final Progress progress;
    private @Nullable Loaded loaded;

    private record Loaded(Manifest manifest, FileTime modified) {}

    private Grader(Path folder, Progress progress) {
        this.folder = folder;
        this.progress = progress;
    }

    /** @param folder one that an exam was published into */
    public static Grader of(Path folder, Progress progress) {
        Grader grader = new Grader(folder, progress);
        grader.manifest();
        return grader;
    }

    public Exam exam() {
        return manifest().exam();
    }

    /** Every paper; after unnamed variants come those who sat them according to the sheet, each with their variant. */
    public synchronized List<Exam.Paper> papers() {
        return new MarkBook(folder, exam()).roll().papers();
    }

    /** The papers that an id, an address from the roster, a variant code or a whole name may mean. */
    public synchronized List<Exam.Paper> find(String typed) {
        return new MarkBook(folder, exam()).roll().find(typed);
    }

    /** The filled cells of the sheet of marks as they were typed, by the student's id and then by the column, such as 2a. */
    public synchronized Map<String, Map<String, String>> typedMarks() {
        return new MarkBook(folder, exam()).typed();
    }

    /**
     * Changes these cells of one student's in the sheet of marks, all or none, and no others. An empty text clears a cell.
     *
     * @param paper for somebody who sat an unnamed variant, that variant's code and questions under their own id
     * @param marks by the column, such as 2a, which is also the {@link InputException#key} of a refusal
     */
    public synchronized void enter(Exam.Paper paper, Map<String, String> marks) {
        try (Staging staging = Staging.open(folder)) {
            new MarkBook(folder, exam()).enter(paper, marks, staging, progress);
        }
    }

    /** Writes grades, feedback and report from the sheet of marks, and from the typed answers that were last given. */
    public Grades mark() {
        return marking(run -> run.mark(run.remembered()));
    }

    /** The same with these typed answers, which the folder keeps for next time. */
    public Grades mark(Path answers) {
        return marking(run -> run.mark(Optional.of(answers)));
    }

    /** The same with no typed answers. */
    public Grades markWithoutAnswers() {
        return marking(run -> run.mark(Optional.empty()));
    }

    private synchronized Grades marking(Function<MarkingRun, Grades> work) {
        try (Staging staging = Staging.open(folder)) {
            return work.apply(new MarkingRun(manifest(), staging, progress));
        }
    }

    private synchronized Manifest manifest() {
        Path file = folder.resolve(Manifest.NAME);
        try {
            FileTime modified = Files.getLastModifiedTime(file);
            if (loaded == null || !loaded.modified().equals(modified)) {
                loaded = new Loaded(Manifest.read(file), modified);
            }
            return loaded.manifest();
        } catch (IOException missing) {
            throw new Place(folder.toString(), 0)
                    .fault("there is no " + Manifest.NAME + " here; name the folder that ztutor exam wrote");
        }
    }
}
