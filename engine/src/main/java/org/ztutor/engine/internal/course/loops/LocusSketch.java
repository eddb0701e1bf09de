package org.ztutor.engine.internal.course.loops;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.fraction;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.list;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.course.stability.Intervals;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Verifier;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** The rules of a root locus that need only the open loop's poles and zeros. */
final class LocusSketch {
    private LocusSketch() {}

    static Step ends(Locus locus) {
        return LoopRules.LOCUS_ENDS
                .step()
                .fact("gain", locus.gain())
                .fact("branches", locus.poles().all().size())
                .fact("zeros", locus.zeros().all().size())
                .fact("excess", locus.excess())
                .substeps(locus.poles().steps())
                .substeps(locus.zeros().steps())
                .show(new Block.Row(List.of(
                        locus.poles().listed(word("poles")), locus.zeros().listed(word("zeros")))))
                .result(Answer.of("poles", word("poles"), locus.poles().value()))
                .build();
    }

    static Step realAxis(Locus locus) {
        List<Scalar> real = Stream.concat(locus.poles().all().stream(), locus.zeros().all().stream())
                .filter(Scalar::isReal)
                .toList();
        List<Scalar> cuts = Intervals.sorted(real);
        List<Boolean> inside = new ArrayList<>();
        for (Scalar point : Intervals.samplePoints(cuts)) {
            boolean odd = real.stream().filter(root -> root.compare(point) > 0).count() % 2 == 1;
            inside.add(odd != locus.isReversed());
            Verifier.confirm(
                    (odd != locus.isReversed())
                            == (locus.gainAt(point).orElseThrow().signum() > 0),
                    "the locus on the real axis");
        }
        List<Scalar> ends = IntStream.range(0, cuts.size())
                .filter(i -> !inside.get(i).equals(inside.get(i + 1)))
                .mapToObj(cuts::get)
                .toList();
        Intervals segments = new Intervals(
                ends,
                IntStream.rangeClosed(0, ends.size())
                        .mapToObj(i -> inside.get(0) == (i % 2 == 0))
                        .toList());
        Step.Builder step = LoopRules.LOCUS_REAL_AXIS
                .step()
                .fact("reversed", locus.isReversed())
                .fact("empty", segments.isEmpty());
        return (segments.isEmpty()
                        ? step
                        : step.show(LocusMeanings.holding(
                                segments.toValue(Z, UnaryOperator.identity()).intervals().stream()
                                        .map(segment -> Answers.within(Z, segment))
                                        .toList(),
                                Z,
                                locus.meanings().onTheAxis(cuts))))
                .build();
    }

    /** None if every branch ends at a zero. */
    static Optional<Step> asymptotes(Locus locus) {
        int excess = locus.excess();
        if (excess == 0) {
            return Optional.empty();
        }
        Expr.Symbol index = symbol("i");
        Expr turn = product(LoopFacts.degrees(Scalar.of(360)), index);
        Expr formula =
                fraction(locus.isReversed() ? turn : sum(LoopFacts.degrees(Scalar.of(180)), turn), integer(excess));
        Step.Builder step =
                LoopRules.LOCUS_ASYMPTOTES.step().fact("excess", excess).fact("reversed", locus.isReversed());
        int first = -(locus.isReversed() ? excess - 1 : excess) / 2;
        List<Integer> turns = IntStream.range(first, first + excess).boxed().toList();
        List<Expr> far = locus.meanings().farDirections(turns);
        if (excess > 1) {
            Expr each = list(turns.stream()
                    .map(i -> new Expr.At(formula, index, integer(i)))
                    .toList());
            Scalar centroid = locus.centroid();
            Expr put = over(
                    minus(
                            Locus.total(locus.poles()).toExpr(),
                            Locus.total(locus.zeros()).toExpr()),
                    integer(excess));
            step.show(Line.of(Witness.of(symbol("phi"), list(far)))
                            .eq(Witness.of(formula, each))
                            .eq(list(locus.asymptotes().stream()
                                    .map(LoopFacts::degrees)
                                    .toList())))
                    .show(Line.equal(
                            named("sigma", centroid.toExpr()),
                            over(
                                    minus(added("sum-of-poles", locus.poles()), added("sum-of-zeros", locus.zeros())),
                                    integer(excess)),
                            put,
                            centroid.toExpr()))
                    .result(Answer.of("centroid", symbol("sigma"), centroid.toExpr()));
        } else {
            step.show(Line.of(Witness.of(symbol("phi"), far.get(0)))
                    .eq(LoopFacts.degrees(locus.asymptotes().get(0))));
        }
        return Optional.of(step.build());
    }

    private static Expr added(String name, Poles roots) {
        return Witness.of(word(name), sum(WrittenValues.all(roots.all())));
    }

    /** The directions at complex poles and zeros; none if all are real. */
    static Optional<Step> directions(Locus locus) {
        List<Line> leaving = directions(locus, locus.poles(), locus.zeros(), "phi_d");
        List<Line> arriving = directions(locus, locus.zeros(), locus.poles(), "phi_a");
        if (leaving.isEmpty() && arriving.isEmpty()) {
            return Optional.empty();
        }
        boolean repeated = Stream.concat(locus.poles().roots().stream(), locus.zeros().roots().stream())
                .anyMatch(root -> !root.value().isReal() && root.multiplicity() > 1);
        return Optional.of(LoopRules.LOCUS_DIRECTIONS
                .step()
                .fact("poles", !leaving.isEmpty())
                .fact("zeros", !arriving.isEmpty())
                .fact("reversed", locus.isReversed())
                .fact("repeated", repeated)
                .show(leaving)
                .show(arriving)
                .build());
    }

    private static List<Line> directions(Locus locus, Poles own, Poles opposite, String name) {
        List<Line> lines = new ArrayList<>();
        for (Root root : own.distinct()) {
            Scalar point = root.value();
            if (!point.isReal()) {
                List<Scalar> added = new ArrayList<>(List.of(Scalar.of(locus.isReversed() ? 0 : 180)));
                added.addAll(anglesTo(point, opposite));
                List<Scalar> subtracted = anglesTo(point, own);
                lines.addAll(angleLines(point, opposite));
                lines.addAll(angleLines(point, own));
                Scalar total = added.stream()
                        .reduce(Rational.ZERO, Scalar::plus)
                        .minus(subtracted.stream().reduce(Rational.ZERO, Scalar::plus));
                Scalar turns = LoopFacts.wrapped(total).minus(total);
                Expr angles = LoopFacts.sumOfAngles(added, subtracted);
                Expr worked = turns.isZero() ? angles : sum(angles, LoopFacts.sumOfAngles(List.of(turns), List.of()));
                Expr result = LoopFacts.degrees(total.plus(turns).over(Scalar.of(root.multiplicity())));
                lines.add(Line.equal(named(name, result), fraction(worked, integer(root.multiplicity())), result)
                        .noting(Line.condition(Z).eq(point.toExpr())));
            }
        }
        return lines;
    }

    private static List<Scalar> anglesTo(Scalar point, Poles from) {
        return from.all().stream()
                .filter(root -> !root.sameAs(point))
                .map(root -> LoopFacts.angleInDegrees(point.minus(root)))
                .toList();
    }

    /** The angle of the arrow from each other root to the point. */
    private static List<Line> angleLines(Scalar point, Poles from) {
        return from.roots().stream()
                .map(Root::value)
                .filter(root -> !root.sameAs(point))
                .map(root -> Line.equal(
                                call(
                                        Expr.Function.ARG,
                                        WrittenValues.value(point.minus(root)).toExpr()),
                                LoopFacts.degrees(LoopFacts.angleInDegrees(point.minus(root))))
                        .noting(Line.condition(product(word("arrow-from"), Exprs.COLON, Z))
                                .eq(root.toExpr())))
                .toList();
    }
}
