package org.ztutor.generator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ztutor.bank.ExamFile;
import org.ztutor.bank.Template;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solution;

/** One question of an exam file, on every paper: reprinted for those who hold it, and dealt to the rest. */
final class Column {
    /** So many solutions are kept from the draw for the keys; the others are derived again. */
    private static final int MOST_KEPT = 2000;

    /** No template has this digest, so that seeds of two versions of one are never filled in again. */
    private static final String MIXED = "mixed";

    private final ExamFile file;
    private final ExamFile.Question question;
    private final String number;
    private final String stream;
    private final @Nullable Variants variants;
    private final Map<Student, Question> papers = new HashMap<>();

    /** The problems as the template alone gives them, which is how they are compared. */
    private final Map<Student, Question> plain = new LinkedHashMap<>();

    private final Map<Student, Likeness> likenesses = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private String values;
    private @Nullable Dealer dealer;

    /** @param template null for a problem that is the same for everybody, or if the bank has lost it */
    Column(ExamFile file, int position, String stream, @Nullable Template template) {
        this.file = file;
        this.question = file.questions().get(position);
        this.number = numberOf(file, position);
        this.stream = stream;
        this.values = template == null ? "" : Recipe.valuesOf(template);
        this.variants = template == null
                ? null
                : new Variants(new Template(
                        template.id(),
                        template.title(),
                        template.topic(),
                        template.difficulty(),
                        template.decimals(),
                        template.parameters(),
                        template.derived(),
                        template.require(),
                        Marks.asQuestion(template.problem(), number, question.marks()),
                        template.accept(),
                        template.balance(),
                        template.place()));
    }

    static String numberOf(ExamFile file, int position) {
        String id = file.questions().get(position).id();
        return id.isEmpty() ? String.valueOf(position + 1) : id;
    }

    Recipe recipe() {
        return new Recipe(question.id(), Recipe.selectorOf(question), stream, values, Recipe.overridesOf(question));
    }

    Question of(Student student) {
        Question held = Objects.requireNonNull(papers.get(student));
        return Optional.ofNullable(likenesses.get(student)).map(held::with).orElse(held);
    }

    List<String> warnings() {
        return warnings;
    }

    boolean isDrawn() {
        return question.problem() == null;
    }

    boolean isHeldBy(Student student) {
        return papers.containsKey(student);
    }

    boolean sharesTemplate(Column other) {
        return variants != null
                && other.variants != null
                && variants.template().id().equals(other.variants.template().id());
    }

    /** Whether the two questions read the same in the exam file, and so are told apart by their order. */
    boolean isTwinOf(Column other) {
        return name().equals(other.name());
    }

    /** What tells the student's problem from every other, once there is one. */
    Optional<String> identity(Student student) {
        return Optional.ofNullable(plain.get(student)).map(held -> likenesses
                .computeIfAbsent(student, unknown -> likenessOf(held))
                .identity());
    }

    private Likeness likenessOf(Question held) {
        Solution solution = held.solution();
        return new Likeness(
                Traits.identityOf(solution),
                variants == null
                        ? ""
                        : variants.verdictOf(
                                solution, held.origin().map(Origin::seed).orElse(0L)));
    }

    /** Keeps the issued problems, and puts them as the exam file and the template now do. */
    void reprint(Map<Student, Question> issued, Optional<Recipe> recipe) {
        String recorded =
                recipe.map(Recipe::values).filter(digest -> !digest.isEmpty()).orElse(values);
        Map<Student, Problem> problems = new LinkedHashMap<>();
        boolean outdated = false;
        for (Map.Entry<Student, Question> held : issued.entrySet()) {
            Origin origin = held.getValue().origin().orElse(null);
            Problem before = held.getValue().problem();
            Problem again = origin == null
                    ? stated()
                    : recorded.equals(values) ? refilled(origin, held.getKey(), before) : null;
            plain.put(held.getKey(), again == null ? held.getValue() : new Question(again, origin));
            problems.put(
                    held.getKey(),
                    again == null
                            ? patched(before, recipe.map(Recipe::overrides).orElse(Map.of()))
                            : worded(again, origin, held.getKey()));
            outdated |= again == null;
            held.getValue()
                    .likeness()
                    .filter(known -> origin != null)
                    .ifPresent(known -> likenesses.put(held.getKey(), known));
        }
        if (outdated && variants != null) {
            warnings.add("the template " + variants.template().id()
                    + " has changed since the papers were issued, and they keep their problems; --redraw-question "
                    + number + " draws them anew");
        }
        values = recorded;
        settle(problems, issued);
    }

    /** All that dealing needs and that no other question bears on, so that the questions can be prepared together. */
    void prepare(List<Student> students, List<Exam> others) {
        if (!isDrawn()) {
            Question same = new Question(stated(), null, Engine.solve(stated()));
            students.forEach(student -> plain.put(student, same));
            if (Avoided.of(others, stated()).holds(same)) {
                warnings.add("it is the same on every paper, and a manifest under avoid holds it; change its numbers");
            }
        } else if (variants != null) {
            Avoided avoided = Avoided.of(others, variants.template().problem());
            if (Parallel.map(List.copyOf(plain.values()), avoided::holds).contains(true)) {
                warnings.add("some issued papers have a problem that a manifest under avoid holds; --redraw-question "
                        + number + " draws them anew");
            }
            dealer = students.isEmpty() ? null : new Dealer(variants, file.seed(), stream, kept(), avoided);
        }
    }

    /** @param elsewhere the identities of what a student has in other questions, and must not get again */
    void deal(List<Student> students, Function<Student, Set<String>> elsewhere, Progress progress) {
        if (dealer != null && variants != null) {
            Iterator<Student> order = students.iterator();
            for (Dealer.Dealt each : dealer.deal(students, issuedLikenesses(), elsewhere, progress)) {
                Student student = order.next();
                plain.put(student, each.question());
                likenesses.put(student, each.likeness());
            }
            warnings.addAll(dealer.warnings());
            values = values.equals(Recipe.valuesOf(variants.template())) ? values : MIXED;
            dealer = null;
        }
        Map<Student, Question> dealt = new LinkedHashMap<>();
        Map<Student, Problem> problems = new LinkedHashMap<>();
        for (Student student : students) {
            Question each = Objects.requireNonNull(plain.get(student));
            dealt.put(student, each);
            problems.put(student, worded(each.problem(), each.origin().orElse(null), student));
        }
        settle(problems, dealt);
    }

    private List<Likeness> issuedLikenesses() {
        List<Student> unknown = plain.keySet().stream()
                .filter(student -> !likenesses.containsKey(student))
                .toList();
        Iterator<Student> order = unknown.iterator();
        Parallel.stream(
                unknown,
                student -> likenessOf(Objects.requireNonNull(plain.get(student))),
                found -> likenesses.put(order.next(), found));
        return List.copyOf(likenesses.values());
    }

    /** Solves each problem that is not the one at hand, once, so that a fault shows before anything is written. */
    private void settle(Map<Student, Problem> problems, Map<Student, Question> atHand) {
        record Job(Problem problem, @Nullable Origin origin) {}
        Map<Job, List<Student>> jobs = new LinkedHashMap<>();
        atHand.forEach((student, known) -> {
            Problem problem = Objects.requireNonNull(problems.get(student));
            // A stated problem comes from the file again, so that its warnings have their lines.
            if (isDrawn() ? Wordings.readTheSame(problem, known.problem()) : problem.equals(known.problem())) {
                papers.put(student, known);
            } else {
                jobs.computeIfAbsent(new Job(problem, known.origin().orElse(null)), job -> new ArrayList<>())
                        .add(student);
            }
        });
        Iterator<Map.Entry<Job, List<Student>>> order = jobs.entrySet().iterator();
        Parallel.stream(List.copyOf(jobs.keySet()), job -> Engine.solve(job.problem()), solution -> {
            Map.Entry<Job, List<Student>> job = order.next();
            Question solved = new Question(
                    job.getKey().problem(), job.getKey().origin(), papers.size() < kept() ? solution : null);
            job.getValue().forEach(student -> papers.put(student, solved));
        });
    }

    private Problem stated() {
        return Marks.asQuestion(Objects.requireNonNull(question.problem()), number, question.marks());
    }

    /** The template's problem for an issued seed, unless the template now asks another. */
    private @Nullable Problem refilled(Origin origin, Student student, Problem issued) {
        if (variants == null) {
            return null;
        }
        Problem problem;
        try {
            problem = variants.problem(origin.seed());
        } catch (ArithmeticException | InputException changedSince) {
            return null;
        }
        return Wordings.askTheSame(worded(problem, origin, student), issued) ? problem : null;
    }

    private Problem worded(Problem problem, @Nullable Origin origin, Student student) {
        Problem worded = problem;
        for (Map.Entry<String, Given> override : question.overrides().entrySet()) {
            worded = Wordings.overridden(
                    worded,
                    override.getKey(),
                    override.getKey().equals(Wordings.TEXT) && variants != null && origin != null
                            ? variants.filled((Given.Text) override.getValue(), origin.seed())
                            : override.getValue());
        }
        return Choices.shuffled(worded, file.seed(), stream, student.id());
    }

    /** An issued problem whose template no longer gives it, with what the exam file has changed since {@code recorded}. */
    private Problem patched(Problem issued, Map<String, String> recorded) {
        Map<String, String> typed = Recipe.overridesOf(question);
        Problem problem = issued;
        for (String key : new TreeSet<>(Stream.of(recorded, typed)
                .flatMap(each -> each.keySet().stream())
                .toList())) {
            Given value = question.overrides().get(key);
            if (Objects.equals(recorded.get(key), typed.get(key))) {
                continue;
            }
            if (key.equals(Wordings.TEXT)
                    && (value == null || ProblemText.unquoted(value).matches("(?s).*<[^\\s<>$][^<>$]*>.*"))) {
                throw new InputException(
                        "its text has changed, but cannot be filled in for the issued papers, since their template has changed or is not in the bank; restore the template, write a text without placeholders, or draw the question anew with --redraw-question "
                                + number);
            }
            problem = value == null
                    ? Wordings.without(problem, key)
                    : Wordings.overridden(Wordings.without(problem, key), key, value);
        }
        Problem marked = Marks.asQuestion(
                problem,
                number,
                variants == null
                        ? question.marks()
                        : variants.template().problem().marks());
        // The exam file's scheme is in the question's present marks, so it is not scaled with them.
        Given scheme = question.overrides().get(Allotment.KEY);
        return scheme == null ? marked : marked.with(Allotment.KEY, scheme);
    }

    private String name() {
        return stream.substring(0, stream.lastIndexOf('#') + 1);
    }

    private int kept() {
        return MOST_KEPT / file.questions().size();
    }
}
