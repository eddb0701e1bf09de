package org.ztutor.engine.internal.derivation.givens;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.mathematics.Variables;
import org.ztutor.engine.internal.mathematics.algebra.Effort;
import org.ztutor.engine.internal.mathematics.algebra.Factor;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.PureGain;
import org.ztutor.engine.internal.syntax.parsing.Reading;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Value;

/** Reads rational functions, typed as an expression or as lists of coefficients. */
public record FunctionReader(Givens givens) {
    public static final int HIGHEST_DEGREE = 20;

    public TypedFunction read(String key) {
        GivenType.RationalIn type = givens.typeOf(key, GivenType.RationalIn.class);
        Parser.Labelled labelled = expression(key);
        return typed(
                key,
                labelled.letter().isEmpty() ? type.letter() : labelled.letter(),
                givens.withPeriod(labelled.expr()),
                type.variables().toArray(String[]::new));
    }

    /** The function in z or s, with calls and lists written out and without a hold, as the checks are handed it too. */
    public Parser.Labelled expression(String key) {
        GivenType.RationalIn type = givens.typeOf(key, GivenType.RationalIn.class);
        if (givens.known(key).isPresent()) {
            return labelled(key, Reading.of(type.variables().toArray(String[]::new)));
        }
        return givens.reading(key, () -> {
            Parser.Labelled typed = asTyped(key, type);
            Expr expr = isHeld(type) ? withoutHold(key, typed.expr()) : typed.expr();
            givens.note(key, new Value.Formula(expr), List.of(typed.expr()));
            warnOfConstantI(givens, key, expr);
            String name = givens.name(key).replace("controller", "D");
            return new Parser.Labelled(typed.letter().isEmpty() && name.matches("[CD]") ? name : typed.letter(), expr);
        });
    }

    /** Whether a hold was typed into the function, and has been taken out of it. */
    public boolean hadHold(String key) {
        return givens.known(key).isEmpty()
                && WrittenHold.removed(
                                asTyped(key, givens.typeOf(key, GivenType.RationalIn.class))
                                        .expr(),
                                givens)
                        .isPresent();
    }

    /** Whether it is given as num and den, with no word on their variable. */
    public boolean leavesVariableOpen(String key) {
        return givens.raw(key) instanceof Given.Fields && !CoefficientLists.namesItsVariable(givens.raw(key));
    }

    private Parser.Labelled asTyped(String key, GivenType.RationalIn type) {
        return listed(key, type).orElseGet(() -> parsed(key, type));
    }

    private Optional<Parser.Labelled> listed(String key, GivenType.RationalIn type) {
        Optional<Expr> listed =
                CoefficientLists.read(givens.raw(key), type.variables().get(0));
        boolean maybeContinuous =
                key.equals("plant") || (type.variables().size() > 1 && !key.equals("controller") && givens.has("T"));
        if (maybeContinuous
                && listed.filter(expr -> Trees.mentions(expr, "z")).isPresent()
                && !CoefficientLists.namesItsVariable(givens.raw(key))) {
            givens.warn(ReadingRules.WARN_LISTS_IN_Z.step().fact("given", key).build());
        }
        return listed.map(expr -> new Parser.Labelled("", expr));
    }

    private Parser.Labelled parsed(String key, GivenType.RationalIn type) {
        String text = givens.text(key);
        for (SystemCall call : SystemCall.in(text)) {
            if (!type.variables().contains(call.isSampled() ? "z" : "s")) {
                throw new InputException(
                        call.isSampled()
                                ? "with a sample time, " + call.call().name()
                                        + " makes a function of z, but one of s is needed here"
                                : "without a sample time, " + call.call().name()
                                        + " makes a function of s, but one of z is needed here; add the sample time as its last argument, or use the kind discretize");
            }
            call.requirePeriodOf(givens);
        }
        Parser.Labelled typed = Parser.labelled(
                SystemCall.writtenOut(text), Reading.of(type.variables().toArray(String[]::new)));
        if (typed.equatedToZero() && !type.letter().equals("P")) {
            throw new InputException(
                    "a function is expected here, not an equation; leave out = 0, or give a characteristic polynomial as P");
        }
        boolean shift = type.variables().contains("z")
                && !Trees.mentions(typed.expr(), "z")
                && !Trees.mentions(typed.expr(), "s");
        Expr expr = shift ? Trees.substitute(typed.expr(), "q", Exprs.symbol("z")) : typed.expr();
        PureGain.requireUnlessIn(type.variables(), withoutGates(expr));
        Parser.Labelled inZ = new Parser.Labelled(typed.letter(), expr, typed.radius(), false);
        ConvergenceRegion.require(givens, key, inZ);
        return inZ;
    }

    /** Whether the working puts a hold before it: a loop's plant, or a function that can only be continuous. */
    private static boolean isHeld(GivenType.RationalIn type) {
        return type.letter().equals("G") && type.variables().contains("s");
    }

    private Expr withoutHold(String key, Expr typed) {
        Optional<Expr> plant = WrittenHold.removed(typed, givens);
        if (plant.isPresent() && key.equals("G") && !givens.signature().takes("method")) {
            throw new InputException(
                    "G has a hold written into it; leave the hold out, or find its equivalent with the kind discretize");
        } else if (plant.isPresent()
                && key.equals("G")
                && !givens.choice("method").equals("zoh")) {
            throw new InputException(
                    "G has a hold written into it, which only the method zoh takes; choose that, or leave the hold out");
        } else if (plant.isPresent() && !key.equals("G") && !Trees.mentions(plant.get(), "s")) {
            throw new InputException(
                    "the plant is only a hold and a gain, so its samples are those of the gain; give the gain alone");
        }
        return plant.orElse(typed);
    }

    /** With k taken for a positive constant, u(k) would pass for 1. */
    static Expr withoutGates(Expr typed) {
        if (Trees.any(typed, Trees::isGate)) {
            throw new InputException(
                    "the step u and the impulse delta belong in a signal, and cannot stand here; remove them");
        }
        return typed;
    }

    static void warnOfConstantI(Givens givens, String key, Expr typed) {
        if (Trees.mentions(typed, "I")) {
            givens.warn(ReadingRules.WARN_CONSTANT_I.step().fact("given", key).build());
        }
    }

    public TypedFunction typed(String key, String letter, Expr expr, String... variables) {
        String variable = List.of(variables).stream()
                .filter(name -> Trees.mentions(expr, name))
                .findFirst()
                .orElse(variables[0]);
        for (String other : Trees.symbols(expr)) {
            if (Variables.RESERVED.contains(other) && !other.equals(variable)) {
                throw givens.refusal(
                        key,
                        key + " must be a function of " + String.join(" or of ", variables) + " here, but it holds "
                                + other
                                + (other.equals("s")
                                        ? "; the kinds discretize and sampled-loop take a plant in s"
                                        : other.equals("z")
                                                ? "; if that is the 1 - z^-1 of a hold, give the plant alone"
                                                : ""));
            }
        }
        givens.noteConstants(expr);
        RationalFunction value =
                givens.reading(key, () -> Effort.onGiven(() -> Evaluate.rational(expr, variable, Map.of())));
        if (Math.max(value.numerator().degree(), value.denominator().degree()) > HIGHEST_DEGREE) {
            throw givens.refusal(key, "the degree is past the limit of " + HIGHEST_DEGREE + "; check the exponents");
        }
        RationalFunction real = new RationalFunction(real(key, value.numerator()), real(key, value.denominator()));
        return new TypedFunction(letter, Exprs.symbol(variable), expr, real);
    }

    /** With factors such as z - j multiplied by their conjugates. */
    private Factored real(String key, Factored product) {
        List<Factor> left = new ArrayList<>(product.factors());
        Factored result = Factored.ONE;
        Poly unpaired = Poly.of(product.gain());
        while (!left.isEmpty()) {
            Factor factor = left.remove(0);
            Factor twin = new Factor(factor.base().map(c -> c.conjugate()), factor.power());
            if (factor.base().isReal()) {
                result = result.times(new Factored(Rational.ONE, List.of(factor)));
            } else if (left.remove(twin)) {
                result = result.times(Factored.of(factor.base().times(twin.base()), factor.power()));
            } else {
                unpaired = unpaired.times(factor.expand());
            }
        }
        if (!unpaired.isReal()) {
            throw givens.refusal(key, "the coefficients must be real; give each complex factor its conjugate");
        }
        return result.times(Factored.of(unpaired));
    }

    /** One expression as it was typed, or as an earlier part answered it. */
    public Parser.Labelled labelled(String key, Reading reading) {
        Parser.Labelled labelled = givens.known(key)
                .map(answer -> fromEarlierPart(key, answer))
                .orElseGet(() -> givens.reading(key, () -> Parser.labelled(givens.text(key), reading)));
        givens.note(key, new Value.Formula(labelled.expr()), List.of(labelled.expr()));
        return labelled;
    }

    private Parser.Labelled fromEarlierPart(String key, Answer answer) {
        String letter =
                answer.label() instanceof Expr.Apply f && f.name() instanceof Expr.Symbol name ? name.name() : "";
        if (answer.value() instanceof Value.Formula formula) {
            return new Parser.Labelled(letter, Trees.unnamed(formula.expr()));
        } else if (answer.value() instanceof Value.Sequence sequence) {
            return new Parser.Labelled(letter, Trees.unnamed(sequence.expr()));
        }
        throw givens.refusal(
                "use", "the earlier part's " + key + " is not a single expression, so it cannot be used here");
    }
}
