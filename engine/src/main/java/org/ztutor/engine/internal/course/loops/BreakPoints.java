package org.ztutor.engine.internal.course.loops;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.group;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.algebra.Surd;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Where branches of a root locus meet. */
final class BreakPoints {
    private BreakPoints() {}

    /** The meeting points with a positive gain; of a complex pair, the upper one. */
    static Worked<List<LocusPoint>> of(Locus locus) {
        Poly a = locus.function().bottom();
        Poly b = locus.function().top();
        Poly equation = a.derivative().times(b).minus(a.times(b.derivative()));
        Expr formula = minus(product(apply("A'", Z), Locus.B), product(Locus.A, apply("B'", Z)));
        Expr first = times(a.derivative(), b);
        Expr put = b.degree() < 1 ? first : minus(first, times(a, b.derivative()));
        Step.Builder step = LoopRules.BREAK_POINTS
                .step()
                .fact("gain", locus.gain())
                .fact("degree", equation.degree())
                .show(Line.equal(formula, put, equation.toExpr(Z)));
        List<LocusPoint> found = new ArrayList<>();
        if (equation.degree() > 0) {
            Poles candidates = Poles.of(Factored.of(equation));
            step.substeps(candidates.steps());
            for (Root root : candidates.distinct()) {
                Scalar z = root.value();
                Optional<Scalar> gain = locus.gainAt(z);
                boolean meets = gain.filter(value -> value.isReal() && value.signum() > 0)
                        .isPresent();
                Expr written = WrittenValues.pair(z);
                Line point =
                        Line.equal(Witness.of(Z, LoopMeanings.root(equation, written, root.multiplicity())), written);
                Expr remark = word(
                        gain.isEmpty()
                                ? "repeated-zero"
                                : gain.get().isZero()
                                        ? "repeated-pole"
                                        : !meets ? "not-on-the-locus" : sort(root, equation));
                step.show(
                        gain.isEmpty() || gain.get().isZero()
                                ? point.noting(remark)
                                : locus.gainLine(z.approximate()).noting(remark));
                if (meets) {
                    found.add(new LocusPoint(z, gain.orElseThrow()));
                }
            }
        }
        found.sort((p, q) -> p.gain().compare(q.gain()));
        Answer answer = answer(found);
        step.fact("found", (int)
                        found.stream().filter(point -> point.z().isReal()).count())
                .fact("complex", found.stream().anyMatch(point -> !point.z().isReal()));
        Line listed = Answers.lines(answer).get(0);
        List<Scalar> real =
                found.stream().map(LocusPoint::z).filter(Scalar::isReal).toList();
        if (real.stream().anyMatch(Surd.class::isInstance)) {
            listed = listed.eq(
                    Exprs.list(real.stream().map(z -> z.approximate().toExpr()).toList()));
        }
        return new Worked<>(
                found, List.of(step.show(listed.box()).result(answer).build()));
    }

    /** A product that is not yet multiplied out, with a number in front and a lone power of z in brackets. */
    private static Expr times(Poly left, Poly right) {
        if (left.degree() < 1 || right.degree() < 1) {
            return left.degree() < 1 ? term(left.toExpr(Z), right.toExpr(Z)) : times(right, left);
        }
        return product(Stream.of(left, right)
                .map(poly -> poly.toExpr(Z))
                .map(side -> side instanceof Expr.Sum ? side : group(side))
                .toList());
    }

    static Answer answer(List<LocusPoint> points) {
        return Answer.of(
                "break-points",
                word("break-points"),
                Value.Unordered.of(WrittenValues.all(points.stream()
                        .map(LocusPoint::z)
                        .filter(Scalar::isReal)
                        .toList())));
    }

    /** dK/dz is minus the equation over B², so where the equation rises the gain has a maximum. */
    private static String sort(Root root, Poly equation) {
        if (!root.value().isReal() || root.multiplicity() > 1) {
            return "branches-meet";
        }
        return equation.derivative().at(root.value()).signum() > 0 ? "breakaway" : "break-in";
    }
}
