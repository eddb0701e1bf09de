package org.ztutor.engine.internal.course.equations;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.course.transforms.inverse.InverseRules;
import org.ztutor.engine.internal.course.transforms.inverse.InverseZ;
import org.ztutor.engine.internal.course.transforms.inverse.Recursion;
import org.ztutor.engine.internal.course.transforms.inverse.Samples;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.signals.Signal;
import org.ztutor.engine.internal.models.signals.SignalParser;
import org.ztutor.engine.internal.models.systems.DifferenceEquation;
import org.ztutor.engine.internal.models.systems.EquationReader;
import org.ztutor.engine.internal.models.systems.InitialValues;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Works the kind {@code difference-equation}. */
final class DifferenceEquationSolver {
    private static final int CHECKED_SAMPLES = 2;

    private DifferenceEquationSolver() {}

    static Derivation solve(Givens givens) {
        DifferenceEquation equation = EquationReader.read(givens, !givens.has("input"));
        InitialValues initial = InitialValues.read(givens, equation);
        String method = givens.choice("method");
        givens.statement()
                .facts()
                .fact("sequence", apply(equation.output(), equation.index()))
                .fact("atRest", initial.atRest())
                .fact("index", equation.index())
                .fact("terms", givens.terms())
                .fact("input", "none")
                .fact(
                        "step",
                        Trees.any(
                                equation.forcing(),
                                node -> node instanceof Expr.Call call && call.function() == Expr.Function.STEP));
        InitialValueProblem posed = givens.reading(
                "equation", () -> new InitialValueProblem(equation, initial, drive(givens, equation, initial)));
        Samples samples = Samples.of(equation.output(), equation.index(), posed.transform(), givens.terms());
        List<Step> steps = new ArrayList<>();
        if (posed.shift() != 0 || !equation.inputs().isEmpty()) {
            Line line = equation.shiftedBy(posed.shift());
            boolean gated = posed.shift() < 0 && !equation.forcing().equals(Exprs.ZERO);
            steps.add(EquationRules.POSE_EQUATION
                    .step()
                    .fact("shift", posed.shift())
                    .fact("index", equation.index())
                    .fact("driven", !equation.inputs().isEmpty())
                    .show((gated ? Line.condition(line.first()) : line)
                            .eq(posed.drive().toExpr(equation.index())))
                    .build());
        }
        if (method.equals("recursion")) {
            steps.add(EquationRules.SOLVE_FOR_NEWEST
                    .step()
                    .show(posed.recursion(samples).rule())
                    .build());
            steps.add(posed.recursion(samples).run());
            steps.add(samples.listed(InverseRules.LIST_SAMPLES, posed.transform()));
            return new Derivation(
                    steps,
                    List.of(
                            samples.closedForm("y", inverse(posed, posed.transform()))
                                    .aside(),
                            samples.answer()));
        }
        Worked<Expr> solution =
                method.equals("z-transform") ? ByTransform.solve(posed, samples) : new ByRoots(posed, samples).solve();
        steps.addAll(solution.steps());
        steps.add(samples.stating(steps.remove(steps.size() - 1), solution.value()));
        steps.add(parts(posed, samples, solution.value(), method.equals("z-transform")));
        steps.add(check(posed, samples, solution.value()));
        return new Derivation(
                steps,
                List.of(
                        samples.closedForm("y", solution.value()),
                        samples.answer().aside()));
    }

    /** The right-hand side, shifted with the equation. Every signal is zero before index 0. */
    private static Signal drive(Givens givens, DifferenceEquation equation, InitialValues initial) {
        int shift = initial.next() - equation.outputs().lastKey();
        Signal drive =
                new SignalParser(equation.index()).read(equation.forcing()).advanced(shift);
        if (equation.inputs().isEmpty()) {
            if (givens.has("input") && givens.goesWith("input", "equation")) {
                throw givens.refusal(
                        "input", "the equation names no input; add a term such as u(k), or leave input out");
            }
            return drive;
        } else if (initial.next() <= 0
                && equation.inputs().lastKey() > equation.outputs().lastKey()) {
            throw new InputException("the equation is not causal: the output would need a later sample of the input");
        }
        Signal input = Response.input(givens, equation.input(), equation.index(), false)
                .signal();
        for (Map.Entry<Integer, Scalar> weight :
                new TreeMap<>(equation.inputs()).descendingMap().entrySet()) {
            drive = drive.plus(input.advanced(weight.getKey() + shift).times(weight.getValue()));
        }
        return drive;
    }

    private static Expr inverse(InitialValueProblem posed, RationalFunction transform) {
        return InverseZ.of(posed.label(), posed.index()).invert(transform).sequence();
    }

    /** The natural part by the method of the whole solution, and the forced part as what is left. */
    private static Step parts(InitialValueProblem posed, Samples samples, Expr sequence, boolean byTransform) {
        boolean both = !posed.natural().isZero() && !posed.forced().isZero();
        Step.Builder step = EquationRules.NATURAL_AND_FORCED
                .step()
                .fact("byTransform", byTransform)
                .fact("parts", both ? "both" : posed.natural().isZero() ? "forced" : "natural");
        if (!both) {
            return step.build();
        }
        Expr.Symbol index = posed.index();
        Samples free = new Samples(samples.name() + "_nat", index, List.of());
        Expr natural;
        if (byTransform) {
            Expr label = apply(samples.name().toUpperCase(Locale.ROOT) + "_nat", Z);
            RationalFunction factored = new RationalFunction(
                    posed.natural().numerator(),
                    Poles.of(posed.natural().denominator()).factors());
            InverseZ.Inversion inversion = InverseZ.of(label, index).invert(factored);
            natural = inversion.sequence();
            step.show(Line.equal(label, posed.natural().toExpr(Z), factored.toExpr(Z)))
                    .substeps(inversion.steps());
        } else {
            Worked<Expr> alone =
                    new ByRoots(new InitialValueProblem(posed.equation(), posed.initial(), Signal.ZERO), free).solve();
            natural = alone.value();
            step.substep(Steps.renamed(alone.steps().get(alone.steps().size() - 1), EquationRules.FIT_NATURAL_PART));
        }
        Expr forced = inverse(posed, posed.forced());
        Expr name = apply(samples.name() + "_for", index);
        return step.show(Line.equal(free.label(), natural))
                .show(Line.equal(name, minus(named(samples.label(), sequence), named(free.label(), natural)), forced))
                .result(free.closedForm("natural", natural))
                .result(Answer.of("forced", name, new Value.Sequence(forced, index)))
                .build();
    }

    private static Step check(InitialValueProblem posed, Samples samples, Expr sequence) {
        Recursion recursion = posed.recursion(samples);
        int next = posed.initial().next();
        List<Scalar> values = recursion.upTo(next + CHECKED_SAMPLES - 1);
        Step.Builder step = EquationRules.CHECK_BY_RECURSION.step();
        for (int n = next; n < next + CHECKED_SAMPLES; n++) {
            Line line = recursion.line(n, values);
            step.show(new Line(
                    named(line.first(), new Expr.At(sequence, posed.index(), integer(n))),
                    line.links(),
                    true,
                    false,
                    null));
        }
        return step.build();
    }
}
