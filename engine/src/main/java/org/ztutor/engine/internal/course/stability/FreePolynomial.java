package org.ztutor.engine.internal.course.stability;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.course.sampling.Loop;
import org.ztutor.engine.internal.course.sampling.LoopInZ;
import org.ztutor.engine.internal.derivation.givens.FunctionReader;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.TypedFunction;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Numeric;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.models.systems.LoopBlocks;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/**
 * The characteristic polynomial of a {@code gain-range} problem, with its one or two free letters.
 *
 * @param loop the loop that it comes from, unless it was typed
 */
public record FreePolynomial(String key, Poly typed, List<Step> steps, Optional<Loop> loop) {
    public static final GivenSpec GIVEN = CharacteristicPolynomial.GIVEN;

    public static FreePolynomial read(Givens givens) {
        String key = givens.oneOf("P", "L", "plant");
        FreePolynomial subject;
        if (key.equals("P")) {
            TypedFunction p = CharacteristicPolynomial.polynomial(givens);
            subject = new FreePolynomial(
                    key,
                    CharacteristicPolynomial.cleared(p).expand(),
                    CharacteristicPolynomial.multipliedOut(p, true),
                    Optional.empty());
        } else {
            Loop loop = LoopInZ.read(
                    givens, lettersOfLoop(givens, key) > 1 ? LoopBlocks.Gain.ANY : LoopBlocks.Gain.FREE, false, true);
            subject = new FreePolynomial(
                    key,
                    loop.characteristic(),
                    Stream.concat(loop.steps().stream(), Stream.of(loop.characteristicStep()))
                            .toList(),
                    Optional.of(loop));
        }
        subject.requireTestable(givens);
        givens.statement()
                .facts()
                .fact("gain", subject.letters().get(0))
                .fact("letters", List.<Expr>copyOf(subject.letters()))
                .fact("polynomial", key.equals("P"));
        return subject;
    }

    private static long lettersOfLoop(Givens givens, String key) {
        return Stream.of(key, "controller", "sensor")
                .filter(givens::has)
                .flatMap(block -> Trees.symbols(
                        new FunctionReader(givens).expression(block).expr())
                        .stream())
                .filter(letter -> !List.of("z", "s", "T").contains(letter))
                .distinct()
                .count();
    }

    private void requireTestable(Givens givens) {
        if (typed.degree() < 1) {
            throw givens.refusal(
                    key,
                    "the loop is a pure gain, so it has no pole to be stable or unstable; give a function of z or s");
        } else if (typed.symbols().isEmpty() || typed.symbols().size() > 2) {
            throw givens.refusal(
                    key,
                    "the characteristic polynomial must hold z and one free symbol, such as K, or two, but it holds "
                            + (typed.symbols().isEmpty()
                                    ? "no symbol; for a fixed polynomial use the kind stability"
                                    : String.join(" and ", typed.symbols()) + "; give numbers for the others"));
        }
        for (String letter : typed.symbols()) {
            if (Trees.any(typed.toExpr(Z), node -> node instanceof Expr.Call && Trees.mentions(node, letter))) {
                throw givens.refusal(
                        key,
                        letter
                                + " ends up inside a function, as a pole of a sampled plant does, so its range cannot be found by these tests; give a number for it and let a gain be free");
            }
        }
    }

    /** In alphabetical order. */
    public List<Expr.Symbol> letters() {
        return typed.symbols().stream().map(Exprs::symbol).toList();
    }

    public int lostDigits() {
        return loop.map(Loop::lostDigits).orElse(0);
    }

    /** With constants such as e^-1 in decimals. */
    public Poly inNumbers() {
        return typed.map(c -> c instanceof Numeric ? c : c.approximate());
    }

    /** The same, times -1 if it starts with a negative number, for which a step is added. */
    Poly withPositiveLead(List<Step> working) {
        if (!typed.lead().isConstant() || typed.lead().signum() > 0) {
            return inNumbers();
        }
        Poly poly = inNumbers().negate();
        working.add(StabilityRules.MAKE_LEAD_POSITIVE
                .step()
                .show(Line.equal(Witness.of(apply("P", Z), Exprs.negate(typed.toExpr(Z))), poly.toExpr(Z)))
                .build());
        return poly;
    }

    /** A coefficient as a polynomial in a letter. */
    public static Poly in(Expr.Symbol letter, Scalar value) {
        RationalFunction function =
                Evaluate.rational(value.toExpr(), letter.name(), Map.of()).expanded();
        if (function.denominator().degree() > 0) {
            throw new InputException(letter.name() + " stands in a denominator; multiply the polynomial through by it");
        }
        return function.top();
    }
}
