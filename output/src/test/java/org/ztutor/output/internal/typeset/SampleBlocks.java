package org.ztutor.output.internal.typeset;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.symbol;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;

/** Blocks that are hard to fit on a page. */
public final class SampleBlocks {
    static final Expr.Symbol Z = symbol("z");
    static final Expr X = apply("X", Z);

    private SampleBlocks() {}

    public static List<Block> all() {
        Expr wide = over(polynomial(14), Exprs.product(polynomial(4), polynomial(3), polynomial(9)));
        Expr matrix = new Expr.Matrix(IntStream.range(0, 3)
                .mapToObj(i -> List.of(polynomial(2), polynomial(i + 1), integer(i)))
                .toList());
        return List.of(
                Line.equal(
                        X,
                        over(polynomial(2), polynomial(3)),
                        polynomial(6),
                        polynomial(15),
                        over(integer(15), integer(3)),
                        integer(5)),
                Line.equal(symbol("A"), new Expr.Limit(Z, integer(1), Exprs.product(polynomial(1), wide))),
                Line.equal(X, polynomial(12)).box().noting(Exprs.word("holds")),
                Line.equal(polynomial(8), integer(0)).implies(polynomial(7)).eq(integer(0)),
                Line.equal(
                        X,
                        Exprs.inverseZ(Exprs.sum(IntStream.range(1, 9)
                                .mapToObj(i -> over(Z, Exprs.sum(Z, integer(i))))
                                .toList()))),
                Line.equal(symbol("M"), Exprs.product(matrix, matrix)),
                new Block.Row(IntStream.range(0, 9)
                        .mapToObj(i -> Line.equal(symbol("A_" + i), over(integer(i), integer(11))))
                        .toList()),
                table(16, 4),
                division(2, 4),
                division(2, 12),
                division(20, 2));
    }

    static Expr polynomial(int degree) {
        return Exprs.sum(IntStream.rangeClosed(0, degree)
                .mapToObj(i -> Exprs.term(integer((i % 3 == 1 ? -1 : 1) * (7L * i + 2)), power(Z, degree - i)))
                .toList());
    }

    static Block.Table table(int columns, int rows) {
        return new Block.Table(
                IntStream.range(0, columns)
                        .mapToObj(c -> c == 0 ? Exprs.word("row") : power(Z, c + 1))
                        .toList(),
                IntStream.range(0, rows)
                        .mapToObj(r -> IntStream.range(0, columns - r % 2)
                                .mapToObj(c -> c == 0
                                        ? integer(r + 1L)
                                        : new Expr.Literal(BigDecimal.valueOf(37L * c * r + 1, r % 3)))
                                .toList())
                        .toList(),
                true,
                2);
    }

    /** The series of 1 / (1 - z^-1 + z^-2 - ...), whose coefficients stay small. */
    static Block.LongDivision division(int degree, int terms) {
        long[] rest = new long[degree + terms + 1];
        rest[0] = 3;
        rest[1] = 2;
        long[] divisor = IntStream.rangeClosed(0, degree)
                .mapToLong(i -> i % 2 == 0 ? 1 : -1)
                .toArray();
        List<Block.Cell> dividend = cells(rest);
        List<Block.Stage> stages = new ArrayList<>();
        for (int k = 0; k < terms; k++) {
            long next = rest[k];
            long[] product = new long[rest.length];
            for (int i = 0; i <= degree; i++) {
                product[k + i] = next * divisor[i];
                rest[k + i] -= product[k + i];
            }
            if (next != 0) {
                stages.add(new Block.Stage(cells(product).get(0), cells(product), cells(rest)));
            }
        }
        return new Block.LongDivision(
                Exprs.sum(cells(divisor).stream().map(Block.Cell::term).toList()), dividend, stages, true);
    }

    private static List<Block.Cell> cells(long[] coefficients) {
        return IntStream.range(0, coefficients.length)
                .filter(i -> coefficients[i] != 0)
                .mapToObj(i -> new Block.Cell(i, Exprs.term(integer(coefficients[i]), power(Z, -i))))
                .toList();
    }
}
