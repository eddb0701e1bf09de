package org.ztutor.engine.internal.course.design.shaping;

import static org.ztutor.engine.expr.Exprs.ONE;
import static org.ztutor.engine.expr.Exprs.ZERO;
import static org.ztutor.engine.expr.Exprs.fraction;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.internal.course.design.performance.ClosedLoop;
import org.ztutor.engine.internal.course.design.performance.Scorecard;
import org.ztutor.engine.internal.course.design.performance.Target;
import org.ztutor.engine.internal.course.loops.LocusPlot;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.NumberReader;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** Works the kind {@code locus-design}. */
final class LocusDesignSolver {

    private final Givens givens;
    private final LocusForm form;
    private final Uncompensated loop;
    private final Optional<Target> target;
    private final Optional<Scalar> zero;
    private final List<Step> steps = new ArrayList<>();
    private final List<Answer> answers = new ArrayList<>();

    private LocusDesignSolver(Givens givens) {
        this.givens = givens;
        // Only a lag has a factor.
        form = LocusForm.of(
                givens.has("form") || !givens.has("factor")
                        ? givens.choice("form")
                        : givens.implied("form", LocusForm.LAG.word()));
        boolean aimed = form != LocusForm.LAG || Target.isGiven(givens);
        loop = Uncompensated.read(givens, form == LocusForm.LAG || !givens.has("pole"));
        target = aimed ? Optional.of(Target.read(givens, loop.period())) : Optional.empty();
        zero = readZero();
        givens.statement()
                .facts()
                .fact("aimed", aimed)
                .fact(
                        "zero",
                        zero.isPresent()
                                ? "given"
                                : AngleCondition.slowestPole(loop).isPresent() ? "cancels" : "free");
    }

    static Derivation solve(Givens givens) {
        LocusDesignSolver solver = new LocusDesignSolver(givens);
        solver.target.ifPresent(wanted -> solver.steps.addAll(wanted.steps()));
        solver.steps.addAll(solver.loop.steps());
        if (solver.form == LocusForm.LAG) {
            solver.lag();
        } else {
            solver.throughTheTarget(solver.target.orElseThrow());
        }
        return new Derivation(solver.steps, solver.answers, solver.loop.loop().lostDigits());
    }

    private Optional<Scalar> readZero() {
        if (!givens.has("zero") || !form.hasSpareZero()) {
            return Optional.empty();
        }
        Scalar a = Decimals.of(new NumberReader(givens).number("zero"));
        if (Poles.side(a) >= 0 && loop.function().denominator().at(a).isZero()) {
            throw givens.refusal(
                    "zero",
                    "this zero would cancel a pole that is not inside the unit circle, and its mode would stay in the loop; give a zero a little to the left of 1");
        }
        givens.statement().show(Line.condition(symbol("a")).eq(a.toExpr()), "zero");
        return Optional.of(a);
    }

    private LoopAtTarget measured(Target wanted) {
        Scalar z = Decimals.complex(wanted.z());
        String key = givens.oneOf("pole", "zeta", "overshoot");
        if (z.isReal()) {
            throw givens.refusal(
                    key,
                    "the target is on the real axis, where every angle is 0° or 180°, so the angle condition places nothing; ask for a complex pair, or use the kind gain-for or polynomial-design");
        } else if (loop.function().numerator().at(z).isZero()
                || loop.function().denominator().at(z).isZero()) {
            throw givens.refusal(
                    key,
                    "the target is a pole or a zero of the loop, where no positive, finite gain puts a closed-loop pole; move it a little");
        }
        LoopAtTarget measured = new LoopAtTarget(loop, z);
        steps.add(measured.anglesStep());
        steps.add(measured.missingStep(form));
        return measured;
    }

    private void throughTheTarget(Target wanted) {
        LoopAtTarget measured = measured(wanted);
        Shape shape = Shape.NONE;
        if (form != LocusForm.LEAD || !measured.missing().value().isZero()) {
            Worked<Shape> placed = AngleCondition.meet(givens, form, loop, measured, zero);
            steps.addAll(placed.steps());
            shape = placed.value();
        }
        ClosedLoop closed = finish(shape, gain(measured, shape), measured.target());
        answers.add(1, measured.missing().result("angle"));
        Dominance.remark(closed, measured.target(), form).ifPresent(steps::add);
        Scorecard card = closed.scorecard().target(wanted);
        Dominance.failure(closed, measured.target()).ifPresent(card::row);
        steps.add(card.build());
    }

    private void lag() {
        Letter factor = LocusLag.readFactor(givens);
        Optional<LoopAtTarget> measured = target.map(this::measured);
        measured.ifPresent(at -> LocusLag.requireNearTheLocus(givens, at.missing()));
        Worked<Scalar> dominant = measured.map(at -> new Worked<>(at.target(), List.<Step>of()))
                .orElseGet(() -> LocusLag.slowestPole(givens, loop));
        steps.addAll(dominant.steps());
        Letter gain = measured.map(at -> gain(at, Shape.NONE)).orElse(Letter.of("K", Rational.ONE));
        LocusLag lag = new LocusLag(givens, dominant.value(), factor);
        Worked<Shape> placed = lag.place(zero);
        steps.addAll(placed.steps());
        ClosedLoop closed = finish(placed.value(), gain, dominant.value());
        measured.ifPresent(at -> answers.add(1, at.missing().result("angle")));
        RationalFunction before = loop.function().times(gain.value());
        steps.add(lag.score(
                        closed,
                        before,
                        before.times(placed.value().function()),
                        term(measured.isPresent() ? gain.label() : ONE, loop.at(Z)))
                .build());
    }

    /** The magnitude condition. */
    private Letter gain(LoopAtTarget measured, Shape shape) {
        Letter size = measured.magnitude();
        Step.Builder step = ShapingRules.MAGNITUDE_CONDITION
                .step()
                .fact("loop", loop.at(Z))
                .fact("alone", shape.equals(Shape.NONE))
                .show(measured.magnitudeLine());
        List<Expr> above = lengths(shape.poles(), measured.target(), step);
        List<Expr> below = new ArrayList<>(lengths(shape.zeros(), measured.target(), step));
        below.add(size.named());
        Letter gain = Letter.of(
                "K",
                Decimals.size(shape.function().at(measured.target()))
                        .times(size.value())
                        .inverse());
        steps.add(step.show(gain.from(over(product(above), product(below))))
                .result(gain.result("K"))
                .build());
        return gain;
    }

    private static List<Expr> lengths(List<Letter> roots, Scalar z, Step.Builder step) {
        List<Expr> lengths = new ArrayList<>();
        for (Letter root : roots.stream().distinct().toList()) {
            Ray ray = new Ray(root.value(), 1, z);
            Line line = ray.lengthLine(root.written());
            step.show(line);
            lengths.add(power(named(Trees.shown(line.first()), line.last()), Collections.frequency(roots, root)));
        }
        return lengths;
    }

    /** Writes the controller, draws its locus and closes the loop. */
    private ClosedLoop finish(Shape shape, Letter gain, Scalar z) {
        RationalFunction stage = shape.function().lowestTerms().times(gain.value());
        Expr formula = fraction(term(gain.named(), factors(shape.zeros())), factors(shape.poles()));
        steps.add(loop.stating(ShapingRules.WRITE_THE_COMPENSATOR.step(), stage, formula));
        ClosedLoop closed = loop.closed(
                stage, form == LocusForm.LAG ? Poly.ONE : target.orElseThrow().polynomial());
        steps.add(locus(shape, gain, z));
        steps.addAll(closed.steps());
        answers.addAll(List.of(loop.controller(stage), closed.polesAnswer()));
        if (form == LocusForm.LEAD) {
            shape.poles().stream()
                    .filter(pole -> Poles.side(pole.value()) >= 0)
                    .forEach(pole -> givens.warn(ShapingRules.UNSTABLE_COMPENSATOR
                            .step()
                            .fact("pole", pole.number())
                            .fact("lead", pole.value().signum() < 0)
                            .build()));
        }
        Dominance.warnIfUnstable(givens, closed, form == LocusForm.LAG ? "lag" : "locus");
        return closed;
    }

    private static Expr factors(List<Letter> roots) {
        return product(roots.stream()
                .distinct()
                .map(root -> power(
                        root.written().equals(ZERO) ? Z : minus(Z, root.written()), Collections.frequency(roots, root)))
                .toList());
    }

    private Step locus(Shape shape, Letter gain, Scalar z) {
        RationalFunction whole = shape.function().times(loop.function());
        Plot plot = LocusPlot.through(
                z,
                whole.lowestTerms().monic(),
                gain.value(),
                List.of(new Plot.Marker(Poles.point(z), Plot.Shape.NONE, Ray.TARGET)));
        return ShapingRules.DRAW_COMPENSATED_LOCUS
                .step()
                .fact("cancels", whole.commonFactor().degree() > 0)
                .fact("close", LocusPlot.isCloseUp(z))
                .fact("exact", form != LocusForm.LAG)
                .show(new Block.Picture("compensated-locus", plot))
                .build();
    }
}
