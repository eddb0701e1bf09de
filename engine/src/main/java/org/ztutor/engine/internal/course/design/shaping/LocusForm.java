package org.ztutor.engine.internal.course.design.shaping;

import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;

/** The forms of controller that a root locus designs, by the poles that the form itself fixes. */
enum LocusForm {
    LEAD,
    PI,
    PD,
    PID,
    LAG;

    static LocusForm of(String word) {
        return valueOf(word.toUpperCase(Locale.ROOT));
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    List<Scalar> fixedPoles() {
        return switch (this) {
            case LEAD, LAG -> List.of();
            case PI -> List.of(Rational.ONE);
            case PD -> List.of(Rational.ZERO);
            case PID -> List.of(Rational.ZERO, Rational.ONE);
        };
    }

    /** Whether it has more roots to choose than the angle condition settles. */
    boolean hasSpareZero() {
        return this != PI && this != PD;
    }

    /** The controller in letters. */
    Expr written() {
        List<Expr> above = new ArrayList<>(List.of(symbol("K"), minus(Z, symbol("a"))));
        List<Expr> below = new ArrayList<>(
                fixedPoles().stream().map(pole -> Poly.withRoot(pole).toExpr(Z)).toList());
        if (hasSpareZero()) {
            (this == PID ? above : below).add(minus(Z, symbol("b")));
        }
        return over(product(above), product(below));
    }
}
