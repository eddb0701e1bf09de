package org.ztutor.engine.internal.system;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.internal.working.Letters.Z;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.algebra.RationalFunction;
import org.ztutor.engine.internal.fractions.Prepared;
import org.ztutor.engine.internal.inverse.Recursion;
import org.ztutor.engine.internal.inverse.Samples;
import org.ztutor.engine.internal.solve.FunctionReader;
import org.ztutor.engine.internal.solve.Givens;
import org.ztutor.engine.internal.solve.Typed;
import org.ztutor.engine.internal.states.StateSpace;
import org.ztutor.engine.internal.states.StateSpaceReader;
import org.ztutor.engine.internal.working.Worked;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/**
 * A system as it was given: by its transfer function, its difference equation, or its matrices.
 *
 * @param states the matrices, if it was given by them
 */
public record SystemModel(
        String key,
        Expr label,
        String output,
        String input,
        Expr.Symbol index,
        Supplier<Worked<RationalFunction>> source,
        @Nullable StateSpace states) {
    public static final List<String> KEYS = List.of("G", "equation", "A", "B", "C", "D", "T");

    private static final int CHECKED_SAMPLES = 3;

    /** Reads the system and shows it in the statement. */
    public static SystemModel read(Givens givens) {
        return read(givens, givens.oneOf("G", "equation", "A"));
    }

    public static SystemModel read(Givens givens, String key) {
        Expr label = apply("G", Z);
        if (key.equals("equation")) {
            DifferenceEquation equation = EquationReader.read(givens, false);
            if (equation.inputs().isEmpty() || !equation.forcing().equals(Exprs.ZERO)) {
                throw givens.refusal(
                        key,
                        "a system's equation holds only its output and a named input, as in y(k) - 0.5y(k-1) = u(k); to solve one with a forcing term, use the kind difference-equation");
            }
            return new SystemModel(
                    key, label, equation.output(), equation.input(), equation.index(), equation::transfer, null);
        } else if (key.equals("A") || StateSpaceReader.isMatrix(givens, key)) {
            StateSpace states = StateSpaceReader.read(givens, StateSpace.Needs.ALL);
            return new SystemModel(key, label, "y", "u", symbol("k"), states::singleTransfer, states);
        }
        Typed g = new FunctionReader(givens).read(key, "G", "z");
        givens.statement().show(g.line(), key);
        return new SystemModel(
                key,
                g.label(),
                "y",
                "u",
                symbol("k"),
                () -> new Worked<>(g.value(), Prepared.asOneFraction(g).stream().toList()),
                null);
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
        return List.of(Step.of("find-transfer-function")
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
        return Step.of("check-pulse-response")
                .fact("function", label)
                .show(run.blocks().subList(lag, run.blocks().size()))
                .show(Line.equal(label, pulse.series()))
                .build();
    }
}
