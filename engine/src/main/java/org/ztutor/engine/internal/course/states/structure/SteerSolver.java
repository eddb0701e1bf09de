package org.ztutor.engine.internal.course.states.structure;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.word;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.course.states.Inputs;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.NumberReader;
import org.ztutor.engine.internal.derivation.matrices.FreeLetters;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.Rank;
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
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Works the kind {@code steer}: the inputs that take the state to a target in so many steps. */
final class SteerSolver {
    static final int MOST_STEPS = 12;
    static final Expr LABEL = word("steering-inputs");

    private final StateSpace model;
    private final Matrix start;
    private final int count;
    private final MatrixPair pair;
    private final FreeLetters letters;
    private final NamedMatrix drift;
    private final NamedMatrix gap;
    private final NamedMatrix target;
    private final LinearSystem system;
    private final List<Step> steps = new ArrayList<>();

    private SteerSolver(StateSpace model, Matrix start, Matrix target, int count, FreeLetters letters) {
        this.model = model;
        this.start = start;
        this.count = count;
        this.letters = letters;
        this.target = new NamedMatrix(apply("x", integer(count)), target);
        pair = MatrixPair.of(DualSide.INPUT, model);
        drift = pair.a().pow(count).times(new NamedMatrix(apply("x", Exprs.ZERO), start));
        gap = start.isZero() ? this.target : new NamedMatrix(letters.plain("d", "delta"), target.minus(drift.value()));
        int ports = pair.ports();
        system = new LinearSystem(
                pair.matrix(count).value(),
                IntStream.range(0, count * ports)
                        .mapToObj(
                                j -> apply(ports == 1 ? "u" : "u_" + (j % ports + 1), integer(count - 1L - j / ports)))
                        .toList(),
                gap.value());
    }

    static Derivation solve(Givens givens) {
        StateSpace model = StateSpaceReader.readModel(givens, StateSpace.Needs.INPUT);
        if (model.b().isZero()) {
            throw givens.refusal("B", "B is zero, so no input moves the state; check its entries");
        }
        int count = givens.has("steps") ? new NumberReader(givens).count("steps") : model.order();
        Matrix start = Inputs.initialState(givens, model.order());
        Matrix target = Inputs.state(givens, "target", apply("x", integer(count)), model.order());
        if (givens.has("steps")) {
            givens.statement().show(Line.condition(word("steps")).eq(integer(count)), "steps");
        }
        FreeLetters letters = FreeLetters.stated(givens);
        SteerSolver solver = new SteerSolver(model, start, target, count, letters);
        givens.statement()
                .facts()
                .fact("steps", count)
                .fact("started", givens.has("x0"))
                .fact("symbolic", !letters.taken().isEmpty())
                .fact("least", !solver.system.isDetermined());
        return solver.derive();
    }

    private Derivation derive() {
        steps.add(unrolled());
        if (!start.isZero()) {
            steps.add(subtractDrift());
        }
        steps.add(pair.withProducts(ReachRules.STEERING_MATRIX.step().fact("steps", count), count)
                .show(pair.matrixLine(count))
                .result(pair.matrix(count).answer("matrix"))
                .build());
        Optional<Matrix> any = system.solution();
        boolean everywhere = system.independent().size() == model.order();
        if (!everywhere || system.isDetermined()) {
            steps.add(ReachRules.STEERING_EQUATIONS
                    .step()
                    .fact("rest", start.isZero())
                    .show(system.lines())
                    .build());
        }
        if (any.isEmpty()) {
            Answer none = answer(Value.NONE);
            steps.add(system.contradiction());
            steps.add(reachableSet(true).show(Steps.boxed(none)).build());
            return new Derivation(steps, List.of(none));
        }
        system.redundancy().ifPresent(steps::add);
        if (!everywhere) {
            steps.add(reachableSet(false).build());
        }
        if (system.isDetermined()) {
            system.elimination().ifPresent(steps::add);
        }
        Trajectory path = path(system.isDetermined() ? any.get() : leastEnergy());
        List<Value> inputs = IntStream.range(0, count)
                .mapToObj(n ->
                        Value.Ordered.of(WrittenValues.all(path.input().apply(n).entries())))
                .<Value>map(each -> pair.ports() == 1 ? each.items().get(0) : each)
                .toList();
        Answer found = answer(new Value.Ordered(inputs));
        steps.add(ReachRules.LIST_INPUTS
                .step()
                .show(Steps.boxed(found))
                .result(found)
                .build());
        steps.add(ReachRules.CHECK_STEERING
                .step()
                .show(IntStream.rangeClosed(1, count)
                        .mapToObj(n -> path.stepTo("x", n))
                        .toList())
                .build());
        return new Derivation(steps, List.of(found));
    }

    private Answer answer(Value inputs) {
        if (inputs.equals(Value.NONE)) {
            return Answer.of("inputs", LABEL, inputs);
        }
        List<Expr> names =
                IntStream.range(0, count).mapToObj(n -> apply("u", integer(n))).toList();
        return Answer.of(
                "inputs",
                Exprs.list(count > 5 ? List.of(names.get(0), Expr.Constant.ELLIPSIS, names.get(count - 1)) : names),
                inputs);
    }

    /** @param stacked the inputs in one column, the last first */
    private Trajectory path(Matrix stacked) {
        return new Trajectory(
                model,
                start,
                n -> Matrix.of(pair.ports(), 1, (i, j) -> stacked.get((count - 1 - n) * pair.ports() + i, 0)));
    }

    /** The formula, tested on an input that counts up. */
    private Step unrolled() {
        Trajectory any = path(Matrix.of(count * pair.ports(), 1, (i, j) -> Scalar.of(i + 2L)));
        List<Expr> terms = new ArrayList<>(start.isZero() ? List.of() : List.of(drift.expr()));
        for (int i = 0; i < count; i++) {
            terms.add(term(power(pair.a().expr(), i), pair.port().expr(), any.inputAt(count - 1 - i)));
        }
        return ReachRules.UNROLL_STATE
                .step()
                .fact("steps", count)
                .show(Line.equal(any.stateAt("x", count), sum(terms)))
                .build();
    }

    private Step subtractDrift() {
        Step.Builder step = ReachRules.SUBTRACT_DRIFT.step().fact("steps", count);
        Matrix state = start;
        for (int n = 1; n <= count; n++) {
            Line line = Line.of(product(power(pair.a().expr(), n), named(apply("x", Exprs.ZERO), start.toExpr())));
            step.show(line.eq(product(model.a().toExpr(), state.toExpr()))
                    .eq(model.a().times(state).toExpr()));
            state = model.a().times(state);
        }
        return step.show(Line.equal(
                        gap.expr(),
                        minus(target.expr(), drift.expr()),
                        minus(target.written(), drift.written()),
                        gap.written()))
                .result(gap.answer("gap"))
                .build();
    }

    private Step.Builder reachableSet(boolean missed) {
        List<Matrix> basis = Vectors.columnBasis(system.left());
        Expr set = LinearSystem.flat(drift.value(), basis, letters);
        Expr alike = Rank.spansAlike(
                system.left().transpose(), Vectors.sideBySide(basis).transpose());
        boolean later = pair.matrix().value().rank() == model.order();
        return ReachRules.REACHABLE_SET
                .step()
                .fact("steps", count)
                .fact("rest", drift.value().isZero())
                .fact("missed", missed)
                .fact("later", later ? model.order() : 0)
                .show(Line.equal(Witness.of(target.label(), product(alike, set)), set));
    }

    /** The shortest solution of M U = d is a combination of the rows of M. */
    private Matrix leastEnergy() {
        boolean reduced = system.independent().size() < model.order();
        NamedMatrix m = reduced ? NamedMatrix.of("R", system.kept(system.left())) : pair.matrix(count);
        NamedMatrix d = reduced ? new NamedMatrix(letters.plain("r", "rho"), system.kept(gap.value())) : gap;
        NamedMatrix gram = NamedMatrix.of("W", m.times(m.transposed()).value());
        NamedMatrix weights = gram.pow(-1).times(d);
        Matrix stacked = m.transposed().times(weights).value();
        Step.Builder step = ReachRules.LEAST_ENERGY
                .step()
                .fact("equations", m.value().height())
                .fact("unknowns", stacked.height())
                .fact("reduced", reduced)
                .fact("matrix", m.label())
                .fact("vector", d.label());
        if (reduced) {
            step.show(WrittenMatrices.beside(m.line(), d.line()));
        }
        step.show(Line.equal(
                gram.expr(),
                product(m.expr(), m.transposed().expr()),
                product(m.written(), m.transposed().written()),
                gram.written()));
        if (m.value().height() > 1) {
            step.substep(WrittenMatrices.inversion(gram, false));
        }
        steps.add(step.show(WrittenMatrices.multiplied(gram.pow(-1), d))
                .show(Line.equal(
                        system.column(stacked),
                        product(m.transposed().expr(), weights.expr()),
                        product(m.transposed().written(), weights.written()),
                        stacked.toExpr()))
                .result(gram.answer("W"))
                .build());
        return stacked;
    }
}
