package org.ztutor.engine.internal.course.design.algebraic;

import java.util.List;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.internal.checking.GivenLoop;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Ratio;
import org.ztutor.engine.internal.checking.Roots;
import org.ztutor.engine.internal.course.design.performance.ResponsePlotsCheck;
import org.ztutor.engine.internal.course.design.performance.TargetCheck;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Value;

/** Multiplies out AR + BS for the typed plant. With the degrees, that leaves one R and one S. */
final class PolynomialDesignCheck {
    private final Instance instance;
    private final Ratio plant;
    private final int degree;
    private final Poly observer;
    private final Poly wanted;

    PolynomialDesignCheck(Instance instance) {
        this.instance = instance;
        plant = GivenLoop.of(instance).forward();
        degree = plant.bottom().degree() - (instance.is("integral", "true") ? 0 : 1);
        observer = wish("observer-poles", "observer-polynomial", degree);
        int order = plant.bottom().degree();
        wanted = (instance.has("poles") || instance.has("polynomial")
                        ? wish("poles", "polynomial", order)
                        : aimedAt().shift(order - 2))
                .times(observer);
    }

    private Poly aimedAt() {
        Scalar pole = new TargetCheck(instance).z();
        return Poly.withRoot(pole).times(Poly.withRoot(pole.conjugate()));
    }

    private Poly wish(String poles, String polynomial, int order) {
        if (instance.has(polynomial)) {
            Poly typed = instance.ratio(instance.formula(polynomial), "z").top().monic();
            return typed.shift(order - typed.degree());
        }
        return !instance.has(poles) || instance.is(poles, "deadbeat")
                ? Poly.X.pow(order)
                : instance.numbers(instance.given(poles)).stream()
                        .map(Poly::withRoot)
                        .reduce(Poly.ONE, Poly::times);
    }

    private Poly polynomial(Value answer) {
        Ratio ratio = instance.ratio(Shapes.expr(answer).orElse(Exprs.ZERO), "z");
        return ratio.bottom().degree() == 0
                ? ratio.top().times(ratio.bottom().lead().inverse())
                : Poly.ZERO;
    }

    private Poly found(String name) {
        return polynomial(instance.answer(name).orElseThrow());
    }

    private Poly characteristic(Poly r, Poly s) {
        return plant.bottom().times(r).plus(plant.top().times(s));
    }

    private boolean places(Poly r, Poly s) {
        return r.degree() == degree
                && r.lead().isOne()
                && s.degree() <= degree
                && (!instance.is("integral", "true") || r.at(Rational.ONE).isZero())
                && Roots.agree(characteristic(r, s).monic(), wanted);
    }

    boolean r(Value answer) {
        return places(polynomial(answer), found("S"));
    }

    boolean s(Value answer) {
        return places(found("R"), polynomial(answer));
    }

    boolean feedforward(Value answer) {
        Poly t = polynomial(answer);
        return Roots.agree(t.monic(), observer)
                && Roots.agree(
                        Poly.of(plant.top().times(t).at(Rational.ONE)),
                        Poly.of(characteristic(found("R"), found("S")).at(Rational.ONE)));
    }

    boolean plots(Figure figure) {
        Ratio driven = new Ratio(found("feedforward"), characteristic(found("R"), found("S")))
                .times(ResponsePlotsCheck.step());
        return ResponsePlotsCheck.ofSignals(
                figure,
                driven.times(new Ratio(plant.top(), Poly.ONE)),
                List.of(driven.times(new Ratio(plant.bottom(), Poly.ONE))),
                instance.period());
    }
}
