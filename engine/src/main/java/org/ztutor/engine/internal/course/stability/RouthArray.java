package org.ztutor.engine.internal.course.stability;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.group;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.moves.Meanings;
import org.ztutor.engine.internal.derivation.moves.Writing;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/**
 * A Routh array. Entries are rational functions of one symbol: the free gain, or the small number that replaces a
 * zero pivot.
 */
final class RouthArray {
    static final Expr.Symbol W = Exprs.symbol("w");
    static final Expr.Symbol EPSILON = Exprs.symbol("epsilon");

    private final Expr.Symbol symbol;
    private final int degree;
    private final List<RationalFunction> falling;
    private final List<List<RationalFunction>> rows = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();
    private final Set<Integer> zeroRows = new HashSet<>();
    private final Set<Integer> zeroPivots = new HashSet<>();

    /**
     * @param falling the polynomial's coefficients, highest power first
     * @param repairs whether zero pivots and zero rows are worked round; otherwise the array stops at them
     */
    RouthArray(List<RationalFunction> falling, Expr.Symbol symbol, boolean repairs) {
        this.symbol = symbol;
        this.falling = falling;
        this.degree = falling.size() - 1;
        for (int row = 0; row <= degree; row++) {
            int start = row;
            rows.add(
                    row < 2
                            ? new ArrayList<>(IntStream.rangeClosed(0, (degree - row) / 2)
                                    .mapToObj(i -> falling.get(start + 2 * i))
                                    .toList())
                            : nextRow());
            if (at(row, 0).isZero() && !repairs) {
                return;
            } else if (at(row, 0).isZero()) {
                repair(row);
            }
        }
    }

    /** The polynomial in w that z = (1 + w)/(1 - w) makes of one in z, cleared of fractions. */
    static Poly bilinear(Poly poly) {
        return bilinear(poly, poly.degree());
    }

    private static Poly bilinear(Poly poly, int degree) {
        return poly.compose(Poly.ONE.plus(Poly.X), Poly.ONE.minus(Poly.X), degree);
    }

    static Step bilinearStep(Poly poly) {
        Expr above = sum(Exprs.ONE, W);
        Expr below = minus(Exprs.ONE, W);
        Expr put = WrittenValues.weighted(poly, i -> term(power(above, i), power(below, poly.degree() - i)));
        Expr expanded =
                WrittenValues.weighted(poly, i -> group(Writing.in(W).of(bilinear(Poly.X.pow(i), poly.degree()))));
        Expr result = bilinear(poly).toExpr(W);
        return StabilityRules.BILINEAR_MAP
                .step()
                .fact("degree", poly.degree())
                .fact("lost", poly.degree() - bilinear(poly).degree())
                .show(Line.equal(
                        Witness.of(apply("Q", W), result),
                        product(
                                power(below, poly.degree()),
                                named(
                                        apply("P", over(above, below)),
                                        new Expr.At(poly.toExpr(Z), Z, over(above, below)))),
                        put,
                        poly.degree() > 1 ? expanded : result,
                        result))
                .result(Answer.of("Q", apply("Q", W), result))
                .build();
    }

    private RationalFunction at(int row, int column) {
        return column < rows.get(row).size() ? rows.get(row).get(column) : RationalFunction.ZERO;
    }

    private Expr written(RationalFunction entry) {
        return entry.toExpr(symbol);
    }

    private List<RationalFunction> nextRow() {
        int row = rows.size();
        List<RationalFunction> entries = new ArrayList<>();
        Step.Builder step = StabilityRules.ROUTH_ROW.step().fact("power", Exprs.power(W, integer(degree - row)));
        for (int i = 0; i <= (degree - row) / 2; i++) {
            RationalFunction pivot = at(row - 1, 0);
            RationalFunction entry = at(row - 2, i + 1)
                    .minus(at(row - 2, 0).times(at(row - 1, i + 1)).over(pivot))
                    .lowestTerms()
                    .expanded();
            entries.add(entry);
            Expr cross = minus(
                    product(written(pivot), written(at(row - 2, i + 1))),
                    product(written(at(row - 2, 0)), written(at(row - 1, i + 1))));
            Expr name = named(JuryTable.rowLetter(row - 1) + "_" + (i + 1), written(entry));
            // Beside a zero, the cross product only gives back the entry above it.
            step.show(
                    at(row - 1, i + 1).isZero()
                            ? Line.equal(Witness.of(Trees.shown(name), over(cross, written(pivot))), written(entry))
                            : Line.equal(name, over(cross, written(pivot)), written(entry)));
        }
        steps.add(step.fact("carried", at(row - 1, entries.size()).isZero())
                .result(Answer.of(
                        "row",
                        word("row"),
                        Value.Ordered.of(entries.stream().map(this::written).toList())))
                .build());
        return entries;
    }

    private void repair(int row) {
        Expr power = Exprs.power(W, integer(degree - row));
        if (!rows.get(row).stream().allMatch(RationalFunction::isZero)) {
            zeroPivots.add(row);
            rows.get(row).set(0, RationalFunction.X);
            steps.add(
                    StabilityRules.ROUTH_ZERO_PIVOT.step().fact("power", power).build());
            return;
        }
        zeroRows.add(row);
        List<Expr> auxiliary = new ArrayList<>();
        List<Expr> slope = new ArrayList<>();
        for (int i = 0; i < rows.get(row - 1).size(); i++) {
            int exponent = degree - row + 1 - 2 * i;
            auxiliary.add(term(written(at(row - 1, i)), Exprs.power(W, exponent)));
            if (exponent > 0) {
                rows.get(row).set(i, at(row - 1, i).times(Scalar.of(exponent)));
                slope.add(term(written(at(row, i)), Exprs.power(W, exponent - 1)));
            }
        }
        auxiliary.removeIf(Exprs.ZERO::equals);
        slope.removeIf(Exprs.ZERO::equals);
        Expr name = named(apply("A", W), sum(auxiliary));
        steps.add(StabilityRules.ROUTH_ZERO_ROW
                .step()
                .fact("power", power)
                .show(new Block.Row(List.of(
                        Line.equal(name, sum(auxiliary)), Line.equal(new Expr.Derivative(W, 1, name), sum(slope)))))
                .build());
    }

    List<RationalFunction> firstColumn() {
        return rows.stream().map(row -> row.get(0)).toList();
    }

    int zeroRows() {
        return zeroRows.size();
    }

    boolean hadZeroPivot() {
        return !zeroPivots.isEmpty();
    }

    Step step() {
        List<List<Expr>> body = new ArrayList<>();
        for (List<RationalFunction> row : rows) {
            body.add(Stream.concat(
                            Stream.of(Exprs.power(W, integer(degree - body.size()))),
                            row.stream().map(this::written))
                    .toList());
        }
        return StabilityRules.ROUTH_ARRAY
                .step()
                .fact("worked", !steps.isEmpty())
                .substeps(steps)
                .show(Meanings.defining(
                        new Block.Table(List.of(), body, true, 0),
                        (row, column) -> Optional.of(definition(body, row, column))))
                .build();
    }

    /** What a cell must be, going by the polynomial for the first two rows and by the printed rows above for the others. */
    private Expr definition(List<List<Expr>> body, int row, int column) {
        if (column == 0) {
            return row == 0
                    ? power(W, falling.size() - 1)
                    : over(body.get(row - 1).get(0), W);
        }
        Expr entry = row < 2
                ? written(falling.get(row + 2 * (column - 1)))
                : over(
                        minus(
                                product(cell(body, row - 1, 1), cell(body, row - 2, column + 1)),
                                product(cell(body, row - 2, 1), cell(body, row - 1, column + 1))),
                        cell(body, row - 1, 1));
        // What replaces a zero is added to it, so that the zero is tested too.
        if (zeroRows.contains(row)) {
            return sum(entry, product(integer(degree - row + 3L - 2L * column), cell(body, row - 1, column)));
        }
        return column == 1 && zeroPivots.contains(row) ? sum(entry, symbol) : entry;
    }

    private static Expr cell(List<List<Expr>> body, int row, int column) {
        return column < body.get(row).size() ? body.get(row).get(column) : Exprs.ZERO;
    }

    Answer answer() {
        List<Value> values = rows.stream()
                .<Value>map(
                        row -> Value.Ordered.of(row.stream().map(this::written).toList()))
                .toList();
        return Answer.of("table", word("table"), new Value.Ordered(values)).aside();
    }
}
