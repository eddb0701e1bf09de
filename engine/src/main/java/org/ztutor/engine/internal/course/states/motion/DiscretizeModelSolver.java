package org.ztutor.engine.internal.course.states.motion;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;
import static org.ztutor.engine.internal.derivation.moves.Letters.S;
import static org.ztutor.engine.internal.derivation.moves.Letters.TIME;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.course.equations.TransferMatrix;
import org.ztutor.engine.internal.course.transforms.InverseLaplace;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.Resolvent;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Verifier;
import org.ztutor.engine.internal.mathematics.algebra.Factor;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Factoring;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.signals.Sampling;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.internal.models.systems.StateSpaceReader;
import org.ztutor.engine.step.Answer;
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
    private final List<Step> steps = new ArrayList<>();

    private DiscretizeModelSolver(StateSpace model, Scalar period) {
        this.model = model;
        this.period = period;
        this.transition = Transition.of(model.a(), S);
    }

    static Derivation solve(Givens givens) {
        StateSpace.Needs needs = StateSpace.Needs.of(givens.has("B"), givens.has("C"));
        StateSpace model = StateSpaceReader.readModel(givens, needs);
        Scalar period = WrittenValues.decimal(Sampling.periodOrSymbol(givens));
        givens.statement().facts().fact("numeric", period.isConstant());
        DiscretizeModelSolver solver = new DiscretizeModelSolver(model, period);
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
        return solver.derive(needs);
    }

    private Derivation derive(StateSpace.Needs needs) {
        int order = model.order();
        Expr.Matrix exponential = exponential(needs);
        List<List<TimeFunction>> functions = WrittenMatrices.table(
                order,
                order,
                (i, j) -> TimeFunction.of(exponential.rows().get(i).get(j)));
        Matrix exact = Matrix.of(order, order, (i, j) -> functions.get(i).get(j).at(period));
        NamedMatrix a = NamedMatrix.of("A_d", exact.map(DiscretizeModelSolver::decimal));
        Step.Builder sample = MotionRules.EXPONENTIAL_AT_PERIOD
                .step()
                .fact("numeric", period.isConstant())
                .result(a.answer("A"));
        WrittenValues.constants(exact.toExpr())
                .filter(row -> order <= WrittenMatrices.LARGEST_WORKED)
                .ifPresent(sample::show);
        Line sampled = Line.equal(
                a.expr(), named(exponential(PERIOD), Trees.substitute(exponential, TIME.name(), period.toExpr())));
        steps.add(sample.show((order > WrittenMatrices.LARGEST_WORKED ? sampled : sampled.eq(exact.toExpr()))
                        .eq(a.written())
                        .box())
                .build());
        List<List<TimeFunction>> integrand = WrittenMatrices.table(
                order,
                model.b().width(),
                (i, j) -> TimeFunction.weighted(model.b().column(j), functions.get(i)));
        Matrix b = needs.hasInput() ? integrate(exponential, integrand) : model.b();

        List<NamedMatrix> matrices =
                new ArrayList<>(new StateSpace(a.value(), b, model.c(), model.d()).named("_d", needs));
        List<Answer> answers =
                new ArrayList<>(List.of(Answer.of("exponential", exponential(TIME), Value.Matrix.of(exponential))));
        StateSpace.answers(matrices)
                .forEach(answer -> answers.add(List.of("A", "B").contains(answer.name()) ? answer : answer.aside()));
        if (needs == StateSpace.Needs.ALL) {
            answers.add(transfer(a, matrices.get(1), integrand));
        }
        steps.add(check(exponential, a, b, needs));
        return new Derivation(steps, answers);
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
        Worked<Answer> byModes = new StepInvariance(model, period).transfer(LABEL, integrand, a.value(), b.value());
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

    private static Scalar decimal(Scalar value) {
        return WrittenValues.value(WrittenValues.decimal(value));
    }

    private static Expr exponential(Expr time) {
        return Exprs.exp(product(symbol("A"), time));
    }

    private Expr.Matrix exponential(StateSpace.Needs needs) {
        Matrix identity = Matrix.identity(model.order());
        Expr tau = symbol("tau");
        Line states = Line.condition(symbol("A_d")).eq(exponential(PERIOD));
        Line inputs = Line.condition(symbol("B_d"))
                .eq(new Expr.Integral(symbol("tau"), Exprs.ZERO, PERIOD, product(exponential(tau), symbol("B"))));
        Line laplace = Line.condition(exponential(TIME))
                .eq(new Expr.Transform(Expr.Operator.INVERSE_LAPLACE, transition.inverse(), null));
        steps.add(MotionRules.SAMPLED_MODEL_FORMULA
                .step()
                .fact("input", needs.hasInput())
                .fact("output", needs.hasOutput())
                .show(
                        needs.hasInput()
                                ? WrittenMatrices.beside(states, inputs, laplace)
                                : WrittenMatrices.beside(states, laplace))
                .build());
        List<List<RationalFunction>> entries = WrittenMatrices.table(model.order(), model.order(), (i, j) -> transition
                .entry(identity, i, j)
                .lowestTerms());
        Line inverse = Line.equal(apply("Phi", S), transition.inverse(), transition.written(Exprs.ONE, identity));
        steps.add(transition
                .step()
                .show(
                        model.order() > WrittenMatrices.LARGEST_WORKED
                                ? inverse
                                : inverse.eq(EntrywiseInversion.written(entries, S)))
                .build());
        EntrywiseInversion inverted = EntrywiseInversion.of(
                entries,
                S,
                (i, j) -> new EntrywiseInversion.Labels(
                        apply("Phi_" + (i + 1) + (j + 1), S), apply("phi_" + (i + 1) + (j + 1), TIME)),
                (label, transform) -> {
                    InverseLaplace found =
                            InverseLaplace.of(label, transform.toExpr(S), transform, Set.of("A", "B", "C", "D"));
                    return new Worked<>(found.function(), found.steps());
                });
        steps.add(inverted.step(MotionRules.MATRIX_EXPONENTIAL)
                .show(Line.equal(named(exponential(TIME), inverted.matrix()), inverted.matrix())
                        .box())
                .build());
        return inverted.matrix();
    }

    private Matrix integrate(Expr.Matrix exponential, List<List<TimeFunction>> integrand) {
        int order = model.order();
        int inputs = model.b().width();
        Expr.Symbol tau = symbol("tau");
        Expr.Matrix written = WrittenMatrices.of(
                order, inputs, (i, j) -> integrand.get(i).get(j).toExpr(tau));
        Expr whole = Trees.substitute(exponential, TIME.name(), tau);
        Step.Builder step = MotionRules.INTEGRATE_INPUT_MATRIX
                .step()
                .fact("singular", model.a().determinant().isZero())
                .show(Line.equal(
                        product(
                                named(exponential(tau), whole),
                                named("B", model.b().toExpr())),
                        written));
        Matrix b = Matrix.of(order, inputs, (i, j) -> {
            TimeFunction integral = integrand.get(i).get(j).integral();
            Scalar start = integral.at(Rational.ZERO);
            Scalar exact = integral.at(period).minus(start);
            if (!integral.terms().isEmpty()) {
                Expr entry = written.rows().get(i).get(j);
                // Quadrature cannot follow a very fast mode, so the antiderivative is confirmed by its slope.
                new Verifier(Set.of("n", "k"), List.of())
                        .verify(MotionRules.INTEGRATE_INPUT_MATRIX
                                .step()
                                .show(Line.equal(new Expr.Derivative(tau, 1, integral.toExpr(tau)), entry))
                                .build());
                Expr area = named(new Expr.Integral(tau, Exprs.ZERO, period.toExpr(), entry), exact.toExpr());
                Expr ends = new Expr.At(integral.toExpr(tau), tau, period.toExpr());
                Line line = Line.equal(area, start.isZero() ? ends : minus(ends, start.toExpr()));
                step.show(
                        (order > WrittenMatrices.LARGEST_WORKED && period.isConstant() ? line : line.eq(exact.toExpr()))
                                .eq(decimal(exact).toExpr()));
            }
            return decimal(exact);
        });
        NamedMatrix result = NamedMatrix.of("B_d", b);
        steps.add(step.show(result.line().box()).result(result.answer("B")).build());
        return b;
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

    /** Only the exponential starts at I and has A times itself as its slope, so these identify it. */
    private Step check(Expr.Matrix exponential, NamedMatrix sampled, Matrix b, StateSpace.Needs needs) {
        int order = model.order();
        NamedMatrix a = NamedMatrix.of("A", model.a());
        NamedMatrix identity = NamedMatrix.identity(order);
        Expr slope = WrittenMatrices.of(
                order,
                order,
                (i, j) -> new Expr.Derivative(TIME, 1, exponential.rows().get(i).get(j)));
        new Verifier(Set.of("n", "k"), List.of())
                .verify(MotionRules.MATRIX_EXPONENTIAL
                        .step()
                        .show(Line.equal(slope, product(a.expr(), exponential)))
                        .build());
        Expr named = named(exponential(TIME), exponential);
        Step.Builder step = MotionRules.CHECK_SAMPLED_MODEL
                .step()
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
