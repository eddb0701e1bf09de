package org.ztutor.engine.internal.derivation.matrices;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ztutor.engine.internal.derivation.moves.LinearEquation;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;

/** Symbols that stand for entries still to be found, and equations that are linear in them. */
public record Unknowns(List<String> names) {

    /** The equation {@code form = value}, with the unknowns on the left and all else on the right. */
    public LinearEquation equation(int number, Scalar form, Scalar value) {
        Scalar constant = only(form, "");
        Map<String, Scalar> multiples = new LinkedHashMap<>();
        names.forEach(name -> multiples.put(name, only(form, name).minus(constant)));
        return new LinearEquation(number, multiples, value.minus(constant));
    }

    private Scalar only(Scalar form, String kept) {
        Scalar value = form;
        for (String name : names) {
            value = value.substitute(name, name.equals(kept) ? Rational.ONE : Rational.ZERO);
        }
        return value;
    }
}
