package org.ztutor.engine.internal.course.stability;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.moves.Meanings;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Approx;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/**
 * The rows of a Jury table without their reversed twins, over numbers or over a free gain.
 *
 * @param normalized whether rows start with the leading coefficient and each determinant is divided by the first entry
 */
record JuryTable(Poly poly, List<List<Scalar>> rows, boolean normalized) {
    private static final String ROW_LETTERS = "abcdfghlmpqruvxyABCDE";

    /** Digits double with each row of determinants; past this many bits the entries go on in decimals. */
    private static final int MOST_EXACT_BITS = 3000;

    /** @param poly with a positive leading coefficient */
    static JuryTable of(Poly poly, boolean normalized) {
        List<Scalar> row = new ArrayList<>(poly.coefficients());
        if (normalized) {
            Collections.reverse(row);
        }
        List<List<Scalar>> rows = new ArrayList<>(List.of(row));
        while (row.size() > (normalized ? 1 : 3)
                && (normalized ? !row.get(0).isZero() : !row.stream().allMatch(Scalar::isZero))) {
            List<Scalar> above = row;
            int last = above.size() - 1;
            row = IntStream.range(0, last)
                    .mapToObj(i -> above.get(0)
                            .times(above.get(i))
                            .minus(above.get(last).times(above.get(last - i))))
                    .map(determinant -> manageable(normalized ? determinant.over(above.get(0)) : determinant))
                    .toList();
            rows.add(row);
        }
        return new JuryTable(poly, rows, normalized);
    }

    private static Scalar manageable(Scalar entry) {
        return entry instanceof Rational exact
                        && exact.numerator().bitLength() + exact.denominator().bitLength() > MOST_EXACT_BITS
                ? Approx.of(exact.toBig())
                : entry;
    }

    /** The step that names the coefficients, after the line that changed their signs if there is one. */
    Step coefficientsStep(List<Line> negation) {
        return StabilityRules.JURY_COEFFICIENTS
                .step()
                .fact("negated", !negation.isEmpty())
                .fact("degree", poly.degree())
                .show(negation)
                .show(coefficients())
                .build();
    }

    Step startStep() {
        return StabilityRules.JURY_START_TABLE
                .step()
                .fact("normalized", normalized)
                .show(block(0))
                .build();
    }

    /** The label of the polynomial at 1 or -1, and the polynomial with that put in. */
    Line at(String name, int point) {
        return Line.equal(
                Meanings.NONE.function(name, Z, poly.toExpr(Z)).bind(apply(name, integer(point))),
                WrittenValues.putting(poly.toExpr(Z), Z, Scalar.of(point)));
    }

    /** The coefficients by name. The first stands for what the others leave of the polynomial, which tests them all. */
    private Block coefficients() {
        int degree = poly.degree();
        List<Line> lines = new ArrayList<>();
        List<Expr> rest = new ArrayList<>(List.of(poly.toExpr(Z)));
        for (int i = 1; i <= degree; i++) {
            Expr value = poly.coefficient(degree - i).toExpr();
            Expr name = Witness.of(symbol("a_" + i), value);
            lines.add(Line.equal(name, value));
            rest.add(negate(product(name, power(Z, degree - i))));
        }
        lines.add(
                0,
                Line.equal(
                        Witness.of(symbol("a_0"), over(sum(rest), power(Z, degree))),
                        poly.lead().toExpr()));
        return new Block.Row(lines);
    }

    /** A loop with a long delay has more rows than there are letters, which then come round again with primes. */
    static String rowLetter(int row) {
        return ROW_LETTERS.charAt(row % ROW_LETTERS.length()) + "'".repeat(row / ROW_LETTERS.length());
    }

    boolean hasZeroRow() {
        return rows.stream().anyMatch(row -> row.stream().allMatch(Scalar::isZero));
    }

    /** An entry's name, carrying its value. Subscripts follow a_0 z^n + ... + a_n. */
    Expr entry(int row, int position) {
        int subscript = normalized ? position : rows.get(row).size() - 1 - position;
        return named(
                rowLetter(row) + "_" + subscript, rows.get(row).get(position).toExpr());
    }

    Expr last(int row) {
        return entry(row, rows.get(row).size() - 1);
    }

    /** The step that works out a row, a determinant at a time. */
    Step.Builder rowStep(int row) {
        Step.Builder step = StabilityRules.JURY_ROW
                .step()
                .fact("letter", symbol(rowLetter(row)))
                .fact("normalized", normalized);
        List<Scalar> above = rows.get(row - 1);
        int last = above.size() - 1;
        for (int i = 0; i < last; i++) {
            Expr.Matrix letters = new Expr.Matrix(List.of(
                    List.of(entry(row - 1, 0), entry(row - 1, last - i)), List.of(last(row - 1), entry(row - 1, i))));
            Expr products = minus(
                    product(above.get(0).toExpr(), above.get(i).toExpr()),
                    product(above.get(last - i).toExpr(), above.get(last).toExpr()));
            Expr scale = normalized ? over(Exprs.ONE, entry(row - 1, 0)) : Exprs.ONE;
            Expr determinant = term(scale, call(Expr.Function.DET, letters));
            Expr name = entry(row, i);
            boolean divides = normalized && !above.get(0).isOne();
            Line line = Line.equal(
                    name, determinant, Trees.unnamed(divides ? determinant : call(Expr.Function.DET, letters)));
            if (above.stream().allMatch(Scalar::isConstant)) {
                line = line.eq(divides ? over(products, above.get(0).toExpr()) : products);
            }
            step.substep(StabilityRules.JURY_DETERMINANT
                    .step()
                    .fact("name", name)
                    .show(line.eq(Trees.unnamed(name)))
                    .result(Answer.of("entry", name, Trees.unnamed(name)))
                    .build());
        }
        return step.result(Answer.of("row", word("row"), Value.Ordered.of(WrittenValues.all(rows.get(row)))));
    }

    /** The table as far as a row, each row but the final one with its reversed twin. */
    Block.Table block(int upTo) {
        int width = rows.get(0).size();
        List<Expr> header = new ArrayList<>(List.of(word("row")));
        IntStream.range(0, width).forEach(i -> header.add(Exprs.power(Z, integer(normalized ? width - 1 - i : i))));
        List<List<Expr>> body = new ArrayList<>();
        for (int row = 0; row <= upTo; row++) {
            List<Expr> entries = new ArrayList<>(WrittenValues.all(rows.get(row)));
            for (int twin = 0; twin < (row == rows.size() - 1 ? 1 : 2); twin++) {
                List<Expr> numbered = new ArrayList<>(List.of(integer(body.size() + 1L)));
                numbered.addAll(entries);
                body.add(numbered);
                Collections.reverse(entries);
            }
        }
        return Meanings.defining(
                new Block.Table(header, body, true, 2),
                (row, column) -> Optional.of(definition(header, body, row, column)));
    }

    /** What a cell must be, going by the polynomial for the first row and by the printed rows above for the others. */
    private Expr definition(List<Expr> header, List<List<Expr>> body, int row, int column) {
        if (column == 0) {
            return row == 0 ? Exprs.ONE : sum(body.get(row - 1).get(0), Exprs.ONE);
        } else if (row == 0) {
            return poly.coefficient(Evaluate.rational(header.get(column), "z", Map.of())
                            .top()
                            .degree())
                    .toExpr();
        }
        List<Expr> above = body.get(row - 1);
        if (row % 2 == 1) {
            return above.get(above.size() - column);
        }
        List<Expr> upper = body.get(row - 2);
        Expr determinant = minus(product(upper.get(1), upper.get(column)), product(above.get(1), above.get(column)));
        return normalized ? over(determinant, upper.get(1)) : determinant;
    }

    Answer answer() {
        List<Value> values = rows.stream()
                .<Value>map(row -> Value.Ordered.of(WrittenValues.all(row)))
                .toList();
        return Answer.of("table", word("table"), new Value.Ordered(values)).aside();
    }
}
