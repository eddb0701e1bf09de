package org.ztutor.engine.internal.course.design.algebraic;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/**
 * The closed loop whose error ends soonest. M is a polynomial in 1/z that has the delay and the kept zeros, and 1 - M one
 * that has the kept poles.
 *
 * @param zeros those of the plant that are not to be cancelled
 * @param poles those of the plant that are not to be cancelled, with those of the reference
 */
record Deadbeat(int delay, Factored zeros, Factored poles) {

    /** @param smooth whether every zero is kept, so that the control settles too */
    static ClosedLoopModel of(FactoredPlant plant, Reference reference, boolean smooth) {
        Factored zeros = smooth ? plant.allZeros() : plant.outerZeros();
        Factored shared = plant.outerPoles().gcd(reference.poles());
        Factored poles = reference.poles().over(shared).times(plant.outerPoles());
        Deadbeat design = new Deadbeat(plant.delay(), zeros, poles);
        boolean added = !design.isPossible();
        design = added ? new Deadbeat(1, zeros, poles) : design;
        Step.Builder causality = plant.causality(false, added);
        if (design.delay > 0) {
            causality.show(factor("factor-of-model", power(Z, -design.delay)));
        }
        return design.solved(List.of(causality.build(), design.stability(plant, smooth), accuracy(reference, shared)));
    }

    /** Without a delay, M may come out as 1 at infinity, which takes an infinite gain. */
    private boolean isPossible() {
        return delay > 0
                || (zeros.degree() > 0
                        && !identity().polynomial(false, free()).lead().isOne());
    }

    private static Line factor(String of, Expr factor) {
        return Line.condition(product(word(of), Exprs.COLON, factor));
    }

    private Step stability(FactoredPlant plant, boolean smooth) {
        Step.Builder step = AlgebraicRules.STABILITY
                .step()
                .fact("smooth", smooth)
                .fact("zeros", Plants.listed(zeros))
                .fact("poles", Plants.listed(plant.outerPoles()));
        if (zeros.degree() > 0) {
            step.show(factor("factor-of-model", Delays.of(zeros)));
        }
        if (plant.outerPoles().degree() > 0) {
            step.show(factor("factor-of-error", Delays.of(plant.outerPoles())));
        }
        return step.result(Answer.of(
                        "kept-zeros",
                        word("kept-zeros"),
                        zeros.degree() > 0 ? Poles.of(zeros).value() : Value.NONE))
                .build();
    }

    private static Step accuracy(Reference reference, Factored shared) {
        Expr factor = Delays.of(reference.poles());
        return AlgebraicRules.ACCURACY
                .step()
                .fact("ramp", reference.isRamp())
                .fact("covered", shared.degree() > 0)
                .show(Line.equal(
                        apply("E", Z),
                        product(ClosedLoopModel.ERROR, Reference.LABEL),
                        product(ClosedLoopModel.ERROR, Delays.of(reference.transform()))))
                .show(factor("factor-of-error", factor))
                .result(Answer.of("error-factor", word("factor-of-error"), factor))
                .build();
    }

    private int degree() {
        return delay + zeros.degree() + poles.degree() - 1;
    }

    /** The unknowns of M. */
    private List<String> free() {
        return PolynomialIdentity.unknowns("m", 0, poles.degree() - 1);
    }

    /** The unknowns of 1 - M, which starts with 1 if there is a delay. */
    private List<String> rest() {
        return PolynomialIdentity.unknowns("n", delay > 0 ? 1 : 0, delay + zeros.degree() - 1);
    }

    private PolynomialIdentity identity() {
        Poly kept = poles.expand().reversed();
        Map<String, Poly> multiplies = new LinkedHashMap<>();
        free().forEach(name -> multiplies.put(name, zeros.expand().reversed().shift(delay + free().indexOf(name))));
        rest().forEach(name -> multiplies.put(name, kept.shift(rest().indexOf(name) + (delay > 0 ? 1 : 0))));
        return PolynomialIdentity.of(delay > 0 ? kept : Poly.ZERO, multiplies, Poly.ONE, true);
    }

    private Expr model(Expr free) {
        return term(
                free instanceof Expr.Sum
                        ? List.of(power(Z, -delay), Delays.of(zeros), free)
                        : List.of(free, power(Z, -delay), Delays.of(zeros)));
    }

    /** The polynomial in 1/z with these coefficients, as a function of z. */
    private static RationalFunction finite(Factored factors, Poly rest, int restDegree, int delay) {
        return ClosedLoopModel.tidy(new RationalFunction(
                factors.times(Factored.of(rest)), Factored.of(Poly.X, factors.degree() + restDegree + delay)));
    }

    private ClosedLoopModel solved(List<Step> constraints) {
        PolynomialIdentity identity = identity();
        Poly free = identity.polynomial(false, free());
        Poly rest = identity.polynomial(delay > 0, rest());
        int restDegree = delay + zeros.degree() - 1;
        RationalFunction model = finite(zeros, free, poles.degree() - 1, delay);

        Expr modelForm = model(PolynomialIdentity.form(false, free(), 0));
        Expr errorForm = term(Delays.of(poles), PolynomialIdentity.form(delay > 0, rest(), 0));
        Line modelFound =
                Line.equal(ClosedLoopModel.LABEL, model(free.toExpr(Z, 1 - poles.degree())), Delays.expanded(model));
        Line errorFound = Line.equal(ClosedLoopModel.ERROR, term(Delays.of(poles), rest.toExpr(Z, -restDegree)));
        List<Step> steps = new ArrayList<>(constraints);
        Step.Builder step = AlgebraicRules.SHORTEST_LOOP
                .step()
                .fact("degree", degree())
                .fact("unknowns", free().size() + rest().size())
                .fact("solved", rest().isEmpty())
                .result(Answer.of("degree", word("degree-of-model"), integer(degree())));
        if (rest().isEmpty()) {
            step.show(errorFound)
                    .show(Line.equal(
                            ClosedLoopModel.LABEL, minus(Exprs.ONE, Delays.of(poles)), Delays.expanded(model)));
        } else {
            steps.add(step.show(identity.bind(Line.equal(ClosedLoopModel.LABEL, modelForm)))
                    .show(identity.bind(Line.equal(ClosedLoopModel.ERROR, errorForm)))
                    .build());
            if (poles.degree() == 1 && (zeros.degree() == 0 || rest().size() > 2)) {
                // One unknown is not worth an equation for each sample of a long delay.
                Line atOne = Line.equal(
                        apply("M", Exprs.ONE), term(zeros.at(Rational.ONE).toExpr(), symbol(free().get(0))), Exprs.ONE);
                step = AlgebraicRules.UNIT_GAIN
                        .step()
                        .show(identity.bind(
                                zeros.degree() == 0
                                        ? atOne
                                        : atOne.implies(symbol(free().get(0)))
                                                .eq(free.lead().toExpr())))
                        .show(modelFound)
                        .show(Line.equal(
                                ClosedLoopModel.ERROR,
                                Delays.expanded(RationalFunction.ONE.minus(model)),
                                errorFound.last()));
            } else {
                step = AlgebraicRules.MATCH_DELAYS
                        .step()
                        .show(identity.bind(Line.equal(Exprs.ONE, sum(modelForm, errorForm), identity.collected())))
                        .substeps(identity.steps())
                        .show(errorFound)
                        .show(modelFound);
            }
        }
        steps.add(ClosedLoopModel.stating(step, model));
        return new ClosedLoopModel(model, finite(poles, rest, restDegree, 0), steps);
    }
}
