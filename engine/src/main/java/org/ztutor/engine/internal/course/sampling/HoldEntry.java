package org.ztutor.engine.internal.course.sampling;

import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.syntax.parsing.Parser;

/**
 * An entry of the table of zero-order hold equivalents. In its formulas p is e^(-aT), C and S are the cosine and sine of
 * wT, l is the part of a period by which the input comes early, and q is e^(-al).
 */
enum HoldEntry {
    GAIN("1", "1", "1"),
    INTEGRATOR("1/s", "T/(z-1)", "(l*z + T - l)/(z-1)"),
    DOUBLE_INTEGRATOR("1/s^2", "(T^2*(z+1))/(2*(z-1)^2)", "(l^2*z^2 + (T^2 + 2*T*l - 2*l^2)*z + (T-l)^2)/(2*(z-1)^2)"),
    TRIPLE_INTEGRATOR("1/s^3", "(T^3*(z^2 + 4*z + 1))/(6*(z-1)^3)", ""),
    LAG("a/(s+a)", "(1-p)/(z-p)", "((1-q)*z + q - p)/(z-p)"),
    SERVO("a/(s*(s+a))", "((a*T - 1 + p)*z + 1 - p - a*T*p)/(a*(z-1)*(z-p))", ""),
    DOUBLE_LAG("a^2/(s+a)^2", "((1 - p - a*T*p)*z + p*(p + a*T - 1))/(z-p)^2", ""),
    OSCILLATOR("w^2/(s^2 + w^2)", "((1-C)*(z+1))/(z^2 - 2*z*C + 1)", ""),
    OSCILLATOR_RATE("(w*s)/(s^2 + w^2)", "((z-1)*S)/(z^2 - 2*z*C + 1)", ""),
    PAIR("(a^2 + w^2)/((s+a)^2 + w^2)", "((1 - p*(C + (a/w)*S))*z + p*(p - C + (a/w)*S))/(z^2 - 2*p*z*C + p^2)", ""),
    PAIR_RATE("(w*s)/((s+a)^2 + w^2)", "(p*(z-1)*S)/(z^2 - 2*p*z*C + p^2)", "");

    private final String inS;
    private final String inZ;
    private final String early;

    HoldEntry(String inS, String inZ, String early) {
        this.inS = inS;
        this.inZ = inZ;
        this.early = early;
    }

    Expr inS() {
        return formula(inS);
    }

    Expr inZ(boolean advanced) {
        return formula(advanced ? early : inZ);
    }

    boolean canBeAdvanced() {
        return !early.isEmpty();
    }

    private static Expr formula(String text) {
        return Trees.rewrite(Parser.template(text), node -> node instanceof Expr.Group group ? group.inner() : node);
    }
}
