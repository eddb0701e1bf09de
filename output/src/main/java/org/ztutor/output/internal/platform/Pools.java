package org.ztutor.output.internal.platform;

import java.lang.ref.SoftReference;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solution;
import org.ztutor.generator.Exam;
import org.ztutor.generator.Parallel;
import org.ztutor.generator.ProblemText;
import org.ztutor.generator.Progress;
import org.ztutor.generator.Question;
import org.ztutor.output.internal.page.PaperDocument;
import org.ztutor.templates.Options;
import org.ztutor.templates.Templates;

/** The distinct variants of each question of an exam, from which a platform picks at random. */
public final class Pools {
    /** More would only make a file that platforms refuse to upload. */
    private static final int MOST_VARIANTS = 300;

    private final Exam exam;
    private final Templates templates;
    private final Options options;
    private final Progress progress;
    /** Both platforms take the same pools, and foreseeing slips is slow. */
    private final Map<Integer, SoftReference<Pool>> made = new ConcurrentHashMap<>();

    private final List<Plan> plans = new ArrayList<>();
    private final Set<String> warned = ConcurrentHashMap.newKeySet();

    /** @param name the question's heading, in plain text */
    record Pool(String name, BigDecimal marks, List<Variant> variants) {}

    /**
     * @param parts the ids of all the question's parts
     * @param places those that the pool holds
     */
    private record Plan(List<Question> questions, List<String> parts, List<Integer> places) {}

    public Pools(Exam exam, Templates templates, Options options, Progress progress) {
        this.exam = exam;
        this.templates = templates;
        this.options = options;
        this.progress = progress;
    }

    Exam exam() {
        return exam;
    }

    Templates templates() {
        return templates;
    }

    /** The variants as one platform asks them: with the samples that it chooses, and menus throughout those that need them. */
    List<Variant> asked(Pool pool, UnaryOperator<Asked> choosing, Predicate<Variant> needsMenus) {
        return new Menus(
                        pool.variants().stream()
                                .map(variant -> variant.with(choosing))
                                .toList(),
                        templates)
                .offeredIn(needsMenus);
    }

    Preamble preamble() {
        return new Preamble(exam.cover(), templates);
    }

    void warn(String message) {
        progress.warn(message);
    }

    /** The pools in order. Each is made when it is reached, and is kept only while there is memory. */
    Iterable<Pool> each(String stage) {
        if (plans.isEmpty()) {
            List<List<Question>> questions = IntStream.range(
                            0, exam.answerSpaces().size())
                    .mapToObj(this::distinct)
                    .toList();
            Parallel.map(questions, Pools::plans).forEach(plans::addAll);
        }
        progress.start(
                stage, plans.stream().mapToInt(plan -> plan.questions().size()).sum());
        return () -> IntStream.range(0, plans.size()).mapToObj(this::kept).iterator();
    }

    private static List<Plan> plans(List<Question> questions) {
        Solution first = questions.get(0).solution();
        List<String> parts =
                first.leaves().stream().map(leaf -> leaf.problem().id()).toList();
        return Variant.items(first).stream()
                .map(places -> new Plan(questions, parts, places))
                .toList();
    }

    private List<Question> distinct(int question) {
        Set<String> seen = new HashSet<>();
        return exam.papers().stream()
                .map(paper -> paper.questions().get(question))
                .filter(variant -> seen.add(ProblemText.of(variant.problem())))
                .limit(MOST_VARIANTS)
                .toList();
    }

    private Pool kept(int number) {
        SoftReference<Pool> earlier = made.get(number);
        Pool pool = earlier == null ? null : earlier.get();
        if (pool == null) {
            pool = pool(plans.get(number));
            made.put(number, new SoftReference<>(pool));
        } else {
            plans.get(number).questions().forEach(question -> progress.step());
        }
        return pool;
    }

    private Pool pool(Plan plan) {
        List<Question> questions = plan.questions();
        List<Integer> places = plan.places();
        Problem first = questions.get(0).problem();
        List<Variant> variants = new ArrayList<>();
        try {
            Parallel.stream(
                    questions,
                    question -> Variant.of(PaperDocument.item(question, 0), places, templates, options),
                    variant -> {
                        variants.add(variant);
                        progress.step();
                    });
        } catch (InputException fault) {
            throw new InputException("question " + first.id() + ": " + fault.getMessage());
        }
        String name = templates.word("page-question") + " " + first.id();
        List<Variant> distinct = withoutRepeats(variants);

        if (places.size() == plan.parts().size()) {
            return new Pool(name, Objects.requireNonNullElse(first.marks(), BigDecimal.ONE), distinct);
        }
        if (places.contains(0)
                && distinct.stream().map(Variant::shared).distinct().count() > 1
                && warned.add(first.id())) {
            progress.warn(
                    "question " + first.id()
                            + " becomes several items for moodle and qti, each drawn by itself, so a student may get other numbers in each; let no written or choice part lean on another part");
        }
        return new Pool(
                name + places.stream().map(plan.parts()::get).collect(Collectors.joining(", ", " (", ")")),
                variants.get(0).parts().stream().map(Variant.Part::marks).reduce(BigDecimal.ZERO, BigDecimal::add),
                distinct);
    }

    /** Problems that differ only in another part, or in the order of its options, give the same item. */
    private static List<Variant> withoutRepeats(List<Variant> variants) {
        Set<List<Object>> seen = new HashSet<>();
        return variants.stream()
                .filter(variant -> seen.add(List.of(variant.shared(), variant.parts(), variant.feedback())))
                .toList();
    }
}
