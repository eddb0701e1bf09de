package org.ztutor.engine.internal.derivation.moves;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;

/**
 * A numbered equation: multiples of unknowns on the left, a value on the right.
 *
 * @param coefficients by the unknown's name, in writing order; zeros are dropped
 */
public record LinearEquation(int number, Map<String, Scalar> coefficients, Scalar value) {
    public LinearEquation {
        Map<String, Scalar> kept = new LinkedHashMap<>(coefficients);
        kept.values().removeIf(Scalar::isZero);
        coefficients = Collections.unmodifiableMap(kept);
    }

    public Expr left() {
        List<Expr> terms = new ArrayList<>();
        coefficients.forEach((name, multiple) -> terms.add(Exprs.term(multiple.toExpr(), Exprs.symbol(name))));
        return Exprs.sum(terms);
    }

    /** Its number in brackets, to stand beside a line. */
    public Expr tag() {
        return new Expr.Verbatim("(" + number + ")");
    }

    /** The equation with its number beside it. */
    public Line line() {
        return Line.of(left()).then(Relation.EQUAL, value.toExpr()).noting(tag());
    }

    Scalar coefficient(String unknown) {
        return coefficients.getOrDefault(unknown, Rational.ZERO);
    }

    /** This equation less the multiple of another that removes an unknown. */
    LinearEquation without(String unknown, LinearEquation other, List<String> order) {
        Scalar multiple = coefficient(unknown).over(other.coefficient(unknown));
        Map<String, Scalar> rest = new LinkedHashMap<>();
        order.forEach(name -> rest.put(name, coefficient(name).minus(multiple.times(other.coefficient(name)))));
        rest.remove(unknown);
        return new LinearEquation(number, rest, value.minus(multiple.times(other.value)));
    }

    /** With the terms whose unknowns have values moved to the right. */
    LinearEquation given(Map<String, Scalar> known) {
        Map<String, Scalar> open = new LinkedHashMap<>(coefficients);
        Scalar rest = value;
        for (Map.Entry<String, Scalar> entry : known.entrySet()) {
            rest = rest.minus(coefficient(entry.getKey()).times(entry.getValue()));
            open.remove(entry.getKey());
        }
        return new LinearEquation(number, open, rest);
    }
}
