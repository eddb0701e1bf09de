package org.ztutor.engine.internal.course.sampling;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.course.equations.EquationRules;
import org.ztutor.engine.internal.course.equations.Response;
import org.ztutor.engine.internal.course.transforms.FinalValue;
import org.ztutor.engine.internal.course.transforms.Input;
import org.ztutor.engine.internal.course.transforms.inverse.InverseZ;
import org.ztutor.engine.internal.course.transforms.inverse.InversionRoute;
import org.ztutor.engine.internal.course.transforms.inverse.Samples;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.models.signals.SignalParser;
import org.ztutor.engine.internal.models.signals.TypedSignal;
import org.ztutor.engine.internal.models.systems.LoopBlocks;
import org.ztutor.engine.internal.models.systems.LoopPath;
import org.ztutor.engine.internal.models.systems.LoopReader;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** Works the kind {@code sampled-loop}. */
final class SampledLoopSolver {
    private final Givens givens;
    private final LoopPath path;
    private final PathTransfer transfer;
    private final Factored characteristic;
    private final List<Step> steps = new ArrayList<>();
    private final List<Answer> answers = new ArrayList<>();

    private SampledLoopSolver(Givens givens, LoopPath path, PathTransfer transfer, Factored characteristic) {
        this.givens = givens;
        this.path = path;
        this.transfer = transfer;
        this.characteristic = characteristic;
    }

    static Derivation solve(Givens givens) {
        boolean closed = givens.choice("feedback").equals("closed");
        LoopPath path = LoopPath.read(givens);
        if (!closed) {
            requireChain(givens, path);
        }
        LoopBlocks blocks = new LoopReader(givens).read(LoopBlocks.Gain.LETTERS, false, closed, path);
        Loop loop = LoopInZ.of(givens, blocks, closed);
        Factored characteristic =
                closed ? Factored.of(loop.characteristic()) : loop.forward().denominator();
        SampledLoopSolver solver =
                new SampledLoopSolver(givens, path, new PathTransfer(blocks, loop, path, closed), characteristic);
        loop.steps().stream()
                .filter(step -> !PathTransfer.isAlone(blocks) || !SampledDataRules.OPEN_LOOP.isRuleOf(step))
                .forEach(solver.steps::add);
        solver.work(
                givens.has(BetweenSamples.KEY)
                        ? Optional.of(BetweenSamples.read(givens, blocks, loop, path))
                        : Optional.empty());
        return new Derivation(solver.steps, solver.answers, loop.lostDigits());
    }

    private static void requireChain(Givens givens, LoopPath path) {
        if (givens.has("sensor")) {
            throw givens.refusal("sensor", "an open loop has no sensor; leave it out, or choose feedback: closed");
        } else if (path.source() == LoopPath.Source.NOISE || path.target() == LoopPath.Target.E) {
            throw givens.refusal(
                    "feedback",
                    "an open loop measures nothing, so it has no error and no noise; choose feedback: closed");
        } else if (path.source() == LoopPath.Source.DISTURBANCE && path.target() == LoopPath.Target.U) {
            throw givens.refusal(
                    "feedback",
                    "in an open loop a disturbance never reaches the controller; choose feedback: closed, or output: y");
        }
    }

    private void work(Optional<BetweenSamples> between) {
        RationalFunction whole = transfer.value();
        if (!whole.isProper()
                || (between.isPresent() && !transfer.toPlantInput().isProper())) {
            throw givens.refusal(
                    givens.has("controller") ? "controller" : "plant",
                    "this path is not causal: a block on it has a numerator of higher degree than its denominator; check the degrees");
        }
        steps.addAll(transfer.steps());
        answers.add(Answer.of("G", transfer.label(), whole.toExpr(Z)));
        LoopPoles poles =
                LoopPoles.of(whole, characteristic, givens.choice("feedback").equals("closed"), givens.asked());
        steps.addAll(poles.steps());
        answers.addAll(poles.answers());
        givens.statement()
                .facts()
                .fact("input", "none")
                .fact("result", transfer.label())
                .fact("source", symbol(path.source().letter()))
                .fact("target", symbol(path.target().letter()))
                .fact("enters", path.source().name().toLowerCase(Locale.ROOT))
                .fact("poles", poles.gives("poles"))
                .fact("verdict", poles.gives("verdict"))
                .fact("bibo", poles.gives("bibo"));
        if (givens.has("input")) {
            Input input = input();
            givens.statement()
                    .facts()
                    .fact("sequence", apply(path.target().letter(), input.index()))
                    .fact("response", poles.denominator().isPresent());
            if (poles.denominator().isPresent()) {
                respond(
                        new RationalFunction(
                                whole.numerator(), poles.denominator().orElseThrow()),
                        input,
                        between);
            } else {
                respondInLetters(whole, input);
            }
            givens.statement()
                    .facts()
                    .fact(
                            "final",
                            answers.stream().anyMatch(answer -> answer.name().equals("final") && answer.asked()));
        }
    }

    /** Where the period stays a letter, so does the slope of a ramp. */
    private Input input() {
        Expr.Symbol usual = symbol("k");
        if (!givens.isPeriodALetter() || !TypedSignal.read(givens, "input").equals(new TypedSignal.Standard("ramp"))) {
            return Response.input(givens, path.source().letter(), usual, true);
        }
        Expr.Symbol index = givens.index(usual);
        Expr sequence = product(index, PERIOD);
        Input ramp = new Input(
                "ramp", path.source().letter(), index, new SignalParser(index).read(sequence), sequence, false);
        givens.statement().show(ramp.line(), "input").facts().fact("input", ramp.name());
        return ramp;
    }

    private void respond(RationalFunction whole, Input input, Optional<BetweenSamples> between) {
        InversionRoute route = InversionRoute.read(givens);
        if (path.target() == LoopPath.Target.U && route.equals(InversionRoute.SHORTEST)) {
            // The shortest route may end in the unit step, which is called u too.
            route = new InversionRoute(route.method(), InverseZ.Expand.OVER_Z);
        }
        Response response =
                Response.of(transfer.label(), whole, input, path.target().letter(), givens.terms(), route);
        steps.addAll(response.steps());
        steps.add(response.check());
        answers.addAll(response.answers());
        settle(response.label(), response.transform(), response.samples());
        between.map(found -> found.work(transfer, input, response.samples())).ifPresent(found -> {
            givens.statement().facts().fact("between", found.value().label()).fact("count", givens.terms());
            steps.addAll(found.steps());
            answers.add(found.value());
        });
    }

    /** Without the poles there is no closed form, but there may still be a final value. */
    private void respondInLetters(RationalFunction whole, Input input) {
        Samples sequence = new Samples(path.target().letter(), input.index(), List.of());
        Expr label = apply(path.target().name(), Z);
        RationalFunction transform =
                whole.times(input.transform()).lowestTerms().monic();
        steps.add(EquationRules.OUTPUT_TRANSFORM
                .step()
                .show(input.transformLine())
                .show(Line.equal(
                        label,
                        product(Witness.of(transfer.label(), whole.toExpr(Z)), input.namedTransform()),
                        transform.toExpr(Z)))
                .result(Answer.of("Y", label, transform.toExpr(Z)))
                .build());
        settle(label, transform, sequence);
        if (givens.asked().isUsual()) {
            givens.warn(SampledDataRules.WARN_NO_CLOSED_FORM
                    .step()
                    .fact("sequence", sequence.label())
                    .build());
        }
    }

    /** The final value is the point of a question about the error or a disturbance, and otherwise a by-product. */
    private void settle(Expr label, RationalFunction transform, Samples sequence) {
        boolean decidable = transform.bottom().symbols().isEmpty() || Poles.canBePlaced(transform.denominator());
        boolean shown = givens.asked().namesAny("final") || !path.isUsual() || !decidable;
        Optional<FinalValue> last = decidable
                ? Optional.of(FinalValue.of(
                        label, transform, sequence, givens.asked().wants("y", "samples", "poles", "verdict")))
                : ifStable(label, transform, sequence);
        last.ifPresent(found -> {
            steps.addAll(shown ? found.steps() : List.of());
            answers.add(shown ? found.answer() : found.answer().aside());
        });
        givens.statement().facts().fact("provided", !decidable);
    }

    /** Where letters decide whether the loop is stable, and nothing else can keep the output from settling. */
    private Optional<FinalValue> ifStable(Expr label, RationalFunction transform, Samples sequence) {
        RationalFunction product = FinalValue.timesDifference(transform);
        Factored others = product.denominator().over(product.denominator().gcd(characteristic));
        if (product.bottom().at(Rational.ONE).isZero()
                || !Poles.canBePlaced(others)
                || !Poles.of(others).areInside()) {
            return Optional.empty();
        }
        return Optional.of(FinalValue.byLimit(SampledDataRules.SETTLES_IF_STABLE, label, transform, sequence));
    }
}
