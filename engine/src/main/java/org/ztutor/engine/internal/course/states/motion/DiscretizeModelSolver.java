package org.ztutor.engine.internal.course.states.motion;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.internal.course.states.motion.HoldIntegral.exponential;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;
import static org.ztutor.engine.internal.derivation.moves.Letters.S;
import static org.ztutor.engine.internal.derivation.moves.Letters.TIME;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.course.equations.TransferMatrix;
import org.ztutor.engine.internal.course.transforms.InverseLaplace;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Asked;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.NumberReader;
import org.ztutor.engine.internal.derivation.matrices.FreeLetters;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.Resolvent;
import org.ztutor.engine.internal.derivation.matrices.Vectors;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Factor;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Factoring;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.signals.Sampling;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.internal.models.systems.StateSpaceReader;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Works the kind {@code discretize-state-space}: the exact model at the sampling instants, behind a zero-order hold. */
final class DiscretizeModelSolver {
    private static final Expr LABEL = apply("G", Z);

    /** Limits on an eigenvalue times the period: its size, and the real part of one that grows. */
    private static final int LARGEST_EXPONENT = 10_000;

    private static final int LARGEST_GROWTH = 25;

    private final StateSpace model;
    private final Scalar period;
    private final Transition transition;
    private final Expr index;
    private final HoldIntegral hold;
    private final List<Step> steps = new ArrayList<>();

    private DiscretizeModelSolver(StateSpace model, Scalar period, FreeLetters letters) {
        this.index = letters.index();
        this.hold = new HoldIntegral(model, period, letters.plain("tau", "sigma"));
        this.model = model;
        this.period = period;
        this.transition = Transition.of(model.a(), S);
    }

    static Derivation solve(Givens givens) {
        StateSpace.Needs needs = StateSpace.Needs.of(givens.has("B"), givens.has("C"));
        StateSpace model = StateSpaceReader.readModel(givens, needs);
        StateSpaceReader.readTime(givens);
        Scalar period = WrittenValues.decimal(Sampling.periodOrSymbol(givens));
        givens.statement().facts().fact("numeric", period.isConstant());
        String method = OwnMethod.read(givens);
        int terms = method.equals("euler")
                ? 2
                : method.equals("series") && givens.goesWith("terms", "method")
                        ? new NumberReader(givens).count("terms")
                        : 0;
        givens.statement().facts().fact("terms", terms).fact("summed", false);
        if (terms > 0) {
            return Truncation.derive(givens, new PowerSeries(model, period, terms), needs);
        }
        DiscretizeModelSolver solver = new DiscretizeModelSolver(model, period, FreeLetters.of(givens));
        for (Root root : solver.transition.roots().roots()) {
            Scalar exponent = root.value().times(period);
            if (exponent.isConstant()
                    && (exponent.abs().toDouble() > LARGEST_EXPONENT || exponent.toDouble() > LARGEST_GROWTH)) {
                throw givens.refusal(
                        "T",
                        "an eigenvalue of A times T is past the limit of " + LARGEST_GROWTH + " for a growing mode and "
                                + LARGEST_EXPONENT + " for any other; sample faster, or check the units of A and T");
            } else if (exponent.isConstant() && !exponent.isZero()) {
                givens.preferDecimals();
            }
        }
        Optional<PowerSeries> endless = method.equals("series")
                        && !PowerSeries.ends(model.a())
                        && !givens.asked().namesAny("exponential")
                ? PowerSeries.settling(model, period)
                : Optional.empty();
        givens.statement().facts().fact("summed", endless.isPresent());
        return solver.derive(needs, givens.asked(), method.equals("series"), endless);
    }

    /** @param endless the series that is summed in numbers, in place of the working by e^(At) */
    private Derivation derive(StateSpace.Needs needs, Asked asked, boolean bySeries, Optional<PowerSeries> endless) {
        int order = model.order();
        EntrywiseInversion inverted = invert(transition.entries(0));
        Expr.Matrix exponential = inverted.matrix();
        List<List<TimeFunction>> functions = WrittenMatrices.table(
                order,
                order,
                (i, j) -> TimeFunction.of(exponential.rows().get(i).get(j)));
        Expr transform = WrittenMatrices.of(
                order, order, (i, j) -> functions.get(i).get(j).transform());
        boolean finite = bySeries && PowerSeries.ends(model.a());
        steps.addAll(
                finite ? new PowerSeries(model, period, order).finite(exponential) : byLaplace(inverted, transform));
        Matrix exact = Matrix.of(order, order, (i, j) -> functions.get(i).get(j).at(period));
        NamedMatrix a = NamedMatrix.of("A_d", exact.map(DiscretizeModelSolver::decimal));
        Line sampled = Line.equal(
                a.expr(), named(exponential(PERIOD), Trees.substitute(exponential, TIME.name(), period.toExpr())));
        steps.add(atPeriod(sampled, exact, a));
        List<List<TimeFunction>> integrand = WrittenMatrices.table(
                order,
                model.b().width(),
                (i, j) -> TimeFunction.weighted(model.b().column(j), functions.get(i)));
        Worked<Matrix> held =
                needs.hasInput() ? hold.integrate(exponential, integrand) : new Worked<>(model.b(), List.of());
        Matrix b = held.value();
        steps.addAll(held.steps());
        steps.add(
                0,
                formulas(
                        sampled,
                        hold.formula(a.value(), b),
                        finite ? Optional.empty() : Optional.of(transform),
                        needs));
        StateSpace discrete = new StateSpace(a.value(), b, model.c(), model.d());
        if (endless.isPresent()) {
            steps.clear();
            steps.addAll(
                    endless.get().steps(discrete, needs.hasInput(), false, Truncation.formula(index, needs, 0, false)));
        } else if (bySeries && !finite) {
            steps.add(
                    0,
                    MotionRules.SERIES_GIVES_WAY
                            .step()
                            .fact(
                                    "slow",
                                    period.isConstant()
                                            && !asked.namesAny("exponential")
                                            && Vectors.symbols(model.a(), model.b())
                                                    .isEmpty())
                            .build());
        }
        List<NamedMatrix> matrices = discrete.named("_d", needs);
        Answer closed = Answer.of("exponential", exponential(TIME), Value.Matrix.of(exponential));
        List<Answer> answers = new ArrayList<>(List.of(endless.isPresent() ? closed.aside() : closed));
        answers.addAll(answers(matrices));
        if (needs == StateSpace.Needs.ALL) {
            answers.add(transfer(a, matrices.get(1), integrand));
        }
        if (endless.isEmpty()) {
            steps.add(check(exponential, a, b, asked.wants("B", "G") ? needs : StateSpace.Needs.STATES));
        }
        return new Derivation(steps, answers);
    }

    /** The matrices of the output equation are unchanged, and so only by-products. */
    static List<Answer> answers(List<NamedMatrix> matrices) {
        return StateSpace.answers(matrices).stream()
                .map(answer -> List.of("A", "B").contains(answer.name()) ? answer : answer.aside())
                .toList();
    }

    private List<Step> byLaplace(EntrywiseInversion inverted, Expr transform) {
        Expr.Matrix exponential = inverted.matrix();
        return List.of(
                transition.step(Exprs.ONE, transition.entries(0), transform),
                inverted.step(MotionRules.MATRIX_EXPONENTIAL, transition.inverse(), exponential)
                        .show(Line.equal(named(exponential(TIME), exponential), exponential)
                                .box())
                        .build());
    }

    private Step atPeriod(Line sampled, Matrix exact, NamedMatrix a) {
        boolean worked = model.order() <= WrittenMatrices.LARGEST_WORKED;
        Step.Builder step = MotionRules.EXPONENTIAL_AT_PERIOD
                .step()
                .fact("numeric", period.isConstant())
                .result(a.answer("A"));
        WrittenValues.constants(exact.toExpr()).filter(row -> worked).ifPresent(step::show);
        return step.show((worked ? sampled.eq(exact.toExpr()) : sampled)
                        .eq(a.written())
                        .box())
                .build();
    }

    private Answer transfer(NamedMatrix a, NamedMatrix b, List<List<TimeFunction>> integrand) {
        Supplier<TransferMatrix> fromMatrices = () -> new TransferMatrix(
                LABEL,
                Resolvent.of(a).withFactors(mappedPoles()),
                b,
                NamedMatrix.of("C", model.c()),
                NamedMatrix.of("D", model.d()));
        if (period.isConstant()
                || model.order() < WrittenMatrices.LARGEST_WORKED
                || model.a().pow(model.order()).isZero()) {
            TransferMatrix transfer = fromMatrices.get();
            steps.add(transfer.summary(MotionRules.SAMPLED_TRANSFER_FUNCTION));
            return TransferMatrix.answer("G", LABEL, transfer.reduced());
        }
        Worked<Answer> byModes =
                new StepInvariance(model, period, index).transfer(LABEL, integrand, a.value(), b.value());
        if (model.order() > WrittenMatrices.LARGEST_WORKED || !model.isSingle()) {
            steps.addAll(byModes.steps());
            return byModes.value();
        }
        Step step = byModes.steps().get(0);
        Line sum = step.lines().get(step.lines().size() - 1);
        Expr fraction = fromMatrices.get().reduced().get(0).get(0).toExpr(Z);
        steps.add(Steps.withoutLastLine(step).reopened().show(sum.eq(fraction)).build());
        return Answer.of("G", LABEL, fraction);
    }

    static Scalar decimal(Scalar value) {
        return WrittenValues.value(WrittenValues.decimal(value));
    }

    /** @param transform that of the exponential, if it is found by the Laplace transform */
    private Step formulas(Line sampled, Line held, Optional<Expr> transform, StateSpace.Needs needs) {
        List<Line> lines = new ArrayList<>(needs.hasInput() ? List.of(sampled, held) : List.of(sampled));
        transform.ifPresent(found -> lines.add(Transition.definition(
                exponential(TIME),
                found,
                new Expr.Transform(Expr.Operator.INVERSE_LAPLACE, transition.inverse(), null))));
        return MotionRules.SAMPLED_MODEL_FORMULA
                .step()
                .fact("index", index)
                .fact("input", needs.hasInput())
                .fact("output", needs.hasOutput())
                .show(new Block.Row(lines))
                .build();
    }

    private EntrywiseInversion invert(List<List<RationalFunction>> entries) {
        return EntrywiseInversion.of(
                entries,
                S,
                (i, j) -> EntrywiseInversion.Labels.of("phi", "" + (i + 1) + (j + 1), S, TIME),
                (label, transform) -> {
                    InverseLaplace found =
                            InverseLaplace.of(label, transform.toExpr(S), transform, Set.of("A", "B", "C", "D"));
                    return new Worked<>(found.function(), found.steps());
                });
    }

    /** The characteristic polynomial of the sampled model, whose roots e^(pT) are known and need not be found. */
    private Factored mappedPoles() {
        Factored mapped = Factored.ONE;
        for (Factor factor : transition.roots().factors().factors()) {
            Scalar pole = WrittenValues.value(
                            Factoring.rootsOfPiece(factor.base()).get(0))
                    .times(period);
            Poly image = Sampling.image(factor.base().degree(), pole.re(), pole.im());
            mapped = mapped.times(Factored.of(image.map(DiscretizeModelSolver::decimal), factor.power()));
        }
        return mapped;
    }

    private Step check(Expr.Matrix exponential, NamedMatrix sampled, Matrix b, StateSpace.Needs needs) {
        int order = model.order();
        NamedMatrix a = NamedMatrix.of("A", model.a());
        NamedMatrix identity = NamedMatrix.identity(order);

        Expr named = named(exponential(TIME), exponential);
        Step.Builder step = MotionRules.CHECK_SAMPLED_MODEL
                .step()
                .fact("variable", hold.variable())
                .fact("input", needs.hasInput())
                .show(Line.equal(new Expr.At(named, TIME, Exprs.ZERO), identity.expr()));
        if (needs.hasInput()) {
            NamedMatrix input = NamedMatrix.of("B_d", b);
            step.show(Line.equal(
                    product(a.expr(), input.expr()),
                    a.times(input).written(),
                    product(
                            minus(sampled.expr(), identity.expr()),
                            named("B", model.b().toExpr()))));
        }
        return step.build();
    }
}
