package org.ztutor.generator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ztutor.bank.Bank;
import org.ztutor.bank.Cover;
import org.ztutor.bank.ExamFile;
import org.ztutor.bank.Place;
import org.ztutor.bank.Selector;
import org.ztutor.bank.Template;
import org.ztutor.engine.Engine;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solution;

/** Draws a paper for every student. */
public final class ExamDraw {
    /** So many solutions are kept from the draw for the keys; the others are derived again. */
    private static final int MOST_KEPT = 2000;

    private final ExamFile file;
    private final Bank bank;
    private final Progress progress;
    private final List<Exam.Paper> issued;
    private final List<Student> newcomers;
    private final Map<String, Integer> twins = new HashMap<>();
    private final Map<String, Integer> usedBy = new HashMap<>();
    private final Map<String, List<List<Dealer.Dealt>>> dealtToTwins = new HashMap<>();
    private final Set<String> onPapers = new HashSet<>();

    /** A question with its random stream named, and its template chosen or its problem solved. */
    private record Plan(int index, String stream, @Nullable Template template, @Nullable Question fixed) {}

    private ExamDraw(ExamFile file, Bank bank, List<Exam.Paper> issued, List<Student> newcomers, Progress progress) {
        this.file = file;
        this.bank = bank;
        this.issued = issued;
        this.newcomers = newcomers;
        this.progress = progress;
    }

    /**
     * Every variant in the result has been solved and verified.
     *
     * @param earlier the exam as it was already issued, whose papers are kept
     * @throws InputException if a question cannot be drawn, or the file has changed since {@code earlier}
     */
    public static Exam of(ExamFile file, Bank bank, List<Student> students, @Nullable Exam earlier, Progress progress) {
        String fingerprint = fingerprint(file);
        List<Exam.Paper> issued = earlier == null ? List.of() : earlier.papers();
        boolean fewerVariants = file.audience() instanceof ExamFile.Variants && students.size() < issued.size();
        if (earlier != null && (!earlier.fingerprint().equals(fingerprint) || fewerVariants)) {
            throw new Place(file.name(), 0)
                    .fault(
                            "the exam file has changed since the papers in that folder were issued; add --fresh to replace them, or choose another folder");
        }
        Map<String, Student> waiting = new LinkedHashMap<>();
        students.stream()
                .sorted(Student.BY_ID)
                .forEach(student -> waiting.put(student.id().toLowerCase(Locale.ROOT), student));
        List<Exam.Paper> papers = new ArrayList<>();
        List<String> gone = new ArrayList<>();
        for (Exam.Paper paper : issued) {
            Student listed = waiting.remove(paper.student().id().toLowerCase(Locale.ROOT));
            if (listed == null) {
                gone.add(paper.student().id());
            }
            papers.add(
                    listed == null
                            ? paper
                            : new Exam.Paper(
                                    new Student(paper.student().id(), listed.name()), paper.code(), paper.questions()));
        }
        if (!gone.isEmpty()) {
            progress.warn("no longer on the roster, but their papers were issued and are kept: " + some(gone));
        }
        if (papers.size() + waiting.size() > ExamFile.MOST_PAPERS) {
            throw new Place(file.name(), 0)
                    .fault("with those already issued there would be more papers than the limit of "
                            + ExamFile.MOST_PAPERS);
        }
        if (!waiting.isEmpty()) {
            papers.addAll(new ExamDraw(file, bank, issued, List.copyOf(waiting.values()), progress).papers());
        }
        papers.sort(Comparator.comparing(Exam.Paper::student, Student.BY_ID));
        return new Exam(
                file.cover(),
                file.seed(),
                fingerprint,
                file.questions().stream().map(ExamFile.Question::answerSpace).toList(),
                papers);
    }

    private List<Exam.Paper> papers() {
        List<Plan> plans = new ArrayList<>();
        for (ExamFile.Question question : file.questions()) {
            try {
                plans.add(plan(question, plans.size()));
            } catch (InputException refusal) {
                throw new Place(file.name(), refusal.line() == 0 ? question.line() : refusal.line())
                        .fault("question " + (plans.size() + 1) + ": " + refusal.getMessage());
            }
        }
        progress.start(
                "Drawing",
                newcomers.size()
                        * (int) plans.stream()
                                .filter(plan -> plan.template() != null)
                                .count());
        List<List<Question>> columns = plans.stream().map(this::deal).toList();
        List<Exam.Paper> papers = new ArrayList<>();
        for (Student student : newcomers) {
            papers.add(Exam.Paper.of(
                    student,
                    columns.stream().map(column -> column.get(papers.size())).toList()));
        }
        return papers;
    }

    /** A stream is named after what its question says, never after its position, so that its neighbours may come and go. */
    private Plan plan(ExamFile.Question question, int index) {
        String id = question.id().isEmpty() ? String.valueOf(index + 1) : question.id();
        if (question.problem() != null) {
            Problem problem = Marks.asQuestion(question.problem(), id, question.marks());
            Solution solution = Engine.solve(problem);
            return new Plan(index, "", null, new Question(problem, null, solution));
        }
        String name = question.id().isEmpty() ? describe(question) : "id " + question.id();
        int twin = twins.merge(name, 1, Integer::sum) - 1;
        Optional<Origin> before = issued.stream()
                .findFirst()
                .flatMap(paper -> paper.questions().get(index).origin());
        List<Template> candidates = new ArrayList<>(bank.select(
                before.map(origin -> Selector.template(origin.template())).orElse(question.selector())));
        candidates.sort(Comparator.comparingLong(template ->
                RandomStream.of(file.seed(), "template", name, template.id()).next()));
        Template chosen = candidates.get(twin % candidates.size());
        Integer other = usedBy.putIfAbsent(chosen.id(), index + 1);
        if (other != null && question.selector().templates().isEmpty() && issued.isEmpty()) {
            progress.warn("questions " + other + " and " + (index + 1) + " both come from the template " + chosen.id()
                    + "; name another with template: if they should differ");
        }
        return new Plan(
                index,
                name + "#" + twin,
                new Template(
                        chosen.id(),
                        chosen.title(),
                        chosen.topic(),
                        chosen.difficulty(),
                        chosen.decimals(),
                        chosen.parameters(),
                        chosen.derived(),
                        chosen.require(),
                        Marks.asQuestion(chosen.problem(), id, question.marks()),
                        chosen.accept(),
                        chosen.balance(),
                        chosen.place()),
                null);
    }

    private List<Question> deal(Plan plan) {
        if (plan.template() == null) {
            return Collections.nCopies(newcomers.size(), plan.fixed());
        }
        Dealer dealer = new Dealer(
                new Variants(plan.template()),
                file.seed(),
                plan.stream(),
                MOST_KEPT / file.questions().size());
        List<List<Dealer.Dealt>> earlier =
                dealtToTwins.computeIfAbsent(plan.stream().replaceAll("#\\d+$", ""), name -> new ArrayList<>());
        List<Dealer.Dealt> dealt = dealer.deal(
                newcomers,
                issued.stream()
                        .map(paper -> paper.questions().get(plan.index()))
                        .toList(),
                earlier,
                progress);
        earlier.add(dealt);
        warnOfDoubles(plan.index() + 1, dealt);
        dealer.warnings().forEach(warning -> progress.warn("question " + (plan.index() + 1) + ": " + warning));
        return dealt.stream().map(Dealer.Dealt::question).toList();
    }

    /** Questions are drawn apart from one another, so two from one template can meet on a paper. */
    private void warnOfDoubles(int number, List<Dealer.Dealt> dealt) {
        List<String> ids = new ArrayList<>();
        for (int i = 0; i < dealt.size(); i++) {
            String id = newcomers.get(i).id();
            if (!onPapers.add(id + " " + dealt.get(i).identity())) {
                ids.add(id);
            }
        }
        if (!ids.isEmpty()) {
            progress.warn("question " + number + " is the same problem as an earlier question on the papers of "
                    + some(ids) + "; draw the two from different templates, or change the seed");
        }
    }

    private static String some(List<String> ids) {
        return String.join(", ", ids.subList(0, Math.min(10, ids.size())))
                + (ids.size() > 10 ? " and " + (ids.size() - 10) + " more" : "");
    }

    private static String describe(ExamFile.Question question) {
        Selector selector = question.selector();
        return List.of(selector.templates(), selector.kinds(), selector.topics(), selector.difficulties()) + " "
                + (question.marks() == null ? "" : question.marks().toPlainString());
    }

    private static String fingerprint(ExamFile file) {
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
                                        describe(question),
                                        question.answerSpace(),
                                        question.problem() == null ? "" : ProblemText.of(question.problem()))
                                .toString())
                        .collect(Collectors.joining()));
    }
}
