package org.ztutor.engine.internal.course.design.shaping;

import static org.ztutor.engine.expr.Exprs.ONE;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.course.loops.LoopFacts;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** Places a controller's zeros and poles so that their angles at the target add up to the missing one. */
final class AngleCondition {
    private static final Scalar HALF_TURN = Scalar.of(180);

    private final LocusForm form;
    private final Scalar target;
    private final Letter missing;
    private final AngleOutOfReach refusals;
    private final List<Letter> fixedPoles;
    private final List<Step> steps = new ArrayList<>();
    private final Step.Builder supply;

    private AngleCondition(Givens givens, LocusForm form, LoopAtTarget measured) {

        this.form = form;
        refusals = new AngleOutOfReach(givens, form, measured);
        target = measured.target();
        missing = measured.missing();
        fixedPoles = form.fixedPoles().stream()
                .map(pole -> new Letter(pole.toExpr(), pole, false))
                .toList();
        supply = ShapingRules.SUPPLY_THE_ANGLE
                .step()
                .fact("form", form.word())
                .fact("split", false)
                .fact("turned", false);
    }

    /** @param zero the zero that the problem fixes */
    static Worked<Shape> meet(
            Givens givens, LocusForm form, Uncompensated loop, LoopAtTarget measured, Optional<Scalar> zero) {
        AngleCondition condition = new AngleCondition(givens, form, measured);
        Shape shape = form.hasSpareZero()
                ? zero.or(() -> condition.cancelling(loop))
                        .map(a -> condition.beside(Letter.of("a", a)))
                        .orElseGet(condition::shared)
                : condition.singleZero();
        return new Worked<>(shape, List.copyOf(condition.steps));
    }

    /** The largest real pole inside the circle, which a spare zero cancels. */
    static Optional<Scalar> slowestPole(Uncompensated loop) {
        return LoopFacts.roots(loop.function().denominator()).stream()
                .filter(root -> root.isReal() && Poles.side(root) < 0)
                .max(Scalar::compare);
    }

    private Optional<Scalar> cancelling(Uncompensated loop) {
        Optional<Scalar> pole = slowestPole(loop);
        pole.map(found -> Letter.of("a", found))
                .ifPresent(a -> steps.add(ShapingRules.CANCEL_A_POLE
                        .step()
                        .fact("form", form.word())
                        .show(Line.equal(
                                Witness.of(
                                        a.label(),
                                        Witness.ifRoot(
                                                a.number(), loop.function().bottom())),
                                a.number()))
                        .result(a.result("a"))
                        .build()));
        return pole;
    }

    private Shape singleZero() {
        Letter theta = solved("a", List.of(missing, angleOf(fixedPoles.get(0))), List.of());
        if (!isDirection(theta)) {
            throw refusals.ofZero(angle(fixedPoles.get(0)));
        }
        return new Shape(placed("zero", theta), fixedPoles);
    }

    private Shape beside(Letter a) {
        Letter first = angleOf(a);
        if (form == LocusForm.LEAD) {
            Letter theta = solved("b", List.of(first), List.of(missing));
            if (!isDirection(theta)) {
                throw refusals.ofLead(a.value(), first.value());
            }
            return new Shape(List.of(a), placed("pole", theta));
        }
        Letter theta = solved("b", withFixedPoles(), List.of(first));
        if (!isDirection(theta)) {
            throw refusals.ofZero(
                    angle(fixedPoles.get(0)).plus(angle(fixedPoles.get(1))).minus(first.value()));
        }
        return new Shape(List.of(a, placed("zero", theta).get(0)), fixedPoles);
    }

    /** With no pole to cancel, the two free roots share the angle evenly. */
    private Shape shared() {
        supply.fact("split", true);
        if (form == LocusForm.PID) {
            Letter theta = halved("a", turned(withFixedPoles(), List.of(), HALF_TURN));
            Letter a = placed("zeros", theta).get(0);
            return new Shape(List.of(a, a), fixedPoles);
        }
        Letter toOne = angleOf(new Letter(ONE, Rational.ONE, false));
        Letter zero = halved("a", sum(toOne.named(), missing.named()));
        Letter pole = halved("b", minus(toOne.named(), missing.named()));
        if (!isDirection(zero) || !isDirection(pole) || missing.value().abs().compare(toOne.value()) >= 0) {
            throw refusals.ofOneStage();
        }
        List<Letter> roots = placed("both", zero, pole);
        return new Shape(roots.subList(0, 1), roots.subList(1, 2));
    }

    private List<Letter> withFixedPoles() {
        return Stream.concat(Stream.of(missing), fixedPoles.stream().map(this::angleOf))
                .toList();
    }

    private Scalar angle(Letter root) {
        return new Ray(root.value(), 1, target).angle();
    }

    /** The angle of a root that is known, which the step then shows. */
    private Letter angleOf(Letter root) {
        Ray ray = new Ray(root.value(), 1, target);
        Letter theta = Letter.inDegrees(new Expr.Subscript(symbol("theta"), root.label()), ray.angle());
        supply.show(Line.equal(
                theta.named(),
                call(Expr.Function.ARG, ray.from(root.written())),
                call(Expr.Function.ARG, ray.vector().toExpr()),
                theta.number()));
        return theta;
    }

    private Letter solved(String root, List<Letter> added, List<Letter> taken) {
        return shown(root, turned(added, taken, Scalar.of(90)));
    }

    private Letter halved(String root, Expr total) {
        return shown(root, over(total, integer(2)));
    }

    /** A sum of angles, with the whole turns that bring it within half a turn of a direction. */
    private Expr turned(List<Letter> added, List<Letter> taken, Scalar middle) {
        List<Expr> terms = new ArrayList<>(added.stream().map(Letter::named).toList());
        taken.forEach(angle -> terms.add(new Expr.Negation(angle.named())));
        Scalar off = inDegrees(sum(terms)).minus(middle);
        Scalar turns = Decimals.of(LoopFacts.wrapped(off).minus(off));
        if (!turns.isZero()) {
            supply.fact("turned", true);
            terms.add(LoopFacts.sumOfAngles(List.of(turns), List.of()));
        }
        return sum(terms);
    }

    private static Scalar inDegrees(Expr angle) {
        return Evaluate.precisely(Trees.unnamed(angle), Scalar::symbol).get(0, 0);
    }

    private Letter shown(String root, Expr formula) {
        Letter theta = Letter.inDegrees(new Expr.Subscript(symbol("theta"), symbol(root)), inDegrees(formula));
        supply.show(theta.from(formula)).result(theta.result("theta_" + root));
        return theta;
    }

    /** Whether a point of the real axis sees the target at this angle. */
    private static boolean isDirection(Letter theta) {
        return theta.value().signum() > 0 && theta.value().compare(HALF_TURN) < 0;
    }

    private List<Letter> placed(String found, Letter... angles) {
        steps.add(supply.build());
        Step.Builder step = ShapingRules.ROOT_FROM_ITS_ANGLE
                .step()
                .fact("found", found)
                .fact("lags", form == LocusForm.LEAD && missing.value().signum() < 0);
        Expr across = named(call(Expr.Function.RE, Ray.TARGET), target.re().toExpr());
        Expr up = named(call(Expr.Function.IM, Ray.TARGET), target.im().toExpr());
        List<Letter> roots = new ArrayList<>();
        for (Letter theta : angles) {
            String name = ((Expr.Symbol) ((Expr.Subscript) theta.label()).index()).name();
            Letter root = Letter.of(name, Ray.rootSeeing(target, theta.value()));
            step.show(root.from(
                            theta.value().sameAs(Scalar.of(90))
                                    ? across
                                    : minus(across, over(up, call(Expr.Function.TAN, theta.named())))))
                    .result(root.result(name));
            roots.add(root);
        }
        steps.add(step.build());
        return roots;
    }
}
