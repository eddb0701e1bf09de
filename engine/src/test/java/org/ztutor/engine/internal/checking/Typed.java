package org.ztutor.engine.internal.checking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;
import org.ztutor.engine.step.Value;

/** Text as the checks receive it, in a problem whose period is 0.5. */
final class Typed {
    static final Instance INSTANCE = Instance.all(
                    Map.of("T", new Value.Formula(Rational.HALF.toExpr())), List.of(), Set.of("n", "k"))
            .get(0);

    private Typed() {}

    static Expr expr(String text) {
        return Parser.expression(text, Reading.SIGNAL);
    }

    static Ratio inZ(String text) {
        return INSTANCE.ratio(expr(text), "z");
    }

    static GivenSignal signal(String text) {
        return GivenSignal.of(INSTANCE, new Value.Formula(expr(text)));
    }

    /** The same function, over a denominator of the same degree. */
    static void assertSame(Ratio actual, Ratio expected) {
        assertThat(actual.sameAs(expected)).as("%s is %s", actual, expected).isTrue();
        assertThat(actual.bottom().degree()).isEqualTo(expected.bottom().degree());
    }
}
