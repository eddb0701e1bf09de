package org.ztutor.engine.internal.course.equations;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.fraction;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.course.transforms.inverse.Recursion;
import org.ztutor.engine.internal.course.transforms.inverse.Samples;
import org.ztutor.engine.internal.derivation.fractions.PreparedFraction;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.TypedFunction;
import org.ztutor.engine.internal.derivation.moves.Meanings;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.signals.Mode;
import org.ztutor.engine.internal.models.signals.Signal;
import org.ztutor.engine.internal.models.systems.DifferenceEquation;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.internal.models.systems.SystemModel;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** A given system with the working that finds its transfer function. */
public record WorkedSystem(
        String key, Expr label, String output, String input, Expr.Symbol index, SystemModel.Form form) {
    private static final int CHECKED_SAMPLES = 3;

    /** Reads the system and shows it in the statement. */
    public static WorkedSystem read(Givens givens) {
        WorkedSystem system = of(SystemModel.read(givens));
        return new WorkedSystem(
                system.key, system.label, system.output, system.input, givens.index(system.index), system.form);
    }

    public static WorkedSystem of(SystemModel model) {
        Expr label =
                model.form() instanceof SystemModel.Transfer g ? g.function().label() : apply("G", Z);
        return model.form() instanceof DifferenceEquation equation
                ? new WorkedSystem(model.key(), label, equation.output(), equation.input(), equation.index(), equation)
                : new WorkedSystem(model.key(), label, "y", "u", symbol("k"), model.form());
    }

    /** A controller, which its letter tells, turns the error e into the control u. */
    WorkedSystem withControllerSignals() {
        boolean controller = form instanceof SystemModel.Transfer g
                && List.of("D", "C", "G_D").contains(g.function().letter());
        return controller ? new WorkedSystem(key, label, "u", "e", index, form) : this;
    }

    /** The matrices, if it was given by them. */
    public @Nullable StateSpace states() {
        return form instanceof StateSpace states ? states : null;
    }

    /** The transfer function straight from the givens, for the verifier to evaluate. */
    public Expr asGiven() {
        if (form instanceof DifferenceEquation equation) {
            return over(inZ(equation.inputs()), inZ(equation.outputs()));
        }
        return form instanceof StateSpace states
                ? TransferMatrix.unworked(states)
                : ((SystemModel.Transfer) form).function().shown();
    }

    private static Expr inZ(Map<Integer, Scalar> weights) {
        return Exprs.sum(weights.entrySet().stream()
                .map(weight -> term(weight.getValue().toExpr(), Exprs.power(Z, weight.getKey())))
                .toList());
    }

    /** The label, standing for what was given. */
    Expr named() {
        return Witness.of(label, asGiven());
    }

    /** Y(z), standing for the response to an impulse. */
    Expr outputTransform() {
        return Witness.of(apply(output.toUpperCase(Locale.ROOT), Z), asGiven());
    }

    /** U(z), standing for that impulse. */
    Expr inputTransform() {
        return Witness.of(apply(input.toUpperCase(Locale.ROOT), Z), Exprs.ONE);
    }

    /** An equation in time that is said to be this system's: it must take the input z^k to the output G(z) z^k. */
    Line asserting(Line equation) {
        Expr wave = Exprs.power(Z, index);
        return Meanings.NONE
                .function(input, index, wave)
                .function(output, index, Exprs.product(asGiven(), wave))
                .asserting(equation);
    }

    /** The transfer function, from rest and with nothing cancelled. */
    private Worked<RationalFunction> transferOf(DifferenceEquation equation) {
        int lowest = Math.min(equation.outputs().firstKey(), equation.inputs().firstKey());
        // An output that was typed on the right has come over with a minus sign.
        Scalar sign = Scalar.of(equation.characteristic().lead().knownSign().orElse(1));
        Poly above = DifferenceEquation.polynomial(equation.inputs(), lowest).times(sign);
        Poly below = DifferenceEquation.polynomial(equation.outputs(), lowest).times(sign);
        RationalFunction transfer = RationalFunction.of(above, below);
        Step transform = EquationRules.TRANSFORM_EQUATION_AT_REST
                .step()
                .fact("index", equation.index())
                .show(Line.equal(
                        term(below.toExpr(Z, lowest), outputTransform()),
                        term(above.toExpr(Z, lowest), inputTransform())))
                .build();
        Step ratio = EquationRules.OUTPUT_OVER_INPUT
                .step()
                .fact("delays", lowest < 0)
                .show(Line.equal(
                        Witness.of(label, transfer.toExpr(Z)),
                        over(outputTransform(), inputTransform()),
                        fraction(above.toExpr(Z, lowest), below.toExpr(Z, lowest)),
                        transfer.toExpr(Z)))
                .result(Answer.of("G", label, transfer.toExpr(Z)))
                .build();
        return new Worked<>(transfer, List.of(transform, ratio));
    }

    /** The transfer function with nothing cancelled; a refusal if there are several inputs or outputs. */
    public Worked<RationalFunction> transfer() {
        if (form instanceof DifferenceEquation equation) {
            return transferOf(equation);
        } else if (form instanceof StateSpace states) {
            return TransferMatrix.single(states);
        }
        TypedFunction g = ((SystemModel.Transfer) form).function();
        return new Worked<>(
                g.value(), PreparedFraction.asOneFraction(g).stream().toList());
    }

    /** The same, refused unless the system is causal. */
    public Worked<RationalFunction> causalTransfer(Givens givens) {
        Worked<RationalFunction> transfer = givens.reading(key, this::transfer);
        if (!transfer.value().isProper()) {
            throw givens.refusal(
                    key,
                    "the system is not causal: its output would come before its input, since the numerator's degree is above the denominator's");
        }
        return transfer;
    }

    /** The working as one step with the detail beneath it; none if there is no working. */
    public List<Step> summary(Worked<RationalFunction> transfer) {
        if (transfer.steps().size() < 2) {
            return transfer.steps();
        }
        return List.of(EquationRules.FIND_TRANSFER_FUNCTION
                .step()
                .substeps(transfer.steps())
                .show(Line.equal(named(), transfer.value().toExpr(Z)))
                .build());
    }

    /** The equation as it was typed, or else that of the transfer function. */
    DifferenceEquation equation(RationalFunction transfer) {
        return form instanceof DifferenceEquation typed ? typed : DifferenceEquation.of(transfer, output, input, index);
    }

    /** The step that runs a causal equation on an impulse, and compares that with the series of a transfer function. */
    Step checkPulseResponse(DifferenceEquation equation, RationalFunction result) {
        int lag = Samples.lag(result);
        Samples pulse = Samples.of(output, index, result, lag + CHECKED_SAMPLES);
        int newest = equation.outputs().lastKey();
        Signal drive = new Signal(equation.inputs().entrySet().stream()
                .map(weight -> Mode.geometric(weight.getValue(), Rational.ZERO, newest - weight.getKey()))
                .toList());
        Step run = new Recursion(
                        pulse,
                        equation.characteristic(),
                        0,
                        Collections.nCopies(equation.order(), Rational.ZERO),
                        drive)
                .run();
        return EquationRules.CHECK_PULSE_RESPONSE
                .step()
                .fact("function", label)
                .show(run.blocks().subList(lag, run.blocks().size()))
                .show(pulse.series(named(), result))
                .build();
    }
}
