package org.ztutor.engine.internal.course.equations;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.course.transforms.Input;
import org.ztutor.engine.internal.course.transforms.inverse.InverseRules;
import org.ztutor.engine.internal.course.transforms.inverse.InverseZ;
import org.ztutor.engine.internal.course.transforms.inverse.InversionRoute;
import org.ztutor.engine.internal.course.transforms.inverse.Recursion;
import org.ztutor.engine.internal.course.transforms.inverse.Samples;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.Meanings;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.signals.ConstantK;
import org.ztutor.engine.internal.models.signals.Signal;
import org.ztutor.engine.internal.models.systems.DifferenceEquation;
import org.ztutor.engine.internal.models.systems.EquationReader;
import org.ztutor.engine.internal.models.systems.StartingValues;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Works the kind {@code difference-equation}. */
final class DifferenceEquationSolver {
    private static final int CHECKED_SAMPLES = 2;
    private static final String BY_ROOTS = "characteristic-roots";

    private DifferenceEquationSolver() {}

    static Derivation solve(Givens givens) {
        DifferenceEquation typed = EquationReader.read(givens, !givens.has("input"));
        StartingValues given = StartingValues.read(givens, typed);
        givens.statement().facts().fact("input", "none");
        Signal input = givens.reading("equation", () -> input(givens, typed, given));
        Drive drive = new Drive(apartFromConstants(givens, typed), input);
        DifferenceEquation equation = drive.equation();
        boolean general = given.sort() == StartingValues.Sort.GENERAL;
        givens.statement()
                .facts()
                .fact("sequence", apply(equation.output(), equation.index()))
                .fact("atRest", given.sort() == StartingValues.Sort.AT_REST)
                .fact("index", equation.index())
                .fact("terms", givens.terms())
                .fact("step", holdsStep(equation.forcing()));
        Worked<InitialValues> consecutive = givens.reading("initial", () -> BoundaryValues.completed(given, drive));
        Worked<InitialValues> initial =
                givens.reading("equation", () -> CarriedValues.toOrigin(consecutive.value(), drive));
        InitialValueProblem posed = givens.reading(
                "equation",
                () -> new InitialValueProblem(
                        equation, initial.value(), drive.giving(initial.value().next())));
        if (initial.value().atRest() && equation.order() > 0 && drive.isOnBefore(posed.shift())) {
            givens.warn(EquationRules.WARN_FORCING_AT_REST
                    .step()
                    .fact("index", equation.index())
                    .fact("output", symbol(equation.output()))
                    .build());
        }
        // One formula then holds at every given index, so its constants can be fitted there, or left as they are.
        boolean fits = posed.drive().settlesAt() == 0
                && given.first() >= initial.value().first()
                && equation.order() > 0;
        boolean transformed =
                givens.has("method") || givens.has("expand") || !fits || (given.areConsecutive() && !general);
        String method = transformed ? givens.choice("method") : BY_ROOTS;
        givens.note("method", Given.of(method));
        givens.statement().facts().fact("method", method);
        boolean direct = fits && method.equals(BY_ROOTS);
        List<Step> steps = new ArrayList<>();
        if (!direct) {
            steps.addAll(general && equation.order() > 0 ? List.of(lettered(posed)) : consecutive.steps());
            steps.addAll(initial.steps());
        }
        if (posed.shift() != 0 || !equation.inputs().isEmpty()) {
            steps.add(pose(posed, input));
        }
        if (general && direct) {
            return general(posed, given.constants(), givens.terms(), steps);
        }
        return particular(givens, posed, direct ? List.copyOf(given.byIndex().keySet()) : List.of(), steps);
    }

    /** @param fittedAt where the constants of a solution by roots are fitted, if not at the first samples */
    private static Derivation particular(
            Givens givens, InitialValueProblem posed, List<Integer> fittedAt, List<Step> before) {
        Samples samples = Samples.of(posed.equation().output(), posed.index(), posed.transform(), givens.terms());
        boolean byRoots = Given.of(BY_ROOTS).equals(givens.asRead().get("method"));
        InversionRoute route = byRoots ? InversionRoute.SHORTEST : InversionRoute.read(givens);
        route.requireFormulaIfAsked(givens, "y");
        Worked<Expr> solution = route.method() == InversionRoute.Method.RECURSION
                ? byRecursion(posed, samples)
                : byRoots
                        ? stated(new ByRoots(posed, samples).solve(fittedAt), samples)
                        : ByTransform.solve(posed, samples, route);
        List<Step> steps = new ArrayList<>(before);
        steps.addAll(solution.steps());
        if (route.givesFormula()) {
            // The split belongs to initial values that were given, or that the working has shown.
            boolean splits = !givens.meanings().containsKey("constants")
                    && fittedAt.stream().allMatch(n -> n < posed.initial().next());
            if (splits && !posed.natural().isZero() && !posed.forced().isZero()) {
                steps.add(parts(posed, samples, solution.value(), !byRoots));
            }
            steps.add(check(posed, samples, solution.value()));
        }
        return new Derivation(
                posed.meanings(solution.value()).bind(steps), route.answers("y", samples, solution.value()));
    }

    private static Derivation general(InitialValueProblem posed, List<String> constants, int terms, List<Step> before) {
        String output = posed.equation().output();
        Worked<Signal> solution = new ByRoots(posed, new Samples(output, posed.index(), List.of())).general(constants);
        Expr sequence = solution.value().toExpr(posed.index());
        Samples samples = new Samples(output, posed.index(), solution.value().samples(terms));
        return new Derivation(
                Meanings.NONE
                        .function(output, posed.index(), sequence)
                        .bind(Stream.concat(before.stream(), solution.steps().stream())
                                .toList()),
                InversionRoute.SHORTEST.answers("y", samples, sequence));
    }

    private static Step lettered(InitialValueProblem posed) {
        return EquationRules.NAME_INITIAL_VALUES
                .step()
                .show(new Block.Row(IntStream.range(0, posed.initial().next())
                        .mapToObj(n -> Line.equal(
                                apply(posed.equation().output(), integer(n)),
                                posed.initial().at(n).toExpr()))
                        .toList()))
                .build();
    }

    private static boolean holdsStep(Expr expr) {
        return Trees.any(expr, node -> node instanceof Expr.Call call && call.function() == Expr.Function.STEP);
    }

    /** The equation, in n if it was typed in k while another given holds k as a constant. */
    private static DifferenceEquation apartFromConstants(Givens givens, DifferenceEquation typed) {
        Expr.Symbol index = givens.index(typed.index());
        if (index.equals(typed.index())) {
            return typed;
        }
        Input.renameIndex(givens, "equation");
        return new DifferenceEquation(
                typed.output(),
                typed.input(),
                index,
                typed.outputs(),
                typed.inputs(),
                ConstantK.inN(typed.forcing()),
                typed.typed());
    }

    private static Step pose(InitialValueProblem posed, Signal input) {
        DifferenceEquation equation = posed.equation();
        Line line = equation.shiftedBy(posed.shift());
        boolean gated = posed.shift() < 0 && !equation.forcing().equals(Exprs.ZERO);
        Expr oneSided = Exprs.product(Exprs.call(Expr.Function.STEP, posed.index()), input.toExpr(posed.index()));
        Meanings named = equation.inputs().isEmpty()
                ? Meanings.NONE
                : Meanings.NONE.function(equation.input(), posed.index(), oneSided);
        return EquationRules.POSE_EQUATION
                .step()
                .fact("shift", posed.shift())
                .fact("index", equation.index())
                .fact("driven", !equation.inputs().isEmpty())
                .show(named.asserting(
                        (gated ? Line.of(line.first()) : line).eq(posed.drive().toExpr(equation.index()))))
                .build();
    }

    private static Worked<Expr> byRecursion(InitialValueProblem posed, Samples samples) {
        Recursion recursion = posed.recursion(samples);
        return new Worked<>(
                inverse(posed, posed.transform()),
                List.of(
                        EquationRules.SOLVE_FOR_NEWEST
                                .step()
                                .show(recursion.rule())
                                .build(),
                        recursion.run(),
                        samples.listed(InverseRules.LIST_SAMPLES, posed.transform())));
    }

    private static Worked<Expr> stated(Worked<Expr> solution, Samples samples) {
        return new Worked<>(
                solution.value(), samples.stating(new InverseZ.Inversion(solution.value(), solution.steps())));
    }

    /** The signal that the equation names as its input; zero if it names none. */
    private static Signal input(Givens givens, DifferenceEquation equation, StartingValues initial) {
        if (equation.inputs().isEmpty()) {
            if (givens.has("input") && givens.goesWith("input", "equation")) {
                throw givens.refusal(
                        "input", "the equation names no input; add a term such as u(k), or leave input out");
            }
            return Signal.ZERO;
        } else if (initial.next() <= 0
                && equation.inputs().lastKey() > equation.outputs().lastKey()) {
            throw new InputException("the equation is not causal: the output would need a later sample of the input");
        }
        return Response.input(givens, equation.input(), equation.index(), false).signal();
    }

    private static Expr inverse(InitialValueProblem posed, RationalFunction transform) {
        return InverseZ.of(posed.label(), posed.index()).invert(transform).sequence();
    }

    /** The natural part by the method of the whole solution, and the forced part as what is left. */
    private static Step parts(InitialValueProblem posed, Samples samples, Expr sequence, boolean byTransform) {
        Step.Builder step = EquationRules.NATURAL_AND_FORCED
                .step()
                .fact("byTransform", byTransform)
                .fact("parts", "both");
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
            step.show(Line.equal(
                            Witness.of(
                                    label,
                                    Exprs.over(
                                            posed.stored().toExpr(Z),
                                            posed.operator().toExpr(Z))),
                            posed.natural().toExpr(Z),
                            factored.toExpr(Z)))
                    .substeps(inversion.steps());
        } else {
            Worked<Expr> alone =
                    new ByRoots(new InitialValueProblem(posed.equation(), posed.initial(), Signal.ZERO), free).solve();
            natural = alone.value();
            step.substep(Steps.renamed(alone.steps().get(alone.steps().size() - 1), EquationRules.FIT_NATURAL_PART));
        }
        // The difference keeps the form of the whole solution, with its delayed steps if it has any.
        boolean delayed = holdsStep(sequence);
        Expr forced = new InverseZ(
                        posed.label(), index, delayed ? InverseZ.Expand.SHORTEST : InverseZ.Expand.OVER_Z, Set.of())
                .invert(posed.forced())
                .sequence();
        Expr name = apply(samples.name() + "_for", index);
        return step.show(Line.equal(Witness.of(free.label(), Samples.asProbed(posed.natural(), index)), natural))
                .show(Line.equal(
                        Witness.of(name, Samples.asProbed(posed.forced(), index)),
                        minus(named(samples.label(), sequence), named(free.label(), natural)),
                        forced))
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
