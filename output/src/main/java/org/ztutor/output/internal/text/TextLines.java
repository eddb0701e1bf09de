package org.ztutor.output.internal.text;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.print.Printer;
import org.ztutor.engine.step.Line;

/** Lays chains of relations out for a terminal: matrices on several rows, and long chains broken at their signs. */
record TextLines(Printer printer, int width) {
    private static final String GAP = "    ";
    private static final int BOX = 4;

    Grid line(Line line) {
        Grid body = chain(printer.sides(line), line.boxed() ? width - BOX : width);
        body = line.boxed() ? body.boxed() : body;
        Line note = line.note();
        if (note == null) {
            return body;
        }
        Grid remark = line(note);
        Grid beside = body.then(GAP).then(remark);
        return beside.width() <= width
                ? beside
                : Grid.stack(List.of(body, Grid.of(GAP).then(remark)));
    }

    Grid row(List<Line> lines) {
        List<Grid> rows = new ArrayList<>();
        for (Line line : lines) {
            Grid next = line(line);
            int last = rows.size() - 1;
            if (last >= 0 && rows.get(last).width() + GAP.length() + 1 + next.width() <= width) {
                rows.set(last, rows.get(last).then("," + GAP).then(next));
            } else {
                rows.add(next);
            }
        }
        return Grid.stack(rows);
    }

    Grid cell(Expr expr) {
        return unfolded(printer.print(expr), expr);
    }

    private Grid chain(List<Printer.Side> sides, int room) {
        Grid whole = Grid.EMPTY;
        for (Printer.Side side : sides) {
            whole = whole.then(sign(side)).then(unfolded(side.text(), side.expr()));
        }
        if (whole.width() <= room) {
            return whole;
        }
        for (int i = 1; i < sides.size(); i++) {
            if (sides.get(i).relation().contains("⇒")) {
                List<Printer.Side> rest = new ArrayList<>(sides.subList(i, sides.size()));
                rest.set(
                        0,
                        new Printer.Side("", rest.get(0).pieces(), rest.get(0).expr()));
                return Grid.stack(
                        List.of(chain(sides.subList(0, i), room), Grid.of("⇒  ").then(chain(rest, room - 3))));
            }
        }
        int head = unfolded(sides.get(0).text(), sides.get(0).expr()).width();
        boolean hanging = head <= room / 3;
        String indent = " ".repeat(hanging ? head : 1);
        List<Grid> rows = new ArrayList<>();
        Grid row = Grid.EMPTY;
        for (int i = 0; i < sides.size(); i++) {
            Printer.Side side = sides.get(i);
            if (i > (hanging ? 1 : 0)) {
                rows.add(row);
                row = Grid.of(indent);
            }
            row = row.then(sign(side));
            boolean started = false;
            for (String piece : pieces(side, room - indent.length() - GAP.length())) {
                Grid next = unfolded(piece, side.expr());
                if (started && row.width() + next.width() > room) {
                    rows.add(row);
                    row = Grid.of(indent + GAP);
                    next = unfolded(piece.stripLeading(), side.expr());
                }
                row = row.then(next);
                started = true;
            }
        }
        rows.add(row);
        return Grid.stack(rows);
    }

    /** The printer's pieces, with one that is too long for any line cut again before its inner signs. */
    private static List<String> pieces(Printer.Side side, int room) {
        List<String> pieces = new ArrayList<>();
        for (String piece : side.pieces()) {
            if (Grid.widthOf(piece) > room && piece.contains("; ")) {
                pieces.addAll(List.of(piece.split("(?<=])(?=[ ·]?\\[)", -1)));
            } else {
                cut(piece, room, pieces);
            }
        }
        return pieces;
    }

    /** Cuts where the fewest brackets are open, and as near the middle as that allows, until every piece fits. */
    private static void cut(String piece, int room, List<String> pieces) {
        int best = 0;
        int lowest = Integer.MAX_VALUE;
        int depth = 0;
        for (int i = 1; i < piece.length() && Grid.widthOf(piece) > room; i++) {
            char before = piece.charAt(i - 1);
            depth += "([{".indexOf(before) >= 0 ? 1 : ")]}".indexOf(before) >= 0 ? -1 : 0;
            boolean loose = piece.startsWith(" + ", i) || piece.startsWith(" − ", i) || piece.startsWith(", ", i - 2);
            boolean tight = before == ')' && piece.charAt(i) == '(';
            boolean bar = piece.startsWith("/(", i);
            int cost = (3 * depth + (loose ? 0 : bar ? 1 : 2)) * piece.length() + Math.abs(i - piece.length() / 2);
            if ((loose || tight || bar) && cost < lowest) {
                best = i;
                lowest = cost;
            }
        }
        if (best == 0) {
            pieces.add(piece);
        } else {
            cut(piece.substring(0, best), room, pieces);
            cut(piece.substring(best), room, pieces);
        }
    }

    private static String sign(Printer.Side side) {
        return side.relation().isEmpty() ? "" : " " + side.relation() + " ";
    }

    /** The printed text, with each matrix of {@code source} that stands in it spread over its rows. */
    private Grid unfolded(String text, Expr source) {
        List<Expr.Matrix> matrices = new ArrayList<>();
        collect(source, matrices);
        // The printer writes a matrix of one entry as that entry.
        matrices.removeIf(matrix -> Trees.children(matrix).size() == 1);
        for (Expr.Matrix matrix : matrices) {
            String flat = printer.print(matrix);
            int at = text.indexOf(flat);
            if (at >= 0) {
                boolean determinant = text.startsWith("det", at - 3);
                return unfolded(text.substring(0, determinant ? at - 3 : at), source)
                        .then(matrix(matrix, determinant))
                        .then(unfolded(text.substring(at + flat.length()), source));
            }
        }
        return Grid.of(text);
    }

    private Grid matrix(Expr.Matrix matrix, boolean determinant) {
        List<List<Grid>> cells = matrix.rows().stream()
                .map(row -> row.stream().map(this::cell).toList())
                .toList();
        Grid body = Grid.stack(TextTables.aligned(cells, false, "  "));
        if (body.rows().size() == 1) {
            return Grid.of(determinant ? "det[" : "[").then(body).then("]");
        }
        return determinant ? body.fenced("│││", "│││") : body.fenced("⎡⎢⎣", "⎤⎥⎦");
    }

    private static void collect(Expr expr, List<Expr.Matrix> matrices) {
        if (expr instanceof Expr.Matrix matrix) {
            matrices.add(matrix);
        } else {
            Trees.shownChildren(expr).forEach(child -> collect(child, matrices));
        }
    }
}
