package org.ztutor.engine.internal.course.design.algebraic;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.fraction;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.course.design.performance.ClosedLoop;
import org.ztutor.engine.internal.course.design.performance.Score;
import org.ztutor.engine.internal.course.design.performance.Scorecard;
import org.ztutor.engine.internal.course.design.performance.StepResponse;
import org.ztutor.engine.internal.course.sampling.PlantInZ;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.Meanings;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** Works the kind {@code polynomial-design}: the controller Ru = Tr - Sy for the plant B/A. */
final class PolynomialDesignSolver {
    private static final Expr FEEDFORWARD = apply("T", Z);

    private final PlantInZ given;
    private final RationalFunction plant;
    private final WantedPolynomial poles;
    private final WantedPolynomial observer;
    private final Diophantine solution;
    private final Scalar gain;

    private PolynomialDesignSolver(Givens givens) {
        given = PlantInZ.read(givens, WantedPolynomial.isTarget(givens));
        plant = Plants.inNumbers(givens, given.value()).expanded();
        requireCoprime(givens, given.value());
        Plants.requireNoZeroAtOne(givens, plant);
        int order = plant.bottom().degree();
        boolean integral = givens.flag("integral");
        poles = WantedPolynomial.ofPoles(givens, order, given.period());
        observer = WantedPolynomial.ofObserver(givens, integral ? order : order - 1, integral);
        solution =
                givens.reading(WantedPolynomial.key(givens), () -> Diophantine.of(plant, wanted().expand(), integral));
        gain = poles.expanded().at(Rational.ONE).over(plant.top().at(Rational.ONE));
        givens.statement()
                .facts()
                .fact("integral", integral)
                .fact("held", given.continuous().isPresent())
                .fact(
                        "observer",
                        observer.factors().degree() == 0
                                ? "none"
                                : givens.has("observer-poles") || givens.has("observer-polynomial")
                                        ? "given"
                                        : "deadbeat");
    }

    private static void requireCoprime(Givens givens, RationalFunction plant) {
        Factored common = plant.commonFactor();
        if (plant.denominator().degree() < 1) {
            throw givens.refusal(
                    "plant", "the plant is a pure gain, so it has no pole to place; give a function of z or s");
        } else if (common.degree() > 0) {
            throw givens.refusal(
                    "plant",
                    "A and B have the common factor " + WrittenValues.text(common.toExpr(Z))
                            + ", which divides AR + BS whatever R and S are, so that pole cannot be moved; "
                            + (Poles.of(common).areInside()
                                    ? "it is stable, so cancel it in the plant and place the other poles"
                                    : "it is not inside the unit circle, so no controller makes the loop stable: correct the plant, or change T if sampling hides the mode"));
        }
    }

    static Derivation solve(Givens givens) {
        return new PolynomialDesignSolver(givens).derivation(givens.index(symbol("k")));
    }

    private Factored wanted() {
        return poles.factors().times(observer.factors());
    }

    private Poly feedforward() {
        return observer.expanded().times(gain.times(solution.scale()));
    }

    private Derivation derivation(Expr.Symbol index) {
        Answer t = Answer.of("feedforward", FEEDFORWARD, feedforward().toExpr(Z));
        RationalFunction toOutput = new RationalFunction(Factored.of(plant.top().times(gain)), poles.factors());
        ControlLaw law = new ControlLaw(
                solution.r(),
                List.of(
                        new ControlLaw.Input("r", feedforward(), StepResponse.UNIT_STEP),
                        new ControlLaw.Input(
                                "y", solution.s().negate(), RationalFunction.of(Poly.X, Poly.withRoot(Scalar.of(2))))),
                index);
        List<Step> steps = new ArrayList<>(List.of(AlgebraicRules.PLANT_POLYNOMIALS
                .step()
                .fact("order", plant.bottom().degree())
                .show(new Block.Row(List.of(
                        Line.equal(Diophantine.A, plant.bottom().toExpr(Z)),
                        Line.equal(Diophantine.B, plant.top().toExpr(Z)))))
                .result(Answer.of("A", Diophantine.A, plant.bottom().toExpr(Z)))
                .result(Answer.of("B", Diophantine.B, plant.top().toExpr(Z)))
                .build()));
        steps.addAll(poles.steps());
        steps.addAll(observer.steps());
        steps.add(wantedStep());
        steps.addAll(solution.steps());
        steps.add(feedforwardStep(t));
        steps.add(law.step(false));
        steps.add(ending(toOutput));
        Meanings meanings = Meanings.NONE
                .name(Diophantine.A, over(plant.top().toExpr(Z), given.value().toExpr(Z)))
                .function("B", Z, plant.top().toExpr(Z))
                .name(Diophantine.R, solution.r().toExpr(Z))
                .name(Diophantine.S, solution.s().toExpr(Z))
                .name(FEEDFORWARD, feedforward().toExpr(Z))
                .function("A_c", Z, poles.factors().toExpr(Z))
                .name(observer.label(), observer.factors().toExpr(Z));
        List<Answer> answers = new ArrayList<>(solution.answers());
        answers.add(t);
        return new Derivation(
                Stream.concat(given.steps().stream(), meanings.bind(steps).stream())
                        .toList(),
                answers,
                given.lostDigits());
    }

    private Step wantedStep() {
        boolean observed = observer.factors().degree() > 0;
        Expr label = observed ? product(poles.label(), observer.label()) : poles.label();
        Expr whole = wanted().expand().toExpr(Z);
        return AlgebraicRules.WANTED_POLYNOMIAL
                .step()
                .fact("observer", observed)
                .fact(
                        "deadbeat",
                        observer.expanded().lowestPower() == observer.factors().degree())
                .show(Line.equal(
                        Witness.of(Diophantine.LEFT, whole),
                        label,
                        term(poles.expanded().toExpr(Z), observer.expanded().toExpr(Z)),
                        whole))
                .result(Answer.of("P", word("closed-loop-polynomial"), whole))
                .build();
    }

    private Step feedforwardStep(Answer answer) {
        Expr t0 = named("t_0", gain.toExpr());
        boolean observed = observer.factors().degree() > 0;
        Expr formula = term(t0, observed ? observer.label() : Exprs.ONE);
        Expr put = term(gain.toExpr(), observer.expanded().toExpr(Z));
        Expr lead = solution.scale().inverse().toExpr();
        return AlgebraicRules.FEEDFORWARD
                .step()
                .fact("observer", observed)
                .fact("scaled", !solution.scale().isOne())
                .show(Line.equal(
                        t0,
                        over(apply("A_c", Exprs.ONE), apply("B", Exprs.ONE)),
                        over(
                                poles.expanded().at(Rational.ONE).toExpr(),
                                plant.top().at(Rational.ONE).toExpr()),
                        gain.toExpr()))
                .show(Line.equal(
                                FEEDFORWARD,
                                fraction(formula, lead),
                                fraction(put, lead),
                                feedforward().toExpr(Z))
                        .box())
                .result(Answer.of("t_0", symbol("t_0"), gain.toExpr()))
                .result(answer)
                .build();
    }

    private Step ending(RationalFunction toOutput) {
        Poly characteristic =
                plant.bottom().times(solution.r()).plus(plant.top().times(solution.s()));
        Line placed = Line.equal(
                Diophantine.LEFT,
                sum(
                        term(plant.bottom().toExpr(Z), solution.r().toExpr(Z)),
                        term(plant.top().toExpr(Z), solution.s().toExpr(Z))),
                characteristic.toExpr(Z));
        if (!characteristic.symbols().isEmpty()) {
            return AlgebraicRules.CHECK_DIOPHANTINE.step().show(placed).build();
        }
        ClosedLoop loop = ClosedLoop.given(
                toOutput,
                new RationalFunction(Factored.of(plant.bottom().times(gain)), poles.factors()),
                poles.factors(),
                given.period());
        Scorecard card = loop.scorecard()
                .show(placed)
                .show(Line.equal(
                        over(product(Diophantine.B, FEEDFORWARD), Diophantine.LEFT),
                        toOutput.expanded().toExpr(Z)));
        Poles achieved = Poles.of(Factored.of(characteristic));
        poles.target().ifPresent(card::target);
        Poles.of(poles.target().map(aim -> wanted().over(aim.polynomial())).orElse(wanted()))
                .distinct()
                .forEach(pole -> card.row(Score.pole(pole.value(), achieved)));
        return card.row(Score.exactly(
                        word("dc-gain-of-loop"),
                        Rational.ONE,
                        plant.top().times(feedforward()).at(Rational.ONE).over(characteristic.at(Rational.ONE)),
                        ""))
                .build();
    }
}
