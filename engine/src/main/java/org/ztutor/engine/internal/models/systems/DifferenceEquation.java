package org.ztutor.engine.internal.models.systems;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.shifted;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.term;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;

/**
 * A linear difference equation with constant coefficients: outputs = inputs + forcing.
 *
 * @param outputs the coefficient of the output at each shift of the index
 * @param inputs the same for the input; empty if the equation names none
 * @param forcing what is on the right besides the input, as a function of the index
 */
public record DifferenceEquation(
        String output,
        String input,
        Expr.Symbol index,
        SortedMap<Integer, Scalar> outputs,
        SortedMap<Integer, Scalar> inputs,
        Expr forcing,
        Line typed)
        implements SystemModel.Form {

    /** The equation of a transfer function, in delays. */
    public static DifferenceEquation of(RationalFunction transfer, String output, String input, Expr.Symbol index) {
        RationalFunction monic = transfer.expanded();
        int order = monic.denominator().degree();
        DifferenceEquation bare = new DifferenceEquation(
                output,
                input,
                index,
                byShift(monic.bottom(), order),
                byShift(monic.top(), order),
                Exprs.ZERO,
                Line.of(index));
        return new DifferenceEquation(output, input, index, bare.outputs, bare.inputs, Exprs.ZERO, bare.shiftedBy(0));
    }

    private static SortedMap<Integer, Scalar> byShift(Poly poly, int order) {
        SortedMap<Integer, Scalar> coefficients = new TreeMap<>();
        IntStream.rangeClosed(0, poly.degree())
                .filter(p -> !poly.coefficient(p).isZero())
                .forEach(p -> coefficients.put(p - order, poly.coefficient(p)));
        return coefficients;
    }

    public int order() {
        return outputs.lastKey() - outputs.firstKey();
    }

    /** The characteristic polynomial: the outputs' coefficients, the newest as the highest power. */
    public Poly characteristic() {
        return polynomial(outputs, outputs.firstKey());
    }

    /** The coefficients as a polynomial, with the one at {@code lowest} as its constant term. */
    public static Poly polynomial(SortedMap<Integer, Scalar> coefficients, int lowest) {
        return coefficients.entrySet().stream()
                .map(e -> Poly.monomial(e.getValue(), e.getKey() - lowest))
                .reduce(Poly.ZERO, Poly::plus);
    }

    /** The equation with outputs on the left, after a shift of the index. */
    public Line shiftedBy(int shift) {
        Expr forced = shift == 0 ? forcing : Trees.substitute(forcing, index.name(), shifted(index, shift));
        Expr right = inputs.isEmpty()
                ? forced
                : forcing.equals(Exprs.ZERO) ? side(input, inputs, shift) : sum(side(input, inputs, shift), forced);
        return Line.condition(side(output, outputs, shift)).then(Relation.EQUAL, right);
    }

    private Expr side(String signal, SortedMap<Integer, Scalar> coefficients, int shift) {
        List<Expr> terms = new ArrayList<>();
        coefficients.forEach(
                (at, weight) -> terms.add(0, term(weight.toExpr(), apply(signal, shifted(index, at + shift)))));
        return sum(terms);
    }
}
