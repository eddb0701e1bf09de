package org.ztutor.engine.internal.stability;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.working.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.internal.algebra.Factored;
import org.ztutor.engine.internal.algebra.Matrix;
import org.ztutor.engine.internal.algebra.RationalFunction;
import org.ztutor.engine.internal.sampled.Loop;
import org.ztutor.engine.internal.sampled.LoopReader;
import org.ztutor.engine.internal.solve.FunctionReader;
import org.ztutor.engine.internal.solve.Givens;
import org.ztutor.engine.internal.solve.Typed;
import org.ztutor.engine.internal.states.Resolvent;
import org.ztutor.engine.internal.states.StateSpace;
import org.ztutor.engine.internal.states.StateSpaceReader;
import org.ztutor.engine.internal.system.SystemModel;
import org.ztutor.engine.internal.working.Worked;
import org.ztutor.engine.print.PlainSyntax;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/**
 * What a stability question is about: a polynomial, a system, a matrix or a loop.
 *
 * @param transfers the transfer functions in lowest terms, by which BIBO stability is judged; none if there is no input
 */
record Subject(
        String what,
        Factored characteristic,
        List<Step> steps,
        List<RationalFunction> transfers,
        @Nullable Matrix matrix,
        int lostDigits) {
    static Subject read(Givens givens) {
        String key = givens.oneOf("P", "L", "plant", "G", "equation", "A");
        if (key.equals("P")) {
            Typed p = polynomial(givens);
            return new Subject(
                    "polynomial",
                    cleared(p),
                    multipliedOut(p, !givens.choice("method").equals("poles")),
                    List.of(),
                    null,
                    0);
        } else if (key.equals("L") || key.equals("plant")) {
            Loop loop = LoopReader.read(givens, Loop.Gain.FIXED, false, true);
            List<Step> steps = new ArrayList<>(loop.steps());
            steps.add(loop.characteristicStep());
            return new Subject(
                    "loop", Factored.of(loop.characteristic()), steps, List.of(loop.closed()), null, loop.lostDigits());
        } else if (key.equals("A") || StateSpaceReader.isMatrix(givens, key)) {
            boolean ports = givens.has("B") && givens.has("C");
            StateSpace states = StateSpaceReader.read(givens, ports ? StateSpace.Needs.ALL : StateSpace.Needs.STATES);
            Resolvent resolvent = Resolvent.of(states.a());
            List<RationalFunction> transfers = ports
                    ? states.transfers().stream()
                            .flatMap(List::stream)
                            .map(RationalFunction::lowestTerms)
                            .toList()
                    : List.of();
            return new Subject(
                    "states", resolvent.factored(), List.of(resolvent.characteristicStep(Z)), transfers, states.a(), 0);
        }
        SystemModel system = SystemModel.read(givens, key);
        Worked<RationalFunction> transfer = system.causalTransfer(givens);
        List<Step> steps = new ArrayList<>(system.summary(transfer));
        Factored below = transfer.value().denominator();
        steps.add(Step.of("denominator-as-characteristic")
                .show(Line.equal(apply("P", Z), below.toExpr(Z), below.expand().toExpr(Z)))
                .build());
        return new Subject("system", below, steps, List.of(transfer.value().lowestTerms()), null, 0);
    }

    /** Reads P. One in powers of z^-1 is multiplied by the power of z that clears them. */
    static Typed polynomial(Givens givens) {
        Typed p = new FunctionReader(givens).read("P", "P", "z");
        if (p.value().bottom().lowestPower() < p.value().denominator().degree()) {
            throw givens.refusal("P", "P must be a polynomial; for a transfer function use G, and for a loop use L");
        } else if (p.value().numerator().degree() < 1) {
            throw givens.refusal("P", "P must be a polynomial in z of degree 1 or more");
        }
        givens.statement().show(Line.equal(apply("P", Z), p.shown()), "P");
        return p;
    }

    /** The step that writes P in falling powers, if a table needs that or there are negative powers to clear. */
    static List<Step> multipliedOut(Typed p, boolean forTable) {
        int delay = p.value().denominator().degree();
        Expr plain = cleared(p).expand().toExpr(Z);
        boolean already = Stream.of(Notation.DECIMALS, Notation.FRACTIONS)
                .anyMatch(n -> PlainSyntax.of(p.shown(), n).equals(PlainSyntax.of(plain, n)));
        if (delay == 0 && (already || !forTable)) {
            return List.of();
        }
        Expr label = term(power(Z, delay), named(apply("P", Z), p.shown()));
        return List.of(Step.of("multiply-out-polynomial")
                .fact("delays", delay > 0)
                .show(Line.equal(label, plain))
                .build());
    }

    /** P as it was typed, times the power of z that clears any negative ones. */
    static Factored cleared(Typed p) {
        return p.value().numerator().times(p.value().denominator().gain().inverse());
    }
}
