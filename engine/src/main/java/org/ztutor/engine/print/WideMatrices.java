package org.ztutor.engine.print;

import static org.ztutor.engine.expr.Exprs.integer;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.step.Line;

/**
 * A matrix cannot be broken across lines, so one that is far wider than a page is written entry by entry.
 *
 * <p>Public for the engine's own packages only; any release may change it.
 */
public final class WideMatrices {
    /** In characters of text. A matrix of this width is still legible when it is shrunk to fit. */
    private static final int WIDEST = 120;

    private static final int GAP = 2;
    private static final Printer TEXT = Printer.text(Notation.DECIMALS, key -> key);

    private WideMatrices() {}

    /** A chain of equalities without the sides in its middle that are too wide, and by entries if its result is. */
    public static List<Line> fitted(Line line) {
        if (line.links().stream().noneMatch(link -> isTooWide(link.side())) || !line.isEquality()) {
            return List.of(line);
        }
        List<Line.Link> kept =
                new ArrayList<>(line.links().subList(0, line.links().size() - 1));
        kept.removeIf(link -> isTooWide(link.side()));
        if (!(line.last() instanceof Expr.Matrix matrix) || !isTooWide(matrix)) {
            kept.add(line.links().get(line.links().size() - 1));
            return List.of(new Line(line.first(), kept, line.asserted(), line.boxed(), line.note()));
        }
        List<Line> lines = new ArrayList<>();
        if (!kept.isEmpty()) {
            lines.add(new Line(line.first(), kept, line.asserted(), false, line.note()));
        }
        Expr name = new Expr.Tuple(List.of(line.first()), Expr.Brackets.SQUARE);
        for (int i = 0; i < matrix.rows().size(); i++) {
            List<Expr> row = matrix.rows().get(i);
            for (int j = 0; j < row.size(); j++) {
                Expr place = row.size() == 1 ? integer(i + 1L) : Exprs.list(List.of(integer(i + 1L), integer(j + 1L)));
                lines.add(Line.condition(new Expr.Subscript(name, place)).eq(row.get(j)));
            }
        }
        return lines;
    }

    private static boolean isTooWide(Expr side) {
        return side instanceof Expr.Matrix matrix
                ? width(matrix) > WIDEST
                : Trees.shownChildren(side).stream().anyMatch(WideMatrices::isTooWide);
    }

    private static boolean showsMatrix(Expr expr) {
        return expr instanceof Expr.Matrix || Trees.shownChildren(expr).stream().anyMatch(WideMatrices::showsMatrix);
    }

    private static int width(Expr expr) {
        if (expr instanceof Expr.Matrix matrix) {
            return IntStream.range(0, matrix.rows().get(0).size())
                    .map(j -> GAP
                            + matrix.rows().stream()
                                    .mapToInt(row -> width(row.get(j)))
                                    .max()
                                    .orElse(0))
                    .sum();
        } else if (expr instanceof Expr.Quotient fraction) {
            return Math.max(width(fraction.numerator()), width(fraction.denominator()));
        }
        return expr instanceof Expr.Negation || showsMatrix(expr)
                ? 1
                        + Trees.shownChildren(expr).stream()
                                .mapToInt(WideMatrices::width)
                                .sum()
                : TEXT.print(expr).length();
    }
}
