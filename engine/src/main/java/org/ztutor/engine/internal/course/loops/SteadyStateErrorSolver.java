package org.ztutor.engine.internal.course.loops;

import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.word;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.contract.AskRules;
import org.ztutor.engine.internal.course.sampling.Loop;
import org.ztutor.engine.internal.course.sampling.LoopInZ;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Asked;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.models.systems.LoopBlocks;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Step;

/** Works the kind {@code steady-state-error}. */
final class SteadyStateErrorSolver {

    private final List<Step> steps = new ArrayList<>();
    private final List<Answer> answers = new ArrayList<>();
    private final Asked asked;
    private final Loop loop;
    private final ErrorConstants constants;
    private final int type;
    private final Optional<SinusoidError> sinusoid;

    private SteadyStateErrorSolver(Givens givens) {
        asked = givens.asked();
        loop = LoopInZ.read(givens, LoopBlocks.Gain.ANY, true, true);
        RationalFunction open =
                LoopFacts.inNumbers(givens, loop.open()).lowestTerms().monic();
        constants = ErrorConstants.of(loop, open);
        type = constants.type();
        if (isOwn(givens, "amplitude") && !givens.has("frequency")) {
            throw givens.refusal("amplitude", "an amplitude belongs to a sinusoidal reference; add its frequency");
        }
        sinusoid = isOwn(givens, "frequency") || (givens.has("frequency") && asked.namesAny("sinusoid"))
                ? Optional.of(new SinusoidError(givens, open, loop.period()))
                : Optional.empty();
        givens.statement().facts().fact("unity", loop.unity()).fact("sinusoid", sinusoid.isPresent());
    }

    private static boolean isOwn(Givens givens, String key) {
        return givens.entries().containsKey(key) && !givens.isInherited(key);
    }

    static Derivation solve(Givens givens) {
        return new SteadyStateErrorSolver(givens).solve();
    }

    private Derivation solve() {
        steps.addAll(loop.steps());
        Optional<Poles> closed = stability();
        boolean settles = closed.map(Poles::areInside).orElse(true);
        List<Step> checks = new ArrayList<>();
        int common = steps.size();
        Optional<Step> check = powersOfTime(closed, settles);
        if (sinusoid.isPresent() && asked.isUsual()) {
            // The question is about the sinusoid alone, and the other answers are by-products.
            steps.subList(common, steps.size()).clear();
            answers.replaceAll(Answer::aside);
        } else {
            check.ifPresent(checks::add);
        }
        sinusoid.ifPresent(error -> {
            steps.addAll(error.steps(closed));
            answers.add(error.answer(settles));
            if (settles) {
                checks.add(error.check(closed));
            }
        });
        steps.addAll(checks);
        closed.ifPresent(poles -> answers.add(poles.verdict().answer().aside()));
        return new Derivation(steps, answers, loop.lostDigits());
    }

    /** Works the type, the constants and the errors that go with them, and returns their check. */
    private Optional<Step> powersOfTime(Optional<Poles> closed, boolean settles) {
        answers.add(Answer.of("type", word("system-type"), integer(type)));
        steps.add(LoopRules.SYSTEM_TYPE
                .step()
                .fact("type", type)
                .fact("cancels", loop.open().commonFactor().degree() > 0)
                .show(constants.factored())
                .show(Steps.boxed(answers.get(0)))
                .result(answers.get(0))
                .build());
        List<Integer> errors = orders(order -> asked.wants(ErrorConstants.INPUTS.get(order)));
        Step limits = constantsStep(orders(order ->
                (settles && errors.contains(order)) || asked.wants("K" + ErrorConstants.SUBSCRIPTS.get(order))));
        if (!limits.results().isEmpty()) {
            steps.add(limits);
        }
        steps.add(errors(errors, closed, settles));
        // The most telling error to check is the one that is finite and not zero, or the nearest to it.
        return errors.stream()
                .filter(order -> order <= type)
                .reduce(Math::max)
                .or(() -> errors.stream().findFirst())
                .filter(any -> settles)
                .map(order -> constants.check(order, closed));
    }

    private static List<Integer> orders(IntPredicate wanted) {
        return IntStream.range(0, ErrorConstants.INPUTS.size())
                .filter(wanted)
                .boxed()
                .toList();
    }

    private Step constantsStep(List<Integer> shown) {
        Step.Builder step = asked.isUsual()
                ? LoopRules.ERROR_CONSTANTS.step()
                : AskRules.CHOSEN_CONSTANTS
                        .step()
                        .fact("fewer", shown.stream().anyMatch(order -> order < type))
                        .fact("more", shown.stream().anyMatch(order -> order > type))
                        .fact("several", shown.size() > 1);
        for (int order = 0; order < ErrorConstants.INPUTS.size(); order++) {
            Answer answer = constants.constantAnswer(order);
            answers.add(answer);
            if (shown.contains(order)) {
                step.show(constants.constantLine(order)).result(answer);
            }
        }
        return step.fact("type", type).build();
    }

    private Step errors(List<Integer> shown, Optional<Poles> closed, boolean settles) {
        Step.Builder step = settles && !asked.isUsual()
                ? AskRules.CHOSEN_ERRORS
                        .step()
                        .fact("infinite", shown.stream().anyMatch(order -> order > type))
                        .fact("several", shown.size() > 1)
                : (settles ? LoopRules.STEADY_STATE_ERRORS : LoopRules.NO_STEADY_STATE)
                        .step()
                        .fact("unity", loop.unity())
                        .fact("type", type)
                        .fact("symbolic", closed.isEmpty())
                        .fact(
                                "verdict",
                                closed.map(poles -> poles.verdict().word()).orElse("stable"));
        for (int order = 0; order < ErrorConstants.INPUTS.size(); order++) {
            Answer answer = constants.errorAnswer(order, settles);
            answers.add(answer);
            if (shown.contains(order)) {
                step.show(
                                settles
                                        ? constants.errorLine(order)
                                        : Answers.lines(answer).get(0))
                        .result(answer);
            }
        }
        return step.build();
    }

    /** The closed loop's poles; none while they depend on a symbol. */
    private Optional<Poles> stability() {
        Poly characteristic = loop.characteristic();
        if (!characteristic.symbols().isEmpty()) {
            steps.add(LoopRules.STABILITY_ASSUMED
                    .step()
                    .fact(
                            "symbols",
                            characteristic.symbols().stream()
                                    .<Expr>map(Exprs::symbol)
                                    .toList())
                    .show(LoopFacts.characteristicEquation(loop))
                    .build());
            return Optional.empty();
        }
        Poles poles = LoopFacts.closedLoop(loop);
        steps.add(LoopFacts.closedLoopStep(LoopRules.STABILITY_FIRST, loop, poles)
                .result(poles.verdict().answer())
                .build());
        return Optional.of(poles);
    }
}
