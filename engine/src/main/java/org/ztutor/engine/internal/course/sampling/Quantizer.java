package org.ztutor.engine.internal.course.sampling;

import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.word;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.derivation.moves.Meanings;
import org.ztutor.engine.internal.derivation.moves.Plots;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;

/** A mid-rise quantizer that saturates. Its levels are numbered from 0 at the bottom. */
record Quantizer(int bits, Scalar low, Scalar high, String coding) {
    long count() {
        return 1L << bits;
    }

    Scalar step() {
        return high.minus(low).over(Scalar.of(count()));
    }

    Scalar level(long number) {
        return low.plus(step().times(Scalar.of(2 * number + 1, 2)));
    }

    /** An input on a boundary goes to the level above. */
    long numberOf(Scalar input) {
        BigInteger whole = Functions.floor(input.minus(low).over(step())).numerator();
        return whole.max(BigInteger.ZERO).min(BigInteger.valueOf(count() - 1)).longValueExact();
    }

    String code(long number) {
        long half = count() / 2;
        long word =
                switch (coding) {
                    case "offset-binary" -> number;
                    case "twos-complement" -> number ^ half;
                    default -> number >= half ? number - half : half + (half - 1 - number);
                };
        return digits(word);
    }

    Block.Table table(long from, long to) {
        List<List<Expr>> rows = new ArrayList<>();
        for (long number = to; number >= from; number--) {
            Scalar bottom = low.plus(step().times(number));
            rows.add(List.of(
                    bottom.toExpr(),
                    bottom.plus(step()).toExpr(),
                    level(number).toExpr(),
                    new Expr.Verbatim(code(number))));
        }
        Block.Table table = new Block.Table(
                List.of(word("input-from"), word("input-up-to"), word("level"), word("code")), rows, false, 0);
        Expr width = over(minus(high.toExpr(), low.toExpr()), power(integer(2), integer(bits)));
        return Meanings.defining(
                table,
                (row, column) -> Optional.of(
                        switch (column) {
                            case 0 -> minus(rows.get(row).get(1), width);
                            case 1 ->
                                row > 0
                                        ? rows.get(row - 1).get(0)
                                        : minus(high.toExpr(), product(integer(count() - 1 - to), width));
                            case 2 ->
                                over(sum(rows.get(row).get(0), rows.get(row).get(1)), integer(2));
                            default ->
                                codeOfLevel(Evaluate.exactly(rows.get(row).get(2)));
                        }));
    }

    /** The code as the wording describes it, from the level's distance to the middle of the range. */
    private Expr codeOfLevel(Scalar level) {
        Scalar steps = level.minus(low.plus(high).times(Rational.HALF)).over(step());
        long signed = Functions.floor(steps).numerator().longValueExact();
        long word =
                switch (coding) {
                    case "offset-binary" -> signed + count() / 2;
                    case "twos-complement" -> Math.floorMod(signed, count());
                    default ->
                        (signed < 0 ? count() / 2 : 0)
                                + Functions.floor(steps.abs()).numerator().longValueExact();
                };
        return new Expr.Verbatim(digits(word));
    }

    private String digits(long word) {
        return Long.toBinaryString(count() | word).substring(1);
    }

    Plot staircase(long from, long to, Optional<Scalar> input) {
        List<Point> corners = new ArrayList<>();
        double width = step().toDouble();
        for (long number = from; number <= to; number++) {
            double level = level(number).toDouble();
            corners.add(new Point(level - width * (number == 0 ? 1.5 : 0.5), level));
            corners.add(new Point(level + width * (number == count() - 1 ? 1.5 : 0.5), level));
        }
        double first = corners.get(0).x();
        double last = corners.get(corners.size() - 1).x();
        List<Plot.Mark> marks = new ArrayList<>(List.of(
                Plots.guide(new Point(first, first), new Point(last, last)), Plots.curve(corners, Plot.Stroke.SOLID)));
        input.filter(x -> x.toDouble() >= first && x.toDouble() <= last)
                .ifPresent(x -> marks.add(new Plot.Marker(
                        new Point(x.toDouble(), level(numberOf(x)).toDouble()),
                        Plot.Shape.DOT,
                        new Expr.Verbatim(code(numberOf(x))))));
        return new Plot(
                Plot.Axis.of(word("input"), Plot.Scale.LINEAR),
                Plot.Axis.of(word("level"), Plot.Scale.LINEAR),
                false,
                marks);
    }

    /** The arithmetic from a level's number to the whole number whose bits, after any sign bit, are its code. */
    List<Line> counting(long number) {
        long half = count() / 2;
        Line fromMiddle = Line.equal(minus(integer(number), integer(half)), integer(number - half));
        List<Line> lines = new ArrayList<>();
        long written = number;
        if (coding.equals("twos-complement")) {
            written = number ^ half;
            lines.add(fromMiddle);
            if (number < half) {
                lines.add(Line.equal(minus(integer(count()), integer(half - number)), integer(written)));
            }
        } else if (coding.equals("sign-magnitude")) {
            written = Math.max(number - half, half - 1 - number);
            lines.add(
                    number < half
                            ? Line.equal(minus(integer(half - 1), integer(number)), integer(written))
                            : fromMiddle);
        }
        List<Expr> weights = new ArrayList<>();
        for (long weight = half; weight > 0; weight /= 2) {
            if ((written & weight) != 0) {
                weights.add(power(integer(2), integer(Long.numberOfTrailingZeros(weight))));
            }
        }
        if (written > 1) {
            lines.add(Line.equal(integer(written), sum(weights)));
        }
        return lines;
    }
}
