package org.ztutor.engine.internal.judging;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.step.Value;

/** Checks the sides before the last, in an answer that is typed as a chain of equalities. */
final class FalseLinks {
    /** Lists, conditions and changes of unit, whose signs of equality join no equal numbers. */
    private static final Pattern NO_CHAIN = Pattern.compile(
            "(?is).*([;<>≤≥⇒→°%∠]|,\\s|db|deg|rad|hz|\\d\\s*m[sv]|per|\\b(and|or|for|if|at|so|when|with)\\b|=\\s*0\\s*$).*");
    /** A number on the way may be worked from rounded ones. */
    private static final double SLACK = 0.05;

    private FalseLinks() {}

    /** The finding for a right value that is said to equal a wrong one. */
    static Optional<Finding> in(Trial trial, Given given, AnswerReader reader) {
        if (!(given instanceof Given.Text text)
                || NO_CHAIN.matcher(text.text()).matches()
                || Shapes.expr(trial.typed()).isEmpty()
                || trial.type().equivalence() instanceof Multiples) {
            return Optional.empty();
        }
        List<String> sides = List.of(text.text().split("[=≈]", -1));
        for (String side : sides.subList(0, sides.size() - 1)) {
            try {
                Value value = reader.read(Given.of(side));
                Optional<Expr> expr = Shapes.expr(value).map(Shapes::bare);
                if (expr.isPresent() && side.matches("(?s).*\\d.*") && isFalse(expr.get(), trial.typing(value))) {
                    return Optional.of(Finding.wrong("false-link").with("side", expr.get()));
                }
            } catch (InputException label) {
                // What cannot be read is taken for a label.
            }
        }
        return Optional.empty();
    }

    private static boolean isFalse(Expr side, Trial trial) {
        Expr last = Shapes.expr(trial.key()).orElse(side);
        Complex value = Points.value(side, Fingerprint::at);
        Complex right = Points.value(last, Fingerprint::at);
        return Trees.symbols(side).equals(Trees.symbols(last))
                && Double.isFinite(value.abs())
                && Double.isFinite(right.abs())
                && value.subtract(right).abs() > SLACK * right.abs()
                && !trial.roughly().is(trial.key())
                && trial.type().equivalence().judge(trial).isEmpty();
    }
}
