package org.ztutor.engine.internal.models.systems;

import java.util.List;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.givens.CommonGivens;
import org.ztutor.engine.internal.derivation.givens.FunctionReader;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.TypedFunction;

/** A system as it was given under a key: by its transfer function, its difference equation, or its matrices. */
public record SystemModel(String key, Form form) {
    public static final List<GivenSpec> GIVENS = Stream.concat(
                    Stream.of(
                            GivenSpec.of("G", "transfer function", GivenType.function("G", "z")),
                            CommonGivens.EQUATION,
                            CommonGivens.OUTPUT),
                    StateSpaceReader.DISCRETE.stream())
            .toList();

    /** The way in which it was given. */
    public sealed interface Form permits Transfer, DifferenceEquation, StateSpace {}

    /** A function of z. */
    public record Transfer(TypedFunction function) implements Form {}

    /** Reads the system and shows it in the statement. */
    public static SystemModel read(Givens givens) {
        return read(givens, givens.oneOf("G", "equation", "A"));
    }

    public static SystemModel read(Givens givens, String key) {
        if (key.equals("equation")) {
            DifferenceEquation equation = EquationReader.read(givens, false);
            if (equation.inputs().isEmpty() || !equation.forcing().equals(Exprs.ZERO)) {
                throw givens.refusal(
                        key,
                        "a system's equation holds only its output and a named input, as in y(k) - 0.5y(k-1) = u(k); to solve one with a forcing term, use the kind difference-equation");
            }
            return new SystemModel(key, equation);
        } else if (key.equals("A")) {
            return new SystemModel(key, StateSpaceReader.read(givens, StateSpace.Needs.ALL));
        }
        TypedFunction g = new FunctionReader(givens).read(key);
        givens.statement().show(g.line(), key);
        return new SystemModel(key, new Transfer(g));
    }
}
