package org.ztutor.generator;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.Given;
import org.ztutor.engine.Judge;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solution;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Milestone;
import org.ztutor.engine.step.Step;

/** Shares a problem's marks among its milestones: first what its {@code scheme} sets, then the rest by weight. */
final class Allotment {
    static final String KEY = "scheme";

    private static final int MOST_ON_THE_WAY = 6;

    private final Solution leaf;
    private final List<Milestone> milestones;

    /** Each is one point of the scheme: a milestone whose marks are set, or the others of one step together. */
    private final List<List<Milestone>> groups = new ArrayList<>();

    Allotment(Solution leaf) {
        this.leaf = leaf;
        milestones = Judge.milestones(leaf);
        Map<Integer, List<Milestone>> unset = new HashMap<>();
        for (Milestone milestone : milestones) {
            List<Milestone> group = milestone.set() != null
                    ? new ArrayList<>()
                    : unset.computeIfAbsent(milestone.number(), first -> new ArrayList<>());
            if (group.isEmpty()) {
                groups.add(group);
            }
            group.add(milestone);
        }
    }

    List<Scheme.Point> points(BigDecimal total) {
        Map<String, Iterator<BigDecimal>> set = new HashMap<>();
        BigDecimal rest = total;
        for (Milestone milestone : milestones) {
            if (milestone.set() != null && !set.containsKey(milestone.name())) {
                set.put(
                        milestone.name(),
                        Shares.inHalves(
                                        milestone.set(),
                                        Collections.nCopies(
                                                count(other -> other.name().equals(milestone.name())), 1.0))
                                .iterator());
                rest = rest.subtract(milestone.set());
            }
        }
        List<BigDecimal> shares = Shares.inHalves(rest, weights(rest));
        List<Scheme.Point> points = new ArrayList<>();
        for (int i = 0; i < groups.size(); i++) {
            List<Milestone> group = groups.get(i);
            Milestone first = group.get(0);
            Iterator<BigDecimal> own = set.get(first.name());
            BigDecimal marks = own == null ? shares.get(i) : own.next();
            if (marks.signum() > 0 || isAnswer(first)) {
                points.add(new Scheme.Point(
                        group.stream().map(Milestone::name).toList(),
                        group.stream().flatMap(each -> each.results().stream()).toList(),
                        first.number(),
                        step(first),
                        marks));
            }
        }
        return points;
    }

    /** A marker looks for a few things, and at most about one for each mark, so the lightest working may go without. */
    private List<Double> weights(BigDecimal marks) {
        long answers = groups.stream()
                .filter(group -> isAnswer(group.get(0)) && group.get(0).set() == null)
                .count();
        List<Double> weights = new ArrayList<>(groups.stream().map(this::weight).toList());
        IntStream.range(0, groups.size())
                .filter(i -> weights.get(i) > 0)
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(
                                i -> isAnswer(groups.get(i).get(0)))
                        .thenComparing(weights::get)
                        .thenComparing(i -> i)
                        .reversed())
                .skip(Math.max(answers, Math.min(marks.intValue() + 1, answers + MOST_ON_THE_WAY)))
                .toList()
                .forEach(i -> weights.set(i, 0.0));
        return weights;
    }

    private double weight(List<Milestone> group) {
        Milestone first = group.get(0);
        if (first.set() != null) {
            return 0;
        }
        Step step = step(first);
        double weight =
                switch (step.weight()) {
                    case NONE -> isAnswer(first) ? 1 : 0;
                    case MINOR -> 1;
                    case USUAL -> 2;
                    case MAJOR -> 4;
                };
        // To make a move again, or to read another answer off it, shows less than to make it once.
        long repeats = leaf.steps().stream()
                .filter(other -> other.rule().equals(step.rule()))
                .count();
        return weight * group.size() / Math.sqrt((double) repeats * count(other -> other.number() == first.number()));
    }

    private boolean isAnswer(Milestone milestone) {
        return leaf.answer(milestone.name()).filter(Answer::asked).isPresent();
    }

    private int count(Predicate<Milestone> test) {
        return (int) milestones.stream().filter(test).count();
    }

    private Step step(Milestone milestone) {
        return leaf.steps().get(milestone.number() - 1);
    }

    /** The givens of a problem whose marks change, with the marks in its scheme changed in proportion. */
    static Map<String, Given> rescaled(Problem problem, BigDecimal marks) {
        BigDecimal before = problem.marks();
        if (before == null
                || before.compareTo(marks) == 0
                || !(problem.givens().get(KEY) instanceof Given.Fields scheme)
                || !scheme.fields().values().stream()
                        .allMatch(set ->
                                set instanceof Given.Text text && text.text().matches("\\d+(\\.\\d+)?"))) {
            return problem.givens();
        }
        List<BigDecimal> set = scheme.fields().values().stream()
                .map(each -> new BigDecimal(((Given.Text) each).text()))
                .toList();
        BigDecimal rest = set.stream().reduce(before, BigDecimal::subtract);
        if (rest.signum() < 0) {
            return problem.givens();
        }
        Iterator<BigDecimal> shares = Shares.inHalves(
                        marks,
                        Stream.concat(set.stream(), Stream.of(rest))
                                .map(BigDecimal::doubleValue)
                                .toList())
                .iterator();
        Map<String, Given> fields = new LinkedHashMap<>(scheme.fields());
        fields.replaceAll((name, old) -> new Given.Text(shares.next().toPlainString(), old.line()));
        return problem.with(KEY, new Given.Fields(fields, scheme.line())).givens();
    }
}
