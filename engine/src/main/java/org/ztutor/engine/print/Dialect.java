package org.ztutor.engine.print;

import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.step.Relation;

/** The signs of one way of writing mathematics. Where brackets and dots go is decided by {@link Layout}. */
interface Dialect {
    /** Whether fractions and exponents are set in two dimensions, and so group their own contents. */
    boolean isStacked();

    String symbol(String name);

    String constant(Expr.Constant constant);

    String text(String words);

    String sign(Sign sign);

    String relation(Relation relation, boolean rounded);

    String bracket(String open, String inner, String close, boolean tall);

    String fraction(String numerator, String denominator);

    String superscript(String exponent);

    String subscript(String index);

    String root(String radicand);

    /** A function's or an operator's name, upright. */
    String operator(String name);

    String transform(Expr.Operator operator);

    /** A sum or an integral sign with its limits, which on one line have a word between them. */
    String bigOperator(boolean integral, String from, String to, String between);

    String limit(String variable, String point);

    String matrix(List<List<String>> rows, boolean determinant);

    /** Signs between and before operands, with their spacing. */
    enum Sign {
        PLUS,
        MINUS,
        NEGATIVE,
        PLUS_MINUS,
        DOT,
        TIMES,
        THIN_SPACE,
        COMMA,
        DEGREE,
        ANGLE
    }
}
