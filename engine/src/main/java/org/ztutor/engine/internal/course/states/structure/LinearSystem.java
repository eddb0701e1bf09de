package org.ztutor.engine.internal.course.states.structure;

import static org.ztutor.engine.expr.Exprs.group;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.matrices.FreeLetters;
import org.ztutor.engine.internal.derivation.matrices.Vectors;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.derivation.moves.Elimination;
import org.ztutor.engine.internal.derivation.moves.LinearEquation;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;

/**
 * Numbered equations, the rows of left times the unknowns = right. They may have one solution, many or none.
 *
 * @param unknowns what each is called on the page
 */
record LinearSystem(Matrix left, List<Expr> unknowns, Matrix right) {
    private static String name(int unknown) {
        return "'" + unknown;
    }

    private LinearEquation equation(int row) {
        Map<String, Scalar> multiples = new LinkedHashMap<>();
        IntStream.range(0, left.width()).forEach(j -> multiples.put(name(j), left.get(row, j)));
        return new LinearEquation(row + 1, multiples, right.get(row, 0));
    }

    /** The rows that are not combinations of those above them. */
    List<Integer> independent() {
        return left.transpose().echelon().pivots();
    }

    /** Those rows of a matrix. */
    Matrix kept(Matrix rows) {
        return new Matrix(independent().stream().map(rows.rows()::get).toList());
    }

    boolean isDetermined() {
        return left.rank() == left.width();
    }

    /** One solution, with its free unknowns at zero. */
    Optional<Matrix> solution() {
        Matrix.Echelon echelon = left.beside(right).echelon();
        List<Integer> pivots = echelon.pivots();
        return pivots.contains(left.width())
                ? Optional.empty()
                : Optional.of(Matrix.of(
                        left.width(),
                        1,
                        (i, j) -> pivots.contains(i)
                                ? echelon.reduced().get(pivots.indexOf(i), left.width())
                                : Rational.ZERO));
    }

    /** The equations, tested at the solution. Without one they are only conditions. */
    List<Line> lines() {
        Optional<Matrix> solution = solution();
        Map<String, Expr> labels = new HashMap<>();
        IntStream.range(0, left.width())
                .forEach(j -> labels.put(
                        name(j),
                        solution.map(found ->
                                        named(unknowns.get(j), found.get(j, 0).toExpr()))
                                .orElse(unknowns.get(j))));
        return IntStream.range(0, left.height())
                .mapToObj(this::equation)
                .map(equation -> {
                    Expr side = Trees.substitute(equation.left(), labels);
                    return (solution.isPresent() ? Line.of(side) : Line.condition(side))
                            .then(Relation.EQUAL, equation.value().toExpr())
                            .noting(equation.tag());
                })
                .toList();
    }

    /** The unknowns as a column, carrying these values. */
    Expr column(Matrix values) {
        return WrittenMatrices.column(IntStream.range(0, unknowns.size())
                .mapToObj(j -> named(unknowns.get(j), values.get(j, 0).toExpr()))
                .toList());
    }

    /** The multiples of the independent rows that make up another row of the left side, each with its row as the caller writes it. */
    private Expr combination(int row, IntFunction<Expr> written) {
        List<Integer> basis = independent();
        Matrix reduced = left.transpose().echelon().reduced();
        return sum(IntStream.range(0, basis.size())
                .filter(i -> !reduced.get(i, row).isZero())
                .mapToObj(i -> term(reduced.get(i, row).toExpr(), written.apply(basis.get(i))))
                .toList());
    }

    private Scalar excess(int row) {
        return right.get(row, 0)
                .minus(Evaluate.exactly(combination(row, i -> right.get(i, 0).toExpr())));
    }

    /** For equations without a solution: the first that disagrees with those above it. */
    Step contradiction() {
        int row = IntStream.range(0, left.height())
                .filter(i -> !excess(i).isZero())
                .findFirst()
                .orElseThrow();
        Step.Builder step = ReachRules.CONTRADICTORY_EQUATIONS
                .step()
                .fact("single", left.row(row).isZero());
        if (left.row(row).isZero()) {
            return step.show(Line.of(Exprs.ZERO)
                            .then(Relation.NOT_EQUAL, right.get(row, 0).toExpr())
                            .noting(equation(row).tag()))
                    .build();
        }
        Expr tags = less(equation(row).tag(), combination(row, i -> equation(i).tag()));
        Expr values = less(
                right.get(row, 0).toExpr(),
                combination(
                        row,
                        i -> right.get(i, 0).toExpr() instanceof Expr.Negation negative
                                ? group(negative)
                                : right.get(i, 0).toExpr()));
        return step.show(Line.equal(values, excess(row).toExpr())
                        .then(Relation.NOT_EQUAL, Exprs.ZERO)
                        .noting(tags))
                .build();
    }

    private static Expr less(Expr first, Expr terms) {
        return sum(Stream.concat(Stream.of(first), Trees.terms(terms).stream().map(Exprs::negate))
                .toList());
    }

    /** For equations with a solution: those that only repeat others, if there are any. */
    Optional<Step> redundancy() {
        Matrix whole = left.beside(right);
        IntFunction<Expr> tag =
                row -> Witness.of(equation(row).tag(), whole.row(row).toExpr());
        List<Line> lines = IntStream.range(0, left.height())
                .filter(row -> !independent().contains(row))
                .mapToObj(row -> whole.row(row).isZero()
                        ? Line.of(Exprs.ZERO)
                                .then(Relation.EQUAL, Exprs.ZERO)
                                .noting(equation(row).tag())
                        : Line.equal(tag.apply(row), combination(row, tag)))
                .toList();
        return lines.isEmpty()
                ? Optional.empty()
                : Optional.of(ReachRules.REDUNDANT_EQUATIONS
                        .step()
                        .fact("count", lines.size())
                        .show(lines)
                        .build());
    }

    /** For equations with one solution: the elimination, unless they state that solution already. */
    Optional<Step> elimination() {
        if (kept(left).rows().stream().allMatch(row -> row.stream()
                .filter(entry -> !entry.isZero())
                .map(Scalar::isOne)
                .toList()
                .equals(List.of(true)))) {
            return Optional.empty();
        }
        List<String> names =
                IntStream.range(0, left.width()).mapToObj(LinearSystem::name).toList();
        Step step = Elimination.solve(
                        names, independent().stream().map(this::equation).toList(), Map.of())
                .step();
        UnaryOperator<Expr> label = side -> Trees.rewrite(
                side,
                node -> node instanceof Expr.Symbol symbol && names.contains(symbol.name())
                        ? unknowns.get(names.indexOf(symbol.name()))
                        : node);
        Step labelled = Steps.mapLines(
                step,
                line -> new Line(
                        label.apply(line.first()),
                        line.links().stream()
                                .map(link -> new Line.Link(link.relation(), label.apply(link.side())))
                                .toList(),
                        line.asserted(),
                        false,
                        line.note()));
        return Optional.of(step.with(labelled.blocks(), List.of(), List.of())
                .withResults(step.results().stream()
                        .map(result -> Answer.of(
                                "unknown-" + (names.indexOf(result.name()) + 1),
                                label.apply(result.label()),
                                result.value()))
                        .toList()));
    }

    /** For equations with many solutions: each unknown that is not free, in terms of those that are. */
    List<Line> generalSolution() {
        Matrix.Echelon echelon = left.beside(right).echelon();
        Matrix one = Vectors.nullBasis(left).stream().reduce(solution().orElseThrow(), Matrix::plus);
        IntFunction<Expr> unknown = j -> named(unknowns.get(j), one.get(j, 0).toExpr());
        List<Line> lines = new ArrayList<>();
        for (int pivot : echelon.pivots()) {
            Matrix row = echelon.reduced().row(lines.size());
            List<Expr> terms = new ArrayList<>(List.of(row.get(0, left.width()).toExpr()));
            IntStream.range(pivot + 1, left.width())
                    .forEach(j -> terms.add(term(row.get(0, j).negate().toExpr(), unknown.apply(j))));
            lines.add(Line.equal(unknown.apply(pivot), WrittenValues.sumOfNonzero(terms)));
        }
        return lines;
    }

    /** A point plus any multiples of some directions. */
    static Expr flat(Matrix point, List<Matrix> directions, FreeLetters letters) {
        List<Expr> terms =
                new ArrayList<>(point.isZero() && !directions.isEmpty() ? List.of() : List.of(point.toExpr()));
        for (int i = 0; i < directions.size(); i++) {
            Expr multiple = directions.size() == 1
                    ? letters.plain("c", "alpha")
                    : symbol(letters.subscripted("c", "alpha") + "_" + (i + 1));
            terms.add(product(multiple, directions.get(i).toExpr()));
        }
        return sum(terms);
    }
}
