package org.ztutor.engine.internal.course.design.algebraic;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.fraction;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.course.design.performance.ClosedLoop.CONTROLLER;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ztutor.engine.Given;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.course.design.performance.ClosedLoop;
import org.ztutor.engine.internal.course.design.performance.ResponsePlots;
import org.ztutor.engine.internal.course.design.performance.Score;
import org.ztutor.engine.internal.course.design.performance.Scorecard;
import org.ztutor.engine.internal.course.design.performance.StepResponse;
import org.ztutor.engine.internal.course.sampling.Loop;
import org.ztutor.engine.internal.course.sampling.PlantInZ;
import org.ztutor.engine.internal.course.transforms.inverse.Samples;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.Meanings;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** Works the kind {@code direct-design}: a closed loop is settled first, and the controller follows from it. */
final class DirectDesignSolver {

    private static final int POINTS_OF_A_CURVE = 240;

    private final String method;
    private final PlantInZ given;
    private final FactoredPlant plant;
    private final Reference reference;
    private final ClosedLoopModel model;
    private final RationalFunction controller;
    private final RationalFunction toControl;
    private final Expr.Symbol index = symbol("k");

    private DirectDesignSolver(Givens givens) {
        method = method(givens);
        boolean ramp = givens.choice("input").equals("ramp");
        given = PlantInZ.read(givens, ramp || method.equals("dahlin"));
        plant = FactoredPlant.of(givens, Plants.inNumbers(givens, given.value()));
        reference = ramp ? Reference.ramp(WrittenValues.decimal(given.period())) : Reference.STEP;
        model = switch (method) {
            case "dahlin" -> new ChosenModel(givens, plant, reference, true).dahlin(given.period());
            case "model" -> new ChosenModel(givens, plant, reference, false).given();
            default -> Deadbeat.of(plant, reference, method.equals("ripple-free"));
        };
        Plants.drawLoop(givens, given);
        controller = model.controller(plant);
        toControl = ClosedLoopModel.tidy(model.function().over(plant.function()));
        if (method.equals("ripple-free") && ramp && !plant.integrates()) {
            givens.warn(AlgebraicRules.WARN_RAMP_RIPPLE.step().build());
        }
    }

    /** A time constant or a model says which method is meant. */
    private static String method(Givens givens) {
        if (givens.has("method") || !(givens.has("tau") || givens.has("model"))) {
            return givens.choice("method");
        }
        return givens.implied("method", givens.oneOf("tau", "model").equals("tau") ? "dahlin" : "model");
    }

    static Derivation solve(Givens givens) {
        return new DirectDesignSolver(givens).derivation(givens);
    }

    private Derivation derivation(Givens givens) {
        givens.statement()
                .facts()
                .fact("keepZeros", Given.of("true").equals(givens.asRead().get("keep-zeros")))
                .fact("terms", givens.terms())
                .fact("reference", reference.isRamp() ? "ramp" : "step");
        RationalFunction output = model.function().times(reference.transform()).lowestTerms();
        RationalFunction control = toControl.times(reference.transform()).lowestTerms();
        Answer found = Answer.of("controller", CONTROLLER, controller.toExpr(Z));
        Answer y = samples("samples", "y", output, givens.terms());
        Answer u = samples("control", "u", control, givens.terms());
        ControlLaw law = ControlLaw.of(controller, index);
        List<Step> steps = new ArrayList<>(List.of(plant.step(!method.equals("model"))));
        steps.addAll(model.steps());
        steps.add(solvedForController(found));
        if (givens.asked().namesAny("equation")) {
            steps.add(law.step(true));
        }
        steps.add(AlgebraicRules.OUTPUT_SAMPLES
                .step()
                .show(Line.equal(
                        Witness.of(apply("Y", Z), output.toExpr(Z)),
                        product(ClosedLoopModel.LABEL, Reference.LABEL),
                        product(
                                ClosedLoopModel.isFinite(model.function())
                                        ? Delays.expanded(model.function())
                                        : Delays.of(model.function()),
                                Delays.of(reference.transform())),
                        Delays.expanded(output)))
                .show(Steps.boxed(y))
                .result(y)
                .build());
        steps.add(AlgebraicRules.CONTROL_SAMPLES
                .step()
                .fact("settles", method.equals("ripple-free") && (plant.integrates() || !reference.isRamp()))
                .show(Line.equal(
                        Witness.of(apply("U", Z), control.toExpr(Z)),
                        over(product(ClosedLoopModel.LABEL, Reference.LABEL), FactoredPlant.LABEL),
                        product(
                                Delays.of(model.function()),
                                Delays.of(reference.transform()),
                                Delays.inverse(plant.function())),
                        Delays.of(control),
                        Delays.expanded(control)))
                .show(Steps.boxed(u))
                .result(u)
                .build());
        ringing().ifPresent(steps::add);
        steps.add(scorecard());
        Meanings meanings = Meanings.NONE
                .name(FactoredPlant.LABEL, given.value().toExpr(Z))
                .function("M", Z, model.function().toExpr(Z))
                .name(CONTROLLER, controller.toExpr(Z))
                .name(Reference.LABEL, reference.transform().toExpr(Z))
                .name(apply("E", Z), minus(reference.transform().toExpr(Z), output.toExpr(Z)));
        return new Derivation(
                Stream.concat(given.steps().stream(), meanings.bind(steps).stream())
                        .toList(),
                List.of(
                        ClosedLoopModel.answer(model.function()),
                        found,
                        y,
                        u,
                        law.answer().aside()),
                given.lostDigits());
    }

    private Answer samples(String name, String signal, RationalFunction transform, int count) {
        Answer samples = Samples.of(signal, index, transform, count).answer();
        return Answer.of(name, samples.label(), samples.value());
    }

    private Step solvedForController(Answer found) {
        boolean inZ = method.equals("model");
        Function<RationalFunction, Expr> written = function -> inZ ? function.toExpr(Z) : Delays.of(function);
        Step.Builder step = AlgebraicRules.SOLVE_FOR_CONTROLLER
                .step()
                .fact("unstable", Poles.of(controller.denominator()).countOutside() > 0);
        if (inZ || method.equals("dahlin")) {
            RationalFunction error = model.error();
            step.show(Line.equal(
                    ClosedLoopModel.ERROR,
                    minus(Exprs.ONE, written.apply(model.function())),
                    inZ
                            ? fraction(
                                    error.top().toExpr(Z), error.denominator().toExpr(Z))
                            : fraction(
                                    error.top().toExpr(Z, -error.denominator().degree()),
                                    Delays.of(error.denominator())),
                    written.apply(error)));
        }
        Expr inverse = inZ
                ? over(
                        plant.function().denominator().toExpr(Z),
                        plant.function().numerator().toExpr(Z))
                : Delays.inverse(plant.function());
        Line line = Line.equal(
                CONTROLLER,
                product(over(Exprs.ONE, FactoredPlant.LABEL), over(ClosedLoopModel.LABEL, ClosedLoopModel.ERROR)),
                product(
                        inverse,
                        written.apply(ClosedLoopModel.tidy(model.function().over(model.error())))));
        return step.show(inZ ? line : line.eq(Delays.of(controller)))
                .show(Steps.boxed(found))
                .result(found)
                .build();
    }

    /** A cancelled zero in the left half of the circle is a mode of u that changes sign at nearly every sample. */
    private Optional<Step> ringing() {
        Factored rings = FactoredPlant.those(plant.zeros(), zero -> zero.re().signum() < 0)
                .gcd(toControl.denominator());
        if (rings.degree() < 1) {
            return Optional.empty();
        }
        Step.Builder step = AlgebraicRules.RINGING
                .step()
                .fact("poles", Plants.listed(rings))
                .fact("method", method)
                .fact("held", given.continuous().isPresent());
        if (method.equals("dahlin")) {
            Scalar gain = rings.at(Rational.ONE);
            RationalFunction calm = ClosedLoopModel.tidy(controller.times(new RationalFunction(
                    rings, Factored.of(Poly.X, rings.degree()).times(gain))));
            RationalFunction open = calm.times(plant.function());
            step.fact(
                            "stable",
                            Poles.of(Factored.of(open.bottom().plus(open.top())))
                                    .areInside())
                    .show(Line.equal(
                            Witness.of(apply("D_1", Z), calm.toExpr(Z)),
                            product(CONTROLLER, over(Delays.of(rings), gain.toExpr())),
                            Delays.of(calm)));
        }
        return Optional.of(step.build());
    }

    private Step scorecard() {
        RationalFunction open = ClosedLoopModel.tidy(controller.times(plant.function()));
        RationalFunction closed =
                new RationalFunction(open.numerator(), Factored.of(open.bottom().plus(open.top())));
        ClosedLoop loop = ClosedLoop.given(closed, toControl, model.function().denominator(), given.period());
        Expr round = Witness.of(Loop.LABEL, open.toExpr(Z));
        Scorecard card = loop.scorecard()
                .show(Line.equal(round, product(CONTROLLER, FactoredPlant.LABEL), open.toExpr(Z)))
                .show(Line.equal(
                        over(round, sum(Exprs.ONE, round)),
                        over(
                                open.numerator().toExpr(Z),
                                sum(
                                        open.denominator().toExpr(Z),
                                        open.numerator().toExpr(Z))),
                        Shapes.expr(ClosedLoopModel.answer(model.function()).value())
                                .orElseThrow(),
                        ClosedLoopModel.LABEL));
        RationalFunction error =
                RationalFunction.ONE.minus(closed).times(reference.transform()).lowestTerms();
        if (method.equals("dahlin") || method.equals("model")) {
            loop.poles().distinct().stream()
                    .filter(pole ->
                            !pole.value().isZero() || loop.poles().roots().size() == 1)
                    .forEach(pole -> card.row(Score.pole(pole.value(), Poles.of(closed.denominator()))));
            card.row(Score.exactly(
                    word("dc-gain-of-loop"), model.function().at(Rational.ONE), closed.at(Rational.ONE), ""));
        } else {
            Scalar length = Scalar.of(model.function().denominator().degree());
            card.row(Score.exactly(
                    word("error-ends-at"), length, Scalar.of(error.denominator().degree() + 1L), ""));
            if (method.equals("ripple-free") && (plant.integrates() || !reference.isRamp())) {
                Scalar last = Scalar.of(toControl
                        .times(reference.transform())
                        .over(StepResponse.UNIT_STEP)
                        .lowestTerms()
                        .denominator()
                        .degree());
                card.row(new Score(
                        word("control-settles-at"), word("some-sample"), Witness.chosen(last.toExpr()), true));
            }
        }
        ResponsePlots plots = reference.isRamp() ? ResponsePlots.ofRamp(loop) : ResponsePlots.ofStep(loop);
        return card.plots(
                        given.continuous().isPresent()
                                ? plots.between(u -> given.between(u, Math.max(2, POINTS_OF_A_CURVE / u.size())))
                                : plots)
                .build();
    }
}
