package org.ztutor.engine.internal.derivation.givens;

import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.internal.mathematics.algebra.Effort;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;
import org.ztutor.engine.print.PlainSyntax;
import org.ztutor.engine.step.Value;

/** Reads single numbers, with the units that they may be typed in. */
public record NumberReader(Givens givens) {
    public int count(String key) {
        GivenType.Count type = givens.typeOf(key, GivenType.Count.class);
        int least = type.least();
        int most = type.most();
        Scalar value = quantity(key, type.unit());
        if (!(value instanceof Rational whole) || !whole.isInteger() || whole.toDouble() < least) {
            throw givens.refusal(key, key + " must be a whole number, at least " + least);
        } else if (whole.toDouble() > most) {
            throw givens.refusal(key, key + " is past the limit of " + most + "; ask for less");
        }
        return whole.numerator().intValueExact();
    }

    /** A value that may be typed with a unit, in the unit of the working. */
    private Scalar quantity(String key, Unit unit) {
        Scalar value = givens.reading(
                key,
                () -> givens.known(key).isPresent()
                        ? Evaluate.exactly(new FunctionReader(givens)
                                .labelled(key, Reading.VALUE)
                                .expr())
                        : measured(givens.text(key), unit));
        givens.note(
                key,
                Given.of(PlainSyntax.of(value.toExpr(), givens.decimals() ? Notation.DECIMALS : Notation.FRACTIONS)));
        givens.noteMeaning(key, new Value.Formula(value.toExpr()));
        return value;
    }

    Scalar measured(String text, Unit unit) {
        if (unit == Unit.RADIANS_A_SECOND && text.contains("°")) {
            throw new InputException(
                    "an angle is no frequency; give it in rad/s, which is the angle per sample over T");
        }
        String suffix = unit.endOf(text).orElse("");
        Expr number =
                Parser.expression(text.strip().substring(0, text.strip().length() - suffix.length()), Reading.VALUE);
        String factor = unit.factor(suffix);
        Expr whole = factor.isEmpty() ? number : Exprs.product(number, Parser.expression(factor, Reading.VALUE));
        givens.noticeDecimals(whole);
        return value(whole);
    }

    static Scalar value(Expr typed) {
        return Effort.onGiven(() -> Evaluate.exactly(typed));
    }

    /** A real constant. */
    public Scalar number(String key) {
        return number(key, givens.typeOf(key, GivenType.Quantity.class).unit());
    }

    /** The same in another unit than the declared one. */
    public Scalar number(String key, Unit unit) {
        Scalar value = quantity(key, unit);
        if (!value.isConstant() || !value.isReal()) {
            throw givens.refusal(
                    key,
                    key + " must be a real number here"
                            + (value.isConstant() ? "" : ", but it holds " + String.join(" and ", value.symbols())));
        } else if (givens.typeOf(key, GivenType.Quantity.class).positive() && value.signum() <= 0) {
            throw givens.refusal(key, key + " must be positive");
        }
        return value;
    }
}
