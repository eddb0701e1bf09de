package org.ztutor.engine.internal.derivation.moves;

import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;

/** Writes each matrix of one entry as that entry, so that the working for one state reads as plain arithmetic. */
public final class SingleEntries {
    private SingleEntries() {}

    public static Step unbracketed(Step step) {
        return Steps.mapLines(step, SingleEntries::unbracketed);
    }

    private static Line unbracketed(Line line) {
        if (line.sides().stream().noneMatch(side -> Trees.any(side, SingleEntries::isSingle))) {
            return line;
        }
        Line plain = new Line(unbracketed(line.first()), List.of(), line.asserted(), line.boxed(), line.note());
        for (Line.Link link : line.links()) {
            Expr side = unbracketed(link.side());
            plain = link.relation() == Relation.EQUAL ? plain.eq(side) : plain.then(link.relation(), side);
        }
        return plain;
    }

    private static Expr unbracketed(Expr expr) {
        if (expr instanceof Expr.Named) {
            return expr;
        } else if (isSingle(expr)) {
            return Trees.children(expr).get(0);
        } else if (expr instanceof Expr.Product product
                && product.factors().stream().anyMatch(SingleEntries::isSingle)) {
            List<Expr> factors =
                    product.factors().stream().map(SingleEntries::unbracketed).toList();
            boolean numbers = factors.stream()
                    .allMatch(factor -> Trees.symbols(factor).isEmpty() && !(factor instanceof Expr.Named));
            List<Expr> kept = factors.stream()
                    .filter(factor -> numbers || !factor.equals(Exprs.ONE))
                    .toList();
            return kept.size() == 1 ? kept.get(0) : new Expr.Product(kept);
        }
        return Trees.mapChildren(expr, SingleEntries::unbracketed);
    }

    private static boolean isSingle(Expr expr) {
        return expr instanceof Expr.Matrix matrix
                && matrix.rows().size() == 1
                && matrix.rows().get(0).size() == 1;
    }
}
