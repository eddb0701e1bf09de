package org.ztutor.engine.internal.course.loops;

import static org.ztutor.engine.expr.Exprs.BLANK;
import static org.ztutor.engine.expr.Exprs.ONE;
import static org.ztutor.engine.expr.Exprs.abs;
import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.exp;
import static org.ztutor.engine.expr.Exprs.fraction;
import static org.ztutor.engine.expr.Exprs.group;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.course.sampling.Frequency;
import org.ztutor.engine.internal.course.sampling.Loop;
import org.ztutor.engine.internal.course.sampling.LoopInZ;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Asked;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.algebra.Surd;
import org.ztutor.engine.internal.models.systems.LoopBlocks;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Works the kind {@code margins}. */
final class MarginsSolver {
    private static final Expr GAIN_MARGIN = word("gm");
    private static final Expr IN_DECIBELS = new Expr.Subscript(GAIN_MARGIN, word("db"));
    private static final Expr PHASE_MARGIN = word("pm");

    private final List<Step> steps = new ArrayList<>();
    private final Loop loop;
    private final Scalar period;
    private final CircleResponse response;
    private final CircleMeanings meanings;

    private MarginsSolver(Givens givens) {
        loop = LoopInZ.read(givens, LoopBlocks.Gain.FIXED, true, true);
        givens.preferDecimals();
        period = loop.period().approximate();
        response = CircleResponse.timed(LoopFacts.reduced(givens, loop, steps), period);
        meanings = new CircleMeanings(response);
    }

    static Derivation solve(Givens givens) {
        return new MarginsSolver(givens).solve(givens.asked());
    }

    private Derivation solve(Asked asked) {
        Poles closed = LoopFacts.closedLoop(loop);
        steps.add(WPlane.transform(response));
        steps.add(WPlane.split(response));
        Optional<Margin> gain = gainMargin();
        Optional<Margin> phase = phaseMargin();
        steps.add(LoopFacts.closedLoopStep(LoopRules.CLOSED_LOOP_BESIDE_MARGINS, loop, closed)
                .show(LoopFacts.verdictLine(closed.verdict()))
                .result(closed.verdict().answerOfLoop())
                .build());
        if (asked.isUsual()) {
            steps.add(reading(closed, gain, phase));
        }
        Optional<Margin> checkedGain = gain.filter(any -> asked.wants("gain-margin", "gain-margin-db"));
        Optional<Margin> checkedPhase = phase.filter(any -> asked.wants("phase-margin"));
        if (checkedGain.isPresent() || checkedPhase.isPresent()) {
            steps.add(check(checkedGain, checkedPhase));
        }
        List<Answer> answers = List.of(
                WPlane.answer(response),
                Margin.gainAnswer(gain),
                decibelAnswer(gain),
                crossover("phase-crossover", gain),
                Margin.phaseAnswer(phase),
                crossover("gain-crossover", phase),
                closed.verdict().answerOfLoop());
        return new Derivation(steps, answers, loop.lostDigits());
    }

    private static Answer decibelAnswer(Optional<Margin> margin) {
        return Answer.of(
                "gain-margin-db",
                IN_DECIBELS,
                margin.map(MarginsSolver::inDecibels).orElse(Expr.Constant.INFINITY));
    }

    private static Expr inDecibels(Margin margin) {
        return new Expr.Measure(LoopFacts.decibels(margin.value()).toExpr(), "dB");
    }

    private Answer crossover(String name, Optional<Margin> margin) {
        return Answer.of(
                name,
                word(name),
                margin.<Value>map(found -> new Value.Formula(Frequency.perSecond(found.frequency(period))))
                        .orElse(Value.NONE));
    }

    private Optional<Margin> gainMargin() {
        Worked<List<Crossing>> real = Crossings.realAxis(response);
        List<Crossing> crossovers = response.phaseCrossovers();
        List<Margin> margins = crossovers.stream().map(Margin::ofGain).toList();
        Optional<Margin> nearest = Margin.nearestGain(margins);
        Step.Builder find = LoopRules.PHASE_CROSSOVERS
                .step()
                .fact("found", margins.size())
                .fact("always", response.isAlwaysReal())
                .substeps(real.steps());
        margins.forEach(margin -> find.show(warping(margin, "omega_p")));
        steps.add(find.result(crossover("phase-crossover", nearest)).build());

        Step.Builder step = LoopRules.GAIN_MARGIN.step().fact("found", margins.size());
        for (int i = 0; i < margins.size(); i++) {
            Margin margin = margins.get(i);
            Line line = Line.equal(
                    Witness.of(GAIN_MARGIN, margin.value().toExpr()),
                    over(ONE, abs(Witness.of(Loop.LABEL, meanings.valueAt(margin.at())))),
                    over(ONE, abs(crossovers.get(i).value().toExpr())));
            step.show(placed(WrittenValues.endingIn(line, margin.value()), margin, margins, nearest));
        }
        nearest.ifPresentOrElse(
                margin -> step.show(Line.equal(
                        Witness.of(IN_DECIBELS, inDecibels(margin)),
                        product(
                                integer(20),
                                call(
                                        Expr.Function.LOG10,
                                        margin.value().approximate().toExpr())),
                        inDecibels(margin))),
                () -> step.show(Margin.unbounded(GAIN_MARGIN)));
        steps.add(step.result(Margin.gainAnswer(nearest))
                .result(decibelAnswer(nearest))
                .build());
        return nearest;
    }

    private Optional<Margin> phaseMargin() {
        Step.Builder find = LoopRules.GAIN_CROSSOVERS.step();
        List<Crossing> crossovers = Crossings.unitSize(response, find);
        List<Margin> margins = crossovers.stream().map(Margin::ofPhase).toList();
        Optional<Margin> nearest = Margin.nearestPhase(margins);
        margins.forEach(margin -> find.show(warping(margin, "omega_g")));
        boolean above = !response.excess().isZero() && !response.staysBelowOne();
        steps.add(meanings.labels()
                .bind(find.fact("found", margins.size())
                        .fact("above", above)
                        .result(crossover("gain-crossover", nearest))
                        .build()));

        Step.Builder step = LoopRules.PHASE_MARGIN.step().fact("found", margins.size());
        for (int i = 0; i < margins.size(); i++) {
            Margin margin = margins.get(i);
            Scalar lag = margin.value().minus(Scalar.of(180));
            step.show(phaseAt(crossovers.get(i), lag));
            Line line = Line.equal(
                    Witness.of(PHASE_MARGIN, call(Expr.Function.ARG, negate(meanings.valueAt(margin.at())))),
                    LoopFacts.sumOfAngles(List.of(Scalar.of(180), lag), List.of()),
                    LoopFacts.degrees(margin.value()));
            step.show(placed(line, margin, margins, nearest));
        }
        if (margins.isEmpty()) {
            step.show(Margin.unbounded(PHASE_MARGIN));
        }
        int turns = nearest.map(this::turnsOfLag).orElse(0);
        Expr followed = nearest.map(margin -> LoopFacts.degrees(margin.value().minus(Scalar.of(180 + 360L * turns))))
                .orElse(BLANK);
        steps.add(step.fact("turned", turns > 0)
                .fact("followed", followed)
                .result(Margin.phaseAnswer(nearest))
                .build());
        return nearest;
    }

    /** The whole turns by which the Bode plot's phase lies below the one that the margin is measured from. */
    private int turnsOfLag(Margin margin) {
        double nu = margin.at().isEnd()
                ? Double.MAX_VALUE
                : Math.max(Double.MIN_NORMAL, margin.at().nu().toDouble());
        return (int) Math.round((margin.value().toDouble() - 180 - new FrequencyCurve(response).phase(nu)) / 360);
    }

    private List<Line> phaseAt(Crossing crossover, Scalar lag) {
        CirclePoint point = crossover.at();
        Expr value = crossover.value().approximate().toExpr();
        Line line = point.isBetween()
                ? Line.equal(
                        WPlane.labelAt(point),
                        fraction(
                                response.top().at(point).approximate().toExpr(),
                                response.bottom().at(point).approximate().toExpr()),
                        value)
                : Line.equal(apply("L", point.z().toExpr()), value);
        Scalar principal = LoopFacts.angleInDegrees(crossover.value());
        Line angle = Line.of(named("phi", LoopFacts.degrees(lag)));
        angle = principal.sameAs(lag)
                ? angle.eq(call(Expr.Function.ARG, value))
                : angle.eq(minus(call(Expr.Function.ARG, value), LoopFacts.degrees(Scalar.of(360))))
                        .eq(LoopFacts.sumOfAngles(List.of(principal), List.of(Scalar.of(360))));
        return List.of(meanings.labels().asserting(line), angle.eq(LoopFacts.degrees(lag)));
    }

    /** One of several margins says where it is measured; the one that counts is boxed. */
    private Line placed(Line line, Margin margin, List<Margin> all, Optional<Margin> nearest) {
        Line noted = all.size() > 1
                ? line.noting(Line.condition(symbol("omega")).eq(Frequency.perSecond(margin.frequency(period))))
                : line;
        return nearest.equals(Optional.of(margin)) ? noted.box() : noted;
    }

    private Line warping(Margin margin, String name) {
        CirclePoint point = margin.at();
        Expr frequency = Frequency.perSecond(margin.frequency(period));
        Expr t = named(PERIOD, period.toExpr());

        if (point.isBetween()) {
            Expr nu = named(CirclePoint.NU, point.nu().approximate().toExpr());
            Expr formula = product(over(integer(2), t), call(Expr.Function.ATAN, over(product(nu, t), integer(2))));
            Expr put = term(
                    response.scale().toExpr(),
                    call(
                            Expr.Function.ATAN,
                            fraction(Trees.unnamed(nu), response.scale().toExpr())));
            return Line.equal(named(name, frequency), formula, put, frequency);
        }
        Line line = Line.of(
                Witness.of(symbol(name), over(call(Expr.Function.ARG, point.z().toExpr()), t)));
        return (point.isEnd() ? line.eq(over(Expr.Constant.PI, t)) : line)
                .eq(frequency)
                .noting(Line.condition(Z).eq(point.z().toExpr()));
    }

    private Step reading(Poles closed, Optional<Margin> gain, Optional<Margin> phase) {
        List<CirclePoint> marked =
                Stream.concat(gain.stream(), phase.stream()).map(Margin::at).toList();
        int unstable = (int) LoopFacts.roots(loop.open().denominator().map(Scalar::approximate)).stream()
                .filter(pole -> Poles.side(pole) > 0)
                .count();
        Step.Builder step = LoopRules.READ_THE_MARGINS
                .step()
                .fact("verdict", closed.verdict().word())
                .fact("unstablePoles", unstable)
                .fact(
                        "gain",
                        gain.map(margin -> sign(margin.value().compare(Rational.ONE)))
                                .orElse("none"))
                .fact(
                        "phase",
                        phase.map(margin -> sign(margin.value().signum())).orElse("none"))
                .fact("factor", gain.map(margin -> margin.value().toExpr()).orElse(BLANK))
                .fact("atStart", marked.stream().anyMatch(CirclePoint::isStart))
                .fact("atEnd", marked.stream().anyMatch(CirclePoint::isEnd));
        CornerFrequencies.step(response.inW()).ifPresent(step::substep);
        return step.show(new Block.Picture("bode-plot", BodePlot.of(response, gain, phase)))
                .result(closed.verdict().answerOfLoop())
                .build();
    }

    private static String sign(int sign) {
        return sign > 0 ? "positive" : sign < 0 ? "negative" : "zero";
    }

    /** Back in z, at the real frequencies, with no use of W. */
    private Step check(Optional<Margin> gain, Optional<Margin> phase) {
        Step.Builder step =
                LoopRules.CHECK_MARGINS.step().fact("gain", gain.isPresent()).fact("phase", phase.isPresent());
        gain.ifPresent(margin -> step.show(
                inZ(margin, "omega_p", fraction(integer(-1), margin.value().toExpr()))));
        phase.ifPresent(margin -> {
            Expr angle = LoopFacts.degrees(margin.value().minus(Scalar.of(180)));
            step.show(inZ(margin, "omega_g", exp(product(Expr.Constant.J, group(angle)))));
        });
        return step.build();
    }

    private Line inZ(Margin margin, String frequency, Expr expected) {
        Scalar z = Functions.exp(margin.frequency(period).times(period).times(Surd.J))
                .approximate();
        Scalar point = margin.at().isBetween() ? z : margin.at().z();
        Scalar value = response.inZ().at(point);
        Expr label = apply("L", exp(product(Expr.Constant.J, symbol(frequency), PERIOD)));
        return meanings.labels()
                .name(symbol(frequency), margin.frequency(period).toExpr())
                .name(PERIOD, period.toExpr())
                .asserting(Line.equal(label, apply("L", point.toExpr()), value.toExpr(), expected));
    }
}
