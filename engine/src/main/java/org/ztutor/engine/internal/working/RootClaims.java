package org.ztutor.engine.internal.working;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.Variables;
import org.ztutor.engine.step.Value;

/** Judges what holds only at some values of a variable: an equation such as P(z) = 0, and a list of roots. */
record RootClaims(Desk desk) {
    static final String ROOT_WORDS = "poles?|zero(?:e?s)?|roots?|eig|eigenvalues?|eigs|modes?";

    /** Empty unless the two sides can be an equation for a variable or a letter. */
    Optional<Ruling> judge(Scope.Reading left, Scope.Reading right, Clause.Side typed, Clause clause, boolean astray) {
        Expr difference = Exprs.minus(left.expr(), right.expr());
        Set<String> variables = desk.variablesOf(difference);
        boolean toZero = desk.exact(right.expr()).isConstant()
                && desk.exact(right.expr()).value().abs() == 0;
        if (desk.exact(difference).size() != 1 || variables.isEmpty()) {
            return Optional.empty();
        } else if (Collections.disjoint(variables, Variables.COMPLEX)) {
            return desk.exact(right.expr()).isConstant() ? forLetter(difference, variables, astray) : Optional.empty();
        } else if ((desk.exact(right.expr()).isConstant()
                        || (left.names().isEmpty()
                                && right.names().isEmpty()
                                && rootsOf(difference).size() > 1))
                && isKnown(difference)) {
            return Optional.of(Ruling.RIGHT);
        } else if (!toZero) {
            return Optional.empty();
        }
        List<Zeros.Spot> roots = rootsOf(difference);
        boolean follows = astray
                || left.standing() == Standing.MISTAKEN
                || desk.mistakes().areCarriedBy(left.expr())
                || belongTo(roots, desk.mistakes().values())
                || desk.mistakes().blame(suspect -> belongTo(roots, Stream.of(suspect.value())));
        // A value may have been put in for the gain, and a function of w may come from any bilinear map.
        boolean sure = !roots.isEmpty()
                && !typed.guessed()
                && (variables.contains("z")
                        || (desk.scope().isOwn("z")
                                && maps().anyMatch(map -> variables.containsAll(desk.variablesOf(map)))))
                && desk.truths().lettersOfFunctions().stream().allMatch(variables::contains)
                && !clause.says("if|try|suppose");
        if (!follows && !sure) {
            desk.mistakes().suspect(left.expr(), difference);
            return Optional.of(Ruling.UNDECIDED);
        }
        Ruling mark = follows
                ? Ruling.FOLLOWS
                : desk.mistakes()
                        .unexplained(Ruling.wrong("line-equation", desk.truths().stepOf(Value.Unordered.class)));
        desk.mistakes().note(difference, null);
        return Optional.of(mark);
    }

    private Optional<Ruling> forLetter(Expr difference, Set<String> variables, boolean astray) {
        return LeastSquares.fit(difference, variables, desk.truths().probes().subList(0, 1))
                .filter(fit -> variables.size() == 1 && !variables.contains("n") && !variables.contains("t"))
                .map(fit -> astray
                        ? Ruling.FOLLOWS
                        : desk.truths()
                                        .has(desk.exact(fit.values()
                                                        .values()
                                                        .iterator()
                                                        .next())
                                                .widened(0.01))
                                ? Ruling.RIGHT
                                : Ruling.UNDECIDED);
    }

    private List<Zeros.Spot> rootsOf(Expr function) {
        return Collections.disjoint(desk.variablesOf(function), Variables.COMPLEX)
                ? List.of()
                : desk.zeros()
                        .of(
                                function,
                                desk.digits().areRounded() || desk.truths().isRounded()
                                        ? desk.looseness(function)
                                        : desk.digits()::used);
    }

    /** Whether a polynomial has the zeros or the poles of something in the problem, under the student's own map too; or a vector is an eigenvector. */
    boolean isKnown(Expr function) {
        if (desk.exact(function).size() > 1) {
            return isEigenvector(function);
        }
        List<Zeros.Spot> roots = rootsOf(function);
        boolean polynomial = !roots.isEmpty()
                && (function instanceof Expr.Sum
                        || rootsOf(Exprs.over(Exprs.ONE, function)).isEmpty());
        return polynomial
                && (belongTo(roots, functions())
                        || (!desk.variablesOf(function).contains("z")
                                && maps().anyMatch(map -> belongTo(mapped(roots, map), functions()))));
    }

    /** What the student has put for z. */
    private Stream<Expr> maps() {
        return desk.scope().called("z").stream().map(Quantity::value).filter(map -> !desk.exact(map)
                .isConstant());
    }

    /** Those of a Jordan chain count too. */
    private boolean isEigenvector(Expr vector) {
        Sampled given = desk.exact(vector);
        return desk.truths().called("A").stream()
                .limit(1)
                .map(Quantity::value)
                .filter(a -> given.isConstant()
                        && desk.exact(a).height() == given.size()
                        && desk.exact(a).size() > given.size())
                .anyMatch(a -> {
                    Expr pencil = Transforms.pencil(a, given.size());
                    Expr column = given.height() > 1 ? vector : Exprs.call(Expr.Function.TRANSPOSE, vector);
                    return Stream.concat(
                                    Stream.of(Complex.ZERO),
                                    rootsOf(Exprs.call(Expr.Function.DET, pencil)).stream()
                                            .map(Zeros.Spot::place))
                            .anyMatch(root -> {
                                Expr power = new Expr.At(
                                        Exprs.power(pencil, given.size()), Transforms.Z, LeastSquares.number(root));
                                return norm(Exprs.product(power, column)) <= 1e-6 + 0.003 * norm(power) * norm(column);
                            });
                });
    }

    private double norm(Expr value) {
        return desk.exact(value).values().get(0).stream()
                .mapToDouble(Complex::abs)
                .sum();
    }

    private List<Zeros.Spot> mapped(List<Zeros.Spot> roots, Expr map) {
        TrialPoint probe = desk.zeros().probe();
        return roots.stream()
                .map(root -> {
                    Complex image = probe.at(root.place()).scalar(map);
                    return new Zeros.Spot(
                            image,
                            1.5
                                    * probe.at(root.place().add(root.radius()))
                                            .scalar(map)
                                            .subtract(image)
                                            .abs());
                })
                .filter(spot -> Double.isFinite(spot.radius()) && spot.place().abs() > 1e-3)
                .toList();
    }

    /** Each once, though the solutions write it in many forms. */
    private Stream<Expr> functions() {
        Map<List<Float>, Expr> byValue = new LinkedHashMap<>();
        desk.truths()
                .values()
                .filter(value -> value.size() == 1 && !value.isConstant())
                .forEach(value -> byValue.putIfAbsent(
                        value.values().stream()
                                .flatMap(List::stream)
                                .map(entry -> (float) entry.abs())
                                .toList(),
                        value.expr()));
        return byValue.values().stream();
    }

    private boolean belongTo(List<Zeros.Spot> roots, Stream<Expr> functions) {
        return !roots.isEmpty()
                && functions.anyMatch(function ->
                        desk.zeros().areAll(roots, function, 1) || desk.zeros().areAll(roots, function, -1));
    }

    /**
     * Judges values that are said to be roots, poles or zeros.
     *
     * @param variable the letter that they were given for, or empty
     */
    Ruling roots(List<Clause.Side> sides, String variable, Clause clause) {
        Ruling mark = Ruling.WORDS;
        for (Clause.Side side : sides) {
            List<Scope.Reading> values = side.items().stream()
                    .flatMap(item -> desk.known(item, clause).stream())
                    .filter(value -> desk.exact(value.expr()).size() == 1
                            && desk.exact(value.expr()).isConstant())
                    .toList();
            if (!values.isEmpty() && values.size() == side.items().size()) {
                mark = mark.isFalse() ? mark : mark.and(roots(values, side, variable, clause));
            }
        }
        return mark.equals(Ruling.WORDS) ? Ruling.UNDECIDED : mark;
    }

    private Ruling roots(List<Scope.Reading> values, Clause.Side side, String variable, Clause clause) {
        List<Zeros.Spot> spots = values.stream()
                .map(value -> desk.loose(value.expr()))
                .map(value -> new Zeros.Spot(
                        value.value(),
                        1.3 * value.slack().get(0).stream().findFirst().orElse(0.0)))
                .toList();
        if (spots.stream().allMatch(spot -> isListed(spot, variable, clause)) || areRoots(spots, clause)) {
            return Ruling.RIGHT;
        }
        List<Zeros.Spot> wide = spots.stream()
                .map(spot -> new Zeros.Spot(spot.place(), 2 * spot.radius() + 0.003))
                .toList();
        boolean named = clause.says(ROOT_WORDS);
        boolean inZ = variable.matches("z|lambda|") || named;
        boolean follows = belongTo(wide, desk.mistakes().values().flatMap(this::withEigenvalues))
                || side.items().stream().anyMatch(desk.mistakes()::areCarriedBy)
                || (inZ && desk.mistakes().blame(suspect -> belongTo(wide, withEigenvalues(suspect.value()))));
        boolean bound = desk.scope().called(variable).stream().anyMatch(known -> known.standing() == Standing.CERTAIN);
        boolean sure = !side.guessed()
                && (bound
                        || (inZ
                                && (named || spots.size() > 1)
                                && desk.truths().lettersOfFunctions().isEmpty()
                                && !clause.says("if|try|suppose|desired|want|choose|place|put")));
        if (!follows && !sure) {
            return values.stream().allMatch(value -> desk.isOfProblem(value.expr())) ? Ruling.RIGHT : Ruling.UNDECIDED;
        }
        Ruling mark = follows
                ? Ruling.FOLLOWS
                : desk.mistakes()
                        .unexplained(Ruling.wrong("line-roots", desk.truths().stepOf(Value.Unordered.class)));
        values.forEach(value -> desk.mistakes().note(value.expr(), null));
        return mark;
    }

    private Stream<Expr> withEigenvalues(Expr value) {
        Sampled matrix = desk.exact(value);
        return matrix.height() > 1 && matrix.size() == matrix.height() * matrix.height()
                ? Stream.of(Exprs.call(
                        Expr.Function.DET, matrix.isConstant() ? Transforms.pencil(value, matrix.height()) : value))
                : Stream.of(value);
    }

    /** Whether it is, or is the conjugate of, a value that the solution gives for that letter or lists among its answers. */
    private boolean isListed(Zeros.Spot spot, String variable, Clause clause) {
        Stream<Expr> listed = desk.truths().answers().stream()
                .filter(answer -> answer.value() instanceof Value.Unordered
                        && !(clause.says("poles?") && answer.name().contains("zero"))
                        && !(clause.says("zero(e?s)?") && answer.name().contains("pole")))
                .flatMap(answer -> Shapes.exprs(answer.value()).stream());
        return Stream.concat(listed, desk.truths().called(variable).stream().map(Quantity::value))
                .map(value -> desk.exact(value).value())
                .anyMatch(value -> Math.min(
                                value.subtract(spot.place()).abs(),
                                value.conjugate().subtract(spot.place()).abs())
                        <= spot.radius() + 1e-7);
    }

    private boolean areRoots(List<Zeros.Spot> spots, Clause clause) {
        Zeros zeros = desk.zeros();
        List<Quantity> named = desk.truths().quantities();
        if (clause.says("closed|closed-loop") && !desk.truths().called("Gcl").isEmpty()) {
            return desk.truths().called("Gcl").stream()
                    .anyMatch(closed -> zeros.areAll(spots, closed.value(), clause.says("zero(e?s)?") ? 1 : -1));
        } else if (clause.says("zero(e?s)?") && !clause.says("poles?")) {
            return named.stream().anyMatch(function -> zeros.areAll(spots, function.value(), 1));
        } else if (clause.says("poles?") && !clause.says("zero(e?s)?")) {
            return functions()
                    .anyMatch(function -> zeros.areAll(spots, function, -1)
                            || (zeros.areAll(spots, function, 1)
                                    && named.stream()
                                            .noneMatch(system -> system.standing() == Standing.CERTAIN
                                                    && system.name().matches("[GXYL]")
                                                    && zeros.areAll(spots, system.value(), 1))));
        }
        return belongTo(spots, functions());
    }
}
