package org.ztutor.generator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ztutor.bank.Bank;
import org.ztutor.bank.Cover;
import org.ztutor.bank.ExamFile;
import org.ztutor.bank.Place;
import org.ztutor.bank.Selector;
import org.ztutor.bank.Template;
import org.ztutor.engine.InputException;

/** Draws a paper for every student, and corrects those that are issued without giving them other numbers. */
public final class ExamDraw {
    private static final String FRESH = "add --fresh to draw every paper anew, or choose another folder";

    private final ExamFile file;
    private final Bank bank;
    private final Progress progress;
    private final Place place;

    /** The papers that are issued, by their holders as the roster now names them. */
    private final Map<Student, Exam.Paper> issued = new LinkedHashMap<>();

    private final List<Column> columns = new ArrayList<>();
    private final Set<String> streams = new HashSet<>();
    private final Map<String, String> usedBy = new HashMap<>();

    private ExamDraw(ExamFile file, Bank bank, Progress progress) {
        this.file = file;
        this.bank = bank;
        this.progress = progress;
        this.place = new Place(file.name(), 0);
    }

    /**
     * Every variant in the result has been solved and verified.
     *
     * @param students in the order of their papers, unless the file asks for the order of ids
     * @param earlier the exam as it was already issued, whose problems are kept
     * @throws InputException if a question cannot be drawn, or has changed since {@code earlier}
     */
    public static Exam of(ExamFile file, Bank bank, List<Student> students, @Nullable Exam earlier, Progress progress) {
        return of(file, bank, students, earlier, Redraw.NOTHING, List.of(), progress);
    }

    /**
     * @param redraw what may be drawn anew on the papers of {@code earlier}
     * @param avoided exams whose problems are not dealt again; at least those that the file names under {@code avoid}
     */
    public static Exam of(
            ExamFile file,
            Bank bank,
            List<Student> students,
            @Nullable Exam earlier,
            Redraw redraw,
            List<Exam> avoided,
            Progress progress) {
        if (avoided.size() < file.avoid().size()) {
            throw new Place(file.name(), file.avoid().get(0).line())
                    .fault(
                            "the manifests under avoid were not read; draw this exam with ztutor exam, or with Publisher");
        }
        return new ExamDraw(file, bank, progress).draw(students, earlier, redraw, avoided);
    }

    private Exam draw(List<Student> students, @Nullable Exam earlier, Redraw redraw, List<Exam> avoided) {
        List<Student> everybody = seat(students, earlier);
        Set<Integer> forced = redraw.questions().stream().map(this::positionOf).collect(Collectors.toSet());
        Revision revision = earlier == null
                ? null
                : new Revision(file, bank, earlier, earlier.fingerprint().equals(fingerprint()));
        boolean redrawn = revision != null && permit(revision, redraw, forced);
        for (int i = 0; revision != null && i < file.questions().size(); i++) {
            revision.then(i).flatMap(revision::recipe).ifPresent(recipe -> streams.add(recipe.stream()));
        }
        eachQuestion(position ->
                columns.add(column(position, revision, forced.contains(position), everybody.size() > issued.size())));
        progress.start(
                "Drawing",
                columns.stream()
                        .filter(Column::isDrawn)
                        .mapToInt(column -> waiting(everybody, column).size())
                        .sum());
        Parallel.map(IntStream.range(0, columns.size()).boxed().toList(), position -> {
            Column column = columns.get(position);
            atQuestion(position, same -> column.prepare(waiting(everybody, column), avoided));
            return column;
        });
        eachQuestion(position -> deal(position, everybody));
        List<Exam.Paper> papers = new ArrayList<>();
        for (Student student : inPrintedOrder(everybody, students)) {
            List<Question> questions =
                    columns.stream().map(column -> column.of(student)).toList();
            Exam.Paper before = issued.get(student);
            papers.add(
                    before == null || redrawn
                            ? Exam.Paper.of(student, questions)
                            : new Exam.Paper(student, before.code(), questions));
        }
        return new Exam(
                file.cover(),
                file.seed(),
                fingerprint(),
                file.questions().stream().map(ExamFile.Question::answerSpace).toList(),
                papers,
                columns.stream().map(Column::recipe).toList(),
                file.followThrough(),
                earlier == null ? Register.NONE : earlier.register());
    }

    /** Those who have left the roster come last. */
    private List<Student> inPrintedOrder(List<Student> everybody, List<Student> listed) {
        if (!(file.audience() instanceof ExamFile.Roster roster) || roster.order() == ExamFile.Order.ID) {
            return everybody;
        }
        Map<String, Integer> places = new HashMap<>();
        listed.forEach(student -> places.putIfAbsent(student.key(), places.size()));
        return everybody.stream()
                .sorted(Comparator.comparing(student -> places.getOrDefault(student.key(), places.size())))
                .toList();
    }

    /** Everybody who holds a paper or is to get one, in order of id. */
    private List<Student> seat(List<Student> students, @Nullable Exam earlier) {
        Map<String, Student> waiting = new LinkedHashMap<>();
        students.stream().sorted(Student.BY_ID).forEach(student -> waiting.put(student.key(), student));
        List<String> gone = new ArrayList<>();
        List<String> renamed = new ArrayList<>();
        for (Exam.Paper paper : earlier == null ? List.<Exam.Paper>of() : papersOf(earlier, students.size())) {
            Student holder = paper.student();
            Student listed = waiting.remove(holder.key());
            if (listed == null) {
                gone.add(holder.id());
            } else if (!listed.name().equals(holder.name())
                    && students.stream().anyMatch(other -> other.name().equals(holder.name()))) {
                renamed.add(holder.id() + " from " + holder.name() + " to " + listed.name());
            }
            issued.put(listed == null ? holder : new Student(holder.id(), listed.name()), paper);
        }
        if (!gone.isEmpty()) {
            progress.warn("no longer on the roster, but their papers were issued and are kept: " + Phrases.some(gone));
        }
        if (!renamed.isEmpty()) {
            progress.warn(
                    "a paper goes with its id, and these ids have passed to other students since the papers were issued: "
                            + Phrases.some(renamed));
        }
        if (issued.size() + waiting.size() > ExamFile.MOST_PAPERS) {
            throw place.fault(
                    "with those already issued there would be more papers than the limit of " + ExamFile.MOST_PAPERS);
        }
        return Stream.concat(issued.keySet().stream(), waiting.values().stream())
                .sorted(Student.BY_ID)
                .toList();
    }

    /** Refuses a change that no correction can make. */
    private List<Exam.Paper> papersOf(Exam earlier, int wanted) {
        boolean unnamed = file.audience() instanceof ExamFile.Variants;
        if (earlier.seed() != file.seed()) {
            throw place.fault(
                    "the papers in that folder were issued with the seed " + earlier.seed() + "; restore it, " + FRESH);
        } else if (unnamed != earlier.papers().get(0).student().name().isEmpty()
                && !earlier.fingerprint().equals(fingerprint())) {
            throw place.fault("the papers in that folder were issued "
                    + (unnamed ? "to a roster" : "as unnamed variants") + "; " + FRESH);
        } else if (unnamed && wanted < earlier.papers().size()) {
            throw place.fault(
                    earlier.papers().size() + " variants were issued from that folder; ask for as many, " + FRESH);
        }
        return earlier.papers();
    }

    /** Whether the issued papers get other questions, which they do only when that was asked for. */
    private boolean permit(Revision revision, Redraw redraw, Set<Integer> forced) {
        List<String> changes = new ArrayList<>(revision.changes(forced::contains));
        if (!changes.isEmpty() && !redraw.changed()) {
            throw place.fault("since the papers in that folder were issued, " + String.join(", ", changes)
                    + ". Nothing was written. Add --redraw to make that change on every paper: the other questions keep their numbers, the old manifest is kept, and papers already printed no longer match their keys. Or "
                    + FRESH);
        }
        forced.stream()
                .sorted()
                .forEach(position -> changes.add("question " + Column.numberOf(file, position) + " is drawn anew"));
        if (!changes.isEmpty()) {
            progress.warn(String.join(", ", changes)
                    + "; print the papers again, since those already printed no longer match their keys");
        } else if (!revision.renumbered().isEmpty()) {
            progress.warn(
                    "the questions keep their problems, but are numbered otherwise than on papers already printed: "
                            + Phrases.some(revision.renumbered()));
        }
        return !changes.isEmpty();
    }

    private int positionOf(String number) {
        List<String> numbers = IntStream.range(0, file.questions().size())
                .mapToObj(position -> Column.numberOf(file, position))
                .toList();
        int position = numbers.contains(number) || !number.matches("\\d{1,2}")
                ? numbers.indexOf(number)
                : Integer.parseInt(number) - 1;
        if (position < 0 || position >= numbers.size()) {
            throw place.fault("there is no question " + number + " to draw anew; the questions are "
                    + String.join(", ", numbers));
        }
        return position;
    }

    private void eachQuestion(IntConsumer work) {
        IntStream.range(0, file.questions().size()).forEach(position -> atQuestion(position, work));
    }

    /** The lines of a drawn problem are those of its template's file, so its faults go to the question's. */
    private void atQuestion(int position, IntConsumer work) {
        ExamFile.Question question = file.questions().get(position);
        try {
            work.accept(position);
        } catch (InputException refusal) {
            boolean ownLine = refusal.line() != 0 && question.problem() != null;
            throw new Place(file.name(), ownLine ? refusal.line() : question.line())
                    .fault("question " + (position + 1) + ": " + refusal.getMessage());
        } catch (ArithmeticException noValue) {
            throw new Place(file.name(), question.line())
                    .fault("question " + (position + 1) + ": a placeholder of its text has no value for some variant ("
                            + noValue.getMessage() + ")");
        }
    }

    private Column column(int position, @Nullable Revision revision, boolean forced, boolean newcomers) {
        ExamFile.Question question = file.questions().get(position);
        Optional<Integer> then = revision == null ? Optional.empty() : revision.then(position);
        Optional<Recipe> recipe = revision == null ? Optional.empty() : then.flatMap(revision::recipe);
        String name = Recipe.nameOf(question);
        int twin = 0;
        while (recipe.isEmpty() && !streams.add(name + "#" + twin)) {
            twin++;
        }
        String stream = recipe.map(Recipe::stream).orElse(name + "#" + twin) + (forced && then.isPresent() ? "+" : "");
        Map<Student, Question> held = new LinkedHashMap<>();
        then.ifPresent(old -> issued.forEach(
                (student, paper) -> held.put(student, paper.questions().get(old))));
        Optional<Origin> origin = held.values().stream().findFirst().flatMap(Question::origin);
        Template template = question.problem() != null
                ? null
                : origin.isPresent() ? issuedTemplate(origin.get(), forced || newcomers) : choose(position, name, twin);
        if (template != null) {
            usedBy.putIfAbsent(template.id(), String.valueOf(position + 1));
        }
        Column column = new Column(file, position, stream, template);
        if (!forced) {
            column.reprint(held, recipe);
        }
        return column;
    }

    private @Nullable Template issuedTemplate(Origin origin, boolean needed) {
        try {
            return bank.select(Selector.template(origin.template())).get(0);
        } catch (InputException gone) {
            if (needed) {
                throw gone;
            }
            return null;
        }
    }

    private Template choose(int position, String name, int twin) {
        Selector selector = file.questions().get(position).selector();
        List<Template> candidates = new ArrayList<>(bank.select(selector));
        candidates.sort(Comparator.comparingLong(template ->
                RandomStream.of(file.seed(), "template", name, template.id()).next()));
        Template chosen = candidates.get(twin % candidates.size());
        String other = usedBy.get(chosen.id());
        if (other != null && selector.templates().isEmpty()) {
            progress.warn("questions " + other + " and " + (position + 1) + " both come from the template "
                    + chosen.id() + "; name another with template: if they should differ");
        }
        return chosen;
    }

    /** Other questions are drawn apart from one another, so two from one template can meet on a new paper. */
    private void deal(int position, List<Student> everybody) {
        Column column = columns.get(position);
        List<Student> students = waiting(everybody, column);
        column.deal(
                students,
                student -> columns.stream()
                        .filter(other ->
                                other.isTwinOf(column) || (issued.containsKey(student) && other.sharesTemplate(column)))
                        .flatMap(other -> other.identity(student).stream())
                        .collect(Collectors.toSet()),
                progress);
        List<String> doubles = students.stream()
                .filter(student -> column.isDrawn()
                        && !issued.containsKey(student)
                        && columns.subList(0, position).stream()
                                .anyMatch(other -> other.isDrawn()
                                        && other.identity(student).equals(column.identity(student))))
                .map(Student::id)
                .toList();
        if (!doubles.isEmpty()) {
            progress.warn("question " + (position + 1) + " is the same problem as an earlier question on the papers of "
                    + Phrases.some(doubles) + "; draw the two from different templates, or change the seed");
        }
        column.warnings().forEach(warning -> progress.warn("question " + (position + 1) + ": " + warning));
    }

    private static List<Student> waiting(List<Student> everybody, Column column) {
        return everybody.stream().filter(student -> !column.isHeldBy(student)).toList();
    }

    /** Release 0.1.0 recorded nothing else of the file, so what goes into this must stay as it is. */
    private String fingerprint() {
        Cover cover = file.cover();
        String head = String.join(
                        "\0",
                        cover.title(),
                        cover.institution(),
                        cover.course(),
                        cover.date(),
                        cover.duration(),
                        cover.instructions())
                + List.of(
                        cover.letter(),
                        cover.transformTable(),
                        file.seed(),
                        file.audience() instanceof ExamFile.Variants);
        return Digest.of(head
                + file.questions().stream()
                        .map(question -> List.of(
                                        question.id(),
                                        Recipe.describe(question),
                                        question.answerSpace(),
                                        question.problem() == null ? "" : ProblemText.of(question.problem()))
                                .toString())
                        .collect(Collectors.joining()));
    }
}
