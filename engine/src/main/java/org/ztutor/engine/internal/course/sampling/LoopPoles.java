package org.ztutor.engine.internal.course.sampling;

import static org.ztutor.engine.expr.Exprs.abs;
import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.course.equations.PolesAndZeros;
import org.ztutor.engine.internal.derivation.givens.Asked;
import org.ztutor.engine.internal.derivation.moves.AlgebraRules;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/**
 * The poles of a path, and what can be said of stability. Letters may leave either open.
 *
 * @param denominator that of the path, in factors if the poles were found
 */
record LoopPoles(List<Step> steps, List<Answer> answers, Optional<Factored> denominator) {
    /** @param all the characteristic polynomial, which has the cancelled poles too */
    static LoopPoles of(RationalFunction transfer, Factored all, boolean closed, Asked asked) {
        Factored cancelled = all.over(transfer.denominator());
        List<Step> steps = new ArrayList<>();
        List<Answer> answers = new ArrayList<>();
        Optional<Poles> found = found(transfer.denominator());
        boolean placed = found.isPresent()
                && (transfer.denominator().times(cancelled).expand().symbols().isEmpty()
                        || Poles.canBePlaced(transfer.denominator().times(cancelled)));
        found.ifPresent(poles -> answers.add(Answer.of("poles", word("poles"), poles.value())));
        if (placed) {
            Step judged = judged(transfer, found.orElseThrow(), Poles.of(cancelled), closed, answers);
            answers.removeIf(answer -> !answer.asked() && !asked.namesAny(answer.name()));
            steps.add(asked.wants("verdict", "bibo") ? judged : PolesAndZeros.polesAlone(found.orElseThrow(), false));
        } else {
            found.ifPresent(poles -> steps.add(PolesAndZeros.polesAlone(poles, false)));
            condition(all).filter(any -> asked.isUsual()).ifPresent(steps::add);
        }
        return new LoopPoles(steps, answers, found.map(Poles::factors));
    }

    boolean gives(String name) {
        return answers.stream().anyMatch(answer -> answer.name().equals(name) && answer.asked());
    }

    private static Optional<Poles> found(Factored denominator) {
        try {
            return Optional.of(Poles.of(denominator));
        } catch (InputException leftOpen) {
            if (denominator.expand().symbols().isEmpty()) {
                throw leftOpen;
            }
            return Optional.empty();
        }
    }

    private static Step judged(
            RationalFunction transfer, Poles poles, Poles hidden, boolean closed, List<Answer> answers) {
        Poles every = hidden.roots().isEmpty()
                ? poles
                : Poles.of(transfer.denominator().times(hidden.factors()));
        boolean differs = poles.verdict() != every.verdict();
        Answer bibo = Answer.of("bibo", word("bibo-stable"), new Value.Truth(poles.areInside()));
        Answer verdict = differs
                ? Answer.of(
                        "verdict",
                        word("internal-verdict"),
                        every.verdict().answer().value())
                : closed ? every.verdict().answerOfLoop() : every.verdict().answer();
        Step.Builder step = SampledDataRules.LOOP_POLES
                .step()
                .fact("location", every.location().word())
                .fact("hidden", WrittenValues.all(hidden.all()))
                .fact("differs", differs)
                .fact("visible", poles.areInside())
                .substeps(poles.steps())
                .substep(AlgebraRules.COMPARE_WITH_CIRCLE
                        .step()
                        .show(every.sizes())
                        .build())
                .show(poles.listed(word("poles")))
                .result(answers.get(0));
        if (differs) {
            Stream.of(bibo, verdict).forEach(answer -> step.show(Steps.boxed(answer)));
            answers.addAll(List.of(bibo, verdict));
        } else {
            step.show(every.verdict().line());
            answers.addAll(List.of(verdict, bibo.aside()));
        }
        if (transfer.symbols().isEmpty()) {
            every.map(Poles.of(transfer.numerator())).ifPresent(step::show);
        }
        return step.build();
    }

    /** The conditions on a polynomial in letters, as far as they can be written down at once. */
    private static Optional<Step> condition(Factored all) {
        Poly p = all.expand().monic();
        p = p.withoutOrigin();
        if (p.degree() > 2) {
            return Optional.empty();
        }
        Step.Builder step = SampledDataRules.STABLE_WHEN.step().fact("order", p.degree());
        Scalar size = p.degree() == 1 ? p.coefficient(0).negate() : p.coefficient(0);
        if (p.degree() == 2) {
            step.show(Line.equal(
                    Witness.of(
                            apply("P", Z),
                            over(all.toExpr(Z), term(all.expand().lead().toExpr(), power(Z, all.degree() - 2)))),
                    p.toExpr(Z)));
            for (int end : List.of(1, -1)) {
                step.show(Line.condition(apply("P", integer(end)))
                        .eq(p.at(Scalar.of(end)).toExpr())
                        .then(Relation.GREATER, Exprs.ZERO));
            }
        }
        return Optional.of(step.show(Line.condition(abs(size.toExpr())).then(Relation.LESS, Exprs.ONE))
                .build());
    }
}
