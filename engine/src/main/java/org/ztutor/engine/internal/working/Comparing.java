package org.ztutor.engine.internal.working;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.mathematics.Variables;
import org.ztutor.engine.step.Fact;

/** Compares two neighbouring sides of a clause, allowing for rounding, units and the dots of a series. */
record Comparing(Desk desk, Clause clause, Clause.Side left, Clause.Side right) {
    private static final Expr DEGREES_IN_A_RADIAN = Exprs.over(Exprs.integer(180), Expr.Constant.PI);
    private static final Set<Expr.Function> ANGLES = Set.of(Expr.Function.ATAN, Expr.Function.ACOS, Expr.Function.ARG);

    /** A sequence's closed form need not hold before its start, where a shifted index would take it. */
    private static final int PAST_THE_START = 3;

    List<TrialPoint> probes() {
        boolean delayed = Stream.of(left, right)
                .flatMap(side -> side.items().stream())
                .flatMap(Trees::nodes)
                .anyMatch(node -> node instanceof Expr.Apply sample
                        && !Names.keyOf(sample).equals("u")
                        && sample.argument() instanceof Expr.Sum shift
                        && shift.terms().get(0) instanceof Expr.Symbol index
                        && Variables.INDICES.contains(index.name())
                        && shift.terms().get(1) instanceof Expr.Negation
                        && Names.keyOf(sample).matches("[e-z].*"));
        int from = Math.min(
                Math.max(clause.from(), delayed ? PAST_THE_START : 0),
                desk.truths().probes().size() - 2);
        long last = isSeries()
                ? Trees.nodes((isSeries(left) ? left : right).first())
                        .filter(Expr.Power.class::isInstance)
                        .flatMap(power -> Digits.literals(((Expr.Power) power).exponent()))
                        .mapToLong(power -> power.value().longValue())
                        .max()
                        .orElse(1)
                : Long.MAX_VALUE;
        return desk.truths().probes().stream()
                .filter(probe -> probe.index() >= from && probe.index() <= last)
                .toList();
    }

    private boolean isSeries() {
        return isSeries(left) || isSeries(right);
    }

    private static boolean isSeries(Clause.Side side) {
        return side.endless() && side.isSingle() && Trees.mentions(side.first(), "z");
    }

    /** @param named whether one of the two holds a true value, from which the other may have drifted */
    Sampled.Agreement of(Expr one, Expr other, boolean named) {
        Sampled.Agreement plain = isSeries()
                ? sampled(Transforms.inverseZ(one), Transforms.inverseZ(other), named)
                : sampled(one, other, named);
        if (plain != Sampled.Agreement.DIFFERENT) {
            return plain;
        }
        List<Expr> ones = inOtherUnits(one, left);
        List<Expr> others = inOtherUnits(other, right);
        return ones.size() + others.size() > 2
                        && ones.stream().anyMatch(a -> others.stream()
                                .anyMatch(b -> sampled(a, b, named).holds()))
                ? Sampled.Agreement.ROUNDED
                : plain;
    }

    private Sampled.Agreement sampled(Expr one, Expr other, boolean named) {
        List<TrialPoint> probes = probes();
        Sampled.Agreement exact = Sampled.exact(one, probes).against(Sampled.exact(other, probes));
        if (exact != Sampled.Agreement.DIFFERENT) {
            return exact;
        }
        Digits digits = desk.digits();
        UnaryOperator<ToDoubleFunction<BigDecimal>> slack = named ? digits::drifting : UnaryOperator.identity();
        return Sampled.of(one, probes, slack.apply(digits::used))
                .against(Sampled.of(other, probes, slack.apply(digits.claimed(right.first(), left.first()))));
    }

    private static boolean isAngle(Expr node) {
        return node instanceof Expr.Call call && ANGLES.contains(call.function());
    }

    private static List<Expr> inOtherUnits(Expr value, Clause.Side side) {
        String unit = Trees.nodes(value)
                .flatMap(node -> node instanceof Expr.Measure measure ? Stream.of(measure.unit()) : Stream.empty())
                .findFirst()
                .filter(any -> side.unit().isEmpty())
                .orElse(side.unit());
        List<Expr> forms = new ArrayList<>(List.of(value));
        switch (unit) {
            case "°" -> {
                forms.add(Exprs.over(value, DEGREES_IN_A_RADIAN));
                List.of(360, -360).forEach(turn -> forms.add(Exprs.sum(value, Exprs.integer(turn))));
            }
            case "%", "percent" -> forms.add(Exprs.over(value, Exprs.integer(100)));
            case "dB" -> forms.add(Exprs.power(Exprs.integer(10), Exprs.over(value, Exprs.integer(20))));
            case "Hz" -> forms.add(Exprs.product(value, Exprs.integer(2), Expr.Constant.PI));
            case "kHz" -> forms.add(Exprs.product(value, Exprs.integer(1000)));
            case "ms", "mV" -> forms.add(Exprs.over(value, Exprs.integer(1000)));
            default -> {}
        }
        if (Trees.any(value, Comparing::isAngle)) {
            // An arctangent may be taken in degrees, and in the other half of the plane.
            Expr inDegrees =
                    Trees.rewrite(value, node -> isAngle(node) ? Exprs.product(node, DEGREES_IN_A_RADIAN) : node);
            List.of(0, 180, -180).forEach(turn -> forms.add(Exprs.sum(inDegrees, Exprs.integer(turn))));
            forms.addAll(List.of(Exprs.sum(value, Expr.Constant.PI), Exprs.minus(value, Expr.Constant.PI)));
        }
        return forms;
    }

    /** Whether a verdict of false could rest on how the text was read, or on a limit at a rounded point. */
    boolean isUnsure() {
        Stream<Expr> points = Stream.concat(
                clause.where().values().stream(),
                Stream.of(left, right)
                        .flatMap(side -> Trees.nodes(side.first()))
                        .flatMap(node -> node instanceof Expr.Limit limit ? Stream.of(limit.point()) : Stream.empty()));
        return left.guessed()
                || right.guessed()
                || Stream.of(left, right)
                        .anyMatch(side -> side.endless() && !isSeries(side) && !(side.first() instanceof Expr.Matrix))
                || points.flatMap(Digits::literals)
                        .anyMatch(number -> desk.digits().used(number.value()) > 0);
    }

    /** Says where the two differ, and not what either should be. */
    Ruling withEvidence(Ruling wrong, Expr one, Expr other) {
        Sampled first = Sampled.exact(one, probes());
        Sampled second = Sampled.of(other, probes(), desk.looseness(other));
        int entry = first.firstMiss(second);
        int width = second.size() / Math.max(1, second.height());
        boolean varies = !first.isConstant();
        String detail = of(one, Exprs.negate(other), true).holds()
                ? "sign"
                : second.size() > 1 && entry >= 0
                        ? second.size() == width || width == 1 ? "item" : "entry"
                        : varies && desk.exact(Exprs.over(one, other)).isConstant()
                                ? "factor"
                                : varies
                                        ? desk.variablesOf(other).stream()
                                                .findFirst()
                                                .orElse("")
                                        : "";
        return wrong.with("detail", new Fact.Keyword(detail))
                .with("row", new Fact.Count(detail.equals("item") ? entry + 1 : entry / Math.max(1, width) + 1))
                .with("column", new Fact.Count(entry % Math.max(1, width) + 1));
    }

    /** After "z = 0.9 + 0.3j", a function of z may stand for its value there. */
    boolean holdsAtLatestPoint(Scope.Reading pair) {
        return desk.variablesOf(pair.left()).stream()
                .flatMap(variable -> desk.scope().called(variable).stream())
                .filter(point -> desk.exact(point.value()).isConstant())
                .anyMatch(point -> of(
                                Transforms.limit(pair.left(), Exprs.symbol(point.name()), point.value()),
                                pair.right(),
                                true)
                        .holds());
    }

    /** A final or an initial value is often set equal to the function whose limit it is. */
    boolean holdsInTheLimit(Scope.Reading pair) {
        return desk.exact(pair.left()).isConstant()
                && desk.variablesOf(pair.right()).equals(Set.of("z"))
                && Stream.of(Exprs.ONE, Expr.Constant.INFINITY)
                        .anyMatch(point -> of(pair.left(), Transforms.limit(pair.right(), Transforms.Z, point), true)
                                .holds());
    }

    /** On paper a limit or a substitution often goes unwritten, so a function is not held against a number. */
    boolean areAlike(Expr one, Expr other) {
        Set<String> first = desk.variablesOf(one);
        Set<String> second = desk.variablesOf(other);
        return first.equals(second)
                || (!first.isEmpty() && !second.isEmpty() && (first.containsAll(second) || second.containsAll(first)));
    }
}
