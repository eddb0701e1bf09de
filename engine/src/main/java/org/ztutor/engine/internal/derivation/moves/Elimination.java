package org.ztutor.engine.internal.derivation.moves;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.verification.Verifier;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;

/** Solves linear equations that have one solution by substitution, as by hand: the simplest equation first. */
public final class Elimination {
    /** With more unknowns than this left, the substitutions are shown by their results alone. */
    private static final int MOST_UNKNOWNS_IN_FULL = 4;

    private final List<String> unknowns;
    private final Map<String, Scalar> values;
    private final List<LinearEquation> open;
    private final Deque<Isolated> isolated = new ArrayDeque<>();
    private final List<Line> lines = new ArrayList<>();

    private record Isolated(String unknown, LinearEquation equation, Expr formula) {}

    /** The value of every unknown, and the step that finds them. */
    public record Solved(Map<String, Scalar> values, Step step) {
        /** Each unknown as its letter carrying its value, for {@link Steps#bind}. */
        public Map<String, Expr> named() {
            return Elimination.named(values);
        }
    }

    private Elimination(List<String> unknowns, List<LinearEquation> equations, Map<String, Scalar> known) {
        this.unknowns = unknowns;
        this.values = new LinkedHashMap<>(known);
        this.open = new ArrayList<>(equations);
    }

    /** @param known values found earlier, which are put in */
    public static Solved solve(List<String> unknowns, List<LinearEquation> equations, Map<String, Scalar> known) {
        Elimination work = new Elimination(unknowns, equations, known);
        while (work.values.size() + work.isolated.size() < unknowns.size()) {
            work.useSimplestEquation();
        }
        boolean eliminated = !work.isolated.isEmpty();
        work.isolated.forEach(work::substituteBack);
        Verifier.confirm(
                equations.stream().allMatch(e -> e.given(work.values).value().isZero()), "a set of linear equations");
        Step.Builder step = AlgebraRules.SOLVE_EQUATIONS
                .step()
                .fact("eliminated", eliminated)
                .fact("several", equations.size() > 1)
                .fact("known", !known.isEmpty())
                .show(work.lines);
        List<Line> found = new ArrayList<>();
        for (String unknown : unknowns) {
            if (!known.containsKey(unknown)) {
                Expr value = work.valueOf(unknown).toExpr();
                step.result(Answer.of(unknown, Exprs.symbol(unknown), value));
                found.add(Line.equal(Exprs.symbol(unknown), value));
            }
        }
        if (work.lines.isEmpty()) {
            step.show(new Block.Row(found));
        }
        return new Solved(work.values, Steps.bind(step.build(), named(work.values)));
    }

    public static Map<String, Expr> named(Map<String, Scalar> values) {
        Map<String, Expr> named = new LinkedHashMap<>();
        values.forEach((name, value) -> named.put(name, Exprs.named(name, value.toExpr())));
        return named;
    }

    private Scalar valueOf(String unknown) {
        return Objects.requireNonNull(values.get(unknown));
    }

    private void useSimplestEquation() {
        LinearEquation equation = open.stream()
                .filter(e -> !e.given(values).coefficients().isEmpty())
                .min(Comparator.comparingInt(e -> e.given(values).coefficients().size()))
                .orElseThrow(() -> new IllegalStateException("the equations do not fix every unknown"));
        open.remove(equation);
        LinearEquation reduced = equation.given(values);
        String unknown = reduced.coefficients().keySet().stream()
                .min(Comparator.comparing(
                        name -> !reduced.coefficient(name).pow(2).isOne()))
                .orElseThrow();
        Expr formula = formula(reduced, unknown);
        Expr left = withValues(equation.left());
        Line line = left.equals(Exprs.symbol(unknown))
                ? Line.of(left)
                : Line.of(left).then(Relation.EQUAL, equation.value().toExpr()).implies(Exprs.symbol(unknown));
        List<Expr> reached = List.of(left, equation.value().toExpr());
        int last = lines.size() - 1;
        if (line.links().isEmpty()
                ? lines.stream().noneMatch(earlier -> endsWith(earlier, reached))
                : last < 0 || !endsWith(lines.get(last), reached)) {
            lines.add(line.then(Relation.EQUAL, formula).noting(equation.tag()));
        } else if (!line.links().isEmpty()) {
            lines.set(last, lines.get(last).implies(Exprs.symbol(unknown)).then(Relation.EQUAL, formula));
        }
        if (reduced.coefficients().size() == 1) {
            values.put(unknown, reduced.value().over(reduced.coefficient(unknown)));
        } else {
            isolated.push(new Isolated(unknown, reduced, formula));
            open.replaceAll(other -> eliminate(other, unknown, reduced, formula));
        }
    }

    private static boolean endsWith(Line line, List<Expr> equation) {
        List<Expr> sides = line.sides();
        return sides.subList(sides.size() - 2, sides.size()).equals(equation);
    }

    private LinearEquation eliminate(LinearEquation other, String unknown, LinearEquation pivot, Expr formula) {
        if (other.coefficient(unknown).isZero()) {
            return other;
        }
        LinearEquation result = other.given(values).without(unknown, pivot, unknowns);
        if (!result.coefficients().isEmpty()) {
            Expr substituted = Trees.substitute(withValues(other.left()), unknown, Exprs.group(formula));
            Line line = unknowns.size() - values.size() - isolated.size() < MOST_UNKNOWNS_IN_FULL
                    ? Line.of(substituted)
                            .then(Relation.EQUAL, other.value().toExpr())
                            .implies(result.left())
                    : Line.of(result.left());
            lines.add(line.then(Relation.EQUAL, result.value().toExpr()).noting(other.tag()));
        }
        return result;
    }

    private void substituteBack(Isolated step) {
        Expr put = withValues(step.formula());
        Expr substituted = put.equals(new Expr.Negation(Exprs.ZERO)) ? Exprs.ZERO : put;
        LinearEquation reduced = step.equation().given(values);
        Scalar value = reduced.value().over(reduced.coefficient(step.unknown()));
        lines.add(Line.equal(Exprs.symbol(step.unknown()), substituted, value.toExpr())
                .noting(reduced.tag()));
        values.put(step.unknown(), value);
    }

    private static Expr formula(LinearEquation equation, String unknown) {
        Scalar pivot = equation.coefficient(unknown);
        List<Expr> terms = new ArrayList<>();
        if (!equation.value().isZero()) {
            terms.add(equation.value().over(pivot).toExpr());
        }
        equation.coefficients().forEach((name, multiple) -> {
            if (!name.equals(unknown)) {
                terms.add(Exprs.term(multiple.over(pivot).negate().toExpr(), Exprs.symbol(name)));
            }
        });
        return Exprs.sum(terms);
    }

    private Expr withValues(Expr expr) {
        Map<String, Expr> written = new LinkedHashMap<>();
        values.forEach((name, value) -> written.put(name, value.toExpr()));
        return Trees.substitute(expr, written);
    }
}
