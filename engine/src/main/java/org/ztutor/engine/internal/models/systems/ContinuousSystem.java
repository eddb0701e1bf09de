package org.ztutor.engine.internal.models.systems;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.S;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.givens.FunctionReader;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.TypedFunction;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.models.signals.DelayedFunction;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/**
 * A system in continuous time: a function of s, a differential equation, or matrices that are said to be continuous.
 *
 * @param label what its transfer function is called, such as G(s)
 */
public record ContinuousSystem(String key, Expr label, String output, String input, Form form) {

    /** The givens of a kind that takes a system in either time. */
    public static final List<GivenSpec> GIVENS = Stream.concat(
                    SystemModel.GIVENS.stream().map(given -> switch (given.key()) {
                        case "G" ->
                            new GivenSpec(
                                    "G",
                                    given.label(),
                                    GivenType.function("G", "z", "s"),
                                    given.aliases(),
                                    given.symbols(),
                                    given.fallback());
                        case "equation" ->
                            new GivenSpec(
                                    "equation",
                                    "difference or differential equation",
                                    given.type(),
                                    given.aliases(),
                                    given.symbols(),
                                    given.fallback());
                        default -> given;
                    }),
                    Stream.of(StateSpaceReader.TIME_BASE))
            .toList();

    /** The way in which it was given. */
    public sealed interface Form {}

    /** The transfer function with nothing cancelled, and the working that finds it from an equation. */
    public record Transfer(Worked<RationalFunction> worked) implements Form {}

    /** The matrices of dx/dt = Ax + Bu. */
    public record States(StateSpace model) implements Form {}

    /**
     * Reads the system and shows it in the statement, which gains the fact {@code continuous}. Empty for a discrete
     * system, which is left to {@link SystemModel}.
     */
    public static Optional<ContinuousSystem> read(Givens givens) {
        String key = givens.oneOf("G", "equation", "A");
        Optional<Boolean> said = givens.goesWith("time", key)
                ? Optional.of(givens.choice("time").equals("continuous"))
                : Optional.of(true).filter(any -> key.equals("A") && StateSpaceReader.usesContinuous(givens));
        Optional<ContinuousSystem> system =
                switch (key) {
                    case "G" -> ofFunction(givens, said.orElse(false));
                    case "equation" ->
                        said.orElse(false)
                                        || (givens.raw(key) instanceof Given.Text text
                                                && DerivativeMarks.holdsOne(text.text()))
                                ? Optional.of(of(DifferentialEquation.read(givens)))
                                : Optional.empty();
                    default ->
                        said.filter(continuous -> continuous)
                                .map(any -> new ContinuousSystem(
                                        key,
                                        apply("G", S),
                                        "y",
                                        "u",
                                        new States(StateSpaceReader.readInEitherTime(givens, StateSpace.Needs.ALL))));
                };
        if (said.isPresent() && said.get() != system.isPresent()) {
            throw givens.refusal(
                    "time",
                    key + " describes a " + (system.isPresent() ? "continuous" : "discrete")
                            + " system; leave time out, or convert with the kind discretize");
        }
        givens.statement().facts().fact("continuous", system.isPresent());
        system.ifPresent(any -> givens.noteMeaning("time", new Value.Keyword("continuous")));
        return system;
    }

    private static Optional<ContinuousSystem> ofFunction(Givens givens, boolean said) {
        refuseDelay(givens);
        FunctionReader reader = new FunctionReader(givens);
        Parser.Labelled typed = reader.expression("G");
        boolean listed = said && reader.leavesVariableOpen("G");
        Expr expr = listed ? Trees.substitute(typed.expr(), Z.name(), S) : typed.expr();
        if (!Trees.mentions(expr, S.name())) {
            return Optional.empty();
        }
        givens.note("G", new Value.Formula(expr), List.of(expr));
        TypedFunction g =
                reader.typed("G", typed.letter().isEmpty() ? "G" : typed.letter(), givens.withPeriod(expr), S.name());
        givens.statement().show(g.line(), "G");
        return Optional.of(
                new ContinuousSystem("G", g.label(), "y", "u", new Transfer(new Worked<>(g.value(), List.of()))));
    }

    private static void refuseDelay(Givens givens) {
        if (givens.known("G").isEmpty() && givens.raw("G") instanceof Given.Text text && holdsDelay(text.text())) {
            throw givens.refusal(
                    "G",
                    "a function of s with a delay or a hold is no ratio of polynomials; sample it first, with the kind discretize");
        }
    }

    private static boolean holdsDelay(String text) {
        try {
            Expr typed = Parser.expression(text, Reading.of("z", "s"));
            return Trees.mentions(typed, "s")
                    && Trees.any(typed, node -> node.equals(Z) || DelayedFunction.isDelay(node));
        } catch (InputException leftToTheReader) {
            return false;
        }
    }

    private static ContinuousSystem of(DifferentialEquation equation) {
        Expr label = apply("G", S);
        RationalFunction transfer = RationalFunction.of(equation.inputs(), equation.outputs());
        Expr output = Witness.of(transform(equation.output(), S), transfer.toExpr(S));
        Expr input = Witness.of(transform(equation.input(), S), Exprs.ONE);
        Step step = ContinuousRules.LAPLACE_AT_REST
                .step()
                .show(Line.equal(
                        term(equation.outputs().toExpr(S), output),
                        term(equation.inputs().toExpr(S), input)))
                .show(Line.equal(Witness.of(label, transfer.toExpr(S)), over(output, input), transfer.toExpr(S)))
                .result(Answer.of("G", label, transfer.toExpr(S)))
                .build();
        return new ContinuousSystem(
                "equation",
                label,
                equation.output(),
                equation.input(),
                new Transfer(new Worked<>(transfer, List.of(step))));
    }

    /** The label of a signal's transform, such as Y(s). */
    public static Expr transform(String signal, Expr variable) {
        return apply(signal.substring(0, 1).toUpperCase(Locale.ROOT) + signal.substring(1), variable);
    }
}
