package org.ztutor.engine.internal.course.design.algebraic;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ztutor.engine.Given;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.course.design.DesiredPoles;
import org.ztutor.engine.internal.course.design.performance.Target;
import org.ztutor.engine.internal.derivation.givens.FunctionReader;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.TypedFunction;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** The polynomial of the wanted poles, or of the observer's, given by its roots or as it stands. */
record WantedPolynomial(Expr label, Factored factors, List<Step> steps, Optional<Target> target) {
    WantedPolynomial(Expr label, Factored factors, List<Step> steps) {
        this(label, factors, steps, Optional.empty());
    }

    /** The given that says where the poles are to be. */
    static String key(Givens givens) {
        return givens.oneOf("poles", "polynomial", "zeta", "overshoot");
    }

    static boolean isTarget(Givens givens) {
        return !key(givens).startsWith("pol");
    }

    static WantedPolynomial ofPoles(Givens givens, int order, Scalar period) {
        givens.statement().facts().fact("aimed", isTarget(givens)).fact("spare", order > 2);
        return isTarget(givens)
                ? ofTarget(givens, order, period)
                : read(givens, key(givens), "A_c", "wanted-loop-poles", order, "the plant has order " + order);
    }

    /** A target fixes a pair, and the other poles go to 0. */
    private static WantedPolynomial ofTarget(Givens givens, int order, Scalar period) {
        if (order < 2) {
            throw givens.refusal(
                    key(givens),
                    "a damping and a speed fix two poles, but the plant has order 1; give its one pole as poles");
        }
        Target target = Target.read(givens, period);
        List<Scalar> all = new ArrayList<>(Collections.nCopies(target.z().isReal() ? 2 : 1, target.z()));
        all.addAll(Collections.nCopies(order - 2, Rational.ZERO));
        DesiredPoles poles = new DesiredPoles("A_c", all);
        return new WantedPolynomial(
                apply("A_c", Z),
                poles.factored(),
                Stream.concat(target.steps().stream(), Stream.of(poles.step().build()))
                        .toList(),
                Optional.of(target));
    }

    /** @param degree that of R */
    static WantedPolynomial ofObserver(Givens givens, int degree, boolean integral) {
        if (!givens.has("observer-poles") && !givens.has("observer-polynomial")) {
            return new WantedPolynomial(apply("A_o", Z), Factored.of(Poly.X, degree), List.of());
        }
        String key = givens.oneOf("observer-poles", "observer-polynomial");
        if (degree == 0 && givens.raw(key) instanceof Given.Items list) {
            if (!list.items().isEmpty()) {
                throw givens.refusal(
                        key, "a plant of order 1 needs no observer; leave out " + key + ", or add integral: true");
            }
            return new WantedPolynomial(apply("A_o", Z), Factored.ONE, List.of());
        }
        return read(
                givens,
                key,
                "A_o",
                "observer-poles",
                degree,
                "the plant has order " + (integral ? degree + " and there is integral action" : degree + 1));
    }

    private static WantedPolynomial read(
            Givens givens, String key, String name, String heading, int order, String because) {
        Expr label = apply(name, Z);
        WantedPolynomial wanted;
        if (key.endsWith("poles")) {
            DesiredPoles poles = DesiredPoles.read(givens, key, name, heading, order, because);
            wanted = new WantedPolynomial(
                    label,
                    poles.factored(),
                    order == 1 || poles.polynomial().lowestPower() == order
                            ? List.of()
                            : List.of(poles.step().build()));
        } else {
            TypedFunction typed = new FunctionReader(givens).read(key);
            RationalFunction value = Plants.inNumbers(givens, typed.value());
            if (value.denominator().degree() > 0 || value.numerator().degree() != order) {
                throw givens.refusal(
                        key,
                        because + ", so " + key + " must be a polynomial in z of degree " + order
                                + "; multiply by z for each pole that is to be at 0");
            }
            givens.statement().show(Line.equal(named(label, typed.shown()), typed.shown()), key);
            wanted = new WantedPolynomial(
                    label,
                    new Factored(Rational.ONE, value.numerator().monicFactors().factors()),
                    List.of());
        }
        if (wanted.factors.at(Rational.ONE).isZero()) {
            throw givens.refusal(
                    key,
                    "with a pole at z = 1 the loop has no DC gain to be made 1; move that pole inside the unit circle");
        } else if (wanted.factors.expand().symbols().isEmpty()
                && !Poles.of(wanted.factors).areInside()) {
            givens.warn(AlgebraicRules.WARN_UNSTABLE_WISH.step().build());
        }
        return wanted;
    }

    Poly expanded() {
        return factors.expand();
    }
}
