package org.ztutor.engine.internal.course.design.feedback;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.group;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.word;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.course.equations.Response;
import org.ztutor.engine.internal.course.states.structure.DualSide;
import org.ztutor.engine.internal.course.states.structure.MatrixPair;
import org.ztutor.engine.internal.course.transforms.Input;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.matrices.FreeLetters;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.Vectors;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.internal.models.systems.StateSpaceReader;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Works the kind {@code state-feedback}: what a given gain does to a plant. */
final class StateFeedbackSolver {
    private static final String REFERENCE_GAIN = "reference-gain";
    private final StateSpace model;
    private final GainLoop feedback;
    private final Optional<GainLoop> observer;
    private final List<Step> steps = new ArrayList<>();
    private final List<Answer> answers = new ArrayList<>();

    private StateFeedbackSolver(Givens givens, StateSpace model) {
        this.model = model;
        int order = model.order();
        feedback = loop(
                givens,
                DualSide.INPUT,
                model,
                Matrix.zero(model.b().width(), order),
                "a row for each input and a column for each state");
        observer = givens.has("L")
                ? Optional.of(loop(
                        givens,
                        DualSide.OUTPUT,
                        model,
                        Matrix.zero(order, model.c().height()),
                        "a row for each state and a column for each output"))
                : Optional.empty();
    }

    private static GainLoop loop(Givens givens, DualSide side, StateSpace model, Matrix zero, String shape) {
        return new GainLoop(
                MatrixPair.of(side, model),
                NamedMatrix.of(side.gain(), ShapedGivens.read(givens, side.gain(), symbol(side.gain()), zero, shape)));
    }

    static Derivation solve(Givens givens) {
        if (!givens.has("K")) {
            throw givens.refusal(
                    "K",
                    "state-feedback needs the gain K of u = r - Kx; to find one, give poles and use the kind pole-placement");
        }
        boolean measured = Stream.of("C", "L", "x0", "input").anyMatch(givens::has);
        StateFeedbackSolver solver = new StateFeedbackSolver(
                givens, StateSpaceReader.readModel(givens, StateSpace.Needs.of(true, measured)));
        return solver.derive(givens, measured);
    }

    private Derivation derive(Givens givens, boolean measured) {
        Matrix start = givens.has("x0") ? ShapedGivens.start(givens, model.order()) : Matrix.zero(model.order(), 1);
        Expr.Symbol index = FreeLetters.stated(givens).index();
        List<GainLoop> loops =
                Stream.concat(Stream.of(feedback), observer.stream()).toList();
        Optional<LoopPoles> poles = polesOf(givens, loops);
        steps.add(FeedbackRules.CLOSE_STATE_LOOP
                .step()
                .fact("index", index)
                .fact("observed", observer.isPresent())
                .show(loops.stream().map(GainLoop::line).toList())
                .result(feedback.closed().answer("closed"))
                .build());
        poles.ifPresent(found -> {
            steps.add(found.stated(FeedbackRules.POLES_OF_STATE_LOOP.step().fact("observed", observer.isPresent())));
            answers.add(found.answer());
        });
        boolean runs =
                givens.has("input") || (measured && model.c().height() == 1 && (givens.has("x0") || model.isSingle()));
        boolean scales = measured && model.b().width() == model.c().height();
        givens.statement()
                .facts()
                .fact("observed", observer.isPresent())
                .fact("started", givens.has("x0"))
                .fact("runs", runs)
                .fact("scales", scales);
        if (runs) {
            run(givens, start, index);
        }
        if (scales) {
            scale(poles);
        }
        if (model.order() > 1) {
            poles.map(found -> checkByTrace(loops, found)).ifPresent(steps::add);
        }
        return new Derivation(steps, answers);
    }

    /** Empty if letters leave them open, and they are not asked for. */
    private static Optional<LoopPoles> polesOf(Givens givens, List<GainLoop> loops) {
        try {
            return Optional.of(LoopPoles.of(loops));
        } catch (InputException leftOpen) {
            if (Vectors.symbols(
                            loops.stream().map(loop -> loop.closed().value()).toArray(Matrix[]::new))
                    .isEmpty()) {
                throw leftOpen;
            } else if (givens.asked().wants("poles")) {
                throw givens.refusal(
                        "K",
                        "whether the poles are real depends on the letters; put in numbers, or add ask: [samples, reference-gain]");
            }
            return Optional.empty();
        }
    }

    private void run(Givens givens, Matrix start, Expr.Symbol index) {
        if (givens.has("input") && !model.isSingle()) {
            throw givens.refusal(
                    "input",
                    "the samples of y are found for one input and one output; keep one column of B and one row of C, or leave input out");
        }
        Optional<Input> input = givens.has("input")
                ? Optional.of(Response.input(givens, "r", index, false))
                : givens.has("x0") ? Optional.empty() : Optional.of(Input.keyword(givens, "step", "r", index));
        int terms = givens.terms();
        givens.statement()
                .facts()
                .fact("input", input.map(Input::name).orElse("none"))
                .fact("terms", terms);
        boolean numeric = FreeLetters.of(givens).taken().stream()
                .allMatch(letter -> givens.indices().contains(letter)
                        || List.of("z", "s", "t").contains(letter)
                        || (letter.equals("T") && givens.period().isPresent()));
        List<Matrix> references = IntStream.range(0, Math.max(terms + 1, numeric ? Trace.MOST_SAMPLES : 0))
                .mapToObj(k -> input.map(r -> Matrix.columnOf(
                                List.of(WrittenValues.decimal(r.signal().at(k)))))
                        .orElse(Matrix.zero(model.b().width(), 1)))
                .toList();
        LoopRun run = LoopRun.of(
                model, feedback.gain().value(), observer.map(loop -> loop.gain().value()), start, references);
        steps.add(run.step(index, terms, input.isPresent()));
        answers.add(run.answer(index, terms));
    }

    /** The reference gain, which is the inverse of the loop's gain at z = 1. */
    private void scale(Optional<LoopPoles> poles) {
        Expr label = word(REFERENCE_GAIN);
        Step.Builder step = FeedbackRules.SCALE_THE_REFERENCE
                .step()
                .fact("observed", observer.isPresent())
                .fact("direct", !model.d().isZero());
        NamedMatrix closed = feedback.closed();
        NamedMatrix rest = NamedMatrix.of("F", Matrix.identity(model.order()).minus(closed.value()));
        String outcome = poles.filter(LoopPoles::areKnownToLast).isPresent()
                        || rest.value().rank() < model.order()
                ? "unstable"
                : poles.filter(LoopPoles::arePlaced).isPresent() ? "found" : "open";
        Answer answer = Answer.of(REFERENCE_GAIN, label, Value.NONE);
        if (!outcome.equals("unstable")) {
            NamedMatrix dc = steadyGain(rest, step);
            if (dc.value().rank() < dc.value().height()) {
                outcome = "blocked";
            } else {
                NamedMatrix scale = NamedMatrix.of("N_r", dc.value().inverse());
                answer = model.isSingle()
                        ? Answer.of(REFERENCE_GAIN, scale.label(), StateSpace.plain(scale.value()))
                        : scale.answer(REFERENCE_GAIN);
                step.show((model.isSingle()
                                ? Line.equal(scale.expr(), over(Exprs.ONE, dc.expr()))
                                : Line.equal(scale.expr(), power(dc.expr(), -1)))
                        .eq(StateSpace.plain(scale.value()))
                        .box());
            }
        }
        steps.add(step.fact("outcome", outcome).result(answer).build());
        answers.add(answer);
    }

    private NamedMatrix steadyGain(NamedMatrix rest, Step.Builder step) {
        NamedMatrix b = NamedMatrix.of("B", model.b());
        NamedMatrix c = NamedMatrix.of("C", model.c());
        NamedMatrix d = NamedMatrix.of("D", model.d());
        NamedMatrix settled = rest.pow(-1).times(b);
        Matrix seen = model.c().minus(model.d().times(feedback.gain().value()));
        NamedMatrix dc = new NamedMatrix(
                apply("G_c", Exprs.ONE), seen.times(settled.value()).plus(model.d()));
        step.show(Line.equal(
                rest.expr(),
                minus(
                        NamedMatrix.identity(model.order()).expr(),
                        group(feedback.closed().expr())),
                rest.written()));
        if (model.order() > 1) {
            step.substep(WrittenMatrices.inversion(rest, false));
        }
        step.show(
                model.order() > 1
                        ? WrittenMatrices.multiplied(rest.pow(-1), b)
                        : Line.equal(
                                settled.expr(),
                                product(over(Exprs.ONE, StateSpace.plain(rest.value())), b.written()),
                                settled.written()));
        Expr direct = sum(product(minus(c.expr(), d.times(feedback.gain()).expr()), settled.expr()), d.expr());
        step.show(
                model.d().isZero()
                        ? WrittenMatrices.multiplied(dc, c, settled)
                        : Line.equal(
                                dc.expr(),
                                direct,
                                sum(product(seen.toExpr(), settled.written()), d.written()),
                                dc.written()));
        step.result(Answer.of("dc-gain", dc.label(), Value.Matrix.of(dc.written())));
        return dc;
    }

    private static Step checkByTrace(List<GainLoop> loops, LoopPoles poles) {
        List<Scalar> diagonal = loops.stream()
                .map(loop -> loop.closed().value())
                .flatMap(closed -> IntStream.range(0, closed.height()).mapToObj(i -> closed.get(i, i)))
                .toList();
        Expr total = diagonal.stream().reduce(Rational.ZERO, Scalar::plus).toExpr();
        List<Expr> roots = Root.values(poles.poles().distinct()).stream()
                .map(pole -> pole.isReal()
                        ? pole.toExpr()
                        : product(integer(2), pole.re().toExpr()))
                .toList();
        return FeedbackRules.CHECK_BY_TRACE
                .step()
                .show(Line.equal(sum(roots), total, sum(WrittenValues.all(diagonal))))
                .build();
    }
}
