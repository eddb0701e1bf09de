package org.ztutor.engine.internal.derivation.moves;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/**
 * A long division with its working.
 *
 * @param rows one step for each term of the quotient
 */
public record Division(Poly quotient, Poly remainder, List<Step> rows, Block.LongDivision layout) {
    /** Ordinary division of polynomials, down to a remainder of lower degree. */
    public static Division of(Poly dividend, Poly divisor, Expr variable) {
        return of(dividend, 0, divisor, 0, variable);
    }

    /** The same, with the powers of each written higher by its shift, so that negative shifts give a series in z^-1. */
    public static Division of(Poly dividend, int dividendShift, Poly divisor, int divisorShift, Expr variable) {
        Columns columns = new Columns(variable, dividendShift, dividend.degree());
        Expr below = divisor.toExpr(variable, divisorShift);
        Expr lead = term(divisor.lead(), variable, divisor.degree() + divisorShift);
        List<Step> rows = new ArrayList<>();
        List<Block.Stage> stages = new ArrayList<>();
        Poly quotient = Poly.ZERO;
        Poly rest = dividend;
        while (rest.degree() >= divisor.degree()) {
            Poly next = Poly.monomial(rest.lead().over(divisor.lead()), rest.degree() - divisor.degree());
            Poly product = next.times(divisor);
            Poly remainder = rest.minus(product);
            Expr written = next.toExpr(variable, dividendShift - divisorShift);
            Expr first = term(rest.lead(), variable, rest.degree() + dividendShift);
            Step.Builder row = AlgebraRules.DIVISION_ROW
                    .step()
                    .fact("number", rows.size() + 1)
                    .fact("term", written)
                    .fact("unit", lead.equals(Exprs.ONE));
            if (!lead.equals(Exprs.ONE)) {
                row.show(Line.equal(Exprs.over(first, lead), written));
            }
            if (!written.equals(Exprs.ONE)) {
                row.show(Line.equal(Exprs.product(written, below), columns.sum(product)));
            }
            rows.add(row.show(Line.equal(
                            Exprs.minus(Exprs.group(columns.sum(rest)), columns.sum(product)), columns.sum(remainder)))
                    .result(Answer.of("term", Exprs.word("quotient-term"), written))
                    .result(Answer.of("remainder", Exprs.word("remainder"), columns.sum(remainder)))
                    .build());
            Block.Cell above = new Block.Cell(dividend.degree() - rest.degree(), written);
            stages.add(new Block.Stage(above, columns.cells(product), columns.cells(remainder)));
            quotient = quotient.plus(next);
            rest = remainder;
        }
        boolean continues = dividendShift != 0 && !rest.isZero();
        return new Division(
                quotient, rest, rows, new Block.LongDivision(below, columns.cells(dividend), stages, continues));
    }

    public static Stream<Block.LongDivision> layouts(Step step) {
        return step.shown().stream()
                .filter(Block.LongDivision.class::isInstance)
                .map(Block.LongDivision.class::cast);
    }

    public static Expr row(List<Block.Cell> cells) {
        return Exprs.sum(cells.stream().map(Block.Cell::term).toList());
    }

    private static Expr term(Scalar coefficient, Expr variable, int power) {
        return Exprs.term(coefficient.toExpr(), Exprs.power(variable, power));
    }

    private record Columns(Expr variable, int shift, int leftmost) {
        Expr sum(Poly poly) {
            return poly.toExpr(variable, shift);
        }

        List<Block.Cell> cells(Poly poly) {
            List<Block.Cell> cells = new ArrayList<>();
            for (int power = poly.degree(); power >= 0; power--) {
                if (!poly.coefficient(power).isZero()) {
                    cells.add(new Block.Cell(leftmost - power, term(poly.coefficient(power), variable, power + shift)));
                }
            }
            return cells;
        }
    }
}
