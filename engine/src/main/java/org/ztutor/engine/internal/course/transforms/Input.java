package org.ztutor.engine.internal.course.transforms;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.S;
import static org.ztutor.engine.internal.derivation.moves.Letters.TIME;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.course.transforms.inverse.InverseRules;
import org.ztutor.engine.internal.course.transforms.inverse.InverseZ;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.models.signals.ConstantK;
import org.ztutor.engine.internal.models.signals.Sampling;
import org.ztutor.engine.internal.models.signals.Signal;
import org.ztutor.engine.internal.models.signals.SignalParser;
import org.ztutor.engine.internal.models.signals.TypedSignal;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;

/**
 * A given signal as a sequence, however it was typed.
 *
 * @param name what it is for the wording: {@code step}, {@code impulse}, {@code ramp} or {@code signal}
 * @param periodAssumed whether it needed a sampling period that was not given, and so took 1
 */
public record Input(
        String name, String letter, Expr.Symbol index, Signal signal, Expr sequence, boolean periodAssumed) {

    /** @param index the letter for the index, unless {@code keepsItsIndex} and the user wrote another */
    public static Input read(Givens givens, String key, String letter, Expr.Symbol index, boolean keepsItsIndex) {
        return givens.reading(key, () -> of(givens, apartFromConstants(givens, key), letter, index, keepsItsIndex));
    }

    /** The signal under a key, in n if it was typed in k while another given holds k as a constant. */
    private static TypedSignal apartFromConstants(Givens givens, String key) {
        TypedSignal typed = TypedSignal.read(givens, key);

        if (!(typed instanceof TypedSignal.Formula formula)
                || !ConstantK.isNoted(givens)
                || !Trees.mentions(formula.expr(), "k")
                || TypedSignal.variableOf(formula.expr(), "n", "t", "z", "s").isPresent()) {
            return typed;
        } else if (!Trees.any(formula.expr(), Input::takesKAsIndex)) {
            throw new InputException(
                    "k is a constant in another given, and here it could be that constant or the index; write the signal in n, as n for a ramp or k u(n) for a step");
        }
        renameIndex(givens, key);
        return new TypedSignal.Formula(ConstantK.inN(formula.expr()));
    }

    /** Tells the author and the checks that a given which was typed in the index k is worked in n. */
    public static void renameIndex(Givens givens, String key) {
        givens.noteMeaning(
                key, Shapes.map(Objects.requireNonNull(givens.meanings().get(key)), ConstantK::inN));
        givens.warn(InverseRules.WARN_INDEX_RENAMED.step().build());
    }

    private static boolean takesKAsIndex(Expr node) {
        return node instanceof Expr.Power power
                ? Trees.mentions(power.exponent(), "k")
                : node instanceof Expr.Call && Trees.mentions(node, "k");
    }

    public static Input of(Givens givens, TypedSignal typed, String letter, Expr.Symbol usual, boolean keepsItsIndex) {
        Expr.Symbol index = givens.index(usual);
        if (typed instanceof TypedSignal.Standard standard) {
            return keyword(givens, standard.name(), letter, index);
        } else if (typed instanceof TypedSignal.Listed listed) {
            Signal samples = Signal.of(listed.samples());
            return new Input("signal", letter, index, samples, samples.toExpr(index), false);
        }
        return formula(givens, ((TypedSignal.Formula) typed).expr(), letter, index, keepsItsIndex);
    }

    public static Input keyword(Givens givens, String word, String letter, Expr.Symbol index) {
        Expr sequence =
                switch (word) {
                    case "step" -> Exprs.ONE;
                    case "impulse" -> call(Expr.Function.IMPULSE, index);
                    default -> term(givens.period().orElse(Rational.ONE).toExpr(), index);
                };
        return new Input(
                word,
                letter,
                index,
                new SignalParser(index).read(sequence),
                sequence,
                word.equals("ramp") && givens.period().isEmpty());
    }

    private static Input formula(Givens givens, Expr typed, String letter, Expr.Symbol usual, boolean keepsItsIndex) {
        Expr.Symbol variable = (ConstantK.isNoted(givens)
                        ? TypedSignal.variableOf(typed, "n", "t", "z", "s")
                        : TypedSignal.variableOf(typed, "n", "t", "z", "s", "k"))
                .or(() -> TypedSignal.variableOf(typed, "k"))
                .orElse(usual);
        boolean discrete = List.of("n", "k").contains(variable.name());
        Expr.Symbol index = keepsItsIndex && discrete ? givens.index(variable) : usual;
        Scalar period = givens.period().orElse(Rational.ONE);
        Expr expr = Trees.substitute(typed, "T", period.toExpr());
        Expr sequence =
                switch (variable.name()) {
                    case "z" ->
                        InverseZ.of(apply("U", Z), index)
                                .invert(Evaluate.rational(expr, "z", Map.of()))
                                .sequence();
                    case "s" ->
                        Sampling.at(
                                InverseLaplace.of(apply("U", S), expr, Evaluate.rational(expr, "s", Map.of()))
                                        .function(),
                                period,
                                index);
                    case "t" -> Sampling.at(expr, period, index);
                    default -> Trees.substitute(expr, variable.name(), index);
                };
        Signal signal = new SignalParser(index).read(sequence);
        boolean timed = variable.equals(TIME) || variable.equals(S) || Trees.mentions(typed, "T");
        return new Input(
                "signal",
                letter,
                index,
                signal,
                discrete ? sequence : signal.toExpr(index),
                timed && givens.period().isEmpty());
    }

    public Expr label() {
        return apply(letter, index);
    }

    public Expr transformLabel() {
        return apply(letter.toUpperCase(Locale.ROOT), Z);
    }

    /** That label, standing for the transform. */
    public Expr namedTransform() {
        return Witness.of(transformLabel(), transform().toExpr(Z));
    }

    public RationalFunction transform() {
        return signal.transform().map(WrittenValues::decimal);
    }

    /** The line that gives it in a statement. A unit step is written as its value, since u may be its own name. */
    public Line line() {
        Expr shown = letter.equals("u") && sequence.equals(call(Expr.Function.STEP, index)) ? Exprs.ONE : sequence;
        return Line.equal(label(), shown).noting(Line.condition(index).then(Relation.GREATER_OR_EQUAL, Exprs.ZERO));
    }

    /** The line that gives its transform. */
    public Line transformLine() {
        return Line.equal(
                namedTransform(), Exprs.zTransform(sequence), transform().toExpr(Z));
    }
}
