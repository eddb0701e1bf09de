package org.ztutor.output.internal.marking;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ztutor.bank.Place;
import org.ztutor.bank.TextFile;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Solution;
import org.ztutor.engine.step.Answer;
import org.ztutor.generator.Exam;
import org.ztutor.generator.Parallel;
import org.ztutor.generator.Phrases;
import org.ztutor.generator.Progress;
import org.ztutor.generator.Question;
import org.ztutor.generator.Register;
import org.ztutor.generator.Slot;
import org.ztutor.output.Grades;
import org.ztutor.output.internal.Checksum;
import org.ztutor.output.internal.html.HtmlWriter;
import org.ztutor.output.internal.publish.Manifest;
import org.ztutor.output.internal.publish.Staging;
import org.ztutor.templates.Options;
import org.ztutor.templates.Templates;

/** Marks a folder, and writes all that comes of it into a {@link Staging}. */
public final class MarkingRun {
    private static final int PAPERS_SAMPLED = 10;

    private final Manifest manifest;
    private final Exam exam;
    private final Staging staging;
    private final Progress progress;
    private final MarkingRecord last;
    private final Options options;
    private final Templates templates;
    /** The folder's copy of the answers, with its checksum, when it is that copy which is marked. */
    private final Map<String, String> staying = new HashMap<>();

    private String source = "";

    public MarkingRun(Manifest manifest, Staging staging, Progress progress) {
        this.manifest = manifest;
        this.exam = manifest.exam();
        this.staging = staging;
        this.progress = progress;
        last = MarkingRecord.read(staging.folder());
        Options issued = Objects.requireNonNullElse(manifest.options(), Options.DEFAULT);
        Path own = issued.templates();
        if (own != null && Files.notExists(own)) {
            progress.warn("the papers were made with --templates " + own
                    + ", which is gone, so the pages have the shipped wording");
            own = null;
        }
        options = new Options(
                issued.digits(),
                Options.Detail.FULL,
                exam.cover().letter() ? Options.Paper.LETTER : Options.Paper.A4,
                own,
                List.of());
        templates = Templates.of(own);
    }

    /** The folder's copy of the answers that were last given, if any were. */
    public Optional<Path> remembered() {
        Optional<Path> copy = MarkingRecord.copyIn(staging.folder());
        if (copy.isEmpty() && !last.answers().isEmpty()) {
            throw new Place(staging.folder().toString(), 0)
                    .fault(
                            "the last marking used the typed answers in " + last.answers()
                                    + ", and the folder no longer has its copy of them; give them with --answers FILE, or do without them with --no-answers");
        }
        copy.ifPresent(file -> {
            progress.note("Typed answers: " + file
                    + ", as last given. --answers FILE replaces them, and --no-answers drops them.");
            Path original = Path.of(last.answers());
            if (Files.isRegularFile(original)
                    && !isSame(original, file)
                    && !Checksum.of(TextFile.bytesOf(original))
                            .equals(last.files().get(String.valueOf(file.getFileName())))) {
                progress.warn(original
                        + " has changed since it was given, and those changes are not used; add --answers " + original);
            }
        });
        return copy;
    }

    public Grades mark(Optional<Path> answers) {
        Roll roll = new Roll(exam);
        SheetFiles sheets = new SheetFiles(staging.folder());
        MarkSheet marks = sheets.read(exam, roll, progress::warn);
        Pile pile = new Pile(exam, roll, marks, answers.map(file -> answers(file, roll)));
        List<Script> scripts = pile.scripts();
        MarkingRecord.copyIn(staging.folder())
                .filter(copy -> !answers.map(file -> isSame(file, copy)).orElse(false))
                .ifPresent(copy -> keepLost(copy, scripts, roll));
        List<Grades.Grade> grades = new ArrayList<>();
        List<Grades.Query> queries = new ArrayList<>(pile.queries());
        markAll(scripts, grades, queries);
        queries.sort(Comparator.comparing(query -> !query.open()));
        staging.put(GradeFiles.NAME, GradeFiles.table(Slot.of(exam), grades));
        if (!queries.isEmpty()) {
            staging.put(GradeFiles.QUERIES, GradeFiles.queries(queries));
        }
        forPlatform(grades);
        if (scripts.stream().allMatch(Script::isAbsent)) {
            progress.note("Nothing is marked yet. Type marks into " + MarkSheet.NAME
                    + ", or give --answers a file with the columns: id," + answerColumns());
        }
        SortedMap<String, String> files = staging.checksums();
        files.keySet().removeIf(name -> name.contains(".kept-"));
        files.putAll(staying);
        new MarkingRecord(source, files).write(staging);
        if (sheets.isMissing()) {
            sheets.replace(MarkSheet.blank(exam), false, staging);
            progress.warn("the folder had no " + MarkSheet.NAME
                    + ", so an empty one is written; type marks into it, and mark again");
        }
        staging.commit(
                last.files(),
                Stream.concat(files.keySet().stream(), Stream.of(MarkingRecord.NAME))
                        .collect(Collectors.toSet()),
                false,
                false,
                progress);
        return new Grades(grades, queries, List.copyOf(files.keySet()));
    }

    private void markAll(List<Script> scripts, List<Grades.Grade> grades, List<Grades.Query> queries) {
        Examiner examiner = new Examiner(manifest, scripts, templates, options);
        FeedbackPage feedback = new FeedbackPage(exam.cover(), templates);
        ClassReport report = new ClassReport(Slot.of(exam), templates);
        progress.start("Marking", scripts.size());
        Parallel.stream(
                scripts,
                script -> {
                    Examiner.Marked marked = examiner.mark(script);
                    if (!script.isAbsent()) {
                        staging.put(
                                FeedbackPage.nameFor(script.paper().student()),
                                HtmlWriter.write(feedback.of(marked), templates, options));
                    }
                    return marked;
                },
                marked -> {
                    grades.add(marked.grade());
                    queries.addAll(marked.queries());
                    report.add(marked);
                    progress.step();
                });
        staging.put(
                ClassReport.NAME,
                HtmlWriter.write(
                        report.document(exam.cover(), Slot.mostOf(exam.papers().get(0))), templates, options));
    }

    /** Reads the answers, and keeps a copy for the next marking. */
    private AnswerSheet answers(Path file, Roll roll) {
        byte[] bytes = TextFile.bytesOf(file);
        if (Stream.of(MarkSheet.NAME, MarkSheet.WORKBOOK, GradeFiles.NAME, "answers.csv")
                .anyMatch(name -> isSame(file, staging.folder().resolve(name)))) {
            throw new Place(file.toString(), 0)
                    .fault(
                            "this is one of the exam's own files; --answers takes the answers that students typed, and the sheet of marks is read without it");
        }
        boolean isCopy = MarkingRecord.copyIn(staging.folder())
                .filter(copy -> isSame(file, copy))
                .isPresent();
        source = isCopy && !last.answers().isEmpty()
                ? last.answers()
                : file.toAbsolutePath().normalize().toString();
        if (isCopy) {
            String name = String.valueOf(file.getFileName());
            // A file that a person put there under this name is not ours to replace.
            staying.put(name, last.files().getOrDefault(name, ""));
        } else {
            staging.put(MarkingRecord.nameOfCopy(bytes), out -> out.write(bytes));
        }
        return AnswerSheet.read(file.toString(), bytes, exam, roll, progress::warn);
    }

    /** Answers that replace others may leave students out, as a file of latecomers does, or undo corrections. */
    private void keepLost(Path copy, List<Script> scripts, Roll roll) {
        String name = String.valueOf(copy.getFileName());
        byte[] bytes = TextFile.bytesOf(copy);
        Set<String> answered =
                scripts.stream().filter(Script::hasAnswers).map(Script::id).collect(Collectors.toSet());
        AnswerSheet earlier;
        try {
            earlier = AnswerSheet.read(copy.toString(), bytes, exam, roll, warning -> {});
        } catch (InputException editedSince) {
            return;
        }
        List<String> lost = earlier.table().rows().stream()
                .filter(earlier::isAnswered)
                .flatMap(row -> earlier.claim(row).paper().stream())
                .map(paper -> paper.student().id())
                .filter(id -> !answered.contains(id))
                .distinct()
                .toList();
        if (!lost.isEmpty()) {
            progress.warn("the typed answers of the last marking no longer count for " + Phrases.some(lost)
                    + "; they are kept as " + staging.keepCopy(name, bytes)
                    + ". To mark all together, put their rows into one file");
        } else if (!Checksum.of(bytes).equals(last.files().get(name))) {
            progress.warn(name + " was edited, and those edits no longer count; it is kept as "
                    + staging.keepCopy(name, bytes));
        }
    }

    private void forPlatform(List<Grades.Grade> grades) {
        Register register = exam.register();
        register.platform().ifPresent(platform -> {
            staging.put(
                    GradeFiles.nameFor(platform),
                    GradeFiles.forPlatform(
                            platform, exam, Slot.mostOf(exam.papers().get(0)), grades));
            List<String> gone = grades.stream()
                    .filter(grade -> grade.total().isPresent())
                    .map(grade -> grade.student().id())
                    .filter(id -> !register.rows().containsKey(id))
                    .toList();
            if (!gone.isEmpty()) {
                progress.warn("no longer on the roster, and so not in " + GradeFiles.nameFor(platform) + ": "
                        + Phrases.some(gone));
            }
        });
        if (register.rows().isEmpty() && !Roll.isUnnamed(exam)) {
            progress.note(
                    "The manifest does not have the roster's columns. For a file that your platform imports, run exam once more on the exam file, which keeps the papers, and mark again.");
        }
    }

    /** A few papers are enough to meet the answers that only some variants have. */
    private String answerColumns() {
        Map<Slot, Set<String>> names = new LinkedHashMap<>();
        for (Exam.Paper paper : exam.papers().stream().limit(PAPERS_SAMPLED).toList()) {
            List<Solution> solutions =
                    paper.questions().stream().map(Question::solution).toList();
            Slot.of(paper).forEach(slot -> solutions.get(slot.question()).leaves().get(slot.part()).answers().stream()
                    .filter(Answer::asked)
                    .forEach(answer -> names.computeIfAbsent(slot, none -> new LinkedHashSet<>())
                            .add(slot.name() + "/" + answer.name())));
        }
        return names.values().stream().flatMap(Set::stream).collect(Collectors.joining(","));
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException missing) {
            return false;
        }
    }
}
