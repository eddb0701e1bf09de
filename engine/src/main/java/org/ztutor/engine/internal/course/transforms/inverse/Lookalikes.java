package org.ztutor.engine.internal.course.transforms.inverse;

import java.util.List;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.print.PlainSyntax;

/** Tells when a rewritten formula would only repeat the one before it. */
public final class Lookalikes {
    private Lookalikes() {}

    /** Whether the two differ only in how numbers are stored, in brackets, in order, or by a step at 0. */
    public static boolean are(Expr one, Expr other) {
        return Stream.of(Notation.DECIMALS, Notation.FRACTIONS)
                .anyMatch(notation -> signs(one, notation).equals(signs(other, notation)));
    }

    private static List<Integer> signs(Expr expr, Notation notation) {
        return PlainSyntax.of(expr, notation)
                .replaceAll("u\\([nk]\\)|[()*\\s]", "")
                .chars()
                .sorted()
                .boxed()
                .toList();
    }
}
