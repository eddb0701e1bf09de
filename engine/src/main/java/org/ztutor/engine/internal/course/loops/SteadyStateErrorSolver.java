package org.ztutor.engine.internal.course.loops;

import static org.ztutor.engine.expr.Exprs.ONE;
import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.fraction;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.contract.AskRules;
import org.ztutor.engine.internal.course.sampling.Loop;
import org.ztutor.engine.internal.course.sampling.LoopInZ;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Asked;
import org.ztutor.engine.internal.derivation.givens.Entry;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Verifier;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factor;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Factoring;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.systems.LoopBlocks;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Works the kind {@code steady-state-error}. */
final class SteadyStateErrorSolver {
    /** By the power of t in the reference: 1, t and t²/2. */
    private static final List<String> INPUTS = List.of("step", "ramp", "parabola");

    private static final List<String> CONSTANTS = List.of("p", "v", "a");
    private static final Poly INTEGRATOR = Poly.withRoot(Rational.ONE);

    private final List<Step> steps = new ArrayList<>();
    private final List<Answer> answers = new ArrayList<>();
    private final Asked asked;
    private final Loop loop;
    private final Scalar period;
    private final RationalFunction open;
    private final int type;
    private final Optional<SinusoidError> sinusoid;

    /** The loop without its poles at z = 1. */
    private final RationalFunction rest;

    private SteadyStateErrorSolver(Givens givens) {
        asked = givens.asked();
        loop = LoopInZ.read(givens, LoopBlocks.Gain.ANY, true, true);
        period = loop.period().approximate();
        open = LoopFacts.inNumbers(givens, loop.open()).lowestTerms().monic();
        Factored below = open.denominator();
        int count = 0;
        while (below.at(Rational.ONE).isZero()) {
            below = below.over(INTEGRATOR);
            count++;
        }
        type = count;
        rest = new RationalFunction(open.numerator(), below);
        if (isOwn(givens, "amplitude") && !givens.has("frequency")) {
            throw givens.refusal("amplitude", "an amplitude belongs to a sinusoidal reference; add its frequency");
        }
        sinusoid = isOwn(givens, "frequency") || (givens.has("frequency") && asked.namesAny("sinusoid"))
                ? Optional.of(new SinusoidError(givens, open, loop.period()))
                : Optional.empty();
        givens.statement().facts().fact("unity", loop.unity()).fact("sinusoid", sinusoid.isPresent());
    }

    /** A frequency that stands above the parts of a problem may be meant for another part. */
    private static boolean isOwn(Givens givens, String key) {
        return Optional.ofNullable(givens.entries().get(key))
                .filter(entry -> entry.origin() != Entry.Origin.INHERITED)
                .isPresent();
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
                .show(factored())
                .show(Answers.lines(answers.get(0)).get(0).box())
                .result(answers.get(0))
                .build());
        List<Integer> errors = orders(order -> asked.wants(INPUTS.get(order)));
        Step constants = constants(
                orders(order -> (settles && errors.contains(order)) || asked.wants("K" + CONSTANTS.get(order))));
        if (!constants.results().isEmpty()) {
            steps.add(constants);
        }
        steps.add(errors(errors, closed, settles));
        // The most telling error to check is the one that is finite and not zero, or the nearest to it.
        return errors.stream()
                .filter(order -> order <= type)
                .reduce(Math::max)
                .or(() -> errors.stream().findFirst())
                .filter(any -> settles)
                .map(order -> check(order, closed));
    }

    /** The loop with its poles at z = 1 as a factor; nothing if it stands so already. */
    private List<Line> factored() {
        boolean visible = loop.open().commonFactor().degree() < 1
                && (type == 0 || loop.open().denominator().factors().contains(new Factor(INTEGRATOR, type)));
        return visible
                ? List.of()
                : List.of(Line.equal(
                        named(Loop.LABEL, loop.open().toExpr(Z)),
                        loop.open().toExpr(Z),
                        timesDifference(0).toExpr(Z)));
    }

    private static List<Integer> orders(IntPredicate wanted) {
        return IntStream.range(0, INPUTS.size()).filter(wanted).boxed().toList();
    }

    private Step constants(List<Integer> shown) {
        Step.Builder step = asked.isUsual()
                ? LoopRules.ERROR_CONSTANTS.step()
                : AskRules.CHOSEN_CONSTANTS
                        .step()
                        .fact("fewer", shown.stream().anyMatch(order -> order < type))
                        .fact("more", shown.stream().anyMatch(order -> order > type))
                        .fact("several", shown.size() > 1);
        for (int order = 0; order < INPUTS.size(); order++) {
            Answer answer = Answer.of("K" + CONSTANTS.get(order), constantName(order), written(constant(order)));
            answers.add(answer);
            if (shown.contains(order)) {
                step.show(constantLine(order)).result(answer);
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
        for (int order = 0; order < INPUTS.size(); order++) {
            Answer answer = Answer.of(
                    INPUTS.get(order),
                    errorName(order),
                    settles ? new Value.Formula(written(error(order))) : Value.NONE);
            answers.add(answer);
            if (shown.contains(order)) {
                step.show(settles ? errorLine(order) : Answers.lines(answer).get(0))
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

    /** (z - 1)^order L(z), in lowest terms. */
    private RationalFunction timesDifference(int order) {
        Factored power = Factored.of(INTEGRATOR, Math.abs(order - type));
        return order >= type
                ? new RationalFunction(power.times(rest.numerator()), rest.denominator())
                : new RationalFunction(rest.numerator(), power.times(rest.denominator()));
    }

    /** Empty where it is infinite. */
    private Optional<Scalar> constant(int order) {
        return order < type
                ? Optional.empty()
                : Optional.of(timesDifference(order).at(Rational.ONE).over(period.pow(order)));
    }

    private Optional<Scalar> error(int order) {
        if (order < type) {
            return Optional.of(Rational.ZERO);
        }
        return constant(order)
                .map(value -> order == 0 ? value.plus(Rational.ONE) : value)
                .filter(value -> !value.isZero())
                .map(Scalar::inverse);
    }

    private static Expr written(Optional<Scalar> value) {
        return value.map(Scalar::toExpr).orElse(Expr.Constant.INFINITY);
    }

    private static Expr constantName(int order) {
        return symbol("K_" + CONSTANTS.get(order));
    }

    private static Expr errorName(int order) {
        return new Expr.Subscript(symbol("e"), word(INPUTS.get(order) + "-input"));
    }

    private Line constantLine(int order) {
        Expr perPeriod = fraction(ONE, power(Witness.of(PERIOD, period.toExpr()), order));
        Expr definition = term(
                perPeriod,
                limit(
                        term(power(INTEGRATOR.toExpr(Z), order), Loop.LABEL),
                        loop.open().map(Scalar::approximate),
                        order));
        Optional<Scalar> value = constant(order);
        Line line = Line.equal(
                value.isPresent()
                        ? named(constantName(order), written(value))
                        : Witness.of(constantName(order), written(value)),
                definition);
        if (order != type) {
            return line.eq(written(value));
        }
        Expr scale = fraction(ONE, period.isOne() ? ONE : power(period.toExpr(), order));
        Expr reduced = timesDifference(order).toExpr(Z);
        return line.eq(term(scale, Trees.mentions(reduced, "z") ? new Expr.Limit(Z, ONE, reduced) : reduced))
                .eq(term(scale, WrittenValues.putting(reduced, Z, Rational.ONE)))
                .eq(written(value));
    }

    /** The limit of what is written, which is (z - 1)^order times the function. */
    private static Expr limit(Expr written, RationalFunction function, int order) {
        return Witness.of(new Expr.Limit(Z, ONE, written), LoopMeanings.limitAtOne(function, order));
    }

    private Line errorLine(int order) {
        Expr name = named(constantName(order), written(constant(order)));
        Expr formula = over(ONE, order == 0 ? sum(ONE, name) : name);
        Expr label = Witness.of(errorName(order), written(error(order)));
        if (order != type) {
            return Line.equal(label, formula, written(error(order)));
        }
        return WrittenValues.endingIn(
                        Line.equal(label, formula, Trees.unnamed(formula)),
                        error(order).orElseThrow())
                .box();
    }

    /** The final value theorem on E(z) itself, with no use of the constants. */
    private Step check(int order, Optional<Poles> closed) {
        Poly above = order < 2 ? Poly.X : Poly.X.times(Poly.of(Rational.HALF, Rational.HALF));
        RationalFunction reference = new RationalFunction(
                Factoring.exactly(Factored.of(above.times(period.pow(order)))), Factored.of(INTEGRATOR, order + 1));
        RationalFunction sensitivity = new RationalFunction(
                timesDifference(0).denominator(), Factored.of(open.bottom().plus(open.top())));
        RationalFunction error = reference.times(sensitivity).lowestTerms();
        RationalFunction limited = error.times(RationalFunction.of(INTEGRATOR)).lowestTerms();
        Optional<Scalar> last = Optional.of(limited)
                .filter(function -> !function.denominator().at(Rational.ONE).isZero())
                .map(function -> function.at(Rational.ONE));
        Verifier.confirm(
                last.map(value -> error(order).filter(value::sameAs).isPresent())
                        .orElse(error(order).isEmpty()),
                "the steady-state error");
        Expr label = apply("E", Z);
        Expr input = over(power(symbol("t"), order), integer(Math.max(1, order)));
        Step.Builder step = LoopRules.CHECK_FINAL_ERROR
                .step()
                .fact("input", INPUTS.get(order))
                .fact("limit", written(last))
                .show(Line.equal(
                        Witness.of(label, error.toExpr(Z)),
                        over(
                                Witness.of(apply("R", Z), new Expr.Transform(Expr.Operator.Z, input, period.toExpr())),
                                LoopFacts.onePlus(loop)),
                        product(reference.toExpr(Z), sensitivity.toExpr(Z)),
                        error.toExpr(Z)));
        Line line = Line.of(limit(product(INTEGRATOR.toExpr(Z), label), error, 1));
        if (last.isEmpty()) {
            return step.show(line.eq(limit(limited.toExpr(Z), limited, 0)).eq(Expr.Constant.INFINITY))
                    .build();
        }
        // Rounded coefficients that nearly cancel would not add up to what is printed.
        Expr put = limited.bottom().isExact() && limited.symbols().isEmpty()
                ? WrittenValues.putting(limited.toExpr(Z), Z, Rational.ONE)
                : fraction(
                        limited.numerator().at(Rational.ONE).toExpr(),
                        limited.denominator().at(Rational.ONE).toExpr());
        step.show(line.eq(put).eq(written(last)));
        closed.filter(any -> order == Math.min(type, INPUTS.size() - 1))
                .flatMap(poles -> ErrorPlot.of(error, last.get(), poles))
                .ifPresent(step::show);
        return step.build();
    }
}
