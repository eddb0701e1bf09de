package org.ztutor.engine.internal.course.design.optimal;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.course.design.feedback.FreeMotion;
import org.ztutor.engine.internal.course.design.feedback.GainLoop;
import org.ztutor.engine.internal.course.design.feedback.LoopPoles;
import org.ztutor.engine.internal.course.design.feedback.ShapedGivens;
import org.ztutor.engine.internal.course.states.structure.DualSide;
import org.ztutor.engine.internal.course.states.structure.MatrixPair;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.ListReader;
import org.ztutor.engine.internal.derivation.givens.NumberReader;
import org.ztutor.engine.internal.derivation.matrices.FreeLetters;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.Vectors;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.internal.models.systems.StateSpaceReader;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Works the kinds {@code lqr} and {@code kalman-filter}. */
final class OptimalSolver {
    private final Givens givens;
    private final Riccati riccati;
    private final RiccatiLines lines;
    private final List<Step> steps = new ArrayList<>();
    private final List<Answer> answers = new ArrayList<>();

    private OptimalSolver(Givens givens, DualSide side) {
        this.givens = givens;
        MatrixPair pair = MatrixPair.of(side, StateSpaceReader.readModel(givens, side.needs()));
        riccati = new Riccati(
                pair,
                side == DualSide.OUTPUT && givens.has("noise")
                        ? throughNoiseInput(pair.order())
                        : NamedMatrix.of("Q", Weights.read(givens, "Q", symbol("Q"), pair.order(), "state", false)),
                Weights.read(
                        givens, "R", symbol("R"), pair.ports(), side == DualSide.INPUT ? "input" : "output", true));
        lines = new RiccatiLines(riccati);
    }

    static Derivation solve(Givens givens, DualSide side) {
        OptimalSolver solver = new OptimalSolver(givens, side);
        if (givens.has("horizon")) {
            solver.overHorizon();
        } else {
            solver.steadily();
        }
        return new Derivation(solver.steps, solver.answers);
    }

    /** The covariance that noise of covariance Q adds to the state. */
    private NamedMatrix throughNoiseInput(int order) {
        Matrix typed = new ListReader(givens).matrix("noise");
        Matrix upright = typed.height() == 1 && typed.width() == order ? typed.transpose() : typed;
        if (upright.height() != order) {
            throw givens.refusal(
                    "noise",
                    "noise must have as many rows as A, which is " + order + ", but it has " + upright.height());
        }
        NamedMatrix input = NamedMatrix.of("B_w", ShapedGivens.shown(givens, "noise", symbol("B_w"), upright));
        NamedMatrix q =
                NamedMatrix.of("Q", Weights.read(givens, "Q", symbol("Q"), upright.width(), "column of noise", false));
        NamedMatrix added =
                NamedMatrix.of("Q_x", input.times(q).value().times(input.value().transpose()));
        givens.statement().facts().fact("noise", true);
        steps.add(OptimalRules.NOISE_IN_THE_STATE
                .step()
                .show(Line.equal(
                        added.expr(),
                        product(input.expr(), q.expr(), input.transposed().expr()),
                        upright.width() == 1
                                ? term(
                                        StateSpace.plain(q.value()),
                                        input.written(),
                                        input.transposed().written())
                                : product(
                                        input.written(),
                                        q.written(),
                                        input.transposed().written()),
                        added.written()))
                .result(added.answer("Qx"))
                .build());
        return added;
    }

    private Optional<Matrix> start() {
        return riccati.isRegulator() && givens.has("x0")
                ? Optional.of(ShapedGivens.start(givens, riccati.pair().order()))
                : Optional.empty();
    }

    private void steadily() {
        Optional<Matrix> start = start();
        Expr index = FreeLetters.stated(givens).index();
        Worked<Riccati.Stage> solved = SteadyRiccati.solve(givens, riccati);
        Riccati.Stage stage = solved.value();
        RiccatiLines.Names names = SteadyRiccati.names(riccati);
        NamedMatrix p = NamedMatrix.of("P", stage.p());
        NamedMatrix own = NamedMatrix.of(riccati.ownLetter(), riccati.ownGain(stage));
        steps.addAll(solved.steps());
        Step gain = OptimalRules.OPTIMAL_GAIN
                .step()
                .fact("input", riccati.isRegulator())
                .show(lines.toOwnGain(stage, names))
                .result(own.answer(riccati.ownLetter()))
                .build();
        steps.add(Steps.concluded(gain, SteadyRiccati.boxed(own)));
        answers.addAll(List.of(p.answer("P"), own.answer(riccati.ownLetter())));
        GainLoop loop = lines.loop(stage, names);
        if (riccati.isRegulator()) {
            poles(loop, true);
            start.ifPresent(x -> cost(p, x));
        } else {
            predictor(stage, names);
            steps.add(LoopPoles.of(List.of(loop))
                    .foundIn(OptimalRules.CHECK_FILTER_POLES.step().show(loop.line()))
                    .build());
        }
        if (Vectors.symbols(stage.p()).isEmpty()) {
            steps.add(residual(stage, names));
        }
        FreeMotion.of(
                        riccati.side(),
                        loop.closed().value(),
                        stage.gain(),
                        index,
                        start.orElse(Matrix.ones(p.value().height())))
                .ifPresent(steps::add);
    }

    /** One more step of the recursion, with the part of it that the answers asked for have not shown. */
    private Step residual(Riccati.Stage stage, RiccatiLines.Names names) {
        Step.Builder check = OptimalRules.CHECK_RICCATI.step();
        GainLoop loop = lines.loop(stage, names);
        if (!givens.asked().wants("K", "poles", "M", "L")) {
            check.show(lines.toOwnGain(stage, names));
        }
        if (!givens.asked().wants("poles", "L")) {
            check.show(
                    riccati.isRegulator() ? List.of(loop.line()) : List.of(lines.predictor(stage, names), loop.line()));
        }
        Expr p = named(names.p(), stage.p().toExpr());
        return check.show(lines.continued(Line.of(lines.next(p, loop.gain().expr(), NamedMatrix::expr)), stage, names)
                        .then(Relation.EQUAL, p))
                .build();
    }

    private void overHorizon() {
        int horizon = new NumberReader(givens).count("horizon");
        givens.noteMeaning("horizon", new Value.Formula(integer(horizon)));
        givens.statement()
                .show(Line.condition(symbol("N")).eq(integer(horizon)), "horizon")
                .facts()
                .fact("horizon", horizon);
        String key = riccati.isRegulator() ? "terminal" : "P0";
        Expr label = riccati.isRegulator() ? symbol("Q_N") : apply("P", Exprs.ZERO);
        Matrix first = givens.has(key)
                ? Weights.read(givens, key, label, riccati.pair().order(), "state", false)
                : riccati.q();
        if (!givens.has(key)) {
            givens.statement().show(Line.condition(label).eq(riccati.weight().label()), key);
        }
        Optional<Matrix> start = start();
        FiniteRiccati recursion = FiniteRiccati.of(
                givens, riccati, first, horizon, FreeLetters.stated(givens).index());
        steps.addAll(recursion.steps());
        answers.addAll(
                List.of(recursion.lastP().answer("P"), recursion.lastGain().answer(riccati.ownLetter())));
        Riccati.Stage stage = recursion.actingAt(recursion.end());
        RiccatiLines.Names names = recursion.namesAt(recursion.end());
        if (!riccati.isRegulator()) {
            predictor(stage, names);
        } else if (Vectors.symbols(
                                stage.gain(),
                                riccati.pair().a().value(),
                                riccati.pair().port().value())
                        .isEmpty()
                || givens.asked().namesAny("poles")) {
            poles(lines.loop(stage, names), false);
        }
        start.ifPresent(x -> cost(recursion.lastP(), x));
        steps.add(recursion.check());
        start.flatMap(recursion::motion).ifPresent(steps::add);
    }

    private void poles(GainLoop loop, boolean steady) {
        LoopPoles poles = LoopPoles.of(List.of(loop));
        steps.add(poles.stated(
                OptimalRules.OPTIMAL_POLES.step().fact("steady", steady).show(loop.line())));
        answers.add(poles.answer());
    }

    private void predictor(Riccati.Stage stage, RiccatiLines.Names names) {
        Answer gain = new NamedMatrix(names.gain(), stage.gain()).answer("L");
        steps.add(OptimalRules.PREDICTOR_GAIN
                .step()
                .show(lines.predictor(stage, names).box())
                .result(gain)
                .build());
        answers.add(gain);
    }

    private void cost(NamedMatrix p, Matrix start) {
        NamedMatrix x = new NamedMatrix(apply("x", Exprs.ZERO), start);
        Expr least = start.transpose().times(p.value()).times(start).get(0, 0).toExpr();
        Answer answer = Answer.of("cost", symbol("J"), least);
        Line line = Line.equal(
                named("J", least),
                product(x.transposed().expr(), p.expr(), x.expr()),
                product(start.transpose().toExpr(), p.written(), x.written()),
                least);
        steps.add(OptimalRules.LEAST_COST.step().show(line.box()).result(answer).build());
        answers.add(answer);
        givens.statement().facts().fact("started", true);
    }
}
