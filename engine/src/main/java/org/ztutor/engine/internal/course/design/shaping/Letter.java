package org.ztutor.engine.internal.course.design.shaping;

import static org.ztutor.engine.expr.Exprs.symbol;

import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.course.loops.LoopFacts;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;

/** A number of the design and the letter that stands for it. */
record Letter(Expr label, Scalar value, boolean angle) {
    static Letter of(String name, Scalar value) {
        return new Letter(symbol(name), Decimals.of(value), false);
    }

    static Letter inDegrees(String name, Scalar value) {
        return inDegrees(symbol(name), value);
    }

    static Letter inDegrees(Expr label, Scalar value) {
        return new Letter(label, Decimals.of(value), true);
    }

    /** The letter, carrying its value. */
    Expr named() {
        return Exprs.named(label, number());
    }

    Expr number() {
        return angle ? LoopFacts.degrees(value) : value.toExpr();
    }

    /** The letter, its formula, the formula with the numbers put in, and the value. */
    Line from(Expr formula) {
        return Line.equal(named(), formula, Trees.unnamed(formula), number());
    }

    Answer result(String name) {
        return Answer.of(name, label, number());
    }

    /** In a formula: the letter, or the number where it has no letter. */
    Expr written() {
        return label instanceof Expr.Symbol ? named() : number();
    }
}
