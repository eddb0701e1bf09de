package org.ztutor.engine.internal.course.states.motion;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.course.transforms.Input;
import org.ztutor.engine.internal.course.transforms.inverse.InverseZ;
import org.ztutor.engine.internal.course.transforms.inverse.Samples;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Probe;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.models.signals.Mode;
import org.ztutor.engine.internal.models.signals.Signal;
import org.ztutor.engine.internal.models.signals.SignalParser;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.internal.models.systems.StateSpaceReader;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Works the kind {@code state-response}. */
final class StateResponseSolver {
    private final StateSpace model;
    private final Matrix start;
    private final List<Input> inputs;
    private final Expr.Symbol index;
    private final Transition transition;
    private final StateRecursion stepping;
    private final List<Step> steps = new ArrayList<>();
    private final List<Answer> answers = new ArrayList<>();

    private StateResponseSolver(StateSpace model, Matrix start, List<Input> inputs, Expr.Symbol index) {
        this.model = model;
        this.start = start;
        this.inputs = inputs;
        this.index = index;
        this.transition = Transition.of(model.a(), Z);
        this.stepping = new StateRecursion(model, start, inputs, index);
    }

    static Derivation solve(Givens givens) {
        boolean driven = givens.has("input");
        boolean moves = driven || givens.has("x0");
        StateSpace.Needs needs = StateSpace.Needs.of(driven, moves && givens.has("C"));
        StateSpace model = StateSpaceReader.readModel(givens, needs);
        Matrix start = givens.has("x0") ? Inputs.initialState(givens, model.order()) : Matrix.zero(model.order(), 1);
        Expr.Symbol usual = Inputs.index(givens);
        List<Input> inputs = driven ? Inputs.read(givens, model.b().width(), usual) : List.of();
        Expr.Symbol index = driven ? inputs.get(0).index() : usual;
        givens.statement().facts().fact("index", index).fact("driven", driven).fact("started", givens.has("x0"));
        StateResponseSolver solver = new StateResponseSolver(model, start, inputs, index);
        return solver.derive(moves, needs.hasOutput(), givens);
    }

    private Derivation derive(boolean moves, boolean output, Givens givens) {
        int terms = givens.terms();
        Matrix identity = Matrix.identity(model.order());
        List<List<RationalFunction>> entries = WrittenMatrices.table(
                model.order(),
                model.order(),
                (i, j) -> transition.entry(identity, i, j).shift(1).lowestTerms());
        EntrywiseInversion inverted = EntrywiseInversion.of(
                entries,
                Z,
                (i, j) -> EntrywiseInversion.Labels.of("phi", "" + (i + 1) + (j + 1), Z, index),
                this::invert);
        Expr.Matrix power = inverted.matrix();
        List<List<Signal>> modes = power.rows().stream().map(this::read).toList();
        Expr transform = WrittenMatrices.of(
                model.order(), model.order(), (i, j) -> transform(modes.get(i).get(j)));
        steps.add(transition.step(Z, entries, transform));
        steps.add(inverted.step(
                        MotionRules.MATRIX_POWER,
                        product(Z, transition.inverse()),
                        Exprs.power(model.a().toExpr(), index))
                .fact("index", index)
                .show(Line.equal(named(powerLabel(), power), power).box())
                .build());
        answers.add(Answer.of("power", powerLabel(), sequences(power)));
        if (!moves) {
            // Each column of the power is the motion from that column of I.
            steps.add(0, formulas(transform, transform, identity));
            steps.add(stepping.checkPower(named(powerLabel(), power)));
            return new Derivation(steps, answers);
        }
        List<Signal> state = state(power, modes);
        steps.add(0, formulas(transform, transforms(state), start));
        answers.add(Answer.of("x", apply("x", index), sequences(column(state))));
        if (output) {
            output(state, terms);
        }
        steps.add(
                givens.asked().wants("x", "y", "samples")
                        ? stepping.checkStates(column(state))
                        : stepping.checkPower(named(powerLabel(), power)));
        return new Derivation(stepping.meanings().bind(steps), answers);
    }

    private List<Signal> state(Expr.Matrix power, List<List<Signal>> modes) {
        List<Signal> natural =
                modes.stream().map(row -> weighted(start.transpose(), row)).toList();
        if (!start.isZero()) {
            steps.add(natural(power, natural));
        }
        List<Signal> state = natural;
        if (!inputs.isEmpty()) {
            List<Signal> forced = forced();
            state = IntStream.range(0, model.order())
                    .mapToObj(i -> natural.get(i).plus(forced.get(i)))
                    .toList();
            if (!start.isZero()) {
                Line total = Line.equal(
                        apply("x", index),
                        sum(named(apply("x_0", index), column(natural)), named(apply("x_u", index), column(forced))),
                        column(state));
                steps.add(MotionRules.ADD_STATE_PARTS.step().show(total).build());
            }
        }
        Step last = steps.remove(steps.size() - 1);
        Line found = last.lines().get(last.lines().size() - 1);
        steps.add(Steps.withoutLastLine(last).reopened().show(found.box()).build());
        return state;
    }

    private Expr powerLabel() {
        return Exprs.power(symbol("A"), index);
    }

    /** The formulas that the working starts from, tested on the transforms of the power and of the state that it finds. */
    private Step formulas(Expr power, Expr state, Matrix from) {
        Expr free = product(Z, transition.inverse(), named(apply("x", Exprs.ZERO), from.toExpr()));
        Expr whole = inputs.isEmpty() ? free : sum(free, driven());
        return MotionRules.STATE_TRANSFORM
                .step()
                .fact("index", index)
                .fact("driven", !inputs.isEmpty())
                .show(Line.equal(Witness.of(apply("X", Z), state), whole))
                .show(Transition.definition(
                        powerLabel(),
                        power,
                        new Expr.Transform(Expr.Operator.INVERSE_Z, product(Z, transition.inverse()), null)))
                .build();
    }

    private Expr drive() {
        List<Expr> transforms =
                inputs.stream().map(input -> input.transform().toExpr(Z)).toList();
        return inputs.size() == 1 ? transforms.get(0) : WrittenMatrices.column(transforms);
    }

    private Expr driven() {
        return product(transition.inverse(), named("B", model.b().toExpr()), named(apply("U", Z), drive()));
    }

    /** Mode by mode, since the verifier needs no common denominator. */
    private static Expr transform(Signal signal) {
        return sum(
                signal.modes().stream().map(mode -> mode.transform().toExpr(Z)).toList());
    }

    private static Expr transforms(List<Signal> signals) {
        return WrittenMatrices.column(
                signals.stream().map(StateResponseSolver::transform).toList());
    }

    private Worked<Expr> invert(Expr label, RationalFunction transform) {
        InverseZ.Inversion inversion =
                new InverseZ(label, index, InverseZ.Expand.OVER_Z, Set.of("A", "B", "C", "D")).invert(transform);
        return new Worked<>(inversion.sequence(), inversion.steps());
    }

    private Step natural(Expr.Matrix power, List<Signal> natural) {
        Line line = Line.equal(
                apply(inputs.isEmpty() ? "x" : "x_0", index),
                product(named(powerLabel(), power), named(apply("x", Exprs.ZERO), start.toExpr())));
        List<Expr> columns = IntStream.range(0, model.order())
                .filter(j -> !start.get(j, 0).isZero())
                .mapToObj(j ->
                        term(start.get(j, 0).toExpr(), WrittenMatrices.of(model.order(), 1, (i, unused) -> power.rows()
                                .get(i)
                                .get(j))))
                .toList();
        return MotionRules.NATURAL_RESPONSE
                .step()
                .fact("index", index)
                .fact("driven", !inputs.isEmpty())
                .show((model.order() > WrittenMatrices.LARGEST_WORKED || columns.size() == 1
                                ? line
                                : line.eq(sum(columns)))
                        .eq(column(natural)))
                .build();
    }

    private List<Signal> forced() {
        List<List<RationalFunction>> entries = WrittenMatrices.table(model.order(), 1, (i, unused) -> IntStream.range(
                        0, inputs.size())
                .mapToObj(j ->
                        transition.entry(model.b(), i, j).times(inputs.get(j).transform()))
                .reduce(RationalFunction::plus)
                .orElseThrow()
                .lowestTerms()
                .monic());

        EntrywiseInversion inverted = EntrywiseInversion.of(
                entries, Z, (i, j) -> EntrywiseInversion.Labels.of("f", "" + (i + 1), Z, index), this::invert);
        List<Signal> forced = read(Trees.children(inverted.matrix()));
        steps.add(MotionRules.FORCED_RESPONSE
                .step()
                .fact("index", index)
                .fact("whole", start.isZero())
                .show(inputs.stream().map(Input::transformLine).toList())
                .show(Line.equal(
                        Witness.of(apply("F", Z), transforms(forced)),
                        driven(),
                        product(transition.written(Exprs.ONE, model.b()), drive()),
                        EntrywiseInversion.written(entries, Z)))
                .substeps(inverted.steps(driven(), stepping.forced()))
                .show(Line.equal(apply(start.isZero() ? "x" : "x_u", index), column(forced)))
                .build());
        return forced;
    }

    private void output(List<Signal> state, int terms) {
        List<Signal> drive =
                inputs.stream().map(input -> input.signal().inDecimals()).toList();
        List<Signal> outputs = IntStream.range(0, model.c().height())
                .mapToObj(i -> weighted(model.c().row(i), state)
                        .plus(weighted(model.d().row(i), drive)))
                .toList();
        Expr formula = product(named("C", model.c().toExpr()), named(apply("x", index), column(state)));
        Expr direct = model.d().isZero()
                ? formula
                : sum(formula, product(named("D", model.d().toExpr()), named(apply("u", index), column(drive))));
        Step.Builder step = MotionRules.OUTPUT_FROM_STATES
                .step()
                .fact("index", index)
                .fact("direct", !model.d().isZero());
        if (outputs.size() > 1) {
            steps.add(step.show(Line.equal(apply("y", index), direct, column(outputs))
                            .box())
                    .build());
            answers.add(Answer.of("y", apply("y", index), sequences(column(outputs))));
            return;
        }
        Expr sequence = written(outputs.get(0));
        Samples samples = new Samples("y", index, stepping.outputs(terms));
        List<Expr> parts = new ArrayList<>(IntStream.range(0, model.order())
                .mapToObj(i -> term(
                        model.c().get(0, i).toExpr(),
                        named(apply("x_" + (i + 1), index), state.get(i).toExpr(index))))
                .toList());
        IntStream.range(0, drive.size())
                .forEach(j -> parts.add(term(
                        model.d().get(0, j).toExpr(),
                        named(inputs.get(j).label(), drive.get(j).toExpr(index)))));
        parts.removeIf(Exprs.ZERO::equals);
        steps.add(step.fact("sequence", samples.label())
                .show(Line.equal(apply("y", index), direct, sum(parts), sequence)
                        .box())
                .show(samples.plot().stream().toList())
                .build());
        answers.add(samples.closedForm("y", sequence));
        answers.add(samples.answer().aside());
    }

    private List<Signal> read(List<Expr> sequences) {
        return sequences.stream().map(new SignalParser(index)::read).toList();
    }

    private static Signal weighted(Matrix row, List<Signal> signals) {
        return IntStream.range(0, signals.size())
                .mapToObj(j -> signals.get(j).times(row.get(0, j)))
                .reduce(Signal.ZERO, Signal::plus);
    }

    private Expr.Matrix column(List<Signal> signals) {
        return WrittenMatrices.column(signals.stream().map(this::written).toList());
    }

    /** With the slowest modes first, so that every entry lists them in the same order. */
    private Expr written(Signal signal) {
        Comparator<Mode> order = Comparator.comparingDouble((Mode mode) ->
                        -Math.abs(Probe.ALL.get(0).valueOf(mode.base()).toDouble()))
                .thenComparingInt(Mode::delay);
        return WrittenValues.positiveFirst(signal.modes().stream()
                .sorted(order)
                .map(mode -> mode.toExpr(index))
                .toList());
    }

    private Value sequences(Expr.Matrix matrix) {
        return new Value.Matrix(WrittenMatrices.table(
                matrix.rows().size(),
                matrix.rows().get(0).size(),
                (i, j) -> new Value.Sequence(matrix.rows().get(i).get(j), index)));
    }
}
