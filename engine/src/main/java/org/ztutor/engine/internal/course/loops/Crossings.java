package org.ztutor.engine.internal.course.loops;

import static org.ztutor.engine.expr.Exprs.ONE;
import static org.ztutor.engine.expr.Exprs.ZERO;
import static org.ztutor.engine.expr.Exprs.abs;
import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.fraction;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sqrt;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.course.stability.Intervals;
import org.ztutor.engine.internal.derivation.moves.RootFinding;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** The working that finds where a loop's frequency response is real, and where its size is 1. */
public final class Crossings {
    private static final Expr.Symbol SQUARE = symbol("x");

    private Crossings() {}

    /** Every point where the response is real, by rising frequency; if it always is, the points where it turns back. */
    public static Worked<List<Crossing>> realAxis(CircleResponse response) {
        Worked<List<Crossing>> between = realBetweenTheEnds(response);
        List<Step> steps = new ArrayList<>(List.of(ends(response)));
        steps.addAll(between.steps());
        return new Worked<>(between.value(), steps);
    }

    /** The same points, with the working for those other than z = 1 and z = -1. */
    static Worked<List<Crossing>> realBetweenTheEnds(CircleResponse response) {
        Step.Builder step = (response.isAlwaysReal() ? LoopRules.ALWAYS_REAL : LoopRules.IMAGINARY_PART_ZERO).step();
        CircleMeanings meanings = new CircleMeanings(response);
        Expr height = over(call(Expr.Function.IM, meanings.onAxis(CirclePoint.NU)), CirclePoint.NU);
        List<Scalar> squares = response.isAlwaysReal()
                ? response.turningPoints()
                : solve(
                        response.imaginary().top(),
                        Poly.ZERO,
                        product(height, WPlane.inNu(response.imaginary().bottom())),
                        step);
        List<Crossing> crossings = response.atEndsAnd(squares);
        List<Crossing> between =
                crossings.stream().filter(crossing -> crossing.at().isBetween()).toList();
        for (Crossing crossing : between) {
            Expr put = WrittenValues.putting(
                    response.real().toExpr(SQUARE),
                    SQUARE,
                    crossing.at().finiteSquare().approximate());
            step.show(new Block.Row(List.of(
                    root(crossing.at()),
                    WrittenValues.endingIn(Line.equal(WPlane.labelAt(crossing.at()), put), crossing.value()))));
        }
        return new Worked<>(
                crossings,
                List.of(meanings.labels()
                        .bind(step.fact("found", between.size())
                                .fact("poles", between.size() < squares.size())
                                .build())));
    }

    private static Step ends(CircleResponse response) {
        Step.Builder step = LoopRules.ENDS_OF_THE_CIRCLE.step();
        for (Scalar z : List.of(Scalar.of(1), Scalar.of(-1))) {
            Expr label = apply("L", z.toExpr());
            step.show(response.at(CirclePoint.of(z, response.scale()))
                    .map(end -> WrittenValues.endingIn(
                            Line.equal(
                                    label, WrittenValues.putting(response.inZ().toExpr(Z), Z, z)),
                            end.value()))
                    .orElseGet(() -> Line.of(Witness.of(abs(label), LoopMeanings.sizeAt(response.inZ(), z.toExpr())))
                            .eq(Expr.Constant.INFINITY)
                            .noting(word("a-pole"))));
        }
        return new CircleMeanings(response).labels().bind(step.build());
    }

    /** Adds to a step the working that finds where the size is 1; if it always is, the candidates for the worst point. */
    static List<Crossing> unitSize(CircleResponse response, Step.Builder step) {
        Poly excess = response.excess();
        Expr squared = fraction(response.top().squares(), response.bottom().squares());
        Expr value = named(
                WPlane.ON_AXIS,
                fraction(response.top().toExpr(), response.bottom().toExpr()));
        step.fact("always", excess.isZero())
                .show(Line.equal(
                        power(abs(value), 2),
                        squared,
                        WPlane.inNu(response.sizeSquared()).toExpr(CirclePoint.NU)));
        if (excess.isZero()) {
            return response.atEndsAnd(response.turningPoints());
        }
        Expr residual =
                product(minus(squared, ONE), WPlane.inNu(response.sizeSquared().bottom()));
        List<Crossing> crossings = response
                .atEndsAnd(solve(
                        response.sizeSquared().top(), response.sizeSquared().bottom(), residual, step))
                .stream()
                .filter(crossing -> crossing.at().isBetween()
                        || crossing.value().absSquared().isOne())
                .toList();
        for (Crossing crossing : crossings) {
            step.show(
                    crossing.at().isBetween()
                            ? root(crossing.at())
                            : Line.equal(abs(apply("L", crossing.at().z().toExpr())), ONE)
                                    .noting(Line.condition(CirclePoint.NU)
                                            .eq(crossing.at().nuExpr())));
        }
        return crossings;
    }

    private static Line root(CirclePoint point) {
        return WrittenValues.endingIn(
                Line.equal(
                        named(CirclePoint.NU, point.nu().toExpr()),
                        sqrt(point.finiteSquare().toExpr())),
                point.nu());
    }

    /** The positive roots of an equation in ν². */
    private static List<Scalar> solve(Poly left, Poly right, Expr meaning, Step.Builder step) {
        Poly equation = left.minus(right);
        Poly rest = equation.withoutOrigin().monic();
        step.fact("degree", rest.degree());
        if (equation.degree() > 0) {
            Line line = Line.equal(WPlane.inNu(left), LoopMeanings.leaving(WPlane.inNu(right), meaning));

            if (rest.degree() == 1) {
                Expr square = rest.coefficient(0).negate().toExpr();
                line = line.implies(Witness.of(power(CirclePoint.NU, 2), LoopMeanings.root(equation, square, 1)))
                        .eq(square);
            } else if (rest.degree() > 1) {
                Expr divided = over(
                        equation.toExpr(SQUARE),
                        Poly.monomial(equation.lead(), equation.lowestPower()).toExpr(SQUARE));
                line = line.implies(rest.toExpr(SQUARE)).eq(LoopMeanings.leaving(ZERO, divided));
            }
            step.show(line);
        }
        if (rest.degree() < 1) {
            return List.of();
        }
        RootFinding found = RootFinding.of(Factored.of(rest), SQUARE);
        step.substeps(found.steps());
        return Intervals.sorted(found.roots().stream()
                .map(Root::value)
                .filter(root -> root.isReal() && root.signum() > 0)
                .toList());
    }
}
