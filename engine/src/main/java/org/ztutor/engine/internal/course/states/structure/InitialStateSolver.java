package org.ztutor.engine.internal.course.states.structure;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.word;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ztutor.engine.Given;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.course.states.Inputs;
import org.ztutor.engine.internal.course.transforms.Input;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.ListReader;
import org.ztutor.engine.internal.derivation.matrices.FreeLetters;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.Vectors;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.internal.models.systems.StateSpaceReader;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Works the kind {@code initial-state}: x(0) from the first outputs. */
final class InitialStateSolver {
    static final Expr LABEL = apply("x", Exprs.ZERO);

    private final StateSpace model;
    private final List<Matrix> outputs;
    private final List<Input> inputs;
    private final FreeLetters letters;
    private final MatrixPair pair;
    private final Trajectory forced;
    private final LinearSystem system;
    private final List<Step> steps = new ArrayList<>();

    private InitialStateSolver(StateSpace model, List<Matrix> outputs, List<Input> inputs, FreeLetters letters) {
        this.model = model;
        this.outputs = outputs;
        this.inputs = inputs;
        this.letters = letters;
        pair = MatrixPair.of(DualSide.OUTPUT, model);
        forced = from(Matrix.zero(model.order(), 1));
        system = new LinearSystem(
                pair.matrix(outputs.size()).value(),
                IntStream.rangeClosed(1, model.order())
                        .mapToObj(i -> apply("x_" + i, Exprs.ZERO))
                        .toList(),
                IntStream.range(0, outputs.size())
                        .mapToObj(this::natural)
                        .reduce(Matrix::above)
                        .orElseThrow());
    }

    static Derivation solve(Givens givens) {
        boolean driven = givens.has("input");
        StateSpace model = StateSpaceReader.readModel(givens, StateSpace.Needs.of(driven, true));
        List<Matrix> outputs = outputs(givens, model.c().height());
        List<Input> inputs = driven ? Inputs.read(givens, model.b().width(), givens.index(symbol("k"))) : List.of();
        FreeLetters letters = FreeLetters.of(givens);
        Expr index = driven ? inputs.get(0).index() : letters.index();
        givens.statement()
                .facts()
                .fact("index", index)
                .fact("driven", driven)
                .fact("symbolic", !Vectors.symbols(model.a(), model.c()).isEmpty());
        return new InitialStateSolver(model, outputs, inputs, letters).derive(index);
    }

    /** A column for each instant. */
    private static List<Matrix> outputs(Givens givens, int ports) {
        if (givens.raw("outputs") instanceof Given.Text text && text.text().matches("(?s).*=.*=.*")) {
            throw givens.refusal("outputs", "list the values alone, from y(0) on; for example [3, 3.5]");
        }
        Matrix read = new ListReader(givens).matrix("outputs").map(WrittenValues::decimal);
        Matrix rows = ports == 1 && read.height() == 1 ? read.transpose() : read;
        if (rows.width() != ports) {
            throw givens.refusal(
                    "outputs",
                    ports == 1
                            ? "C has one row, so outputs is one list, from y(0) on; for example [3, 3.5]"
                            : "C has " + ports + " rows, so outputs must have a list of " + ports
                                    + " values for each instant, from y(0) on");
        }
        List<Matrix> outputs = Vectors.columns(rows.transpose());
        for (int n = 0; n < outputs.size(); n++) {
            givens.statement()
                    .show(Line.condition(apply("y", integer(n))).eq(StateSpace.plain(outputs.get(n))), "outputs");
        }
        return outputs;
    }

    private Trajectory from(Matrix start) {
        return new Trajectory(model, start, n -> Inputs.at(inputs, n));
    }

    private Matrix natural(int instant) {
        return outputs.get(instant).minus(forced.output(instant));
    }

    private Derivation derive(Expr index) {
        int count = outputs.size();
        steps.add(unrolled(index));
        if (!inputs.isEmpty()) {
            steps.add(subtractForced());
        }
        steps.add(pair.withProducts(
                        ReachRules.OUTPUT_EQUATIONS
                                .step()
                                .fact("driven", !inputs.isEmpty())
                                .fact("count", count)
                                .fact("matrix", pair.matrix(count).label()),
                        count)
                .show(pair.matrixLine(count))
                .show(system.lines())
                .result(pair.matrix(count).answer("matrix"))
                .build());
        Optional<Matrix> start = system.solution();
        Answer answer = start.filter(any -> system.isDetermined())
                .map(found -> new NamedMatrix(LABEL, found).answer("x0"))
                .orElse(Answer.of("x0", word("fitting-state"), Value.NONE));
        Line boxed = Steps.boxed(answer);
        if (start.isEmpty()) {
            steps.add(system.contradiction());
            steps.add(ReachRules.OUTPUTS_DISAGREE
                    .step()
                    .fact("spare", system.isDetermined())
                    .show(boxed)
                    .build());
            return new Derivation(steps, List.of(answer));
        }
        system.redundancy().ifPresent(steps::add);
        if (system.isDetermined()) {
            system.elimination().ifPresent(steps::add);
            steps.add(ReachRules.STATE_FOUND.step().show(boxed).result(answer).build());
            steps.add(check(from(start.get())));
        } else {
            if (!system.left().isZero()) {
                steps.add(ReachRules.SOLVE_WITH_FREE_ENTRIES
                        .step()
                        .fact("rank", system.independent().size())
                        .fact("order", model.order())
                        .show(new Block.Row(system.generalSolution()))
                        .build());
            }
            steps.add(unobservableSet(start.get()).show(boxed).build());
        }
        return new Derivation(steps, List.of(answer));
    }

    /** The formula, tested at the last instant on a state that counts up. */
    private Step unrolled(Expr index) {
        int last = outputs.size() - 1;
        Trajectory any = from(Matrix.of(model.order(), 1, (i, j) -> Scalar.of(i + 2L)));
        Expr free = product(
                pair.port().expr(),
                Witness.of(power(pair.a().label(), index), model.a().pow(last).toExpr()),
                any.stateAt("x", 0));
        return ReachRules.UNROLL_OUTPUTS
                .step()
                .fact("driven", !inputs.isEmpty())
                .fact("index", index)
                .show(Line.equal(
                        Witness.of(apply("y", index), any.output(last).toExpr()),
                        inputs.isEmpty()
                                ? free
                                : sum(
                                        free,
                                        Witness.of(
                                                apply("y_u", index),
                                                forced.output(last).toExpr()))))
                .build();
    }

    private Expr seen(Trajectory path, String letter, int instant) {
        Expr ofState = product(pair.port().expr(), path.stateAt(letter, instant));
        return model.d().isZero()
                ? ofState
                : sum(ofState, product(named("D", model.d().toExpr()), path.inputAt(instant)));
    }

    private Step subtractForced() {
        Step.Builder step = ReachRules.SUBTRACT_FORCED_OUTPUT.step();
        IntStream.range(1, outputs.size()).forEach(n -> step.show(forced.stepTo("x_u", n)));
        for (int n = 0; n < outputs.size(); n++) {
            Expr own = named(apply("y_u", integer(n)), forced.output(n).toExpr());
            step.show(WrittenMatrices.beside(
                    Line.equal(own, seen(forced, "x_u", n), forced.output(n).toExpr()),
                    Line.equal(
                            minus(named(apply("y", integer(n)), outputs.get(n).toExpr()), own),
                            natural(n).toExpr())));
        }
        return step.result(Answer.of(
                        "natural",
                        word("natural-outputs"),
                        Value.Ordered.of(WrittenValues.all(system.right().entries()))))
                .build();
    }

    private Step.Builder unobservableSet(Matrix one) {
        Expr set = LinearSystem.flat(one, Vectors.nullBasis(system.left()), letters);
        Expr miss = product(
                system.left().transpose().toExpr(),
                minus(product(system.left().toExpr(), set), system.right().toExpr()));
        return ReachRules.UNOBSERVABLE_SET
                .step()
                .fact("observable", pair.matrix().value().rank() == model.order())
                .fact(
                        "complete",
                        system.independent().size() == pair.matrix().value().rank())
                .fact("order", model.order())
                .show(Line.equal(Witness.of(LABEL, sum(set, miss)), set));
    }

    private Step check(Trajectory path) {
        Step.Builder step = ReachRules.CHECK_OUTPUTS.step();
        for (int n = 0; n < outputs.size(); n++) {
            Line output = Line.equal(
                    seen(path, "x", n),
                    outputs.get(n).toExpr(),
                    named(apply("y", integer(n)), outputs.get(n).toExpr()));
            step.show(n == 0 ? output : WrittenMatrices.beside(path.stepTo("x", n), output));
        }
        return step.build();
    }
}
