package org.ztutor.engine.internal.signal;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.working.Letters.S;
import static org.ztutor.engine.internal.working.Letters.TIME;
import static org.ztutor.engine.internal.working.Letters.Z;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Spelling;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.algebra.Rational;
import org.ztutor.engine.internal.algebra.RationalFunction;
import org.ztutor.engine.internal.algebra.Scalar;
import org.ztutor.engine.internal.evaluate.Evaluate;
import org.ztutor.engine.internal.inverse.InverseZ;
import org.ztutor.engine.internal.parse.Parser;
import org.ztutor.engine.internal.parse.Reading;
import org.ztutor.engine.internal.solve.Givens;
import org.ztutor.engine.internal.solve.ListReader;
import org.ztutor.engine.internal.solve.Unit;
import org.ztutor.engine.internal.working.Tidy;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;

/**
 * A signal among the givens: a keyword, a list of samples, or an expression in n, k, t, z or s.
 *
 * @param name what it is for the wording: {@code step}, {@code impulse}, {@code ramp} or {@code signal}
 * @param periodAssumed whether it needed a sampling period that was not given, and so took 1
 */
public record Input(
        String name, String letter, Expr.Symbol index, Signal signal, Expr sequence, boolean periodAssumed) {
    private static final List<String> KEYWORDS = List.of("step", "impulse", "ramp");

    /** @param index the letter for the index, unless {@code keepsItsIndex} and the user wrote another */
    public static Input read(Givens givens, String key, String letter, Expr.Symbol index, boolean keepsItsIndex) {
        return givens.reading(key, () -> {
            Given given = givens.raw(key);
            String text = given instanceof Given.Text typed ? typed.text().strip() : "";
            String word = Spelling.normal(text).replace("unit-", "").replaceFirst("^pulse$", "impulse");
            if (KEYWORDS.contains(word)) {
                givens.note(key, Given.of(word));
                return keyword(givens, word, letter, index);
            } else if (word.matches("[a-z]{4,}")
                    && Spelling.suggest(word, KEYWORDS).isPresent()) {
                throw new InputException("there is no input '" + text + "'; did you mean "
                        + Spelling.suggest(word, KEYWORDS).orElseThrow() + "?");
            } else if (isList(given)) {
                Signal samples = Signal.of(new ListReader(givens).list(key, Unit.NONE));
                return new Input("signal", letter, index, samples, samples.toExpr(index), false);
            }
            return formula(
                    givens,
                    givens.labelled(key, Reading.of("n", "k", "t", "z", "s")).expr(),
                    letter,
                    index,
                    keepsItsIndex);
        });
    }

    /** Whether a signal is given by its samples. */
    public static boolean isList(Given given) {
        return !(given instanceof Given.Text typed)
                || typed.text()
                        .strip()
                        .replaceAll("sqrt|sin|cos|ln", "")
                        .matches("[\\[{][^nktzs]*[\\]}]|[^nktzs]*, [^nktzs]*");
    }

    /** One of several signals in a list, which is a keyword or an expression. */
    public static Input of(Givens givens, String text, String letter, Expr.Symbol index) {
        if (KEYWORDS.contains(Spelling.normal(text))) {
            return keyword(givens, Spelling.normal(text), letter, index);
        }
        Expr typed = Parser.expression(text, Reading.of("n", "k", "t", "z", "s"));
        givens.noticeDecimals(typed);
        return formula(givens, typed, letter, index, false);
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
        Expr.Symbol variable = variableOf(typed, "n", "t", "z", "s", "k").orElse(usual);
        boolean discrete = List.of("n", "k").contains(variable.name());
        Expr.Symbol index = keepsItsIndex && discrete ? variable : usual;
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

    /** The one variable that an expression is in. The letter k counts only when no other is there. */
    public static Optional<Expr.Symbol> variableOf(Expr expr, String... candidates) {
        List<String> found =
                Stream.of(candidates).filter(name -> Trees.mentions(expr, name)).toList();
        if (found.size() > 1) {
            throw new InputException(
                    "the signal holds both " + found.get(0) + " and " + found.get(1) + "; write it in one variable");
        }
        return found.stream().findFirst().map(Exprs::symbol);
    }

    public Expr label() {
        return apply(letter, index);
    }

    public Expr transformLabel() {
        return apply(letter.toUpperCase(Locale.ROOT), Z);
    }

    public RationalFunction transform() {
        return signal.transform().map(Tidy::decimal);
    }

    /** The line that gives it in a statement. A unit step is written as its value, since u may be its own name. */
    public Line line() {
        Expr shown = letter.equals("u") && sequence.equals(call(Expr.Function.STEP, index)) ? Exprs.ONE : sequence;
        return Line.equal(label(), shown).noting(Line.condition(index).then(Relation.GREATER_OR_EQUAL, Exprs.ZERO));
    }

    /** The line that gives its transform. */
    public Line transformLine() {
        return Line.equal(
                transformLabel(), Exprs.zTransform(sequence), transform().toExpr(Z));
    }
}
