package org.ztutor.engine.internal.course.stability;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.internal.course.equations.TransferMatrix;
import org.ztutor.engine.internal.course.equations.WorkedSystem;
import org.ztutor.engine.internal.course.sampling.Loop;
import org.ztutor.engine.internal.course.sampling.LoopInZ;
import org.ztutor.engine.internal.derivation.givens.FunctionReader;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.TypedFunction;
import org.ztutor.engine.internal.derivation.matrices.Resolvent;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.models.systems.LoopBlocks;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.internal.models.systems.StateSpaceReader;
import org.ztutor.engine.internal.models.systems.SystemModel;
import org.ztutor.engine.print.PlainSyntax;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/**
 * What a stability question is about: a polynomial, a system, a matrix or a loop.
 *
 * @param transfers the transfer functions in lowest terms, by which BIBO stability is judged; none if there is no input
 * @param uncancelled what the first of them was reduced from
 */
record CharacteristicPolynomial(
        String what,
        Factored characteristic,
        List<Step> steps,
        List<RationalFunction> transfers,
        Expr uncancelled,
        @Nullable Matrix matrix,
        int lostDigits) {
    static final GivenSpec GIVEN = GivenSpec.of("P", "characteristic polynomial", GivenType.function("P", "z"));

    static CharacteristicPolynomial read(Givens givens, String key) {
        if (key.equals("P")) {
            TypedFunction p = polynomial(givens);
            return new CharacteristicPolynomial(
                    "polynomial",
                    cleared(p),
                    multipliedOut(p, !givens.choice("method").equals("poles")),
                    List.of(),
                    Exprs.BLANK,
                    null,
                    0);
        } else if (key.equals("L") || key.equals("plant")) {
            Loop loop = LoopInZ.read(givens, LoopBlocks.Gain.FIXED, false, true);
            List<Step> steps = new ArrayList<>(loop.steps());
            steps.add(loop.characteristicStep());
            return new CharacteristicPolynomial(
                    "loop",
                    Factored.of(loop.characteristic()),
                    steps,
                    List.of(loop.closed()),
                    over(loop.forward().toExpr(Z), sum(Exprs.ONE, loop.open().toExpr(Z))),
                    null,
                    loop.lostDigits());
        } else if (key.equals("A")) {
            boolean ports = givens.has("B") && givens.has("C");
            StateSpace states = StateSpaceReader.read(givens, ports ? StateSpace.Needs.ALL : StateSpace.Needs.STATES);
            Resolvent resolvent = Resolvent.of(states.a());
            List<RationalFunction> transfers = ports
                    ? TransferMatrix.of(states).entries().stream()
                            .flatMap(List::stream)
                            .toList()
                    : List.of();
            return new CharacteristicPolynomial(
                    "states",
                    resolvent.factored(),
                    List.of(resolvent.characteristicStep(Z)),
                    transfers.stream().map(RationalFunction::lowestTerms).toList(),
                    ports ? transfers.get(0).toExpr(Z) : Exprs.BLANK,
                    states.a(),
                    0);
        }
        WorkedSystem system = WorkedSystem.of(SystemModel.read(givens, key));
        Worked<RationalFunction> transfer = system.causalTransfer(givens);
        List<Step> steps = new ArrayList<>(system.summary(transfer));
        Factored below = transfer.value().denominator();
        Expr uncancelled = transfer.value().toExpr(Z);
        steps.add(StabilityRules.DENOMINATOR_AS_CHARACTERISTIC
                .step()
                .show(Line.equal(
                        Witness.of(
                                apply("P", Z),
                                transfer.value().isZero()
                                        ? below.toExpr(Z)
                                        : over(transfer.value().top().toExpr(Z), uncancelled)),
                        below.toExpr(Z),
                        (givens.choice("method").equals("poles")
                                ? below.toExpr(Z)
                                : below.expand().toExpr(Z))))
                .build());
        return new CharacteristicPolynomial(
                "system", below, steps, List.of(transfer.value().lowestTerms()), uncancelled, null, 0);
    }

    /** Reads P. One in powers of z^-1 is multiplied by the power of z that clears them. */
    static TypedFunction polynomial(Givens givens) {
        TypedFunction p = new FunctionReader(givens).read("P");
        if (p.value().hasPolesOffOrigin()) {
            throw givens.refusal("P", "P must be a polynomial; for a transfer function use G, and for a loop use L");
        } else if (p.value().numerator().degree() < 1) {
            throw givens.refusal("P", "P must be a polynomial in z of degree 1 or more");
        }
        givens.statement().show(Line.equal(apply("P", Z), p.shown()), "P");
        return p;
    }

    /** The step that writes P in falling powers, if a table needs that or there are negative powers to clear. */
    static List<Step> multipliedOut(TypedFunction p, boolean forTable) {
        int delay = p.value().denominator().degree();
        Expr plain = cleared(p).expand().toExpr(Z);
        boolean already = Stream.of(Notation.DECIMALS, Notation.FRACTIONS)
                .anyMatch(n -> PlainSyntax.of(p.shown(), n).equals(PlainSyntax.of(plain, n)));
        if (delay == 0 && (already || !forTable)) {
            return List.of();
        }
        Expr label = term(power(Z, delay), named(apply("P", Z), p.shown()));
        return List.of(StabilityRules.MULTIPLY_OUT_POLYNOMIAL
                .step()
                .fact("delays", delay > 0)
                .show(Line.equal(label, plain))
                .build());
    }

    /** P as it was typed, times the power of z that clears any negative ones. */
    static Factored cleared(TypedFunction p) {
        return p.value().numerator().times(p.value().denominator().gain().inverse());
    }
}
