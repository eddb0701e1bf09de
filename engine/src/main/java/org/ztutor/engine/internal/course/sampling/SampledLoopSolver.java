package org.ztutor.engine.internal.course.sampling;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.course.equations.PolesAndZeros;
import org.ztutor.engine.internal.course.equations.Response;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.AlgebraRules;
import org.ztutor.engine.internal.derivation.moves.Combining;
import org.ztutor.engine.internal.derivation.moves.Meanings;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.models.systems.LoopBlocks;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** Works the kind {@code sampled-loop}. */
final class SampledLoopSolver {
    private SampledLoopSolver() {}

    static Derivation solve(Givens givens) {
        boolean closed = givens.choice("feedback").equals("closed");
        if (!closed && givens.has("sensor")) {
            throw givens.refusal("sensor", "an open loop has no sensor; leave it out, or choose feedback: closed");
        }
        Loop loop = LoopInZ.read(givens, LoopBlocks.Gain.FIXED, false, closed);
        Expr label = apply(closed ? "G_c" : "G_o", Z);
        RationalFunction whole = closed
                ? loop.closed()
                : Combining.absorbed(loop.forward().lowestTerms().monic());
        Factored all =
                closed ? Factored.of(loop.characteristic()) : loop.forward().denominator();
        List<Step> steps = new ArrayList<>(loop.steps());
        Line line = closed
                ? closing(label, loop)
                : Line.equal(label, loop.forwardLabel(), loop.forward().toExpr(Z));
        Answer transfer = Answer.of("G", label, whole.toExpr(Z));
        Step.Builder connect = (closed ? SampledDataRules.CLOSE_THE_LOOP : SampledDataRules.CONNECT_IN_SERIES)
                .step()
                .show(line.eq(whole.toExpr(Z)))
                .result(transfer);
        steps.add(Meanings.NONE
                .name(Loop.LABEL, loop.open().toExpr(Z))
                .bind(Steps.concluded(
                        connect.build(), Line.equal(label, whole.toExpr(Z)).box())));
        Poles poles = Poles.of(whole.denominator());
        Poles hidden = Poles.of(all.over(whole.denominator()));
        Poles every =
                hidden.roots().isEmpty() ? poles : Poles.of(whole.denominator().times(hidden.factors()));

        Answer poleAnswer = Answer.of("poles", word("poles"), poles.value());
        steps.add(
                !givens.asked().wants("verdict")
                        ? PolesAndZeros.polesAlone(poles, false)
                        : SampledDataRules.LOOP_POLES
                                .step()
                                .fact("location", every.location().word())
                                .fact("hidden", WrittenValues.all(hidden.all()))
                                .substeps(poles.steps())
                                .substep(AlgebraRules.COMPARE_WITH_CIRCLE
                                        .step()
                                        .show(every.sizes())
                                        .build())
                                .show(poles.listed(word("poles")))
                                .show(every.verdict().line())
                                .show(every.map(Poles.of(whole.numerator())).stream()
                                        .toList())
                                .result(poleAnswer)
                                .build());
        List<Answer> answers =
                new ArrayList<>(List.of(transfer, poleAnswer, every.verdict().answer()));
        givens.statement().facts().fact("input", "none").fact("result", label);
        if (givens.has("input")) {
            Response response = Response.of(
                    label,
                    new RationalFunction(whole.numerator(), poles.factors()),
                    Response.input(givens, "r", symbol("k"), true),
                    "y",
                    givens.terms());
            givens.statement().facts().fact("sequence", response.samples().label());
            steps.addAll(response.steps());
            steps.add(response.check());
            answers.addAll(response.answers());
        }
        return new Derivation(steps, answers, loop.lostDigits());
    }

    /** With L as a numerator over a denominator, 1/(1 + L) is that denominator over the sum of the two. */
    private static Line closing(Expr label, Loop loop) {
        Expr above = loop.open().numerator().toExpr(Z);
        Expr below = loop.open().denominator().toExpr(Z);
        Expr both = sum(below, above);
        return Line.equal(
                label,
                over(loop.forwardLabel(), sum(Exprs.ONE, Loop.LABEL)),
                loop.unity() ? over(above, both) : product(loop.forward().toExpr(Z), over(below, both)));
    }
}
