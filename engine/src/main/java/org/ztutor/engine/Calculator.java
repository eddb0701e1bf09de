package org.ztutor.engine;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.internal.Kinds;
import org.ztutor.engine.internal.Solving;
import org.ztutor.engine.internal.mathematics.evaluation.NoValue;
import org.ztutor.engine.internal.mathematics.evaluation.UnfitSizes;
import org.ztutor.engine.internal.syntax.formulas.Formula;
import org.ztutor.engine.internal.syntax.formulas.Placeholders;
import org.ztutor.engine.internal.syntax.formulas.Values;

/**
 * Exact arithmetic on named values, in the formula language of templates. An instance serves one thread.
 *
 * <p>A formula that is wrong as written gives an {@link InputException}. One that has no value for these numbers, such
 * as the inverse of a singular matrix, gives an {@link ArithmeticException}.
 *
 * <p>Public for the other modules only; any release may change it.
 */
public final class Calculator {
    private final Notation notation;
    private final Map<String, Supplier<Expr>> names;

    private Calculator(Notation notation, Map<String, Supplier<Expr>> names) {
        this.notation = notation;
        this.names = names;
    }

    /** A calculator that knows no names and writes its numbers in this notation. */
    public static Calculator of(Notation notation) {
        return new Calculator(notation, Map.of());
    }

    /** With a name for a formula, or for a list or matrix of formulas. It is worked out when it is first needed. */
    public Calculator let(String name, Given formula) {
        return with(name, () -> value(formula));
    }

    /** With a name for a value as it would be typed in a problem, placeholders included. */
    public Calculator letTyped(String name, Given typed) {
        return with(name, () -> Values.typed(fill(typed)));
    }

    /** With a name for each answer: {@code gain_margin}, or {@code b.gain_margin} in part b. */
    public Calculator knowing(Solution solution) {
        Map<String, Supplier<Expr>> more = new HashMap<>(names);
        addAnswers(more, "", solution);
        solution.parts().forEach(part -> addAnswers(more, part.problem().id() + ".", part));
        return new Calculator(notation, more);
    }

    /** The value of a formula in plain syntax; that of a condition is "true" or "false". */
    public String evaluate(Given.Text formula) {
        return Values.text(value(formula), notation);
    }

    public boolean holds(Given.Text condition) {
        return at(condition, () -> Values.isTrue(value(condition)));
    }

    /** The given with each {@code <formula>} replaced by its value, and signs, ones and zeros tidied. */
    public Given fill(Given given) {
        if (given instanceof Given.Items list) {
            return new Given.Items(list.items().stream().map(this::fill).toList(), list.line());
        } else if (given instanceof Given.Fields fields) {
            Map<String, Given> filled = new LinkedHashMap<>();
            fields.fields()
                    .forEach((key, value) -> filled.put(fillProse(new Given.Text(key, value.line())), fill(value)));
            return new Given.Fields(filled, fields.line());
        }
        return at(given, () -> placeholders(given).fill((Given.Text) given));
    }

    /** What a problem has under this key, filled as a formula or as prose. Of a figure, only the caption is filled. */
    public Given fill(String key, Given given) {
        if (key.equals("figure") && given instanceof Given.Fields figure) {
            Map<String, Given> filled = new LinkedHashMap<>(figure.fields());
            filled.computeIfPresent("caption", (name, caption) -> fillWords(caption));
            return new Given.Fields(filled, figure.line());
        }
        return Kinds.isProse(key) ? fillWords(given) : fill(given);
    }

    private Given fillWords(Given given) {
        if (given instanceof Given.Items list) {
            return new Given.Items(list.items().stream().map(this::fillWords).toList(), list.line());
        }
        return given instanceof Given.Text text ? new Given.Text(fillProse(text), text.line()) : given;
    }

    /** A statement with its placeholders filled; between dollar signs the values are written in TeX. */
    public String fillProse(Given.Text prose) {
        return at(prose, () -> placeholders(prose).fillProse(prose.text()));
    }

    private Placeholders placeholders(Given given) {
        return new Placeholders(formula -> value(new Given.Text(formula, given.line())), notation);
    }

    private Expr value(Given formula) {
        if (formula instanceof Given.Items list) {
            return Values.list(list.items().stream().map(this::value).toList());
        } else if (formula instanceof Given.Text text) {
            return at(text, () -> Formula.evaluate(text.text(), names));
        }
        throw new InputException("expected a formula or a list here", "", formula.line(), 0);
    }

    private Calculator with(String name, Supplier<Expr> definition) {
        Map<String, Expr> known = new HashMap<>(2);
        Map<String, Supplier<Expr>> more = new HashMap<>(names);
        more.put(name, () -> known.computeIfAbsent(name, unused -> definition.get()));
        return new Calculator(notation, more);
    }

    private static void addAnswers(Map<String, Supplier<Expr>> names, String prefix, Solution solution) {
        solution.answers()
                .forEach(answer ->
                        names.put((prefix + answer.name()).replace('-', '_'), () -> Values.of(answer.value())));
        Solving.unasked(solution)
                .forEach((name, answer) -> names.put(
                        (prefix + name).replace('-', '_'),
                        () -> Values.of(answer.get().value())));
    }

    private static <T> T at(Given place, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException refusal) {
            throw refusal.at("", place.line());
        } catch (NoValue | UnfitSizes notANumber) {
            throw new InputException(
                    "this formula has no value; check that it adds and multiplies only numbers and matrices of matching sizes",
                    "",
                    place.line(),
                    0);
        }
    }
}
