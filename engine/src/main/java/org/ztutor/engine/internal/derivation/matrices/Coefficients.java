package org.ztutor.engine.internal.derivation.matrices;

import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;

/** The coefficients of a polynomial under their letters, as in z^n + a_1 z^(n-1) + ... + a_n. */
public record Coefficients(String letter, Poly polynomial, int order) {
    public Scalar value(int index) {
        return polynomial.coefficient(order - index);
    }

    public Expr name(int index) {
        return named(letter + "_" + index, value(index).toExpr());
    }

    /** Their values side by side, from the one with this index on. */
    public Block row(int first) {
        return new Block.Row(IntStream.rangeClosed(first, order)
                .mapToObj(i -> Line.equal(name(i), value(i).toExpr()))
                .toList());
    }

    /** The polynomial written in the letters from this index on; 0 stands for a leading 1 if it is {@code monic}. */
    public Expr form(int first, boolean monic) {
        return sum(IntStream.rangeClosed(first, order)
                .mapToObj(i -> term(i == 0 && monic ? Exprs.ONE : name(i), power(Z, order - i)))
                .toList());
    }
}
