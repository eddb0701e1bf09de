package org.ztutor.engine.internal.course.design.shaping;

import static org.ztutor.engine.expr.Exprs.ONE;
import static org.ztutor.engine.expr.Exprs.ZERO;
import static org.ztutor.engine.expr.Exprs.group;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.course.design.performance.ClosedLoop;
import org.ztutor.engine.internal.course.design.performance.ErrorConstant;
import org.ztutor.engine.internal.course.design.performance.Limit;
import org.ztutor.engine.internal.course.design.performance.Score;
import org.ztutor.engine.internal.course.design.performance.Scorecard;
import org.ztutor.engine.internal.course.design.performance.WantedGainMargin;
import org.ztutor.engine.internal.course.loops.BodePlot;
import org.ztutor.engine.internal.course.loops.CircleResponse;
import org.ztutor.engine.internal.course.loops.LoopFacts;
import org.ztutor.engine.internal.course.loops.Margin;
import org.ztutor.engine.internal.course.loops.WPlane;
import org.ztutor.engine.internal.course.sampling.Frequency;
import org.ztutor.engine.internal.course.sampling.Loop;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.NumberReader;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** Works the kind {@code frequency-design}. */
final class FrequencyDesignSolver {
    private static final Expr GAIN_MARGIN = word("gm");

    private final Givens givens;
    private final Uncompensated loop;
    private final Letter wanted;
    private final Optional<GainForError> accuracy;
    private final Optional<WantedGainMargin> leastRatio;
    private final List<Step> steps = new ArrayList<>();
    private final Letter gain;
    private final LoopInW before;
    private boolean lead;

    private FrequencyDesignSolver(Givens givens) {
        this.givens = givens;
        lead = givens.choice("form").equals("lead");
        loop = Uncompensated.read(givens, true);
        wanted = Letter.inDegrees(LoopInW.PHASE_MARGIN, Limit.degrees(givens, "phase-margin"));
        if (wanted.value().compare(Scalar.of(180)) >= 0) {
            throw givens.refusal("phase-margin", "a phase margin is below 180°; the usual ones are 30° to 60°");
        }
        givens.statement().show(Line.condition(wanted.label()).eq(wanted.number()), "phase-margin");
        leastRatio = Optional.of(givens).filter(all -> all.has("gain-margin")).map(WantedGainMargin::read);
        givens.statement().facts().fact("ratio", leastRatio.isPresent());
        accuracy = GainForError.read(givens);
        steps.addAll(loop.steps());
        CircleResponse plain = CircleResponse.timed(loop.function(), loop.period());
        BodeForm form = BodeForm.of(plain.inW());
        steps.add(WPlane.transform(plain, List.of(form.toExpr())));
        Optional<Worked<Letter>> found = accuracy.map(asked -> asked.gain(givens, form));
        found.ifPresent(worked -> steps.addAll(worked.steps()));
        gain = found.map(Worked::value).orElse(Letter.of("K", Rational.ONE));
        before = new LoopInW(
                CircleResponse.timed(loop.function().times(gain.value()), loop.period()),
                form.times(gain.value(), List.of()),
                any -> accuracy.isPresent() ? symbol("K") : ONE);
    }

    static Derivation solve(Givens givens) {
        return new FrequencyDesignSolver(givens).solve();
    }

    private Derivation solve() {
        steps.add(ShapingRules.MAGNITUDE_AND_PHASE_IN_W
                .step()
                .fact("free", accuracy.isEmpty())
                .fact("negative", before.form().gain().signum() < 0)
                .fact("reversed", before.form().corners().stream().anyMatch(BodeForm.Corner::isReversed))
                .show(before.formulas())
                .build());
        Worked<Stage> design = design();
        Stage stage = design.value();
        steps.addAll(design.steps());
        Answer inW = Answer.of("controller-w", loop.stageAt(WPlane.W), stage.toExpr(gain.number()));
        steps.add(stated(stage, inW));
        RationalFunction inZ = stage.inZ(before.response().scale()).times(gain.value());
        steps.add(backToZ(stage, inZ));
        LoopInW after = new LoopInW(
                stage.before(before.response()), before.form().times(Rational.ONE, stage.corners()), loop::stageAt);
        Optional<Margin> phase = Margin.phaseOf(after.response());
        Optional<Margin> ratio = Margin.gainOf(after.response());
        Answer phaseMargin = Margin.phaseAnswer(phase);
        Answer gainMargin = Margin.gainAnswer(ratio);
        steps.add(phaseAchieved(after, phase)
                .fact("constant", stage.isNone())
                .result(phaseMargin)
                .build());
        steps.add(gainAchieved(after, ratio).result(gainMargin).build());
        if (!stage.isNone()) {
            steps.add(ShapingRules.DRAW_BEFORE_AND_AFTER
                    .step()
                    .show(new Block.Picture(
                            "bode-after", BodePlot.beside(before.response(), after.response(), ratio, phase)))
                    .build());
        }
        ClosedLoop closed = loop.closed(inZ, Poly.ONE);
        steps.addAll(closed.steps());
        Dominance.warnIfUnstable(givens, closed, "frequency");
        steps.add(score(closed, after, phase, ratio));
        return new Derivation(
                steps,
                List.of(
                        accuracy.isPresent()
                                ? gain.result("K")
                                : gain.result("K").aside(),
                        inW,
                        loop.controller(inZ),
                        phaseMargin,
                        gainMargin),
                loop.loop().lostDigits());
    }

    /** The margin with the gain alone. */
    private Optional<Letter> presentMargin() {
        Optional<Margin> margin = Margin.phaseOf(before.response());
        Optional<Letter> value = margin.map(
                found -> Letter.inDegrees(new Expr.Subscript(LoopInW.PHASE_MARGIN, ZERO), before.followed(found)));
        Step.Builder step = ShapingRules.MARGIN_AT_THE_GAIN
                .step()
                .fact("found", margin.isPresent())
                .fact("above", !before.response().staysBelowOne())
                .fact("several", before.response().gainCrossovers().size() > 1);
        value.ifPresent(found -> step.show(before.marginLine(margin.orElseThrow(), found, "nu_0", step))
                .result(found.result("margin-before")));
        // The plot would mark the angle to -1, which hides a whole turn of lag.
        if (margin.filter(found -> !before.followed(found).sameAs(found.value()))
                .isEmpty()) {
            step.show(new Block.Picture(
                    "bode-before", BodePlot.of(before.response(), Margin.gainOf(before.response()), margin)));
        }
        steps.add(step.build());
        return value;
    }

    private Worked<Stage> design() {
        String by =
                givens.has("allowance") || givens.has("crossover") ? givens.oneOf("allowance", "crossover") : "raising";
        givens.statement().facts().fact("by", by);
        if (by.equals("crossover")) {
            Letter nu = Letter.of("nu_c", new NumberReader(givens).number(by));
            givens.statement().show(Line.condition(nu.label()).eq(Frequency.perSecond(nu.value())), by);
            Worked<Stage> design = AtCrossover.design(
                    givens, before, wanted, nu, Optional.of(lead).filter(any -> givens.has("form")));
            lead = design.value().isNone()
                    ? lead
                    : design.value().a().value().compare(design.value().b().value()) > 0;
            givens.implied("form", lead ? "lead" : "lag");
            return design;
        }
        ByAllowance method = new ByAllowance(givens, lead, before, wanted, presentMargin());
        if (by.equals("raising")) {
            return method.raised();
        }
        Scalar allowance = Limit.degrees(givens, by);
        if (allowance.signum() < 0 || allowance.compare(Scalar.of(ByAllowance.MOST_ALLOWANCE)) > 0) {
            throw givens.refusal(
                    by,
                    "allowance is in degrees, from 0 to " + ByAllowance.MOST_ALLOWANCE
                            + "; the usual ones are 5 to 12");
        }
        givens.statement().show(Line.condition(ByAllowance.ALLOWANCE).eq(LoopFacts.degrees(allowance)), by);
        return method.given(allowance);
    }

    private Step stated(Stage stage, Answer inW) {
        Expr value = stage.toExpr(gain.number());
        Expr formula = stage.isNone()
                ? gain.named()
                : Stage.written(gain.named(), stage.a().named(), stage.b().named());
        return (stage.isNone()
                        ? ShapingRules.GAIN_IS_ENOUGH.step().fact("form", lead ? "lead" : "lag")
                        : ShapingRules.CONTROLLER_IN_W.step())
                .show(Line.equal(named(inW.label(), value), formula, value).box())
                .result(inW)
                .build();
    }

    private Step backToZ(Stage stage, RationalFunction inZ) {
        Step.Builder step = ShapingRules.BACK_TO_Z.step().fact("constant", stage.isNone());
        if (stage.isNone()) {
            return loop.stating(step, inZ);
        }
        Scalar scale = before.response().scale();
        Expr difference = minus(Z, ONE);
        Expr total = sum(Z, ONE);
        Expr map = over(term(scale.toExpr(), difference), total);
        step.show(Line.equal(
                Witness.of(WPlane.W, map),
                product(over(integer(2), named(PERIOD, loop.period().toExpr())), over(difference, total)),
                map));
        Function<Letter, Expr> put =
                c -> sum(total, term(Decimals.of(c.value().times(scale)).toExpr(), group(difference)));
        return loop.stating(
                step,
                inZ,
                over(term(gain.number(), put.apply(stage.a())), put.apply(stage.b())),
                over(
                        term(gain.number(), Stage.cleared(stage.a(), scale).toExpr(Z)),
                        Stage.cleared(stage.b(), scale).toExpr(Z)));
    }

    private Step.Builder phaseAchieved(LoopInW after, Optional<Margin> margin) {
        Scalar shortfall = margin.map(found -> Decimals.of(wanted.value().minus(found.value())))
                .orElse(Rational.ZERO);
        Step.Builder step = ShapingRules.PHASE_MARGIN_ACHIEVED
                .step()
                .fact("found", margin.isPresent())
                .fact("several", after.response().gainCrossovers().size() > 1)
                .fact("placed", lead || givens.has("crossover"))
                .fact("short", shortfall.signum() > 0 && givens.has("allowance"))
                .fact("shortfall", LoopFacts.degrees(shortfall));
        return margin.map(found -> step.show(
                        after.marginLine(found, Letter.inDegrees(LoopInW.PHASE_MARGIN, found.value()), "nu_g", step)
                                .box()))
                .orElseGet(() -> step.show(Margin.unbounded(LoopInW.PHASE_MARGIN)));
    }

    private Step.Builder gainAchieved(LoopInW after, Optional<Margin> margin) {
        Step.Builder step = ShapingRules.GAIN_MARGIN_ACHIEVED
                .step()
                .fact("found", margin.isPresent())
                .fact("several", after.response().phaseCrossovers().size() > 1)
                .fact("end", margin.filter(found -> !found.at().isBetween()).isPresent());
        if (margin.isEmpty()) {
            return step.show(Margin.unbounded(GAIN_MARGIN));
        }
        Letter value = new Letter(GAIN_MARGIN, Decimals.of(margin.get().value()), false);
        if (margin.get().at().isBetween()) {
            Letter nu = Letter.of("nu_p", margin.get().at().nu());
            step.show(after.wherePhase(nu, after.phase(nu).number()))
                    .show(after.sizeLine(nu))
                    .result(nu.result("nu_p"));
        } else {
            step.show(after.atEnd(margin.get().at()));
        }
        return step.fact(
                        "decibels",
                        new Expr.Measure(LoopFacts.decibels(value.value()).toExpr(), "dB"))
                .show(value.from(over(ONE, Decimals.of(value.value().inverse()).toExpr()))
                        .box());
    }

    private Step score(ClosedLoop closed, LoopInW after, Optional<Margin> margin, Optional<Margin> ratio) {
        Scorecard card = closed.scorecard();
        accuracy.ifPresent(asked -> {
            ErrorConstant constant = new ErrorConstant(after.response().inZ(), loop.period());
            card.show(constant.line(Loop.LABEL))
                    .row(Score.atLeast(constant.label(), asked.constant().value(), constant.value(), ""));
        });
        margin.ifPresent(found ->
                card.row(Score.atLeast(word("phase-margin"), wanted.value(), Decimals.of(found.value()), "°")));
        leastRatio.ifPresent(least -> ratio.ifPresent(found -> card.row(least.beside(found.value()))));
        return card.build();
    }
}
