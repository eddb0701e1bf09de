package org.ztutor.engine.internal.course.equations;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.course.transforms.Input;
import org.ztutor.engine.internal.course.transforms.inverse.InversionRoute;
import org.ztutor.engine.internal.course.transforms.inverse.Samples;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.models.signals.Sampling;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** The output of a transfer function that starts at rest. */
public record Response(Samples samples, RationalFunction transform, Expr sequence, List<Step> steps) {

    public static Response of(
            Expr label, RationalFunction transfer, Input input, String output, int terms, InversionRoute route) {
        Expr outputLabel = apply(output.toUpperCase(Locale.ROOT), Z);
        RationalFunction transform = transfer.map(WrittenValues::decimal)
                .times(input.transform())
                .lowestTerms()
                .monic();
        Samples samples = Samples.of(output, input.index(), transform, terms);
        Step multiply = EquationRules.OUTPUT_TRANSFORM
                .step()
                .show(input.transformLine())
                .show(Line.equal(
                        Witness.of(outputLabel, transform.toExpr(Z)),
                        product(Steps.meaning(label, transfer.toExpr(Z)), input.namedTransform()),
                        input.name().equals("impulse")
                                ? transfer.toExpr(Z)
                                : product(transfer.toExpr(Z), input.transform().toExpr(Z)),
                        transform.toExpr(Z)))
                .result(Answer.of("Y", outputLabel, transform.toExpr(Z)))
                .build();
        Worked<Expr> inverted = route.nested(output.toUpperCase(Locale.ROOT), transform, samples);
        return new Response(
                samples,
                transform,
                inverted.value(),
                Stream.concat(Stream.of(multiply), inverted.steps().stream()).toList());
    }

    public Expr label() {
        return apply(samples.name().toUpperCase(Locale.ROOT), Z);
    }

    public Step check() {
        return samples.check(sequence, label(), transform);
    }

    public List<Answer> answers() {
        return List.of(samples.closedForm("y", sequence), samples.answer().aside());
    }

    /** Reads the key {@code input} and shows it in the statement. */
    public static Input input(Givens givens, String letter, Expr.Symbol index, boolean keepsItsIndex) {
        Input input = Input.read(givens, "input", letter, index, keepsItsIndex);
        givens.statement().facts().fact("input", input.name());
        if (!input.name().equals("step") && !input.name().equals("impulse")) {
            givens.statement().show(input.line(), "input");
        }
        if (input.periodAssumed()
                || (input.name().equals("ramp") && givens.period().isPresent())) {
            Sampling.numericPeriod(givens);
        }
        return input;
    }
}
