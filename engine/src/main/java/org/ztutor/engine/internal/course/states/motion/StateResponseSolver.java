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
import org.ztutor.engine.internal.course.states.Inputs;
import org.ztutor.engine.internal.course.transforms.Input;
import org.ztutor.engine.internal.course.transforms.inverse.InverseZ;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.models.signals.Signal;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.internal.models.systems.StateSpaceReader;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** Works the kind {@code state-response}. */
final class StateResponseSolver {
    private final StateSpace model;
    private final Matrix start;
    private final List<Input> inputs;
    private final Expr.Symbol index;
    private final EntryRoute route;
    private final Transition transition;
    private final StateRecursion stepping;
    private final TransformedInput transformed;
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
        this.transformed = new TransformedInput(stepping, transition, route);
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
        List<List<Signal>> modes =
                power.rows().stream().map(row -> SignalMatrix.read(row, index)).toList();
        Expr transform = WrittenMatrices.of(
                model.order(),
                model.order(),
                (i, j) -> SignalMatrix.transform(modes.get(i).get(j)));
        Answer answer = Answer.of("power", powerLabel(), SignalMatrix.sequences(power, index));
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
                            .show(Line.equal(
                                    Witness.of(apply("X", Z), SignalMatrix.transforms(state)), transformed.driven()))
                            .build());
        } else if (byTransform) {
            // Each column of the power is the motion from that column of I.
            steps.add(
                    0,
                    moves
                            ? formulas(transform, SignalMatrix.transforms(state), start)
                            : formulas(transform, transform, Matrix.identity(model.order())));
        }
        if (moves) {
            answers.add(Answer.of(
                    "x", apply("x", index), SignalMatrix.sequences(SignalMatrix.written(state, index), index)));
        }
        if (output) {
            Derivation seen = OutputEquation.of(stepping, state, terms);
            steps.addAll(seen.steps());
            answers.addAll(seen.answers());
        }
        steps.add(
                moves && givens.asked().wants("x", "y", "samples")
                        ? stepping.checkStates(SignalMatrix.written(state, index))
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
            Worked<List<Signal>> worked = settling.orElseGet(() -> transformed.response(byTransform));
            steps.addAll(worked.steps());
            List<Signal> forced = worked.value();
            state = IntStream.range(0, model.order())
                    .mapToObj(i -> natural.get(i).plus(forced.get(i)))
                    .toList();
            if (!start.isZero()) {
                Line total = Line.equal(
                        apply("x", index),
                        sum(
                                named(apply("x_0", index), SignalMatrix.written(natural, index)),
                                named(apply("x_u", index), SignalMatrix.written(forced, index))),
                        SignalMatrix.written(state, index));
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
        Expr whole = inputs.isEmpty() ? free : sum(free, transformed.driven());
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
                        .eq(SignalMatrix.written(natural, index)))
                .build();
    }
}
