package org.ztutor.engine.internal.course.design.algebraic;

import static org.ztutor.engine.expr.Exprs.group;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.moves.CoefficientMatching;
import org.ztutor.engine.internal.derivation.moves.Elimination;
import org.ztutor.engine.internal.derivation.moves.LinearEquation;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/**
 * Solves an identity in which one side is a known polynomial plus unknown multiples of others.
 *
 * @param collected that side, with each power once
 * @param steps one for each power that holds an unknown, then the solving
 */
record PolynomialIdentity(Expr collected, List<Step> steps, Elimination.Solved solved) {

    /** @param inDelays whether the polynomials are in 1/z */
    static PolynomialIdentity of(Poly known, Map<String, Poly> multiplies, Poly target, boolean inDelays) {
        int degree = Math.max(
                known.degree(),
                multiplies.values().stream().mapToInt(Poly::degree).max().orElse(0));
        List<LinearEquation> equations = new ArrayList<>();
        List<Expr> collected = new ArrayList<>();
        List<Step> steps = new ArrayList<>();
        for (int i = 0; i <= degree; i++) {
            int place = inDelays ? i : degree - i;
            int exponent = inDelays ? -place : place;
            Map<String, Scalar> row = new LinkedHashMap<>();
            multiplies.forEach((name, poly) -> row.put(name, poly.coefficient(place)));
            Scalar constant = known.coefficient(place);
            LinearEquation equation = new LinearEquation(
                    equations.size() + 1, row, target.coefficient(place).minus(constant));
            Expr whole = WrittenValues.sumOfNonzero(List.of(equation.left(), constant.toExpr()));
            collected.add(exponent == 0 && whole instanceof Expr.Sum ? group(whole) : term(whole, power(Z, exponent)));
            if (!equation.coefficients().isEmpty()) {
                equations.add(equation);
                steps.add(CoefficientMatching.match(whole, target.coefficient(place), equation, Z, exponent));
            }
        }
        Elimination.Solved solved = Elimination.solve(List.copyOf(multiplies.keySet()), equations, Map.of());
        steps.replaceAll(step -> Steps.bind(step, solved.named()));
        steps.add(solved.step());
        return new PolynomialIdentity(WrittenValues.sumOfNonzero(collected), List.copyOf(steps), solved);
    }

    /** The names of a polynomial's unknown coefficients, such as r_1 and r_2. */
    static List<String> unknowns(String letter, int first, int last) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(i -> letter + "_" + i)
                .toList();
    }

    /** The polynomial in z that has these unknowns for coefficients, after a leading 1 if it is monic. */
    Poly polynomial(boolean monic, List<String> unknowns) {
        return Poly.falling(Stream.concat(
                        monic ? Stream.of(Rational.ONE) : Stream.empty(),
                        unknowns.stream()
                                .map(name ->
                                        Objects.requireNonNull(solved.values().get(name))))
                .toList());
    }

    /** The same as it is written before they are found, in falling powers from the given one. */
    static Expr form(boolean monic, List<String> unknowns, int highest) {
        List<Expr> terms = new ArrayList<>(monic ? List.of(power(Z, highest)) : List.of());
        unknowns.forEach(name -> terms.add(term(symbol(name), power(Z, highest - terms.size()))));
        return sum(terms);
    }

    /** The line, with each unknown carrying its value. */
    Line bind(Line line) {
        return Steps.bindLine(line, solved.named());
    }
}
