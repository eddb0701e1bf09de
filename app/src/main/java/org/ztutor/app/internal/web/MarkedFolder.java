package org.ztutor.app.internal.web;

import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;
import org.ztutor.generator.Exam;
import org.ztutor.generator.Progress;
import org.ztutor.generator.Slot;
import org.ztutor.generator.Student;
import org.ztutor.output.Grader;
import org.ztutor.output.Grades;

/** An exam's folder while it is being marked. The marks are read from the disk for each call, since others may write there. */
final class MarkedFolder {
    static final String SHEET = "marks.csv";
    static final String WORKBOOK = "marks.xlsx";

    private static final String FEEDBACK = "feedback.zip";
    private static final int MOST_FOUND = 12;
    /** What LibreOffice and Excel leave beside a file that they have open. */
    private static final List<String> LOCKS =
            List.of(".~lock." + SHEET + "#", ".~lock." + WORKBOOK + "#", "~$" + SHEET, "~$" + WORKBOOK);

    private final Path folder;
    private final boolean lasting;
    private final Queue<String> warnings = new ConcurrentLinkedQueue<>();
    private final Grader grader;
    private volatile List<String> written = List.of();

    /** A paper, with its marks as they are typed in the sheet, by the name of the {@link Slot}. */
    record Row(String id, String name, String code, List<Slot> slots, Map<String, String> marks) {}

    /** Who has a paper, and the slots that still lack a mark. */
    record Owed(String id, List<String> slots) {}

    /**
     * @param variants the codes of papers without names, or none if the exam has a roster
     * @param sheet where the sheet is, or empty if the folder lasts only as long as the server
     * @param copy in that case the sheet itself in Base64, so that the page has the marks whatever becomes of the server
     */
    record State(
            String title,
            List<Slot> slots,
            List<String> variants,
            List<Owed> students,
            String sheet,
            String copy,
            List<String> warnings) {}

    record Found(List<Row> rows, State state) {}

    record Graded(Map<Grades.Standing, Long> counts, List<Doubt> doubts, List<String> files, List<String> warnings) {}

    record Doubt(String student, String column, String text, boolean open) {}

    MarkedFolder(Path folder, boolean lasting) {
        this.folder = folder;
        this.lasting = lasting;
        grader = Grader.of(folder, new Progress() {
            @Override
            public void warn(String message) {
                warnings.add(message.replace(folder + folder.getFileSystem().getSeparator(), ""));
            }
        });
    }

    Exam exam() {
        return grader.exam();
    }

    /** A student's own paper; where the papers have no names, anybody may have sat any of them. */
    Exam.Paper paper(String id, String code) {
        return exam().papers().stream()
                .filter(paper -> paper.code().equals(code)
                        && (isUnnamed() || paper.student().id().equals(id)))
                .findFirst()
                .map(paper -> paper.student().id().equals(id)
                        ? paper
                        : new Exam.Paper(new Student(id, id), code, paper.questions()))
                .orElseThrow(() -> new InputException("the exam has no such paper now; find the student again"));
    }

    private boolean isUnnamed() {
        return exam().papers().get(0).student().name().isEmpty();
    }

    /** A part of a name will do, but not a part of an id, since one dropped digit would open another's script. */
    Found find(String text) throws IOException {
        List<Exam.Paper> found = text.isBlank() ? List.of() : grader.find(text);
        if (found.isEmpty() && !isUnnamed() && text.codePoints().anyMatch(Character::isLetter)) {
            found = grader.papers().stream()
                    .filter(paper -> Stream.of(plain(text).split("[ ,]+"))
                            .allMatch(plain(paper.student().name())::contains))
                    .limit(MOST_FOUND)
                    .toList();
        }
        return found(found);
    }

    private static String plain(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
    }

    /** @param was the cell as the marker saw it, so that a mark which another has entered since is not replaced unseen */
    synchronized Found enter(Exam.Paper paper, String slot, String mark, String was) throws IOException {
        String now =
                grader.typedMarks().getOrDefault(paper.student().id(), Map.of()).getOrDefault(slot, "");
        if (!now.equals(was)) {
            throw new Refusal(
                    HttpStatus.CONFLICT,
                    "somebody else has just " + (now.isEmpty() ? "cleared this mark" : "entered " + now + " here"));
        }
        grader.enter(paper, Map.of(slot, mark));
        return found(List.of(paper));
    }

    private Found found(List<Exam.Paper> papers) throws IOException {
        Map<String, Map<String, String>> typed = grader.typedMarks();
        Function<Exam.Paper, Map<String, String>> marks =
                paper -> typed.getOrDefault(paper.student().id(), Map.of());
        List<Owed> students = grader.papers().stream()
                .filter(paper ->
                        !paper.student().name().isEmpty() || !marks.apply(paper).isEmpty())
                .map(paper -> new Owed(
                        paper.student().id(),
                        Slot.of(paper).stream()
                                .filter(slot -> slot.most().signum() > 0)
                                .map(Slot::name)
                                .filter(name -> !marks.apply(paper).containsKey(name))
                                .toList()))
                .toList();
        Path sheet = folder.resolve(SHEET);
        if (LOCKS.stream().map(folder::resolve).anyMatch(Files::exists)) {
            warnings.add(
                    "a spreadsheet has the marks open, and saving there would undo what is entered here; close it first");
        }
        return new Found(
                papers.stream()
                        .map(paper -> new Row(
                                paper.student().id(),
                                paper.student().name(),
                                paper.code(),
                                Slot.of(paper),
                                marks.apply(paper)))
                        .toList(),
                new State(
                        exam().cover().title(),
                        Slot.of(exam()),
                        isUnnamed()
                                ? exam().papers().stream().map(Exam.Paper::code).toList()
                                : List.of(),
                        students,
                        lasting ? sheet.toString() : "",
                        lasting || Files.notExists(sheet)
                                ? ""
                                : Base64.getEncoder().encodeToString(Files.readAllBytes(sheet)),
                        told()));
    }

    Graded grade() {
        Grades grades = grader.mark();
        written = grades.files();
        return new Graded(
                grades.students().stream()
                        .collect(Collectors.groupingBy(Grades.Grade::standing, Collectors.counting())),
                grades.queries().stream()
                        .map(query -> new Doubt(
                                query.student(), query.column(), query.cause() + "; " + query.remedy(), query.open()))
                        .toList(),
                Stream.concat(named(false).stream(), named(true).isEmpty() ? Stream.empty() : Stream.of(FEEDBACK))
                        .toList(),
                told());
    }

    /** The request only chooses among the names that the last grading wrote. */
    Download file(String wanted) throws IOException {
        if (wanted.equals(FEEDBACK)) {
            return new Download("application/zip", ExamArchive.zip(folder, named(true)));
        }
        Path file = named(false).stream()
                .filter(wanted::equals)
                .map(folder::resolve)
                .filter(Files::exists)
                .findFirst()
                .orElseThrow(() -> new Refusal(HttpStatus.NOT_FOUND, "there is no such file; make the grades again"));
        return new Download("application/octet-stream", Files.readAllBytes(file));
    }

    private List<String> named(boolean feedback) {
        return written.stream()
                .filter(name -> !name.startsWith(".") && name.startsWith("feedback/") == feedback)
                .toList();
    }

    private List<String> told() {
        return Stream.generate(warnings::poll)
                .takeWhile(Objects::nonNull)
                .distinct()
                .toList();
    }
}
