package org.ztutor.engine.internal.course.states.motion;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.inverseZ;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.Collections;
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
import org.ztutor.engine.internal.derivation.givens.ListReader;
import org.ztutor.engine.internal.derivation.matrices.Vectors;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Probe;
import org.ztutor.engine.internal.derivation.verification.Verifier;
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
        Matrix start = givens.has("x0") ? initialState(givens, model.order()) : Matrix.zero(model.order(), 1);
        Expr.Symbol usual = symbol(givens.has("index") ? givens.choice("index") : "n");
        List<Input> inputs = driven ? Inputs.read(givens, model.b().width(), usual) : List.of();
        Expr.Symbol index = driven ? inputs.get(0).index() : usual;
        if (Vectors.symbols(model.a(), model.b(), model.c(), model.d(), start).contains("k")) {
            throw givens.refusal(
                    "A", "the letter k is kept for the index of a sequence; use another letter in the matrices");
        }
        givens.statement().facts().fact("index", index).fact("driven", driven).fact("started", givens.has("x0"));
        StateResponseSolver solver = new StateResponseSolver(model, start, inputs, index);
        return solver.derive(moves, needs.hasOutput(), givens.terms());
    }

    private static Matrix initialState(Givens givens, int order) {
        Matrix read = new ListReader(givens).matrix("x0");
        Matrix start = read.isZero() && read.height() * read.width() == 1
                ? Matrix.zero(order, 1)
                : read.height() == 1 ? read.transpose() : read;
        if (start.height() != order || start.width() != 1) {
            throw givens.refusal("x0", "x0 must list as many values as A has rows, which is " + order);
        }
        givens.statement().show(Line.condition(apply("x", Exprs.ZERO)).eq(start.toExpr()), "x0");
        return start.map(WrittenValues::decimal);
    }

    private Derivation derive(boolean moves, boolean output, int terms) {
        steps.add(formula());
        Expr.Matrix power = power();
        answers.add(Answer.of("power", powerLabel(), sequences(power)));
        if (!moves) {
            steps.add(stepping.checkPower(named(powerLabel(), power)));
            return new Derivation(steps, answers);
        }
        List<Signal> natural = start.isZero() ? Collections.nCopies(model.order(), Signal.ZERO) : natural(power);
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
        answers.add(Answer.of("x", apply("x", index), sequences(column(state))));
        if (output) {
            output(state, terms);
        }
        new Verifier(Set.of("n", "k"), List.of()).verify(stepping.checkPower(named(powerLabel(), power)));
        steps.add(stepping.checkStates(column(state)));
        return new Derivation(steps, answers);
    }

    private Expr powerLabel() {
        return Exprs.power(symbol("A"), index);
    }

    private Step formula() {
        Expr free = product(Z, transition.inverse(), apply("x", Exprs.ZERO));
        Expr driven = product(transition.inverse(), symbol("B"), apply("U", Z));
        return MotionRules.STATE_TRANSFORM
                .step()
                .fact("index", index)
                .fact("driven", !inputs.isEmpty())
                .show(Line.condition(apply("X", Z)).eq(inputs.isEmpty() ? free : sum(free, driven)))
                .show(Line.condition(powerLabel()).eq(inverseZ(product(Z, transition.inverse()))))
                .build();
    }

    private Worked<Expr> invert(Expr label, RationalFunction transform) {
        InverseZ.Inversion inversion =
                new InverseZ(label, index, InverseZ.Expand.OVER_Z, Set.of("A", "B", "C", "D")).invert(transform);
        return new Worked<>(inversion.sequence(), inversion.steps());
    }

    private Expr.Matrix power() {
        Matrix identity = Matrix.identity(model.order());
        List<List<RationalFunction>> entries = WrittenMatrices.table(
                model.order(),
                model.order(),
                (i, j) -> transition.entry(identity, i, j).shift(1).lowestTerms());
        Line line = Line.equal(apply("Phi", Z), product(Z, transition.inverse()), transition.written(Z, identity));
        steps.add(transition
                .step()
                .show(
                        model.order() > WrittenMatrices.LARGEST_WORKED
                                ? line
                                : line.eq(EntrywiseInversion.written(entries, Z)))
                .build());
        EntrywiseInversion inverted = EntrywiseInversion.of(
                entries,
                Z,
                (i, j) -> new EntrywiseInversion.Labels(
                        apply("Phi_" + (i + 1) + (j + 1), Z), apply("phi_" + (i + 1) + (j + 1), index)),
                this::invert);
        steps.add(inverted.step(MotionRules.MATRIX_POWER)
                .fact("index", index)
                .show(Line.equal(named(powerLabel(), inverted.matrix()), inverted.matrix())
                        .box())
                .build());
        return inverted.matrix();
    }

    private List<Signal> natural(Expr.Matrix power) {
        List<Signal> natural = power.rows().stream()
                .map(row -> weighted(start.transpose(), read(row)))
                .toList();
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
        steps.add(MotionRules.NATURAL_RESPONSE
                .step()
                .fact("index", index)
                .fact("driven", !inputs.isEmpty())
                .show((model.order() > WrittenMatrices.LARGEST_WORKED || columns.size() == 1
                                ? line
                                : line.eq(sum(columns)))
                        .eq(column(natural)))
                .build());
        return natural;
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
        Expr drive = inputs.size() == 1
                ? inputs.get(0).transform().toExpr(Z)
                : WrittenMatrices.column(inputs.stream()
                        .map(input -> input.transform().toExpr(Z))
                        .toList());
        EntrywiseInversion inverted = EntrywiseInversion.of(
                entries,
                Z,
                (i, j) -> new EntrywiseInversion.Labels(apply("F_" + (i + 1), Z), apply("f_" + (i + 1), index)),
                this::invert);
        List<Signal> forced = read(Trees.children(inverted.matrix()));
        steps.add(MotionRules.FORCED_RESPONSE
                .step()
                .fact("index", index)
                .fact("whole", start.isZero())
                .show(inputs.stream().map(Input::transformLine).toList())
                .show(Line.equal(
                        apply("F", Z),
                        product(transition.inverse(), named("B", model.b().toExpr()), named(apply("U", Z), drive)),
                        product(transition.written(Exprs.ONE, model.b()), drive),
                        EntrywiseInversion.written(entries, Z)))
                .substeps(inverted.steps())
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
