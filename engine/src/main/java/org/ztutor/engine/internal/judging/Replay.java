package org.ztutor.engine.internal.judging;

import static org.ztutor.engine.expr.Exprs.minus;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.mathematics.evaluation.NoValue;
import org.ztutor.engine.print.PlainSyntax;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Value;

/** Works a line of the verified working again, with the student's own earlier results where it has the right ones. */
final class Replay {
    private static final int MOST_READINGS = 8;
    private static final int MOST_FORMS = 3;
    private static final int MOST_SOURCES = 6;
    private static final int MOST_ENTRIES = 9;

    private Replay() {}

    /** What the target comes to. Equal numbers cannot be told apart, so there may be several readings. */
    static Stream<Value> of(Trail trail, Own own, Predicate<Answer> mayDiffer) {
        Answer target = own.target();
        // The constants of one step are found side by side, and share their digits only by chance.
        List<Answer> sources = trail.before(target).stream()
                .filter(source -> !(isNumber(source)
                        && isNumber(target)
                        && trail.stepOf(source) == trail.stepOf(target)
                        && !own.isTyped(target)))
                .filter(source -> trail.stepOf(target) > 0 || !trail.isFinal(source))
                .filter(mayDiffer)
                .toList();
        Value key = Shapes.map(target.value(), Shapes::bare);
        if (sources.isEmpty() || Shapes.exprs(key).isEmpty()) {
            return Stream.empty();
        }
        List<Expr> forms = new ArrayList<>(trail.formsOf(target).stream()
                .map(Trail.Side::expr)
                .limit(MOST_FORMS)
                .toList());
        forms.add(whole(key));
        List<Value> values = new ArrayList<>();
        for (Expr form : forms) {
            List<Expr> readings = List.of(form);
            for (Answer source : Shapes.reversed(sources).subList(0, Math.min(sources.size(), MOST_SOURCES))) {
                List<Expr> changed = replayed(readings, source, own);
                readings = own.isTyped(source)
                        ? changed
                        : changed.equals(readings)
                                ? changed
                                : Stream.concat(
                                                changed.stream().limit(MOST_READINGS / 2),
                                                readings.stream().limit(MOST_READINGS / 2))
                                        .toList();
            }
            readings.stream().filter(reading -> !reading.equals(form)).forEach(reading -> shaped(reading, key)
                    .ifPresent(values::add));
        }
        return values.stream();
    }

    static boolean isNumber(Answer result) {
        return result.value() instanceof Value.Formula
                && Shapes.symbols(result.value()).isEmpty();
    }

    private static List<Expr> replayed(List<Expr> readings, Answer source, Own own) {
        Value key = Shapes.map(source.value(), Shapes::bare);
        List<Expr> entries = Shapes.exprs(key);
        boolean whole =
                !entries.isEmpty() && !Sites.of(readings.get(0), whole(key)).isEmpty();
        if (!whole
                && (entries.size() < 2
                        || entries.size() > MOST_ENTRIES
                        || entries.stream().allMatch(entry -> Sites.of(readings.get(0), entry)
                                .isEmpty()))) {
            return readings;
        }
        Value mine;
        try {
            mine = own.value(source);
        } catch (NoValue trivial) {
            return readings;
        }
        List<Expr> changed = key instanceof Value.Unordered ? paired(entries, Shapes.exprs(mine)) : Shapes.exprs(mine);
        if (changed.size() != entries.size() || Fingerprint.of(mine).isSame(Fingerprint.of(key))) {
            return readings;
        }
        if (whole) {
            return with(readings, whole(key), whole(mine));
        }
        List<Expr> result = readings;
        for (int i = 0; i < entries.size(); i++) {
            result = isClose(changed.get(i), entries.get(i)) ? result : with(result, entries.get(i), changed.get(i));
        }
        return result;
    }

    private static List<Expr> with(List<Expr> readings, Expr right, Expr own) {
        return readings.stream()
                .flatMap(reading -> {
                    List<Expr> opened = Sites.of(reading, right);
                    return opened.isEmpty()
                            ? Stream.of(reading)
                            : opened.stream().map(site -> Sites.filled(site, own));
                })
                .limit(MOST_READINGS)
                .toList();
    }

    private static boolean isClose(Expr one, Expr other) {
        return distance(one, other)
                <= 0.002 * Points.value(other, Fingerprint::at).abs();
    }

    private static double distance(Expr one, Expr other) {
        return Points.value(minus(one, other), Fingerprint::at).abs();
    }

    /** The student's values in the order of the right ones: those that are right stay, and the rest go to their nearest. */
    private static List<Expr> paired(List<Expr> right, List<Expr> own) {
        if (right.size() != own.size()) {
            return own;
        }
        List<Expr> left = new ArrayList<>(own);
        Expr[] ordered = new Expr[right.size()];
        for (boolean exactly : List.of(true, false)) {
            for (int i = 0; i < ordered.length; i++) {
                Expr wanted = right.get(i);
                if (ordered[i] == null) {
                    Expr nearest = Collections.min(left, Comparator.comparingDouble(mine -> distance(mine, wanted)));
                    if (!exactly || isClose(nearest, wanted)) {
                        ordered[i] = nearest;
                        left.remove(nearest);
                    }
                }
            }
        }
        return List.of(ordered);
    }

    /** A value as one expression: a list is a row. */
    static Expr whole(Value value) {
        return Shapes.formulaOrMatrix(value).orElseGet(() -> new Expr.Matrix(List.of(Shapes.exprs(value))));
    }

    /** The way back from {@link #whole}. */
    static Optional<Value> shaped(Expr expr, Value like) {
        return DeadEnds.tried(() -> {
            boolean scalar = Shapes.expr(like).isPresent() && !Trees.any(expr, Expr.Matrix.class::isInstance);
            boolean written = expr instanceof Expr.Matrix
                    && Trees.children(expr).stream()
                            .noneMatch(entry -> Trees.any(entry, Expr.Matrix.class::isInstance));
            List<Expr> entries = scalar
                    ? List.of(expr)
                    : Trees.children(
                            written ? expr : Evaluate.matrix(expr, Map.of()).toExpr());
            Iterator<Expr> next = entries.iterator();
            return entries.size() == Shapes.exprs(like).size()
                    ? Optional.of(Shapes.map(like, entry -> workedOut(next.next())))
                    : Optional.empty();
        });
    }

    /** Without limits and the like, so that it can be the given of another problem. */
    private static Expr workedOut(Expr expr) {
        Expr bare = Shapes.bare(expr);
        return PlainSyntax.canPrint(bare) || Double.isInfinite(Points.real(bare))
                ? bare
                : Evaluate.exactly(bare).toExpr();
    }
}
