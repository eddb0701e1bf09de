package org.ztutor.engine.internal.course.design.performance;

import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.word;

import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.Unit;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;

/**
 * A wanted error constant, or the steady-state error that goes with one.
 *
 * @param key the given that states it
 */
public record Accuracy(String key, Scalar asked) {
    public static final List<GivenSpec> GIVENS = List.of(
            GivenSpec.of("Kv", "wanted velocity error constant", GivenType.positive(Unit.NONE))
                    .alsoCalled("K_v", "velocity-constant"),
            GivenSpec.of("step-error", "wanted error for a unit step", GivenType.real(Unit.NONE))
                    .alsoCalled("position-error"),
            GivenSpec.of("ramp-error", "wanted error for a unit ramp", GivenType.real(Unit.NONE))
                    .alsoCalled("velocity-error"),
            GivenSpec.of("Kp", "wanted position error constant", GivenType.positive(Unit.NONE))
                    .alsoCalled("K_p", "position-constant"),
            GivenSpec.of("Ka", "wanted acceleration error constant", GivenType.positive(Unit.NONE))
                    .alsoCalled("K_a", "acceleration-constant"));

    public static final List<String> KEYS = GIVENS.stream().map(GivenSpec::key).toList();

    /** By the type of the loop. */
    private static final List<String> CONSTANTS = List.of("Kp", "Kv", "Ka");

    /** Reads it, and shows it in the statement. */
    public static Accuracy read(Givens givens, String key) {
        Accuracy accuracy =
                new Accuracy(key, CONSTANTS.contains(key) ? Limit.atLeast(givens, key) : Limit.share(givens, key));
        if (accuracy.asked.isZero()) {
            throw givens.refusal(
                    key,
                    "no finite gain makes this error zero; the loop needs one more pole at z = 1, as a PI controller gives it");
        } else if (accuracy.constant().signum() <= 0) {
            throw givens.refusal(
                    key,
                    "no positive gain gives this error: it is a positive share of the input, below 1 for a step; write 0.05 or 5 %");
        }
        givens.statement().show(Line.condition(accuracy.label()).eq(accuracy.asked.toExpr()), key);
        return accuracy;
    }

    /** How many poles at z = 1 make the constant that goes with this given finite; -1 for any other given. */
    static int typeOf(String key) {
        return key.equals("step-error") ? 0 : key.equals("ramp-error") ? 1 : CONSTANTS.indexOf(key);
    }

    public int type() {
        return typeOf(key);
    }

    public boolean isError() {
        return !CONSTANTS.contains(key);
    }

    Expr label() {
        return isError()
                ? new Expr.Subscript(symbol("e"), word(type() == 0 ? "step-input" : "ramp-input"))
                : constantLabel();
    }

    public Expr constantLabel() {
        return symbol("K_" + CONSTANTS.get(type()).charAt(1));
    }

    public Scalar constant() {
        return isError() ? asked.inverse().minus(offset()) : asked;
    }

    /** What is asked for, in a loop with this constant. */
    Scalar reachedWith(Scalar constant) {
        return isError() ? constant.plus(offset()).inverse() : constant;
    }

    private Scalar offset() {
        return Scalar.of(1L - type());
    }

    /** From the error to its constant. */
    public Line fromError() {
        Expr inverse = over(Exprs.ONE, named(label(), asked.toExpr()));
        Expr formula = type() == 0 ? minus(inverse, Exprs.ONE) : inverse;
        return Line.equal(
                named(constantLabel(), constant().toExpr()),
                formula,
                Trees.unnamed(formula),
                constant().toExpr());
    }

    Answer result() {
        return Answer.of(CONSTANTS.get(type()), constantLabel(), constant().toExpr());
    }

    /** @param integrators the loop's poles at z = 1, less its zeros there */
    public void requireType(Givens givens, int integrators) {
        if (integrators == type()) {
            return;
        }
        String input = List.of("step", "ramp", "parabola").get(type());
        throw givens.refusal(
                key,
                integrators < 0
                        ? "the loop has a zero at z = 1, which blocks every constant; leave " + key + " out"
                        : "the loop is of type " + integrators + ", so its error for a " + input
                                + (integrators > type()
                                        ? " is zero at every gain that keeps it stable; "
                                        : " grows at every gain; add an integrator such as z/(z - 1) as controller, or ")
                                + (integrators < CONSTANTS.size()
                                        ? "give "
                                                + List.of("step-error or Kp", "Kv or ramp-error", "Ka")
                                                        .get(integrators) + " instead"
                                        : "leave " + key + " out"));
    }
}
