package org.ztutor.engine.internal.system;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.fraction;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.shifted;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.working.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.algebra.Poly;
import org.ztutor.engine.internal.algebra.RationalFunction;
import org.ztutor.engine.internal.algebra.Scalar;
import org.ztutor.engine.internal.working.Worked;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;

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
        Line typed) {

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

    private static Poly polynomial(SortedMap<Integer, Scalar> coefficients, int lowest) {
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

    /** The transfer function, from rest and with nothing cancelled. */
    public Worked<RationalFunction> transfer() {
        int lowest = Math.min(outputs.firstKey(), inputs.firstKey());
        Poly above = polynomial(inputs, lowest);
        Poly below = polynomial(outputs, lowest);
        Expr out = apply(output.toUpperCase(Locale.ROOT), Z);
        Expr in = apply(input.toUpperCase(Locale.ROOT), Z);
        RationalFunction transfer = RationalFunction.of(above, below);
        Step transform = Step.of("transform-equation-at-rest")
                .fact("index", index)
                .show(Line.condition(term(below.toExpr(Z, lowest), out)).eq(term(above.toExpr(Z, lowest), in)))
                .build();
        Step ratio = Step.of("output-over-input")
                .fact("delays", lowest < 0)
                .show(Line.equal(
                        apply("G", Z),
                        over(out, in),
                        fraction(above.toExpr(Z, lowest), below.toExpr(Z, lowest)),
                        transfer.toExpr(Z)))
                .result(Answer.of("G", apply("G", Z), transfer.toExpr(Z)))
                .build();
        return new Worked<>(transfer, List.of(transform, ratio));
    }
}
