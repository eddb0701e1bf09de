package org.ztutor.engine.internal.course.design.performance;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.list;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.shifted;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.moves.Meanings;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;

/** The recursion of a step response, and a table of the samples from which its metrics are read.
 *
 * @param deciding the samples that are read
 */
record SampleTable(RationalFunction system, StepResponse response, String input, List<Integer> deciding) {
    private static final int PER_ROW = 6;
    private static final int MOST_IN_FULL = 30;
    private static final Expr.Symbol INDEX = symbol("k");

    /** Whether samples are left out of the table. */
    boolean hasGaps() {
        List<Integer> shown = shown();
        return shown.get(shown.size() - 1) >= shown.size();
    }

    List<Block> blocks() {
        List<Integer> shown = shown();
        List<List<Expr>> rows = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= shown.size(); end++) {
            if (end == shown.size() || end - start == PER_ROW || shown.get(end) > shown.get(end - 1) + 1) {
                rows.add(row(shown.subList(start, end)));
                start = end;
            }
        }
        Meanings wave = Meanings.NONE
                .function(input, INDEX, power(Z, INDEX))
                .function("y", INDEX, product(system.toExpr(Z), power(Z, INDEX)));
        Expr recursion = next(
                back -> apply("y", shifted(INDEX, -back)),
                back -> apply(input, shifted(INDEX, -back)),
                Integer.MAX_VALUE);
        return List.of(
                wave.asserting(Line.equal(apply("y", INDEX), recursion)), new Block.Table(List.of(), rows, true, 0));
    }

    /** Samples in succession, each held against the recursion. */
    private List<Expr> row(List<Integer> indices) {
        List<Expr> names = indices.stream().map(k -> apply("y", integer(k))).toList();
        Expr head = list(
                names.size() > 2 ? List.of(names.get(0), Expr.Constant.ELLIPSIS, names.get(names.size() - 1)) : names);
        return Stream.concat(
                        Stream.of(head),
                        indices.stream()
                                .map(k -> Witness.of(
                                        response.sample(k).toExpr(),
                                        next(
                                                back -> response.samples()
                                                        .get(k - back)
                                                        .toExpr(),
                                                back -> Exprs.ONE,
                                                k))))
                .toList();
    }

    /** The newest output, from the signals so many samples back. Those from before the start are left out. */
    private Expr next(IntFunction<Expr> output, IntFunction<Expr> input, int furthest) {
        RationalFunction monic = system.expanded();
        int order = monic.bottom().degree();
        List<Expr> terms = new ArrayList<>();
        for (boolean fedBack : List.of(true, false)) {
            Poly weights = fedBack ? monic.bottom().negate() : monic.top();
            IntStream.rangeClosed(fedBack ? 1 : 0, Math.min(order, furthest))
                    .filter(back -> !weights.coefficient(order - back).isZero())
                    .forEach(back -> terms.add(WrittenValues.times(
                            weights.coefficient(order - back), (fedBack ? output : input).apply(back))));
        }
        return sum(terms);
    }

    /** All samples to just past the last that matters or, if those are many, the first few and those that decide. */
    private List<Integer> shown() {

        int end = Math.min(response.samples().size(), (Collections.max(deciding) + 1 + PER_ROW) / PER_ROW * PER_ROW);
        return IntStream.range(0, end)
                .filter(k ->
                        end <= MOST_IN_FULL || k < 4 || deciding.stream().anyMatch(near -> Math.abs(near - k) <= 1))
                .boxed()
                .toList();
    }
}
