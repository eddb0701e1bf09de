package org.ztutor.generator;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.Judge;
import org.ztutor.engine.Judgement;
import org.ztutor.engine.Solution;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** What a marker looks for in a problem or a part, and what each thing is worth. An instance serves one thread. */
public final class Scheme {
    /** A marker can keep so many wrong answers of one part in mind. */
    private static final int MOST_SLIPS = 3;

    private final Solution leaf;
    private final List<Point> points;
    private @Nullable Map<Answer, List<Judge.Foreseen>> foreseen;

    /**
     * Something that earns marks.
     *
     * @param names by which a problem's {@code scheme} sets its marks
     * @param results the values to look for; none where the step is a sketch or an argument
     * @param number of its main step, from 1
     */
    public record Point(List<String> names, List<Answer> results, int number, Step step, BigDecimal marks) {
        public Point {
            names = List.copyOf(names);
            results = List.copyOf(results);
        }
    }

    /**
     * A wrong value that a known mistake gives for a result.
     *
     * @param kept the marks of the whole problem or part for a script whose only fault is this one
     * @param following those of them that are earned after the mistake
     */
    public record Slip(Answer result, Value value, Judgement judgement, BigDecimal kept, BigDecimal following) {
        /** The marks kept where work that follows from a mistake earns only this share of its marks, from 0 to 1. */
        public BigDecimal kept(BigDecimal followThrough) {
            return kept.subtract(following)
                    .add(following.multiply(followThrough))
                    .setScale(2, RoundingMode.HALF_UP);
        }
    }

    private Scheme(Solution leaf, List<Point> points) {
        this.leaf = leaf;
        this.points = List.copyOf(points);
    }

    /** The scheme of a problem without parts, or of one part. It has no points if that carries no marks. */
    public static Scheme of(Solution leaf) {
        BigDecimal total = leaf.problem().marks();
        return new Scheme(
                leaf, total == null || leaf.steps().isEmpty() ? List.of() : new Allotment(leaf).points(total));
    }

    /**
     * In the order of the working. Their marks add up to the problem's. An answer that is asked for is always among them,
     * even when no marks are left for it.
     */
    public List<Point> points() {
        return points;
    }

    /** The marks of each asked answer, by name, where no working is seen: working counts with the answer it leads to. */
    public Map<String, BigDecimal> ofAnswers() {
        List<Answer> asked = leaf.answers().stream().filter(Answer::asked).toList();
        if (points.isEmpty() || asked.isEmpty()) {
            return Map.of();
        }
        List<List<Answer>> arriving = points.stream().map(this::askedAt).toList();
        List<Answer> reached = arriving.stream()
                .filter(own -> !own.isEmpty())
                .reduce((first, later) -> later)
                .orElse(asked);
        double[] weights = new double[asked.size()];
        for (int i = points.size() - 1; i >= 0; i--) {
            reached = arriving.get(i).isEmpty() ? reached : arriving.get(i);
            for (Answer answer : reached) {
                weights[asked.indexOf(answer)] += points.get(i).marks().doubleValue() / reached.size();
            }
        }
        List<BigDecimal> shares =
                Shares.toEach(total(), Arrays.stream(weights).boxed().toList());
        Map<String, BigDecimal> marks = new LinkedHashMap<>();
        asked.forEach(answer -> marks.put(answer.name(), shares.get(marks.size())));
        return Collections.unmodifiableMap(marks);
    }

    /**
     * The wrong values that known mistakes of method give for the asked answers of this point, the likeliest first. A
     * problem has a few in all, and each is told once, at the weightiest answer that it spoils.
     */
    public List<Slip> slips(Point point) {
        if (foreseen == null) {
            foreseen = Judge.foreseen(
                    leaf,
                    points.stream()
                            .sorted(Comparator.comparing(Point::marks).reversed())
                            .flatMap(each -> askedAt(each).stream())
                            .toList(),
                    MOST_SLIPS);
        }
        List<Slip> slips = new ArrayList<>();
        for (Answer answer : askedAt(point)) {
            for (Judge.Foreseen wrong : foreseen.getOrDefault(answer, List.of())) {
                slips.add(slip(answer, wrong, point));
            }
        }
        return slips;
    }

    /** A slip costs the first marks from where it is made; half of them in an answer's own step, if that has several moves or results. */
    private Slip slip(Answer answer, Judge.Foreseen wrong, Point spoiled) {
        Judgement.Place made = wrong.judgement().place();
        Point at = points.stream()
                .filter(point -> made != null
                        && point.number() >= made.number()
                        && point.number() < spoiled.number()
                        && point.marks().signum() > 0)
                .findFirst()
                .orElse(spoiled);
        boolean inPart = at.number() == spoiled.number()
                && at.step().substeps().size() + at.results().size() > 2;
        BigDecimal lost = inPart ? Collections.max(Shares.inHalves(at.marks(), List.of(1.0, 1.0))) : at.marks();
        return new Slip(
                answer,
                wrong.value(),
                wrong.judgement(),
                total().subtract(lost),
                points.stream()
                        .filter(point -> point.number() > at.number())
                        .map(Point::marks)
                        .reduce(BigDecimal.ZERO, BigDecimal::add));
    }

    private List<Answer> askedAt(Point point) {
        return point.results().stream()
                .filter(result -> result.asked()
                        && point.names().contains(result.name())
                        && leaf.answers().contains(result))
                .toList();
    }

    private BigDecimal total() {
        return Objects.requireNonNull(leaf.problem().marks());
    }
}
