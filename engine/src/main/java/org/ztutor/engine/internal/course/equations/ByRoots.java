package org.ztutor.engine.internal.course.equations;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.shifted;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.course.transforms.inverse.Recursion;
import org.ztutor.engine.internal.course.transforms.inverse.Samples;
import org.ztutor.engine.internal.derivation.moves.Elimination;
import org.ztutor.engine.internal.derivation.moves.LinearEquation;
import org.ztutor.engine.internal.derivation.moves.Meanings;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.signals.Mode;
import org.ztutor.engine.internal.models.signals.Signal;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Solves a difference equation as a homogeneous solution from its characteristic roots plus a particular one. */
final class ByRoots {
    private final InitialValueProblem posed;
    private final Samples samples;
    private final Poles roots;
    private final List<Step> steps = new ArrayList<>();

    ByRoots(InitialValueProblem posed, Samples samples) {
        this.posed = posed;
        this.samples = samples;
        this.roots = Poles.of(Factored.of(posed.weights()));
    }

    /** With the constants left in. The right-hand side must follow one formula from the start. */
    Worked<Signal> general(List<String> constants) {
        Expr.Symbol index = posed.index();
        List<Mode> basis = ModeBasis.of(roots);
        Expr free = ModeBasis.combination(constants, basis, index);
        // The label stands for the combination only if the left side makes nothing of it.
        Expr name = Witness.of(
                apply(samples.name() + "_h", index),
                Exprs.minus(free, leftSide(at -> ModeBasis.combination(constants, basis, at))));
        steps.addAll(List.of(characteristic(), homogeneous(basis, Line.equal(name, free))));
        Signal particular = particular(posed.drive().inDecimals());
        Signal total = weighted(
                        constants,
                        basis,
                        constants.stream().collect(Collectors.toMap(constant -> constant, Scalar::symbol)))
                .plus(particular);
        Expr whole = total.toExpr(index);
        Step last = particular.modes().isEmpty()
                ? steps.remove(steps.size() - 1)
                : EquationRules.ADD_GENERAL_SOLUTION
                        .step()
                        .show(Line.equal(
                                Witness.of(samples.label(), whole),
                                sum(name, Witness.of(apply(samples.name() + "_p", index), particular.toExpr(index)))))
                        .build();
        steps.add(Steps.concluded(last, samples.result(whole)));
        steps.add(EquationRules.CHECK_IN_THE_EQUATION
                .step()
                .show(Line.equal(leftSide(total::toExpr), posed.drive().toExpr(index)))
                .build());
        return new Worked<>(total, steps);
    }

    Worked<Expr> solve() {
        return solve(List.of());
    }

    /** @param given the indices of the samples to fit the constants to; empty for the first ones that the formula gives */
    Worked<Expr> solve(List<Integer> given) {
        Expr.Symbol index = posed.index();
        List<Mode> basis = ModeBasis.of(roots);
        List<String> constants = ModeBasis.names("c_", basis.size(), 0, posed.symbols());
        Signal particular = particular(posed.drive().settled().inDecimals());

        int first = posed.initial().first();
        int from = posed.drive().settlesAt() + first;
        Recursion recursion = posed.recursion(samples);
        List<Integer> fittedAt = given.isEmpty()
                ? IntStream.range(from, from + basis.size()).boxed().toList()
                : given;
        List<Scalar> values =
                recursion.upTo(fittedAt.stream().reduce(Math.max(0, from) + Samples.PROBED - 1, Math::max));
        if (from > first) {
            List<Line> lines = IntStream.range(posed.initial().next(), from + basis.size())
                    .mapToObj(n -> recursion.line(n, values))
                    .toList();
            steps.add(EquationRules.START_UP_SAMPLES
                    .step()
                    .fact("from", from)
                    .fact("index", index)
                    .show(lines)
                    .build());
        }

        Step.Builder fit = EquationRules.FIT_INITIAL_VALUES.step().fact("corrected", from > 0);
        Expr general = ModeBasis.combination(constants, basis, index);
        Expr run = Samples.pulses(values, first, index);
        Line whole = holdingFrom(
                from,
                samples.label(),
                run,
                particular.modes().isEmpty() ? general : sum(general, particular.toExpr(index)));
        fit.show(from > 0 ? whole.noting(Line.condition(index).then(Relation.GREATER_OR_EQUAL, integer(from))) : whole);
        Map<String, Scalar> fitted = fitted(basis, constants, particular, fittedAt, values, fit);
        Signal total = particular.plus(weighted(constants, basis, fitted));
        List<Scalar> early = new ArrayList<>();
        for (int n = 0; n < from; n++) {
            early.add(values.get(n - first).minus(WrittenValues.decimal(total.at(n))));
        }
        Expr sequence = Signal.of(early).plus(total).toExpr(index);
        Samples.confirm(sequence, index, posed.transform());

        Line free = holdingFrom(
                from, apply(samples.name() + "_h", index), Exprs.minus(run, particular.toExpr(index)), general);
        steps.addAll(0, List.of(characteristic(), Steps.bind(homogeneous(basis, free), Elimination.named(fitted))));
        steps.add(Steps.bind(fit.build(), Elimination.named(fitted)));
        return new Worked<>(sequence, steps);
    }

    /** The line label = formula, which is tested against the label's meaning once the right-hand side has settled. */
    private Line holdingFrom(int from, Expr label, Expr meaning, Expr formula) {
        Expr later = shifted(posed.index(), Math.max(0, from));
        return Line.equal(
                Witness.of(label, new Expr.At(meaning, posed.index(), later)),
                from > 0 ? Meanings.NONE.name(posed.index(), later).bind(formula) : formula);
    }

    private Step characteristic() {
        return EquationRules.CHARACTERISTIC_EQUATION
                .step()
                .fact("index", posed.index())
                .fact("rootless", roots.roots().isEmpty())
                .show(
                        roots.roots().isEmpty()
                                ? List.of()
                                : List.of(roots.vanishing(posed.weights().toExpr(Z))))
                .substeps(roots.steps())
                .show(roots.listed(word("roots")))
                .result(Answer.of("roots", word("roots"), roots.value()))
                .build();
    }

    private Step homogeneous(List<Mode> basis, Line solution) {
        return EquationRules.HOMOGENEOUS_SOLUTION
                .step()
                .fact("index", posed.index())
                .fact("repeated", basis.stream().anyMatch(mode -> mode.power() > 0))
                .fact("complex", basis.stream().anyMatch(mode -> mode.wave() != Mode.Wave.NONE))
                .show(ModeBasis.polarForms(roots))
                .show(solution)
                .build();
    }

    private Map<String, Scalar> fitted(
            List<Mode> basis,
            List<String> constants,
            Signal particular,
            List<Integer> indices,
            List<Scalar> values,
            Step.Builder step) {
        List<LinearEquation> equations = new ArrayList<>();
        for (int n : indices) {
            Map<String, Scalar> row = new LinkedHashMap<>();
            for (int i = 0; i < basis.size(); i++) {
                row.put(constants.get(i), WrittenValues.decimal(basis.get(i).formula(n)));
            }
            Scalar driven = Rational.ZERO;
            for (Mode mode : particular.modes()) {
                driven = driven.plus(WrittenValues.decimal(mode.formula(n)));
            }
            Scalar value = values.get(n - posed.initial().first());
            LinearEquation equation = new LinearEquation(equations.size() + 1, row, value.minus(driven));
            equations.add(equation);
            Line line = Line.of(Witness.of(apply(samples.name(), integer(n)), value.toExpr()))
                    .eq(driven.isZero() ? equation.left() : sum(equation.left(), driven.toExpr()))
                    .eq(value.toExpr());
            Line reduced = driven.isZero()
                    ? line
                    : line.implies(equation.left()).eq(equation.value().toExpr());
            step.show(basis.size() == 1 ? line : reduced.noting(equation.tag()));
        }
        return basis.isEmpty() ? Map.of() : solved(constants, equations, step);
    }

    static Map<String, Scalar> solved(List<String> names, List<LinearEquation> equations, Step.Builder step) {
        Elimination.Solved solved = Elimination.solve(names, equations, Map.of());
        if (names.size() > 1) {
            if (!equations.stream().allMatch(equation -> equation.left() instanceof Expr.Symbol)) {
                step.substep(solved.step());
            }
        } else {
            solved.step().lines().forEach(line -> step.show(new Line(line.first(), line.links(), true, false, null)));
        }
        return solved.values();
    }

    private static Signal weighted(List<String> names, List<Mode> modes, Map<String, Scalar> values) {
        return new Signal(IntStream.range(0, names.size())
                .mapToObj(i -> modes.get(i)
                        .withCoefficient(WrittenValues.value(values.getOrDefault(names.get(i), Rational.ZERO))))
                .toList());
    }

    /** One trial for each family of the right side, raised by a power of the index where it resonates. */
    private Signal particular(Signal drive) {
        Signal total = Signal.ZERO;
        List<Mode> left = new ArrayList<>(drive.modes());
        int used = 0;
        while (!left.isEmpty()) {
            Mode first = left.get(0);
            Signal family = new Signal(left.stream().filter(first::hasPolesOf).toList());
            left.removeIf(first::hasPolesOf);
            int resonance = 0;
            while (ModeBasis.operate(posed.weights(), 0, first.withPower(resonance)).modes().stream()
                    .allMatch(mode -> WrittenValues.decimal(mode.coefficient()).isZero())) {
                resonance++;
            }
            List<Mode> shapes = new ArrayList<>();
            for (int power = family.modes().stream().mapToInt(Mode::power).max().orElse(0); power >= 0; power--) {
                for (Mode.Wave wave : first.wave() == Mode.Wave.NONE
                        ? List.of(Mode.Wave.NONE)
                        : List.of(Mode.Wave.COS, Mode.Wave.SIN)) {
                    shapes.add(new Mode(Rational.ONE, power, first.base(), wave, first.angle(), 0));
                }
            }
            total = total.plus(
                    trial(family, shapes, resonance, ModeBasis.names("d_", shapes.size(), used, posed.symbols())));
            used += shapes.size();
        }
        return total;
    }

    private Signal trial(Signal family, List<Mode> shapes, int resonance, List<String> names) {
        Expr.Symbol index = posed.index();
        List<Mode> trials = shapes.stream()
                .map(shape -> shape.withPower(shape.power() + resonance))
                .toList();
        List<Signal> images = trials.stream()
                .map(mode -> ModeBasis.operate(posed.weights(), posed.initial().first(), mode))
                .toList();
        List<LinearEquation> equations = new ArrayList<>();
        List<Expr> collected = new ArrayList<>();
        for (Mode shape : shapes) {
            Map<String, Scalar> row = new LinkedHashMap<>();
            IntStream.range(0, names.size()).forEach(i -> row.put(names.get(i), share(images.get(i), shape)));
            equations.add(new LinearEquation(equations.size() + 1, row, share(family, shape)));
            collected.add(term(equations.get(equations.size() - 1).left(), shape.toExpr(index)));
        }

        Expr label = apply(samples.name() + "_p", index);
        Step.Builder solving = EquationRules.PARTICULAR_SOLUTION.step();
        if (names.size() > 1) {
            equations.forEach(equation -> solving.show(equation.line()));
        }
        Map<String, Scalar> values = solved(names, equations, solving);
        Step constants = Steps.bind(solving.build(), Elimination.named(values));
        Signal found = weighted(names, trials, values);
        // The label stands for the solution only if that leaves nothing over in the equation.
        Expr name = Witness.of(
                label, Exprs.minus(found.toExpr(index), Exprs.minus(leftSide(found::toExpr), family.toExpr(index))));
        steps.add(EquationRules.PARTICULAR_SOLUTION
                .step()
                .fact("drive", family.toExpr(index))
                .fact("resonance", resonance)
                .fact("index", index)
                .show(Steps.bindLine(
                        Line.equal(name, ModeBasis.combination(names, trials, index)), Elimination.named(values)))
                .show(Line.equal(leftSide(at -> ModeBasis.combination(names, trials, at)), sum(collected)))
                .show(constants.blocks())
                .substeps(constants.substeps())
                .show(Line.equal(name, found.toExpr(index)))
                .result(Answer.of("particular", label, new Value.Sequence(found.toExpr(index), index)))
                .build());
        return found;
    }

    /** The left side of the equation, with a sequence put in. */
    private Expr leftSide(UnaryOperator<Expr> sequence) {
        return WrittenValues.weighted(
                posed.weights(),
                i -> sequence.apply(shifted(posed.index(), posed.initial().first() + i)));
    }

    private static Scalar share(Signal signal, Mode shape) {
        return WrittenValues.decimal(signal.modes().stream()
                .filter(shape::isLike)
                .map(Mode::coefficient)
                .findFirst()
                .orElse(Rational.ZERO));
    }
}
