package org.ztutor.engine.internal.course.design.feedback;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.course.transforms.inverse.Samples;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.Vectors;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/**
 * A plant under u = r - Kx, run sample by sample. With an observer the estimate, which starts at 0, stands for x.
 *
 * @param observer L, if there is one
 */
record LoopRun(StateSpace model, Matrix gain, Optional<Matrix> observer, List<Sample> samples) {
    static final String RESPONSE = "feedback-response";
    private static final String ESTIMATE = "x\u0302";

    /** Without an observer the estimate is the state. */
    record Sample(Matrix x, Matrix estimate, Matrix r, Matrix u, Matrix y) {}

    static LoopRun of(StateSpace model, Matrix gain, Optional<Matrix> observer, Matrix start, List<Matrix> references) {
        List<Sample> samples = new ArrayList<>();
        Matrix x = start;
        Matrix estimate = observer.isPresent() ? Matrix.zero(model.order(), 1) : start;
        for (Matrix r : references) {
            Matrix u = r.minus(gain.times(estimate));
            samples.add(new Sample(x, estimate, r, u, model.output(x, u)));

            Matrix predicted = model.next(estimate, u);
            estimate = observer.isPresent()
                    ? predicted.plus(observer.get().times(model.c()).times(x.minus(estimate)))
                    : predicted;
            x = model.next(x, u);
        }
        return new LoopRun(model, gain, observer, samples);
    }

    Answer answer(Expr.Symbol index, int terms) {
        return new Samples(
                        "y",
                        index,
                        samples.stream()
                                .limit(terms)
                                .map(sample -> sample.y().get(0, 0))
                                .toList())
                .answer();
    }

    private NamedMatrix signal(String letter, int k, Function<Sample, Matrix> part) {
        return new NamedMatrix(apply(letter, integer(k)), part.apply(samples.get(k)));
    }

    private Expr control(int k, boolean driven, Function<NamedMatrix, Expr> form) {
        Expr fed = product(
                form.apply(NamedMatrix.of("K", gain)),
                form.apply(signal(observer.isPresent() ? ESTIMATE : "x", k, Sample::estimate)));
        return driven ? minus(form.apply(signal("r", k, Sample::r)), fed) : new Expr.Negation(fed);
    }

    /** A matrix times a state, and another times the input unless it is zero. */
    private Expr driven(
            NamedMatrix first, NamedMatrix state, NamedMatrix second, int k, Function<NamedMatrix, Expr> form) {
        Expr free = product(form.apply(first), form.apply(state));
        return second.value().isZero()
                ? free
                : sum(free, product(form.apply(second), form.apply(signal("u", k, Sample::u))));
    }

    private Expr output(String letter, int k, Function<Sample, Matrix> state, Function<NamedMatrix, Expr> form) {
        return driven(
                NamedMatrix.of("C", model.c()), signal(letter, k, state), NamedMatrix.of("D", model.d()), k, form);
    }

    private Expr next(String letter, int k, Function<Sample, Matrix> state, Function<NamedMatrix, Expr> form) {
        return driven(
                NamedMatrix.of("A", model.a()), signal(letter, k, state), NamedMatrix.of("B", model.b()), k, form);
    }

    private Expr nextEstimate(int k, Function<NamedMatrix, Expr> form) {
        Expr surprise = minus(form.apply(signal("y", k, Sample::y)), output(ESTIMATE, k, Sample::estimate, form));
        return sum(
                next(ESTIMATE, k, Sample::estimate, form),
                product(form.apply(NamedMatrix.of("L", observer.orElseThrow())), surprise));
    }

    private Line worked(NamedMatrix result, Function<Function<NamedMatrix, Expr>, Expr> formula) {
        Line line = Line.equal(result.expr(), formula.apply(NamedMatrix::expr));
        return (model.order() > WrittenMatrices.LARGEST_WORKED ? line : line.eq(formula.apply(NamedMatrix::written)))
                .eq(result.written());
    }

    /** One instant in full, the first at which the feedback acts, and then all of them in a table. */
    Step step(Expr.Symbol index, int terms, boolean driven) {
        int k = samples.get(0).estimate().isZero() && terms > 1 ? 1 : 0;
        Step.Builder step = FeedbackRules.RUN_THE_LOOP
                .step()
                .fact("index", index)
                .fact("instant", k)
                .fact("observed", observer.isPresent())
                .show(worked(signal("u", k, Sample::u), form -> control(k, driven, form)))
                .show(worked(signal("y", k, Sample::y), form -> output("x", k, Sample::x, form)))
                .show(worked(signal("x", k + 1, Sample::x), form -> next("x", k, Sample::x, form)));
        if (observer.isPresent()) {
            step.show(worked(signal(ESTIMATE, k + 1, Sample::estimate), form -> nextEstimate(k, form)));
        }
        step.show(table(index, driven).at(IntStream.range(0, terms).boxed().toList(), false));
        plot(index, terms).ifPresent(step::show);
        return step.result(signal("x", k + 1, Sample::x).answer("state"))
                .result(answer(index, terms))
                .build();
    }

    private RecursionTable table(Expr index, boolean driven) {
        Function<NamedMatrix, Expr> form = NamedMatrix::written;
        List<RecursionTable.Column> columns = new ArrayList<>();
        if (driven) {
            columns.add(column("r", Sample::r, k -> samples.get(k).r().toExpr()));
        }
        columns.add(
                column("x", Sample::x, k -> k == 0 ? samples.get(0).x().toExpr() : next("x", k - 1, Sample::x, form)));
        if (observer.isPresent()) {
            columns.add(column(
                    ESTIMATE,
                    Sample::estimate,
                    k -> k == 0 ? samples.get(0).estimate().toExpr() : nextEstimate(k - 1, form)));
        }
        columns.add(column("u", Sample::u, k -> control(k, driven, form)));
        columns.add(column("y", Sample::y, k -> output("x", k, Sample::x, form)));
        return new RecursionTable(index, columns);
    }

    private RecursionTable.Column column(String letter, Function<Sample, Matrix> part, IntFunction<Expr> definition) {
        return new RecursionTable.Column(
                letter,
                false,
                k -> Optional.of(new RecursionTable.Cell(part.apply(samples.get(k)), definition.apply(k))));
    }

    private Optional<Block> plot(Expr index, int terms) {
        List<Matrix> states = samples.stream()
                .map(sample -> sample.x().above(sample.estimate()))
                .toList();
        if (!Vectors.symbols(states.toArray(Matrix[]::new)).isEmpty()) {
            return Optional.empty();
        }
        List<Sample> drawn = samples.subList(0, Math.max(terms, Trace.untilSettled(states)));
        return Trace.plot(
                RESPONSE,
                index,
                Trace.beside(
                        Trace.of("y", index, drawn.stream().map(Sample::y).toList()),
                        Trace.of("u", index, drawn.stream().map(Sample::u).toList())));
    }
}
