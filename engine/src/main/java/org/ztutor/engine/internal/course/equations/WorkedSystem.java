package org.ztutor.engine.internal.course.equations;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.fraction;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.course.transforms.inverse.Recursion;
import org.ztutor.engine.internal.course.transforms.inverse.Samples;
import org.ztutor.engine.internal.derivation.fractions.PreparedFraction;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.TypedFunction;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.models.systems.DifferenceEquation;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.internal.models.systems.SystemModel;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/**
 * A given system with the working that finds its transfer function.
 *
 * @param states the matrices, if it was given by them
 */
public record WorkedSystem(
        String key,
        Expr label,
        String output,
        String input,
        Expr.Symbol index,
        Supplier<Worked<RationalFunction>> source,
        @Nullable StateSpace states) {

    private static final int CHECKED_SAMPLES = 3;

    /** Reads the system and shows it in the statement. */
    public static WorkedSystem read(Givens givens) {
        return of(SystemModel.read(givens));
    }

    public static WorkedSystem of(SystemModel model) {
        Expr label = apply("G", Z);
        if (model.form() instanceof DifferenceEquation equation) {
            return new WorkedSystem(
                    model.key(),
                    label,
                    equation.output(),
                    equation.input(),
                    equation.index(),
                    () -> transferOf(equation),
                    null);
        } else if (model.form() instanceof StateSpace states) {
            return new WorkedSystem(
                    model.key(), label, "y", "u", symbol("k"), () -> TransferMatrix.single(states), states);
        }
        TypedFunction g = ((SystemModel.Transfer) model.form()).function();
        return new WorkedSystem(
                model.key(),
                g.label(),
                "y",
                "u",
                symbol("k"),
                () -> new Worked<>(
                        g.value(), PreparedFraction.asOneFraction(g).stream().toList()),
                null);
    }

    /** The transfer function, from rest and with nothing cancelled. */
    private static Worked<RationalFunction> transferOf(DifferenceEquation equation) {
        int lowest = Math.min(equation.outputs().firstKey(), equation.inputs().firstKey());
        Poly above = DifferenceEquation.polynomial(equation.inputs(), lowest);
        Poly below = DifferenceEquation.polynomial(equation.outputs(), lowest);
        Expr out = apply(equation.output().toUpperCase(Locale.ROOT), Z);
        Expr in = apply(equation.input().toUpperCase(Locale.ROOT), Z);
        RationalFunction transfer = RationalFunction.of(above, below);
        Step transform = EquationRules.TRANSFORM_EQUATION_AT_REST
                .step()
                .fact("index", equation.index())
                .show(Line.condition(term(below.toExpr(Z, lowest), out)).eq(term(above.toExpr(Z, lowest), in)))
                .build();
        Step ratio = EquationRules.OUTPUT_OVER_INPUT
                .step()
                .fact("delays", lowest < 0)
                .show(Line.equal(
                        apply("G", Z),
                        over(out, in),
                        fraction(above.toExpr(Z, lowest), below.toExpr(Z, lowest)),
                        transfer.toExpr(Z)))
                .result(Answer.of("G", apply("G", Z), transfer.toExpr(Z)))
                .build();
        return new Worked<>(transfer, List.of(transform, ratio));
    }

    /** The transfer function with nothing cancelled; a refusal if there are several inputs or outputs. */
    public Worked<RationalFunction> transfer() {
        return source.get();
    }

    /** The same, refused unless the system is causal. */
    public Worked<RationalFunction> causalTransfer(Givens givens) {
        Worked<RationalFunction> transfer = givens.reading(key, source);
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
                .show(Line.equal(label, transfer.value().toExpr(Z)))
                .build());
    }

    /** The step that runs the equation of {@code whole} on an impulse, and compares that with the series of a result. */
    Step checkPulseResponse(RationalFunction whole, RationalFunction result) {
        int order = whole.denominator().degree();
        int lag = whole.isZero() ? 0 : order - whole.numerator().degree();
        Samples pulse = Samples.of(output, index, result, lag + CHECKED_SAMPLES);
        Step run = Recursion.onImpulse(whole, pulse).run();
        return EquationRules.CHECK_PULSE_RESPONSE
                .step()
                .fact("function", label)
                .show(run.blocks().subList(lag, run.blocks().size()))
                .show(Line.equal(label, pulse.series()))
                .build();
    }
}
