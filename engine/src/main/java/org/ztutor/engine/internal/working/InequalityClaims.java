package org.ztutor.engine.internal.working;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Value;

/** Judges inequalities: between numbers, and on the gain for which a system is stable. */
final class InequalityClaims {
    /** Words that go with a condition which is being tested, and may fail. */
    private static final String TESTS =
            "not?|fails?|failed|false|violated|violates|need|needs|needed|must|require[sd]?|if|want|but|unstable|contradiction";

    private static final String CONCLUSIONS =
            "stable|stability|range|together|overall|combin\\w+|altogether|answer|finally|intersection";
    private static final int GRID = 240;
    private static final double FAR = 9;
    private static final double CLOSE = 0.004;

    private final Desk desk;
    private final List<Gains> earlier = new ArrayList<>();
    private final Set<Gains> mistaken = new HashSet<>();

    /** Values of the gain: the rising ends of open intervals, of which the first and the last may be infinite. */
    private record Gains(List<Double> ends) {
        boolean holds(double gain) {
            return ends.stream().filter(end -> end < gain).count() % 2 == 1;
        }

        List<Double> finiteEnds() {
            return ends.stream().filter(Double::isFinite).toList();
        }

        static Gains where(DoublePredicate holds, Stream<Double> marks) {
            double[] grid = DoubleStream.concat(
                            IntStream.rangeClosed(-GRID / 2, GRID / 2)
                                    .mapToDouble(i -> Math.sinh(FAR * (2 * i + 0.37) / GRID)),
                            marks.flatMapToDouble(mark -> DoubleStream.of(mark - 1e-4, mark + 1e-4)))
                    .sorted()
                    .toArray();
            List<Double> ends = new ArrayList<>();
            for (int i = 0; i < grid.length; i++) {
                boolean inside = holds.test(grid[i]);
                if (inside != (ends.size() % 2 == 1)) {
                    ends.add(i == 0 ? Double.NEGATIVE_INFINITY : boundary(holds, grid[i - 1], grid[i], inside));
                }
            }
            if (ends.size() % 2 == 1) {
                ends.add(Double.POSITIVE_INFINITY);
            }
            return new Gains(ends);
        }

        private static double boundary(DoublePredicate holds, double from, double to, boolean atEnd) {
            double low = from;
            double high = to;
            while (high - low > 1e-9 * (1 + Math.abs(high))) {
                double middle = (low + high) / 2;
                if (holds.test(middle) == atEnd) {
                    high = middle;
                } else {
                    low = middle;
                }
            }
            return high;
        }

        Gains and(Gains other) {
            return where(
                    gain -> holds(gain) && other.holds(gain),
                    Stream.concat(finiteEnds().stream(), other.finiteEnds().stream()));
        }

        boolean isNear(Gains other, double share) {
            return ends.size() == other.ends.size()
                    && IntStream.range(0, ends.size()).allMatch(i -> near(ends.get(i), other.ends.get(i), share));
        }

        static boolean near(double a, double b, double share) {
            return a == b || (Double.isFinite(a + b) && Math.abs(a - b) <= share * Math.abs(a) + 1e-6);
        }
    }

    private static final Gains POSITIVE = new Gains(List.of(0.0, Double.POSITIVE_INFINITY));

    InequalityClaims(Desk desk) {
        this.desk = desk;
    }

    /** Two sides, with values in place of their names, and the sign between them. */
    record Link(Expr left, Relation relation, Expr right) {
        Expr gap() {
            return relation == Relation.LESS || relation == Relation.LESS_OR_EQUAL
                    ? Exprs.minus(right, left)
                    : Exprs.minus(left, right);
        }
    }

    /**
     * @param astray whether a side is known to come from a mistake
     * @param words all those of the line
     */
    Ruling judge(List<Link> links, Clause clause, Clause words, boolean astray) {
        Set<String> variables = links.stream()
                .flatMap(link -> desk.variablesOf(link.gap()).stream())
                .collect(Collectors.toSet());
        if (links.stream().anyMatch(link -> desk.exact(link.gap()).size() != 1)) {
            return Ruling.UNDECIDED;
        } else if (variables.isEmpty()) {
            return betweenNumbers(links, clause, words, astray);
        }
        Optional<Value.Range> range = desk.truths().answers().stream()
                .flatMap(answer -> answer.value() instanceof Value.Range found ? Stream.of(found) : Stream.empty())
                .filter(found -> variables.equals(Set.of(found.variable().name())))
                .findFirst();
        if (range.isPresent() && links.stream().noneMatch(link -> link.relation() == Relation.NOT_EQUAL)) {
            return onGain(links, range.get(), clause, astray);
        }
        boolean known = links.stream()
                .allMatch(link -> desk.isOfProblem(link.gap())
                        || (Trees.mentions(link.left(), "z") && desk.isOfProblem(link.right())));
        return astray ? Ruling.FOLLOWS : known ? Ruling.RIGHT : Ruling.UNDECIDED;
    }

    private Ruling betweenNumbers(List<Link> links, Clause clause, Clause words, boolean astray) {
        boolean holds = links.stream().allMatch(link -> {
            Complex gap = desk.exact(link.gap()).value();
            boolean strict = link.relation() == Relation.LESS || link.relation() == Relation.GREATER;
            return link.relation() == Relation.NOT_EQUAL ? gap.abs() > 1e-9 : gap.getReal() > (strict ? 1e-9 : -1e-9);
        });
        boolean typed = clause.sides().stream()
                        .flatMap(side -> side.items().stream())
                        .filter(side -> Trees.symbols(side).isEmpty() && !Trees.any(side, Expr.Apply.class::isInstance))
                        .count()
                > 1;
        if (holds || words.says(TESTS) || words.words().contains("?")) {
            return astray
                    ? Ruling.FOLLOWS
                    : holds || words.says("not?|fails?|failed|false|violated|unstable")
                            ? Ruling.RIGHT
                            : Ruling.UNDECIDED;
        }
        return typed ? Ruling.wrong("line-inequality", 0) : Ruling.UNDECIDED;
    }

    private Ruling onGain(List<Link> links, Value.Range range, Clause clause, boolean astray) {
        Gains stable = new Gains(range.intervals().stream()
                .flatMap(span -> Stream.of(span.low(), span.high()))
                .map(this::end)
                .toList());
        TrialPoint probe = desk.truths().probes().get(0);
        Gains typed = Gains.where(
                gain -> links.stream()
                        .allMatch(link -> probe.with(range.variable().name(), new Complex(gain))
                                        .scalar(link.gap())
                                        .getReal()
                                > 0),
                stable.finiteEnds().stream());
        double share = Math.min(
                0.05,
                CLOSE
                        + links.stream()
                                .flatMap(link -> Stream.of(link.left(), link.right()))
                                .flatMapToDouble(side -> Digits.literals(side)
                                        .mapToDouble(number -> number.value().signum() == 0
                                                ? 0
                                                : 2
                                                        * desk.looseness(side).applyAsDouble(number.value())
                                                        / number.value().doubleValue()))
                                .max()
                                .orElse(0));
        boolean solved = links.stream()
                .allMatch(link -> Stream.of(link.left(), link.right()).anyMatch(range.variable()::equals));
        Ruling mark = onGain(
                typed,
                stable,
                share,
                solved,
                clause,
                astray
                        || limitsMistake(typed, range.variable().name())
                        || links.stream().anyMatch(link -> desk.mistakes().includeFormOf(link.gap())));
        earlier.add(typed);
        if (mark.isFalse()) {
            mistaken.add(typed);
            desk.mistakes().noteFalseLine();
        }
        return mark;
    }

    private Ruling onGain(Gains typed, Gains stable, double share, boolean solved, Clause clause, boolean astray) {
        if (typed.isNear(stable, share)
                || typed.isNear(stable.and(POSITIVE), share)
                || typed.isNear(POSITIVE, 0)
                || isPartOf(typed, stable, share)) {
            return Ruling.RIGHT;
        }
        List<Gains> conditions =
                earlier.stream().filter(gains -> !gains.ends().isEmpty()).toList();
        Gains all = conditions.stream().reduce(Gains::and).orElse(typed);
        Gains bothEnds = new Gains(typed.ends().stream()
                .filter(end -> Double.isInfinite(end)
                        || Math.abs(end) < 1e-6
                        || conditions.stream()
                                .flatMap(gains -> gains.finiteEnds().stream())
                                .anyMatch(other -> Gains.near(end, other, share)))
                .toList());
        boolean fromMistake = astray
                || mistaken.stream().anyMatch(gains -> gains.isNear(typed, share))
                || (!mistaken.isEmpty() && bothEnds.equals(typed) && !conditions.isEmpty());
        Gains needed = stable.and(POSITIVE);
        boolean necessary = needed.and(typed).isNear(needed, share);
        boolean critical = typed.finiteEnds().stream()
                .allMatch(end -> Math.abs(end) < 1e-6
                        || desk.truths()
                                .has(desk.exact(LeastSquares.number(new Complex(end)))
                                        .widened(share)));
        boolean concludes = solved
                && (clause.says(CONCLUSIONS)
                        || (conditions.size() > 1
                                && typed.finiteEnds().size() > 1
                                && conditions.stream().noneMatch(gains -> gains.isNear(typed, share))
                                && !typed.isNear(all, share)
                                && !isFromLastTwo(typed, conditions, share)));
        int step = desk.truths().stepOf(Value.Range.class);
        if (necessary && critical && !concludes) {
            return Ruling.RIGHT;
        } else if (fromMistake) {
            return Ruling.FOLLOWS;
        } else if (clause.says("unstable|if|otherwise|or") || (necessary && !solved)) {
            return Ruling.UNDECIDED;
        }
        boolean restated = solved
                && !conditions.isEmpty()
                && conditions.get(conditions.size() - 1).isNear(typed, share);
        return restated && necessary
                ? Ruling.UNDECIDED
                : desk.mistakes()
                        .unexplained(Ruling.wrong(
                                concludes && necessary && critical ? "line-range-too-wide" : "line-range", step));
    }

    private static boolean isFromLastTwo(Gains typed, List<Gains> conditions, double share) {
        return conditions
                .get(conditions.size() - 1)
                .and(conditions.get(conditions.size() - 2))
                .isNear(typed, share);
    }

    /** One interval of a stable range that has several. */
    private static boolean isPartOf(Gains typed, Gains stable, double share) {
        return IntStream.range(0, stable.ends().size() / 2)
                .anyMatch(i -> typed.isNear(new Gains(stable.ends().subList(2 * i, 2 * i + 2)), share));
    }

    private double end(Expr end) {
        return Trees.unsigned(end) == Expr.Constant.INFINITY
                ? (end instanceof Expr.Negation ? -1 : 1) * Double.POSITIVE_INFINITY
                : desk.exact(end).value().getReal();
    }

    /** Whether at each end a false polynomial has a root on the unit circle. */
    private boolean limitsMistake(Gains typed, String gain) {
        return !typed.finiteEnds().isEmpty()
                && desk.mistakes()
                        .values()
                        .filter(value -> desk.variablesOf(value).containsAll(Set.of("z", gain)))
                        .anyMatch(value -> typed.finiteEnds().stream()
                                .allMatch(end -> Math.abs(end) < 1e-6
                                        || new Zeros(desk.zeros().probe().with(gain, new Complex(end)))
                                                .of(value).stream()
                                                        .anyMatch(root -> Math.abs(root.place()
                                                                                .abs()
                                                                        - 1)
                                                                < 0.02)));
    }
}
