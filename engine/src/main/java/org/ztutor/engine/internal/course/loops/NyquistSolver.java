package org.ztutor.engine.internal.course.loops;

import static org.ztutor.engine.expr.Exprs.BLANK;
import static org.ztutor.engine.expr.Exprs.ZERO;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.word;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.course.sampling.Frequency;
import org.ztutor.engine.internal.course.sampling.Loop;
import org.ztutor.engine.internal.course.sampling.LoopInZ;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.StabilityVerdict;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Verifier;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Approx;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Numeric;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.algebra.Surd;
import org.ztutor.engine.internal.models.systems.LoopBlocks;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Works the kind {@code nyquist}. */
final class NyquistSolver {
    private static final List<Integer> PLOTTED_DEGREES = List.of(30, 60, 90, 120, 150);

    private NyquistSolver() {}

    static Derivation solve(Givens givens) {
        Loop loop = LoopInZ.read(givens, LoopBlocks.Gain.FIXED, false, true);
        Poles closed = LoopFacts.closedLoop(loop);
        List<Step> steps = new ArrayList<>();
        CircleResponse response = CircleResponse.of(LoopFacts.reduced(givens, loop, steps));
        if (!response.isInWholeNumbers()) {
            givens.preferDecimals();
        }
        RationalFunction whole = loop.open().map(Scalar::approximate);
        Poles open = Poles.of(whole.denominator());
        Answer outside = count("P", open.countOutside());
        steps.add(openPoles(whole, open)
                .show(Steps.boxed(outside))
                .result(outside)
                .build());
        Worked<List<Crossing>> real = curve(response, NyquistPlot::pictures);
        steps.addAll(real.steps());
        Encirclements turns = new Encirclements(response, real.value());
        CircleMeanings meanings = new CircleMeanings(response);
        boolean through = real.value().stream()
                        .anyMatch(crossing -> crossing.value().negate().isOne())
                || !response.alongMinusOne().isEmpty();
        Answer clockwise = through ? Answer.of("N", symbol("N"), Value.NONE) : count("N", turns.total());
        Answer unstable = count("Z", closed.countOutside());
        if (through) {
            Verifier.confirm(
                    closed.all().stream().anyMatch(pole -> Poles.side(pole) == 0), "a closed-loop pole on the circle");
            steps.add(LoopFacts.closedLoopStep(LoopRules.THROUGH_THE_CRITICAL_POINT, loop, closed)
                    .show(Steps.boxed(unstable))
                    .show(LoopFacts.verdictLine(closed.verdict()))
                    .result(unstable)
                    .build());
        } else {
            Verifier.confirm(
                    turns.total() + open.countOutside() == closed.countOutside(), "the number of encirclements");
            steps.add(counting(turns, meanings, clockwise));
            steps.add(criterion(turns.total(), open.countOutside(), closed.verdict()));
            steps.add(LoopFacts.closedLoopStep(LoopRules.CHECK_CLOSED_LOOP_POLES, loop, closed)
                    .fact("outside", closed.countOutside())
                    .build());
        }
        return new Derivation(
                steps, List.of(outside, clockwise, unstable, closed.verdict().answerOfLoop()), loop.lostDigits());
    }

    /** The working from the w-plane to the sketch, and the points where the curve meets the real axis. */
    static Worked<List<Crossing>> curve(CircleResponse response, Function<NyquistPlot, List<Block>> drawing) {
        List<Step> steps = new ArrayList<>();
        steps.add(LoopRules.RESPONSE_ROUND_THE_CIRCLE
                .step()
                .substep(WPlane.transform(response))
                .substep(WPlane.split(response))
                .build());
        Worked<List<Crossing>> real = Crossings.realAxis(response);
        Encirclements turns = new Encirclements(response, real.value());
        CircleMeanings meanings = new CircleMeanings(response);
        steps.add(realAxisStep(real, meanings));
        if (!turns.arcs().isEmpty()) {
            steps.add(detours(turns, meanings));
        }
        steps.add(sketch(response, real.value(), turns, drawing));
        return new Worked<>(real.value(), steps);
    }

    private static Answer count(String name, int value) {
        return Answer.of(name, symbol(name), integer(value));
    }

    /** The step that places the open loop's poles, which has yet to state their count. */
    static Step.Builder openPoles(RationalFunction loop, Poles open) {
        return LoopRules.OPEN_LOOP_POLES
                .step()
                .fact("cancels", loop.commonFactor().degree() > 0)
                .fact("any", !open.roots().isEmpty())
                .fact("onCircle", open.all().stream().anyMatch(pole -> Poles.side(pole) == 0))
                .substeps(open.steps())
                .show(open.sizes());
    }

    private static Expr angle(CirclePoint point) {
        return Frequency.inDegrees(point.angle());
    }

    private static Step realAxisStep(Worked<List<Crossing>> real, CircleMeanings meanings) {
        Step.Builder step = LoopRules.REAL_AXIS_CROSSINGS
                .step()
                .fact("found", real.value().size())
                .substeps(real.steps());
        if (!real.value().isEmpty()) {
            List<List<Expr>> rows = real.value().stream()
                    .map(crossing -> List.of(
                            crossing.at().nuExpr(),
                            angle(crossing.at()),
                            WrittenValues.value(crossing.value()).toExpr()))
                    .toList();
            step.show(LoopMeanings.table(
                    List.of(CirclePoint.NU, CirclePoint.THETA, symbol("L")),
                    rows,
                    (i, row) -> meanings.crossing(real.value().get(i).at(), row)));
        }
        return step.build();
    }

    private static Step detours(Encirclements turns, CircleMeanings meanings) {
        List<List<Expr>> rows = new ArrayList<>();
        for (Encirclements.Arc arc : turns.arcs()) {
            rows.add(List.of(
                    arc.at().z().toExpr(),
                    integer(arc.order()),
                    WrittenValues.value(strength(meanings.response().inZ(), arc))
                            .toExpr(),
                    LoopFacts.degrees(arc.start()),
                    LoopFacts.degrees(arc.start().minus(Scalar.of(180L * arc.order())))));
        }
        return LoopRules.DETOUR_ROUND_POLES
                .step()
                .fact("several", rows.size() > 1)
                .fact("mirrored", turns.arcs().stream().anyMatch(arc -> arc.at().isBetween()))
                .show(LoopMeanings.table(
                        List.of(
                                word("pole-on-the-circle"),
                                word("pole-order"),
                                symbol("c"),
                                word("arc-from"),
                                word("arc-to")),
                        rows,
                        (i, row) -> meanings.detour(turns.arcs().get(i), row)))
                .build();
    }

    /** The value of (z - p)^m L(z) at the pole p, by l'Hôpital's rule. */
    private static Scalar strength(RationalFunction loop, Encirclements.Arc arc) {
        Poly below = loop.bottom();
        for (int i = 1; i <= arc.order(); i++) {
            below = below.derivative().times(Scalar.of(1, i));
        }
        return loop.top().at(arc.at().z()).over(below.at(arc.at().z()));
    }

    private static Step sketch(
            CircleResponse response,
            List<Crossing> real,
            Encirclements turns,
            Function<NyquistPlot, List<Block>> drawing) {
        List<List<Expr>> rows = new ArrayList<>();
        for (int degrees : PLOTTED_DEGREES) {
            Scalar z = Functions.exp(Scalar.pi().times(Scalar.of(degrees, 180)).times(Surd.J))
                    .approximate();
            if (!response.inZ().denominator().at(z).isZero()) {
                Scalar value = Approx.of(((Numeric) response.inZ().at(z).approximate()).toBig());
                rows.add(List.of(
                        LoopFacts.degrees(Scalar.of(degrees)),
                        value.re().toExpr(),
                        value.im().toExpr()));
            }
        }
        List<Expr> header =
                List.of(CirclePoint.THETA, call(Expr.Function.RE, symbol("L")), call(Expr.Function.IM, symbol("L")));
        return LoopRules.DRAW_NYQUIST_PLOT
                .step()
                .fact("arcs", !turns.arcs().isEmpty())
                .fact(
                        "severalArcs",
                        turns.arcs().size() > 1
                                || turns.arcs().stream()
                                        .anyMatch(arc -> arc.at().isBetween()))
                .show(LoopMeanings.table(header, rows, (i, row) -> new CircleMeanings(response).sample(row)))
                .show(drawing.apply(new NyquistPlot(response, real, turns.arcs())))
                .build();
    }

    private static Step counting(Encirclements turns, CircleMeanings meanings, Answer result) {
        boolean alwaysReal = meanings.response().isAlwaysReal();
        boolean grazing = turns.arcs().stream()
                .anyMatch(arc -> arc.start().isZero() || arc.start().sameAs(Scalar.of(180)));
        Step.Builder step = LoopRules.COUNT_ENCIRCLEMENTS
                .step()
                .fact("alwaysReal", alwaysReal)
                .fact("again", turns.arcs().stream().anyMatch(arc -> arc.crossings() > 1))
                .fact("grazing", grazing);
        List<List<Expr>> rows = new ArrayList<>();
        List<Expr> terms = new ArrayList<>();
        List<List<Expr>> values = new ArrayList<>();
        for (Encirclements.Arc arc : turns.arcs()) {
            if (arc.crossings() > 0) {
                rows.add(row(arc.at(), negate(Expr.Constant.INFINITY), "on-the-arc", arc.crossings(), terms));
                values.add(meanings.onArc(turns, arc));
            }
        }
        for (Encirclements.Passage passage : turns.passages()) {
            String direction =
                    passage.direction() > 0 ? "upwards" : passage.direction() < 0 ? "downwards" : "touches-only";
            rows.add(row(
                    passage.crossing().at(),
                    WrittenValues.value(passage.crossing().value()).toExpr(),
                    direction,
                    passage.direction(),
                    terms));
            values.add(meanings.passage(turns, passage.crossing().at(), rows.get(rows.size() - 1)));
        }
        if (!alwaysReal && (grazing || !rows.isEmpty())) {
            for (int i = 0; i < turns.sides().size(); i++) {
                Line range = Line.condition(angle(turns.cuts().get(i)))
                        .then(Relation.LESS, CirclePoint.THETA)
                        .then(Relation.LESS, angle(turns.cuts().get(i + 1)));
                Expr inside = Witness.of(
                        symbol("L"),
                        meanings.valueBetween(turns.cuts().get(i), turns.cuts().get(i + 1)));
                step.show(Line.of(call(Expr.Function.IM, inside))
                        .then(turns.sides().get(i) > 0 ? Relation.GREATER : Relation.LESS, ZERO)
                        .noting(range));
            }
        }
        if (!rows.isEmpty()) {
            step.show(LoopMeanings.table(
                    List.of(CirclePoint.THETA, symbol("L"), word("crossing-direction"), word("crossing-count")),
                    rows,
                    (i, row) -> values.get(i)));
        }
        Expr total = integer(turns.total());
        return step.fact("crossings", rows.size())
                .fact("arcs", !turns.arcs().isEmpty())
                .fact("mirrored", rows.stream().anyMatch(row -> row.get(0) instanceof Expr.PlusMinus))
                .show(Line.equal(named("N", total), sum(terms), total).box())
                .result(result)
                .build();
    }

    private static List<Expr> row(CirclePoint point, Expr value, String direction, int each, List<Expr> terms) {
        Expr count = integer(Encirclements.withMirror(point, each));
        terms.add(count);
        return List.of(
                point.isBetween() ? new Expr.PlusMinus(BLANK, angle(point)) : angle(point),
                value,
                word(direction),
                count);
    }

    private static Step criterion(int clockwise, int outside, StabilityVerdict verdict) {
        Expr formula = sum(named("N", integer(clockwise)), named("P", integer(outside)));
        Expr total = integer((long) clockwise + outside);
        return LoopRules.NYQUIST_CRITERION
                .step()
                .fact("outside", clockwise + outside)
                .fact("verdict", verdict.word())
                .show(Line.equal(named("Z", total), formula, Trees.unnamed(formula), total)
                        .box())
                .show(LoopFacts.verdictLine(verdict))
                .result(count("Z", clockwise + outside))
                .build();
    }
}
