package org.ztutor.engine.internal.course.design.shaping;

import static org.ztutor.engine.expr.Exprs.list;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.word;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.course.design.performance.Accuracy;
import org.ztutor.engine.internal.course.design.performance.Candidate;
import org.ztutor.engine.internal.course.design.performance.DesignBrief;
import org.ztutor.engine.internal.course.design.performance.ErrorConstant;
import org.ztutor.engine.internal.course.design.performance.Requirement;
import org.ztutor.engine.internal.course.loops.CircleResponse;
import org.ztutor.engine.internal.course.loops.LoopFacts;
import org.ztutor.engine.internal.course.loops.Margin;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.judging.Points;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;

/** What a student's own controller must do, for each kind. */
final class Briefs {
    private Briefs() {}

    static DesignBrief ofLocus(Trial trial) {
        LocusForm form = LocusForm.of(trial.problem().text("form").orElseThrow());
        List<Requirement> requirements = new ArrayList<>();
        number(trial, "zero")
                .ifPresent(zero -> requirements.add(Requirement.exactly(
                        "controller-zero", zero, "", loop -> LoopFacts.roots(
                                        stage(trial, loop).numerator())
                                .stream()
                                .map(root -> root.re().toDouble())
                                .min(Comparator.comparingDouble(root -> Math.abs(root - zero)))
                                .orElse(Double.NaN))));
        if (form == LocusForm.LAG) {
            Scalar dominant = trial.problem()
                    .matrix("pole")
                    .map(given -> given.get(0, 0))
                    .orElseGet(() -> Evaluate.exactly(trial.problem().found("z").orElseThrow()));
            double gain = trial.problem().found("K").map(Points::real).orElse(1.0);
            requirements.add(Requirement.atLeast(
                    "rise-of-error-constant",
                    number(trial, "factor").orElseThrow(),
                    "",
                    loop -> atOne(stage(trial, loop)) / gain));
            Requirement kept = Requirement.pole(dominant);
            requirements.add(new Requirement(
                    loop -> kept.miss().applyAsDouble(loop) - LocusLag.mostShift(dominant), kept.finding()));
        } else {
            requirements.add(Requirement.target(trial));
        }
        return DesignBrief.of(
                form.written(),
                loop -> hasForm(form, new Candidate(stage(trial, loop), loop.plant(), loop.period())),
                requirements);
    }

    private static boolean hasForm(LocusForm form, Candidate stage) {
        int order = Math.max(1, form.fixedPoles().size());
        return stage.hasDegrees(order, order)
                && form.fixedPoles().stream().allMatch(pole -> stage.hasControllerPoleAt(pole.signum()));
    }

    static DesignBrief ofFrequency(Trial trial) {
        boolean lead = trial.problem().text("form").orElseThrow().equals("lead");
        List<Requirement> requirements = new ArrayList<>();
        for (String key : Accuracy.KEYS) {
            trial.problem()
                    .formula(key)
                    .map(asked -> new Accuracy(key, Evaluate.exactly(asked)))
                    .ifPresent(wanted -> requirements.add(Requirement.atLeast(
                            List.of("position-constant", "velocity-constant", "acceleration-constant")
                                    .get(wanted.type()),
                            wanted.constant().toDouble(),
                            "",
                            loop -> constant(loop, wanted.type()))));
        }
        if (requirements.isEmpty()) {
            requirements.add(Requirement.atLeast("gain-at-low-frequencies", 1, "", loop -> atOne(stage(trial, loop))));
        }
        margin(trial, "phase-margin", "°", Briefs::phaseMargin).ifPresent(requirements::add);
        margin(trial, "gain-margin", "", Briefs::gainMargin).ifPresent(requirements::add);
        number(trial, "crossover")
                .ifPresent(nu -> requirements.add(
                        Requirement.exactly("crossover-in-w", nu, "rad/s", loop -> Margin.phaseOf(response(loop))
                                .filter(margin -> margin.at().isBetween())
                                .map(margin -> margin.at().nu().toDouble())
                                .orElse(Double.NaN))));
        Expr form = list(List.of(
                Stage.written(symbol("K"), symbol("a"), symbol("b")),
                word(lead ? "with-a-above-b" : "with-a-below-b")));
        return DesignBrief.of(form, loop -> isStage(stage(trial, loop), lead), requirements);
    }

    /** The prescribed design may fall short of a margin, and whoever does as well as it is right. */
    private static Optional<Requirement> margin(
            Trial trial, String key, String unit, ToDoubleFunction<Candidate> measured) {
        return number(trial, key).map(wanted -> {
            double least = Math.min(
                    wanted,
                    trial.answer(key)
                            .flatMap(Shapes::expr)
                            .map(Points::real)
                            .filter(Double::isFinite)
                            .orElse(wanted));
            return new Requirement(
                    loop -> least - measured.applyAsDouble(loop),
                    Requirement.atLeast(key, wanted, unit, measured).finding());
        });
    }

    /** In z, the zero of a lead is to the right of its pole. A plain gain is either. */
    private static boolean isStage(RationalFunction stage, boolean lead) {
        int order = stage.denominator().degree();
        return stage.numerator().degree() == order
                && (order == 0
                        || (order == 1
                                && stage.top()
                                                        .monic()
                                                        .coefficient(0)
                                                        .compare(stage.bottom()
                                                                .monic()
                                                                .coefficient(0))
                                                < 0
                                        == lead));
    }

    static double phaseMargin(Candidate loop) {
        return Margin.phaseOf(response(loop))
                .map(margin -> margin.value().toDouble())
                .orElse(180.0);
    }

    static double gainMargin(Candidate loop) {
        return Margin.gainOf(response(loop))
                .map(margin -> margin.value().toDouble())
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static CircleResponse response(Candidate loop) {
        return CircleResponse.timed(loop.open().lowestTerms().monic(), loop.period());
    }

    private static double constant(Candidate loop, int type) {
        ErrorConstant constant = new ErrorConstant(loop.open(), loop.period());
        return constant.type() == type
                ? constant.value().toDouble()
                : constant.type() > type ? Double.POSITIVE_INFINITY : 0;
    }

    private static double atOne(RationalFunction stage) {
        return stage.denominator().at(Rational.ONE).isZero()
                ? Double.POSITIVE_INFINITY
                : stage.at(Rational.ONE).toDouble();
    }

    /** The typed controller without the roots nearest to those of a given one, which the student may have rounded. */
    private static RationalFunction stage(Trial trial, Candidate loop) {
        return trial.problem()
                .formula("controller")
                .map(given -> Evaluate.rational(given, "z", Map.of()).map(Scalar::approximate))
                .map(given -> new RationalFunction(
                        without(loop.controller().numerator(), given.numerator()),
                        without(loop.controller().denominator(), given.denominator())))
                .orElse(loop.controller());
    }

    private static Factored without(Factored whole, Factored part) {
        List<Scalar> left = new ArrayList<>(LoopFacts.roots(whole));
        for (Scalar root : LoopFacts.roots(part)) {
            left.stream()
                    .min(Comparator.comparingDouble(
                            other -> Decimals.size(other.minus(root)).toDouble()))
                    .ifPresent(left::remove);
        }
        return Factored.of(left.stream()
                .map(Poly::withRoot)
                .reduce(Poly.of(whole.expand().lead().over(part.expand().lead())), Poly::times)
                .map(Scalar::re));
    }

    private static Optional<Double> number(Trial trial, String key) {
        return trial.problem().formula(key).map(Points::real);
    }
}
