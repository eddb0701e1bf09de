package org.ztutor.generator;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ztutor.engine.Judge;
import org.ztutor.engine.Judgement;
import org.ztutor.engine.Solution;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** What a marker looks for in a problem or a part, and what each thing is worth. */
public final class Scheme {
    private final Solution leaf;
    private final List<Point> points;

    /**
     * Something that earns marks.
     *
     * @param results the values to look for; none where the step is a sketch or an argument
     * @param number of its main step, from 1
     */
    public record Point(List<Answer> results, int number, Step step, BigDecimal marks) {
        public Point {
            results = List.copyOf(results);
        }
    }

    /**
     * A wrong value that a known mistake gives for a result.
     *
     * @param kept the marks of the whole problem or part for a script whose only fault is this one
     */
    public record Slip(Answer result, Value value, Judgement judgement, BigDecimal kept) {}

    private Scheme(Solution leaf, List<Point> points) {
        this.leaf = leaf;
        this.points = List.copyOf(points);
    }

    /** The scheme of a problem without parts, or of one part. It has no points if that carries no marks. */
    public static Scheme of(Solution leaf) {
        List<BigDecimal> marks = Marks.ofSteps(leaf);
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < marks.size(); i++) {
            Step step = leaf.steps().get(i);
            if (marks.get(i).signum() > 0) {
                points.add(new Point(step.results(), i + 1, step, marks.get(i)));
            }
        }
        return new Scheme(leaf, points);
    }

    /** In the order of the working. Their marks add up to the problem's. */
    public List<Point> points() {
        return points;
    }

    /** The marks of each asked answer, by name, where no working is seen: working counts with the answer it leads to. */
    public Map<String, BigDecimal> ofAnswers() {
        List<String> asked =
                leaf.answers().stream().filter(Answer::asked).map(Answer::name).toList();
        BigDecimal total = leaf.problem().marks();
        if (total == null || asked.isEmpty()) {
            return Map.of();
        }
        double[] weights = new double[asked.size()];
        Arrays.fill(weights, 0.01);
        List<Integer> reached = List.of(asked.size() - 1);
        for (int i = points.size() - 1; i >= 0; i--) {
            Point point = points.get(i);
            List<Integer> own = point.results().stream()
                    .map(result -> asked.indexOf(result.name()))
                    .filter(at -> at >= 0)
                    .toList();
            reached = own.isEmpty() ? reached : own;
            for (int at : reached) {
                weights[at] += point.marks().doubleValue() / reached.size();
            }
        }
        List<BigDecimal> shares =
                Shares.inHalves(total, Arrays.stream(weights).boxed().toList());
        Map<String, BigDecimal> marks = new LinkedHashMap<>();
        asked.forEach(name -> marks.put(name, shares.get(marks.size())));
        return Collections.unmodifiableMap(marks);
    }

    /** The wrong values that known mistakes give for the point's results, the likeliest first. */
    public List<Slip> slips(Point point) {
        List<Slip> slips = new ArrayList<>();
        for (Answer result : point.results()) {
            for (Judge.Foreseen foreseen : Judge.foreseen(leaf, result)) {
                Judgement.Place place = foreseen.judgement().place();
                int lost = place == null ? point.number() : place.number();
                BigDecimal kept = points.stream()
                        .filter(other -> other.number() != lost)
                        .map(Point::marks)
                        .reduce(BigDecimal.ZERO, BigDecimal::add);
                slips.add(new Slip(result, foreseen.value(), foreseen.judgement(), kept));
            }
        }
        return slips;
    }
}
