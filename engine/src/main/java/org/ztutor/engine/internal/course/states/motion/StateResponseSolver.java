package org.ztutor.engine.internal.course.states.motion;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.course.states.Inputs;
import org.ztutor.engine.internal.course.transforms.Input;
import org.ztutor.engine.internal.course.transforms.inverse.InverseZ;
import org.ztutor.engine.internal.course.transforms.inverse.Samples;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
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
    private final EntryRoute route;
    private final Transition transition;
    private final StateRecursion stepping;
    private final List<Step> steps = new ArrayList<>();
    private final List<Answer> answers = new ArrayList<>();

    private StateResponseSolver(
            StateSpace model, Matrix start, List<Input> inputs, Expr.Symbol index, EntryRoute route) {
        this.route = route;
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
        Matrix start = Inputs.initialState(givens, model.order());
        Expr.Symbol usual = Inputs.index(givens);
        List<Input> inputs = driven ? Inputs.read(givens, model.b().width(), usual) : List.of();
        Expr.Symbol index = driven ? inputs.get(0).index() : usual;
        givens.statement().facts().fact("index", index).fact("driven", driven).fact("started", givens.has("x0"));
        StateResponseSolver solver =
                new StateResponseSolver(model, start, inputs, index, EntryRoute.read(givens, index));
        return solver.derive(moves, needs.hasOutput(), givens);
    }

    private Derivation derive(boolean moves, boolean output, Givens givens) {
        int terms = givens.terms();
        String method = OwnMethod.read(givens);
        boolean byTransform = method.equals("z-transform") || route.residues();
        Worked<Expr.Matrix> found = byTransform
                ? powerByTransform()
                : method.equals("diagonalize")
                        ? Diagonalization.of(model.a()).power(index)
                        : CayleyHamilton.of(model.a()).power(index);
        Expr.Matrix power = found.value();
        List<List<Signal>> modes = power.rows().stream().map(this::read).toList();
        Expr transform = WrittenMatrices.of(
                model.order(), model.order(), (i, j) -> transform(modes.get(i).get(j)));
        Answer answer = Answer.of("power", powerLabel(), sequences(power));
        answers.add(answer);
        // From rest, the transform reaches the state without the power.
        boolean direct = byTransform
                && start.isZero()
                && !inputs.isEmpty()
                && !givens.asked().wants("power");
        if (byTransform) {
            steps.add(
                    direct
                            ? transition.step(Exprs.ONE, transition.entries(0), product(Exprs.power(Z, -1), transform))
                            : transition.step(Z, transition.entries(1), transform));
        }
        if (!direct) {
            steps.addAll(found.steps());
            steps.add(steps.remove(steps.size() - 1).reopened().result(answer).build());
        }
        List<Signal> state = moves ? state(power, modes, byTransform) : List.of();
        if (direct) {
            steps.add(
                    0,
                    MotionRules.TRANSFORM_FROM_REST
                            .step()
                            .fact("index", index)
                            .show(Line.equal(Witness.of(apply("X", Z), transforms(state)), driven()))
                            .build());
        } else if (byTransform) {
            // Each column of the power is the motion from that column of I.
            steps.add(
                    0,
                    moves
                            ? formulas(transform, transforms(state), start)
                            : formulas(transform, transform, Matrix.identity(model.order())));
        }
        if (moves) {
            answers.add(Answer.of("x", apply("x", index), sequences(column(state))));
        }
        if (output) {
            output(state, terms);
        }
        steps.add(
                moves && givens.asked().wants("x", "y", "samples")
                        ? stepping.checkStates(column(state))
                        : stepping.checkPower(named(powerLabel(), power)));
        return new Derivation(stepping.meanings().bind(steps), answers);
    }

    private Worked<Expr.Matrix> powerByTransform() {
        EntrywiseInversion inverted = EntrywiseInversion.of(
                transition.entries(1),
                Z,
                (i, j) -> EntrywiseInversion.Labels.of("phi", "" + (i + 1) + (j + 1), Z, index),
                route.inverter(InverseZ.Expand.OVER_Z));
        Expr.Matrix power = inverted.matrix();
        return new Worked<>(
                power,
                List.of(inverted.step(
                                MotionRules.MATRIX_POWER,
                                product(Z, transition.inverse()),
                                Exprs.power(model.a().toExpr(), index))
                        .fact("index", index)
                        .fact("residues", route.residues())
                        .show(Line.equal(named(powerLabel(), power), power).box())
                        .build()));
    }

    private List<Signal> state(Expr.Matrix power, List<List<Signal>> modes, boolean byTransform) {
        List<Signal> natural =
                modes.stream().map(row -> SignalMatrix.weighted(start, row)).toList();
        if (!start.isZero() || inputs.isEmpty()) {
            steps.add(natural(power, natural));
        }
        List<Signal> state = natural;
        if (!inputs.isEmpty()) {
            Optional<Worked<List<Signal>>> settling = byTransform
                    ? Optional.empty()
                    : new ConstantInput(model, inputs, index).response(new SignalMatrix(modes), start.isZero());
            settling.ifPresent(worked -> steps.addAll(worked.steps()));
            List<Signal> forced = settling.map(Worked::value).orElseGet(() -> forced(byTransform));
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
                .show((model.order() > WrittenMatrices.LARGEST_WORKED || columns.size() <= 1
                                ? line
                                : line.eq(sum(columns)))
                        .eq(column(natural)))
                .build();
    }

    /** @param resolved whether zI - A has been inverted already */
    private List<Signal> forced(boolean resolved) {
        if (!resolved && model.order() > 1) {
            steps.add(MotionRules.RESOLVENT_FOR_INPUT
                    .step()
                    .substep(transition.resolvent().adjugateStep(Z))
                    .show(Line.equal(
                            transition.inverse(), transition.written(Exprs.ONE, Matrix.identity(model.order()))))
                    .build());
        }
        List<List<RationalFunction>> entries = WrittenMatrices.table(model.order(), 1, (i, unused) -> IntStream.range(
                        0, inputs.size())
                .mapToObj(j ->
                        transition.entry(model.b(), i, j).times(inputs.get(j).transform()))
                .reduce(RationalFunction::plus)
                .orElseThrow()
                .lowestTerms()
                .monic());

        EntrywiseInversion inverted = EntrywiseInversion.of(
                entries,
                Z,
                (i, j) -> EntrywiseInversion.Labels.of("f", "" + (i + 1), Z, index),
                route.inverter(startsLate(entries) ? InverseZ.Expand.SHORTEST : InverseZ.Expand.OVER_Z));
        List<Signal> forced = read(Trees.children(inverted.matrix()));
        steps.add(MotionRules.FORCED_RESPONSE
                .step()
                .fact("index", index)
                .fact("whole", start.isZero())
                .show(inputs.stream().map(Input::transformLine).toList())
                .show(Line.equal(
                        Witness.of(apply("F", Z), transforms(forced)),
                        driven(),
                        term(transition.written(Exprs.ONE, model.b()), drive()),
                        EntrywiseInversion.written(entries, Z)))
                .substeps(inverted.steps(driven(), stepping.forced()))
                .show(Line.equal(apply(start.isZero() ? "x" : "x_u", index), column(forced)))
                .build());
        return forced;
    }

    /** Whether every term of the state and the output is delayed by one sample. A mixture could not be collected. */
    private boolean startsLate(List<List<RationalFunction>> forced) {
        return start.isZero()
                && model.d().isZero()
                && forced.stream()
                        .flatMap(List::stream)
                        .allMatch(entry -> entry.isZero()
                                || (entry.top().lowestPower() == 0
                                        && entry.bottom().lowestPower() == 0));
    }

    private void output(List<Signal> state, int terms) {
        List<Signal> drive =
                inputs.stream().map(input -> input.signal().inDecimals()).toList();
        List<Signal> outputs = IntStream.range(0, model.c().height())
                .mapToObj(i -> SignalMatrix.weighted(model.c().row(i), state)
                        .plus(SignalMatrix.weighted(model.d().row(i), drive)))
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
        Expr sequence = SignalMatrix.written(outputs.get(0), index);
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

    private Expr.Matrix column(List<Signal> signals) {
        return WrittenMatrices.column(signals.stream()
                .map(signal -> SignalMatrix.written(signal, index))
                .toList());
    }

    private Value sequences(Expr.Matrix matrix) {
        return new Value.Matrix(WrittenMatrices.table(
                matrix.rows().size(),
                matrix.rows().get(0).size(),
                (i, j) -> new Value.Sequence(matrix.rows().get(i).get(j), index)));
    }
}
